"""Writes docs/keys.md from the schema of the bridge file. `make docs` runs it."""

import re

from helpers import ROOT

import pierwise

PAGE = ROOT / "docs/keys.md"
HEAD = """# Every key

This page is made from the schema of [the bridge file](bridge-file.md); `pierwise schema` writes the same for an editor.
A key in **bold** is required wherever its group is given. Any other may be left out: then its default is used, or it is
worked out from the drawing, or the checks that need it stay open and `pierwise check` lists it.

`typical` takes a `bent`, an `abutment` and `bearings`, with any of the keys of those groups.
"""
SCHEMA = pierwise.schema()
GROUPS = SCHEMA["$defs"]
# A support has the keys of a line of bearings too.
ON_A_LINE = ("Abutment", "Hinge")


def options(node):
    if "anyOf" in node:
        return [own for option in node["anyOf"] for own in options(option)]
    name = node.get("$ref", "").rpartition("/")[2]
    inner = node.get("items") or node.get("additionalProperties")
    if name and "properties" not in GROUPS[name]:
        return [GROUPS[name]]
    return [node, *(options(inner) if isinstance(inner, dict) else ())]


def groups_in(node):
    return list(dict.fromkeys(own["$ref"].rpartition("/")[2] for own in options(node) if "$ref" in own))


def title(name):
    words = re.sub(r"(?<=[a-z0-9])(?=[A-Z])", " ", name).capitalize()
    return re.sub(r"^([A-Za-z]+)(\d+)", lambda code: f"{code[1].upper()} {code[2]}", words).replace("SDC 12", "SDC 1.2")


def link(name):
    return f"[{title(name).lower()}](#{re.sub('[^a-z0-9 ]', '', title(name).lower()).replace(' ', '-')})"


def accepted(node):
    found = [link(name) for name in groups_in(node)]
    for own in options(node):
        found += [f"`{word}`" for word in own.get("enum") or own.get("examples") or ()]
        plain = {"boolean": "`true` or `false`", "integer": "a whole number"}.get(str(own.get("type")))
        found += filter(None, [own.get("x-units"), None if "enum" in own else plain])
        found += ["a number"] * (own.get("type") == ["number", "string"]) + [
            f"`{own['const']}`" for _ in own.keys() & {"const"}
        ]
    is_list = any("array" in str(own.get("type")) for own in options(node))
    return (", ".join(dict.fromkeys(found)) or "text") + "; or a list" * is_list


def table(name, group):
    yield f"\n## {title(name)}\n"
    if about := group.get("description"):
        yield " ".join(about.split()) + "\n"
    shared = GROUPS["BearingLine"]["properties"] if name in ON_A_LINE else ()
    if shared:
        yield f"It also takes the keys of a {link('BearingLine')}.\n"
    yield "| Key | Meaning | Takes | Default |\n|---|---|---|---|"
    for key, node in group["properties"].items():
        if key not in shared and key != "typical":
            shown = f"**`{key}`**" if key in group.get("required", ()) else f"`{key}`"
            default = str(node.get("default", ""))
            default = default.lower() if default in ("True", "False") else default
            yield f"| {shown} | {node['description']} | {accepted(node)} | {default} |"


def reference():
    top = SCHEMA | {"properties": SCHEMA["properties"] | SCHEMA["else"]["properties"], "description": ""}
    found = {}

    def visit(name, group):
        found[name] = group
        for inner in (own for key, node in group["properties"].items() if key != "typical" for own in groups_in(node)):
            if inner not in found:
                visit(inner, GROUPS[inner])

    visit("TheTopLevel", top)
    return HEAD + "\n".join(line for name, group in found.items() for line in table(name, group)) + "\n"


if __name__ == "__main__":
    PAGE.write_text(reference(), "utf-8")
