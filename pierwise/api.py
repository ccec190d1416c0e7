"""The functions of the public API."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pierwise.engine.bridge.code_keys import CODES
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.bridge.schema import bridge_schema
from pierwise.engine.checking.checker import Checker, check_bridge
from pierwise.engine.codes.built_in import rulebook
from pierwise.engine.codes.finding import find_rules
from pierwise.engine.readers.bridges.files import read_bridge, read_sections, revalidated
from pierwise.engine.result.result import Check, Result
from pierwise.engine.safeguards.hand_check import Sway, sway_of
from pierwise.engine.studies.abutments import study_abutments
from pierwise.engine.studies.revisions import Difference, difference, read_result
from pierwise.engine.studies.sections import Bending, SectionResult, study_section
from pierwise.reports.book.numbers import UnitSystem
from pierwise.reports.book.outline import Detail
from pierwise.reports.book.words import Language
from pierwise.rules.by_hand import calculate
from pierwise.rules.outcome import Outcome
from pierwise.rules.problems import InputError, Problem, as_warning
from pierwise.rules.rule import Rule

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from pierwise.engine.readers.programs.draft import Draft
    from pierwise.engine.result.history import History
    from pierwise.engine.studies.design.suggestions import Suggestions
    from pierwise.engine.studies.inventory import Screened
    from pierwise.engine.studies.missing import Missing
    from pierwise.engine.studies.records import RecordSpectrum


def load(path: str | PathLike[str]) -> Bridge:
    """Read and validate a bridge file. Raises InputError with every problem in it."""
    return read_bridge(Path(path))


def _bridge(bridge: str | PathLike[str] | Bridge) -> Bridge:
    return revalidated(bridge) if isinstance(bridge, Bridge) else load(bridge)


def check(bridge: str | PathLike[str] | Bridge, *, abutment_study: bool = False, history: bool = False) -> Result:
    """Analyse a bridge, or the bridge in a file, and evaluate the clauses of its codes.

    `history` adds its response history. So does `abutment_study`, if the file names records.
    """
    valid = _bridge(bridge)
    return with_studies(valid, check_bridge(valid), abutment_study, history)


def with_studies(
    bridge: Bridge,
    result: Result,
    abutment_study: bool,
    history: bool,
    jobs: int = 1,
    progress: Callable[[float], object] = lambda share: None,
) -> Result:
    if abutment_study:
        result = result.model_copy(update={"abutment_study": study_abutments(bridge, result)})
    if history or (abutment_study and bridge.history):
        from pierwise.engine.studies.history.study import study_history, with_history

        return with_history(result, study_history(bridge, abutment_study, jobs, progress))
    return result


def history(
    bridge: str | PathLike[str] | Bridge,
    *,
    abutment_study: bool = False,
    jobs: int = 1,
    progress: Callable[[float], object] = lambda share: None,
) -> "History":
    """The nonlinear response of a bridge to the records that its file names. `progress` is told the share done."""
    from pierwise.engine.studies.history.study import study_history

    return study_history(_bridge(bridge), abutment_study, jobs, progress)


def missing(bridge: str | PathLike[str] | Bridge) -> list["Missing"]:
    """Every key that the bridge lacks for its checks to be decided, in the order of its members."""
    from pierwise.engine.studies.missing import missing_keys

    valid = _bridge(bridge)
    checker = Checker()
    return missing_keys(valid, checker.check(valid), checker)


def energy_method(bridge: str | PathLike[str] | Bridge) -> Sway:
    """Transverse response by the half-sine energy method, to the Cs of `site.aashto`."""
    return sway_of(_bridge(bridge), "energy")


def single_mode_method(bridge: str | PathLike[str] | Bridge) -> Sway:
    """Transverse response by AASHTO's single-mode method on the spine model, to the Cs of `site.aashto`."""
    return sway_of(_bridge(bridge), "single_mode")


def html_report(result: Result, lang: Language = "en", units: UnitSystem = "si", detail: Detail = "standard") -> str:
    """The result as one self-contained HTML page."""
    from pierwise.reports.formats.html import render

    return render(result, lang, units, detail)


def pdf_report(result: Result, lang: Language = "en", units: UnitSystem = "si", detail: Detail = "standard") -> bytes:
    """The result as a PDF to sign."""
    from pierwise.reports.formats import pdf

    return pdf.pdf_report(result, lang, units, detail)


def docx_report(result: Result, lang: Language = "en", units: UnitSystem = "si", detail: Detail = "standard") -> bytes:
    """The result as a Word document, with styles and equations that can be edited."""
    from pierwise.reports.formats.docx import writer

    return writer.docx_report(result, lang, units, detail)


def xlsx_report(result: Result, lang: Language = "en", units: UnitSystem = "si", detail: Detail = "standard") -> bytes:
    """A workbook with every check, and a sheet of findings for comment and response."""
    from pierwise.reports.formats import workbook

    return workbook.xlsx_report(result, lang, units, detail)


def junit_report(result: Result, units: UnitSystem = "si") -> str:
    """The checks as JUnit XML."""
    from pierwise.reports.formats import junit

    return junit.junit_report(result, units)


def _result(source: str | PathLike[str] | Bridge | Result) -> Result:
    if isinstance(source, Result):
        return source
    if isinstance(source, Bridge):
        return check(source)
    return read_result(Path(source)) or check(source)


def diff(old: str | PathLike[str] | Bridge | Result, new: str | PathLike[str] | Bridge | Result) -> Difference:
    """The inputs and checks that differ. Each side is a bridge or a result, or a file of either."""
    return difference(_result(old), _result(new))


def suggest(bridge: str | PathLike[str] | Bridge, checks: Sequence[Check] | None = None) -> "Suggestions":
    """One `design` that clears every failure that can be cleared; and for each failure, the smallest single change.

    `checks` limits the search to these checks of the bridge's result.
    """
    from pierwise.engine.studies.design.suggestions import suggest_fixes

    return suggest_fixes(_bridge(bridge), checks)


def batch(
    paths: str | PathLike[str] | Iterable[str | PathLike[str]],
    out: str | PathLike[str],
    *,
    table: str | PathLike[str] | None = None,
    executor: "Executor | None" = None,
    jobs: int | None = None,
    reports: bool = False,
    lang: Language = "en",
    units: UnitSystem = "si",
    detail: Detail = "standard",
    progress: Callable[[int, int], object] = lambda done, total: None,
    warn: Callable[[Problem], object] = as_warning,
) -> list["Screened"]:
    """Check bridge files and folders, or a template under each row of a table. Gives the bridges, worst first."""
    from pierwise.batches.batching import Output, run_batch
    from pierwise.engine.studies.inventory import entries_of

    named = [Path(paths)] if isinstance(paths, str | PathLike) else [Path(path) for path in paths]
    sheet = Path(table) if table else None
    folder = Path(out).resolve()
    for path in [*named, sheet] if sheet else named:
        if path.resolve() in (folder / "summary.csv", folder / "summary.xlsx"):
            raise InputError(Problem("the summary would overwrite this table", "choose another folder", str(path)))
    entries = entries_of(named, sheet, warn)
    return run_batch(entries, Output(folder, lang, units, reports, detail), executor, jobs, progress)


def list_rules() -> list[Rule]:
    """The built-in rules of both codes."""
    return [compiled.rule for compiled in rulebook().rules.values() if compiled.rule.code in CODES]


def calc(rule: str, values: Mapping[str, object], alternative: bool = False) -> Outcome:
    """Apply one rule to values typed with their units, such as {"L": "30 m"}."""
    matching = find_rules(rule)
    if len(matching) > 1:
        names = ", ".join(compiled.rule.id for compiled in matching)
        raise InputError(Problem(f"{rule} has several rules", f"name one of: {names}"))
    return calculate(matching[0], values, alternative)


def section(path: str | PathLike[str], name: str, axial: str, *, bending: Bending | None = None) -> SectionResult:
    """Moment-curvature of a section in a file, under an axial load such as "650 kN" (compression positive)."""
    return study_section(read_sections(Path(path)), name, axial, bending)


def spectrum(
    path: str | PathLike[str],
    periods: Sequence[float],
    damping: float = 0.05,
    *,
    component: str | None = None,
    unit: str | None = None,
    time_step: str | None = None,
) -> "RecordSpectrum":
    """The response spectrum of a record. `unit` ("g") and `time_step` ("0.02 s") supply what its file lacks."""
    from pierwise.engine.studies.records import study_record

    return study_record(Path(path), periods, damping, component, unit, time_step)


def import_model(path: str | PathLike[str]) -> "Draft":
    """Draft a bridge file from a CSiBridge text model. What the model does not state is listed in `gaps`."""
    from pierwise.engine.readers.programs.csibridge import read_model

    return read_model(Path(path))


def schema() -> dict[str, Any]:
    """The JSON Schema of the bridge file."""
    return bridge_schema()
