"""Seeded random use of the real window, built with sanitizers. SEED and ACTIONS in the environment choose another run.

A crash or a GTK warning fails it. scripts/stress runs it, and judges the leaks.
"""

import os
import random
import shutil

from driver import App, wait_for, watched, xdotool
from harness import ROOT, cli, run

KEYS = """r t c l l a s x e m q Q h v H V p P o O n n N f f d d R A T u b w ctrl+b Return Return Return Escape Escape
    Escape Tab Tab space BackSpace Delete Insert F2 Left Right Up Down Prior Next plus minus ctrl+z ctrl+z ctrl+shift+z
    ctrl+a ctrl+c ctrl+v ctrl+x ctrl+d shift+d shift+F10""".split()
VALUES = ["0", "5", "20", "-15", "h", "2*h", "1e-9", "1e9", "40<30", "1/0", "3", "0.5", "360", "1 in"]
CANVAS = (300, 1000, 60, 530)
PANELS = [(10, 235, 58, 755), (1080, 1355, 58, 755), (1080, 1355, 400, 755), (250, 1060, 545, 755)]
BATCH = 25


def choose_action(chance):
    def place(left, right, top, bottom):
        return ["mousemove", chance.randint(left, right), chance.randint(top, bottom)]
    kind = chance.random()
    if kind < 0.32:
        return ["key", chance.choice(KEYS)]
    if kind < 0.4:
        return ["key", *(f"U{ord(letter):04X}" for letter in chance.choice(VALUES)), chance.choice(["Return", "Tab"])]
    if kind < 0.58:
        return [*place(*CANVAS), "click", "--repeat", chance.choice([1, 1, 2]), "--delay", 20,
                chance.choice([1, 1, 1, 1, 1, 3, 4, 5])]
    if kind < 0.8:
        return [*place(*chance.choice(PANELS)), "click", "--delay", 10, chance.choice([1, 1, 1, 1, 3, 5])]
    button = chance.choice([1] * 8 + [2])
    return [*place(*(CANVAS if kind < 0.94 else chance.choice(PANELS))), "mousedown", button, *place(*CANVAS),
            "sleep", 0.02, *(["key", chance.choice(KEYS)] if chance.random() < 0.35 else []), *place(*CANVAS),
            "sleep", 0.02, "mouseup", button]


def close_dialogs(app):
    for window in xdotool("search", "--onlyvisible", "--pid", app.process.pid).split():
        if window != app.window and xdotool("getwindowname", window).strip().lower() not in ("", "steiner"):
            xdotool("windowfocus", window, "sleep", 0.2, "key", "Escape", "sleep", 0.3)
    xdotool("windowraise", app.window, "windowfocus", app.window)


def test_random_use(folder):
    chance = random.Random(int(os.environ.get("SEED", 1)))
    path = shutil.copy(ROOT / "data" / "examples" / "welded-girder.steiner", folder)
    app = App(folder, path)
    app.patience = 120
    for done in range(0, int(os.environ.get("ACTIONS", 3000)), BATCH):
        xdotool(*(word for _ in range(BATCH) for word in [*choose_action(chance), "sleep", 0.015]))
        # The answer shows that it has not hung, and lets it catch up.
        wait_for("an answer", lambda: app.look("Canvas") is not None, app.patience)
        assert app.process.poll() is None, f"it stopped within {BATCH} actions after the first {done}"
        close_dialogs(app)

    def save_and_quit():
        close_dialogs(app)
        xdotool("key", "--delay", 300, "Escape", "Escape", "ctrl+s", "ctrl+q", "sleep", 2)
        return app.process.poll() is not None
    wait_for("it to quit", save_and_quit, 60)
    assert app.process.returncode == 0
    assert "</steiner>" in open(path, encoding="utf-8").read()
    cli("export", path, "-o", folder / "again.steiner")


run(globals(), watched)
