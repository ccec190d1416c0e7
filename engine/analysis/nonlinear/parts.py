"""What is nonlinear in a bridge, in SI, beside the layout of what is not."""

import math
from dataclasses import dataclass, field

from pierwise.engine.analysis.frames.layout import Axis, Layout
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.nonlinear.links import Contact


@dataclass(frozen=True)
class Sliding:
    """Pads, whose `stiffness` the layout has; or isolators, which add theirs to the layout's until they yield.

    `reach` is how far pads may be sheared, or isolators moved.
    """

    are_isolators: bool
    axes: tuple[Axis, ...]
    stiffness: tuple[float, ...]
    strength: float = math.inf
    reach: float | None = None


@dataclass(frozen=True)
class LineParts:
    """Of a line of bearings. `gap` is that of its joint, and `opened` how far that opens with no earthquake."""

    breadth: float
    dead_load: float
    is_deck_end: bool
    sliding: Sliding | None = None
    backfill: Contact | None = None
    keys: Contact | None = None
    restrainers: Contact | None = None
    gap: float | None = None
    seat: float | None = None
    opened: float = 0.0
    # Of its bearings along and across the bridge, and of its hold-downs. A deck that is built in cannot lift.
    strengths: tuple[float | None, float | None] = (None, None)
    hold_down: float | None = 0.0


@dataclass(frozen=True)
class Hinging:
    """A plastic hinge in one direction. Its rotations are the displacements of its cantilever over that length."""

    moment: float
    yield_rotation: float
    plastic_rotation: float
    is_ductile: bool = True


@dataclass(frozen=True, eq=False)
class PierParts:
    """`dead` is the forces of its columns, by [storey, base or top, column, 6]. `hinges` has the same three keys, and
    each is along and across the bridge. `dashpots` are those of each footing, along x, y and z.
    `strengths` are those of a pier that is not of concrete, in shear along and across the bridge."""

    dead: Array
    hinges: dict[tuple[int, int, int], tuple[Hinging, Hinging]] = field(default_factory=dict)
    dashpots: tuple[float, ...] = ()
    strengths: tuple[float | None, ...] = (None, None)


@dataclass(frozen=True, eq=False)
class BridgeParts:
    layout: Layout
    lines: dict[str, LineParts]
    piers: dict[str, PierParts]
    damping: float
    p_delta: bool
