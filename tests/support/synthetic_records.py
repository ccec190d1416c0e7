"""Writes examples/records: a near-fault pulse of Mavroeidis and Papageorgiou (2003) over seeded, filtered noise."""

import numpy as np
from helpers import EXAMPLES
from scipy import signal

STEP, TIMES = 0.01, np.arange(1400) * 0.01
# By name: the pulse's peak velocity (m/s), its period (s) and its phase; and the peak of the noise (g).
RECORDS = {"pulse-1": (0.7, 1.2, 0.0, 0.3), "pulse-2": (0.8, 1.8, 1.5, 0.3), "pulse-3": (0.55, 0.9, 3.0, 0.35)}


def pulse(velocity, period, phase, cycles=2.0):
    """Its acceleration, in g."""
    turn = 2 * np.pi * (TIMES - 4.5) / period
    speed = velocity / 2 * (1 + np.cos(turn / cycles)) * np.cos(turn + phase) * (np.abs(turn) < np.pi * cycles)
    return np.gradient(speed, STEP) / 9.80665


def noise(random, peak):
    envelope = np.minimum(TIMES / 2.5, 1) ** 2 * np.exp(-0.45 * np.maximum(TIMES - 6.5, 0))
    shaped = signal.sosfilt(
        signal.butter(2, (0.6, 7), "bandpass", fs=1 / STEP, output="sos"), envelope * random.normal(size=len(TIMES))
    )
    return peak * shaped / np.abs(shaped).max()


if __name__ == "__main__":
    (EXAMPLES / "records").mkdir(exist_ok=True)
    for seed, (name, (*shape, peak)) in enumerate(RECORDS.items()):
        random = np.random.default_rng(seed)
        own = [share * pulse(*shape) + noise(random, size * peak) for share, size in ((1, 1), (0.4, 1), (0, 0.6))]
        head = (
            "A synthetic record for the examples, and of no earthquake. Two horizontal components, then the vertical.\n"
        )
        np.savetxt(
            EXAMPLES / "records" / f"{name}.txt",
            np.array(own).T,
            "%.3f",
            header=f"{head}Acceleration in g, dt = {STEP} s",
        )
