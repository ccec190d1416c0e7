"""The local page, used in a browser as an engineer would."""

import hashlib
import shutil
import subprocess
import sys

import pytest
from helpers import EXAMPLES, ROOT, example, find, text_of

import pierwise

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The project's folder, and the address of `pierwise serve` on it."""
    folder = tmp_path_factory.mktemp("project")
    shutil.copy(EXAMPLES / "overcrossing.yaml", folder / "own.yaml")
    shutil.copy(ROOT / "tests/engine/readers/small.b2k", folder)
    command = [sys.executable, "-m", "pierwise", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        yield folder, server.stdout.readline().split()[-1]
        server.terminate()


def opened(tab, site, name, lang="en"):
    tab.goto(f"{site[1]}?lang={lang}")
    tab.select_option("#source", name)
    tab.click("#open")
    expect(tab.locator("#results[aria-busy=false] .verdict")).to_be_visible()


def field(tab, key):
    return tab.locator(f':is(input, select)[data-key="{key}"]')


def enter(tab, key, text):
    field(tab, key).fill(text)
    tab.keyboard.press("Tab")


def verdict(tab, wanted):
    expect(tab.locator("#results[aria-busy=false] #verdict")).to_have_attribute("data-verdict", wanted)


@pytest.mark.parametrize("lang", ["en", "fa"])
def test_shorten_a_seat_see_it_fail_apply_the_fix_and_save(tab, site, run, lang):
    opened(tab, site, "complete.yaml", lang)
    verdict(tab, "pass")
    tab.click("#tab-abutments")
    enter(tab, "abutments[0].seat", "30 cm")
    verdict(tab, "fail")
    failure = tab.locator(".row").first
    expect(failure).to_contain_text("2-8-5")
    failure.locator("summary").press("Enter")
    expect(failure.locator(".decisive")).to_contain_text("300 mm ≥")
    failure.locator("[data-fixes]").press("Enter")
    failure.locator("[data-action=type]").press("Enter")
    # The answer on the load path was signed for the abutment as it was.
    verdict(tab, "open")
    fixed = field(tab, "abutments[0].seat").input_value()
    lapsed = tab.locator('.row[data-group^="bhrc170/1-3-1"]')
    lapsed.locator("summary").click()
    fingerprint = lapsed.locator("[data-answer]").get_attribute("data-fingerprint")
    expect(lapsed).to_contain_text(fingerprint)
    tab.click("#tab-answers")
    enter(tab, "answers[0].fingerprint", fingerprint)
    verdict(tab, "pass")
    tab.fill("#file", f"{lang}.yaml")
    tab.keyboard.press("Control+s")
    expect(tab.locator("#state")).to_have_text(tab.get_attribute("body", "data-saved"))

    path = site[0] / f"{lang}.yaml"
    assert run("check", path)[0] == 0
    signed = example("complete")["answers"][0]["fingerprint"]
    kept = path.read_text("utf-8").replace(f"    seat: {fixed}\n", "").replace(fingerprint, signed)
    assert kept == text_of("complete")
    with tab.expect_download() as download:
        tab.click("[data-report=html]")
    assert hashlib.sha256(path.read_bytes()).hexdigest() in download.value.path().read_text("utf-8")
    assert all(url.removeprefix("blob:").startswith(site[1]) for url in tab.requests)


def test_an_error_stands_by_its_field_and_takes_the_verdict_away(tab, site):
    opened(tab, site, "overcrossing.yaml")
    tab.focus("#tab-bridge")
    for _ in range(2):
        tab.keyboard.press("ArrowRight")
    enter(tab, "deck.spans", "126 ft, 168, 118 ft")
    expect(tab.locator('[data-key="deck.spans"] + .problem')).to_contain_text("unit")
    expect(tab.locator("#verdict")).to_have_count(0)
    tab.click("#undo")
    verdict(tab, "open")
    expect(field(tab, "deck.spans")).to_have_value("126 ft, 168 ft, 118 ft")
    enter(tab, "deck.spans", "[126 ft, 168 ft")
    expect(tab.locator('[data-key="deck.spans"] + .problem')).to_contain_text("brackets")
    enter(tab, "deck.depth", "7 ft")
    expect(tab.locator("#results[aria-busy=false]")).to_contain_text("No verdict")


def test_an_open_check_leads_to_its_field_and_a_manual_one_to_its_answer(tab, site):
    opened(tab, site, "overcrossing.yaml")
    row = tab.locator('.row[data-group^="sdc12/8.1.2"]').first
    row.locator("summary").click()
    row.locator("[data-goto]").click()
    expect(field(tab, "splices.columns")).to_be_focused()
    field(tab, "splices.columns").select_option("none")
    expect(row).to_have_attribute("data-status", "pass")
    row.locator("a.said").first.click()
    expect(field(tab, "splices.columns")).to_be_focused()

    row = tab.locator('.row[data-group^="sdc12/7.7 "]')
    row.locator("summary").click()
    row.locator("[data-answer]").click()
    expect(field(tab, "answers[0].complies")).to_be_focused()
    printed = find(pierwise.check(EXAMPLES / "overcrossing.yaml"), "sdc12/7.7")
    (fingerprint,) = (check.fingerprint for check in printed if check.rule == "sdc12/7.7")
    expect(field(tab, "answers[0].fingerprint")).to_have_value(fingerprint)
    field(tab, "answers[0].complies").select_option("true")
    enter(tab, "answers[0].reason", "See sheet 4, and 5")
    enter(tab, "answers[0].approver", "The checker")
    expect(row).to_have_attribute("data-status", "pass")


def test_unsaved_work_survives_a_reload_and_a_changed_file_is_replaced_only_when_asked(tab, site):
    path = site[0] / "own.yaml"
    opened(tab, site, "own.yaml")
    enter(tab, "name", "<b>Renamed</b>")
    tab.click("#tab-deck")
    verdict(tab, "open")
    field(tab, "deck.depth").fill("7 ft")
    tab.reload()
    expect(field(tab, "deck.depth")).to_have_value("7 ft")
    path.write_text(elsewhere := text_of("overcrossing") + "# edited elsewhere\n")
    with tab.expect_event("dialog") as asked:
        tab.click("#save", no_wait_after=True)
    asked.value.dismiss()
    assert path.read_text() == elsewhere
    tab.once("dialog", lambda dialog: dialog.accept())
    tab.click("#save")
    expect(tab.locator("#state")).to_have_text("Saved")
    assert (pierwise.load(path).name, pierwise.load(path).deck.depth) == ("<b>Renamed</b>", pytest.approx(2.1336))


def test_an_imported_model_shows_its_gaps_and_columns_come_and_go(tab, site):
    opened(tab, site, "small.b2k")
    expect(tab.locator("#file")).to_have_value("small.yaml")
    expect(tab.locator('[data-key="codes"] + .problem')).to_contain_text("filled in")
    tab.click("#tab-hinges")
    tab.click("#panel-hinges [data-action=add]")
    expect(tab.locator('[data-key="hinges[0].span"] + .problem')).to_contain_text("required")
    tab.click("#panel-hinges [data-action=remove]")
    expect(field(tab, "hinges[0].span")).to_have_count(0)
