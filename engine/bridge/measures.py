"""Field types of the bridge file. A dimensional value is typed with its unit and held in SI."""

import math
import re
from dataclasses import dataclass
from typing import Annotated, Any, Literal, TypeVar, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, Field, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import core_schema

from pierwise.engine.bridge.bars import bar_number, diameter_of, us_bar
from pierwise.engine.bridge.callouts import are_two_spacings, buildable, is_bare
from pierwise.engine.bridge.grades import concrete_strength
from pierwise.rules.quantities import bare_length, read_quantity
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


@dataclass(frozen=True)
class Measure:
    """Marks a float as a quantity. With `many`, a list gives one value for each span or column."""

    dimension: Dimension
    sign: Literal["positive", "not negative", "any"] = "positive"
    most: float = math.inf
    many: bool = False

    def as_quantity(self, raw: Any) -> Any:
        """For a measure that may also be given by a name: that name as a number with its unit. Raises UnitError."""
        return raw

    def read(self, raw: Any, *at: int) -> float:
        try:
            raw = self.as_quantity(raw)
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
        single = {"type": "string", "x-units": self.dimension.examples, "x-si": self.dimension.unit}
        return single | {"type": ["string", "array"], "items": single} if self.many else single


@dataclass(frozen=True)
class BarMeasure(Measure):
    """A bar, held as its diameter: "#11", 25 mm, Φ25 or T25."""

    def as_quantity(self, raw: Any) -> Any:
        return diameter_of(str(raw)) or raw

    def write(self, value: Any) -> Any:
        number = bar_number(value)
        return us_bar(number) if number else super().write(value)

    def __get_pydantic_json_schema__(self, *_: object) -> dict[str, Any]:
        return {"type": "string", "x-units": '"#11", 25 mm or Φ25'}


@dataclass(frozen=True)
class SpacingMeasure(Measure):
    """A spacing of bars. A file may leave out its unit, where only one could be built."""

    def read(self, raw: Any, *at: int) -> float:
        spacing = bare_length(str(raw))
        if are_two_spacings(spacing):
            raise invalid(f"'{raw}' looks like two spacings", "give the one that holds here, with its unit", *at)
        if re.fullmatch(r"[3-8]/[4-9]", spacing):
            remedy = "give the one that holds here, with its unit; write a decimal with a point"
            raise invalid(f"'{raw}' looks like two spacings", remedy, *at)
        if is_bare(spacing) and (options := buildable(spacing)):
            raise invalid(f"{raw} has no unit, but {LENGTH} is needed", f"write {' or '.join(options)}", *at)
        return super().read(raw, *at)

    def __get_pydantic_json_schema__(self, *_: object) -> dict[str, Any]:
        return super().__get_pydantic_json_schema__() | {"type": ["string", "number"]}


@dataclass(frozen=True)
class ConcreteMeasure(Measure):
    """A cylinder strength, or the class that stands for it: C30 or C30/37."""

    def as_quantity(self, raw: Any) -> Any:
        return concrete_strength(str(raw)) or raw


def _measure(annotation: Any) -> Measure | None:
    if isinstance(annotation, Measure):
        return annotation
    if get_origin(annotation) is Literal or get_origin(annotation) is dict:
        return None
    return next(filter(None, map(_measure, get_args(annotation))), None)


def field_measure(model: type[BaseModel], name: str) -> Measure | None:
    info = model.model_fields[name]
    return _measure(Annotated[info.annotation, None, *info.metadata])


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
BarSpacing = Annotated[float, SpacingMeasure(LENGTH)]
Distance = Annotated[float, Measure(LENGTH, "not negative")]
Force = Annotated[float, Measure(FORCE, "not negative")]
Stiffness = Annotated[float, Measure(FORCE / LENGTH)]
RotationalStiffness = Annotated[float, Measure(FORCE * LENGTH / ANGLE)]
Stress = Annotated[float, Measure(STRESS)]
ConcreteStrength = Annotated[float, ConcreteMeasure(STRESS)]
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
