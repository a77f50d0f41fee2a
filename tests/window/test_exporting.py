"""The presets of the export dialog."""

from xml.etree import ElementTree

import pyatspi

from driver import App, wait_for, watched
from harness import pdf_text, png_size, run, write

PLATE = "<rectangle width='60' height='40'/>"


def open_dialog(app):
    app.key("ctrl+e")
    app.enter("^Export$")


def is_usable(app, name):
    return app.find(name).getState().contains(pyatspi.STATE_SENSITIVE)


def test_a_problem_remembers_its_own_and_is_all_that_hidden_answers_allow(folder):
    app = App(folder, write(folder, PLATE, root="title='Plate'"))
    open_dialog(app)
    app.press("Problem")
    app.press("More")
    app.press("Title", "check box")
    app.key("alt+s")
    app.choose_file("Export Figure", folder / "first.pdf")
    app.find("Exported “first.pdf”")

    app.key("ctrl+h")
    open_dialog(app)
    assert is_usable(app, "Problem") and not any(is_usable(app, name) for name in ("Figure", "Solution", "Sheet"))
    app.key("Return")
    app.choose_file("Export Figure", folder / "second.pdf")
    app.find("Exported “second.pdf”")
    for name in "first.pdf", "second.pdf":
        assert "Plate" in pdf_text(folder / name) and "2400" not in pdf_text(folder / name)


def test_a_sheets_heading_is_one_edit(folder):
    def saved():
        app.save()
        return {name: text for name, text in ElementTree.parse(path).getroot().items() if name != "units"}

    path = write(folder, PLATE)
    app = App(folder, path)
    open_dialog(app)
    app.press("Sheet")
    app.press("Project", "text")
    app.type("Mill <2>\tAda\n")
    app.choose_file("Export Pages", folder / "sheet.pdf")
    app.find("Exported “sheet.pdf”")
    assert "Mill <2>" in pdf_text(folder / "sheet.pdf")
    assert saved() == {"version": "2", "project": "Mill <2>", "author": "Ada"}
    app.key("ctrl+z")
    assert saved() == {"version": "1"}


def test_a_dragged_figure_is_a_file(folder):
    app = App(folder, write(folder, PLATE, root="title='A/B'"), XDG_CACHE_HOME=str(folder / "cache"))
    open_dialog(app)
    x, y = app.middle("Preview")
    app.drag((x, y), (x + 120, y + 40))
    dragged = folder / "cache/steiner/dragged/A-B.png"
    wait_for("the file", dragged.exists)
    assert png_size(dragged)[0] == 2000


run(globals(), watched)
