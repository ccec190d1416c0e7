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
from pierwise.engine.studies.inventory import Entry, Screened, screened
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
_IN_FLIGHT = 512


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


def _screen(entry: Entry, key: str, output: Output) -> Screened:
    try:
        result = (_WORKER.checker.check if entry.variation else check_bridge)(entry.bridge())
        found = screened(entry, result)
        if not output.reports:
            return found
        name = f"reports/{re.sub(r'[^A-Za-z0-9]+', '-', Path(entry.source).name)[:60]}-{key[:10]}.html"
        write_file(output.folder / name, render(result, output.lang, output.units, output.detail))
        return found.model_copy(update={"report": name})
    except InputError as error:
        own = (replace(p, file=entry.source) if p.file in ("", str(entry.path)) else p for p in error.problems)
        problem = "\n".join(problem_line(problem, output.lang) for problem in own)
    except Exception as error:
        problem = f"Pierwise failed on this bridge: {error!r}"
    return Screened(source=entry.source, verdict="error", problem=problem)


def _finished(executor: Executor, work: dict[str, Entry], output: Output) -> Iterator[tuple[str, Screened]]:
    waiting, running, done = deque(work), dict[Future[Screened], str](), SimpleQueue[Future[Screened]]()
    try:
        while waiting or running:
            while waiting and len(running) < _IN_FLIGHT:
                key = waiting.popleft()
                running[future := executor.submit(_screen, work[key], key, output)] = key
                future.add_done_callback(done.put)
            # On Windows, Ctrl+C does not end a wait that has no time limit.
            with suppress(Empty):
                future = done.get(timeout=0.5)
                yield running.pop(future), future.result()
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
        for key, row in _finished(running, todo, output):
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
