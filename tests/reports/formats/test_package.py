"""The PDF, the workbook and the JUnit file, and what all the outputs have in common."""

import html
import io
import os
import re
import subprocess
import sys
import zipfile
from collections import Counter
from xml.etree import ElementTree

import pytest
from helpers import EXAMPLES, checked, example, text_of
from markupsafe import escape
from printed import pages
from python_calamine import CalamineWorkbook

import pierwise
from pierwise.reports.terminal.results import summary

PROJECT = {
    "title": "Ring road",
    "designer": "Design office",
    "checker": "Review office",
    "date": "1405/09/27",
    "revision": "C",
}
HOSTILE = ["<script>alert(1)</script>", "=1+1", '#import "x"', "[red]x"]


@pytest.fixture(scope="module")
def river(tmp_path_factory):
    path = tmp_path_factory.mktemp("river") / "bridge.yaml"
    path.write_text(f"{text_of('river')}project: {PROJECT}\n", "utf-8")
    return pierwise.check(path)


def sheets(data):
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def test_the_pdf_has_a_cover_a_one_page_summary_and_numbered_pages(river):
    cover, verdict, *rest = found = pages(pierwise.pdf_report(river))
    assert all(text in cover for text in (*PROJECT.values(), "Signature", f"Pierwise {river.version}"))
    assert river.files["bridge.yaml"] in cover.replace(" ", "")
    assert all(text in verdict for text in ("The bridge does not comply", "What governs", "Open: ", "Base shear"))
    assert "Findings" in rest[0]
    assert all(f"{n} / {len(found)}" in page and "Seismic check" in page for n, page in enumerate(found, 1))


def test_every_kind_of_drawing_is_made():
    kinds = {figure.kind for figure in checked(example("drawn-box")).figures}
    to_scale = {"elevation", "plan", "bent", "abutment", "section"}
    assert kinds == to_scale | {"spectrum", "mode", "curvature", "pushover", "interaction", "moment", "shear"}


@pytest.mark.parametrize("name", ["river", "curved", "abutments"])
def test_a_persian_report_has_no_english_prose(name):
    result = pierwise.check(EXAMPLES / f"{name}.yaml")
    page = pierwise.html_report(result, "fa").partition("<body>")[2]
    for own_words in sorted(
        (given.value for given in result.inputs.values() if isinstance(given.value, str)), key=len, reverse=True
    ):
        page = page.replace(escape(own_words), "") if " " in own_words else page
    prose = re.sub(r'<svg.*?</svg>|<code>.*?</code>|<td class="math.*?</td>|<[^>]+>', "|", page, flags=re.DOTALL)
    assert not re.findall(r"[A-Za-z]{2,} [a-z]{2,}", prose)


def test_the_workbook_lists_every_check_and_a_row_for_each_finding(river):
    found = sheets(pierwise.xlsx_report(river))
    head, *rows = found["Checks"]
    seat = dict(zip(head, rows[0], strict=True))
    assert len(rows) == len(river.checks)
    assert (seat["Clause"], seat["Demand"], seat["Capacity"], seat["Unit"], seat["Ratio"]) == (
        "2-8-5",
        5.32,
        1.2,
        "m",
        4.44,
    )
    head, *rows = found["Comments"]
    assert "Designer's response" in head
    assert len(rows) == sum(check.status not in ("pass", "not_applicable") for check in river.checks)


def test_neither_a_failure_nor_an_open_check_is_green_in_junit(river):
    root, counts = ElementTree.fromstring(pierwise.junit_report(river)), river.counts
    tags = Counter(case[0].tag for case in root.iter("testcase"))
    assert tags["failure"] == counts["fail"] == int(root.get("failures"))
    assert tags["error"] == counts["undetermined"] + counts["manual"] == int(root.get("errors"))
    assert int(root.get("tests")) == len(river.checks)


def test_names_stay_text():
    data = example("river") | {"name": HOSTILE[0] + "\x1b[2J", "project": {"title": HOSTILE[1], "revision": HOSTILE[2]}}
    for support, name in zip(data["bents"] + data["abutments"], HOSTILE, strict=True):
        support["name"] = name
    result = checked(data)
    page, book = pierwise.html_report(result), pierwise.xlsx_report(result)
    assert "<script" not in page
    with zipfile.ZipFile(io.BytesIO(book)) as parts:
        assert not any(b"<f>" in parts.read(name) for name in parts.namelist())
    terminal = "\n".join(line.plain for line in summary(result, "en", "si"))
    assert "\x1b" not in terminal
    junit = " ".join(
        case.get("name") for case in ElementTree.fromstring(pierwise.junit_report(result)).iter("testcase")
    )
    cells = " ".join(str(cell) for row in sheets(book)["Checks"] for cell in row)
    for text in (html.unescape(page), " ".join(pages(pierwise.pdf_report(result))), terminal, junit, cells):
        assert [name for name in HOSTILE if name not in text] == []


def test_the_same_input_gives_the_same_bytes():
    command = [sys.executable, "-m", "pierwise", "check", EXAMPLES / "viaduct.yaml", "--json", "-"]
    first, second = (
        subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONHASHSEED": seed}).stdout for seed in "12"
    )
    assert first == second
    assert b'"verdict": "fail"' in first


@pytest.mark.parametrize("where", ["pierwise.api.pdf_report", "pathlib.Path.replace"])
def test_an_interrupted_run_leaves_the_earlier_reports(run, tmp_path, monkeypatch, where):
    def interrupt(*_):
        raise KeyboardInterrupt

    earlier = {tmp_path / name: "earlier" for name in ("report.html", "report.pdf")}
    for path, text in earlier.items():
        path.write_text(text)
    monkeypatch.setattr("pierwise.api.pdf_report", lambda *_: b"new")
    monkeypatch.setattr(where, interrupt)
    assert (
        run("check", EXAMPLES / "river.yaml", "--html", tmp_path / "report.html", "--pdf", tmp_path / "report.pdf")[0]
        == 130
    )
    assert run("check", tmp_path / "absent.yaml", "--html", tmp_path / "report.html")[0] == 2
    assert {path: path.read_text() for path in tmp_path.iterdir()} == earlier
