"""Facts that are read off the drawings."""

from itertools import pairwise
from statistics import fmean

from pierwise.engine.bridge.measures import each
from pierwise.engine.bridge.sections import ROUNDED
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.ledger.vocabulary import Found, fact, provides
from pierwise.rules.evaluator import equal
from pierwise.rules.rulebook import SHARED

GEOMETRY = ("From the geometry", "از هندسهٔ پل")


@provides(
    SHARED, "bridge", *GEOMETRY,
    span_count=fact("", "Number of spans", "تعداد دهانه‌ها"),
    longest_span=fact("m", "Longest span", "بزرگ‌ترین دهانه"),
    length=fact("m", "Length of the deck", "طول عرشه"),
    frame_count=fact("", "Number of lengths of deck between joints", "تعداد قطعه‌های عرشه میان درزها"),
)  # fmt: skip
def _spans(at: Scope) -> Found:
    spans = at.get("deck.spans")
    frames = len(at.each("frame")) // 2
    return {"span_count": len(spans), "longest_span": max(spans), "length": sum(spans), "frame_count": frames}


@provides(
    SHARED, "bridge", *GEOMETRY,
    arc_angle=fact("rad", "Angle that the deck turns through in plan", "زاویهٔ قوس عرشه در پلان"),
)  # fmt: skip
def _plan(at: Scope) -> Found:
    length, radius = at.number("bridge.length"), at.optional("deck.radius")
    if radius is None:
        at.note("assumption", "The deck is straight in plan.", "عرشه در پلان مستقیم است.")
    return {"arc_angle": length / abs(radius) if radius else 0.0}


@provides(SHARED, "bridge", *GEOMETRY, tallest_pier=fact("m", "Height of the tallest pier", "ارتفاع بلندترین پایه"))
def _tallest(at: Scope) -> Found:
    return {"tallest_pier": max((max(clear_heights(bent)) + drop(bent) for bent in at.each("bent")), default=0.0)}


def drop(at: Scope) -> float:
    """The depth of a cap that stands between the columns and the bearings."""
    return (
        at.number("bent.cap.depth")
        if at.get("bent.concrete") and at.get("bent.bearings") and at.optional("bent.cap")
        else 0.0
    )


@provides(SHARED, "direction", *GEOMETRY, along=fact(bool, "The direction is along the bridge", "امتداد، طولی است"))
def _direction(at: Scope) -> Found:
    return {"along": at.element.direction == "longitudinal"}


@provides(
    SHARED, "bent", *GEOMETRY,
    concrete=fact(bool, "The pier is of reinforced concrete", "پایه از بتن‌آرمه است"),
    system=fact(("wall", "single", "frame"), "How it resists load across the bridge", "سامانهٔ باربر عرضی پایه"),
    monolithic=fact(bool, "The deck is monolithic with the cap", "عرشه با سرستون یکپارچه است"),
)  # fmt: skip
def _bent(at: Scope) -> Found:
    given = at.optional("bent.pier") is not None
    if given:
        system = at.get("bent.pier.system")
    elif at.get("bent.shape") == "wall":
        system = "wall"
    else:
        system = "frame" if at.get("bent.columns") > 1 and at.get("bent.top") == "fixed" else "single"
    return {"concrete": not given, "system": system, "monolithic": not at.get("bent.bearings")}


@provides(
    SHARED, "bent", *GEOMETRY,
    shape=fact(("circle", "interlocking", "rectangle", "wall"), "What its members are, by their proportions",
        "نوع اعضای آن، بر پایهٔ نسبت ابعاد"),
)  # fmt: skip
def _shape(at: Scope) -> Found:
    if (typed := at.get("section.shape")) in ROUNDED:
        return {"shape": typed}
    is_wall = at.get("bent.columns") == 1 and at.get("section.wall_shaped")
    if is_wall != (typed == "wall"):
        name, (en, fa) = at.element.name, ("wall", "دیوار") if is_wall else ("column", "ستون")
        at.note(
            "warning",
            f"{name} has the proportions of a {en} and is checked as one, though its section is called a {typed}.",
            f"پایهٔ \u2068{name}\u2069 نسبت ابعاد {fa} را دارد و برخلاف نامی که به مقطعش داده شده، {fa} شمرده می‌شود.",
        )
    return {"shape": "wall" if is_wall else "rectangle"}


def clear_heights(at: Scope) -> tuple[float, ...]:
    return each(at.get("bent.height"), int(at.optional("bent.columns", 1)))


def column_heights(at: Scope) -> tuple[float, ...]:
    """From the top of each column down to its base; in a Type I shaft, to the hinge in the ground."""
    in_ground = at.number("bent.foundation.shaft.moment_depth") if at.get("bent.shaft") == "I" else 0.0
    return tuple(height + in_ground for height in clear_heights(at))


@provides(SHARED, "bent", *GEOMETRY, shaft=fact(("none", "I", "II"), "Type of its pile shafts", "نوع شمع‌ستون‌های آن"))
def _shaft(at: Scope) -> Found:
    at.get("bent.height")
    return {"shaft": at.optional("bent.foundation.shaft.type", "none")}


@provides(
    SHARED, "bent", *GEOMETRY,
    shortest=fact("m", "Height of the shortest column", "ارتفاع کوتاه‌ترین ستون"),
    tallest=fact("m", "Height of the tallest column", "ارتفاع بلندترین ستون"),
    level=fact(bool, "Its columns are of one height", "ستون‌های آن هم‌ارتفاع‌اند"),
    step=fact("", "Least ratio of the heights of adjacent columns", "کمترین نسبت ارتفاع دو ستون مجاور"),
)  # fmt: skip
def _heights(at: Scope) -> Found:
    heights = column_heights(at)
    return {
        "shortest": min(heights),
        "tallest": max(heights),
        "level": equal(min(heights), max(heights)),
        "step": min((min(pair) / max(pair) for pair in pairwise(heights)), default=1.0),
    }


@provides(
    SHARED, "bridge", *GEOMETRY, greatest_skew=fact("rad", "Greatest skew of a support", "بیشترین تورب تکیه‌گاه‌ها")
)
def _skew(at: Scope) -> Found:
    groups = ((group, len(at.key((group,)))) for group in ("abutments", "bents", "hinges"))
    return {"greatest_skew": max(abs(at.key((group, n, "skew"))) for group, count in groups for n in range(count))}


def frames_at(at: Scope) -> list[Scope]:
    """The lengths of deck that end at, or run over, a seat; one direction stands for both."""
    seat = at.element.owners["seat"]
    frames = [f for f in at.each("frame") if f.element.reach[0] <= seat.station <= f.element.reach[1]]
    frames = [frame for frame in frames if frame.element.direction == (at.element.direction or "longitudinal")]
    return [frames[seat.index]] if seat.members and len(frames) == 2 else frames


@provides(
    SHARED, "seat", *GEOMETRY,
    place=fact(("abutment", "bent", "hinge"), "Where the seat is", "محل نشیمن‌گاه"),
    deck_end=fact(bool, "The deck ends at this seat", "عرشه در این نشیمن‌گاه قطع می‌شود"),
    distance_to_next_joint=fact("m", "Distance to the next joint or deck end", "فاصله تا درز بعدی یا انتهای عرشه"),
)  # fmt: skip
def _seat(at: Scope) -> Found:
    reaches = [frame.element.reach for frame in frames_at(at)]
    at.get("deck.spans")
    return {
        "place": str(at.element.keys["seat"][0]).removesuffix("s"),
        "deck_end": at.element.station in reaches[0],
        # Either side of an in-span hinge can pull away from it, so the longer one counts.
        "distance_to_next_joint": max(end - start for start, end in reaches),
    }


def _has_a_joint(at: Scope) -> bool:
    """Whether the keys of an abutment show a deck that moves on it, whatever its type is said to be."""
    along = at.get("seat.longitudinal.kind")
    on_pads = along == "elastomeric" or (along == "spring" and at.optional("seat.pads") is not None)
    return on_pads or at.optional("seat.length") is not None or at.optional("abutment.backfill.gap", 0.0) > 0


@provides(
    SHARED, "abutment",
    "A diaphragm only if it has no seat, no gap, and no pads that shear along the bridge",
    "تنها اگر نشیمن‌گاه، درز و بالشتکِ برش‌پذیر در امتداد طولی نداشته باشد، دیافراگمی است",
    built_as=fact(("seat", "diaphragm"), "How the deck meets it", "چگونگی اتصال عرشه به آن"),
)  # fmt: skip
def _built_as(at: Scope) -> Found:
    if at.get("abutment.type") == "seat":
        return {"built_as": "seat"}
    if not _has_a_joint(at):
        return {"built_as": "diaphragm"}
    at.note(
        "warning",
        f"{at.element.name} is called a diaphragm, but has a seat, a gap or pads. It is checked as a seat abutment.",
        f"کولهٔ \u2068{at.element.name}\u2069 دیافراگمی نامیده شده، اما نشیمن‌گاه، درز یا بالشتک دارد؛ "
        "پس کولهٔ نشیمن‌دار شمرده می‌شود.",
    )
    return {"built_as": "seat"}


@provides(
    SHARED, "seat", *GEOMETRY,
    integral=fact(bool, "The deck is built into the abutment", "عرشه با کوله یکپارچه است"),
    movable=fact(bool, "A deck end that can move along the bridge", "انتهای عرشه می‌تواند در طول پل حرکت کند"),
)  # fmt: skip
def _movable(at: Scope) -> Found:
    at_abutment = at.get("seat.place") == "abutment"
    integral = at_abutment and at.each("abutment")[at.element.index].get("abutment.built_as") == "diaphragm"
    movable = at.get("seat.deck_end") and not integral and at.get("seat.longitudinal.kind") != "fixed"
    return {"integral": integral, "movable": movable}


@provides(
    "bhrc170", "seat",
    "Mean height of the columns up to the next joint (abutment), of the pier itself, or of the two beside a hinge",
    "در کوله، میانگین ارتفاع ستون‌ها تا درز بعدی؛ در پایه، ارتفاع همان؛ در درز داخل دهانه، میانگین دو پایهٔ مجاور",
    pier_height=fact("m", "Column height for the seat length", "ارتفاع ستون برای طول نشیمن‌گاه"),
)  # fmt: skip
def _pier_height(at: Scope) -> Found:
    place, station = at.get("seat.place"), at.element.station
    if place == "hinge":
        before = [bent for bent in at.each("bent") if bent.element.station < station]
        bents = [*before[-1:], *at.each("bent")[len(before) :][:1]]
    else:
        bents = at.members() if place == "bent" else frames_at(at)[0].members()
    return {"pier_height": fmean(fmean(clear_heights(bent)) for bent in bents) if bents else 0.0}
