"""From the bridge file to the layout that the analysis solves."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import ACROSS, Columns, Layout, Line, Pier, Span, SpanHinge, Sprung, Stub
from pierwise.engine.analysis.frames.piers import lateral_stiffness
from pierwise.engine.analysis.frames.solver import FREE, HELD, Rigidity
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.bridge.deck import PER_SPAN
from pierwise.engine.bridge.measures import each
from pierwise.engine.bridge.supports import BEARING_KINDS
from pierwise.engine.facts.common.backfill import nominal_stiffness
from pierwise.engine.facts.common.geometry import column_heights, drop
from pierwise.engine.facts.common.sections import outline
from pierwise.engine.language import tr
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.rules.evaluator import gather
from pierwise.rules.units import GRAVITY

# The rigidity of a bent's columns; or, if the flag is set, of its Type II shafts.
Stiffen = Callable[[Scope, bool], Rigidity]


def shear_modulus(at: Scope, modulus: float) -> float:
    return modulus / (2 + 2 * at.number("modelling.poisson"))


def shaft_of(at: Scope) -> Scope:
    """The section of a bent's Type II shafts."""
    return at.on(at.element.owners["bent"].sections["shaft"])


def gross_rigidity(at: Scope, shaft: bool = False, modulus: float | None = None) -> Rigidity:
    """Of the uncracked section; by default with the specified strength of concrete."""
    shape, e = outline(shaft_of(at) if shaft else at), modulus or at.number("bridge.Ec_specified")
    torsion = shear_modulus(at, e) * shape.torsion_constant
    return Rigidity(e * shape.area, torsion, e * shape.inertia(0), e * shape.inertia(1))


def adjacent_stiffness(at: Scope, stiffen: Stiffen) -> float:
    """Of the bent next to an abutment, across the bridge."""
    if not (bents := at.each("bent")):
        raise AnalysisError("a single span has no bent to give its abutments a stiffness: give them their own")
    return lateral_stiffness(pier_of(bents[-at.element.index], stiffen), at.number("deck.centroid_height"), ACROSS)


def _restraint(at: Scope, direction: str, stiffen: Stiffen) -> float:
    kind = at.get(f"seat.{direction}.kind")
    if kind in ("free", "fixed"):
        return FREE if kind == "free" else HELD
    if kind in BEARING_KINDS:
        return at.number(f"seat.{direction}.stiffness" if kind == "spring" else "seat.pad_stiffness")
    if direction == "longitudinal":
        return nominal_stiffness(at)
    if kind == "maroney_chai":
        return at.number("abutment.K_maroney_chai")
    # What is left is a code's own model, which goes by the code's name.
    return at.under(kind).formula("abutment.K_nominal", k_bent=adjacent_stiffness(at, stiffen))


def line_of(at: Scope, skew: float = 0.0, stiffen: Stiffen = gross_rigidity) -> Line:
    along, across = gather(lambda direction: _restraint(at, direction, stiffen), DIRECTIONS)
    return Line(at.element.name, (along, across), skew)


def _abutment(at: Scope, stiffen: Stiffen) -> Line:
    sources = {
        "spring": "abutment.vertical.stiffness",
        "elastomeric": "seat.pad_vertical",
        "wilson_poulos": "abutment.K_wilson_poulos",
    }
    kind = at.get("abutment.vertical.kind")
    line = line_of(at, at.number("abutment.skew"), stiffen)
    return line if kind == "fixed" else replace(line, vertical=at.number(sources[kind]))


def seats_on(at: Scope) -> list[Scope]:
    return [seat for seat in at.each("seat") if at.element.owners["bent"] in seat.element.members]


def _footing(at: Scope) -> tuple[float, ...]:
    if at.optional("bent.foundation.springs") is None and at.get("bent.shaft") == "none":
        at.note("assumption", tr("Foundations with no springs given are rigid."))
    names = ("longitudinal", "transverse", "vertical", "rocking_transverse", "rocking_longitudinal")
    # A pinned base puts no moment on its footing, so nothing would load a rocking spring.
    loaded = names if at.get("bent.base") == "fixed" else names[:3]
    return *(at.optional(f"bent.foundation.springs.{name}", HELD) if name in loaded else HELD for name in names), HELD


def _stub(at: Scope, stiffen: Stiffen) -> Stub | None:
    if (kind := at.get("bent.shaft")) == "none":
        return None
    above = at.number("bent.foundation.shaft.moment_depth") if kind == "I" else 0.0
    return Stub(at.number("bent.foundation.shaft.depth_to_fixity") - above, stiffen(at, kind == "II"))


@stage("bent")
def columns_of(at: Scope, stiffen: Stiffen) -> Columns:
    return Columns(
        heights=column_heights(at),
        spacing=at.number("bent.spacing") if at.get("bent.columns") > 1 else 0.0,
        rigidity=stiffen(at, False),
        weight=at.number("section.gross_area") * at.number("concrete.density") * GRAVITY,
        base_fixed=at.get("bent.base") == "fixed",
        top_fixed=at.get("bent.top") == "fixed",
        footing=_footing(at),
        stub=_stub(at, stiffen),
    )


@stage("bent")
def pier_of(at: Scope, stiffen: Stiffen) -> Pier:
    columns: Columns | Sprung
    if at.get("bent.concrete"):
        columns = columns_of(at, stiffen)
    else:
        along, across = at.need(*(f"bent.pier.stiffness_{direction}" for direction in DIRECTIONS))
        columns = Sprung((along, across), at.number("bent.pier.weight"))
    lines = tuple(gather(line_of, seats_on(at)))
    if lines and at.get("bent.concrete") and at.optional("bent.cap") is None:
        at.note(
            "assumption", tr("{name} has no cap given: its bearings stand at the column tops.", name=at.element.name)
        )
    return Pier(at.element.name, columns, at.number("bent.skew"), lines, drop(at), at.optional("bent.cap.weight", 0.0))


def _spans(at: Scope) -> tuple[Span, ...]:
    lengths, e, *listed = at.need("deck.spans", "deck.modulus", *(f"deck.{key}" for key in PER_SPAN))
    return tuple(
        Span(length, width, Rigidity(e * area, shear_modulus(at, e) * torsion, e * vertical, e * lateral), weight)
        for length, width, weight, area, vertical, lateral, torsion in zip(
            lengths, *(each(values, len(lengths)) for values in listed), strict=True
        )
    )


def _hinge(at: Scope) -> SpanHinge:
    key = at.element.keys["seat"]
    skew = [at.key((*key, name)) for name in ("span", "distance", "skew")][-1]
    return SpanHinge(line_of(at, skew), at.element.station)


def layout_of(at: Scope, stiffen: Stiffen) -> Layout:
    """The whole bridge, with columns as stiff as `stiffen` makes them."""
    at = at.up("bridge")
    if (form := at.get("deck.form")) not in ("girder", "slab"):
        raise AnalysisError(f"the spine model cannot represent a bridge of the form '{form}'")
    bents, hinges = at.each("bent"), [seat for seat in at.each("seat") if seat.element.keys["seat"][0] == "hinges"]
    parts: list[Callable[[], Any]] = [
        lambda: _spans(at),
        lambda: at.number("deck.centroid_height") if bents else 0.0,
        lambda: gather(lambda end: _abutment(end, stiffen), at.each("abutment")),
        lambda: gather(lambda bent: pier_of(bent, stiffen), bents),
        lambda: gather(_hinge, hinges),
    ]
    spans, rise, ends, piers, joints = gather(lambda part: part(), parts)
    if at.number("bridge.frame_count") == 1:
        at.note("assumption", tr("The deck is continuous between the abutments."))
    curvature = 1 / at.number("deck.radius") if at.number("bridge.arc_angle") else 0.0
    mesh = map(int, at.need("modelling.span_elements", "modelling.column_elements"))
    return Layout(spans, rise, (ends[0], ends[1]), tuple(piers), tuple(joints), curvature, *mesh)
