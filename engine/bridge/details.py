"""Joints, cap beams, and the deck where it meets a pier."""

from pydantic import Field

from pierwise.engine.bridge.measures import Area, Bar, Distance, Force, Length, Moment, Name, SignedMoment, Stress
from pierwise.rules.validation import Model


class Strength(Model):
    """Design resistances of a joint or a foundation, for each column, under its governing axial force."""

    shear_strength: Force | None = Field(None, description="Design resistance to one column's shear")
    moment_strength: Moment | None = Field(None, description="Design resistance to one column's moment")


class TopJoint(Strength):
    stirrups: Area | None = Field(None, description="Vertical stirrups on each side of a column")
    ties: Area | None = Field(None, description="Horizontal ties around those stirrups")
    side_steel: Area | None = Field(None, description="Bars along the side faces of the cap")
    j_dowels: Area | None = Field(None, description="J-dowels around the top deck bars")


class Superstructure(Model):
    """A monolithic deck beside a bent. Give a `section`, or the two strengths and their `width`."""

    section: Name | None = Field(None, description="Name of a beam section: all the deck that resists the columns")
    width: Length | None = Field(None, description="Width of deck counted in the two strengths")
    sagging_strength: Moment | None = Field(None, description="Expected nominal moment, Mne, in sagging")
    hogging_strength: Moment | None = Field(None, description="Expected nominal moment, Mne, in hogging")
    secondary_back: SignedMoment | None = Field(
        None, description="Secondary prestress moment of the whole deck before the bent; sagging is positive"
    )
    secondary_ahead: SignedMoment | None = Field(
        None, description="Secondary prestress moment of the whole deck after the bent; sagging is positive"
    )
    shear_strength: Force | None = Field(None, description="Design resistance of the whole deck to shear")
    friction_strength: Force | None = Field(None, description="Shear friction of the girders' side bars at the cap")
    side_bar_length: Length | None = Field(None, description="Length of those side bars beyond the face of the cap")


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
    section: Name | None = Field(None, description="Name of a beam section, whose Mne replaces moment_strength")
    concrete_strength: Stress | None = Field(None, description="Specified strength of its concrete")
    prestress: Force = Field(0.0, description="Axial compression in the joint from prestress")
    knee_joints: bool | None = Field(None, description="Whether it stops too near an outer column to develop its bars")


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
