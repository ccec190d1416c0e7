"""The accelerograms of a time-history analysis under BHRC 170."""

import re
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.facts.bhrc170.keys import Records
from pierwise.engine.facts.bhrc170.names import bridge
from pierwise.engine.facts.model.records import read_record
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.engine.readers.ambiguity import Ambiguous
from pierwise.rules.documents import Key
from pierwise.rules.evaluator import Undecided
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.units import GRAVITY

RECORDS = tr("The accelerograms that the file names")
# The words by which a heading names each earthquake, and the ends of its year in both calendars.
NAMED = {
    "tabas": (("tabas",), {"78", "57"}),
    "naghan": (("naghan",), {"77", "56"}),
    "manjil": (("manjil", "rudbar", "abbar"), {"90", "69"}),
}
# Two records that correlate this well are copies, whatever their scale and their unit.
_SAME_RECORD = 0.99


@dataclass(frozen=True, eq=False)
class Motion:
    """A record as it is applied, with the key that names it and the name of its file."""

    key: Key
    file: str
    accelerations: Array
    time_step: float
    heading: str

    @property
    def earthquake(self) -> str:
        return str(self.key[-2])

    @property
    def peak(self) -> float:
        return float(np.abs(self.accelerations).max())


@stage("bridge", RECORDS)
def ground_motions(at: Scope) -> list[Motion]:
    motions, problems = [], list[Problem]()
    for group in Records.model_fields:
        for n, entry in enumerate(at.optional(f"site.records.{group}", ())):
            key = ("site", "bhrc170", "records", group, n)
            try:
                record = read_record(at, key, entry)
            except Ambiguous:
                raise
            except InputError as error:
                problems += error.problems
                continue
            scale = at.key((*key, "scale")) * at.formula(bridge.record_scale, pga=record.peak)
            motions.append(Motion(key, entry.file, scale * record.accelerations, record.time_step, record.heading))
            name, peak = f"{entry.file} ({record.component})", f"{record.peak / GRAVITY:.3g} g"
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
        raise Undecided(needs=["site.bhrc170.records"])
    return motions


@provides(RECORDS, bridge.named_records)
def _named(at: Scope) -> Values:
    named = at.need(*(f"site.records.{name}" for name in NAMED))
    ground_motions(at)
    return {bridge.named_records: len(named)}


def _are_one(at: Scope, first: Motion, second: Motion) -> bool:
    """Two components of one file are one earthquake too."""
    if at.ledger.trace.named_files[first.file] == at.ledger.trace.named_files[second.file]:
        return True
    count = min(len(first.accelerations), len(second.accelerations))
    a, b = first.accelerations[:count], second.accelerations[:count]
    return bool(abs(a @ b) > _SAME_RECORD * np.linalg.norm(a) * np.linalg.norm(b))


@provides(RECORDS, bridge.record_reused)
def _reused(at: Scope) -> Values:
    named = [motion for motion in ground_motions(at) if motion.earthquake in NAMED]
    pairs = [
        pair for pair in combinations(named, 2) if pair[0].earthquake != pair[1].earthquake and _are_one(at, *pair)
    ]
    for motion in (motion for pair in pairs for motion in pair):
        at.cite_file(motion.key, motion.file)
    return {bridge.record_reused: bool(pairs)}


def _is_misnamed(motion: Motion) -> bool:
    """A heading that names no earthquake and gives no date is believed."""
    named = {name for name, (words, _) in NAMED.items() if any(word in motion.heading for word in words)}
    if named:
        return motion.earthquake not in named
    dates = re.findall(r"(\d+)/\d\d?/(\d+)", motion.heading)
    years = {part[-2:] for date in dates for part in date}
    return bool(years) and not years & NAMED[motion.earthquake][1]


@provides(RECORDS, bridge.record_misnamed)
def _misnamed(at: Scope) -> Values:
    wrong = [motion for motion in ground_motions(at) if motion.earthquake in NAMED and _is_misnamed(motion)]
    for motion in wrong:
        at.cite_file(motion.key, motion.file)
    return {bridge.record_misnamed: bool(wrong)}


@provides(RECORDS, bridge.weakest_peak)
def _weakest(at: Scope) -> Values:
    components = ([motion for motion in ground_motions(at) if motion.earthquake == name] for name in NAMED)
    strongest = [max(own, key=lambda motion: motion.peak) for own in components if own]
    if not strongest:
        raise Undecided(needs=["site.bhrc170.records"])
    weakest = min(strongest, key=lambda motion: motion.peak)
    at.cite_file(weakest.key, weakest.file)
    at.key((*weakest.key, "scale"))
    return {bridge.weakest_peak: weakest.peak}
