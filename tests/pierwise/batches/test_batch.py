import csv
import multiprocessing
import shutil
import subprocess
import sys
from concurrent.futures import Future, ThreadPoolExecutor

import pytest
import xlsxwriter
from helpers import EXAMPLES, checked, example, text_of
from python_calamine import CalamineWorkbook

import pierwise
from pierwise.batches import batching
from pierwise.batches.cluster_executor import KillsWorkersError


class Counting(ThreadPoolExecutor):
    def __init__(self):
        super().__init__(1)
        self.sources = []

    def submit(self, work, entry, *more):
        self.sources.append(entry.path.name)
        return super().submit(work, entry, *more)


def batch(*arguments, **options):
    with Counting() as executor:
        return pierwise.batch(*arguments, executor=executor, **options), executor.sources


@pytest.fixture
def folder(tmp_path):
    (found := tmp_path / "bridges").mkdir()
    for name in ("river", "overcrossing", "criteria/project"):
        shutil.copy(EXAMPLES / f"{name}.yaml", found)
    (found / "bad.yaml").write_text(text_of("river").replace("format: 1", "format: 1\ncolour: red"), "utf-8")
    return found


def test_a_folder_is_ranked_on_all_cores_past_a_bad_file(run, folder, tmp_path):
    (folder / "named.yaml").write_text(text_of("overcrossing").replace("Three-span overcrossing", "=1+1 <script>"))
    status, out, errors = run("batch", folder, "--out", tmp_path / "out", "--reports")
    rows = list(csv.DictReader((tmp_path / "out/summary.csv").read_text("utf-8-sig").splitlines()))
    assert [row["verdict"] for row in rows] == ["fail", "error", "open", "open"]
    # A seat of 1.2 m, where 5.32 m is needed.
    assert (rows[0]["worst_ratio"], rows[0]["governing_clause"]) == ("4.44", "2-8-5")
    assert rows[2]["name"] == "'=1+1 <script>"
    assert (status, "colour: unknown key" in errors, "Fail: 1" in out) == (2, True, True)
    assert len(CalamineWorkbook.from_path(tmp_path / "out/summary.xlsx").get_sheet_by_index(0).to_python()) == 5
    page = (tmp_path / "out/summary.html").read_text("utf-8")
    assert "<script" not in page
    assert [f"reports/{path.name}" in page for path in (tmp_path / "out/reports").iterdir()] == [True] * 3


def test_a_run_resumes_and_redoes_only_what_changed(folder, tmp_path):
    def interrupt(done, total):
        if done == 2:
            raise KeyboardInterrupt

    out, bridge, criteria = tmp_path / "out", folder / "overcrossing.yaml", folder / "project.yaml"
    bridge.write_text(text_of("overcrossing") + "criteria: project.yaml\n")
    with pytest.raises(KeyboardInterrupt):
        batch(folder, out, progress=interrupt)
    with (out / "journal.txt").open("a") as journal:
        journal.write('cut {"short')
    first, redone = batch(folder, out)
    assert redone == ["bad.yaml", "river.yaml"]
    assert batch(folder, out) == (first, ["bad.yaml"])
    criteria.write_text(criteria.read_text("utf-8").replace("limit: 3", "limit: 0.5"), "utf-8")
    rows, redone = batch(folder, out)
    assert redone == ["bad.yaml", "overcrossing.yaml"]
    assert [row.verdict for row in rows] == ["fail", "fail", "error"]
    (folder / "river.yaml").write_text(text_of("river") + "# revised\n", "utf-8")
    assert batch(folder, out)[1] == ["bad.yaml", "river.yaml"]


def test_a_file_that_changed_during_the_run_is_checked_again(folder, tmp_path):
    def lengthen(done, total):
        river.write_text(text_of("river").replace("1.2 m", "6 m"), "utf-8")

    batch(river := folder / "river.yaml", tmp_path, progress=lengthen)
    river.write_text(text_of("river"), "utf-8")
    assert batch(river, tmp_path)[0][0].governing.clause == "2-8-5"


def test_a_failure_of_the_program_is_one_row(folder, tmp_path, monkeypatch):
    monkeypatch.setattr("pierwise.batches.batching.check_bridge", lambda bridge: 1 / 0)
    rows, _ = batch(folder / "river.yaml", tmp_path)
    assert (rows[0].verdict, "ZeroDivisionError" in rows[0].problem) == ("error", True)


def seats(folder, count):
    table = folder / "seats.csv"
    table.write_text("name,abutments[0].seat (m)\n" + "".join(f"S{n},{1 + n / 100}\n" for n in range(count)))
    return [EXAMPLES / "river.yaml", table]


@pytest.mark.parametrize(("reports", "fresh"), [(True, 2), (False, 0)])
def test_a_row_with_a_report_is_checked_afresh(tmp_path, monkeypatch, reports, fresh):
    bridges, check = [], batching.check_bridge
    monkeypatch.setattr(batching, "check_bridge", lambda bridge: bridges.append(bridge) or check(bridge))
    rows, _ = batch(seats(tmp_path, 2), tmp_path / "out", reports=reports)
    assert len(bridges) == fresh
    assert [(row.verdict, row.report is not None) for row in rows] == [("fail", reports)] * 2


class FailingAtTheSecond(Counting):
    """`fail` is given the second bridge's future."""

    def __init__(self, fail):
        super().__init__()
        self.fail, self.count = fail, 0

    def submit(self, *call):
        self.count += 1
        if self.count == 2:
            self.fail(future := Future())
        else:
            (future := super().submit(*call)).result()
        return future


def refuse(future):
    raise RuntimeError("closed")


@pytest.mark.parametrize("fail", [Future.cancel, lambda future: future.set_exception(OSError("gone")), refuse])
def test_a_failed_executor_is_no_error_of_a_bridge_and_leaves_no_summary(tmp_path, fail):
    batch(EXAMPLES / "river.yaml", out := tmp_path / "out")
    with FailingAtTheSecond(fail) as executor, pytest.raises(pierwise.InputError, match="workers could not be used"):
        pierwise.batch(paths := seats(tmp_path, 3), out, executor=executor)
    assert [path.name for path in out.iterdir()] == ["journal.txt"]
    rows, redone = batch(paths, out)
    assert ([(row.name, row.verdict) for row in rows], len(redone)) == ([(f"S{n}", "fail") for n in range(3)], 2)


def test_a_bridge_that_kills_its_workers_is_one_row(tmp_path):
    with FailingAtTheSecond(lambda future: future.set_exception(KillsWorkersError())) as executor:
        rows = pierwise.batch(seats(tmp_path, 3), tmp_path / "out", executor=executor)
    assert [row.verdict for row in rows] == ["fail", "fail", "error"]
    assert "seats.csv:3: one worker after another stopped" in rows[2].problem


def test_a_library_that_a_worker_lacks_is_no_error_of_a_bridge(tmp_path, monkeypatch):
    monkeypatch.setattr(batching, "check_bridge", lambda bridge: __import__("no_such_library"))
    with pytest.raises(pierwise.InputError, match="No module named 'no_such_library'"):
        batch(EXAMPLES / "river.yaml", tmp_path)
    assert (tmp_path / "journal.txt").read_text() == ""


def test_a_killed_process_stops_the_run_and_its_rows_are_kept(tmp_path):
    others = set(multiprocessing.active_children())

    def kill(done, total):
        if done == 1:
            (worker,) = set(multiprocessing.active_children()) - others
            worker.kill()

    with pytest.raises(pierwise.InputError, match="a worker stopped"):
        pierwise.batch(seats(tmp_path, 200), tmp_path / "out", jobs=1, progress=kill)
    journal = (tmp_path / "out/journal.txt").read_text("utf-8")
    assert ('"S0"' in journal, '"error"' in journal) == (True, False)


def test_the_processes_end_when_the_one_that_started_them_is_killed():
    script = """
import os
from pierwise.engine.studies.workers import own_pool
with own_pool(1) as pool:
    print(pool.submit(abs, -7).result(), flush=True)
    os._exit(9)
"""
    # The worker shares the pipe, so this returns only when it too has ended.
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=120)
    assert (ended.returncode, ended.stdout) == (9, "7\n")


@pytest.mark.parametrize("form", ["csv", "semicolons", "xlsx"])
def test_a_row_gives_what_the_same_file_would(tmp_path, form):
    rows = [["Study"], ["name", "Sections.C6.hoops.spacing (in)", "deck.spans", "bents[1].columns"]]
    rows += [["wide", 12.5, "[120 ft, 160 ft, 118 ft]", 2], ["bad", "5 kN", "", ""]]
    table = tmp_path / f"table.{'xlsx' if form == 'xlsx' else 'csv'}"
    if form == "xlsx":
        with xlsxwriter.Workbook(table) as book:
            sheet = book.add_worksheet()
            for n, row in enumerate(rows):
                sheet.write_row(n, 0, row)
    else:
        rows[2][1] = "12.5" if form == "csv" else "12,5"
        with table.open("w", newline="") as file:
            csv.writer(file, delimiter="," if form == "csv" else ";").writerows(rows)
    (wide, bad), _ = batch([EXAMPLES / "overcrossing.yaml", table], tmp_path / "out")
    data = example("overcrossing")
    data["sections"]["C6"]["hoops"]["spacing"], data["deck"]["spans"] = "12.5 in", ["120 ft", "160 ft", "118 ft"]
    worst = checked(data).ranked()[0]
    assert (wide.name, wide.verdict, wide.governing.rule, wide.governing.ratio) == (
        "wide",
        "fail",
        worst.rule,
        worst.ratio,
    )
    assert bad.problem.startswith(f"{table}:4: sections.C6.hoops.spacing")


def test_a_name_that_ends_in_a_number_makes_no_decimal_comma_with_the_next_cell(tmp_path):
    (table := tmp_path / "table.csv").write_text("name,abutments[0].seat (m)\nRow 1,1\nRow 2,0.5\n")
    rows, _ = batch(EXAMPLES / "river.yaml", tmp_path, table=table)
    assert {row.name: row.governing.ratio for row in rows} == pytest.approx({"Row 1": 5.32, "Row 2": 10.64})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,dekc.width\na,1 m\n", "table.csv:1.*not a key.*'deck'"),
        ("name,Name\na,b\n", "two columns"),
        ("name,deck.width\n", "no bridges"),
        ("name,deck.width\na,1,5 m\n", "table.csv:2.*under no heading"),
    ],
)
def test_a_faulty_table_is_refused(tmp_path, text, message):
    (tmp_path / "table.csv").write_text(text)
    with pytest.raises(pierwise.InputError, match=message):
        batch(EXAMPLES / "overcrossing.yaml", tmp_path / "out", table=tmp_path / "table.csv")


def test_a_key_that_leads_nowhere_is_an_error_of_each_row(tmp_path):
    (tmp_path / "table.csv").write_text("name,bents[2].height,deck.widht\na,9 m,\nb,,9 m\n")
    rows, _ = batch(EXAMPLES / "overcrossing.yaml", tmp_path / "out", table=tmp_path / "table.csv")
    assert ["count from 0" in rows[0].problem, "unknown key" in rows[1].problem] == [True, True]
