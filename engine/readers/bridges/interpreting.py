"""Reading the values of a bridge file that its other values, or a standard, must explain.

Each is respelt so that it can be read alone, and the reading is kept for the report.
"""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import PureWindowsPath
from typing import Any, Literal

from pydantic import BaseModel

from pierwise.engine.bridge.bars import ASTM_METRIC, INCH, US_BARS, diameter_of, numbered
from pierwise.engine.bridge.callouts import USUAL_WIDEST, WIDEST, buildable, groups_in, is_bare, mat_in
from pierwise.engine.bridge.grades import concrete_strength, steel_grade
from pierwise.engine.bridge.interpretations import Interpretation
from pierwise.engine.bridge.measures import BarMeasure, ConcreteMeasure, SpacingMeasure
from pierwise.engine.bridge.reinforcement import BarGroup, BarMat, SteelMeasure
from pierwise.engine.bridge.relations import in_us_units
from pierwise.engine.bridge.sections import Steel
from pierwise.engine.bridge.spectra import SpectrumSource
from pierwise.engine.language import tr
from pierwise.engine.readers.bridges.bar_conventions import Conventions, is_in_us_unit
from pierwise.engine.readers.bridges.typed_values import TypedValue, typed_values
from pierwise.rules.documents import Document, Key, key_text
from pierwise.rules.quantities import (
    THOUSANDS_MARK,
    bare_length,
    decimal_for_thousands_mark,
    plain_digits,
    read_quantity,
)
from pierwise.rules.rule import Text
from pierwise.rules.units import LENGTH, UnitError


def _takes_groups(value: TypedValue) -> bool:
    return BarGroup in value.kinds or isinstance(value.measure, SteelMeasure)


def _bars_in(value: TypedValue) -> list[tuple[str, str]]:
    """The size of each bar that it names, with any spacing."""
    if isinstance(value.measure, BarMeasure):
        return [(value.text, "")]
    if BarMat in value.kinds:
        return [mat] if (mat := mat_in(value.text)) else []
    if _takes_groups(value):
        return [(group.size, "") for group in groups_in(value.text)]
    return []


def _diameter(size: str) -> float:
    """Zero if it cannot be read. Validation tells why."""
    with suppress(UnitError):
        return read_quantity(diameter_of(size) or size, LENGTH)
    return 0.0


class _Interpreter:
    def __init__(self, model: type[BaseModel], data: dict[str, Any], document: Document, otherwise: bool) -> None:
        self.otherwise = otherwise
        self.data = data
        self.document = document
        self.values = list(typed_values(model, data))

    @cached_property
    def conventions(self) -> Conventions:
        sizes = [size for value in self.values for size, _ in _bars_in(value)]
        is_astm = any(value.model is Steel and value.text == "A706" for value in self.values)
        return Conventions.of(sizes, in_us_units(self.data), is_astm)

    def _told(self, key: Key, kind: Literal["assumption", "warning", "ambiguity"], text: Text) -> Interpretation:
        file = PureWindowsPath(self.document.file).name
        line = self.document.line(key)
        place = key_text(self.document.typed_at(key)) + (f" ({file}:{line})" if line else "")
        return Interpretation(key, kind, tr("{place}: {said}", place=place, said=text))

    def _read_as(
        self, value: TypedValue, kind: Literal["assumption", "warning"], typed: str, read: str
    ) -> Interpretation:
        return self._told(value.key, kind, tr("{typed} is read as {read}.", typed=typed, read=read))

    def _thousands_mark(self, value: TypedValue) -> Iterator[Interpretation]:
        typed = value.text
        is_a_name = str in value.kinds or SpectrumSource in value.kinds
        if is_a_name:
            return
        plain = plain_digits(typed)
        if THOUSANDS_MARK not in plain:
            return
        whole = plain.replace(THOUSANDS_MARK, "")
        meant = whole if int in value.kinds else decimal_for_thousands_mark(plain)
        value.respell(meant if meant and self.otherwise else whole)
        remedy = tr("Write {meant}.", meant=meant) if meant else tr("Write the number with a decimal point.")
        text = tr("{typed} has a thousands mark that three digits do not follow. {remedy}", typed=typed, remedy=remedy)
        yield self._told(value.key, "ambiguity", text)

    def _bar_numbers(self, value: TypedValue) -> Iterator[Interpretation]:
        for size, spacing in _bars_in(value):
            wire = re.fullmatch(r"D\s*([0-9]+)", size, re.IGNORECASE)
            if wire and (self.conventions.in_us_units or is_in_us_unit(spacing)):
                yield self._told(value.key, "ambiguity", _wire_or_bar(size, int(wire[1])))
            if (bar := numbered(size)) is None:
                continue
            if bar.number in US_BARS:
                if not self.conventions.is_us_bar(bar, spacing):
                    yield self._told(value.key, "ambiguity", _which_bar(size, bar.number))
                    if self.otherwise:
                        value.respell(plain_digits(value.text).replace(plain_digits(size), f"Φ{bar.number}"))
                continue
            name = size
            if bar.sign == "no" and bar.number in ASTM_METRIC and self.conventions.has_astm_numbers:
                name = f"#{bar.number}"
                value.respell(plain_digits(value.text).replace(plain_digits(size), name))
            if diameter := _diameter(name):
                yield self._read_as(value, "warning", size, f"Φ{1000 * diameter:.3g} mm")

    def _bare_spacing(self, value: TypedValue) -> Iterator[Interpretation]:
        """One that could be built in several units, or in none, is left for validation to refuse."""
        if isinstance(value.measure, SpacingMeasure):
            size, spacing = "", bare_length(value.text)
        elif BarMat in value.kinds and (mat := mat_in(value.text)):
            size, spacing = mat
        else:
            return
        if not is_bare(spacing):
            return
        widest = WIDEST if value.key[-2:] == ("foundation", "stirrups") else USUAL_WIDEST
        options = buildable(spacing, _diameter(size), self.conventions.spacing_units(size), widest)
        if len(options) == 1:
            read = f"{size} @ {options[0]}" if size else options[0]
            yield self._read_as(value, "warning", value.text, read)
            value.respell(read)

    def _material(self, value: TypedValue) -> Iterator[Interpretation]:
        if value.model is Steel and (grade := steel_grade(value.text)):
            is_typed_too = value.part == "grade" and "yield_strength" in value.holder
            if not is_typed_too:
                yield self._read_as(value, "assumption", value.text, f"fy = {grade.least_yield} MPa")
        elif isinstance(value.measure, ConcreteMeasure):
            with suppress(UnitError):
                if strength := concrete_strength(value.text):
                    text = tr("{typed} is read as a cylinder strength of {read}.", typed=value.text, read=strength)
                    yield self._told(value.key, "assumption", text)

    def _cut_by_a_comment(self, value: TypedValue) -> Iterator[Interpretation]:
        """Of `12 #11` with no quotes, YAML keeps only the 12."""
        if not _takes_groups(value):
            return
        size = self.document.cut_names.get(self.document.line(value.key) or 0, "")
        bars = f"{value.text} {size}"
        if numbered(size) and groups_in(bars) and not groups_in(value.text):
            value.respell(bars)
            text = tr('YAML takes {size} for a comment. Write "{bars}", in quotes.', size=size, bars=bars)
            yield self._told(value.key, "ambiguity", text)

    def _taken_for_comments(self) -> Iterator[Interpretation]:
        for key, bars in self.document.lost_bars.items():
            text = tr(
                'YAML takes {bars} for a comment, which leaves this key blank. Write "{bars}", in quotes.', bars=bars
            )
            yield self._told(key, "ambiguity", text)

    def interpreted(self) -> Iterator[Interpretation]:
        yield from self._taken_for_comments()
        steps = (self._cut_by_a_comment, self._thousands_mark, self._bar_numbers, self._bare_spacing, self._material)
        for step in steps:
            for value in self.values:
                yield from step(value)


def _wire_or_bar(typed: str, number: int) -> Text:
    """ASTM numbers a deformed wire by its area, in hundredths of a square inch."""
    return tr(
        "{typed} may be a bar of {number} mm, or a US wire of {area} in². "
        "Write Φ{number} for the first, or {wire} in for the second.",
        typed=typed,
        number=number,
        area=number / 100,
        wire=round(math.sqrt(4 * number / 100 / math.pi), 4),
    )


def _which_bar(typed: str, number: int) -> Text:
    inches, _ = US_BARS[number]
    us = round(1000 * INCH * inches, 1)
    text = tr(
        "{typed} may be a bar of {number} mm, or the US bar of {us} mm. "
        "Write Φ{number} for the first, or US#{number} for the second.",
        typed=typed,
        number=number,
        us=us,
    )
    if number not in ASTM_METRIC:
        return text
    metric = tr("For ASTM's metric bar of that number, write US#{same}.", same=ASTM_METRIC[number])
    return Text(en=f"{text.en} {metric.en}", fa=f"{text.fa} {metric.fa}")


def interpret(
    model: type[BaseModel], data: dict[str, Any], document: Document, otherwise: bool = False
) -> list[Interpretation]:
    """Respells `data`, which is that of `document` with its keys tidied, and tells how it was read.

    An ambiguous bar is held as the US bar, and a stray thousands mark is passed over. `otherwise` takes the metric
    bar, and a decimal point.
    """
    return list(_Interpreter(model, data, document, otherwise).interpreted())
