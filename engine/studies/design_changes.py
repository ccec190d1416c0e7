"""The design values that could mend a failure, each with the practical values that it can take."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from pierwise.engine.bridge.file import Bridge
from pierwise.engine.bridge.measures import INCH, US_BARS, bar_number
from pierwise.engine.bridge.relations import in_us_units
from pierwise.engine.bridge.sections import Section
from pierwise.engine.ledger.elements import Element
from pierwise.engine.result import Check, Result
from pierwise.rules.documents import Key, key_of
from pierwise.rules.evaluator import equal
from pierwise.rules.units import unit

_METRIC_BARS = (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32)
_TYPED = {
    "m": ("mm", "in"),
    "m^2": ("mm^2", "in^2"),
    "N": ("kN", "kip"),
    "N*m": ("kN*m", "kip*ft"),
    "N/m": ("kN/m", "kip/ft"),
    "Pa": ("MPa", "ksi"),
}
# In millimetres and in inches.
_STEPS = {"spacing": (10, 0.5), "diameter": (100, 6), "length": (50, 1)}
_CLOSEST_HOOPS = (50, 2)
_DESIGNED = ("abutments", "bents", "hinges", "sections", "deck", "materials")


@dataclass(frozen=True)
class DesignChange:
    """`values` are as a file would give them, from the smallest change to the largest."""

    key: Key
    values: tuple[str | int, ...]


def _ladder(start: float, end: float, step: float, name: str) -> tuple[str, ...]:
    """Whole steps from just past `start` as far as `end`, both in SI."""
    size, sense = unit(name)[0] * step, 1 if end > start else -1
    first = sense * (math.floor(sense * start / size + 1e-6) + 1)
    last = sense * math.floor(sense * end / size + 1e-6)
    return tuple(f"{n * step:.10g} {name}" for n in range(first, last + sense, sense)[:400] if n > 0)


def _direct(result: Result, check: Check, us: bool) -> Iterator[DesignChange]:
    """An input that is itself one side of the comparison."""
    if check.demand is None or check.capacity is None or check.unit not in _TYPED:
        return
    for step in check.steps:
        if not step.source or step.source not in result.inputs or step.unit != check.unit:
            continue
        key, name, value = key_of(step.source), _TYPED[check.unit][us], float(step.value or 0)
        if key[0] not in _DESIGNED or str(key[-1]).endswith(("size", "weight")):
            continue
        for own, other, beyond in ((check.capacity, check.demand, 1.5), (check.demand, check.capacity, 0.6)):
            if equal(value, own) and other > 0:
                kind = "spacing" if "spacing" in str(key[-1]) or key[-1] == "first_tie" else "length"
                two_figures = 10 ** (math.floor(math.log10(other / unit(name)[0])) - 1)
                size = _STEPS[kind][us] if check.unit == "m" else two_figures
                start = other - math.copysign(1.001 * size * unit(name)[0], beyond - 1)
                yield DesignChange(
                    key, _ladder(max(start, value) if beyond > 1 else min(start, value), beyond * other, size, name)
                )


def _of_section(key: Key, section: Section, us: bool) -> Iterator[DesignChange]:
    name = _TYPED["m"][us]
    if hoops := section.hoops:
        closest = _CLOSEST_HOOPS[us] * unit(name)[0]
        for which in ("spacing_outside_hinge", "spacing"):
            if (getattr(hoops, which) or 0) > closest:
                yield DesignChange(
                    (*key, "hoops", which), _ladder(getattr(hoops, which), closest, _STEPS["spacing"][us], name)
                )
        sizes = {f"#{n}": inches * INCH for n, (inches, _) in US_BARS.items() if n <= 9}
        sizes = sizes if bar_number(hoops.size) else {f"{d} mm": d / 1000 for d in _METRIC_BARS}
        yield DesignChange(
            (*key, "hoops", "size"), tuple(text for text, size in sizes.items() if size > hoops.size * 1.001)
        )
    for sense in (1, -1):
        for which in ("count", "per_width", "per_depth") if section.bars else ():
            if section.bars and (count := getattr(section.bars, which)):
                step = sense * section.bars.bundle * (2 if section.shape == "interlocking" else 1)
                yield DesignChange(
                    (*key, "bars", which), tuple(range(count + step, 3 * count if sense > 0 else 1, step))
                )
        for which in ("diameter", "width", "depth"):
            if size := getattr(section, which):
                yield DesignChange((*key, which), _ladder(size, size * 2**sense, _STEPS["diameter"][us], name))


def changes_for(bridge: Bridge, result: Result, check: Check, element: Element) -> list[DesignChange]:
    """The cheapest first: a value that the check compares, then hoops, bars, and the size of the columns."""
    us, found = in_us_units(bridge._document.data), list[DesignChange]()
    bents = [element.owners["bent"]] if "bent" in element.owners else element.members
    for bent in (bent for bent in bents if bent.kind == "bent" and element.kind != "seat"):
        for name in bridge.bents[bent.index].section_names:
            found += _of_section(("sections", name), bridge.sections[name], us)
    return [change for change in dict.fromkeys([*_direct(result, check, us), *found]) if change.values]
