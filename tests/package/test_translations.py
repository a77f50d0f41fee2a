"""The template is current, the translations are whole, and a locale changes only what people read."""

import gettext
import re
import subprocess

from harness import ROOT, cli, in_locale, pdf_text, run, write

LANGUAGES = (ROOT / "po" / "LINGUAS").read_text().split()
TEMPLATE = ROOT / "po" / "steiner.pot"
ADVICE = "run: meson compile -C build steiner-update-po"


def test_the_template_is_current(folder):
    sources = [*ROOT.glob("src/**/*.[ch]"), *ROOT.glob("ui/*.ui")]
    marked = {str(path.relative_to(ROOT)) for path in sources
              if re.search(r"\b([NC]?_|ngettext) ?\(|translatable=", path.read_text(encoding="utf-8"))}
    assert marked <= set((ROOT / "po" / "POTFILES").read_text().split()), "add the file to po/POTFILES"
    subprocess.run(["xgettext", "--from-code=UTF-8", "--keyword=_", "--keyword=N_", "--keyword=C_:1c,2",
                    "--files-from=po/POTFILES", "-o", folder / "now.pot"], cwd=ROOT, check=True)
    for pair in (TEMPLATE, folder / "now.pot"), (folder / "now.pot", TEMPLATE):
        assert subprocess.run(["msgcmp", "--use-untranslated", *pair]).returncode == 0, ADVICE


def test_each_translation_is_whole_and_keeps_the_formulas(folder):
    assert LANGUAGES
    for language in LANGUAGES:
        source = ROOT / "po" / f"{language}.po"
        assert subprocess.run(["msgcmp", source, TEMPLATE]).returncode == 0, ADVICE
        subprocess.run(["msgfmt", "--check-format", source, "-o", folder / "a.mo"], check=True)
        with (folder / "a.mo").open("rb") as compiled:
            catalogue = gettext.GNUTranslations(compiled)._catalog
        for pair in catalogue.items():
            english, translated = (sorted(re.findall(r"\$[^$]*\$", re.sub(r"%\d\$", "%", str(text)))) for text in pair)
            assert english == translated, pair


def test_a_locale_changes_only_what_people_read(folder):
    path = write(folder, "<rectangle width='2,5' height='3'/><load n='7.5'/><circle x='9.5' op='cut' radius='1'/>")
    for locale, word in ("de_DE", "Schwerpunkt"), ("es_ES", "Centroide"):
        variables = in_locale(folder, locale)
        text = cli("props", path, **variables).stdout
        assert word in text and "7,500000" in text
        for form in "--json", "--csv":
            assert cli("props", form, "--torsion", path, **variables).stdout == cli(
                "props", form, "--torsion", path).stdout
        for ending in ".steiner", ".dxf":
            cli("export", path, "-o", folder / f"here{ending}", **variables)
            cli("export", path, "-o", folder / f"plain{ending}")
            assert (folder / f"here{ending}").read_bytes() == (folder / f"plain{ending}").read_bytes()
        cli("export", path, "--report", "-o", folder / "report.pdf", **variables)
        report = pdf_text(folder / "report.pdf")
        assert word in report and "7,5" in report and not re.search(r"\d\.\d", report)


run(globals())
