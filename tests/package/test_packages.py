"""What scripts/run says on systems where it cannot install anything itself."""

import shutil
import subprocess

from harness import ROOT, run


def run_on(folder, installer, present=()):
    """A system with a shell, an installer that is never run, and little else."""
    for tool in ("awk", "dirname", *present):
        (folder / tool).symlink_to(shutil.which(tool))
    (folder / installer).symlink_to(shutil.which("false"))
    done = subprocess.run([ROOT / "scripts/run"], env={"PATH": str(folder)}, capture_output=True, text=True)
    assert done.returncode == 1
    return [line.strip() for line in done.stderr.splitlines() if line]


def test_fedora(folder):
    assert run_on(folder, "dnf")[1:] == [
        "sudo dnf install gcc meson ninja-build pkgconf-pkg-config gettext gtk4-devel libadwaita-devel libxml2-devel "
        "zlib-devel gsl-devel flint-devel libxml2 cmark-gfm-devel"]


def test_arch(folder):
    assert run_on(folder, "pacman")[1:] == [
        "sudo pacman -S --needed gcc meson ninja pkgconf gettext gtk4 libadwaita libxml2 zlib gsl flint cmark-gfm"]


def test_opensuse_is_asked_only_for_what_is_missing(folder):
    assert run_on(folder, "zypper", ("cc", "meson", "ninja", "pkg-config"))[1:] == [
        "sudo zypper install gettext-tools libxml2-tools"]


def test_another_system_gets_the_debian_names(folder):
    assert run_on(folder, "apk", ("cc", "meson", "ninja", "pkg-config"))[0].endswith(": gettext libxml2-utils")


run(globals())
