"""The Persian of input errors: the catalogue against the source, and real bad input against the catalogue."""

import re
import shutil
import subprocess
import time
from io import BytesIO
from string import Formatter

import error_catalogue
import pytest
import yaml
from babel.messages.mofile import read_mo
from helpers import EXAMPLES, example, text_of

import pierwise
from pierwise.engine.readers.bridges.variations import read_variations
from pierwise.reports.book.errors import error_phrase, problem_line, problem_text
from pierwise.rules.problems import InputError, Problem

REMEDY = "run `make catalogue`, translate what it lists, and run it again"
TRANSLATED = {message.id: message for message in error_catalogue.translated() if message.id}


def plain(text):
    return re.sub("[\u2066-\u2069]", "", text)


def fields(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def test_no_message_is_missing_and_none_is_left_over():
    assert set(TRANSLATED) == {message.id for message in error_catalogue.in_the_source() if message.id}, REMEDY


def test_each_message_is_translated_and_confirmed():
    assert [key for key, message in TRANSLATED.items() if message.fuzzy or not message.string] == [], REMEDY


def test_each_translation_keeps_the_fields_of_its_english():
    assert [key for key, message in TRANSLATED.items() if fields(key) != fields(message.string)] == []


def test_the_compiled_catalogue_is_current():
    def entries(data):
        return {(message.id, message.string) for message in read_mo(BytesIO(data)) if message.id}

    current = error_catalogue.compiled(error_catalogue.translated())
    assert entries(error_catalogue.MO.read_bytes()) == entries(current), REMEDY


@pytest.mark.skipif(not shutil.which("msgfmt"), reason="GNU gettext is not on the PATH")
def test_gettexts_own_checker_accepts_it(tmp_path):
    command = ["msgfmt", "--check", "--output-file", tmp_path / "checked.mo", error_catalogue.PO]
    checked = subprocess.run(command, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stderr


def test_no_message_is_taken_for_another():
    values = ["V0", "V1", "V2", "V3"]
    for english, message in TRANSLATED.items():
        if not re.fullmatch(r"\{0\}(:| or| and) \{1\}", english):
            wanted = re.sub(r"\[(V\d)\]", r"\1", message.string.format(*values))
            assert plain(error_phrase(english.format(*values), "fa")) == plain(wanted), english


def test_english_is_as_it_was_raised():
    problem = Problem("'{0}' is negative", "give a value above zero", "b.yaml", 3, "deck.width")
    assert problem_text(problem, "en") == "'{0}' is negative. Remedy: give a value above zero."
    assert problem_line(problem, "en") == str(problem)


def test_a_line_has_its_place_and_the_programs_words_are_translated_in_turn():
    problem = Problem("'kN' is the unit of a force, but a length is needed", "check it", "b.yaml", 3, "deck.width")
    assert problem_line(problem, "fa") == (
        "\u2068b.yaml:3\u2069: \u2068deck.width\u2069: "
        "«\u2068kN\u2069» واحد نیرو است، اما اینجا طول لازم است. راه‌حل: آن را بررسی کنید."
    )
    nested = error_phrase("this example does not hold: H: 'kN' is the unit of a force, but a length is needed", "fa")
    assert plain(nested) == "این مثال درست درنمی‌آید: H: «kN» واحد نیرو است، اما اینجا طول لازم است"


@pytest.mark.parametrize("typed", ["a length", "write me.csv", "{0} {", "ستون ۱"])
@pytest.mark.parametrize("message", ["there is no section '{0}'", "there is no file {0}"])
def test_what_was_typed_is_left_as_it_is(message, typed):
    assert f"\u2068{typed}\u2069" in error_phrase(message.format(typed), "fa")


@pytest.mark.parametrize("text", ["something new", "one thing: another", "this or that"])
def test_what_is_not_recognised_stays_in_english(text):
    assert error_phrase(text, "fa") == f"\u2068{text}\u2069"


@pytest.mark.parametrize("piece", ["' is the unit of ", "a: ", " or ", "write ", " is needed, not "])
def test_long_text_is_not_slow(piece):
    start = time.process_time()
    error_phrase("'" + piece * 20_000, "fa")
    assert time.process_time() - start < 1


def river(good, bad):
    assert good in text_of("river")
    return {"b.yaml": text_of("river").replace(good, bad)}


def rules(good, bad):
    text = (EXAMPLES / "criteria/project.yaml").read_text("utf-8")
    assert good in text
    return {"b.yaml": text_of("viaduct") + "criteria: p.yaml\n", "p.yaml": text.replace(good, bad)}


def spectrum(text):
    data = example("viaduct")
    data["site"]["sdc12"]["spectrum"] = {"file": "s.csv"}
    return {"b.yaml": yaml.safe_dump(data), "s.csv": text}


def demands(text):
    data = example("viaduct")
    at = {data["bents"][0]["name"]: {"joints": "17"}}
    data["demands"] = {"tables": "t.csv", "along": "X", "cases": {"longitudinal": "EQX"}, "at": at}
    return {"b.yaml": yaml.safe_dump(data), "t.csv": text}


JOINTS = "TABLE:  Joint Displacements\nJoint,OutputCase,U1,U2,U3\nText,Text,mm,mm,mm\n"
PEER = "PEER NGA\nTabas\nACCELERATION TIME SERIES IN UNITS OF G\n"
# The first file of each is the one opened.
BAD = [
    river("width: 14 m", "width: 14"),
    river("width: 14 m", "width: 14 kN"),
    river("width: 14 m", "width: 14 yd"),
    river("width: 14 m", "width: -14 m"),
    river("width: 14 m", "width: 1,400 cm"),
    river("width: 14 m", "wdith: 14 m"),
    river("width: 14 m", "width: TODO"),
    river("[24 m, 30 m, 24 m]", "[24 m, 30 m]"),
    river("count: 28", "count: 280"),
    river("count: 28", "count: 2.5"),
    river("zone: 1", "zone: 4"),
    river("name: B3", "name: B2"),
    river("name: B3", "name: [B3]"),
    river('size: "#8"', "size: #8"),
    river('size: "#8"', "size: 8"),
    river("format: 1", "format: [1"),
    river("format: 1", "format: 1: 2"),
    river("base: fixed, top: fixed", "base: pinned, top: pinned"),
    river("base: fixed", "base: pinned, bearings: {longitudinal: fixed, transverse: fixed}"),
    {"b.yaml": ""},
    rules("0.025 * H", "0.025"),
    rules("0.025 * H", "0.025 H"),
    rules("sway.delta_D", "sway.delta_X"),
    rules("id: sdc12/2.2.4", "id: sdc12/2.2.44"),
    rules("status: fail", "status: pass"),
    rules("H: 8 m", "H: 8 kN"),
    spectrum("0,0.5\n2,0.4\n1,0.3\n"),
    spectrum("0,5\n1,9.8\n4,3\n"),
    demands("a,b\n1,2\n"),
    demands(JOINTS + "17,EQY,1,2,3\n"),
    demands(JOINTS + "18,EQX,1,2,3\n"),
    demands(JOINTS + "17,EQX,x,2,3\n"),
    demands(JOINTS + '17,EQX,"1,200",2,3\n'),
    {"r.at2": PEER + "NPTS= 100, DT= .02 SEC\n0.1 0.2 0.1\n"},
    {"r.at2": "0.1\n0.2\n" * 50},
    {"r.at2": "none\n"},
    {"m.b2k": "none\n"},
    {"v.csv": "dekc.width\n14 m\n"},
    {"v.csv": "deck.width,deck.width\n14 m,15 m\n"},
    {"v.csv": "deck.width\n"},
    {"v.xlsx": "PK\x03\x04 broken"},
]
OPEN = {
    ".yaml": pierwise.check,
    ".at2": lambda path: pierwise.spectrum(path, [1.0]),
    ".b2k": pierwise.import_model,
    ".csv": read_variations,
    ".xlsx": read_variations,
}


@pytest.mark.parametrize("files", BAD)
def test_bad_input_leaves_no_english_prose(tmp_path, files):
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    first = tmp_path / next(iter(files))
    with pytest.raises(InputError) as raised:
        OPEN[first.suffix](first)
    for problem in raised.value.problems:
        said = re.sub("\u2066.*?\u2069", "", problem_text(problem, "fa"))
        assert not re.search(r"\b[A-Za-z]+ [a-z]{2,}\b", said), str(problem)
