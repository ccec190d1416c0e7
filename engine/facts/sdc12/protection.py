"""What column overstrength asks of the deck, caps, joints and shafts under Caltrans SDC 1.2, and what they have."""

import numpy as np

from pierwise.engine.analysis.sections.curvature import lever_arm
from pierwise.engine.analysis.frames.deck_joints import under_joint_moments
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.frames.pushover import Pushover
from pierwise.engine.analysis.frames.spine import Spine
from pierwise.engine.facts.common.geometry import GEOMETRY, drop
from pierwise.engine.facts.common.modelling import columns_of, gross_rigidity, shaft_of
from pierwise.engine.facts.sdc12.capacity import pushovers
from pierwise.engine.facts.sdc12.demands import cracked_layout
from pierwise.engine.facts.sdc12.sections import beam_strength, curve_at, model, nominal_at
from pierwise.engine.bridge.measures import each
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.engine.ledger.vocabulary import Found, fact, provides
from pierwise.rules.evaluator import Undecided, gather

DEAD_LOAD = ("Gravity analysis of the spine model, cracked columns", "تحلیل ثقلی مدل میله‌ای با ستون‌های ترک‌خورده")
MECHANISM = (
    "The deck as a continuous beam, with every bent of the frame at its overstrength moment",
    "عرشه به‌صورت تیر پیوسته، هنگامی که همهٔ پایه‌های قاب به لنگر اضافه‌مقاومت رسیده‌اند",
)
STRENGTH = (
    "As given; or by moment-curvature of its section, with expected materials",
    "مطابق ورودی، یا از تحلیل لنگر–انحنای مقطع آن با مصالح مورد انتظار",
)


@stage("bridge", *DEAD_LOAD)
def _dead_forces(at: Scope) -> tuple[Spine, Array]:
    spine = Spine(cracked_layout(at))
    return spine, spine.deck_forces(spine.gravity_loads(), weighted=True)


@provides(
    "sdc12",
    "bridge",
    *DEAD_LOAD,
    M_dl=fact("N*m", "Greatest dead-load moment in the deck", "بیشترین لنگر بار مرده در عرشه"),
)
def _greatest_moment(at: Scope) -> Found:
    spine, forces = _dead_forces(at)
    weights, lengths = np.array([(span.weight, beam.length) for beam, span in spine.beams]).T
    shear, moment = forces[:, 0].T
    crest = np.clip(shear / weights, 0, lengths)
    return {"M_dl": max(np.abs(forces[..., 1]).max(), (moment + shear * crest - weights * crest**2 / 2).max())}


@provides(
    "sdc12", "side", *DEAD_LOAD,
    M_dl=fact("N*m", "Dead-load moment on this side; sagging is positive",
        "لنگر بار مرده در این سو؛ لنگر مثبت کشش در پایین است"),
    M_dl_other=fact("N*m", "Dead-load moment on the other side", "لنگر بار مرده در سوی دیگر"),
    V_dl=fact("N", "Dead-load shear on this side", "برش بار مرده در این سو"),
)  # fmt: skip
def _dead(at: Scope) -> Found:
    spine, forces = _dead_forces(at)
    own, other = spine.beside(forces, at.element.station)[:: -1 if at.element.index else 1]
    return {"M_dl": own[1], "M_dl_other": other[1], "V_dl": abs(own[0])}


@provides(
    "sdc12", "side", *GEOMETRY,
    ahead=fact(bool, "It is the side after the bent", "سوی پس از پایه است"),
    deck_width=fact("m", "Width of the deck on this side", "عرض عرشه در این سو"),
)  # fmt: skip
def _side(at: Scope) -> Found:
    span = at.element.owners["bent"].index + at.element.index
    widths = each(at.get("deck.width"), len(at.get("deck.spans")))
    return {"ahead": bool(at.element.index), "deck_width": widths[span]}


@provides(
    "sdc12", "bent", "The sum over its columns, along the bridge", "مجموع ستون‌های پایه در امتداد طولی",
    Mo_along=fact("N*m", "Overstrength moment at the column tops", "لنگر اضافه‌مقاومت بالای ستون‌ها"),
    Vo_along=fact("N", "Overstrength shear of the bent, along", "برش اضافه‌مقاومت پایه در امتداد طولی"),
)  # fmt: skip
def _along(at: Scope) -> Found:
    columns = gather(lambda c: c.need("column.Mo_top", "column.Vo"), at.sway("longitudinal").each("column"))
    return dict(zip(("Mo_along", "Vo_along"), np.sum(columns, axis=0), strict=True))


@provides(
    "sdc12", "bent", "The worst of its columns, in either direction", "بحرانی‌ترین ستون آن در هر دو امتداد",
    Mo_greatest=fact("N*m", "Greatest overstrength moment in a column", "بیشترین لنگر اضافه‌مقاومت ستون"),
    Vo_greatest=fact("N", "Greatest overstrength shear in a column", "بیشترین برش اضافه‌مقاومت ستون"),
)  # fmt: skip
def _greatest(at: Scope) -> Found:
    if not (columns := at.each("column")):
        raise Undecided("the bent has no concrete columns, so its overstrength is not known")
    forces = np.array(gather(lambda c: c.need("column.Mo_base", "column.Mo_top", "column.Vo"), columns))
    return {"Mo_greatest": forces[:, :2].max(), "Vo_greatest": forces[:, 2].max()}


@stage("frame", *MECHANISM)
def _at_mechanism(at: Scope) -> tuple[Spine, Array]:
    bents, rise = [bent for bent in at.members() if bent.get("bent.monolithic")], at.number("deck.centroid_height")
    forces = gather(lambda bent: bent.need("bent.Mo_along", "bent.Vo_along"), bents)
    moments = {bent.element.name: moment + shear * rise for bent, (moment, shear) in zip(bents, forces, strict=True)}
    return under_joint_moments(cracked_layout(at), moments)


@provides(
    "sdc12", "side", *MECHANISM,
    share=fact("", "Share of the columns' moment that this side takes", "سهم این سو از لنگر ستون‌ها"),
    V_eq=fact("N", "Shear from the columns' overstrength", "برش ناشی از اضافه‌مقاومت ستون‌ها"),
)  # fmt: skip
def _earthquake(at: Scope) -> Found:
    frame = next(frame for frame in at.each("frame") if at.element.owners["bent"] in frame.element.members)
    spine, forces = _at_mechanism(frame)
    own, other = spine.beside(forces, at.element.station)[:: -1 if at.element.index else 1]
    return {"share": abs(own[1] / (own[1] - other[1])), "V_eq": abs(own[0])}


def _section_of(at: Scope, part: str) -> Scope | None:
    found = at.element.owners["bent"].sections.get(part)
    return at.on(found) if found else None


for _sense in ("sagging", "hogging"):

    def _deck_strength(at: Scope, sense: str = _sense) -> Found:
        beam = _section_of(at, "deck")
        found = beam_strength(beam, sense == "hogging") if beam else at.number(f"bent.superstructure.{sense}_strength")
        return {f"Mne_{sense}": found}

    _persian = "مثبت" if _sense == "sagging" else "منفی"
    _label = fact(
        "N*m", f"Expected nominal moment of the deck in {_sense}", f"لنگر اسمی مورد انتظار عرشه در خمش {_persian}"
    )
    provides("sdc12", "bent", *STRENGTH, **{f"Mne_{_sense}": _label})(_deck_strength)


@provides(
    "sdc12",
    "bent",
    *GEOMETRY,
    B_counted=fact("m", "Width of deck counted in its strength", "عرضی از عرشه که در مقاومت آن به حساب آمده است"),
)
def _deck_width(at: Scope) -> Found:
    beam = _section_of(at, "deck")
    return {"B_counted": beam.number("section.width") if beam else at.number("bent.superstructure.width")}


@provides(
    "sdc12",
    "bent",
    *STRENGTH,
    Mne_cap=fact("N*m", "Moment strength of the cap, the lesser of both senses", "مقاومت خمشی سرستون، کمترینِ دو جهت"),
)
def _cap_strength(at: Scope) -> Found:
    if beam := _section_of(at, "cap"):
        return {"Mne_cap": min(beam_strength(beam, hogging) for hogging in (False, True))}
    return {"Mne_cap": at.number("bent.cap.moment_strength")}


@provides(
    "sdc12", "bent", *GEOMETRY,
    cap_counted=fact("m", "Width counted in the cap's section", "عرض منظورشده در مقطع سرستون"),
    cap_slab=fact("m", "Thickness of the thinner slab in that section", "ضخامت دال نازک‌تر در آن مقطع"),
    cap_by_section=fact(bool, "The cap's strength comes from a section", "مقاومت سرستون از مقطع آن به دست می‌آید"),
)  # fmt: skip
def _cap_section(at: Scope) -> Found:
    at.get("bent.height")
    if (beam := _section_of(at, "cap")) is None:
        return {"cap_by_section": False}
    slabs = [found for key in ("top_slab", "bottom_slab") if (found := beam.optional(f"section.{key}"))]
    return {"cap_by_section": True, "cap_counted": beam.number("section.width"), "cap_slab": min(slabs, default=0.0)}


def _in_cap(run: Pushover, offsets: Array, rise: float, sense: int) -> tuple[float, float]:
    """The greatest moment and shear in a cap whose axis lies `rise` above the columns, by statics from one end."""
    moments, forces = np.zeros((2, len(run.force), len(offsets)))
    for n, hinge in enumerate(run.hinges):
        # A column's top hinge, if it has one, comes last.
        moments[:, hinge.column] = np.abs(run.shear[:, n]) * rise + (hinge.end == "top") * np.abs(run.moment[:, n])
        forces[:, hinge.column] = sense * (run.axial[:, n] - hinge.dead_load)
    after = moments.cumsum(axis=1) + forces @ np.maximum(offsets - offsets[:, None], 0)
    # What is left over is the overturning of a deck above the cap, which its bearings spread along the cap.
    after -= after[:, -1:] * np.linspace(0, 1, len(offsets))
    return float(np.abs([after, after - moments]).max()), float(np.abs(forces.cumsum(axis=1)).max())


@provides(
    "sdc12", "bent",
    "Statics of the cap at the column centrelines, with the columns at overstrength",
    "تعادل سرستون در محور ستون‌ها، هنگامی که ستون‌ها به اضافه‌مقاومت رسیده‌اند",
    M_eq_cap=fact("N*m", "Moment in the cap from the columns' overstrength", "لنگر سرستون ناشی از اضافه‌مقاومت ستون‌ها"),
    V_eq_cap=fact("N", "Shear in the cap from the columns' overstrength", "برش سرستون ناشی از اضافه‌مقاومت ستون‌ها"),
)  # fmt: skip
def _cap_forces(at: Scope) -> Found:
    sway, offsets = at.sway("transverse"), np.array(columns_of(at, gross_rigidity).offsets)
    rise = at.number("deck.centroid_height")
    if len(offsets) == 1:
        moment, shear = sway.each("column")[0].need("column.Mo_top", "column.Vo")
        return {"M_eq_cap": moment + shear * (rise + drop(at))}
    rise = rise if at.get("bent.monolithic") else at.number("bent.cap.depth") / 2
    runs = pushovers(sway, at.number("bridge.overstrength"))
    found = [_in_cap(run, offsets, rise, sense) for sense, run in runs.items()]
    return dict(zip(("M_eq_cap", "V_eq_cap"), np.max(found, axis=0), strict=True))


@provides(
    "sdc12", "column", "Moment-curvature: the peak moment over the tension in the steel",
    "تحلیل لنگر–انحنا: بیشینهٔ لنگر بخش بر کشش فولاد",
    h=fact("m", "Lever arm of the tension in the column", "بازوی نیروی کششی ستون"),
)  # fmt: skip
def _lever_arm(at: Scope) -> Found:
    axis = at.element.axis
    return {"h": lever_arm(model(at, axis)[0], curve_at(at, axis, at.number("column.Pc")))}


@provides(
    "sdc12", "bent", *GEOMETRY,
    moment_joints=fact(bool, "Its columns hinge against the cap", "ستون‌های آن در برِ سرستون مفصل پلاستیک می‌دهند"),
)  # fmt: skip
def _has_joints(at: Scope) -> Found:
    return {"moment_joints": any(sway.get("sway.top_hinge") for sway in at.each("sway"))}


@provides(
    "sdc12",
    "bent",
    "The worst of its joints",
    "بحرانی‌ترین اتصال آن",
    pt=fact("Pa", "Principal tension in the joint", "تنش اصلی کششی اتصال"),
)
def _worst_joint(at: Scope) -> Found:
    columns = [column for column in at.each("column") if column.get("sway.top_hinge")]
    return {"pt": max(gather(lambda column: column.number("column.pt"), columns))}


@provides(
    "sdc12",
    "column",
    *STRENGTH,
    Mne_shaft=fact("N*m", "Expected nominal moment of the shaft", "لنگر اسمی مورد انتظار شمع"),
)
def _shaft_strength(at: Scope) -> Found:
    return {"Mne_shaft": nominal_at(shaft_of(at), at.element.axis, at.number("column.P_base"))}


@provides(
    "sdc12", "bent", *GEOMETRY, rho_shaft=fact("", "Ratio of hoop steel in the shaft", "نسبت حجمی آرماتور عرضی شمع")
)
def _shaft_hoops(at: Scope) -> Found:
    return {"rho_shaft": shaft_of(at).number("section.rho_s")}


@provides(
    "sdc12", "bent", *GEOMETRY,
    As_shaft=fact("m^2", "Longitudinal steel of the shaft", "سطح مقطع آرماتور طولی شمع"),
    Ag_shaft=fact("m^2", "Gross area of the shaft", "سطح مقطع کل شمع"),
)  # fmt: skip
def _shaft_steel(at: Scope) -> Found:
    return dict(
        zip(("As_shaft", "Ag_shaft"), shaft_of(at).need("section.steel_area", "section.gross_area"), strict=True)
    )
