"""The curves of Caltrans SDC 1.2."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import partial

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.pushover import Pushover
from pierwise.engine.analysis.sections.fibres import through
from pierwise.engine.facts.drawings.charts import mode_figures, spectrum_figure
from pierwise.engine.facts.sdc12.capacity import pushovers
from pierwise.engine.facts.sdc12.demands import modes
from pierwise.engine.facts.sdc12.frames import frame_pushovers
from pierwise.engine.facts.sdc12.names import bent, bridge, direction, frame, section, sway
from pierwise.engine.facts.sdc12.sections import curve_at, model
from pierwise.engine.facts.sdc12.spectrum import spectrum
from pierwise.engine.ledger.providers import draws
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result.figures import Figure, Mark, Series
from pierwise.rules.evaluator import Undecided


def _pushover(at: Scope, runs: Collection[Pushover]) -> Figure:
    """The sense that has the lesser capacity, with its hinges in the order in which they form."""
    run = min(runs, key=lambda run: run.displacement[run.ultimate])
    events = [("hinge", n, event) for n, event in run.formed.items()]
    events += [("capacity", n, event) for n, event in run.exhausted.items() if event == run.ultimate][:1]
    marks = [
        Mark(
            kind=kind,
            x=run.displacement[event],
            y=run.force[event],
            name=f"{run.hinges[n].bent} column {run.hinges[n].column + 1} {run.hinges[n].end}",
        )
        for kind, n, event in sorted(events, key=lambda entry: entry[2])
    ]
    with suppress(Undecided):
        marks.append(Mark(kind="demand", x=at[f"{at.element.kind}.delta_D"]))
    return Figure(
        kind="pushover",
        code=at.code,
        element=at.element.name,
        direction=at.element.direction,
        units=("m", "N"),
        series=(Series.of("curve", run.displacement, run.force),),
        marks=tuple(marks),
    )


@draws("sway")
def _bent(at: Scope) -> Iterator[Figure]:
    yield _pushover(at, pushovers(at, 1.0).values())


@draws("frame")
def _frame(at: Scope) -> Iterator[Figure]:
    if at[frame.pushed]:
        yield _pushover(at, frame_pushovers(at))


@draws("bridge")
def _spectrum(at: Scope) -> Iterator[Figure]:
    longest = max(way[direction.T] for way in at.each("direction"))
    # Where a table ends sooner, the figure ends at the longest period.
    for end in (max(2 * longest, 2), 1.25 * longest, longest):
        with suppress(AnalysisError):
            yield spectrum_figure(at, np.linspace(0, end, 81), partial(spectrum(at), fundamental=longest))
            return


@draws("bridge")
def _modes(at: Scope) -> Iterator[Figure]:
    yield from mode_figures(at, modes(at))


def _distinct_sways(at: Scope) -> list[Scope]:
    return at.each("sway")[: 2 if at[section.oblong] else 1]


@draws("bent")
def _curvature(at: Scope) -> Iterator[Figure]:
    for at_sway in _distinct_sways(at):
        curve = curve_at(at_sway, at_sway.element.axis, at[bent.dead_load])
        moment, corners = curve.plastic_moment, (0, curve.yield_curvature, curve.ultimate_curvature)
        yield Figure(
            kind="curvature",
            code=at.code,
            element=at.element.name,
            direction=at_sway.element.direction if at[section.oblong] else None,
            units=("1/m", "N*m"),
            series=(
                Series.of("curve", (0, *curve.curvatures), (0, *curve.moments)),
                Series.of("idealised", corners, (0, moment, moment)),
            ),
            marks=(Mark(kind="first_yield", x=curve.first_yield[0], y=curve.first_yield[1]),),
        )


@draws("section")
def _interaction(at: Scope) -> Iterator[Figure]:
    bents = [
        at_bent for at_bent in map(at.on, at.ledger.elements["bent"]) if at_bent.element.owners["section"] is at.element
    ]
    for at_sway in _distinct_sways(bents[0]):
        the_section, axis = model(at, at_sway.element.axis)[0], at_sway.element.axis
        strain = at[bridge.eps_nominal]
        states = through(the_section.face, strain, strain / (the_section.face * np.geomspace(0.05, 20, 40)))
        own = [at_bent.each("sway")[axis] for at_bent in bents]
        yield Figure(
            kind="interaction",
            code=at.code,
            element=at.element.name,
            direction=at_sway.element.direction if at[section.oblong] else None,
            units=("N*m", "N"),
            series=(Series.of("nominal", the_section.fibres.moment(states), the_section.fibres.axial(states)),),
            marks=tuple(Mark(kind="plastic", x=s[sway.Mp], y=s[bent.dead_load]) for s in own),
        )
