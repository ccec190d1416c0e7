"""The site, as each code describes it."""

from typing import Annotated, Any, Literal

from pydantic import Field, GetJsonSchemaHandler, model_validator

from pierwise.engine.bridge.measures import (
    Acceleration,
    Count,
    Damping,
    Distance,
    Duration,
    Factor,
    Fraction,
    Name,
    OneOrMany,
    Stress,
    Velocity,
)
from pierwise.engine.bridge.spectra import Spectrum
from pierwise.rules.validation import Model


class RecordFile(Model):
    """An accelerogram. Its path alone will do, where the file says all the rest."""

    file: Name = Field(description="Path from the bridge file's folder")
    component: Name | None = Field(None, description="L or T in a V1 file; 1, 2 or 3 among columns of acceleration")
    unit: Literal["g", "m/s^2", "cm/s^2", "in/s^2", "ft/s^2"] | None = Field(None, description="If the file has none")
    time_step: Duration | None = Field(None, description="If the file has none")
    scale: Factor = Field(1.0, description="Factor on this record, after any other scaling")

    @model_validator(mode="before")
    @classmethod
    def _from_path(cls, raw: Any) -> Any:
        return {"file": raw} if isinstance(raw, str) else raw

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        handler.resolve_ref_schema(found := handler(schema))["type"] = ["object", "string"]
        return found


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
    phi_shear: Fraction = Field(0.75, description="Resistance factor for shear")
    concrete_stress: Fraction = Field(0.4, description="Allowable stress of concrete over f'c, before the increase")
    steel_stress: Fraction = Field(0.4, description="Allowable stress of steel over fy, before the increase")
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
    design: Design = Field(Design(), description="Factors of the design code in use")
    records: Records = Field(Records(), description="Accelerograms for the time-history method")
    record_scaling: Literal["as_recorded", "design_peak"] = Field(
        "as_recorded", description="Whether each record's peak is scaled to A I g"
    )
    reduce_history_by_R: bool = Field(False, description="Whether time-history forces are divided by R")
    damping: Damping = Field(0.05, description="Damping ratio of every mode in a time history")


class Soil(Model):
    blows_upper: Count | None = Field(None, description="Standard penetration N in the top 10 ft")
    blows_lower: Count | None = Field(None, description="Standard penetration N from 10 to 30 ft")
    shear_strength: Stress | None = Field(None, description="Undrained shear strength")
    wave_velocity: Velocity | None = Field(None, description="Shear-wave velocity")
    depth: Distance | None = Field(None, description="Depth of soil over rock")
    hazard: Literal["none", "liquefaction", "lateral_spreading", "scour"] | None = Field(
        None, description="What the soil is prone to"
    )


class Sdc12Site(Model):
    peak_rock_acceleration: Acceleration | None = Field(None, description="Peak rock acceleration")
    spectrum: Spectrum | None = Field(
        None, description="Design spectrum, 5 % damped: pairs of period (s) and acceleration (g), a file, or a shape"
    )
    curve: Literal["final", "site_specific", "preliminary"] = Field(
        "final", description="A preliminary spectrum is raised near a fault and on deep soil"
    )
    fault_distance: Distance | None = Field(None, description="Distance to the nearest active fault")
    magnitude: Factor | None = Field(None, description="Moment magnitude of the maximum credible earthquake")
    soil: Soil = Field(Soil(), description="The soil around the foundations")
    method: Literal["eda", "esa"] = Field("eda", description="Elastic dynamic analysis, or equivalent static analysis")
    combination: Literal["orthogonal", "rotated"] = Field(
        "orthogonal", description="100 % with 30 %; or the ground motion at its worst angle"
    )
    damping: Damping | None = Field(None, description="Damping ratio, if above 5 %")


class AashtoSite(Model):
    acceleration: Acceleration | None = Field(None, description="Acceleration coefficient, A")
    soil_factor: Factor | None = Field(None, description="Site coefficient, S")


class Site(Model):
    bhrc170: Bhrc170Site = Field(Bhrc170Site(), description="For BHRC Publication 170")
    sdc12: Sdc12Site = Field(Sdc12Site(), description="For Caltrans SDC 1.2")
    aashto: AashtoSite = Field(AashtoSite(), description="For an independent check with AASHTO's Cs")
