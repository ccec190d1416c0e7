"""Displacement demands under Caltrans SDC 1.2."""

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frame import FREE
from pierwise.engine.analysis.layout import ACROSS, ALONG
from pierwise.engine.analysis.modal import Modes, combine_directions, find_modes
from pierwise.engine.analysis.spine import Effects, Spine
from pierwise.engine.facts.modelling import layout_of, pier_of
from pierwise.engine.facts.sdc_sections import cracked_rigidity
from pierwise.engine.facts.sdc_spectrum import spectrum
from pierwise.engine.scope import Scope, stage
from pierwise.engine.vocabulary import Found, fact, provides

MODAL = ("Modes of the spine model, cracked columns", "مدهای مدل میله‌ای با ستون‌های ترک‌خورده")
DYNAMIC = (
    "Elastic dynamic analysis: CQC, then all of one direction with 30 % of the other",
    "تحلیل دینامیکی ارتجاعی: ترکیب CQC، سپس ۱۰۰٪ یک امتداد با ۳۰٪ امتداد دیگر",
)


@stage("bridge", *MODAL)
def modes(at: Scope) -> Modes:
    return find_modes(Spine(layout_of(at, cracked_rigidity)))


@stage("bridge", *DYNAMIC)
def demands(at: Scope) -> Effects:
    if at.number("bridge.frame_count") > 1:
        raise AnalysisError("a deck with joints needs the two models of 5.3, which Pierwise lacks")
    acceleration, found, reduction = spectrum(at), modes(at), at.number("bridge.RD")
    along, across = (
        found.peak(axis, lambda periods: reduction * acceleration(periods), "CQC", 0.05) for axis in (ALONG, ACROSS)
    )
    return combine_directions(along, across, at.number("bridge.orthogonal_share"))


@provides(
    "sdc12", "direction", *MODAL,
    T=fact("s", "Period of the mode with most mass in this direction", "زمان تناوب مد غالب در این امتداد"),
)  # fmt: skip
def _period(at: Scope) -> Found:
    found = modes(at)
    return {"T": found.periods[found.dominant(at.element.axis)]}


@provides("sdc12", "sway", *DYNAMIC, delta_D=fact("m", "Displacement demand", "تقاضای تغییرمکان"))
def _displacement(at: Scope) -> Found:
    effects, name, axis = demands(at), at.element.name, at.element.axis
    lines = pier_of(at, cracked_rigidity).lines
    tied = [side for side, line in enumerate(lines) if line.stiffness[axis] > FREE] if lines else [0]
    # A deck that slides over the bent does not drag it along, so the cap's own movement counts.
    return {"delta_D": effects["deck", name][tied, axis].max() if tied else effects["cap", name][axis]}
