"""The page's own words. It also has those of the reports."""

from pierwise.engine.language import tr, tr_in
from pierwise.reports.book import words
from pierwise.reports.book.words import Language

WORDS = words.WORDS | {
    "welcome": tr("Check a bridge for the earthquake"),
    "welcome_steps": tr(
        "Choose the code and the type that is nearest to your bridge. Replace the example sizes with those on your "
        "drawings, step by step, and take the report."
    ),
    "new_bridge": tr("New bridge"),
    "type girders": tr("Precast girders on bearings"),
    "type slab": tr("Slab on columns"),
    "type slab-walls": tr("Slab on wall piers"),
    "type box": tr("Box girder"),
    "or_open": tr("Or open a file"),
    "drop_here": tr(
        "Drop a bridge file or a CSiBridge model (.b2k) anywhere on this page, or choose one. "
        "The examples, and the files in the project's folder, are in the list above."
    ),
    "choose_file": tr("Choose a file…"),
    "back_to_work": tr("Back to the open bridge"),
    "typing": tr(
        "Type each size with its unit, such as 24 m, and put commas between the items of a list. * is required."
    ),
    "typing_spans": tr("Type spans as 20, 22, 20 m or as 3x25 m. The bents follow their number."),
    "yellow": tr("Yellow values are examples. Replace those that differ on your drawings, and then accept the rest."),
    "accept": tr("Accept the yellow values, and go on"),
    "next": tr("Next"),
    "more_fields": tr("More"),
    "all bent": tr("All bents"),
    "all abutment": tr("Both abutments"),
    "all bearings": tr("All lines of bearings"),
    "where_it_differs": tr("Each, where it differs"),
    "still_examples": tr("Example values remain in:"),
    "start_from": tr("Start from"),
    "files_here": tr("In the project's folder"),
    "examples": tr("Examples"),
    "open_file": tr_in("open file", "Open"),
    "save": tr("Save"),
    "saved": tr("Saved"),
    "unsaved": tr("Not saved"),
    "undo": tr("Undo"),
    "workbook": tr("Workbook"),
    "add": tr("Add"),
    "remove": tr("Remove"),
    "apply": tr("Apply"),
    "find_design": tr("Suggest a design that clears the failures"),
    "apply_all": tr("Apply them all"),
    "find_fix": tr("Suggest a fix"),
    "judge_it": tr("Pierwise cannot decide this. It needs an engineer's finding."),
    "complies": tr("It complies"),
    "does_not_comply": tr("It does not comply"),
    "why": tr("Why"),
    "approver": tr("Who takes responsibility"),
    "record_exception": tr("Record a design exception"),
    "accept_failure": tr("Accept this failure"),
    "switch_reading": tr("Use the other reading"),
    "working": tr("Working…"),
    "no_verdict": tr("No verdict: the input has errors"),
    "no_server": tr("Pierwise is not running. Start it again; your work is kept in this browser."),
    "ask_name": tr("Name"),
    "ask_discard": tr("Discard the changes that are not saved?"),
    "ask_replace": tr(
        "The file on disk is not the one that was opened here. Replace it? To keep both, cancel and change the name."
    ),
    "step site": tr("Site"),
    "step deck": tr("Deck"),
    "step bearings": tr("Bearings"),
    "step abutments": tr("Abutments"),
    "step bents": tr("Bents"),
    "step sections": tr("Sections"),
    "step decisions": tr("Decisions"),
    "step others": tr("Project"),
    "step source": tr("Text"),
    "decisions_about": tr(
        "Open a failing or a manual check in the results, and decide it there. What you decide is kept here."
    ),
}


def word(key: str, lang: Language) -> str:
    return WORDS[key](lang)
