"""The Persian catalogue against the source."""

import ast
import shutil
import subprocess
from io import BytesIO
from string import Formatter

import catalogue
import pytest
from babel.messages.mofile import read_mo
from helpers import source_files

from pierwise.engine.language import tr, tr_in

REMEDY = "run `make catalogue`, translate what it lists, and run it again"
TRANSLATED = {(message.context, message.id): message for message in catalogue.translated() if message.id}


def test_no_message_is_missing_and_none_is_left_over():
    assert set(TRANSLATED) == {(message.context, message.id) for message in catalogue.in_the_source() if message.id}, (
        REMEDY
    )


def test_each_message_is_translated_and_confirmed():
    assert [key for key, message in TRANSLATED.items() if message.fuzzy or not message.string] == [], REMEDY


def test_each_translation_keeps_the_fields_of_its_english():
    def fields(text):
        return {(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None}

    assert [key for key, message in TRANSLATED.items() if fields(message.id) != fields(message.string)] == []


def test_the_compiled_catalogue_is_current():
    def entries(data):
        return {(message.context, message.id, message.string) for message in read_mo(BytesIO(data)) if message.id}

    assert entries(catalogue.MO.read_bytes()) == entries(catalogue.compiled(catalogue.translated())), REMEDY


@pytest.mark.skipif(not shutil.which("msgfmt"), reason="GNU gettext is not on the PATH")
def test_gettexts_own_checker_accepts_it(tmp_path):
    """Poedit runs the same checks when it saves."""
    command = ["msgfmt", "--check", "--output-file", tmp_path / "checked.mo", catalogue.PO]
    checked = subprocess.run(command, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stderr


def test_each_message_is_plain_text_that_the_catalogue_can_find():
    for path in source_files():
        for call in (node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)):
            if getattr(call.func, "id", None) == "tr":
                assert isinstance(call.args[0], ast.Constant), f"{path}:{call.lineno}: put values in {{fields}}"


def test_a_message_follows_its_context_and_so_do_its_values():
    assert (tr("Open").fa, tr_in("open file", "Open").fa) == ("باز", "باز کردن")
    concluded = tr("Concluded: {title}", title=tr("Open"))
    assert (concluded.en, concluded.fa) == ("Concluded: Open", "نتیجه: باز")
    assert tr("Concluded: {title}", title="{a name}").en == "Concluded: {a name}"
