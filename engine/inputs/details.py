"""The cap beams and flat slabs that Appendix 2 of BHRC 170 details."""

from pydantic import Field

from pierwise.engine.inputs.measures import Area, Bar, Distance, Force, Length, Moment
from pierwise.rules.validation import Model


class Sheared(Model):
    """The spine model has a rigid cap and no slab, so these forces come from the engineer."""

    dead_shear: Force | None = Field(None, description="Shear from vertical load")
    earthquake_shear: Force | None = Field(None, description="Shear from the earthquake")
    shear_strength: Force | None = Field(None, description="Design resistance to shear")


class Cap(Sheared):
    depth: Length | None = Field(None, description="Overall depth. Under bearings it adds to the height of the pier")
    weight: Force = Field(0.0, description="Weight of the cap, if deck.weight leaves it out")
    width: Length | None = Field(None, description="Width, along the bridge")
    effective_depth: Length | None = Field(None, description="Depth to the tension steel")
    eccentricity: Distance | None = Field(None, description="Offset of its axis from the columns'")
    dead_moment: Moment | None = Field(None, description="Greatest moment from dead load")
    moment_strength: Moment | None = Field(None, description="Design resistance to moment, the lesser of both senses")
    top_steel: Area | None = Field(None, description="Greatest top steel at a support")
    bottom_steel: Area | None = Field(None, description="Bottom steel at that support")
    least_top_steel: Area | None = Field(None, description="Least top steel in any section")
    least_bottom_steel: Area | None = Field(None, description="Least bottom steel in any section")
    bar_size: Bar | None = Field(None, description="Smallest longitudinal bar")
    tie_size: Bar | None = Field(None, description="Size of the ties")
    tie_spacing: Length | None = Field(None, description="Spacing of the ties at the beam ends")
    tie_spacing_middle: Length | None = Field(None, description="Spacing of the ties elsewhere")
    end_length: Length | None = Field(None, description="Length at each end over which tie_spacing holds")
    first_tie: Distance | None = Field(None, description="Distance of the first tie from the column face")
    column_tie_spacing: Length | None = Field(None, description="Spacing of the column's ties inside the cap or deck")


class FlatSlab(Sheared):
    """The steel of a slab deck that rests directly on columns, at its worst column."""

    transfer_steel: Area | None = Field(None, description="Steel needed to pass moment to the column")
    transfer_steel_in_strip: Area | None = Field(None, description="How much of it lies in the column strip")
    strip_steel: Area | None = Field(None, description="All the steel needed in the column strip")
    steel_near_column: Area | None = Field(None, description="Steel within 1.5 slab depths either side of the column")
    top_steel: Area | None = Field(None, description="Top steel of the column strip at the support")
    continuous_top_steel: Area | None = Field(None, description="Top steel that runs the whole column strip")
    continuous_bottom_steel: Area | None = Field(None, description="Bottom steel that runs the whole column strip")
    midspan_steel: Area | None = Field(None, description="Bottom steel of all strips at midspan")
    anchored_steel: Area | None = Field(None, description="How much of it runs to the supports and is anchored")
