"""Names and sentences of a result, in the reader's language."""

import re
from collections.abc import Iterable

from pierwise.engine.language import tr
from pierwise.engine.result import Check, Note, Result
from pierwise.reports.numbers import UnitSystem, quantity, ratio
from pierwise.reports.words import Language, word
from pierwise.rules.outcome import Outcome
from pierwise.rules.rule import Text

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
# Why an analysis stopped: how the English of the engine is recognised, and what is said in its place.
_REASONS = (
    (
        r"(.*): the section crushes before it yields.*",
        tr("The section of {0} crushes before it yields: the axial load is too high for a ductile hinge"),
    ),
    (r"(.*): the section (?:cannot carry|loses).*", tr("The section of {0} cannot carry its axial load")),
    (r"the section (?:cannot carry|loses).*", tr("The section cannot carry its axial load")),
    (r".*Mander's curve does not hold.*", tr("Mander's curve does not hold for concrete of this strength and modulus")),
    (
        r".*expected tensile strength is below.*",
        tr("The bars' expected tensile strength is below their yield strength"),
    ),
    (r".*the strands are stressed.*", tr("The strands are stressed beyond their elastic limit")),
    (
        r"a period of (\S+) s is past the end of the spectrum at (\S+) s.*",
        tr("A period of {0} s is past the end of the spectrum at {1} s: extend the spectrum"),
    ),
    (r"the spectrum begins at (\S+) s.*", tr("The spectrum begins at {0} s: extend it to zero")),
    (r"the spine model cannot represent .*'(.*)'", tr("The spine model cannot represent a bridge of the form {0}")),
    (r"(.*) has no lateral strength.*", tr("{0} has no lateral strength: no plastic hinge forms in it")),
    (
        r"(.*) is not of reinforced concrete.*",
        tr("{0} is not of reinforced concrete, and this code covers no other pier"),
    ),
    (r"(.*) is too squat.*", tr("{0} is too squat for a flexural hinge")),
    (r"a frame cannot stand alone.*", tr("A frame cannot stand alone")),
    (
        r"a single span has no bent.*",
        tr("A single span has no bent to give its abutments a stiffness: give them their own"),
    ),
    (
        r"the stiffness of the backfill at (.*) does not.*",
        tr("The stiffness of the backfill at {0} does not settle: the soil cannot hold the deck"),
    ),
    (r"the given dead load pulls on (.*):.*", tr("The given dead load pulls on {0}: check the dead-load case")),
    (r".*no pressure of the soil balances.*", tr("The footing overturns, so no pressure of the soil balances it")),
    (r"the pushover .*", tr("The pushover reached no mechanism")),
    (
        r".*(?:broke down numerically|did not converge|not a finite number).*",
        tr("The calculation did not converge: check the sizes and their units"),
    ),
    (r"the formula has no real value.*", tr("The formula has no real value")),
)


def _isolated(text: str) -> str:
    return f"\u2068{text}\u2069"


def _as_typed(value: bool | str) -> str:
    return str(value).lower() if isinstance(value, bool) else value


def place(element: str, direction: str | None, lang: Language) -> str:
    if lang == "en":
        return f"{element}, {direction}" if direction else element
    for pattern, part in _PARTS:
        element = re.sub(pattern, part(lang).format(r"\1", r"\2"), element)
    # The isolates keep a Latin name from turning a Persian phrase left to right.
    element = re.sub(r"[A-Za-z][!-~]*(?: [A-Za-z][!-~]*)*", lambda name: _isolated(name[0]), element)
    return (
        tr("{element}, {direction}", element=element, direction=word(direction, lang))(lang) if direction else element
    )


def translated(text: str, table: Iterable[tuple[str, Text]]) -> str:
    """In Persian, by the first pattern that matches the whole of it. The groups of a pattern fill {0} and {1}."""
    for pattern, said in table:
        if found := re.fullmatch(pattern, text):
            return said.fa.format(*map(_isolated, found.groups()))
    return text


def reason(text: str, lang: Language) -> str:
    """Why an analysis stopped. What only a faulty rule can cause stays in English."""
    return translated(text, _REASONS) if lang == "fa" else text


def why_open(result: Result, text: str, lang: Language, units: UnitSystem) -> str:
    """One of a check's `reasons`, as a sentence: a contradiction with its values, or why an analysis stopped."""
    for note in result.notes:
        if note.contradiction and note.reason == text:
            return warning(result, note, lang, units)
    said = reason(text, lang)
    return f"{word('stopped', lang)} {_isolated(said) if lang == 'fa' else said}"


def warning(result: Result, note: Note, lang: Language, units: UnitSystem) -> str:
    """A note, followed by the inputs that it is about."""
    parts = []
    for name in note.inputs:
        found = result.lookup(name)
        where = f" ({found.origin.file}:{found.origin.line})" if found.origin.line else ""
        shown = quantity(found.value, found.unit, units) if isinstance(found.value, float) else _as_typed(found.value)
        parts.append(f"{name} = {shown}{where}")
    inputs = "; ".join(parts)
    said = f"{word('contradiction', lang)} {note.text(lang)}" if note.contradiction else note.text(lang)
    return said + (f" \u2066{inputs}\u2069" if lang == "fa" else f" {inputs}") * bool(parts)


def remark(result: Result, check: Check, lang: Language, units: UnitSystem) -> str:
    """What a check waits for, or who has signed for it."""
    parts = [f"{word('give', lang)} {key}" for key in check.needs]
    parts += [why_open(result, text, lang, units) for text in check.reasons]
    if signed := check.signature:
        parts.append(f"{word(signed.kind, lang)}: {signed.approver} {signed.date or ''} ({signed.reason})")
        parts += [word("untied", lang)] * (signed.fingerprint is None)
    if check.fingerprint:
        parts.append(f"{word('fingerprint', lang)} {check.fingerprint}")
    return "; ".join([*parts, *[word("judgement", lang)] * (check.status == "manual")])


def figures(outcome: Outcome, lang: Language, units: UnitSystem) -> str:
    sides = (("demand", outcome.demand), ("capacity", outcome.capacity))
    parts = [f"{word(key, lang)} {quantity(value, outcome.unit, units)}" for key, value in sides if value is not None]
    return ", ".join([*parts, *([f"{word('ratio', lang)} {ratio(outcome)}"] if outcome.ratio is not None else [])])
