"""Moment-curvature of one section, apart from any bridge."""

from typing import Literal

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.codes import rulebook
from pierwise.engine.facts.sdc_sections import MATERIALS, SECTION_FACTS, curves, section_results
from pierwise.engine.inputs.bridge import SectionFile
from pierwise.engine.ledger import Ledger
from pierwise.rules.evaluator import Undecided
from pierwise.rules.kinds import unit_of
from pierwise.rules.problems import InputError, suggest
from pierwise.rules.quantities import read_option
from pierwise.rules.units import FORCE
from pierwise.rules.validation import Model


class Quantity(Model):
    value: float
    unit: str


class SectionResult(Model):
    """`problem` says why there is no curve, where the section cannot form a ductile hinge."""

    format: Literal[1] = 1
    section: str
    axial: float
    values: dict[str, Quantity] = {}
    ends_by: Literal["concrete", "steel"] | None = None
    # Pairs of curvature and moment.
    curve: tuple[tuple[float, float], ...] = ()
    problem: str | None = None


def study_section(file: SectionFile, name: str, axial: str) -> SectionResult:
    document = file._document
    if name not in file.sections:
        raise InputError(document.problem(("sections",), f"there is no section '{name}'", suggest(name, file.sections)))
    load = read_option("axial", axial, FORCE)
    ledger = Ledger(file, rulebook(("sdc12",)))
    at = ledger.scope("sdc12", next(element for element in ledger.elements["section"] if element.name == name))
    try:
        at.need(*MATERIALS)
        curve = curves(at)(load)
    except (AnalysisError, Undecided) as cause:
        if isinstance(cause, Undecided) and cause.needs:
            remedy = "add it (for steel, 'grade: A706' gives every strength)"
            missing = (
                document.problem(tuple(key.split(".")), "the analysis needs this key", remedy) for key in cause.needs
            )
            raise InputError(*missing) from None
        return SectionResult(section=name, axial=load, problem=str(cause))
    found = section_results(at, curve)
    return SectionResult(
        section=name,
        axial=load,
        values={key: Quantity(value=value, unit=unit_of(SECTION_FACTS[key].kind)) for key, value in found.items()},
        ends_by=curve.ends_by,
        curve=((0.0, 0.0), *zip(curve.curvatures.tolist(), curve.moments.tolist(), strict=True)),
    )
