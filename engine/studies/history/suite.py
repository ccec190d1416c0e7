"""The records of a response history, as they are applied."""

from dataclasses import dataclass
from pathlib import PureWindowsPath

import numpy as np

from pierwise.engine.analysis.dynamics.history import spectral_acceleration
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.nonlinear.response import Motion
from pierwise.engine.bridge.histories import COMPONENTS, HistoryStudy, PeriodRange, Shaking
from pierwise.engine.codes.code import analysis_of
from pierwise.engine.facts.model.records import read_record
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result.figures import Figure, Series
from pierwise.rules.problems import InputError, Problem

_PERIODS, _DAMPING = 20, 0.05
# Over the range, the mean spectrum of the suite is nowhere under this share of the design spectrum.
LEAST_SHARE = 0.9


@dataclass(frozen=True)
class Suite:
    names: list[str]
    motions: list[Motion]
    scales: list[float]
    figures: tuple[Figure, ...]


def _names(records: tuple[Shaking, ...]) -> list[str]:
    """Each record's own, or else that of its first file. Those that are alike get their numbers."""
    files = [next(filter(None, (own.longitudinal, own.transverse))).file for own in records]
    names = [own.name or PureWindowsPath(file).stem for own, file in zip(records, files, strict=True)]
    return [name if names.count(name) == 1 else f"{name} ({n})" for n, name in enumerate(names, 1)]


def _motions(at: Scope, records: tuple[Shaking, ...]) -> list[Motion]:
    motions, problems = [], list[Problem]()
    for n, shaking in enumerate(records):
        components: list[tuple[float, Array] | None] = [None] * 3
        for axis, way in enumerate(COMPONENTS):
            try:
                if entry := getattr(shaking, way):
                    record = read_record(at, ("history", "records", n, way), entry, way == "vertical")
                    components[axis] = record.time_step, record.accelerations
            except InputError as error:
                problems += error.problems
        motions.append(Motion(tuple(components)))
    if problems:
        raise InputError(*problems)
    return motions


def _fitted(at: Scope, motions: list[Motion], over: PeriodRange) -> tuple[Array, Figure]:
    """Each record is first fitted on its own, and then all are raised together if their mean falls short.

    A record's spectrum is the geometric mean of those of its horizontal components.
    """
    periods = np.geomspace(over.shortest, over.longest, _PERIODS)
    target = analysis_of(at.code).model.spectrum(at.each("direction")[0])(periods)

    def spectrum_of(motion: Motion) -> Array:
        horizontal = filter(None, motion.components[:2])
        each = [
            [spectral_acceleration(values, step, period, _DAMPING) for period in periods] for step, values in horizontal
        ]
        return np.asarray(np.exp(np.log(each).mean(axis=0)))

    spectra = np.array([spectrum_of(motion) for motion in motions])
    scales = np.exp(np.log(target / spectra).mean(axis=1))
    scales *= max(LEAST_SHARE / (scales @ spectra / len(scales) / target).min(), 1)
    series = (Series.of("design", periods, target), Series.of("mean", periods, scales @ spectra / len(scales)))
    return scales, Figure(kind="scaling", code=at.code, units=("s", "m/s^2"), series=series)


def _applied(motion: Motion, shaking: Shaking, scale: float) -> Motion:
    components = list(motion.components)
    for axis, way in enumerate(COMPONENTS):
        if own := components[axis]:
            sign = -1 if shaking.reversed and way != "vertical" else 1
            components[axis] = own[0], sign * scale * getattr(shaking, way).scale * own[1]
    return Motion(tuple(components))


def suite_of(at: Scope, study: HistoryStudy) -> Suite:
    motions, scales, figures = (
        _motions(at, study.records),
        np.array([own.scale for own in study.records]),
        list[Figure](),
    )
    if study.scale_to_spectrum:
        fitted, figure = _fitted(at, motions, study.scale_to_spectrum)
        scales, figures = scales * fitted, [figure]
    scaled = [_applied(*own) for own in zip(motions, study.records, scales, strict=True)]
    return Suite(_names(study.records), scaled, scales.tolist(), tuple(figures))
