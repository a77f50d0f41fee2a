"""The results for designers, on the command line."""

import csv
from math import isclose, pi

from harness import cli, pdf_signs, pdf_text, properties, run, write

BEAM = """<material name='C30.37' modulus='30'/><material name='Steel' modulus='210'/><load mx='1e6' vy='900'/>
<rectangle width='60' height='120'/><circle x='30' y='20' radius='5' material='Steel'/>
<axes name='A' y='60'/><axes name='B' y='90'/>"""


def test_notes_hold_every_caveat_of_the_text(folder):
    path = write(folder, BEAM + "<axes name='Above' y='200'/>")
    notes = properties(path, "--torsion")["notes"]
    text = cli("props", "--torsion", path).stdout
    assert set(notes) == {line.strip() for line in text.splitlines() if line.endswith(".")}
    for words in ("centroid and the second moments are of the shape alone", "transformed to “C30.37”",
                  "kern are of the shape alone", "“Above” misses the section", "assume one material"):
        assert any(words in note for note in notes), words
    assert properties(write(folder, "<circle radius='1'/>"))["notes"] == []


def test_a_composite_labels_the_bare_shape(folder):
    path = write(folder, BEAM)
    cli("export", path, "-o", folder / "report.pdf", "--report")
    for text in (cli("props", path).stdout, pdf_text(folder / "report.pdf")):
        for heading in ("Section", "Second moments", "Principal axes", "Elastic moduli"):
            assert f"{heading} (shape alone)" in text, heading
        assert "inlay" in text and "no effect" not in text and "no change" not in text
    assert "Part (shape alone)" in cli("props", path).stdout
    assert "210 GPa. Parts: 2" in text


def test_every_group_is_in_json_and_csv(folder):
    path = write(folder, BEAM)
    result = properties(path, "--torsion")
    row = next(csv.DictReader(cli("props", "--csv", "--torsion", path).stdout.splitlines()))
    assert isclose(result["axes"]["A"]["q"], 60 * 60 * 30) and isclose(result["axes"]["A"]["ix"], 60 * 120**3 / 12)
    assert isclose(result["transformed"]["area"], 7200 + 6 * 25 * pi)
    assert sorted((round(p["x"]), round(p["y"])) for p in result["kern"]["points"]) == [
        (20, 60), (30, 40), (30, 80), (40, 60)]
    assert set(result["stress"]["materials"]) == {"C30·37", "Steel"}
    assert result["warnings"] == ["The torsion results assume one material."]
    assert isclose(float(row["elastic.top"]), 60 * 120**2 / 6) and isclose(float(row["torsion.asx"]), 6000)
    assert "kern.points" not in row and "torsion" not in properties(path)


def test_units_convert_lengths_and_leave_the_force(folder):
    result = properties(write(folder, "<load n='100'/><rectangle width='10' height='10'/>"), "--units", "cm")
    assert isclose(result["stress"]["max"]["value"], 100) and isclose(result["plastic"]["wx"], 0.25)


def test_limits_are_said(folder):
    for body, words, keys in [
        ("<circle radius='1'/><given area='1' ix='1' iy='1'/>", "no outline", None),
        ("<regular-polygon radius='1' sides='9000'/>", "too intricate", None),
        ("<circle radius='1'/><circle x='5' radius='1'/>", "no shear centre", {"j", "error"}),
    ]:
        result = properties(write(folder, body), "--torsion")
        assert any(words in warning for warning in result["warnings"]), result["warnings"]
        assert (set(result["torsion"]) if "torsion" in result else None) == keys and result["area"] > 3
    assert "one load" in cli("props", write(folder, "<load n='1'/>\n<load n='2'/>"), status=1).stderr


def test_torsion_is_solved_without_openblas(folder):
    path = write(folder, "<ellipse rx='3' ry='1'/>")
    result = properties(path, "--torsion", STEINER_NO_OPENBLAS="1")
    assert isclose(result["torsion"]["j"], 2.7 * pi, rel_tol=1e-4)


def test_the_figure_and_the_report_hold_them(folder):
    path = write(folder, "<load mx='20e6' vy='4000'/><rectangle width='100' height='200'/><axes name='A' y='100'/>")
    cli("export", path, "-o", folder / "figure.pdf", "--with", "moduli,kern,cuts,warping")
    cli("export", path, "-o", folder / "report.pdf", "--report", "--with", "torsion")
    for name in ("figure.pdf", "report.pdf"):
        text = " ".join(pdf_text(folder / name).split())
        for words in ("666.67 10³ mm³", "30.000 MPa", "0.30000 MPa", "1111.1 mm²", "45.736 10⁶ mm⁴", "20 kN·m"):
            assert words in text, (name, words)


def test_the_report_works_the_flow_and_states_the_radii(folder):
    def report(content):
        cli("export", write(folder, content), "-o", folder / "report.pdf", "--report")
        return pdf_signs(folder / "report.pdf")
    # Q = 100·100·50 and I = 100·200³/12, so q = 1.5·V/h, and b = M/I.
    text = report("<load mx='20e6' vy='4000'/><rectangle width='100' height='200'/><axes name='A' y='100'/>")
    assert "VQI=(4kN)(500×10³mm³)66.667×10⁶mm⁴=30kN/m" in text
    assert "²=0b=" in text and "²=0.3MPa/mm" in text
    text = report("<load vy='4000'/><angle width='90' height='90' thickness='9' radius='11'/><axes name='A' y='30'/>")
    assert "A:q=" in text and "VQI" not in text
    assert "adius:11mm" in text


run(globals())
