"""The response history beside OpenSeesPy, under the whole of Tabas and Manjil."""

import tempfile
import tracemalloc
from functools import cache, partial
from pathlib import Path

import numpy as np
from helpers import bridge_of, with_keys
from opensees_history import Shaken, accelerations
from shaken_bridges import BRIDGES, PAIRS, RECORDS, under, written
from timing import race, target

import pierwise

TWO = [[RECORDS / file for file in pair] for pair in PAIRS.values()]
SEVEN = [*TWO, *(pair[::-1] for pair in TWO), *TWO, TWO[0]]
# The whole records make the pounding chaotic, so that no two runs agree.
STEADY = [name for name in BRIDGES if "pounding" not in name]
# Cheapest first: the step, and how the peer iterates.
SETTINGS = [
    (step, algorithm)
    for step in (0.02, 0.01, 0.005)
    for algorithm in (("ModifiedNewton", "-initial"), ("KrylovNewton",), ("Newton",))
]


def _peer_peaks(peer, pairs, step, **options):
    return [peer.peaks([accelerations(file) for file in pair], step, **options) for pair in pairs]


def _own_peaks(bridge):
    return [record.peaks for record in pierwise.history(bridge).records]


@cache
def _converged(name):
    return _peer_peaks(Shaken(bridge_of(under(BRIDGES[name], *TWO))), TWO, 0.0025)


def _errors(name, found):
    """The greatest in a displacement, and in a force."""
    errors = [
        ("displacement" in key, abs(own.get(key, 0) / peak - 1))
        for own, right in zip(found, _converged(name), strict=False)
        for key, peak in right.items()
    ]
    return tuple(max(error for is_moved, error in errors if is_moved == kind) for kind in (True, False))


def _is_near(name, found):
    moved, force = _errors(name, found)
    return moved <= 0.05 and force <= 0.1


def agreement():
    for name in STEADY if RECORDS.exists() else ():
        records = pierwise.history(bridge_of(under(BRIDGES[name], *TWO))).records
        moved, force = _errors(name, [record.peaks for record in records])
        energy = max(record.energy_error for record in records)
        print(f"  {name}: displacements {moved:.1%}, forces {force:.1%}, energy {energy:.2%}")


def _tuned_peer(name):
    """The quickest of its settings that stays as near the converged peaks as Pierwise must."""
    bridge, times = bridge_of(under(BRIDGES[name], *TWO)), {}
    for mesh, modes in (((4, 2), 6), ((4, 2), 12)):
        peer = Shaken(bridge, mesh, modes)
        for step, algorithm in SETTINGS:
            if any(step < own[1] for own in times):
                continue
            run = partial(_peer_peaks, peer, step=step, algorithm=algorithm, tolerance=1e-5)
            try:
                seconds, found = race(1, run=partial(run, SEVEN[:4]))["run"]
            except AssertionError:
                continue
            if _is_near(name, found):
                times[modes, step, algorithm] = seconds, run
    best = min(times, key=lambda own: times[own][0])
    return best, times[best][1]


def suite():
    for name in STEADY if RECORDS.exists() else ():
        data = under(BRIDGES[name], *SEVEN)
        steps = (bridge_of(with_keys(data, {"history.time_step": f"{step} s"})) for step in (0.02, 0.01, 0.005))
        tuned = next(bridge for bridge in steps if _is_near(name, _own_peaks(bridge)))
        settings, peer = _tuned_peer(name)
        times = race(
            2, own=partial(_own_peaks, tuned), default=partial(_own_peaks, bridge_of(data)), peer=partial(peer, SEVEN)
        )
        (own, _), (default, _), (theirs, _) = times.values()
        print(f"  {name}: {own:.2f} s at {tuned.history.time_step} s, {default:.2f} s at its own step")
        target(f"opensees {settings} {theirs:.2f} s / pierwise", theirs / own, at_least=5)


def length():
    found = []
    with tempfile.TemporaryDirectory() as folder:
        for seconds in (40, 400):
            file = written(Path(folder) / "sine.txt", 0.02, 2 * np.sin(np.arange(50 * seconds) / 8))
            shake = partial(pierwise.history, bridge_of(under(BRIDGES["isolated"], *[[file]] * 7)))
            taken, _ = race(2, shake=shake)["shake"]
            tracemalloc.start()
            shake()
            found.append((taken, tracemalloc.get_traced_memory()[1] / 2**20))
            tracemalloc.stop()
            print(f"  records of {seconds} s: {taken:.2f} s, {found[-1][1]:.1f} MB")
    target("time, 400 / 40", found[1][0] / found[0][0], at_most=11)
