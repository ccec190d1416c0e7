"""The one reader of the numbers in tables, spectra, records and models. It decides once for a whole file what marks
its decimals: a point, a comma, or the slash of Persian Windows."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from pierwise.engine.readers.ambiguity import Ambiguous
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.quantities import THOUSANDS_MARK

# With its line.
Cell = tuple[int, str]

# Fortran writes D for E.
_EXPONENT = r"(?:[eEdD][+-]?[0-9]{1,30})?"
PLAIN = rf"[+-]?(?:[0-9]{{1,40}}(?:\.[0-9]{{0,60}})?|\.[0-9]{{1,60}}){_EXPONENT}"
_PLAIN = re.compile(PLAIN)
_WITH_COMMA = re.compile(rf"[+-]?[0-9]{{0,40}},[0-9]{{1,60}}{_EXPONENT}")
_ERROR = re.compile(r"#[A-Z0-9/_ ]{2,14}[!?]|#+|#?n/?a|[+-]?(nan|inf|infinity|1\.#\w+)|err:\d+|\*{3,}", re.IGNORECASE)


def _grouped(group: str, decimal: str) -> re.Pattern[str]:
    return re.compile(rf"[+-]?[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}}){{1,10}}(?:[{decimal}][0-9]{{0,60}})?")


_COMMAS_GROUP = _grouped(",", ".")
_POINTS_GROUP = _grouped(".", ",")
_SPACES_GROUP = _grouped(" '", ".,")
_DIGITS_AND_SLASH = r"(?:(?:[0-9]{1,40}|[1-9][0-9]{0,2}(?:[, '][0-9]{3}){1,10})/[0-9]{0,60}|/[0-9]{1,60})"
# Persian Windows may also put the minus sign last.
_WITH_SLASH = re.compile(rf"[+-]?{_DIGITS_AND_SLASH}{_EXPONENT}|{_DIGITS_AND_SLASH}-")
_FRACTION = re.compile(r"[+-]?([1-9][0-9]{0,9})/([1-9][0-9]{0,9})")
# `plain_digits` has removed each of these marks that groups thousands.
_WITH_STRAY_MARK = re.compile(rf"(?=.*[0-9])(?=.*{THOUSANDS_MARK})[+-]?[0-9.,/{THOUSANDS_MARK}]{{2,80}}{_EXPONENT}-?")
_DATE_OR_TIME = re.compile(r"[0-9]+([/.])[0-9]{1,2}\1[0-9]{4}|[0-9]+/[0-9]{1,2}/[0-9]+|[0-9]{1,2}:[0-9]{2}\S*")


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
    forms = (_PLAIN, _WITH_COMMA, _COMMAS_GROUP, _POINTS_GROUP, _SPACES_GROUP)
    return any(form.fullmatch(cell) for form in forms) or has_stray_mark(cell)


def has_stray_mark(cell: str) -> bool:
    """Whether it is a number with a Persian thousands mark that groups no thousands."""
    return THOUSANDS_MARK in cell and _WITH_STRAY_MARK.fullmatch(cell[:200]) is not None


def has_slash(cell: str) -> bool:
    """As `32/5` has. So may a name, a date or a fraction: only its place shows that it is a number."""
    return "/" in cell and _WITH_SLASH.fullmatch(cell) is not None


def may_be_number(cell: str) -> bool:
    return looks_numeric(cell) or has_slash(cell)


def as_fraction(cell: str) -> float | None:
    """The value of a cell that may be a proper fraction, as `1/2` may. Neither `0/5`, `1/05` nor `32/5` can."""
    if (match := _FRACTION.fullmatch(cell)) is None:
        return None
    numerator, denominator = map(int, match.groups())
    if numerator >= denominator:
        return None
    return numerator / denominator * (-1 if cell.startswith("-") else 1)


def resembles_number(cell: str) -> bool:
    """Whether it is a number, or what a slip or an error leaves of one, such as `O.25`, `0.2.5` or `#N/A`."""
    if may_be_number(cell) or (is_error(cell) and cell != "#"):
        return True
    digits, letters = sum(map(str.isdigit, cell)), sum(map(str.isalpha, cell))
    return digits >= max(letters, 1) and not re.search(r"[=:]|^[^\W\d]{3}", cell) and not _DATE_OR_TIME.fullmatch(cell)


def is_error(cell: str) -> bool:
    """What a spreadsheet or a program writes in place of a number."""
    return _ERROR.fullmatch(cell) is not None


def _ungrouped(cell: str) -> str:
    return re.sub("[ ']", "", cell) if _SPACES_GROUP.fullmatch(cell) else cell


def mixed_marks(cell: Cell, rival: Cell, file: str) -> Problem:
    (first, earlier), (line, later) = sorted((cell, rival))
    cause = f"'{later}' has another decimal mark than '{earlier}' on line {first}"
    return Problem(cause, "use one decimal mark in the whole file", file, line)


@dataclass(frozen=True)
class Numerals:
    """`decimal` is empty where the file does not show which mark it uses."""

    decimal: str
    # The first cell with a decimal point or a decimal comma.
    marked: Cell | None = None

    @classmethod
    def of(cls, cells: Iterable[Cell], file: str) -> "Numerals":
        """Between a point and a comma, from any cells. A file that uses both marks for decimals is refused."""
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
        rival = point or (None if do_points_group else either)
        if comma and rival:
            raise InputError(mixed_marks(rival, comma, file))
        if comma:
            return cls(",", comma)
        return cls(".", point) if point else cls("", either)

    def with_values(self, values: Iterable[Cell], file: str) -> "Numerals":
        """The last word, from the cells that must be numbers. A slash in any other may be that of a name or a date.

        The slash marks decimals if one of them has it, and cannot be a fraction.
        """
        slash = stray = None
        for line, cell in values:
            if not slash and has_slash(cell) and as_fraction(cell) is None:
                slash = line, cell
            elif not stray and has_stray_mark(cell):
                stray = line, cell
        if slash and self.marked:
            raise Ambiguous(mixed_marks(self.marked, slash, file))
        settled = Numerals("/") if slash else self
        if stray:
            line, cell = stray
            raise Ambiguous(Problem(*settled.fault_of(cell), file, line))
        return settled

    def plain(self, typed: str) -> str:
        """With a decimal point and no grouping. What is no number, or stays ambiguous, is left as it is."""
        cell = _ungrouped(typed) if " " in typed or "'" in typed else typed
        if self.decimal == "," and (_WITH_COMMA.fullmatch(cell) or _POINTS_GROUP.fullmatch(cell)):
            return cell.replace(".", "").replace(",", ".")
        if self.decimal == "/" and has_slash(cell):
            signed = f"-{cell[:-1]}" if cell.endswith("-") else cell
            return re.sub("[, ']", "", signed).replace("/", ".")
        if self.decimal in (".", "/") and "," in cell and _COMMAS_GROUP.fullmatch(cell):
            return cell.replace(",", "")
        return cell

    def fault_of(self, cell: str) -> tuple[str, str]:
        """Why a cell is no number, and what to do about it. A spelling that it offers has the file's own mark."""
        mark = self.decimal or "."
        if has_stray_mark(cell):
            cause = f"'{cell}' has a Persian thousands mark that does not group thousands"
            decimal, whole = cell.replace(THOUSANDS_MARK, mark), cell.replace(THOUSANDS_MARK, "")
            remedy = f"write {decimal} if it marks decimals, or else {whole}"
            if cell.count(THOUSANDS_MARK) > 1 or re.search("[.,/]", cell):
                remedy = "write the number again without that mark"
        elif (fraction := as_fraction(cell)) is not None:
            cause = f"'{cell}' is ambiguous: the slash may be a fraction or a Persian decimal mark"
            decimal, divided = cell.replace("/", mark), f"{fraction:.6g}".replace(".", mark)
            remedy = f"write {decimal} if it marks decimals, or else {divided}"
        else:
            cause, remedy = fault_of(cell)
        return cause, remedy


def fault_of(cell: str) -> tuple[str, str]:
    """Why a cell is no number under any decimal mark, and what to do about it."""
    if not cell:
        cause, remedy = "the cell is empty", "fill it in, or export the table again"
    elif is_error(cell):
        cause, remedy = f"the cell holds the error {cell}", "mend its formula, or export the table again"
    elif _COMMAS_GROUP.fullmatch(cell):
        cause = f"'{cell}' is ambiguous: the comma may group thousands or mark decimals"
        remedy = "write it with a decimal point and no commas"
    else:
        cause = f"'{cell[:80]}' is not a number"
        remedy = "write one number, with the decimal mark of the rest of the file"
    return cause, remedy
