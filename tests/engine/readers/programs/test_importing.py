"""Drafting a bridge file from a CSiBridge text model."""

import re

import pytest
import yaml
from helpers import ROOT, SHARED, checked, example, find, value, warnings_of

import pierwise

SMALL = ROOT / "examples/small.b2k"
PAINTER = SHARED / "data/tables/Painter_Street_v1.2.b2k"
FT = 0.3048


@pytest.mark.shared
def test_painter_street_checks_once_its_gaps_are_filled():
    draft = pierwise.import_model(PAINTER)
    assert list(draft.gaps) == ["codes", "site"]
    data = yaml.safe_load(draft.text) | {"codes": "sdc12", "site": example("overcrossing")["site"]}
    assert (data["deck"]["section"]["count"], data["deck"]["section"]["soffit_width"]) == (6, "41.875 ft")
    assert (data["deck"]["spans"], data["bents"][0]["skew"]) == (["146 ft", "119 ft"], "38 deg")
    assert data["sections"]["Column-5ft"]["bars"] == {"size": "#11", "count": 36}
    result = checked(data)
    assert not any(check.reasons for check in result.checks)
    assert not warnings_of(result)
    # The model's own: 83.884 ft² of 150 pcf, two barriers of 0.35 kip/ft, and 0.03 ksf over the deck.
    assert value(result, "deck.weight_drawn") == pytest.approx((12.583 + 0.7 + 0.03 * 52) * 14593.9, rel=0.02)
    assert value(result, "deck.centroid_height") == pytest.approx((6 - 2.4877) * FT, rel=1e-4)
    assert find(result, "sdc12/3.7.1")[0].ratio == pytest.approx(36 * 1.56 / (0.04 * 2827.4), rel=1e-4)


def test_what_the_model_does_not_state_is_a_gap_and_the_draft_cannot_be_checked_with_it(run, tmp_path):
    status, out, _ = run("import", SMALL, "-o", tmp_path / "b.yaml")
    gaps = ["codes", "site", "deck.radius", "deck.weight", "abutments[1].skew", "bents[0].height"]
    assert (status, re.findall(r"Not found: (\S+):", out)) == (0, gaps)
    status, _, err = run("check", tmp_path / "b.yaml")
    assert (status, re.findall(r"(\S+): this is still to be filled in", err), len(err.splitlines())) == (2, gaps, 6)
    text = (tmp_path / "b.yaml").read_text()
    for filling in ("sdc12", "{}", "300 m", "175 kN/m", "10 deg", "8.25 m"):
        text = text.replace(": TODO", f": {filling}", 1)
    (tmp_path / "b.yaml").write_text(text)
    bridge = pierwise.load(tmp_path / "b.yaml")
    (bent,), section = bridge.bents, bridge.sections["Pier: 1"]
    assert (bridge.deck.spans, bridge.deck.inertia_lateral, bridge.deck.material) == (
        (30, 32.5),
        52,
        "prestressed_concrete",
    )
    assert (bent.spacing, bent.cap.depth, bent.bearings[0].longitudinal.kind) == (6, 1.5, "fixed")
    assert (section.bars.size, section.hoops.kind, bridge.abutments[0].longitudinal.kind) == (0.028, "spiral", "free")
    assert run("import", SMALL, "-o", tmp_path / "b.yaml")[0] == 2
    assert (tmp_path / "b.yaml").read_text() == text


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_model_saved_with_decimal_commas_gives_the_same_draft(tmp_path, encoding):
    text = re.sub(r"(?<=\d)\.(?=\d)", ",", SMALL.read_text()).replace("\n", "\r\n")
    (tmp_path / "small.b2k").write_bytes(text.encode(encoding))
    assert pierwise.import_model(tmp_path / "small.b2k") == pierwise.import_model(SMALL)


@pytest.mark.parametrize(("text", "cause"), [("format: 1", "not a CSiBridge"), (SMALL.read_text()[:2000], "cut short")])
def test_refusals(tmp_path, text, cause):
    (tmp_path / "m.b2k").write_text(text)
    with pytest.raises(pierwise.InputError, match=cause):
        pierwise.import_model(tmp_path / "m.b2k")


@pytest.mark.parametrize(
    ("added", "caution"),
    [
        ('TABLE:  "JOINT ADDED MASS ASSIGNMENTS"\n   Joint=1   Mass1=30', "JOINT ADDED MASS"),
        ('TABLE:  "FRAME LOADS - DISTRIBUTED"\n   Frame=1   LoadPat=DEAD   FOverLA=3', "FRAME LOADS"),
        ('TABLE:  "LOAD PATTERN DEFINITIONS"\n   LoadPat=DEAD   SelfWtMult=1.15', "self weight by 1.15"),
    ],
)
def test_what_was_added_to_the_model_by_hand_has_a_caution(tmp_path, added, caution):
    (tmp_path / "m.b2k").write_text(SMALL.read_text().replace("END TABLE DATA", f"{added}\n\nEND TABLE DATA"))
    assert any(caution in text for text in pierwise.import_model(tmp_path / "m.b2k").cautions)
