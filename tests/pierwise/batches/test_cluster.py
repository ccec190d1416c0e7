"""A batch on a Dask cluster of this computer's own, on the loopback address."""

import csv
import json
import os
import pickle
import shutil
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import contextmanager
from functools import partial
from pathlib import Path, PureWindowsPath

import pytest
from helpers import EXAMPLES, text_of

import pierwise
from pierwise.batches import cluster, cluster_roster
from pierwise.batches.cluster_executor import KillsWorkersError
from pierwise.batches.sealed_calls import sealed

distributed = pytest.importorskip("distributed")
psutil = pytest.importorskip("psutil")

# In seconds. Only a test that has gone wrong waits so long.
LIMIT = 120
# More than two workers can hold at once.
SEATS = [1 + n / 10 for n in range(8)]
OLD_DASK = {"packages": {"distributed": "2020.1"}}
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def until(condition):
    deadline = time.monotonic() + LIMIT
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


class Processes:
    """Real `dask scheduler` and `dask worker` processes."""

    def __init__(self, folder):
        self.folder, self.started = folder, []

    def _dask(self, *arguments, ready):
        log = self.folder / f"dask-{len(self.started)}.log"
        with log.open("w") as file:
            command = [sys.executable, "-m", "dask", *arguments, *LOOPBACK]
            self.started.append(process := psutil.Popen(command, cwd=self.folder, stdout=file, stderr=file))
        until(lambda: ready in log.read_text())
        # On Windows, the python of a virtual environment only starts the real one.
        return [process, *process.children()][-1], log

    def start_scheduler(self):
        self.scheduler, log = self._dask("scheduler", "--port", "0", ready="dashboard at")
        self.address = log.read_text().partition("Scheduler at:")[2].split()[0]

    def start_worker(self):
        options = ["--no-nanny", "--nthreads", "1", "--memory-limit", "0", "--local-directory", self.folder]
        return self._dask("worker", self.address, *options, ready="Registered to")[0]

    def stop(self):
        for process in self.started:
            if process.poll() is None:
                for each in (*process.children(), process):
                    each.kill()
            process.wait(LIMIT)


@contextmanager
def cluster_of_one(folder):
    processes = Processes(folder)
    try:
        processes.start_scheduler()
        processes.worker = processes.start_worker()
        yield processes
    finally:
        processes.stop()


@pytest.fixture
def own(tmp_path):
    with cluster_of_one(tmp_path) as processes:
        yield processes


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    """For the tests that leave it as they found it."""
    with cluster_of_one(tmp_path_factory.mktemp("cluster")) as processes:
        yield processes


@pytest.fixture
def client(shared):
    with distributed.Client(shared.address, set_as_default=False) as found:
        yield found


@contextmanager
def frozen(process):
    process.suspend()
    try:
        yield
    finally:
        process.resume()


class Study:
    """The river bridge with each of SEATS."""

    def __init__(self, folder):
        self.paths, self.out = [EXAMPLES / "river.yaml", folder / "seats.csv"], folder / "out"
        self.paths[1].write_text("name,abutments[0].seat (m)\n" + "".join(f"S{seat},{seat}\n" for seat in SEATS))

    def run(self, executor, after_the_first=lambda: None):
        def progress(done, total):
            if done == 1:
                after_the_first()

        return pierwise.batch(self.paths, self.out, executor=executor, progress=progress)

    def journal(self):
        path = self.out / "journal.txt"
        lines = path.read_text("utf-8").split("\n")[:-1] if path.exists() else []
        return [json.loads(line.partition(" ")[2]) for line in lines]

    def assert_whole(self, rows):
        # 5.32 m is needed, and the other seat has 1.2 m.
        ratios = {f"S{seat}": 5.32 / min(seat, 1.2) for seat in SEATS}
        assert {row.name: row.governing.ratio for row in rows} == pytest.approx(ratios)
        assert sorted(row.name for row in rows) == sorted(row["name"] for row in self.journal()) == sorted(ratios)

    def assert_resumes(self, executor):
        kept = self.journal()
        assert {row["verdict"] for row in kept} == {"fail"}
        assert not list(self.out.glob("summary.*"))
        counts = []
        rows = pierwise.batch(self.paths, self.out, executor=executor, progress=lambda done, _: counts.append(done))
        assert counts == list(range(len(kept), len(SEATS) + 1))
        self.assert_whole(rows)


@pytest.fixture
def study(tmp_path):
    return Study(tmp_path)


@pytest.fixture
def shorten(monkeypatch):
    """Called only once the failure is made, so that a slow computer is not taken for one."""
    return lambda patience, seconds=0.5: monkeypatch.setattr(cluster_roster, patience, seconds)


def test_the_command_writes_the_reports_that_come_back(shared, run, tmp_path):
    status, _, _ = run("batch", EXAMPLES / "river.yaml", "--out", tmp_path, "--scheduler", shared.address, "--reports")
    rows = csv.DictReader((tmp_path / "summary.csv").read_text("utf-8-sig").splitlines())
    assert (status, len(list((tmp_path / "reports").iterdir())), [row["verdict"] for row in rows]) == (1, 1, ["fail"])


def test_the_command_ends_with_one_message_when_the_scheduler_is_killed(own, study, client):
    # The worker's thread is held after the first bridge, so that the batch cannot finish before the kill.
    hold = (
        "import pierwise.batches.batching as b, time\n"
        "def once(*row, screened=b.screened):\n"
        f"    b.screened = lambda *row: time.sleep({LIMIT})\n"
        "    return screened(*row)\n"
        "b.screened = once"
    )
    with distributed.Client(own.address, set_as_default=False) as other:
        other.run(exec, f"exec({hold!r}, {{}})")
    command = [sys.executable, "-m", "pierwise", "batch", *study.paths, "--out", study.out, "--scheduler", own.address]
    own.started.append(batch := psutil.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8"))
    until(study.journal)
    own.scheduler.kill()
    out, errors = batch.communicate(timeout=LIMIT)
    bar, message = errors.splitlines()
    assert (batch.returncode, out, bar.endswith(f"1/{len(SEATS)}")) == (2, "", True)
    assert message.startswith(f"the connection to the scheduler at {own.address} was lost. Remedy: ")
    study.assert_resumes(client.get_executor())


@pytest.mark.parametrize(
    ("part", "patience", "message"),
    [("scheduler", "SCHEDULER_PATIENCE", "has stopped answering"), ("worker", "WORKER_PATIENCE", "do not answer")],
)
def test_a_frozen_cluster_stops_the_batch(shared, client, study, shorten, monkeypatch, part, patience, message):
    process = getattr(shared, part)
    monkeypatch.setattr("pierwise.batches.batching._IN_FLIGHT", 1)

    def freeze():
        process.suspend()
        shorten(patience)

    try:
        with pytest.raises(pierwise.InputError, match=message):
            study.run(client.get_executor(), freeze)
    finally:
        process.resume()
    monkeypatch.undo()
    study.assert_resumes(client.get_executor())


def test_a_last_worker_may_be_replaced_in_time_and_otherwise_stops_the_batch(own, study, shorten, monkeypatch):
    def replace():
        own.worker.kill()
        own.worker = own.start_worker()

    def kill():
        own.worker.kill()
        own.worker.wait(LIMIT)
        shorten("WORKER_PATIENCE", 2)

    shorten("WORKER_PATIENCE", LIMIT)
    with cluster.executor_at(own.address) as executor:
        study.assert_whole(study.run(executor, replace))
        shutil.rmtree(study.out)
        monkeypatch.setattr("pierwise.batches.batching._IN_FLIGHT", 1)
        with pytest.raises(pierwise.InputError, match="has lost its last worker"):
            study.run(executor, kill)
    assert [row["verdict"] for row in study.journal()] == ["fail"]


def test_the_work_of_a_frozen_worker_goes_to_another(shared, client, shorten):
    others = set(client.nthreads())
    with cluster.watched(client.get_executor()) as executor:
        executor.submit(int).result(LIMIT)
        with frozen(shared.worker):
            future = executor.submit(os.getpid)
            until(future.running)
            shorten("WORKER_PATIENCE", LIMIT)
            spare = shared.start_worker()
            try:
                # The frozen worker has room for one of these, and the spare must be examined to answer the other.
                next(as_completed([executor.submit(int), executor.submit(int)], LIMIT))
                shorten("WORKER_PATIENCE", 4)
                assert future.result(LIMIT) == spare.pid
            finally:
                spare.kill()
    until(lambda: set(client.nthreads()) == others)


def test_a_worker_that_has_paused_for_memory_stops_the_batch(client, study, shorten, monkeypatch):
    def set_status(name):
        client.run(exec, f"import distributed as d; [*d.Worker._instances][0].status = d.Status.{name}")
        until(lambda: [each["status"] for each in client.sync(client.scheduler.identity)["workers"].values()] == [name])

    def pause():
        set_status("paused")
        shorten("WORKER_PATIENCE", 1)

    monkeypatch.setattr("pierwise.batches.batching._IN_FLIGHT", 1)
    try:
        with pytest.raises(pierwise.InputError, match="paused for lack of memory"):
            study.run(client.get_executor(), pause)
    finally:
        set_status("running")
    assert [row["verdict"] for row in study.journal()] == ["fail"]


def test_a_long_bridge_is_not_taken_for_a_dead_cluster(client, shorten):
    with cluster.watched(client.get_executor()) as executor:
        executor.submit(int).result(LIMIT)
        shorten("WORKER_PATIENCE", 3)
        assert executor.submit(time.sleep, 4).result(LIMIT) is None


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("patch.dict('sys.modules', {'pierwise.engine.studies.inventory': None})", "cannot load this version"),
        ("patch.dict('sys.modules', {'pierwise.batches.batching': None})", "cannot load this version"),
        ("patch('pierwise.engine.studies.inventory.program_digest', str)", "has another Pierwise"),
        (f"patch('distributed.node.get_versions', return_value={OLD_DASK})", "has Dask 2020.1"),
    ],
)
def test_a_worker_with_another_installation_is_named(client, study, shorten, monkeypatch, change, message):
    refuse = cluster_roster.Roster.refuse

    def refuse_and_lose_patience(*arguments):
        refuse(*arguments)
        shorten("PATIENCE_AT_START", 0)
        shorten("WORKER_PATIENCE", 0)

    monkeypatch.setattr(cluster_roster.Roster, "refuse", refuse_and_lose_patience)
    client.run(exec, f"from unittest.mock import patch; {change}.start()")
    try:
        with pytest.raises(pierwise.InputError, match=f"no worker can be used: a worker on 127.0.0.1 {message}"):
            study.run(client.get_executor())
    finally:
        client.run(exec, "from unittest.mock import patch; patch.stopall()")
    assert study.journal() == []


def test_a_worker_without_pierwise_is_passed_over_beside_a_good_one(shared, client, study):
    good = set(client.nthreads())
    stranger = shared.start_worker()
    try:
        client.run(exec, "import sys; sys.modules['pierwise'] = None", workers=list(set(client.nthreads()) - good))
        warned = []
        with cluster.executor_at(shared.address, warned.append) as executor:
            study.assert_whole(study.run(executor, lambda: until(lambda: warned)))
        assert len(warned) == 1
        assert "goes on with the other workers: a worker on 127.0.0.1 cannot load" in warned[0].cause
    finally:
        stranger.kill()
        until(lambda: set(client.nthreads()) == good)


def test_a_scheduler_with_another_dask_is_named(client, study, monkeypatch):
    monkeypatch.setattr("distributed.versions.get_versions", lambda: OLD_DASK)
    with pytest.raises(pierwise.InputError, match=r"the scheduler at .* has Dask .*, and this computer has 2020\.1"):
        study.run(client.get_executor())


def test_a_scheduler_that_is_frozen_from_the_start_is_not_waited_for(shared, run, tmp_path, shorten):
    shorten("PATIENCE_AT_START", 0.1)
    with frozen(shared.scheduler):
        status, _, error = run("batch", EXAMPLES / "river.yaml", "--out", tmp_path, "--scheduler", shared.address)
    assert (status, "no scheduler answers" in error) == (2, True)


@contextmanager
def in_threads(workers):
    """A client of a cluster within this process, whose workers cost little to lose."""
    addresses = {"host": "127.0.0.1", "protocol": "tcp", "dashboard_address": None}
    addresses["scheduler_kwargs"] = {"dashboard_address": "127.0.0.1:0"}
    with (
        distributed.LocalCluster(n_workers=workers, threads_per_worker=1, processes=False, **addresses) as local,
        distributed.Client(local, set_as_default=False) as client,
    ):
        yield client


LOSE_THE_WORKER = f"""
import distributed, time
worker = distributed.get_worker()
worker.loop.add_callback(worker.close, executor_wait=False)
deadline = time.monotonic() + {LIMIT}
while worker.status.name != "closed" and time.monotonic() < deadline:
    time.sleep(0.01)
"""


def test_a_task_that_kills_three_workers_fails_alone():
    with in_threads(4) as client, cluster.watched(client.get_executor()) as executor:
        killer = executor.submit(exec, LOSE_THE_WORKER, {})
        others = [executor.submit(abs, -n) for n in range(12)]
        assert [future.result(LIMIT) for future in others] == list(range(12))
        assert isinstance(killer.exception(LIMIT), KillsWorkersError)
        assert len(client.nthreads()) == 1


def test_workers_that_die_under_every_task_are_the_clusters_fault():
    with in_threads(9) as client, cluster.watched(client.get_executor()) as executor:
        futures = [executor.submit(exec, LOSE_THE_WORKER, {}) for _ in range(3)]
        assert ["the workers keep stopping" in str(future.exception(LIMIT)) for future in futures] == [True] * 3


def test_a_task_is_not_blamed_when_no_worker_is_left(shorten):
    with in_threads(3) as client, cluster.watched(client.get_executor()) as executor:
        future = executor.submit(exec, LOSE_THE_WORKER, {})
        until(lambda: not client.nthreads())
        shorten("WORKER_PATIENCE", 2)
        assert "has lost its last worker" in str(future.exception(LIMIT))


def test_a_scheduler_without_workers_is_named(study, shorten):
    shorten("PATIENCE_AT_START")
    with in_threads(0) as client, pytest.raises(pierwise.InputError, match="has no workers"):
        study.run(client.get_executor())


def test_an_executor_that_chooses_its_workers_is_left_to_dask(client):
    with cluster.watched(chosen := client.get_executor(workers=list(client.nthreads()))) as executor:
        assert executor is chosen


def test_a_path_from_windows_opens_on_any_worker():
    call = sealed(partial(tuple, [PureWindowsPath(r"C:\bridges\river.yaml")]))
    assert pickle.loads(call) == (Path("C:/bridges/river.yaml"),)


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


def test_a_scheduler_that_does_not_answer_is_bad_input_and_leaves_no_summary(run, tmp_path, shorten):
    shorten("PATIENCE_AT_START")
    (tmp_path / "summary.html").write_text("Of an earlier run")
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        status, _, error = run("batch", EXAMPLES / "river.yaml", "--out", tmp_path, "--scheduler", address)
    assert not (tmp_path / "summary.html").exists()
    assert (status, "no scheduler answers" in error) == (2, True)
