"""An executor that hands its tasks to the fit workers of a Dask cluster, and fails when the cluster does."""

import pickle
import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import CancelledError, Executor, Future
from dataclasses import dataclass, replace
from functools import partial
from time import monotonic
from typing import TYPE_CHECKING, Any, ParamSpec, TypeVar

from pierwise.batches.cluster_roster import Roster, Worker, cannot_load, in_background
from pierwise.batches.sealed_calls import sealed
from pierwise.rules.problems import InputError, Problem

if TYPE_CHECKING:
    from distributed import Client

_Arguments = ParamSpec("_Arguments")
_Value = TypeVar("_Value")

# A task is given up when this many workers were lost under it, and the cluster when this many tasks in a row were.
_MAX_LOSSES = 3
_MAX_GIVEN_UP = 3
_TICK = 0.1


class KillsWorkersError(Exception):
    """One worker after another was lost under this task."""


class _ResultLostError(Exception):
    """The worker went before its result was fetched."""


@dataclass(eq=False)
class _Task:
    call: bytes
    outcome: Future[Any]
    # How many workers were lost under it, and when the last was.
    losses: int = 0
    lost_at: float = 0.0


@dataclass(frozen=True)
class _Attempt:
    task: _Task
    worker: str
    reply: Future[Any]


async def _run_on(client: "Client", worker: str, call: bytes) -> Any:
    from distributed import KilledWorker

    future = client.submit(pickle.loads, call, workers=[worker], pure=False)
    try:
        if error := await future.exception():
            raise _ResultLostError if isinstance(error, KilledWorker) else error
        if future.cancelled():
            raise CancelledError
        # The client's own gather joins requests, so that one frozen worker would hold back the results of others.
        reply = await client.scheduler.gather(keys=[future.key])
        if reply["status"] != "OK":
            raise _ResultLostError
        return reply["data"][future.key]
    finally:
        future.release()


class ClusterExecutor(Executor):
    """Left to itself, Dask gives tasks to workers that cannot run them, and waits for ever when it has none.

    So each task is sent to one named worker, and taken back if that is lost. When the cluster fails, each unfinished
    future gets an InputError that says how. `connect` is called at the first task, and `warn` is told of workers that
    are passed over while others do the work.
    """

    def __init__(self, connect: Callable[[], "Client"], warn: Callable[[Problem], object]) -> None:
        self._connect = connect
        self._warn = warn
        self._thread: threading.Thread | None = None
        self._wake = threading.Event()
        self._closing = threading.Event()
        # Keeps a task from being added while the others are being failed.
        self._lock = threading.Lock()
        self._failure: Exception | None = None
        self._waiting = deque[_Task]()
        self._attempts: list[_Attempt] = []
        self._given_up: list[_Task] = []
        self._warned = 0

    def submit(
        self, function: Callable[_Arguments, _Value], /, *args: _Arguments.args, **kwargs: _Arguments.kwargs
    ) -> Future[_Value]:
        task = _Task(sealed(partial(function, *args, **kwargs)), Future())
        with self._lock:
            if self._failure:
                raise self._failure
            if self._thread is None:
                self._thread = threading.Thread(target=self._supervise, args=(self._connect(),), daemon=True)
                self._thread.start()
            self._waiting.append(task)
        self._wake.set()
        return task.outcome

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Unfinished tasks are always abandoned, since a cluster may never finish them."""
        self._closing.set()
        self._wake.set()
        if self._thread and wait:
            self._thread.join()

    def _supervise(self, client: "Client") -> None:
        try:
            roster = Roster(client)
            try:
                while not self._closing.is_set():
                    self._step(client, roster)
                    self._wake.wait(_TICK)
                    self._wake.clear()
            finally:
                roster.close()
            self._fail(RuntimeError("the executor was shut down"))
        except Exception as error:
            self._fail(error)

    def _step(self, client: "Client", roster: Roster) -> None:
        self._collect(roster)
        roster.refresh()
        workers = roster.available()
        for attempt in [attempt for attempt in self._attempts if attempt.worker not in workers]:
            self._take_back(attempt)
        self._hand_out(client, workers)
        if self._waiting or self._attempts:
            roster.require_a_worker()
        elif self._given_up:
            if any(worker.heard > self._given_up[-1].lost_at for worker in workers.values()):
                self._blame_given_up()
            else:
                roster.require_a_worker()
        if workers:
            for refusal in roster.refusals[self._warned :]:
                self._warn(replace(refusal, cause=f"the batch goes on with the other workers: {refusal.cause}"))
            self._warned = len(roster.refusals)

    def _collect(self, roster: Roster) -> None:
        scheduler_lost = False
        for attempt in [attempt for attempt in self._attempts if attempt.reply.done()]:
            error = CancelledError() if attempt.reply.cancelled() else attempt.reply.exception()
            if isinstance(error, _ResultLostError):
                self._take_back(attempt)
            elif isinstance(error, ImportError):
                # Heavy libraries load on first use, so the lack of one may show only now.
                roster.refuse(attempt.worker, cannot_load(attempt.worker, error))
                self._attempts.remove(attempt)
                self._waiting.appendleft(attempt.task)
            elif isinstance(error, CancelledError | OSError) or (error and not roster.connected):
                scheduler_lost = True
            elif error:
                self._attempts.remove(attempt)
                attempt.task.outcome.set_exception(error)
            else:
                self._attempts.remove(attempt)
                attempt.task.outcome.set_result(attempt.reply.result())
                self._blame_given_up()
        if scheduler_lost:
            raise InputError(roster.lost_scheduler())

    def _take_back(self, attempt: _Attempt) -> None:
        attempt.reply.cancel()
        self._attempts.remove(attempt)
        attempt.task.losses += 1
        attempt.task.lost_at = monotonic()
        if attempt.task.losses < _MAX_LOSSES:
            self._waiting.appendleft(attempt.task)
            return
        self._given_up.append(attempt.task)
        if len(self._given_up) == _MAX_GIVEN_UP:
            remedy = "see their logs, and give them more memory if it ran out; then run the batch again to resume it"
            raise InputError(Problem("the workers keep stopping, under one bridge after another", remedy))

    def _blame_given_up(self) -> None:
        """Only once the cluster has shown that it lives: by a result or, if no task is left, by a heartbeat."""
        while self._given_up:
            self._given_up.pop().outcome.set_exception(KillsWorkersError())

    def _hand_out(self, client: "Client", workers: dict[str, Worker]) -> None:
        held: dict[str, list[_Task]] = {address: [] for address in workers}
        for attempt in self._attempts:
            held[attempt.worker].append(attempt.task)
        while self._waiting:
            task = self._waiting[0]
            with_room = [address for address, worker in workers.items() if _has_room(worker, held[address], task)]
            if not with_room:
                return
            self._waiting.popleft()
            if task.outcome.running() or task.outcome.set_running_or_notify_cancel():
                address = min(with_room, key=lambda address: len(held[address]) / workers[address].threads)
                held[address].append(task)
                reply = in_background(client, _run_on, client, address, task.call)
                self._attempts.append(_Attempt(task, address, reply))
                reply.add_done_callback(lambda _: self._wake.set())

    def _fail(self, error: Exception) -> None:
        with self._lock:
            self._failure = error
        for task in (*(attempt.task for attempt in self._attempts), *self._given_up, *self._waiting):
            if task.outcome.running() or task.outcome.set_running_or_notify_cancel():
                task.outcome.set_exception(error)
        for attempt in self._attempts:
            attempt.reply.cancel()


def _has_room(worker: Worker, held: list[_Task], task: _Task) -> bool:
    """A task under which a worker was lost runs alone, so that the next loss is laid on no other.

    It waits for a worker that was heard since, as the workers of one computer are lost together but noticed in turn.
    Otherwise a worker holds one more than it can run, and need not wait for the network between two.
    """
    if worker.paused:
        return False
    if task.losses or any(held_task.losses for held_task in held):
        return not held and worker.heard > task.lost_at
    return len(held) <= worker.threads
