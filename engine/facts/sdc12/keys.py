"""The keys that Caltrans SDC 1.2 adds to the bridge file."""

from typing import Literal

from pydantic import Field

from pierwise.engine.bridge.measures import Acceleration, Count, Damping, Distance, Factor, Stress, Velocity
from pierwise.engine.bridge.spectra import Spectrum
from pierwise.rules.validation import Model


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


def reduction_fault(reduced_by: float | None) -> tuple[str, str] | None:
    if reduced_by not in (None, 1):
        return "the SDC takes elastic demands", "export them unreduced, and remove this key"
    return None
