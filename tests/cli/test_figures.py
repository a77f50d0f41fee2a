"""How a figure looks in print: its width, the size of its text, its lines and its leaders."""

import re
import subprocess
from itertools import combinations
from math import dist, isclose
from xml.etree import ElementTree

from harness import ROOT, cli, pdf_text, run, write

EXAMPLES = ROOT / "data/examples"
POINTS_PER_MM = 72 / 25.4
BARE = "title,results,mohr,picture,dimensions,centroid,principal-axes"
PLATE = "<rectangle width='120' height='80'/>"
NOTCHED = PLATE + "<rectangle op='cut' x='40' y='50' width='40' height='500'/>"


def export(source, target, *options):
    cli("export", source, "-o", target, *options)
    return target


def read_pdf(path):
    """The width of its first page, and the sizes of its fonts. Poppler rounds them, so it magnifies first."""
    root = ElementTree.fromstring(subprocess.check_output(
        ["pdftohtml", "-xml", "-i", "-q", "-stdout", "-zoom", "3", "-noroundcoord", path]))
    return float(root[0].get("width")) / 3, [float(font.get("size")) / 3 for font in root.iter("fontspec")]


def word_boxes(path):
    page = ElementTree.fromstring(subprocess.check_output(["pdftotext", "-bbox", path, "-"])).find(".//{*}page")
    return [(word.text, [float(word.get(side)) for side in ("xMin", "yMin", "xMax", "yMax")]) for word in page]


class Drawing:
    """The texts and the straight strokes of an SVG, in points."""

    def __init__(self, source, folder, *options):
        self.root = ElementTree.parse(export(source, folder / "a.svg", "--keep-text", *options)).getroot()
        self.texts = [("".join(text.itertext()), (float(text.get("x")), float(text.get("y"))))
                      for text in self.root.iterfind(".//{*}text")]
        self.strokes = []
        for path in self.root.iterfind(".//{*}path"):
            width = re.search(r"stroke-width\W+([\d.]+)", str(path.attrib))
            a, b, c, d, e, f = map(float, re.findall(r"[-\d.]+", path.get("transform", "1 0 0 1 0 0")))
            here = start = None
            for command, numbers in re.findall(r"([MLCZ])([-\d. ]*)", path.get("d")) if width else []:
                x, y = map(float, numbers.split()[-2:] or (0, 0))
                there = start if command == "Z" else (a * x + c * y + e, b * x + d * y + f)
                if command in "LZ" and here != there:
                    self.strokes.append((here, there, float(width[1]), "dasharray" in str(path.attrib)))
                here, start = there, there if command == "M" else start

    def place(self, wanted):
        [place] = [place for text, place in self.texts if text == wanted]
        return place

    def outline(self):
        heaviest = max(width for _, _, width, _ in self.strokes)
        return [stroke for stroke in self.strokes if stroke[2] == heaviest]

    def on_page(self, x, y, width):
        """A point of a section that is so wide, and has its lower left corner at the origin."""
        xs, ys = zip(*(end for stroke in self.outline() for end in stroke[:2]))
        scale = (max(xs) - min(xs)) / width
        return min(xs) + scale * x, max(ys) - scale * y

    def tip_of_leader(self, text):
        """The far end of the slanting line that ends at a text, or at the ring round it."""
        x, y = self.place(text)
        ends = (x + 3, y - 3), (x + 4.5 * len(text) - 2, y - 3)
        slanting = [(a, b) for a, b, _, _ in self.strokes if min(abs(a[0] - b[0]), abs(a[1] - b[1])) > 2]
        tip, tail = min(slanting, key=lambda line: min(dist(line[1], end) for end in ends))
        assert min(dist(tail, end) for end in ends) < 12 and dist(tip, tail) > 8, text
        return tip


def shared_length(first, second):
    """Of two level or two upright strokes that lie on one line."""
    for along in 0, 1:
        if all(abs(end[1 - along] - first[0][1 - along]) < 0.5 for end in (*first[:2], *second[:2])):
            spans = [sorted(end[along] for end in stroke[:2]) for stroke in (first, second)]
            return min(spans[0][1], spans[1][1]) - max(spans[0][0], spans[1][0])
    return 0


def test_a_figure_has_its_width_and_no_small_or_crowded_text(folder):
    for name, *options in (["bracket", "--digits", 9], ["bearing-block"], ["welded-girder", "--with", "moduli,cuts"],
                           ["flitched-beam"], ["arch-in-letters", "--formulas"]):
        for millimetres in 85, 160, 254:
            path = export(EXAMPLES / f"{name}.steiner", folder / "a.pdf", "--print-width", f"{millimetres}mm", *options)
            width, sizes = read_pdf(path)
            assert abs(width - millimetres * POINTS_PER_MM) < 0.4 and min(sizes) >= 7, (name, millimetres, sizes)
            boxes = word_boxes(path)
            assert all(box[0] >= 0 and box[2] <= width for _, box in boxes), (name, millimetres)
            for (first, a), (second, b) in combinations(boxes, 2):
                across, down = min(a[2], b[2]) - max(a[0], b[0]), min(a[3], b[3]) - max(a[1], b[1])
                assert across < 1.5 or down < 0.35 * max(a[3] - a[1], b[3] - b[1]), (name, millimetres, first, second)


def test_text_is_not_small_without_a_width_either(folder):
    for name, *options in ["bearing-block", "--digits", 10], ["between-curves", "--report"]:
        assert min(read_pdf(export(EXAMPLES / f"{name}.steiner", folder / "a.pdf", *options))[1]) >= 7


def test_exponents_are_as_tall_as_small_text(folder):
    # A font's raised figures are six tenths of its ordinary ones.
    root = Drawing(write(folder, PLATE), folder, "--print-width", "85mm").root
    sizes = [float(span.get("font-size")) for span in root.iterfind(".//{*}tspan") if span.text in ("²", "⁴", "⁶")]
    assert len(sizes) > 4 and 0.6 * min(sizes) >= 7


def test_a_slide_has_large_text(folder):
    path = export(write(folder, PLATE), folder / "a.pdf", "--print-width", "338mm", "--without", "results,mohr")
    assert min(read_pdf(path)[1]) >= 12


def test_a_body_has_the_circle_of_its_outline_only_when_asked(folder):
    source = write(folder, PLATE + "<solid kind='extrude' depth='10'/>")
    assert "Mohr" not in pdf_text(export(source, folder / "a.pdf"))
    assert "Mohr" in pdf_text(export(source, folder / "b.pdf", "--with", "mohr"))


def test_a_long_title_wraps(folder):
    title = "The second moments of a welded plate girder with unequal flanges, about its centroid"
    path = export(write(folder, PLATE, root=f"title='{title}'"), folder / "a.pdf", "--print-width", "85mm")
    assert " ".join(pdf_text(path).split()).startswith(title + " Unit of length")


def test_only_the_outline_is_heavy_and_no_axis_runs_along_it(folder):
    source = write(folder, PLATE + "<axes name='Top' y='80'/>")
    drawing = Drawing(source, folder, "--without", "results,mohr,dimensions", "--about", "Top")
    outline = drawing.outline()
    others = [stroke for stroke in drawing.strokes if stroke not in outline and dist(*stroke[:2]) > 10]
    assert len(outline) == 4 and all(width <= outline[0][2] / 2 for _, _, width, _ in others)
    drawing = Drawing(source, folder, "--without", BARE + ",joint-lines")
    outline = drawing.outline()
    others = [stroke for stroke in drawing.strokes if stroke not in outline]
    assert len(others) >= 6 and all(shared_length(edge, other) <= 0 for edge in outline for other in others)
    assert dist(drawing.place("O"), drawing.on_page(0, 0, 120)) < 20


def test_a_notch_is_dashed_when_it_is_numbered(folder):
    source = write(folder, NOTCHED)
    drawing = Drawing(source, folder, "--without", BARE + ",joint-lines")
    [mouth] = [sorted(stroke[:2]) for stroke in drawing.strokes if stroke[3]]
    assert dist(mouth[0], drawing.on_page(40, 80, 120)) < 0.1 and dist(mouth[1], drawing.on_page(80, 80, 120)) < 0.1
    assert dist(drawing.place("2"), drawing.on_page(60, 65, 120)) < 10
    drawing = Drawing(source, folder, "--without", BARE + ",joint-lines,part-numbers")
    assert not any(dashed for *_, dashed in drawing.strokes) and "2" not in dict(drawing.texts)


def test_lines_between_parts_can_be_left_out(folder):
    source = write(folder, PLATE + "<rectangle y='80' width='40' height='40'/>")
    assert any(dashed for *_, dashed in Drawing(source, folder, "--without", BARE).strokes)
    assert not any(dashed for *_, dashed in Drawing(source, folder, "--without", BARE + ",joint-lines").strokes)


def test_a_thin_part_has_its_number_beside_it(folder):
    drawing = Drawing(write(folder, PLATE + "<rectangle y='80' width='120' height='1'/>"), folder, "--without", BARE)
    top, bottom = drawing.on_page(0, 81, 120)[1], drawing.on_page(0, 80, 120)[1]
    assert drawing.place("2")[1] < top < drawing.tip_of_leader("2")[1] < bottom


def test_close_centres_have_leaders(folder):
    source = write(folder, "<material name='A' density='1000'/><material name='B' density='1200'/>"
                           "<rectangle width='120' height='40'/><rectangle y='40' width='120' height='40' "
                           "material='B'/>")
    drawing = Drawing(source, folder, "--without", "results,mohr,principal-axes,part-numbers")
    for name, y in ("C", 40), ("G", (20 * 1000 + 60 * 1200) / 2200):
        assert dist(drawing.tip_of_leader(name), drawing.on_page(60, y, 120)) < 4, name


def test_the_key_to_the_materials_stands_under_the_dimensions(folder):
    drawing = Drawing(EXAMPLES / "flitched-beam.steiner", folder, "--preset", "problem", "--print-width", "85mm")
    key = drawing.place("Timber")[1]
    assert all(y < key - 10 for text, (_, y) in drawing.texts if text not in ("Timber", "Steel"))


def test_a_body_gives_its_depths(folder):
    solid = "<solid kind='extrude' depth='16'/>"
    assert "Depth 16" in pdf_text(export(write(folder, PLATE + solid), folder / "a.pdf", "--preset", "problem"))
    assert "Depth" not in pdf_text(export(write(folder, PLATE + solid), folder / "a.pdf", "--without", "dimensions"))
    source = write(folder, PLATE + "<rectangle y='80' width='120' height='30' depth='45'/>" + solid)
    drawing = Drawing(source, folder, "--preset", "problem")
    bottom, joint, top = (drawing.on_page(0, y, 120)[1] for y in (0, 80, 110))
    assert top < drawing.tip_of_leader("Depth 45")[1] < joint < drawing.tip_of_leader("Depth 16")[1] < bottom
    source = write(folder, "<rectangle width='120' height='80' depth='30' depth-top='10'/>" + solid)
    assert "Depth 30 at y = 0, 10 at y = 80" in " ".join(pdf_text(export(source, folder / "a.pdf")).split())


def test_a_body_has_no_mohrs_circle(folder):
    source = write(folder, PLATE + "<solid kind='extrude' depth='16'/>")
    assert "Mohr" not in pdf_text(export(source, folder / "a.pdf"))
    assert "Mohr" in pdf_text(export(source, folder / "a.pdf", "--without", "section,results"))


def test_an_svg_keeps_its_text_where_a_pdf_has_it(folder):
    title = "R&D <b> $x$ Träger"
    source = write(folder, "<parameter name='h' value='30'/><triangle width='2*h' height='h'/>",
                   root="title='R&amp;D &lt;b> $x$ Träger'")
    options = "--formulas", "--print-width", "120mm"
    drawing = Drawing(source, folder, *options)
    assert drawing.root.find(".//{*}use") is None and {title, "Perimeter", "18", "Ixy"} <= dict(drawing.texts).keys()
    assert isclose(float(drawing.root.get("viewBox").split()[2]), 120 * POINTS_PER_MM, abs_tol=0.01)
    boxes = word_boxes(export(source, folder / "a.pdf", *options))
    for text, (x, y) in [each for each in drawing.texts if each[0] in ("Perimeter", "18")]:
        assert any(word == text and abs(box[0] - x) < 0.1 and box[1] < y < box[3] for word, box in boxes), text
    assert ElementTree.parse(export(source, folder / "a.svg")).find(".//{*}text") is None


run(globals())
