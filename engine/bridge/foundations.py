"""What stands under a column."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from pierwise.engine.bridge.details import Strength
from pierwise.engine.bridge.measures import Count, Distance, Force, Length, Name, RotationalStiffness, Stiffness, Within
from pierwise.rules.validation import Model, invalid


class Springs(Model):
    """Foundation springs under each column. A direction that is left out is rigid."""

    longitudinal: Stiffness | None = Field(None, description="Sliding along the bridge")
    transverse: Stiffness | None = Field(None, description="Sliding across the bridge")
    vertical: Stiffness | None = Field(None, description="Settlement")
    rocking_longitudinal: RotationalStiffness | None = Field(None, description="Rocking in sway along the bridge")
    rocking_transverse: RotationalStiffness | None = Field(None, description="Rocking in sway across the bridge")


class Piles(Model):
    """A full grid of piles under each column's footing."""

    rows_longitudinal: Annotated[Count, Within(2)] = Field(description="Rows of piles, counted along the bridge")
    rows_transverse: Annotated[Count, Within(2)] = Field(description="Rows of piles, counted across the bridge")
    spacing_longitudinal: Length = Field(description="Distance between the rows, along the bridge")
    spacing_transverse: Length = Field(description="Distance between the rows, across the bridge")
    compression_strength: Force | None = Field(None, description="Ultimate resistance of a pile to compression")
    tension_strength: Force | None = Field(None, description="Ultimate resistance of a pile to tension")


class Shaft(Model):
    """A pile shaft under each column, as a cantilever fixed at some depth. Depths run from the column's base."""

    type: Literal["I", "II"] = Field(description="I: the hinge forms in the shaft. II: it forms above the shaft")
    depth_to_fixity: Length = Field(description="Depth at which a fixed end gives the stiffness of shaft and soil")
    moment_depth: Distance | None = Field(None, description="Depth of the greatest moment; Type I needs it")
    hinge_length: Length | None = Field(None, description="Analytical length of the hinge in a Type I shaft")
    section: Name | None = Field(None, description="Name of the section of a Type II shaft")
    embedment_short: Length | None = Field(None, description="Length of the column's shorter bars in a Type II shaft")
    embedment_long: Length | None = Field(None, description="Length of the column's longer bars in a Type II shaft")
    cage_spacing: Length | None = Field(None, description="Spacing of the column's hoops inside a Type II shaft")

    @model_validator(mode="after")
    def _suits_its_type(self) -> Self:
        needed = "moment_depth" if self.type == "I" else "section"
        if getattr(self, needed) is None:
            raise invalid(f"a shaft of Type {self.type} needs this key", f"add '{needed}:'", needed)
        if self.type == "I" and self.section:
            raise invalid("a shaft of Type I continues the column's section", "remove it", "section")
        if (self.moment_depth or 0) > 0.99 * self.depth_to_fixity:
            raise invalid("the greatest moment must lie above the depth to fixity", "check both", "moment_depth")
        return self


class Foundation(Strength):
    springs: Springs | None = Field(None, description="Flexibility under each column; rigid if left out")
    piles: Piles | None = Field(None, description="Piles under the footing")
    shaft: Shaft | None = Field(None, description="A pile shaft in place of a footing")
    depth: Length | None = Field(None, description="Thickness of the footing")
    weight: Force | None = Field(None, description="Weight of one footing and the soil on it")
    ultimate_shear: Force | None = Field(None, description="Most probable lateral capacity of a wall's foundation")

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if self.shaft and (self.piles or self.springs):
            raise invalid("a shaft has no piles and no springs", "its depth to fixity stands for the soil", "shaft")
        return self
