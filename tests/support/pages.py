"""Exports pages, and looks at where their words are."""

import subprocess
from itertools import combinations
from pathlib import Path
from typing import Iterator
from xml.etree import ElementTree

from harness import cli


def export(source: Path, target: Path, *options: object) -> Path:
    cli("export", source, "-o", target, *options)
    return target


def words(path: Path) -> Iterator[tuple[float, float, list[tuple[str, list[float]]]]]:
    """For each page: its size, and each word with its box."""
    text = subprocess.check_output(["pdftotext", "-bbox", path, "-"], encoding="utf-8")
    for page in ElementTree.fromstring(text).iterfind(".//{*}page"):
        yield (float(page.attrib["width"]), float(page.attrib["height"]),
               [(word.text or "", [float(word.attrib[side]) for side in ("xMin", "yMin", "xMax", "yMax")])
                for word in page])


def check_layout(path: Path) -> None:
    for width, height, boxes in words(path):
        for word, (left, top, right, bottom) in boxes:
            assert left > 20 and top > 20 and right < width - 20 and bottom < height - 20, (path, word)
        # A word's box includes the space above and below its letters, and a subscript tucks under its letter.
        for (first, a), (second, b) in combinations(boxes, 2):
            across, down = min(a[2], b[2]) - max(a[0], b[0]), min(a[3], b[3]) - max(a[1], b[1])
            assert across < 1.5 or down < 3, (path, first, second)
