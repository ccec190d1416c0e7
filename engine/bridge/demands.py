"""Demands from the engineer's own analysis: where they stand in exported tables, or the numbers themselves."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from pierwise.engine.bridge.code_keys import Code
from pierwise.engine.bridge.measures import (
    MAX_COLUMNS,
    Distance,
    Duration,
    Factor,
    Force,
    Measure,
    Moment,
    Name,
    OneOrMany,
)
from pierwise.rules.units import ANGLE
from pierwise.rules.validation import Model, invalid

Names = Annotated[tuple[Name, ...], OneOrMany, Field(max_length=100)]
Angles = tuple[Annotated[float, Measure(ANGLE, "any")], ...]


class Cases(Model):
    dead: Names = Field((), description="Load cases that add up to the dead load")
    longitudinal: Names = Field((), description="Earthquake along the bridge; of several, the envelope")
    transverse: Names = Field((), description="Earthquake across the bridge; of several, the envelope")
    modal: Name | None = Field(None, description="The modal case, if the table has several")


class Typed(Model):
    """Magnitudes. For a bent, in its worst column; for a line of bearings, in all of it."""

    displacement: Distance | None = Field(None, description="Displacement of the deck")
    axial: Force | None = Field(None, description="Axial force at the base, or vertical reaction")
    shear: Force | None = Field(None, description="Shear")
    moment: Moment | None = Field(None, description="Moment at the base")
    top_moment: Moment | None = Field(None, description="Moment at the top; as at the base if left out")

    @model_validator(mode="after")
    def _has_all_forces_or_none(self) -> Self:
        for key in ("axial", "shear", "moment"):
            if getattr(self, key) is None and self.model_fields_set - {"displacement"}:
                raise invalid("axial, shear and moment go together", f"add '{key}:', even if it is zero", key)
        return self


class Place(Model):
    joints: Annotated[tuple[Name, ...], OneOrMany, Field(max_length=2)] = Field(
        (), description="Joint of the deck here; at a deck joint, one for each side"
    )
    frames: tuple[Names, ...] = Field(
        (), max_length=MAX_COLUMNS, description="The frame of each column; or its frames, from the base up"
    )
    axis_2: Literal["longitudinal", "transverse"] | None = Field(None, description="Where the frames' axis 2 points")
    reactions: Names = Field((), description="Restrained joints: one under each column, or all of an abutment")
    frames_drawn: Literal["up", "down"] | None = Field(
        None, description="Which way the frames are drawn, if their forces do not show it"
    )
    joint_axes: Angles = Field((), description="Local axes of the joints: their angles about Z, Y' and X''")
    reaction_axes: Angles = Field((), description="Local axes of the restrained joints, in the same way")
    dead: Typed | None = Field(None, description="Typed forces from dead load")
    longitudinal: Typed | None = Field(None, description="Typed demands of the earthquake along the bridge")
    transverse: Typed | None = Field(None, description="Typed demands of the earthquake across the bridge")

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        for key in ("joint_axes", "reaction_axes"):
            if len(getattr(self, key)) not in (0, 3):
                raise invalid(
                    "local axes take three angles", "write [90 deg, -90 deg, 0 deg], as the model has them", key
                )
        if self.frames and not self.axis_2:
            raise invalid("V2 and V3 need the frames' local axes", "add 'axis_2: longitudinal' or transverse", "axis_2")
        if self.frames and (self.reactions or not all(self.frames)):
            raise invalid("each column needs its frames, or else its reaction", "give one of the two", "frames")
        return self


class Periods(Model):
    longitudinal: Duration | None = Field(None, description="Period along the bridge")
    transverse: Duration | None = Field(None, description="Period across the bridge")


class Demands(Model):
    code: Code | None = Field(None, description="The code that they serve, if there are two")
    tables: Names = Field((), description="Exported tables, xlsx or csv, from the bridge file's folder")
    along: Literal["X", "Y"] | None = Field(
        None, description="Global axis that runs from the first abutment to the last"
    )
    cases: Cases = Field(Cases(), description="Names of the load cases")
    reduced_by: Factor | None = Field(None, description="The R that the results are divided by; 1 if they are elastic")
    periods: Periods = Field(Periods(), description="Typed periods")
    at: dict[str, Place] = Field({}, description="By the name of a bent, an abutment, a hinge or a line of bearings")

    @model_validator(mode="after")
    def _can_be_looked_up(self) -> Self:
        for name, place in self.at.items():
            for key in ("tables", "along") if place.joints or place.frames or place.reactions else ():
                if not getattr(self, key):
                    raise invalid(f"the joints and frames of {name} need this key", f"add '{key}:'", key)
        return self
