"""The accelerograms of a time-history analysis under BHRC 170."""

import re
from dataclasses import dataclass
from itertools import combinations
from typing import TYPE_CHECKING

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.facts.bhrc170.names import bridge, site
from pierwise.engine.facts.model.records import read_record
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.engine.readers.ambiguity import Ambiguous
from pierwise.rules.documents import key_text
from pierwise.rules.evaluator import Undecided
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.units import GRAVITY

if TYPE_CHECKING:
    from pierwise.engine.facts.names import RecordFileKeys

RECORDS = tr("The accelerograms that the file names")
# Two records that correlate this well are copies, whatever their scale and their unit.
_SAME_RECORD = 0.99


@dataclass(frozen=True)
class _Earthquake:
    """The words by which a heading names it, and the ends of its year in both calendars."""

    words: tuple[str, ...]
    years: tuple[str, str]


# By the key that lists the records of each.
_NAMED: dict[Name[object], _Earthquake] = {
    site.records.tabas: _Earthquake(("tabas",), ("78", "57")),
    site.records.naghan: _Earthquake(("naghan",), ("77", "56")),
    site.records.manjil: _Earthquake(("manjil", "rudbar", "abbar"), ("90", "69")),
}


@dataclass(frozen=True, eq=False)
class Motion:
    """A record as it is applied. `keys` are those of its entry in the bridge file, within the list `group`."""

    group: Name[object]
    keys: "RecordFileKeys"
    file: str
    accelerations: Array
    time_step: float
    heading: str

    @property
    def peak(self) -> float:
        return float(np.abs(self.accelerations).max())


def _no_records(at: Scope) -> Undecided:
    return Undecided(needs=[key_text(at.key_of(site.records))])


def _cite(at: Scope, motion: Motion) -> None:
    at.cite_file(at.key_of(motion.keys), motion.file)


@stage("bridge", RECORDS)
def ground_motions(at: Scope) -> list[Motion]:
    motions = []
    problems: list[Problem] = []
    for group in (site.records.tabas, site.records.naghan, site.records.manjil, site.records.others):
        for n, entry in enumerate(at.optional(group) or ()):
            keys = group[n]
            try:
                record = read_record(at, at.key_of(keys), entry)
            except Ambiguous:
                raise
            except InputError as error:
                problems += error.problems
                continue
            scale = at[keys.scale] * at.formula(bridge.record_scale, pga=record.peak)
            accelerations = scale * record.accelerations
            motions.append(Motion(group, keys, entry.file, accelerations, record.time_step, record.heading))
            name = f"{entry.file} ({record.component})"
            peak = f"{record.peak / GRAVITY:.3g} g"
            at.note(
                "assumption",
                tr(
                    "The record {name} (peak {peak}) is multiplied by {scale:.4g} and applied in each direction.",
                    name=name,
                    peak=peak,
                    scale=scale,
                ),
            )
    if problems:
        raise InputError(*problems)
    if not motions:
        raise _no_records(at)
    return motions


@provides(RECORDS, bridge.named_records)
def _named(at: Scope) -> Values:
    at.require(*_NAMED)
    ground_motions(at)
    return {bridge.named_records: len(_NAMED)}


def _of_named_earthquakes(at: Scope) -> list[Motion]:
    return [motion for motion in ground_motions(at) if motion.group in _NAMED]


def _are_one(at: Scope, first: Motion, second: Motion) -> bool:
    """Two components of one file are one earthquake too."""
    if at.ledger.trace.named_files[first.file] == at.ledger.trace.named_files[second.file]:
        return True
    count = min(len(first.accelerations), len(second.accelerations))
    a, b = first.accelerations[:count], second.accelerations[:count]
    return bool(abs(a @ b) > _SAME_RECORD * np.linalg.norm(a) * np.linalg.norm(b))


@provides(RECORDS, bridge.record_reused)
def _reused(at: Scope) -> Values:
    reused = False
    for first, second in combinations(_of_named_earthquakes(at), 2):
        if first.group is not second.group and _are_one(at, first, second):
            reused = True
            _cite(at, first)
            _cite(at, second)
    return {bridge.record_reused: reused}


def _is_misnamed(motion: Motion) -> bool:
    """A heading that names no earthquake and gives no date is believed."""
    claimed = _NAMED[motion.group]
    mentioned = [quake for quake in _NAMED.values() if any(word in motion.heading for word in quake.words)]
    if mentioned:
        return claimed not in mentioned
    dates = re.findall(r"(\d+)/\d\d?/(\d+)", motion.heading)
    years = {part[-2:] for date in dates for part in date}
    return bool(years) and years.isdisjoint(claimed.years)


@provides(RECORDS, bridge.record_misnamed)
def _misnamed(at: Scope) -> Values:
    misnamed = [motion for motion in _of_named_earthquakes(at) if _is_misnamed(motion)]
    for motion in misnamed:
        _cite(at, motion)
    return {bridge.record_misnamed: bool(misnamed)}


@provides(RECORDS, bridge.weakest_peak)
def _weakest(at: Scope) -> Values:
    by_earthquake = ([motion for motion in ground_motions(at) if motion.group is group] for group in _NAMED)
    strongest = [max(components, key=lambda motion: motion.peak) for components in by_earthquake if components]
    if not strongest:
        raise _no_records(at)
    weakest = min(strongest, key=lambda motion: motion.peak)
    _cite(at, weakest)
    at.require(weakest.keys.scale)
    return {bridge.weakest_peak: weakest.peak}
