"""The working table, Mohr's circle, annotations and exports, in the window."""

import time

from driver import App, wait_for, watched
from harness import cli, elements, pdf_text, run, write

TEE = """<parameter name='a' value='10'/><rectangle name='Web' x='-a' width='2*a' height='6*a'/>
<rectangle name='Flange' x='-3*a' y='6*a' width='6*a' height='2*a'/>"""


def letters_by_page(path):
    return [sorted("".join(page.split())) for page in pdf_text(path).split("\f")]


def test_a_row_selects_its_part_and_copies(folder):
    app = App(folder, write(folder, TEE))
    app.press("2  Flange Ay .*")
    app.key("ctrl+c")
    app.wait_copied(lambda text: text == b"84000")
    app.press("Copy the Table")
    app.key("Down", "Up", "Return")
    app.wait_copied(lambda text: text.endswith(b"\t960000\t1360000\n"))
    app.key("Escape", "Delete")
    app.wait_gone("2  Flange")
    app.find("1  Web")


def test_a_triangle_about_its_base_in_letters(folder):
    """Six actions: the shape, its corner, its sizes, the steps, and two to choose the axes."""
    app = App(folder)
    app.press("Triangle")
    app.key("Return")
    app.type("b\th\n")
    app.find("New parameters b = .*, h = .*")
    app.find(r"Ix \(Origin\) bh³/12")
    app.press("Steps")
    app.wait_still("Steps")
    app.click((app.middle("Steps")[0] - 100, app.middle("Steps")[1]))
    time.sleep(0.5)
    app.key("Down", "Return")
    app.find(r"Ix = Īx \+ Ady² = bh³/36 \+ \(bh/2\)\(h/3\)² = bh³/12")
    app.press(r"Ix \(Centroid\) bh³/36")
    app.key("ctrl+c")
    app.wait_copied(lambda text: text == b"b*h^3/36")
    app.press("Letters")
    app.find("Area .* mm²")


def test_a_row_opens_into_its_steps_in_the_chosen_notation(folder):
    (folder / "config/glib-2.0/settings").mkdir(parents=True)
    (folder / "config/glib-2.0/settings/keyfile").write_text("[app/steiner/Steiner]\nnotation='european'\n")
    app = App(folder, write(folder, TEE))
    app.press("2  Flange")
    app.find("Iyc = bh³/12 = 60·20³/12 = 40000.mm⁴")
    app.find("dz = z − z̄ = 70 − 50 = 20.mm")
    app.key("Return")
    app.wait_gone("dz = .*")


def test_baseline_and_a_parameter_as_the_unit(folder):
    app = App(folder, write(folder, TEE))
    app.press("Pin( as Baseline)?")
    app.type("sr-5\t10\n10\t24\n")
    app.find("Change in Area −10%")
    app.press("Format")
    app.key("Tab", "space")
    time.sleep(0.5)
    app.key("End", "Return")
    app.find("Area 21.600 a²")


def test_mohrs_circle_turns_the_axes(folder):
    app = App(folder, write(folder, "<triangle width='60' height='90'/>"))
    x, y = app.middle("Mohr’s circle")
    app.drag((x + 60, y - 60), (x + 130, y + 6))
    app.find("Iuv 0 .*")
    app.press("Angle of u", "text")
    app.key("ctrl+a")
    app.type("90")
    app.find("Iu 0.5400 10⁶ mm⁴")


def test_an_automatic_dimension_is_typed_on(folder):
    app = App(folder, write(folder, "<rectangle width='60' height='40'/>"))
    app.key("shift+d")
    app.survey()
    x, y = app.at(30, 0)
    for below in range(18, 32, 3):  # The first row is two letters' height from the section.
        app.click((x - 80 + 5 * below, y + below))
        if app.look("Value"):
            break
    app.type("90\n")
    app.find("Area 3600.0 mm²")


def test_annotations_are_saved_and_reported(folder):
    path = write(folder, TEE)
    app = App(folder, path)
    app.survey()
    app.key("d")
    for point in (-30, 80), (30, 80), (0, 86):
        app.click(app.at(*point))
    app.key("Escape", "shift+t")
    for point in (10, 30), (35, 20):
        app.click(app.at(*point))
    app.type("Weld <here>\n")
    app.save()
    assert [tag for tag, _ in elements(path)[3:]] == ["horizontal-dimension", "note"]

    app.key("ctrl+e")
    app.enter("^Export$")
    app.press("Solution")
    app.find("Page 1 of .")
    app.key("alt+s")
    app.choose_file("Export Pages", folder / "report.pdf")
    wait_for("the report", (folder / "report.pdf").exists)
    assert "Weld <here>" in pdf_text(folder / "report.pdf")


def test_printing_gives_the_reports_pages(folder):
    path = write(folder, TEE)
    cli("export", path, "--report", "-o", folder / "report.pdf")
    (folder / "config").mkdir()
    (folder / "config/user-dirs.dirs").write_text(f'XDG_DOCUMENTS_DIR="{folder}"\n')
    app = App(folder, path)
    app.key("ctrl+p")
    app.enter("^Print$")
    app.press("Print to File")
    app.key("alt+p")
    printed = folder / "output.pdf"
    wait_for("the pages", lambda: printed.exists() and printed.read_bytes().endswith(b"%%EOF\n"))
    assert letters_by_page(printed) == letters_by_page(folder / "report.pdf")


def test_a_figure_is_copied(folder):
    app = App(folder, write(folder, TEE))
    app.key("ctrl+e")
    app.enter("^Export$")
    app.key("alt+o")
    app.find("Copied the figure")
    app.wait_copied(lambda image: image.startswith(b"\x89PNG"), "image/png")


run(globals(), watched)
