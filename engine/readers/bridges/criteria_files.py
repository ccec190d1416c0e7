"""The rule files, and folders of them, that a bridge file names under `criteria`."""

import re
from collections.abc import Sequence

from pierwise.engine.bridge.file import Bridge
from pierwise.engine.readers.named_files import listing_digest, named_entries, read_named
from pierwise.engine.readers.text import decode
from pierwise.engine.readers.yaml.files import MAX_BYTES, document_of
from pierwise.rules.criteria import Layer
from pierwise.rules.documents import Document, Key
from pierwise.rules.problems import InputError
from pierwise.rules.rule import Edition, RuleFile
from pierwise.rules.validation import validate

MAX_FILES = 200
_RULE_KEYS = re.compile(r'^\s*"?(edition|rules|amend|replace|withdraw|renumber)"?:', re.MULTILINE)

Read = tuple[Document, RuleFile]


def _is_misnamed(bridge: Document, key: Key, name: str) -> bool:
    """Whether a file holds rules though it is not named as YAML, as Notepad leaves one: changes.yaml.txt."""
    try:
        return _RULE_KEYS.search(decode(*read_named(bridge, key, name, MAX_BYTES))) is not None
    except InputError:
        return False


def _yaml_in(bridge: Document, key: Key, name: str, entries: list[str]) -> list[str]:
    """No rules in the folder may be passed over in silence."""
    files = []
    for entry in entries:
        file = f"{name.rstrip('/')}/{entry.rstrip('/')}"
        if entry.endswith("/"):
            raise InputError(bridge.problem(key, f"{file} is a link to a folder", "copy its files into the folder"))
        if entry.lower().endswith((".yaml", ".yml")):
            files.append(file)
        elif _is_misnamed(bridge, key, file):
            cause = f"{file} looks like a rule file, but its name does not end in .yaml"
            raise InputError(bridge.problem(key, cause, "rename it, or move it out of the folder"))
    if not 0 < len(files) <= MAX_FILES:
        cause = f"the folder {name} holds {len(files)} YAML files"
        raise InputError(bridge.problem(key, cause, f"name a folder of 1 to {MAX_FILES} rule files"))
    return files


def _is_bridge(document: Document) -> bool:
    return isinstance(document.data, dict) and "deck" in document.data


def _read(bridge: Document, key: Key, name: str, hashes: dict[str, str]) -> list[Read]:
    entries = named_entries(bridge, key, name)
    names = [name] if entries is None else _yaml_in(bridge, key, name, entries)
    documents = {file: document_of(*read_named(bridge, key, file, MAX_BYTES)) for file in names}
    if entries is not None:
        hashes[name] = listing_digest(entries)
        documents = {file: document for file, document in documents.items() if not _is_bridge(document)}
    hashes |= {file: document.sha256 for file, document in documents.items()}
    files = [(document, validate(RuleFile, document)) for document in documents.values()]
    if entries is None and any(file.edition for _, file in files):
        raise InputError(bridge.problem(key, f"{name} is one file of an edition", "name the edition's folder"))
    return files


def _edition_in(files: Sequence[Read], codes: Sequence[str], earlier: Sequence[Layer]) -> Edition | None:
    heads = [(document, file.edition) for document, file in files if file.edition]
    if not heads:
        return None
    document, edition = heads[-1]
    if len(heads) > 1:
        first, _ = heads[0]
        cause, remedy = f"{first.file} already names this folder's edition", "give each edition its own folder"
    elif edition.extends not in codes:
        cause = f"this edition extends {edition.extends}, and the bridge is checked against {' and '.join(codes)}"
        remedy = "correct 'extends' here, or 'codes' in the bridge file"
    elif any(layer.edition and layer.edition.extends == edition.extends for layer in earlier):
        cause, remedy = f"the bridge already has an edition of {edition.extends}", "name one of them under 'criteria'"
    else:
        return edition
    raise InputError(document.problem(("edition",), cause, remedy))


def read_criteria(bridge: Bridge) -> tuple[list[Layer], dict[str, str]]:
    """Each edition, and then all the project's own files together; and the SHA-256 of what was read."""
    layers: list[Layer] = []
    own_files: list[Read] = []
    hashes: dict[str, str] = {}
    places = {name: index for index, name in enumerate(bridge.criteria)}
    for name, index in places.items():
        files = _read(bridge._document, ("criteria", index), name, hashes)
        if edition := _edition_in(files, bridge.codes, layers):
            layers.append(Layer(files, edition))
        else:
            own_files += files
    if own_files:
        layers.append(Layer(own_files))
    return layers, hashes
