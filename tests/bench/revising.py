"""A recheck beside a whole check, and `suggest` beside that of the first release."""

import itertools
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from helpers import ROOT, text_of
from timing import COMMAND, measured, race, target

from pierwise.engine.checking import Checker, check_bridge
from pierwise.engine.readers.bridge_files import bridge_from
from pierwise.engine.readers.yaml_files import parse_document

RELEASED = "756ea09"
EDITS = (
    ("overcrossing", "seat: 36 in", "seat: 38 in"),
    ("river", "seat: 1.2 m", "seat: 1.3 m"),
    ("drawn-girder", "seat: 0.85 m", "seat: 0.9 m"),
    ("drawn-girder", "Φ14, spacing: 100 mm", "Φ14, spacing: 90 mm"),
    ("drawn-box", "seat: 36 in", "seat: 38 in"),
    ("drawn-box", "spacing: 6 in}}", "spacing: 5 in}}"),
)


def _recheck(name, old, new):
    text = text_of(name)
    assert old in text
    bridges = [bridge_from(parse_document(own, "b.yaml")) for own in (text, text.replace(old, new, 1))]
    checker, in_turn = Checker(), itertools.cycle(bridges)
    checker.check(next(in_turn))
    times = race(7, whole=lambda: check_bridge(bridges[1]), again=lambda: checker.check(next(in_turn)))
    (whole, _), (again, _) = times.values()
    target(f"{name}, {new}: {1e3 * again:.0f} ms / {1e3 * whole:.0f} ms", again / whole, at_most=0.1)


def recheck():
    for edit in EDITS:
        _recheck(*edit)


def suggest():
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", RELEASED], cwd=ROOT, capture_output=True, check=True).stdout
        subprocess.run(["tar", "x", "-C", folder], input=archive, check=True)
        for part in ("rules", "engine", "clauses", "reports", "examples"):
            Path(folder, part).rename(Path(folder, "pierwise", part))
        path = Path(folder, "pierwise/examples/two-frames-faults.yaml")
        # Without `site`, no finder of the installed Pierwise is loaded.
        as_released = sys.executable, "-S", "-c", "from pierwise.cli import main; main()", "suggest", path
        libraries = os.pathsep.join([folder, *(own for own in sys.path if "site-packages" in own)])
        times = race(
            2,
            released=lambda: measured(*as_released, cwd=folder, env=os.environ | {"PYTHONPATH": libraries})[0],
            design=lambda: measured(COMMAND, "suggest", path)[0],
            json=lambda: measured(COMMAND, "suggest", path, "--json", "-")[0],
        )
    assert {status for _, status in times.values()} == {0}
    released, _ = times.pop("released")
    for name, (seconds, _) in times.items():
        target(f"{RELEASED} {released:.1f} s / {name} {seconds:.1f} s", released / seconds, at_least=4)
