"""What column overstrength asks of the deck, caps, joints and shafts under Caltrans SDC 1.2, and what they have."""

import numpy as np

from pierwise.engine.analysis.frames.cross_beams import MOMENT, SHEAR, cap_statics
from pierwise.engine.analysis.frames.deck_joints import under_joint_moments
from pierwise.engine.analysis.frames.spine import Spine
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.sections.curvature import lever_arm
from pierwise.engine.bridge.measures import each
from pierwise.engine.facts.model.geometry import GEOMETRY, drop
from pierwise.engine.facts.model.modelling import pier_of
from pierwise.engine.facts.model.pier_model import GROSS, shaft_of
from pierwise.engine.facts.sdc12.capacity import added_at_column_ends, pushovers
from pierwise.engine.facts.sdc12.declared import FACTS
from pierwise.engine.facts.sdc12.demands import cracked_layout
from pierwise.engine.facts.sdc12.sections import beam_strength, curve_at, model, nominal_at
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.rules.evaluator import Undecided, gather

DEAD_LOAD = tr("Gravity analysis of the spine model, cracked columns")
MECHANISM = tr("The deck as a continuous beam, with every bent of the frame at its overstrength moment")
STRENGTH = tr("As given; or by moment-curvature of its section, with expected materials")


@stage("bridge", DEAD_LOAD)
def _dead_forces(at: Scope) -> tuple[Spine, Array]:
    spine = Spine(cracked_layout(at))
    return spine, spine.deck_forces(spine.gravity_loads(), weighted=True)


@FACTS.provides("bridge", DEAD_LOAD, "M_dl")
def _greatest_moment(at: Scope) -> Found:
    spine, forces = _dead_forces(at)
    weights, lengths = np.array([(span.weight, beam.length) for beam, span in spine.beams]).T
    shear, moment = forces[:, 0].T
    crest = np.clip(shear / weights, 0, lengths)
    return {"M_dl": max(np.abs(forces[..., 1]).max(), (moment + shear * crest - weights * crest**2 / 2).max())}


@FACTS.provides("side", DEAD_LOAD, "M_dl", "M_dl_other", "V_dl")
def _dead(at: Scope) -> Found:
    spine, forces = _dead_forces(at)
    own, other = spine.beside(forces, at.element.station)[:: -1 if at.element.index else 1]
    return {"M_dl": own[1], "M_dl_other": other[1], "V_dl": abs(own[0])}


@FACTS.provides("side", GEOMETRY, "ahead", "deck_width")
def _side(at: Scope) -> Found:
    span = at.element.owners["bent"].index + at.element.index
    widths = each(at.get("deck.width"), len(at.get("deck.spans")))
    return {"ahead": bool(at.element.index), "deck_width": widths[span]}


@FACTS.provides("bent", tr("The sum over its columns, along the bridge"), "Mo_along", "Vo_along")
def _along(at: Scope) -> Found:
    columns = gather(lambda c: c.need("column.Mo_top", "column.Vo"), at.sway("longitudinal").each("column"))
    return dict(zip(("Mo_along", "Vo_along"), np.sum(columns, axis=0), strict=True))


@FACTS.provides("bent", tr("The worst of its columns, in either direction"), "Mo_greatest", "Vo_greatest")
def _greatest(at: Scope) -> Found:
    if not (columns := at.each("column")):
        raise Undecided("the bent has no concrete columns, so its overstrength is not known")
    forces = np.array(gather(lambda c: c.need("column.Mo_base", "column.Mo_top", "column.Vo"), columns))
    return {"Mo_greatest": forces[:, :2].max(), "Vo_greatest": forces[:, 2].max()}


@stage("frame", MECHANISM)
def _at_mechanism(at: Scope) -> tuple[Spine, Array]:
    bents, rise = [bent for bent in at.members() if bent.get("bent.monolithic")], at.number("deck.centroid_height")
    forces = gather(lambda bent: bent.need("bent.Mo_along", "bent.Vo_along"), bents)
    moments = {bent.element.name: moment + shear * rise for bent, (moment, shear) in zip(bents, forces, strict=True)}
    return under_joint_moments(cracked_layout(at), moments)


@FACTS.provides("side", MECHANISM, "share", "V_eq")
def _earthquake(at: Scope) -> Found:
    frame = next(frame for frame in at.each("frame") if at.element.whole in frame.element.members)
    spine, forces = _at_mechanism(frame)
    own, other = spine.beside(forces, at.element.station)[:: -1 if at.element.index else 1]
    return {"share": abs(own[1] / (own[1] - other[1])), "V_eq": abs(own[0])}


def _section_of(at: Scope, part: str) -> Scope | None:
    found = at.element.owners["bent"].sections.get(part)
    return at.on(found) if found else None


def _deck_strength(at: Scope, sense: str) -> float:
    beam = _section_of(at, "deck")
    return beam_strength(beam, sense == "hogging") if beam else at.number(f"bent.superstructure.{sense}_strength")


@FACTS.provides("bent", STRENGTH, "Mne_sagging")
def _sagging_strength(at: Scope) -> Found:
    return {"Mne_sagging": _deck_strength(at, "sagging")}


@FACTS.provides("bent", STRENGTH, "Mne_hogging")
def _hogging_strength(at: Scope) -> Found:
    return {"Mne_hogging": _deck_strength(at, "hogging")}


@FACTS.provides("bent", GEOMETRY, "B_counted")
def _deck_width(at: Scope) -> Found:
    beam = _section_of(at, "deck")
    return {"B_counted": beam.number("section.width") if beam else at.number("bent.superstructure.width")}


@FACTS.provides("bent", STRENGTH, "Mne_cap")
def _cap_strength(at: Scope) -> Found:
    if beam := _section_of(at, "cap"):
        return {"Mne_cap": min(beam_strength(beam, hogging) for hogging in (False, True))}
    return {"Mne_cap": at.number("bent.cap.moment_strength")}


@FACTS.provides("bent", GEOMETRY, "cap_counted", "cap_slab", "cap_by_section")
def _cap_section(at: Scope) -> Found:
    at.get("bent.height")
    if (beam := _section_of(at, "cap")) is None:
        return {"cap_by_section": False}
    slabs = [found for key in ("top_slab", "bottom_slab") if (found := beam.optional(f"section.{key}"))]
    return {"cap_by_section": True, "cap_counted": beam.number("section.width"), "cap_slab": min(slabs, default=0.0)}


@FACTS.provides(
    "bent", tr("Statics of the cap at the column centrelines, with the columns at overstrength"), "M_eq_cap", "V_eq_cap"
)
def _cap_forces(at: Scope) -> Found:
    sway = at.sway("transverse")
    if at.number("bent.columns") == 1:
        moment, shear = sway.each("column")[0].need("column.Mo_top", "column.Vo")
        return {"M_eq_cap": moment + shear * (at.number("deck.centroid_height") + drop(at))}
    runs, statics = pushovers(sway, at.number("bridge.overstrength")).values(), cap_statics(pier_of(at, GROSS), False)
    forces = np.abs(np.concatenate([statics.under(added_at_column_ends(sway, run)[-1, 1]) for run in runs], axis=-1))
    return {"M_eq_cap": forces[:, MOMENT].max(), "V_eq_cap": forces[:, SHEAR].max()}


@FACTS.provides("column", tr("Moment-curvature: the peak moment over the tension in the steel"), "h")
def _lever_arm(at: Scope) -> Found:
    axis = at.element.axis
    return {"h": lever_arm(model(at, axis)[0], curve_at(at, axis, at.number("column.Pc")))}


@FACTS.provides("bent", GEOMETRY, "moment_joints")
def _has_joints(at: Scope) -> Found:
    return {"moment_joints": any(sway.get("sway.top_hinge") for sway in at.each("sway"))}


@FACTS.provides("bent", tr("The worst of its joints"), "pt")
def _worst_joint(at: Scope) -> Found:
    columns = [column for column in at.each("column") if column.get("sway.top_hinge")]
    return {"pt": max(gather(lambda column: column.number("column.pt"), columns))}


@FACTS.provides("column", STRENGTH, "Mne_shaft")
def _shaft_strength(at: Scope) -> Found:
    return {"Mne_shaft": nominal_at(shaft_of(at), at.element.axis, at.number("column.P_base"))}


@FACTS.provides("bent", GEOMETRY, "rho_shaft")
def _shaft_hoops(at: Scope) -> Found:
    return {"rho_shaft": shaft_of(at).number("section.rho_s")}


@FACTS.provides("bent", GEOMETRY, "As_shaft", "Ag_shaft")
def _shaft_steel(at: Scope) -> Found:
    return dict(
        zip(("As_shaft", "Ag_shaft"), shaft_of(at).need("section.steel_area", "section.gross_area"), strict=True)
    )
