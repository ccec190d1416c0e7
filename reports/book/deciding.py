"""What decides a bridge, for the first page of every format: the key results, each family, and what to beware of."""

from collections.abc import Iterator
from dataclasses import dataclass

from pierwise.engine.codes.notation import Notation
from pierwise.engine.language import tr
from pierwise.engine.result.result import OPEN, Check, Result, Table, Value, verdict_of
from pierwise.engine.safeguards.unconfirmed import UNCONFIRMED
from pierwise.reports.book import history
from pierwise.reports.book.choices import choice
from pierwise.reports.book.numbers import UnitSystem, quantity, unit_for
from pierwise.reports.book.phrases import brief, clause_of, label_of, place
from pierwise.reports.book.words import Language, word
from pierwise.rules.rule import Family

_MOST_NAMED = 4
_WELL_BELOW = 0.25


@dataclass(frozen=True)
class Entry:
    """One fact of a table, in each of its rows. `symbol` is empty for a word or a truth."""

    label: str
    symbol: str
    shown: list[str]
    directions: list[str]


def shown_fact(record: Value, fact: str, symbol: str, lang: Language, units: UnitSystem) -> str:
    if isinstance(record.value, bool):
        return word("true" if record.value else "false", lang)
    if isinstance(record.value, str):
        return choice(record.value, fact, lang)
    return quantity(record.value, unit_for(symbol, record.unit), units)


def described(result: Result, code: str, fact: str, cell: str, lang: Language) -> tuple[str, str]:
    """The label and the symbol of a column of a table, from one of its cells."""
    record = result.lookup(cell)
    notation = Notation(code, record.origin.rule or "")
    label = brief(notation.truth(fact, True) or notation.meaning(fact) or record.label, lang)
    symbol = notation.symbol(fact) if isinstance(record.value, float) else ""
    return label[:1].upper() + label[1:], symbol


def _greatest_cells(result: Result, table: Table, fact: str) -> dict[str | None, str]:
    """Of one fact of a table, by direction."""
    by_direction: dict[str | None, list[str]] = {}
    for row in table.rows:
        if cell := row.cells[table.facts.index(fact)]:
            by_direction.setdefault(row.direction, []).append(cell)

    def greatest(cells: list[str]) -> str:
        # Of equals, the last. A lone cell may hold a word or a truth, which is not among the values.
        return cells[0] if len(cells) == 1 else max(reversed(cells), key=lambda cell: result.values[cell].value)

    return {direction: greatest(cells) for direction, cells in by_direction.items()}


def headlines(result: Result, code: str, lang: Language, units: UnitSystem) -> Iterator[Entry]:
    """The site, the periods and the force; and of several members, the greatest in each direction."""
    for table in (table for table in result.tables if table.code == code):
        for fact in table.headline:
            if greatest := _greatest_cells(result, table, fact):
                cells = list(greatest.values())
                label, symbol = described(result, code, fact, cells[0], lang)
                shown = [shown_fact(result.lookup(cell), fact, symbol, lang, units) for cell in cells]
                yield Entry(label, symbol, shown, [word(direction, lang) for direction in greatest if direction])


def governing(result: Result) -> Iterator[tuple[Family, Check, int]]:
    """For each family: its worst decided check, if it has one, and how many of its checks are open."""
    for family, checks in result.by_family().items():
        decided = [check for check in checks if check.status not in OPEN]
        yield family, (decided or checks)[0], len(checks) - len(decided)


def _readings(result: Result, lang: Language) -> Iterator[str]:
    turning: dict[str, list[Check]] = {}
    for check in (check for check in result.checks if check.reading_matters):
        turning.setdefault(check.reading_of or check.rule, []).append(check)
    for rule, checks in turning.items():
        turned = {
            id(check): check.model_copy(update={"status": check.other_reading.status})
            for check in checks
            if check.other_reading
        }
        verdict = verdict_of(tuple(turned.get(id(check), check) for check in result.checks))
        names = {"clause": clause_of(result, rule, lang), "title": result.rules[rule].title, "count": len(checks)}
        if verdict == result.verdict:
            text = tr(
                "{clause} ({title}) can be read in two ways. The other reading changes {count} of the checks.", **names
            )
        else:
            text = tr(
                "The reading of {clause} ({title}) decides the verdict. "
                "The other reading changes {count} of the checks, and gives: {verdict}.",
                **names,
                verdict=word(verdict, lang),
            )
        is_alternative = result.rules[rule].reading == "alternative"
        yield f"{text(lang)} {word('alternative', lang)}" if is_alternative else text(lang)


def _lowest_given(result: Result, lang: Language) -> Iterator[str]:
    """Two sound models differ by a tenth as a matter of course, so only a demand that is well below is told."""
    given = [estimate for estimate in result.estimates if estimate.method == "given"]
    demands = [(row, estimate.direction) for estimate in given for row in estimate.rows if row.quantity != "period"]
    if not demands:
        return
    differences = [row.difference for row, _ in demands]
    row, direction = demands[differences.index(min(differences))]
    if row.difference < -_WELL_BELOW:
        yield tr(
            "Your own model gives {share} % less than Pierwise's at {place}: {quantity}. See the independent check.",
            share=round(-100 * row.difference),
            place=place(row.element, direction, lang),
            quantity=word(row.quantity, lang).lower(),
        )(lang)


def flags(result: Result, lang: Language, units: UnitSystem = "si") -> Iterator[str]:
    """What the verdict rests on that nothing has checked."""
    if result.unconfirmed:
        yield UNCONFIRMED(lang)
    if result.history:
        yield from history.on_the_summary(result.history, lang, units)
    elif any(key.startswith("history.") for key in result.inputs):
        yield history.NOT_RUN(lang)
    yield from _readings(result, lang)
    if result.typed:
        labels = list(dict.fromkeys(label_of(result, key, lang) for key in result.typed))
        if len(labels) > _MOST_NAMED:
            labels = [*labels[:_MOST_NAMED], "…"]
        named = tr("; ")(lang).join(labels)
        text = tr(
            "Values worked out elsewhere, typed in and taken on trust: {count} ({named}).",
            count=len(result.typed),
            named=named,
        )
        yield text(lang)
    if result.unread:
        text = tr("Keys that nothing read, so that what they describe is unchecked: {count}.", count=len(result.unread))
        yield text(lang)
    if result.untied:
        yield f"{word('untied_count', lang)} {len(result.untied)}."
    flagged = (estimate for estimate in result.estimates if any(row.flagged for row in estimate.rows))
    if any(estimate.method != "given" for estimate in flagged):
        yield word("hand_differs", lang)
    yield from _lowest_given(result, lang)
