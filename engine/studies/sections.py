"""Moment-curvature of one section, apart from any bridge."""

from contextlib import suppress
from typing import Literal

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.bridge.file import SectionFile
from pierwise.engine.bridge.relations import ambiguous_tons
from pierwise.engine.codes.built_in import code_of_sections, declared_by, new_ledger, rulebook, section_analysis
from pierwise.engine.facts.names import bent
from pierwise.engine.ledger.names import names_in
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided
from pierwise.rules.kinds import unit_of
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.quantities import read_option
from pierwise.rules.rule import Text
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
    # How values of the file were read, where that is a guess.
    warnings: tuple[Text, ...] = ()


def study_section(file: SectionFile, name: str, axial: str, bending: Bending | None = None) -> SectionResult:
    document = file._document
    if name not in file.sections:
        raise InputError(document.problem(("sections",), f"there is no section '{name}'", suggest(name, file.sections)))
    choices = ("sagging", "hogging") if file.sections[name].shape == "beam" else ("longitudinal", "transverse")
    if bending not in (None, *choices):
        raise InputError(
            Problem(f"'{bending}' does not suit this section", f"write {' or '.join(choices)}", key="bending")
        )
    axis = ACROSS if bending in ("transverse", "hogging") else ALONG
    for _, cause, remedy in ambiguous_tons({"file": document.data, "axial": axial}):
        raise InputError(Problem(cause, remedy, key="axial"))
    load = read_option("axial", axial, FORCE)
    code = code_of_sections()
    ledger = new_ledger(file, rulebook((code,)))
    analysis = section_analysis()
    at = Scope.of(ledger, code, next(element for element in ledger.elements["section"] if element.name == name))
    warnings = tuple(reading.text for reading in file._interpretations if reading.kind != "assumption")
    values = {}
    try:
        # A section can have a nominal strength and no curve, or a curve under a load that leaves it no Mne.
        with suppress(AnalysisError):
            values["Mne"] = Quantity(value=analysis.nominal_moment(at, axis, load), unit="N*m")
        curve = analysis.curve(at, axis, load)
    except (AnalysisError, Undecided) as cause:
        if isinstance(cause, Undecided) and cause.needs:
            remedy = "add it; for bars of ASTM A706, 'grade: A706' gives every strength"
            missing = (
                document.problem(tuple(key.split(".")), "the analysis needs this key", remedy) for key in cause.needs
            )
            raise InputError(*missing) from None
        return SectionResult(section=name, axial=load, values=values, problem=str(cause), warnings=warnings)
    results = analysis.results(at, curve)
    declared = declared_by(code)
    of_curve = {
        symbol: Quantity(value=results[symbol], unit=unit_of(declared[fact.dotted].kind))
        for symbol, fact in zip(results, names_in(bent, results), strict=True)
    }
    return SectionResult(
        section=name,
        axial=load,
        values=of_curve | values,
        warnings=warnings,
        ends_by=curve.ends_by,
        curve=((0.0, 0.0), *zip(curve.curvatures.tolist(), curve.moments.tolist(), strict=True)),
    )
