"""Spectra from files, and by the name of their code."""

import pytest
from helpers import checked, example, value, with_keys

from pierwise import InputError
from pierwise.engine.bridge.spectra import SpectrumSource
from pierwise.engine.readers.spectra.files import sheet_in, spectrum_in


def read(text, **keys):
    source = SpectrumSource(file="s", **keys)
    return [
        (t, round(a / 9.80665, 4)) for t, a in spectrum_in(sheet_in(text.encode(), "s", source.sheet), source).points
    ]


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("0 0.4\n1 1.2\n", {}),
        ("g = 9.81 m/s2\nPeriod,Sa\nPGA,0.4\nPGV,35\n1,1.2\nMax,1.2\n", {}),
        ("PGA,0.4\nPeriod;Sd(T)\ns;g\n0;0,4\n1;1,2\n".replace("PGA,0.4", "PGA;0,4"), {}),
        ("No.,T (s),Sd (cm),Sa (5% damping)\n1,0,0,0.4\n2,1,29.8,1.2\n", {}),
        ("T (s),Sa475 (g),T (s),Sa975 (g)\n0,0.1,0,0.4\n3,0.3,1,1.2\n", {"column": "Sa975"}),
        ("Name,Period,Accel,FuncDamp\nText,Sec,Unitless,Unitless\nARS,0,0.4,0.05\nARS,1,1.2,\n", {}),
        ("Period,Sa\n0,3.92266\n1,11.768\nAccelerations are in m/s2\n", {}),
        ("0,0.1,0.4\n1,0.3,1.2\n", {"column": 3}),
        ("T,B\n0,3.92266\n1,11.768\n", {"unit": "m/s^2"}),
        ('{"units": "gal", "periods": [0, 1], "sa": [392.266, 1176.8]}', {}),
        ('{"sdSpectrum": [[0, 0.4], [1, 1.2]], "smSpectrum": [[0, 0.6], [1, 1.8]]}', {"sheet": "sdSpectrum"}),
    ],
)
def test_an_ordinary_file_is_read(text, keys):
    assert read(text, **keys) == [(0, 0.4), (1, 1.2)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("T (s),B\n0,1\n1,2.5\n", "'B' is not understood"),
        ("T (s),Sa (g),Near Fault Factor,Adjusted\n0,0.4,1,0.4\n1,1,1.2,1.2\n", "several columns"),
        ("T (s),Sa/R (g)\n0,0.1\n1,0.3\n", "'Sa/R .g.' is not understood"),
        ("T (ms),Sa (g)\n0,0.4\n500,1\n", "'T .ms.' is not understood"),
        ("omega,Sa (g)\n1,0.4\n5,1\n", "'omega' is not understood"),
        ("Against frequency\n1 0.4\n5 1\n", "tells of frequencies"),
        ("Displacement spectrum\n0 0.1\n1 0.3\n", "not accelerations"),
        ("Units: kine/s\n0 0.1\n1 0.3\n", "unit 'kine/s' is not known"),
        ("O,0.4\n0.1,1\n1,1.2\n", "is not a point"),
        ("Period (s),Sa (g)\nabout 0,0.4\n0.1,1\n1,1.2\n", "is not a point"),
        ("0,0.4\n1,1.2\nVertical\n0,0.3\n1,0.5\n", "is not a point"),
        ('T,Sa (gal)\n0,400\n1,"1,200"\n', "is ambiguous"),
        ('{"a": [[0, 0.4], [1, 1.2]], "b": [[0, 0.6], [1, 1.8]]}', "several sheets or lists: a, b"),
    ],
)
def test_what_is_not_understood_is_refused_by_name(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("source", "by_hand"),
    [
        ({"standard": 2800, "zone": 1, "ground": "III"}, lambda t: 0.35 * 2.75 * 0.7 / t * (1 + 0.7 * (t - 0.7) / 3.3)),
        (
            {"standard": "aashto", "pga": "0.5 g", "ss": "1.2 g", "s1": "0.45 g", "site_class": "D"},
            lambda t: 1.55 * 0.45 / t,
        ),
    ],
)
def test_a_spectrum_by_name_drives_the_analysis(source, by_hand):
    result = checked(with_keys(example("overcrossing"), {"site.sdc12.spectrum": source}))
    assert value(result, "sdc12.transverse.Sa") == pytest.approx(9.80665 * by_hand(value(result, "sdc12.transverse.T")))
    assert not result.unread and not result.open_by_reason()
    assert "unconfirmed" in [note.basis for name, note in result.rules.items() if name.startswith("sdc12/2.1.1.")]


def test_a_spectrum_along_rows_is_read_with_its_damping():
    source, text = SpectrumSource(file="s"), b"Damping = 10%\nT (s),0,1,2\nSa (m/s2),4,12,6\n"
    found = spectrum_in(sheet_in(text, "s", None), source)
    assert (found.points, found.damping) == (((0, 4), (1, 12), (2, 6)), 0.1)
