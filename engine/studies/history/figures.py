"""The histories and loops that a report shows."""

from collections.abc import Iterator

import numpy as np

from pierwise.engine.analysis.nonlinear.response import Measured, Response
from pierwise.engine.analysis.nonlinear.suite import Shaken
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.result.figures import Figure, Series

# By kind of loop: its units, and the peak that tells which is the greatest.
_LOOPS = {
    "backfill": (("m", "N"), "backfill"),
    "pads": (("m", "N"), "slip"),
    "isolators": (("m", "N"), "slip"),
    "hinge": (("", "N*m"), "ductility"),
}


def _drawn(shaken: Shaken, quantity: str, way: str | None) -> list[Measured]:
    return [measured for measured in shaken.drawn if (measured.quantity, measured.direction) == (quantity, way)]


def _history(shaken: Shaken, name: str, response: Response) -> Figure:
    """Of the support at which the deck moves most in each direction."""
    series = []
    for way in DIRECTIONS:
        most = max(_drawn(shaken, "displacement", way), key=response.peaks.__getitem__)
        series.append(Series.of(way, response.times, response.samples[:, shaken.drawn[most][0]].round(6), most.element))
    return Figure(kind="history", code="", record=name, units=("s", "m"), series=tuple(series))


def _loop(shaken: Shaken, names: list[str], kind: str, way: str | None) -> Iterator[Figure]:
    """Where, and under the record with which, it is greatest."""
    units, telling = _LOOPS[kind]
    peaks = [
        (response.peaks[measured._replace(quantity=telling)], n, measured)
        for measured in _drawn(shaken, kind, way)
        for n, response in enumerate(shaken.responses)
        if len(response.times)
    ]
    if not peaks:
        return
    peak, n, measured = max(peaks)
    if peak <= 1e-6:
        return
    response = shaken.responses[n]
    loops = response.samples[:, shaken.drawn[measured]].T.reshape(-1, 2, len(response.times))
    movements, forces = loops.transpose(1, 0, 2)
    widest = np.abs(movements).max(axis=1).argmax()
    if kind == "hinge" and np.abs(movements[widest]).max() < 1e-6:
        return
    series = (Series.of("curve", movements[widest].round(7), forces[widest].round()),)
    where = {"element": measured.element, "direction": way, "record": names[n]}
    yield Figure.model_validate({"kind": f"{kind} loop", "code": "", "units": units, "series": series} | where)


def figures_of(shaken: Shaken, names: list[str]) -> Iterator[Figure]:
    for name, response in zip(names, shaken.responses, strict=True):
        if len(response.times):
            yield _history(shaken, name, response)
    for kind in _LOOPS:
        for way in (None, *DIRECTIONS):
            yield from _loop(shaken, names, kind, way)
