"""The deck of a CSiBridge model: as it is drawn, where its shape is one that can be drafted; and its properties."""

from collections.abc import Sequence
from typing import Any

from pierwise.engine.readers.programs.b2k import MISSING, Record
from pierwise.engine.readers.programs.b2k_model import FRAME, MATERIAL, OBJECT, Model, alike, one_or_each
from pierwise.engine.readers.programs.draft import Gap

_LOADS = r"BRIDGE SECTION LOAD DEFINITIONS \d+ - "
_SIZES = ("TotalWidth", "TotalDepth", "TopSlabThk", "BotSlabThk", "ExtGirdThk", "LOLength", "ROLength")
# The drafted box has one thickness of web and no fillets, so its area is held against the model's.
_AREA_TOLERANCE = 0.03
# N/m³. A model gives the surfacing's weight, and a bridge file its thickness.
_SURFACING = 22000.0


def _box(model: Model, shape: Record, beam: Record) -> dict[str, Any] | None:
    sizes = [shape.number(name) for name in _SIZES]
    inner = shape.number("NumIntGird")
    area = beam.number("Area")
    if None in sizes or inner is None or not area or shape["ExtGirdType"] not in ("Vertical", "Sloped"):
        return None
    width, depth, top, bottom, outer_web, left, right = (size or 0.0 for size in sizes)
    web = (2 * outer_web + inner * (shape.number("IntGirdThk") or 0)) / (inner + 2)
    clips = sum(shape.number(name) or 0 for name in ("ExtGRadClip", "ExtGClip2"))
    slopes = clips if shape["ExtGirdType"] == "Sloped" else 0.0
    soffit = width - left - right - slopes
    drawn = width * top + soffit * bottom + (inner + 2) * web * (depth - top - bottom)
    if abs(left - right) > 0.01 * width or abs(drawn / area - 1) > _AREA_TOLERANCE:
        return None
    material = model.tables.row(f"{MATERIAL}CONCRETE DATA", Material=shape["Material"])
    return {
        "shape": "box",
        "strength": model.quantity(material, "Fc", "stress"),
        "count": int(inner) + 1,
        "slab": model.shown(top, "detail"),
        "bottom_slab": model.shown(bottom, "detail"),
        "web": model.shown(web, "detail"),
        "overhang": model.shown(left, "length"),
        "soffit_width": model.shown(soffit, "length") if slopes else None,
    }


def _total(loads: Sequence[Record], name: str) -> float:
    """Zero, which the draft shows as a gap, if any of them lacks its value."""
    values = [row.number(name) for row in loads]
    return 0.0 if None in values else sum(filter(None, values))


def _has_diaphragms(row: Record) -> bool:
    names = (name for name in row.fields if name.startswith("Diaph") and name != "DiaphLoc")
    return any(row[name] not in ("", "None") for name in names)


def _carried(model: Model, shape: Record) -> dict[str, Any]:
    """What the section's own loads put on it."""
    barriers = model.tables.rows(f"{_LOADS}BARRIER", Section=shape["Section"])
    surfaces = model.tables.rows(f"{_LOADS}WEARING SURFACE", Section=shape["Section"])
    weight = _total(barriers, "WperL")
    pressure = _total(surfaces, "WperA")
    thickness = pressure * model.force / model.length**3 / _SURFACING
    if pressure:
        model.cautions.append("The surfacing's thickness is the one that gives the model's load at 22 kN/m^3.")
    if any(map(_has_diaphragms, model.tables.rows(f"{OBJECT}.*"))):
        model.cautions.append("The model has diaphragms, which are not drafted: give them under deck.diaphragms.")
    return {
        "barriers": {
            "weight": model.shown(weight, "line load")
            if weight
            else Gap("the model gives no weight of barriers, or not of them all")
        },
        "surfacing": {
            "thickness": model.shown(thickness, "detail") if pressure else Gap("the model gives no load of surfacing")
        },
    }


def _as_drawn(model: Model, shapes: Sequence[Record], beams: Sequence[Record], is_box: bool) -> dict[str, Any]:
    is_uniform = len({shape.line for shape in shapes}) == 1
    if is_box and is_uniform and (section := _box(model, shapes[0], beams[0])):
        return {"section": section, **_carried(model, shapes[0]), "weight": None}
    model.cautions.append(
        "The deck's cross-section is not drafted, only its properties. Give it under deck.section if you can."
    )
    return {}


def _material(model: Model, beams: Sequence[Record]) -> str | Gap | None:
    kinds = {model.tables.row(f"{MATERIAL}GENERAL", Material=beam["Material"])["Type"] for beam in beams}
    if kinds != {"Concrete"} or model.tables.rows(r"BRIDGE SECTION DEFINITIONS \d+ - .*STEEL.*"):
        return Gap("reinforced_concrete, prestressed_concrete, steel or composite")
    if model.bridge.number("NumTendons"):
        return "prestressed_concrete"
    model.cautions.append("The model has no tendons. If the deck is prestressed, say so under deck.material.")
    return None


def _beam(model: Model, span: Record, assigned: Record) -> Record:
    """The frame section that the program made of a span's deck, if that does not vary."""
    flags = model.tables.rows("FRAME SECTION PROPERTIES - BRIDGE OBJECT FLAGS", BOSpan=span["SpanName"])
    if assigned["Variation"] != "No":
        return MISSING
    names = (flag["SectionName"] for flag in flags)
    beams = (model.tables.row(f"{FRAME}GENERAL", SectionName=name, Shape="Bridge Section") for name in names)
    return next((beam for beam in beams if beam.line), MISSING)


def _girders_alone(model: Model, beams: Sequence[Record], materials: Sequence[Record]) -> str:
    """A remark on their weight, if the model gives that of every span."""
    weights = [
        (beam.number("Area") or 0) * (material.number("UnitWeight") or 0)
        for beam, material in zip(beams, materials, strict=True)
    ]
    if not all(weights):
        return ""
    return f"; the girders alone weigh {one_or_each([model.shown(weight, 'line load') for weight in weights])}"


def deck_of(model: Model) -> dict[str, Any]:
    assigned = [model.tables.row(f"{OBJECT}SPANS 1 - GENERAL", SpanName=span["SpanName"]) for span in model.spans]
    shapes = [model.tables.row(r"BRIDGE SECTION DEFINITIONS \d+ - .*", Section=row["BridgeSect"]) for row in assigned]
    beams = [_beam(model, span, row) for span, row in zip(model.spans, assigned, strict=True)]
    if any(beam.number(name) != 1 for beam in beams for name in beam.fields if name.endswith("Mod")):
        model.cautions.append("The deck has property modifiers in the model. Its properties here are without them.")
    materials = [model.tables.row(f"{MATERIAL}BASIC.*", Material=beam["Material"]) for beam in beams]
    alone = _girders_alone(model, beams, materials)
    layout = model.tables.rows(r"BRIDGE LAYOUT LINE 2 - .*", LayoutLine=model.bridge["LayoutLine"])
    straight = layout and all(row["SegType"].startswith(("Initial", "Straight at Previous")) for row in layout)
    boxes = model.tables.rows(r"BRIDGE SECTION DEFINITIONS \d+ - CONCRETE BOX GIRDER")

    def of_beams(name: str, kind: str) -> Any:
        return one_or_each([model.quantity(beam, name, kind) for beam in beams])

    typed = {
        "spans": model.span_lengths(),
        "radius": None if straight else Gap("the layout line is not straight: one radius, positive to the left"),
        "material": _material(model, beams),
        "girders": "box" if all(shape in boxes for shape in shapes) else None,
        "width": one_or_each([model.quantity(shape, "TotalWidth", "length") for shape in shapes]),
        "depth": alike([model.quantity(shape, "TotalDepth", "length") for shape in shapes], "depth"),
        "weight": Gap(f"all dead load per length, with barriers, surfacing and caps{alone}"),
        "modulus": alike([model.quantity(material, "E1", "stress") for material in materials], "modulus"),
        "area": of_beams("Area", "area"),
        "inertia_vertical": of_beams("I33", "inertia"),
        "inertia_lateral": of_beams("I22", "inertia"),
        "torsion_constant": of_beams("TorsConst", "inertia"),
    }
    return typed | _as_drawn(model, shapes, beams, typed["girders"] == "box")
