"""Everyday jobs, with their actions counted: one for each click, drag or run of typing."""

from math import isclose, pi

from driver import App, watched
from harness import properties, run


class Counted(App):
    actions = 0

    def drop(self, shape, x, y):
        """A few pixels off, as a hand would be."""
        self.survey()
        at = self.at(x, y)
        self.drag(self.middle(shape), (at[0] + 2, at[1] - 3))
        self.actions += 1

    def enter_text(self, text):
        self.type(text)
        self.actions += 1

    def click_at(self, x, y, right=0):
        self.survey()
        self.click((self.at(x, y)[0] + right, self.at(x, y)[1]))
        self.actions += 1

    def took(self, most):
        assert self.actions <= most, self.actions
        self.actions = 0


def test_an_i_of_three_plates_and_a_taller_web(folder):
    app = Counted(folder)
    app.drop("Rectangle", 100, 20)
    app.enter_text("160\n20\n")
    path = app.save_as("girder.steiner")
    base = properties(path)["bounds"]
    middle = base["left"] + 80
    app.drop("Rectangle", middle, base["top"])
    app.enter_text("10\n300\n")
    app.drop("Rectangle", middle, base["top"] + 300)
    app.enter_text("260\t20\n")
    app.find("Area 11400 mm²")
    app.took(7)

    app.click_at(middle, base["top"] + 80)
    app.click_at(middle + 5, base["top"] + 150, right=26)
    app.enter_text("400\n")
    app.took(3)
    app.find("Bottom middle on the top of part 1")
    app.save()
    got = properties(path)
    assert isclose(got["centroid"]["x"], middle) and got["warnings"] == []
    assert isclose(got["centroid"]["y"] - base["bottom"], (3200 * 10 + 4000 * 220 + 5200 * 430) / 12400)


def test_a_square_less_a_quarter_circle(folder):
    app = Counted(folder)
    app.drop("Rectangle", 100, 20)
    app.enter_text("100\n100\n")
    path = app.save_as("square.steiner")
    square = properties(path)["bounds"]
    app.enter_text("s")
    app.drop("Quadrant", square["right"], square["top"])
    app.enter_text("60\n")
    app.took(6)
    app.save()
    got = properties(path)
    area = 10000 - 900 * pi
    assert isclose(got["area"], area)
    assert isclose(got["centroid"]["y"] - square["bottom"], (500000 - 900 * pi * (100 - 80 / pi)) / area)


def test_a_plated_beam_and_the_next_size(folder):
    app = Counted(folder)
    app.press("Steel Catalogue|Steel…")
    app.actions += 1
    app.enter_text("ipe300\n")
    for y in 300, 0:
        app.drop("Rectangle", 75, y)
        app.enter_text("200\n12\n")
    app.find("Area 10181 mm²")
    app.took(9)

    app.click_at(75, 90)
    app.enter_text("]")
    app.took(3)
    got = properties(app.save_as("beam.steiner"))
    # The tables give 11,770 cm⁴ for an IPE 330.
    assert isclose(got["centroidal"]["ix"], 117.7e6 + 2 * (200 * 12**3 / 12 + 2400 * 171**2), rel_tol=2e-4)
    assert got["centroidal"]["ixy"] == 0 and got["warnings"] == []


run(globals(), watched)
