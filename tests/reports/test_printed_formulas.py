"""Each formula that a report prints with its numbers is read back from the HTML, and worked with pint."""

import math
import re
from functools import cache
from xml.etree import ElementTree

import pint
import pytest
from helpers import EXAMPLES

from pierwise import check, html_report

UNITS = pint.UnitRegistry()
UNITS.define("tonf = 1000 * kgf")
UNITS.define("ksf = kip / ft**2")
FUNCTIONS = {
    "unit": lambda name: unit(name), "min": min, "max": max, "abs": abs, "π": math.pi, "exp": math.exp,
    "sin": math.sin, "cos": math.cos,
    "tan": math.tan, "atan": math.atan, "ln": math.log,
    "clamp": lambda x, low, high: max(low, min(x, high)),
}  # fmt: skip
NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?"


@cache
def unit(name):
    return UNITS("standard_gravity" if name == "g" else name.replace("pcf", "lbf/ft³").replace("psf", "lbf/ft²") or "1")


def read(shown):
    """The quantity, and half a unit of its fourth figure."""
    number, name = re.fullmatch(f"({NUMBER}) ?(.*)", shown).groups()
    size = 10 ** min(math.floor(math.log10(abs(float(number)))) - 3, 0) if float(number) else 0
    return float(number) * unit(name), size / 2 * unit(name)


def python(node, values):
    inside = (node.text or "") + "".join(python(kid, values) + (kid.tail or "") for kid in node)
    kind = node.get("class") or node.tag
    if kind == "value":
        values.append(inside)
        return f"V[{len(values) - 1}]"
    if kind == "fraction":
        return "(({}) / ({}))".format(*(part.strip() for part in inside.split("\0")[:2]))
    return {"span": f"{inside}\0", "sup": f"**({inside})", "root": f"({inside})**0.5", "var": "?", "name": "?"}.get(
        kind, inside
    )


def printed(page):
    for cell in set(re.findall(r'<td class="math"[^>]*>.*?</td>', page)):
        values = []
        *forms, result = python(ElementTree.fromstring(cell), values).split(" = ")
        numeric = values and all(re.match(NUMBER, text) for text in (*values, result))
        if numeric and "V[" in forms[-1] and not re.search(r"[?<>≤≥≠]", forms[-1]):
            code = forms[-1].replace("×", "*").replace("−", "-").replace("√", "")
            code = re.sub(r"(?<![\w.])(\d[\d.e]*) ([A-Za-z]\w*)", r'(\1 * unit("\2"))', code)
            code = code.replace("(in)", "(inch)")
            yield code, values, result


class Names(dict):
    def __missing__(self, name):
        return FUNCTIONS.get(name) or unit(name)


@pytest.mark.parametrize(("name", "units"), [("river", "mks"), ("curved", "us"), ("abutments", "si")])
def test_the_printed_numbers_give_the_printed_result(name, units):
    lines = list(printed(html_report(check(EXAMPLES / f"{name}.yaml"), units=units)))
    assert len(lines) > 40
    for code, shown, result in lines:
        values, roundings = zip(*map(read, shown), strict=True)
        (expected, allowed), found = read(result), eval(code, {}, Names(V=values))
        for n, rounding in enumerate(roundings):
            moved = [value + rounding if k == n else value for k, value in enumerate(values)]
            allowed = allowed + abs(eval(code, {}, Names(V=moved)) - found)
        assert abs(found - expected) <= 1.001 * allowed + 1e-9 * unit(result.partition(" ")[2]), (code, shown, result)
