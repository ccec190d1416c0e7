"""Forces on joints, foundations and lines of bearings under BHRC 170."""

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.facts.bhrc_demands import response
from pierwise.engine.facts.gravity import gravity
from pierwise.engine.scope import Scope
from pierwise.engine.vocabulary import Found, fact, provides

HALF_R = ("The earthquake with half the pier's R", "زلزله با نصف ضریب رفتار پایه")


@provides(
    "bhrc170", "sway", *HALF_R,
    V_joint=fact("N", "Factored shear at a column end", "برش ضریب‌دار انتهای ستون"),
    M_base=fact("N*m", "Factored moment at a column base", "لنگر ضریب‌دار پای ستون"),
    M_top=fact("N*m", "Factored moment at a column top", "لنگر ضریب‌دار بالای ستون"),
)  # fmt: skip
def _joint_forces(at: Scope) -> Found:
    dead_factor, quake_factor, r = at.need("bridge.gamma_D", "bridge.gamma_E", "sway.R_joint")
    dead, shaken, name = gravity(at), response(at, r), at.element.name
    base, top = (dead_factor * np.abs(dead[end, name]) + quake_factor * shaken[end, name] for end in ("base", "top"))
    return {
        "V_joint": max(np.hypot(end[:, 0], end[:, 1]).max() for end in (base, top)),
        "M_base": np.hypot(base[:, 3], base[:, 4]).max(),
        "M_top": np.hypot(top[:, 3], top[:, 4]).max(),
    }


@provides(
    "bhrc170", "seat", *HALF_R,
    F_longitudinal=fact("N", "Factored force on the bearings, along", "نیروی طولی ضریب‌دار تکیه‌گاه‌ها"),
    F_transverse=fact("N", "Factored force on the bearings, across", "نیروی عرضی ضریب‌دار تکیه‌گاه‌ها"),
)  # fmt: skip
def _bearing_forces(at: Scope) -> Found:
    dead_factor, quake_factor = at.need("bridge.gamma_D", "bridge.gamma_E")
    total = dead_factor * np.abs(gravity(at)["force", at.element.name]) + quake_factor * np.max(_shaken(at), axis=0)
    return {"F_longitudinal": total[0], "F_transverse": total[1]}


def _shaken(at: Scope) -> list[Array]:
    """What crosses a line of bearings, for the earthquake in each direction."""
    forces = []
    for direction in at.each("direction"):
        piers = [sway for sway in direction.each("sway") if sway.element.owners["bent"] in at.element.members]
        r = piers[0].number("sway.R") if piers else direction.number("direction.least_R")
        forces.append(response(direction, at.formula("sway.R_joint", R=r))["force", at.element.name])
    return forces


@provides(
    "bhrc170", "seat",
    "With half the pier's R; the line is taken as its two outer bearings, and the worse one counts twice",
    "با نصف ضریب رفتار پایه؛ ردیف تکیه‌گاه با دو تکیه‌گاه کناری مدل و بحرانی‌ترینِ آن‌ها دو برابر می‌شود",
    R_E=fact("N", "Vertical reaction from the earthquake", "عکس‌العمل قائم ناشی از زلزله"),
    R_D=fact("N", "Vertical reaction from dead load", "عکس‌العمل قائم بار مرده"),
)  # fmt: skip
def _reactions(at: Scope) -> Found:
    spread, dead = at.number("seat.spread"), gravity(at)["force", at.element.name]
    return {
        "R_E": max(force[2] + 2 * force[3] / spread for force in _shaken(at)),
        "R_D": -dead[2] - 2 * abs(dead[3]) / spread,
    }
