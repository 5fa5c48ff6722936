"""Importing, tidying and exporting in the window, with GTK's warnings fatal."""

import contextlib

from harness.private_pcscd import ReaderCase
from harness.window import Window, main


class Exchange(ReaderCase):
    def test_preview_decides_what_is_imported(self):
        image, table = self.image(), self.folder / "in.csv"
        table.write_text("Ann,Leeds,Baker,07700900101\nBartholomew Roberts,York,Smith,0124\nCy,Bath,Cook,0125\n")
        with Window(image) as window:
            window.see("Taxi")
            window.press("ctrl+i")
            window.choose_file(str(table))
            window.see("not clear which columns")
            window.choose("Column 1", 1)
            window.see("3 contacts will be added")
            window.toggle("Cy")
            window.see("2 contacts will be added")
            window.point("Bartholomew Ro", "list item")
            window.fill("Name", "Bart")
            window.click("Rename")
            window.find("Bart", "list item")
            window.click("Import")
            window.see("Imported 2 contacts")
        self.assertEqual([(e["name"], e["number"]) for e in self.json("--image", image, "list")["entries"][2:]],
                         [("Ann", "07700900101"), ("Bart", "0124")])

    @contextlib.contextmanager
    def made_international(self):
        """The window on a card whose numbers it has just given a country code."""
        self.card = self.image()
        self.ctl("--image", self.card, "add", "contacts", "--name", "Ann", "--number", "07700900101")
        with Window(self.card) as window:
            window.see("Taxi")
            window.act("page.international")
            window.fill("Country code, such as 44", "44")
            window.click("Preview")
            window.see("+447700900101")
            window.click("Write")
            window.miss("07700900101")
            yield window

    def test_export_has_the_tidied_numbers(self):
        with self.made_international() as window:
            window.press("ctrl+e")
            window.choose_file(self.path("out.csv"))
            window.see("Exported 3")
        self.assertIn("+447700900101", (self.folder / "out.csv").read_text())

    def test_tidying_is_undone(self):
        with self.made_international() as window:
            window.press("ctrl+z")
            window.see("07700900101")
        self.assertEqual(self.json("--image", self.card, "list")["entries"][2]["number"], "07700900101")


if __name__ == "__main__":
    main()
