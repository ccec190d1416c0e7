"""From a CSiBridge text model to a draft bridge file. Whatever the model does not state is left as a gap."""

import re
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

from pierwise.engine.bridge.code_keys import CODES
from pierwise.engine.readers.programs.b2k import MAX_BYTES, MISSING, Record, Tables
from pierwise.engine.readers.programs.b2k_deck import deck_of
from pierwise.engine.readers.programs.b2k_model import FRAME, MATERIAL, OBJECT, Model, alike, one_or_each
from pierwise.engine.readers.programs.b2k_omissions import omissions
from pierwise.engine.readers.programs.draft import Draft, Gap, draft_of
from pierwise.engine.readers.text import decode, encoding_of, guessed_code_page, read_bytes
from pierwise.rules.quantities import plain_digits

_FREEDOMS = ("U1", "U2", "U3", "R1", "R2", "R3")


def _is_fixed(connection: Record) -> bool:
    """Of a bearing or a foundation spring."""
    return all(connection[f"{freedom}Type"] == "Fixed" for freedom in _FREEDOMS)


def _top_of(column: Record) -> str | Gap:
    tops = {("Fixed", "Fixed"): "fixed", ("Free", "Free"): "pinned"}
    return tops.get((column["R2Release"], column["R3Release"]), Gap("the tops are partly released"))


class _Importer(Model):
    def skew(self, row: Record) -> str | Gap | None:
        """The model measures it clockwise."""
        if match := re.fullmatch(r"Default-(-?[0-9]+(?:[.,/][0-9]+)?)", plain_digits(row["BearingDir"])):
            return f"{-float(re.sub('[,/]', '.', match[1])):g} deg"
        return None if row["BearingDir"] == "Default" else Gap(f"the support's bearing is '{row['BearingDir']}'")

    def line(self, row: Record, bearing: str, rigid_support: bool = True) -> dict[str, Any]:
        definition = self.tables.row("BRIDGE BEARING DEFINITIONS", Bearing=row[bearing])
        turned = any(row.number(name) for name in row.fields if name.startswith("BearAngle"))
        line: dict[str, Any] = {}
        for direction, name in (("longitudinal", "U3Type"), ("transverse", "U2Type")):
            hold = definition[name]
            known = not turned and (hold == "Free" or (hold == "Fixed" and rigid_support))
            line[direction] = hold.lower() if known else Gap("the bearing or its support has springs, or is turned")
        side = bearing.removeprefix("BearProp")
        count = row.number(f"NumBearing{side}")
        spacing = row.number(f"Spacing{side}")
        if row[f"BearAssign{side}"] == "General" and count and spacing:
            line |= {"count": int(count), "spread": self.shown((count - 1) * spacing, "length") if count > 1 else None}
        return line

    def cap(self, general: Record) -> dict[str, Any]:
        section = self.tables.row(f"{FRAME}GENERAL", SectionName=general["BeamSect"])
        sizes = {"depth": self.quantity(section, "t3", "length"), "width": self.quantity(section, "t2", "length")}
        if section["Shape"] != "Rectangular":
            self.cautions.append(
                f"The cap '{general['BeamSect']}' is not a rectangle. Only its overall sizes are drafted."
            )
        length = general.number("BeamLength")
        return sizes | {"length": self.shown(length, "length") if length else None}

    def abutment(self, location: str, name: str) -> dict[str, Any]:
        row = self.tables.row(f"{OBJECT}ABUTMENTS", Location=location)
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
        return "fixed" if _is_fixed(spring) else Gap(f"the support is '{support}': give its springs under 'foundation'")

    def spacing(self, columns: Sequence[Record]) -> Any:
        places = [place for column in columns if (place := column.number("Distance")) is not None]
        if len(places) < len(columns):
            return Gap("the model gives no Distance for one of the columns")
        return one_or_each([self.shown(abs(end - start), "length") for start, end in pairwise(places)])

    def bent(self, row: Record, name: str) -> dict[str, Any]:
        general = self.tables.row(r"BRIDGE BENT DEFINITIONS 1 - .*", Bent=row["BentProp"])
        columns = self.tables.rows(r"BRIDGE BENT DEFINITIONS 2 - .*", Bent=row["BentProp"])[::-1]
        bent: dict[str, Any] = {"name": name, "skew": self.skew(row)}
        if not columns:
            return bent | dict.fromkeys(("height", "columns", "section", "base", "top"), Gap("no columns are defined"))
        height = one_or_each([self.quantity(column, "Height", "length") for column in columns])
        if general["BeamSect"] != "None" and not isinstance(height, Gap):
            height = Gap(f"the clear height: the model's {height} runs into the cap '{general['BeamSect']}'")
        count: int | Gap = len(columns)
        stated = general.number("NumCols")
        if stated not in (None, count):
            count = Gap(f"the model states {stated:g} columns, and lists {count}")
        bent |= {
            "height": height,
            "columns": count,
            "spacing": self.spacing(columns) if len(columns) > 1 else None,
            "section": one_or_each([column["Section"] for column in columns]),
            "base": alike([self.end(column["ColSupport"]) for column in columns], "base"),
            "top": alike([_top_of(column) for column in columns], "top"),
        }
        for section in (column["Section"] for column in columns):
            self.sections[section] = self.tables.row(f"{FRAME}GENERAL", SectionName=section)
        bearing = self.tables.row("BRIDGE BEARING DEFINITIONS", Bearing=row["BearProp1"])
        if row["Continuous"] != "Yes":
            bent["bearings"] = [self.line(row, "BearProp1"), self.line(row, "BearProp2")]
        elif general["SuperConn1"] != "Integral" and not _is_fixed(bearing):
            bent["bearings"] = self.line(row, "BearProp1")
        if general["BeamSect"] != "None":
            bent["cap"] = self.cap(general)
        return bent

    def bar(self, name: str) -> str | Gap:
        if re.fullmatch(r"#([3-9]|1[0148])", name):
            return name
        return self.quantity(self.tables.row("REBAR SIZES", RebarID=name), "Diameter", "detail")

    def section(self, name: str, row: Record) -> dict[str, Any] | Gap:
        steel = self.tables.row(f"{FRAME}CONCRETE COLUMN", SectionName=name)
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
            count = steel.number("NumBarsCirc")
            bars["count"] = f"{count:g}" if count else Gap("the model gives no circle of bars")
            hoops["kind"] = {"Ties": "hoop", "Spiral": "spiral"}.get(steel["LatReinf"], Gap("the model gives no hoops"))
        else:

            def either(*choices: object) -> Gap:
                return Gap(f"one of {' and '.join(map(str, choices))}, by the way that the column is turned")

            sides = either(*(self.quantity(row, side, "length") for side in ("t3", "t2")))
            shape = {"shape": "rectangle", "width": sides, "depth": sides}
            bars |= dict.fromkeys(("per_width", "per_depth"), either(steel["NumBars2Dir"], steel["NumBars3Dir"]))
            legs = either(steel["NumCBars2"], steel["NumCBars3"])
            hoops |= {"kind": "tie", "legs_longitudinal": legs, "legs_transverse": legs}
        return shape | {"cover": self.quantity(steel, "Cover", "detail"), "bars": bars, "hoops": hoops}

    def materials(self) -> dict[str, Any]:
        cages = [self.tables.row(f"{FRAME}CONCRETE COLUMN", SectionName=name) for name in self.sections]

        def read(rows: Sequence[Record], key: str, table: str, name: str, kind: str = "stress") -> Any:
            materials = [self.tables.row(MATERIAL + table, Material=row[key]) for row in rows]
            return alike([self.quantity(material, name, kind) for material in materials], name)

        columns = list(self.sections.values())
        strengths = {"yield_strength": "Fy", "expected_yield": "EffFy", "expected_tensile": "EffFu"}
        concrete = {
            "strength": read(columns, "Material", "CONCRETE DATA", "Fc"),
            "density": read(columns, "Material", "BASIC.*", "UnitWeight", "weight"),
        }

        def steel(source: str) -> dict[str, Any]:
            return {key: read(cages, source, "REBAR DATA", name) for key, name in strengths.items()}

        return {"concrete": concrete, "rebar": steel("RebarMatL"), "hoop_steel": steel("RebarMatC")}

    def centroid_height(self, bents: Sequence[Record], drafted: Sequence[dict[str, Any]]) -> Any:
        heights: list[str | Gap] = []
        for row, bent in zip(bents, drafted, strict=True):
            cap = self.tables.row(r"BRIDGE BENT DEFINITIONS 1 - .*", Bent=row["BentProp"])["BeamSect"]
            station = self.tables.row(f"{OBJECT}REFERENCE LINE", SpanName=row["SpanName"]).number("Station")
            cuts = self.tables.rows(r"BRIDGE SECTION CUTS \d+ - GENERAL")
            over_bent = next((cut for cut in cuts if cut.number("Distance") == station), MISSING)
            level = over_bent.number("ZGlobal")
            under = row.number("BentElev")
            if level is None or under is None or (cap != "None" and "bearings" not in bent):
                return Gap("the height of the deck's centroid above the column tops, or above the bearings")
            heights.append(self.shown(level - under, "length"))
        return alike(heights, "height of the deck's centroid") if heights else None

    def data(self, name: str) -> dict[str, Any]:
        rows = [self.tables.row(f"{OBJECT}BENTS", SpanName=span["SpanName"]) for span in self.spans[:-1]]
        bents = [self.bent(row, f"B{number}") for number, row in enumerate(rows, 2)]
        return {
            "format": 1,
            "name": name,
            "codes": Gap(f"{', '.join(CODES)}, or a list of both"),
            "site": Gap("the site, as the code describes it: see `pierwise init`"),
            "materials": self.materials() if bents else None,
            "deck": deck_of(self) | {"centroid_height": self.centroid_height(rows, bents)},
            "abutments": [self.abutment("Start", "A1"), self.abutment("End", f"A{len(self.spans) + 1}")],
            "hinges": None
            if self.bridge.number("NumHinges") == 0
            else Gap(f"the model has {self.bridge['NumHinges']} in-span hinges"),
            "bents": bents,
            "sections": {name: self.section(name, row) for name, row in self.sections.items()},
        }


def draft_from(text: str, file: str, encoding: str = "utf-8") -> Draft:
    importer = _Importer(Tables(text, file), file)
    name = Path(file).name
    data = importer.data(Path(file).stem)
    cautions = [*importer.cautions, *omissions(importer)]
    if guessed := guessed_code_page(name, encoding):
        cautions.append(guessed.en)
    return draft_of(data, name, cautions)


def read_model(path: Path) -> Draft:
    data = read_bytes(path, MAX_BYTES)
    return draft_from(decode(data, str(path)), str(path), encoding_of(data))
