"""The charts that both codes share."""

from collections.abc import Callable, Iterator

from pierwise.engine.analysis.dynamics.modal import Modes
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.facts.names import direction
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result.figures import Figure, Mark, Series


def spectrum_figure(at: Scope, periods: Array, acceleration: Callable[[Array], Array]) -> Figure:
    marks = (
        Mark(kind=str(at_direction.element.direction), x=at_direction[direction.T])
        for at_direction in at.each("direction")
    )
    curve = Series.of("curve", periods, acceleration(periods))
    return Figure(kind="spectrum", code=at.code, units=("s", "m/s^2"), series=(curve,), marks=tuple(marks))


def mode_figures(at: Scope, modes: Modes) -> Iterator[Figure]:
    """The first two modes, and those with most mass in each direction."""
    for mode in sorted({0, 1, modes.dominant(ALONG), modes.dominant(ACROSS)}):
        stations, moved = modes.deck_shape(mode)
        kinds = ("longitudinal", "transverse", "vertical")
        yield Figure(
            kind="mode",
            code=at.code,
            element=str(mode + 1),
            period=modes.periods[mode],
            units=("m", ""),
            series=tuple(Series.of(kind, stations, movement) for kind, movement in zip(kinds, moved, strict=True)),
        )
