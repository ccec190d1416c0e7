import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pierwise.rules.quantities import read_quantity
from pierwise.rules.units import UNITS, UnitError, unit

PINT_NAMES = {
    "tonf": "tf", "g": "standard_gravity", "gal": "Gal", "psf": "lbf/ft**2", "ksf": "kip/ft**2", "plf": "lbf/ft",
    "klf": "kip/ft", "pcf": "lbf/ft**3", "kcf": "kip/ft**3", "%": "percent",
}  # fmt: skip


def test_every_factor_agrees_with_pint():
    registry = pint.UnitRegistry()
    for name, (size, dimension) in UNITS.items():
        theirs = registry.Quantity(1, PINT_NAMES.get(name, name)).to(dimension.unit or "dimensionless")
        assert size == pytest.approx(theirs.magnitude, rel=1e-12), name


@pytest.mark.parametrize(
    ("typed", "wanted", "expected"),
    [
        ("24m", "m", 24), ("12'-6\"", "m", 3.81), ("۲٫۵ متر", "m", 2.5), ("1,5 m", "m", 1.5),
        ("2 kN.m", "N*m", 2000), ("1 kip-ft", "N*m", 1355.818), ("25 N/mm2", "Pa", 25e6), ("25 mpa", "Pa", 25e6),
        ("250 kg/cm2", "Pa", 24.516625e6), ("2 ton/m", "N/m", 19613.3), ("3 m⁴", "m^4", 3), ("3 m4", "m^4", 3),
        ("0.4 g", "m/s^2", 3.92266), ("150 pcf", "kg/m^3", 2402.77), ("2.4 t/m3", "kg/m^3", 2400),
    ],
)  # fmt: skip
def test_quantities_as_typed(typed, wanted, expected):
    assert read_quantity(typed, unit(wanted)[1]) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        (24, "no unit"), ("24 kN", "a length is needed"), ("1,200 mm", "ambiguous"), ("1/2 m", "ambiguous"),
        ("nan m", "not a number"), ("1e999 m", "not a number"), ("3 furlong", "not known"), (True, "is needed"),
    ],
)  # fmt: skip
def test_bad_lengths_are_refused(typed, cause):
    with pytest.raises(UnitError, match=cause):
        read_quantity(typed, unit("m")[1])


@given(st.text("0123456789 .,/-^*'\"()ekNmft²", max_size=14))
def test_any_text_gives_a_value_or_a_remedy(text):
    try:
        assert abs(read_quantity(text, unit("m")[1])) < 1e18
    except UnitError as error:
        assert error.remedy
