"""Checking many bridges: on any executor, with a journal from which an interrupted run resumes."""

import re
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import nullcontext, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from queue import Empty, SimpleQueue

from pydantic import ValidationError

from pierwise.engine.checking import Checker, check_bridge
from pierwise.engine.studies.inventory import Entry, Screened, program_digest, screened
from pierwise.engine.workers import cores, own_pool
from pierwise.reports.errors import problem_line
from pierwise.reports.files import write_file
from pierwise.reports.html import render
from pierwise.reports.inventory import summaries
from pierwise.reports.numbers import UnitSystem
from pierwise.reports.outline import Detail
from pierwise.reports.words import Language
from pierwise.rules.problems import InputError, Problem

JOURNAL = "journal.txt"
# Enough to keep a cluster busy, and few enough that waiting results take no memory to speak of.
_IN_FLIGHT, _BYTES_IN_FLIGHT = 512, 256 * 2**20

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


def _failed(entry: Entry, error: BaseException) -> Screened:
    return Screened(source=entry.source, verdict="error", problem=f"Pierwise failed on this bridge: {error!r}")


def _screen(entry: Entry, output: Output, program: str) -> tuple[Screened, str | None]:
    """On a worker: the bridge's row, and its report if one is wanted."""
    try:
        if program != program_digest():
            raise InputError(Problem("the worker has another Pierwise", "install the same version on every computer"))
        result = (_WORKER.checker.check if entry.variation else check_bridge)(entry.bridge())
        return screened(entry, result), render(
            result, output.lang, output.units, output.detail
        ) if output.reports else None
    except InputError as error:
        own = (replace(p, file=entry.source) if p.file in ("", str(entry.path)) else p for p in error.problems)
        problem = "\n".join(problem_line(problem, output.lang) for problem in own)
        return Screened(source=entry.source, verdict="error", problem=problem), None
    except Exception as error:
        return _failed(entry, error), None


def _row(future: _Pending, entry: Entry, key: str, output: Output) -> Screened:
    """A cluster gives up on a bridge under which its workers keep dying, and that is an error of this row alone."""
    if (error := future.exception()) and not isinstance(error, BrokenExecutor):
        return _failed(entry, error)
    row, report = future.result()
    if report is None:
        return row
    name = f"reports/{re.sub(r'[^A-Za-z0-9]+', '-', Path(entry.source).name)[:60]}-{key[:10]}.html"
    write_file(output.folder / name, report)
    return row.model_copy(update={"report": name})


def _finished(
    executor: Executor, work: dict[str, Entry], output: Output, packing: bool
) -> Iterator[tuple[str, Screened]]:
    """With `packing`, each bridge travels with its files."""
    waiting, running, done = deque(work), dict[_Pending, str](), SimpleQueue[_Pending]()
    load: dict[str, int] = {}
    try:
        while waiting or running:
            while waiting and len(running) < _IN_FLIGHT and sum(load.values()) < _BYTES_IN_FLIGHT and done.empty():
                key = waiting.popleft()
                entry = work[key].packed() if packing else work[key]
                load[key] = sum(map(len, (entry.parcel or {}).values()))
                running[future := executor.submit(_screen, entry, output, program_digest())] = key
                future.add_done_callback(done.put)
            # On Windows, Ctrl+C does not end a wait that has no time limit.
            with suppress(Empty):
                future = done.get(timeout=0.5)
                del load[key := running.pop(future)]
                yield key, _row(future, work[key], key, output)
    except BrokenExecutor:
        remedy = "run the batch again to resume it; if memory ran out, use fewer jobs"
        raise InputError(Problem("a worker stopped", remedy)) from None
    finally:
        for future in running:
            future.cancel()


def _read_journal(path: Path) -> Iterator[tuple[str, Screened]]:
    """A line that an interruption cut short is passed over."""
    for line in path.read_bytes().split(b"\n") if path.is_file() else ():
        key, _, row = line.partition(b" ")
        with suppress(ValidationError):
            yield key.decode(errors="replace"), Screened.model_validate_json(row)


def _line(key: str, row: Screened) -> str:
    return f"{key} {row.model_dump_json()}\n"


def run_batch(
    entries: Sequence[Entry],
    output: Output,
    executor: Executor | None,
    jobs: int | None,
    progress: Callable[[int, int], object],
) -> list[Screened]:
    options = f"{output.lang} {output.units} {output.detail}" if output.reports else ""
    keys = [entry.fingerprint(options) for entry in entries]
    work, journal = dict(zip(keys, entries, strict=True)), output.folder / JOURNAL
    rows = {
        key: row
        for key, row in _read_journal(journal)
        if key in work
        and row.verdict != "error"
        and work[key].still_names(row.files)
        and (row.report is None or (output.folder / row.report).is_file())
    }
    write_file(journal, "".join(_line(key, row) for key, row in rows.items()))
    todo = {key: entry for key, entry in work.items() if key not in rows}
    progress(len(rows), len(work))
    pool = nullcontext(executor) if executor else own_pool(max(min(jobs or cores(), len(todo)), 1))
    with pool as running, journal.open("a", encoding="utf-8", newline="") as file:
        for key, row in _finished(running, todo, output, packing=executor is not None):
            rows[key] = row
            # If its file changed while it waited, this result is not that of the fingerprint.
            if work[key].fingerprint(options) == key:
                print(_line(key, row), end="", file=file, flush=True)
            progress(len(rows), len(work))
    own = (rows[key].model_copy(update={"source": entry.source}) for key, entry in zip(keys, entries, strict=True))
    ranked = sorted(own, key=lambda row: row.rank)
    for name, content in summaries(ranked, output.lang).items():
        write_file(output.folder / name, content)
    return ranked
