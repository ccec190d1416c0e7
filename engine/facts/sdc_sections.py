"""Moment-curvature under Caltrans SDC 1.2, with expected materials."""

from collections.abc import Callable
from functools import cache, partial

from pierwise.engine.analysis.curvature import Curve, confined_section, moment_curvature
from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frame import Rigidity
from pierwise.engine.analysis.materials import Mander, Rebar
from pierwise.engine.facts.geometry import cage
from pierwise.engine.facts.modelling import gross_rigidity
from pierwise.engine.scope import Scope, stage
from pierwise.engine.vocabulary import Found, fact, provides

AT_DEAD_LOAD = (
    "Moment-curvature at dead load, idealised by equal areas beyond first yield",
    "تحلیل لنگر–انحنا زیر بار مرده، دوخطی‌شده با برابری مساحت‌ها پس از نخستین تسلیم",
)
MATERIALS = (
    "bridge.fce", "bridge.Ec", "bridge.eps_co", "bridge.eps_sp", "bridge.Es", "bridge.fye", "bridge.fue", "bridge.fyhe",
    "section.eps_sh", "section.eps_su", "section.eps_suR", "section.eps_suR_hoop", "section.cover",
)  # fmt: skip


@stage("section", "Strips of Mander concrete, and A706 bars", "نوارهای بتن با مدل مندر و میلگردهای A706")
def curves(at: Scope) -> Callable[[float], Curve]:
    """The section's curve, as a function of axial load."""
    fce, ec, peak, spalling, es, fye, fue, hoop_yield, hardening, ultimate, rupture, hoop_rupture, _ = at.need(
        *MATERIALS
    )
    concrete, bars = Mander(fce, peak, ec, spalling), Rebar(es, fye, fue, hardening, ultimate)
    section = confined_section(cage(at), concrete, bars, rupture, hoop_yield, hoop_rupture)
    return cache(partial(moment_curvature, section))


def curve_at(at: Scope, axial: float) -> Curve:
    try:
        return curves(at)(axial)
    except AnalysisError as error:
        raise AnalysisError(f"{at.element.owners['bent'].name}: {error}") from None


SECTION_FACTS = {
    "Mp": fact("N*m", "Idealised plastic moment", "لنگر پلاستیک ایده‌آل‌شده"),
    "M_max": fact("N*m", "Peak moment", "بیشینهٔ لنگر"),
    "M_first_yield": fact("N*m", "Moment at first bar yield", "لنگر در نخستین تسلیم میلگرد"),
    "phi_first_yield": fact("1/m", "Curvature at first bar yield", "انحنا در نخستین تسلیم میلگرد"),
    "phi_Y": fact("1/m", "Idealised yield curvature", "انحنای تسلیم ایده‌آل‌شده"),
    "phi_u": fact("1/m", "Ultimate curvature", "انحنای نهایی"),
    "I_eff": fact("m^4", "Effective second moment of area", "لنگر لختی مؤثر"),
}


def section_results(at: Scope, curve: Curve) -> dict[str, float]:
    curvature, moment = curve.first_yield
    return {
        "Mp": curve.plastic_moment,
        "M_max": float(curve.moments.max()),
        "M_first_yield": moment,
        "phi_first_yield": curvature,
        "phi_Y": curve.yield_curvature,
        "phi_u": curve.ultimate_curvature,
        "I_eff": curve.rigidity / at.number("bridge.Ec"),
    }


@provides("sdc12", "bent", *AT_DEAD_LOAD, **SECTION_FACTS)
def _at_dead_load(at: Scope) -> Found:
    return section_results(at, curve_at(at, at.need("bent.dead_load", *MATERIALS)[0]))


def cracked_rigidity(at: Scope) -> Rigidity:
    inertia, modulus = at.need("bent.I_eff", "bridge.Ec")
    gross = gross_rigidity(at, modulus)
    return Rigidity(
        gross.axial, at.number("bridge.torsion_factor") * gross.torsion, modulus * inertia, modulus * inertia
    )
