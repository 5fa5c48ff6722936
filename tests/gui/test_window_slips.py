"""Slips with the mouse and the keyboard cost nothing."""

from pathlib import Path

from harness.private_pcscd import ReaderCase
from harness.window import Window, main, xdotool


class Deleting(ReaderCase):
    def test_select_all_belongs_to_the_search_field(self):
        with Window("--demo") as window:
            window.see("25 of 250 used")
            window.press("ctrl+f", "ctrl+a")
            xdotool("type", "bjo")
            window.press("ctrl+a")
            xdotool("type", "chlo")
            window.wait(lambda: window.rows() == ["Chloé"], "one row")
            self.assertLessEqual({name for name in window.names() if name.endswith(" selected")}, {"0 selected"})

    def test_rows_out_of_sight_and_many_rows_are_counted_first(self):
        with Window("--demo") as window:
            window.point("Amara", "list item")
            window.press("ctrl+a")
            window.see("24 selected")
            window.click("Delete Selected")
            window.see("Delete 24 Entries?")
            window.click("Cancel")
            window.click("Stop Selecting")
            window.point("Amara", "list item", holding="ctrl")
            window.point("Chloé", "list item", holding="ctrl")
            window.press("ctrl+f")
            window.fill("Search names and numbers", "chlo")
            window.wait(lambda: window.rows() == ["Chloé"], "one row")
            window.click("Delete Selected")
            window.see("1 selected entry is out of sight")
            window.click("Delete")
            window.see("23 of 250 used")

    def test_delete_acts_once_and_on_the_contact_on_show(self):
        with Window("--demo") as window:
            window.point("Amara", "list item")
            window.press("ctrl+n")
            window.fill("Name", "Zzyzx")
            window.click("Save")
            window.see("Slot 26")
            xdotool("keydown", "Delete", "sleep", 1.5, "keyup", "Delete")
            window.see("Deleted “Zzyzx”")
            window.see("25 of 250 used")


class Backups(ReaderCase):
    def test_backup_is_read_only_until_edit_is_chosen(self):
        image = self.image()
        before = Path(image).read_bytes()
        with Window(image) as window:
            window.see("This is a backup file, not a card")
            window.point("Taxi", "list item")
            window.press("Delete", "ctrl+n", "Return")
            window.find("Edit Contact", "push button", "button", enabled=False)
            window.see("2 of 12 used")
            self.assertEqual((len(window.app), Path(image).read_bytes()), (1, before))
            place = window.box("Taxi", "list item")
            window.click("Edit Backup")
            window.see("Changes are saved to the backup")
            self.assertEqual(window.box("Taxi", "list item"), place)
            window.point("Taxi", "list item")
            window.press("Delete")
            window.see("Deleted “Taxi”")
        self.assertEqual(self.names_in(image), ["Bridge"])

    def test_backup_that_fails_says_so(self):
        with Window("--demo") as window:
            window.see(" used")
            window.press("ctrl+b")
            window.choose_file("/proc/b.simbook")
            window.see("No Backup Was Made")
            window.click("Close")

    def test_backup_is_offered_once_and_named_after_the_card(self):
        image = self.image()
        self.start_pcscd()
        server = self.insert(image)
        iccid = self.json("--image", image, "info")["iccid"]
        with Window() as window:
            window.see(f"number ending in {iccid[-4:]}")
            window.give("PIN", "1234")
            window.click("Back Up…")
            window.wait(lambda: any(f"-{iccid[-4:]}-" in text for text in window.texts()), "the file's name")
            window.click("Cancel")
            window.click("Dismiss")
            self.pull(server)
            window.see("Insert a SIM")
            self.insert(image)
            window.give("PIN", "1234")
            window.see("2 of 12 used")
            window.find("Card", "list item")
            self.assertNotIn("This card has no backup on this computer", window.names())


class Input(ReaderCase):
    def test_discarding_an_entry_is_clean(self):
        with Window("--demo") as window:
            window.see(" used")
            window.press("ctrl+n")
            window.fill("Name", "Ann")
            window.press("ctrl+q")
            window.click("Cancel")
            window.press("Escape")
            window.click("Discard")
            window.wait(lambda: len(window.app) == 1, "the editor's end")
            window.see("25 of 250 used")

    def test_settings_wait_for_their_card_and_are_asked_about(self):
        image = self.image()
        self.start_pcscd()
        server = self.insert(image)
        with Window() as window:
            window.give("PIN", "1234")
            window.page("Provider")
            window.click("Unlock…")
            window.see("It is needed to change “Provider Name”")
            window.give("ADM key", "88888888")
            window.fill("Name", "Kept")
            window.page("Contacts")
            window.see("Not yet applied")
            window.press("ctrl+q")
            window.see("have not been applied")
            window.click("Cancel")
            self.pull(server)
            window.see("wait for their card")
            self.insert(image)
            window.give("PIN", "1234")
            window.click("Apply")
            window.give("ADM key", "88888888")
            window.see("Changed the settings")
        self.assertEqual(self.json("--image", image, "get", "spn")["name"], "Kept")

    def test_import_preview_waits_for_its_card_and_its_code(self):
        image, table = self.image(), self.folder / "in.csv"
        table.write_text("Name,Phone\nAnn,07700900101\nBob,07700900102\n")
        self.start_pcscd()
        server = self.insert(image)
        with Window() as window:
            window.give("PIN", "1234")
            window.page("Fixed Dialling")
            window.see(" used")
            window.press("ctrl+i")
            window.choose_file(str(table))
            window.point("Ann", "list item")
            window.see("1 added")
            self.pull(server)
            window.see("Put the Same Card Back")
            window.press("Escape")
            window.see("Discard Your Choices?")
            window.click("Cancel")
            self.insert(image)
            window.give("PIN", "1234")
            window.click("Import")
            window.see("It is needed to change “Fixed Dialling”")
            window.click("Cancel")
            window.click("Import")
            window.give("PIN2", "5678")
            window.see("Imported 1 contact")
        names = [entry["name"] for entry in self.json("--image", image, "list", "fdn")["entries"]]
        self.assertEqual(("Ann" in names, "Bob" in names), (False, True))

    def test_editor_does_not_overwrite_what_a_phone_has_stored_meanwhile(self):
        image = self.image()
        self.start_pcscd()
        server = self.insert(image)
        with Window() as window:
            window.give("PIN", "1234")
            window.open_entry("Taxi")
            window.fill("Name", "Cab")
            self.pull(server)
            window.see("Put the same card back")
            self.ctl("--image", image, "edit", "contacts", 1, "--name", "Doctor", "--number", "0123")
            self.insert(image)
            window.see("Enter the PIN")
            window.click("Cancel")
            window.click("Unlock…")
            window.give("PIN", "1234")
            window.see("Saving adds this as a new one")
            window.click("Save")
            window.see("Added “Cab”")
        self.assertEqual(self.names_in(image), ["Doctor", "Bridge", "Cab"])


if __name__ == "__main__":
    main()
