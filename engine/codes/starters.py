"""Whole bridges of the usual types, to start a new file from. Each code keeps its own in its folder `starters`."""

from importlib.resources import files
from typing import get_args

from pierwise.engine.codes.built_in import BridgeType
from pierwise.engine.readers.yaml.editor import flow
from pierwise.engine.readers.yaml.files import parse_document

TYPES: tuple[BridgeType, ...] = get_args(BridgeType)

_NOT_SIZES = ("format", "name", "codes", "abutments")
_ABOUT = """\
# What is listed under `unconfirmed` still has a starter's example values, and no check passes until that list is gone.
# Replace each value with your own, delete what you do not know, and then take its part off the list.
"""


def starter(code: str, kind: BridgeType) -> str:
    """The text of a bridge file in which every size is unconfirmed."""
    folder = files("pierwise.clauses") / code / "starters"
    text = "".join((folder / f"{name}.yaml").read_text("utf-8") for name in ("site", kind))
    parts = []
    for name, value in parse_document(text).data.items():
        if name == "typical":
            parts += [f"typical.{support}" for support in value]
        elif name not in _NOT_SIZES:
            parts.append(name)
    return text.replace("\nsite:\n", f"\n{_ABOUT}unconfirmed: {flow(parts)}\nsite:\n", 1)
