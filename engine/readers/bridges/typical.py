"""Saying it once: a typical bent, abutment and line of bearings, which each support takes and may override."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from pierwise.engine.readers.yaml.editor import step
from pierwise.rules.documents import Document, Key
from pierwise.rules.problems import Problem, suggest
from pierwise.rules.validation import fold

PARTS = ("bent", "abutment", "bearings")
_LINES_OVER_A_BENT = {"simple": 2, "continuous": 1, "monolithic": 0}
# A footing bears on one or the other, so a support's own takes the place of the typical one.
_IN_PLACE_OF = {"piles": "soil", "soil": "piles"}

# A value of the file, and the key at which it stands there.
Placed = tuple[Any, Key]


def _child(placed: Placed, name: str) -> Placed:
    """Keys match in any letter case."""
    value, key = placed
    found = step(value, name) if isinstance(value, dict) else None
    return (None, (*key, name)) if found is None else (value[found], (*key, found))


@dataclass
class _Merger:
    document: Document
    lines: dict[Key, int] = field(default_factory=dict)
    sources: dict[Key, Key] = field(default_factory=dict)
    used: set[Key] = field(default_factory=set)

    def merged(self, layers: list[Placed], to: Key) -> Any:
        """Each layer over those before it. Groups of keys merge; `none` takes a key away; all else replaces."""
        layers = [layer for layer in layers if layer[0] is not None]
        if not layers:
            return None
        value, key = layers[-1]
        self.sources[to] = key
        self.used |= {own[:2] for _, own in layers}
        if line := self.document.line(key):
            self.lines[to] = line
        if isinstance(value, list):
            return [self.merged([(item, (*key, n))], (*to, n)) for n, item in enumerate(value)]
        if not isinstance(value, dict):
            # For a flare, the word is one of its choices.
            return None if fold(value) == "none" and fold(to[-1]) not in ("flare", "name") else value
        last_plain = max((n for n, (other, _) in enumerate(layers) if not isinstance(other, dict)), default=-1)
        groups = layers[last_plain + 1 :]
        names = {fold(name): name for group, _ in groups[:-1] for name in group}
        for name in (name for name, own in value.items() if fold(to[-1]) == "foundation" and isinstance(own, dict)):
            names.pop(_IN_PLACE_OF.get(fold(name), ""), None)
        # A key that the support gives twice, in two spellings, stays twice, to be reported.
        spelt = [*(name for folded, name in names.items() if folded not in map(fold, value)), *value]
        return {name: self.merged([_child(group, str(name)) for group in groups], (*to, name)) for name in spelt}

    def bent(self, layers: list[Placed], line: Placed, count: int | None, to: Key) -> Any:
        """`count` is the number of lines that the deck's continuity gives it."""
        bent = self.merged(layers, to)
        if not isinstance(bent, dict):
            return bent
        given = [own for own in (_child(layer, "bearings") for layer in layers) if own[0] is not None]
        name, last = step(bent, "bearings") or "bearings", given[-1][0] if given else None
        if last is not None and fold(last) == "none":
            return bent | {name: []}
        if last is not None and not isinstance(last, dict | list):
            return bent
        lists = [len(value) for value, _ in given if isinstance(value, list)]
        # One group of keys under simple spans serves both lines.
        lines = lists[-1] if lists else count or 0
        if not lines and not lists and given and (count is None or _child(layers[-1], "bearings")[0] is not None):
            lines = 1

        def of_side(side: int) -> Iterator[Placed]:
            for value, key in given:
                if not isinstance(value, list):
                    yield value, key
                elif len(value) == lines:
                    yield value[side], (*key, side)

        sides = [self.merged([line, *of_side(side)], (*to, name, side)) or {} for side in range(lines)]
        return bent | {name: sides} if sides or given else bent


def _faults(document: Document, typical: Placed, used: set[Key]) -> Iterator[Problem]:
    value, key = typical
    if value is not None and not isinstance(value, dict):
        yield document.problem(key, "keys and values are needed here", f"give any of: {', '.join(PARTS)}")
    for name, part in value.items() if isinstance(value, dict) else ():
        if fold(name) not in PARTS:
            yield document.problem((*key, name), "unknown key", suggest(str(name), PARTS))
        elif part is not None and not isinstance(part, dict):
            yield document.problem((*key, name), "keys and values are needed here", "write 'key: value' lines")
        elif part and (*key, name) not in used:
            yield document.problem((*key, name), "the bridge has no support that takes this", "remove it")


def spelt_out(document: Document) -> Document:
    """The file with every support in full. Each key keeps the line on which its value was typed."""
    root: Placed = (document.data, ())
    typical, continuity = _child(root, "typical"), _child(_child(root, "deck"), "continuity")[0]
    if typical[0] is None and continuity is None:
        return document
    bent, abutment, line = (
        part if isinstance(part[0], dict) else (None, ()) for part in (_child(typical, name) for name in PARTS)
    )
    merger, data = _Merger(document), {name: value for name, value in document.data.items() if (name,) != typical[1]}
    for group in ("abutments", "bents", "hinges"):
        items, key = _child(root, group)
        if not isinstance(items, list):
            continue
        data[key[0]] = []
        for n, item in enumerate(items):
            own, to = (item, (*key, n)), (*key, n)
            if group == "bents":
                data[key[0]].append(merger.bent([bent, own], line, _LINES_OVER_A_BENT.get(fold(continuity)), to))
            else:
                data[key[0]].append(merger.merged([line, *[abutment] * (group == "abutments"), own], to))
    problems = [*document.problems, *_faults(document, typical, merger.used)]
    return replace(document, data=data, lines=document.lines | merger.lines, problems=problems, sources=merger.sources)
