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
    count: Count = Field(description="Number of longitudinal bars")
    size: Bar = Field(description="Size of the longitudinal bars")


class Hoops(Model):
    kind: Literal["hoop", "spiral"] = Field(description="Separate hoops, or a spiral")
    size: Bar = Field(description="Size of the transverse bars")
    spacing: Length = Field(description="Spacing, or pitch, in the plastic hinge regions")
    spacing_outside_hinge: Length | None = Field(None, description="Spacing elsewhere; as spacing if left out")
    end_length: Length | None = Field(None, description="Length at each column end over which spacing holds")

    @model_validator(mode="after")
    def _do_not_overlap(self) -> Self:
        for key in ("spacing", "spacing_outside_hinge"):
            if (getattr(self, key) or math.inf) < self.size:
                raise invalid("the hoops do not fit: they would overlap", "check the spacing and its unit", key)
        return self


class Section(Model):
    shape: Literal["circle"] = Field(description="Shape of the section")
    diameter: Length = Field(description="Diameter of the column")
    cover: Distance | None = Field(None, description="Clear cover to the hoops")
    bars: Bars | None = Field(None, description="Longitudinal reinforcement")
    hoops: Hoops | None = Field(None, description="Transverse reinforcement")

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        inside = self.diameter - 2 * (self.cover or 0) - 2 * (self.hoops.size if self.hoops else 0)
        if inside <= 0:
            raise invalid("the cover and hoops leave no core", "check the cover, the diameter and their units", "cover")
        if (bars := self.bars) is None:
            return self
        if bars.count < 4:
            raise invalid(f"{bars.count} bars do not make a cage", "give at least 4", "bars", "count")
        if (inside - bars.size) * math.sin(math.pi / bars.count) < bars.size:
            cause = f"{bars.count} bars of {bars.size * 1000:.1f} mm do not fit inside the hoops"
            raise invalid(cause, "use fewer or smaller bars, or a larger section", "bars", "count")
        return self
