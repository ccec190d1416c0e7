import html
import re

import pytest
from helpers import NAMES, checked, example

from pierwise import html_report
from pierwise.reports.book.numbers import quantity, ratio
from pierwise.rules.outcome import Outcome


def plain(page):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", page)).split())


def test_a_check_is_worked_in_full():
    text = plain(html_report(checked(example("river"))))
    assert "S = 0.6 m + 0.05 L + 0.1 H = 0.6 m + 0.05 × 78 m + 0.1 × 8.2 m = 5.32 m" in text
    assert "N ≥ S → 1.2 m ≥ 5.32 m" in text
    assert re.search(r"\d+ abutments\[0\]: seat", text)
    assert "Other reading: Pass Demand 1.072 m" in text
    assert "= min(1.2 m / 2, 8 × 25.4 mm, 24 × 15.88 mm) = 203.2 mm" in text
    assert "Give materials.rebar.deformed" in text


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(("lang", "units"), [("en", "us"), ("fa", "mks")])
def test_the_page_is_self_contained_and_its_links_land(name, lang, units):
    page = html_report(checked(example(name)), lang, units)
    assert not re.search(r"https?:|src=|url\(|<link|<script|&amp;emsp|&lt;span", page)
    assert set(re.findall(r'href="([^"]*)"', page)) <= {f"#{anchor}" for anchor in re.findall(r' id="([^"]*)"', page)}
    assert f'dir="{"rtl" if lang == "fa" else "ltr"}"' in page.split("<head>")[0]


@pytest.mark.parametrize(
    ("status", "value", "shown"),
    [("fail", 1.0001, "1.01"), ("fail", 1, "≥ 1"), ("fail", 1.2, "1.20"), ("pass", 0.784, "0.78")],
)
def test_a_failing_ratio_never_reads_one(status, value, shown):
    assert ratio(Outcome(status=status, ratio=value)) == shown


@pytest.mark.parametrize(
    ("value", "unit", "system", "shown"),
    [
        (0.2032, "m", "us", "8 in"),
        (0.2032, "m", "si", "203.2 mm"),
        (19613.3, "N", "mks", "2 tonf"),
        (18077e3, "N*m", "si", "18077 kN·m"),
    ],
)
def test_units_shown(value, unit, system, shown):
    assert quantity(value, unit, system) == shown
