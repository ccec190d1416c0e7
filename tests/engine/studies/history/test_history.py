"""The response history against hand calculations and the linear history; and what it says when a run ends early."""

import json
import math
import tracemalloc

import numpy as np
import pytest
import yaml
from helpers import EXAMPLES, Judge, bridge_of, checked, with_keys
from shaken_bridges import BRIDGES, FILL, ON_PADS, PADS, PENDULUMS, SLIDING, bridge, under, written

import pierwise
from pierwise import InputError
from pierwise.engine.analysis.dynamics.history import spectral_acceleration
from pierwise.engine.analysis.dynamics.modal import find_modes
from pierwise.engine.analysis.nonlinear import stepping, suite
from pierwise.engine.codes.starters import starter
from pierwise.engine.studies.history.model import parts_of, scope_of

pytestmark = pytest.mark.usefixtures("briefly")

G, MASS = 9.80665, 170e3 * 20 / 9.80665
PULSE = {"file": str(EXAMPLES / "records/pulse-1.txt"), "component": 1}
AFLOAT = {"longitudinal": "1 kN/m", "transverse": "1 kN/m"}
KEYS = {"stopper_strength": "400 kN", "key_gap": "20 mm"}


def span(end, **study):
    """20 m of deck and no pier: a rigid block along the bridge."""
    return bridge(end, {}, ["20 m"], **{"damping": 1e-6} | study)


def kicked(folder, data, speed, way="longitudinal"):
    """The ground jumps to a speed, so that the deck sets off at it toward the last abutment, or to the left."""
    values = np.zeros(500)
    values[1:13] = -speed / 0.024
    record = {way: written(folder / "kick.txt", 0.002, values)}
    return pierwise.history(bridge_of(with_keys(data, {"history.records": [record]})))


def test_pads_shear_and_then_slide_as_far_as_the_energy_takes_them(tmp_path):
    stiffness, friction = 2 * 5 * 1e6 * 0.2 / 0.07, 0.4 * MASS * G
    peaks = kicked(tmp_path, span(ON_PADS), 0.9).records[0].peaks
    sheared = friction / stiffness
    slid = (MASS * 0.9**2 / 2 - friction * sheared / 2) / friction
    assert peaks["A1.longitudinal.displacement"] == pytest.approx(sheared + slid, rel=0.01)
    assert peaks["A1.longitudinal.residual"] == pytest.approx(slid, rel=0.02)
    assert (peaks["A1.pad_shear"], peaks["A1.longitudinal.bearing_force"]) == pytest.approx(
        (sheared, friction / 2), rel=0.01
    )
    assert peaks["A1.seat"] == pytest.approx(sheared + slid, rel=0.01)


def test_backfill_takes_no_tension_and_gives_way_at_its_limit(tmp_path):
    """The soil of SDC 2.0, 40 ft by 6 ft: 2,120 kip/in up to 1,274.6 kip."""
    fill = {"width": "40 ft", "height": "6 ft", "gap": "50 mm"}
    stiffness, limit = 2120 * 175126.8, 5.5 * 40 * 6**2.5 / 15.22 * 4448.222
    peaks = kicked(tmp_path, span(SLIDING | {"longitudinal": "sdc20", "backfill": fill}), 1.0).records[0].peaks
    assert peaks["A9.backfill"] == pytest.approx(limit, rel=1e-3)
    assert peaks["A1.seat"] == pytest.approx(0.05 + MASS / 2 / limit + limit / stiffness / 2, rel=0.015)


@pytest.mark.parametrize(
    ("model", "limit"),
    [
        ("caltrans2013", 2.2 * 12 * 239e3 * 2.2 / 1.7),
        ("sdc12", 2.2 * 12 * 239.4e3 * 2.2 / 1.6764),
        ("shamsabadi_k50", 265e3 * 2.2 * 12),
        ("shamsabadi", 12 * 410.6e3 * 11 / (2.2 + 1.867 * 11) * 2.2**1.56),
    ],
)
def test_each_backfill_reaches_the_limit_of_its_own_clause(tmp_path, model, limit):
    data = span(SLIDING | {"longitudinal": model, "backfill": FILL}) | {"codes": ["sdc12"], "site": {}}
    data["deck"]["weight"] = "3000 kN/m"
    assert kicked(tmp_path, data, 0.9).records[0].peaks["A9.backfill"] == pytest.approx(limit, rel=2e-3)


def test_a_deck_rebounds_from_a_wall_as_the_damping_of_its_contact_says(tmp_path):
    """Soft springs tell the speed by how far the deck swings back. A quarter of the squeeze is the span's own."""
    soft = {"longitudinal": "2000 kN/m", "transverse": "fixed"}
    data = with_keys(span(soft), {"abutments.1.gap": "10 mm"})
    swing = kicked(tmp_path, data, 0.3).records[0].peaks["A9.seat"]
    assert swing * math.sqrt(4000e3 / MASS) / 0.3 == pytest.approx(math.exp(-math.pi * 0.136 * 0.75**1.5), rel=0.02)


def test_two_spans_that_pound_share_their_momentum(tmp_path):
    """One is held by its abutment, and stops the other after their gap."""
    loose, held = {"longitudinal": "300 kN/m", "transverse": "fixed"}, {"longitudinal": "fixed", "transverse": "fixed"}
    free = {"longitudinal": "free", "transverse": "fixed", "gap": "30 mm"}
    data = bridge(loose, {"bearings": [free, free]}, ["20 m", "20 m"])
    peaks = kicked(tmp_path, with_keys(data, {"abutments.1": held | {"name": "A9"}}), 0.3).records[0].peaks
    assert 0.030 < peaks["A1.seat"] < 0.035
    assert peaks["B2.pounding"] > 3e6


@pytest.mark.parametrize(
    ("keys", "way", "name", "stiffness"),
    [
        (KEYS, "transverse", "A1.keys", 80e6),
        (
            {"restrainer_strength": "800 kN", "restrainer_slack": "20 mm", "restrainer_stiffness": "50 MN/m"},
            "longitudinal",
            "A1.restrainers",
            50e6,
        ),
    ],
)
def test_keys_and_restrainers_act_after_their_gap_and_are_told_when_they_yield(
    tmp_path, monkeypatch, keys, way, name, stiffness
):
    """The hand value is that of the first blow, so the run ends before the deck has begun to rattle."""
    monkeypatch.setattr(suite, "_TAIL", (1.0, 1.0))
    history = kicked(tmp_path, span(AFLOAT | keys), 0.5, way)
    each = 400e3 if way == "transverse" else 800e3
    assert history.records[0].peaks[f"A1.{way}.slip"] == pytest.approx(
        0.02 + MASS / 8 / 800e3 + each / stiffness / 2, rel=0.02
    )
    assert (name in [excess.quantity for excess in history.exceeded], history.exit_status) == (True, 1)


def test_a_deck_that_strikes_both_its_keys_squarely_does_not_turn(tmp_path, monkeypatch):
    monkeypatch.setattr(suite, "_TAIL", (1.0, 1.0))
    peaks = kicked(tmp_path, span(AFLOAT | KEYS), 0.5, "transverse").records[0].peaks
    assert peaks["A1.transverse.residual"] == pytest.approx(peaks["A9.transverse.residual"], abs=1e-7)


def test_a_deck_that_rattles_between_its_keys_is_run_again_and_stays_within_its_energy(tmp_path):
    """Each rebound multiplies any turn in plan, until one key may take the spring of both: 1 kJ more, at 400 kN."""
    record = kicked(tmp_path, span(AFLOAT | KEYS), 0.5, "transverse").records[0]
    first_blow = 0.02 + MASS / 8 / 800e3 + 0.005 / 2
    assert record.step_change is not None
    for end in ("A1", "A9"):
        assert 0.98 * first_blow < record.peaks[f"{end}.transverse.slip"] < first_blow + 1e3 / 400e3


def model_of(data):
    valid = bridge_of(with_keys(data, {"history.records": [{"longitudinal": PULSE}]}))
    return suite.Model(parts_of(scope_of(valid, valid.history), valid.history))


@pytest.mark.parametrize("spring", [500, 1000, 3000])
def test_rounding_makes_no_modes_in_a_stiff_deck_on_soft_bearings(spring):
    """The deck is 10⁹ times as stiff as its springs. So it slides as a block, and bends as on any others."""
    soft, firmer = (model_of(span(dict.fromkeys(AFLOAT, f"{own} N/m") | KEYS)) for own in (spring, 1e5))
    assert (soft.basis.driven[:, :2] ** 2).sum(axis=0) == pytest.approx([MASS, MASS], rel=1e-6)
    assert soft.periods == pytest.approx(2 * math.pi * math.sqrt(MASS / 2 / spring), rel=1e-4)
    for periods in (soft.basis.periods, find_modes(soft.assembly.spine).periods):
        assert periods[3:28] == pytest.approx(firmer.basis.periods[3:28], rel=1e-3)
    # Maxwell: the flexibility between the keys of the two ends is the same from either.
    among_keys = soft.basis.flexibility[3:, 3:]
    assert among_keys == pytest.approx(among_keys.T, rel=1e-9, abs=0)


def test_a_pendulum_swings_against_its_friction_and_its_slope(tmp_path):
    """Friction takes a little of its speed during the kick."""
    weight, peak = MASS * G, kicked(tmp_path, span(PENDULUMS), 0.6).records[0].peaks["A1.isolator_travel"]
    assert 0.07 * weight * (peak - 0.00025) + weight / 2.2 * peak**2 / 2 == pytest.approx(
        MASS * (0.6 - 0.07 * G * 0.012) ** 2 / 2, rel=0.01
    )


@pytest.mark.parametrize("way", ["longitudinal", "transverse"])
def test_with_nothing_yielding_it_is_the_linear_history(way):
    data = bridge(
        SLIDING, {"bearings": ON_PADS | {"pads": PADS | {"surface": "anchored"}}}, p_delta=False, records=[{way: PULSE}]
    )
    data["site"]["bhrc170"] |= {"method": "time_history", "records": {"others": PULSE}}
    peaks, linear = pierwise.history(bridge_of(data)).records[0].peaks, Judge(data)
    assert peaks[f"B2.{way}.displacement"] == pytest.approx(linear.fact("sway.delta_elastic", "B2", way), rel=0.01)
    shear = peaks[f"B2.{way}.base_shear"] - (linear.fact("bent.dead_shear", "B2") * 2 if way == "longitudinal" else 0)
    assert shear == pytest.approx(linear.fact("sway.V_bent", "B2", way), rel=0.01)


def test_a_footing_radiates_energy_as_its_dashpot_says(tmp_path):
    """A squat pier on soft soil is nearly a mass on the footing's spring, with a damping ratio of C / 2 √(K M)."""
    soil = {"shear_wave_velocity": "80 m/s", "unit_weight": "19 kN/m^3", "poisson": 0.3}
    footing = {"length": "30 m", "width": "14 m", "depth": "0.1 m", "combined": True, "soil": soil}
    data = bridge(SLIDING, {"height": "0.5 m", "foundation": footing}, damping=1e-6, p_delta=False)
    data["deck"]["weight"] = "3000 kN/m"
    judge, mass = Judge(with_keys(data, {"history": None})), 3000e3 * 58 / G
    stiffness, dashpot = judge.fact("bent.K_soil_longitudinal", "B2"), 19e3 / G * 80 * 30 * 14
    ratio, frequency = dashpot / 2 / math.sqrt(stiffness * mass), math.sqrt(stiffness / mass)
    decay = math.exp(-ratio / math.sqrt(1 - ratio**2) * math.acos(ratio))
    assert kicked(tmp_path, data, 0.05).records[0].peaks["B2.longitudinal.displacement"] == pytest.approx(
        0.05 / frequency * decay, rel=0.06
    )
    assert decay < 0.75


def test_records_are_scaled_to_the_spectrum_over_their_range():
    """A B I = 0.35 × 1.2 × 2 (0.4 / T)^(2/3), as one period is fitted exactly."""
    data = span(
        ON_PADS,
        records=[{"longitudinal": PULSE, "scale": 1.5}],
        scale_to_spectrum={"shortest": "1 s", "longest": "1 s"},
    )
    record = np.loadtxt(PULSE["file"])[:, 0]
    wanted = 0.35 * 1.2 * 2 * 0.4 ** (2 / 3) / spectral_acceleration(record, 0.01, 1.0, 0.05)
    assert pierwise.history(bridge_of(data)).records[0].scale == pytest.approx(1.5 * wanted, rel=1e-6)


def weak_and_strong(data, scale):
    return pierwise.history(
        bridge_of(with_keys(data, {"history.records": [{"longitudinal": PULSE, "scale": s} for s in (0.2, scale)]}))
    )


def ended(history):
    calm, wild = history.records
    assert (calm.status, wild.peaks, history.mean, history.envelope) == ("completed", {}, None, None)
    assert calm.peaks and 0 < wild.stopped.time < 20
    return wild.status, wild.stopped.place, history.exit_status


def test_a_deck_that_leaves_its_seat_ends_that_record_alone():
    history = weak_and_strong(
        with_keys(span(ON_PADS), {"abutments.1.seat": "150 mm", "abutments.1.movement": {"creep": "20 mm"}}), 3
    )
    assert ended(history) == ("unseated", "A9", 1)
    assert history.records[1].stopped.peaks_so_far["A9.seat"] == pytest.approx(0.15, abs=0.02)
    assert history.records[0].peaks["A9.seat"] > 0.02


def test_a_column_that_falls_ends_its_record_and_warns_on_the_summary_page_of_an_unchanged_verdict():
    data = bridge(SLIDING, {"base": "pinned", "height": "12 m"}, columns="yielding")
    assert ended(weak_and_strong(data, 12)) == ("collapsed", "B2", 1)
    data["history"]["records"] = [{"name": "Wild", "longitudinal": PULSE, "scale": 12}]
    result, plain = pierwise.check(bridge_of(data), history=True), checked(data)
    assert (result.checks, result.verdict) == (plain.checks, plain.verdict)
    assert "Under Wild, B2 collapses" in pierwise.html_report(result, detail="summary")
    assert "≥ " in pierwise.html_report(result).partition("Peak and residual")[2]
    assert "was not run for this report" in pierwise.html_report(plain, detail="summary")


def test_a_run_that_finds_no_answer_says_so(monkeypatch):
    monkeypatch.setattr(stepping, "_MOST_ITERATIONS", 1)
    assert ended(weak_and_strong(span(ON_PADS, damping=0.05), 3)) in [("not_converged", end, 3) for end in ("A1", "A9")]


def test_what_is_left_out_for_want_of_a_key_is_told_and_what_is_needed_is_named():
    data = span(
        ON_PADS | {"stopper_strength": "1 MN", "restrainer_strength": "1 MN"}, records=[{"longitudinal": PULSE}]
    )
    told = " ".join(text.en for text in pierwise.history(bridge_of(data)).warnings)
    assert all(f"no {key} is given" in told for key in ("gap", "key_gap", "restrainer_slack", "seat"))
    with pytest.raises(InputError) as error:
        pierwise.history(
            bridge_of(with_keys(data, {"abutments.0.pads.surface": None, "abutments.1.restrainer_slack": "1 cm"}))
        )
    assert [problem.key for problem in error.value.problems] == [
        "abutments[0].pads.surface",
        "abutments[1].restrainer_stiffness",
    ]
    with pytest.raises(InputError, match="names no records"):
        pierwise.history(EXAMPLES / "river.yaml")


def test_memory_is_level_in_the_length_of_a_record(tmp_path):
    peaks = []
    for seconds in (20, 80):
        file = written(tmp_path / "sine.txt", 0.05, np.sin(np.arange(20 * seconds) / 3))
        valid = bridge_of(under(BRIDGES["isolated"], *[[file]] * 3))
        tracemalloc.start()
        pierwise.history(valid)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.2 * peaks[0]


def test_the_command_on_two_cores_gives_what_the_function_gives_on_one(run, tmp_path):
    status, out, _ = run("history", EXAMPLES / "isolated.yaml", "--jobs", 2, "--json", tmp_path / "h.json")
    found, shares = json.loads((tmp_path / "h.json").read_text("utf-8")), []
    alone = pierwise.history(EXAMPLES / "isolated.yaml", progress=shares.append)
    assert (status, "No record unseats the deck" in out) == (0, True)
    assert shares == sorted(shares) and shares[-1] == pytest.approx(1)
    moved = [record["peaks"]["B2.longitudinal.displacement"] for record in found["records"]]
    assert moved == pytest.approx([record.peaks["B2.longitudinal.displacement"] for record in alone.records], rel=1e-3)
    assert (
        found["mean"]["B2.longitudinal.displacement"],
        found["envelope"]["B2.longitudinal.displacement"],
    ) == pytest.approx((sum(moved) / 3, max(moved)))
    assert max(record["energy_error"] for record in found["records"]) < 0.01


def test_the_abutment_study_sets_each_model_against_the_roller_under_each_record():
    data = with_keys(BRIDGES["backfill and gaps"], {"history.records": [{"name": "Pulse", "longitudinal": PULSE}]})
    history = pierwise.history(bridge_of(data), abutment_study=True)
    models = {own.model: own.records[0].peaks["B2.longitudinal.displacement"] for own in history.abutment_models}
    assert list(models) == ["roller", "caltrans2013", "shamsabadi", "shamsabadi_k50", "sdc20"]
    rolling = with_keys(data, {f"abutments.{n}.longitudinal": "free" for n in (0, 1)})
    assert models["roller"] == pierwise.history(bridge_of(rolling)).records[0].peaks["B2.longitudinal.displacement"]
    assert models["shamsabadi"] == history.records[0].peaks["B2.longitudinal.displacement"]
    assert "abutments[0].backfill.unit_weight" in history.models_left_out["aashto"]
    page = pierwise.html_report(checked(data).model_copy(update={"history": history}))
    assert f"{round(100 * (models['sdc20'] / models['roller'] - 1)):+} %" in page.partition("against the roller")[2]


def test_a_reversed_record_opens_the_other_end_and_a_short_seat_asks_for_it():
    data = span(
        ON_PADS | {"seat": "2 m"}, records=[{"longitudinal": PULSE, "scale": 3, "reversed": r} for r in (False, True)]
    )
    there, back = (record.peaks for record in pierwise.history(bridge_of(data)).records)
    assert (there["A1.seat"], there["A9.seat"]) == pytest.approx((back["A9.seat"], back["A1.seat"]), rel=1e-3)
    calmer = int(there["A9.seat"] < there["A1.seat"])
    between = {f"abutments.{calmer}.seat": f"{(there['A1.seat'] + there['A9.seat']) / 2} m"}
    one_way = pierwise.history(
        bridge_of(with_keys(data, between | {"history.records": data["history"]["records"][:1]}))
    )
    assert one_way.records[0].status == "completed"
    assert any("reversed: true" in text.en for text in one_way.warnings)


def test_the_scale_of_a_component_survives_the_fitting():
    records = [{"longitudinal": PULSE | {"scale": scale}} for scale in (0.1, 0.2)]
    data = span(ON_PADS, records=records, scale_to_spectrum={"shortest": "1 s", "longest": "1 s"})
    less, more = (own.peaks["A1.longitudinal.displacement"] for own in pierwise.history(bridge_of(data)).records)
    assert more == pytest.approx(2 * less, rel=1e-3)


@pytest.mark.parametrize(("key", "way"), [("stopper_strength", "transverse"), ("restrainer_strength", "longitudinal")])
def test_a_fixed_line_is_held_against_what_fixes_it(key, way):
    data = span({"longitudinal": "fixed", "transverse": "fixed", key: "100 kN"}, records=[{way: PULSE}], damping=0.05)
    assert f"A1.{way}.bearing_force" in [own.quantity for own in pierwise.history(bridge_of(data)).exceeded]


def test_a_masonry_pier_is_held_against_its_strength():
    pier = {"material": "masonry", "system": "wall", "weight": "900 kN"}
    for way in ("longitudinal", "transverse"):
        pier |= {f"stiffness_{way}": "200 MN/m", f"strength_{way}": "300 kN"}
    data = bridge(SLIDING, {}, records=[{"longitudinal": PULSE}])
    held = {"longitudinal": "fixed", "transverse": "fixed"}
    data["bents"] = [{"name": own["name"], "height": "6 m", "pier": pier, "bearings": held} for own in data["bents"]]
    assert "B2.longitudinal.base_shear" in [own.quantity for own in pierwise.history(bridge_of(data)).exceeded]


def test_nothing_is_called_clear_that_was_not_judged():
    unjudged = {"bearings": ON_PADS | {"seat": "450 mm"}}
    data = bridge(ON_PADS | {"gap": "1 m"}, unjudged, records=[{"longitudinal": PULSE, "scale": 0.05}])
    history = pierwise.history(bridge_of(data))
    told = " ".join(text.en for text in history.warnings)
    assert all(text in told for text in ("bents[0].bearings[0].seat", "stay elastic", "never gives way"))
    assert (history.exceeded, history.exit_status) == ((), 3)
    assert "No record unseats" not in pierwise.html_report(checked(data).model_copy(update={"history": history}))


def test_a_wall_that_hinges_along_the_bridge_is_not_failed_by_slight_shaking_across():
    def used(record):
        data = yaml.safe_load(starter("sdc12", "slab-walls")) | {"history": {"records": [record]}}
        peaks = pierwise.history(bridge_of(data)).records[0].peaks
        return max(peak for name, peak in peaks.items() if name.endswith("hinge_used"))

    along = {"longitudinal": PULSE, "scale": 2}
    assert used(along | {"transverse": PULSE}) == pytest.approx(used(along), rel=0.05)
    assert used(along) > 0.05


def test_a_gap_beside_that_of_the_backfill_is_told_to_be_unused():
    data = span(
        SLIDING | {"longitudinal": "sdc20", "backfill": FILL, "gap": "300 mm"}, records=[{"longitudinal": PULSE}]
    )
    assert "abutments[0].gap, abutments[1].gap" in pierwise.history(bridge_of(data)).warnings[-1].en
