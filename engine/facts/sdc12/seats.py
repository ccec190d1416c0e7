"""Seats, bearings and abutments under Caltrans SDC 1.2."""

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.analysis.frames.spine import Effects
from pierwise.engine.facts.common.geometry import frames_at
from pierwise.engine.facts.common.gravity import GRAVITY_ANALYSIS, gravity
from pierwise.engine.facts.common.modelling import adjacent_stiffness, line_of
from pierwise.engine.facts.sdc12.demands import ENVELOPE, demands, is_given
from pierwise.engine.facts.sdc12.sections import cracked_rigidity
from pierwise.engine.bridge.decisions import DIRECTIONS, Direction
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.ledger.vocabulary import Found, fact, provides
from pierwise.rules.evaluator import gather


@provides(
    "sdc12", "seat", *ENVELOPE,
    delta_1=fact("m", "Displacement demand on one side of the joint", "تقاضای تغییرمکان در یک سوی درز"),
    delta_2=fact("m", "Displacement demand on the other side, or of the support",
        "تقاضای تغییرمکان در سوی دیگر یا در تکیه‌گاه"),
)  # fmt: skip
def _movements(at: Scope) -> Found:
    effects, element = demands(at), at.element
    if element.members:
        name = element.members[0].name
        sides = [effects["deck", name][element.index, 0], effects["cap", name][0]]
    else:
        sides = [*effects["deck", element.name][:, 0], 0.0][:2]
    # Eq. 7.6 takes the demand of each frame, so a joint moves no less than the bents that the engineer gives.
    least = [*(_given_to_frame(frame, effects) for frame in frames_at(at)), 0.0]
    return {"delta_1": max(sides[0], least[0]), "delta_2": max(sides[1], least[1])}


def _given_to_frame(frame: Scope, effects: Effects) -> float:
    """The greatest displacement along the bridge that the file gives for a length of deck, at any of its bents."""
    bents = [bent for bent in frame.element.members if is_given(frame, ("deck", bent.name))]
    # At a joint over its first bent, it is the second side.
    sides = (effects["deck", bent.name][-(bent.station == frame.element.reach[0]), ALONG] for bent in bents)
    return float(max(sides, default=0.0))


@provides(
    "sdc12", "seat", *ENVELOPE,
    slip=fact("m", "Greatest shear displacement of the pads", "بیشترین تغییرمکان برشی بالشتک‌ها"),
)  # fmt: skip
def _slip(at: Scope) -> Found:
    slips = zip(DIRECTIONS, demands(at)["slip", at.element.name], strict=True)
    # A line that is modelled as free still drags its pads along, if they are anchored.
    unstrained = ("fixed",) if at.optional("seat.pads.surface") == "anchored" else ("fixed", "free")
    sheared = [slip for direction, slip in slips if at.get(f"seat.{direction}.kind") not in unstrained]
    return {"slip": max(sheared, default=0.0)}


@provides(
    "sdc12", "seat", *ENVELOPE,
    F_longitudinal=fact("N", "Elastic force on the bearings, along", "نیروی ارتجاعی طولی تکیه‌گاه‌ها"),
    F_transverse=fact("N", "Elastic force on the bearings, across", "نیروی ارتجاعی عرضی تکیه‌گاه‌ها"),
)  # fmt: skip
def _bearing_forces(at: Scope) -> Found:
    force = demands(at)["force", at.element.name]
    return {"F_longitudinal": force[ALONG], "F_transverse": force[ACROSS]}


@provides(
    "sdc12", "abutment", "Clause 7.8.1 at the deck's displacement", "بند ۷٫۸٫۱ در تغییرمکان عرشه",
    K_soil=fact("N/m", "Stiffness that the backfill can give", "سختی‌ای که خاک‌ریز می‌تواند تأمین کند"),
)  # fmt: skip
def _soil(at: Scope) -> Found:
    return {"K_soil": at.formula("abutment.K_backfill", delta=float(demands(at)["deck", at.element.name][0, ALONG]))}


@provides(
    "sdc12", "seat", *GRAVITY_ANALYSIS, R_dl=fact("N", "Dead-load reaction of the deck", "عکس‌العمل بار مردهٔ عرشه")
)
def _reaction(at: Scope) -> Found:
    return {"R_dl": -gravity(at)["force", at.element.name][2]}


for _direction, _persian in zip(DIRECTIONS, ("طولی", "عرضی"), strict=True):

    def _bent_shear(at: Scope, direction: Direction = _direction) -> Found:
        columns = at.on(at.element.members[0]).sway(direction).each("column")
        shears = gather(lambda column: (column.element.sense, column.number("column.Vo")), columns)
        return {f"Vo_{direction}": max(sum(shear for own, shear in shears if own == sense) for sense in (1, -1))}

    _label = fact("N", f"Overstrength shear of the bent, {_direction}", f"برش اضافه‌مقاومت پایه در امتداد {_persian}")
    provides("sdc12", "seat", "The sum over the bent's columns", "مجموع ستون‌های پایه", **{f"Vo_{_direction}": _label})(
        _bent_shear
    )


@provides(
    "sdc12", "abutment", "The bent next to it, standing alone", "پایهٔ مجاور آن، به‌تنهایی",
    k_bent=fact("N/m", "Stiffness of the adjacent bent, across", "سختی عرضی پایهٔ مجاور"),
)  # fmt: skip
def _adjacent(at: Scope) -> Found:
    return {"k_bent": adjacent_stiffness(at, cracked_rigidity)}


@provides(
    "sdc12", "abutment", "As the model has it", "مطابق مدل",
    k_transverse=fact("N/m", "Stiffness of the abutment, across", "سختی عرضی کوله"),
)  # fmt: skip
def _transverse(at: Scope) -> Found:
    return {"k_transverse": line_of(at, stiffen=cracked_rigidity).stiffness[1]}
