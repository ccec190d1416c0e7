"""The usual slips of typing into a form, in Persian. Any other problem stays in English."""

from pierwise.engine.language import tr
from pierwise.reports.phrases import translated
from pierwise.reports.words import Language
from pierwise.rules.problems import Problem

# How each is recognised in the English of the engine, and what is said in its place.
_SLIPS = (
    (r"(.*) has no unit, but .*as in '(.*)'\.", tr("{0} has no unit. Write its unit, as in {1}.")),
    (
        r"'(.*?)' is the unit of .*",
        tr("The unit {0} does not suit this quantity. Write one of the units under its name."),
    ),
    (
        r"the unit '(.*?)' is not known.*",
        tr("The unit {0} is not known. Write one of the units under the name of this quantity."),
    ),
    (r"'(.*?)' is not a number.*", tr("{0} is not a number. Write the number first, and then its unit.")),
    (r"'(.*?)' is ambiguous: .*", tr("{0} is ambiguous. Write decimals with a point, and do not part the thousands.")),
    (r".*give a value above zero\.", tr("This value must be above zero.")),
    (r".*give a value of zero or more\.", tr("This value must not be negative.")),
    (r".*give at most (.*), and check the unit\.", tr("This value must be at most {0}. Check its unit.")),
    (
        r"this key is required.*|.* needs this key\..*|this is still to be filled in.*",
        tr("This value is required. Enter it."),
    ),
    (r".* does not use this key\..*", tr("This value is not used here. Clear it.")),
    (r"(.*) is (?:not one of the choices|neither a stiffness).*", tr("{0} is not accepted. Choose one from the list.")),
    (r"unknown key.*", tr("This key is not known. Correct or remove it in the text of the file.")),
    (r"there is no section '(.*?)'.*", tr("There is no section {0}. Add it under Sections.")),
    (r"there is no bar (\S+)\..*", tr("There is no bar {0}. Write a right number, or its diameter with a unit.")),
    (r"the name '(.*)' is taken.*", tr("The name {0} is taken. Give each element its own name.")),
    (
        r".*list one bent between each two spans.*",
        tr("Each two spans need a bent between them. Correct the bents or the spans."),
    ),
    (r"a bridge has 2 abutments.*", tr("A bridge has two abutments. Give one for each end of the deck.")),
    (r"a bent of .* needs their spacing.*", tr("Enter the spacing of the columns of this bent.")),
    (r"the columns overlap.*", tr("The columns overlap. Give their spacing centre to centre.")),
    (r"the hoops do not fit.*", tr("The hoops overlap. Check their spacing and its unit.")),
    (r".*use fewer or smaller bars.*", tr("The bars do not fit. Use fewer or smaller bars, or a larger section.")),
    (r".*give one value, or one for each span\.", tr("Give one value, or one for each span.")),
    (r"this is not valid YAML.*", tr("This text cannot be read. Check the brackets, quotes and indentation.")),
    (
        r".*the project's folder.*",
        tr("Only bridge files in the project's folder can be reached. Check the file's name and its extension."),
    ),
)


def problem_text(problem: Problem, lang: Language) -> str:
    text = f"{problem.cause}. Remedy: {problem.remedy}."
    return translated(text, _SLIPS) if lang == "fa" else text
