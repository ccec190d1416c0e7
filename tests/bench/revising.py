"""A recheck beside a whole check, and `suggest` beside that of the first release."""

import itertools
import os
import sys
import tempfile
from functools import partial
from pathlib import Path

from helpers import EXAMPLES, ROOT, text_of
from rows import compared
from timing import COMMAND, Failed, once, race, run_process

from pierwise.engine.checking.checker import Checker, check_bridge
from pierwise.engine.readers.bridges.files import bridge_from
from pierwise.engine.readers.yaml.files import parse_document

RELEASED, FAULTY = "756ea09", "two-frames-faults.yaml"
EDITS = (
    ("overcrossing", "a seat", "seat: 36 in", "seat: 38 in"),
    ("river", "a seat", "seat: 1.2 m", "seat: 1.3 m"),
    ("drawn-girder", "a seat", "seat: 0.85 m", "seat: 0.9 m"),
    ("drawn-girder", "a spacing of bars", "Φ14, spacing: 100 mm", "Φ14, spacing: 90 mm"),
    ("drawn-box", "a seat", "seat: 36 in", "seat: 38 in"),
    ("drawn-box", "a spacing of bars", "spacing: 6 in}}", "spacing: 5 in}}"),
)


def _recheck(name, what, old, new):
    text = text_of(name)
    assert old in text
    bridges = [bridge_from(parse_document(own, "b.yaml")) for own in (text, text.replace(old, new, 1))]
    checker, in_turn = Checker(), itertools.cycle(bridges)
    checker.check(next(in_turn))
    times = race(7, lambda: checker.check(next(in_turn)), lambda: check_bridge(bridges[1]))
    return compared(f"A recheck of `{name}.yaml` after {what} is changed, and a whole check", *times, at_most=0.1)


def recheck():
    for edit in EDITS:
        yield _recheck(*edit)


def _unpack_release(folder):
    """It fails in a download, which has no history."""
    run_process("git", "archive", "--output", archive := folder / "release.tar", RELEASED, cwd=ROOT, exits=(0,))
    run_process("tar", "xf", archive, "-C", folder, exits=(0,))
    for part in ("rules", "engine", "clauses", "reports", "examples"):
        (folder / part).rename(folder / "pierwise" / part)


def _as_released(folder, *words):
    # Without `site`, no finder of the installed Pierwise is loaded.
    command = sys.executable, "-S", "-c", "from pierwise.cli import main; main()", *words
    libraries = os.pathsep.join([str(folder), *(path for path in sys.path if "site-packages" in path)])
    return run_process(*command, exits=(0,), cwd=folder, env=os.environ | {"PYTHONPATH": libraries})


def suggest():
    """Both take the release's own example, since the present one names rules that it lacks."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if isinstance(unpacked := once(partial(_unpack_release, folder)), Failed):
            path, released = EXAMPLES / FAULTY, unpacked
        else:
            path = folder / "pierwise/examples" / FAULTY
            (released,) = race(2, partial(_as_released, folder, "suggest", path))
        own = partial(run_process, COMMAND, "suggest", path)
        design, as_json = race(2, own, partial(own, "--json", "-"))
    yield compared(f"`pierwise suggest {FAULTY}` in the first release, and now", released, design, at_least=4)
    yield compared("The same, with `--json` now", released, as_json, at_least=4)
