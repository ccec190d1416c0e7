"""A batch on a Dask cluster of this computer's own, on the loopback address."""

import csv
import pickle
import shutil
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest
from helpers import EXAMPLES, text_of

import pierwise
from pierwise import cluster

distributed = pytest.importorskip("distributed")
psutil = pytest.importorskip("psutil")


@pytest.fixture(scope="module")
def local():
    addresses = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, memory_limit=0, **addresses) as found:
        yield found


def test_no_row_is_lost_or_doubled_when_a_worker_is_killed(local, run, tmp_path):
    seats = [1 + n / 10 for n in range(16)]
    (table := tmp_path / "seats.csv").write_text("name,abutments[0].seat (m)\n" + "".join(f"S{s},{s}\n" for s in seats))
    victim, out = local.workers[0].process.process, tmp_path / "out"
    pid = victim.pid

    def kill(done, total):
        if done == 3:
            psutil.Process(pid).kill()

    with cluster.executor_at(local.scheduler_address) as executor:
        rows = pierwise.batch(EXAMPLES / "river.yaml", out, table=table, executor=executor, progress=kill)
    assert not victim.is_alive()
    assert sorted(row.name for row in rows) == sorted(f"S{seat}" for seat in seats)
    # 5.32 m is needed, and the other seat has 1.2 m.
    assert {row.name: row.governing.ratio for row in rows} == pytest.approx(
        {f"S{seat}": 5.32 / min(seat, 1.2) for seat in seats}
    )
    assert len((out / "journal.txt").read_text("utf-8").splitlines()) == len(seats)

    status, _, _ = run(
        "batch", EXAMPLES / "river.yaml", "--out", out, "--scheduler", local.scheduler_address, "--reports"
    )
    assert (status, len(list((out / "reports").iterdir()))) == (1, 1)
    assert [row["verdict"] for row in csv.DictReader((out / "summary.csv").read_text("utf-8-sig").splitlines())] == [
        "fail"
    ]


def test_a_worker_needs_none_of_the_senders_files(tmp_path):
    shutil.copytree(EXAMPLES, folder := tmp_path / "sender")
    text = text_of("river").replace(
        "method: static", "method: time_history, records: {others: {file: records/pulse-1.txt, component: 1}}"
    )
    (folder / "b.yaml").write_text(text, "utf-8")
    (folder / "c.yaml").write_text(text_of("overcrossing") + "criteria: criteria/project.yaml\n", "utf-8")
    files = [folder / "b.yaml", folder / "c.yaml"]

    class Elsewhere(ThreadPoolExecutor):
        def submit(self, work, *arguments):
            sent = pickle.dumps(arguments)
            folder.rename(hidden := tmp_path / "hidden")
            (future := super().submit(work, *pickle.loads(sent))).result()
            hidden.rename(folder)
            return future

    with Elsewhere(1) as executor:
        away = pierwise.batch(files, tmp_path / "away", executor=executor)
    assert "time_history" in text and "error" not in [row.verdict for row in away]
    assert away == pierwise.batch(files, tmp_path / "here", jobs=1)


def test_a_scheduler_that_does_not_answer_is_bad_input(run, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "_PATIENCE", 0.3)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        status, _, error = run("batch", EXAMPLES / "river.yaml", "--out", tmp_path, "--scheduler", address)
    assert (status, "no scheduler answers" in error) == (2, True)
