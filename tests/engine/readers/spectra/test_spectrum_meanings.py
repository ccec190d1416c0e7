"""What a spectrum's ordinates are: accelerations, by their heading or their label, and never a mere shape."""

import json
from pathlib import Path

import pytest
from helpers import value

import pierwise
from pierwise.engine.bridge.spectra import SpectrumSource
from pierwise.engine.readers.ambiguity import Ambiguous
from pierwise.engine.readers.spectra.files import sheet_in, spectrum_in

FORMS = Path(__file__).parents[1] / "forms"
SHAPE, IN_G = "0,1.1\n0.5,2.75\n", "0,0.4\n0.5,1\n"
EXPECTED = [(0, 0.4), (0.5, 1)]


def read(text, **keys):
    source = SpectrumSource(file="s", **keys)
    found = spectrum_in(sheet_in(text.encode(), "s", source.sheet), source)
    return [(period, round(ordinate / 9.80665, 4)) for period, ordinate in found.points]


@pytest.mark.parametrize("keys", [{}, {"unit": "g"}])
@pytest.mark.parametrize(
    "heading",
    [
        *("Se/ag", "Se(T)/ag", "Se / (ag S)", "Se/(S·ag)", "Se/a_g", "Se/agR", "Se [x ag]", "Sa/PGA", "PSA/PGA (g)"),
        *("Sa/A", "Sa/(A g)", "Sa/A0", "Sa/amax", "Sa/SDS", "Sa/Sa(0)", "Sa (g) / PGA (g)", "B", "B1", "B(T)", "B=B1N"),
        *("Sa_norm", "Sa_over_pga", "Se_ag", "Sa/PHA (g)", "Acceleration ratio"),
        *("β", "Normalised Sa", "Normalized acceleration (g)", "Amplification", "Spectral shape", "Reflection factor"),
        *("ضریب بازتاب", "ضريب بازتاب (B)", "ضریب شکل طیف", "شتاب نرمال‌شده", "شتاب هم‌پایه"),
    ],
)
def test_a_shape_is_refused_whatever_unit_is_given(heading, keys):
    with pytest.raises(Ambiguous, match=r"s:1: .* names a shape.* multiply the values"):
        read(f"T (s),{heading}\n{SHAPE}", **keys)


@pytest.mark.parametrize(
    "text",
    [
        f"Normalised spectrum\nT,Sa\n{SHAPE}",
        f"ضریب بازتاب خاک نوع سه\n{SHAPE}",
        "Period (s) against Se/ag\n0 1.1\n0.5 2.75\n",
        "Period B factor\n0 1.1\n0.5 2.75\n",
        "Normalised to a PGA of 1 g\nT,Sa (g)\n0,1\n0.5,2.5\n",
        "0,1\n0.5,2.5\n",
        '{"x": [0, 0.5], "y": [1.1, 2.75], "yLabel": "Se/ag"}',
    ],
)
def test_a_shape_is_known_without_its_heading(text):
    with pytest.raises(Ambiguous, match="shape"):
        read(text)


def test_a_column_of_remarks_is_no_second_spectrum():
    assert read("T,Sa (g),Remarks\n0,0.4,ground\n0.5,1,\n") == EXPECTED


def test_the_remedies_for_a_shape_hold():
    assert read(f"Normalised spectrum\nT (s),Sa (g)\n{IN_G}") == EXPECTED
    assert read("0,1\n0.5,2.5\n", unit="g") == [(0, 1), (0.5, 2.5)]


@pytest.mark.parametrize(
    "head",
    [
        *("T,Sa/g", "T,Se(T)/g", "T,Sa normalised by g", "T,Sa N/S (g)", "T,Site class B (g)", "T,A*B (g)", "T,Sd (g)"),
        *("T,Sa with amplification (g)", "T,Se (ag=0.3g)", "Bridge B\nT,Sa", "Site amplification included\nT,Sa"),
    ],
)
def test_accelerations_are_not_taken_for_a_shape(head):
    assert read(f"{head}\n{IN_G}") == EXPECTED


@pytest.mark.parametrize("heading", ["Sd", "SD(T)", "Sv", "PSV (g·s)", "Sv (g)", "Sd (cm)"])
def test_other_ordinates_are_refused_whatever_unit_is_given(heading):
    with pytest.raises(pierwise.InputError, match="displacement"):
        read(f"T,{heading}\n{IN_G}", unit="g")


def test_a_title_may_tell_of_displacements():
    with pytest.raises(Ambiguous, match="displacement"):
        read("Period sec Sd cm\n0 0.1\n1 0.2\n")


def test_the_layout_of_the_aashto_service(briefly):
    result = pierwise.check(FORMS / "spectrum-xs-ys.yaml")
    assert value(result, "sdc12.B2.transverse.delta_D") == pytest.approx(0.05, rel=0.003)
    assert not any("states no unit" in note.text.en for note in result.notes)


def response(data, **metadata):
    return json.dumps(
        {"status": "success", "request": {"latitude": 34}, "response": {"data": data, "metadata": metadata}}
    )


@pytest.mark.parametrize(
    "text",
    [
        response({"xs": [0, 0.5], "ys": [0.4, 1]}),
        response({"xs": [0, 0.5], "ys": [3.92266, 9.80665]}, units={"x": "s", "y": "m/s2"}),
        response({"periods": [0, 0.5], "sa": [3.92266, 9.80665]}, yLabel="Sa (m/s2)"),
        response([{"x": 0, "y": 3.92266}, {"x": 0.5, "y": 9.80665}], yLabel="Sa (m/s2)"),
        response({"ys": [0.4, 1], "xs": [0, 0.5]}, xLabel="Period (s)", yLabel="Median ground motion (g)"),
        response({"xs": [0, 0.5], "ys": [392.266, 980.665]}, xLabel="Period (s)", yLabel="Sa (cm/s2)"),
        response({"xValues": [0, 0.5], "yValues": [3.92266, 9.80665]}, yLabel="Sa", yUnits="m/s2"),
        response({"x": [0, 0.5], "y": [3.92266, 9.80665], "yLabel": "Sa (m/s2)"}, yLabel="Sa (g)"),
    ],
)
def test_labels_give_the_unit(text):
    assert read(text) == read(text, column="2") == EXPECTED


def test_a_label_may_tell_of_frequencies():
    assert read(response({"xs": [1, 2], "ys": [0.4, 1]}, xLabel="Frequency (Hz)")) == [(0.5, 1), (1, 0.4)]


@pytest.mark.parametrize(
    ("labels", "cause"),
    [
        ({"xLabel": "Ground Motion (g)", "yLabel": "Annual Frequency of Exceedence"}, "curve of hazard"),
        ({"xLabel": "Distance (km)"}, "'Distance .km.' is not understood"),
        ({"yLabel": "Standard deviation"}, "'Standard deviation' is not understood"),
        ({"yLabel": "Spectral Displacement (cm)"}, "not accelerations"),
        ({"yUnits": "cm"}, "not accelerations"),
    ],
)
def test_another_curve_is_refused(labels, cause):
    with pytest.raises(pierwise.InputError, match=cause):
        read(response({"xs": [0.1, 0.5], "ys": [0.4, 1]}, **labels))


def test_one_of_several_spectra_must_be_named():
    text = response([{"siteClass": own, "xs": [0, 0.5], "ys": ys} for own, ys in (("B", [0.2, 0.5]), ("D", [0.4, 1]))])
    with pytest.raises(pierwise.InputError, match=r"response.data.0 \(B\), response.data.1 \(D\)"):
        read(text)
    assert read(text, sheet="response.data.1") == EXPECTED


def test_a_vertical_spectrum_is_not_taken_for_the_horizontal_one():
    sheet = sheet_in(b"T (s),Vertical Spectral Acceleration (g)\n0,0.3\n1,0.5\n", "s.csv", None)
    with pytest.raises(Ambiguous, match="vertical spectrum"):
        spectrum_in(sheet, SpectrumSource(file="s.csv"))


@pytest.mark.parametrize(
    "top",
    [
        *(f"T (s),{heading}" for heading in ("Vert. Sa (g)", "Sav (g)", "Sa_V (g)", "Sve (g)", "SaMv (g)", "V (g)")),
        *(f"T (s),{heading}" for heading in ("Sa-Z (g)", "Sa UD (g)", "شتاب عمودی (g)")),
        *(f"{title}\nT (s),Sa (g)" for title in ("Vertical design spectrum", "# Vertical ARS, 5% damping")),
        *(f"{title}\nT (s),Sa (g)" for title in ("Direction,Vertical", "Component: UP", "Component: V")),
        *(f"{title}\nT (s),Sa (g)" for title in ("طیف طرح قائم", "Vertical spectrum (2/3 of horizontal)")),
        "Spectra of the site (horizontal in Table 3)\nTable 4: Vertical spectrum\nT (s),Sa (g)",
    ],
)
def test_nor_is_one_that_only_a_symbol_or_a_title_marks(top):
    with pytest.raises(Ambiguous, match="vertical spectrum"):
        read(f"{top}\n{IN_G}")


@pytest.mark.parametrize(
    ("top", "column"),
    [("T (s),Horizontal (g),Vertical (g)", "Vertical (g)"), (",Horizontal,Vertical\nT (s),Sa (g),Sa (g)", "3")],
)
def test_nor_is_one_that_the_bridge_file_names(top, column):
    with pytest.raises(Ambiguous, match="vertical spectrum"):
        read(f"{top}\n0,0.4,0.3\n0.5,1,0.5\n", column=column)


def test_nor_is_one_that_only_the_name_of_its_file_marks():
    sheet = sheet_in(f"T (s),Sa (g)\n{IN_G}".encode(), "site/ARS_vertical.csv", None)
    with pytest.raises(Ambiguous, match="vertical spectrum"):
        spectrum_in(sheet, SpectrumSource(file="s"))


@pytest.mark.parametrize(
    "top",
    [
        "Vertical design spectrum: see Table 4\nT (s),Sa horizontal (g)",
        "Horizontal spectrum; the vertical one is 2/3 of it\nT (s),Sa (g)",
        "Culvert 12, converted from Vs30 = 300 m/s\nT (s),Value (g)",
        "T (s),Sa avg (g)",
    ],
)
def test_a_horizontal_spectrum_is_read_beside_such_words(top):
    assert read(f"{top}\n{IN_G}") == EXPECTED
