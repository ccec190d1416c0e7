"""Checks between the parts of a bridge file. Each runs on whatever is readable, so all errors come at once."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise, product
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from pierwise.engine.analysis.errors import Mechanism
from pierwise.engine.bridge.bents import Bent
from pierwise.engine.bridge.code_keys import CODES, keys_of
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.bridge.deck import Deck
from pierwise.engine.bridge.demands import Cases, Demands
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.bridge.measures import MAX_NODES
from pierwise.engine.bridge.paths import held_at
from pierwise.engine.bridge.sections import Section
from pierwise.engine.bridge.supports import BEARING_KINDS, ISOLATORS, SHARED_BACKFILL, SOIL_KINDS, Hinge, Restraint
from pierwise.rules.documents import Fault, Key
from pierwise.rules.problems import InputError, suggest
from pierwise.rules.quantities import split_quantity
from pierwise.rules.units import US_UNITS, UnitError, unit_factors

M = TypeVar("M", bound=BaseModel)


def _valid(model: type[M], raw: Any) -> M | None:
    try:
        return model.model_validate(raw)
    except ValidationError:
        return None


def _mapping(data: dict[str, Any], key: str) -> dict[str, Any]:
    group = data.get(key)
    return group if isinstance(group, dict) else {}


def _items(data: dict[str, Any], key: str) -> list[dict[str, Any]]:
    items = data.get(key)
    if not isinstance(items, list):
        return []
    return [item if isinstance(item, dict) else {} for item in items]


def _counts(data: dict[str, Any]) -> Iterator[Fault]:
    spans = held_at(data, ("deck", "spans"))
    bents = data.get("bents", [])
    if isinstance(spans, list) and spans and isinstance(bents, list) and len(bents) != len(spans) - 1:
        cause = f"{len(spans)} spans need {len(spans) - 1} bents, but there are {len(bents)}"
        yield ("bents",), cause, "list one bent between each two spans, or correct deck.spans"
    if isinstance(abutments := data.get("abutments"), list) and len(abutments) != 2:
        yield ("abutments",), f"a bridge has 2 abutments, not {len(abutments)}", "list one for each end of the deck"


def _names(data: dict[str, Any]) -> Iterator[Fault]:
    taken = {"bridge", *DIRECTIONS}
    for group in ("abutments", "bents", "hinges"):
        for index, support in enumerate(_items(data, group)):
            if "name" in support and str(support["name"]) in taken:
                yield (group, index, "name"), f"the name '{support['name']}' is taken", "give each element its own name"
            taken.add(str(support.get("name")))


# The keys of a bent that name a section, and whether it must be a beam.
_SECTION_KEYS = {
    ("section",): False,
    ("foundation", "shaft", "section"): False,
    ("foundation", "piles", "section"): False,
    ("cap", "section"): True,
    ("superstructure", "section"): True,
}


def _named_sections(data: dict[str, Any]) -> Iterator[tuple[Key, str, bool]]:
    """Each key that names a section, that name, and whether it must be a beam."""
    for group in ("bents", "abutments"):
        for (index, raw), (path, beam) in product(enumerate(_items(data, group)), _SECTION_KEYS.items()):
            if (named := held_at(raw, path)) is None:
                continue
            for name in named if isinstance(named, list) else [named]:
                yield (group, index, *path), str(name), beam


def _sections(data: dict[str, Any]) -> Iterator[Fault]:
    sections = _mapping(data, "sections")
    for key, name, beam in _named_sections(data):
        if name not in sections:
            yield key, f"there is no section '{name}'", suggest(name, sections)
        elif (held_at(sections, (name, "shape")) == "beam") != beam:
            cause = f"the section '{name}' is {'not ' if beam else ''}a beam"
            yield key, cause, f"name the section of a {'beam' if beam else 'column'}"


def _columns(data: dict[str, Any]) -> Iterator[Fault]:
    for index, raw in enumerate(_items(data, "bents")):
        if (bent := _valid(Bent, raw)) is None or bent.columns == 1:
            continue
        named = [_valid(Section, held_at(data, ("sections", name))) for name in bent.section_names]
        sizes = (section.size if section else (0.0, 0.0) for section in named)
        half_widths = [across / 2 for _, across in sizes]
        bays = zip(pairwise(bent.offsets), pairwise(half_widths), strict=False)
        if any(section and section.shape == "wall" for section in named):
            yield ("bents", index, "columns"), "a wall pier is a single member", "write 'columns: 1'"
        elif any(end - start < sum(halves) * (1 - 1e-9) for (start, end), halves in bays):
            yield ("bents", index, "spacing"), "the columns overlap", "give their spacing centre to centre"


def _hinges(data: dict[str, Any]) -> Iterator[Fault]:
    deck = _valid(Deck, data.get("deck"))
    previous = (0, 0.0)
    for index, raw in enumerate(_items(data, "hinges")):
        if deck is None or (hinge := _valid(Hinge, raw)) is None:
            continue
        if hinge.span > len(deck.spans):
            yield ("hinges", index, "span"), f"there are only {len(deck.spans)} spans", "count the spans from 1"
        elif not 0.01 <= hinge.distance / deck.spans[hinge.span - 1] <= 0.99:
            remedy = "measure it from the start of its span; for a joint over a bent, give the bent two bearing lines"
            yield ("hinges", index, "distance"), "the hinge is not inside its span", remedy
        elif (hinge.span, hinge.distance) <= previous:
            yield ("hinges", index), "the hinges are out of order", "list them from the first abutment, each once"
        previous = (hinge.span, hinge.distance)


def _bearing_lines(data: dict[str, Any]) -> Iterator[tuple[Key, dict[str, Any]]]:
    for group in ("abutments", "hinges"):
        for index, line in enumerate(_items(data, group)):
            yield (group, index), line
    for index, bent in enumerate(_items(data, "bents")):
        for side, line in enumerate(_items(bent, "bearings") or [_mapping(bent, "bearings")]):
            yield ("bents", index, "bearings", side), line


def _soil_models(data: dict[str, Any]) -> Iterator[Fault]:
    for key, line in _bearing_lines(data):
        kinds = {way: restraint.kind for way in SOIL_KINDS if (restraint := _valid(Restraint, line.get(way)))}
        if set(kinds.values()) >= set(ISOLATORS):
            yield (*key, "transverse"), "a line has isolators of one kind", "name the same kind in both directions"
        for way, kind in kinds.items():
            is_bearing = kind in BEARING_KINDS and (way, kind) != ("vertical", "free")
            is_isolator = kind in ISOLATORS and way != "vertical"
            if is_bearing or is_isolator:
                continue
            if key[0] != "abutments":
                yield (*key, way), "only an abutment has a model of soil", "write free, fixed or a stiffness"
            elif kind not in SOIL_KINDS[way]:
                yield (*key, way), f"'{kind}' is no {way} model", f"use one of: {', '.join(SOIL_KINDS[way])}"
            elif kind in CODES and kind not in str(data.get("codes")):
                yield (
                    (*key, way),
                    f"this model is part of {keys_of(kind).name}",
                    f"add {kind} to 'codes', or choose another",
                )
            elif kind == "maroney_chai" and kinds.get("longitudinal") not in SHARED_BACKFILL:
                remedy = f"make 'longitudinal' one of: {', '.join(SHARED_BACKFILL)}"
                yield (*key, way), "this model scales a longitudinal model of backfill", remedy


def _demands(data: dict[str, Any]) -> Iterator[Fault]:
    if (demands := _valid(Demands, data.get("demands"))) is None:
        return
    codes = [code for code in CODES if code in str(data.get("codes"))]
    if demands.code not in (codes if len(codes) > 1 else (None, *codes)):
        yield ("demands", "code"), "the demands must serve one of the file's codes", f"write {' or '.join(codes)}"
    elif codes and (fault := keys_of(demands.code or codes[0]).reduction_fault(demands.reduced_by)):
        yield ("demands", "reduced_by"), *fault
    places = {str(support.get("name")): 0 for group in ("abutments", "hinges") for support in _items(data, group)}
    for bent in filter(None, (_valid(Bent, raw) for raw in _items(data, "bents"))):
        places |= {bent.name: bent.columns or 1} | dict.fromkeys(bent.line_names, 0)
    for name, place in demands.at.items():
        key = ("demands", "at", name)
        count = len(place.frames or place.reactions)
        if name not in places:
            yield key, f"there is no support '{name}'", suggest(name, places)
        elif count and (places[name] or place.frames) and count != places[name]:
            yield key, f"{count} columns are mapped, but {name} has {places[name]}", "give one for each column"
        elif (count or place.joints) and demands.cases == Cases():
            yield ("demands", "cases"), "no load case is named", "add 'cases:' with dead, longitudinal or transverse"


def _units_typed(data: Any, key: Key = ()) -> Iterator[tuple[Key, str]]:
    if isinstance(data, dict | list):
        for part, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _units_typed(item, (*key, part))
    elif isinstance(data, str) and key[-1] not in ("name", "reason"):
        with suppress(UnitError):
            _, typed = split_quantity(data)
            if unit_factors(typed):
                yield key, typed


def _is_ton(typed: str) -> bool:
    return re.search(r"(?<![a-z])tons?(?![a-z])", typed.lower()) is not None


def in_us_units(data: Any) -> bool:
    """Whether most of the quantities are, apart from those in tons."""
    typed = (unit_factors(text) for _, text in _units_typed(data) if not _is_ton(text))
    names = ({name for name, _ in factors} - {"s", "g", "deg", "rad", "%"} for factors in typed)
    return sum(1 if units & US_UNITS else -1 for units in names if units) > 0


def ambiguous_tons(data: dict[str, Any]) -> Iterator[Fault]:
    """A ton is 1000 kg in Iran, and 2000 lb in the United States."""
    tons = [key for key, text in _units_typed(data) if _is_ton(text)]
    for key in tons if tons and in_us_units(data) else ():
        cause = "'ton' is ambiguous in a file in US units: it may be 2000 lb or 1000 kg"
        yield key, cause, "write kip, or tonf for 1000 kgf"


def _stability(data: dict[str, Any]) -> Iterator[Fault]:
    """The plain mechanisms. The solver finds the rest."""
    abutments = _items(data, "abutments")
    bents = _items(data, "bents")
    if all(bent.get("base") == bent.get("top") == "pinned" for bent in bents):
        for direction in DIRECTIONS:
            if abutments and all(str(end.get(direction)).lower() == "free" for end in abutments):
                cause = f"the model is unstable: nothing resists {direction} movement"
                remedy = "fix the base or top of a bent, or give an abutment a stiffness"
                yield ("abutments", 0, direction), cause, remedy


def faults(data: dict[str, Any]) -> Iterator[Fault]:
    for check in (_counts, _names, _sections, _columns, _hinges, _soil_models, _demands, ambiguous_tons, _stability):
        yield from check(data)


def refuse_if_too_large(bridge: Bridge) -> None:
    """Such a file still opens. Its analysis would only end when the memory did."""
    mesh = bridge.modelling
    columns = sum((bent.columns or 1) * (1 + len(bent.tie_beams)) for bent in bridge.bents)
    nodes = len(bridge.deck.spans) * mesh.span_elements + columns * (mesh.column_elements + 2)
    if nodes > MAX_NODES:
        cause = f"the model would have {nodes} nodes, and the limit is {MAX_NODES}: about 100 spans on six columns each"
        remedy = "check the bridge in parts between its joints, or give 'modelling' fewer elements"
        raise InputError(bridge._document.problem(("bents",), cause, remedy))


def unstable(bridge: Bridge, mechanism: Mechanism) -> InputError:
    """A mechanism that the solver found, as an error of the file."""
    named: dict[str, Key] = {
        support.name: (group, index)
        for group in ("abutments", "bents", "hinges")
        for index, support in enumerate(getattr(bridge, group))
    }
    part = next((name for name in sorted(named, key=len, reverse=True) if mechanism.part.startswith(name)), None)
    cause = f"the model is unstable: nothing resists {mechanism.motion} of {part or 'the deck'}"
    remedy = "fix a column end, or give a bearing or an abutment a stiffness; and check the units of the stiffnesses"
    return InputError(bridge._document.problem(named[part] if part else ("abutments",), cause, remedy))
