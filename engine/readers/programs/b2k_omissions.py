"""What a CSiBridge model holds that its draft does not, each as a caution."""

import re
from collections.abc import Iterator

from pierwise.engine.readers.programs.b2k_model import OBJECT, Model

# The tables of a bridge object that the draft reads, or that describe nothing which an earthquake check uses.
_ACCOUNTED_FOR = re.compile(
    r"GENERAL|REFERENCE LINE|SPANS 1 .*|ABUTMENTS|BENTS|UPDATE DATA|TEMPERATURE LOADS|SUPER ELEVATION.*"
    r"|(LINE|AREA) LOADS|.*HINGES|PRESTRESS.*|.*GROUPS?.*|USER DISCRETIZATION.*"
)
_SECTION_LOADS = re.compile(r"BRIDGE SECTION LOAD DEFINITIONS \d+ - (?!BARRIER|WEARING SURFACE|TEMPERATURE)(.*)")

# Of the analysis model, where an engineer adds by hand what the bridge object lacks.
_BY_HAND = re.compile(
    r"(JOINT|FRAME|AREA) (ADDED MASS ASSIGNMENTS|SPRING ASSIGNMENTS.*|RELEASE ASSIGNMENTS.*|PROPERTY MODIFIERS)"
    r"|JOINT LOADS - FORCE|FRAME LOADS - (DISTRIBUTED|POINT)"
)


def _tables(model: Model) -> Iterator[str]:
    for title, rows in model.tables.by_title.items():
        of_object = re.fullmatch(f"{OBJECT}(.*)", title)
        is_unaccounted = of_object and not _ACCOUNTED_FOR.fullmatch(of_object[1])
        if rows and (is_unaccounted or _SECTION_LOADS.fullmatch(title) or _BY_HAND.fullmatch(title)):
            yield f"The table '{title}' is not drafted."
    # A load that the deck's section made is named after it, in angle brackets.
    for row in model.tables.rows(f"{OBJECT}(LINE|AREA) LOADS"):
        if not row["LoadName"].startswith("<"):
            yield f"The load '{row['LoadName']}' is not drafted. If it is dead load, add it to the deck's."
    if any(row.number("SuperElev") for row in model.tables.rows(f"{OBJECT}SUPER ELEVATION.*")):
        yield "The deck's superelevation is not drafted."
    if any(row.number("Grade") for row in model.tables.rows("BRIDGE LAYOUT LINE.*")):
        yield "The deck's grade is not drafted. Pierwise takes the deck as level."
    for row in model.tables.rows("LOAD PATTERN DEFINITIONS"):
        if (factor := row.number("SelfWtMult")) not in (None, 0, 1):
            yield f"The pattern '{row['LoadPat']}' multiplies the self weight by {factor:g}, which is not drafted."


def _supports(model: Model) -> Iterator[str]:
    for row in model.tables.rows(f"{OBJECT}(ABUTMENTS|BENTS)"):
        name = f"{row['Location'].lower()} abutment" if row["Location"] else f"bent after '{row['SpanName']}'"
        if offset := row.number("HorizOff"):
            shown = model.shown(offset, "length")
            yield f"The {name} stands {shown} off the layout line. Pierwise puts it on the centreline."
        if any(row[key] not in ("", "None") for key in row.fields if re.fullmatch(r"(Bear|Br)ResProp\d?", key)):
            yield f"The restrainers of the {name} are not drafted."
        if any(row.number(key) for key in row.fields if key.startswith("RefOffset")):
            yield f"The bearings of the {name} are off centre, which is not drafted."


def _bents(model: Model) -> Iterator[str]:
    used = {row["BentProp"] for row in model.tables.rows(f"{OBJECT}BENTS")}
    for general in (row for row in model.tables.rows(r"BRIDGE BENT DEFINITIONS 1 - .*") if row["Bent"] in used):
        name = general["Bent"]
        length = general.number("BeamLength")
        columns = model.tables.rows(r"BRIDGE BENT DEFINITIONS 2 - .*", Bent=name)
        places = [column.number("Distance") or 0.0 for column in columns]
        if length and places:
            off_middle = abs((min(places) + max(places) - length) / 2)
            if off_middle > 0.002 * length:
                yield (
                    f"The columns of '{name}' are {model.shown(off_middle, 'length')} off the middle of their cap. "
                    "Pierwise centres them, so give your model's results under 'demands'."
                )
        if any(column.number("Angle") for column in columns):
            yield f"The columns of '{name}' are turned in plan, which is not drafted."
        if any(column["R1Release"] not in ("", "Fixed") for column in columns):
            yield f"The columns of '{name}' are released in torsion, which is not drafted."
        names = (column["Section"] for column in columns)
        sections = (model.tables.row("FRAME SECTION PROPERTIES 01.*", SectionName=section) for section in names)
        if any(row.number(key) not in (None, 1) for row in sections for key in row.fields if key.endswith("Mod")):
            yield f"The columns of '{name}' have modifiers. Pierwise takes their stiffness as each code asks."


def omissions(model: Model) -> list[str]:
    return list(dict.fromkeys([*_tables(model), *_supports(model), *_bents(model)]))
