"""On any text, each parser gives a value or an input error with a remedy."""

import io

import pytest
import xlsxwriter
from helpers import ROOT, text_of
from hypothesis import given, settings
from hypothesis import strategies as st

from pierwise import InputError
from pierwise.engine.bridge.spectra import SpectrumSource
from pierwise.engine.readers.bridges.files import bridge_from
from pierwise.engine.readers.programs.csibridge import draft_from
from pierwise.engine.readers.programs.exports import COLUMNS, Exports
from pierwise.engine.readers.records.accelerograms import parse_record
from pierwise.engine.readers.spectra.files import sheet_in, spectrum_in
from pierwise.engine.readers.tables.sheets import parse_sheets
from pierwise.engine.readers.yaml.files import parse_document
from pierwise.rules.expressions import ExpressionError, parse
from pierwise.rules.kinds import kind_of
from pierwise.rules.quantities import read_quantity
from pierwise.rules.units import LENGTH, STRESS, UnitError

PIECES = [
    *"019.,;-+e^*/()[]{}:#\"'=_ \t\n",
    "۵",
    "²",
    "1e999",
    "nan",
    "inf",
    " m",
    "TODO",
    "null",
    "\x00",
    "99999999999",
]


def damaged(sample):
    """Any text at all; or the sample with a few pieces cut out or put in."""

    def apply(edits):
        text = sample
        for at, cut, piece in edits:
            text = text[:at] + piece + text[at + cut :]
        return text

    edit = st.tuples(st.integers(0, len(sample)), st.sampled_from([0, 1, 2, 5, 40]), st.sampled_from(["", *PIECES]))
    return st.one_of(st.text(), *[st.lists(edit, min_size=1, max_size=6).map(apply)] * 3)


def exports(text):
    for kind, cases in Exports(parse_sheets(text.encode(), "t.csv")).entries.items():
        for entry in (entry for names in cases.values() for entries in names.values() for entry in entries):
            [entry.table.number(entry.row, column) for column in COLUMNS[kind] if column in entry.table.columns]


PARSERS = {
    "quantity": ("1250.5 kgf/cm^2", lambda text: read_quantity(text, STRESS)),
    "length": ("12'-6 1/2\"", lambda text: read_quantity(text, LENGTH)),
    "expression": (
        "max(0.6 * m + 0.05 * L, sqrt(L**2)) if L > 2 * m else {1: m}[1]",
        lambda t: kind_of(parse(t), lambda _: LENGTH),
    ),
    "record": (
        "PEER\nTabas\nACCELERATION IN UNITS OF G\nNPTS= 6, DT= .02 SEC\n.1 -.2 .3\n.1E-01 .2 0\n",
        lambda t: parse_record(t, "r", None, None, None),
    ),
    "spectrum": (
        "T;Sa (g)\n0;0,4\n0,5;1,0\n3;0,2\n",
        lambda text: spectrum_in(sheet_in(text.encode(), "s", None), SpectrumSource(file="s")),
    ),
    "exports": ("TABLE: Joint Displacements\nJoint,OutputCase,U1,U2\nText,Text,mm,mm\n1,EQ,1.5,2\n2,EQ,3,4\n", exports),
    "b2k": (
        (ROOT / "examples/small.b2k").read_text(),
        lambda text: parse_document(draft_from(text, "m.b2k").text),
    ),
    "bridge": (text_of("two-frames"), lambda text: bridge_from(parse_document(text))),
}


@pytest.mark.parametrize("name", PARSERS)
@settings(max_examples=300)
@given(data=st.data())
def test_a_value_or_an_input_error(name, data):
    sample, read = PARSERS[name]
    try:
        read(data.draw(damaged(sample)))
    except InputError as error:
        assert all(problem.cause and problem.remedy for problem in error.problems)
    except (UnitError, ExpressionError) as error:
        assert error.cause and error.remedy


def workbook(*cells):
    with xlsxwriter.Workbook(stream := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for cell in cells:
            sheet.write(cell, 1)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("data", "cause"),
    [(workbook("A1", "XFD1048576"), "over the limit"), (workbook("A1")[:900], "cannot be read"), (workbook(), "empty")],
    ids=["vast", "cut", "empty"],
)
def test_bad_workbooks_are_refused(data, cause):
    with pytest.raises(InputError, match=cause):
        parse_sheets(data, "w.xlsx")
