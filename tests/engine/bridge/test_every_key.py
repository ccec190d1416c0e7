"""Nothing that the schema lets a file give is ignored, and no bound that it states is idle."""

import re
from functools import cache
from itertools import islice
from pathlib import Path

import pytest
import yaml
from helpers import ROOT, bridge_of, changed, with_keys

from pierwise import InputError
from pierwise.engine.bridge.schema import bridge_schema
from pierwise.engine.checking.checker import Checker
from pierwise.engine.ledger.trace import sources_of
from pierwise.engine.readers.bridges.typical import spelt_out
from pierwise.engine.studies.design.trials import Trial, Trials, place_of
from pierwise.rules.documents import Document, key_text

FOLDER = Path(__file__).parent / "every-key"
SCHEMA = bridge_schema()
# These say what the file is and who signs it. The tests of criteria and of signatures try the next three, and
# those of the response history the last.
NOT_DESIGN = ("format", "name", "project", "codes", "unconfirmed", "criteria", "exceptions", "answers", "history")
SPELLING = ("name", "continuity")
BY_NAME = (("sections",), ("readings",), ("demands", "at"))


def declared(node, key=()):
    """Each node of the schema, at its key. A list has the key of its items, and `*` stands for a name."""
    node = SCHEMA["$defs"][node["$ref"].rpartition("/")[2]] if "$ref" in node else node
    yield key, node
    for option in node.get("anyOf", ()):
        yield from declared(option, key)
    for name, child in node.get("properties", {}).items():
        yield from declared(child, (*key, name))
    if isinstance(node.get("additionalProperties"), dict):
        yield from declared(node["additionalProperties"], (*key, "*"))
    if isinstance(node.get("items"), dict):
        yield from declared(node["items"], key)


# `typical` only repeats the keys of the supports, and is spelt out before they are read.
NODES = [(key, node) for key, node in declared(SCHEMA) if key[:1] != ("typical",)]
GROUPS = {key[:-1] for key, _ in NODES}
KEYS = sorted({key for key, _ in NODES if key not in GROUPS and key[0] not in NOT_DESIGN and key[-1] not in SPELLING})


def given(data, path=(), key=()):
    """Each item of a bridge: where it stands, its key in the schema, and itself."""
    yield path, key, data
    if isinstance(data, dict):
        for name, item in data.items():
            yield from given(item, (*path, name), (*key, "*" if key in BY_NAME else name))
    elif isinstance(data, list):
        for n, item in enumerate(data):
            yield from given(item, (*path, n), key)


def built(recipe):
    data = yaml.safe_load((ROOT / recipe["from"]).read_text("utf-8"))
    return with_keys(spelt_out(Document(data)).data, recipe.get("set", {}))


RECIPES = yaml.safe_load((FOLDER / "bridges.yaml").read_text("utf-8"))
BRIDGES = [built(recipe) for recipe in RECIPES]
PLACES = {}
for number, bridge in enumerate(BRIDGES):
    for path, key, item in given(bridge):
        PLACES.setdefault(key, []).append((number, path, item))


@pytest.fixture(autouse=True)
def beside_the_files(monkeypatch, briefly):
    monkeypatch.chdir(FOLDER)


@cache
def checker_of(number):
    return Checker()


def checked(number, path=(), new=None):
    """One of the bridges, with `new` at `path`."""
    return checker_of(number).check(bridge_of(changed(BRIDGES[number], path, new) if path else BRIDGES[number]))


result_of = cache(checked)


def outcome(result):
    """All that a result works out, without the inputs that it repeats."""
    values = {
        name: found.value for name, found in result.values.items() if found.origin.kind not in ("input", "default")
    }
    checks = [(c.rule, c.element, c.status, c.demand, c.capacity, c.needs, c.reasons, c.steps) for c in result.checks]
    return values, checks


def others(key, item):
    """Other values to try, the nearest first. None leaves the key out."""
    if isinstance(item, bool):
        yield not item
    elif isinstance(item, int) and key[0] != "demands":
        yield from (item + 1, item - 1)
    elif number := re.fullmatch(r"(-?[\d.]+)( \S+)?", str(item)):
        yield from (f"{(float(number[1]) or 1) * factor:g}{number[2] or ''}" for factor in (0.9, 0.2, 1.9, 4))
    elif callout := re.fullmatch(r"(\d+)([Φ ].+)|(.+@ ?)([\d.]+)( \S+)", str(item)):
        yield (
            f"{int(callout[1]) + 2}{callout[2]}" if callout[1] else f"{callout[3]}{4 * float(callout[4]):g}{callout[5]}"
        )
    choices = [choice for own, node in NODES if own == key for choice in node.get("enum", node.get("examples", ()))]
    yield from (choice for choice in choices or ["another"] if choice != item)
    yield None


def resting_on(result, path):
    """The first few checks whose calculation leads back to this key."""
    records = result.values | result.facts

    @cache
    def rests(name):
        return name.startswith(key_text(path)) or any(map(rests, sources_of(records[name].origin)))

    found = (c for c in result.checks if c.demand is not None and any(s.source and rests(s.source) for s in c.steps))
    return list(islice(found, 40))


def moves_a_check(number, path, new):
    """Far quicker than a whole check, and enough for most keys."""
    checks, ledger = resting_on(result_of(number), path), checker_of(number).ledger
    bridge = bridge_of(changed(BRIDGES[number], path, new))
    trial = Trial(Trials(bridge, checker_of(number), 1), bridge, ledger.work.branch.revised(bridge), {})
    found = ((trial.check(place_of(check)), check) for check in checks)
    return any(now and (now.demand, now.capacity) != (check.demand, check.capacity) for now, check in found)


def acts(number, path, key, item):
    before, accepted = outcome(result_of(number)), []
    for new in others(key, item):
        try:
            if moves_a_check(number, path, new) or outcome(checked(number, path, new)) != before:
                return True
        except InputError:
            continue
        accepted.append(new)
    # A key with one valid value, such as the name of a section, acts by refusing the others.
    return accepted in ([], [None])


def is_unread(number, path):
    return any(key_text((*path, *rest)) in result_of(number).unread for rest in ((), (0,), ("size",)))


@pytest.mark.parametrize("key", KEYS, ids=".".join)
def test_a_key_changes_some_value_or_check_or_is_reported_as_unread(key):
    assert key in PLACES, "add this key to a bridge in every-key/bridges.yaml"
    places = ((number, path, item) for number, path, item in PLACES[key] if not isinstance(item, list))
    first_in_each = {number: (path, item) for number, path, item in reversed(list(places))}
    if read := [(number, *place) for number, place in sorted(first_in_each.items()) if not is_unread(number, place[0])]:
        assert any(acts(number, path, key, item) for number, path, item in read)
        return
    # It is reported as unread, and rightly so: nothing follows from it.
    number, (path, item) = min(first_in_each.items())
    for new in list(others(key, item))[:1]:
        assert [c.status for c in checked(number, path, new).checks] == [c.status for c in result_of(number).checks]


def past(bound, limit, item):
    """A value just outside a bound."""
    one = item[0] if isinstance(item, list) else item
    size = limit - 1 if bound.startswith("min") else limit + 1
    return [one] * size if bound.endswith("Items") else "x" * size if bound.endswith("Length") else size


BOUNDS = sorted(
    {
        (key, bound, node[bound])
        for key, node in NODES
        for bound in ("minimum", "maximum", "minItems", "maxItems", "minLength", "maxLength")
        if bound in node
    }
)


@pytest.mark.parametrize(
    ("key", "bound", "limit"), BOUNDS, ids=lambda part: ".".join(part) if type(part) is tuple else None
)
def test_a_value_past_a_bound_is_refused_or_leaves_checks_open(key, bound, limit):
    places = (place for place in PLACES[key] if bound.endswith("Items") or not isinstance(place[2], list))
    number, path, item = next(places)
    try:
        result = checked(number, path, past(bound, limit, item))
    except InputError as error:
        assert any(problem.key.startswith(key_text(path)) for problem in error.problems)
    else:
        assert any(key_text(path) in reason for reason in result.open_by_reason())
