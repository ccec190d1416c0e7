"""Timing. A run that fails has no time and no result, so that nothing can be compared with it."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from failed_runs import RunFailed

COMMAND = Path(sys.executable).with_name("pierwise")
# The exit statuses of a command that reached a verdict.
VERDICTS = (0, 1, 3)


@dataclass(frozen=True)
class Timed:
    seconds: float
    result: Any


@dataclass(frozen=True)
class Failed:
    cause: str


Run = Timed | Failed


def once(work: Callable[[], Any]) -> Run:
    start = time.perf_counter()
    try:
        result = work()
    except RunFailed as failure:
        return Failed(str(failure))
    return Timed(time.perf_counter() - start, result)


def race(runs: int, *works: Callable[[], Any]) -> list[Run]:
    """The quickest run of each, taken in turn. One that fails even once has failed."""
    best = [once(work) for work in works]
    for _ in range(runs - 1):
        for n, work in enumerate(works):
            if isinstance(best[n], Timed):
                again = once(work)
                if isinstance(again, Failed) or again.seconds < best[n].seconds:
                    best[n] = again
    return best


def run_process(*command: object, exits: tuple[int, ...] = VERDICTS, **options: Any) -> float:
    """Gives the peak memory of the largest of it and its children, in MB."""
    with tempfile.TemporaryFile() as errors:
        child = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=errors, **options)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        told = errors.read().decode(errors="replace")
    # Python's own status after a traceback is that of a failed check.
    if child.returncode not in exits or "Traceback" in told:
        last_line = told.strip().rpartition("\n")[2]
        raise RunFailed(f"it exited with {child.returncode}: {last_line.partition(' Remedy:')[0]}")
    return usage.ru_maxrss / 1024
