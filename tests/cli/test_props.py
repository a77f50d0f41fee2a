import csv
import json
from math import isclose

from harness import ROOT, cli, properties, run, write

PLATE = "<parameter name='b' value='60'/><rectangle width='b' height='20'/><axes name='Top' y='20'/>"


def test_json(folder):
    got = properties(write(folder, PLATE))
    assert (got["units"], got["parameters"], got["warnings"]) == ("mm", {"b": 60}, [])
    assert got["bounds"] == {"left": 0, "right": 60, "bottom": 0, "top": 20}
    assert isclose(got["area"], 1200) and isclose(got["perimeter"], 160)
    assert isclose(got["centroidal"]["ix"], 60 * 20**3 / 12)
    assert isclose(got["axes"]["Top"]["ix"], 60 * 20**3 / 3)
    assert isclose(got["parts"][0]["x"], 30)


def test_set_and_units(folder):
    got = properties(write(folder, PLATE), "--set", "b=1 in", "--units", "cm")
    assert isclose(got["area"], 2.54 * 2) and isclose(got["parameters"]["b"], 25.4)


def test_text(folder):
    assert "Area 1200.000 mm²" in " ".join(cli("props", write(folder, PLATE)).stdout.split())


def test_csv_has_every_files_columns(folder):
    files = write(folder, "<circle radius='1'/>", "a,b.steiner"), write(folder, PLATE)
    rows = list(csv.DictReader(cli("props", "--csv", *files).stdout.splitlines()))
    assert list(rows[0])[:3] == ["file", "units", "area"]
    assert rows[0]["file"] == str(files[0]) and rows[0]["axes.Top.ix"] == ""
    assert isclose(float(rows[1]["centroid.x"]), 30)


def test_a_bad_file_does_not_stop_the_rest(folder):
    bad = write(folder, "<circle radius='-1'/>", "bad.steiner")
    done = cli("props", "--json", bad, write(folder, PLATE), status=1)
    assert done.stderr.startswith(f"{bad}:2: ")
    assert isclose(json.loads(done.stdout)["area"], 1200)


def test_an_empty_section_warns(folder):
    got = properties(write(folder, ""))
    assert got["area"] == 0 and got["warnings"] and "centroid" not in got


def test_usage(folder):
    path = write(folder, PLATE)
    assert "props" in cli("--help").stdout and cli("--version").stdout.startswith("steiner-cli ")
    for words in [], ["prop"], ["props"], ["props", path, "--json", "--csv"], ["props", path, "--units", "yd"]:
        assert "--help" in cli(*words, status=2).stderr
    assert "nope" in cli("props", path, "--set", "nope=1", status=1).stderr


def test_examples_are_sound(folder):
    examples = list((ROOT / "data/examples").glob("*.steiner"))
    assert examples
    for path in examples:
        assert properties(path)["warnings"] == []


run(globals())
