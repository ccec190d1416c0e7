"""A response history in words and tables, for every format."""

from collections.abc import Iterator
from dataclasses import dataclass

from pierwise.engine.language import tr
from pierwise.engine.result.history import History, Peaks, Quantity, RecordResult
from pierwise.reports.book.choices import choice
from pierwise.reports.book.numbers import UnitSystem, number, quantity
from pierwise.reports.book.phrases import kept_in_order, place
from pierwise.reports.book.words import Language, word

KINDS = {
    "displacement": tr("Displacement of the deck"),
    "residual": tr("Residual displacement"),
    "seat": tr("Seat used"),
    "ductility": tr("Ductility of the columns"),
    "hinge_used": tr("Share of plastic rotation used"),
    "drift": tr("Drift of the columns"),
    "slip": tr("Movement in the bearings"),
    "pad_shear": tr("Shear displacement of the pads"),
    "isolator_travel": tr("Travel of the isolators"),
    "bearing_force": tr("Force in the bearings"),
    "uplift": tr("Uplift of the bearings"),
    "backfill": tr("Force on the backfill"),
    "pounding": tr("Force of pounding"),
    "keys": tr("Force in the shear keys"),
    "restrainers": tr("Force in the restrainers"),
    "base_shear": tr("Shear at the base of a pier"),
    "column_shear": tr("Shear in a column"),
    "column_moment": tr("Moment in a column"),
    "column_axial": tr("Compression in a column"),
}
_TABLES = (
    (tr("Peak and residual displacements"), ("displacement", "residual")),
    (tr("Seats used, against those provided"), ("seat",)),
    (
        tr("Columns, against their capacities"),
        ("ductility", "hinge_used", "drift", "base_shear", "column_shear", "column_moment", "column_axial"),
    ),
    (tr("Bearings"), ("slip", "pad_shear", "isolator_travel", "bearing_force", "uplift")),
    (tr("Backfill, joints, keys and restrainers"), ("backfill", "pounding", "keys", "restrainers")),
)
_COMPARED = ("displacement", "column_axial", "column_moment", "base_shear")
_MOST_FINDINGS = 6
NOT_RUN = tr("The file names records for a response history, which was not run for this report.")
_NOT_JUDGED = tr("Shear in columns, and caps, joints and footings, are left to the code checks.")
LAWS = {
    "backfill": tr(
        "Backfill follows its model's curve in compression once its gap has closed. It unloads at its first stiffness, "
        "and what it gives way adds to the gap. The embankment has no mass, and the wall no friction."
    ),
    "pounding": tr(
        "A joint pounds at each edge of the deck, with the axial stiffness of a span and the damping that gives "
        "rigid bodies a restitution of 0.65. Impact crushes nothing."
    ),
    "pad_shear": tr(
        "Pads shear, and slide in any direction once their force reaches the friction under the dead load. "
        "Friction does not change with speed or with the vertical force."
    ),
    "isolator_travel": tr(
        "Isolators are bilinear, and yield alike in every direction. They do not heat, harden or lift, "
        "and a pendulum keeps its dead load."
    ),
    "keys": tr("A shear key bears after its gap, and then yields at its strength. A real one breaks soon after."),
    "restrainers": tr("Restrainers pull after their slack, and then yield at their strength. They do not break."),
    "hinge_used": tr(
        "Columns are cracked, and hinge at their fixed ends at the plastic moment of their own curve under dead load. "
        "Hinges keep their strength and stiffness. Failure in shear, and of caps, joints and footings, is not modelled."
    ),
}


def label(measured: Quantity, lang: Language) -> str:
    return f"{KINDS[measured.kind](lang)}{word('comma', lang)}{place(measured.element, measured.direction, lang)}"


def _ending(record: RecordResult, lang: Language) -> str:
    assert record.stopped
    names = {
        "record": record.name,
        "place": place(record.stopped.place, None, lang),
        "time": number(record.stopped.time),
    }
    if record.status == "unseated":
        return tr("Under {record}, the deck leaves its seat at {place}, after {time} s.", **names)(lang)
    if record.status == "collapsed":
        return tr("Under {record}, {place} collapses, after {time} s.", **names)(lang)
    return tr("Under {record}, the analysis finds no answer at {place}, after {time} s.", **names)(lang)


def findings(history: History, lang: Language, units: UnitSystem) -> Iterator[str]:
    """Each record that ended early, and then each capacity that was reached."""
    yield from (_ending(record, lang) for record in history.records if record.stopped)
    for excess in history.exceeded:
        measured = history.quantities[excess.quantity]
        yield tr(
            "{what}: {peak} against a capacity of {capacity}, under {records}.",
            what=label(measured, lang),
            peak=kept_in_order(quantity(excess.peak, measured.unit, units), lang),
            capacity=kept_in_order(quantity(measured.capacity, measured.unit, units), lang),
            records=word("comma", lang).join(excess.records),
        )(lang)


def all_clear(history: History, lang: Language) -> str:
    """What may be said when there is no finding."""
    if history.seats_known:
        sentence = tr("No record unseats the deck, or reaches a capacity that is modelled.")
    else:
        sentence = tr(
            "No record reaches a capacity that is modelled, but unseating is not judged where no seat is given."
        )
    return f"{sentence(lang)} {_NOT_JUDGED(lang)}"


def on_the_summary(history: History, lang: Language, units: UnitSystem) -> Iterator[str]:
    sentences = list(findings(history, lang, units))
    if sentences:
        yield tr("The response history changes no verdict, but it warns of this:")(lang)
    else:
        yield f"{word('response_history', lang)}: {all_clear(history, lang)}"
    yield from sentences[:_MOST_FINDINGS]
    if len(sentences) > _MOST_FINDINGS:
        yield tr("It has {count} more such findings.", count=len(sentences) - _MOST_FINDINGS)(lang)
    if history.warnings:
        yield tr("The response history has warnings on its own model: {count}.", count=len(history.warnings))(lang)


def method(history: History, lang: Language) -> Iterator[str]:
    yield tr(
        "The bridge's own model is shaken from its dead load, with {damping} % damping in each mode, and alike at "
        "every support. A run ends if the deck leaves a seat, or a column drifts by 15 % of its height.",
        damping=number(100 * history.damping),
    )(lang)
    if history.scaled_over:
        shortest, longest = map(number, history.scaled_over)
        yield tr(
            "Each record is scaled to the spectrum from {shortest} s to {longest} s, and all are raised until their "
            "mean is nowhere under 90 % of it.",
            shortest=shortest,
            longest=longest,
        )(lang)
    if history.on_soil:
        text = tr("Footings stand on linear springs and dashpots, after Gazetas (1991). They neither lift nor slide.")
        yield text(lang)
    yield (tr("P-Δ is included.") if history.p_delta else tr("P-Δ is left out."))(lang)


def laws(history: History, lang: Language) -> list[str]:
    kinds = {measured.kind for measured in history.quantities.values()}
    return [text(lang) for kind, text in LAWS.items() if kind in kinds]


@dataclass(frozen=True)
class Row:
    """`greatest` is over the records. Where one ended early it is a least value, and there is no mean."""

    kind: str
    where: str
    mean: str
    greatest: str
    record: str
    capacity: str
    is_exceeded: bool


def _amount(value: float | None, measured: Quantity, units: UnitSystem) -> str:
    return f"{number(100 * value)} %" if measured.kind == "drift" and value else quantity(value, measured.unit, units)


def _row(history: History, name: str, lang: Language, units: UnitSystem) -> Row:
    measured = history.quantities[name]
    worst = max(history.records, key=lambda record: record.reached.get(name, -1))
    greatest = _amount(worst.reached.get(name), measured, units)
    return Row(
        kind=KINDS[measured.kind](lang),
        where=place(measured.element, measured.direction, lang),
        mean=_amount(history.mean[name] if history.mean else None, measured, units),
        greatest=greatest if history.envelope or name not in worst.reached else f"≥ {greatest}",
        record=worst.name if worst.reached.get(name) else "",
        capacity=quantity(measured.capacity, measured.unit, units),
        is_exceeded=any(excess.quantity == name for excess in history.exceeded),
    )


def _tells(history: History, name: str) -> bool:
    """What stays nil by the way the bridge is held needs no row."""
    measured = history.quantities[name]
    least = 1 if measured.unit == "N" else 1e-6
    is_nil = all(record.reached.get(name, 1) < least for record in history.records)
    return not is_nil or measured.kind in ("seat", "backfill", "pounding", "keys", "restrainers", "hinge_used")


def _telling(history: History, kind: str) -> list[str]:
    """The names of the quantities of this kind that need a row."""
    return [name for name, measured in history.quantities.items() if measured.kind == kind and _tells(history, name)]


def tables(history: History, lang: Language, units: UnitSystem) -> Iterator[tuple[str, list[Row]]]:
    for title, kinds in _TABLES:
        if rows := [_row(history, name, lang, units) for kind in kinds for name in _telling(history, kind)]:
            yield title(lang), rows


def greatest_of_each(history: History, lang: Language, units: UnitSystem) -> Iterator[Row]:
    """Of each kind: the one nearest its capacity, or else the greatest."""

    def severity(name: str) -> tuple[float, float]:
        peak = max(record.reached.get(name, 0) for record in history.records)
        capacity = history.quantities[name].capacity
        return (peak / capacity if capacity else 0.0), peak

    for kind in KINDS:
        if names := _telling(history, kind):
            yield _row(history, max(names, key=severity), lang, units)


@dataclass(frozen=True)
class Comparison:
    """Under one record. Each row is a model, and for each head its peak and its difference from the roller."""

    record: str
    heads: list[str]
    rows: list[tuple[str, list[tuple[str, str]]]]


def comparisons(history: History, lang: Language, units: UnitSystem) -> Iterator[Comparison]:
    """The greatest along the bridge: the displacement at the abutments and at the piers, and the piers' forces."""
    piers = {measured.element for measured in history.quantities.values() if measured.kind == "base_shear"}
    along = {name: measured for name, measured in history.quantities.items() if measured.direction != "transverse"}
    moving = [name for name, measured in along.items() if measured.kind == "displacement"]
    columns = [(tr("Displacement at an abutment")(lang), [moving[0], moving[-1]])]
    for kind in _COMPARED:
        if names := [name for name, measured in along.items() if measured.kind == kind and measured.element in piers]:
            head = tr("Displacement at a pier") if kind == "displacement" else KINDS[kind]
            columns.append((head(lang), names))

    def greatest(peaks: Peaks, names: list[str]) -> float | None:
        return max(peaks[name] for name in names) if peaks else None

    def cells(peaks: Peaks, roller: Peaks) -> Iterator[tuple[str, str]]:
        for _, names in columns:
            peak, on_roller = greatest(peaks, names), greatest(roller, names)
            apart = f"{round(100 * (peak / on_roller - 1)):+} %" if peak and on_roller and peaks is not roller else ""
            yield quantity(peak, along[names[0]].unit, units), apart

    studies = history.abutment_models
    if not studies:
        return
    for index, record in enumerate(history.records):
        roller = next((study.records[index].peaks for study in studies if study.model == "roller"), {})
        rows = []
        for study in studies:
            run = study.records[index]
            ended = f" ({word(run.status, lang)})" if run.stopped else ""
            rows.append((choice(study.model, "", lang) + ended, list(cells(run.peaks, roller))))
        yield Comparison(record.name, [head for head, _ in columns], rows)
