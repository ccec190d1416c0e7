"""Small files in the forms that programs and people really write. Each is read rightly, or refused by name."""

import shutil
from functools import cache
from pathlib import Path

import pytest
import xlsxwriter
import yaml
from helpers import checked, find, value, with_keys

import pierwise
from pierwise.engine.readers.bridges.variations import read_variations

pytestmark = pytest.mark.usefixtures("briefly")

FORMS = Path(__file__).with_name("forms")
ACROSS, SHEAR = "sdc12.B2.transverse.delta_D", "bhrc170.B2.transverse.column_shear"
COLUMN_BASE = ["90 deg", "-90 deg", "0 deg"]


@cache
def result_of(name):
    return pierwise.check(FORMS / f"{name}.yaml")


def data_of(name, keys):
    data = with_keys(yaml.safe_load((FORMS / f"{name}.yaml").read_text()), keys)
    if "demands" in data:
        data["demands"]["tables"] = [str(FORMS / table) for table in data["demands"]["tables"]]
    return data


@pytest.mark.parametrize(
    ("name", "record", "expected"),
    [
        # 650 mm, and 30 % of 4 mm.
        *((name, ACROSS, 0.6512) for name in ("commas", "spaces", "formatted-blank", "name-value")),
        # On a skew of 30°, (300 cos + 170 sin) + 0.3 (170 cos + 300 sin).
        *((name, ACROSS, 0.434) for name in ("max-in-name", "max-in-column")),
        *((name, "sdc12.longitudinal.T", 0.5) for name in ("modes-alone", "modes-and-directions")),
        *((name, "sdc12.longitudinal.mass_share", 0.95) for name in ("modes-alone", "modes-and-directions")),
        *((f"spectrum-{name}", ACROSS, 0.05) for name in ("g", "hz", "ms-2", "preamble", "json")),
        ("reactions-global", SHEAR, 1e6),
        ("reactions-global-dead", "B2.dead_load", 9.4e6),
    ],
)
def test_it_is_read_rightly(name, record, expected):
    assert value(result_of(name), record) == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("missing-column", "has no column U2"),
        ("midas", "such as midas, are not read"),
        ("spectrum-columns", "Design Sa .* under 'column'"),
        ("inline-decimal-comma", "the comma splits '10,5 m'.* write 10.5 m"),
    ],
)
def test_it_is_refused_by_name(name, said):
    with pytest.raises(pierwise.InputError, match=said):
        result_of(name)


def test_a_column_of_a_spectrum_is_named():
    source = {"file": str(FORMS / "spectrum-columns.csv"), "column": "design sa"}
    assert value(checked(data_of("spectrum-columns", {"site.sdc12.spectrum": source})), ACROSS) == pytest.approx(
        0.05, rel=0.003
    )


def test_a_name_that_a_comment_cuts_is_warned_of():
    assert any("'#2' was taken for a comment" in note.text.en for note in result_of("name-with-number").notes)


@pytest.mark.parametrize("name", ["reactions-local", "reactions-local-dead"])
def test_reactions_in_local_axes_wait_for_those_axes(name):
    (check,) = (own for own in find(result_of(name), "bhrc170/2-7", "B2", "transverse") if own.rule.endswith("shear"))
    assert (check.status, check.needs) == ("undetermined", ("demands.at.B2.reaction_axes",))
    result = checked(data_of(name, {"demands.at.B2.reaction_axes": COLUMN_BASE}))
    assert (value(result, SHEAR), value(result, "B2.dead_load")) == pytest.approx((1e6, 9.4e6), rel=0.001)


def test_the_models_own_table_of_axes_serves_too(tmp_path):
    axes = "TABLE:  Joint Local Axes Assignments 1 - Typical\nJoint,AngleA,AngleB,AngleC,AdvanceAxes\n"
    (tmp_path / "axes.csv").write_text(axes + "Text,Degrees,Degrees,Degrees,Yes/No\n11,90,-90,0,No\n")
    result = checked(
        data_of("reactions-local-dead", {"demands.tables": ["reactions-local.csv", str(tmp_path / "axes.csv")]})
    )
    assert (value(result, SHEAR), value(result, "B2.dead_load")) == pytest.approx((1e6, 9.4e6), rel=0.001)


@pytest.mark.parametrize("name", ["comma.txt", "point.txt", "full-scale.txt", "eight.txt", "other-network.v2"])
def test_a_record_is_read_rightly(name):
    found = pierwise.spectrum(FORMS / f"record-{name}", [])
    assert (found.components, found.points, found.time_step, round(found.pga_g, 3)) == (("1",), 100, 0.02, 0.19)


@pytest.mark.parametrize(("name", "said"), [("velocity", "not a record of acceleration"), ("interval", "cut short")])
def test_a_record_is_refused_by_name(name, said):
    with pytest.raises(pierwise.InputError, match=said):
        pierwise.spectrum(FORMS / f"record-{name}.txt", [])


def rows_of(table, out):
    return {row.source[-1]: row for row in pierwise.batch(FORMS / "template.yaml", out, table=table, jobs=1)}


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_an_error_cell_is_an_error(tmp_path, kind):
    rows = rows_of(FORMS / f"batch-error-cell.{kind}", tmp_path)
    assert [rows[n].verdict == "error" for n in "234"] == [False, True, True]
    assert "holds the error #N/A" in rows["3"].problem


def test_a_name_may_begin_with_a_bracket(tmp_path):
    assert rows_of(FORMS / "batch-bracket-name.csv", tmp_path)["2"].name == "[old] River bridge"


@pytest.mark.filterwarnings("ignore:.*taken for a summary")
def test_a_headings_unit_serves_a_list_a_total_is_no_bridge_and_a_code_page_is_warned_of(tmp_path):
    from pierwise.engine.studies.inventory import entries_of

    table = "name;deck.spans (m)\nPont é;[30,5; 35]\nB;30.5, 35\nC;2x30\nTotal;191\nNote: from the survey\n"
    (tmp_path / "t.csv").write_bytes(table.replace("[30,5; 35]", '"[30,5; 35]"').encode("cp1252"))
    bridges = [entry.bridge() for entry in entries_of([FORMS / "template.yaml"], tmp_path / "t.csv")]
    assert [bridge.deck.spans for bridge in bridges] == [(30.5, 35), (30.5, 35), (30, 30)]
    assert any("t.csv is not UTF-8" in note.text.en for note in pierwise.check(bridges[0]).notes)


def test_a_code_page_is_warned_of_in_a_named_file_too(tmp_path):
    shutil.copy(FORMS / "spectrum-g.yaml", tmp_path)
    (tmp_path / "spectrum-g.csv").write_bytes(
        "Spectre élastique\n".encode("cp1252") + (FORMS / "spectrum-g.csv").read_bytes()
    )
    assert any(
        "spectrum-g.csv is not UTF-8" in note.text.en for note in pierwise.check(tmp_path / "spectrum-g.yaml").notes
    )


def test_an_import_drops_no_offset_in_silence_and_takes_no_zero_for_a_size():
    centred, off = (pierwise.import_model(FORMS / f"model-{name}.b2k").cautions for name in ("centred", "off-centre"))
    added = " ".join(caution for caution in off if caution not in centred)
    assert "2 m off the layout line" in added and "2.5 m off the middle of their cap" in added
    assert "deck.torsion_constant" in pierwise.import_model(FORMS / "model-zero-torsion.b2k").gaps


def test_a_merged_cell_serves_each_of_its_bridges_and_a_second_sheet_of_them_is_refused(tmp_path):
    def written(*names):
        with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
            for sheet in map(book.add_worksheet, names):
                sheet.write_column(0, 0, ["name", "a", "b"])
                sheet.write(0, 1, "deck.width (m)")
                sheet.merge_range(1, 1, 2, 1, 12)
        return tmp_path / "t.xlsx"

    assert [dict(row.values)["deck", "width"] for row in read_variations(written("North"))] == ["12 m", "12 m"]
    with pytest.raises(pierwise.InputError, match="South: this sheet has bridges too"):
        read_variations(written("North", "South"))
