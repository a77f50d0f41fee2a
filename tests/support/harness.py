"""What the tests of whole programs share."""

import json
import os
import subprocess
import sys
import tempfile
import traceback
from pathlib import Path
from typing import Any, Callable
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]


def cli(*words: object, status: int = 0, **variables: str) -> "subprocess.CompletedProcess[str]":
    done = subprocess.run([os.environ["STEINER_CLI"], *map(str, words)], capture_output=True, encoding="utf-8",
                          env=os.environ | variables)
    assert done.returncode == status, f"exit status {done.returncode}: {done.stderr}"
    return done


def properties(*words: object, **variables: str) -> dict[str, Any]:
    result: dict[str, Any] = json.loads(cli("props", "--json", *words, status=0, **variables).stdout)
    return result


def in_locale(folder: Path, name: str) -> dict[str, str]:
    """Compiles a locale, which the machine may lack, and returns the variables that choose it."""
    subprocess.run(["localedef", "-i", name, "-f", "UTF-8", folder / f"{name}.UTF-8"], check=True)
    return {"LOCPATH": str(folder), "LC_ALL": f"{name}.UTF-8"}


def write(folder: Path, body: str, name: str = "section.steiner", root: str = "") -> Path:
    path = folder / name
    path.write_text(f"<steiner {root}>\n{body}\n</steiner>", encoding="utf-8")
    return path


def elements(path: Path) -> list[tuple[str, dict[str, str]]]:
    return [(element.tag, element.attrib) for element in ElementTree.parse(path).getroot()]


def pdf_text(path: Path) -> str:
    return subprocess.check_output(["pdftotext", "-layout", path, "-"], encoding="utf-8")


def pdf_signs(path: Path) -> str:
    """Its text in the order in which it was set, with no spaces. A fraction is its top, and then its bottom."""
    return "".join(subprocess.check_output(["pdftotext", "-raw", path, "-"], encoding="utf-8").split())


def png_size(path: Path) -> tuple[int, int]:
    header = path.read_bytes()[:24]
    assert header.startswith(b"\x89PNG")
    return int.from_bytes(header[16:20], "big"), int.from_bytes(header[20:], "big")


def run(tests: dict[str, Any], around: Callable[[Any, Path], Any] = lambda test, folder: test(folder)) -> None:
    """Calls each test_ function with a new folder, and reports in TAP. Arguments choose among them."""
    chosen = {name: test for name, test in tests.items()
              if name.startswith("test_") and name in (sys.argv[1:] or [name])}
    print(f"1..{len(chosen)}", flush=True)
    for number, (name, test) in enumerate(chosen.items(), 1):
        with tempfile.TemporaryDirectory() as folder:
            try:
                around(test, Path(folder))
                print(f"ok {number} {name}", flush=True)
            except Exception:
                traceback.print_exc()
                print(f"not ok {number} {name}", flush=True)
