"""The command line."""

import io
import json
import os
import sys
import traceback
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pierwise import api
from pierwise.engine.bridge.code_keys import CODES, Code
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.checking.checker import Checker
from pierwise.engine.codes.built_in import BridgeType, code_file
from pierwise.engine.codes.finding import find_facts, find_rules
from pierwise.engine.codes.starters import starter
from pierwise.engine.result.result import Result
from pierwise.engine.studies.sections import Bending
from pierwise.reports.book.numbers import UnitSystem
from pierwise.reports.book.outline import Detail
from pierwise.reports.book.words import Language, word
from pierwise.reports.formats.files import write_file
from pierwise.rules.problems import InputError, Problem

# rich is slow to load, so each command imports what it prints with. JSON needs none of it.
if TYPE_CHECKING:
    from rich.text import Text

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)

# The exit status when Pierwise itself fails. It is that of no verdict.
OWN_FAULT = 70

# Errors are shown after the command has ended, in the language that it was given.
_asked: dict[str, Language] = {}


def _remember(lang: Language) -> Language:
    _asked["lang"] = lang
    return lang


Json = Annotated[str | None, typer.Option("--json", metavar="PATH", help="Write JSON here; - for standard output.")]
Lang = Annotated[Language, typer.Option(case_sensitive=False, callback=_remember, help="Language of the output.")]
Units = Annotated[UnitSystem, typer.Option(case_sensitive=False, help="Units shown. JSON is always in SI.")]
Extent = Annotated[Detail, typer.Option(case_sensitive=False, help="How much each report shows.")]
Html = Annotated[Path | None, typer.Option(help="Write the HTML report here.")]
Pdf = Annotated[Path | None, typer.Option(help="Write the PDF report here.")]
Docx = Annotated[Path | None, typer.Option(help="Write the Word report here.")]
AbutmentStudy = Annotated[
    bool, typer.Option("--abutment-study", help="Also try each abutment model that its data allow.")
]
Jobs = Annotated[int | None, typer.Option(min=1, help="Workers. One for each core by default.")]
Output = Annotated[Path | None, typer.Option("--output", "-o", help="The file to write.")]
Force = Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")]
RuleId = Annotated[str, typer.Argument(metavar="ID", help="A rule's id, such as bhrc170/2-8-5; or its clause alone.")]


def _drop_output() -> None:
    """The reader of a pipe has gone. The command still ends with its own status."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _show(lines: Iterable["Text"], stderr: bool = False) -> None:
    from rich.console import Console

    if shown := list(lines):
        console = Console(soft_wrap=True, stderr=stderr)
        # Rich would exit with 1, which is a verdict.
        console.on_broken_pipe = _drop_output  # type: ignore[method-assign]
        console.print(*shown, sep="\n")


def _deliver(lines: Iterable["Text"], path: str | None, document: str) -> None:
    if path == "-":
        try:
            print(document, end="", flush=True)
        except BrokenPipeError:
            _drop_output()
        return
    if path:
        write_file(Path(path), document)
    _show(lines)


def _summary(
    checker: Checker, bridge: Bridge, result: Result, lang: Language, units: UnitSystem, detail: Detail, verbose: bool
) -> Iterator["Text"]:
    from pierwise.engine.studies.missing import missing_keys
    from pierwise.reports.terminal import results

    missing = missing_keys(bridge, result, checker) if verbose or detail != "summary" else ()
    yield from results.summary(result, lang, units, detail, verbose, missing)


def _keep_apart(source: Path, *outputs: str | Path | None) -> None:
    taken = {source.resolve()}
    for path in (Path(output) for output in outputs if output and output != "-"):
        if path.resolve() in taken:
            raise InputError(
                Problem("this would overwrite the input or another output", "choose another path", str(path))
            )
        taken.add(path.resolve())


def _keep_apart_from_named(file: Path, files: Iterable[str], *outputs: str | Path | None) -> None:
    """`files` are the bridge file, and then those that it names."""
    for name in list(files)[1:]:
        _keep_apart(file.parent / name, *outputs)


def _reports(
    result: Result, lang: Language, units: UnitSystem, detail: Detail, *paths: Path | None
) -> dict[Path, str | bytes]:
    """Every report is made before any is written, so that a failure leaves the earlier set whole."""
    makers: list[Callable[..., str | bytes]] = [api.html_report, api.pdf_report, api.docx_report, api.xlsx_report]
    return {path: make(result, lang, units, detail) for path, make in zip(paths, makers, strict=False) if path}


@contextmanager
def _progress() -> Iterator[Callable[[float], object]]:
    """A bar on standard error, from the first time that it is told a share."""
    from rich.console import Console
    from rich.progress import Progress

    bar = Progress(console=Console(stderr=True))
    task = bar.add_task("", total=1)

    def show(share: float) -> None:
        bar.start()
        bar.update(task, completed=round(share, 6))

    try:
        yield show
    finally:
        if bar.live.is_started:
            bar.stop()


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"pierwise {version('pierwise')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    """Check bridges against BHRC Publication 170 and Caltrans SDC 1.2."""


@app.command()
def check(
    file: Path,
    json_path: Json = None,
    html: Html = None,
    pdf: Pdf = None,
    docx: Docx = None,
    xlsx: Annotated[Path | None, typer.Option(help="Write the workbook here.")] = None,
    junit: Annotated[Path | None, typer.Option(help="Write JUnit XML here.")] = None,
    lang: Lang = "en",
    units: Units = "si",
    detail: Extent = "standard",
    verbose: Annotated[bool, typer.Option("--verbose", "-v", help="List every finding and every open check.")] = False,
    abutment_study: AbutmentStudy = False,
    history: Annotated[bool, typer.Option("--history", help="Also run its nonlinear response history.")] = False,
) -> None:
    """Check a bridge. Exit status: 0 all decided and none failed, 1 a failure, 2 bad input, 3 checks open."""
    _keep_apart(file, json_path, html, pdf, docx, xlsx, junit)
    bridge = api.load(file)
    checker = Checker()
    result = checker.check(bridge)
    if abutment_study or history:
        from pierwise.engine.studies.workers import cores

        with _progress() as progress:
            result = api.with_studies(bridge, result, abutment_study, history, cores(), progress)
    _keep_apart_from_named(file, result.files, json_path, html, pdf, docx, xlsx, junit)
    reports = _reports(result, lang, units, detail, html, pdf, docx, xlsx)
    if junit:
        reports[junit] = api.junit_report(result, units)
    for path, content in reports.items():
        write_file(path, content)
    lines = _summary(checker, bridge, result, lang, units, detail, verbose)
    _deliver(lines, json_path, result.to_json() if json_path else "")
    raise typer.Exit(result.exit_status)


@app.command()
def history(
    file: Path,
    json_path: Json = None,
    html: Html = None,
    pdf: Pdf = None,
    docx: Docx = None,
    lang: Lang = "en",
    units: Units = "si",
    detail: Extent = "standard",
    abutment_study: AbutmentStudy = False,
    jobs: Jobs = None,
) -> None:
    """Nonlinear response to the file's records. Exit status 1 for a capacity reached; 3 where that is not known."""
    from pierwise.engine.studies.history.study import with_history
    from pierwise.engine.studies.workers import cores
    from pierwise.reports.terminal import results

    _keep_apart(file, json_path, html, pdf, docx)
    bridge = api.load(file)
    with _progress() as progress:
        response = api.history(bridge, abutment_study=abutment_study, jobs=jobs or cores(), progress=progress)
    _keep_apart_from_named(file, response.files, json_path, html, pdf, docx)
    if html or pdf or docx:
        result = with_history(api.check(bridge), response)
        _keep_apart_from_named(file, result.files, json_path, html, pdf, docx)
        for path, content in _reports(result, lang, units, detail, html, pdf, docx).items():
            write_file(path, content)
    _deliver(results.history_summary(response, lang, units), json_path, response.to_json() if json_path else "")
    raise typer.Exit(response.exit_status)


@app.command()
def diff(old: Path, new: Path, json_path: Json = None, lang: Lang = "en", units: Units = "si") -> None:
    """Compare two bridge files or saved results. Exit status 1 if a check broke."""
    from pierwise.reports.terminal import revisions

    for source in (old, new):
        _keep_apart(source, json_path)
    difference = api.diff(old, new)
    _deliver(
        revisions.difference_lines(difference, lang, units), json_path, difference.model_dump_json(indent=1) + "\n"
    )
    raise typer.Exit(1 if any(check.kind == "broke" for check in difference.checks) else 0)


@app.command()
def suggest(
    file: Path,
    write: Annotated[
        Path | None, typer.Option(metavar="NEW.yaml", help="Save the changed bridge as this file.")
    ] = None,
    force: Force = False,
    json_path: Json = None,
    lang: Lang = "en",
    units: Units = "si",
) -> None:
    """One set of practical changes that clears every failure that can be cleared. The file is left alone."""
    from pierwise.engine.studies.design.suggestions import rewritten, suggest_fixes
    from pierwise.reports.terminal import revisions

    _keep_apart(file, json_path, write)
    bridge = api.load(file)
    if write and write.exists() and not force:
        raise InputError(Problem("this file exists already", "choose another path, or add --force", str(write)))
    suggestions = suggest_fixes(bridge, one_by_one=json_path is not None)
    if write and suggestions.design:
        write_file(write, rewritten(bridge, suggestions.design, write))
    _deliver(
        revisions.suggestion_lines(suggestions, lang, units, write),
        json_path,
        suggestions.model_dump_json(indent=1) + "\n",
    )


@app.command()
def batch(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Bridge files and folders; or a template.")],
    out: Annotated[Path, typer.Option(help="The folder for the summary. A run resumes from what it holds.")],
    table: Annotated[Path | None, typer.Option(help="Values to vary in the template: csv or xlsx.")] = None,
    jobs: Jobs = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Use the workers of this Dask scheduler.")
    ] = None,
    reports: Annotated[bool, typer.Option("--reports", help="Also write each bridge's HTML report.")] = False,
    lang: Lang = "en",
    units: Units = "si",
    detail: Extent = "standard",
) -> None:
    """Check many bridges, and rank them. Exit status 2 if any could not be checked; otherwise as for the worst."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    from pierwise.batches.cluster import executor_at
    from pierwise.reports.book.errors import problem_line
    from pierwise.reports.terminal import results

    console = Console(stderr=True)

    def warn(problem: Problem) -> None:
        console.print(results.line(problem_line(problem, lang)), soft_wrap=True)

    with (
        executor_at(scheduler, warn) if scheduler else nullcontext() as executor,
        Progress(*Progress.get_default_columns(), MofNCompleteColumn(), console=console) as bar,
    ):
        task = bar.add_task("", total=None)
        rows = api.batch(
            paths, out, table=table, executor=executor, jobs=jobs, reports=reports, lang=lang, units=units,
            detail=detail, progress=lambda done, total: bar.update(task, completed=done, total=total), warn=warn,
        )  # fmt: skip
    _show([results.line(row.problem) for row in rows if row.problem], stderr=True)
    counts = Counter(row.verdict for row in rows)
    tally = ", ".join(f"{word(verdict, lang)}: {count}" for verdict, count in counts.items())
    _show([*results.worst_bridges(rows, lang), results.line(tally, "bold"), results.line(str(out / "summary.html"))])
    for verdict, exit_status in (("error", 2), ("fail", 1), ("open", 3)):
        if verdict in counts:
            raise typer.Exit(exit_status)


@app.command()
def serve(
    file: Annotated[
        Path | None, typer.Argument(help="A bridge file, a CSiBridge model, or the project's folder.")
    ] = None,
    port: Annotated[int | None, typer.Option(min=0, max=65535, help="8170 by default, or any that is free.")] = None,
    browser: Annotated[bool, typer.Option(help="Open the page in the browser.")] = True,
    lang: Lang = "en",
) -> None:
    """Edit and check a bridge on a page in the browser. It is served to this computer only."""
    import webbrowser
    from threading import Thread

    from pierwise.page.server import server_for

    server = server_for(file, port, lang)
    address = f"http://{server.host}:{server.port}/"
    print(f"Pierwise is at {address}\nPress Ctrl+C to stop it.", flush=True)
    if browser:
        Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    server.serve_forever()


@app.command()
def rules(json_path: Json = None, lang: Lang = "en") -> None:
    """List the rules of both codes."""
    from pierwise.reports.terminal import results

    built_in = api.list_rules()
    listed = [
        {"code": rule.code, "role": rule.role, **rule.model_dump(by_alias=True, exclude={"examples"})}
        for rule in built_in
    ]
    width = max(len(rule.id) for rule in built_in) + 2
    lines = (results.line(f"{rule.id:{width}}{rule.role:15}{rule.basis:13}{rule.title(lang)}") for rule in built_in)
    _deliver(lines, json_path, json.dumps(listed, ensure_ascii=False, indent=1) + "\n")


@app.command()
def explain(rule: RuleId, lang: Lang = "en") -> None:
    """Show a rule, or every rule of a clause: its formula, basis and examples. Or a fact, such as bent.dead_load."""
    from pierwise.reports.terminal import explanations, results

    if facts := find_facts(rule):
        _show(explanations.fact_line(name, fact, lang) for name, fact in facts.items())
        return
    for compiled in find_rules(rule):
        _show([*explanations.explanation(compiled, lang), results.line("")])


@app.command()
def calc(
    rule: RuleId,
    values: Annotated[list[str] | None, typer.Argument(metavar="NAME=VALUE...", help='Such as "L=30 m".')] = None,
    alternative: Annotated[bool, typer.Option("--alternative", help="Use the clause's other reading.")] = False,
    json_path: Json = None,
    units: Units = "si",
) -> None:
    """Work one rule by hand. Exit status as for check."""
    from pierwise.reports.terminal import explanations

    given: dict[str, str] = {}
    for assignment in values or ():
        name, equals, value = (part.strip() for part in assignment.partition("="))
        if not equals or name in given:
            raise InputError(
                Problem(f"'{assignment}' is not a new NAME=VALUE", 'give each name once, quoted: "L=30 m"')
            )
        given[name] = value
    outcome = api.calc(rule, given, alternative)
    _deliver(
        explanations.calculation(find_rules(rule)[0], outcome, units),
        json_path,
        outcome.model_dump_json(indent=1) + "\n",
    )
    raise typer.Exit({"fail": 1, "undetermined": 3, "manual": 3}.get(outcome.status, 0))


@app.command()
def section(
    file: Path,
    name: str,
    axial: Annotated[str, typer.Option(help='Axial load, compression positive, such as "650 kN".')],
    bending: Annotated[
        Bending | None, typer.Option(case_sensitive=False, help="Longitudinal by default; for a beam, sagging.")
    ] = None,
    json_path: Json = None,
    units: Units = "si",
) -> None:
    """Moment-curvature of a section. Exit status 1 if it cannot form a ductile hinge."""
    from pierwise.reports.terminal import results

    _keep_apart(file, json_path)
    study = api.section(file, name, axial, bending=bending)
    _deliver(results.section_summary(study, units), json_path, study.model_dump_json(indent=1) + "\n")
    raise typer.Exit(1 if study.problem else 0)


@app.command()
def spectrum(
    record: Path,
    periods: Annotated[str, typer.Option(help="In seconds, between commas.")] = "0.1,0.2,0.3,0.5,0.75,1,1.5,2,3,4",
    damping: Annotated[float, typer.Option(help="Damping ratio.")] = 0.05,
    component: Annotated[
        str | None, typer.Option(help="L, V or T; or the number of a column or a channel. The first by default.")
    ] = None,
    unit: Annotated[str | None, typer.Option(help="Such as g or cm/s2, if the file does not say.")] = None,
    time_step: Annotated[str | None, typer.Option(help='Such as "0.02 s", if the file does not say.')] = None,
    json_path: Json = None,
    units: Units = "si",
) -> None:
    """Response spectrum of a record: PEER AT2, BHRC V1, CSMIP V2, ESM, or plain columns."""
    from pierwise.reports.terminal import results

    _keep_apart(record, json_path)
    try:
        seconds = [float(period) for period in periods.split(",")]
    except ValueError:
        raise InputError(Problem(f"'{periods}' is not a list of numbers", "write 0.5,1,2", key="periods")) from None
    response = api.spectrum(record, seconds, damping, component=component, unit=unit, time_step=time_step)
    _deliver(results.spectrum_summary(response, units), json_path, response.model_dump_json(indent=1) + "\n")


def _write_new(path: Path, text: str, force: bool) -> None:
    from pierwise.reports.terminal import results

    if str(path) == "-":
        sys.stdout.write(text)
        return
    if path.exists() and not force:
        raise InputError(Problem("this file exists already", "choose another path, or add --force", str(path)))
    write_file(path, text)
    _show([results.line(f"Wrote {path}")])


@app.command()
def init(
    file: Annotated[Path, typer.Argument(help="The file to write; - for standard output.")] = Path("bridge.yaml"),
    code: Annotated[Code, typer.Option(case_sensitive=False, help="The code to start from.")] = CODES[0],
    kind: Annotated[
        BridgeType | None,
        typer.Option("--type", case_sensitive=False, help="Precast girders, a slab on columns or on walls, or a box."),
    ] = None,
    output: Output = None,
    force: Force = False,
) -> None:
    """Write a whole bridge to start from. Its sizes support no pass until you have confirmed them."""
    _write_new(output or file, starter(code, kind or code_file(code).usual_type), force)


@app.command()
def schema(output: Output = None) -> None:
    """Write the JSON Schema of the bridge file, for completion in an editor."""
    _write_new(output or Path("-"), json.dumps(api.schema(), ensure_ascii=False, indent=1) + "\n", force=True)


@app.command("import")
def import_model(model: Path, output: Output = None, force: Force = False) -> None:
    """Draft a bridge file from a CSiBridge text model (.b2k), and list what the model does not state."""
    from pierwise.reports.terminal import results

    _keep_apart(model, output)
    draft = api.import_model(model)
    _write_new(output or Path("-"), draft.text, force)
    gaps = [f"Not found: {key}: {why}" for key, why in draft.gaps.items()]
    _show(map(results.line, (*gaps, *draft.cautions)), stderr=output is None)


def main() -> None:
    # A redirected stream on Windows takes the local code page, which has neither Persian nor Greek.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    _remember("en")
    try:
        app()
    except InputError as error:
        from pierwise.reports.book.errors import problem_line
        from pierwise.reports.terminal import results

        _show((results.line(problem_line(problem, _asked["lang"])) for problem in error.problems), stderr=True)
        sys.exit(2)
    except Exception as error:
        if os.environ.get("PIERWISE_TRACEBACK"):
            traceback.print_exc()
        last_line = "".join(traceback.format_exception_only(error)).strip().splitlines()[-1][:200]
        notice = word("out_of_memory" if isinstance(error, MemoryError) else "own_fault", _asked["lang"])
        print(f"{notice}\n{last_line}", file=sys.stderr)
        sys.exit(OWN_FAULT)
