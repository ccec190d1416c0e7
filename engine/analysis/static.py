"""Equivalent static methods: the single-mode method, and the inverted pendulum."""

from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.frame import GLOBAL, push
from pierwise.engine.analysis.layout import Axis
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.spine import DeckNode, Spine

UNIT_LOAD = 1000.0


@dataclass(frozen=True)
class Sway:
    """How a length of deck that moves as one deflects under UNIT_LOAD, and the loads for a coefficient of 1."""

    nodes: tuple[DeckNode, ...]
    weight: float
    alpha: float
    beta: float
    gamma: float
    stiffness: float
    # The least deflection of the deck over the greatest.
    uniformity: float
    greatest: float
    loads: Array


def _loads(spine: Spine, nodes: tuple[DeckNode, ...], forces: Array, axis: Axis) -> Array:
    loads = spine.frame.loads()
    for node, force in zip(nodes, forces, strict=True):
        push(loads, node.point, force * GLOBAL[axis])
    return loads


def sways(spine: Spine, axis: Axis, pendulum: bool) -> list[Sway]:
    """One Sway for each length of deck that is free of its neighbours.

    Taken together, a stiff length beside a soft one would get almost none of its own inertia.
    """
    found = []
    for units in spine.linked_units(axis):
        nodes = tuple(node for node in spine.nodes if node.unit in units)
        lengths, weights = np.array([(node.length, node.seismic_weight) for node in nodes]).T
        total = UNIT_LOAD * lengths.sum()
        trial = total * weights / weights.sum() if pendulum else UNIT_LOAD * lengths
        state = spine.frame.solve(_loads(spine, nodes, trial, axis))
        v = np.array([state.motion(node.point)[axis, 0] for node in nodes])
        alpha, beta, gamma = float(lengths @ v), float(weights @ v), float(weights @ v**2)
        loads = _loads(spine, nodes, weights if pendulum else beta / gamma * weights * v, axis)
        # The centre of mass moves by the mean deflection, weighted by mass.
        stiffness = float(total * weights.sum() / beta)
        shape = float(v.min() / v.max()), float(v.max())
        found.append(Sway(nodes, float(weights.sum()), alpha, beta, gamma, stiffness, *shape, loads))
    return found


def pier_inertia(spine: Spine, name: str, axis: Axis) -> Array:
    """The loads of a pier's own weight, turned sideways."""
    loads = spine.frame.loads()
    for point, weight in spine.piers[name].weights:
        push(loads, point, weight * GLOBAL[axis])
    return loads
