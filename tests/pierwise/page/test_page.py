"""The local page, used in a browser as an engineer would."""

import hashlib
import shutil

import pytest
from helpers import EXAMPLES, ROOT, example, text_of
from page import Engineer, draw_the_girder_bridge, enter, expect, field, opened_row, served, verdict

import pierwise


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The project's folder, and the address of `pierwise serve` on it."""
    folder = tmp_path_factory.mktemp("project")
    shutil.copy(EXAMPLES / "overcrossing.yaml", folder / "own.yaml")
    shutil.copy(ROOT / "examples/small.b2k", folder)
    with served(folder) as found:
        yield found


def opened(tab, site, name, lang="en"):
    tab.goto(f"{site[1]}?lang={lang}")
    tab.select_option("#source", name)
    tab.click("#open")
    expect(tab.locator("#results[aria-busy=false] .verdict")).to_be_visible()


def test_a_design_is_applied_in_one_step(tab, site):
    opened(tab, site, "river.yaml", "en")
    verdict(tab, "fail")
    tab.click("[data-design]")
    tab.click("[data-changes]")
    verdict(tab, "open")
    tab.click("#tab-abutments")
    assert [field(tab, f"abutments[{n}].seat").input_value() for n in (0, 1)] == ["5350 mm"] * 2


def test_shorten_a_seat_see_it_fail_apply_the_fix_and_save(tab, site, run):
    opened(tab, site, "complete.yaml", "fa")
    verdict(tab, "pass")
    tab.click("#tab-abutments")
    enter(tab, "abutments[0].seat", "30 cm")
    verdict(tab, "fail")
    failure = tab.locator(".row").first
    expect(failure).to_contain_text("2-8-5")
    failure.locator("summary").first.press("Enter")
    expect(failure.locator(".decisive")).to_contain_text("300 mm ≥")
    failure.locator("[data-fixes]").press("Enter")
    failure.locator("[data-action=type]").press("Enter")
    # The answer on the load path was signed for the abutment as it was.
    verdict(tab, "open")
    fixed = field(tab, "abutments[0].seat").input_value()
    fingerprint = opened_row(tab, "bhrc170/1-3-1").locator("code").inner_text()
    tab.click("#tab-decisions")
    enter(tab, "answers[0].fingerprint", fingerprint)
    verdict(tab, "pass")
    tab.fill("#file", "mended.yaml")
    tab.keyboard.press("Control+s")
    expect(tab.locator("#state")).to_have_text(tab.get_attribute("body", "data-saved"))

    path = site[0] / "mended.yaml"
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
    tab.focus("#tab-site")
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

    row = opened_row(tab, "sdc12/7.7 ")
    row.locator("[name=reason]").fill("See sheet 4, and 5")
    row.locator("[name=approver]").fill("The checker")
    row.locator("[value=complies]").click()
    expect(tab.locator('.row[data-group^="sdc12/7.7 "]')).to_have_attribute("data-status", "pass")
    (printed,) = (c for c in pierwise.check(EXAMPLES / "overcrossing.yaml").checks if c.rule == "sdc12/7.7")
    expect(field(tab, "answers[0].fingerprint")).to_have_value(printed.fingerprint)
    expect(field(tab, "answers[0].reason")).to_have_value("See sheet 4, and 5")

    # What is missing is listed by member, and only its fields join those that the file has.
    expect(tab.locator("#lacking h4")).to_have_text(["Site", "Deck", "A1", "A4", "B2", "B3", "Splices"])
    tab.click('#lacking [data-goto="bents[1].cap.knee_joints"]')
    expect(field(tab, "bents[1].cap.knee_joints")).to_be_focused()
    expect(field(tab, "bents[1].wind.longitudinal")).to_be_hidden()
    assert tab.locator("#panel-bents :is(input, select):visible").count() < 70
    enter(tab, "bents[0].name", "Pier 2")
    expect(tab.locator("#panel-bents thead").first).to_contain_text("Pier 2")


@pytest.mark.parametrize("lang", ["en", "fa"])
def test_from_a_new_bridge_to_its_closed_verdict_and_its_pdf_in_sixty_entries(tab, site, run, lang):
    tab.goto(f"{site[1]}?lang={lang}")
    engineer = Engineer(tab)
    draw_the_girder_bridge(engineer)
    engineer.type(tab.locator("#file"), f"river {lang} 1.2")
    engineer.click("#save")
    expect(tab.locator("#state")).to_have_text(tab.get_attribute("body", "data-saved"))
    with tab.expect_download() as download:
        engineer.click("[data-report=pdf]")
    assert engineer.entries <= 60
    assert download.value.path().read_bytes().startswith(b"%PDF")
    verdict(tab, "pass")
    saved = pierwise.load(path := site[0] / f"river {lang} 1.2.yaml")
    assert run("check", path, "--detail", "summary")[0] == 0
    drawn = pierwise.load(EXAMPLES / "drawn-girder.yaml")
    assert (saved.deck, saved.bents[0].foundation) == (drawn.deck, drawn.bents[0].foundation)


def test_a_starters_values_are_marked_until_they_are_typed_or_accepted(tab, site):
    tab.goto(site[1])
    tab.click("[data-type=slab]")
    tab.click("#tab-deck")
    enter(tab, "deck.spans", "4x12 m")
    verdict(tab, "fail")
    expect(field(tab, "bents[2].name")).to_have_value("P3")
    expect(field(tab, "deck.spans")).to_have_class("")
    expect(field(tab, "deck.width")).to_have_class("example")
    tab.dblclick("#panel-deck [data-accept]")
    expect(field(tab, "deck.width")).to_have_class("")
    expect(field(tab, "typical.bearings.pads.length")).to_have_class("example")
    expect(tab.locator('.row[data-status="pass"]')).to_have_count(0)

    row = opened_row(tab, "bhrc170/2-8-5")
    row.locator(".exception summary").click()
    row.locator("[name=reason]").fill("Restrainers hold it")
    row.locator("[name=approver]").fill("The owner")
    row.locator("[value=exception]").click()
    expect(tab.locator('.row[data-status="waived"]')).to_have_count(1)


def test_a_file_from_anywhere_is_chosen_or_dropped_within_the_limits(tab, site, tmp_path):
    tab.goto(site[1])
    (large := tmp_path / "large.yaml").write_text("#" * 3 * 2**20)
    tab.set_input_files("#chosen", large)
    expect(tab.locator("#alert")).to_contain_text("over the limit of 2 MB")
    (elsewhere := tmp_path / "elsewhere.yaml").write_bytes(text_of("river").encode("utf-16"))
    tab.set_input_files("#chosen", elsewhere)
    expect(field(tab, "name")).to_have_value(example("river")["name"])
    verdict(tab, "fail")
    tab.fill("#file", "../up")
    tab.keyboard.press("Tab")
    expect(tab.locator("#alert")).to_contain_text("outside the project's folder")
    expect(tab.locator("#file")).to_have_value("../up")
    verdict(tab, "fail")

    dropped = "text => { const found = new DataTransfer(); found.items.add(new File([text], 'a.yaml')); return found; }"
    tab.once("dialog", lambda dialog: dialog.accept())
    tab.dispatch_event("main", "drop", {"dataTransfer": tab.evaluate_handle(dropped, text_of("overcrossing"))})
    verdict(tab, "open")
    assert not {"a.yaml", "elsewhere.yaml"} & {path.name for path in site[0].iterdir()}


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
    tab.click("#tab-deck")
    tab.click("#panel-deck > .sheet > .tools > [data-more]")
    tab.click('[data-group="hinges"] > summary')
    tab.click('[data-group="hinges"] [data-action=add]')
    expect(tab.locator('[data-key="hinges[0].span"] + .problem')).to_contain_text("required")
    tab.click('[data-group="hinges"] [data-action=remove]')
    expect(field(tab, "hinges[0].span")).to_have_count(0)


def test_no_slip_signs_a_finding_loses_a_reason_or_writes_over_a_file(tab, site):
    opened(tab, site, "own.yaml")
    before = (site[0] / "own.yaml").read_bytes()
    manual = tab.locator('.row[data-status="manual"]').first
    manual.locator("summary").first.click()
    manual.locator("[name=reason]").fill("Does not comply")
    manual.locator("[name=approver]").fill("The checker")
    tab.keyboard.press("Enter")
    tab.click("#tab-others")
    enter(tab, "project.title", "Another title")
    verdict(tab, "open")
    expect(manual.locator("[name=reason]")).to_have_value("Does not comply")
    assert "complies" not in tab.input_value("#text") and not field(tab, "unconfirmed").count()

    tab.fill("#file", "../copy")
    tab.click("#save")
    expect(tab.locator("#alert")).to_be_visible()
    expect(tab.locator("#state")).to_have_text("Not saved")
    assert (site[0] / "own.yaml").read_bytes() == before
