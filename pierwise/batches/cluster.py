"""Connecting a batch to a Dask cluster: by its address, or through the caller's own client."""

import logging
import sys
import threading
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from typing import TYPE_CHECKING, Any

from pierwise.batches import cluster_roster
from pierwise.batches.cluster_executor import ClusterExecutor
from pierwise.rules.problems import InputError, Problem, as_warning

if TYPE_CHECKING:
    from distributed import Client

# The seconds that Dask is given to wind up a connection, or an attempt at one.
_MARGIN = 2


@contextmanager
def executor_at(address: str, warn: Callable[[Problem], object] = as_warning) -> Iterator[Executor]:
    """It connects when it is first given work. `warn` is told of the workers that are passed over."""
    with ExitStack() as stack, ClusterExecutor(lambda: stack.enter_context(_client_at(address)), warn) as executor:
        yield executor


def watched(executor: Executor) -> AbstractContextManager[Executor]:
    """In place of a Dask client's executor, one that fails when the cluster does. Any other is kept as it is."""
    dask = sys.modules.get("distributed.cfexecutor")
    if dask is None or type(executor) is not dask.ClientExecutor:
        return nullcontext(executor)
    # Dask has no public way from an executor to its client and options, or to tell that a cluster adapts.
    inner: dict[str, Any] = vars(executor)
    client = inner["_client"]
    options = inner["_kwargs"]
    # Here Dask must place the tasks itself: it chooses among the workers, or starts them for the tasks that wait.
    if options.get("workers") or options.get("resources") or getattr(client.cluster, "_adaptive", None):
        return nullcontext(executor)
    return ClusterExecutor(lambda: client, as_warning)


@contextmanager
def _client_at(address: str) -> Iterator["Client"]:
    try:
        from distributed import Client
    except ImportError:
        remedy = 'install it, from the folder of Pierwise, with: pip install ".[cluster]"'
        raise InputError(Problem("a cluster needs Dask, which is not installed", remedy)) from None
    patience = cluster_roster.PATIENCE_AT_START
    with _dask_silenced():
        try:
            # Dask's own limit does not cover a scheduler that takes the connection and then says nothing.
            client = _within(patience + _MARGIN, lambda: Client(address, timeout=patience, set_as_default=False))
        except (OSError, ValueError):
            remedy = "start it with `dask scheduler`, and give the address that it prints"
            raise InputError(Problem(f"no scheduler answers at {address}", remedy)) from None
        except Exception as error:
            cause = f"{address} is not a scheduler with this version of Dask ({error!r})"
            remedy = "give the address that `dask scheduler` prints, and install the same Dask on every computer"
            raise InputError(Problem(cause, remedy)) from None
        try:
            yield client
        finally:
            with suppress(Exception):
                client.close(timeout=_MARGIN)


def _within(seconds: float, connect: Callable[[], "Client"]) -> "Client":
    """Raises TimeoutError, and leaves the attempt to a thread that does not keep the process from ending."""
    outcome = Future["Client"]()

    def attempt() -> None:
        try:
            outcome.set_result(connect())
        except Exception as error:
            outcome.set_exception(error)

    threading.Thread(target=attempt, daemon=True).start()
    try:
        return outcome.result(seconds)
    except TimeoutError:
        outcome.add_done_callback(lambda late: late.exception() or late.result().close(timeout=_MARGIN))
        raise


@contextmanager
def _dask_silenced() -> Iterator[None]:
    """Dask, Tornado and asyncio log tracebacks of the failures that the batch tells in its own words."""
    from distributed.versions import VersionMismatchWarning

    before = logging.root.manager.disable
    logging.disable()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", VersionMismatchWarning)
            warnings.filterwarnings("ignore", "Sending large graph")
            yield
    finally:
        logging.disable(before)
