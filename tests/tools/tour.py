"""Every page and kind of dialog of the demo card, reached without reading a word, so in any language."""

import subprocess
import time
from pathlib import Path

from harness.case import CTL

PAGES = ("contacts", "fdn", "bdn", "other", "calls", "provider", "mode", "advanced", "pins", "card")
TABLE = "Name,Mobile\nBartholomew Featherstonehaugh,07700900201\nAnn Lee,07700900202\nMax,4.47701E+11\n"


def dialog(window, name):
    def escape():
        window.press("Escape")
        time.sleep(0.3)
        return not window.has_dialog()
    window.wait(window.has_dialog, name)
    time.sleep(0.6)
    yield name
    # A key is lost while the dialog is yet to get the focus.
    window.wait(escape, f"the end of {name}")


def tour(window, folder):
    """Yields a name at each stop."""
    time.sleep(0.5)
    for number, name in enumerate(PAGES, 1):
        window.press(f"alt+{number % 10}")
        time.sleep(0.5)
        yield name
    window.act("win.erase")
    yield from dialog(window, "erase")
    for key, name in (("ctrl+m", "messages"), ("ctrl+shift+n", "networks")):
        window.press(key)
        time.sleep(0.7)
        yield name
    window.press("alt+1", "ctrl+n")
    yield from dialog(window, "editor")
    for action in ("page.groups", "page.sort-slots", "page.international", "page.clear", "page.show-hidden",
                   "win.check", "win.shortcuts"):
        window.act(action)
        yield from dialog(window, action.split(".")[1])
    table = Path(folder, "contacts.csv")
    table.write_text(TABLE)
    window.press("ctrl+i")
    window.choose_file(str(table))
    time.sleep(1)
    yield from dialog(window, "import")
    window.press("ctrl+a")
    yield "selection"
    window.press("alt+2")
    window.act("page.pick")
    yield from dialog(window, "pick")
    subprocess.run([CTL, "--demo", "fdn", "profile", "save", "Drivers"], check=True, capture_output=True)
    for action in ("win.profiles", "win.set-up"):
        window.act(action)
        yield from dialog(window, action.split(".")[1] + "-dialog")
    window.act("win.use-readers")
    time.sleep(0.7)
    yield "no-service"
