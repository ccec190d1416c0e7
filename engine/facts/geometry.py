"""Facts that are read off the drawings."""

from statistics import fmean

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.shapes import Cage, Outline
from pierwise.engine.inputs.measures import bar_area
from pierwise.engine.scope import Scope
from pierwise.engine.vocabulary import Found, fact, provides
from pierwise.rules.rulebook import SHARED

GEOMETRY = ("From the geometry", "از هندسهٔ پل")


def outline(at: Scope) -> Outline:
    if at.get("section.shape") == "circle":
        return Outline((at.number("section.diameter"),) * 2, circle=True)
    return Outline((at.number("section.depth"), at.number("section.width")), circle=False)


def bar_counts(at: Scope) -> tuple[int, int]:
    keys = ("count", "count") if at.get("section.shape") == "circle" else ("per_depth", "per_width")
    return int(at.get(f"section.bars.{keys[0]}")), int(at.get(f"section.bars.{keys[1]}"))


def cage(at: Scope) -> Cage:
    if at.get("section.shape") != "circle":
        raise AnalysisError("moment-curvature covers only circular sections")
    keys = ("diameter", "cover", "bars.count", "bars.size", "hoops.size", "hoops.spacing", "hoops.kind")
    diameter, cover, count, bar, hoop, pitch, kind = at.need(*(f"section.{key}" for key in keys))
    return Cage(diameter, cover, int(count), bar, bar_area(bar), hoop, bar_area(hoop), pitch, kind == "spiral")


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
    return {"tallest_pier": max((bent.number("bent.height") + drop(bent) for bent in at.each("bent")), default=0.0)}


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
    SHARED, "section", *GEOMETRY,
    gross_area=fact("m^2", "Gross area of the section", "سطح مقطع کل"),
    least_dimension=fact("m", "Least dimension of the section", "کوچک‌ترین بُعد مقطع"),
    greatest_dimension=fact("m", "Greatest dimension of the section", "بزرگ‌ترین بُعد مقطع"),
)  # fmt: skip
def _outline(at: Scope) -> Found:
    shape = outline(at)
    return {"gross_area": shape.area, "least_dimension": min(shape.size), "greatest_dimension": max(shape.size)}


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
    elif at.get("section.shape") == "wall":
        system = "wall"
    else:
        system = "frame" if at.get("bent.columns") > 1 and at.get("bent.top") == "fixed" else "single"
    return {"concrete": not given, "system": system, "monolithic": not at.get("bent.bearings")}


@provides(
    SHARED, "bent", *GEOMETRY,
    column_length=fact("m", "Size of a column along the bridge", "بُعد ستون در طول پل"),
    column_width=fact("m", "Size of a column across the bridge", "بُعد ستون در عرض پل"),
)  # fmt: skip
def _column_size(at: Scope) -> Found:
    return dict(zip(("column_length", "column_width"), outline(at).size, strict=True))


@provides(SHARED, "section", *GEOMETRY, steel_area=fact("m^2", "Area of longitudinal steel", "سطح مقطع آرماتور طولی"))
def _steel(at: Scope) -> Found:
    counts = bar_counts(at)
    bars = counts[0] if outline(at).circle else 2 * sum(counts) - 4
    return {"steel_area": bars * bar_area(at.number("section.bars.size"))}


@provides(SHARED, "section", *GEOMETRY, hoop_area=fact("m^2", "Area of one hoop bar", "سطح مقطع یک میلگرد عرضی"))
def _hoop(at: Scope) -> Found:
    return {"hoop_area": bar_area(at.number("section.hoops.size"))}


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
    movable=fact(bool, "A deck end that can move along the bridge", "انتهای عرشه می‌تواند در طول پل حرکت کند"),
    distance_to_next_joint=fact("m", "Distance to the next joint or deck end", "فاصله تا درز بعدی یا انتهای عرشه"),
)  # fmt: skip
def _seat(at: Scope) -> Found:
    reaches = [frame.element.reach for frame in frames_at(at)]
    at.get("deck.spans")
    ends = at.element.station in reaches[0]
    return {
        "place": str(at.element.keys["seat"][0]).removesuffix("s"),
        "deck_end": ends,
        "movable": ends and at.get("seat.longitudinal.kind") != "fixed",
        # Either side of an in-span hinge can pull away from it, so the longer one counts.
        "distance_to_next_joint": max(end - start for start, end in reaches),
    }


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
    return {"pier_height": fmean(bent.number("bent.height") for bent in bents) if bents else 0.0}
