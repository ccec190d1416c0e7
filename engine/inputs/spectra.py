"""A design spectrum, as the bridge file gives it: a list of pairs."""

from collections.abc import Sequence
from typing import Annotated, Any

from pydantic import BeforeValidator, PlainSerializer

from pierwise.rules.quantities import read_quantity, split_quantity
from pierwise.rules.units import ACCELERATION, GRAVITY, TIME, UnitError
from pierwise.rules.validation import invalid

MAX_POINTS = 10_000
# With no unit, ordinates are in g. No design spectrum peaks outside this range; one in m/s² or gal does.
PLAUSIBLE_PEAK = (0.02, 4.0)

Points = tuple[tuple[float, float], ...]


class PointError(UnitError):
    def __init__(self, index: int, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.index = index


def read_points(rows: Sequence[Any]) -> Points:
    """(period, acceleration) pairs in SI. A bare period is in seconds; a bare acceleration is in g."""
    points: list[tuple[float, float]] = []
    bare: dict[int, float] = {}
    for index, row in enumerate(rows):
        if not isinstance(row, list | tuple) or len(row) != 2:
            raise PointError(index, "each point of a spectrum is a pair", "write [period, acceleration]")
        try:
            (_, time_unit), (number, own_unit) = (split_quantity(str(cell)) for cell in row)
            period = read_quantity(row[0] if time_unit else f"{row[0]} s", TIME)
            ordinate = read_quantity(row[1] if own_unit else f"{row[1]} g", ACCELERATION)
        except UnitError as error:
            raise PointError(index, error.cause, error.remedy) from None
        if period < 0 or ordinate <= 0:
            raise PointError(index, "a period is negative, or an acceleration is not positive", "correct the point")
        if points and period <= points[-1][0]:
            raise PointError(index, "the periods do not rise", "list [period, acceleration] by rising period")
        if not own_unit:
            bare[index] = number
        points.append((period, ordinate))
    if not 2 <= len(points) <= MAX_POINTS:
        raise PointError(
            0, f"a spectrum needs from 2 to {MAX_POINTS} points", "give it from 0 s past the longest period"
        )
    peak = max(ordinate for _, ordinate in points) / GRAVITY
    if bare and not PLAUSIBLE_PEAK[0] <= peak <= PLAUSIBLE_PEAK[1]:
        cause = f"the spectrum has no unit, and its peak of {peak:g} does not look like g"
        raise PointError(max(bare, key=bare.__getitem__), cause, "give the unit of the accelerations")
    return tuple(points)


def _points(raw: Any) -> Points:
    if not isinstance(raw, list | tuple):
        raise invalid("a list of pairs is needed here", "write [[period, acceleration], ...]")
    try:
        return read_points(raw)
    except PointError as error:
        raise invalid(error.cause, error.remedy, error.index) from None


Spectrum = Annotated[
    Points,
    BeforeValidator(_points, json_schema_input_type=list[tuple[float | str, float | str]]),
    PlainSerializer(lambda points: [[period, f"{ordinate!r} m/s^2"] for period, ordinate in points]),
]
