"""The schema of the bridge file, as the page reads it: which keys are groups, and what a field accepts."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from pierwise.api import schema
from pierwise.engine.readers.yaml.editor import located
from pierwise.rules.documents import Key

Schema = dict[str, Any]


class Group(NamedTuple):
    """`kind` is "one", "items" for a list of groups, or "additionalProperties" for several by name."""

    kind: str
    schema: Schema


@cache
def file_schema() -> Schema:
    """With the keys that a support must have, whether of its own or from `typical`."""
    published = schema()
    return published | {"properties": published["properties"] | published["else"]["properties"]}


def options_of(node: Schema) -> Iterator[Schema]:
    if "$ref" in node:
        yield file_schema()["$defs"][node["$ref"].rpartition("/")[2]]
    elif "anyOf" in node:
        yield from (option for member in node["anyOf"] for option in options_of(member))
    elif node.get("type") != "null":
        yield node


def group_of(node: Schema) -> Group | None:
    """Whether a key holds one group of keys, a list of them, or several by name. Any other key is one field."""
    options = list(options_of(node))
    if any(option.get("type") not in ("object", "array") for option in options):
        return None
    for kind in ("items", "additionalProperties"):
        inner = next(options_of(options[0].get(kind) or {}))
        if inner.get("type") == "object":
            return Group(kind, inner)
    return Group("one", options[0]) if "properties" in options[0] else None


def node_at(key: Key) -> Schema:
    """One group may stand for a list of them, so the index of an item may be left out."""
    node = file_schema()
    is_name = False
    for part in key:
        if is_name or isinstance(part, int):
            is_name = False
            continue
        node = node.get("properties", {}).get(part, {})
        if group := group_of(node):
            node = group.schema
            is_name = group.kind == "additionalProperties"
    return node


def value_at(data: Any, key: Key) -> Any:
    _, value, rest = located(data, key)
    return None if rest else value


def items_of(value: Any) -> list[Any]:
    """One group may stand for a list of one."""
    if isinstance(value, dict):
        return [value]
    return value if isinstance(value, list) else []
