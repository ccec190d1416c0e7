"""The page's forms and its refusals, with no browser."""

import hashlib
import html
import json
import re

import pytest
from helpers import EXAMPLES, text_of

import pierwise
from pierwise.engine.codes.starters import starter
from pierwise.engine.readers.bridges.files import bridge_from
from pierwise.engine.readers.yaml.files import parse_document
from pierwise.page import edits, form
from pierwise.page.project import Project
from pierwise.page.server import create_app, server_for
from pierwise.rules.documents import key_of, key_text

OWN = "http://127.0.0.1:8170"


@pytest.fixture
def folder(tmp_path):
    (inside := tmp_path.resolve() / "project").mkdir()
    (tmp_path / "outside.yaml").write_text(text_of("river"), "utf-8")
    return inside


@pytest.fixture
def ask(folder):
    client = create_app(Project(folder), "", 8170).test_client()
    return lambda name, headers=None, **body: client.post(f"/api/{name}", json=body, base_url=OWN, headers=headers)


def test_it_listens_on_loopback_only_and_says_when_its_port_is_taken(folder):
    server = server_for(folder, 0)
    try:
        assert server.socket.getsockname()[0] == "127.0.0.1"
        with pytest.raises(pierwise.InputError, match="is taken"):
            server_for(folder, server.port)
    finally:
        server.server_close()


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example:8170"},
        {"Host": "127.0.0.1.other.example:8170"},
        {"Host": "localhost:8171"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:8171"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_host_name_or_origin_is_refused(ask, folder, headers):
    assert ask("save", headers, text="a: 1").status_code == 403
    assert (
        create_app(Project(folder), "", 8170).test_client().get("/", base_url=OWN, headers=headers).status_code == 403
    )
    assert list(folder.iterdir()) == []
    assert ask("save", {"Origin": OWN, "Sec-Fetch-Site": "same-origin"}, text="a: 1").status_code == 200


def test_a_request_that_is_not_the_pages_own_json_is_refused(ask, folder):
    client = create_app(Project(folder), "", 8170).test_client()
    assert client.post("/api/save", data='{"text": "a"}', content_type="text/plain", base_url=OWN).status_code == 415
    assert [ask("save", text=1, other=2).status_code, ask("edit").status_code] == [400, 400]
    assert ask("save", text="x" * 9 * 2**20).status_code == 413
    assert "frame-ancestors 'none'" in client.get("/", base_url=OWN).headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    "name",
    [
        "../outside.yaml",
        "..\\outside.yaml",
        "{outside}",
        "link.yaml",
        "up/outside.yaml",
        "run.py",
        ".git/a.yaml",
        "a\0.yaml",
        "C:a.yaml",
    ],
)
@pytest.mark.parametrize("action", ["open", "save", "results"])
def test_a_file_outside_the_folder_or_of_another_kind_is_refused(ask, folder, action, name):
    outside = folder.parent / "outside.yaml"
    (folder / "link.yaml").symlink_to(outside)
    (folder / "up").symlink_to(folder.parent)
    seen = hashlib.sha256(outside.read_bytes()).hexdigest()
    assert ask(action, file=name.format(outside=outside), text="a: 1", seen=seen).status_code == 403
    assert outside.read_text("utf-8") == text_of("river")
    assert len(list(folder.iterdir())) == 2


@pytest.mark.parametrize("key", [("criteria",), ("site", "sdc12", "spectrum"), ("demands", "tables")])
def test_a_bridge_cannot_name_a_file_outside_the_folder(ask, key):
    text = edits.typed_into(text_of("overcrossing"), key, "../outside.yaml")
    text = text.replace(
        "{tables:", "{along: X, cases: {dead: D}, at: {B2: {frames: [1, 2], axis_2: longitudinal}}, tables:"
    )
    assert "outside the project's folder" in ask("results", text=text).json["problems"][0]["text"]


def test_a_file_is_replaced_only_by_one_who_has_seen_it_and_keeps_its_line_endings(ask, folder):
    (folder / "bridge.yaml").write_bytes(b"a: 1\r\n")
    refused = ask("save", text="a: 2\n")
    assert (refused.status_code, (folder / "bridge.yaml").read_bytes()) == (409, b"a: 1\r\n")
    assert ask("save", text="a: 2\n", seen=refused.json["now"]).status_code == 200
    assert (folder / "bridge.yaml").read_bytes() == b"a: 2\r\n"


@pytest.mark.parametrize(
    ("kind", "start"), [("pdf", b"%PDF"), ("xlsx", b"PK"), ("docx", b"PK"), ("html", b"<!DOCTYPE")]
)
def test_reports_download(ask, kind, start):
    assert ask("report", text=text_of("river"), value=kind).data.lstrip().startswith(start)


def sheets(all_of):
    for sheet in all_of:
        yield sheet
        yield from sheets(sheet.sheets)


def values_in(data, key=()):
    if isinstance(data, dict | list):
        for part, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from values_in(item, (*key, part))
    else:
        yield key


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_value_has_a_field_and_typing_it_again_changes_nothing(path):
    text = path.read_text("utf-8")
    rows = [
        row for sheet in sheets(step.sheet for step in form.steps(parse_document(text), "fa")) for row in sheet.rows
    ]
    cells = [cell for row in rows for cell in row.cells if cell.text]
    assert all(re.search("[\u0600-\u06ff]", row.help) for row in rows)
    ids = {re.sub(r"bearings\[0\]", "bearings", cell.id) for cell in cells}
    typed = {
        key_text(key).replace("bearings[0]", "bearings")
        for key in values_in(parse_document(text).data)
        if key[0] not in ("readings", "format")
    }
    # A list, a spectrum and a record's file are each one field.
    within_a_field = r"(\[\d+\])+$|(?<=spectrum)\.\w+$|\.(file|component)$"
    assert {key for key in typed if not {key, re.sub(within_a_field, "", key)} & ids} == set()
    for cell in cells:
        text = edits.typed_into(text, cell.key, cell.text)
    assert bridge_from(parse_document(text)).model_dump() == pierwise.load(path).model_dump()


def test_a_new_key_of_the_schema_appears_with_its_unit_and_help(ask, monkeypatch):
    schema = pierwise.schema()
    schema["$defs"]["Deck"]["properties"]["camber"] = {
        "type": "string",
        "x-units": "mm",
        "description": "Rise at midspan",
    }
    for module in ("form", "schema"):
        monkeypatch.setattr(f"pierwise.page.{module}.file_schema", lambda: schema)
    page = html.unescape(ask("form", text=text_of("river")).json["html"])
    assert re.search(rf"Rise at midspan.*?· mm.*?{re.escape(json.dumps(['deck', 'camber']))}", page, re.DOTALL)


@pytest.mark.parametrize(
    ("key", "typed"),
    [("deck.depth", text) for text in ("2", "2 kN", "2 furlong", "deep", "1,200 mm", "-2 m")]
    + [
        ("name", ""),
        ("deck.form", "truss"),
        ("deck.spans", "30 m"),
        ("deck.width", "9 m, 9 m"),
        ("bents[0].name", "B3"),
    ]
    + [("bents[0].section", "C7"), ("bents[0].spacing", ""), ("bents[0].spacing", "1 ft"), ("bents[0].skew", "95 deg")]
    + [
        (f"sections.C6.{key}", text)
        for key, text in (
            ("width", "2 m"),
            ("diameter", ""),
            ("bars.size", "#12"),
            ("bars.count", "200"),
            ("hoops.spacing", "1 mm"),
        )
    ],
)
def test_the_usual_slips_are_told_in_persian(ask, key, typed):
    text = edits.typed_into(text_of("overcrossing"), key_of(key), typed)
    assert "Remedy" not in ask("results", text=text, lang="fa").json["problems"][0]["text"]


def test_an_emptied_group_is_removed():
    text = edits.typed_into(text_of("overcrossing"), ("bents", 0, "cap", "depth"), "2 m")
    assert "cap: {depth: 2 m}" in text
    assert edits.typed_into(text, ("bents", 0, "cap", "depth"), " ") == text_of("overcrossing")


@pytest.mark.parametrize(
    ("name", "headers", "kind", "status"),
    [
        ("../../a.yaml", {}, "application/octet-stream", 200),
        ("a.exe", {}, "application/octet-stream", 422),
        ("a.yaml", {}, "text/plain", 415),
        ("a.yaml", {"Origin": "http://other.example"}, "application/octet-stream", 403),
    ],
)
def test_an_upload_is_only_read(folder, name, headers, kind, status):
    client = create_app(Project(folder), "", 8170).test_client()
    sent = client.post(f"/api/upload?name={name}", data=b"a: 1", content_type=kind, base_url=OWN, headers=headers)
    assert (sent.status_code, list(folder.iterdir())) == (status, [])
    assert status != 200 or sent.json == {"file": "a.yaml", "text": "a: 1", "seen": ""}


def test_a_name_with_no_ending_is_saved_as_yaml(ask, folder):
    assert ask("save", file="my bridge", text="a: 1").status_code == 200
    assert [path.name for path in folder.iterdir()] == ["my bridge.yaml"]


def test_no_choice_is_shown_as_a_word_of_the_file_in_persian(ask):
    shown = re.findall(r"<option[^>]*>([^<]*)<", ask("form", text=text_of("viaduct"), lang="fa").json["html"])
    assert len(shown) > 200 and [text for text in shown if re.search("[a-z]{3}|_", text) and text.isascii()] == []


def unconfirmed(text):
    return parse_document(text).data.get("unconfirmed", [])


def test_what_is_copied_from_a_starter_is_no_more_confirmed_than_it():
    text = edits.typed_into(starter("bhrc170", "girders"), ("bents", 0, "height"), "7 m")
    assert "bents[1]" in unconfirmed(text) and not {"bents", "bents[0]"} & set(unconfirmed(text))
    assert "bents[2]" in unconfirmed(edits.column_added(text, ("bents",), ""))
    assert [key for key in unconfirmed(edits.column_removed(text, ("bents", 0))) if "bents" in key] == ["bents[0]"]


def test_the_bents_follow_the_spans_but_none_that_was_typed_is_lost():
    def names(text):
        return [bent["name"] for bent in parse_document(text).data["bents"]]

    longer = edits.typed_into(text_of("drawn-girder"), ("deck", "spans"), "5x20")
    assert (names(longer), unconfirmed(longer)) == (["B2", "B3", "B4", "B5"], ["bents[2]", "bents[3]"])
    assert names(edits.typed_into(longer, ("deck", "spans"), "۲۰،۲۰")) == ["B2", "B3"]
    with pytest.raises(pierwise.InputError, match="may part two spans"):
        edits.typed_into(longer, ("deck", "spans"), "20,22 m")
    single = edits.typed_into(starter("bhrc170", "girders"), ("deck", "spans"), "24 m")
    assert bridge_from(parse_document(edits.column_removed(single, ("typical", "bent")))).bents == ()
    again = edits.typed_into(single, ("deck", "spans"), "2x20")
    assert names(again) == ["P1"] and "cap" in parse_document(again).data["typical"]["bent"]


def test_a_copy_of_an_example_section_stays_unconfirmed_whatever_its_name():
    text = edits.column_removed(
        edits.column_added(starter("bhrc170", "slab"), ("sections",), "C1.2"), ("sections", "Column")
    )
    assert ("sections", "C1.2") in edits.parts_of(parse_document(text).data)


def test_a_report_takes_over_nothing_from_the_checks_on_the_page(ask, monkeypatch):
    assert ask("results", text=text_of("river")).status_code == 200
    monkeypatch.setattr("pierwise.engine.checking.checker.Checker.check", lambda *_: pytest.fail("a recheck"))
    assert "5.32 m" in ask("report", text=text_of("river"), value="html").text
