"""Problems, solutions and calculation sheets, and how their pages are filled."""

import re
import subprocess
from xml.etree import ElementTree

from harness import ROOT, cli, pdf_signs, pdf_text, run, write
from pages import check_layout, export

EXAMPLES = ROOT / "data/examples"

# A = 2400, ȳ = (1200·30 + 1200·70)/2400 = 50, and Ix = 360000 + 40000 + 2·1200·20² = 1360000.
TEE = """<parameter name='a' value='10'/><rectangle name='Web' x='-a' width='2*a' height='6*a'/>
<rectangle name='Flange' x='-3*a' y='6*a' width='6*a' height='2*a'/>"""
BEAM = """<parameter name='deep' value='4*50'/><material name='Oak $1' modulus='11' density='720'/>
<load mx='20e6' vy='4000'/><rectangle name='Joist' width='100' height='deep'/>
<polygon op='cut' x='500'><point x='0' y='0'/><point x='31.25' y='0'/><point x='0' y='17'/></polygon>
<axes name='Glue' y='100'/>"""
HEADING = "project='Mill &amp; $a_b$ &lt;i>' author='Ada Ü.' checker='Bo' date='3 May'"


def squeezed(path):
    return " ".join(pdf_text(path).split())


def inks(path):
    """For each page, the rows of grey values of a picture with one pixel to two points."""
    data = subprocess.check_output(["pdftoppm", "-gray", "-r", "36", path])
    while data:
        _, size, _, data = data.split(b"\n", 3)
        width, height = map(int, size.split())
        yield [data[row * width:(row + 1) * width] for row in range(height)]
        data = data[width * height:]


def test_a_problem_gives_no_answer(folder):
    source = write(folder, TEE + "<load mx='1e6'/><axes name='Seat'/>", root="title='Tee'")
    figure, problem = (squeezed(export(source, folder / "a.pdf", "--preset", name)) for name in ("figure", "problem"))
    for answer in "2400", "ȳ", "Mohr", "MPa", " C ", "Tee":
        assert answer in figure and answer not in problem, answer
    assert "Seat" in problem and " 60 " in problem
    assert "ȳ = 50" in squeezed(export(source, folder / "a.pdf", "--preset", "problem", "--with", "centroid"))
    for name in "flitched-beam", "bearing-block", "rod-with-weights":
        words = squeezed(export(EXAMPLES / f"{name}.steiner", folder / "a.pdf", "--preset", "problem")).split()
        assert not {"C", "G", "E"} & set(words), name


def test_a_solution_works_about_the_axes_that_are_asked_for(folder):
    def solve(*options):
        return pdf_signs(export(write(folder, TEE), folder / "a.pdf", "--preset", "solution", *options))

    text = solve()
    assert "=50mm" in text and "Ix=ΣĪx+ΣA·dy²=400×10³+960×10³=1.36×10⁶mm⁴" in text
    assert not re.search("moduli|Kern|Allresults|Perimeter|Mohr", text)
    # 1360000 + 2400·50²
    assert "=7.36×10⁶mm⁴" in solve("--about", "origin")
    assert "=136a⁴" in solve("--formulas")
    assert "Principalaxes" in text and "Principalaxes" not in solve("--without", "principal-axes")
    assert "Mohr" in solve("--with", "mohr")


def test_a_solution_boxes_its_answers(folder):
    def count_lines(*options):
        path = export(write(folder, "<rectangle width='6' height='2'/>"), folder / "a.pdf", *options)
        svg = subprocess.check_output(["pdftocairo", "-svg", path, "-"], encoding="utf-8")
        return len(re.findall(r'<path [^>]*stroke-width[^>]* d="M(?: [-\d.]+){2}(?: L(?: [-\d.]+){2}){3} Z', svg))

    # The centroid's x and y, three second moments, the polar one, and three radii.
    assert count_lines("--preset", "solution", "--without", "section") == 9


def test_a_body_is_solved_without_the_moments_of_its_outline(folder):
    source = write(folder, "<material name='M' density='1000'/><solid kind='extrude' depth='50'/>"
                           "<rectangle width='100' height='200'/>")
    text = pdf_signs(export(source, folder / "a.pdf", "--preset", "solution"))
    assert "V=At=20000·50=1×10⁶mm³" in text and "m=1kg" in text and "Secondmoments" not in text


def test_the_bracket_is_solved_in_two_pages(folder):
    for paper in "a4", "letter":
        path = export(EXAMPLES / "bracket.steiner", folder / "a.pdf", "--preset", "solution", "--paper", paper)
        assert pdf_text(path).count("\f") <= 2


def test_a_sheet_has_its_heading_on_every_page(folder):
    path = export(write(folder, BEAM, root=HEADING), folder / "a.pdf", "--preset", "sheet")
    pages = [" ".join(page.split()) for page in pdf_text(path).split("\f")[:-1]]
    version = cli("--version").stdout.split()[-1]
    assert len(pages) > 1
    for number, page in enumerate(pages, 1):
        for wanted in "Mill & $a_b$ <i>", "Ada Ü. Bo 3 May", f"Page {number} of {len(pages)}", f"Steiner {version}":
            assert wanted in page, (number, wanted)


def test_a_sheet_has_results_then_inputs_then_working(folder):
    text = squeezed(export(write(folder, BEAM), folder / "a.pdf", "--preset", "sheet"))
    places = [text.index(name) for name in ("Results", "Inputs", "Conventions", "Warnings and notes", "The parts")]
    assert places == sorted(places)
    results, inputs, _, warnings = (text[start:end] for start, end in zip(places, places[1:]))
    # W = 100·200²/6, and σ = M/W.
    assert "20000" in results and "666.67" in results and "30.000 MPa" in results
    for wanted in ("Joist Rectangle Oak $1 Width 100 mm; Height 200 mm (deep)", "Polygon, cut", "(31.25; 0)", "11 GPa",
                   "720 kg/m³", "20 kN·m", "4 kN", "Glue 0 100 mm", "deep 200 4*50"):
        assert wanted in inputs, wanted
    assert "Part 2" in warnings


def test_what_is_unticked_is_not_on_the_sheet(folder):
    def sheet(*options):
        return squeezed(export(write(folder, BEAM), folder / "a.pdf", "--preset", "sheet", *options))

    usual = sheet()
    for layer, sign in (("moduli", "666.67"), ("stress", "Tension"), ("cuts", "kN/m"), ("results", "Perimeter"),
                        ("principal-axes", "Principal axes"), ("all-dimensions", "Dimensions")):
        assert sign in usual and sign not in sheet("--without", layer), layer
    for layer, sign in ("kern", "Kern"), ("mohr", "Mohr"):
        assert sign not in usual and sign in sheet("--with", layer), layer


def test_the_heading_is_saved_as_version_2(folder):
    def saved(root):
        return ElementTree.parse(export(write(folder, TEE, root=root), folder / "a.steiner")).getroot().attrib

    assert saved(HEADING) == {"version": "2", "units": "mm", "project": "Mill & $a_b$ <i>", "author": "Ada Ü.",
                              "checker": "Bo", "date": "3 May"}
    assert saved("author=''") == {"version": "1", "units": "mm"}


def check_filling(path):
    for rows in list(inks(path))[:-1]:
        above_footer = b"".join(rows[:-22])
        assert len(above_footer.rstrip(b"\xff")) > 0.83 * len(above_footer), path
    xml = subprocess.check_output(["pdftohtml", "-xml", "-i", "-zoom", "1", "-stdout", path])
    headings = 0
    for page in ElementTree.fromstring(xml).iter("page"):
        # Only a heading starts at the margin in bold.
        lines = [(int(text.get("top")), text.get("left") == "50" and text.find("b") is not None)
                 for text in page.iter("text") if int(text.get("top")) < int(page.get("height")) - 48]
        headings += sum(is_heading for _, is_heading in lines)
        assert not max(lines)[1], (path, page.get("number"))
    assert headings > 2, path


def test_pages_are_full_and_end_on_no_heading(folder):
    for name in "bracket", "flitched-beam", "rod-with-weights", "spinning-top":
        for kind in ["--preset", "solution"], ["--preset", "sheet"], ["--report"]:
            for paper in "a4", "letter":
                path = folder / f"{name}-{kind[-1]}-{paper}.pdf"
                check_filling(export(EXAMPLES / f"{name}.steiner", path, *kind, "--paper", paper))
            check_layout(path)


def test_a_long_list_of_inputs_carries_its_header(folder):
    parts = "".join(f"<circle x='{30 * i}' radius='9'/>" for i in range(90))
    pages = pdf_text(export(write(folder, parts), folder / "a.pdf", "--preset", "sheet")).split("\f")
    listed = [page for page in pages if re.search(r"Circle +Radius\s9", page)]
    assert len(listed) > 1 and all(re.search(r"Part +Shape +Sizes", page) for page in listed)
    assert len(re.findall(r"Circle +Radius\s9", "".join(listed))) == 90


def test_options_that_make_no_sense_are_refused(folder):
    source = write(folder, TEE)
    for name, sign, *options in (
            ("a.pdf", "problem, solution or sheet", "--preset", "exam"),
            ("a.png", ".pdf", "--preset", "sheet"),
            ("a.dxf", ".pdf", "--preset", "solution"),
            ("a.pdf", "either", "--preset", "sheet", "--report"),
            ("a.pdf", "all or overall", "--dimensions", "some"),
            ("a.pdf", ".svg", "--keep-text"),
            ("a.pdf", "“kern”", "--preset", "solution", "--with", "kern"),
            ("a.pdf", "--paper", "--preset", "sheet", "--print-width", "85mm"),
            *(("a.pdf", "such as 85mm", "--print-width", width) for width in ("85", "mm", "wide", "9px", "nanmm", "")),
            *(("a.pdf", "60 to 1000 mm", "--print-width", width) for width in ("59mm", "2in", "-85mm", "101cm"))):
        assert sign in cli("export", source, "-o", folder / name, *options, status=2).stderr, options
    assert list(folder.iterdir()) == [source]
    for width in "60mm", "3.3in", "240pt", "8,5 cm", "1000mm":
        assert "2400" in pdf_text(export(source, folder / "a.pdf", "--print-width", width))


run(globals())
