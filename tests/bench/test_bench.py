"""The benchmark never times or compares a run that failed. These tests need none of its peers."""

import math
import sys
from functools import partial

import pytest
from failed_runs import RunFailed, finite
from rows import MEMORY, Row, Table, compared, tables
from timing import Failed, Timed, once, race, run_process


def failing_on(bad_run):
    runs = iter(range(100))

    def work():
        if next(runs) == bad_run:
            raise RunFailed("no equilibrium")
        return "answer"

    return work


@pytest.mark.parametrize("bad_run", [0, 1, 2])
def test_a_peer_that_fails_in_any_run_has_no_time_and_the_others_go_on(bad_run):
    peer, own = race(3, failing_on(bad_run), failing_on(None))
    assert (peer, own.result) == (Failed("no equilibrium"), "answer")


@pytest.mark.parametrize(
    ("first", "wanted"),
    [
        (Timed(3.0, None), ("3.00 s and 500 ms", "6.00", "≥ 5", "Met")),
        (Timed(2.0, None), ("2.00 s and 500 ms", "4.00", "≥ 5", "**Missed**")),
        (Failed("no equilibrium"), ("none and 500 ms", "", "≥ 5", "Not measured: no equilibrium")),
    ],
)
def test_a_row_has_a_ratio_only_of_two_sound_runs(first, wanted):
    assert compared("Curve", first, Timed(0.5, None), at_least=5) == Row("Curve", *wanted)


def test_memory_is_held_against_its_ceiling():
    row = compared("Batch", Timed(1.0, 150), Timed(9.0, 100), MEMORY, at_most=1.2)
    assert row == Row("Batch", "150 MB and 100 MB", "1.50", "≤ 1.2", "**Missed**")


@pytest.mark.parametrize(("script", "kind"), [("exit(1)", Timed), ("exit(2)", Failed), ("1 / 0", Failed)])
def test_a_process_that_refuses_or_breaks_is_no_verdict(script, kind):
    assert isinstance(once(partial(run_process, sys.executable, "-c", script)), kind)


def test_numbers_that_overflowed_are_no_answer():
    assert isinstance(once(partial(finite, [1.0, math.nan])), Failed)


def test_the_tables_are_markdown():
    main, other = map(str, tables([Table("Peers", ("Name", "Time"), [("a|b",)]), Row("Curve", "2 s")]))
    assert main.endswith("| Curve | 2 s |  |  |  |")
    assert other == "## Peers\n\n| Name | Time |\n| --- | --- |\n| a\\|b |  |"
