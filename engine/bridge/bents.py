"""Intermediate supports."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from pierwise.engine.bridge.details import Cap, Superstructure, TopJoint
from pierwise.engine.bridge.foundations import Foundation
from pierwise.engine.bridge.measures import (
    MAX_COLUMNS,
    Count,
    Distance,
    Force,
    Length,
    Lengths,
    Name,
    OneOrMany,
    Skew,
    Stiffness,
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
    spacing: Length | None = Field(None, description="Distance between the columns, centre to centre")
    section: Name | None = Field(None, description="Name of the columns' section")
    base: Literal["fixed", "pinned"] | None = Field(None, description="Joint of the columns with the foundation")
    top: Literal["fixed", "pinned"] | None = Field(None, description="Joint of the columns with the cap")
    pier: GivenPier | None = Field(None, description="In place of columns: a pier given by stiffness and strength")
    top_joint: TopJoint | None = Field(None, description="Strength and steel of the joint of each column with the cap")
    wind: Wind | None = Field(None, description="Wind forces, to set against the earthquake's")
    skew: Skew = Field(0.0, description="Turn of the bent from square, anticlockwise in plan")
    bearings: Annotated[tuple[BearingLine, ...], OneOrMany] = Field(
        (),
        max_length=2,
        description="None: the deck is monolithic with the cap. One line: it runs on over bearings. "
        "Two lines: it has a joint here, and they carry the spans before and after it",
    )
    cap: Cap | None = Field(None, description="The cap beam")
    foundation: Foundation | None = Field(None, description="The foundation")
    superstructure: Superstructure | None = Field(None, description="Strength of a monolithic deck beside this bent")
    anchorage: Length | None = Field(None, description="Length of the column bars inside the cap")
    no_splice_length: Distance | None = Field(None, description="Length at each hinge with no splice of bar or spiral")
    flare: Literal["none", "isolated", "integral"] = Field("none", description="Flares at the column tops")
    flare_gap: Length | None = Field(None, description="Gap between an isolated flare and the soffit")
    wall_shear_strength: Force | None = Field(None, description="Nominal shear strength of a wall across the bridge")
    pin_shear: Force | None = Field(None, description="Greatest shear that a wall's pinned end can pass on")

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
        if self.pier and (
            not self.bearings or (self.foundation and (self.foundation.springs or self.foundation.shaft))
        ):
            remedy = "give it 'bearings', and count its foundation in its stiffness"
            raise invalid("a pier given by its stiffness carries bearings, and has no springs", remedy, "pier")
        if self.columns is None:
            return self
        if self.columns > MAX_COLUMNS:
            raise invalid(f"this is over the limit of {MAX_COLUMNS} columns", "check the number", "columns")
        if self.columns > 1 and self.spacing is None:
            raise invalid(f"a bent of {self.columns} columns needs their spacing", "add 'spacing:'", "spacing")
        return self
