"""Getting to the contacts, editing them and searching them in the window, with GTK's warnings fatal."""

from harness.case import LONG_NUMBER
from harness.private_pcscd import ReaderCase, stop
from harness.window import Window, main


class Contacts(ReaderCase):
    def test_status_follows_the_service_and_the_reader(self):
        with Window() as window:
            window.see("No Smart Card Service")
            daemon = self.start_pcscd(readers=False)
            window.see("No Card Reader")
            stop(daemon)
            self.start_pcscd()
            window.see("Insert a SIM")
            self.insert("sim")
            window.see("3 tries are left")
            window.click("Cancel")

    def test_pin_can_be_given_after_a_slip_and_a_cancel(self):
        self.start_pcscd()
        self.insert("sim")
        with Window() as window:
            window.give("PIN", "0000")
            window.see("2 tries are left")
            window.click("Cancel")
            window.click("Unlock…")
            window.give("PIN", "1234")
            window.see("2 of 12 used")

    def test_entry_that_is_added_edited_and_deleted_leaves_the_others(self):
        image = self.image("sim")
        self.start_pcscd()
        self.insert(image)
        with Window() as window:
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

    def test_name_is_saved_only_once_it_fits(self):
        with Window(self.image(), edit=True) as window:
            window.open_entry("Taxi")
            window.fill("Name", "A name that is far too long")
            window.see("13 characters too many")
            window.find("Save", "push button", "button", enabled=False)
            window.fill("Name", "Cab")
            window.click("Save")
            window.see("Changed “Cab”")

    def test_linked_fields_are_saved(self):
        image = self.image()
        with Window(image, edit=True) as window:
            window.open_entry("Taxi")
            for name, text in (("Additional Number", "012"), ("Its Label, Such as “Work”", "Night"),
                               ("E-mail Address", "t@example.org"), ("Second Name", "Cab"), ("New Group", "Travel")):
                window.fill(name, text)
            window.click("Save")
            window.see("t@example.org")
            window.page("Card")
            window.see("1 of 3 used")
        self.assertEqual(self.json("--image", image, "list")["entries"][0], {
            "slot": 1, "name": "Taxi", "number": "01632960121", "second_name": "Cab", "groups": ["Travel"],
            "extra_numbers": [{"number": "012", "label": "Night"}], "emails": ["t@example.org"]})

    def test_group_is_renamed(self):
        image = self.image()
        self.ctl("--image", image, "edit", "contacts", 1, "--group", "Travel")
        with Window(image, edit=True) as window:
            window.see("Taxi")
            window.act("page.groups")
            window.click("Rename “Travel”")
            window.fill("Name", "Trips")
            window.click("Rename")
            window.find("Rename “Trips”")
            window.press("Escape")
        self.assertEqual(self.json("--image", image, "list")["entries"][0]["groups"], ["Trips"])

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


if __name__ == "__main__":
    main()
