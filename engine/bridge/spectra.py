"""A design spectrum, as the bridge file gives it: a list of pairs, a file of them, or three points."""

import math
from collections.abc import Sequence
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PlainSerializer, PlainValidator, model_validator

from pierwise.engine.bridge.measures import Acceleration, Name
from pierwise.rules.quantities import read_quantity, split_quantity
from pierwise.rules.units import ACCELERATION, GRAVITY, TIME, UnitError
from pierwise.rules.validation import Model, invalid

MAX_POINTS = 10_000
# With no unit, ordinates are in g. No design spectrum peaks outside this range; one in m/s² or gal does.
_LEAST_PEAK, _GREATEST_PEAK = 0.02, 4.0

_STANDARDS = {"2800": ("zone", "ground"), "aashto": ("pga", "ss", "s1", "site_class")}

Points = tuple[tuple[float, float], ...]


class PointError(UnitError):
    def __init__(self, index: int, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.index = index


def read_points(rows: Sequence[Any]) -> Points:
    """(period, acceleration) pairs in SI. A bare period is in seconds; a bare acceleration is in g."""
    points: list[tuple[float, float]] = []
    bare: dict[int, float] = {}
    last_period = -math.inf
    for index, row in enumerate(rows):
        if not isinstance(row, list | tuple) or len(row) != 2:
            raise PointError(index, "each point of a spectrum is a pair", "write [period, acceleration]")
        typed_period, typed_ordinate = row
        try:
            _, time_unit = split_quantity(str(typed_period))
            number, own_unit = split_quantity(str(typed_ordinate))
            period = read_quantity(typed_period if time_unit else f"{typed_period} s", TIME)
            ordinate = read_quantity(typed_ordinate if own_unit else f"{typed_ordinate} g", ACCELERATION)
        except UnitError as error:
            raise PointError(index, error.cause, error.remedy) from None
        if period < 0 or ordinate <= 0:
            raise PointError(index, "a period is negative, or an acceleration is not positive", "correct the point")
        if period <= last_period:
            raise PointError(index, "the periods do not rise", "list [period, acceleration] by rising period")
        if not own_unit:
            bare[index] = number
        points.append((period, ordinate))
        last_period = period
    if not 2 <= len(points) <= MAX_POINTS:
        raise PointError(
            0, f"a spectrum needs from 2 to {MAX_POINTS} points", "give it from 0 s past the longest period"
        )
    peak = max(ordinate for _, ordinate in points) / GRAVITY
    if bare and not _LEAST_PEAK <= peak <= _GREATEST_PEAK:
        cause = f"the spectrum has no unit, and its peak of {peak:g} does not look like g"
        raise PointError(max(bare, key=bare.__getitem__), cause, "give the unit of the accelerations")
    return tuple(points)


class SpectrumSource(Model):
    """A file of points; the three points of a standard shape; or the spectrum of another code, by its name."""

    file: Name | None = Field(None, description="Path from the bridge file's folder")
    unit: Literal["g", "m/s^2", "cm/s^2", "in/s^2", "ft/s^2"] | None = Field(None, description="If the file has none")
    sheet: Name | None = Field(None, description="Its sheet, or its list in JSON, if it has several")
    column: Name | None = Field(None, description="Heading or number of its column, if it has several")
    standard: Literal["2800", "aashto"] | None = Field(
        None,
        description="Iran's Standard 2800 (4th edition), or AASHTO's Guide Specifications (2nd edition)",
        json_schema_extra={"type": ["string", "number"], "enum": ["2800", 2800, "aashto"]},
    )
    zone: Literal[1, 2, 3, 4] | None = Field(None, description="Relative hazard of Standard 2800, from 1, the highest")
    ground: Literal["I", "II", "III", "IV"] | None = Field(None, description="Ground type of Standard 2800")
    site_class: Literal["A", "B", "C", "D", "E"] | None = Field(None, description="AASHTO's site class")
    ss: Acceleration | None = Field(None, description="AASHTO's mapped ordinate at 0.2 s")
    s1: Acceleration | None = Field(None, description="AASHTO's mapped ordinate at 1 s")
    pga: Acceleration | None = Field(None, description="Ordinate at a period of zero; for AASHTO, as mapped")
    sds: Acceleration | None = Field(None, description="Ordinate of the plateau")
    sd1: Acceleration | None = Field(None, description="Ordinate at 1 s, on the branch that falls as 1/T")

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        given = {name for name, value in self if value is not None}
        wanted = _STANDARDS[self.standard] if self.standard else ()
        if self.standard and given != {"standard", *wanted}:
            raise invalid(f"the spectrum of {self.standard} takes other keys", f"give exactly: {', '.join(wanted)}")
        is_file = "file" in given and given <= {"file", "unit", "sheet", "column"}
        if not (self.standard or is_file or given == {"pga", "sds", "sd1"}):
            remedy = "give 'file'; or all of 'pga', 'sds' and 'sd1'; or 'standard'"
            raise invalid("a spectrum is a file, a shape, or that of a standard", remedy)
        return self


def _spectrum(raw: Any) -> SpectrumSource | Points:
    if not isinstance(raw, list | tuple):
        return SpectrumSource.model_validate({"file": raw} if isinstance(raw, str) else raw)
    try:
        return read_points(raw)
    except PointError as error:
        raise invalid(error.cause, error.remedy, error.index) from None


def _written(spectrum: SpectrumSource | Points) -> Any:
    if isinstance(spectrum, SpectrumSource):
        return spectrum.model_dump(exclude_none=True)
    return [[period, f"{ordinate!r} m/s^2"] for period, ordinate in spectrum]


Spectrum = Annotated[
    SpectrumSource | Points,
    PlainValidator(_spectrum, json_schema_input_type=list[tuple[float | str, float | str]] | SpectrumSource | str),
    PlainSerializer(_written),
]
