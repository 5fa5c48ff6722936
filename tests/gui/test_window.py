"""The window through a real pcscd, with GTK's warnings fatal."""

import contextlib
import unittest

from harness.case import LONG_NUMBER
from harness.private_pcscd import ReaderCase, isolate, stop
from harness.window import DISPLAY, Window, require_display_tools


class Contacts(ReaderCase):
    def test_from_no_service_to_contacts(self):
        image = self.image("sim")
        with Window() as window:
            window.see("No Smart Card Service")
            daemon = self.start_pcscd(readers=False)
            window.see("No Card Reader")
            stop(daemon)
            self.start_pcscd()
            window.see("Insert a SIM")
            self.insert(image)
            window.see("3 tries are left")
            window.give("PIN", "0000")
            window.see("2 tries are left")
            window.click("Cancel")
            window.click("Unlock…")
            window.give("PIN", "1234")
            window.see("2 of 12 used")
            window.add_edit_delete(LONG_NUMBER)
        self.assertEqual(self.names_in(image), ["Taxi", "Bridge"])

    def test_what_was_typed_outlasts_the_card(self):
        image = self.image("sim")
        self.start_pcscd()
        server = self.insert(image)
        with Window() as window:
            window.give("PIN", "1234")
            window.see("2 of 12 used")
            window.click("Add Entry")
            window.fill("Name", "<b>Kept</b> &")
            self.pull(server)
            window.see("Put the same card back")
            self.insert(image)
            window.give("PIN", "1234")
            window.click("Save")
            window.find("<b>Kept</b> &", "list item")
        self.assertEqual([e["name"] for e in self.json("--image", image, "list")["entries"]],
                         ["Taxi", "Bridge", "<b>Kept</b> &"])

    def test_linked_fields_are_saved_and_a_group_renamed(self):
        image = self.image()
        with Window(image) as window:
            window.open_entry("Taxi")
            window.fill("Name", "A name that is far too long")
            window.see("13 characters too many")
            window.find("Save", "push button", "button", enabled=False)
            for name, text in (("Name", "Taxi"), ("Additional Number", "012"), ("Its Label, Such as “Work”", "Night"),
                               ("E-mail Address", "t@example.org"), ("Second Name", "Cab"), ("New Group", "Travel")):
                window.fill(name, text)
            window.click("Save")
            window.see("t@example.org")
            window.act("page.groups")
            window.click("Rename “Travel”")
            window.fill("Name", "Trips")
            window.click("Rename")
            window.find("Rename “Trips”")
            window.press("Escape")
            window.page("Card")
            window.see("1 of 3 used")
        self.assertEqual(self.json("--image", image, "list")["entries"][0], {
            "slot": 1, "name": "Taxi", "number": "01632960121", "second_name": "Cab", "groups": ["Trips"],
            "extra_numbers": [{"number": "012", "label": "Night"}], "emails": ["t@example.org"]})

    def test_search_ignores_accents_and_spaces(self):
        with Window("--demo") as window:
            window.press("ctrl+f")
            for typed, found in (("bjorn", "Björn"), ("07700 900 104", "Chloé")):
                window.fill("Search names and numbers", typed)
                window.wait(lambda: [row.name for row in window.find("Entries", "list")] == [found], found)

    def test_results_of_a_search_are_selected_and_deleted(self):
        with Window("--demo") as window:
            window.press("ctrl+f")
            window.fill("Search names and numbers", "family")
            window.wait(lambda: len(window.find("Entries", "list")) == 4, "the family")
            window.act("page.select-all")
            window.click("Delete Selected")
            window.see("Deleted 4 entries")

    def test_hidden_key_shows_a_hidden_entry(self):
        with Window("--demo") as window:
            window.press("ctrl+f")
            window.fill("Search names and numbers", "surprise")
            window.see("1 entry is hidden")
            window.act("page.show-hidden")
            window.see("2468")
            window.give("Hidden key", "2468", "Show")
            window.find("Surprise party", "list item")


class Restrictions(ReaderCase):
    def test_fixed_dialling_on_card_after_card(self):
        self.start_pcscd()
        server = self.insert("sim")
        with Window() as window:
            window.give("PIN", "1234")
            window.page("Fixed Dialling")
            window.see("No Numbers")
            window.toggle("Restrict Calls to This List")
            window.see("only emergency calls")
            window.click("Cancel")
            window.act("page.pick")
            window.point("Taxi", "list item")
            window.click("Add")
            window.give("PIN2", "5678")
            window.see("Added “Taxi”")
            window.toggle("Restrict Calls to This List")
            window.click("Turn On")
            window.see("On: phones call only")
            window.point("Would This Be Allowed?", "list item")
            window.fill("Number", "016329601219")
            window.see("Allowed by “Taxi” in slot 1")
            window.fill("Number", "0163")
            window.see("Not allowed")
            window.press("Escape")
            window.click("Lock")
            window.page("Contacts")
            window.click("Turn Off Fixed Dialling")
            window.give("PIN2", "5678")
            window.see("Bridge")
            window.page("Fixed Dialling")
            self.pull(server)
            self.insert("usim")
            window.give("PIN", "1234")
            window.see("Restrict Calls to This List")

    def test_blocked_pin2_offers_puk2_and_finishes_the_edit(self):
        with Window("--demo") as window:
            window.page("Barred Numbers")
            window.click("Add Entry")
            window.fill("Number", "0909")
            window.click("Save")
            for code, left in (("0001", "2 tries are left"), ("0002", "1 try is left")):
                window.give("PIN2", code)
                window.see(left)
            window.fill("PIN2", "0003")
            window.find("Unlock", "push button", "button", enabled=False)
            window.press("alt+l")
            window.click("Unlock")
            window.see("PIN2 is now blocked")
            window.fill("New Code", "1357")
            window.fill("New Code Again", "1357")
            window.give("PUK2", "22222222", "Unblock")
            window.see("Added “0909”")

    def test_pin_is_turned_on_and_changed(self):
        with Window("--demo") as window:
            window.page("PINs")
            window.toggle("Ask for the PIN")
            window.give("PIN", "1234", "Turn On")
            window.see("Turned the PIN on")
            window.point("Change the PIN…", "list item")
            window.fill("New Code", "2580")
            window.fill("New Code Again", "2581")
            window.give("PIN", "1234", "Change")
            window.see("differ")
            window.fill("New Code Again", "2580")
            window.click("Change")
            window.see("The new PIN is set")

    def test_service_number_is_deleted_with_the_adm_key(self):
        with Window("--demo") as window:
            window.page("Other Numbers")
            window.point("Help desk", "list item")
            window.click("Delete")
            window.give("ADM key", "88888888")
            window.see("Deleted “Help desk”")

    def test_caller_is_added_to_the_contacts(self):
        with Window("--demo") as window:
            window.page("Call History")
            window.see("Missed")
            window.point("+447700900130", "list item")
            window.fill("Name", "Caller")
            window.click("Save")
            window.see("Added “Caller”")

    def test_calls_are_cleared(self):
        with Window("--demo") as window:
            window.page("Call History")
            window.see("Missed")
            window.act("page.clear")
            window.click("Delete All")
            window.see("No Calls")


class Settings(ReaderCase):
    @contextlib.contextmanager
    def unlocked(self):
        """The window on a card whose PIN and ADM key have been given."""
        self.start_pcscd()
        self.insert(self.image())
        with Window() as window:
            window.give("PIN", "1234")
            window.page("Provider")
            window.click("Unlock…")
            window.give("ADM key", "88888888")
            window.find("Show the Provider When Roaming", "list item", enabled=True)
            yield window

    def test_provider_is_previewed_and_saved(self):
        self.start_pcscd()
        image = self.image()
        self.insert(image)
        with Window() as window:
            window.give("PIN", "1234")
            window.page("Provider")
            window.find("Show the Provider When Roaming", "list item", enabled=False)
            window.click("Unlock…")
            window.see("blocked for good")
            window.give("ADM key", "88888888")
            window.fill("Name", "A name that is too long")
            window.find("Apply", "push button", "button", enabled=False)
            window.fill("Name", "Acme")
            window.toggle("Show the Provider When Roaming")
            window.see("Acme – Home Network")
            window.miss("Visited Network – ")
            window.click("Apply")
            window.see("Changed the settings")
        self.assertEqual(self.json("--image", image, "get", "spn")["raw"], "0341636d65" + "ff" * 12)

    def test_risky_mode_is_confirmed_and_saved(self):
        with self.unlocked() as window:
            window.page("Operation Mode")
            window.see("Country 001, network 01, subscriber 0123456789")
            window.choose("Mode", 4)
            window.fill("Manufacturer’s Data, Four Hex Digits", "12ab")
            window.click("Apply")
            window.see("may not connect")
            window.click("Apply")
            window.see("0212ab02")

    def test_mms_profile_is_renamed(self):
        with self.unlocked() as window:
            window.page("Advanced")
            window.point("Profile 1", "list item")
            window.fill("Name", "Trip")
            window.click("Apply")
            window.see("Trip")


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
            window.see("Contacts: added")
            window.click("Write")
            window.see("2 of 12 used")
            window.page("Card")
            window.point("Check and Repair…", "list item")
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
            window.click("Write")
            window.see("Copied the card")
        self.assertEqual(self.json("--image", target, "list")["entries"],
                         self.json("--image", self.image(), "list")["entries"])


class Exchange(ReaderCase):
    def test_import_tidy_and_export(self):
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
            window.act("page.international")
            window.fill("Country code, such as 44", "44")
            window.click("Preview")
            window.see("+447700900101")
            window.click("Write")
            window.miss("07700900101")
            window.press("ctrl+e")
            window.choose_file(self.path("out.csv"))
            window.see("Exported 4")
            window.press("ctrl+z")
            window.see("07700900101")
        self.assertIn("+447700900101", (self.folder / "out.csv").read_text())
        self.assertEqual([(e["name"], e["number"]) for e in self.json("--image", image, "list")["entries"][2:]],
                         [("Ann", "07700900101"), ("Bart", "0124")])


if __name__ == "__main__":
    require_display_tools()
    isolate(*DISPLAY)
    unittest.main()
