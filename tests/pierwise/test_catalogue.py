"""The Persian catalogue against the source. If one of these fails, run `make catalogue` and translate what it lists."""

from io import BytesIO
from string import Formatter

import catalogue
from babel.messages.mofile import read_mo

from pierwise.engine.language import tr, tr_in

TRANSLATED = {(message.context, message.id): message for message in catalogue.translated() if message.id}


def test_no_message_is_missing_and_none_is_left_over():
    assert set(TRANSLATED) == {(message.context, message.id) for message in catalogue.in_the_source() if message.id}


def test_each_message_is_translated_and_confirmed():
    assert [key for key, message in TRANSLATED.items() if message.fuzzy or not message.string] == []


def test_each_translation_keeps_the_fields_of_its_english():
    def fields(text):
        """`typed` is a word of the file, which the Persian does without."""
        return {(name, form) for _, name, form, _ in Formatter().parse(text) if name not in (None, "typed")}

    assert [key for key, message in TRANSLATED.items() if fields(message.id) != fields(message.string)] == []


def test_the_compiled_catalogue_is_current():
    def entries(data):
        return {(message.context, message.id, message.string) for message in read_mo(BytesIO(data)) if message.id}

    assert entries(catalogue.MO.read_bytes()) == entries(catalogue.compiled(catalogue.translated()))


def test_a_message_follows_its_context_and_so_do_its_values():
    assert (tr("Open").fa, tr_in("open file", "Open").fa) == ("باز", "باز کردن")
    concluded = tr("Concluded: {title}", title=tr("Open"))
    assert (concluded.en, concluded.fa) == ("Concluded: Open", "نتیجه: باز")
    assert tr("Concluded: {title}", title="{a name}").en == "Concluded: {a name}"
