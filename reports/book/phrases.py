"""Names and sentences of a result, in the reader's language."""

import re

from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.codes.notation import Notation, key_in_its_group, key_symbol
from pierwise.engine.language import tr
from pierwise.engine.result.result import Check, Note, Result
from pierwise.engine.safeguards.contradictions import AMBIGUOUS
from pierwise.engine.safeguards.unconfirmed import UNCONFIRMED
from pierwise.reports.book.errors import reason_phrase
from pierwise.reports.book.numbers import UnitSystem, quantity, ratio, unit_for
from pierwise.reports.book.words import Language, word
from pierwise.rules.outcome import Outcome
from pierwise.rules.rule import Text
from pierwise.rules.rulebook import SHARED

# What the engine adds to the names in a file.
_PARTS = (
    (r"\bframe (\d+)", tr("frame {0}")),
    (r" column (\d+)", tr(" column {0}")),
    (r" reversed$", tr(" reversed")),
    (r" and ", tr(" and ")),
    (r" back$", tr(" back")),
    (r" ahead$", tr(" ahead")),
    (r"^(.*) bearings$", tr("{0} bearings")),
    (r"^(.*) cap$", tr("{0} cap")),
    (r"^(.*) tie beam (\d+)$", tr("{0} tie beam {1}")),
    (r"^(.*) footing$", tr("{0} footing")),
    (r"^(.*) shaft$", tr("{0} shaft")),
    (r"^(.*) stem$", tr("{0} stem")),
    (r"^(.*) wings$", tr("{0} wings")),
    (r"(?<=\d) base$", tr(" base")),
    (r"(?<=\d) top$", tr(" top")),
    (r"^bridge$", tr("bridge")),
)


def _isolated(text: str) -> str:
    return f"\u2068{text}\u2069"


def _as_typed(value: bool | str) -> str:
    return str(value).lower() if isinstance(value, bool) else value


def brief(label: Text, lang: Language) -> str:
    """The name in a description, without the remarks that follow it."""
    return re.split(r"(?:[.;:]|\u061b) ", label(lang))[0]


def label_of(result: Result, name: str, lang: Language) -> str:
    """Of a value of the result. A key of the file goes by its short name, if it has one."""
    record = result.lookup(name)
    is_key = record.origin.kind in ("input", "default")
    short_name = key_in_its_group(re.sub(r"s?\[\d+\]", "", name)) if is_key else None
    return brief(short_name or record.label, lang)


def in_a_sentence(label: str) -> str:
    """Without the capital that it has on its own, unless it begins with a symbol or an abbreviation."""
    return label[0].lower() + label[1:] if re.match(r"[A-Z][a-z]|A ", label) else label


def clause_of(result: Result, rule: str, lang: Language) -> str:
    """As it is cited. A formula that belongs to no code has none, and a project's own rule goes by its id."""
    note = result.rules[rule]
    code = result.codes.get(rule.partition("/")[0])
    short = code.short if code else note.change and note.change.history[0].edition
    if not short and rule.startswith(f"{SHARED}/"):
        return ""
    cited = f"{short} § {note.clause}" if short else rule
    return _isolated(cited) if lang == "fa" else cited


def compared_unit(outcome: Outcome) -> str:
    """For `quantity`: it tells a moment per width, or a pressure on soil, by the symbols that are compared."""
    compared = (
        step for step in outcome.steps if step.unit == outcome.unit and step.value in (outcome.demand, outcome.capacity)
    )
    by_symbol = (unit_for(Notation(SHARED).symbol(step.symbol), step.unit) for step in compared)
    return next((unit for unit in by_symbol if unit != outcome.unit), outcome.unit)


def kept_in_order(amount: str, lang: Language) -> str:
    """A number and its unit, which a Persian sentence would otherwise turn round."""
    return _isolated(amount) if lang == "fa" else amount


def place(element: str, direction: str | None, lang: Language) -> str:
    if lang == "en":
        return f"{element}, {direction}" if direction else element
    for pattern, part in _PARTS:
        element = re.sub(pattern, part(lang).format(r"\1", r"\2"), element)
    # The isolates keep a Latin name from turning a Persian phrase left to right.
    element = re.sub(r"[A-Za-z][!-~]*(?: [A-Za-z][!-~]*)*", lambda match: _isolated(match[0]), element)
    return (
        tr("{element}, {direction}", element=element, direction=word(direction, lang))(lang) if direction else element
    )


def place_of(result: Result, name: str, lang: Language, with_direction: bool = True) -> str:
    """The element that a value of the result belongs to, from its name: the code, then as in B2.transverse.Vr."""
    path = [part for part in name.partition("(")[0].split(".")[:-1] if part not in (*result.codes, "cap", "foundation")]
    direction = path.pop() if path and path[-1] in DIRECTIONS else None
    if not with_direction:
        return place(" ".join(path), None, lang)
    return place(" ".join(path) or "bridge", direction, lang)


def why_open(result: Result, text: str, lang: Language, units: UnitSystem) -> str:
    """One of a check's `reasons`, as a sentence: a contradiction with its values, or why an analysis stopped."""
    if text == UNCONFIRMED.en:
        return UNCONFIRMED(lang)
    for note in result.notes:
        if note.contradiction and note.reason == text:
            return warning(result, note, lang, units)
    return f"{word('stopped', lang)} {reason_phrase(text, lang)}"


def warning(result: Result, note: Note, lang: Language, units: UnitSystem) -> str:
    """A note, followed by the inputs that it is about."""
    parts = []
    for name in note.inputs:
        record = result.lookup(name)
        where = f" ({record.origin.file}:{record.origin.line})" if record.origin.line else ""
        unit = unit_for(key_symbol(name, record.unit), record.unit)
        shown = quantity(record.value, unit, units) if isinstance(record.value, float) else _as_typed(record.value)
        parts.append(f"{name} = {shown}{where}")
    is_contradiction = note.contradiction not in (None, AMBIGUOUS)
    said = f"{word('contradiction', lang)} {note.text(lang)}" if is_contradiction else note.text(lang)
    if not parts:
        return said
    inputs = "; ".join(parts)
    return f"{said} \u2066{inputs}\u2069" if lang == "fa" else f"{said} {inputs}"


def remark(result: Result, check: Check, lang: Language, units: UnitSystem) -> str:
    """What a check waits for, or who has signed for it."""
    parts = [f"{word('give', lang)} {key}" for key in check.needs]
    parts += [why_open(result, text, lang, units) for text in check.reasons]
    if signed := check.signature:
        parts.append(f"{word(signed.kind, lang)}: {signed.approver} {signed.date or ''} ({signed.reason})")
        if signed.fingerprint is None:
            parts.append(word("untied", lang))
    if check.fingerprint:
        parts.append(f"{word('fingerprint', lang)} {check.fingerprint}")
    if check.status == "manual":
        parts.append(word("judgement", lang))
    return "; ".join(parts)


def figures(outcome: Outcome, lang: Language, units: UnitSystem) -> str:
    sides = (("demand", outcome.demand), ("capacity", outcome.capacity))
    parts = [
        f"{word(key, lang)} {quantity(value, compared_unit(outcome), units)}"
        for key, value in sides
        if value is not None
    ]
    if outcome.ratio is not None:
        parts.append(f"{word('ratio', lang)} {ratio(outcome)}")
    return ", ".join(parts)
