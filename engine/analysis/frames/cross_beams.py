"""Forces along a cap or a tie beam, by statics from what its columns and its bearings put on it.

In the bent's own axes, y runs along the beam. Places are measured from the middle of its axis.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from pierwise.engine.analysis.forces import ABOUT_ALONG, ABOUT_UP, ALONG_X, UP_Z
from pierwise.engine.analysis.frames.layout import BASE, TOP, Columns, Pier
from pierwise.engine.analysis.frames.solver import ABOUT_XYZ, ALONG_XYZ
from pierwise.engine.analysis.matrices import Array

# The components of a force at a station. A sagging moment is positive.
SHEAR_IN_PLAN, AXIAL, SHEAR, MOMENT, TORSION, MOMENT_IN_PLAN = range(6)
_BESIDE = 1e-6
_STATIONS_A_BAY = 8
_STRIPS = 200


@dataclass(frozen=True, eq=False)
class Statics:
    """`influence` is by [station, 6, source, 6]."""

    stations: Array
    influence: Array

    def under(self, sources: Array) -> Array:
        """By [station, 6, ...], from the forces on the beam by [source, 6, ...]."""
        return np.tensordot(self.influence, sources, 2)


class Source(NamedTuple):
    """The places that share a force: their offsets along the beam, and their x and z."""

    offsets: Sequence[float]
    x: float
    z: float


def evenly(length: float, count: int = _STRIPS) -> tuple[float, ...]:
    """The middles of equal strips."""
    return tuple(length * ((n + 0.5) / count - 0.5) for n in range(count))


def _moved(places: Array) -> Array:
    """By [place, 6, 6]: a force and moment at each place, as they act at the origin."""
    to_origin = np.tile(np.eye(6), (len(places), 1, 1))
    to_origin[:, ABOUT_XYZ, ALONG_XYZ] = np.cross(places[:, None], np.eye(3)).transpose(0, 2, 1)
    return to_origin


def _left_of(stations: Array, source: Source) -> Array:
    """By [station, 6, 6]: what a force at the middle of some places puts on the part of the beam before a station.

    The places take equal shares of it, and its couples in proportion to their distance from that middle.
    """
    y = np.array(source.offsets)
    arms = y - y.mean()
    shares = np.tile(np.eye(6) / len(y), (len(y), 1, 1))
    if arms.any():
        shares[:, ABOUT_ALONG, ABOUT_ALONG] = shares[:, ABOUT_UP, ABOUT_UP] = 0
        shares[:, UP_Z, ABOUT_ALONG] = arms / (arms @ arms)
        shares[:, ALONG_X, ABOUT_UP] = -arms / (arms @ arms)
    at_origin = _moved(np.column_stack((np.full(len(y), source.x), y, np.full(len(y), source.z)))) @ shares
    before: Array = np.tensordot(y < stations[:, None], at_origin, 1)
    return before


def _statics(stations: Array, sources: Sequence[Source], rest: Source) -> Statics:
    """`rest` takes what the sources leave unbalanced."""
    to_station = _moved(np.outer(-stations, (0, 1, 0)))
    to_station[:, MOMENT] *= -1
    balancing = _left_of(stations, rest)
    by_source = []
    for source in sources:
        arm = np.array([[source.x - rest.x, np.mean(source.offsets) - np.mean(rest.offsets), source.z - rest.z]])
        by_source.append(to_station @ (_left_of(stations, source) - balancing @ _moved(arm)[0]))
    return Statics(stations, np.stack(by_source, axis=2))


def _stations(body: Columns, loaded: Sequence[float]) -> Array:
    """On both sides of each column's centre, each column's face and each load, and at even steps between columns."""
    faces = [y + side * half for y, half in zip(body.offsets, body.half_widths, strict=True) for side in (-1, 1)]
    places = np.array([*body.offsets, *faces, *loaded])
    between = [
        np.linspace(start, end, _STATIONS_A_BAY + 1)[1:-1] + 2 * _BESIDE for start, end in pairwise(body.offsets)
    ]
    return np.unique(np.concatenate([places - _BESIDE, places + _BESIDE, *between]).round(9))


def past_faces(body: Columns, stations: Array) -> Array:
    """The distance of each station from the nearest face of a column; negative over a column."""
    distances: Array = (np.abs(stations[:, None] - body.offsets) - body.half_widths).min(axis=1)
    return distances


@lru_cache(maxsize=32)
def cap_statics(pier: Pier, by_lines: bool) -> Statics:
    """The sources are the column tops and, `by_lines`, each line of bearings; the cap's own load is what they leave.

    Without the lines, or in a monolithic bent, it is the deck's load that they leave.
    """
    body, cap = pier.body, pier.cap
    assert isinstance(body, Columns)
    seatings = [pier.seating(line) for line in pier.lines or (None,)]
    loaded = [offset for seating in seatings for offset in seating]
    stations = _stations(body, loaded)
    tops = [Source((offset,), 0.0, -cap.rise) for offset in body.offsets]
    if not (by_lines and pier.lines):
        return _statics(stations, tops, Source(loaded, 0.0, cap.depth / 2))
    lines = [Source(seating, line.offset, cap.depth / 2) for seating, line in zip(seatings, pier.lines, strict=True)]
    return _statics(stations, [*tops, *lines], Source(evenly(cap.length), 0.0, 0.0))


@lru_cache(maxsize=32)
def tie_statics(body: Columns, index: int) -> Statics:
    """The sources are the ends of the columns under the beam, and then of those over it."""
    half = body.ties[index].depth / 2
    ends = [Source((offset,), 0.0, z) for z in (-half, half) for offset in body.offsets]
    return _statics(_stations(body, ()), ends, Source(body.offsets, 0.0, 0.0))


def tie_forces(body: Columns, ends: Array) -> Array:
    """By [tie, station, 6, ...], from the forces at the column ends by [storey, base or top, column, 6, ...]."""
    sources = (np.concatenate((ends[n, TOP], ends[n + 1, BASE])) for n in range(len(body.ties)))
    return np.array([tie_statics(body, n).under(forces) for n, forces in enumerate(sources)])
