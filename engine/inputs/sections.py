"""Materials, and the cross-sections of columns."""

import math
from typing import Literal, Self

from pydantic import Field, model_validator

from pierwise.engine.inputs.measures import Bar, Count, Density, Distance, Length, Stress
from pierwise.rules.validation import Model, invalid


class Concrete(Model):
    strength: Stress | None = Field(None, description="Specified 28-day cylinder strength, f'c")
    expected_strength: Stress | None = Field(None, description="Tested strength, in place of the code's f'ce")
    density: Density = Field(2400.0, description="Mass density, for the modulus and the weight of columns")


class Steel(Model):
    grade: Literal["A706"] | None = Field(None, description="A grade that fixes every strength not given")
    yield_strength: Stress | None = Field(None, description="Specified yield strength, fy")
    expected_yield: Stress | None = Field(None, description="Tested or expected yield strength, fye")
    expected_tensile: Stress | None = Field(None, description="Tested or expected tensile strength, fue")
    deformed: bool | None = Field(None, description="Whether the bars are ribbed; A706 bars are")

    @model_validator(mode="after")
    def _hardens(self) -> Self:
        if self.expected_tensile and self.expected_yield and self.expected_tensile < self.expected_yield:
            raise invalid("the tensile strength is below the yield strength", "swap them", "expected_tensile")
        return self


class Materials(Model):
    concrete: Concrete = Field(Concrete(), description="Concrete of the piers")
    rebar: Steel = Field(Steel(), description="Longitudinal bars")
    hoop_steel: Steel | None = Field(None, description="Hoops, spirals and ties; as rebar if left out")


class Bars(Model):
    count: Count | None = Field(None, description="Number of bars in a circle")
    per_width: Count | None = Field(None, description="Bars on each face across the bridge, corners included")
    per_depth: Count | None = Field(None, description="Bars on each face along the bridge, corners included")
    size: Bar = Field(description="Size of the longitudinal bars")


class Hoops(Model):
    kind: Literal["hoop", "spiral", "tie"] = Field(description="Hoops or a spiral in a circle; ties in a rectangle")
    size: Bar = Field(description="Size of the transverse bars")
    spacing: Length = Field(description="Spacing, or pitch, in the plastic hinge regions")
    spacing_outside_hinge: Length | None = Field(None, description="Spacing elsewhere; as spacing if left out")
    end_length: Length | None = Field(None, description="Length at each column end over which spacing holds")
    legs_longitudinal: Count | None = Field(None, description="Tie legs that run along the bridge")
    legs_transverse: Count | None = Field(None, description="Tie legs that run across the bridge")

    @model_validator(mode="after")
    def _do_not_overlap(self) -> Self:
        for key in ("spacing", "spacing_outside_hinge"):
            if (getattr(self, key) or math.inf) < self.size:
                raise invalid("the hoops do not fit: they would overlap", "check the spacing and its unit", key)
        return self


_ROUND_KEYS = ("diameter", "bars.count")
_STRAIGHT_KEYS = (
    "width", "depth", "bars.per_width", "bars.per_depth", "hoops.legs_longitudinal", "hoops.legs_transverse",
)  # fmt: skip


class Section(Model):
    shape: Literal["circle", "rectangle", "wall"] = Field(description="Shape of the section")
    diameter: Length | None = Field(None, description="Diameter of a circle")
    width: Length | None = Field(None, description="Size across the bridge")
    depth: Length | None = Field(None, description="Size along the bridge; a wall's thickness")
    detailed_as_column: bool = Field(False, description="A wall that is designed as a column in its weak direction")
    cover: Distance | None = Field(None, description="Clear cover to the hoops")
    bars: Bars | None = Field(None, description="Longitudinal reinforcement")
    hoops: Hoops | None = Field(None, description="Transverse reinforcement")

    @property
    def size(self) -> tuple[float, float]:
        """Along and across the bridge."""
        return self.depth or self.diameter or 0.0, self.width or self.diameter or 0.0

    @model_validator(mode="after")
    def _suits_its_shape(self) -> Self:
        circle = self.shape == "circle"
        for key in (*_ROUND_KEYS, *_STRAIGHT_KEYS):
            group, _, name = key.rpartition(".")
            owner, needed = getattr(self, group) if group else self, (key in _ROUND_KEYS) == circle
            if owner is not None and (getattr(owner, name) is None) == needed:
                verb, remedy = ("needs", f"add '{name}:'") if needed else ("does not use", "remove it")
                raise invalid(f"a {self.shape} {verb} this key", remedy, *key.split("."))
        if self.hoops and (self.hoops.kind == "tie") == circle:
            remedy = "write hoop or spiral" if circle else "write tie"
            raise invalid(f"'{self.hoops.kind}' does not suit a {self.shape}", remedy, "hoops", "kind")
        if self.shape == "wall" and self.size[1] <= self.size[0]:
            raise invalid("a wall must be wider across the bridge than it is thick", "swap width and depth", "width")
        return self

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        along, across = (
            side - 2 * (self.cover or 0) - 2 * (self.hoops.size if self.hoops else 0) for side in self.size
        )
        if min(along, across) <= 0:
            raise invalid("the cover and hoops leave no core", "check the cover, the size and their units", "cover")
        for key, inside, least in (("count", along, 4), ("per_width", across, 2), ("per_depth", along, 2)):
            if self.bars is None or (count := getattr(self.bars, key)) is None:
                continue
            if count < least:
                raise invalid(f"{count} bars do not make a cage", f"give at least {least}", "bars", key)
            share = math.sin(math.pi / count) if key == "count" else 1 / (count - 1)
            if (inside - self.bars.size) * share < self.bars.size:
                cause = f"{count} bars of {self.bars.size * 1000:.1f} mm do not fit inside the hoops"
                raise invalid(cause, "use fewer or smaller bars, or a larger section", "bars", key)
        return self
