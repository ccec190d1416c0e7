"""The slash that Persian Windows writes for a decimal point, and the Persian thousands mark, in every reader."""

import random
import re
from pathlib import Path

import pytest
import yaml
from helpers import ROOT, value

import pierwise
from pierwise.engine.bridge.spectra import SpectrumSource
from pierwise.engine.readers.ambiguity import Ambiguous
from pierwise.engine.readers.bridges.variations import read_variations
from pierwise.engine.readers.programs.csibridge import draft_from
from pierwise.engine.readers.programs.exports import Exports
from pierwise.engine.readers.programs.s2k import result_sheets
from pierwise.engine.readers.records.accelerograms import parse_record
from pierwise.engine.readers.spectra.files import sheet_in, spectrum_in
from pierwise.rules.quantities import split_quantity

FORMS = Path(__file__).with_name("forms")
MODEL = (ROOT / "examples/small.b2k").read_text()
PERSIAN = str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")
CONTROL = 'TABLE:  "PROGRAM CONTROL"\n   CurrUnits="KN, m, C"\n'


def in_spectrum(cells, tmp_path):
    text = "Date;1403/05\nT (s);Sa (m/s2)\n" + "".join(f"{n};{cell}\n" for n, cell in enumerate(cells))
    return [
        ordinate for _, ordinate in spectrum_in(sheet_in(text.encode(), "f", None), SpectrumSource(file="f")).points
    ]


def in_record(cells, tmp_path):
    text = "Station 5522/01, on 1369/03/31\nin m/s2\n" + "".join(f"{n}\t{cell}\n" for n, cell in enumerate(cells))
    return list(parse_record(text, "f", time_step=0.01).accelerations)


def displacements(text):
    by_joint = Exports(result_sheets(text.encode(), "f")).entries["displacements"]["eq"]
    return {joint: entry.table.number(entry.row, "u1") for joint, (entry,) in by_joint.items()}


def in_table(cells, tmp_path):
    rows = "".join(f"J{n};EQ;{cell};{cell}\n" for n, cell in enumerate(cells))
    return list(displacements(f"Joint;OutputCase;U1 (m);U2 (m)\n{rows}Page;1/3\n").values())


def in_s2k(cells, tmp_path):
    rows = "".join(f"   Joint=J{n}   OutputCase=EQ   U1={cell}   U2={cell}\n" for n, cell in enumerate(cells))
    return list(displacements(f'{CONTROL}TABLE:  "JOINT DISPLACEMENTS"\n{rows}END TABLE DATA\n').values())


def in_model(cells, tmp_path):
    rows = "".join(f"   SpanName={n + 1}/9   Length={cell}\n" for n, cell in enumerate(cells))
    title = 'TABLE:  "BRIDGE OBJECT DEFINITIONS'
    text = f'{CONTROL}{title} 01 - GENERAL"\n   BridgeObj=B\n{title} 02 - REFERENCE LINE"\n{rows}END TABLE DATA\n'
    return [split_quantity(span)[0] for span in yaml.safe_load(draft_from(text, "f").text)["deck"]["spans"]]


def batch(text, tmp_path):
    (tmp_path / "t.csv").write_text(text, encoding="utf-8")
    return [[cell for _, cell in row.values] for row in read_variations(tmp_path / "t.csv")]


def in_batch(cells, tmp_path):
    rows = batch("name;deck.width (m)\n" + "".join(f"B{n};{cell}\n" for n, cell in enumerate(cells)), tmp_path)
    return [split_quantity(width)[0] for _, width in rows]


each_reader = pytest.mark.parametrize("read", [in_spectrum, in_record, in_table, in_s2k, in_model, in_batch])


def test_a_model_with_slashes_has_both_its_spans_and_its_bent():
    data, twin = (
        yaml.safe_load(pierwise.import_model(path).text)
        for path in (FORMS / "model-slash.b2k", ROOT / "examples/small.b2k")
    )
    assert (data["deck"]["spans"], data["bents"][0]["spacing"]) == (["30 m", "32.5 m"], "6 m")
    assert data == twin | {"name": "model-slash"}


def test_results_with_slashes(briefly):
    result = pierwise.check(FORMS / "results-slash.yaml")
    found = [value(result, f"sdc12.B2.{way}.delta_D") for way in ("longitudinal", "transverse")]
    assert found == pytest.approx([0.7 + 0.3 * 0.006, 0.65 + 0.3 * 0.004])


@each_reader
def test_any_numbers_with_slashes_are_read(read, tmp_path):
    for pick in map(random.Random, range(25)):
        values = [pick.randrange(1, 4000) / 100 for _ in range(4)] + [0.25, 1.2, 3.0]
        pick.shuffle(values)
        form = pick.choice(["{:g}", "{:.3f}", "{:.4E}", "{:+.2f}"])
        cells = [form.format(own).replace(".", "/").translate(pick.choice([{}, PERSIAN])) for own in values]
        assert read(cells, tmp_path) == pytest.approx(values), cells


@pytest.mark.parametrize("read", [in_record, in_table, in_s2k])
def test_a_sign_may_stand_first_or_last(read, tmp_path):
    assert read(["-0/5", "1/25-", "-2/5E-01", "−۳/۵"], tmp_path) == pytest.approx([-0.5, -1.25, -0.25, -3.5])


@pytest.mark.parametrize("read", [in_spectrum, in_table, in_batch])
def test_commas_and_the_persian_mark_group_thousands_beside_slashes(read, tmp_path):
    assert read(["1,200/5", "1,300", "۱٬۴۰۰/۵", "0/5"], tmp_path) == pytest.approx([1200.5, 1300, 1400.5, 0.5])


@each_reader
@pytest.mark.parametrize("cells", [("0/5", "2/5", "1.5"), ("1.5", "2.5", "3/5", "7/5"), ("2,5", "0/5", "3/5")])
def test_two_marks_are_refused_with_their_lines(read, cells, tmp_path):
    with pytest.raises(
        pierwise.InputError, match=r":\d+: .*(another decimal mark than '.*' on line \d|not all numbers)"
    ):
        read(cells, tmp_path)


@each_reader
@pytest.mark.parametrize("mark", [".", ",", "/"])
@pytest.mark.parametrize("at", [0, 1, 3])
def test_a_stray_thousands_mark_is_refused_and_each_spelling_offered_is_read(read, mark, at, tmp_path):
    cells = [f"4{mark}25", f"13{mark}5", f"6{mark}25"]
    with pytest.raises(Ambiguous, match="does not group thousands") as raised:
        read([*cells[:at], "۱٬۵", *cells[at:]], tmp_path)
    (problem,) = raised.value.problems
    spellings = re.fullmatch(r"write (\S+) if it marks decimals, or else (\S+)", problem.remedy).groups()
    assert problem.line
    assert [read([*cells[:at], own, *cells[at:]], tmp_path)[at] for own in spellings] == [1.5, 15]


@pytest.mark.parametrize("read", [in_spectrum, in_record, in_table])
@pytest.mark.parametrize("others", [("2", "3"), ("2.5", "3.5"), ("2,5", "3,5")])
def test_what_may_be_a_fraction_is_refused_and_each_spelling_offered_is_read(read, others, tmp_path):
    with pytest.raises(Ambiguous, match="may be a fraction") as raised:
        read([*others, "1/4"], tmp_path)
    spellings = re.findall(r"[0-9][.,][0-9]+", raised.value.problems[0].remedy)
    assert [read([*others, own], tmp_path)[-1] for own in spellings] == [1.4, 0.25]


def test_names_keep_their_slashes_and_decide_nothing():
    head = "Joint,OutputCase,U1 (m),U2 (m)\n"
    assert displacements(f"{head}12/5,EQ,0.5,1\n") == displacements(f"{head}12/5,EQ,0/5,1\n") == {"12/5": 0.5}


def test_in_a_batch_only_numbers_lose_their_slashes(tmp_path):
    table = (
        "name؛deck.spans (m)؛deck.weight؛deck.section.slab (m)؛sections.C.hoops.size (in)؛materials.concrete.strength\n"
        "12/5؛[30/5, 1/5]؛200/5 kN/m؛0/2؛1/2؛C30/37\n"
        "1403/05/12؛2x32/5؛200 kN/m؛1/2؛0/5؛25 MPa\n"
    )
    first, second = batch(table, tmp_path)
    assert yaml.safe_load(first.pop(1)) == ["30.5 m", "1.5 m"]
    assert first == ["12/5", "200.5 kN/m", "0.2 m", "1/2 in", "C30/37"]
    assert second == ["1403/05/12", "2x32.5 m", "200 kN/m", "1.2 m", "0.5 in", "25 MPa"]


def test_a_name_in_a_batch_does_not_make_a_fraction_a_decimal(tmp_path):
    assert batch("name,deck.width (m)\n32/5,1/2\n", tmp_path) == [["32/5", "1/2 m"]]


@pytest.mark.parametrize(
    "text",
    [
        "PEER\nTabas\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 3, DT= /0200 SEC\n /1E+00-/2E+00\n /5E-01\n",
        "PEER\nTabas\nACCELERATION TIME SERIES IN UNITS OF G\n3  0/0200  NPTS, DT\n0/1 -0/2\n0/05\n",
        "t (s),acc (g)\n0,0/1\n0/02,-0/2\n0/04,0/05\n",
        "زمان؛شتاب (g)\n۰؛۰/۱\n۰/۰۲؛-۰/۲\n۰/۰۴؛۰/۰۵\n",
        "dt = 0/02, in g\n0/1\n-0/2\n0/05\n",
        "dt = 1/50, in g\n0.1\n-0.2\n0.05\n",
    ],
)
def test_a_records_header_may_have_slashes_too(text):
    record = parse_record(text, "r")
    assert [record.time_step, *record.accelerations / 9.80665] == pytest.approx([0.02, 0.1, -0.2, 0.05])


def test_a_stray_mark_in_a_records_header_is_refused():
    with pytest.raises(Ambiguous, match=r"r:1: '0٬02' .* write 0\.02 "):
        parse_record("dt = ۰٬۰۲, in g\n0.1\n-0.2\n", "r")


def test_a_skew_may_have_a_slash():
    text = re.sub(r"(?<=\d)\.(?=\d)", "/", MODEL.replace("N100000E", "Default-12.5"))
    assert yaml.safe_load(draft_from(text, "m").text)["abutments"][1]["skew"] == "-12.5 deg"
