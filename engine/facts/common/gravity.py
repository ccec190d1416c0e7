"""Dead load, from the spine model with gross sections."""

from functools import partial

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.spine import Effects, Spine
from pierwise.engine.facts.common.declared import FACTS
from pierwise.engine.facts.common.demand_overlay import Overlay
from pierwise.engine.facts.common.modelling import gross_rigidity, layout_of
from pierwise.engine.facts.common.user_demands import given_demands, given_effect
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope, stage

GRAVITY_ANALYSIS = tr("Gravity analysis of the spine model, gross sections")


@stage("bridge", tr("Spine model with gross sections"))
def _gross_model(at: Scope) -> Spine:
    return Spine(layout_of(at, gross_rigidity))


@stage("bridge", GRAVITY_ANALYSIS)
def _gravity(at: Scope) -> Effects:
    spine = _gross_model(at)
    return spine.solve(spine.gravity_loads())


def gross_model(at: Scope) -> Spine:
    return _gross_model(at.shared())


def gravity(at: Scope) -> Effects:
    if given_demands(at, "dead") is None:
        return _gravity(at.shared())
    return Overlay(partial(given_effect, at, "dead"), partial(_gravity, at.shared()))


@FACTS.provides("bent", GRAVITY_ANALYSIS, "dead_load", "dead_shear")
def _dead_load(at: Scope) -> Found:
    base = gravity(at)["base", at.element.name]
    if base[:, 2].mean() > 0 and given_effect(at, "dead", ("base", at.element.name)) is not None:
        raise AnalysisError(f"the given dead load pulls on {at.element.name}: check demands.cases.dead")
    return {"dead_load": -base[:, 2].mean(), "dead_shear": np.hypot(base[:, 0], base[:, 1]).max()}
