"""Materials, and the cross-sections of columns and walls."""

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
    size: Bar = Field(description="Size of the longitudinal bars")
    count: Count | None = Field(None, description="Bars in a circular section, or around each interlocking core")
    per_width: Count | None = Field(None, description="Bars on each face across the bridge, corners included")
    per_depth: Count | None = Field(None, description="Bars on each face along the bridge, corners included")
    bundle: Literal[1, 2, 3, 4] = Field(1, description="Bars in each bundle. The counts are of single bars")


class Hoops(Model):
    kind: Literal["hoop", "spiral", "tie"] = Field(description="Hoops or a spiral in a round core; ties in a rectangle")
    size: Bar = Field(description="Size of the transverse bars")
    spacing: Length = Field(description="Spacing, or pitch, in the plastic hinge regions")
    spacing_outside_hinge: Length | None = Field(None, description="Spacing elsewhere; as spacing if left out")
    end_length: Length | None = Field(None, description="Length at each column end over which spacing holds")
    legs_longitudinal: Count | None = Field(None, description="Tie legs that run along the bridge")
    legs_transverse: Count | None = Field(None, description="Tie legs that run across the bridge")


_SHAPE_KEYS = {
    "circle": ("diameter", "bars.count"),
    "interlocking": ("diameter", "width", "bars.count"),
    "rectangle": ("width", "depth", "bars.per_width", "bars.per_depth", "hoops.legs_longitudinal", "hoops.legs_transverse"),
}  # fmt: skip
_SHAPE_KEYS["wall"] = _SHAPE_KEYS["rectangle"]


class Section(Model):
    shape: Literal["circle", "rectangle", "wall", "interlocking"] = Field(description="Shape of the section")
    diameter: Length | None = Field(None, description="Diameter; of an interlocking section, its thickness")
    width: Length | None = Field(None, description="Overall size across the bridge")
    depth: Length | None = Field(None, description="Overall size along the bridge; a wall's thickness")
    cover: Distance | None = Field(None, description="Clear cover to the hoops")
    bars: Bars | None = Field(None, description="Longitudinal reinforcement")
    hoops: Hoops | None = Field(None, description="Transverse reinforcement")

    @property
    def is_round(self) -> bool:
        return self.shape in ("circle", "interlocking")

    @property
    def size(self) -> tuple[float, float]:
        """Overall size along and across the bridge."""
        return self.depth or self.diameter or 0.0, self.width or self.diameter or 0.0

    @model_validator(mode="after")
    def _suits_its_shape(self) -> Self:
        for key in dict.fromkeys(key for keys in _SHAPE_KEYS.values() for key in keys):
            group, _, name = key.rpartition(".")
            if (owner := getattr(self, group) if group else self) is None:
                continue
            if getattr(owner, name) is None and key in _SHAPE_KEYS[self.shape]:
                raise invalid(f"the shape '{self.shape}' needs this key", f"add '{name}:'", *key.split("."))
            if getattr(owner, name) is not None and key not in _SHAPE_KEYS[self.shape]:
                raise invalid(f"the shape '{self.shape}' does not use this key", "remove it", *key.split("."))
        if self.hoops and (self.hoops.kind == "tie") == self.is_round:
            remedy = "write hoop or spiral" if self.is_round else "write tie"
            raise invalid(f"'{self.hoops.kind}' does not suit the shape '{self.shape}'", remedy, "hoops", "kind")
        if self.shape == "wall" and self.size[1] <= self.size[0]:
            raise invalid("a wall must be wider across the bridge than it is thick", "swap width and depth", "width")
        self._check_bars()
        self._check_hoops()
        return self

    def _check_bars(self) -> None:
        inset = 2 * (self.cover or 0) + 2 * (self.hoops.size if self.hoops else 0)
        along, across = (side - inset for side in self.size)
        if min(along, across) <= 0:
            raise invalid("the cover and hoops leave no core", "check the cover, the size and their units", "cover")
        if self.shape == "interlocking" and not 0 < across - along < along:
            remedy = "give a width above the diameter, and under the diameter plus one core"
            raise invalid("two cores of this diameter do not interlock in this width", remedy, "width")
        if (bars := self.bars) is None:
            return
        spot = bars.size * math.sqrt(bars.bundle)
        for key, clear, least in (("count", along, 4), ("per_width", across, 2), ("per_depth", along, 2)):
            if (count := getattr(bars, key)) is None:
                continue
            spots, odd = divmod(count, bars.bundle)
            if odd or spots < least:
                remedy = f"give a multiple of {bars.bundle}, and at least {least * bars.bundle}"
                raise invalid(f"{count} bars do not make a cage", remedy, "bars", key)
            pitch = (clear - spot) * (math.sin(math.pi / spots) if key == "count" else 1 / (spots - 1))
            if pitch < spot:
                cause = f"{count} bars of {bars.size * 1000:.1f} mm do not fit inside the hoops"
                raise invalid(cause, "use fewer or smaller bars, bundles, or a larger section", "bars", key)

    def _check_hoops(self) -> None:
        if (hoops := self.hoops) is None:
            return
        for key in ("spacing", "spacing_outside_hinge"):
            if (getattr(hoops, key) or math.inf) < hoops.size:
                raise invalid(
                    "the hoops do not fit: they would overlap", "check the spacing and its unit", "hoops", key
                )
        for key, face in (("legs_longitudinal", "per_width"), ("legs_transverse", "per_depth")):
            legs, bars = getattr(hoops, key), self.bars
            if legs and bars and not 2 <= legs <= getattr(bars, face) // bars.bundle:
                raise invalid("each leg must hold a bar", f"give from 2 legs up to bars.{face}", "hoops", key)
