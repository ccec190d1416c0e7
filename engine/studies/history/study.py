"""A response history from end to end: the model and its variants, the records, and what is found."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from pierwise.engine.analysis.errors import AnalysisError, Mechanism
from pierwise.engine.analysis.nonlinear.suite import MOST_STEP_CHANGE, Model, Shaken
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.bridge.histories import HistoryStudy
from pierwise.engine.language import tr
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result.history import Excess, History, Peaks, Quantity, RecordResult, Stop, UnderModel
from pierwise.engine.result.result import Result
from pierwise.engine.safeguards.contradictions import Contradictions
from pierwise.engine.safeguards.unconfirmed import UNCONFIRMED
from pierwise.engine.safeguards.unread import unread_keys, unread_warning
from pierwise.engine.studies.abutments import ROLLER, under_each_model
from pierwise.engine.studies.history.figures import figures_of
from pierwise.engine.studies.history.model import demanded, parts_of, scope_of
from pierwise.engine.studies.history.running import Run, shake_all
from pierwise.engine.studies.history.suite import Suite, suite_of
from pierwise.rules.problems import InputError
from pierwise.rules.rule import Text

# A key or a restrainer never carries more than its strength, so a peak this near a capacity has reached it.
_REACHED = 0.999
_NONLINEAR_KEYS = re.compile(r"\.(seat|gap|key_gap|restrainer_slack|restrainer_stiffness|isolators\.\w+)$")


def _run(at: Scope, bridge: Bridge, study: HistoryStudy, suite: Suite) -> Run:
    parts = demanded(at, bridge, partial(parts_of, at, study))
    try:
        model = Model(parts)
    except AnalysisError as error:
        remedy = "give 'modelling' fewer elements, or study one frame of the bridge"
        raise InputError(bridge._document.problem(("history",), str(error), remedy)) from None
    except Mechanism as mechanism:
        cause = (
            f"the bridge cannot stand under its own weight, with P-Δ: it gives way at {mechanism.part or 'the deck'}"
        )
        raise InputError(bridge._document.problem(("history",), cause, "check the bearings and the columns")) from None
    return Run(model, model.first_step(suite.motions, study.time_step))


def _records(suite: Suite, shaken: Shaken) -> tuple[RecordResult, ...]:
    records = []
    for name, scale, response in zip(suite.names, suite.scales, shaken.responses, strict=True):
        peaks = {measured.name: peak for measured, peak in response.peaks.items()}
        stopped = response.stopped
        records.append(
            RecordResult(
                name=name,
                status=stopped.ending if stopped else "completed",
                scale=scale,
                time_step=response.step,
                energy_error=response.energy_error,
                step_change=response.step_change,
                peaks={} if stopped else peaks,
                stopped=Stop(time=stopped.time, place=stopped.place, peaks_so_far=peaks) if stopped else None,
            )
        )
    return tuple(records)


def _quantities(shaken: Shaken) -> dict[str, Quantity]:
    moving = (measured for measured in shaken.gauges if measured.quantity == "displacement")
    gauges = shaken.gauges | {measured._replace(quantity="residual"): ("m", None) for measured in moving}
    return {
        measured.name: Quantity.model_validate(
            {
                "element": measured.element,
                "direction": measured.direction,
                "kind": measured.quantity,
                "unit": unit,
                "capacity": capacity,
            }
        )
        for measured, (unit, capacity) in gauges.items()
    }


def _exceeded(quantities: dict[str, Quantity], records: tuple[RecordResult, ...]) -> Iterator[Excess]:
    for name, quantity in quantities.items():
        if quantity.capacity is None:
            continue
        limit = _REACHED * quantity.capacity
        if peaks := {record.name: record.reached[name] for record in records if record.reached[name] > limit}:
            yield Excess(quantity=name, peak=max(peaks.values()), records=tuple(peaks))


def _over(records: tuple[RecordResult, ...], combine: Callable[[list[float]], float]) -> Peaks | None:
    if any(record.stopped for record in records):
        return None
    return {name: combine([record.peaks[name] for record in records]) for name in records[0].peaks}


def _if_reversed(quantities: dict[str, Quantity], records: tuple[RecordResult, ...]) -> Iterator[Text]:
    """A pulse opens one end more than the other, and a fault does not say which."""
    seats = {name: quantity for name, quantity in quantities.items() if quantity.kind == "seat"}
    used = max((record.peaks.get(name, 0) for record in records for name in seats), default=0)
    if short := [seat.element for seat in seats.values() if seat.capacity is not None and seat.capacity < used]:
        yield tr(
            "The seat at {places} is shorter than what is used at another support. "
            "Add the records again with 'reversed: true'.",
            places=", ".join(short),
        )


def _unused(unread: tuple[str, ...]) -> Iterator[Text]:
    """Most keys are for the code checks alone. These describe what a history is about."""
    if keys := [key for key in unread if _NONLINEAR_KEYS.search(key)]:
        yield tr("The response history does not use these keys: {keys}.", keys=", ".join(keys))


def _warnings(at: Scope, bridge: Bridge, records: tuple[RecordResult, ...]) -> Iterator[Text]:
    for record in (record for record in records if (record.step_change or 0) > MOST_STEP_CHANGE):
        yield tr(
            "Under {record} the pounding is chaotic: halving the step changes a peak displacement by {share} %. "
            "The greater of each peak is given, and the true one may be greater still.",
            record=record.name,
            share=round(100 * (record.step_change or 0)),
        )
    yield from (note.text for note in list(at.ledger.trace.notes) if note.kind == "warning")
    if bridge.history and bridge.history.columns == "elastic" and bridge.bents:
        yield tr("The columns stay elastic, so nothing here shows whether they would.")
    if bridge.unconfirmed:
        yield UNCONFIRMED
    if bridge.demands:
        yield tr("The response history is of Pierwise's own model. It does not use the given demands.")
    if Contradictions(at.ledger).notes:
        yield tr("The file contradicts itself, so the model may be wrong. `pierwise check` names the keys.")


def study_history(
    bridge: Bridge,
    abutment_study: bool = False,
    jobs: int = 1,
    progress: Callable[[float], object] = lambda share: None,
) -> History:
    if (study := bridge.history) is None:
        remedy = "add 'history:' with its 'records:', as in examples/near-fault.yaml"
        raise InputError(
            bridge._document.problem(("history",), "the file names no records for a response history", remedy)
        )
    at = scope_of(bridge, study)
    suite = demanded(at, bridge, partial(suite_of, at, study))
    as_given = _run(at, bridge, study, suite)
    variants = {}
    left_out = {}
    for name, variant in under_each_model(bridge, ROLLER) if abutment_study else ():
        try:
            variants[name] = _run(scope_of(variant, study), variant, study, suite)
        except InputError as error:
            left_out[name] = tuple(
                problem.key if problem.remedy == "add it" else problem.cause for problem in error.problems
            )
    shaken, *variants_shaken = shake_all([as_given, *variants.values()], suite.motions, jobs, progress)
    records = _records(suite, shaken)
    quantities = _quantities(shaken)
    scaling = study.scale_to_spectrum
    unread = tuple(unread_keys(bridge, at.ledger, in_a_history=True))
    return History(
        name=bridge.name,
        records=records,
        mean=_over(records, lambda peaks: sum(peaks) / len(peaks)),
        envelope=_over(records, max),
        exceeded=tuple(_exceeded(quantities, records)),
        quantities=quantities,
        columns=study.columns,
        p_delta=study.p_delta,
        on_soil=any(pier.dashpots for pier in as_given.model.assembly.parts.piers.values()),
        damping=study.damping,
        scaled_over=(scaling.shortest, scaling.longest) if scaling else None,
        warnings=(
            *_warnings(at, bridge, records),
            *_unused(unread),
            *(() if any(shaking.reversed for shaking in study.records) else _if_reversed(quantities, records)),
        ),
        files=at.ledger.inputs.hashes,
        unread=unread,
        figures=(*suite.figures, *figures_of(shaken, suite.names)),
        abutment_models=tuple(
            UnderModel(model=name, records=_records(suite, variant_shaken))
            for name, variant_shaken in zip(variants, variants_shaken, strict=True)
        ),
        models_left_out=left_out,
    )


def with_history(result: Result, history: History) -> Result:
    """A key that the history read is unread no longer."""
    unread = [key for key in result.unread if key in history.unread]
    outdated = list(unread_warning(list(result.unread)))
    notes = (*(note for note in result.notes if note not in outdated), *unread_warning(unread))
    return result.model_copy(
        update={"history": history, "files": result.files | history.files, "unread": tuple(unread), "notes": notes}
    )
