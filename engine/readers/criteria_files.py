"""The rule files, and folders of them, that a bridge file names under `criteria`."""

import hashlib
import os
from collections.abc import Sequence
from pathlib import Path

from pierwise.engine.bridge.file import Bridge
from pierwise.engine.readers.named_files import named_path, read_named
from pierwise.engine.readers.yaml_files import MAX_BYTES, document_of
from pierwise.rules.criteria import Layer
from pierwise.rules.documents import Document, Key
from pierwise.rules.problems import InputError
from pierwise.rules.rule import Edition, RuleFile
from pierwise.rules.validation import validate

MAX_FILES = 200

Read = tuple[Document, RuleFile]


def _listed(folder: Path) -> list[str]:
    """Its YAML files, and those of its subfolders, that are not hidden."""
    found = (path.relative_to(folder) for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    return sorted(path.as_posix() for path in found if not any(part.startswith((".", "~$")) for part in path.parts))


def listing_digest(folder: Path) -> str:
    """Changes when a rule file comes into the folder, or leaves it."""
    return hashlib.sha256("\n".join(_listed(folder)).encode()).hexdigest()


def _read(bridge: Document, key: Key, name: str, hashes: dict[str, str]) -> list[Read]:
    names = [name]
    if os.path.isdir(folder := named_path(bridge, key, name)):  # noqa: PTH112  (Path.is_dir raises on a long name)
        names = [f"{name.rstrip('/')}/{file}" for file in _listed(folder)]
        if not 0 < len(names) <= MAX_FILES:
            cause = f"the folder {name} holds {len(names)} YAML files"
            raise InputError(bridge.problem(key, cause, f"name a folder of 1 to {MAX_FILES} rule files"))
        hashes[name] = listing_digest(folder)
    documents = [document_of(*read_named(bridge, key, file, MAX_BYTES)) for file in names]
    hashes |= {file: document.sha256 for file, document in zip(names, documents, strict=True)}
    return [(document, validate(RuleFile, document)) for document in documents]


def _edition_in(files: Sequence[Read], codes: Sequence[str], earlier: Sequence[Layer]) -> Edition | None:
    heads = [(document, file.edition) for document, file in files if file.edition]
    if not heads:
        return None
    document, edition = heads[-1]
    if len(heads) > 1:
        cause, remedy = f"{heads[0][0].file} already names this folder's edition", "give each edition its own folder"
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
    layers, own, hashes = list[Layer](), list[Read](), dict[str, str]()
    for name, n in {name: n for n, name in enumerate(bridge.criteria)}.items():
        files = _read(bridge._document, ("criteria", n), name, hashes)
        if edition := _edition_in(files, bridge.codes, layers):
            layers.append(Layer(files, edition))
        else:
            own += files
    return [*layers, Layer(own)] if own else layers, hashes
