"""The response history beside OpenSeesPy, under Tabas and Manjil."""

import tempfile
import tracemalloc
from functools import cache, partial
from itertools import cycle, islice, product
from pathlib import Path

import numpy as np
from failed_runs import RunFailed
from helpers import bridge_of, with_keys
from opensees_history import Shaken, accelerations
from rows import MEMORY, Row, Table, compared, not_measured, percent
from shaken_bridges import BRIDGES, PAIRS, RECORDS, under, written
from timing import Failed, Timed, once, race

import pierwise

TWO = [[RECORDS / file for file in pair] for pair in PAIRS.values()]
# Each record also with its components exchanged; and a suite of the usual size.
FOUR = [*TWO, *(pair[::-1] for pair in TWO)]
SEVEN = list(islice(cycle(FOUR), 7))
# The whole records make the pounding chaotic, so that no two runs agree. It is compared over their first 15 s.
POUNDING, FIRST_SAMPLES = "sliding pads and pounding", 750
STEADY = [name for name in BRIDGES if name != POUNDING]
NO_RECORDS = "Not measured: the records of ../shared are not part of the project"
STEPS, MODES = (0.02, 0.01, 0.005), (6, 12)
ALGORITHMS = (("KrylovNewton",), ("Newton",), ("ModifiedNewton", "-initial"))
NEAR_DISPLACEMENT, NEAR_FORCE = 0.05, 0.1


def _peer_peaks(peer, pairs, step, **options):
    return [peer.peaks([accelerations(file) for file in pair], step, **options) for pair in pairs]


def _own_records(bridge):
    records = pierwise.history(bridge).records
    if ended := [record.status for record in records if record.stopped]:
        raise RunFailed(f"a record of Pierwise's ended as {ended[0]}")
    return records


def _own_peaks(bridge):
    return [record.peaks for record in _own_records(bridge)]


@cache
def _reference(name):
    """OpenSeesPy under the four records, at a fine mesh and step."""
    return once(lambda: _peer_peaks(Shaken(bridge_of(under(BRIDGES[name], *TWO))), FOUR, 0.0025))


def _errors(found, reference):
    """The greatest in a displacement, and in a force. The records of a suite repeat those of the reference."""
    moved, forces = [], []
    for own, right in zip(found, cycle(reference)):
        for key, peak in right.items():
            # A joint that closes in neither program has no force in either.
            error = 0 if own[key] == peak else abs(own[key] - peak) / peak
            (moved if "displacement" in key else forces).append(error)
    return np.max(moved), np.max(forces)


def _near(name, work):
    """The same work, which now fails unless every record is near the reference. A run can converge on nonsense."""

    def checked():
        moved, force = _errors(work(), _reference(name).result)
        if not (moved <= NEAR_DISPLACEMENT and force <= NEAR_FORCE):
            raise RunFailed(f"its displacements are {percent(moved)} off, and its forces {percent(force)}")

    return checked


def _agreement(name, files, reference, records):
    own = once(partial(_own_records, bridge_of(under(BRIDGES[name], *files))))
    if cause := not_measured(own, reference):
        return name.capitalize(), records, cause
    moved, force = _errors([record.peaks for record in own.result], reference.result)
    energy = max(record.energy_error for record in own.result)
    return name.capitalize(), records, percent(moved), percent(force), percent(energy, 2)


def _agreement_in_pounding(folder):
    pairs = [[(step, values[:FIRST_SAMPLES]) for step, values in map(accelerations, pair)] for pair in TWO]
    files = [[written(folder / f"{n}-{k}.txt", *own) for k, own in enumerate(pair)] for n, pair in enumerate(pairs)]
    bridge = bridge_of(under(BRIDGES[POUNDING], *files))
    reference = once(lambda: [Shaken(bridge, (4, 2), 16).peaks(pair, 0.001) for pair in pairs])
    return _agreement(POUNDING, files, reference, "Two, for 15 s")


def agreement():
    if not RECORDS.exists():
        yield Row("Response histories beside OpenSeesPy", "none", outcome=NO_RECORDS)
        return
    rows = [_agreement(name, FOUR, _reference(name), "Four, whole") for name in STEADY]
    with tempfile.TemporaryDirectory() as folder:
        rows.append(_agreement_in_pounding(Path(folder)))
    headings = ("Bridge", "Records", "Peak displacements, within", "Peak forces, within", "Energy balances within")
    yield Table("Response histories beside OpenSeesPy", headings, rows)


def _peer_settings(name):
    """Each with its work on the suite: the longest step first, and at each step the quickest first."""
    bridge = bridge_of(under(BRIDGES[name], *TWO))
    for step in STEPS:
        sound = []
        for modes, algorithm in product(MODES, ALGORITHMS):
            peaks = partial(_peer_peaks, Shaken(bridge, (4, 2), modes), step=step, algorithm=algorithm, tolerance=1e-5)
            if isinstance(run := once(_near(name, partial(peaks, TWO))), Timed):
                sound.append((run.seconds, f"{step} s, {modes} modes, {' '.join(algorithm)}", partial(peaks, SEVEN)))
        yield from (own[1:] for own in sorted(sound, key=lambda own: own[0]))


def _own_settings(name):
    for step in STEPS:
        data = with_keys(under(BRIDGES[name], *SEVEN), {"history.time_step": f"{step} s"})
        yield f"{step} s", partial(_own_peaks, bridge_of(data))


def _tuned(name, settings):
    """The first of the settings whose timed runs all stay near the reference, and its run."""
    if isinstance(reference := _reference(name), Failed):
        return "no reference", reference
    for described, work in settings:
        if isinstance(run := race(2, _near(name, work))[0], Timed):
            return described, run
    return "no setting", Failed("at none of the settings that were tried does it stay near the reference")


def suite():
    for name in STEADY:
        measure = f"Seven records, {name}"
        if not RECORDS.exists():
            yield Row(measure, "none", outcome=NO_RECORDS)
            continue
        (settings, peer), (step, own) = _tuned(name, _peer_settings(name)), _tuned(name, _own_settings(name))
        yield compared(f"{measure}: OpenSeesPy ({settings}), and Pierwise ({step})", peer, own, at_least=5)
        (usual,) = race(2, partial(_own_peaks, bridge_of(under(BRIDGES[name], *SEVEN))))
        yield compared("The same, with Pierwise at the step that it chooses", peer, usual)


def _traced(work):
    """Its peak memory in MB."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1] / 2**20
    finally:
        tracemalloc.stop()


def length():
    with tempfile.TemporaryDirectory() as folder:
        works = []
        for seconds in (400, 40):
            file = written(Path(folder) / f"{seconds}.txt", 0.02, 2 * np.sin(np.arange(50 * seconds) / 8))
            works.append(partial(_own_peaks, bridge_of(under(BRIDGES["isolated"], *[[file]] * 7))))
        yield compared("A history under seven records of 400 s, and of 40 s", *race(2, *works), at_most=11)
        traced = race(1, *(partial(_traced, work) for work in works))
        yield compared("Peak memory that those two allocate", *traced, MEMORY)
