"""Estimates that a checker can repeat by hand: the half-sine energy method, the deck as a rigid body, and a jointed
deck as rigid lengths on springs."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from pierwise.engine.analysis.dynamics.modal import correlation
from pierwise.engine.analysis.dynamics.rigid_spans import Shape, rigid_span_modes
from pierwise.engine.analysis.frames.layout import ACROSS, Columns, Layout, Pier
from pierwise.engine.analysis.frames.piers import as_in_the_bridge, lateral_stiffness
from pierwise.engine.analysis.frames.solver import FREE, HELD
from pierwise.engine.facts.names import bent, bridge, sway
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.scope import Scope, Worked
from pierwise.engine.ledger.trace import Cited
from pierwise.rules.rule import Text
from pierwise.rules.rulebook import SHARED

# The seismic coefficient at a period.
Coefficient = Callable[[Cited], float | Cited]

JOINTS = tr("The deck is not continuous.")
LOOSE = tr("A length of deck has too few supports to stand as a rigid body.")
BUILT_IN = tr("The deck is built into the walls of its abutments.")
ANGLES = tr("The bridge is too curved or too skewed.")
NOT_PINNED = tr("The half sine needs deck ends that are pinned in plan.")
VARYING = tr("The half sine needs a deck of one section.")
FLEXIBLE = tr("The deck is too flexible beside its supports.")
HELD_END = tr("An abutment holds the deck, so it cannot move as a rigid body.")
ECCENTRIC = tr("A rigid deck would turn: its mass and its supports have different centres.")


class BentResponse(NamedTuple):
    displacement: float
    # Of one column; for rigid spans, of all its columns.
    shear: float


@dataclass
class ByHand:
    method: Literal["half_sine", "rigid_deck", "rigid_spans"] | None = None
    limits: list[Text] = field(default_factory=list)
    workings: list[Worked] = field(default_factory=list)
    period: float = 0.0
    bents: dict[str, BentResponse] = field(default_factory=dict)


def _is_plain(body: Columns) -> bool:
    """Like columns on rigid ground, which bend and do nothing else."""
    alike = len(set(body.heights)) == len(set(body.rigidities)) == 1
    return alike and not (body.stub or body.ties) and min(body.footing) == body.rigidities[0].shear == HELD


def _column_count(pier: Pier) -> float:
    return float(pier.body.count if isinstance(pier.body, Columns) else 1)


class _Estimator:
    def __init__(self, at: Scope, layout: Layout, coefficient: Coefficient) -> None:
        self.at = at
        self.layout = layout
        self.coefficient = coefficient
        self.axis = at.element.axis
        self.estimate = ByHand()
        self.sways = at.each("sway")
        self.ends = [line.stiffness[self.axis] for line in layout.abutments]
        self.weights = [(span.weight + span.added_weight) * span.length for span in layout.spans]
        self.length = layout.stations[-1]

    def work(self, at: Scope, name: Name[float], **given: float | Cited) -> Worked:
        self.estimate.workings.append(at.worked(name, SHARED, **given))
        return self.estimate.workings[-1]

    def stiffness(self, at: Scope, pier: Pier) -> float:
        """By beam formulas where the bent is plain; otherwise from the bent's own small model."""
        body = pier.body
        bearings = pier.bearing_stiffness(self.axis)
        base, top = pier.hinged_ends(self.axis)
        flexes = self.axis == ACROSS and as_in_the_bridge(pier).cap.rigidity is not None
        if not (isinstance(body, Columns) and _is_plain(body) and (base or top) and bearings > FREE) or flexes:
            return lateral_stiffness(pier, self.layout.centroid_height, self.axis)
        is_cantilever = body.top_fixed and not top
        above_columns = pier.cap.depth + (self.layout.centroid_height if self.axis == ACROSS else 0.0)
        given = {
            "EI": body.rigidities[0].about_z if self.axis == ACROSS else body.rigidities[0].about_y,
            "both_fixed": base and top,
            "a": above_columns if is_cantilever else 0.0,
            "f_bearings": 1 / bearings,
        }
        return self.work(at, sway.k_hand, **given)["k_hand"].value

    def respond(
        self, period: Cited, weight: Cited, stiffness: Cited, springs: list[float], shapes: list[float]
    ) -> None:
        self.estimate.period = period.value
        coefficient = self.coefficient(period)
        for at, pier, k, shape in zip(self.sways, self.layout.piers, springs, shapes, strict=True):
            if k:
                given = {
                    "C": coefficient,
                    "W": weight,
                    "K": stiffness,
                    "shape": shape,
                    "k": k,
                    "n": _column_count(pier),
                }
                worked = self.work(at, bent.V_hand, **given)
                self.estimate.bents[pier.name] = BentResponse(worked["delta_hand"].value, worked["V_hand"].value)

    def deck_stiffness(self) -> float:
        least = min(span.rigidity.about_z for span in self.layout.spans)
        return self.at.shared().formula(bridge.K_deck, EI=least)

    def half_sine(self, springs: list[float]) -> list[Text]:
        span, *rest = self.layout.spans
        if min(self.ends) < HELD:
            return [NOT_PINNED]
        if any((later.rigidity.about_z, later.weight) != (span.rigidity.about_z, span.weight) for later in rest):
            return [VARYING]
        terms = [
            self.work(at, bent.k_sine, x=at.element.owners["bent"].station, k=k, W=pier.swaying_weight)
            for at, pier, k in zip(self.sways, self.layout.piers, springs, strict=True)
        ]
        k_bents = sum(term["k_sine"].value for term in terms)
        shaken_weight = sum(term["W_sine"].value for term in terms)
        modal_weight = sum(term["W_sine2"].value for term in terms)
        if k_bents > self.at[bridge.sine_limit] * self.deck_stiffness():
            return [FLEXIBLE]
        given = {"EI": span.rigidity.about_z, "w": span.weight + span.added_weight}
        sine = self.work(self.at, bridge.T_sine, **given, k_bents=k_bents, W_piers=shaken_weight, W_piers2=modal_weight)
        self.estimate.method = "half_sine"
        self.respond(sine["T_sine"], sine["W_sine"], sine["K"], springs, [term["shape"].value for term in terms])
        return []

    def rigid_deck(self, springs: list[float]) -> list[Text]:
        if max(self.ends) == HELD:
            return [HELD_END]
        first_end, last_end = self.ends
        supports = [first_end, *springs, last_end]
        stations = self.layout.stations
        if self.axis == ACROSS:
            if sum(supports) > self.at[bridge.rigid_limit] * self.deck_stiffness():
                return [FLEXIBLE]
            spans = zip(self.weights, pairwise(stations), strict=True)
            of_mass = sum(weight * (start + end) / 2 for weight, (start, end) in spans)
            of_supports = sum(k * x for k, x in zip(supports, stations, strict=True))
            apart = abs(of_mass / sum(self.weights) - of_supports / sum(supports))
            if apart > self.at[bridge.eccentricity_limit] * self.length:
                return [ECCENTRIC]
        piers = sum(pier.swaying_weight for pier, k in zip(self.layout.piers, springs, strict=True) if k)
        given = {"W_deck": sum(self.weights), "W_piers": piers, "k_bents": sum(springs), "k_abutments": sum(self.ends)}
        rigid = self.work(self.at, bridge.T_rigid, **given)
        self.estimate.method = "rigid_deck"
        self.respond(rigid["T_rigid"], rigid["W"], rigid["K"], springs, [1.0] * len(springs))
        return []

    def coefficient_at(self, period: float) -> float:
        coefficient = self.coefficient(Cited(period, ""))
        return coefficient.value if isinstance(coefficient, Cited) else coefficient

    def in_mode(self, shape: Shape) -> Worked:
        """Each length of deck is named by its number, and across the bridge has the movement of both its ends."""
        ends = (
            f"{start:.2f} … {end:.2f}" if self.axis == ACROSS else f"{start:.2f}"
            for start, end in shape.ends.round(2) + 0.0
        )
        piers = (f"{pier.name} {v:.2f}" for pier, v in zip(self.layout.piers, shape.tops.round(2) + 0.0, strict=True))
        case = tr(
            "The lengths of deck move by {ends}, and the pier tops by {piers}.",
            ends="; ".join(ends),
            piers="; ".join(piers),
        )
        self.estimate.workings.append(
            self.at.worked(bridge.T_spans, SHARED, case, W_eq=shape.weight, K_eq=shape.stiffness)
        )
        return self.estimate.workings[-1]

    def rigid_spans(self, springs: list[float]) -> list[Text]:
        """Each bent is worked in the mode that loads it most, with a factor for what the others add."""
        flexibilities = (
            1 / k - 1 / pier.bearing_stiffness(self.axis) if k else HELD
            for pier, k in zip(self.layout.piers, springs, strict=True)
        )
        piers = [1 / flexibility for flexibility in flexibilities]
        if not (shapes := rigid_span_modes(self.layout, self.axis, piers)):
            return [LOOSE]
        period = cache(lambda n: self.in_mode(shapes[n])["T_spans"])
        self.estimate.method = "rigid_spans"
        self.estimate.period = period(int(np.argmax([shape.shaken**2 / shape.weight for shape in shapes]))).value
        drifts = np.array([shape.drift * self.coefficient_at(shape.period) for shape in shapes])
        periods = np.array([shape.period for shape in shapes])
        damping = self.at.convention(bridge.zeta_spectrum)
        rules = np.array([correlation(periods, "SRSS", damping), correlation(periods, "CQC", damping)])
        for n, (at, pier, k) in enumerate(zip(self.sways, self.layout.piers, piers, strict=True)):
            if not k:
                continue
            # By mode: how the top of the pier moves, and the deck on each side of it.
            moves = drifts * np.array([(shape.tops[n], *shape.decks[n]) for shape in shapes]).T
            top_by_mode, decks_by_mode = moves[0], moves[1:]
            top, *decks = np.sqrt((moves @ rules * moves).sum(axis=2).max(axis=0))
            mode = int(np.abs(top_by_mode).argmax())
            shape = shapes[mode]
            worked = self.work(
                at,
                bent.V_spans,
                C=self.coefficient(period(mode)),
                W_shaken=shape.shaken,
                K_eq=shape.stiffness,
                k_pier=k,
                v=np.abs(shape.decks[n]).max(),
                u=abs(shape.tops[n]),
                c_v=max(decks) / np.abs(decks_by_mode[:, mode]).max(),
                c_u=top / abs(top_by_mode[mode]),
            )
            self.estimate.bents[pier.name] = BentResponse(worked["delta_spans"].value, worked["V_spans"].value)
        return []


def by_hand(at: Scope, layout: Layout, coefficient: Coefficient) -> ByHand:
    """The first hand method that holds in this direction, and why those before it do not."""
    if any(end.stem for end in layout.abutments):
        return ByHand(limits=[BUILT_IN])
    if max(at.need(bridge.arc_angle, bridge.greatest_skew)) > at[bridge.angle_limit]:
        return ByHand(limits=[ANGLES])
    estimator = _Estimator(at, layout, coefficient)
    springs = [estimator.stiffness(at_sway, pier) for at_sway, pier in zip(estimator.sways, layout.piers, strict=True)]
    methods = [estimator.half_sine, estimator.rigid_deck] if at.element.axis == ACROSS else [estimator.rigid_deck]
    if any(len(pier.lines) == 2 for pier in layout.piers) or layout.joints:
        estimator.estimate.limits = [JOINTS]
        # AASHTO's two methods are for a continuous deck.
        methods = [] if at.code == SHARED else [estimator.rigid_spans]
    for method in methods:
        estimator.estimate.limits += method(springs)
        if estimator.estimate.method:
            break
    return estimator.estimate
