"""Work is not lost."""

import time

from driver import App, wait_for, watched
from harness import elements, run, write

DISC = "<circle radius='10'/>"


def add_rectangle(app):
    app.type("r0\t0\n30\t20\n")


def test_restore_after_a_kill(folder):
    path = write(folder, DISC)
    app = App(folder, path)
    add_rectangle(app)
    wait_for("the recovery file", lambda: list(folder.glob("state/steiner/recovery/*.steiner")))
    app.kill()

    app = App(folder)
    app.activate("Restore")
    app.enter("section")
    app.save()
    assert [tag for tag, _ in elements(path)] == ["circle", "rectangle"]
    app.quit()
    assert not list(folder.glob("state/steiner/recovery/*"))


def test_closing_asks_first(folder):
    path = write(folder, DISC)
    app = App(folder, path)
    add_rectangle(app)
    app.key("ctrl+q")
    app.activate("Cancel")
    app.enter("section")
    app.key("ctrl+q")
    app.activate("Save")
    assert app.process.wait(20) == 0
    assert len(elements(path)) == 2


def test_another_programs_change_is_noticed(folder):
    path = write(folder, DISC)
    app = App(folder, path)
    add_rectangle(app)
    write(folder, DISC * 3)
    app.key("ctrl+s")
    app.find("The File Has Changed")
    assert len(elements(path)) == 3
    app.activate("Overwrite")
    wait_for("the save", lambda: len(elements(path)) == 2)


def test_a_failed_save_says_why(folder):
    (folder / "gone").mkdir()
    path = write(folder / "gone", DISC)
    app = App(folder, path)
    add_rectangle(app)
    path.unlink()
    path.parent.rmdir()
    app.key("ctrl+s")
    app.find("Could Not Save")
    app.activate("Close")
    app.enter("• section")


def test_a_bad_file_is_refused_and_the_drawing_stays(folder):
    app = App(folder)
    add_rectangle(app)
    app.key("ctrl+o")
    app.choose_file("Open", write(folder, "<circle radios='1'/>"))
    app.find("(?s)section.steiner, line 2.*radios.*")
    app.find("Area 600.00 mm²")


def test_keys_work_after_a_submenu(folder):
    path = write(folder, "<triangle width='30' height='100'/><solid kind='revolve' axis='y'/>")
    app = App(folder, path)
    x, y, _, _ = app.box("Canvas")
    app.click((x + 40, y + 70), 3)
    app.key("o")
    time.sleep(0.5)
    app.key("c")
    app.find("The body is revolved about the y axis.*")
    app.save()
    assert elements(path)[0][1]["y"] == "-25"
    app.press("Body")
    app.key("r")
    time.sleep(0.5)
    app.key("Down", "Return")
    app.find("2  .*")
    time.sleep(0.5)
    app.key("ctrl+z")
    app.wait_gone("2  .*")


run(globals(), watched)
