from pathlib import Path

import yaml

from pierwise.engine.checking import check_bridge
from pierwise.engine.inputs.reader import bridge_from
from pierwise.rules.documents import parse_document

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
NAMES = ("river", "viaduct", "overcrossing")


def text_of(name):
    return (EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8")


def example(name):
    return yaml.safe_load(text_of(name))


def bridge_of(data):
    return bridge_from(parse_document(yaml.safe_dump(data, allow_unicode=True), "bridge.yaml"))


def checked(data, backend=None):
    return check_bridge(bridge_of(data), backend)


def find(result, rule, element=None, direction=None):
    found = [
        check
        for check in result.checks
        if rule in (check.rule, f"{check.code}/{check.clause}")
        and element in (None, check.element)
        and direction in (None, check.direction)
    ]
    assert found, f"no check of {rule}"
    return found


def statuses(result, rule, *where):
    return {check.status for check in find(result, rule, *where)}


def by_key(result):
    return {(check.rule, check.element, check.direction): check for check in result.checks}


def value(result, name):
    return result.lookup(name).value


def warnings_of(result):
    """All but the warning of unread keys, which `result.unread` gives."""
    return [
        note for note in result.notes if note.kind == "warning" and "No check or analysis reads" not in note.text.en
    ]
