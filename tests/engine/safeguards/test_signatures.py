"""An answer or an exception belongs to the design that was signed."""

import pytest
from helpers import checked, example, find, statuses, with_keys

import pierwise

pytestmark = pytest.mark.usefixtures("briefly")

SIGNED = {"reason": "See the calculation", "approver": "The checker"}
FOOTING = ("sdc12/7.7.1.3", "B2")


def tied(data, rule, element, kind="answers", **more):
    """The bridge with one signature, which carries the fingerprint that the check printed."""
    (check, *_) = find(checked(data | {kind: []}), rule, element)
    return data | {kind: [SIGNED | {"rule": rule, "element": element, "fingerprint": check.fingerprint} | more]}


@pytest.fixture(scope="module")
def answered():
    return tied(example("overcrossing"), *FOOTING, complies=True)


def test_an_answer_closes_one_topic_at_one_bent(answered):
    result = checked(answered)
    assert (statuses(result, *FOOTING), result.untied) == ({"pass"}, [])
    assert statuses(result, "sdc12/7.7.1.3", "B3") == statuses(result, "sdc12/7.7.1.spread", "B2") == {"manual"}


@pytest.mark.parametrize(
    "redesign",
    [
        {"sections.C6.bars.count": 30},
        {"bents.0.height": "40 ft"},
        {"deck.weight": "21 kip/ft"},
        {"bents.0.foundation.depth": "6 ft"},
        {"materials.concrete.strength": "5 ksi"},
    ],
    ids=lambda redesign: next(iter(redesign)),
)
def test_an_answer_lapses_when_what_it_rests_on_changes(answered, redesign):
    result = checked(with_keys(answered, redesign))
    (check,) = find(result, *FOOTING)
    assert (check.status, check.signature.kind) == ("manual", "lapsed answer")
    assert check.fingerprint != check.signature.fingerprint
    assert check.fingerprint in pierwise.html_report(result)


@pytest.mark.parametrize(
    "edit",
    [
        {"name": "Another name"},
        {"abutments.0.seat": "40 in"},
        {"bents.0.height": "13.4112 m"},
        {"bents.0.flare": "none"},
    ],
    ids=["the name", "another member", "other units", "a default written out"],
)
def test_an_answer_outlives_an_edit_that_does_not_touch_it(answered, edit):
    assert statuses(checked(with_keys(answered, edit)), *FOOTING) == {"pass"}


def test_an_answer_with_no_fingerprint_holds_and_is_marked(answered):
    result = checked(with_keys(answered, {"answers.0.fingerprint": None, "sections.C6.bars.count": 30}))
    assert [(check.rule, check.element) for check in result.untied] == [FOOTING]
    assert "not tied to this design" in pierwise.html_report(result)


def test_an_exception_lapses_with_its_design_though_its_ratio_still_holds():
    waived = tied(example("river"), "bhrc170/2-8-5", "A1", "exceptions", ratio=9)
    assert statuses(checked(waived), "bhrc170/2-8-5", "A1") == {"waived"}
    (check,) = find(checked(with_keys(waived, {"abutments.0.seat": "1.1 m"})), "bhrc170/2-8-5", "A1")
    assert (check.status, check.signature.kind) == ("fail", "outdated exception")


@pytest.mark.parametrize("name", ["complete", "curved"])
def test_the_fingerprints_in_the_examples_still_hold(name):
    """Users store theirs too. If this fails, so will their answers."""
    result = checked(example(name))
    assert (result.verdict, result.untied) == ("pass", [])


def test_a_zero_typed_for_the_letter_o_is_the_same_fingerprint():
    data = example("curved")
    signed = [answer["fingerprint"] for answer in data["answers"]]
    assert "O" in "".join(signed)
    retyped = {f"answers.{n}.fingerprint": own.replace("O", "0") for n, own in enumerate(signed)}
    assert checked(with_keys(data, retyped)).verdict == "pass"


def test_the_answer_on_the_foundation_report_lapses_with_an_abutments_piles():
    result = checked(with_keys(example("curved"), {"abutments.0.pile_shear_strength": "2800 kN"}))
    assert [check.signature.kind for check in result.checks if check.rule == "sdc12/7.7"] == ["lapsed answer"]


def test_a_signature_for_the_wrong_element_is_told_the_right_ones():
    data = example("river") | {"exceptions": [{"rule": "bhrc170/2-8-5", "reason": "r", "approver": "a"}]}
    assert any(note.text.en.endswith("can be signed for are: A1, A4.") for note in checked(data).notes)
