"""The curves of Caltrans SDC 1.2."""

from collections.abc import Collection, Iterator
from contextlib import suppress

from pierwise.engine.analysis.pushover import Pushover
from pierwise.engine.facts.sdc_capacity import pushovers
from pierwise.engine.facts.sdc_frames import frame_pushovers
from pierwise.engine.figures import draws
from pierwise.engine.result import Figure, Mark, Series
from pierwise.engine.scope import Scope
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
        marks.append(Mark(kind="demand", x=at.number(f"{at.element.kind}.delta_D")))
    return Figure(
        kind="pushover",
        code=at.code,
        element=at.element.name,
        direction=at.element.direction,
        units=("m", "N"),
        series=(Series.of("curve", run.displacement, run.force),),
        marks=tuple(marks),
    )


@draws("sdc12", "sway")
def _bent(at: Scope) -> Iterator[Figure]:
    yield _pushover(at, pushovers(at, 1.0).values())


@draws("sdc12", "frame")
def _frame(at: Scope) -> Iterator[Figure]:
    if at.get("frame.pushed"):
        yield _pushover(at, frame_pushovers(at))
