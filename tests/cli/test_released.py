"""The frozen documents open whole, with the results that the release which froze them gave. Keys may be added."""

import json
from math import isclose, pi, radians, sin
from xml.etree.ElementTree import canonicalize

from harness import ROOT, cli, properties, run

RELEASED = ROOT / "tests" / "released"


def compare(now, then, key):
    if isinstance(then, dict):
        for name in then:
            compare(now[name], then[name], f"{key}.{name}")
    elif isinstance(then, list):
        assert len(now) == len(then), key
        for index, item in enumerate(then):
            compare(now[index], item, f"{key}.{index}")
    elif isinstance(then, str):
        assert now == then, key
    else:
        assert isclose(now, then, rel_tol=2e-3 if ".torsion." in key else 1e-7, abs_tol=1e-9), (key, now, then)


def test_the_results_stay(folder):
    documents = sorted(RELEASED.glob("*.steiner"))
    assert documents
    for path in documents:
        compare(properties(path, "--torsion"), json.loads(path.with_suffix(".json").read_text()), path.stem)


def test_saving_loses_nothing(folder):
    for path in RELEASED.glob("*.steiner"):
        cli("export", path, "-o", folder / path.name)
        before, after = (canonicalize(from_file=each, with_comments=True, strip_text=True).split(">", 1)[1]
                         for each in (path, folder / path.name))
        assert sorted(before.split("<")) == sorted(after.split("<"))


def test_the_record_agrees_with_closed_forms(folder):
    rows = [row["area"] for row in json.loads((RELEASED / "version-1.json").read_text())["parts"]]
    for index, area in enumerate([2400, 2000 - 38 * 28 - (4 - pi) * 63, 50.8 * 38.1 / 2, 1050, 1400 * sin(2 * pi / 7),
                                  175 * pi, -pi * 6.35**2, 0, 800, 450 * (radians(100) - sin(radians(100))),
                                  270 * pi, 300, 800]):
        assert isclose(rows[index], area, rel_tol=1e-10), index
    assert isclose(json.loads((RELEASED / "version-2.json").read_text())["area"], 120 * 80 + 120 * 40 / 2 - 100 * pi)
    cone = json.loads((RELEASED / "version-1-revolved.json").read_text())["solid"]
    assert isclose(cone["mass"], 12000 * pi) and isclose(cone["iy"], 0.3 * 12000 * pi * 9)


def test_every_element_is_in_them(folder):
    unknown = folder / "a.steiner"
    unknown.write_text("<steiner><qqqqqqqq/></steiner>")
    elements = cli("props", unknown, status=1).stderr.split("here are ")[1].strip().split(", ")
    text = "".join(path.read_text(encoding="utf-8") for path in RELEASED.glob("*.steiner"))
    assert len(elements) > 30 and all(f"<{element}" in text for element in elements)


run(globals())
