"""Facts that are read off the drawings."""

from itertools import pairwise

from pierwise.engine.bridge.measures import each
from pierwise.engine.bridge.sections import ROUNDED
from pierwise.engine.bridge.supports import ISOLATORS
from pierwise.engine.facts.declared import FACTS
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import equal

GEOMETRY = tr("From the geometry")


@FACTS.provides("bridge", GEOMETRY, "span_count", "longest_span", "length", "frame_count")
def _spans(at: Scope) -> Found:
    spans = at.get("deck.spans")
    frames = len(at.each("frame")) // 2
    return {"span_count": len(spans), "longest_span": max(spans), "length": sum(spans), "frame_count": frames}


@FACTS.provides("bridge", GEOMETRY, "arc_angle")
def _plan(at: Scope) -> Found:
    length, radius = at.number("bridge.length"), at.optional("deck.radius")
    if radius is None:
        at.note("assumption", tr("The deck is straight in plan."))
    return {"arc_angle": length / abs(radius) if radius else 0.0}


@FACTS.provides("bridge", GEOMETRY, "tallest_pier")
def _tallest(at: Scope) -> Found:
    return {"tallest_pier": max((max(clear_heights(bent)) + drop(bent) for bent in at.each("bent")), default=0.0)}


def drop(at: Scope) -> float:
    """The depth of a cap that stands between the columns and the bearings."""
    return (
        at.number("bent.cap.depth")
        if at.get("bent.concrete") and at.get("bent.bearings") and at.optional("bent.cap")
        else 0.0
    )


@FACTS.provides("direction", GEOMETRY, "along")
def _direction(at: Scope) -> Found:
    return {"along": at.element.direction == "longitudinal"}


@FACTS.provides("bent", GEOMETRY, "concrete", "system", "monolithic")
def _bent(at: Scope) -> Found:
    given = at.optional("bent.pier") is not None
    if given:
        system = at.get("bent.pier.system")
    elif at.get("bent.shape") == "wall":
        system = "wall"
    else:
        system = "frame" if at.get("bent.columns") > 1 and at.get("bent.top") == "fixed" else "single"
    return {"concrete": not given, "system": system, "monolithic": not at.get("bent.bearings")}


@FACTS.provides("bent", GEOMETRY, "shape")
def _shape(at: Scope) -> Found:
    if (typed := at.get("section.shape")) in ROUNDED:
        return {"shape": "circle" if typed == "octagon" else typed}
    is_wall = at.get("bent.columns") == 1 and at.get("section.wall_shaped")
    if is_wall and typed != "wall":
        at.note(
            "warning",
            tr(
                "{name} has the proportions of a wall and is checked as one, though its section is called a rectangle.",
                name=at.element.name,
            ),
        )
    elif typed == "wall" and not is_wall:
        at.note(
            "warning",
            tr(
                "{name} has the proportions of a column and is checked as one, though its section is called a wall.",
                name=at.element.name,
            ),
        )
    return {"shape": "wall" if is_wall else "rectangle"}


def clear_heights(at: Scope) -> tuple[float, ...]:
    return each(at.get("bent.height"), int(at.optional("bent.columns", 1)))


def column_heights(at: Scope) -> tuple[float, ...]:
    """From the top of each column down to its base; in a Type I shaft, to the hinge in the ground."""
    in_ground = at.number("bent.foundation.shaft.moment_depth") if at.get("bent.shaft") == "I" else 0.0
    return tuple(height + in_ground for height in clear_heights(at))


def column_offsets(at: Scope) -> tuple[float, ...]:
    """Of each column from the middle of the bent."""
    at.need("bent.columns", *["bent.spacing"] * (at.get("bent.columns") > 1))
    offsets: tuple[float, ...] = at.key(at.element.owners["bent"].keys["bent"]).offsets
    return offsets


@FACTS.provides("bent", GEOMETRY, "least_spacing", "greatest_spacing")
def _bays(at: Scope) -> Found:
    bays = each(at.get("bent.spacing"), 1)
    return {"least_spacing": min(bays), "greatest_spacing": max(bays)}


@FACTS.provides("bent", GEOMETRY, "extent")
def _extent(at: Scope) -> Found:
    return {"extent": 2 * column_offsets(at)[-1]}


def skew_of(at: Scope) -> float:
    """Of a line of bearings."""
    seat = at.element.owners["seat"]
    return float(at.key((*(seat.members[0].keys["bent"] if seat.members else seat.keys["seat"]), "skew")))


@FACTS.provides("bent", GEOMETRY, "shaft")
def _shaft(at: Scope) -> Found:
    at.get("bent.height")
    return {"shaft": at.optional("bent.foundation.shaft.type", "none")}


@FACTS.provides("bent", GEOMETRY, "shortest", "tallest", "level", "step")
def _heights(at: Scope) -> Found:
    heights = column_heights(at)
    return {
        "shortest": min(heights),
        "tallest": max(heights),
        "level": equal(min(heights), max(heights)),
        "step": min((min(pair) / max(pair) for pair in pairwise(heights)), default=1.0),
    }


@FACTS.provides("bridge", GEOMETRY, "greatest_skew")
def _skew(at: Scope) -> Found:
    groups = ((group, len(at.key((group,)))) for group in ("abutments", "bents", "hinges"))
    return {"greatest_skew": max(abs(at.key((group, n, "skew"))) for group, count in groups for n in range(count))}


def frames_at(at: Scope) -> list[Scope]:
    """The lengths of deck that end at, or run over, a seat; one direction stands for both."""
    seat = at.element.owners["seat"]
    frames = [f for f in at.each("frame") if f.element.reach[0] <= seat.station <= f.element.reach[1]]
    frames = [frame for frame in frames if frame.element.direction == (at.element.direction or "longitudinal")]
    return [frames[seat.index]] if seat.members and len(frames) == 2 else frames


@FACTS.provides("seat", GEOMETRY, "place", "deck_end", "distance_to_next_joint")
def _seat(at: Scope) -> Found:
    reaches = [frame.element.reach for frame in frames_at(at)]
    at.get("deck.spans")
    return {
        "place": str(at.element.keys["seat"][0]).removesuffix("s"),
        "deck_end": at.element.station in reaches[0],
        # Either side of an in-span hinge can pull away from it, so the longer one counts.
        "distance_to_next_joint": max(end - start for start, end in reaches),
    }


@FACTS.stands_in(
    "abutment", tr("A diaphragm is cast against its backfill"), ("abutment.backfill",), {"backfill.gap": "default"}
)
def _gap(at: Scope) -> Found:
    return {"backfill.gap": 0.0} if at.get("abutment.type") == "diaphragm" else {}


def _has_a_joint(at: Scope) -> bool:
    """Whether the keys of an abutment show a deck that moves on it, whatever its type is said to be."""
    along = at.get("seat.longitudinal.kind")
    on_pads = along in ("elastomeric", *ISOLATORS) or (along == "spring" and at.optional("seat.pads") is not None)
    return on_pads or at.optional("seat.length") is not None or at.optional("abutment.backfill.gap", 0.0) > 0


@FACTS.provides(
    "abutment", tr("A diaphragm only if it has no seat, no gap, and no pads that shear along the bridge"), "built_as"
)
def _built_as(at: Scope) -> Found:
    if at.get("abutment.type") == "seat":
        return {"built_as": "seat"}
    if not _has_a_joint(at):
        return {"built_as": "diaphragm"}
    at.note(
        "warning",
        tr(
            "{name} is called a diaphragm, but has a seat, a gap or pads. It is checked as a seat abutment.",
            name=at.element.name,
        ),
    )
    return {"built_as": "seat"}


@FACTS.provides("seat", GEOMETRY, "integral", "movable")
def _movable(at: Scope) -> Found:
    at_abutment = at.get("seat.place") == "abutment"
    integral = at_abutment and at.each("abutment")[at.element.index].get("abutment.built_as") == "diaphragm"
    movable = at.get("seat.deck_end") and not integral and at.get("seat.longitudinal.kind") != "fixed"
    return {"integral": integral, "movable": movable}
