"""Facts that are read off the drawings."""

from statistics import fmean

from pierwise.engine.analysis.shapes import Cage, Outline, RoundCage, TiedCage
from pierwise.engine.inputs.measures import bar_area, each
from pierwise.engine.scope import Scope
from pierwise.engine.vocabulary import Found, fact, provides
from pierwise.rules.rulebook import SHARED

GEOMETRY = ("From the geometry", "از هندسهٔ پل")


def heights(at: Scope) -> tuple[float, ...]:
    return each(at.get("bent.height"), int(at.get("bent.columns")))


def outline(at: Scope) -> Outline:
    if at.get("section.shape") in ("rectangle", "wall"):
        return Outline((at.number("section.depth"), at.number("section.width")), rounded=False)
    diameter = at.number("section.diameter")
    return Outline((diameter, at.optional("section.width", diameter)), rounded=True)


def cage(at: Scope, spacing: str = "section.hoops.spacing") -> Cage:
    shape = outline(at)
    cover, bar, bundle, hoop, pitch = at.need(
        "section.cover", "section.bars.size", "section.bars.bundle", "section.hoops.size", spacing
    )
    common = (shape, float(cover), float(bar), bar_area(bar), int(bundle), float(hoop), bar_area(hoop), float(pitch))
    if shape.rounded:
        return RoundCage(*common, int(at.get("section.bars.count")), at.get("section.hoops.kind") == "spiral")
    faces = int(at.get("section.bars.per_depth")), int(at.get("section.bars.per_width"))
    legs = int(at.get("section.hoops.legs_longitudinal")), int(at.get("section.hoops.legs_transverse"))
    return TiedCage(*common, faces, legs)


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
    largest_skew=fact("rad", "Largest skew of a support", "بیشترین زاویهٔ تورب تکیه‌گاه‌ها"),
)  # fmt: skip
def _plan(at: Scope) -> Found:
    radius = at.optional("deck.radius")
    if radius is None:
        at.note("assumption", "The deck is straight in plan.", "عرشه در پلان مستقیم است.")
    skews = [scope.number(f"{kind}.skew") for kind in ("abutment", "bent") for scope in at.each(kind)]
    return {
        "arc_angle": at.number("bridge.length") / abs(radius) if radius else 0.0,
        "largest_skew": max(map(abs, skews)),
    }


@provides(SHARED, "bridge", *GEOMETRY, tallest_pier=fact("m", "Height of the tallest pier", "ارتفاع بلندترین پایه"))
def _tallest(at: Scope) -> Found:
    return {"tallest_pier": max((bent.number("bent.tallest") + drop(bent) for bent in at.each("bent")), default=0.0)}


def drop(at: Scope) -> float:
    """The depth of a cap that stands between the columns and the bearings."""
    return at.number("bent.cap.depth") if at.get("bent.bearings") and at.optional("bent.cap") else 0.0


@provides(
    SHARED, "bent", *GEOMETRY,
    tallest=fact("m", "Clear height of the tallest column", "ارتفاع آزاد بلندترین ستون"),
    shortest=fact("m", "Clear height of the shortest column", "ارتفاع آزاد کوتاه‌ترین ستون"),
    monolithic=fact(bool, "The deck is monolithic with the cap", "عرشه با سرستون یکپارچه است"),
)  # fmt: skip
def _bent(at: Scope) -> Found:
    return {"tallest": max(heights(at)), "shortest": min(heights(at)), "monolithic": not at.get("bent.bearings")}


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


@provides(SHARED, "section", *GEOMETRY, steel_area=fact("m^2", "Area of longitudinal steel", "سطح مقطع آرماتور طولی"))
def _steel(at: Scope) -> Found:
    shape, one = at.get("section.shape"), bar_area(at.number("section.bars.size"))
    if shape in ("circle", "interlocking"):
        return {"steel_area": one * at.number("section.bars.count") * (1 if shape == "circle" else 2)}
    wide, deep, bundle = at.need("section.bars.per_width", "section.bars.per_depth", "section.bars.bundle")
    return {"steel_area": one * (2 * wide + 2 * deep - 4 * bundle)}


@provides(SHARED, "section", *GEOMETRY, hoop_area=fact("m^2", "Area of one hoop bar", "سطح مقطع یک میلگرد عرضی"))
def _hoop(at: Scope) -> Found:
    return {"hoop_area": bar_area(at.number("section.hoops.size"))}


@provides(
    SHARED, "sway", *GEOMETRY,
    depth=fact("m", "Depth of the section in this direction", "بُعد مقطع در این امتداد"),
    breadth=fact("m", "Width of the section, square to this direction", "بُعد مقطع، عمود بر این امتداد"),
)  # fmt: skip
def _sway(at: Scope) -> Found:
    size = outline(at).size
    return {"depth": size[at.element.axis], "breadth": size[1 - at.element.axis]}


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
    "Mean height of the columns up to the next joint, for an abutment; of the pier itself; or of the two beside a hinge",
    "برای کوله، میانگین ارتفاع ستون‌ها تا درز بعدی؛ برای پایه، ارتفاع همان پایه؛ برای درز داخل دهانه، میانگین دو پایهٔ مجاور",
    pier_height=fact("m", "Column height for the seat length", "ارتفاع ستون برای طول نشیمن‌گاه"),
)  # fmt: skip
def _pier_height(at: Scope) -> Found:
    place, station = at.get("seat.place"), at.element.station
    if place == "hinge":
        before = [bent for bent in at.each("bent") if bent.element.station < station]
        bents = [*before[-1:], *at.each("bent")[len(before) :][:1]]
    else:
        bents = at.members() if place == "bent" else frames_at(at)[0].members()
    return {"pier_height": fmean(fmean(heights(bent)) for bent in bents) if bents else 0.0}
