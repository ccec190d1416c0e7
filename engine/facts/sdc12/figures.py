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
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.providers import draws
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result.figures import Figure, Mark, Series
from pierwise.rules.evaluator import Undecided


def _hinge_marks(run: Pushover) -> list[Mark]:
    """Each hinge in the order in which they form, and the first that uses up its rotation."""

    def mark(kind: str, n: int, event: int) -> Mark:
        hinge = run.hinges[n]
        name = f"{hinge.bent} column {hinge.column + 1} {hinge.end}"
        return Mark(kind=kind, x=run.displacement[event], y=run.force[event], name=name)

    governing = next(n for n, event in run.exhausted.items() if event == run.ultimate)
    earlier = [mark("hinge", n, event) for n, event in run.formed.items() if event <= run.ultimate]
    later = [mark("hinge", n, event) for n, event in run.formed.items() if event > run.ultimate]
    return [*earlier, mark("capacity", governing, run.ultimate), *later]


def _pushover(at: Scope, runs: Collection[Pushover], demand: Name[float]) -> Figure:
    """Of the sense that has the lesser capacity."""
    run = min(runs, key=lambda run: run.displacement[run.ultimate])
    marks = _hinge_marks(run)
    with suppress(Undecided):
        marks.append(Mark(kind="demand", x=at[demand]))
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
    yield _pushover(at, pushovers(at, 1.0).values(), sway.delta_D)


@draws("frame")
def _frame(at: Scope) -> Iterator[Figure]:
    if at[frame.pushed]:
        yield _pushover(at, frame_pushovers(at), frame.delta_D)


@draws("bridge")
def _spectrum(at: Scope) -> Iterator[Figure]:
    longest = max(at_direction[direction.T] for at_direction in at.each("direction"))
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
        corners = (0, curve.yield_curvature, curve.ultimate_curvature)
        first_curvature, first_moment = curve.first_yield
        yield Figure(
            kind="curvature",
            code=at.code,
            element=at.element.name,
            direction=at_sway.element.direction if at[section.oblong] else None,
            units=("1/m", "N*m"),
            series=(
                Series.of("curve", (0, *curve.curvatures), (0, *curve.moments)),
                Series.of("idealised", corners, (0, curve.plastic_moment, curve.plastic_moment)),
            ),
            marks=(Mark(kind="first_yield", x=first_curvature, y=first_moment),),
        )


@draws("section")
def _interaction(at: Scope) -> Iterator[Figure]:
    bents = [at.on(element) for element in at.ledger.elements["bent"] if element.owners["section"] is at.element]
    for at_sway in _distinct_sways(bents[0]):
        axis = at_sway.element.axis
        strips = model(at, axis).strips
        strain = at[bridge.eps_nominal]
        states = through(strips.face, strain, strain / (strips.face * np.geomspace(0.05, 20, 40)))
        sways = [at_bent.each("sway")[axis] for at_bent in bents]
        yield Figure(
            kind="interaction",
            code=at.code,
            element=at.element.name,
            direction=at_sway.element.direction if at[section.oblong] else None,
            units=("N*m", "N"),
            series=(Series.of("nominal", strips.fibres.moment(states), strips.fibres.axial(states)),),
            marks=tuple(Mark(kind="plastic", x=at_marked[sway.Mp], y=at_marked[bent.dead_load]) for at_marked in sways),
        )
