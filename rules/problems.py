"""What is wrong with an input, said so that its author can mend it."""

import difflib
import warnings
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    cause: str
    remedy: str
    file: str = ""
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        head = ": ".join(part for part in (place, self.key, self.cause) if part)
        return f"{head}. Remedy: {self.remedy}."


def as_warning(problem: Problem) -> None:
    """For what does not stop the work, where no caller listens for it."""
    warnings.warn(str(problem), RuntimeWarning, stacklevel=1)


class InputError(Exception):
    """Bad input. `problems` holds all that were found, in the order of the file."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda problem: (problem.file, problem.line or 0)))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` is most likely a slip for."""
    by_lower = {name.lower(): name for name in known}
    matches = difflib.get_close_matches(word.lower()[:80], by_lower, n=1, cutoff=0.6)
    return by_lower[matches[0]] if matches else None


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for an unknown word: the nearest known one, or the list of them."""
    names = list(known)
    if close := nearest(word, names):
        return f"write '{close}' if that is what you meant"
    if not names:
        return "remove it, or define it first"
    return "use one of: " + ", ".join(names[:20]) + (", ..." if len(names) > 20 else "")
