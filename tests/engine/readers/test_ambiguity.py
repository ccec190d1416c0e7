"""A bridge file that names an ambiguous file still opens, and no check passes on that file."""

import shutil
from pathlib import Path

import pytest
import yaml
from helpers import checked, example, value

import pierwise

pytestmark = pytest.mark.usefixtures("briefly")

FORMS = Path(__file__).with_name("forms")


def assert_left_open(result, said, one, other):
    """`one` and `other` are the results with two sound files. What differs between them rests on the file."""

    def by_place(own):
        return {(check.rule, check.element, check.direction): check for check in own.checks}

    found, second = by_place(result), by_place(other)
    resting = [key for key, check in by_place(one).items() if key in second and check.demand != second[key].demand]
    assert resting and {found[key].status for key in resting} == {"undetermined"}
    assert all(said in " ".join(found[key].reasons) for key in resting)


def checked_with(name, file, text, tmp_path):
    (tmp_path / file).write_text(text, encoding="utf-8")
    return pierwise.check(shutil.copy(FORMS / f"{name}.yaml", tmp_path))


def test_a_shape_leaves_the_demands_open_and_its_remedy_gives_them(run, tmp_path):
    def scaled_by(ag):
        points = (line.split(",") for line in (FORMS / "spectrum-over-ag.csv").read_text().split("\n")[1:] if line)
        text = "T (s),Sa (g)\n" + "".join(f"{period},{ag * float(shape)}\n" for period, shape in points)
        return checked_with("spectrum-over-ag", "spectrum-over-ag.csv", text, tmp_path)

    mended, said = scaled_by(0.16), "spectrum-over-ag.csv:1: the heading 'Se/ag'"
    assert value(mended, "sdc12.B2.transverse.delta_D") == pytest.approx(0.05, rel=0.003)
    assert_left_open(pierwise.check(FORMS / "spectrum-over-ag.yaml"), said, mended, scaled_by(0.2))
    assert run("check", FORMS / "spectrum-over-ag.yaml")[0] in (1, 3)


def test_ambiguous_results_do_not_give_way_to_the_models_own(tmp_path):
    def with_results(along, across):
        text = (FORMS / "results-slash.s2k").read_text().replace("0/7", along).replace("0/65", across)
        return checked_with("results-slash", "results-slash.s2k", text, tmp_path)

    said = "results-slash.s2k:6: '0,65' has another decimal mark"
    assert_left_open(with_results("0/7", "0,65"), said, with_results("0/7", "0/65"), with_results("0/8", "0/75"))


def test_an_ambiguous_record_leaves_checks_open_and_is_refused_alone(run, tmp_path):
    record, data = tmp_path / "r.txt", example("river")
    entry = {"file": str(record), "unit": "cm/s^2", "time_step": "0.01 s"}
    data["site"]["bhrc170"] |= {"method": "time_history", "records": {"tabas": entry}}

    def with_record(lead, scale=1):
        samples = (FORMS / "record-plain.txt").read_text().split()
        record.write_text(lead + "".join(f"{scale * float(sample):.3f}\n" for sample in samples))
        return checked(data)

    one, other = with_record(""), with_record("", 2)
    assert_left_open(with_record("1024\n"), "r.txt:1: '1024' is unlike the samples", one, other)
    (tmp_path / "b.yaml").write_text(yaml.safe_dump(data))
    assert run("check", tmp_path / "b.yaml")[0] in (1, 3)
    assert run("spectrum", record, "--unit", "cm/s2", "--time-step", "0.01 s")[0] == 2


def test_the_cause_is_told_in_persian_under_the_name_of_the_file_alone(run):
    out = run("check", Path(__file__).with_name("forms") / "spectrum-over-ag.yaml", "--lang", "fa")[1]
    assert "\u2068spectrum-over-ag.csv:1\u2069: سرستون" in out
    assert "it names a shape" not in out
