"""`make bench`: Pierwise beside its peers. Each time is the least of several runs, taken in turn."""

import compileall
import re
import signal
import subprocess
import sys
from collections import Counter
from functools import partial
from pathlib import Path

import histories
import opensees_peer
import revising
import scaling
import section_peers
from helpers import EXAMPLES, ROOT
from opensees_sections import ES, FUE, FYE, INCH
from timing import COMMAND, race, target

import pierwise
from pierwise.engine.analysis.sections.cages import RoundCage
from pierwise.engine.analysis.sections.concrete import confined_section
from pierwise.engine.analysis.sections.curvature import moment_curvature, moment_curvatures
from pierwise.engine.analysis.sections.materials import Mander, Rebar
from pierwise.engine.analysis.sections.shapes import Outline

BRIDGE, AXIAL = EXAMPLES / "overcrossing.yaml", 1750 * 4448.2216
# A mesh of the section, and steps. USUAL is as scripts are commonly written. TUNED has the fewest strips, of 12,
# 16, 24, 32 and 48, from which on every finer mesh stays within 0.3 %.
USUAL, TUNED = ((16, 36), 100), (24, 16)
PARTS = {
    "moment-curvature": "analysis/sections/",
    "pushover": "analysis/frames/pushover",
    "frames and modes": "analysis/",
    "reading the file": "engine/(bridge|readers)/|rules/(documents|validation|quantities)",
    "rules and trace": "rules/|engine/(ledger|safeguards|checking|result)",
    "other": "",
}


def own_section(column=section_peers.COLUMN):
    """From the sizes of the section, as for the peers."""
    cage = RoundCage(Outline((72 * INCH,) * 2, True), 2 * INCH, 1.693 * INCH, column.ab, INCH, 5 * INCH, 26, False)
    concrete, bars = Mander(column.fce, 0.002, column.modulus, 0.005), Rebar(ES, FYE, FUE, 0.0075, 0.09)
    hoops = 4 * 0.79 / (67 * 5) * FYE
    core = concrete.confined(cage.effectiveness() * hoops / 2)
    limits = (0.004 + 1.4 * hoops * 0.09 / core.strength, 0.06)
    return confined_section(cage, 0, concrete, core, bars, limits)


def own_curve():
    return moment_curvature(own_section(), AXIAL).plastic_moment


def curves():
    loads = [AXIAL * n / 25 for n in range(50)]

    def opensees(mesh, steps):
        column = opensees_peer.Column(mesh)
        return [column.curve(load, steps)[0] for load in loads]

    converged = opensees(400, 1600)
    times = race(
        20,
        pierwise=lambda: [own.plastic_moment for own in moment_curvatures(own_section(), loads)],
        opensees_tuned=partial(opensees, *TUNED),
    )
    for name, (seconds, moments) in times.items():
        apart = max(abs(own / right - 1) for own, right in zip(moments, converged, strict=True))
        print(f"  {name:20}{1e3 * seconds:10.2f} ms   Mp within {apart:.2%}")
    target("opensees_tuned / pierwise", times["opensees_tuned"][0] / times["pierwise"][0], at_least=3)


def curve():
    def opensees(mesh, steps):
        return lambda: opensees_peer.Column(mesh).curve(AXIAL, steps)[0]

    converged = opensees(400, 1600)()
    times = race(50, pierwise=own_curve, opensees_usual=opensees(*USUAL), opensees_tuned=opensees(*TUNED))
    times |= race(3, structuralcodes=lambda: section_peers.structuralcodes(AXIAL))
    times |= race(1, concreteproperties=lambda: section_peers.concreteproperties(AXIAL))
    for name, (seconds, moment) in times.items():
        print(f"  {name:20}{1e3 * seconds:10.2f} ms   Mp {100 * (moment / converged - 1):+.2f} %")
    for name in ("opensees_usual", "opensees_tuned"):
        target(f"{name} / pierwise", times[name][0] / times["pierwise"][0], at_least=5)


def whole():
    bridge = pierwise.load(BRIDGE)
    times = race(
        15,
        pierwise=lambda: pierwise.check(BRIDGE),
        opensees_usual=lambda: opensees_peer.whole_bridge(bridge, *USUAL, increment=0.01),
        opensees_tuned=lambda: opensees_peer.whole_bridge(bridge, *TUNED, increment=0.04),
    )
    own, result = times.pop("pierwise")
    print(f"  pierwise {1e3 * own:.0f} ms, {len(result.checks)} checks")
    for name, (seconds, found) in times.items():
        apart = {
            end: max(abs(v / result.values[k].value - 1) for k, v in found.items() if k.endswith(end))
            for end in ("Mp", "delta_D", "delta_C")
        }
        print(f"  {name} {1e3 * seconds:.0f} ms; apart by", ", ".join(f"{end} {x:.1%}" for end, x in apart.items()))
        target(f"pierwise / {name}", own / seconds, at_most=1)


def drawn():
    names = ("overcrossing", "drawn-girder", "drawn-box")
    times = race(10, **{name: partial(pierwise.check, EXAMPLES / f"{name}.yaml") for name in names})
    plain, _ = times.pop("overcrossing")
    print(f"  overcrossing {1e3 * plain:.0f} ms")
    for name, (seconds, result) in times.items():
        print(f"  {name} {1e3 * seconds:.0f} ms, {len(result.checks)} checks")
        target(f"{name} / overcrossing", seconds / plain, at_most=4)
        printing, _ = race(3, pdf=partial(pierwise.pdf_report, result))["pdf"]
        target(f"its PDF, {1e3 * printing:.0f} ms, / its check", printing / seconds, at_most=10)


def profile():
    """Samples the stack during warm checks. A sample counts for the innermost file that is Pierwise's own."""
    counts = Counter()

    def sample(_, frame):
        while frame and not frame.f_code.co_filename.startswith(tuple(str(ROOT / f) for f in ("engine", "rules"))):
            frame = frame.f_back
        name = Path(frame.f_code.co_filename).relative_to(ROOT).as_posix() if frame else ""
        counts[next(part for part, pattern in PARTS.items() if re.search(pattern, name))] += 1

    pierwise.check(BRIDGE)
    signal.signal(signal.SIGALRM, sample)
    signal.setitimer(signal.ITIMER_REAL, 0.001, 0.001)
    for _ in range(30):
        pierwise.check(BRIDGE)
    signal.setitimer(signal.ITIMER_REAL, 0)
    for part, count in counts.most_common():
        print(f"  {part:32}{count / counts.total():4.0%}")


def process():
    """With bytecode, as pip installs it."""
    for folder in ("pierwise", "rules", "engine", "reports"):
        compileall.compile_dir(ROOT / folder, quiet=1)
    times = race(
        30,
        pierwise=lambda: subprocess.run([COMMAND, "check", BRIDGE, "--json", "-"], capture_output=True).stdout,
        imports=lambda: subprocess.run([sys.executable, "-c", "import numpy, scipy.linalg, pydantic, jinja2"]),
    )
    assert b'"verdict"' in times["pierwise"][1]
    print("  " + ", ".join(f"{name} {seconds:.2f} s" for name, (seconds, _) in times.items()))
    target("pierwise / imports", times["pierwise"][0] / times["imports"][0], at_most=2)


if __name__ == "__main__":
    # A child starts with its parent's peak memory on record, so the parts that measure memory run first.
    parts = (scaling.bridges, scaling.large, scaling.spans, process, curve, curves, whole, drawn, profile)
    for part in (*parts, revising.recheck, revising.suggest, histories.agreement, histories.suite, histories.length):
        if part.__name__ in (sys.argv[1:] or [part.__name__]):
            print(part.__name__)
            part()
