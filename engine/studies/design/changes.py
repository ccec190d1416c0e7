"""The design values that could mend a failure, each with the practical values that it can take."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal, TypeVar

from pierwise.engine.bridge.bars import ASTM_METRIC, INCH, US_BARS, bar_area, bar_name, bar_number, us_bar
from pierwise.engine.bridge.callouts import groups_in
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.bridge.paths import held_at
from pierwise.engine.bridge.reinforcement import BarGroup, BarMat
from pierwise.engine.bridge.sections import Section
from pierwise.engine.ledger.elements import Element
from pierwise.engine.ledger.trace import keys_behind, sources_of
from pierwise.engine.readers.yaml.editor import located
from pierwise.engine.result.result import Check, Input, Result, Value
from pierwise.engine.studies.design.changeable import may_change
from pierwise.rules.documents import Document, Key, key_of, key_text
from pierwise.rules.evaluator import equal
from pierwise.rules.quantities import split_quantity
from pierwise.rules.units import UnitError, unit

_METRIC_BARS = (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32)
USUAL_UNITS = {
    "m": ("mm", "in"),
    "m^2": ("mm^2", "in^2"),
    "N": ("kN", "kip"),
    "N*m": ("kN*m", "kip*ft"),
    "N/m": ("kN/m", "kip/ft"),
    "Pa": ("MPa", "ksi"),
}
_DRAWN_IN = ("m", "m^2")
# In millimetres and in inches.
_STEPS = {
    "spacing": (10, 0.5),
    "diameter": (100, 6),
    "length": (50, 1),
    "mat": (25, 1),
    "rubber": (10, 0.5),
    "area": (500, 1),
}
_CLOSEST_HOOPS = (50, 2)
_MORE_ROWS = 4

# A size that may grow, and a spacing that may close, by the name of its key.
_SIZES = ("length", "width", "depth", "thickness", "diameter", "embedment", "anchorage")
_SPACINGS = ("tie_spacing", "tie_spacing_middle", "column_tie_spacing")
_COUNTS = {"count": 1, "tie_legs": 2}
_BETTER_SPLICES = ("service", "ultimate")

Typed = str | int
T = TypeVar("T")


@dataclass(frozen=True)
class DesignChange:
    """`values` are as a file would give them, from the smallest change to the largest, and `sense` says which way.

    A `stated` value is one that the check itself compares. Any other change has material `added`, or `removed`.
    """

    key: Key
    values: tuple[Typed, ...]
    sense: int = 1
    kind: Literal["stated", "added", "removed"] = "added"
    # Other keys that must change in step with it, each with its own values. None leaves a key as it is.
    companions: tuple[tuple[Key, tuple[Typed | None, ...]], ...] = ()

    @property
    def keys(self) -> tuple[Key, ...]:
        return self.key, *(key for key, _ in self.companions)

    def to(self, value: Typed) -> dict[Key, Typed]:
        step = self.values.index(value)
        return {self.key: value} | {key: own for key, values in self.companions if (own := values[step])}


def _ladder(start: float, end: float, step: float, name: str) -> tuple[str, ...]:
    """Whole steps from just past `start` as far as `end`, both in SI. `name` is a unit of length or area."""
    size, sense = unit(name)[0] * step, 1 if end > start else -1
    first = sense * (math.floor(sense * start / size + 1e-6) + 1)
    last = sense * math.floor(sense * end / size + 1e-6)
    return tuple(f"{n * step:.10g} {name}" for n in range(first, last + sense, sense)[:400] if n > 0)


def keys_read(values: Mapping[str, Value], names: Iterable[str]) -> list[Key]:
    return [key_of(name) for name in keys_behind(values, names) if values[name].origin.kind == "input"]


def as_typed(document: Document, key: Key) -> str | None:
    _, value, rest = located(document.data, key)
    return value if isinstance(value, str) and not rest else None


def _in_its_own_form(change: DesignChange, typed: str | None, si_unit: str) -> DesignChange:
    """Steel that the file gives as bars stays bars, and an area keeps its unit."""
    sizes = [number * unit(name)[0] for number, name in (split_quantity(str(own)) for own in change.values)]
    if typed and si_unit == "m^2":
        with suppress(ValueError):
            bars = BarGroup.model_validate(typed)
            counts = (math.ceil(size / bar_area(bars.size) - 1e-6) for size in sizes)
            return replace(change, values=tuple(bar_name(bars.size, n) for n in dict.fromkeys(counts)))
        with suppress(UnitError):
            name = split_quantity(typed)[1]
            numbers = [size / unit(name)[0] for size in sizes]
            if all(equal(own, float(f"{own:.4g}")) for own in numbers):
                return replace(change, values=tuple(f"{own:.10g} {name}" for own in numbers))
    return change


def _stated(values: Mapping[str, Value], document: Document, check: Check, us: bool) -> Iterator[DesignChange]:
    """An input that is itself one side of the comparison; or a class of splice."""
    for step in (step for step in check.steps if step.source and values[step.source].origin.kind == "input"):
        key = key_of(str(step.source))
        if key[0] == "splices":
            yield DesignChange(key, _BETTER_SPLICES, kind="stated")
        if check.demand is None or check.capacity is None or check.unit not in _DRAWN_IN or step.unit != check.unit:
            continue
        name, value = USUAL_UNITS[check.unit][us], float(step.value or 0)
        if str(key[-1]).endswith("size"):
            continue
        for own, other, beyond in ((check.capacity, check.demand, 1.5), (check.demand, check.capacity, 0.6)):
            if equal(value, own) and other > 0:
                kind = "spacing" if "spacing" in str(key[-1]) or key[-1] == "first_tie" else "length"
                two_figures = 10 ** (math.floor(math.log10(other / unit(name)[0])) - 1)
                size = _STEPS[kind][us] if check.unit == "m" else two_figures
                start = other - math.copysign(1.001 * size * unit(name)[0], beyond - 1)
                sizes = _ladder(max(start, value) if beyond > 1 else min(start, value), beyond * other, size, name)
                change = DesignChange(key, sizes, 1 if beyond > 1 else -1, "stated")
                yield _in_its_own_form(change, as_typed(document, key), check.unit)


def _closer(spacing: float, us: bool, step: float | None = None) -> tuple[str, ...]:
    name = USUAL_UNITS["m"][us]
    closest = _CLOSEST_HOOPS[us] * unit(name)[0]
    return _ladder(spacing, closest, step or _STEPS["spacing"][us], name) if spacing > closest else ()


def _thicker(size: float, most: int = 9) -> tuple[str, ...]:
    """`most` is the greatest number of a US bar."""
    sizes = {f"#{n}": inches * INCH for n, (inches, _) in US_BARS.items() if n <= most}
    sizes = sizes if bar_number(size) else {f"{d} mm": d / 1000 for d in _METRIC_BARS}
    return tuple(text for text, own in sizes.items() if own > size * 1.001)


def _grown_with(count: int, was: int, size: float) -> str:
    """The bar that goes with a greater count, so that number and size share the added steel."""
    sizes = [bar_name(size), *_thicker(size, 11)]
    diameters = (BarGroup.model_validate({"count": 1, "size": own}).size for own in sizes)
    return [own for own, d in zip(sizes, diameters, strict=True) if d**2 <= 1.001 * size**2 * count / was][-1]


def _of_section(key: Key, section: Section, us: bool) -> Iterator[DesignChange]:
    if section.shape == "beam":
        for which in ("bottom_steel", "top_steel"):
            if area := getattr(section, which):
                yield DesignChange((*key, which), _ladder(area, 3 * area, _STEPS["area"][us], USUAL_UNITS["m^2"][us]))
        return
    if hoops := section.hoops:
        for which in ("spacing_outside_hinge", "spacing"):
            yield DesignChange((*key, "hoops", which), _closer(getattr(hoops, which) or 0, us), -1)
        yield DesignChange((*key, "hoops", "size"), _thicker(hoops.size))
        for which in ("legs_longitudinal", "legs_transverse"):
            if legs := getattr(hoops, which):
                yield DesignChange((*key, "hoops", which), tuple(range(legs + 1, 3 * legs)))
    ways: tuple[tuple[int, Literal["added", "removed"]], ...] = ((1, "added"), (-1, "removed"))
    for sense, kind in ways:
        for which in ("count", "per_width", "per_depth"):
            if section.bars and (count := getattr(section.bars, which)):
                step = sense * section.bars.bundle * (2 if section.shape == "interlocking" else 1)
                counts = tuple(range(count + step, 3 * count + 1 if sense > 0 else 1, step))
                yield (more := DesignChange((*key, "bars", which), counts, sense, kind))
                if sense > 0:
                    grown = (_grown_with(own, count, section.bars.size) for own in counts)
                    sizes = tuple(None if own == bar_name(section.bars.size) else own for own in grown)
                    yield replace(more, companions=(((*key, "bars", "size"), sizes),))
        if section.bars and sense > 0:
            yield DesignChange((*key, "bars", "size"), _thicker(section.bars.size, 11))
        for which in ("diameter", "width", "depth"):
            if size := getattr(section, which):
                yield DesignChange(
                    (*key, which),
                    _ladder(size, size * 2**sense, _STEPS["diameter"][us], USUAL_UNITS["m"][us]),
                    sense,
                    kind,
                )


def _callout(bars: BarGroup | BarMat, us: bool) -> Iterator[tuple[Typed, ...]]:
    """Up to twice the bars of the same size; or thicker ones, which in a group grow in number too."""
    if isinstance(bars, BarGroup):
        yield tuple(bar_name(bars.size, count) for count in range(bars.count + 1, 2 * bars.count + 1))
        counts = range(bars.count + 1, 3 * bars.count + 1)
        grown = (BarGroup.model_validate({"count": n, "size": _grown_with(n, bars.count, bars.size)}) for n in counts)
        yield tuple(bar_name(own.size, own.count) for own in grown)
        return
    yield tuple(f"{bar_name(bars.size)} @ {spacing}" for spacing in _closer(bars.spacing, us, _STEPS["mat"][us]))
    name = USUAL_UNITS["m"][us]
    yield tuple(f"{size} @ {bars.spacing / unit(name)[0]:.4g} {name}" for size in _thicker(bars.size, 11))


def _footing_size(size: float, rows: int, more_rows: int, spacing: float, pile: float | None, us: bool) -> str | None:
    """None while the rows fit in it. The outer ones stay as far from the edge as they were, or one diameter."""
    margins = min(size - (rows - 1) * spacing, 2 * pile if pile else math.inf)
    needed, name = (more_rows - 1) * spacing + margins, USUAL_UNITS["m"][us]
    return f"{needed / unit(name)[0]:.6g} {name}" if needed > size and not equal(needed, size) else None


def _more_piles(bridge: Bridge, key: Key, us: bool) -> Iterator[DesignChange]:
    """More rows under the footing at `key`, one way or both. The footing grows where they do not fit."""
    footing, ways = held_at(bridge, key), list[DesignChange]()
    pile = max(bridge.sections[footing.piles.section].size) if footing.piles.section else footing.piles.diameter
    for way, side in (("longitudinal", "length"), ("transverse", "width")):
        rows, spacing = (getattr(footing.piles, f"{own}_{way}") for own in ("rows", "spacing"))
        if rows and spacing:
            counts, size = tuple(range(rows + 1, rows + 1 + _MORE_ROWS)), getattr(footing, side)
            sizes = tuple(_footing_size(size, rows, n, spacing, pile, us) for n in counts if size)
            grown = (((*key, side), sizes),) if size else ()
            ways.append(DesignChange((*key, "piles", f"rows_{way}"), counts, companions=grown))
    yield from ways
    if len(ways) == 2:
        along, across = ways
        yield replace(along, companions=(*along.companions, (across.key, across.values), *across.companions))


def _of_member(bridge: Bridge, key: Key, us: bool) -> Iterator[DesignChange]:
    """Of one value that the check's own calculation reads."""
    holder, value, name = held_at(bridge, key[:-1]), held_at(bridge, key), key[-1]
    if key[0] not in ("abutments", "bents", "hinges"):
        return
    if isinstance(holder, BarGroup | BarMat):
        yield from (DesignChange(key[:-1], values) for values in _callout(holder, us))
        if isinstance(holder, BarGroup) and "keys" in key:
            # A key that is meant to break can be too strong.
            fewer = tuple(bar_name(holder.size, count) for count in range(holder.count - 1, 1, -1))
            yield DesignChange(key[:-1], fewer, -1, "removed")
    elif key[-2] == "piles" and str(name).endswith("strength"):
        yield from _more_piles(bridge, key[:-2], us)
    elif name in _SIZES and isinstance(value, float):
        step = _STEPS["rubber" if "pads" in key else "length"][us]
        yield DesignChange(key, _ladder(value, 2 * value, step, USUAL_UNITS["m"][us]))
    elif name in _SPACINGS:
        yield DesignChange(key, _closer(value, us), -1)
    elif name in _COUNTS:
        yield DesignChange(key, tuple(range(value + _COUNTS[name], 3 * value + 1, _COUNTS[name])))
    elif name == "tie_size":
        yield DesignChange(key, _thicker(value, 7))


def _sections_of(bridge: Bridge, element: Element) -> list[str]:
    """Of its piles, its cap or its deck, and of its own columns."""
    owners = [element.owners["bent"]] if "bent" in element.owners else [] if element.kind == "seat" else element.members
    bents = [bent for bent in owners if bent.kind == "bent"]
    others = (own.name for holder in (element, *bents) for own in holder.sections.values())
    return list(dict.fromkeys([*others, *(name for bent in bents for name in bridge.bents[bent.index].section_names)]))


def _all_behind(values: Mapping[str, Value], sources: list[str]) -> set[str]:
    seen, waiting = set(sources), list(sources)
    while waiting:
        new = set(sources_of(values[waiting.pop()].origin)) - seen
        seen |= new
        waiting += new
    return seen


def _twins(bridge: Bridge, key: Key) -> tuple[Key, ...]:
    """A cap that has a section is as wide as that section's web, and so is every other cap of that section."""
    section = held_at(bridge, (*key[:-1], "section")) if key[-2:] == ("cap", "width") else None
    if section and bridge.sections[section].web and equal(bridge.sections[section].web, held_at(bridge, key)):
        alike = (n for n, bent in enumerate(bridge.bents) if bent.cap and bent.cap.section == section)
        return (("sections", section, "web"), *(("bents", n, "cap", "width") for n in alike))
    return ()


def _with_twins(bridge: Bridge, change: DesignChange) -> DesignChange:
    twins = ((twin, change.values) for twin in _twins(bridge, change.key))
    return replace(change, companions=(*change.companions, *twins))


def _in_its_series(typed: str | None, values: tuple[T, ...]) -> tuple[T | str, ...]:
    """Bars that are typed by ASTM's metric numbers, or as US#8, are written in that way."""
    found = re.search(r"(us\s*)?(?:#|no\.?)\s*([0-9]+)", typed or "", re.IGNORECASE)
    if found is None or not (found[1] or int(found[2]) not in US_BARS):
        return values
    names = {n: us_bar(n) if found[1] or metric in US_BARS else f"#{metric}" for metric, n in ASTM_METRIC.items()}
    return tuple(
        re.sub("#([0-9]+)", lambda bar: names[int(bar[1])], value) if isinstance(value, str) else value
        for value in values
    )


def _where_typed(document: Document, change: DesignChange) -> DesignChange:
    companions = tuple(
        (document.typed_at(key), _in_its_series(as_typed(document, key), values)) for key, values in change.companions
    )
    values = _in_its_series(as_typed(document, change.key), change.values)
    return replace(change, key=document.typed_at(change.key), values=values, companions=companions)


def _is_allowed(bridge: Bridge, change: DesignChange) -> bool:
    """While a value is ambiguous no bar is renamed, as each bar's name bears on how the others are read."""
    if not all(may_change(bridge, key) for key in change.keys):
        return False
    if bridge.demands and change.kind == "removed":
        return False
    is_in_doubt = any(own.kind == "ambiguity" for own in bridge._interpretations)
    return not (is_in_doubt and any(str(key[-1]).endswith("size") or _names_bars(bridge, key) for key in change.keys))


def _names_bars(bridge: Bridge, key: Key) -> bool:
    return isinstance(held_at(bridge, key), BarGroup | BarMat) or bool(groups_in(as_typed(bridge._document, key)))


def changes_for(
    bridge: Bridge, document: Document, values: Mapping[str, Value], check: Check, element: Element, us: bool
) -> list[DesignChange]:
    """A value that the check compares; then the bars and sizes of its own member; then those of the columns.

    Each is at the key where `document` types it. None touches a key that `may_change` does not allow.
    """
    sources = [step.source for step in check.steps if step.source]
    # Softer pads would lower any force, at no cost that is counted. So they change only for a check of their own.
    of_pads = any(".pads." in source for source in sources)
    keys = (key for key in keys_read(values, sources) if of_pads or "pads" not in key)
    of_members = [change for key in keys for change in _of_member(bridge, key, us)]
    found = [*_stated(values, document, check, us), *sorted(of_members, key=lambda change: change.key[-1] in _SIZES)]
    behind = _all_behind(values, sources)
    for name in _sections_of(bridge, element):
        found += (
            own for own in _of_section(("sections", name), bridge.sections[name], us) if key_text(own.key) in behind
        )
    whole = (_with_twins(bridge, change) for change in found if change.values)
    allowed = (change for change in whole if _is_allowed(bridge, change))
    return list(dict.fromkeys(_where_typed(document, change) for change in allowed))


def old_value(bridge: Bridge, result: Result, key: Key) -> Input | None:
    if isinstance(bars := held_at(bridge, key), BarGroup):
        return Input(value=bar_name(bars.size, bars.count))
    if isinstance(bars, BarMat):
        spacing = f"{bars.spacing / INCH:.4g} in" if bar_number(bars.size) else f"{1000 * bars.spacing:.4g} mm"
        return Input(value=f"{bar_name(bars.size)} @ {spacing}")
    return result.inputs.get(key_text(key))
