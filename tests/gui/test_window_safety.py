"""Undo, backups and copies in the window, with GTK's warnings fatal."""

import contextlib

from harness.private_pcscd import ReaderCase
from harness.window import Window, main


class Safety(ReaderCase):
    @contextlib.contextmanager
    def opened(self):
        self.start_pcscd()
        self.server = self.insert("usim")
        with Window() as window:
            window.give("PIN", "1234")
            window.see("Taxi")
            yield window

    def delete_all(self, window):
        window.act("page.clear")
        window.click("Delete All")
        window.see("No Contacts")

    def test_delete_all_is_undone_and_redone(self):
        with self.opened() as window:
            self.delete_all(window)
            window.click("Undo")
            window.see("2 of 12 used")
            window.press("ctrl+shift+z")
            window.see("0 of 12 used")

    def test_backup_is_restored_without_damage(self):
        with self.opened() as window:
            window.act("win.backup")
            window.choose_file(self.path("saved.simbook"))
            window.see("Saved the backup")
            self.delete_all(window)
            window.act("win.restore")
            window.choose_file(self.path("saved.simbook"))
            window.click("Preview")
            window.see("2 added")
            window.click("Write")
            window.see("2 of 12 used")
            window.act("win.check")
            window.see("No damage was found")
            window.click("Close")
        self.assertEqual(self.json("--image", self.path("saved.simbook"), "list")["entries"],
                         self.json("--image", self.image(), "list")["entries"])

    def test_card_is_copied_in_one_reader(self):
        target = self.image("sim", "target.simbook")
        self.ctl("--image", target, "delete", "contacts", 2)
        with self.opened() as window:
            window.act("win.copy")
            window.see("Insert the Other Card")
            self.pull(self.server)
            self.insert(target)
            window.give("PIN", "1234")
            window.click("Preview")
            window.click("Write")
            window.see("Copied the card")
        self.assertEqual(self.json("--image", target, "list")["entries"],
                         self.json("--image", self.image(), "list")["entries"])


if __name__ == "__main__":
    main()
