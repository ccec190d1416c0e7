"""The result of a nonlinear response history, in SI. It changes no verdict."""

from typing import Literal

from pydantic import Field

from pierwise.engine.bridge.decisions import Direction
from pierwise.engine.result.figures import Figure
from pierwise.rules.rule import Text
from pierwise.rules.validation import Model

Status = Literal["completed", "unseated", "collapsed", "not_converged"]
Peaks = dict[str, float]


class Quantity(Model):
    """What a peak is of. Its name is its element, its direction and its kind, between dots."""

    element: str
    direction: Direction | None
    kind: str
    unit: str
    capacity: float | None = None


class Stop(Model):
    """When and where a run ended. The response went on from `peaks_so_far`, by an amount that is not known."""

    time: float
    place: str
    peaks_so_far: Peaks


class RecordResult(Model):
    """`peaks` is empty unless it completed. `energy_error` is a fraction of the energy that the ground supplied.

    `step_change` is the fraction by which a peak displacement changed when the step was last halved, if it was.
    """

    name: str
    status: Status
    scale: float
    time_step: float
    energy_error: float
    step_change: float | None
    peaks: Peaks
    stopped: Stop | None = None

    @property
    def reached(self) -> Peaks:
        return self.stopped.peaks_so_far if self.stopped else self.peaks


class Excess(Model):
    """A capacity that was reached, and its greatest peak."""

    quantity: str
    peak: float
    records: tuple[str, ...]


class UnderModel(Model):
    """The suite with another model of both abutments. The first is the roller."""

    model: str
    records: tuple[RecordResult, ...]


class History(Model):
    """`mean` and `envelope` are None if any record did not complete, as they would then be too small."""

    format: Literal[1] = 1
    name: str
    records: tuple[RecordResult, ...]
    mean: Peaks | None
    envelope: Peaks | None
    exceeded: tuple[Excess, ...]
    quantities: dict[str, Quantity]
    columns: Literal["yielding", "elastic"]
    p_delta: bool
    # Whether any footing has springs and dashpots from its soil.
    on_soil: bool = False
    damping: float
    # The range of periods over which the records were scaled.
    scaled_over: tuple[float, float] | None
    # What the model leaves out for want of a key, and other cautions.
    warnings: tuple[Text, ...]
    files: dict[str, str]
    figures: tuple[Figure, ...]
    # The keys of the file that it did not read.
    unread: tuple[str, ...] = Field((), exclude=True)
    abutment_models: tuple[UnderModel, ...] = ()
    # Why each other model of the abutments could not be run.
    models_left_out: dict[str, tuple[str, ...]] = {}

    @property
    def seats_known(self) -> bool:
        return all(quantity.capacity is not None for quantity in self.quantities.values() if quantity.kind == "seat")

    @property
    def exit_status(self) -> int:
        """1 for unseating, collapse or a capacity that was reached; otherwise 3 if that is not known."""
        statuses = {record.status for record in self.records}
        if self.exceeded or statuses & {"unseated", "collapsed"}:
            return 1
        return 3 if "not_converged" in statuses or not self.seats_known else 0

    def to_json(self) -> str:
        return self.model_dump_json(indent=1) + "\n"
