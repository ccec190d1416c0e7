"""Intermediate supports."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from pierwise.engine.inputs.measures import (
    MAX_COLUMNS,
    Count,
    Force,
    Length,
    Name,
    OneOrMany,
    RotationalStiffness,
    Skew,
    Stiffness,
)
from pierwise.engine.inputs.supports import BearingLine
from pierwise.rules.validation import Model, invalid


class Cap(Model):
    depth: Length | None = Field(None, description="Overall depth. Under bearings it adds to the height of the pier")
    weight: Force = Field(0.0, description="Weight of the cap, if deck.weight leaves it out")


class Springs(Model):
    """Foundation springs under each column. A direction that is left out is rigid."""

    longitudinal: Stiffness | None = Field(None, description="Sliding along the bridge")
    transverse: Stiffness | None = Field(None, description="Sliding across the bridge")
    vertical: Stiffness | None = Field(None, description="Settlement")
    rocking_longitudinal: RotationalStiffness | None = Field(None, description="Rocking in sway along the bridge")
    rocking_transverse: RotationalStiffness | None = Field(None, description="Rocking in sway across the bridge")


class Foundation(Model):
    springs: Springs | None = Field(None, description="Flexibility under each column; rigid if left out")


class Bent(Model):
    name: Name = Field(description="Name on the drawings")
    height: Length = Field(description="Clear height of the columns")
    columns: Count = Field(description="Number of columns")
    spacing: Length | None = Field(None, description="Distance between the columns, centre to centre")
    section: Name = Field(description="Name of the columns' section")
    base: Literal["fixed", "pinned"] = Field(description="Joint of the columns with the foundation")
    top: Literal["fixed", "pinned"] = Field(description="Joint of the columns with the cap")
    skew: Skew = Field(0.0, description="Turn of the bent from square, anticlockwise in plan")
    bearings: Annotated[tuple[BearingLine, ...], OneOrMany] = Field(
        (),
        max_length=2,
        description="None: the deck is monolithic with the cap. One line: it runs on over bearings. "
        "Two lines: it has a joint here, and they carry the spans before and after it",
    )
    cap: Cap | None = Field(None, description="The cap beam")
    foundation: Foundation | None = Field(None, description="The foundation")

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        if self.columns > MAX_COLUMNS:
            raise invalid(f"this is over the limit of {MAX_COLUMNS} columns", "check the number", "columns")
        if self.columns > 1 and self.spacing is None:
            raise invalid(f"a bent of {self.columns} columns needs their spacing", "add 'spacing:'", "spacing")
        return self
