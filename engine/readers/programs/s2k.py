"""Result tables in CSI's text form, where each value stands beside its name."""

from collections.abc import Iterator

from pierwise.engine.readers.programs.b2k import Record, Tables
from pierwise.engine.readers.tables.sheets import Row, Sheet, is_workbook, parse_sheets
from pierwise.engine.readers.text import decode
from pierwise.rules.problems import InputError, Problem


def _unit(name: str, force: str, length: str) -> str:
    """The form has no row of units: every value is in those of its PROGRAM CONTROL."""
    moment = f"{force}-{length}"
    by_letter = {"U": length, "F": force, "V": force, "M": moment}
    if len(name) == 2 and name[1] in "123":
        return by_letter.get(name[0], "")
    by_name = {"P": force, "T": moment, "Station": length, "Period": "s"}
    return by_name.get(name, "deg" if name.startswith("Angle") else "")


def _cell(record: Record, name: str, unit: str) -> str:
    """Any field but a measure or a ratio of mass may be a name, and stays as it is typed."""
    return record.plain(name) if unit or name in ("UX", "UY") else record[name]


def _rows(tables: Tables, file: str) -> Iterator[Row]:
    stated = tables.row("PROGRAM CONTROL")["CurrUnits"].split(",")
    force, length, *_ = (part.strip() for part in (*stated, ""))
    if not length:
        raise InputError(Problem("the file does not state its units", "export it with its PROGRAM CONTROL table", file))
    for title in tables.by_title:
        if not any(word in title for word in ("DISPLACEMENT", "REACTION", "FORCES", "MASS RATIO", "JOINT LOCAL AXES")):
            continue
        records = tables.whole(title)
        # An empty field is left out of its line.
        units = {name: _unit(name, force, length) for record in records for name in record.fields}
        line = records[0].line if records else 1
        yield Row(line, (f"TABLE: {title}",))
        if units:
            yield from (Row(line, tuple(units)), Row(line, tuple(units.values())))
        for record in records:
            yield Row(record.line, tuple(_cell(record, name, unit) for name, unit in units.items()))


def result_sheets(data: bytes, file: str) -> list[Sheet]:
    """Of a workbook, or of text in either form."""
    is_text = not is_workbook(data) and not data.startswith(b"\xd0\xcf")
    if is_text:
        text = decode(data, file)
        if Tables.is_its_form(text):
            return [Sheet(file, "", tuple(_rows(Tables(text, file), file)))]
    return parse_sheets(data, file)
