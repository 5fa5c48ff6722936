"""The window as a screen reader and a keyboard meet it."""

import re

from harness.private_pcscd import ReaderCase
from tools.tour import tour
from harness.window import Window, main, walk, xdotool

CONTROLS = {"push button", "button", "toggle button", "check box", "switch", "radio button", "text", "entry",
            "password text", "combo box", "list item", "menu item", "progress bar", "level bar", "slider"}


def is_proper(name):
    """Not empty, not a widget's type, and without a mnemonic's underscore."""
    return bool(name.strip()) and not re.match(r"(Gtk|Adw|Sb)[A-Z]|_\w|\w+_\w+$", name)


def controls_in(top):
    """Roles and names. A combo row shows its value in a list that takes no focus, so that is left out."""
    nodes = list(walk(top))
    values = [inner for node in nodes if node.getRoleName() == "combo box" for inner in walk(node)
              if inner.getRoleName() == "list item"]
    return [(node.getRoleName(), node.name) for node in nodes if node.getRoleName() in CONTROLS and node not in values]


class Accessibility(ReaderCase):
    def test_every_control_has_a_name(self):
        nameless, seen = set(), 0
        with Window("--demo") as window:
            for stop in tour(window, self.folder):
                controls = window.wait(lambda: controls_in(window.front()), stop)
                seen += len(controls)
                # The shortcuts window is GTK's own.
                if stop != "shortcuts":
                    nameless |= {(stop, role, name) for role, name in controls if not is_proper(name)}
        self.assertEqual(sorted(nameless), [])
        self.assertGreater(seen, 400)

    def test_with_the_keyboard_alone(self):
        image = self.image()
        with Window(image, edit=True) as window:
            window.see("Taxi")
            window.press("ctrl+n")
            window.find("Number", "text")
            xdotool("type", "Ann\t012")
            window.find("Save", "push button", "button", enabled=True)
            window.press("Return")
            window.see("Added “Ann”")
            window.press("ctrl+f")
            xdotool("type", "taxi")
            window.miss("Bridge")
            window.press("Down", "Delete")
            window.see("Deleted “Taxi”")
        self.assertEqual([(e["name"], e["number"][:3]) for e in self.json("--image", image, "list")["entries"]],
                         [("Bridge", "+12"), ("Ann", "012")])


if __name__ == "__main__":
    main()
