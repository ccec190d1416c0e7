"""Field types of the bridge file. A dimensional value is typed with its unit and held in SI."""

import math
import re
from dataclasses import dataclass
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BeforeValidator, Field, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import core_schema

from pierwise.rules.quantities import plain_digits, read_quantity
from pierwise.rules.units import (
    ACCELERATION,
    ANGLE,
    DENSITY,
    FORCE,
    LENGTH,
    NUMBER,
    STRESS,
    TIME,
    Dimension,
    UnitError,
)
from pierwise.rules.validation import invalid

T = TypeVar("T")

MAX_SPANS = 100
MAX_COLUMNS = 20
MAX_NODES = 4500
MAX_COUNT = 2000

INCH = 0.0254
# ASTM nominal diameter (in) and area (in²).
US_BARS = {
    3: (0.375, 0.11), 4: (0.5, 0.20), 5: (0.625, 0.31), 6: (0.75, 0.44), 7: (0.875, 0.60), 8: (1.0, 0.79),
    9: (1.128, 1.00), 10: (1.27, 1.27), 11: (1.41, 1.56), 14: (1.693, 2.25), 18: (2.257, 4.00),
}  # fmt: skip


@dataclass(frozen=True)
class Measure:
    """Marks a float as a quantity. With `many`, a list gives one value for each span or column."""

    dimension: Dimension
    sign: Literal["positive", "not negative", "any"] = "positive"
    most: float = math.inf
    many: bool = False

    def read(self, raw: Any, *at: int) -> float:
        try:
            value = read_quantity(raw, self.dimension)
        except UnitError as error:
            raise invalid(error.cause, error.remedy, *at) from None
        if (self.sign == "positive" and value <= 0) or (self.sign == "not negative" and value < 0):
            wanted = "above zero" if self.sign == "positive" else "of zero or more"
            raise invalid(f"'{raw}' is {'negative' if value else 'zero'}", f"give a value {wanted}", *at)
        if abs(value) > self.most:
            most = f"{math.degrees(self.most):g} deg" if self.dimension == ANGLE else self.write(self.most)
            raise invalid(f"'{raw}' is too large", f"give at most {most}, and check the unit", *at)
        return value

    def validate(self, raw: Any) -> float | tuple[float, ...]:
        if self.many and isinstance(raw, list | tuple) and 0 < len(raw) <= MAX_SPANS:
            return tuple(self.read(item, index) for index, item in enumerate(raw))
        return self.read(raw)

    def write(self, value: Any) -> Any:
        if isinstance(value, tuple):
            return [self.write(item) for item in value]
        return value if self.dimension == NUMBER else f"{value!r} {self.dimension.unit}"

    def __get_pydantic_core_schema__(self, *_: object) -> core_schema.CoreSchema:
        serializer = core_schema.plain_serializer_function_ser_schema(self.write)
        return core_schema.no_info_plain_validator_function(self.validate, serialization=serializer)

    def __get_pydantic_json_schema__(self, *_: object) -> dict[str, Any]:
        if self.dimension == NUMBER:
            return {"type": ["number", "string"]}
        one = {"type": "string", "x-units": self.dimension.examples, "x-si": self.dimension.unit}
        return one | {"type": ["string", "array"], "items": one} if self.many else one


@dataclass(frozen=True)
class BarMeasure(Measure):
    """A bar, held as its diameter: "#11", 25 mm or Φ25."""

    def read(self, raw: Any, *at: int) -> float:
        text = plain_digits(str(raw)).strip()
        if number := re.fullmatch(r"(?:#|no\.?)\s*([0-9]{1,3})", text, re.IGNORECASE):
            if int(number[1]) not in US_BARS:
                sizes = ", ".join(f"#{size}" for size in US_BARS)
                raise invalid(f"there is no bar {text}", f"use one of {sizes}, or a diameter such as 25 mm")
            return US_BARS[int(number[1])][0] * INCH
        if metric := re.fullmatch(r"(?:[ΦφϕØø⌀∅Ф]|phi)\s*([0-9.]+)\s*(?:mm)?", text, re.IGNORECASE):
            return super().read(f"{metric[1]} mm")
        if re.fullmatch(r"[0-9.]+", text):
            raise invalid(f"{text} has no unit: it may be a bar number or a diameter", f'write "#{text}" or {text} mm')
        return super().read(raw)

    def write(self, value: Any) -> Any:
        number = bar_number(value)
        return f"#{number}" if number else super().write(value)

    def __get_pydantic_json_schema__(self, *_: object) -> dict[str, Any]:
        return {"type": "string", "x-units": '"#11", 25 mm or Φ25'}


def bar_number(diameter: float) -> int | None:
    """The US bar of this diameter, in whatever unit it was typed."""
    return next((n for n, (inches, _) in US_BARS.items() if math.isclose(diameter, inches * INCH, rel_tol=1e-9)), None)


def bar_name(diameter: float, count: int | None = None) -> str:
    """As a drawing calls it out: 12Φ25, or 12 #11."""
    name = f" #{number}" if (number := bar_number(diameter)) else f"Φ{diameter * 1000:.4g}"
    return f"{count or ''}{name}".strip()


def bar_area(diameter: float) -> float:
    number = bar_number(diameter)
    return US_BARS[number][1] * INCH**2 if number else math.pi * diameter**2 / 4


def each(value: T | tuple[T, ...], count: int) -> tuple[T, ...]:
    """One value for each span or column."""
    return value if isinstance(value, tuple) else (value,) * count


@dataclass(frozen=True)
class Within:
    """Narrower bounds on a count. Released files may lie outside them, so they refuse nothing: the schema states
    them, and a rule of consistency leaves the checks open."""

    least: int = 1
    most: int = MAX_COUNT

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return handler(schema) | {"minimum": self.least, "maximum": self.most}


def _not_a_flag(raw: Any) -> Any:
    if isinstance(raw, bool):
        raise invalid("a whole number is needed here", "write a number such as 2")
    return raw


# Behind a validator, pydantic writes the bounds of a list as those of a string.
_FOR_LISTS = {"minLength": "minItems", "maxLength": "maxItems"}


class _OneOrMany:
    """One item may stand for a list of one."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.no_info_before_validator_function(
            lambda raw: raw if isinstance(raw, list | tuple) else [raw], handler(source)
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        many = {_FOR_LISTS.get(key, key): value for key, value in handler(schema).items()}
        return {"anyOf": [many, many["items"]]}


OneOrMany = _OneOrMany()

Length = Annotated[float, Measure(LENGTH)]
Distance = Annotated[float, Measure(LENGTH, "not negative")]
Force = Annotated[float, Measure(FORCE, "not negative")]
Stiffness = Annotated[float, Measure(FORCE / LENGTH)]
RotationalStiffness = Annotated[float, Measure(FORCE * LENGTH / ANGLE)]
Stress = Annotated[float, Measure(STRESS)]
Density = Annotated[float, Measure(DENSITY)]
Acceleration = Annotated[float, Measure(ACCELERATION)]
Duration = Annotated[float, Measure(TIME)]
Damping = Annotated[float, Measure(NUMBER, most=0.1)]
Area = Annotated[float, Measure(LENGTH**2, "not negative")]
Moment = Annotated[float, Measure(FORCE * LENGTH, "not negative")]
SignedMoment = Annotated[float, Measure(FORCE * LENGTH, "any")]
Velocity = Annotated[float, Measure(LENGTH / TIME)]
LineLoad = Annotated[float, Measure(FORCE / LENGTH, "not negative")]
UnitWeight = Annotated[float, Measure(FORCE / LENGTH**3)]
Fraction = Annotated[float, Measure(NUMBER, most=1)]
Share = Annotated[float, Measure(NUMBER, "not negative", most=0.99)]
Angle = Annotated[float, Measure(ANGLE, "not negative", most=math.radians(55))]
Skew = Annotated[float, Measure(ANGLE, "any", most=math.radians(75))]
Factor = Annotated[float, Measure(NUMBER)]
Bar = Annotated[float, BarMeasure(LENGTH, most=0.1)]
Count = Annotated[int, Field(ge=1, le=MAX_COUNT), BeforeValidator(_not_a_flag)]
Name = Annotated[str, Field(min_length=1, max_length=200)]
Offset = Annotated[float, Measure(LENGTH, "any")]

Names = Name | tuple[Name, ...]
Lengths = Annotated[float | tuple[float, ...], Measure(LENGTH, many=True)]
Areas = Annotated[float | tuple[float, ...], Measure(LENGTH**2, many=True)]
Inertias = Annotated[float | tuple[float, ...], Measure(LENGTH**4, many=True)]
LineLoads = Annotated[float | tuple[float, ...], Measure(FORCE / LENGTH, many=True)]
