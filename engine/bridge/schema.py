"""The JSON Schema of the bridge file, for completion in editors and for the forms of the page."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema

from pierwise.engine.bridge.file import Bridge

# What `typical` and its parts mean. The reader spells them out before there is a Bridge, so no model has them.
TYPICAL = {
    "typical": "What every support has, unless it gives its own",
    "bent": "Keys of every bent",
    "abutment": "Keys of every abutment",
    "bearings": "Keys of every line of bearings",
}
_SUPPORTS = ("abutments", "bents", "hinges")
_SOME = "SomeOf"


class _Generator(GenerateJsonSchema):
    def encode_default(self, dft: Any) -> Any:
        """Models are built on first use, and before 2.14 pydantic does not count writing a default as a use."""
        if isinstance(dft, BaseModel):
            dft.model_rebuild()
        return super().encode_default(dft)


def _tidy(node: Any) -> Any:
    """As the file is typed: a name may be a bare number, and a default carries its unit."""
    if isinstance(node, list):
        return [_tidy(item) for item in node]
    if not isinstance(node, dict):
        return node
    tidied = {key: _tidy(value) for key, value in node.items() if not (key == "title" and isinstance(value, str))}
    if tidied.get("default", 0) is None or isinstance(tidied.get("default"), dict | list):
        del tidied["default"]
    if "x-si" in tidied and isinstance(tidied.get("default"), float):
        tidied["default"] = f"{tidied['default']:g} {tidied['x-si']}"
    if tidied.get("type") == "string" and "maxLength" in tidied:
        tidied["type"] = ["string", "number"]
    return tidied


def _partial(node: Any) -> Any:
    """A copy in which no key is required, and each group that it refers to is such a copy too."""
    if isinstance(node, list):
        return [_partial(item) for item in node]
    if not isinstance(node, dict):
        return node
    copy = {key: _partial(value) for key, value in node.items() if key != "required"}
    return copy | {"$ref": copy["$ref"].replace("$defs/", f"$defs/{_SOME}")} if "$ref" in copy else copy


def _with_typical(schema: dict[str, Any]) -> dict[str, Any]:
    """Beside `typical` a support needs only the keys in which it differs. Without it, it needs all of its own."""
    groups = {"bent": "Bent", "abutment": "Abutment", "bearings": "BearingLine"}
    parts = {name: {"$ref": f"#/$defs/{_SOME}{group}", "description": TYPICAL[name]} for name, group in groups.items()}
    typical = {"type": "object", "description": TYPICAL["typical"], "properties": parts, "additionalProperties": False}
    whole = {name: schema["properties"][name] for name in _SUPPORTS}
    copies = {_SOME + name: _partial(group) for name, group in schema["$defs"].items()}
    return schema | {
        "$defs": schema["$defs"] | copies,
        "properties": schema["properties"] | _partial(whole) | {"typical": typical},
        "if": {"required": ["typical"]},
        "else": {"properties": whole},
    }


def bridge_schema() -> dict[str, Any]:
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "Pierwise bridge file, format 1"}
    schema: dict[str, Any] = _tidy(Bridge.model_json_schema(schema_generator=_Generator))
    return head | _with_typical(schema)
