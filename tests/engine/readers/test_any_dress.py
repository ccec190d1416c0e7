"""A known table, spectrum or record in random real-world dress gives the same numbers, or a refusal.

A dress that is `sound` must be read. One with a `fault` may be refused, and must never give other numbers.
"""

import io
import json
import math
import random

import numpy as np
import pytest
import xlsxwriter

from pierwise import InputError
from pierwise.engine.bridge.spectra import SpectrumSource
from pierwise.engine.readers.programs.exports import Exports
from pierwise.engine.readers.programs.s2k import result_sheets
from pierwise.engine.readers.records.accelerograms import parse_record, record_text
from pierwise.engine.readers.spectra.files import sheet_in, spectrum_in
from pierwise.rules.problems import Problem

G = 9.80665
ACCELERATIONS = {"g": G, "m/s2": 1, "m/s^2": 1, "m/s²": 1, "ms-2": 1, "m s^-2": 1, "cm/sec/sec": 0.01, "gal": 0.01}
ACCELERATIONS |= {"in/s2": 0.0254, "ft/s**2": 0.3048, "%g": G / 100, "mm/s^2": 0.001}
PREAMBLES = ([], [["Project: river bridge"]], [["Exported on 12 May"], []], [["Damping", 0.05]])
FOOTERS = ([], [[], ["End of data"]], [["Source: the site report"]])


class Dress:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.pick = self.random.choice
        self.mark = self.pick([",", ";", "\t", " ", "xlsx"])
        self.comma = self.mark in (";", "\t", " ") and self.pick([True, False])
        self.style = self.pick(["{:.9g}", "{:.8f}", "{:.8E}", "long exponent", "fortran", "grouped"])

    def number(self, value):
        if self.style in ("long exponent", "fortran"):
            head, power = f"{value:.8e}".split("e")
            text = f"{head}{'D' if self.style == 'fortran' else 'E'}{int(power):+04d}"
        else:
            text = f"{value:,.7f}" if self.style == "grouped" else self.style.format(value)
        text = text.translate(str.maketrans(".,", ",.")) if self.comma else text
        return f'"{text}"' if self.mark in text else text

    def written(self, rows):
        if self.mark == "xlsx":
            with xlsxwriter.Workbook(stream := io.BytesIO(), {"in_memory": True}) as book:
                sheet = book.add_worksheet()
                for n, row in enumerate(rows):
                    for k, cell in enumerate(row):
                        sheet.write_formula(n, k, "=NA()", None, cell) if cell == "#N/A" else sheet.write(n, k, cell)
                sheet.write_blank(
                    900_000 if self.pick(range(50)) == 0 else 2000, 40, None, book.add_format({"border": 1})
                )
            return stream.getvalue()
        cells = [[self.number(cell) if isinstance(cell, float) else cell for cell in row] for row in rows]
        lines = ["".join(cell.rjust(24) for cell in row) if self.mark == " " else self.mark.join(row) for row in cells]
        return self.pick(["\n", "\r\n"]).join([*lines, ""]).encode(self.pick(["utf-8", "utf-8-sig", "utf-16"]))


def same_or_refused(read, expected, fault):
    try:
        found = read()
    except InputError as error:
        assert fault and error.problems[0].remedy, error
        return
    assert fault != "another quantity"
    assert np.shape(found) == np.shape(expected) and np.allclose(found, expected, rtol=1e-5, atol=1e-6)


def damaged(dress, rows, fault):
    row = dress.pick([rows[0], rows[-1], dress.pick(rows)])
    if fault == "error cell":
        row[dress.random.randrange(len(row))] = "#N/A"
    elif fault == "cut short":
        del rows[-dress.pick([1, 2]) :]


@pytest.mark.parametrize("seeds", [range(n, n + 150) for n in (0, 150)])
def test_a_spectrum(seeds):
    points = [(0.0, 0.4), (0.125, 1.0), (0.5, 1.0), (1.25, 0.4), (4.0, 0.125)]
    for dress in map(Dress, seeds):
        fault = dress.pick([None, None, None, "error cell", "cut short", "another quantity", "unknown unit"])
        unit, by_frequency, twin = (
            dress.pick(list(ACCELERATIONS)),
            dress.pick([True, False, False]),
            dress.pick([True, False]),
        )
        own = points[by_frequency:]
        rows = [[1 / t if by_frequency else t or dress.pick([0.0, "PGA"]), a * G / ACCELERATIONS[unit]] for t, a in own]
        name = dress.pick(["Sa ({})", "Sa [{}]", "Acceleration ({})", "PSA/{}"]).format(unit)
        name = {
            "another quantity": dress.pick(["Sd (m)", "Sv (cm/s)", "Displacement"]),
            "unknown unit": "Sa (kine/s)",
        }.get(fault, name)
        head = [dress.pick(["Frequency (Hz)", "f [Hz]"] if by_frequency else ["T (s)", "Period", "T/s"]), name]
        if twin:
            head, rows = [*head, "Sd (mm)"], [[*row, 12.5] for row in rows]
        rows = rows[:: dress.pick([1, -1]) if by_frequency else 1]
        damaged(dress, rows, fault)
        data = dress.written(
            [
                *dress.pick(PREAMBLES),
                *[[f"NPTS = {len(own)}"]] * (fault == "cut short"),
                head,
                *rows,
                *dress.pick(FOOTERS),
            ]
        )
        if not fault and dress.pick(range(8)) == 0:
            listed = [dict(zip(head, row, strict=True)) for row in rows]
            data = json.dumps({"site": {"name": "A", "spectrum": listed}}).encode()
        expected = [(t, a * G) for t, a in own]
        same_or_refused(
            lambda data=data: spectrum_in(sheet_in(data, "s", None), SpectrumSource(file="s")).points, expected, fault
        )


@pytest.mark.parametrize("seeds", [range(n, n + 150) for n in (0, 150)])
def test_a_record(seeds):
    values = [0.1 + 2 * math.sin(n / 3) * math.sin(math.pi * n / 61) for n in range(61)]
    for dress in (dress for dress in map(Dress, seeds) if dress.mark != "xlsx"):
        fault = dress.pick([None, None, None, "error cell", "cut short", "another quantity"])
        unit, layout = dress.pick(list(ACCELERATIONS)), dress.pick(["alone", "timed", "with velocity", 2, 3, 5, 8])
        own, said = [value / ACCELERATIONS[unit] for value in values], "cm/s" if fault == "another quantity" else unit
        head = [
            [dress.pick(["NPTS = 61", "# 61 points", "NDATA: 61"])],
            [dress.pick(["dt = 0.02 s", "SAMPLING_INTERVAL_S: 0.02"])],
        ]
        if layout in ("timed", "with velocity"):
            names = ["Time (s)", f"{'Velocity' if fault == 'another quantity' else 'Acc'} ({said})", "Vel (cm/s)"]
            width = 2 + (layout == "with velocity")
            head, rows = (
                [head[0], names[:width]],
                [[0.02 * n, value, -3.5 * value][:width] for n, value in enumerate(own)],
            )
        else:
            width = 1 if layout == "alone" else layout
            head, rows = [*head, [f"UNITS: {said}"]], [own[n : n + width] for n in range(0, 61, width)]
        damaged(dress, rows, fault)
        data = dress.written([*dress.pick(PREAMBLES[:3]), *head, *rows, *dress.pick(FOOTERS)])

        def read(data=data):
            record = parse_record(record_text(data, "r"), "r")
            return [record.time_step, len(record.components), *record.accelerations]

        same_or_refused(read, [0.02, 1, *values], fault)


@pytest.mark.parametrize("seeds", [range(n, n + 150) for n in (0, 150)])
def test_a_table_of_results(seeds):
    moves = {("5", "EQX"): (0.7, 0.004), ("5", "EQY"): (0.006, 1.25), ("17", "EQX"): (-0.0125, 0.03)}
    for dress in map(Dress, seeds):
        fault = dress.pick([None, None, None, "error cell", "lost cell", "another quantity"])
        unit, size = dress.pick([("mm", 1e-3), ("m", 1), ("in", 0.0254), ("cm", 0.01)])
        step = dress.pick(["", "Max"])
        head = [["Joint", "OutputCase", "CaseType", "StepType", "U1", "U2", "U3"], ["Text"] * 4 + [unit] * 3]
        rows = [[*key, "LinRespSpec", step, x / size, y / size, 1.5] for key, (x, y) in moves.items()]
        damaged(dress, rows, fault)
        if fault == "lost cell":
            del dress.pick(rows)[dress.pick([3, 4, 5])]
        title = "Joint Velocities - Relative" if fault == "another quantity" else "Joint Displacements"
        other = [
            [],
            ["TABLE:  Joint Accelerations - Absolute"],
            *head,
            ["5", "EQX", "LinRespSpec", "Max", 9.5, 9.5, 9.5],
        ]
        footer = dress.pick([*FOOTERS, other, [["Total", "", "", "", 1.5, 1.5, 1.5]]])
        data = dress.written([*dress.pick(PREAMBLES), [f"TABLE:  {title}"], *head, *rows, *footer])

        def read(data=data, fault=fault):
            entries = Exports(result_sheets(data, "t")).entries["displacements"]
            if not entries and fault == "another quantity":
                raise InputError(Problem("no table of displacements", "export it"))
            found = (entry for joint, case in moves for entry in entries[case.lower()][joint])
            return [[entry.table.number(entry.row, column) for column in ("u1", "u2")] for entry in found]

        same_or_refused(read, list(moves.values()), fault)
