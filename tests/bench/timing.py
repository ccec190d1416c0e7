"""Timing, and telling whether a target is met."""

import os
import subprocess
import sys
import time
from pathlib import Path

COMMAND = Path(sys.executable).with_name("pierwise")


def race(runs, **works):
    """By name: the least time, and the result."""
    best = {}
    for _ in range(runs):
        for name, work in works.items():
            start, found = time.perf_counter(), work()
            best[name] = min(time.perf_counter() - start, best.get(name, (1e9,))[0]), found
    return best


def target(name, value, at_most=None, at_least=None):
    met = value <= at_most if at_most else value >= at_least
    print(
        f"  {name}: {value:.2f}; target {f'≤ {at_most}' if at_most else f'≥ {at_least}'}: {'met' if met else 'MISSED'}"
    )


def measured(*command, **options):
    """A process's exit status, its seconds, and the peak memory of the largest of it and its children, in MB."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, **options)
    _, status, usage = os.wait4(child.pid, 0)
    return os.waitstatus_to_exitcode(status), time.perf_counter() - start, usage.ru_maxrss / 1024
