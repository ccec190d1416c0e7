import json
import re
from functools import reduce
from operator import getitem

import pytest
import yaml
from helpers import example, text_of
from hypothesis import given, settings
from hypothesis import strategies as st

from pierwise import InputError
from pierwise.engine.readers.yaml.editor import edit
from pierwise.engine.readers.yaml.files import parse_document

TEXT = """\
# top
name: پل   # its name
deck:
  # above
  width: 12 m   # overall
  depth:
bents:
  - &first {name: B2, size: "#11"}   # west
  - <<: *first
    name: B3
"""


@pytest.mark.parametrize(
    ("key", "value", "old", "new"),
    [
        (("Deck", "width"), "13 m", "12 m   #", "13 m   #"),
        (("deck", "depth"), "2 m", "depth:", "depth: 2 m"),
        (("deck", "live_load", "lanes"), "2", "depth:\n", "depth:\n  live_load: {lanes: 2}\n"),
        (("deck", "width"), None, "  width: 12 m   # overall\n", "  # overall\n"),
        (("name",), "a: b # c", "پل", '"a: b # c"'),
        (("bents", 2), {"name": "B4"}, "B3\n", "B3\n  - {name: B4}\n"),
        (("bents", 1, "size"), "#9", "B3\n", 'B3\n    size: "#9"\n'),
        (("deck", "absent"), None, "", ""),
    ],
)
def test_only_the_value_changes(key, value, old, new):
    assert edit(TEXT, key, value) == TEXT.replace(old, new)


def test_a_value_that_an_alias_shares_changes_in_one_place():
    bents = yaml.safe_load(edit(TEXT, ("bents", 0, "size"), "#9"))["bents"]
    assert bents == [{"name": "B2", "size": "#9"}, {"name": "B3", "size": "#11"}]


def test_what_cannot_be_done_is_refused():
    with pytest.raises(InputError, match="cannot be changed here"):
        edit(TEXT, ("bents", 1, "size"), None)


def test_json_stays_json():
    text = edit(json.dumps(example("river"), indent=1), ("deck", "live_load", "lanes"), "2")
    assert json.loads(edit(text, ("name",), "Other"))["deck"]["live_load"] == {"lanes": 2}


TEXTS = [text_of("overcrossing"), text_of("complete"), yaml.safe_dump(example("river")), json.dumps(example("river"))]


@settings(max_examples=120)
@given(st.sampled_from(TEXTS), st.data(), st.sampled_from([None, "3 m", "#5", 4, True, [1, "a, b"], {"k": "v"}]))
def test_any_edit_keeps_all_other_keys_and_every_comment(text, draw, value):
    document = parse_document(text)
    key = draw.draw(st.sampled_from([key for key in document.lines if key and "<<" not in key]))
    holder = reduce(getitem, key[:-1], expected := json.loads(json.dumps(yaml.safe_load(text), default=str)))
    if value is None:
        del holder[key[-1]]
    else:
        holder[key[-1]] = value
    try:
        new = edit(text, key, value)
    except InputError:
        assert value is None and "<<" in text
        return
    assert json.loads(json.dumps(yaml.safe_load(new), default=str)) == expected
    assert [comment for comment in re.findall(r"(?:^| )(# .*)", text, re.MULTILINE) if comment not in new] == []
