"""From a CSiBridge text model to a draft bridge file. Whatever the model does not state is left as a gap."""

import re
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

from pierwise.engine.bridge.code_keys import CODES
from pierwise.engine.readers.b2k import MAX_BYTES, MISSING, Record, Tables
from pierwise.engine.readers.draft import Draft, Gap, draft_of
from pierwise.engine.readers.text import decode, read_bytes
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.quantities import unit_size
from pierwise.rules.units import FORCE, LENGTH, UnitError, unit

_OBJECT = r"BRIDGE OBJECT DEFINITIONS \d+ - "
_FRAME = r"FRAME SECTION PROPERTIES \d+ - "
_MATERIAL = r"MATERIAL PROPERTIES \w+ - "
# Powers of force and length; and the units of the draft, for a model in US units and for any other.
_SHOWN = {
    "length": (0, 1, "ft", "m"), "detail": (0, 1, "in", "mm"), "area": (0, 2, "ft^2", "m^2"),
    "inertia": (0, 4, "ft^4", "m^4"), "stress": (1, -2, "ksi", "MPa"), "weight": (1, -3, "pcf", "kN/m^3"),
    "line load": (1, -1, "kip/ft", "kN/m"),
}  # fmt: skip


def _one(values: Sequence[Any]) -> Any:
    """One value if all are alike; otherwise the list, or its first gap."""
    gap = next((value for value in values if isinstance(value, Gap)), None)
    return gap or (values[0] if len(set(values)) == 1 else list(values))


def _alike(values: Sequence[Any], what: str) -> Any:
    found = _one(values)
    return (
        Gap(f"the model has no single {what}: {', '.join(map(str, found)) or 'none'}")
        if isinstance(found, list)
        else found
    )


class _Importer:
    def __init__(self, tables: Tables, file: str) -> None:
        self.tables, self.cautions = tables, list[str]()
        control, objects = tables.row("PROGRAM CONTROL"), tables.rows(f"{_OBJECT}GENERAL")
        try:
            force, length, *_ = (part.strip() for part in control["CurrUnits"].split(","))
            self.force, self.length = unit_size(force, FORCE), unit_size(length, LENGTH)
        except (UnitError, ValueError):
            cause = f"the model's units '{control['CurrUnits']}' are not known"
            raise InputError(Problem(cause, "export it with its PROGRAM CONTROL table", file, control.line)) from None
        if len(objects) != 1:
            cause = f"the model has {len(objects)} bridge objects"
            raise InputError(Problem(cause, "export a model with exactly one", file))
        self.us, self.bridge = length.lower() in ("ft", "in"), objects[0]
        self.spans = [row for row in tables.rows(f"{_OBJECT}REFERENCE LINE") if row.number("Length")]
        self.sections: dict[str, Record] = {}
        if not 0 < len(self.spans) <= 100:
            raise InputError(Problem(f"the model has {len(self.spans)} spans", "export it with all its tables", file))

    def shown(self, value: float, kind: str) -> str:
        force, length, *units = _SHOWN[kind]
        name = units[not self.us]
        return f"{value * self.force**force * self.length**length / unit(name)[0]:.6g} {name}"

    def quantity(self, row: Record, name: str, kind: str) -> str | Gap:
        value = row.number(name)
        return Gap(f"the model gives no {name}") if value is None else self.shown(value, kind)

    def skew(self, row: Record) -> str | Gap | None:
        """The model measures it clockwise."""
        if found := re.fullmatch(r"Default-(-?[0-9]+(?:[.,][0-9]+)?)", row["BearingDir"]):
            return f"{-float(found[1].replace(',', '.')):g} deg"
        return None if row["BearingDir"] == "Default" else Gap(f"the support's bearing is '{row['BearingDir']}'")

    def line(self, row: Record, bearing: str, rigid_support: bool = True) -> dict[str, Any]:
        found = self.tables.row("BRIDGE BEARING DEFINITIONS", Bearing=row[bearing])
        turned = any(row.number(name) for name in row.fields if name.startswith("BearAngle"))
        line: dict[str, Any] = {}
        for direction, name in (("longitudinal", "U3Type"), ("transverse", "U2Type")):
            known = not turned and (found[name] == "Free" or (found[name] == "Fixed" and rigid_support))
            line[direction] = (
                found[name].lower() if known else Gap("the bearing or its support has springs, or is turned")
            )
        return line

    def abutment(self, location: str, name: str) -> dict[str, Any]:
        row = self.tables.row(f"{_OBJECT}ABUTMENTS", Location=location)
        support = self.tables.row("BRIDGE ABUTMENT DEFINITIONS", Abutment=row["AbutProp"])
        line = self.line(row, "BearProp", self.end(support["FSProp"]) == "fixed")
        if "fixed" in line.values():
            self.cautions.append(
                f"{name} is fixed, as in the model. A real abutment gives way: consider a model of it."
            )
        return {"name": name, "skew": self.skew(row), **line}

    def end(self, support: str) -> str | Gap:
        spring = self.tables.row("BRIDGE FOUNDATION SPRING DEFINITIONS", FndSpring=support)
        if support in ("Fixed", "Pinned"):
            return support.lower()
        held = all(spring[f"{dof}Type"] == "Fixed" for dof in ("U1", "U2", "U3", "R1", "R2", "R3"))
        return "fixed" if held else Gap(f"the support is '{support}': give its springs under 'foundation'")

    def bent(self, row: Record, name: str) -> dict[str, Any]:
        general = self.tables.row(r"BRIDGE BENT DEFINITIONS 1 - .*", Bent=row["BentProp"])
        columns = self.tables.rows(r"BRIDGE BENT DEFINITIONS 2 - .*", Bent=row["BentProp"])[::-1]
        bent: dict[str, Any] = {"name": name, "skew": self.skew(row)}
        if not columns:
            return bent | dict.fromkeys(("height", "columns", "section", "base", "top"), Gap("no columns are defined"))
        height = _one([self.quantity(column, "Height", "length") for column in columns])
        if general["BeamSect"] != "None" and not isinstance(height, Gap):
            height = Gap(f"the clear height: the model's {height} runs into the cap '{general['BeamSect']}'")
        places = [column.number("Distance") or 0.0 for column in columns]
        tops = {("Fixed", "Fixed"): "fixed", ("Free", "Free"): "pinned"}
        bent |= {
            "height": height,
            "columns": len(columns),
            "spacing": _alike([self.shown(abs(b - a), "length") for a, b in pairwise(places)], "spacing")
            if columns[1:]
            else None,
            "section": _alike([column["Section"] for column in columns], "section"),
            "base": _alike([self.end(column["ColSupport"]) for column in columns], "base"),
            "top": _alike(
                [tops.get((c["R2Release"], c["R3Release"]), Gap("the tops are partly released")) for c in columns],
                "top",
            ),
        }
        if isinstance(bent["section"], str):
            self.sections[bent["section"]] = self.tables.row(f"{_FRAME}GENERAL", SectionName=bent["section"])
        bearing = self.tables.row("BRIDGE BEARING DEFINITIONS", Bearing=row["BearProp1"])
        if row["Continuous"] != "Yes":
            bent["bearings"] = [self.line(row, "BearProp1"), self.line(row, "BearProp2")]
        elif general["SuperConn1"] != "Integral" and any(
            bearing[f"{a}{n}Type"] != "Fixed" for a in "UR" for n in "123"
        ):
            bent["bearings"] = self.line(row, "BearProp1")
        if "bearings" in bent and general["BeamSect"] != "None":
            bent["cap"] = {
                "depth": self.quantity(
                    self.tables.row(f"{_FRAME}GENERAL", SectionName=general["BeamSect"]), "t3", "length"
                )
            }
        return bent

    def bar(self, name: str) -> str | Gap:
        if re.fullmatch(r"#([3-9]|1[0148])", name):
            return name
        return self.quantity(self.tables.row("REBAR SIZES", RebarID=name), "Diameter", "detail")

    def section(self, name: str, row: Record) -> dict[str, Any] | Gap:
        steel = self.tables.row(f"{_FRAME}CONCRETE COLUMN", SectionName=name)
        if row["Shape"] not in ("Circle", "Rectangular"):
            return Gap(f"its shape is '{row['Shape']}'")
        if steel["ReinfType"] == "Design":
            self.cautions.append(
                f"The bars of {name} are 'to be designed' in the model: compare them with the drawings."
            )
        bars: dict[str, Any] = {"size": self.bar(steel["BarSizeL"])}
        hoops = {"size": self.bar(steel["BarSizeC"]), "spacing": self.quantity(steel, "SpacingC", "detail")}
        if row["Shape"] == "Circle":
            shape: dict[str, Any] = {"shape": "circle", "diameter": self.quantity(row, "t3", "length")}
            bars["count"] = steel["NumBarsCirc"] or Gap("the model gives no circle of bars")
            hoops["kind"] = {"Ties": "hoop", "Spiral": "spiral"}.get(steel["LatReinf"], Gap("the model gives no hoops"))
        else:

            def either(*found: object) -> Gap:
                return Gap(f"one of {' and '.join(map(str, found))}, by the way that the column is turned")

            sides = either(*(self.quantity(row, side, "length") for side in ("t3", "t2")))
            shape = {"shape": "rectangle", "width": sides, "depth": sides}
            bars |= dict.fromkeys(("per_width", "per_depth"), either(steel["NumBars2Dir"], steel["NumBars3Dir"]))
            legs = either(steel["NumCBars2"], steel["NumCBars3"])
            hoops |= {"kind": "tie", "legs_longitudinal": legs, "legs_transverse": legs}
        return shape | {"cover": self.quantity(steel, "Cover", "detail"), "bars": bars, "hoops": hoops}

    def materials(self) -> dict[str, Any]:
        cages = [self.tables.row(f"{_FRAME}CONCRETE COLUMN", SectionName=name) for name in self.sections]

        def read(rows: Sequence[Record], key: str, table: str, name: str, kind: str = "stress") -> Any:
            found = [self.tables.row(_MATERIAL + table, Material=row[key]) for row in rows]
            return _alike([self.quantity(material, name, kind) for material in found], name)

        columns, strengths = (
            list(self.sections.values()),
            {"yield_strength": "Fy", "expected_yield": "EffFy", "expected_tensile": "EffFu"},
        )
        concrete = {
            "strength": read(columns, "Material", "CONCRETE DATA", "Fc"),
            "density": read(columns, "Material", "BASIC.*", "UnitWeight", "weight"),
        }
        return {"concrete": concrete} | {
            group: {key: read(cages, source, "REBAR DATA", name) for key, name in strengths.items()}
            for group, source in (("rebar", "RebarMatL"), ("hoop_steel", "RebarMatC"))
        }

    def centroid_height(self, bents: Sequence[Record], drafted: Sequence[dict[str, Any]]) -> Any:
        heights: list[str | Gap] = []
        for row, bent in zip(bents, drafted, strict=True):
            cap = self.tables.row(r"BRIDGE BENT DEFINITIONS 1 - .*", Bent=row["BentProp"])["BeamSect"]
            station = self.tables.row(f"{_OBJECT}REFERENCE LINE", SpanName=row["SpanName"]).number("Station")
            cuts = (
                cut
                for cut in self.tables.rows(r"BRIDGE SECTION CUTS \d+ - GENERAL")
                if cut.number("Distance") == station
            )
            level, under = next(cuts, MISSING).number("ZGlobal"), row.number("BentElev")
            if level is None or under is None or (cap != "None" and "bearings" not in bent):
                return Gap("the height of the deck's centroid above the column tops, or above the bearings")
            heights.append(self.shown(level - under, "length"))
        return _alike(heights, "height of the deck's centroid") if heights else None

    def deck_material(self, beams: Sequence[Record]) -> str | Gap | None:
        kinds = {self.tables.row(f"{_MATERIAL}GENERAL", Material=beam["Material"])["Type"] for beam in beams}
        if kinds != {"Concrete"} or self.tables.rows(r"BRIDGE SECTION DEFINITIONS \d+ - .*STEEL.*"):
            return Gap("reinforced_concrete, prestressed_concrete, steel or composite")
        if self.bridge.number("NumTendons"):
            return "prestressed_concrete"
        self.cautions.append("The model has no tendons. If the deck is prestressed, say so under deck.material.")
        return None

    def deck(self) -> dict[str, Any]:
        assigned = [self.tables.row(f"{_OBJECT}SPANS 1 - GENERAL", SpanName=span["SpanName"]) for span in self.spans]
        shapes = [
            self.tables.row(r"BRIDGE SECTION DEFINITIONS \d+ - .*", Section=row["BridgeSect"]) for row in assigned
        ]
        beams = []
        for span, row in zip(self.spans, assigned, strict=True):
            made = self.tables.rows("FRAME SECTION PROPERTIES - BRIDGE OBJECT FLAGS", BOSpan=span["SpanName"])
            found = (
                self.tables.row(f"{_FRAME}GENERAL", SectionName=m["SectionName"], Shape="Bridge Section") for m in made
            )
            beams.append(next((beam for beam in found if beam.line), MISSING) if row["Variation"] == "No" else MISSING)
        if any(beam.number(name) != 1 for beam in beams for name in beam.fields if name.endswith("Mod")):
            self.cautions.append("The deck has property modifiers in the model. Its properties here are without them.")
        materials = [self.tables.row(f"{_MATERIAL}BASIC.*", Material=beam["Material"]) for beam in beams]
        own = [(b.number("Area") or 0) * (m.number("UnitWeight") or 0) for b, m in zip(beams, materials, strict=True)]
        alone = (
            f"; the girders alone weigh {_one([self.shown(weight, 'line load') for weight in own])}" if all(own) else ""
        )
        layout = self.tables.rows(r"BRIDGE LAYOUT LINE 2 - .*", LayoutLine=self.bridge["LayoutLine"])
        straight = layout and all(row["SegType"].startswith(("Initial", "Straight at Previous")) for row in layout)
        boxes = self.tables.rows(r"BRIDGE SECTION DEFINITIONS \d+ - CONCRETE BOX GIRDER")
        keys = (("area", "Area", "area"), ("inertia_vertical", "I33", "inertia"), ("inertia_lateral", "I22", "inertia"))
        return {
            "spans": [self.quantity(span, "Length", "length") for span in self.spans],
            "radius": None if straight else Gap("the layout line is not straight: one radius, positive to the left"),
            "material": self.deck_material(beams),
            "girders": "box" if all(shape in boxes for shape in shapes) else None,
            "width": _one([self.quantity(shape, "TotalWidth", "length") for shape in shapes]),
            "depth": _alike([self.quantity(shape, "TotalDepth", "length") for shape in shapes], "depth"),
            "weight": Gap(f"all dead load per length, with barriers, surfacing and caps{alone}"),
            "modulus": _alike([self.quantity(material, "E1", "stress") for material in materials], "modulus"),
        } | {
            key: _one([self.quantity(beam, name, kind) for beam in beams])
            for key, name, kind in (*keys, ("torsion_constant", "TorsConst", "inertia"))
        }

    def data(self, name: str) -> dict[str, Any]:
        rows = [self.tables.row(f"{_OBJECT}BENTS", SpanName=span["SpanName"]) for span in self.spans[:-1]]
        bents = [self.bent(row, f"B{n}") for n, row in enumerate(rows, 2)]
        return {
            "format": 1,
            "name": name,
            "codes": Gap(f"{', '.join(CODES)}, or a list of both"),
            "site": Gap("the site, as the code describes it: see `pierwise init`"),
            "materials": self.materials() if bents else None,
            "deck": self.deck() | {"centroid_height": self.centroid_height(rows, bents)},
            "abutments": [self.abutment("Start", "A1"), self.abutment("End", f"A{len(self.spans) + 1}")],
            "hinges": None
            if self.bridge["NumHinges"] == "0"
            else Gap(f"the model has {self.bridge['NumHinges']} in-span hinges"),
            "bents": bents,
            "sections": {name: self.section(name, row) for name, row in self.sections.items()},
        }


def draft_from(text: str, file: str) -> Draft:
    importer = _Importer(Tables(text, file), file)
    return draft_of(importer.data(Path(file).stem), Path(file).name, importer.cautions)


def read_model(path: Path) -> Draft:
    return draft_from(decode(read_bytes(path, MAX_BYTES), str(path)), str(path))
