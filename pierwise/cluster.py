"""Workers on a Dask cluster, as an executor for a batch."""

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager

from pierwise.rules.problems import InputError, Problem

_PATIENCE = 10


@contextmanager
def executor_at(address: str) -> Iterator[Executor]:
    """Dask gives the work of a worker that is lost to another."""
    try:
        from distributed import Client
    except ImportError:
        remedy = 'install it, from the folder of Pierwise, with: pip install ".[cluster]"'
        raise InputError(Problem("a cluster needs Dask, which is not installed", remedy)) from None
    try:
        client = Client(address, timeout=_PATIENCE, set_as_default=False)
    except (OSError, ValueError):
        remedy = "start it with `dask scheduler`, and give the address that it prints"
        raise InputError(Problem(f"no scheduler answers at {address}", remedy)) from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE)
        except TimeoutError:
            remedy = "start one with `dask worker` and that address"
            raise InputError(Problem(f"the scheduler at {address} has no workers", remedy)) from None
        yield client.get_executor(pure=False)
