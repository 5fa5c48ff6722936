"""Importing, tidying and exporting in the window, with GTK's warnings fatal."""

import contextlib

from harness.private_pcscd import ReaderCase
from harness.window import Window, main


class Exchange(ReaderCase):
    def test_preview_decides_what_is_imported(self):
        image, table = self.image(), self.folder / "in.csv"
        table.write_text("Ann,Leeds,Baker,07700900101\nBartholomew Roberts,York,Smith,0124\nCy,Bath,Cook,0125\n")
        with Window(image, edit=True) as window:
            window.see("Taxi")
            window.press("ctrl+i")
            window.choose_file(str(table))
            window.see("not clear which columns")
            window.choose("Column 1", 1)
            window.see("3 added")
            window.resize(520, 860)
            window.point("Cy", "list item")
            window.see("2 added")
            window.press("Up", "Tab", "Return")
            window.fill("Name", "Bart")
            window.click("Rename")
            window.find("Bart", "list item")
            window.click("Import")
            window.see("Imported 2 contacts")
        self.assertEqual([(e["name"], e["number"]) for e in self.json("--image", image, "list")["entries"][2:]],
                         [("Ann", "07700900101"), ("Bart", "0124")])

    def test_folder_is_imported(self):
        image = self.image()
        (self.folder / "in").mkdir()
        (self.folder / "in/ann.vcf").write_text("BEGIN:VCARD\nFN:Ann\nTEL:07700 900111/112\nEND:VCARD\n")
        (self.folder / "in/photo.jpg").write_text("x")
        with Window(image, edit=True) as window:
            window.see("Taxi")
            window.act("page.import-folder")
            window.choose_file(self.path("in"))
            window.see("ann.vcf, line 1: “07700 900111/112” is read as")
            window.see("photo.jpg")
            window.shot("import-folder")
            window.click("Import")
            window.see("Imported 1 contact")
        self.assertEqual(self.names_in(image)[2:], ["Ann"])

    def test_export_for_google(self):
        with Window(self.image(), edit=True) as window:
            window.see("Taxi")
            window.act("page.export-google")
            window.choose_file(self.path("out.csv"))
            window.see("Exported 2")
        self.assertIn("Phone 1 - Value", (self.folder / "out.csv").read_text())

    def test_plain_spelling_is_offered_and_pasted_text_is_tidied(self):
        image = self.image()
        with Window(image, edit=True) as window:
            window.click("Add Entry")
            window.fill("Name", "Pat O’Sullivan")
            window.fill("Number", "tel:+44-7700-900101;ext=12")
            window.fill("E-mail Address", "pat.example.org")
            window.see("has no “@”")
            window.shot("offer")
            window.fill("E-mail Address", "mailto:pat@example.org")
            window.click("Use “Pat O'Sullivan”")
            window.click("Save")
            window.see("+44 7700 900101,12")
        self.assertEqual(self.json("--image", image, "list")["entries"][2], {
            "slot": 3, "name": "Pat O'Sullivan", "number": "+447700900101,12", "emails": ["pat@example.org"]})

    @contextlib.contextmanager
    def made_international(self):
        """The window on a card whose numbers it has just given a country code."""
        self.card = self.image()
        self.ctl("--image", self.card, "add", "contacts", "--name", "Ann", "--number", "07700900101")
        with Window(self.card, edit=True, LC_TELEPHONE="en_GB.UTF-8") as window:
            window.see("07700 900101")
            window.act("page.international")
            window.see("United Kingdom (+44)")
            window.shot("country")
            window.click("Preview")
            window.see("+44 7700 900101")
            window.click("Write")
            window.miss("07700 900101")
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
            window.see("07700 900101")
        self.assertEqual(self.json("--image", self.card, "list")["entries"][2]["number"], "07700900101")


if __name__ == "__main__":
    main()
