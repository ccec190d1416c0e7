"""JUnit XML, for pipelines. A failure is a failure, and an open check is an error, so that neither goes green."""

import re
from xml.etree import ElementTree

from pierwise.engine.result.result import Result
from pierwise.reports.book.deciding import flags
from pierwise.reports.book.departures import change_line, edition_notice, withdrawals
from pierwise.reports.book.numbers import UnitSystem
from pierwise.reports.book.phrases import figures, place, remark

_TAGS = {
    "fail": "failure",
    "undetermined": "error",
    "manual": "error",
    "not_applicable": "skipped",
    "waived": "skipped",
}
_COUNTS = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def _add_departures(root: ElementTree.Element, result: Result) -> None:
    """An edition, and each rule that is withdrawn, stand as skipped cases, so that a green run shows them."""
    cases = [(code.short, edition_notice(result, code, "en")) for code in result.editions]
    cases += [(name, change_line(name, change, "en")) for name, change in withdrawals(result)]
    if cases:
        suite = ElementTree.SubElement(root, "testsuite", name="criteria")
        for name, message in cases:
            case = ElementTree.SubElement(suite, "testcase", classname="criteria", name=name)
            ElementTree.SubElement(case, "skipped", message=message)


def junit_report(result: Result, units: UnitSystem) -> str:
    root = ElementTree.Element("testsuites", name=result.name)
    if flagged := list(flags(result, "en")):
        suite = ElementTree.SubElement(root, "testsuite", name="summary")
        ElementTree.SubElement(suite, "system-out").text = "\n".join(flagged)
    for code in dict.fromkeys(check.code for check in result.checks):
        suite = ElementTree.SubElement(root, "testsuite", name=code)
        for check in (check for check in result.checks if check.code == code):
            case = ElementTree.SubElement(
                suite, "testcase", classname=check.rule, name=place(check.element, check.direction, "en")
            )
            title = result.rules[check.rule].title.en
            parts = (check.status, title, figures(check, "en", units), remark(result, check, "en", units))
            message = ". ".join(filter(None, parts))
            if check.status in _TAGS:
                ElementTree.SubElement(case, _TAGS[check.status], message=message)
            else:
                ElementTree.SubElement(case, "system-out").text = message
    _add_departures(root, result)
    for holder in (root, *root):
        holder.set("tests", str(len(holder.findall(".//testcase"))))
        holder.attrib |= {key: str(len(holder.findall(f".//{tag}"))) for key, tag in _COUNTS.items()}
    ElementTree.indent(root)
    text = ElementTree.tostring(root, encoding="unicode")
    return '<?xml version="1.0" encoding="utf-8"?>\n' + re.sub(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]", "?", text) + "\n"
