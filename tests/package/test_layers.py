"""scripts/check-layers finds each kind of fault, in a copy of the source."""

import shutil
import subprocess

from harness import ROOT, run


def complaint(folder, additions):
    for name in "src", "docs", "scripts":
        shutil.copytree(ROOT / name, folder / name)
    for name, text in additions.items():
        (folder / "src" / name).parent.mkdir(exist_ok=True)
        with open(folder / "src" / name, "a") as file:
            file.write(text)
    done = subprocess.run([folder / "scripts/check-layers"], capture_output=True, text=True)
    assert done.returncode == 1
    return done.stderr


def test_an_include_from_above(folder):
    assert "base may not include render" in complaint(folder, {"base/units.c": '#include "render/pen.h"\n'})


def test_gtk_outside_the_app(folder):
    assert "only app may know of GTK" in complaint(folder, {"editor/view.c": "#include <gtk/gtk.h>\n"})


def test_a_circle_of_three(folder):
    files = {f"base/{a}.c": f"void\n{a}_run (void)\n{{\n  {b}_run ();\n}}\n" for a, b in ("ab", "bc", "ca")}
    assert "base/c uses a_run of base/a" in complaint(folder, files)


def test_a_crowded_folder_and_an_unlisted_one(folder):
    said = complaint(folder, {f"attic/m{i}.c": "" for i in range(26)})
    assert "more than 25 modules" in said and "no row" in said and "no meson.build" in said


run(globals())
