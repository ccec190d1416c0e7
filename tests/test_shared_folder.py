"""CI runs the tests with no ../shared, and then those marked `shared`. One that skipped itself would run in neither."""

import re
from pathlib import Path

from helpers import ROOT

FILES = [path for path in sorted(ROOT.glob("tests/**/*.py")) if path != Path(__file__)]


def having(pattern, files=FILES):
    return {path.name for path in files if re.search(pattern, path.read_text("utf-8"))}


def test_one_helper_finds_the_folder():
    assert having(r"""ROOT\.parent|["'](\.\./)?shared/""") == {"helpers.py"}, "import SHARED from helpers"


def test_whatever_reads_it_is_marked_and_does_not_skip_itself():
    tests = [path for path in FILES if path.name.startswith("test_")]
    readers = having(r"from helpers import (\([^)]*|.*)\bSHARED\b", tests)
    assert readers and readers <= having(r"pytest\.mark\.shared", tests), "mark the test with @pytest.mark.shared"
    assert not readers & having(r"skipif\(\s*not .*\.(exists|is_dir)\(\)", tests), "use @pytest.mark.shared instead"
