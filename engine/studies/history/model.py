"""From a bridge file to the nonlinear model that a response history shakes."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

from pierwise.engine.analysis.errors import Mechanism
from pierwise.engine.analysis.frames.layout import Layout
from pierwise.engine.analysis.nonlinear.parts import BridgeParts, LineParts, PierParts
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.bridge.histories import HistoryStudy
from pierwise.engine.bridge.relations import unstable
from pierwise.engine.checking.checker import ledger_of
from pierwise.engine.codes.built_in import code_of_sections, section_analysis
from pierwise.engine.codes.code import analysis_of
from pierwise.engine.codes.criteria import criteria_of
from pierwise.engine.facts.load_path.dead_load import column_ends
from pierwise.engine.facts.model.gravity import own_gravity
from pierwise.engine.facts.model.nonlinear_parts import with_nonlinear_lines
from pierwise.engine.facts.model.soil import dashpots
from pierwise.engine.facts.names import bent
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.ledger.work import strict_arithmetic
from pierwise.rules.documents import key_of
from pierwise.rules.evaluator import Undecided, gather
from pierwise.rules.problems import InputError, Problem

T = TypeVar("T")


def scope_of(bridge: Bridge, study: HistoryStudy) -> Scope:
    """On the bridge, under its first code. Hinges need the materials of the code that studies sections."""
    codes = (*bridge.codes, code_of_sections()) if study.columns == "yielding" else bridge.codes
    book = criteria_of(bridge.model_copy(update={"codes": codes})).book
    return Scope.of(ledger_of(bridge, book), bridge.codes[0])


def demanded(at: Scope, bridge: Bridge, work: Callable[[], T]) -> T:
    """The result of `work`. What a check would leave undetermined is an error here, as nothing could be shown."""
    try:
        with strict_arithmetic():
            return at.ledger.work.once(work)
    except Mechanism as mechanism:
        raise unstable(bridge, mechanism) from None
    except Undecided as cause:
        document = bridge._document
        problems = []
        for key in cause.needs:
            problems.append(document.problem(key_of(key), "the response history needs this key", "add it"))
        for reason in cause.reasons:
            problems.append(Problem(reason, "`pierwise check` shows the members that this concerns", document.file))
        raise InputError(*problems) from None


def parts_of(at: Scope, study: HistoryStudy) -> BridgeParts:
    """Yielding columns have the stiffness of their curves, and elastic ones that of the first code's own model."""
    of_hinges = code_of_sections() if study.columns == "yielding" else None

    def layout() -> tuple[Layout, dict[str, LineParts]]:
        at_stiffness = at.under(of_hinges or at.code)
        for_stiffness = analysis_of(at_stiffness.code).model.bare_layout(at_stiffness)
        for_weight = analysis_of(at.code).model.bare_layout(at)
        spans = tuple(
            replace(span, added_weight=weighed.added_weight)
            for span, weighed in zip(for_stiffness.spans, for_weight.spans, strict=True)
        )
        return with_nonlinear_lines(at, replace(for_stiffness, spans=spans))

    def pier(at_bent: Scope) -> PierParts:
        dead = column_ends(at_bent, own_gravity(at_bent)).components
        if not at_bent[bent.concrete]:
            along = at_bent.optional(bent.pier.strength_longitudinal)
            across = at_bent.optional(bent.pier.strength_transverse)
            return PierParts(dead, strengths=(along, across))
        hinges = section_analysis().plastic_hinges(at_bent.under(of_hinges)) if of_hinges else {}
        return PierParts(dead, hinges, dashpots(at_bent))

    def piers() -> dict[str, PierParts]:
        return dict(gather(lambda at_bent: (at_bent.element.name, pier(at_bent)), at.each("bent")))

    def lines_alone() -> object:
        """So that what they lack is told together with what the columns lack."""
        return with_nonlinear_lines(at, analysis_of(at.code).model.bare_layout(at))

    works: list[Callable[[], Any]] = [layout, piers, lines_alone]
    (linear, lines), of_piers, _ = gather(lambda work: work(), works)
    return BridgeParts(linear, lines, of_piers, study.damping, study.p_delta)
