"""Drawings, coordinates and steel sections, brought in through the window."""

import subprocess
from math import isclose

from driver import App, wait_for, watched
from harness import elements, properties, run, write

PLATE = """<svg width='100mm' height='100mm' viewBox='0 0 100 100' fill='none'>
<g id='Plate'><rect width='40' height='20'/></g><g id='Scribble'><path d='M50 50L60 70'/></g></svg>"""


def test_the_import_dialog_marks_open_ends_and_takes_layers(folder):
    (folder / "plate.svg").write_text(PLATE)
    app = App(folder)
    app.key("ctrl+o")
    app.choose_file("Open", folder / "plate.svg")
    app.enter("Import plate.svg")
    app.find("An outline does not close: it has open ends at \\(50, 50\\), \\(60, 30\\) mm.*")
    app.key("Tab", "Tab", "space")
    app.find("40 × 20 mm · 1 part")
    app.key("alt+i")
    app.find("Area 800.00 mm²")
    app.enter("plate")


def test_pasted_columns_join_the_document_and_leave_as_dxf(folder):
    app = App(folder, write(folder, "<rectangle x='-5' width='5' height='2'/>", root="units='in'"))
    subprocess.run(["xclip", "-selection", "clipboard"], input=b"x\ty\n0\t0\n6\t0\n0\t4\n", stdout=subprocess.DEVNULL)
    app.key("ctrl+v")
    app.enter("Import from the Clipboard")
    app.find("6 × 4 in · 1 part")
    app.key("Return")
    app.find("Area 22.000 in²")
    app.enter("section")
    app.key("F10", "Down", "Down", "Down", "Down", "Down", "Return")
    app.choose_file("Export Outline", folder / "out.dxf")
    wait_for("the file", (folder / "out.dxf").exists)
    assert isclose(properties(folder / "out.dxf")["area"], 22)


def test_steel_sections_by_keys_and_by_dragging(folder):
    app = App(folder)
    app.key("ctrl+f")
    app.type("ipe300\n")
    app.find("Area 5381.2 mm²")
    app.press("Steel Catalogue|Steel…")
    app.type("c6x8")
    app.drag(app.middle("C6X8.2"), (app.middle("Canvas")[0] + 250, app.middle("Canvas")[1]))
    app.find("2  C6X8.2")
    tag, sizes = elements(app.save_as("beam.steiner"))[-1]
    assert (tag, sizes["height"], sizes["slope"], sizes["material"]) == ("channel", "152.4", "16.67", "Steel")


def test_the_catalogue_makes_way_for_the_sizes(folder):
    app = App(folder, write(folder, "<rectangle width='5' height='2'/>"))
    app.key("ctrl+f")
    app.click(app.middle("Canvas"))
    app.key("Return")
    app.type("7\n")
    app.find("Area 14.000 mm²")


run(globals(), watched)
