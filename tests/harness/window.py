"""Drives the real window through AT-SPI and X, as a person with a screen reader and a mouse would.

Never call clearCache(). Without a main loop of its own libatspi caches nothing, and that call recurses for ever where
GTK's events have left a loop among the children that it remembers.
"""

import contextlib
import importlib.util
import os
import shutil
import subprocess
import sys
import tempfile
import time
import unittest

from harness.case import APP, Stalled, skip_all, wait_for
from harness.private_pcscd import isolate, stop
from harness.snapshot import named, shows, snapshot

# Tests run side by side, so each looks for a free display from a number of its own. Without -noreset the server
# restarts whenever its last client leaves, and drops one that is just connecting. Without GLX, GTK starts sooner.
DISPLAY = ["xvfb-run", "-n", str(200 + os.getpid() % 5000 * 4), "-a",
           "-s", "-screen 0 1100x900x24 -noreset -extension GLX", "dbus-run-session", "--"]


def require_display_tools():
    programs = ("xvfb-run", "dbus-run-session", "xdotool", "openbox")
    if not all(map(shutil.which, programs)) or not importlib.util.find_spec("pyatspi"):
        skip_all("needs xvfb, dbus, xdotool, openbox and python3-pyatspi")
    # Nothing here may reach the desktop that the tests were started from.
    for name in ("WAYLAND_DISPLAY", "AT_SPI_BUS_ADDRESS", "XDG_RUNTIME_DIR"):
        os.environ.pop(name, None)


def main():
    require_display_tools()
    isolate(*DISPLAY)
    unittest.main()


def xdotool(*args):
    return subprocess.run(["xdotool", *map(str, args)], check=True, capture_output=True, text=True,
                          timeout=60).stdout


def walk(node):
    """Every accessible under `node`; those that go away meanwhile are passed over."""
    try:
        children = [child for child in map(node.getChildAtIndex, range(node.childCount)) if child is not None]
    except Exception:
        return
    yield node
    for child in children:
        yield from walk(child)


class Window:
    def __init__(self, *args, edit=False, **env):
        """With `edit`, the backup that is opened may be changed."""
        import pyatspi
        self.atspi = pyatspi
        # In milliseconds. The usual 800 are too few on a busy machine under ASan.
        pyatspi.setTimeout(10000, 15000)
        with contextlib.ExitStack() as stack:
            self.home = stack.enter_context(tempfile.TemporaryDirectory())
            # A file, because a pipe that nobody reads would block the program.
            self.log = stack.enter_context(tempfile.TemporaryFile("w+"))
            stack.push(self.check_log)
            self.start_manager(stack)
            self.start_program(stack, args, env)
            stack.push(self.describe_failure)
            self.wait(self.is_mapped, "the window to be shown")
            if edit:
                self.click("Edit Backup")
                self.see("Changes are saved to the backup")
            self.cleanup = stack.pop_all()

    def start_manager(self, stack):
        # The root window's properties do not tell that it is ready, since they outlast the last test's manager.
        ready = f"{self.home}/manager-ready"
        manager = subprocess.Popen(["openbox", "--replace", "--startup", f"touch {ready}"],
                                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        stack.callback(stop, manager)
        wait_for(lambda: os.path.exists(ready), "the window manager")

    def start_program(self, stack, args, env):
        with open(f"{self.home}/settings.ini", "w") as settings:
            settings.write("[Settings]\ngtk-enable-animations=0\ngtk-cursor-blink=0\n" + env.pop("settings", ""))
        os.symlink(self.home, f"{self.home}/gtk-4.0")
        self.process = subprocess.Popen([APP, *args], stderr=self.log, env={
            **os.environ, "G_DEBUG": "fatal-warnings",
            "GSK_RENDERER": "cairo", "GSETTINGS_BACKEND": "memory",
            "XDG_CONFIG_HOME": self.home, "GIO_USE_VFS": "local",
            "GTK_USE_PORTAL": "0", "ADW_DISABLE_PORTAL": "1",
            # GTK and fontconfig keep much until the program ends.
            "ASAN_OPTIONS": "verify_asan_link_order=0:detect_leaks=0:malloc_context_size=4:quarantine_size_mb=64",
            "GIO_USE_VOLUME_MONITOR": "unix", **env})
        stack.callback(stop, self.process)
        self.app = self.wait(lambda: next((app for app in self.atspi.Registry.getDesktop(0) if app is not None
                                           and app.get_process_id() == self.process.pid and len(app)), None), "start")

    def is_mapped(self):
        # A message wakes the manager, in case it has left a request in its queue while it started.
        subprocess.run(["xdotool", "set_desktop", "0"], capture_output=True, timeout=60)
        return subprocess.run(["xdotool", "getactivewindow"], capture_output=True, timeout=60).returncode == 0

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self.cleanup.push(self.end_well)
        self.cleanup.__exit__(*failure)

    def end_well(self, failure, *_):
        if not failure:
            self.quit()
            assert self.process.wait(30) == 0, "the program did not end well"

    def describe_failure(self, failure, *_):
        if failure:
            print("on screen:", sorted(set(self.names())), file=sys.stderr)

    def check_log(self, failure, *_):
        self.log.seek(0)
        lines = [line for line in self.log if line.strip()]
        sys.stderr.writelines(lines)
        if failure in (None, Stalled):
            assert not any("-WARNING" in line for line in lines), "there were warnings"

    def quit(self):
        # Just after a dialog has closed no window has the focus, and a key is lost.
        for attempt in range(3):
            if self.process.poll() is None:
                if attempt:
                    subprocess.run(["xdotool", "search", "--onlyvisible", "--pid", str(self.process.pid),
                                    "windowactivate", "%@"], capture_output=True)
                self.press("ctrl+q")
                with contextlib.suppress(subprocess.TimeoutExpired):
                    self.process.wait(5)

    def wait(self, condition, what, lasting=False):
        def check():
            from gi.repository import GLib
            assert self.process.poll() is None, f"the program ended while waiting for {what}"
            while GLib.MainContext.default().iteration(False):
                pass
            try:
                return condition()
            except (GLib.Error, IndexError, ValueError):
                # A program that does not answer in time has -1 children, which len() refuses.
                return None
        return wait_for(check, what, failure=Stalled, lasting=lasting)

    def front(self):
        return self.app[len(self.app) - 1]

    def has_dialog(self):
        """From libadwaita 1.5 on, a question is a part of its window."""
        return len(self.app) > 1 or any(node.getRoleName() in ("alert", "dialog") for node in walk(self.front()))

    def names(self):
        return list(snapshot(self.front()).values()) if self.process.poll() is None else []

    def enabled(self, node):
        return node.getState().contains(self.atspi.STATE_SENSITIVE)

    def find(self, name, *roles, enabled=None):
        """A control of the front window. GTK 4.8 leaves the mnemonic's mark in a check button's name."""
        def search():
            return next(([node] for node in named(self.front(), lambda text: name in (text, text.replace("_", "")))
                         if (not roles or node.getRoleName() in roles)
                         and enabled in (None, self.enabled(node))), None)
        return self.wait(search, f"{name} {roles}", lasting=True)[0]

    def see(self, text):
        self.wait(lambda: shows(self.front(), text), text, lasting=True)

    def miss(self, text):
        def is_gone():
            names = self.names()
            # A window that does not answer shows nothing, and that proves nothing.
            return len(names) > 1 and not any(text in name for name in names)
        self.wait(is_gone, f"the end of {text}", lasting=True)

    def click(self, name, window=None):
        # A message dialog has a second set of buttons, which take no room unless it is narrow.
        def buttons():
            return [node for node in named(self.front() if window is None else self.app[window], name.__eq__)
                    if node.getRoleName() in ("push button", "button", "toggle button") and self.enabled(node)
                    and node.queryComponent().getExtents(self.atspi.WINDOW_COORDS).width > 0]
        self.wait(buttons, f"the button {name}", lasting=True)[-1].queryAction().doAction(0)
        # A button that is activated this way looks pressed for a moment before it acts.
        time.sleep(0.35)

    def point(self, name, *roles, button=1, holding=None):
        """Clicks with the mouse, for rows and other things that have no action."""
        def extents():
            box = self.find(name, *roles, enabled=True).queryComponent().getExtents(self.atspi.WINDOW_COORDS)
            return box if box.width > 0 else None

        def steady_extents():
            first = extents()
            time.sleep(0.2)
            return first if first and list(first) == list(extents() or ()) else None
        box = self.wait(steady_extents, f"a place for {name}")
        xdotool("mousemove", "--window", xdotool("getactivewindow").strip(),
                box.x + min(box.width // 2, 150) + 5, box.y + box.height // 2 + 5,
                *(["keydown", holding] if holding else []), "click", button,
                *(["keyup", holding] if holding else []))

    def toggle(self, name):
        def tab():
            self.press("Tab")
            time.sleep(0.2)
            return node.getState().contains(self.atspi.STATE_FOCUSED)
        node = self.find(name, "check box", "switch", "toggle button", enabled=True)
        if node.queryAction().nActions:
            node.queryAction().doAction(0)
            return
        # A check button has no action, so it is reached as with a keyboard.
        self.wait(tab, f"the focus on {name}")
        self.press("space")

    def pick(self, name):
        """Clicks a row until its radio button is on."""
        def click_unless_on():
            is_on = any(node.getState().contains(self.atspi.STATE_CHECKED)
                        for node in walk(self.find(name, "list item")))
            if not is_on:
                self.point(name, "list item")
            return is_on
        self.wait(click_unless_on, f"the choice of {name}")

    def choose(self, name, index):
        self.point(name, "combo box", "push button")
        self.press("Home", *["Down"] * index, "Return")

    def fill(self, name, text):
        self.find(name, "text", "entry", "password text", enabled=True).queryEditableText().setTextContents(text)

    def value(self, name):
        text = self.find(name, "text", "entry").queryText()
        return text.getText(0, text.characterCount)

    def press(self, *keys):
        time.sleep(0.2)
        xdotool("key", "--delay", 60, *keys)

    def act(self, name, window=0):
        """Activates a window action, as its menu item would. Windows count in the order of their opening."""
        def index():
            actions = self.app[window].queryAction()
            return next(([i] for i in range(actions.nActions) if actions.getName(i) == name), None)
        self.wait(lambda: index() and self.app[window].queryAction().doAction(index()[0]), name)

    def page(self, title):
        self.point(title, "list item")

    def scroll_to(self, name, *roles):
        """Turns the wheel until it is in the upper part of the window."""
        def is_up():
            top = self.box(name, *roles)[1]
            xdotool("mousemove", "--window", xdotool("getactivewindow").strip(), 250, 300,
                    *(["click", 5] if top > 450 else []))
            time.sleep(0.1)
            return top <= 450 or top == self.box(name, *roles)[1]
        self.wait(is_up, f"a view of {name}")

    def give(self, name, code, verb="Unlock"):
        self.fill(name, code)
        self.click(verb)

    def choose_file(self, path):
        self.wait(lambda: len(self.app) > 1, "the file chooser")
        time.sleep(0.7)
        self.press("ctrl+l", "ctrl+a")
        # Not typed, because the chooser's completion races with the keys.
        self.wait(lambda: [node for node in walk(self.front()) if node.getRoleName() in ("text", "entry")
                           and node.getState().contains(self.atspi.STATE_FOCUSED)],
                  "the location")[-1].queryEditableText().setTextContents(path)
        # The chooser takes Return only once it has looked the file up.
        time.sleep(1)
        self.press("Return")

    def clipboard(self):
        return subprocess.run(["xclip", "-o", "-selection", "clipboard"], capture_output=True, text=True,
                              timeout=20).stdout

    def box(self, name, *roles):
        box = self.find(name, *roles).queryComponent().getExtents(self.atspi.WINDOW_COORDS)
        return box.x, box.y, box.width, box.height

    def texts(self):
        fields = [node.queryText() for node in walk(self.front()) if node.getRoleName() in ("text", "entry")]
        return [field.getText(0, field.characterCount) for field in fields]

    def rows(self):
        """A row that goes while they are listed has no name."""
        return [row.name if row is not None else "" for row in self.find("Entries", "list")]

    def resize(self, width, height):
        xdotool("windowsize", "--sync", xdotool("getactivewindow").strip(), width, height)

    def screenshot(self, path):
        xdotool("mousemove", 0, 0)
        time.sleep(0.5)
        subprocess.run(["import", "-window", xdotool("getactivewindow").strip(), path], check=True, timeout=20)
        subprocess.run(["mogrify", "-shave", "5x5", "-strip", path], check=True)

    def shot(self, name, whole_screen=False):
        """For looking at a test's scenes: saves a picture if SIMBOOK_SHOTS names a folder."""
        path = f"{os.environ.get('SIMBOOK_SHOTS')}/{name}.png"
        if os.environ.get("SIMBOOK_SHOTS") and whole_screen:
            time.sleep(0.5)
            subprocess.run(["import", "-window", "root", path], check=True, timeout=20)
        elif os.environ.get("SIMBOOK_SHOTS"):
            self.screenshot(path)

    def open_entry(self, name):
        # Ctrl+F ends a search that is under way.
        if self.find("Search", "toggle button", "push button").getState().contains(self.atspi.STATE_PRESSED):
            self.press("ctrl+f")
        self.press("ctrl+f")
        self.fill("Search names and numbers", name)
        self.wait(lambda: len(self.find("Entries", "list")) == 1, "one result")
        self.press("Return")
        self.find("Number", "text")

    def add_edit_delete(self, number, fits=True):
        """The main job, with a name in Cyrillic."""
        self.click("Add Entry")
        self.fill("Name", "Жанна")
        self.see("is not in the SIM’s own alphabet")
        self.fill("Number", number)
        if not fits:
            self.see("no extension records")
            self.find("Save", "push button", "button", enabled=False)
            self.fill("Number", "112")
        self.click("Save")
        self.see("Added “Жанна”")
        self.open_entry("Жанна")
        assert self.value("Number") == (number if fits else "112")
        self.fill("Name", "Жанна П.")
        self.click("Save")
        self.see("Changed “Жанна П.”")
        self.click("Edit Contact")
        self.click("Delete")
        self.see("Deleted “Жанна П.”")
        self.see("No Results")
        self.fill("Search names and numbers", "")
