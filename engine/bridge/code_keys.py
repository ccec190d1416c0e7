"""Finding the built-in codes, and what each adds to the bridge file.

A code is a folder of pierwise.clauses that has a code.yaml, and a `Code` in its package of engine/facts.
"""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from importlib.resources import files
from typing import TYPE_CHECKING, Literal

from pierwise.rules.validation import Model

CODES = tuple(sorted(entry.name for entry in files("pierwise.clauses").iterdir() if (entry / "code.yaml").is_file()))

if TYPE_CHECKING:
    Code = str
else:
    Code = Literal[CODES]


@dataclass(frozen=True)
class CodeKeys:
    """The part of a code that the bridge file needs."""

    # As an error message calls the code.
    name: str
    # The model of `site.CODE`, and its description.
    site: type[Model]
    about: str
    # The cause and the remedy, if demands that are `reduced_by` this much cannot serve the code.
    reduction_fault: Callable[[float | None], tuple[str, str] | None]
    # Whether its clauses hold a model of abutments, which a file chooses by the code's name.
    abutment_model: bool = False
    # Whether it analyses the bridge with gross sections, as is done for dead load.
    gross_sections: bool = False


def keys_of(code: str) -> CodeKeys:
    keys: CodeKeys = import_module(f"pierwise.engine.facts.{code}.code").CODE.keys
    return keys
