"""Joints in files, and under --set, solve and sweep."""

import json
from math import isclose, sqrt

from harness import cli, elements, pdf_text, properties, run, write

GIRDER = """<parameter name='h' value='300'/><parameter name='r' value='0'/>
<rectangle anchor='bottom' x='web.xmid' y='web.top' width='260' height='20'/>
<rectangle id='web' anchor='bottom' x='in.xmid' y='in.top' width='10' height='h' radius='r'/>
<rectangle id='in' anchor='bottom' width='160' height='20'/><axes name='Weld' y='web.top'/>"""


def test_joints_hold_under_set_solve_and_sweep(folder):
    path = write(folder, GIRDER)
    got = properties(path, "--set", "h=500")
    assert got["bounds"] == {"left": -130, "right": 130, "bottom": 0, "top": 540}
    assert isclose(got["axes"]["Weld"]["ix"], 260 * 20**3 / 3 + 10 * 500**3 / 3 + 160 * (520**3 - 500**3) / 3)
    solved = json.loads(cli("solve", path, "--vary", "h", "--target", "web.top = 450", "--json").stdout)
    assert isclose(solved["parameters"]["h"], 430)
    rows = cli("sweep", path, "--vary", "h", "--from", 100, "--to", 200, "--plot", "bounds.top").stdout.split()
    assert rows[1] == "100,140" and rows[-1] == "200,240"


def test_every_kind_of_reference(folder):
    turned = "<rectangle id='a' width='40' height='20' radius='3' angle='90' x='5' y='7' enabled='false'/>"
    for x, y, wanted in (("a.x2", "a.y2", (5, 47)), ("a.xs2", "a.ys2", (-5, 47)), ("a.xo", "a.yo", (5, 7)),
                         ("a.left", "a.ymid", (-15, 27))):
        got = properties(write(folder, f"{turned}<circle radius='1' x='{x}' y='{y}'/>"))["centroid"]
        assert isclose(got["x"], wanted[0]) and isclose(got["y"], wanted[1])
    got = properties(write(folder, "<ellipse rx='60' ry='20' angle='30' anchor='bottom-left'/>"))["centroid"]
    assert isclose(got["x"], sqrt(2700 + 100)) and isclose(got["y"], sqrt(900 + 300))
    got = properties(write(folder, "<triangle width='30' height='60' anchor='corner-3'/>"))["centroid"]
    assert isclose(got["y"], -40)
    graph = "<rectangle id='a' width='6' height='2'/><graph from='0' to='a.right' upper='a.top + x' lower='a.top'/>"
    assert isclose(properties(write(folder, graph))["area"], 12 + 18)


def test_refusals_name_the_place_and_the_cause(folder):
    for body, words in (
            ("<circle id='a' radius='1' x='b.left'/><circle id='b' radius='a.top'/>", "a → b → a"),
            ("<circle id='base' radius='1'/><circle radius='1' x='bsae.top'/>", "did you mean “base”"),
            ("<circle id='a' radius='1'/><circle id='a' radius='2'/>", "used twice"),
            ("<circle id='area' radius='1'/>", "reserved"),
            ("<circle id='a b' radius='1'/>", "an id starts"),
            ("<circle radius='1' anchor='centre'/>", "middle"),
            ("<circle radius='1' anchor='corner-9'/>", "no corner or side 9"),
            ("<circle id='a' radius='1'/><axes name='A' x='a.lft'/>", "“lft” is no point"),
            ("<circle id='a' radius='1'/><load n='a.top'/>", "only parts and axes"),
            ("<parameter name='p' value='a.top'/><circle id='a' radius='1'/>", "only parts and axes"),
            ("<circle id='a' radius='-1' enabled='false'/><circle radius='1' x='a.top'/>", "switched off")):
        said = cli("props", write(folder, body), status=1).stderr
        assert words in said and ":2:" in said, said


def test_the_lowest_version_is_written_and_units_keep_the_joints(folder):
    cli("export", write(folder, "<circle radius='1'/>", root="version='2'"), "-o", folder / "a.steiner")
    assert 'steiner version="1"' in (folder / "a.steiner").read_text()
    cli("export", write(folder, GIRDER.replace("in.top", "in.top + 1")), "--units", "in", "-o", folder / "a.steiner")
    assert 'steiner version="2"' in (folder / "a.steiner").read_text()
    assert elements(folder / "a.steiner")[3][1]["y"] == "in.top + 1 mm"
    assert isclose(properties(folder / "a.steiner")["bounds"]["top"], 341 / 25.4)


def test_a_dimension_stays_on_its_corners_when_a_fillet_comes(folder):
    path = write(folder, "<parameter name='r' value='0'/><rectangle id='a' width='123' height='77' radius='r'/>"
                         "<vertical-dimension part='a' at='1' to-part='a' to-at='2' offset='20'/>")
    cli("export", path, "--set", "r=9", "--without", "results,mohr,centroid", "-o", folder / "a.pdf")
    assert "77" in pdf_text(folder / "a.pdf").split()


def test_a_false_number_on_a_dimension_is_exposed(folder):
    for text, exposed in ("300", True), ("30 cm", True), ("240", False), ("2a", False), ("d1", False):
        path = write(folder, "<rectangle width='240' height='50'/>"
                             f"<horizontal-dimension text='{text}' part='1' at='0' to-part='1' to-at='1' offset='-9'/>")
        cli("export", path, "-o", folder / "a.pdf")
        assert ("really 240" in pdf_text(folder / "a.pdf")) == exposed, text


run(globals())
