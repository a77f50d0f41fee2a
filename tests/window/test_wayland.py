"""The main job under Wayland. Weston runs as a window of the test's X server, so xdotool still reaches it."""

import os
import subprocess
import time
from pathlib import Path

from driver import App, wait_for, watched, xdotool
from harness import pdf_text, png_size, properties, run

SOCKET = "steiner-test"


class WaylandApp(App):
    """The kiosk shell fills its screen with the newest window, and gives that the keyboard."""

    def enter(self, title):
        self.title, self.width = title.strip("^$."), 1366
        xdotool("search", "--name", "Weston", "windowfocus")
        self.find(title if self.title else "Canvas")
        time.sleep(1)

    def name_file(self, title, name):
        self.enter(title)
        self.key("ctrl+a")
        self.type(name)
        time.sleep(0.6)
        self.key("Return")
        wait_for(name, (self.folder / name).exists)
        self.enter(".")
        return self.folder / name


def test_drag_save_and_export(folder):
    app = WaylandApp(folder, WAYLAND_DISPLAY=SOCKET, GDK_BACKEND="wayland", DISPLAY="", HOME=str(folder))
    app.drag(app.middle("Rectangle"), app.middle("Canvas"))
    app.key("ctrl+s")
    area = properties(app.name_file("Save As", "a.steiner"))["area"]
    app.find(f"Area {area:.0f}(\\.0*)? mm²")
    for name in "a.png", "a.pdf":
        app.press("Export…")
        app.enter("Export")
        app.key("Return")
        app.name_file("Export Figure", name)
        app.find(f"Exported “{name}”")
    assert png_size(folder / "a.png")[0] == 2000 and f"{area:.0f}" in pdf_text(folder / "a.pdf")


weston = subprocess.Popen(["weston", "--backend=x11-backend.so", "--use-pixman", f"--socket={SOCKET}",
                           "--shell=kiosk-shell.so", "--width=1366", "--height=768", "--no-config"])
try:
    wait_for("weston", (Path(os.environ["XDG_RUNTIME_DIR"]) / SOCKET).exists)
    run(globals(), watched)
finally:
    weston.terminate()
    weston.wait()
