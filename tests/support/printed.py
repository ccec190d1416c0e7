"""Reading a report back: the text of its pages, and the mathematics of its HTML, with pint and none of Pierwise."""

import io
import math
import re
from functools import cache
from xml.etree import ElementTree

import pint
from pypdf import PdfReader

UNITS = pint.UnitRegistry()
UNITS.define("tonf = 1000 * kgf")
UNITS.define("ksf = kip / ft**2")


def _choosing(choose):
    """A bare zero is in the unit of what it is compared with."""
    return lambda *values: choose(values) + 0 * max(values, key=lambda value: isinstance(value, UNITS.Quantity))


FUNCTIONS = {
    "min": _choosing(min), "max": _choosing(max), "π": math.pi, "exp": math.exp, "sin": math.sin, "cos": math.cos,
    "tan": math.tan, "atan": math.atan, "ln": math.log,
}  # fmt: skip
NUMBER = r"[-−]?\d+(?:\.\d+)?(?:e[-+]?\d+)?"


@cache
def unit(name):
    return UNITS("standard_gravity" if name == "g" else name.replace("pcf", "lbf/ft³").replace("psf", "lbf/ft²") or "1")


def read(shown):
    """The quantity, and half a unit of its fourth figure."""
    number, name = re.fullmatch(f"({NUMBER}) ?(.*)", shown.replace("−", "-")).groups()
    if not (name or float(number)):
        return 0, 0
    size = 10 ** min(math.floor(math.log10(abs(float(number)))) - 3, 0) if float(number) else 0
    return float(number) * unit(name), size / 2 * unit(name)


def _python(node, values):
    kind = node.get("class") or node.tag
    if kind == "sup":
        # A power is exact.
        return f"**({''.join(node.itertext())})" if all(kid.tag == "a" for kid in node) else "?"
    inside = (node.text or "") + "".join(_python(kid, values) + (kid.tail or "") for kid in node)
    if kind == "value":
        values.append(inside)
        return f"V[{len(values) - 1}]"
    forms = {"root": f"({inside})**0.5", "unit": f"*unit('{inside.strip()}')"}
    return "?" if kind in ("var", "name", "fraction") else forms.get(kind, inside)


def numbers_of(page):
    """Each printed line with numbers put in: as Python, its values, and the result that is printed."""
    for cell in set(re.findall(r'<td class="line">.*?</td>', page, re.S)):
        if "<details" in cell:
            continue
        for line in ElementTree.fromstring(re.sub("&e[nm]sp;", " ", cell)).iterfind(".//span[@class='math']"):
            values = []
            for side in re.split("[→<>≤≥]", _python(line, values)):
                *forms, result = side.strip().split(" = ")
                if forms and "?" not in forms[-1]:
                    used = [int(n) for n in re.findall(r"V\[(\d+)\]", forms[-1])]
                    code = re.sub(r"V\[(\d+)\]", lambda n, used=used: f"V[{used.index(int(n[1]))}]", forms[-1])
                    code = re.sub(r"\|(.*?)\|", r"abs(\1)", code.replace("×", "*").replace("−", "-"))
                    yield code, [values[n] for n in used], values[int(result[2:-1])]


def worked(code, values):
    return eval(code, {}, FUNCTIONS | {"V": values, "unit": unit, "abs": abs})


def pages(pdf):
    return [
        re.sub(r"\s+", " ", re.sub("[\u200b\u2060\u2066-\u2069]", "", p.extract_text()))
        for p in PdfReader(io.BytesIO(pdf)).pages
    ]
