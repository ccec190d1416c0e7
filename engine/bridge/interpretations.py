"""How a value was read, where the file's words alone do not say."""

from dataclasses import dataclass
from typing import Literal

from pierwise.rules.documents import Key
from pierwise.rules.rule import Text


@dataclass(frozen=True)
class Interpretation:
    """An `assumption` follows a standard, and a `warning` the rest of the file.

    An `ambiguity` could not be settled. The file still opens, and each check that rests on the key stays open.
    """

    key: Key
    kind: Literal["assumption", "warning", "ambiguity"]
    text: Text
