"""A record's count of points and its time step are no samples, wherever they stand."""

import math
import random
import re
from pathlib import Path

import pytest

import pierwise
from pierwise.engine.readers.ambiguity import Ambiguous
from pierwise.engine.readers.records.accelerograms import parse_record

FORMS = Path(__file__).parents[1] / "forms"
COUNT, STEP = 240, 0.01
LAYOUTS = ("alone", "timed", "indexed", "indexed and timed", "two components", "pairs", 2, 3, 5, 7)


def samples(seed, decimals=3):
    """In gal. They begin and end small, as a record does."""
    pick = random.Random(seed)
    phase, peak = pick.uniform(0, 6), pick.choice([30, 150, 700])
    swing = (math.sin(n / 4 + phase) * math.sin(math.pi * (n + 1) / (COUNT + 1)) ** 2 for n in range(COUNT))
    return [round(peak * own, decimals) for own in swing]


def lines_of(values, layout, form="{:.3f}"):
    typed, times = [form.format(own) for own in values], [f"{n * STEP:.2f}" for n in range(len(values))]
    index = [str(n + 1) for n in range(len(values))]
    if layout == "pairs":
        typed, layout = [cell for pair in zip(times, typed, strict=True) for cell in pair], 6
    if isinstance(layout, int):
        return [" ".join(typed[n : n + layout]) for n in range(0, len(typed), layout)]
    columns = {
        "alone": [typed],
        "timed": [times, typed],
        "indexed": [index, typed],
        "indexed and timed": [index, times, typed],
        "two components": [typed, typed[37:] + typed[:37]],
    }[layout]
    return [" ".join(row) for row in zip(*columns, strict=True)]


def read(lines, step=STEP):
    record = parse_record("\n".join(lines) + "\n", "r", unit=0.01, time_step=step)
    return [record.time_step, *record.accelerations * 100]


@pytest.mark.parametrize("name", ["count-first", "count-step"])
def test_the_count_is_no_sample(name):
    """All three have the 1,000 samples of record-plain.txt, which peak at 150 cm/s²."""
    found, twin = (
        pierwise.spectrum(FORMS / f"record-{own}.txt", [0.1, 1], unit="cm/s2", time_step="0.01 s")
        for own in (name, "plain")
    )
    assert (found.points, round(found.pga_g, 3)) == (1000, 0.153)
    assert found.sa_g == pytest.approx(twin.sa_g)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("lead", ["240", "240 0.01", "0.01 240", "240\n0.01", "0.01\n240", "240 0.01 2.4", "2.4E+02"])
def test_a_count_and_a_step_above_the_samples_are_read(lead, layout):
    for seed in range(3):
        values = samples(seed)
        step = None if "0.01" in lead else STEP
        assert read([lead, *lines_of(values, layout)], step) == pytest.approx([STEP, *values])


@pytest.mark.parametrize("layout", ["alone", "timed", "indexed", "two components", 5, 8])
@pytest.mark.parametrize(("lead", "tail"), [(["0.01"], []), ([], ["240"]), (["0.01"], ["240"]), (["240"], ["240"])])
def test_a_step_above_them_and_a_count_under_them_are_read(lead, tail, layout):
    values = samples(0)
    assert read([*lead, *lines_of(values, layout), *tail]) == pytest.approx([STEP, *values])


@pytest.mark.parametrize("form", ["{:.0f}", "{:g}", "{:.4E}"])
def test_a_count_is_known_however_the_samples_are_typed_and_no_sample_is_taken_for_one(form):
    for seed in range(20):
        values = samples(seed, 0 if form == "{:.0f}" else 1)
        lines = lines_of(values, "alone", form)
        assert read(["240", *lines]) == read(lines) == pytest.approx([STEP, *values])
        assert read(lines[70:170]) == pytest.approx([STEP, *values[70:170]])


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("lead", ["250", "239", "250 0.01", "0.01 250", "0.01\n250", "1000\n0.01", "240 100"])
def test_a_count_that_disagrees_is_refused(lead, layout):
    with pytest.raises(Ambiguous, match=r"r:[12]: .* count or time step"):
        read([lead, *lines_of(samples(1), layout)])


@pytest.mark.parametrize("layout", ["alone", 5, 8])
@pytest.mark.parametrize("mark", ["999", "-999.000", "-1", "239"])
def test_an_end_mark_is_refused_and_both_remedies_hold(mark, layout):
    values = samples(2)
    lines = [*lines_of(values, layout), mark]
    with pytest.raises(Ambiguous, match=f"r:{len(lines)}: .* remove this line.*'NPTS ='"):
        read(lines)
    assert read(lines[:-1]) == pytest.approx([STEP, *values])
    assert read(["NPTS = 241", *lines]) == pytest.approx([STEP, *values, float(mark)])


def test_a_first_number_that_may_be_the_step_is_refused_and_both_remedies_hold():
    values = samples(3)
    lines = lines_of(values, "alone")
    with pytest.raises(Ambiguous, match="may be the time step or a sample") as raised:
        read(["0.010", *lines])
    as_step, as_sample = re.findall("'(.*?)'", raised.value.problems[0].remedy)
    assert read([as_step, *lines]) == pytest.approx([STEP, *values])
    assert read([as_sample, "0.010", *lines]) == pytest.approx([STEP, 0.01, *values])


def test_a_step_in_the_file_is_held_against_the_one_given():
    with pytest.raises(Ambiguous, match=r"time step of 0.02 s, and one of 0.01 s is given"):
        read(["240", "0.02", *lines_of(samples(0), "alone")])


def test_several_samples_after_each_time_are_no_components():
    lines = [f"{0.03 * n:.2f} {line}" for n, line in enumerate(lines_of(samples(0), 3))]
    with pytest.raises(Ambiguous, match="several values on each line"):
        read(lines, None)


def test_a_date_above_slashes_is_no_sample():
    with pytest.raises(Ambiguous, match="r:1: '1403/05' is unlike the samples"):
        read(["1403/05", *(line.replace(".", "/") for line in lines_of(samples(0), "alone"))])


def test_the_symbol_of_ground_acceleration_is_no_unit():
    text = "t,ag\n0,1\n0.01,-2\n0.02,0.5\n"
    assert list(parse_record(text, "r", unit=1.0).accelerations) == [1, -2, 0.5]
    with pytest.raises(Ambiguous, match="has no unit"):
        parse_record(text, "r")
