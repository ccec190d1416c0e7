"""Moment-curvature of one section, apart from any bridge."""

from contextlib import suppress
from typing import Literal, get_args

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.codes import rulebook
from pierwise.engine.facts.sdc12.sections import SECTION_FACTS, model, nominal_at, section_results
from pierwise.engine.bridge.file import SectionFile
from pierwise.engine.bridge.relations import ambiguous_tons
from pierwise.engine.ledger.ledger import Ledger
from pierwise.rules.evaluator import Undecided
from pierwise.rules.kinds import unit_of
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.quantities import read_option
from pierwise.rules.units import FORCE
from pierwise.rules.validation import Model

Bending = Literal["longitudinal", "transverse", "sagging", "hogging"]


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


def study_section(file: SectionFile, name: str, axial: str, bending: Bending | None = None) -> SectionResult:
    document = file._document
    if name not in file.sections:
        raise InputError(document.problem(("sections",), f"there is no section '{name}'", suggest(name, file.sections)))
    choices = get_args(Bending)[2:] if file.sections[name].shape == "beam" else get_args(Bending)[:2]
    if bending not in (None, *choices):
        raise InputError(
            Problem(f"'{bending}' does not suit this section", f"write {' or '.join(choices)}", key="bending")
        )
    axis = ACROSS if bending == choices[1] else ALONG
    for _, cause, remedy in ambiguous_tons({"file": document.data, "axial": axial}):
        raise InputError(Problem(cause, remedy, key="axial"))
    load = read_option("axial", axial, FORCE)
    ledger = Ledger(file, rulebook(("sdc12",)))
    at = ledger.scope("sdc12", next(element for element in ledger.elements["section"] if element.name == name))
    values = {}
    try:
        # A section can have a nominal strength and no curve, or a curve under a load that leaves it no Mne.
        with suppress(AnalysisError):
            values["Mne"] = Quantity(value=nominal_at(at, axis, load), unit="N*m")
        curve = model(at, axis)[1](load)
    except (AnalysisError, Undecided) as cause:
        if isinstance(cause, Undecided) and cause.needs:
            remedy = "add it (for steel, 'grade: A706' gives every strength)"
            missing = (
                document.problem(tuple(key.split(".")), "the analysis needs this key", remedy) for key in cause.needs
            )
            raise InputError(*missing) from None
        return SectionResult(section=name, axial=load, values=values, problem=str(cause))
    found = section_results(at, curve)
    return SectionResult(
        section=name,
        axial=load,
        values={key: Quantity(value=value, unit=unit_of(SECTION_FACTS[key].kind)) for key, value in found.items()}
        | values,
        ends_by=curve.ends_by,
        curve=((0.0, 0.0), *zip(curve.curvatures.tolist(), curve.moments.tolist(), strict=True)),
    )
