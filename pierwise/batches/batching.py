"""Checking many bridges: on any executor, with a journal from which an interrupted run resumes."""

import re
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from queue import Empty, SimpleQueue

from pydantic import ValidationError

from pierwise.batches.cluster import watched
from pierwise.batches.cluster_executor import KillsWorkersError
from pierwise.engine.checking.checker import Checker, check_bridge
from pierwise.engine.studies.inventory import Entry, Screened, program_digest, screened
from pierwise.engine.studies.workers import cores, own_pool
from pierwise.reports.book.errors import problem_line
from pierwise.reports.book.numbers import UnitSystem
from pierwise.reports.book.outline import Detail
from pierwise.reports.book.words import Language
from pierwise.reports.formats.files import write_file
from pierwise.reports.formats.html import render
from pierwise.reports.formats.inventory import summaries
from pierwise.rules.problems import InputError, Problem

JOURNAL = "journal.txt"
# Enough to keep a cluster busy, and few enough that waiting results take no memory to speak of.
_IN_FLIGHT = 512
_BYTES_IN_FLIGHT = 256 * 2**20

_Pending = Future[tuple[Screened, str | None]]


@dataclass(frozen=True)
class Output:
    folder: Path
    lang: Language
    units: UnitSystem
    reports: bool
    detail: Detail = "standard"


class _OfThisWorker(threading.local):
    """The rows of a table differ in a few values, so each takes over the work of the one before."""

    def __init__(self) -> None:
        self.checker = Checker()


_WORKER = _OfThisWorker()


def _unchecked(entry: Entry, problem: str) -> Screened:
    return Screened(source=entry.source, verdict="error", problem=problem)


def _problem_lines(error: InputError, entry: Entry, lang: Language) -> Iterator[str]:
    """Those of the bridge file itself stand under the name that the batch gives it."""
    for problem in error.problems:
        is_of_bridge_file = problem.file in ("", str(entry.path))
        yield problem_line(replace(problem, file=entry.source) if is_of_bridge_file else problem, lang)


def _check_on_worker(entry: Entry, output: Output, program: str) -> tuple[Screened, str | None]:
    """The bridge's row, and its report if one is wanted. It raises only what is no fault of the bridge."""
    if program != program_digest():
        raise InputError(Problem("the worker has another Pierwise", "install the same version on every computer"))
    # A report may be signed, so it owes nothing to the check of another row.
    check = _WORKER.checker.check if entry.variation and not output.reports else check_bridge
    try:
        result = check(entry.bridge())
        report = render(result, output.lang, output.units, output.detail) if output.reports else None
        return screened(entry, result), report
    except InputError as error:
        return _unchecked(entry, "\n".join(_problem_lines(error, entry, output.lang))), None
    except ImportError:
        # A fault of the worker's installation.
        raise
    except Exception as error:
        return _unchecked(entry, f"Pierwise failed on this bridge: {error!r}"), None


def _failure(future: _Pending) -> BaseException | None:
    """Of the executor, in a future that is done."""
    error = CancelledError() if future.cancelled() else future.exception()
    return None if isinstance(error, KillsWorkersError) else error


def _explained(failure: BaseException) -> InputError:
    if isinstance(failure, InputError):
        return failure
    if isinstance(failure, BrokenExecutor):
        remedy = "run the batch again to resume it; if memory ran out, use fewer jobs"
        return InputError(Problem("a worker stopped", remedy))
    remedy = (
        "see that they are running, with this Pierwise and all that it needs; then run the batch again to resume it"
    )
    return InputError(Problem(f"the workers could not be used ({failure!r})", remedy))


def _row(future: _Pending, entry: Entry, key: str, output: Output) -> Screened:
    try:
        row, report = future.result()
    except KillsWorkersError:
        cause = "one worker after another stopped while it was checking this bridge"
        remedy = "see their logs, and give them more memory if it ran out; then run the batch again to resume it"
        return _unchecked(entry, problem_line(Problem(cause, remedy, entry.source), output.lang))
    if report is None:
        return row
    name = f"reports/{re.sub(r'[^A-Za-z0-9]+', '-', Path(entry.source).name)[:60]}-{key[:10]}.html"
    write_file(output.folder / name, report)
    return row.model_copy(update={"report": name})


def _finished(
    executor: Executor, work: dict[str, Entry], output: Output, packing: bool
) -> Generator[tuple[str, Screened], None, None]:
    """With `packing`, each bridge travels with its files. If the executor fails, finished rows are still given."""
    waiting = deque(work)
    running: dict[_Pending, str] = {}
    done = SimpleQueue[_Pending]()
    bytes_sent: dict[str, int] = {}
    failure: BaseException | None = None
    try:
        while (waiting or running) and not failure:
            if waiting and len(running) < _IN_FLIGHT and sum(bytes_sent.values()) < _BYTES_IN_FLIGHT and done.empty():
                key = waiting.popleft()
                entry = work[key].packed() if packing else work[key]
                bytes_sent[key] = sum(map(len, (entry.parcel or {}).values()))
                try:
                    future = executor.submit(_check_on_worker, entry, output, program_digest())
                except Exception as error:
                    failure = error
                else:
                    running[future] = key
                    future.add_done_callback(done.put)
                continue
            # On Windows, Ctrl+C does not end a wait that has no time limit.
            with suppress(Empty):
                future = done.get(timeout=0.5)
                key = running.pop(future)
                del bytes_sent[key]
                failure = _failure(future)
                if not failure:
                    yield key, _row(future, work[key], key, output)
        if failure:
            for future, key in running.items():
                if future.done() and not _failure(future):
                    yield key, _row(future, work[key], key, output)
            raise _explained(failure) from failure
    finally:
        # A broken pool is failing its futures, and in Python 3.11 it hangs if it meets a cancelled one.
        if not isinstance(failure, BrokenExecutor):
            for future in running:
                future.cancel()


def _remove_summaries(output: Output) -> None:
    """If this run stops early, those of the last one must not pass for its own."""
    for path in (output.folder / name for name in summaries([], output.lang)):
        try:
            if path.is_file():
                path.resolve().unlink()
        except OSError as error:
            remedy = "close the file if it is open, or choose another path"
            raise InputError(Problem(f"the file cannot be written ({error.strerror})", remedy, str(path))) from None


def _read_journal(path: Path) -> Iterator[tuple[str, Screened]]:
    """A line that an interruption cut short is passed over."""
    for line in path.read_bytes().split(b"\n") if path.is_file() else ():
        key, _, row = line.partition(b" ")
        with suppress(ValidationError):
            yield key.decode(errors="replace"), Screened.model_validate_json(row)


def _line(key: str, row: Screened) -> str:
    return f"{key} {row.model_dump_json()}\n"


def _still_holds(row: Screened, entry: Entry, output: Output) -> bool:
    """Whether a row of the journal spares the check of its bridge."""
    return (
        row.verdict != "error"
        and entry.still_names(row.files)
        and (row.report is None or (output.folder / row.report).is_file())
    )


def run_batch(
    entries: Sequence[Entry],
    output: Output,
    executor: Executor | None,
    jobs: int | None,
    progress: Callable[[int, int], object],
) -> list[Screened]:
    options = f"{output.lang} {output.units} {output.detail}" if output.reports else ""
    keys = [entry.fingerprint(options) for entry in entries]
    work = dict(zip(keys, entries, strict=True))
    journal = output.folder / JOURNAL
    rows = {key: row for key, row in _read_journal(journal) if key in work and _still_holds(row, work[key], output)}
    _remove_summaries(output)
    write_file(journal, "".join(_line(key, row) for key, row in rows.items()))
    todo = {key: entry for key, entry in work.items() if key not in rows}
    progress(len(rows), len(work))
    pool = watched(executor) if executor else own_pool(max(min(jobs or cores(), len(todo)), 1))
    with (
        pool as running,
        journal.open("a", encoding="utf-8", newline="") as file,
        closing(_finished(running, todo, output, packing=executor is not None)) as finished,
    ):
        for key, row in finished:
            rows[key] = row
            # If its file changed while it waited, this result is not that of the fingerprint.
            if work[key].fingerprint(options) == key:
                print(_line(key, row), end="", file=file, flush=True)
            progress(len(rows), len(work))
    named = (rows[key].model_copy(update={"source": entry.source}) for key, entry in zip(keys, entries, strict=True))
    ranked = sorted(named, key=lambda row: row.rank)
    for name, content in summaries(ranked, output.lang).items():
        write_file(output.folder / name, content)
    return ranked
