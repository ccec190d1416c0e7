"""The keys that BHRC 170 adds to the bridge file."""

from typing import Annotated, Literal

from pydantic import Field

from pierwise.engine.bridge.histories import RecordFile
from pierwise.engine.bridge.measures import (
    Damping,
    Factor,
    Fraction,
    OneOrMany,
    Stress,
)
from pierwise.rules.validation import Model

RecordFiles = Annotated[tuple[RecordFile, ...], OneOrMany, Field(min_length=1, max_length=50)]


class Records(Model):
    tabas: RecordFiles | None = Field(None, description="Tabas 1978, at Tabas")
    naghan: RecordFiles | None = Field(None, description="Naghan 1977, at Naghan")
    manjil: RecordFiles | None = Field(None, description="Manjil 1990, at Abbar")
    others: RecordFiles | None = Field(None, description="Further records for the envelope")


class Design(Model):
    """What BHRC 170 leaves to the design code in use. The default load factors are those of Publication 389."""

    method: Literal["strength", "allowable_stress"] = Field("strength", description="Method of design")
    dead_factor: Factor = Field(1.25, description="Load factor on dead load")
    least_dead_factor: Fraction = Field(0.9, description="Load factor on dead load where it helps")
    earthquake_factor: Factor = Field(1.25, description="Load factor on the earthquake")
    phi_flexure: Fraction = Field(0.7, description="Resistance factor for axial force with bending")
    phi_beam: Fraction = Field(0.9, description="Resistance factor for bending in caps, footings and walls")
    phi_shear: Fraction = Field(0.75, description="Resistance factor for shear")
    concrete_stress: Fraction = Field(0.4, description="Allowable stress of concrete over f'c, before the increase")
    steel_stress: Fraction = Field(0.4, description="Allowable stress of steel over fy, before the increase")
    soil_loads: Literal["factored", "service"] = Field(
        "factored", description="The loads that the resistances of soil and piles are given for"
    )
    shear_option: Literal["a", "b"] = Field("b", description="Design shear of columns under A2-3")
    plastic_hinge_forces: bool = Field(False, description="Design the top joints for plastic hinges, if that is less")


Road = Literal[
    "freeway", "main_road", "main_railway", "vital_access", "secondary_road_1", "branch_railway", "other_access",
    "secondary_road_2", "rural_road",
]  # fmt: skip


class Bhrc170Site(Model):
    zone: Literal[1, 2, 3] | None = Field(None, description="Relative hazard: 1 high, 2 moderate, 3 low")
    ground: Annotated[tuple[Literal["I", "II", "III", "IV"], ...], OneOrMany] | None = Field(
        None, min_length=1, description="Ground type of Table 1, or a list of those in doubt"
    )
    importance: Literal["high", "medium", "low"] | None = Field(None, description="Importance group")
    method: Literal["static", "pendulum", "modal", "time_history"] | None = Field(
        None, description="Method of analysis"
    )
    road: Road | None = Field(None, description="Class of the road or railway, which gives the importance")
    urban: bool = Field(False, description="Whether it is a city bridge")
    wind_pressure: Stress | None = Field(None, description="Design wind pressure, which gives the wind's shears")
    design: Design = Field(Design(), description="Factors of the design code in use")
    records: Records = Field(Records(), description="Accelerograms for the time-history method")
    record_scaling: Literal["as_recorded", "design_peak"] = Field(
        "as_recorded", description="Whether each record's peak is scaled to A I g"
    )
    reduce_history_by_R: bool = Field(False, description="Whether time-history forces are divided by R")
    damping: Damping = Field(0.05, description="Damping ratio of every mode in a time history")


def reduction_fault(reduced_by: float | None) -> tuple[str, str] | None:
    if reduced_by is None:
        return "BHRC 170 needs to know the R of these results", "write 1 if they are elastic"
    return None
