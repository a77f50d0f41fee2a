"""Uses the real window as a person would: xdotool for the hands, and the accessibility bus for the eyes."""

import os
import re
import subprocess
import sys
import time
from pathlib import Path
from typing import Any, Callable, Iterator, Optional, TypeVar

import pyatspi
from gi.repository import GLib

Point = tuple[float, float]
T = TypeVar("T")

PATIENCE = 20


def xdotool(*words: object) -> str:
    return subprocess.run(["xdotool", *map(str, words)], capture_output=True, text=True).stdout


def wait_for(what: str, probe: Callable[[], Optional[T]], seconds: float = PATIENCE) -> T:
    deadline = time.monotonic() + seconds
    while True:
        while GLib.MainContext.default().iteration(False):
            pass
        found = probe()
        if found:
            return found
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting for {what}")
        time.sleep(0.05)


def descend(node: Any) -> Iterator[Any]:
    yield node
    for child in node:
        if child is not None:
            yield from descend(child)


def is_called(node: Any, name: str) -> bool:
    """Newer releases of GTK name a drop-down after what is chosen in it."""
    return bool(re.fullmatch(name, node.name)
                or node.getRole() == pyatspi.ROLE_COMBO_BOX and re.fullmatch(name, node.description))


class App:
    """One run of the application, with its files in the folder."""

    patience = PATIENCE

    def __init__(self, folder: Path, *files: Path, **variables: str) -> None:
        self.folder = folder
        self.corner: Point = (0, 0)
        self.width = 0
        environment = {**os.environ, "G_DEBUG": "fatal-warnings", "XDG_STATE_HOME": str(folder / "state"),
                       "XDG_CONFIG_HOME": str(folder / "config"), "LD_PRELOAD": os.environ.get("PRELOAD", ""),
                       **variables}
        self.process = subprocess.Popen([os.environ["STEINER"], *files], cwd=folder, env=environment)
        running.append(self)
        self.enter(".")

    def enter(self, title: str) -> None:
        """Gives the keyboard to the newest window with such a title, as a window manager would."""
        def probe() -> bool:
            assert self.process.poll() is None, "the application has stopped"
            found = xdotool("search", "--all", "--onlyvisible", "--pid", self.process.pid, "--name", title).split()
            if not found:
                return False
            self.window = max(found, key=int)
            xdotool("windowraise", self.window, "windowfocus", self.window)
            time.sleep(0.4)
            # It may have been on the point of closing.
            place = dict(line.split("=") for line in xdotool("getwindowgeometry", "--shell", self.window).split())
            if not place or xdotool("getwindowfocus").strip() != self.window:
                return False
            self.corner = (int(place["X"]), int(place["Y"]))
            self.width = int(place["WIDTH"])
            self.title = xdotool("getwindowname", self.window).strip().lstrip("• ")
            return True

        wait_for(f"the window {title}", probe)

    def nodes(self) -> Iterator[Any]:
        for application in pyatspi.Registry.getDesktop(0):
            if application is not None and application.get_process_id() == self.process.pid:
                frames = [frame for frame in application if frame is not None]
                for frame in sorted(frames, key=lambda frame: not frame.name.endswith(self.title)):
                    yield from descend(frame)

    def look(self, name: str, role: Optional[str] = None) -> Any:
        """None if there is no such thing. A search that fails halfway, as a widget goes, is made again."""
        def probe() -> Optional[tuple[Any]]:
            assert self.process.poll() is None, "the application has stopped"
            try:
                return (next((node for node in self.nodes() if is_called(node, name)
                              and role in (None, node.getRoleName())), None),)
            except GLib.Error:
                return None

        return wait_for("the application to answer", probe, self.patience)[0]

    def describe(self) -> str:
        """What the windows say, for the report of a failure."""
        try:
            return " | ".join(dict.fromkeys(node.name for node in self.nodes() if node.name))
        except GLib.Error as error:
            return f"no answer: {error}"

    def find(self, name: str, role: Optional[str] = None) -> Any:
        """Waits for something whose accessible name matches."""
        return wait_for(name, lambda: (node,) if (node := self.look(name, role)) is not None else None)[0]

    def wait_gone(self, name: str) -> None:
        wait_for(f"{name} to go", lambda: self.look(name) is None)

    def box(self, name: str, role: Optional[str] = None) -> tuple[float, float, int, int]:
        box = self.find(name, role).queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        # With no compositor GTK draws a border, which some releases leave out of window coordinates.
        border = (self.width - next(self.nodes()).queryComponent().getExtents(pyatspi.WINDOW_COORDS).width) / 2
        return self.corner[0] + box.x + border, self.corner[1] + box.y + border, box.width, box.height

    def wait_still(self, name: str, role: Optional[str] = None) -> None:
        """Waits for scrolling to end."""
        def probe() -> bool:
            before = self.box(name, role)
            time.sleep(0.4)
            return self.box(name, role) == before
        wait_for(f"{name} to rest", probe)

    def middle(self, name: str, role: Optional[str] = None) -> Point:
        x, y, width, height = self.box(name, role)
        return x + width / 2, y + height / 2

    def move(self, point: Point) -> None:
        xdotool("mousemove", round(point[0]), round(point[1]))
        time.sleep(0.08)

    def click(self, point: Point, button: int = 1, times: int = 1) -> None:
        self.move(point)
        # Held as a hand would. GTK can drop a click that is over before the window is next laid out.
        xdotool(*["mousedown", button, "sleep", 0.05, "mouseup", button, "sleep", 0.02] * times)
        time.sleep(0.45)

    def press(self, name: str, role: Optional[str] = None) -> None:
        self.click(self.middle(name, role))

    def activate(self, name: str) -> None:
        """For a button in a dialog, whose place on the screen is not reported. GTK 4.8 says its name twice."""
        def probe() -> list[Any]:
            dialog = self.look(".*", "dialog")
            return [node for node in (self.nodes() if dialog is None else descend(dialog))
                    if node.getRole() == pyatspi.ROLE_PUSH_BUTTON and node.name.endswith(name)]

        button = wait_for(name, probe)[0]
        button.queryAction().doAction(0)
        time.sleep(0.6)

    def hold(self, start: Point, end: Point) -> None:
        """The first half of a drag."""
        self.move(start)
        xdotool("mousedown", 1)
        for step in range(1, 5):
            self.move((start[0] + (end[0] - start[0]) * step / 4, start[1] + (end[1] - start[1]) * step / 4))

    def release(self) -> None:
        xdotool("mouseup", 1)
        time.sleep(0.45)

    def drag(self, start: Point, end: Point) -> None:
        self.hold(start, end)
        self.release()

    def key(self, *keys: str) -> None:
        xdotool("key", "--delay", 60, *keys)
        time.sleep(0.15)

    def type(self, text: str) -> None:
        xdotool("type", "--delay", 25, "--", text.replace("\n", "\r"))
        time.sleep(0.15)

    def wait_copied(self, fits: Callable[[bytes], bool], kind: str = "UTF8_STRING") -> None:
        """Until the application has answered a key, the clipboard holds what it did before."""
        wait_for("the copy", lambda: fits(subprocess.run(["xclip", "-out", "-selection", "clipboard", "-t", kind],
                                                         capture_output=True, timeout=PATIENCE).stdout))

    def read_position(self, point: Point) -> Point:
        before = self.look(r"x \S+ +y \S+")
        shown = before.name if before is not None else None
        self.move(point)
        wait_for("the position", lambda: bool(self.find(r"x \S+ +y \S+").name != shown))
        words = self.find(r"x \S+ +y \S+").name.replace("−", "-").split()
        return float(words[1]), float(words[3])

    def survey(self) -> None:
        """Learns from the status bar where the document lies on the screen."""
        x, y, width, height = self.box("Canvas")
        self.move((x + width / 2, y + 60))
        time.sleep(0.2)
        self.near = (x + 20, y + 60)
        self.anchor = self.read_position(self.near)
        self.scale = (width - 40) / (self.read_position((x + width - 20, y + 60))[0] - self.anchor[0])

    def at(self, x: float, y: float) -> Point:
        return self.near[0] + (x - self.anchor[0]) * self.scale, self.near[1] - (y - self.anchor[1]) * self.scale

    def choose_file(self, title: str, path: Path) -> None:
        self.enter(f"^{title}$")
        chooser = self.window
        time.sleep(0.6)
        self.key("ctrl+l" if title == "Open" else "ctrl+a")
        # The chooser's completion would race typed text.
        subprocess.run(["xclip", "-selection", "clipboard"], input=str(path).encode(), stdout=subprocess.DEVNULL,
                       stderr=subprocess.DEVNULL, check=True)
        self.key("ctrl+v")
        time.sleep(0.6)
        self.key("Return")
        wait_for("the chooser to close", lambda: chooser not in xdotool("search", "--onlyvisible", "--name", title))
        self.enter(".")

    def save_as(self, name: str) -> Path:
        path = self.folder / name
        self.key("ctrl+shift+s")
        self.choose_file("Save As", path)
        wait_for(name, path.exists)
        return path

    def save(self) -> None:
        def is_modified() -> bool:
            return xdotool("getwindowname", self.window).startswith("•")

        wait_for("something to save", is_modified)
        self.key("ctrl+s")
        wait_for("the save", lambda: not is_modified())

    def export(self, path: Path) -> None:
        self.key("ctrl+e")
        self.enter("^Export$")
        self.key("Return")
        self.choose_file("Export Figure", path)
        self.find(f"Exported “{path.name}”")
        self.enter(".")

    def quit(self) -> None:
        self.key("ctrl+q")
        assert self.process.wait(PATIENCE) == 0

    def kill(self) -> None:
        xdotool("mouseup", 1)
        self.process.kill()
        self.process.wait()


running: list[App] = []


def watched(test: Callable[[Path], None], folder: Path) -> None:
    """Runs one test, and if it fails prints the windows' words and leaves a picture in the build folder."""
    pictures = Path(os.environ.get("SCREENSHOTS", folder))
    try:
        test(folder)
        assert all(app.process.poll() in (None, 0, -9) for app in running), "the application has crashed"
    except Exception:
        subprocess.run(["import", "-window", "root", pictures / f"{test.__name__}.png"])
        for app in running:
            print("On the screen:", app.describe(), file=sys.stderr)
        raise
    finally:
        while running:
            running.pop().kill()
