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


def _history(shaken: Shaken, name: str, response: Response) -> Figure:
    """Of the support at which the deck moves most in each direction."""
    series = []
    for way in DIRECTIONS:
        moving = (own for own in shaken.drawn if own[1:] == (way, "displacement"))
        most = max(moving, key=response.peaks.__getitem__)
        series.append(Series.of(way, response.times, response.samples[:, shaken.drawn[most][0]].round(6), most.element))
    return Figure(kind="history", code="", record=name, units=("s", "m"), series=tuple(series))


def _loop(shaken: Shaken, names: list[str], kind: str, way: str | None) -> Iterator[Figure]:
    """Where, and under the record with which, it is greatest."""
    units, telling = _LOOPS[kind]
    drawn = [own for own in shaken.drawn if own[1:] == (way, kind)]
    tried: list[tuple[float, int, Measured]] = [
        (response.peaks[own._replace(quantity=telling)], n, own)
        for own in drawn
        for n, response in enumerate(shaken.responses)
        if len(response.times)
    ]
    if tried and (most := max(tried))[0] > 1e-6:
        _, n, measured = most
        columns = (
            shaken.responses[n].samples[:, shaken.drawn[measured]].T.reshape(-1, 2, len(shaken.responses[n].times))
        )
        moved, force = columns[np.abs(columns[:, 0]).max(axis=1).argmax()]
        if kind == "hinge" and np.abs(moved).max() < 1e-6:
            return
        series = (Series.of("curve", moved.round(7), force.round()),)
        where = {"element": measured.element, "direction": way, "record": names[n]}
        yield Figure.model_validate({"kind": f"{kind} loop", "code": "", "units": units, "series": series} | where)


def figures_of(shaken: Shaken, names: list[str]) -> Iterator[Figure]:
    yield from (
        _history(shaken, name, own) for name, own in zip(names, shaken.responses, strict=True) if len(own.times)
    )
    for kind in _LOOPS:
        for way in (None, *DIRECTIONS):
            yield from _loop(shaken, names, kind, way)
