"""The classes of concrete and the grades of steel, as drawings name them."""

import re
from typing import NamedTuple

from pierwise.rules.quantities import plain_digits
from pierwise.rules.units import UnitError

_CLASS = re.compile(r"C\s*-?\s*([0-9]{2})(?:\s*/\s*([0-9]{2,3}))?", re.IGNORECASE)
_OF_CUBES = re.compile(r"[BMK]\s*-?\s*[0-9]{2,3}", re.IGNORECASE)


def concrete_strength(typed: str) -> str | None:
    """With its unit, if `typed` is a class. In C30/37 the first number is of cylinders, and the second of cubes."""
    text = plain_digits(typed).strip()
    if _OF_CUBES.fullmatch(text):
        raise UnitError(f"the class {text} is a strength of cubes", "give the strength of cylinders, with its unit")
    if (found := _CLASS.fullmatch(text)) is None:
        return None
    if found[2] and not 1.1 <= int(found[2]) / max(int(found[1]), 1) <= 1.3:
        raise UnitError(f"there is no class {text}", "give the strength of cylinders, with its unit")
    return f"{found[1]} MPa"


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
    "S240": SteelGrade(240, 240, deformed=False),
    "S340": SteelGrade(340, 340),
    "S350": SteelGrade(350, 350),
    "S400": SteelGrade(400, 400),
    "S420": SteelGrade(420, 420),
    "S500": SteelGrade(500, 500),
}
_IN_FIGURES = {"A1": "AI", "A2": "AII", "A3": "AIII"}


def steel_grade(typed: object) -> SteelGrade | None:
    """AIII may be written A3 or A-III."""
    name = re.sub(r"[\s-]", "", plain_digits(str(typed))).upper()
    return STEEL_GRADES.get(_IN_FIGURES.get(name, name))
