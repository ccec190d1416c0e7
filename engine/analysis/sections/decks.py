"""The cross-section of a deck as convex pieces, and its properties. y runs across it, and z up from its soffit."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise, product

import numpy as np

from pierwise.engine.analysis.matrices import Array

_SIDES_OF_A_CIRCLE = 64
# The mesh for torsion has about this many rows, at least three cells through any part, and so many samples a cell.
_ROWS, _LEAST_CELLS, _MOST_COLUMNS, _SAMPLES = 20, 3, 400, 3


@dataclass(frozen=True)
class Piece:
    """Corners run anticlockwise. `modulus` is a share of the slab's; a void has that of its concrete, negative."""

    corners: tuple[tuple[float, float], ...]
    modulus: float
    density: float

    def moments(self) -> Array:
        """The integrals of 1, z, z² and y² over it."""
        y, z = np.array(self.corners).T
        y1, z1 = np.roll(y, -1), np.roll(z, -1)
        terms = (np.full(len(y), 1 / 2), (z + z1) / 6, (z**2 + z * z1 + z1**2) / 12, (y**2 + y * y1 + y1**2) / 12)
        integrals: Array = np.array(terms) @ (y * z1 - y1 * z)
        return integrals

    def covers(self, y: Array, z: Array) -> Array:
        """By [y, z]: 1 inside it."""
        inside = np.ones((len(y), len(z)))
        for (y0, z0), (y1, z1) in pairwise((*self.corners, self.corners[0])):
            inside *= (y1 - y0) * (z - z0) >= (z1 - z0) * (y[:, None] - y0)
        return inside


def trapezoid(
    bottom: tuple[float, float, float], top: tuple[float, float, float], modulus: float, density: float
) -> Piece:
    """Each edge is its middle, its width and its level."""
    (y0, b0, z0), (y1, b1, z1) = bottom, top
    return Piece(((y0 - b0 / 2, z0), (y0 + b0 / 2, z0), (y1 + b1 / 2, z1), (y1 - b1 / 2, z1)), modulus, density)


def round_void(y: float, z: float, diameter: float, density: float) -> Piece:
    """A polygon with the circle's area."""
    step = 2 * math.pi / _SIDES_OF_A_CIRCLE
    radius = diameter / 2 * math.sqrt(step / math.sin(step))
    corners = ((y + radius * math.cos(n * step), z + radius * math.sin(n * step)) for n in range(_SIDES_OF_A_CIRCLE))
    return Piece(tuple(corners), -1.0, -density)


@dataclass(frozen=True)
class Properties:
    """In the slab's concrete. `mass` is per length."""

    area: float
    centroid: float
    inertia_vertical: float
    inertia_lateral: float
    torsion_constant: float
    mass: float


def _lines(edges: Sequence[float], step: float) -> Array:
    def divided() -> Iterator[Array]:
        for start, end in pairwise(np.unique(np.round(edges, 6))):
            yield np.linspace(start, end, max(math.ceil((end - start) / step), _LEAST_CELLS) + 1)

    return np.unique(np.concatenate(list(divided())))


def _corners_for_mesh(corners: Array) -> Array:
    """Those of a trapezoid; or, of a round void, two of the box around it."""
    return corners if len(corners) == 4 else np.array([corners.min(axis=0), corners.max(axis=0)])


def _mesh(pieces: Sequence[Piece]) -> tuple[Array, Array, Array]:
    """Grid lines along the edges of the pieces, and the mean modulus in each cell."""
    outlines = [np.array(piece.corners) for piece in pieces]
    edges = np.vstack([_corners_for_mesh(corners) for corners in outlines])
    width, depth = np.ptp(edges, axis=0)
    edges_y, edges_z = edges.T.tolist()
    y = _lines(edges_y, max(depth / _ROWS, width / _MOST_COLUMNS))
    z = _lines(edges_z, depth / _ROWS)
    within = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    ys, zs = ((lines[:-1, None] + np.diff(lines)[:, None] * within).ravel() for lines in (y, z))
    sampled = np.zeros((len(ys), len(zs)))
    for piece, corners in zip(pieces, outlines, strict=True):
        corners_y, _ = corners.T
        near = slice(*np.searchsorted(ys, (corners_y.min(), corners_y.max())))
        sampled[near] += piece.modulus * piece.covers(ys[near], zs)
    return y, z, sampled.reshape(len(y) - 1, _SAMPLES, -1, _SAMPLES).mean(axis=(1, 3))


def _torsion_constant(pieces: Sequence[Piece]) -> float:
    """Saint-Venant's: the least energy of a unit twist over all warpings, with bilinear elements."""
    from scipy import sparse
    from scipy.sparse.linalg import spsolve

    y, z, moduli = _mesh(pieces)
    i, j = np.nonzero(moduli > 1e-9)
    b, h = np.diff(y)[i], np.diff(z)[j]
    corners = np.column_stack([(i + di) * len(z) + j + dj for di in (0, 1) for dj in (0, 1)])
    _, numbers = np.unique(corners, return_inverse=True)
    nodes = numbers.reshape(corners.shape)
    root = np.sqrt(moduli[i, j] * b * h / 4)
    rows = np.arange(len(i)).repeat(4)
    gauss = (0.5 - 3**-0.5 / 2, 0.5 + 3**-0.5 / 2)
    strains, twists = [], []
    for s, t in product(gauss, gauss):
        slopes = (np.outer(root / b, (t - 1, -t, 1 - t, t)), np.outer(root / h, (s - 1, 1 - s, -s, s)))
        strains += [sparse.csr_array((slope.ravel(), (rows, nodes.ravel()))) for slope in slopes]
        twists += [-root * (z[j] + t * h - z.mean()), root * (y[i] + s * b)]
    # One node is held, as a warping that is the same everywhere strains nothing.
    strain = sparse.vstack(strains).tocsc()[:, 1:]
    twist = np.concatenate(twists)
    left = twist - strain @ spsolve((strain.T @ strain).tocsc(), strain.T @ twist)
    return float(left @ left)


@lru_cache(maxsize=16)
def properties(pieces: tuple[Piece, ...]) -> Properties:
    moments = np.array([piece.moments() for piece in pieces])
    areas, *_ = moments.T
    area, first, about_soffit, lateral = np.array([piece.modulus for piece in pieces]) @ moments
    return Properties(
        area=area,
        centroid=first / area,
        inertia_vertical=about_soffit - first**2 / area,
        inertia_lateral=lateral,
        torsion_constant=_torsion_constant(pieces),
        mass=float(np.array([piece.density for piece in pieces]) @ areas),
    )
