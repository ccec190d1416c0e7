"""All that a file lacks is named at once."""

import random

import pytest
from helpers import EXAMPLES, bridge_of, changed, checked, example

import pierwise
from pierwise.engine.readers.typical import spelt_out
from pierwise.engine.readers.yaml_editor import located
from pierwise.engine.readers.yaml_files import read_document
from pierwise.rules.documents import key_of

pytestmark = pytest.mark.usefixtures("briefly")

# Groups that a file can do without, and whose checks then wait.
PARTS = {
    "bents": ("cap", "top_joint", "foundation", "superstructure", "wind", "anchorage"),
    "abutments": ("wall", "movement", "seat", "shear_key", "pile_shear_strength", "spread"),
}
ANY = dict.fromkeys(("moment_strength", "sagging_strength", "hogging_strength"), "9000 kip*ft") | {"width": "40 ft"}


def lacking(data):
    return [own.key for own in pierwise.missing(bridge_of(data))]


def given(data, keys, whole):
    """With each key as the whole bridge has it. Where that gives a section or piles in its place, any value will do."""
    for key in map(key_of, keys):
        _, value, rest = located(whole, key)
        data = changed(data, key, ANY[key[-1]] if rest else value) if not rest or key[-1] in ANY else data
    return data


@pytest.mark.parametrize(("name", "seed"), [("complete", 0), ("complete", 1), ("curved", 0), ("two-frames", 0)])
def test_giving_what_is_listed_leaves_no_check_waiting(name, seed):
    data = whole = spelt_out(read_document(EXAMPLES / f"{name}.yaml")).data
    chance = random.Random(seed)
    for group, parts in PARTS.items():
        for n, support in enumerate(whole[group]):
            for part in (part for part in parts if part in support and chance.random() < 0.7):
                # Piles and shafts are a branch that the user opens.
                data = (
                    data
                    if part == "foundation" and "shear_strength" not in support[part]
                    else changed(data, (group, n, part), None)
                )
    assert len(keys := lacking(data)) > len(checked(data).open_by_input())
    assert checked(given(data, keys, whole)).open_by_input() == {}


def test_a_drawn_bridge_is_asked_for_its_drawings_and_not_for_resistances():
    data = example("drawn-girder")
    for part, key in (("bent", "cap"), ("bearings", "anchors"), ("bearings", "keys"), ("abutment", "wall")):
        data = changed(data, ("typical", part, key), None)
    keys = lacking(data)
    assert {"bents[1].cap.top_bars", "abutments[0].anchors.grade", "bents[0].bearings[1].keys.bars"} <= set(keys)
    assert [key for key in keys if key.endswith(("_strength", "_moment", "_shear", "_steel"))] == []
    whole = spelt_out(read_document(EXAMPLES / "drawn-girder.yaml")).data
    data = spelt_out(bridge_of(data)._document).data
    assert checked(given(data, keys, whole)).open_by_input() == {}


def test_a_whole_bridge_lacks_nothing():
    assert pierwise.missing(EXAMPLES / "complete.yaml") == []
