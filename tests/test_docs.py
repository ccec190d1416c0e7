"""The manual: its commands run, its links land, and its list of keys is the schema's."""

import re
import shlex
import shutil
from itertools import pairwise

import pytest
from helpers import EXAMPLES, ROOT
from key_reference import PAGE, reference

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def commands(page):
    blocks = re.findall(r"```(?:sh|bat)\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    lines = (line.replace("\\", "/") for block in blocks for line in block.splitlines() if line.startswith("pierwise "))
    # The tests of the page and of clusters start their own servers.
    typed = (shlex.split(line, comments=True)[1:] for line in lines)
    return [words for words in typed if not {"serve", "--scheduler"} & set(words)]


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda page: page.name)
def test_every_command_runs_as_it_is_written(page, run, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for words in commands(page):
        status, out, error = run(*words)
        assert status in (0, 1, 3) and out, (words, error)
        assert all((tmp_path / path).exists() for flag, path in pairwise(words) if flag in ("--pdf", "--docx", "-o"))


def test_both_tutorials_have_the_same_commands():
    english, persian = ([words[:2] for words in commands(ROOT / f"docs/tutorial{end}.md")] for end in ("", ".fa"))
    assert english == persian != []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_land(page):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", own.lower()).replace(" ", "-") for own in headings], (file, anchor)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_placeholder_is_left(page):
    """Code is passed over: a draft of a bridge file has TODO in it, and a template has braces."""
    text = page.read_text("utf-8")
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", text, flags=re.DOTALL)
    assert re.findall(r"@@\w*@@", text) == []
    assert re.findall(r"\b(?:TODO|TBD|FIXME|XXX|PLACEHOLDER)\b|\{\{.*?\}\}|\?\?\?|^[<=>]{7}", prose, re.MULTILINE) == []


def test_the_list_of_keys_is_current():
    assert PAGE.read_text("utf-8") == reference(), "run `make docs`"
