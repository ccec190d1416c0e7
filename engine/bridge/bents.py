"""Intermediate supports."""

from itertools import accumulate
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from pierwise.engine.bridge.details import Cap, LinkSlab, Pin, Superstructure, TieBeam, TopJoint
from pierwise.engine.bridge.foundations import Foundation
from pierwise.engine.bridge.measures import (
    MAX_COLUMNS,
    Count,
    Distance,
    Force,
    Length,
    Lengths,
    Name,
    Names,
    OneOrMany,
    Skew,
    Stiffness,
    each,
)
from pierwise.engine.bridge.supports import BearingLine
from pierwise.rules.validation import Model, invalid


class GivenPier(Model):
    """A pier that is known by its stiffness and strength, with no section."""

    material: Literal["steel", "masonry", "plain_concrete"] = Field(description="Material of the pier")
    system: Literal["wall", "single", "frame"] = Field(description="How it resists load across the bridge")
    weight: Force = Field(description="Its own weight")
    stiffness_longitudinal: Stiffness = Field(description="Stiffness at its top, along the bridge")
    stiffness_transverse: Stiffness = Field(description="Stiffness at its top, across the bridge")
    strength_longitudinal: Force | None = Field(None, description="Design resistance to a force at its top")
    strength_transverse: Force | None = Field(None, description="Design resistance to a force at its top")


class Wind(Model):
    longitudinal: Force | None = Field(None, description="Largest wind shear in a column, along the bridge")
    transverse: Force | None = Field(None, description="Largest wind shear in a column, across the bridge")


class Bent(Model):
    name: Name = Field(description="Name on the drawings")
    height: Lengths = Field(description="Clear height of the columns, or of each from right to left")
    columns: Count | None = Field(None, description="Number of columns; 1 for a wall")
    spacing: Lengths | None = Field(None, description="Distance between the columns, centre to centre; or of each bay")
    section: Names | None = Field(None, description="Name of the columns' section, or of each from right to left")
    base: Literal["fixed", "pinned"] | None = Field(None, description="Joint of the columns with the foundation")
    top: Literal["fixed", "pinned"] | None = Field(None, description="Joint of the columns with the cap")
    pier: GivenPier | None = Field(None, description="In place of columns: a pier given by stiffness and strength")
    top_joint: TopJoint | None = Field(None, description="Strength and steel of the joint of each column with the cap")
    wind: Wind | None = Field(None, description="Wind forces, to set against the earthquake's")
    skew: Skew = Field(0.0, description="Turn of the bent from square, anticlockwise in plan")
    bearings: Annotated[tuple[BearingLine, ...], OneOrMany] = Field(
        (),
        max_length=2,
        description="Lines of bearings: one under a continuous deck, two under a joint, "
        "or none if the deck is monolithic with the cap",
    )
    cap: Cap | None = Field(None, description="The cap beam")
    tie_beams: Annotated[tuple[TieBeam, ...], OneOrMany] = Field(
        (), max_length=4, description="Beams between the columns, from the top down"
    )
    link_slab: LinkSlab | None = Field(None, description="A slab that ties the two spans over their joint")
    pin: Pin | None = Field(None, description="The key at each pinned column end")
    foundation: Foundation | None = Field(None, description="The foundation")
    superstructure: Superstructure | None = Field(None, description="Strength of a monolithic deck beside this bent")
    anchorage: Length | None = Field(None, description="Length of the column bars inside the cap")
    hooked: bool = Field(False, description="Whether those bars end in standard hooks")
    no_splice_length: Distance | None = Field(None, description="Length at each hinge with no splice of bar or spiral")
    flare: Literal["none", "isolated", "integral"] = Field("none", description="Flares at the column tops")
    flare_gap: Length | None = Field(None, description="Gap between an isolated flare and the soffit")
    wall_shear_strength: Force | None = Field(None, description="Nominal shear strength of a wall across the bridge")
    pin_shear: Force | None = Field(None, description="Greatest shear that a wall's pinned end can pass on")

    @property
    def jointed(self) -> bool:
        """Whether the deck has a joint over it."""
        return len(self.bearings) == 2 and self.link_slab is None

    @property
    def line_names(self) -> list[str]:
        """Of its lines of bearings."""
        sides = ["back", "ahead"] if len(self.bearings) == 2 else ["bearings" for _ in self.bearings]
        return [f"{self.name} {side}" for side in sides]

    @property
    def section_names(self) -> tuple[str, ...]:
        """Of each column."""
        return each(self.section, self.columns or 1) if self.section else ()

    @property
    def offsets(self) -> tuple[float, ...]:
        """Of each column from the middle of the bent."""
        places = [0.0, *accumulate(each(self.spacing or 0.0, (self.columns or 1) - 1))]
        return tuple(place - places[-1] / 2 for place in places)

    @model_validator(mode="after")
    def _lists_suit_the_columns(self) -> Self:
        count = self.columns or 0
        for key, wanted, each_of in (("section", count, "column"), ("spacing", max(count - 1, 0), "bay")):
            values = getattr(self, key)
            if isinstance(values, tuple) and len(values) != wanted:
                cause = f"there are {len(values)} values for {wanted} {each_of}s"
                raise invalid(cause, f"give one value, or one for each {each_of}", key)
        if self.tie_beams and count < 2:
            raise invalid("a tie beam needs two columns or more", "remove it", "tie_beams")
        if self.link_slab and len(self.bearings) != 2:
            raise invalid("a link slab crosses a joint", "give the bent two lines of bearings", "link_slab")
        if self.pin and "pinned" not in (self.base, self.top):
            raise invalid("only a pinned end has a key", "write 'base: pinned', or remove it", "pin")
        return self

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        for key in ("columns", "section", "base", "top"):
            if self.pier and getattr(self, key):
                raise invalid("a pier given by its stiffness does not use this key", "remove it", key)
            if not self.pier and not getattr(self, key):
                raise invalid("this key is required", f"add '{key}:' with its value", key)
        if isinstance(self.height, tuple) and len(self.height) != self.columns:
            cause = f"there are {len(self.height)} heights for {self.columns or 'no'} columns"
            raise invalid(cause, "give one height, or one for each column", "height")
        if self.foundation and self.foundation.shaft and self.foundation.shaft.type == "I" and self.base == "pinned":
            raise invalid("a column runs on into its Type I shaft", "write 'base: fixed'", "base")
        if self.flare_gap and self.flare != "isolated":
            raise invalid("only an isolated flare has a gap", "add 'flare: isolated', or remove it", "flare_gap")
        has_flexible_base = self.foundation and (self.foundation.springs or self.foundation.shaft)
        if self.pier and (not self.bearings or has_flexible_base):
            remedy = "give it 'bearings', and count its foundation in its stiffness"
            raise invalid("a pier given by its stiffness carries bearings, and has no springs", remedy, "pier")
        if self.columns is None:
            return self
        if self.columns > MAX_COLUMNS:
            raise invalid(f"this is over the limit of {MAX_COLUMNS} columns", "check the number", "columns")
        if self.columns > 1 and self.spacing is None:
            raise invalid(f"a bent of {self.columns} columns needs their spacing", "add 'spacing:'", "spacing")
        return self
