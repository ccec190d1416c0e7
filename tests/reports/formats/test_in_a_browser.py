import pytest
from helpers import checked, example

from pierwise import html_report


@pytest.fixture(scope="module")
def result():
    return checked(example("viaduct"))


@pytest.mark.parametrize("lang", ["en", "fa"])
def test_filters_and_origins_work_with_no_network(tab, tmp_path, result, lang):
    path = tmp_path / "report.html"
    path.write_text(html_report(result, lang), encoding="utf-8")
    tab.goto(path.as_uri())

    def shown():
        ids = tab.evaluate(
            "[...document.querySelectorAll('.item[id]')].filter(e => e.checkVisibility()).map(e => e.id)"
        )
        return {int(name[1:]) for name in ids}

    def where(test):
        return {n for n, check in enumerate(result.checks) if test(check)}

    tab.select_option("#by-status", "s-fail")
    assert shown() == where(lambda check: check.status == "fail")
    tab.select_option("#by-code", label="BHRC 170")
    assert shown() == where(lambda check: check.status == "fail" and check.code == "bhrc170")
    tab.select_option(
        "#by-element",
        next(o for o in tab.locator("#by-element option").all() if "A1" in o.inner_text()).get_attribute("value"),
    )
    [seat] = shown()
    assert (result.checks[seat].clause, result.checks[seat].element) == ("2-8-5", "A1")

    tab.locator(f"#c{seat} .decisive a[href]").first.click()
    label = "Seat length" if lang == "en" else "طول نشیمن‌گاه"
    assert label in tab.locator("tr:has(:target)").inner_text()
    assert tab.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert tab.requests == [path.as_uri()]
