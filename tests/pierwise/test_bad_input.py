import pytest
from helpers import text_of

import pierwise

FAULTS = [
    ("width: 14 m", "width: 14", "deck.width", "has no unit"),
    ("weight: 210 kN/m", "weight: 210 kN", "deck.weight", "a force per length is needed"),
    ("depth: 1.6 m", "dpeth: 1.6 m", "deck.dpeth", "write 'depth'"),
    ("height: 8.0 m", "height: -8.0 m", "bents[0].height", "is negative"),
    ("count: 28", "count: 280", "sections.C120.bars.count", "do not fit"),
    ("C120, base: fixed, top: fixed}\nsec", "C12, base: fixed, top: fixed}\nsec", "bents[1].section", "write 'C120'"),
    ("zone: 1", "zone: 4", "site.bhrc170.zone", "not one of the choices"),
    ("A1, longitudinal: free", "A1, longitudinal: 900", "abutments[0].longitudinal", "has no unit"),
]  # fmt: skip


def refusal(run, tmp_path, text):
    (tmp_path / "b.yaml").write_text(text, encoding="utf-8")
    status, out, err = run("check", tmp_path / "b.yaml", "--json", "-")
    assert (status, out) == (2, "")
    assert all("b.yaml:" in line and "Remedy: " in line for line in err.splitlines())
    return err


def line_of(text, piece):
    return text[: text.index(piece)].count("\n") + 1


def test_all_errors_come_at_once_with_line_key_and_remedy(run, tmp_path):
    text = text_of("river").replace("[24 m, 30 m, 24 m]", "[24 m, 30 m]")
    for good, bad, *_ in FAULTS:
        text = text.replace(good, bad)
    lines = refusal(run, tmp_path, text).splitlines()
    expected = [*FAULTS, ("", "bents:", "bents", "2 spans need 1 bents")]
    assert len(lines) == len(expected)
    for _, bad, key, cause in expected:
        assert any(f"b.yaml:{line_of(text, bad)}: {key}: " in line and cause in line for line in lines), key


@pytest.mark.parametrize(
    ("good", "bad", "cause"),
    [
        ("base: fixed, top: fixed", "base: pinned, top: pinned", "abutments[0].longitudinal: the model is unstable"),
        ("base: fixed", "base: pinned, bearings: {longitudinal: fixed, transverse: fixed}", "the model is unstable"),
        ('size: "#8"', "size: #8", "takes an unquoted #8 for a comment"),
        ('size: "#8"', "size: 8", "bar number or a diameter"),
        ("  depth: 1.6 m", "  depth: 1.6 m\n  depth: 2 m", "duplicate key"),
        ("name: B3", "name: B2", "is taken"),
        ("spacing: 4.5 m", "spacing: 1 m", "the columns overlap"),
        ("format: 1", "format: 2", "write 1"),
        ("format: 1", "format: [1", "not valid YAML"),
        ("format: 1", "format: !!python/name:int 1", "tag"),
        ("format: 1", "format: " + "[" * 50 + "]" * 50, "nesting"),
        ("format: 1", "format: 1\nreadings: {bhrc170/2-8-6: alternative}", "write 'bhrc170/2-8-5'"),
        ("ground: II", "ground: V", "not one of the choices"),
    ],
)  # fmt: skip
def test_refusals_name_their_cause(run, tmp_path, good, bad, cause):
    assert cause in refusal(run, tmp_path, text_of("river").replace(good, bad))


def test_a_spectrum_that_is_not_in_g_is_refused(run, tmp_path):
    assert "does not look like g" in refusal(run, tmp_path, text_of("viaduct").replace("1.0], [0.55", "9.8], [0.55"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1256"])
def test_files_as_windows_saves_them(tmp_path, encoding):
    text = text_of("river").replace("zone: 1", "Zone:\u00a01").replace("static", "Static").replace("\n", "\r\n")
    (tmp_path / "b.yaml").write_bytes(text.encode(encoding))
    bridge = pierwise.load(tmp_path / "b.yaml")
    assert (bridge.name, bridge.site.bhrc170.zone, bridge.site.bhrc170.method) == ("پل رودخانه", 1, "static")
    assert any("not UTF-8" in note.text.en for note in pierwise.check(bridge).notes) == (encoding == "cp1256")
