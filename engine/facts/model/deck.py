"""What the deck's drawn cross-section gives: its properties, its weight, and where its bearings stand."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from pierwise.engine.analysis.sections.decks import Piece, properties, round_void, trapezoid
from pierwise.engine.analysis.sections.shapes import Flanged
from pierwise.engine.bridge.deck_section import GIRDERS
from pierwise.engine.facts.model.geometry import skew_of
from pierwise.engine.facts.names import bent, bridge, concrete, deck, seat
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.providers import Values, provides, stands_in
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.rules.documents import key_text
from pierwise.rules.evaluator import Undecided
from pierwise.rules.units import GRAVITY

if TYPE_CHECKING:
    from pierwise.engine.facts.names import FlangeKeys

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


class _Edge(NamedTuple):
    """The width of a girder at one level."""

    width: float
    level: float


def _size(at: Scope, name: Name[float]) -> float:
    return at.optional(name, 0.0)


def _modulus(at: Scope, strength: float) -> float:
    return at.formula(bridge.Ec_of_strength, fc=strength)


def _row(at: Scope) -> tuple[float, ...]:
    """Of each girder or void from the centreline."""
    count = int(_size(at, deck.section.count))
    return tuple((n - (count - 1) / 2) * _size(at, deck.section.spacing) for n in range(count))


def _slab(at: Scope, width: float, depth: float, density: float) -> Shape:
    slab = _size(at, deck.section.slab)
    void = _size(at, deck.section.void)
    body = width - 2 * _size(at, deck.section.overhang)
    centres = _row(at)
    pieces = [trapezoid((0, body, 0), (0, body, depth - slab), 1, density)]
    if slab:
        pieces.append(trapezoid((0, width, depth - slab), (0, width, depth), 1, density))
    pieces += [round_void(y, depth / 2, void, density) for y in centres]
    skin = (depth - void) / 2
    beam = Flanged((width, body), depth, body - len(centres) * void, (min(slab or skin, skin), skin))
    return Shape(tuple(pieces), (), body, len(centres) * math.pi * void**2 / 4, beam)


def _flange_edges(at: Scope, flange: "FlangeKeys", web: float) -> list[_Edge]:
    """From its outer face to the web, with levels measured from that face."""
    width = _size(at, flange.width)
    thickness = _size(at, flange.thickness)
    taper = _size(at, flange.taper)
    return [_Edge(width, 0.0), _Edge(width, thickness), _Edge(web, thickness + taper)]


def _profile(at: Scope, height: float) -> list[_Edge]:
    """Wherever the outline of a girder turns, from the bottom up."""
    web = _size(at, deck.section.web)
    bottom = _flange_edges(at, deck.section.bottom_flange, web)
    top = _flange_edges(at, deck.section.top_flange, web)
    return [*bottom, *(_Edge(edge.width, height - edge.level) for edge in reversed(top))]


def _girders(at: Scope, width: float, depth: float, density: float) -> Shape:
    slab = _size(at, deck.section.slab)
    webs = _row(at)
    slab_strength = _size(at, deck.section.strength)
    is_steel = at[deck.section.shape] == "steel_girders"
    modulus = at[bridge.E_steel] if is_steel else _modulus(at, _size(at, deck.section.girder_strength) or slab_strength)
    modular_ratio = modulus / _modulus(at, slab_strength)
    girder_density = at[bridge.density_steel] if is_steel else density
    layers = [(low, high) for low, high in pairwise(_profile(at, depth - slab)) if high.level > low.level]
    pieces = [trapezoid((y, *low), (y, *high), modular_ratio, girder_density) for y in webs for low, high in layers]
    pieces.append(trapezoid((0, width, depth - slab), (0, width, depth), 1, density))
    girder_area = sum((low.width + high.width) / 2 * (high.level - low.level) for low, high in layers)
    between = (len(webs) - 1) * (_size(at, deck.section.spacing) * (depth - slab) - girder_area)
    web = _size(at, deck.section.web)
    stems = len(webs) * web
    beam = None if is_steel else Flanged((width, stems), depth, stems, (slab, 0.0))
    return Shape(tuple(pieces), webs, webs[-1] - webs[0] + web, between, beam)


def _box(at: Scope, width: float, depth: float, density: float) -> Shape:
    slab = _size(at, deck.section.slab)
    bottom = _size(at, deck.section.bottom_slab)
    web = _size(at, deck.section.web)
    body = width - 2 * _size(at, deck.section.overhang)
    under_slab = depth - slab
    soffit = _size(at, deck.section.soffit_width) or body
    floor = soffit + (body - soffit) * bottom / under_slab
    tops = np.linspace(-1, 1, int(_size(at, deck.section.count)) + 1) * (body - web) / 2
    feet = [-(floor - web) / 2, *tops[1:-1], (floor - web) / 2]
    pieces = [
        trapezoid((foot, web, bottom), (top, web, under_slab), 1, density) for foot, top in zip(feet, tops, strict=True)
    ]
    pieces.append(trapezoid((0, soffit, 0), (0, floor, bottom), 1, density))
    pieces.append(trapezoid((0, width, under_slab), (0, width, depth), 1, density))
    between = ((floor + body) / 2 - len(tops) * web) * (under_slab - bottom)
    beam = Flanged((width, soffit), depth, len(tops) * web, (slab, bottom))
    return Shape(tuple(pieces), tuple(map(float, tops)), body, between, beam)


@stage("bridge")
def deck_shape(at: Scope) -> Shape:
    kind, width, depth, density = at.need(deck.section.shape, deck.width, deck.depth, concrete.density)
    assert not isinstance(width, tuple), "a file that draws its deck's section can give only one width"
    if kind in GIRDERS:
        return _girders(at, width, depth, density)
    if kind == "box":
        return _box(at, width, depth, density)
    return _slab(at, width, depth, density)


def is_drawn(at: Scope) -> bool:
    return at.optional(deck.section) is not None


@provides(tr("From the bridge file"), bridge.deck_drawn)
def _deck_drawn(at: Scope) -> Values:
    at.require(deck.spans)
    return {bridge.deck_drawn: is_drawn(at)}


_PROPERTIES = (deck.area, deck.inertia_vertical, deck.inertia_lateral, deck.torsion_constant)


@stands_in(SECTION, dict.fromkeys(_PROPERTIES, "property"), drawn_by=_DRAWN)
def _properties(at: Scope) -> Values:
    drawn = properties(deck_shape(at).pieces)
    return {
        deck.area: drawn.area,
        deck.inertia_vertical: drawn.inertia_vertical,
        deck.inertia_lateral: drawn.inertia_lateral,
        deck.torsion_constant: drawn.torsion_constant,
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


def _typed_or_first(typed: str | None, *choices: str) -> str:
    return typed if typed and typed in choices else choices[0]


@stands_in(SECTION, {deck.form: "size", deck.girders: "size", deck.material: "size"}, drawn_by=_DRAWN)
def _kind(at: Scope) -> Values:
    """Where the shape leaves a choice, the file's own word stands if it is one of them."""
    shape = at[deck.section.shape]
    typed = at[deck]
    form = typed.form
    if form in ("girder", "slab"):
        form = "slab" if shape.endswith("slab") else "girder"

    girders: str | Undecided
    if shape not in GIRDERS:
        girders = "box"
    elif shape == "concrete_girders" and typed.girders is None:
        girders = Undecided(needs=[key_text(at.key_of(deck.girders))])
    else:
        girders = _typed_or_first(typed.girders, "open", "precast")

    if shape == "steel_girders":
        material = _typed_or_first(typed.material, "composite", "steel")
    elif any(pier.superstructure and pier.superstructure.stranded for pier in at[bridge.bents]):
        material = "prestressed_concrete"
    else:
        material = _typed_or_first(typed.material, "reinforced_concrete", "prestressed_concrete")
    return {deck.form: form, deck.girders: girders, deck.material: material}


@stands_in(tr("One under each girder or web"), {seat.count: "default"}, drawn_by=_DRAWN)
def _bearing_count(at: Scope) -> Values:
    webs = deck_shape(at).webs
    pads = at[seat].pads
    by_pads = at[deck.section.shape] not in GIRDERS and pads and pads.count
    return {seat.count: len(webs)} if webs and not by_pads else {}


@stands_in(tr("One on each bearing"), {seat.pads.count: "default"}, drawn_by=[seat.pads])
def _pad_count(at: Scope) -> Values:
    count = at.optional(seat.count)
    return {seat.pads.count: count} if count else {}


@stands_in(tr("Between the outer girders or webs, along the support"), {seat.spread: "default"}, drawn_by=_DRAWN)
def _spread(at: Scope) -> Values:
    webs = deck_shape(at).webs
    if len(webs) < 2:
        return {}
    soffit = _size(at, deck.section.soffit_width)
    sloping = soffit - _size(at, deck.section.web) if soffit else 0.0
    return {seat.spread: (sloping or webs[-1] - webs[0]) / math.cos(skew_of(at))}


@provides(SECTION, seat.girder_spread)
def _girder_spread(at: Scope) -> Values:
    if at[deck.section.shape] not in GIRDERS:
        raise Undecided(needs=["girders"])
    webs = deck_shape(at).webs
    return {seat.girder_spread: (webs[-1] - webs[0]) / math.cos(skew_of(at))}
