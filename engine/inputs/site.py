"""The site, as each code describes it."""

from typing import Annotated, Literal

from pydantic import Field

from pierwise.engine.inputs.measures import Acceleration, OneOrMany
from pierwise.engine.inputs.spectra import Spectrum
from pierwise.rules.validation import Model


class Bhrc170Site(Model):
    zone: Literal[1, 2, 3] | None = Field(None, description="Relative hazard: 1 high, 2 moderate, 3 low")
    ground: Annotated[tuple[Literal["I", "II", "III", "IV"], ...], OneOrMany] | None = Field(
        None, min_length=1, description="Ground type of Table 1, or a list of those in doubt"
    )
    importance: Literal["high", "medium", "low"] | None = Field(None, description="Importance group")
    method: Literal["static", "modal"] | None = Field(None, description="Method of analysis")


class Sdc12Site(Model):
    peak_rock_acceleration: Acceleration | None = Field(None, description="Peak rock acceleration")
    spectrum: Spectrum | None = Field(
        None, description="Design spectrum, 5 % damped: pairs of period (s), acceleration (g)"
    )


class Site(Model):
    bhrc170: Bhrc170Site = Field(Bhrc170Site(), description="For BHRC Publication 170")
    sdc12: Sdc12Site = Field(Sdc12Site(), description="For Caltrans SDC 1.2")
