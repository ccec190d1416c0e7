"""Dead load, from the spine model with gross sections."""

from dataclasses import replace
from functools import partial

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Columns, Pier
from pierwise.engine.analysis.frames.piers import UP, pushed_alone, with_rigid_cap
from pierwise.engine.analysis.frames.solver import HELD
from pierwise.engine.analysis.frames.spine import Effects, Spine, in_columns
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.facts.declared import FACTS
from pierwise.engine.facts.given.demands import given_demands, given_effect
from pierwise.engine.facts.given.overlay import Overlay
from pierwise.engine.facts.model.modelling import layout_of, pier_of
from pierwise.engine.facts.model.pier_model import GROSS
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope, stage

GRAVITY_ANALYSIS = tr("Gravity analysis of the spine model, gross sections")


@stage("bridge", tr("Spine model with gross sections"))
def _gross_model(at: Scope) -> Spine:
    return Spine(layout_of(at, GROSS))


def _unarched(at: Scope, spine: Spine) -> Spine:
    """Fixed below its centroid to two rigid abutments, a deck would carry its weight as an arch. Real walls give way
    by the millimetre that relieves it, so for the dead load it is held along the bridge at its centroid."""
    layout = spine.layout
    joints = [*(line for pier in layout.piers if pier.jointed for line in pier.lines), *(h.line for h in layout.hinges)]
    held = all(line.stiffness[ALONG] == HELD for line in (*layout.abutments, *joints))
    if not (held and any(end.below for end in layout.abutments)):
        return spine
    at.note(
        "assumption", tr("The deck is fixed at both abutments, whose walls relieve it of any thrust from dead load.")
    )
    first, last = (replace(end, at_centroid=True) for end in layout.abutments)
    return Spine(replace(layout, abutments=(first, last)))


@stage("bridge", GRAVITY_ANALYSIS)
def _gravity(at: Scope) -> Effects:
    # The stiffness of isolators follows from the earthquake, and that of pendulums from this very analysis.
    is_isolated = any(seat.get("seat.on_isolators") for seat in at.each("seat"))
    spine = _unarched(at, Spine(layout_of(at, GROSS.bared())) if is_isolated else _gross_model(at))
    effects = spine.solve(spine.gravity_loads())
    for pier in spine.layout.piers:
        effects |= _under_integral_cap(pier, effects) if pier.cap.rigidity and not pier.lines else {}
    return effects


def _under_integral_cap(pier: Pier, rigid: Effects) -> Effects:
    """The spine model keeps an integral cap rigid. This adds what its bending does under the deck's load."""
    load = -rigid["top", pier.name][:, 2].sum() * UP
    flexing, stiff = (pushed_alone(own, 0.0, ACROSS, load)[1] for own in (pier, with_rigid_cap(pier)))
    ends = rigid.get(("storeys", pier.name), np.array([[rigid["base", pier.name], rigid["top", pier.name]]]))
    return in_columns(pier, ends + flexing - stiff, [])


def dead_in_beams(at: Scope, key: tuple[str, str]) -> Array:
    """Along a cap or the tie beams. They are the model's, raised in proportion if the given dead load is greater."""
    own = _gravity(at.shared())
    ratio = gravity(at)["base", key[1]][:, 2].sum() / own["base", key[1]][:, 2].sum()
    found: Array = own[key] * max(ratio, 1.0)
    return found


def gross_model(at: Scope) -> Spine:
    return _gross_model(at.shared())


def own_gravity(at: Scope) -> Effects:
    """The model's, whatever dead load the file gives."""
    return _gravity(at.shared())


def gravity(at: Scope) -> Effects:
    if given_demands(at, "dead") is None:
        return _gravity(at.shared())
    return Overlay(partial(given_effect, at, "dead"), partial(_gravity, at.shared()))


def column_ends(at: Scope, effects: Effects) -> Array:
    """The forces in a bent, by [storey, base or top, column, 6]."""
    name = at.element.whole.name
    outer = np.array([[effects["base", name], effects["top", name]]])
    if not at.get("bent.tie_beams"):
        return outer
    ends = effects["storeys", name].copy()
    ends[0, 0], ends[-1, 1] = outer[0]
    return ends


def without_bearing_shear(at: Scope, ends: Array) -> Array:
    """Dead-load `column_ends` as they are if the bearings pass no force along the bridge.

    A span that sags shears its bearings, and that can cancel the moment of a reaction off the centreline. Camber, creep
    and cold take the shear away, so it must not be counted on.
    """
    pier, found = pier_of(at, GROSS), ends.copy()
    body = pier.body
    if isinstance(body, Columns) and body.base_fixed and body.top_fixed and any(line.offset for line in pier.lines):
        faces = [[tie.level + side * tie.depth / 2 for side in (1, -1)] for tie in body.ties]
        depths = np.array([[height, *np.ravel(faces), 0.0] for height in body.heights]).T.reshape(-1, 2, body.count)
        found[..., 4] -= found[..., 0] * (depths + pier.cap.depth)
        found[..., 0] = 0
    return found


def own_columns(at: Scope, effects: Effects) -> Array:
    """Of `column_ends`, the columns that have this bent's section."""
    return column_ends(at, effects)[:, :, list(at.element.owners["bent"].columns)]


@FACTS.provides("bent", GRAVITY_ANALYSIS, "dead_load", "dead_shear")
def _dead_load(at: Scope) -> Found:
    name = at.element.whole.name
    base = own_columns(at, gravity(at))[0, 0]
    if base[:, 2].mean() > 0 and given_effect(at, "dead", ("base", name)) is not None:
        raise AnalysisError(f"the given dead load pulls on {name}: check demands.cases.dead")
    return {"dead_load": -base[:, 2].mean(), "dead_shear": np.hypot(base[:, 0], base[:, 1]).max()}
