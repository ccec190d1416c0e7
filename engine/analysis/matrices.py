"""Matrices: dense while a model is small, so that it never waits for scipy to load, and sparse beyond that."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Solver = Callable[[Array], Array]

_LARGEST_DENSE = 450
# Against a diagonal scaled to 1, a pivot this small is rounding noise: the structure is a mechanism.
_SMALLEST_PIVOT = 1e-11
# Lets a singular matrix factorise, so that its mechanism can be found.
_SHIFT = 1e-15


class Singular(Exception):
    def __init__(self, unknown: int) -> None:
        self.unknown = unknown


def assembled(rows: Indices, columns: Indices, values: Array, shape: tuple[int, int]) -> Any:
    """Values at the same place add up."""
    height, width = shape
    if height <= _LARGEST_DENSE:
        sums = np.bincount(rows * width + columns, values, height * width)
        return sums.reshape(shape).astype(float, copy=False)
    from scipy import sparse

    return sparse.csr_array((values, (rows, columns)), shape=shape)


def dense(matrix: Any) -> Array:
    return matrix if isinstance(matrix, np.ndarray) else np.asarray(matrix.toarray())


def symmetric(flexibility: Array) -> Array:
    """A flexibility that was solved for is reciprocal only to its rounding. In a stiff deck on soft bearings that can
    exceed all the bending of the deck, and an eigensolver, which reads one triangle, would turn it into modes."""
    return (flexibility + flexibility.T) / 2


def _dense_solver(matrix: Array, diagonal: Array, scale: Array) -> tuple[Solver, float]:
    scaled = matrix * scale * scale[:, None]
    np.fill_diagonal(scaled, diagonal * scale**2 + _SHIFT)
    try:
        pivot = float(np.linalg.cholesky(scaled).diagonal().min() ** 2)
    except np.linalg.LinAlgError:
        pivot = 0.0
    if pivot <= _SMALLEST_PIVOT:
        scaled += _SMALLEST_PIVOT * np.eye(len(scaled))
    return lambda loads: np.asarray(np.linalg.solve(scaled, loads), float), pivot


def _sparse_solver(matrix: Any, diagonal: Array, scale: Array) -> tuple[Solver, float]:
    from scipy import sparse
    from scipy.sparse.linalg import splu

    whole = matrix + sparse.diags_array(diagonal * (1 + _SHIFT) - matrix.diagonal())
    scaled = sparse.csc_array(sparse.diags_array(scale) @ whole @ sparse.diags_array(scale))
    factor = splu(scaled, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    return factor.solve, factor.U.diagonal().min()


def solver(matrix: Any, springs: Array) -> Solver:
    """For a stiffness matrix, with `springs` added to its diagonal. Raises Singular with an unknown that is loose."""
    diagonal = matrix.diagonal() + springs
    if not (diagonal > 0).all():
        raise Singular(int(np.argmin(diagonal)))
    scale = diagonal**-0.5
    factorise = _dense_solver if isinstance(matrix, np.ndarray) else _sparse_solver
    solve, pivot = factorise(matrix, diagonal, scale)
    if not pivot > _SMALLEST_PIVOT:
        # Two steps of inverse iteration turn an arbitrary load into the shape of the mechanism.
        mechanism = solve(solve(np.linspace(1, 2, len(scale)))) * scale
        raise Singular(int(np.argmax(np.abs(mechanism))))
    return lambda loads: scale[:, None] * solve(scale[:, None] * loads)
