"""The classes of concrete and the grades of steel, as drawings name them."""

import re
from typing import NamedTuple

from pierwise.rules.quantities import plain_digits
from pierwise.rules.units import UnitError

_CLASS = re.compile(r"R?C\s*-?\s*([0-9]{2})(?:\s*/\s*([0-9]{2,3}))?(?:\s*MPa)?", re.IGNORECASE)
# The classes of EN 206 and BS 8500: the strength of cubes that goes with each of cylinders, in MPa.
_CUBES = {
    12: 15, 16: 20, 20: 25, 25: 30, 28: 35, 30: 37, 32: 40, 35: 45, 40: 50, 45: 55, 50: 60, 55: 67, 60: 75, 70: 85,
    80: 95, 90: 105,
}  # fmt: skip
_OF_CUBES = re.compile(r"[BMK]\s*-?\s*[0-9]{2,3}", re.IGNORECASE)


def _is_a_pair(cylinders: str, cubes: str) -> bool:
    return _CUBES.get(int(cylinders)) == int(cubes)


def concrete_strength(typed: str) -> str | None:
    """With its unit, if `typed` is a class. In C30/37 the first number is of cylinders, and the second of cubes."""
    text = plain_digits(typed).strip()
    if _OF_CUBES.fullmatch(text):
        raise UnitError(f"the class {text} is a strength of cubes", "give the strength of cylinders, with its unit")
    if both := re.fullmatch(r"([0-9]{2})\s*/\s*([0-9]{2})\s*(?:MPa)?", text):
        cylinders, cubes = both.groups()
        if _is_a_pair(cylinders, cubes):
            raise UnitError(f"'{text}' looks like the two strengths of a class", f"write C{cylinders}/{cubes}")
    if (match := _CLASS.fullmatch(text)) is None:
        return None
    cylinders, cubes = match.groups()
    if cubes and not _is_a_pair(cylinders, cubes):
        raise UnitError(f"there is no class {text}", "give the strength of cylinders, with its unit")
    return f"{cylinders} MPa"


class SteelGrade(NamedTuple):
    """Yield strengths are in MPa. Where standards differ, the grade gives the least, and a file may type the most."""

    least_yield: int
    most_yield: int
    deformed: bool = True


STEEL_GRADES = {
    "AI": SteelGrade(230, 240, deformed=False),
    # Designs of the time of Publication 170 take 3000 kgf/cm². Today's A2 bars are sold as S340.
    "AII": SteelGrade(300, 340),
    "AIII": SteelGrade(400, 400),
    "AIV": SteelGrade(500, 590),
    "S240": SteelGrade(240, 240, deformed=False),
    "S340": SteelGrade(340, 340),
    "S350": SteelGrade(350, 350),
    "S400": SteelGrade(400, 400),
    "S420": SteelGrade(420, 420),
    "S500": SteelGrade(500, 500),
    "B500B": SteelGrade(500, 500),
    "B500C": SteelGrade(500, 500),
}
_IN_FIGURES = {"A1": "AI", "A2": "AII", "A3": "AIII", "A4": "AIV"}


def steel_grade(typed: object) -> SteelGrade | None:
    """AIII may be written A3 or A-III, and S400 as in Persian: آج ۴۰۰."""
    name = re.sub(r"[\s-]", "", plain_digits(str(typed))).upper().replace("آج", "S")
    return STEEL_GRADES.get(_IN_FIGURES.get(name, name))
