"""The one reader of the numbers in tables, spectra, records and models. It decides once for a whole file whether a
comma marks decimals or groups thousands."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from pierwise.rules.problems import InputError, Problem

# Fortran writes D for E.
_EXPONENT = r"(?:[eEdD][+-]?[0-9]{1,30})?"
PLAIN = rf"[+-]?(?:[0-9]{{1,40}}(?:\.[0-9]{{0,60}})?|\.[0-9]{{1,60}}){_EXPONENT}"
_PLAIN = re.compile(PLAIN)
_WITH_COMMA = re.compile(rf"[+-]?[0-9]{{0,40}},[0-9]{{1,60}}{_EXPONENT}")
_ERROR = re.compile(r"#[A-Z0-9/_ ]{2,14}[!?]|#+|#?n/?a|[+-]?(nan|inf|infinity|1\.#\w+)|err:\d+|\*{3,}", re.IGNORECASE)


def _grouped(group: str, decimal: str) -> re.Pattern[str]:
    return re.compile(rf"[+-]?[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}}){{1,10}}(?:[{decimal}][0-9]{{0,60}})?")


_COMMAS_GROUP, _POINTS_GROUP, _SPACES_GROUP = _grouped(",", "."), _grouped(".", ","), _grouped(" '", ".,")


def is_number(cell: str) -> bool:
    """Of a cell whose marks have been made plain."""
    return _PLAIN.fullmatch(cell) is not None and abs(value_of(cell)) < 1e30


def value_of(cell: str) -> float:
    try:
        return float(cell)
    except ValueError:
        return float(cell.lower().replace("d", "e")) if _PLAIN.fullmatch(cell) else math.nan


def looks_numeric(cell: str) -> bool:
    """Whatever its marks mean."""
    return any(form.fullmatch(cell) for form in (_PLAIN, _WITH_COMMA, _COMMAS_GROUP, _POINTS_GROUP, _SPACES_GROUP))


def is_error(cell: str) -> bool:
    """What a spreadsheet or a program writes in place of a number."""
    return _ERROR.fullmatch(cell) is not None


def _ungrouped(cell: str) -> str:
    return re.sub("[ ']", "", cell) if _SPACES_GROUP.fullmatch(cell) else cell


@dataclass(frozen=True)
class Numerals:
    """`decimal` is empty where the file does not show which mark it uses."""

    decimal: str

    @classmethod
    def of(cls, cells: Iterable[tuple[int, str]], file: str) -> "Numerals":
        """From each cell with its line. A file that uses both marks for decimals is refused."""
        # The first cell that can only have a decimal point, a decimal comma, or that may have either (1.200).
        point = comma = either = None
        do_points_group = False
        for line, typed in cells:
            if "," not in typed and ("." not in typed or point):
                continue
            cell = _ungrouped(typed)
            by_point = _PLAIN.fullmatch(cell) or _COMMAS_GROUP.fullmatch(cell)
            by_comma = _WITH_COMMA.fullmatch(cell) or _POINTS_GROUP.fullmatch(cell)
            if by_point and not by_comma:
                point = point or (line, typed)
            elif by_comma and not by_point:
                comma = comma or (line, typed)
                do_points_group = do_points_group or "." in cell
            elif by_point and "." in cell:
                either = either or (line, typed)
        # Beside decimal commas, 1.200 is 1200 only if some number shows that points group thousands.
        if comma and (rival := point or (None if do_points_group else either)):
            (first, one), (line, other) = sorted((rival, comma))
            cause = f"'{other}' has another decimal mark than '{one}' on line {first}"
            raise InputError(Problem(cause, "use one decimal mark in the whole file", file, line))
        return cls("," if comma else "." if point else "")

    def plain(self, typed: str) -> str:
        """With a decimal point and no grouping. What is no number, or stays ambiguous, is left as it is."""
        cell = _ungrouped(typed) if " " in typed or "'" in typed else typed
        if self.decimal == "," and (_WITH_COMMA.fullmatch(cell) or _POINTS_GROUP.fullmatch(cell)):
            return cell.replace(".", "").replace(",", ".")
        if self.decimal == "." and "," in cell and _COMMAS_GROUP.fullmatch(cell):
            return cell.replace(",", "")
        return cell


def fault_of(cell: str) -> tuple[str, str]:
    """Why a cell is no number, and what to do about it."""
    if not cell:
        return "the cell is empty", "fill it in, or export the table again"
    if is_error(cell):
        return f"the cell holds the error {cell}", "mend its formula, or export the table again"
    if _COMMAS_GROUP.fullmatch(cell):
        return (
            f"'{cell}' is ambiguous: the comma may group thousands or mark decimals",
            "write it with a decimal point and no commas",
        )
    return f"'{cell[:80]}' is not a number", "write it with a decimal point and no commas"
