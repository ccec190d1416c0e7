"""Modes of vibration, and their combination under a response spectrum."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from scipy import sparse

from pierwise.engine.analysis.frame import GLOBAL, Array, Point, State
from pierwise.engine.analysis.layout import Axis
from pierwise.engine.analysis.spine import Effects, Spine
from pierwise.rules.units import GRAVITY

Combination = Literal["SRSS", "CQC"]


def _mass_factor(spine: Spine) -> tuple[Any, Array]:
    """L with M = L Lᵀ, and for each of its columns the root of the mass that moves along x, y and z."""
    masses: dict[Point, float] = {}
    rolls: dict[Point, Array] = {}
    for node in spine.nodes:
        mass = node.seismic_weight / GRAVITY
        masses[node.point] = masses.get(node.point, 0.0) + mass
        rolls[node.point] = rolls.get(node.point, 0.0) + mass * node.span.width**2 / 12 * node.tangent
    for point, weight in spine.pier_weights:
        masses[point] = masses.get(point, 0.0) + weight / GRAVITY
    blocks = [(point, math.sqrt(mass) * point.map[:3]) for point, mass in masses.items()]
    blocks += [(point, (roll / (roll @ roll) ** 0.25 @ point.map[3:])[None]) for point, roll in rolls.items()]
    rows = [(point.dofs, row) for point, block in blocks for row in block]
    starts = np.cumsum([0, *(len(dofs) for dofs, _ in rows)])
    entries = (np.concatenate([row for _, row in rows]), np.concatenate([dofs for dofs, _ in rows]), starts)
    translation = np.vstack([*(math.sqrt(mass) * GLOBAL for mass in masses.values()), np.zeros((len(rolls), 3))])
    return sparse.csc_array(entries, shape=(len(spine.frame.springs), len(rows))), translation


@dataclass(frozen=True)
class Modes:
    """The modes, longest first, then two cases of period zero: the mass that rides on the supports, along x and y.

    `effects[key][..., n] * participation[n, axis]` is the response to a spectral acceleration of 1 m/s².
    """

    periods: Array
    participation: Array
    effects: Effects
    # By [mode, x or y]: share of the mass that is free to move. By [mode, x, y, z or roll]: share of its own energy.
    mass_ratio: Array
    energy_share: Array
    spine: Spine
    state: State

    def dominant(self, axis: Axis) -> int:
        return int(np.argmax(self.mass_ratio[:, axis]))

    def count(self, axis: Axis) -> int:
        """How many modes move along `axis`. Each counts by its share, since modes of one period can mix freely."""
        return round(float(self.energy_share[:, axis].sum()))

    def deck_shape(self, mode: int) -> tuple[Array, Array]:
        """Stations along the deck, and its movement there by [x, y or z], with 1 as the greatest."""
        nodes = sorted({node.point: node for node in self.spine.nodes}.values(), key=lambda n: (n.unit, n.station))
        moved = np.array([node.point.map[:3] @ self.state.u[node.point.dofs, mode] for node in nodes]).T
        return np.array([node.station for node in nodes]), (moved / moved.flat[np.abs(moved).argmax()]).round(4) + 0.0

    def peak(self, axis: Axis, acceleration: Callable[[Array], Array], rule: Combination, damping: float) -> Effects:
        """The magnitude of every effect, for shaking along `axis` with the given spectrum."""
        scale = self.participation[:, axis] * acceleration(self.periods)
        weights = correlation(self.periods, rule, damping) * np.outer(scale, scale)
        return {key: np.sqrt(np.abs((effect @ weights * effect).sum(axis=-1))) for key, effect in self.effects.items()}

    def at_worst_angle(self, acceleration: Callable[[Array], Array], damping: float) -> Effects:
        """The magnitude of every effect by CQC, for shaking in whichever direction is worst for it."""
        scale = self.participation * acceleration(self.periods)[:, None]
        rho, found = correlation(self.periods, "CQC", damping), {}
        for key, effect in self.effects.items():
            x, y = effect * scale[:, 0], effect * scale[:, 1]
            xx, yy, xy = ((a @ rho * b).sum(axis=-1) for a, b in ((x, x), (y, y), (x, y)))
            found[key] = np.sqrt(np.abs((xx + yy) / 2 + np.hypot((xx - yy) / 2, xy)))
        return found


def correlation(periods: Array, rule: Combination, damping: float) -> Array:
    """Der Kiureghian's coefficients. For SRSS only modes of one period correlate, as their shapes are arbitrary."""
    positive = np.maximum(periods, 1e-12)
    r = np.minimum.outer(positive, positive) / np.maximum.outer(positive, positive)
    if rule == "SRSS":
        return (r > 1 - 1e-7).astype(float)
    z2 = damping**2
    rho: Array = 8 * z2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * z2 * r * (1 + r) ** 2)
    return rho


def find_modes(spine: Spine) -> Modes:
    """All the modes of the model, from its flexibility at the masses."""
    factor, translation = _mass_factor(spine)
    flexibility = factor.T @ spine.frame.solve(factor.toarray()).u
    values, shapes = np.linalg.eigh(flexibility)
    keep = np.flatnonzero(values > 1e-11 * values[-1])[::-1]
    values, shapes = values[keep], shapes[:, keep]
    participation = shapes.T @ translation
    riding = (translation - shapes @ participation)[:, :2]
    state = spine.frame.solve(factor @ np.hstack((shapes, riding)))
    return Modes(
        periods=np.concatenate((2 * math.pi * np.sqrt(values), (0.0, 0.0))),
        participation=np.vstack((participation[:, :2], np.eye(2))),
        effects=spine.effects(state),
        spine=spine,
        state=state,
        mass_ratio=participation[:, :2] ** 2 / (participation[:, :2] ** 2).sum(axis=0),
        energy_share=(shapes**2).T @ np.column_stack((translation > 0, ~translation.any(axis=1))),
    )


def envelope(runs: Sequence[Effects]) -> Effects:
    return {key: np.max([run[key] for run in runs], axis=0) for key in runs[0]}


def combine_directions(along: Effects, across: Effects, share: float) -> Effects:
    """The larger of each effect under all of one direction with `share` of the other."""
    return {key: np.maximum(x + share * across[key], across[key] + share * x) for key, x in along.items()}
