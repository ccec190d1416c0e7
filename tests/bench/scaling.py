"""How time and memory grow: with the spans of a bridge, and with the bridges of a batch."""

import tempfile
from functools import partial
from pathlib import Path

import yaml
from helpers import EXAMPLES, example
from timing import COMMAND, measured, race, target

import pierwise

BY_CODE = {"sdc12": "overcrossing", "bhrc170": "viaduct"}


def _long(folder, code, count, **bent):
    """No two neighbouring spans or bents are alike."""
    data = example(BY_CODE[code]) | {"codes": [code]}
    data["deck"]["spans"] = [f"{36 + 2 * (n * 5 % 7)} m" for n in range(count)]
    data["bents"] = [
        data["bents"][0] | {"name": f"P{n}", "height": f"{12 + n * 3 % 7 / 3:.2f} m"} | bent for n in range(count - 1)
    ]
    (path := Path(folder) / f"{count}.yaml").write_text(yaml.safe_dump(data))
    return path


def spans():
    with tempfile.TemporaryDirectory() as folder:
        memory = {
            code: [measured(COMMAND, "check", _long(folder, code, count))[2] for count in (6, 60)] for code in BY_CODE
        }
        for code, (less, more) in memory.items():
            short, long = (partial(pierwise.check, _long(folder, code, count)) for count in (6, 60))
            (short, _), (long, _) = race(3, short=short, long=long).values()
            print(f"  {code}: 6 spans {short:.2f} s and {less:.0f} MB, 60 spans {long:.2f} s and {more:.0f} MB")
            target("time, 60 / 6", long / short, at_most=15)
            target("memory, 60 / 6", more / less, at_most=10)


def large():
    for code in BY_CODE:
        for count, columns in ((60, 6), (100, 6), (100, 20)):
            with tempfile.TemporaryDirectory() as folder:
                path = _long(folder, code, count, columns=columns, spacing="4 m")
                status, seconds, memory = measured(COMMAND, "check", path)
            assert status in (1, 2, 3)
            print(
                f"  {code}, {count} spans on {columns} columns: {seconds:.1f} s, {memory:.0f} MB"
                + ", refused" * (status == 2)
            )


def _batch(count, jobs):
    """Seconds, and the peak memory of the largest process in MB. No two bridges are alike."""
    with tempfile.TemporaryDirectory() as folder:
        rows = (f"{7 + n / 1000},{8 + n * 7 % 100 / 100}\n" for n in range(count))
        (table := Path(folder) / "table.csv").write_text("bents[0].height (m),bents[1].height (m)\n" + "".join(rows))
        command = COMMAND, "batch", EXAMPLES / "river.yaml", table, "--out", folder, "--jobs", str(jobs)
        status, seconds, memory = measured(*command)
        assert status in (1, 3)
        assert len((Path(folder) / "summary.csv").read_text().splitlines()) == count + 1
    print(f"  {count} bridges, {jobs} worker(s): {seconds:.1f} s, {memory:.0f} MB")
    return seconds, memory


def bridges():
    (few, less), (many, more), (alone, _) = _batch(100, 2), _batch(1000, 2), _batch(1000, 1)
    target("time, 1000 / 100", many / few, at_most=11)
    target("memory, 1000 / 100", more / less, at_most=1.2)
    target("one core / two", alone / many, at_least=1.7)
