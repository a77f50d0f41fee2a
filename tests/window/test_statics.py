"""One problem of each kind from a statics course, solved through the window alone."""

import time

from driver import App, wait_for, watched
from harness import ROOT, png_size, run, write

EXAMPLES = ROOT / "data/examples"


def test_an_area_between_curves(folder):
    app = App(folder)
    app.type("g0\t0\n")
    app.find("Upper y", "text")
    app.type("0\t6\t2*x\tx^2/3\n")
    app.find("Area 12.000 mm²")
    app.find("Centroid ȳ 4.8000 mm")
    app.find("Qy 36.000 mm³")
    app.type("1/(x - 2)\n")
    app.find(".*x = 2.*")
    app.find("Area 12.000 mm²")


def test_a_class_guesses_the_centroid(folder):
    app = App(folder)
    app.type("t0\t0\n90\t60\n")
    app.find("Area 2700.0 mm²")
    app.key("ctrl+h")
    app.wait_gone(".*2700.*")
    app.press("Canvas")
    app.activate("Reveal")
    app.find("The guess was off by .*mm, or .*% of the size")
    app.find("Area 2700.0 mm²")


def test_a_bent_wire(folder):
    app = App(folder)
    app.type("w0\t0\n240\t0\n-240\t100\n0\t-100\n")
    app.find("Length 600.00 mm")
    app.find("Centroid xL 100.00 mm")
    app.find("1  Wire, line 2 L 260.00 mm")


def test_particles(folder):
    app = App(folder)
    app.type("k0\t0\n")
    app.type("3\n")
    app.key("Escape")
    app.type("k80\t40\n")
    app.type("5\n")
    app.find("Centre of mass xG 50.000 mm")
    app.find("Iz \\(Centre\\) 15000 kg·mm²")


def test_a_steel_cone(folder):
    app = App(folder)
    app.type("t0\t0\n30\t100\n")
    app.press("Body")
    app.key("Down", "Down", "Down", "Return")
    app.find("Volume 94248 mm³")
    app.find("Centroid yV 25.000 mm")
    app.find("Picture of the body")
    app.press("Choose a Material for Its Mass…")
    app.enter("Materials")
    app.activate("Steel")
    app.find("Mass 0.73985 kg")
    app.find("Iy \\(Centre\\) 199.76 kg·mm²")


def test_two_parallel_axes_give_the_area_and_the_moment(folder):
    app = App(folder, EXAMPLES / "parallel-axes.steiner")
    app.key("ctrl+r")
    app.enter("Solve")
    app.type("axes.P.ix = 12e6")
    app.activate("Vary Another Parameter")
    app.find("Target 2")
    app.type("area = -1\n")
    app.find("The targets cannot be met[\\s\\S]*Nothing has been changed.")
    app.find("Area 3000.0 mm²")
    app.key("ctrl+a")
    app.type("axes.Q.ix = 34.4e6\n")
    app.find("A = 4000\nI = 2000000\n.*")
    app.find("Area 4000.0 mm²")
    app.key("ctrl+z")
    app.find("Area 3000.0 mm²")
    app.find("Ix \\(Centroid\\) 1.0000 10⁶ mm⁴")


def test_a_sweep_exports_its_plot_and_its_points(folder):
    app = App(folder, write(folder, "<parameter name='h' value='20'/><rectangle width='12' height='h'/>"))
    app.key("ctrl+shift+r")
    for name in "plot.png", "points.csv":
        app.enter("Sweep")
        time.sleep(0.5)
        app.key("alt+e")
        app.choose_file("Export", folder / name)
        wait_for(name, (folder / name).exists)
    assert png_size(folder / "plot.png")[0] == 2000
    rows = (folder / "points.csv").read_text().splitlines()
    assert (rows[0], rows[1], rows[-1], len(rows)) == ("h,centroidal.ix", "10,1000", "30,27000", 102)


run(globals(), watched)
