"""Materials, and the cross-sections of columns and beams."""

import math
from contextlib import suppress
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from pierwise.engine.bridge.callouts import groups_in
from pierwise.engine.bridge.grades import STEEL_GRADES, steel_grade
from pierwise.engine.bridge.measures import (
    Area,
    Bar,
    BarSpacing,
    ConcreteStrength,
    Count,
    Density,
    Distance,
    Length,
    Stress,
    Within,
)
from pierwise.rules.quantities import read_quantity
from pierwise.rules.units import STRESS, UnitError
from pierwise.rules.validation import Model, invalid


class Concrete(Model):
    strength: ConcreteStrength | None = Field(None, description="Specified 28-day cylinder strength, f'c")
    expected_strength: Stress | None = Field(None, description="Tested strength, in place of the code's f'ce")
    modulus: Stress | None = Field(None, description="Modulus of elasticity, in place of the one from its strength")
    density: Density = Field(2400.0, description="Mass density, for the modulus and the weight of columns")


def _with_other_grades(schema: dict[str, Any]) -> None:
    schema["anyOf"][0] = {"type": "string", "enum": ["A706", *STEEL_GRADES]}


# 4200 kgf/cm² is within this of 400 MPa.
_GRADE_TOLERANCE = 0.05


class Steel(Model):
    grade: Literal["A706"] | None = Field(
        None,
        description="A706 gives every strength that is left out; any other grade, the yield strength",
        json_schema_extra=_with_other_grades,
    )
    yield_strength: Stress | None = Field(None, description="Specified yield strength, fy")
    expected_yield: Stress | None = Field(None, description="Tested or expected yield strength, fye")
    expected_tensile: Stress | None = Field(None, description="Tested or expected tensile strength, fue")
    deformed: bool | None = Field(None, description="Whether the bars are ribbed; A706 bars are")

    @model_validator(mode="before")
    @classmethod
    def _from_grade(cls, raw: Any) -> Any:
        """A grade other than A706 stands for a yield strength, and says whether the bars are ribbed."""
        if not isinstance(raw, dict):
            return raw
        given = dict(raw)
        if in_place := steel_grade(given.get("yield_strength")):
            given = {"deformed": in_place.deformed} | given | {"yield_strength": f"{in_place.least_yield} MPa"}
        if given.get("grade") in (None, "A706"):
            return given
        name = given.pop("grade")
        if (grade := steel_grade(name)) is None:
            raise invalid(
                f"the grade {name} is not known", "remove it, and give 'yield_strength' and 'deformed'", "grade"
            )
        with suppress(UnitError):
            typed = read_quantity(given.get("yield_strength"), STRESS) / 1e6
            if not (1 - _GRADE_TOLERANCE) * grade.least_yield <= typed <= (1 + _GRADE_TOLERANCE) * grade.most_yield:
                raise invalid(f"this is not the yield strength of {name}", "correct one of the two", "yield_strength")
        if given.get("deformed") and not grade.deformed:
            raise invalid(f"bars of {name} are plain", "correct one of the two", "deformed")
        return {"yield_strength": f"{grade.least_yield} MPa", "deformed": grade.deformed} | given

    @model_validator(mode="after")
    def _hardens(self) -> Self:
        if self.expected_tensile and self.expected_yield and self.expected_tensile < self.expected_yield:
            raise invalid("the tensile strength is below the yield strength", "swap them", "expected_tensile")
        return self


class Materials(Model):
    concrete: Concrete = Field(Concrete(), description="Concrete of the piers")
    rebar: Steel = Field(Steel(), description="Longitudinal bars")
    hoop_steel: Steel | None = Field(None, description="Hoops, spirals and ties; as rebar if left out")


class Splices(Model):
    columns: Literal["none", "ultimate", "service", "lap"] | None = Field(
        None, description="Class of the splices in the longitudinal bars of columns, shafts of Type I and walls"
    )
    hoops: Literal["none", "ultimate", "service", "lap"] | None = Field(
        None, description="Class of the splices in their hoops and spirals"
    )
    others: Literal["none", "ultimate", "service", "lap"] | None = Field(
        None, description="Class of the splices in bars that keep other members elastic"
    )


class Bars(Model):
    count: Count | None = Field(None, description="Number of bars in a circle, or around both interlocking cores")
    per_width: Count | None = Field(None, description="Bars on each face across the bridge, corners included")
    per_depth: Count | None = Field(None, description="Bars on each face along the bridge, corners included")
    size: Bar = Field(description="Size of the longitudinal bars")
    bundle: Annotated[Count, Within(most=4)] = Field(
        1, description="Bars in each bundle; the counts are still of single bars"
    )
    interlock_size: Bar | None = Field(None, description="Size of the extra bars where the cores interlock")
    interlock_spacing: BarSpacing | None = Field(None, description="Spacing of those bars")

    @model_validator(mode="before")
    @classmethod
    def _is_no_callout(cls, raw: object) -> object:
        if isinstance(raw, str):
            remedy = "give 'size', with 'count' or with 'per_width' and 'per_depth'"
            groups = groups_in(raw)
            if len(groups) == 1:
                remedy = f'for a round section, write {{count: {groups[0].number}, size: "{groups[0].size}"}}'
            raise invalid("a section's bars are given by their keys", remedy)
        return raw


class Strands(Model):
    """Bonded seven-wire strand."""

    grade: Literal[250, 270] = Field(description="Tensile strength in ksi: 250 or 270")
    area: Area = Field(description="Area of all the strands")
    stress: Stress = Field(description="Their stress after all losses")
    position: Distance = Field(description="In a column, the radius of their circle; in a beam, their depth")


class Hoops(Model):
    kind: Literal["hoop", "spiral", "tie"] = Field(description="Hoops or a spiral in a circle; ties in a rectangle")
    size: Bar = Field(description="Size of the transverse bars")
    spacing: BarSpacing = Field(description="Spacing, or pitch, in the plastic hinge regions")
    spacing_outside_hinge: BarSpacing | None = Field(None, description="Spacing elsewhere; as spacing if left out")
    size_outside_hinge: Bar | None = Field(None, description="Size elsewhere; as size if left out")
    end_length: Length | None = Field(None, description="Length at each column end over which spacing holds")
    legs_longitudinal: Count | None = Field(None, description="Tie legs that run along the bridge")
    legs_transverse: Count | None = Field(None, description="Tie legs that run across the bridge")

    @model_validator(mode="after")
    def _do_not_overlap(self) -> Self:
        for key in ("spacing", "spacing_outside_hinge"):
            if (getattr(self, key) or math.inf) < self.size:
                raise invalid("the hoops do not fit: they would overlap", "check the spacing and its unit", key)
        return self


_TIED = ("width", "depth", "bars.per_width", "bars.per_depth", "hoops.legs_longitudinal", "hoops.legs_transverse")
# For each shape: the keys that it needs, and those that it may have. Other shapes' keys are refused.
_KEYS = {
    "circle": (("diameter", "bars.count"), ("wall_thickness",)),
    "octagon": (("diameter", "bars.count"), ("wall_thickness",)),
    "interlocking": (("width", "depth", "bars.count"), ("bars.interlock_size", "bars.interlock_spacing")),
    "rectangle": (_TIED, ("wall_thickness",)),
    "wall": (_TIED, ()),
    "beam": (("width", "depth", "strength", "top_steel", "bottom_steel"), ("web", "top_slab", "bottom_slab")),
}
_OF_ANY_SHAPE = dict.fromkeys(key for needed, optional in _KEYS.values() for key in (*needed, *optional))
# Their cores are round.
ROUNDED = ("circle", "octagon", "interlocking")


class Section(Model):
    shape: Literal["circle", "octagon", "interlocking", "rectangle", "wall", "beam"] = Field(
        description="Shape of the section"
    )
    diameter: Length | None = Field(None, description="Diameter of a circle, or of an octagon across its flats")
    wall_thickness: Length | None = Field(None, description="Thickness of a hollow column's wall")
    width: Length | None = Field(None, description="Size across the bridge; a beam's effective width")
    depth: Length | None = Field(None, description="Size along the bridge; a wall's thickness; a beam's height")
    detailed_as_column: bool = Field(False, description="A wall that is designed as a column in its weak direction")
    cover: Distance | None = Field(None, description="Clear cover to the hoops; in a beam with none, to the bars")
    bars: Bars | None = Field(None, description="Longitudinal reinforcement")
    hoops: Hoops | None = Field(None, description="Transverse reinforcement")
    strands: Strands | None = Field(None, description="Prestressing steel")
    strength: ConcreteStrength | None = Field(None, description="Specified strength of a beam's concrete")
    web: Length | None = Field(None, description="Total width of a beam's webs; solid if left out")
    top_slab: Length | None = Field(None, description="Thickness of a beam's top slab")
    bottom_slab: Length | None = Field(None, description="Thickness of a beam's bottom slab")
    top_steel: Area | None = Field(None, description="Area of a beam's top bars")
    bottom_steel: Area | None = Field(None, description="Area of a beam's bottom bars")

    @property
    def size(self) -> tuple[float, float]:
        """Along and across the bridge."""
        return self.depth or self.diameter or 0.0, self.width or self.diameter or 0.0

    @model_validator(mode="after")
    def _suits_its_shape(self) -> Self:
        needed, optional = _KEYS[self.shape]
        for key in _OF_ANY_SHAPE:
            group, _, name = key.rpartition(".")
            owner = getattr(self, group) if group else self
            if owner is not None and key not in optional and (getattr(owner, name) is None) == (key in needed):
                verb, remedy = ("needs", f"add '{name}:'") if key in needed else ("does not use", "remove it")
                raise invalid(f"the shape '{self.shape}' {verb} this key", remedy, *key.split("."))
        rounded = self.shape in ROUNDED
        if self.hoops and (self.hoops.kind == "tie") == rounded:
            remedy = "write hoop or spiral" if rounded else "write tie"
            raise invalid(f"'{self.hoops.kind}' does not suit the shape '{self.shape}'", remedy, "hoops", "kind")
        along, across = self.size
        if self.shape in ("wall", "interlocking") and across <= along:
            raise invalid("this shape must be wider across the bridge than along it", "swap width and depth", "width")
        return self

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        along, across = (
            side - 2 * (self.cover or 0) - 2 * (self.hoops.size if self.hoops else 0) for side in self.size
        )
        if min(along, across) <= 0:
            raise invalid("the cover and hoops leave no core", "check the cover, the size and their units", "cover")
        if self.bars is None:
            return self
        cores = 2 if self.shape == "interlocking" else 1
        size = self.bars.size * math.sqrt(self.bars.bundle)
        if cores == 2 and across - along >= along - size:
            raise invalid("the two cores are too far apart to interlock", "check the width and the depth", "width")
        for key, inside, least in (("count", along, 4), ("per_width", across, 2), ("per_depth", along, 2)):
            if (count := getattr(self.bars, key)) is None:
                continue
            places, left = divmod(count, cores * self.bars.bundle)
            if left:
                remedy = f"give a multiple of {cores * self.bars.bundle}"
                raise invalid(f"{count} bars do not share out among the bundles and cores", remedy, "bars", key)
            if places < least:
                remedy = f"give at least {least * cores * self.bars.bundle}"
                raise invalid(f"{count} bars do not make a cage", remedy, "bars", key)
            arc = math.pi - (math.acos((across - along) / (along - size)) if cores == 2 else 0)
            if (inside - size) * (math.sin(arc / places) if key == "count" else 1 / (places - 1)) < size:
                cause = f"{count} bars of {self.bars.size * 1000:.1f} mm do not fit inside the hoops"
                raise invalid(cause, "use fewer or smaller bars, or a larger section", "bars", key)
        return self

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        is_beam = self.shape == "beam"
        depth, width = self.size
        if (self.web or 0) > width or (self.top_slab or 0) + (self.bottom_slab or 0) >= depth:
            raise invalid("the webs and slabs do not fit in the section", "check their sizes and units", "web")
        steel = (self.cover or 0) + sum(part.size for part in (self.hoops, self.bars) if part)
        if self.wall_thickness and not steel < self.wall_thickness < min(self.size) / 2:
            cause = "the wall must hold the cover and the bars, and leave a void"
            raise invalid(cause, "check the thickness and its unit", "wall_thickness")
        if self.strands and self.strands.position >= (depth if is_beam else min(self.size) / 2) - (self.cover or 0):
            raise invalid("the strands lie in the cover, or outside", "check their position", "strands", "position")
        for key in ("top_steel", "bottom_steel") if is_beam else ():
            if not 0 < getattr(self, key) < 0.1 * depth * width:
                raise invalid("this is no area of bars for such a beam", "check the area and its unit", key)
        return self
