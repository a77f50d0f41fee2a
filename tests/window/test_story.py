"""The main job, with the pointer."""

from math import isclose, pi

from driver import App, watched
from harness import elements, in_locale, pdf_text, png_size, properties, run, write


def test_drag_snap_cut_save_and_export(folder):
    app = App(folder)
    app.survey()
    app.drag(app.middle("Rectangle"), app.at(0, 0))
    path = app.save_as("story.steiner")
    box = properties(path)["bounds"]
    right, bottom, width, height = box["right"], box["bottom"], box["right"] - box["left"], box["top"] - box["bottom"]

    # The triangle is let go beside the rectangle, and lands on its side.
    app.drag(app.middle("Triangle"), app.at(right + width, bottom + 2 * height))
    app.save()
    triangle = {name: float(value) for name, value in elements(path)[1][1].items()}
    app.key("ctrl+z")
    x, y = app.at(right + triangle["width"] / 2, bottom + triangle["height"] / 2)
    app.hold(app.middle("Triangle"), (x + 5, y - 4))
    solid = width * height + triangle["width"] * triangle["height"] / 2
    app.find(f"Area {solid:.1f} mm²")
    app.release()

    app.press("Cut")
    app.hold(app.middle("Circle"), app.at(right - width / 2, bottom + height / 2))
    app.wait_gone(f"Area {solid:.1f} mm²")
    before = app.find("Centroid x̄ .*").name
    app.move(app.at(right, bottom + height / 2))
    app.wait_gone(before)
    app.release()
    app.save()

    parts = elements(path)
    assert [tag for tag, _ in parts] == ["rectangle", "triangle", "circle"]
    assert parts[1][1]["x"] == "rectangle.right" and parts[2][1]["op"] == "cut"
    got = properties(path)
    assert isclose(got["parts"][2]["x"], right)
    assert isclose(got["area"], solid - pi * float(parts[2][1]["radius"]) ** 2) and got["warnings"] == []

    for name in "figure.png", "figure.pdf":
        app.export(folder / name)
    assert png_size(folder / "figure.png")[0] == 2000
    assert f"{got['area']:.1f}" in pdf_text(folder / "figure.pdf")
    app.quit()


def test_the_tutorial(folder):
    app = App(folder)
    app.move(app.middle("Canvas"))
    app.type("r-10\t0\n20\n120\n")
    app.survey()
    app.drag(app.middle("Rectangle"), app.at(0, 120))
    app.type("120\n20\nf")
    app.find("Ix \\(Centroid\\) 8.840* 10⁶ mm⁴")
    app.type("sc0\t40\n5\na")
    app.find("Area 4721.5 mm²")
    app.press("Add Parameter")
    app.press("Value of a", "text")
    app.key("ctrl+a")
    app.type("120\n")
    app.survey()
    app.click(app.at(30, 130))
    app.press("Width", "text")
    app.key("ctrl+a")
    app.type("a\n")
    app.key("ctrl+r")
    app.enter("Solve")
    app.type("centroidal.ix = 10e6\n")
    app.find("a = 197.11[\\s\\S]*")


def test_a_decimal_comma_in_the_window_and_a_point_in_the_file(folder):
    app = App(folder, write(folder, "<rectangle width='2.5' height='3'/>"), **in_locale(folder, "de_DE"))
    app.find("Fläche 7,5000 mm²")
    app.key("n")
    width = app.find("Breite", "text").queryText()
    assert width.getText(0, width.characterCount) == "2,5"
    app.press("Höhe", "text")
    app.key("ctrl+a")
    app.type("1,250\n")
    app.press("Fläche 3,1250 mm²")
    app.key("ctrl+c")
    app.wait_copied(lambda text: text == b"3,125")
    app.save()
    assert elements(folder / "section.steiner") == [("rectangle", {"width": "2.5", "height": "1.250"})]


run(globals(), watched)
