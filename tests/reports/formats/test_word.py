"""The Word report, read back as a document."""

import io
import re
import zipfile

import docx
import pytest
from helpers import EXAMPLES, checked, example
from python_calamine import CalamineWorkbook

import pierwise


@pytest.fixture(scope="module")
def river():
    return checked(example("river") | {"name": '<w:p/> & {PAGE} "x"\x07', "project": {"title": "پل ۱ B2"}})


def body(data):
    return zipfile.ZipFile(io.BytesIO(data)).read("word/document.xml").decode()


def test_it_has_styles_and_native_equations_and_names_stay_text(river):
    data = pierwise.docx_report(river)
    document = docx.Document(io.BytesIO(data))
    styled = {paragraph.text: paragraph.style.name for paragraph in document.paragraphs}
    assert styled['<w:p/> & {PAGE} "x"?'] == "Title"
    assert styled["1\u2002Summary"] == "Heading 1"
    assert len(document.inline_shapes) >= 5
    equations = re.sub("<[^>]+>", "", "".join(re.findall("<m:oMath>.*?</m:oMath>", body(data))))
    assert "= 0.6 m + 0.05 × 78 m + 0.1 × 8.2 m = 5.32 m" in equations
    assert all(tag in body(data) for tag in ("<m:sSub>", "<m:rad>", "<m:sSup>", "<m:f>"))
    assert "<w:bidi/>" not in body(data)


def test_persian_runs_right_to_left(river):
    text = body(pierwise.docx_report(river, "fa", detail="summary"))
    runs = re.findall("<w:r>.*?</w:r>", text)
    assert all("<w:rtl/>" in run for run in runs if re.search("[\u0621-\u06cc]", run))
    assert not any("<w:rtl/>" in run for run in runs if re.search(r">[^<]*kN", run))
    assert "<w:bidi/>" in text and "<w:bidiVisual/>" in text
    assert not re.search("[\u2066-\u2069]", text)


def test_the_command_writes_it(run, tmp_path):
    target = tmp_path / "book.docx"
    assert run("check", EXAMPLES / "river.yaml", "--docx", target, "--detail", "summary")[0] == 1
    assert "The bridge does not comply" in [paragraph.text for paragraph in docx.Document(target).paragraphs]


def test_a_persian_workbook_holds_no_invisible_marks(river):
    book = CalamineWorkbook.from_filelike(io.BytesIO(pierwise.xlsx_report(river, "fa", detail="full")))
    cells = [str(cell) for name in book.sheet_names for row in book.get_sheet_by_name(name).to_python() for cell in row]
    assert len(book.sheet_names) == 4
    assert [cell for cell in cells if re.search("[\u200e\u200f\u202a-\u202e\u2066-\u2069]", cell)] == []
