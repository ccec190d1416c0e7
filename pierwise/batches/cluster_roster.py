"""Whether a Dask scheduler still answers, and which of its workers can be given a bridge."""

import asyncio
import pickle
from collections.abc import Awaitable, Callable
from concurrent.futures import Future
from dataclasses import dataclass, replace
from time import monotonic
from typing import TYPE_CHECKING, Any
from urllib.parse import urlsplit

from pierwise.batches.sealed_calls import sealed
from pierwise.engine.studies.inventory import program_digest
from pierwise.rules.problems import InputError, Problem

if TYPE_CHECKING:
    from distributed import Client

# In seconds, as docs/batch.md states them: for a cluster to be there at the start, and for a part that has gone quiet.
PATIENCE_AT_START = 10.0
SCHEDULER_PATIENCE = 30.0
WORKER_PATIENCE = 30.0
_BETWEEN_SURVEYS = 0.25


def in_background(client: "Client", work: Callable[..., Awaitable[Any]], *arguments: object) -> Future[Any]:
    """Dask's blocking calls wait for ever on a frozen computer, so each runs in its event loop and is only polled."""

    async def run() -> Any:
        return await work(*arguments)

    return asyncio.run_coroutine_threadsafe(run(), client.loop.asyncio_loop)


def cannot_load(address: str, error: Exception) -> Problem:
    cause = f"a worker on {urlsplit(address).hostname} cannot load this version of Pierwise ({error})"
    return Problem(cause, "install the same Pierwise on every computer, and start the worker again")


def _dask_in(versions: dict[str, Any]) -> str:
    return str(versions["packages"]["distributed"])


@dataclass
class Worker:
    # Gives what is wrong with its installation, or None.
    examination: Future[Problem | None]
    # When it last gave a sign of life, by this computer's clock.
    heard: float
    # The time of its last heartbeat, by the scheduler's clock.
    heartbeat: float = 0.0
    threads: int = 1
    paused: bool = False
    # Why it is passed over.
    refusal: Problem | None = None

    @property
    def examined(self) -> bool:
        return self.examination.done() and not self.examination.cancelled() and not self.examination.exception()

    @property
    def fit(self) -> bool:
        return self.examined and not self.examination.result() and not self.refusal


class Roster:
    """Life is told by heartbeats, which go on during a long bridge, and never by results."""

    def __init__(self, client: "Client") -> None:
        from distributed.versions import get_versions

        if client.scheduler is None:
            raise InputError(Problem("the Dask client is closed", "connect a new one, and run the batch again"))
        self._client = client
        self._address = client.scheduler.address
        self._our_dask = _dask_in(get_versions())
        self._workers: dict[str, Worker] = {}
        self._began = self._asked = self._answered = monotonic()
        self._survey: Future[dict[str, Any]] | None = None
        self._scheduler_dask: str | None = None
        self._last_heard_fit: float | None = None
        # Why workers were passed over: one problem for each computer and cause.
        self.refusals: list[Problem] = []

    @property
    def connected(self) -> bool:
        return bool(self._client.status == "running")

    def refresh(self) -> None:
        """Never waits. Raises InputError if the scheduler is lost."""
        if not self.connected:
            raise InputError(self.lost_scheduler())
        if self._survey is None:
            if monotonic() - self._answered >= _BETWEEN_SURVEYS:
                self._asked = monotonic()
                self._survey = in_background(self._client, self._listed_workers)
        elif self._survey.done():
            survey = self._survey
            self._survey = None
            self._answered = monotonic()
            if survey.cancelled() or survey.exception():
                raise InputError(self.lost_scheduler())
            self._require_our_dask()
            self._enter(survey.result())
        elif monotonic() - self._asked > SCHEDULER_PATIENCE:
            remedy = "check its computer and the network, or start it again; then run the batch again to resume it"
            raise InputError(Problem(f"the scheduler at {self._address} has stopped answering", remedy))

    def lost_scheduler(self) -> Problem:
        remedy = "see that it and its workers are running; then run the batch again to resume it"
        return Problem(f"the connection to the scheduler at {self._address} was lost", remedy)

    def available(self) -> dict[str, Worker]:
        """The fit workers that are alive, by address."""
        return {
            address: worker
            for address, worker in self._workers.items()
            if worker.fit and self._answered - worker.heard <= WORKER_PATIENCE
        }

    def require_a_worker(self) -> None:
        """Raises InputError once the cluster has been too long without a worker that can be used."""
        if self._last_heard_fit is not None:
            deadline = self._last_heard_fit + WORKER_PATIENCE
        elif all(worker.refusal for worker in self._workers.values()):
            deadline = self._began + PATIENCE_AT_START
        else:
            deadline = self._began + WORKER_PATIENCE
        # Time counts only up to the scheduler's last answer, so that its silence is not laid on the workers.
        if self._answered > deadline:
            raise InputError(self._why_no_worker())

    def refuse(self, address: str, problem: Problem) -> None:
        if worker := self._workers.get(address):
            worker.refusal = worker.refusal or problem
        if problem not in self.refusals:
            self.refusals.append(problem)

    def close(self) -> None:
        for pending in (self._survey, *(worker.examination for worker in self._workers.values())):
            if pending:
                pending.cancel()

    def _require_our_dask(self) -> None:
        theirs, ours = self._scheduler_dask, self._our_dask
        if theirs != ours:
            cause = f"the scheduler at {self._address} has Dask {theirs}, and this computer has {ours}"
            raise InputError(Problem(cause, "install the same Dask on every computer, and start the cluster again"))

    def _why_no_worker(self) -> Problem:
        not_refused = [worker for worker in self._workers.values() if not worker.refusal]
        if any(worker.paused for worker in not_refused):
            remedy = "start them with a higher --memory-limit; then run the batch again to resume it"
            return Problem(f"the workers of the scheduler at {self._address} have paused for lack of memory", remedy)
        if not_refused:
            remedy = "check their computers and the network, or start them again; then run the batch again to resume it"
            return Problem(f"the workers of the scheduler at {self._address} do not answer", remedy)
        for worker in self._workers.values():
            if worker.refusal:
                return replace(worker.refusal, cause=f"no worker can be used: {worker.refusal.cause}")
        if self._last_heard_fit is not None:
            remedy = "start one with `dask worker` and that address; then run the batch again to resume it"
            return Problem(f"the scheduler at {self._address} has lost its last worker", remedy)
        remedy = "start one with `dask worker` and that address, with the same Dask as the scheduler"
        return Problem(f"the scheduler at {self._address} has no workers", remedy)

    def _enter(self, listed: dict[str, Any]) -> None:
        for address in self._workers.keys() - listed.keys():
            self._workers.pop(address).examination.cancel()
        for address, state in listed.items():
            worker = self._workers.get(address)
            # An examination that the network broke off is made again.
            if worker is None or (worker.examination.done() and not worker.examined):
                examination = in_background(self._client, self._examine, address)
                worker = self._workers[address] = Worker(examination, heard=self._answered)
            worker.threads = state["nthreads"]
            worker.paused = state["status"] == "paused"
            # A paused worker finishes the bridge in hand, but starts no other.
            stalled = worker.paused and not state["metrics"].get("task_counts", {}).get("executing")
            if state["last_seen"] != worker.heartbeat and not stalled:
                worker.heartbeat = state["last_seen"]
                worker.heard = self._answered
            if worker.fit:
                self._last_heard_fit = max(worker.heard, self._last_heard_fit or worker.heard)
            elif worker.examined and (problem := worker.examination.result()):
                self.refuse(address, problem)

    async def _listed_workers(self) -> Any:
        if self._scheduler_dask is None:
            self._scheduler_dask = _dask_in(await self._client.scheduler.versions())
        return (await self._client.scheduler.identity())["workers"]

    async def _examine(self, address: str) -> Problem | None:
        """Before it gets a task, since a task that it cannot read would kill it."""
        host = urlsplit(address).hostname
        versions = await self._client.scheduler.broadcast(msg={"op": "versions"}, workers=[address])
        if (dask := _dask_in(versions[address])) != self._our_dask:
            remedy = "install the same Dask on every computer, and start the worker again"
            return Problem(f"a worker on {host} has Dask {dask}, and this computer has {self._our_dask}", remedy)
        answers = await self._client.run(pickle.loads, sealed(program_digest), workers=[address], on_error="return")
        digest = answers[address]
        if isinstance(digest, OSError):
            raise digest
        if isinstance(digest, Exception):
            return cannot_load(address, digest)
        remedy = "install the same Pierwise on every computer, and start the worker again"
        return None if digest == program_digest() else Problem(f"a worker on {host} has another Pierwise", remedy)
