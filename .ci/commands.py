"""Runs the main commands of the installed Pierwise, in a folder that has examples/. It needs no test library."""

import csv
import json
import subprocess
import sys
import zipfile
from pathlib import Path

import distributed
import xlsxwriter
import yaml

from pierwise.page.project import Project
from pierwise.page.server import create_app

COMMAND = Path(sys.executable).with_name("pierwise")
RIVER = "examples/river.yaml"
# What clause 2-8-5 asks of its seats, which have 1.2 m.
SEAT = "5.32 m"


def pierwise(*words: str, exits: tuple[int, ...] = (0,)) -> str:
    done = subprocess.run([COMMAND, *words], capture_output=True, encoding="utf-8")
    if done.returncode not in exits or "Traceback" in done.stderr:
        sys.exit(f"pierwise {' '.join(words)} exited with {done.returncode}:\n{done.stderr}")
    return done.stdout


def text(path: str) -> str:
    return Path(path).read_text("utf-8-sig")


def reports() -> None:
    files = [word for kind in ("html", "pdf", "docx", "xlsx", "json", "junit") for word in (f"--{kind}", f"r.{kind}")]
    pierwise("check", RIVER, *files, exits=(1,))
    assert SEAT in text("r.html") and json.loads(text("r.json"))["verdict"] == "fail" and "<failure" in text("r.junit")
    assert Path("r.pdf").read_bytes().startswith(b"%PDF")
    assert b"5.32" in zipfile.ZipFile("r.docx").read("word/document.xml")
    assert b"2-8-5" in zipfile.ZipFile("r.xlsx").read("xl/sharedStrings.xml")
    pierwise("check", "examples/drawn-box.yaml", "--lang", "fa", "--pdf", "fa.pdf", "--docx", "fa.docx")
    assert any(name.endswith(".png") for name in zipfile.ZipFile("fa.docx").namelist())


def small_commands() -> None:
    assert "suggest" in pierwise("--help") and "--pdf" in pierwise("check", "--help")
    pierwise("check", "--no-such-flag", exits=(2,))
    assert "bents" in json.loads(pierwise("schema"))["properties"]
    pierwise("init", "new.yaml", "--code", "sdc12", "--type", "box")
    pierwise("import", "examples/small.b2k", "-o", "imported.yaml")
    assert "spans:" in text("new.yaml") and "spans:" in text("imported.yaml")
    assert "2-8-5" in pierwise("rules") and "2-8-5" in pierwise("explain", "2-8-5")
    assert "2-8-5" in pierwise("calc", "bhrc170/2-8-5", "L=30 m", "H=8 m", "seat.length=3 m", exits=(0, 1))
    assert pierwise("section", "examples/overcrossing.yaml", "C6", "--axial", "1750 kip")
    assert pierwise("spectrum", "examples/records/pulse-1.txt", "--periods", "0.5,1")


def closed_pipe() -> None:
    """As under `| head`: the exit status must not turn into that of a failed check."""
    with subprocess.Popen([COMMAND, "rules"], stdout=subprocess.PIPE) as child:
        assert child.stdout
        child.stdout.close()
        assert child.wait() == 0


def studies() -> None:
    pierwise("suggest", RIVER, "--write", "improved.yaml", exits=(0, 1, 3))
    assert "2-8-5" in pierwise("diff", RIVER, "improved.yaml", exits=(0, 1, 3))
    pierwise("history", "examples/isolated.yaml", "--json", "history.json", "--jobs", "1")
    assert {record["status"] for record in json.loads(text("history.json"))["records"]} == {"completed"}


def long_bridge() -> None:
    """Only a large model loads scipy's sparse matrices."""
    data = yaml.safe_load(text("examples/viaduct.yaml"))
    data["deck"]["spans"] = ["36 m"] * 12
    data["bents"] = [data["bents"][0] | {"name": f"P{n}"} for n in range(11)]
    Path("long.yaml").write_text(yaml.safe_dump(data), "utf-8")
    assert json.loads(pierwise("check", "long.yaml", "--json", "-", exits=(0, 1, 3)))["modes"]


def batches() -> None:
    with xlsxwriter.Workbook("seats.xlsx") as book:
        sheet = book.add_worksheet()
        for n, row in enumerate((("name", "abutments[0].seat (m)"), ("Short", 0.5), ("Long", 1.0))):
            sheet.write_row(n, 0, row)
    loopback = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with distributed.LocalCluster(n_workers=1, threads_per_worker=1, memory_limit=0, **loopback) as cluster:
        for out, *where in (("here", "--jobs", "2"), ("there", "--scheduler", cluster.scheduler_address)):
            pierwise("batch", RIVER, "seats.xlsx", "--out", out, *where, exits=(1,))
            rows = csv.DictReader(text(f"{out}/summary.csv").splitlines())
            assert {row["name"]: round(float(row["worst_ratio"]), 2) for row in rows} == {"Short": 10.64, "Long": 5.32}


def page() -> None:
    client, own = create_app(Project(Path.cwd()), "", 8170).test_client(), "http://127.0.0.1:8170"
    for path in ("/", "/static/page.js", "/report.css"):
        assert client.get(path, base_url=own).status_code == 200, path
    for name, wanted in (("form", "deck.spans"), ("results", "2-8-5")):
        answer = client.post(f"/api/{name}", json={"text": text(RIVER)}, base_url=own)
        assert answer.status_code == 200 and wanted in answer.text, name
    sent = {"data": text(RIVER), "content_type": "application/octet-stream"}
    assert client.post("/api/upload?name=river.yaml", base_url=own, **sent).status_code == 200


if __name__ == "__main__":
    for part in (reports, small_commands, closed_pipe, studies, long_bridge, batches, page):
        part()
