"""The JSON Schema of the bridge file, for completion in editors and for the forms of the page."""

from typing import Any

from pierwise.engine.bridge.file import Bridge


def _tidy(node: Any) -> Any:
    """As the file is typed: a name may be a bare number, and a default carries its unit."""
    if isinstance(node, list):
        return [_tidy(item) for item in node]
    if not isinstance(node, dict):
        return node
    found = {key: _tidy(value) for key, value in node.items() if not (key == "title" and isinstance(value, str))}
    if found.get("default", 0) is None or isinstance(found.get("default"), dict | list):
        del found["default"]
    if "x-si" in found and isinstance(found.get("default"), float):
        found["default"] = f"{found['default']:g} {found['x-si']}"
    if found.get("type") == "string" and "maxLength" in found:
        found["type"] = ["string", "number"]
    return found


def bridge_schema() -> dict[str, Any]:
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "Pierwise bridge file, format 1"}
    schema: dict[str, Any] = _tidy(Bridge.model_json_schema())
    return head | schema
