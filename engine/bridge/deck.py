"""The superstructure."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from pierwise.engine.bridge.deck_section import Barriers, DeckSection, Diaphragms, Surfacing
from pierwise.engine.bridge.details import FlatSlab
from pierwise.engine.bridge.measures import (
    MAX_SPANS,
    Areas,
    Count,
    Distance,
    Fraction,
    Inertias,
    Length,
    Lengths,
    LineLoad,
    LineLoads,
    Measure,
    Moment,
    Stress,
)
from pierwise.rules.units import LENGTH
from pierwise.rules.validation import Model, invalid

PER_SPAN = ("width", "weight", "area", "inertia_vertical", "inertia_lateral", "torsion_constant")


class LiveLoad(Model):
    uniform: LineLoad | None = Field(None, description="Live load per length of deck, all lanes or tracks together")
    lanes: Count | None = Field(None, description="Lanes that carry the normal load of Publication 139")

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if (self.uniform is None) == (self.lanes is None):
            raise invalid("live load is given in one of two ways", "give either 'uniform' or 'lanes'")
        return self


class Deck(Model):
    spans: tuple[Length, ...] = Field(
        min_length=1,
        max_length=MAX_SPANS,
        description="Spans along the centreline",
        json_schema_extra={"type": ["array", "string"], "items": {"type": ["string", "number"], "x-units": "m or ft"}},
    )
    continuity: Literal["simple", "continuous", "monolithic"] | None = Field(
        None, description="How the deck crosses each bent that lists no bearings of its own"
    )
    form: Literal["girder", "slab", "arch", "suspension", "cable_stayed", "bascule", "culvert"] = Field(
        "girder", description="Structural form"
    )
    material: Literal["reinforced_concrete", "prestressed_concrete", "steel", "composite", "other"] = Field(
        "reinforced_concrete", description="Material of the deck"
    )
    radius: Annotated[float, Measure(LENGTH, "any")] | None = Field(
        None, description="Radius in plan: positive to the left, negative to the right; straight if left out"
    )
    width: Lengths | None = Field(None, description="Overall width, or one for each span")
    depth: Length | None = Field(None, description="Structural depth")
    section: DeckSection | None = Field(None, description="The cross-section, which gives the deck's properties")
    barriers: Barriers | None = Field(None, description="Barriers, railings and footways")
    surfacing: Surfacing | None = Field(None, description="Asphalt, ballast or overlay")
    diaphragms: Diaphragms | None = Field(None, description="Cross beams of concrete")
    centroid_height: Distance | None = Field(
        None, description="Height of the deck's centroid above the column tops, or above a bent's bearings"
    )
    weight: LineLoads | None = Field(None, description="All dead load per length, or one for each span")
    modulus: Stress | None = Field(None, description="Modulus of elasticity")
    area: Areas | None = Field(None, description="Area of the cross-section")
    inertia_vertical: Inertias | None = Field(None, description="Second moment of area for vertical bending")
    inertia_lateral: Inertias | None = Field(None, description="Second moment of area for bending in plan")
    torsion_constant: Inertias | None = Field(None, description="Torsion constant, J")
    live_load: LiveLoad | None = Field(None, description="Live load; taken as under half the dead load if left out")
    fill: Distance | None = Field(None, description="Depth of soil over a culvert")
    flat_slab: FlatSlab | None = Field(None, description="Steel of a slab that rests directly on columns")
    girders: Literal["box", "open", "precast"] | None = Field(
        None, description="Cast-in-place box; cast-in-place with an open soffit; or precast"
    )
    isolated: bool | None = Field(None, description="Whether it has isolation bearings or dampers")
    effective_share: Fraction | None = Field(None, description="Cracked over given bending stiffness, under the SDC")
    mild_moment_strength: Moment | None = Field(
        None, description="Least nominal moment of the continuous mild steel alone, in either sense"
    )

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        for key in PER_SPAN:
            values = getattr(self, key)
            if isinstance(values, tuple) and len(values) != len(self.spans):
                cause = f"there are {len(values)} values for {len(self.spans)} spans"
                raise invalid(cause, "give one value, or one for each span", key)
        if self.section and isinstance(self.width, tuple):
            raise invalid("a drawn section has one width", "give one, or type the properties of each span", "width")
        section = self.section
        width, depth = self.width, self.depth
        misfit = section.misfit(width, depth) if section and isinstance(width, float) and depth else None
        if misfit:
            part, cause = misfit
            raise invalid(cause, "check this size against the deck's width and depth", "section", part)
        if self.radius is not None and sum(self.spans) > 1.5 * math.pi * abs(self.radius):
            raise invalid("the deck turns through over 270°", "check the radius; leave it out if straight", "radius")
        return self
