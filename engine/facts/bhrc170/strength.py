"""The strength of piers against the combined demands of BHRC 170."""

import itertools
import math

import numpy as np

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis
from pierwise.engine.analysis.sections.interaction import Interaction, Reinforced, at_allowable, at_ultimate
from pierwise.engine.facts.bhrc170.connections import dead_in_columns, shaken_columns
from pierwise.engine.facts.bhrc170.declared import FACTS
from pierwise.engine.facts.bhrc170.demands import response
from pierwise.engine.facts.common.geometry import GEOMETRY
from pierwise.engine.facts.common.modelling import seats_on
from pierwise.engine.facts.common.pier_model import gross_rigidity
from pierwise.engine.facts.common.sections import cage, outline
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.rules.evaluator import Undecided

COMBINED = tr("The worst column end under factored dead load and the earthquake in either sense")
_STRIPS = 400


@stage("section", tr("Interaction of axial force and moment"))
def interaction(at: Scope, axis: Axis, allowable: bool) -> Interaction:
    keys = ("section.cover", "section.hoops.size", "section.bars.size", "concrete.strength", "bridge.fy")
    *_, strength, fy = at.need(*keys)
    shape, steel = outline(at), cage(at)
    section = Reinforced(shape.size[axis], shape.strips(axis, _STRIPS), steel.bar_levels(axis), steel.bar_area)
    if allowable:
        return at_allowable(section, *at.need("bridge.Ec_specified", "bridge.f_concrete", "bridge.f_steel"))
    return at_ultimate(section, strength, fy)


def _combinations(at: Scope) -> list[tuple[float, float, float]]:
    """Compression, and the moments of sway along and across the bridge, at every column end."""
    most, least, quake = at.need("bridge.gamma_D", "bridge.gamma_D_least", "bridge.gamma_E")
    own, found = list(at.element.owners["bent"].columns), []
    dead, shaken = (ends[:, :, own] for ends in (dead_in_columns(at), shaken_columns(at, at.number("sway.R"))))
    for (end, sign), factor, sense in itertools.product(((0, -1), (1, 1)), (most, least), (1, -1)):
        for d, e in zip(factor * dead[:, end].reshape(-1, 6), quake * shaken[:, end].reshape(-1, 6), strict=True):
            found.append((sign * d[2] + sense * e[2], abs(d[4]) + e[4], abs(d[3]) + e[3]))
    return found


@FACTS.provides("sway", COMBINED, "Pu", "Mu", "Mr", "P_least")
def _bending(at: Scope) -> Found:
    allowable, phi, axis = at.get("bridge.allowable"), at.number("bridge.phi_M"), at.element.axis
    curves, cases = [interaction(at, way, allowable) for way in (ALONG, ACROSS)], []
    for axial, *moments in _combinations(at):
        own, other = (phi * curves[way].moment_at(axial / phi) for way in (axis, 1 - axis))
        # A rectangle's two axes are added in a straight line, which is the safe side.
        added = moments[axis] + moments[1 - axis] * (own / other if other else 1)
        cases.append((axial, math.hypot(*moments) if outline(at).circle else added, own if other else 0.0))
    axial, moment, resistance = max(cases, key=lambda case: case[1] / case[2] if case[2] else math.inf)
    return {"Pu": axial, "Mu": moment, "Mr": resistance, "P_least": min(case[0] for case in cases)}


@FACTS.provides("sway", tr("The greatest nominal moment over the combinations' range of axial force"), "Mn")
def _nominal(at: Scope) -> Found:
    curve, loads = interaction(at, at.element.axis, False), [case[0] for case in _combinations(at)]
    # A column that its axial force crushes must not lower the forces on its joints.
    loads = [min(load, float(curve.axial[curve.moment.argmax()])) for load in (min(loads), max(loads))]
    return {"Mn": max(curve.moment_at(load) for load in np.linspace(loads[0], loads[1], 20))}


@FACTS.provides("sway", GEOMETRY, "fixed_ends")
def _fixed_ends(at: Scope) -> Found:
    return {"fixed_ends": at.need("bent.base", "bent.top").count("fixed")}


@FACTS.provides(
    "sway",
    tr("Skew or curvature turns part of the shear onto the pier's other axis; the two are added in a straight line"),
    "biaxial",
)
def _biaxial(at: Scope) -> Found:
    axis, base = at.element.axis, response(at, at.number("sway.R"))["base", at.element.whole.name]
    own, other = base[:, axis], base[:, 1 - axis]
    if other.max() <= 1e-6 * own.max() or (at.get("bent.concrete") and outline(at).circle):
        return {"biaxial": 1}
    resistances = [sway.number("sway.Vr") for sway in at.up("bent").each("sway")]
    return {"biaxial": (own + other * resistances[axis] / resistances[1 - axis]).max() / np.hypot(own, other).max()}


@FACTS.provides("sway", tr("The rocking spring over E I / H of a column; a shaft lets the base turn"), "base_fixity")
def _base_fixity(at: Scope) -> Found:
    """A rigid foundation has none, as no key is given."""
    if at.get("bent.shaft") != "none":
        return {"base_fixity": 0.0}
    spring, rigidity = at.number(f"bent.foundation.springs.rocking_{at.element.direction}"), gross_rigidity(at)
    bending = (rigidity.about_y, rigidity.about_z)[at.element.axis]
    return {"base_fixity": spring * at.number("bent.shortest") / bending}


# Keys of a cap that only a beam has. A flat slab gives none of them.
_BEAM_KEYS = (
    "effective_depth", "bar_size", "tie_size", "tie_spacing", "tie_spacing_middle", "end_length", "first_tie",
    "top_bars", "bottom_bars", "least_top_steel", "least_bottom_steel", "section", "moment_strength", "shear_strength",
)  # fmt: skip


@FACTS.provides("bent", tr("From the bridge file"), "cap_beam")
def _cap_beam(at: Scope) -> Found:
    """True, or else missing: a cap that the file leaves out may still be there."""
    depth, slab = at.optional("bent.cap.depth", 0.0), 0.0
    if depth and at.get("bent.monolithic"):
        slab = at.optional("deck.depth", 0.0)
    cap = at.optional("bent.cap")
    described = any(getattr(cap, key, None) for key in _BEAM_KEYS)
    if _overhangs(at) or described or (depth > slab and at.get("bent.system") != "wall"):
        return {"cap_beam": True}
    raise Undecided(needs=["a cap beam"])


def _overhangs(at: Scope) -> bool:
    """Whether bearings stand outside a single column or a wall, so that a cap must carry them."""
    spread = max((seat.optional("seat.spread", 0.0) for seat in seats_on(at)), default=0.0)
    return bool(spread and at.optional("bent.columns") == 1 and spread > at.number("bent.column_width"))


@FACTS.provides(
    "bent",
    tr(
        "By statics, the earthquake's axial force in an outer column, and its moment at a column top, "
        "pass through the cap"
    ),
    "M_E_cap",
    "V_E_cap",
)
def _cap_forces(at: Scope) -> Found:
    sway = at.sway("transverse")
    top = response(sway, sway.number("sway.R"))["top", at.element.whole.name]
    if len(top) == 1:
        return {"V_E_cap": 0.0, "M_E_cap": top[0, 3]}
    return {"V_E_cap": top[:, 2].max(), "M_E_cap": top[:, 2].max() * at.number("bent.greatest_spacing") / 2}
