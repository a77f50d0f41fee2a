import re
import subprocess
from math import isclose
from pathlib import Path
from xml.etree import ElementTree

from harness import ROOT, cli, pdf_signs, pdf_text, png_size, properties, run, write
from pages import check_layout, export

PLATE = "<parameter name='a' value='20'/><rectangle width='3*a' height='a'/>"
SIXTY = "<rectangle width='420' height='260'/>" + "".join(
    f"<circle op='cut' x='{30 + i % 10 * 40}' y='{30 + i // 10 * 40}' radius='{8 + i % 7}'/>" for i in range(59))
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")


def varied(folder):
    return [*Path(__file__).with_name("figures").glob("*.steiner"), *(ROOT / "data/examples").glob("*.steiner"),
            write(folder, SIXTY)]


def stated(text, start):
    """The answer of the first equation that starts so, in text that has no spaces."""
    answer = r"=(?:0(?![\d.×+−·])|([−\d.]+)(?:×10([⁰-⁹¹²³⁻]+))?(?=mm|cm|in|kg|m))"
    number, power = re.search(start + ".*?" + answer, text).groups()
    return float((number or "0").translate(RAISED)) * 10 ** int((power or "0").translate(RAISED))


def test_labels_stay_apart_and_on_the_page(folder):
    for source in varied(folder):
        for name, *options in (["figure"], ["report", "--report"], ["letter", "--report", "--paper", "letter"],
                               ["drawing", "--hatched", "--without", "results,mohr"],
                               ["numbers", "--without", "section", "--digits", "8"]):
            check_layout(export(source, folder / f"{source.stem}-{name}.pdf", *options))


def test_the_reports_numbers_are_the_results(folder):
    for source in varied(folder):
        got = properties(source)
        text = pdf_signs(export(source, folder / "a.pdf", "--report"))
        moments = "Secondmomentsaboutthecentroid.*?[IĪ]"
        lines = {"centroid": {"x": "Theparts.*?x̄(?==)", "y": "Theparts.*?ȳ(?==)"},
                 "centroidal": {axis: f"{moments}{axis[1:]}(?==)" for axis in ("ix", "iy", "ixy")},
                 "wire": {"x": "wires.*?xL(?==)", "y": "wires.*?yL(?==)"},
                 "solid": {"x": "Theparts.*?xG(?==)", "y": "Theparts.*?yG(?==)", "ix": "Massmoments.*?Ix=Σ",
                           "iz": "Iz=Σ"}}
        if "centroid" not in got:
            lines["solid"] |= {"x": "Centreofmass.*?xG(?==)", "y": "Centreofmass.*?yG(?==)"}
        elif got["centroidal"]["ixy"] != 0:
            lines["principal"] = {"i1": "I1=I", "i2": "I2=I"}
        for start, value in [(start, got[group][key]) for group in lines if group in got
                             for key, start in lines[group].items()]:
            assert isclose(stated(text, start), value, rel_tol=1e-4), (source, start)


def test_the_report_puts_the_numbers_into_the_formulas(folder):
    assert "Īx=bh³12=60·20³12=40000mm⁴" in pdf_signs(export(write(folder, PLATE), folder / "a.pdf", "--report"))


def test_long_tables_carry_their_header(folder):
    pages = pdf_text(export(write(folder, SIXTY), folder / "a.pdf", "--report")).split("\f")
    tables = [page for page in pages if re.search(r"^ *\d+ +Circle +−\d", page, re.M)]
    assert len(tables) > 4
    for page in tables:
        assert re.search(r"^ *Part +A ", page, re.M).start() < re.search(r"^ *\d+ +Circle +−\d", page, re.M).start()
    assert len(re.findall(r"^ *60 +Circle +−\d", "".join(pages), re.M)) == 4


def test_the_figure_holds_the_numbers_and_the_title_as_typed(folder):
    source = write(folder, PLATE, root="title='R&amp;D &lt;b> $x$ Träger 梁'")
    text = pdf_text(export(source, folder / "a.pdf"))
    for wanted in "R&D <b> $x$ Träger 梁", "1200.0", "40.00", "360.00", "x̄ = 30.00":
        assert wanted in text, wanted
    assert "x̄ = 1.5000a" in pdf_text(export(source, folder / "a.pdf", "--in-terms-of", "a"))


def test_a_small_centroid_keeps_its_power_of_ten(folder):
    source = write(folder, "<rectangle width='0.004' height='0.008'/>", root="units='m'")
    assert "x̄ = 0.002" in pdf_text(export(source, folder / "a.pdf"))


def test_each_thing_can_be_left_out(folder):
    source = write(folder, PLATE, root="title='Plate'")
    for layer, sign in ("title", "Plate"), ("results", "Perimeter"), ("mohr", "Mohr"), ("centroid", "= 30.00"):
        assert sign in pdf_text(export(source, folder / "a.pdf"))
        assert sign not in pdf_text(export(source, folder / "a.pdf", "--without", layer))
    assert "ellipse" in cli("export", source, "-o", folder / "a.pdf", "--with", "elipse", status=2).stderr


def test_png(folder):
    def inspect(form, *options):
        path = export(write(folder, PLATE), folder / "a.png", *options)
        return subprocess.check_output(["identify", "-units", "PixelsPerInch", "-format", form, path], text=True)

    assert png_size(export(write(folder, PLATE), folder / "a.png"))[0] == 2000
    assert inspect("%w %[fx:round(resolution.x)]", "--dpi", 144) == "1684 144"
    assert inspect("%[fx:p{1,1}.a]", "--transparent") == "0"
    assert inspect("%[type]", "--hatched") == "Grayscale"


def test_vectors_have_true_curves(folder):
    source = write(folder, "<circle radius='50'/>")
    svg = ElementTree.parse(export(source, folder / "a.svg", "--without", "title,results,mohr,dimensions,centroid"))
    longest = max((path.get("d") for path in svg.iterfind(".//{*}path") if "stroke-width" in str(path.attrib)),
                  key=len)
    assert svg.find(".//{*}image") is None and longest.count("C") >= 4 and longest.count("L") <= 1
    listing = subprocess.check_output(["pdfimages", "-list", export(source, folder / "a.pdf")], text=True)
    assert len(listing.splitlines()) == 2


def test_document_in_another_unit(folder):
    got = properties(export(write(folder, PLATE), folder / "a.steiner", "--units", "cm"))
    assert got["units"] == "cm" and isclose(got["area"], 12)


def test_refusals_leave_no_file(folder):
    plate, empty = write(folder, PLATE), write(folder, "", "empty.steiner")
    assert "empty" in cli("export", empty, "-o", folder / "a.png", status=1).stderr
    assert "empty" in cli("export", empty, "--report", "-o", folder / "a.pdf", status=1).stderr
    assert "20,000" in cli("export", plate, "--width", 20001, "-o", folder / "a.png", status=1).stderr
    assert "20,000" in cli("export", plate, "--dpi", 2000, "-o", folder / "a.png", status=1).stderr
    assert "no/a.pdf: " in cli("export", plate, "-o", folder / "no/a.pdf", status=1).stderr
    assert ".pdf" in cli("export", plate, "--report", "-o", folder / "a.png", status=2).stderr
    assert sorted(folder.iterdir()) == [empty, plate]


run(globals())
