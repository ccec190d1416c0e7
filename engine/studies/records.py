"""The response spectrum of one record, apart from any bridge."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from pierwise.engine.analysis.dynamics.history import spectral_acceleration
from pierwise.engine.language import tr
from pierwise.engine.readers.records.accelerograms import MAX_BYTES, Record, parse_record, record_text, too_coarse
from pierwise.engine.readers.text import encoding_of, guessed_code_page, read_bytes
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.quantities import read_option
from pierwise.rules.rule import Text
from pierwise.rules.units import ACCELERATION, GRAVITY, TIME
from pierwise.rules.validation import Model


class RecordSpectrum(Model):
    """`sa_g` is the pseudo-acceleration, ω² times `sd_m`."""

    format: Literal[1] = 1
    component: str
    components: tuple[str, ...]
    points: int
    time_step: float
    damping: float
    pga_g: float
    periods: tuple[float, ...]
    sd_m: tuple[float, ...]
    sa_g: tuple[float, ...]
    warnings: tuple[str, ...] = ()


def _first_of_several(record: Record) -> Text | None:
    if len(record.components) == 1 or not (record.label or record.component in record.vertical):
        return None
    if record.component in record.vertical:
        return tr("The first component was read, and it is the vertical one. Name another with --component.")
    return tr("The first component was read, headed '{label}'. Name another with --component.", label=record.label)


def study_record(
    path: Path, periods: Sequence[float], damping: float, component: str | None, unit: str | None, time_step: str | None
) -> RecordSpectrum:
    if not 0 <= damping < 1:
        raise InputError(Problem(f"{damping:g} is not a damping ratio", "write 0.05 for 5 %", key="damping"))
    if not all(period == 0 or 1e-4 <= period <= 100 for period in periods):
        raise InputError(Problem("a period is out of range", "give 0, or from 0.0001 to 100 s", key="periods"))
    size = read_option("unit", f"1 {unit}", ACCELERATION) if unit else None
    step = read_option("time step", time_step, TIME) if time_step else None
    data = read_bytes(path, MAX_BYTES)
    record = parse_record(record_text(data, str(path)), str(path), component, size, step)
    warnings = [
        guessed_code_page(path.name, encoding_of(data)),
        None if component else _first_of_several(record),
        *(too_coarse(path.name, record.time_step, period) for period in periods),
    ]
    peaks = [spectral_acceleration(record.accelerations, record.time_step, period, damping) for period in periods]
    return RecordSpectrum(
        warnings=tuple(warning.en for warning in warnings if warning),
        component=record.component,
        components=record.components,
        points=len(record.accelerations),
        time_step=record.time_step,
        damping=damping,
        pga_g=record.peak / GRAVITY,
        periods=tuple(periods),
        sd_m=tuple(peak * (period / (2 * math.pi)) ** 2 for peak, period in zip(peaks, periods, strict=True)),
        sa_g=tuple(peak / GRAVITY for peak in peaks),
    )
