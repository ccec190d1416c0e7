"""No reader drops a row, or gives a default for a value, that is there and cannot be read."""

import re

import pytest
from helpers import EXAMPLES, ROOT

from pierwise import InputError
from pierwise.engine.bridge.spectra import SpectrumSource
from pierwise.engine.readers.ambiguity import Ambiguous
from pierwise.engine.readers.bridges.variations import read_variations
from pierwise.engine.readers.programs.csibridge import draft_from
from pierwise.engine.readers.programs.exports import Exports
from pierwise.engine.readers.programs.s2k import result_sheets
from pierwise.engine.readers.records.accelerograms import parse_record
from pierwise.engine.readers.spectra.files import sheet_in, spectrum_in

MODEL = (ROOT / "examples/small.b2k").read_text()
SPAN = '   SpanName="Span 2"   Station=62.5   Length=32.5\n'


def model_with(old, new):
    assert old in MODEL
    return MODEL.replace(old, new, 1)


@pytest.mark.parametrize("damage", ["{}x", "{}.5.5", "{} 5", " {}", "", "#N/A", "{}٬5"])
def test_each_number_of_a_model_is_refused_at_its_line_or_was_not_used(damage):
    whole, refused = draft_from(MODEL, "m").text, 0
    for found in re.finditer(r"(?<==)-?[0-9.]+(?=\s)", MODEL):
        text = MODEL[: found.start()] + damage.format(found[0]) + MODEL[found.end() :]
        try:
            assert draft_from(text, "m").text == whole
        except InputError as error:
            assert error.problems[0].line == MODEL[: found.start()].count("\n") + 1
            refused += 1
    assert refused > 30


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("   Length=32.5", "", "m:62: the span 'Span 2' has no length"),
        ("Length=32.5", "Length=0", "m:62: the span 'Span 2' has no length"),
        ("Length=32.5", "Length=-32.5", "m:62: the span 'Span 2' has no length"),
        ("Length=32.5", "Length 32.5", "m:62: Station: '62.5 Length 32.5' is not a number"),
        (SPAN, '   "Span 2"   62.5   32.5\n', "m:62: this line is not a row"),
        ("Length=30\n", "Length=30 _\n", "m:62: this row gives SpanName twice"),
        ('07 - BENTS"', "07 - BENTS", "m:72: the title of this table cannot be read"),
    ],
)
def test_a_damaged_row_of_a_model_is_refused(old, new, said):
    with pytest.raises(InputError, match=said):
        draft_from(model_with(old, new), "m")


@pytest.mark.parametrize(
    ("old", "new", "gap"),
    [
        (SPAN, "", "deck.spans"),
        ("Length=32.5", "Length=3.25", "deck.spans"),
        ("NumHinges=0", "NumHinges=0   NumSpans=3", "deck.spans"),
        ("Distance=2.5", "", "bents[0].spacing"),
        ("BeamSect=Cap", "BeamSect=Cap   NumCols=3", "bents[0].columns"),
    ],
)
def test_what_a_model_has_lost_is_a_gap(old, new, gap):
    assert gap in draft_from(model_with(old, new), "m").gaps.keys() - draft_from(MODEL, "m").gaps.keys()


def results(*rows, between=","):
    lines = ["Joint,OutputCase,U1,U2", "Text,Text,m,m", *rows]
    return Exports(result_sheets("\n".join(lines).replace(",", between).encode(), "t")).entries["displacements"]


@pytest.mark.parametrize("between", [",", "  "])
@pytest.mark.parametrize("row", ["Deck,EQ,0.7m,", "Deck,EQ,O.7,0.1", "Deck,EQ,?,"])
def test_a_row_of_results_with_damaged_numbers_is_no_remark(row, between):
    whole = ["Pier1,EQ,0.5,0.1", "Pier2,EQ,0.6,0.1"]
    for at in (1, 2):
        with pytest.raises(InputError, match=f"t:{3 + at}: "):
            (entry,) = results(*whole[:at], row, *whole[at:], between=between)["eq"]["deck"]
            entry.table.number(entry.row, "u1")


def test_a_joint_with_a_word_for_its_name_is_no_remark():
    found = results("Deck,EQ,0.7,0.1", "Pier1,EQ,0.5,0.1", "Page 1 of 3", between="  ")
    assert list(found["eq"]) == ["deck", "pier1"]


def spectrum(*lines):
    return spectrum_in(sheet_in("\n".join(lines).encode(), "s", None), SpectrumSource(file="s")).points


@pytest.mark.parametrize(
    ("first", "last", "line"),
    [
        ("0 0.4", "4.O 0.O5", 5),
        ("0 0.4", "4 missing", 5),
        ("0 0.4", "#REF! #REF!", 5),
        ("0 0.4", "4/5 0/05", 5),
        ("O.0 O.4", "4 0.1", 1),
        ("0 missing", "4 0.1", 1),
    ],
)
def test_a_damaged_end_of_a_spectrum_is_no_remark(first, last, line):
    with pytest.raises(Ambiguous, match=f"s:{line}: "):
        spectrum(first, "0.1 0.9", "0.5 0.9", "2 0.25", last)


@pytest.mark.parametrize(
    "remark", ["1403/05/12 10:30", "2800 spectrum", "5% damping", "# 4.O 0.O5", "Page 1/3", "1403/05"]
)
def test_a_remark_beside_a_spectrum_is_still_one(remark):
    assert [period for period, _ in spectrum(remark, "0.1 0.9", "0.5 0.9", "2 0.25", remark)] == [0.1, 0.5, 2]


@pytest.mark.parametrize(
    ("lines", "line"),
    [
        (["0 0.1x", "0.01 0.2", "0.02 0.1", "0.03 0.2"], 1),
        (["0 missing", "0.01 0.2", "0.02 0.1", "0.03 0.2"], 1),
        (["about 0 0.1", "0.01 0.2", "0.02 0.1", "0.03 0.2"], 1),
        (["0.01 0.2", "0.02 0.1", "0.03 0.2", "about 0.04 0.1"], 4),
        (["Time Acc", "start 0.1", "0.01 0.2", "0.02 0.1", "0.03 0.2"], 2),
        (["***** 0.1", "0.01 0.2", "0.02 0.1", "0.03 0.2"], 1),
        (["0.1 0.2 0.3x0.2", "0.1 0.2 0.3 0.4", "0.4 0.3 0.2 0.1"], 1),
        (["0.01 0.2", "0.02 0.1", "0.03 0.2", "***** 0.1"], 4),
        (["0.100", "0.200", "#####"], 3),
        (["0.100", "0.200", "*0.300"], 3),
    ],
)
def test_a_damaged_end_of_a_record_is_no_remark(lines, line):
    with pytest.raises(Ambiguous, match=f"r:{line}: .* is not all numbers. Remedy: mend it; or if it is a remark"):
        parse_record("\n".join(lines) + "\n", "r", unit=1.0, time_step=0.01)


def names_in(table, tmp_path):
    (tmp_path / "t.csv").write_text(table)
    return [row.values[0][1] for row in read_variations(tmp_path / "t.csv")]


def test_a_bridge_may_be_called_as_a_summary_or_a_remark_is(tmp_path):
    with pytest.warns(RuntimeWarning, match="'Average' is taken for a summary"):
        names = names_in("name,deck.width (m)\nLow,10\nMean,12\nHigh,14\nAverage,12\n", tmp_path)
    assert names == ["Low", "Mean", "High"]
    assert names_in("name deck.width(m)\nSource 10\nMouth 12\nSource: the survey\n", tmp_path) == ["Source", "Mouth"]


def test_a_row_of_a_batch_may_have_empty_cells_and_may_end_early(tmp_path):
    head = "name,deck.depth (m),deck.width (m),# note\n"
    assert names_in(f"{head}A,2,\nB,,12\n", tmp_path) == ["A", "B"]
    assert names_in(f"{head}A,2,12\nB,2\n", tmp_path) == ["A", "B"]


def test_a_row_that_is_taken_for_a_summary_is_told_of(run, tmp_path):
    (table := tmp_path / "t.csv").write_text("name,deck.width (m)\nLow,10\nHigh,14\nAverage,12\nTotal,36\n")
    error = run("batch", EXAMPLES / "river.yaml", table, "--out", tmp_path / "out", "--jobs", "1")[2]
    assert "t.csv:4: the row 'Average' is taken for a summary" in error and "t.csv:5: the row 'Total'" in error


def test_a_headings_unit_serves_a_bare_spacing_and_two_spacings_are_no_decimal(tmp_path):
    head = "name,deck.width (m),abutments[0].wings.bars (in)\n"
    (table := tmp_path / "t.csv").write_text(f"{head}A,10/5,Φ20@10\nB,11,Φ20@10/20\n", "utf-8")
    assert [row.values[2][1] for row in read_variations(table)] == ["Φ20 @ 10 in", "Φ20@10/20"]
