"""A draft of a bridge file, in which every value that is not known stands as a gap."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pierwise.engine.readers.yaml.editor import flow
from pierwise.rules.documents import Key, key_text
from pierwise.rules.validation import UNFILLED, Model


@dataclass(frozen=True)
class Gap:
    why: str


class Draft(Model):
    """`gaps` says, by key, why a value is not known. `cautions` are about values that were found."""

    text: str
    gaps: dict[str, str]
    cautions: tuple[str, ...]


def _comment(text: str) -> str:
    return "# " + "".join(letter if letter.isprintable() else " " for letter in text)


def _lines(data: dict[str, Any], key: Key, gaps: dict[str, str]) -> Iterator[str]:
    for name, value in data.items():
        head = f"{flow(name)}:"
        if isinstance(value, Gap):
            gaps[key_text((*key, name))] = value.why
            yield f"{head} {UNFILLED}   {_comment(value.why)}"
        elif isinstance(value, dict) and value:
            yield head
            yield from (f"  {line}" for line in _lines(value, (*key, name), gaps))
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            yield head
            for index, item in enumerate(value):
                for line_index, line in enumerate(_lines(item, (*key, name, index), gaps)):
                    yield f"  {'  ' if line_index else '- '}{line}"
        elif value not in (None, {}, []):
            yield f"{head} {flow(value)}"


def draft_of(data: dict[str, Any], source: str, cautions: list[str]) -> Draft:
    gaps: dict[str, str] = {}
    heading = [f"Drafted from {source}. Replace each {UNFILLED}; a check then names any other key that it needs."]
    lines = [*map(_comment, (*heading, *cautions)), *_lines(data, (), gaps)]
    return Draft(text="\n".join(lines) + "\n", gaps=gaps, cautions=tuple(cautions))
