from math import isclose

from harness import cli, pdf_text, png_size, properties, run, write

PLATE = "<rectangle width='60' height='20'/>"


def test_png(folder):
    cli("export", write(folder, PLATE), "-o", folder / "a.png")
    assert png_size(folder / "a.png")[0] == 2000


def test_pdf_holds_the_numbers_and_the_title_as_typed(folder):
    cli("export", write(folder, PLATE, root="title='R&amp;D &lt;b> Träger'"), "-o", folder / "a.pdf")
    text = pdf_text(folder / "a.pdf")
    for wanted in "R&D <b> Träger", "1200.0", "40.00", "360.00", "x̄ = 30.00":
        assert wanted in text, wanted


def test_document_in_another_unit(folder):
    cli("export", write(folder, PLATE), "--units", "cm", "-o", folder / "a.steiner")
    got = properties(folder / "a.steiner")
    assert got["units"] == "cm" and isclose(got["area"], 12)


def test_refusals_leave_no_file(folder):
    plate, empty = write(folder, PLATE), write(folder, "", "empty.steiner")
    assert "empty" in cli("export", empty, "-o", folder / "a.png", status=1).stderr
    assert "20,000" in cli("export", plate, "--width", 20001, "-o", folder / "a.png", status=1).stderr
    assert "no/a.pdf: " in cli("export", plate, "-o", folder / "no/a.pdf", status=1).stderr
    assert sorted(folder.iterdir()) == [empty, plate]


run(globals())
