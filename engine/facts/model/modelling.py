"""From the bridge file to the layout that the analysis solves."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import (
    ACROSS,
    Cap,
    Columns,
    Layout,
    Line,
    Pier,
    Span,
    SpanHinge,
    Sprung,
    Stem,
    Stub,
)
from pierwise.engine.analysis.frames.piers import lateral_stiffness
from pierwise.engine.analysis.frames.solver import FREE, HELD, Rigidity
from pierwise.engine.analysis.sections.shapes import Outline
from pierwise.engine.bridge.code_keys import keys_of
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.bridge.deck import PER_SPAN
from pierwise.engine.bridge.measures import each
from pierwise.engine.bridge.supports import BEARING_KINDS, ISOLATORS, SOIL_KINDS
from pierwise.engine.facts.model.backfill import abutment_model, nominal_stiffness
from pierwise.engine.facts.model.geometry import drop, skew_of
from pierwise.engine.facts.model.pier_model import (
    GROSS,
    Stiffen,
    cap_of,
    columns_of,
    link_of,
    rigidity_of,
    shear_modulus,
    unit_weight,
)
from pierwise.engine.facts.model.sections import outline
from pierwise.engine.facts.names import abutment, bent, bridge, deck, modelling, seat
from pierwise.engine.language import tr
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.rules.documents import key_text
from pierwise.rules.evaluator import Undecided, gather

_ELEMENTS_ON_WALLS = 12
# In N/m. Dead load hardly shears a bearing, so any small stiffness serves for it.
_NEXT_TO_FREE = 1e5


def adjacent_stiffness(at: Scope, stiffen: Stiffen) -> float:
    """Of the bent next to an abutment, across the bridge."""
    if not (bents := at.each("bent")):
        raise AnalysisError("a single span has no bent to give its abutments a stiffness: give them their own")
    return lateral_stiffness(pier_of(bents[-at.element.index], stiffen), at[deck.centroid_height], ACROSS)


def _isolators(at: Scope, direction: str, stiffen: Stiffen) -> float:
    """Their effective stiffness, under the code that makes its columns as `stiffen` does."""
    codes = (code for code in at.ledger.inputs.given(("codes",)) if keys_of(code).gross_sections == (stiffen == GROSS))
    if stiffen.bare or (code := next(codes, None)) is None:
        return _NEXT_TO_FREE
    return at.under(code)[f"seat.K_iso_{direction}"]


def _restraint(at: Scope, direction: str, stiffen: Stiffen) -> float:
    kind = at[f"seat.{direction}.kind"]
    if kind in ("free", "fixed"):
        return FREE if kind == "free" else HELD
    if kind in BEARING_KINDS:
        return at[f"seat.{direction}.stiffness" if kind == "spring" else seat.pad_stiffness]
    if kind in ISOLATORS:
        return _isolators(at, direction, stiffen)
    if direction == "longitudinal":
        return nominal_stiffness(at)
    if kind == "maroney_chai":
        return at[abutment.K_maroney_chai]
    # What is left is a code's own model, which goes by the code's name.
    return at.under(kind).formula(abutment_model(kind).across, k_bent=adjacent_stiffness(at, stiffen))


def bearing_places(at: Scope) -> tuple[float, ...]:
    spread, count = at.optional(seat.spread), at.optional(seat.count) or at.optional(seat.pads.count)
    if count == 1:
        return (0.0,)
    return tuple(np.linspace(-spread / 2, spread / 2, int(count)).tolist()) if spread and count else ()


def has_backfill(at: Scope) -> bool:
    return at[seat.longitudinal.kind] in SOIL_KINDS["longitudinal"]


def slides_along_deck(at: Scope) -> bool:
    """Soil acts square to its wall. So does a bare stiffness, which may stand for soil."""
    if not skew_of(at) or has_backfill(at) or is_built_in(at):
        return False
    has_bearings = any(at.optional(f"seat.{key}") for key in ("spread", "count", "pads"))
    return bool(at.optional(seat.axes, "deck" if has_bearings else "support") == "deck")


def is_built_in(at: Scope) -> bool:
    """Whether this is an integral abutment whose wall is drawn, and so is part of the frame."""
    the_abutment = at.key(at.element.owners["seat"].keys["seat"])
    return bool(getattr(the_abutment, "wall", None) and the_abutment.wall.bars and at[seat.integral])


def line_of(at: Scope, skew: float = 0.0, stiffen: Stiffen = GROSS) -> Line:
    along, across = gather(lambda direction: _restraint(at, direction, stiffen), DIRECTIONS)
    return Line(at.element.name, (along, across), skew, along_deck=slides_along_deck(at))


def _on_cap(at: Scope, is_back: bool, has_cap: bool, stiffen: Stiffen) -> Line:
    offset = at.optional(seat.offset, 0.0) * (-1 if is_back else 1)
    return replace(line_of(at, stiffen=stiffen), offset=offset, bearings=bearing_places(at) if has_cap else ())


def _stem(at: Scope, stiffen: Stiffen) -> Stem:
    height, thickness, width = at.need(abutment.seat_height, abutment.wall.thickness, abutment.stem_width)
    modulus = at[stiffen.modulus]
    wall = rigidity_of(at, Outline((thickness, width), rounded=False), modulus)
    wall = replace(stiffen.cracked(at, wall), shear=5 / 6 * shear_modulus(at, wall.axial))
    weight = height * thickness * width * unit_weight(at)
    if (piles := at.optional(abutment.foundation.piles)) is None:
        return Stem(height, wall, weight)
    at_footing = next(own for own in at.each("footing") if at.element in own.element.members)
    if (section := at_footing.element.sections.get("pile")) is None:
        raise Undecided(needs=[key_text((*at_footing.element.keys["footing"], "piles", "section"))])
    group = stiffen.cracked(at, rigidity_of(at, outline(at.on(section)), modulus * len(piles.places)))
    one_row = len({along for along, _ in piles.places}) == 1
    return Stem(height, wall, weight, Stub(at[abutment.foundation.piles.depth_to_fixity], group), one_row)


def _abutment(at: Scope, stiffen: Stiffen) -> Line:
    sources = {
        "spring": abutment.vertical.stiffness,
        "elastomeric": seat.pad_vertical,
        "wilson_poulos": abutment.K_wilson_poulos,
    }
    line = line_of(at, at[abutment.skew], stiffen)
    if is_built_in(at):
        # What is `fixed` is fixed to the wall, which then holds the deck beside any soil.
        along, across = (FREE if stiffness == HELD else stiffness for stiffness in line.stiffness)
        at.require(deck.centroid_height)
        return replace(line, stiffness=(along, across), stem=_stem(at, stiffen))
    kind, below = at[abutment.vertical.kind], at.optional(seat.spread) and at.optional(deck.centroid_height)
    if not below:
        text = tr("The deck is held at its centroid at {name}, as its bearings are not placed.", name=at.element.name)
        at.note("assumption", text)
    vertical = HELD if kind == "fixed" else at[sources[kind]]
    return replace(line, vertical=vertical, below=bool(below), at_centroid=bool(below) and has_backfill(at))


def seats_on(at: Scope) -> list[Scope]:
    return [at_seat for at_seat in at.each("seat") if at.element.whole in at_seat.element.members]


@stage("bent")
def pier_of(at: Scope, stiffen: Stiffen) -> Pier:
    seats, has_cap = seats_on(at), bool(drop(at))
    body: Columns | Sprung
    if at[bent.concrete]:
        body = columns_of(at, stiffen)
    else:
        along, across = at.need(*(f"bent.pier.stiffness_{direction}" for direction in DIRECTIONS))
        body = Sprung((along, across), at[bent.pier.weight])
    lines = tuple(
        gather(lambda the_seat: _on_cap(the_seat, len(seats) == 2 and the_seat is seats[0], has_cap, stiffen), seats)
    )
    given = isinstance(body, Sprung)
    cap = (
        Cap(weight=at.optional(bent.cap.weight, 0.0)) if given else cap_of(at, columns_of(at, stiffen), lines, stiffen)
    )
    return Pier(at.element.whole.name, body, at[bent.skew], lines, cap, link_of(at))


def _spans(at: Scope) -> tuple[Span, ...]:
    lengths, e, *listed = at.need(deck.spans, deck.modulus, *(f"deck.{key}" for key in PER_SPAN))
    return tuple(
        Span(length, width, Rigidity(e * area, shear_modulus(at, e) * torsion, e * vertical, e * lateral), weight)
        for length, width, weight, area, vertical, lateral, torsion in zip(
            lengths, *(each(values, len(lengths)) for values in listed), strict=True
        )
    )


def _hinge(at: Scope, stiffen: Stiffen) -> SpanHinge:
    key = at.element.keys["seat"]
    skew = [at.key((*key, name)) for name in ("span", "distance", "skew")][-1]
    return SpanHinge(line_of(at, skew, stiffen), at.element.station)


def _rise_of_one_span(at: Scope) -> float:
    placed = any(end.optional(seat.spread) or is_built_in(end) for end in at.each("abutment"))
    return float(at.optional(deck.centroid_height, 0.0)) if placed else 0.0


def _mesh(at: Scope) -> tuple[int, int]:
    """On walls the bridge's periods lie among those of the deck's own twisting, which needs more elements."""
    in_span, in_column = map(int, at.need(modelling.span_elements, modelling.column_elements))
    on_walls = any(at_bent[bent.concrete] and at_bent[bent.shape] == "wall" for at_bent in at.each("bent"))
    if on_walls and not at.ledger.gives(at.code, at.element, "modelling.span_elements"):
        at.note("assumption", tr("A deck on walls has {count} elements in each span.", count=_ELEMENTS_ON_WALLS))
        return _ELEMENTS_ON_WALLS, in_column
    return in_span, in_column


@stage("bridge")
def layout_of(at: Scope, stiffen: Stiffen) -> Layout:
    """The whole bridge, with columns as stiff as `stiffen` makes them."""
    if (form := at[deck.form]) not in ("girder", "slab"):
        raise AnalysisError(f"the spine model cannot represent a bridge of the form '{form}'")
    bents, hinges = (
        at.each("bent"),
        [at_seat for at_seat in at.each("seat") if at_seat.element.keys["seat"][0] == "hinges"],
    )
    parts: list[Callable[[], Any]] = [
        lambda: _spans(at),
        lambda: at[deck.centroid_height] if bents else _rise_of_one_span(at),
        lambda: gather(lambda end: _abutment(end, stiffen), at.each("abutment")),
        lambda: gather(lambda the_bent: pier_of(the_bent, stiffen), bents),
        lambda: gather(lambda hinge: _hinge(hinge, stiffen), hinges),
    ]
    spans, rise, ends, piers, joints = gather(lambda part: part(), parts)
    if at[bridge.frame_count] == 1:
        at.note("assumption", tr("The deck is continuous between the abutments."))
    curvature = 1 / at[deck.radius] if at[bridge.arc_angle] else 0.0
    return Layout(spans, rise, (ends[0], ends[1]), tuple(piers), tuple(joints), curvature, *_mesh(at))
