"""What the deck's drawn cross-section gives: its properties, its weight, and where its bearings stand."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pierwise.engine.analysis.sections.decks import Piece, properties, round_void, trapezoid
from pierwise.engine.analysis.sections.shapes import Flanged
from pierwise.engine.bridge.deck_section import GIRDERS
from pierwise.engine.facts.model.geometry import skew_of
from pierwise.engine.facts.names import bent, bridge, concrete, deck, seat
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides, stands_in
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.rules.evaluator import Undecided
from pierwise.rules.units import GRAVITY

SECTION = tr("From the deck's cross-section, in the concrete of its slab")
_DRAWN = (deck.section,)


@dataclass(frozen=True)
class Shape:
    """`webs` are where it bears on a support. `between` is the area that a diaphragm fills, and `body` its width."""

    pieces: tuple[Piece, ...]
    webs: tuple[float, ...]
    body: float
    between: float
    # As a beam of concrete; steel girders have none.
    beam: Flanged | None


def _size(at: Scope, key: str) -> float:
    return float(at.optional(f"deck.section.{key}", 0.0))


def _modulus(at: Scope, strength: float) -> float:
    return at.formula(bridge.Ec_of_strength, fc=strength)


def _row(at: Scope) -> tuple[float, ...]:
    count = int(_size(at, "count"))
    return tuple((n - (count - 1) / 2) * _size(at, "spacing") for n in range(count))


def _slab(at: Scope, width: float, depth: float, density: float) -> Shape:
    slab, void, body = _size(at, "slab"), _size(at, "void"), width - 2 * _size(at, "overhang")
    pieces = [trapezoid((0, body, 0), (0, body, depth - slab), 1, density)]
    pieces += [trapezoid((0, width, depth - slab), (0, width, depth), 1, density)] if slab else []
    pieces += [round_void(y, depth / 2, void, density) for y in _row(at)]
    skin, count = (depth - void) / 2, len(_row(at))
    beam = Flanged((width, body), depth, body - count * void, (min(slab or skin, skin), skin))
    return Shape(tuple(pieces), (), body, count * math.pi * void**2 / 4, beam)


def _profile(at: Scope, height: float) -> Iterator[tuple[float, float]]:
    """The width of a girder at each level where its outline turns, from the bottom up."""
    web = _size(at, "web")
    for name, start, sense in (("bottom_flange", 0.0, 1), ("top_flange", height, -1)):
        width, edge, taper = (_size(at, f"{name}.{key}") for key in ("width", "thickness", "taper"))
        levels = [(width, start), (width, start + sense * edge), (web, start + sense * (edge + taper))]
        yield from levels[::sense]


def _girders(at: Scope, width: float, depth: float, density: float) -> Shape:
    slab, webs, own = _size(at, "slab"), _row(at), _size(at, "strength")
    steel = at[deck.section.shape] == "steel_girders"
    modulus = at[bridge.E_steel] if steel else _modulus(at, _size(at, "girder_strength") or own)
    material = modulus / _modulus(at, own), at[bridge.density_steel] if steel else density
    profile = list(_profile(at, depth - slab))
    layers = [(low, high) for low, high in pairwise(profile) if high[1] > low[1]]
    pieces = [trapezoid((y, *low), (y, *high), *material) for y in webs for low, high in layers]
    pieces.append(trapezoid((0, width, depth - slab), (0, width, depth), 1, density))
    girder = sum((low[0] + high[0]) / 2 * (high[1] - low[1]) for low, high in layers)
    between = (len(webs) - 1) * (_size(at, "spacing") * (depth - slab) - girder)
    stems = len(webs) * _size(at, "web")
    beam = None if steel else Flanged((width, stems), depth, stems, (slab, 0.0))
    return Shape(tuple(pieces), webs, webs[-1] - webs[0] + _size(at, "web"), between, beam)


def _box(at: Scope, width: float, depth: float, density: float) -> Shape:
    slab, bottom, web = (_size(at, key) for key in ("slab", "bottom_slab", "web"))
    body, under_slab = width - 2 * _size(at, "overhang"), depth - slab
    soffit = _size(at, "soffit_width") or body
    floor = soffit + (body - soffit) * bottom / under_slab
    tops = np.linspace(-1, 1, int(_size(at, "count")) + 1) * (body - web) / 2
    feet = [-(floor - web) / 2, *tops[1:-1], (floor - web) / 2]
    pieces = [trapezoid((a, web, bottom), (b, web, under_slab), 1, density) for a, b in zip(feet, tops, strict=True)]
    pieces.append(trapezoid((0, soffit, 0), (0, floor, bottom), 1, density))
    pieces.append(trapezoid((0, width, under_slab), (0, width, depth), 1, density))
    between = ((floor + body) / 2 - len(tops) * web) * (under_slab - bottom)
    beam = Flanged((width, soffit), depth, len(tops) * web, (slab, bottom))
    return Shape(tuple(pieces), tuple(map(float, tops)), body, between, beam)


@stage("bridge")
def deck_shape(at: Scope) -> Shape:
    kind, *sizes = at.need(deck.section.shape, deck.width, deck.depth, concrete.density)
    return (_girders if kind in GIRDERS else _box if kind == "box" else _slab)(at, *sizes)


def is_drawn(at: Scope) -> bool:
    return at.optional(deck.section) is not None


@provides(tr("From the bridge file"), bridge.deck_drawn)
def _deck_drawn(at: Scope) -> Values:
    at.require(deck.spans)
    return {bridge.deck_drawn: is_drawn(at)}


_PROPERTIES = (deck.area, deck.inertia_vertical, deck.inertia_lateral, deck.torsion_constant)


@stands_in(SECTION, dict.fromkeys(_PROPERTIES, "property"), drawn_by=_DRAWN)
def _properties(at: Scope) -> Values:
    found = properties(deck_shape(at).pieces)
    return {
        deck.area: found.area,
        deck.inertia_vertical: found.inertia_vertical,
        deck.inertia_lateral: found.inertia_lateral,
        deck.torsion_constant: found.torsion_constant,
    }


@stands_in(tr("From the strength of its concrete"), {deck.modulus: "default"}, drawn_by=_DRAWN)
def _slab_modulus(at: Scope) -> Values:
    return {deck.modulus: _modulus(at, at[deck.section.strength])}


@stands_in(
    tr("Above the soffit, or above the underside of a deeper integral cap"),
    {deck.centroid_height: "demand"},
    drawn_by=_DRAWN,
)
def _centroid(at: Scope) -> Values:
    caps = (at_bent.optional(bent.cap.depth, 0.0) for at_bent in at.each("bent") if at_bent[bent.monolithic])
    below_soffit = max([at[deck.depth], *caps]) - at[deck.depth]
    return {deck.centroid_height: properties(deck_shape(at).pieces).centroid + below_soffit}


@provides(SECTION, bridge.w_section)
def _own_weight(at: Scope) -> Values:
    return {bridge.w_section: GRAVITY * properties(deck_shape(at).pieces).mass}


@provides(SECTION, bridge.A_between)
def _between(at: Scope) -> Values:
    return {bridge.A_between: deck_shape(at).between}


@stands_in(tr("The section and all that it carries"), {deck.weight: "demand"}, drawn_by=_DRAWN)
def _weight(at: Scope) -> Values:
    at.require(deck.barriers, deck.surfacing)
    if at.optional(deck.diaphragms) is None and deck_shape(at).between:
        at.note("assumption", tr("The deck has no diaphragms whose weight counts."))
    return {deck.weight: at.derived(bridge.w_dead)}


@stands_in(SECTION, {deck.form: "size", deck.girders: "size", deck.material: "size"}, drawn_by=_DRAWN)
def _kind(at: Scope) -> Values:
    """Where the shape leaves a choice, the file's own word stands if it is one of them."""
    shape = at[deck.section.shape]
    stranded = any(the_bent.superstructure and the_bent.superstructure.stranded for the_bent in at.key(("bents",)))
    the_concrete = ("prestressed_concrete",) if stranded else ("reinforced_concrete", "prestressed_concrete")
    choices = {
        "form": ("slab",) if shape.endswith("slab") else ("girder",),
        "girders": ("open", "precast") if shape in GIRDERS else ("box",),
        "material": ("composite", "steel") if shape == "steel_girders" else the_concrete,
    }
    the_deck = at[bridge.deck]
    found: dict[str, str | Undecided] = {
        key: getattr(the_deck, key) if getattr(the_deck, key) in words else words[0] for key, words in choices.items()
    }
    if the_deck.form not in ("girder", "slab"):
        found["form"] = the_deck.form
    if shape == "concrete_girders" and the_deck.girders is None:
        found["girders"] = Undecided(needs=["deck.girders"])
    return found


@stands_in(tr("One under each girder or web"), {seat.count: "default"}, drawn_by=_DRAWN)
def _bearing_count(at: Scope) -> Values:
    webs, line = deck_shape(at).webs, at.key(at.element.keys["seat"])
    by_pads = at[deck.section.shape] not in GIRDERS and line.pads and line.pads.count
    return {seat.count: len(webs)} if webs and not by_pads else {}


@stands_in(tr("One on each bearing"), {seat.pads.count: "default"}, drawn_by=[seat.pads])
def _pad_count(at: Scope) -> Values:
    return {seat.pads.count: count} if (count := at.optional(seat.count)) else {}


@stands_in(tr("Between the outer girders or webs, along the support"), {seat.spread: "default"}, drawn_by=_DRAWN)
def _spread(at: Scope) -> Values:
    if len(webs := deck_shape(at).webs) < 2:
        return {}
    sloping = _size(at, "soffit_width") and _size(at, "soffit_width") - _size(at, "web")
    return {seat.spread: (sloping or webs[-1] - webs[0]) / math.cos(skew_of(at))}


@provides(SECTION, seat.girder_spread)
def _girder_spread(at: Scope) -> Values:
    if at[deck.section.shape] not in GIRDERS:
        raise Undecided(needs=["girders"])
    webs = deck_shape(at).webs
    return {seat.girder_spread: (webs[-1] - webs[0]) / math.cos(skew_of(at))}
