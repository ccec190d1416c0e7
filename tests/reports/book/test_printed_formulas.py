"""What a report prints: no source code, and formulas whose numbers, worked with pint, give the printed results."""

import html
import re

import pytest
from helpers import EXAMPLES, checked_example
from printed import UNITS, numbers_of, read, worked

from pierwise import html_report
from pierwise.engine.codes.built_in import VOCABULARY, rulebook
from pierwise.engine.codes.notation import Notation
from pierwise.reports.book.maths import symbol_parts
from pierwise.rules.units import Dimension

# The two that are left out have copies with faults, which show all that they would.
NAMES = sorted({path.stem for path in EXAMPLES.glob("*.yaml")} - {"complete", "two-frames"})
SOURCE_LIKE = {
    "a dotted name": r"[a-z]{2,}\.[A-Za-z]\w*",
    "an underscore": r"\w_\w",
    "an index": r"\w\[\d+\]",
    "a call": r"\b(given|clamp|sqrt|abs|interaction)\(",
    "a choice": r", else |\{.*\} by |==|\bTrue\b|\bFalse\b|\bNone\b",
    "a repeated result": r"= (?P<same>[\d.]+ ?[^ =<]*) = (?P=same)(?![\d. ]*[×/+−\w])",
    "a symbol for want of one": r"[a-zA-Z,]\*",
}


def prose(page):
    """Keys that the reader must type, and the names of files, are set apart as such."""
    body = re.sub(
        r"<svg.*?</svg>|<code>.*?</code>|[\w/-]+\.(yaml|csv|txt)", " ", page.partition("<body>")[2], flags=re.S
    )
    return html.unescape(re.sub(r"<[^>]+>", "", re.sub(r"</(td|th|p|div|li|h\d|summary|option)>", "\n", body)))


@pytest.mark.parametrize("name", NAMES)
def test_no_example_reads_as_source_code(name):
    text = prose(html_report(checked_example(name), "fa" if name in ("river", "abutments") else "en", detail="full"))
    found = {
        kind: text[max(hit.start() - 40, 0) : hit.end() + 20]
        for kind, pattern in SOURCE_LIKE.items()
        if (hit := re.search(pattern, text))
    }
    assert found == {}


@pytest.mark.parametrize("name", ["drawn-girder", "drawn-box"])
def test_a_bridge_with_nothing_to_mend_names_keys_only_in_the_appendix(name):
    before = html_report(checked_example(name)).partition('class="appendix"')[0]
    assert all(re.fullmatch(r"[0-9a-f]{64}|\w{4}-\w{4}", key) for key in re.findall("<code>(.*?)</code>", before))


@pytest.mark.parametrize(
    ("name", "units"),
    [("river", "mks"), ("curved", "us"), ("abutments", "si"), ("drawn-girder", "us"), ("drawn-box", "si")],
)
def test_the_printed_numbers_give_the_printed_result(name, units):
    lines = list(numbers_of(html_report(checked_example(name), units=units)))
    assert len(lines) > 40
    for code, shown, result in lines:
        values, roundings = zip(*map(read, shown), strict=True)
        (expected, allowed), found = read(result), worked(code, values)
        for n, rounding in enumerate(roundings):
            moved = [value + rounding if k == n else value for k, value in enumerate(values)]
            allowed = allowed + abs(worked(code, moved) - found)
        tiny = 1e-9 * UNITS.Quantity(1, UNITS.Quantity(expected).units)
        assert abs(found - expected) <= 1.001 * allowed + tiny, (code, shown, result)


def test_every_number_that_a_rule_can_name_has_a_letter():
    words = set()
    for code in VOCABULARY.codes():
        facts = [name for name, fact in VOCABULARY.entries(code).items() if isinstance(fact.kind, Dimension)]
        words |= {name for name in facts if len(symbol_parts(Notation(code).symbol(name))[0]) > 3}
    for name, compiled in rulebook().rules.items():
        if compiled.rule.role in ("check", "manual", "formula"):
            notation = Notation(compiled.rule.code, name)
            steps = (step for step in (*compiled.let, *compiled.rule.takes) if not notation.is_inline(step))
            numbers = (step for step in steps if isinstance(compiled.kinds[step], Dimension))
            words |= {f"{name} {step}" for step in numbers if len(symbol_parts(notation.symbol(step))[0]) > 3}
    assert words == set(), "give each a symbol in a notation.yaml"
