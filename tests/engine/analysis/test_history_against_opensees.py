"""The response history beside OpenSeesPy, under the first 15 s of Tabas and Manjil. `make bench` runs them whole."""

import pytest
from helpers import bridge_of, with_keys
from opensees_history import Shaken, accelerations
from shaken_bridges import BRIDGES, PAIRS, RECORDS, under, written

import pierwise

pytestmark = [pytest.mark.crosscheck, pytest.mark.shared]


@pytest.mark.parametrize("name", BRIDGES)
def test_displacements_within_five_percent_and_forces_within_ten(name, tmp_path):
    pairs = [
        [(step, values[:750]) for step, values in (accelerations(RECORDS / f) for f in pair)] for pair in PAIRS.values()
    ]
    files = [[written(tmp_path / f"{n}-{k}.txt", *own) for k, own in enumerate(pair)] for n, pair in enumerate(pairs)]
    bridge = bridge_of(data := under(BRIDGES[name], *files))
    records, peer = pierwise.history(bridge).records, Shaken(bridge, (4, 2), 16)
    for record, pair in zip(records, pairs, strict=True):
        found = peer.peaks(pair, 0.001 if "pounding" in name else 0.005, tail=1)
        for key, peak in found.items():
            assert record.peaks[key] == pytest.approx(peak, rel=0.05 if "displacement" in key else 0.1), key
        assert record.energy_error < 0.01
    if "pounding" in name:
        assert all(record.step_change < 0.02 and record.peaks["A1.pounding"] > 1e6 for record in records)
        return
    halved = with_keys(data, {"history.time_step": f"{records[0].time_step / 2} s"})
    for record, finer in zip(records, pierwise.history(bridge_of(halved)).records, strict=True):
        moved = {key: peak for key, peak in finer.peaks.items() if key.endswith("displacement")}
        assert {key: record.peaks[key] for key in moved} == pytest.approx(moved, rel=0.02)
