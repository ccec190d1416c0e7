"""`make bench`: Pierwise beside its peers. Each time is the least of several runs, taken in turn."""

import compileall
import os
import platform
import re
import signal
import sys
import time
from collections import Counter
from functools import partial
from importlib.metadata import version
from pathlib import Path

import histories
import opensees_peer
import revising
import scaling
import section_peers
from helpers import EXAMPLES, ROOT
from opensees_sections import ES, FUE, FYE, INCH
from rows import Table, compared, duration, not_measured, percent, tables
from timing import COMMAND, Failed, once, race, run_process

import pierwise
from pierwise.engine.analysis.sections.cages import RoundCage
from pierwise.engine.analysis.sections.concrete import confined_section
from pierwise.engine.analysis.sections.curvature import moment_curvature, moment_curvatures
from pierwise.engine.analysis.sections.materials import Mander, Rebar
from pierwise.engine.analysis.sections.shapes import Outline

BRIDGE, AXIAL = EXAMPLES / "overcrossing.yaml", 1750 * 4448.2216
# A mesh of the section, and steps. USUAL is as scripts are commonly written. TUNED has the fewest strips, of 12,
# 16, 24, 32 and 48, from which on every finer mesh stays within 0.3 %.
USUAL, TUNED, CONVERGED = ((16, 36), 100), (24, 16), (400, 1600)
REPORT = ROOT / "out/bench.md"
SAMPLED = {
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


def _opensees_curve(mesh, steps, axial=AXIAL):
    return opensees_peer.Column(mesh).curve(axial, steps)[0]


def _accuracy(run, converged, apart):
    """The cells of a table for a run's time, and for how far it is from the converged one."""
    if isinstance(run, Failed):
        return [not_measured(run)]
    return [duration(run.seconds), not_measured(converged) or apart(run.result, converged.result)]


def curve():
    converged = once(partial(_opensees_curve, *CONVERGED))
    own, usual, tuned = race(50, own_curve, partial(_opensees_curve, *USUAL), partial(_opensees_curve, *TUNED))
    runs = {"Pierwise": own, "OpenSeesPy, usual": usual, "OpenSeesPy, tuned": tuned}
    (runs["structuralcodes"],) = race(3, partial(section_peers.structuralcodes, AXIAL))
    runs["concreteproperties"] = once(partial(section_peers.concreteproperties, AXIAL))

    def apart(moment, right):
        return percent(moment / right - 1, 2, "+")

    yield compared("Moment-curvature: the usual OpenSeesPy script, and Pierwise", usual, own, at_least=5)
    yield compared("The same: the tuned script, and Pierwise", tuned, own, at_least=5)
    rows = [(name, *_accuracy(run, converged, apart)) for name, run in runs.items()]
    yield Table("One curve", ("Program", "Time", "Mp from the converged value"), rows)


def curves():
    loads = [AXIAL * n / 25 for n in range(50)]

    def opensees(mesh, steps):
        column = opensees_peer.Column(mesh)
        return [column.curve(load, steps)[0] for load in loads]

    def apart(moments, right):
        return percent(max(abs(own / other - 1) for own, other in zip(moments, right, strict=True)), 2)

    converged = once(partial(opensees, *CONVERGED))
    own, tuned = race(
        20, lambda: [own.plastic_moment for own in moment_curvatures(own_section(), loads)], partial(opensees, *TUNED)
    )
    yield compared("Curves under 50 loads: the tuned script, and Pierwise", tuned, own, at_least=3)
    rows = [
        (name, *_accuracy(run, converged, apart)) for name, run in (("Pierwise", own), ("OpenSeesPy, tuned", tuned))
    ]
    yield Table("Curves under 50 loads", ("Program", "Time", "Mp from the converged value, at most"), rows)


def whole():
    peer = partial(opensees_peer.whole_bridge, pierwise.load(BRIDGE))
    own, *scripts = race(
        15,
        partial(pierwise.check, BRIDGE),
        partial(peer, *USUAL, increment=0.01),
        partial(peer, *TUNED, increment=0.04),
    )

    def apart(found, end):
        values = own.result.values
        return percent(max(abs(value / values[key].value - 1) for key, value in found.items() if key.endswith(end)))

    rows = []
    for name, run in zip(("usual", "tuned"), scripts, strict=True):
        measure = f"A warm check of `overcrossing.yaml` ({len(own.result.checks)} checks), and the {name} script"
        yield compared(measure, own, run, at_most=1)
        cause = not_measured(run)
        cells = [cause] if cause else [apart(run.result, end) for end in ("Mp", "delta_D", "delta_C")]
        rows.append((name.capitalize(), *cells))
    headings = ("Script", "Mp", "Displacement demand", "Displacement capacity")
    yield Table("The whole bridge: how far the scripts are from Pierwise", headings, rows)


def drawn():
    names = ("drawn-girder.yaml", "drawn-box.yaml")
    plain, *runs = race(10, *(partial(pierwise.check, EXAMPLES / name) for name in (BRIDGE.name, *names)))
    for name, run in zip(names, runs, strict=True):
        measure = f"A warm check of `{name}` ({len(run.result.checks)} checks), and of `overcrossing.yaml`"
        yield compared(measure, run, plain, at_most=4)
        yield compared("Its PDF, and its check", *race(3, partial(pierwise.pdf_report, run.result)), run, at_most=10)


def profile():
    """Samples the stack during warm checks. A sample counts for the innermost file that is Pierwise's own."""
    counts = Counter()

    def sample(_, frame):
        while frame and not frame.f_code.co_filename.startswith(tuple(str(ROOT / f) for f in ("engine", "rules"))):
            frame = frame.f_back
        name = Path(frame.f_code.co_filename).relative_to(ROOT).as_posix() if frame else ""
        counts[next(part for part, pattern in SAMPLED.items() if re.search(pattern, name))] += 1

    pierwise.check(BRIDGE)
    signal.signal(signal.SIGALRM, sample)
    signal.setitimer(signal.ITIMER_REAL, 0.001, 0.001)
    for _ in range(30):
        pierwise.check(BRIDGE)
    signal.setitimer(signal.ITIMER_REAL, 0)
    rows = [(part.capitalize(), percent(count / counts.total(), 0)) for part, count in counts.most_common()]
    yield Table("A warm check, sampled each millisecond", ("Part", "Share"), rows)


def process():
    """With bytecode, as pip installs it."""
    for folder in ("pierwise", "rules", "engine", "reports"):
        compileall.compile_dir(ROOT / folder, quiet=2)
    times = race(
        30,
        partial(run_process, COMMAND, "check", BRIDGE, "--json", "-"),
        partial(run_process, sys.executable, "-c", "import numpy, scipy.linalg, pydantic, jinja2", exits=(0,)),
    )
    measure = "`pierwise check --json -` as a process, and importing numpy, scipy.linalg, pydantic and jinja2"
    yield compared(measure, *times, at_most=2)


# A child starts with its parent's peak memory on record, so the parts that measure memory run first.
PARTS = {
    part.__name__: part
    for part in (
        *(scaling.bridges, scaling.large, scaling.spans, process, curve, curves, whole, drawn, profile),
        *(revising.recheck, revising.suggest, histories.agreement, histories.suite, histories.length),
    )
}


def _setting(names, seconds):
    command = "make bench" if names == list(PARTS) else f'make bench PARTS="{" ".join(names)}"'
    about = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", about.read_text()) if about.exists() else None
    peers = ", ".join(f"{name} {version(name)}" for name in ("OpenSeesPy", "structuralcodes", "concreteproperties"))
    return (
        f"These figures are from one run of `{command}`, which took {seconds / 60:.0f} min on {platform.system()}: "
        f"{os.cpu_count()} cores ({model[1] if model else platform.machine()}), Python {platform.python_version()}, "
        f"one BLAS thread, numpy {version('numpy')}, {peers}."
    )


def main(asked):
    """Standard output, and out/bench.md, get the Markdown alone. The file is written after each part."""
    if unknown := set(asked) - set(PARTS):
        sys.exit(f"There is no part {', '.join(sorted(unknown))}. The parts are: {' '.join(PARTS)}")
    names, found, start = [name for name in PARTS if name in asked or not asked], [], time.perf_counter()
    REPORT.parent.mkdir(exist_ok=True)
    # OpenSees tells of each step that it has to take again.
    opensees_peer.ops.logFile(str(REPORT.with_name("opensees.log")), "-noEcho")
    for n, name in enumerate(names, 1):
        found += PARTS[name]()
        seconds = time.perf_counter() - start
        print(f"{name}: done after {seconds:.0f} s", file=sys.stderr)
        REPORT.write_text("\n\n".join([_setting(names[:n], seconds), *map(str, tables(found))]) + "\n", "utf-8")
    print(REPORT.read_text("utf-8"), end="")


if __name__ == "__main__":
    main(sys.argv[1:])
