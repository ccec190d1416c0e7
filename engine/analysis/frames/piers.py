"""A pier as part of a frame, and a pier standing alone."""

from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis, Columns, Pier, Sprung
from pierwise.engine.analysis.frames.solver import FREE, GLOBAL, HELD, Frame, Joint, Point, ground, push
from pierwise.engine.analysis.matrices import Array

UP = GLOBAL[2]


@dataclass(frozen=True)
class ColumnModel:
    base: Joint
    top: Joint


@dataclass(frozen=True)
class PierModel:
    """`cap` is the top of the pier: under the bearings, or at the column tops."""

    axes: Array
    cap: Point
    columns: tuple[ColumnModel, ...]
    weights: tuple[tuple[Point, float], ...]


def _end(fixed: bool) -> tuple[float, ...]:
    bending = HELD if fixed else FREE
    return HELD, HELD, HELD, bending, bending, HELD


def _add_column(
    frame: Frame, name: str, body: Columns, height: float, under_cap: Point, axes: Array, elements: int
) -> tuple[ColumnModel, list[tuple[Point, float]]]:
    foot = under_cap.xyz - height * UP
    if body.stub:
        footing = frame.node(foot, name)
        frame.beam(ground(foot - body.stub.length * UP), footing, body.stub.rigidity, axes[1])
    else:
        footing = frame.joint(ground(foot), body.footing, axes, name).point
    base = frame.joint(footing, _end(body.base_fixed), axes, name)
    top = frame.joint(under_cap, _end(body.top_fixed), axes, name)
    inner = [frame.node(foot + height * n / elements * UP, name) for n in range(1, elements)]
    points = [base.point, *inner, top.point]
    for n in range(elements):
        frame.beam(points[n], points[n + 1], body.rigidity, axes[1])
    share = body.weight * height / elements
    return ColumnModel(base, top), [(p, share / (2 if n in (0, elements) else 1)) for n, p in enumerate(points)]


def add_pier(
    frame: Frame, pier: Pier, top: Array, axes: Array, elements: int, restraints: tuple[float, ...] = (FREE,) * 6
) -> PierModel:
    """Add `pier` with its cap at `top`. `restraints` hold the cap of a pier that stands alone."""
    body = pier.body
    if isinstance(body, Sprung):
        spring = frame.joint(ground(top), (*body.stiffness, HELD, HELD, HELD, HELD), axes, pier.name)
        # All its weight is put at the top, where its strength is given.
        weight = (spring.point, body.weight + pier.cap_weight)
        return PierModel(axes, spring.point, (ColumnModel(spring, spring),), (weight,))
    cap = frame.joint(ground(top), restraints, axes, pier.name).point
    columns, weights = [], [(cap.offset(-pier.cap_depth / 2 * UP), pier.cap_weight)] if pier.cap_weight else []
    for across, height in zip(body.offsets, body.heights, strict=True):
        under_cap = cap.offset(across * axes[1] - pier.cap_depth * UP)
        column, own = _add_column(frame, pier.name, body, height, under_cap, axes, elements)
        columns.append(column)
        weights += own
    return PierModel(axes, cap, tuple(columns), tuple(weights))


def standing_alone(pier: Pier, centroid_height: float, axis: Axis) -> tuple[Frame, PierModel, Point]:
    """The pier alone, free to sway along `axis` only, and the point at which the deck pushes it.

    A monolithic deck is taken as rigid. Bearings that slide are left out, and the cap itself is pushed.
    """
    frame = Frame()
    single = isinstance(pier.body, Columns) and pier.body.count == 1
    turn = HELD if pier.top_restrained(axis) and (single or axis == ALONG) else FREE
    restraints = (FREE, HELD, FREE, HELD, turn, HELD) if axis == ALONG else (HELD, FREE, FREE, turn, HELD, HELD)
    model = add_pier(frame, pier, np.zeros(3), GLOBAL, 1, restraints)
    point, bearings = model.cap, pier.bearing_stiffness(axis)
    if FREE < bearings < HELD:
        point = frame.joint(point, [bearings if n == axis else HELD for n in range(6)], GLOBAL, pier.name).point
    return frame, model, point.offset(centroid_height * UP) if axis == ACROSS else point


def lateral_stiffness(pier: Pier, centroid_height: float, axis: Axis) -> float:
    """Force per displacement of the deck over the pier standing alone, bearings and foundation included."""
    rocks = isinstance(pier.body, Columns) and not any(pier.hinged_ends(axis))
    if rocks or pier.bearing_stiffness(axis) == FREE:
        return 0.0
    frame, _, point = standing_alone(pier, centroid_height, axis)
    loads = frame.loads()
    push(loads, point, GLOBAL[axis])
    return float(1 / frame.solve(loads).motion(point)[axis, 0])
