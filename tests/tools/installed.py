"""The main job with the programs that are installed under SIMBOOK_PREFIX. build-aux/test-install runs this."""

import unittest

from harness.case import LONG_NUMBER, Case
from harness.private_pcscd import isolate
from harness.window import DISPLAY, Window, require_display_tools


class Installed(Case):
    def test_both_programs(self):
        image = self.path("card.simbook")
        self.ctl("--demo", "backup", image)
        self.ctl("--image", image, "add", "contacts", "--name", "Installed", "--number", "0123")
        with Window(image, edit=True) as window:
            window.add_edit_delete(LONG_NUMBER)
            window.open_entry("Installed")
            window.fill("Number", "0456")
            window.click("Save")
            window.see("Changed “Installed”")
        self.assertIn(("Installed", "0456"),
                      [(e["name"], e["number"]) for e in self.json("--image", image, "list")["entries"]])


if __name__ == "__main__":
    require_display_tools()
    isolate(*DISPLAY)
    unittest.main()
