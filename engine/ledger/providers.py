"""What a package of engine/facts offers: the function behind each fact, its figures, and its part in studies."""

from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass

from pierwise.engine.analysis.dynamics.modal import Modes
from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import Axis, Layout
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.nonlinear.parts import Hinging
from pierwise.engine.analysis.sections.curvature import Curve
from pierwise.engine.ledger.elements import Element
from pierwise.engine.ledger.ledger import Found, Ledger, Provider
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.ledger.stand_ins import Role, StandIn
from pierwise.engine.ledger.vocabulary import Fact, key_fact
from pierwise.engine.result.figures import Figure
from pierwise.rules.evaluator import Undecided
from pierwise.rules.rule import Text
from pierwise.rules.rulebook import SHARED

Compute = Callable[[Scope], Found]
Draw = Callable[[Scope], Iterator[Figure]]


@dataclass(frozen=True)
class ElasticModel:
    """For the estimates by hand: a code's model, its spectrum in a direction, and the fact that is a bent's sway.

    It has `modes` if its method uses them.
    """

    layout: Callable[[Scope], Layout]
    spectrum: Callable[[Scope], Callable[[Array], Array]]
    displacement: str
    modes: Callable[[Scope], Modes | None]


@dataclass(frozen=True)
class SectionAnalysis:
    """For the study of a section, under an axial load. `results` are named as the facts of a bent."""

    nominal_moment: Callable[[Scope, Axis, float], float]
    curve: Callable[[Scope, Axis, float], Curve]
    results: Callable[[Scope, Curve], Mapping[str, float]]


class Facts:
    """The facts that a package declares for each kind of element. Its modules enter their functions as they load."""

    elastic_model: ElasticModel
    section_analysis: SectionAnalysis
    # The code's model, before its backfill and its isolators have settled.
    bare_layout: Callable[[Scope], Layout]
    # Of a bent, for a response history, by its storey, base or top, and column. A code need not have it.
    plastic_hinges: Callable[[Scope], dict[tuple[int, int, int], tuple[Hinging, Hinging]]]

    def __init__(self, *included: "Facts", **by_element: Mapping[str, Fact]) -> None:
        """The facts of those `included` are this package's too, and are worked out under its code."""
        self.declared = {f"{kind}.{name}": fact for kind, facts in by_element.items() for name, fact in facts.items()}
        self.declared |= {name: fact for other in included for name, fact in other.declared.items()}
        self.providers: ChainMap[str, Provider] = ChainMap({}, *(other.providers for other in included))
        self._included = included
        self._drawers: list[tuple[str, Draw]] = []

    def _entering(
        self, subject: str, method: Text, facts: Mapping[str, Fact], stand_ins: Mapping[str, StandIn]
    ) -> Callable[[Compute], Compute]:
        def enter(compute: Compute) -> Compute:
            def traced(ledger: Ledger, code: str, owner: Element) -> tuple[Found, tuple[str, ...]]:
                at = Scope.of(ledger, code, owner)
                return compute(at), tuple(at.reads)

            provider = Provider(method, traced, facts, stand_ins)
            for name in facts:
                if self.providers.setdefault(f"{subject}.{name}", provider) is not provider:
                    raise ValueError(f"{subject}.{name} already has a function")
            return compute

        return enter

    def provides(self, element: str, method: Text, *names: str) -> Callable[[Compute], Compute]:
        """Enter a function as the source of these facts of each `element`."""
        return self._entering(element, method, {name: self.declared[f"{element}.{name}"] for name in names}, {})

    def stands_in(
        self, subject: str, method: Text, drawn_by: tuple[str, ...], keys: Mapping[str, Role]
    ) -> Callable[[Compute], Compute]:
        """Enter a function that works these keys out, where the file gives any of `drawn_by`, or always.

        Rules and analysis go on naming the key. One that the function leaves out is read from the file as usual.
        """
        facts = {key: key_fact(SHARED, f"{subject}.{key}") for key in keys}
        return self._entering(subject, method, facts, {key: StandIn(role, drawn_by) for key, role in keys.items()})

    def draws(self, element: str) -> Callable[[Draw], Draw]:
        """Enter a function as the source of figures of each `element`."""

        def enter(draw: Draw) -> Draw:
            self._drawers.append((element, draw))
            return draw

        return enter

    def figures(self, ledger: Ledger, code: str) -> Iterator[Figure]:
        """Like a fact, a figure is left out where its analysis has no answer."""
        for kind, draw in (drawer for facts in (self, *self._included) for drawer in facts._drawers):
            for element in ledger.elements[kind]:
                yield from ledger.once(_drawn, draw, ledger, code, element)


def _drawn(draw: Draw, ledger: Ledger, code: str, element: Element) -> list[Figure]:
    figures: list[Figure] = []
    with suppress(Undecided, AnalysisError, ArithmeticError):
        figures.extend(draw(Scope.of(ledger, code, element)))
    return figures
