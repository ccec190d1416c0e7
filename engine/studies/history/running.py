"""Shaking several models of a bridge, in this process or on several cores."""

import math
from collections.abc import Callable, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import suppress
from dataclasses import dataclass, replace
from multiprocessing.queues import Queue
from queue import Empty

from pierwise.engine.analysis.nonlinear.parts import BridgeParts
from pierwise.engine.analysis.nonlinear.response import Motion
from pierwise.engine.analysis.nonlinear.suite import Model, Shaken
from pierwise.engine.studies.workers import SPAWN, own_pool
from pierwise.rules.problems import InputError, Problem

# In a worker: where it tells of its progress.
_told: "list[Queue[float]]" = []


@dataclass(frozen=True)
class Run:
    model: Model
    step: float


def _listen(queue: "Queue[float]") -> None:
    _told.append(queue)


def _shake(parts: BridgeParts, motions: list[Motion], step: float, weight: float) -> Shaken:
    return Model(parts).shake(motions, step, lambda share: _told[0].put(weight * share))


def _joined(groups: Sequence[Shaken], count: int) -> Shaken:
    """The records were dealt to the groups in turn."""
    return replace(groups[0], responses=[groups[n % len(groups)].responses[n // len(groups)] for n in range(count)])


def shake_all(
    runs: Sequence[Run], motions: list[Motion], jobs: int, progress: Callable[[float], object]
) -> list[Shaken]:
    """`progress` is told the share of all the work that is done."""
    groups = min(math.ceil(jobs / len(runs)), len(motions))
    done = 0.0

    def advance(share: float) -> None:
        nonlocal done
        done += share
        progress(min(done, 1.0))

    tasks = len(runs) * groups
    if min(jobs, tasks) == 1:
        return [run.model.shake(motions, run.step, lambda share: advance(share / tasks)) for run in runs]
    queue: Queue[float] = SPAWN.Queue()
    with own_pool(min(jobs, tasks), _listen, queue) as pool:
        futures = [
            [
                pool.submit(_shake, run.model.assembly.parts, motions[n::groups], run.step, 1 / tasks)
                for n in range(groups)
            ]
            for run in runs
        ]
        while not all(future.done() for of_run in futures for future in of_run) or not queue.empty():
            with suppress(Empty):
                advance(queue.get(timeout=0.05))
        try:
            return [_joined([future.result() for future in of_run], len(motions)) for of_run in futures]
        except BrokenExecutor:
            raise InputError(Problem("a worker stopped", "if memory ran out, use fewer jobs")) from None
