"""Keeps the Persian catalogue in step with the source. `make catalogue` runs it; a test fails until that is done."""

from io import BytesIO
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

from pierwise.engine.bridge.labels import key_context
from pierwise.engine.bridge.reinforcement import BarGroup, BarMat
from pierwise.engine.bridge.schema import bridge_schema
from pierwise.engine.bridge.supports import Restraint

ROOT = Path(__file__).parents[2]
PO = ROOT / "pierwise/locale/fa/LC_MESSAGES/pierwise.po"
MO = PO.with_suffix(".mo")
MARKS = {"tr": None, "tr_in": ((1, "c"), 2)}


def described_keys():
    """Each key of the bridge file that has a description. The schema shows some groups as plain text."""
    schema = bridge_schema()
    for model in (schema, schema["properties"]["typical"], *schema["$defs"].values()):
        keys = model.get("properties", {})
        yield from ((key, node["description"]) for key, node in keys.items() if "description" in node)
    for model in (Restraint, BarGroup, BarMat):
        yield from ((key, field.description) for key, field in model.model_fields.items())


def in_the_source():
    found = Catalog()
    for folder in ("engine", "reports", "pierwise"):
        for file, _, message, _, context in sorted(
            extract_from_dir(ROOT / folder, keywords=MARKS), key=lambda m: m[:2]
        ):
            found.add(message, context=context, locations=[(f"{folder}/{file}", None)])
    for key, description in described_keys():
        found.add(description, context=key_context(key), auto_comments=["Describes this key of the bridge file."])
    return found


def translated():
    with PO.open("rb") as file:
        return read_po(file)


def compiled(catalogue):
    found = BytesIO()
    write_mo(found, catalogue)
    return found.getvalue()


def update():
    """A message whose English has changed keeps its Persian, marked fuzzy, for the translator to confirm."""
    catalogue = translated()
    catalogue.update(in_the_source(), update_creation_date=False)
    for message in catalogue:
        # Babel takes a per cent sign for a placeholder, and gettext's checker then refuses the translation.
        message.flags.discard("python-format")
    with PO.open("wb") as file:
        write_po(file, catalogue, width=0, ignore_obsolete=True, include_lineno=False)
    MO.write_bytes(compiled(catalogue))
    for message in catalogue:
        if message.id and (message.fuzzy or not message.string):
            print(f"To translate: {message.id}")


if __name__ == "__main__":
    update()
