"""What happens at the limits: of a bridge's size, of memory, and of the program itself."""

import os
import subprocess
import sys

import pytest
import yaml
from helpers import EXAMPLES, example


def test_a_bridge_that_is_too_large_is_refused_with_the_limit(run, tmp_path):
    data = example("viaduct")
    data["deck"]["spans"] = ["30 m"] * 100
    data["bents"] = [data["bents"][0] | {"name": f"P{n}", "columns": 20, "spacing": "3 m"} for n in range(99)]
    (path := tmp_path / "large.yaml").write_text(yaml.safe_dump(data))
    status, _, error = run("check", path)
    assert (status, "the limit is 4500" in error) == (2, True)


@pytest.mark.parametrize(("fault", "words"), [(MemoryError(), "out of memory"), (KeyError("x"), "its own fault")])
def test_an_unexpected_error_has_a_status_of_its_own_and_a_short_message(run, monkeypatch, fault, words):
    def fail(*_):
        raise fault

    monkeypatch.setattr("pierwise.engine.checking.checker._result", fail)
    status, out, error = run("check", EXAMPLES / "river.yaml")
    assert (status, out, words in error, len(error.splitlines())) == (70, "", True, 2)


@pytest.mark.parametrize("flags", [(), ("--json", "-")])
def test_a_pipe_that_is_closed_leaves_the_status_of_the_verdict(flags):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-c", "from pierwise.cli import main; main()", "check", EXAMPLES / "complete.yaml"]
    assert subprocess.run([*command, *flags], stdout=writing).returncode == 0
    os.close(writing)
