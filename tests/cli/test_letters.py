"""Answers in letters, and the notation, from the command line."""

from math import cos, isclose, pi, radians, sin, sqrt

from harness import ROOT, cli, pdf_text, properties, run, write

LETTERS = "<parameter name='a' value='30'/><parameter name='b' value='70'/><parameter name='h' value='50'/>"
TRIANGLE = LETTERS + "<triangle width='b' height='h'/>"
FUNCTIONS = {"pi": pi, "sqrt": sqrt, "sin": lambda x: sin(radians(x)), "cos": lambda x: cos(radians(x))}

# From the tables of areas, lines and solids that any statics book has.
BOOK = [
    ("<triangle width='b' height='h'/>",
     {"centroid.y": "h/3", "origin.ix": "b*h^3/12", "centroidal.ixy": "-b^2*h^2/72"}),
    ("<sector radius='a' sweep='180'/>", {"centroid.y": "4*a/(3*pi)", "origin.ix": "pi*a^4/8"}),
    ("<sector radius='h' sweep='2a' angle='-a'/>", {"centroid.x": "120*h*sin(a)/(pi*a)"}),
    ("<trapezoid width='b' top='a' height='h'/>", {"centroid.y": "h*(2*a + b)/(3*(a + b))"}),
    ("<graph from='0' to='b' upper='h*sqrt(x/b)'/>", {"area": "2*b*h/3", "centroid.x": "3*b/5"}),
    ("<graph from='0' to='a' upper='sqrt(a^2-x^2)'/>", {"origin.ixy": "a^4/8"}),
    ("<rectangle width='b' height='b'/><circle op='cut' radius='a'/>", {"area": "(4*b^2 - pi*a^2)/4"}),
    ("<rectangle id='w' width='a' height='h'/><axes name='T' y='w.top'/>", {"axes.T.ix": "a*h^3/3"}),
    ("<solid kind='revolve' axis='y'/><sector radius='a' sweep='90'/>",
     {"solid.volume": "2*pi*a^3/3", "solid.y": "3*a/8"}),
]


def work_out(formula, values):
    return eval(formula.replace("^", "**"), FUNCTIONS | values)


def look_up(result, key):
    for word in key.split("."):
        result = result[word]
    return result


def test_the_books_formulas(folder):
    for body, wanted in BOOK:
        got = properties(write(folder, LETTERS + body), "--formulas")["formulas"]
        for key, formula in wanted.items():
            assert len(got[key]) <= len(formula) + 2, (got[key], formula)
            for values in {"a": 30, "b": 70, "h": 50}, {"a": 21, "b": 64, "h": 9}:
                assert isclose(work_out(got[key], values), work_out(formula, values)), (got[key], formula)


def test_the_examples_formulas_give_their_numbers_at_other_values(folder):
    for source in (ROOT / "data/examples").glob("*-in-letters.steiner"):
        first = properties(source, "--formulas", "--units", "cm")
        values = {name: value * (1.1 + i / 7) for i, (name, value) in enumerate(first["parameters"].items())}
        other = properties(source, "--units", "cm", *(f"--set={name}={value}" for name, value in values.items()))
        assert len(first["formulas"]) >= 17 and "overlap as they now do" in first["notes"][-1]
        for key, formula in first["formulas"].items():
            assert "." not in formula
            assert isclose(work_out(formula, values), look_up(other, key), rel_tol=1e-8, abs_tol=1e-9), key


def test_what_has_no_formula_keeps_its_number_and_says_why(folder):
    got = properties(write(folder, LETTERS + "<graph from='0' to='b' upper='h*exp(-x/a)'/>"), "--formulas")
    assert got["area"] > 0 and "area" not in got["formulas"] and "no formula for area" in " ".join(got["notes"])
    crowd = "".join(f"<circle x='{3 * i}*a' radius='a'/>" for i in range(61))
    assert "more than 60 parts" in " ".join(properties(write(folder, LETTERS + crowd), "--formulas")["notes"])


def test_a_wave_in_radians_draws_a_warning(folder):
    for upper, warned in ("h*sin(pi*x/b)", True), ("h*sin(180*x/b)", False):
        warnings = properties(write(folder, LETTERS + f"<graph from='0' to='b' upper='{upper}'/>"))["warnings"]
        assert ("take degrees" in " ".join(warnings)) == warned


def test_formulas_come_only_when_asked_for(folder):
    source = write(folder, TRIANGLE)
    assert "formulas" not in properties(source)
    assert "  origin.ix = b*h^3/12\n" in cli("props", source, "--formulas").stdout
    assert "--csv" in cli("props", source, "--formulas", "--csv", status=2).stderr


def test_a_report_in_letters_about_named_axes(folder):
    source = write(folder, TRIANGLE + "<axes name='Tip' y='h'/>")
    cli("export", source, "--report", "--formulas", "--about", "Tip", "-o", folder / "a.pdf")
    text = pdf_text(folder / "a.pdf")
    assert "Second moments about Tip" in text and "bh³" in text
    assert "“Top”" in cli("export", source, "--report", "--about", "Top", "-o", folder / "b.pdf", status=1).stderr


def test_a_notation_changes_text_but_no_data(folder):
    source = write(folder, "<triangle width='6' height='6'/>")
    words = " ".join(cli("props", source, "--notation", "european,polar=j").stdout.split())
    assert "Iyz 18.00000 −54.0000 J " in words and "Iyz = −∫yz dA" in words
    for form in "--json", "--csv":
        assert cli("props", source, form, "--notation", "european").stdout == cli("props", source, form).stdout
    assert "american" in cli("props", source, "--notation", "martian", status=2).stderr


run(globals())
