from math import isclose, pi

from driver import App, watched, xdotool
from harness import elements, properties, run, write

PLATE = "<rectangle x='13.3' y='11.1' width='120' height='80'/>"


def test_a_dragged_part_lands_exactly(folder):
    path = write(folder, PLATE + "<rectangle x='170.7' y='40.9' width='30' height='25'/>")
    app = App(folder, path)
    app.survey()
    x, y = app.at(133.3 + 15, 11.1 + 12)
    app.drag(app.at(170.7 + 15, 40.9 + 12), (x + 4, y - 3))
    app.save()
    assert elements(path)[1][1] == {"anchor": "bottom-left", "x": "rectangle.right", "y": "rectangle.bottom",
                                    "width": "30", "height": "25"}


def test_a_drag_that_is_cut_short_ends_where_the_pointer_was(folder):
    """GTK calls a drag off when another button goes down, and now and then in the course of a quick click."""
    path = write(folder, PLATE + "<rectangle x='170.7' y='40.9' width='30' height='25'/>")
    app = App(folder, path)
    app.survey()
    for start, end in [(app.at(170.7 + 15, 40.9 + 12), app.at(133.3 + 15, 11.1 + 12)),
                       (app.middle("Circle"), app.at(190, 70))]:
        app.hold(start, end)
        xdotool("click", 2)
        app.release()
    app.save()
    places = [(part["x"], part["y"]) for _, part in elements(path)[1:]]
    assert places == [("rectangle.right", "rectangle.bottom"), ("190", "70")], places


def test_the_keys_alone_draw_a_lug(folder):
    app = App(folder)
    app.type("r0\t0\n120\t80\n")
    app.type("t0\t0\n120\t-60\n")
    app.press("Semicircle")
    app.type("60\t80\n60\n")
    app.type("sc60\t80\n4 cm\n")
    got = properties(app.save_as("lug.steiner"))
    assert isclose(got["area"], 9600 + 3600 + 1800 * pi - 1600 * pi)
    assert isclose(got["bounds"]["bottom"], -60) and isclose(got["bounds"]["top"], 140)


def test_a_bad_entry_is_marked_and_changes_nothing(folder):
    app = App(folder, write(folder, PLATE))
    app.key("n", "Return")
    app.type("-5\n")
    app.find(".*must be more than 0")
    app.find("Area 9600.0 mm²")
    app.key("ctrl+a")
    app.type("2*50\n")
    app.find("Area 8000.0 mm²")
    app.key("ctrl+z")
    app.find("Area 9600.0 mm²")


def test_dragging_a_parameter_is_live_and_one_step(folder):
    app = App(folder, write(folder, "<parameter name='a' value='100'/><rectangle width='a' height='50'/>"))
    x, y = app.middle("Drag to Change the Value")
    app.hold((x, y), (x + 61, y))
    app.find("Area 6000.0 mm²")
    app.release()
    app.key("ctrl+z")
    app.find("Area 5000.0 mm²")


def test_a_new_parameter_is_ready_to_be_named(folder):
    app = App(folder)
    app.press("Add Parameter")
    app.type("web\t12\n")
    app.key("Escape")
    app.type("r0\t0\nweb\t2*web\n")
    app.find("Area 288.00 mm²")


def test_pattern(folder):
    app = App(folder, write(folder, "<circle radius='50'/><circle op='cut' x='35' radius='5'/>"))
    app.key("shift+n", "shift+p")
    app.type("8\n")
    app.find(f"Area {(2500 - 8 * 25) * pi:.1f} mm²")


def test_parts_paste_into_a_window_in_another_unit(folder):
    target = write(folder, "", "inches.steiner", "units='in'")
    app = App(folder, write(folder, "<rectangle width='50.8' height='76.2'/>"), target)
    app.enter("section")
    app.key("ctrl+a", "ctrl+c")
    app.wait_copied(lambda text: b'<rectangle width="50.8"' in text)
    app.enter("inches")
    app.key("ctrl+v")
    app.find("Area 6.0000 in²")
    app.save()
    assert elements(target) == [("rectangle", {"width": "2", "height": "3"})]


def test_toasts_may_come_and_go_quickly(folder):
    app = App(folder, write(folder, PLATE))
    xdotool("key", "--delay", 30, "n", *["Delete", "ctrl+z"] * 8)
    app.wait_gone("Deleted 1 part")
    app.find("Area 9600.0 mm²")


def test_turning_to_the_inspector_finishes_an_outline(folder):
    app = App(folder)
    app.type("l0\t0\n40\t0\n0\t30\n")
    app.press("x", "text")
    app.type("50\n")
    app.find("Centroid x̄ 76.667 mm")


def test_help_opens_the_manual(folder):
    app = App(folder)
    app.key("F1")
    app.enter("^Help$")
    app.find("1. Draw")
    app.press("Drawing", "label")
    app.find("Adding shapes")
    app.key("Escape")
    app.enter(".")
    app.quit()


def test_a_triangle_in_letters(folder):
    app = App(folder)
    app.drag(app.middle("Triangle"), app.middle("Canvas"))
    app.type("b\nh\n")
    app.find("New parameters b = .*, h = .*")


def test_other_windows_go_with_their_document(folder):
    app = App(folder, write(folder, "<polygon><point x='0' y='0'/><point x='9' y='0'/><point x='0' y='9'/></polygon>"))
    app.key("ctrl+question")
    app.enter("Shortcuts")
    app.key("Escape")
    app.enter("section")
    app.key("n")
    app.press("Table of Points…")
    app.enter("Points")
    app.enter("section")
    app.key("ctrl+n")
    app.enter("section")
    app.key("ctrl+w")
    app.wait_gone("Points")


def test_a_menu_opens_after_a_slow_click(folder):
    app = App(folder, write(folder, "<rectangle width='5' height='2'/>"))
    app.move(app.middle("Canvas"))
    xdotool("mousedown", 3, "sleep", 0.5, "mouseup", 3)
    app.find(".*", "menu")
    app.key("Escape")
    app.click(app.middle("Canvas"))
    app.find("Area 10.000 mm²")


run(globals(), watched)
