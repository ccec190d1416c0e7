import json
import math

import pytest
from helpers import SHARED, checked, example, find, value
from hypothesis import given
from hypothesis import strategies as st

import pierwise
from pierwise.engine.readers.records.accelerograms import parse_record

RECORDS = SHARED / "data/records"

PEER = "PEER\nAn event\nACCELERATION TIME SERIES IN UNITS OF G\n{}\n  .1000E+00-.2000E+00\n  .5000E-01  0.0\n"
NEW = PEER.format("NPTS=  4, DT=   .0100 SEC")
CSMIP = """Corrected accelerogram   Chan  1:  90 Deg
    1  100    1
     4 points of accel data equally spaced at  .010 sec, in cm/sec2. (8f10.5)
  98.06650-196.13300  49.03325    .00000
     4 points of veloc data equally spaced at  .010 sec, in cm/sec.  (8f10.7)
 1.0000000 2.0000000 3.0000000 4.0000000
/&  ----------  End of data for channel  1  ----------
"""


def v1(component, data):
    head = ["* VOL1DS FILE: 1/01", *[""] * 5, f"COMP {component}", "", "", "INSTR PERIOD =  .020 SEC"]
    head += ["NO. OF POINTS =  4   DURATION =  0.040", "UNITS ARE SECONDS AND G/10", ""]
    return "\n".join([*head, *["  0  0"] * 14, data, "/&", ""])


@pytest.mark.parametrize(
    ("text", "component"),
    [
        (NEW, None),
        ("t,a (g)\n０,0.1\n0.01,-0.2\n0.02,0.05\n0.03,0", None),
        (PEER.format("  4   0.0100   NPTS, DT"), None),
        (v1("L1", "9 9 9 9") + v1("T3", " .1E+01 -.2E+01\n .5E+00 0"), "t"),
        ("Time (s),Acc (g)\n0,0.1\n0.01,-0.2\n0.02,0.05\n0.03,0\n\n", None),
        ("t;a [g]\n0;0,1\n0,01;-0,2\n0,02;0,05\n0,03;0\n", None),
        (CSMIP, None),
        (CSMIP.replace("(8f10.5)", "").replace("in cm/sec2.", "(UNITS: CM/SEC/SEC)"), "1"),
        ("SAMPLING_INTERVAL_S: 0.01\nNDATA: 4\nUNITS: m/s^2\nPGA_CM/S^2: 196.1\n.980665\n-1.96133\n.4903325\n0", None),
        ("n,t (ms),vel (cm/s),acc (mg)\n1,0,5,100\n2,10,-4,-200\n3,20,3,50\n4,30,1,0\nEnd of record", None),
        ("Acc (g),Time (s),Arias (%)\n0.1,0,1\n-0.2,0.01,2\n0.05,0.02,3\n0,0.03,4", None),
        ("in g\n4 0.01\n0.1\n-0.2\n0.05\n0", None),
        ("in g\n0 0.1 0.01 -0.2\n0.02 0.05 0.03 0", None),
        ("% in cm/sec^2, dt=0.01 sec\n3\t98.0665\n1\t-196.133\n2\t49.03325\n1\t0\n", "2"),
    ],
)
def test_each_format_gives_the_same_record(text, component):
    record = parse_record(text, "r", component)
    assert record.time_step == pytest.approx(0.01)
    assert list(record.accelerations / 9.80665) == pytest.approx([0.1, -0.2, 0.05, 0])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (NEW.replace("=  4", "=  9"), "cut short"),
        (NEW.replace("=  4", "=  2"), "does not match its header"),
        (v1("L1", "1 2 3"), "cut short"),
        ("t, a (g)\n0,0.1\n0.01,0.2\n0.02", "cut short"),
        ("0 0.1\n0.01 -0.2\n0.02 0.1", "has no unit"),
        ("in g\n0.1\n-0.2\n0.1", "has no time step"),
        (PEER.format("NPTS= 4"), "has no time step"),
        ("in g\n0 0.1\n0.01 0.2\n0.02 0.1\n0.04 0", "not constant"),
        (NEW.replace("ACCELERATION", "VELOCITY"), "not a record of acceleration"),
        (NEW.replace(".5000E-01", "NaN"), "r:6: .* not all numbers"),
        ("t,a (g)\nn/a,0.1\n0.01,0.2\n0.02,0.1", "r:2: .* not all numbers"),
        ("dt = 0.02, in g\n0 0.1\n0.01 0.2\n0.02 0.1", "time step of 0.02 s, and the times one of 0.01 s"),
        ("dt = 0.01, in g x 10^-3\n100\n-200", "gives a factor"),
        ("t (s),disp (cm)\n0,0.1\n0.01,-0.2\n0.02,0.1", "not a record of acceleration"),
        ("t (s),acc (counts)\n0,10\n0.01,-20\n0.02,10", "'acc .counts.' is not understood"),
        ("in g\n0,00,0,015\n0,01,0,057", "commas both part"),
        ("Origin Time 2011/03/11\nLat. 38.1\nScale Factor 7845(gal)/8223790\n1 2\n", "K-NET is not read.*CSMIP V2"),
        ("Some network\n1 2 3\nmore words\n4 5 6 7\n", "formats that are read are PEER"),
        ("SF = 2\nin g, dt=0.01\n0.1\n-0.2", "gives a factor"),
        ("Period (s),Sa (g)\n0,0.4\n0.02,0.5\n0.04,0.6", "is a spectrum"),
        ("in g, dt=0.01\n1.0E-02\n-2.0E-02\n3.0E-02\n2.4", "within its last number"),
        ("in g, dt=0.01\n300\n-200", "not plausible"),
        ("in g, dt=0.01\n.1 .2 .1 .2 .1\n.1 .2 .1 .2 .1", "5 accelerations on a line"),
    ],
)
def test_a_bad_record_names_its_cause(text, cause):
    with pytest.raises(pierwise.InputError, match=cause):
        parse_record(text, "r")


@given(
    st.sampled_from([NEW, v1("L1", "1 2 3 4")]),
    st.integers(0, 260),
    st.integers(0, 9),
    st.text("019e-.,; \n", max_size=6),
)
def test_a_damaged_record_gives_a_record_or_an_input_error(text, at, cut, insert):
    try:
        assert math.isfinite(parse_record(text[:at] + insert + text[at + cut :], "r").peak)
    except pierwise.InputError as error:
        assert error.problems[0].remedy


@pytest.mark.parametrize("damping", [0, 0.05])
def test_a_sudden_constant_acceleration_peaks_between_samples(run, tmp_path, damping):
    (tmp_path / "r.txt").write_text("0.3\n" * 40)
    options = ("--unit", "g", "--time-step", "0.04 s", "--periods", "0,0.2", "--damping", damping, "--json", "-")
    found = json.loads(run("spectrum", tmp_path / "r.txt", *options)[1])
    overshoot = 1 + math.exp(-math.pi * damping / math.sqrt(1 - damping**2))
    assert found["sa_g"] == pytest.approx([0.3, 0.3 * overshoot], rel=0.003)
    assert found["sd_m"][1] == pytest.approx(0.3 * overshoot * 9.80665 / (10 * math.pi) ** 2, rel=0.003)
    assert "40 points at 0.04 s, peak 0.3 g" in run("spectrum", tmp_path / "r.txt", *options[:4])[1]


@pytest.mark.shared
def test_real_records():
    for name, want in json.loads((RECORDS / "spectra.json").read_text()).items():
        found = pierwise.spectrum(RECORDS / name, want["periods"])
        assert [found.pga_g, *found.sd_m] == pytest.approx([want["pga_g"], *want["sd_m"]], rel=0.015)
    for component, peak in {"L": 0.00592, "V": 0.00650, "T": 0.01320}.items():
        found = pierwise.spectrum(RECORDS / "5526-1.V1", [], component=component)
        assert (found.points, found.time_step, found.pga_g) == pytest.approx((9472, 0.005, peak), rel=0.001)
    found = pierwise.spectrum(RECORDS / "elcentro_1940_2col.dat", [0.5, 1, 2], 0.02, unit="g")
    assert [sd / 0.0254 for sd in found.sd_m] == pytest.approx([2.69, 5.97, 7.47], rel=0.015)
    found = pierwise.spectrum(RECORDS / "impvall_1979_two_components.txt", [])
    assert (found.components, found.time_step) == (("1", "2"), 0.005)


@pytest.mark.shared
@pytest.mark.parametrize(
    ("name", "points", "step", "peaks", "unit"),
    [
        ("5522-1.V1", 9984, 0.005, [0.01595, 0.00765, 0.01237], 1),
        ("CE58667.V2", 7500, 0.01, [27.114, 11.244, 26.411], 980.665),
        ("CE36456.V2", 3251, 0.02, [267.957, 94.805, 256.231], 980.665),
        ("ARS1-HNE.ASC", 19128, 0.005, [0.300022], 980.665),
        ("elcentro_1940_8perrow.dat", 1559, 0.02, [0.31882], 1),
        ("A-ELC180.AT2", 4000, 0.01, None, 1),
        ("Oak_2_50_5_FN.AT2", 7997, 0.005, None, 1),
        ("RSN164_IMPVALL.H_H-CPE147.AT2", 6382, 0.01, None, 1),
    ],
)
def test_each_other_real_record(name, points, step, peaks, unit):
    text = (RECORDS / name).read_text()
    first = parse_record(text, name)
    peaks = peaks or [max(abs(float(word)) for word in text.partition("DT")[2].partition("\n")[2].split())]
    found = [parse_record(text, name, own).peak / 9.80665 * unit for own in first.components]
    assert (len(first.accelerations), first.time_step, *found) == pytest.approx((points, step, *peaks), rel=5e-4)
    assert first.vertical == {"V1": ("V",), "V2": ("2",)}.get(name[-2:], ())


def test_a_step_that_is_too_coarse_for_a_period_is_warned_of(tmp_path):
    (tmp_path / "r.AT2").write_text(NEW)
    (warning,) = pierwise.spectrum(tmp_path / "r.AT2", [0, 0.09, 0.1, 1]).warnings
    assert "0.01 s, which is too coarse for a period of 0.09 s" in warning


def test_a_record_past_the_limit_is_refused_before_its_lines_are_read(monkeypatch):
    monkeypatch.delattr("pierwise.engine.readers.records.lines.RecordText.rows")
    for text in ("in g, dt=0.01\n" + "1\n" * 600_000, NEW.replace("=  4", "= 600000"), "1 " * 5_000_000):
        with pytest.raises(pierwise.InputError, match="over the limit"):
            parse_record(text, "r")


def test_envelope_scaling_reduction_and_missing_records(tmp_path):
    (tmp_path / "r.AT2").write_text(NEW)
    path = str(tmp_path / "r.AT2")

    def shaken(records, **more):
        data = example("river")
        data["site"]["bhrc170"] |= {"method": "time_history", "records": records, **more}
        result = checked(data)
        return value(result, "bhrc170.B2.longitudinal.column_shear"), find(result, "bhrc170/2-6-2")[0]

    shear, check = shaken({"tabas": path})
    assert (check.status, check.needs) == (
        "undetermined",
        ("site.bhrc170.records.naghan", "site.bhrc170.records.manjil"),
    )
    envelope, check = shaken({"tabas": path, "naghan": {"file": path, "scale": 2}, "manjil": [path]})
    assert (envelope, check.status) == (pytest.approx(2 * shear), "undetermined")
    assert "One record stands for more than one" in check.reasons[0]
    three = {}
    for name, first in (("tabas", ".1000E+00"), ("naghan", ".1500E+00"), ("manjil", ".0200E+00")):
        three[name] = str(tmp_path / f"{name}.AT2")
        (tmp_path / f"{name}.AT2").write_text(NEW.replace(".1000E+00", first))
    assert shaken(three, record_scaling="design_peak")[1].status == "pass"
    # As recorded they peak at 0.2 g, under half of A I = 0.42.
    assert "peak below the design acceleration" in shaken(three)[1].reasons[0]
    assert shaken({"tabas": path}, reduce_history_by_R=True)[0] == pytest.approx(shear / 4)
    assert shaken({"tabas": path}, record_scaling="design_peak")[0] == pytest.approx(shear * 0.35 * 1.2 / 0.2)
    with pytest.raises(pierwise.InputError, match=r"records\.tabas\[0\]: there is no file"):
        shaken({"tabas": path + "x"})
    (tmp_path / "r.AT2").write_text(v1("L1", "1 2 3 4") + v1("V2", "1 2 3 4"))
    with pytest.raises(pierwise.InputError, match="a horizontal component must be named"):
        shaken({"tabas": path})
