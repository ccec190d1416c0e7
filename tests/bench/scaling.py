"""How time and memory grow: with the spans of a bridge, and with the bridges of a batch."""

import csv
import tempfile
from functools import partial
from pathlib import Path

import yaml
from failed_runs import RunFailed
from helpers import EXAMPLES, example
from rows import MEMORY, Row, compared, duration, not_measured
from timing import COMMAND, once, race, run_process

import pierwise

BY_CODE = {"sdc12": "overcrossing", "bhrc170": "viaduct"}
UNDER = {"sdc12": "under the SDC", "bhrc170": "modal under BHRC 170"}


def _long(folder, code, count, **bent):
    """No two neighbouring spans or bents are alike."""
    data = example(BY_CODE[code]) | {"codes": [code]}
    data["deck"]["spans"] = [f"{36 + 2 * (n * 5 % 7)} m" for n in range(count)]
    data["bents"] = [
        data["bents"][0] | {"name": f"P{n}", "height": f"{12 + n * 3 % 7 / 3:.2f} m"} | bent for n in range(count - 1)
    ]
    (path := Path(folder) / f"{code}-{count}.yaml").write_text(yaml.safe_dump(data))
    return path


def _command(path):
    return once(partial(run_process, COMMAND, "check", path.name, cwd=path.parent))


def spans():
    with tempfile.TemporaryDirectory() as folder:
        paths = {code: [_long(folder, code, count) for count in (60, 6)] for code in BY_CODE}
        commands = {code: [_command(path) for path in paths[code]] for code in BY_CODE}
        for code in BY_CODE:
            warm = race(3, *(partial(pierwise.check, path) for path in paths[code]))
            yield compared(f"A warm check of 60 spans, and of 6, {UNDER[code]}", *warm, at_most=15)
            yield compared("Peak memory of those two as commands", *commands[code], MEMORY, at_most=10)


def large():
    for code in BY_CODE:
        for count, columns in ((60, 6), (100, 6), (100, 20)):
            with tempfile.TemporaryDirectory() as folder:
                run = _command(_long(folder, code, count, columns=columns, spacing="4 m"))
            measure = f"`pierwise check` of {count} spans on bents of {columns} columns, {UNDER[code]}"
            if cause := not_measured(run):
                yield Row(measure, "none", outcome=cause)
            else:
                yield Row(measure, f"{duration(run.seconds)}, {run.result:.0f} MB")


def _batch(count, jobs):
    """The peak memory of the largest process. No two bridges are alike."""
    with tempfile.TemporaryDirectory() as folder:
        rows = (f"{7 + n / 1000},{8 + n * 7 % 100 / 100}\n" for n in range(count))
        (table := Path(folder) / "table.csv").write_text("bents[0].height (m),bents[1].height (m)\n" + "".join(rows))
        memory = run_process(COMMAND, "batch", EXAMPLES / "river.yaml", table, "--out", folder, "--jobs", jobs)
        summary = list(csv.DictReader((Path(folder) / "summary.csv").read_text("utf-8-sig").splitlines()))
    if len(summary) != count:
        raise RunFailed(f"the summary has {len(summary)} of {count} bridges")
    return memory


def bridges(count=100):
    few, many, alone = race(1, partial(_batch, count, 2), partial(_batch, 10 * count, 2), partial(_batch, count, 1))
    yield compared(f"A batch of {10 * count:,} bridges, and of {count}, on two cores", many, few, at_most=11)
    yield compared("Peak memory of the largest process in those two", many, few, MEMORY, at_most=1.2)
    yield compared(f"{count} bridges on one core, and on two", alone, few, at_least=1.7)
