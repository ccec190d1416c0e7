"""The records of a response history, as they are applied."""

from dataclasses import dataclass
from pathlib import PureWindowsPath

import numpy as np

from pierwise.engine.analysis.dynamics.history import spectral_acceleration
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.nonlinear.response import Motion
from pierwise.engine.bridge.histories import COMPONENTS, HistoryStudy, PeriodRange, RecordFile, Shaking
from pierwise.engine.codes.code import analysis_of
from pierwise.engine.facts.model.records import read_record
from pierwise.engine.facts.names import bridge
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result.figures import Figure, Series
from pierwise.rules.problems import InputError, Problem

_PERIODS = 20


@dataclass(frozen=True)
class Suite:
    names: list[str]
    motions: list[Motion]
    scales: list[float]
    figures: tuple[Figure, ...]


def _files(shaking: Shaking) -> tuple[RecordFile | None, ...]:
    """In the order of COMPONENTS."""
    return shaking.longitudinal, shaking.transverse, shaking.vertical


def _names(records: tuple[Shaking, ...]) -> list[str]:
    """Each record's own, or else that of its first file. Those that are alike get their numbers."""
    names = []
    for shaking in records:
        first = next(filter(None, _files(shaking)))
        names.append(shaking.name or PureWindowsPath(first.file).stem)
    return [name if names.count(name) == 1 else f"{name} ({n})" for n, name in enumerate(names, 1)]


def _motions(at: Scope, records: tuple[Shaking, ...]) -> list[Motion]:
    motions = []
    problems: list[Problem] = []
    for n, shaking in enumerate(records):
        components: list[tuple[float, Array] | None] = [None] * 3
        keys = bridge.history.records[n]
        names = keys.longitudinal, keys.transverse, keys.vertical
        for axis, (way, name, entry) in enumerate(zip(COMPONENTS, names, _files(shaking), strict=True)):
            try:
                if entry:
                    record = read_record(at, at.key_of(name), entry, way == "vertical")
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
    damping = at.convention(bridge.zeta_spectrum)

    def spectrum_of(motion: Motion) -> Array:
        along, across, _ = motion.components
        horizontal = filter(None, (along, across))
        ordinates = [
            [spectral_acceleration(values, step, period, damping) for period in periods] for step, values in horizontal
        ]
        return np.asarray(np.exp(np.log(ordinates).mean(axis=0)))

    spectra = np.array([spectrum_of(motion) for motion in motions])
    scales = np.exp(np.log(target / spectra).mean(axis=1))
    least_share = at.convention(bridge.c_least_of_suite)
    scales *= max(least_share / (scales @ spectra / len(scales) / target).min(), 1)
    series = (Series.of("design", periods, target), Series.of("mean", periods, scales @ spectra / len(scales)))
    return scales, Figure(kind="scaling", code=at.code, units=("s", "m/s^2"), series=series)


def _applied(motion: Motion, shaking: Shaking, scale: float) -> Motion:
    components = list(motion.components)
    for axis, (way, entry, component) in enumerate(zip(COMPONENTS, _files(shaking), motion.components, strict=True)):
        if entry and component:
            time_step, accelerations = component
            sign = -1 if shaking.reversed and way != "vertical" else 1
            components[axis] = time_step, sign * scale * entry.scale * accelerations
    return Motion(tuple(components))


def suite_of(at: Scope, study: HistoryStudy) -> Suite:
    motions = _motions(at, study.records)
    scales = np.array([shaking.scale for shaking in study.records])
    figures = []
    if study.scale_to_spectrum:
        fitted, figure = _fitted(at, motions, study.scale_to_spectrum)
        scales = scales * fitted
        figures.append(figure)
    scaled = [
        _applied(motion, shaking, scale) for motion, shaking, scale in zip(motions, study.records, scales, strict=True)
    ]
    return Suite(_names(study.records), scaled, scales.tolist(), tuple(figures))
