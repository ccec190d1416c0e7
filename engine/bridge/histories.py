"""Accelerograms, and the nonlinear response history that a bridge file can ask for."""

from typing import Any, Literal, Self

from pydantic import Field, GetJsonSchemaHandler, model_validator

from pierwise.engine.bridge.measures import Damping, Duration, Factor, Name
from pierwise.rules.validation import Model, invalid

COMPONENTS = ("longitudinal", "transverse", "vertical")


class RecordFile(Model):
    """An accelerogram. Its path alone will do, where the file says all the rest."""

    file: Name = Field(description="Path from the bridge file's folder")
    component: Name | None = Field(None, description="L, T or V in a V1 file; a column's or a channel's number")
    unit: Literal["g", "m/s^2", "cm/s^2", "in/s^2", "ft/s^2"] | None = Field(None, description="If the file has none")
    time_step: Duration | None = Field(None, description="If the file has none")
    scale: Factor = Field(1.0, description="Factor on this record, after any other scaling")

    @model_validator(mode="before")
    @classmethod
    def _from_path(cls, raw: Any) -> Any:
        return {"file": raw} if isinstance(raw, str) else raw

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        reference = handler(schema)
        handler.resolve_ref_schema(reference)["type"] = ["object", "string"]
        return reference


class Shaking(Model):
    """One earthquake, as up to three components that act together."""

    name: Name | None = Field(None, description="What the report calls it")
    longitudinal: RecordFile | None = Field(None, description="Ground motion along the bridge")
    transverse: RecordFile | None = Field(None, description="Ground motion across the bridge")
    vertical: RecordFile | None = Field(None, description="Vertical ground motion")
    scale: Factor = Field(1.0, description="Factor on all its components, after any scaling to the spectrum")
    reversed: bool = Field(False, description="Whether its horizontal components act with the opposite sign")

    @model_validator(mode="after")
    def _is_horizontal(self) -> Self:
        if not (self.longitudinal or self.transverse):
            raise invalid("a record needs a horizontal component", "add 'longitudinal:' or 'transverse:' with its file")
        return self


class PeriodRange(Model):
    shortest: Duration = Field(description="Shortest period at which the records are fitted")
    longest: Duration = Field(description="Longest period at which the records are fitted")

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if not 0.02 <= self.shortest <= self.longest <= 20:
            raise invalid("the periods must rise, between 0.02 s and 20 s", "check both", "longest")
        return self


class HistoryStudy(Model):
    records: tuple[Shaking, ...] = Field(min_length=1, max_length=50, description="The suite of records")
    scale_to_spectrum: PeriodRange | None = Field(
        None, description="Periods over which the records are scaled to the first code's spectrum; unscaled if left out"
    )
    columns: Literal["yielding", "elastic"] = Field("yielding", description="Whether plastic hinges can form")
    p_delta: bool = Field(True, description="Whether the dead load acts on the columns' sway")
    damping: Damping = Field(0.05, description="Damping ratio of every mode")
    time_step: Duration | None = Field(None, description="Step of the analysis, in place of the one Pierwise chooses")

    @model_validator(mode="after")
    def _has_a_usable_step(self) -> Self:
        if not 1e-4 <= (self.time_step or 0.01) <= 0.02:
            raise invalid(
                "the step must be from 0.0001 s to 0.02 s", "leave it out, and Pierwise chooses one", "time_step"
            )
        return self
