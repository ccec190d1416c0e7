"""CI runs the tests as a user would, and then those marked `shared` or `crosscheck`.

One that skipped itself without such a mark would run in neither.
"""

import re
from pathlib import Path

from helpers import ROOT

FILES = [path for path in sorted(ROOT.glob("tests/**/*.py")) if path != Path(__file__)]
TESTS = [path for path in FILES if path.name.startswith("test_")]


def having(pattern, files=FILES):
    return {path.name for path in files if re.search(pattern, path.read_text("utf-8"))}


def test_one_helper_finds_the_shared_folder():
    assert having(r"""ROOT\.parent|["'](\.\./)?shared/""") == {"helpers.py"}, "import SHARED from helpers"


def test_whatever_reads_it_is_marked_and_does_not_skip_itself():
    readers = having(r"from helpers import (\([^)]*|.*)\bSHARED\b", TESTS)
    assert readers and readers <= having(r"pytest\.mark\.shared", TESTS), "mark the test with @pytest.mark.shared"
    assert not readers & having(r"skipif\(\s*not .*\.(exists|is_dir)\(\)", TESTS), "use @pytest.mark.shared instead"


def test_whatever_needs_another_program_is_marked():
    needing = having(r"from opensees_|importorskip\(.(openseespy|sectionproperties|geofound)", TESTS)
    assert needing == having(r"pytest\.mark\.crosscheck", TESTS)
