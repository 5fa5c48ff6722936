"""What is typed or ticked in a dialog reaches the entry that it was meant for, whatever happens meanwhile. A window
is slow to start, so a test takes several steps in one."""

import contextlib
import json
import subprocess
from pathlib import Path

from harness.case import APP, held_up
from harness.card_edits import ADN, BOOK, PHONE
from harness.private_pcscd import ReaderCase
from harness.snapshot import shows
from harness.window import Window, main, walk, xdotool


def is_alone(window):
    return len(window.app) == 1


class InReader(ReaderCase):
    def setUp(self):
        super().setUp()
        self.card = self.image()
        self.ctl("--image", self.card, "edit", "contacts", 2, "--group", "Work")

    @contextlib.contextmanager
    def opened(self):
        self.start_pcscd()
        self.server = self.insert(self.card)
        with Window() as window:
            window.give("PIN", "1234")
            window.see("2 of 12 used")
            yield window

    def save_spares_whoever_has_taken_the_slot(self, window):
        window.open_entry("Taxi")
        window.fill("Name", "Cab")
        self.ctl("edit", "contacts", 1, "--name", "Doctor", "--number", "0123")
        window.click("Save")
        window.see("Saving adds this as a new one")
        window.click("Save")
        window.see("Added “Cab”")
        self.assertEqual(self.names_in(self.card), ["Doctor", "Bridge", "Cab"])

    def form_takes_no_typing_while_it_is_saved(self, window):
        window.open_entry("Bridge")
        window.fill("Name", "Span")
        window.press("End")
        self.ctl("edit", "contacts", 2, "--second-name", "Call")
        with held_up(self.server.pid):
            window.click("Save")
            window.press("x")
        window.see("another program has changed the card")
        xdotool("type", "s")
        window.wait(lambda: window.value("Name") == "Spans", "the typing to go on")
        window.click("Save")
        window.see("Changed “Spans”")

    def groups_keep_what_is_typed(self, window):
        window.act("page.groups")
        window.fill("New Group", "One")
        with held_up(self.server.pid):
            window.click("Add Group")
            window.fill("New Group", "Two")
        window.find("Rename “One”")
        self.assertEqual(window.value("New Group"), "Two")

    def rename_outlasts_a_reload_and_a_refusal(self, window):
        window.click("Rename “Work”")
        window.fill("Name", "Far too long a name")
        window.act("win.reload")
        window.click("Rename")
        window.see("too long for this card")
        self.assertEqual(window.value("Name"), "Far too long a name")
        window.fill("Name", "Job")
        window.click("Rename")
        window.find("Rename “Job”")
        window.press("Escape")
        window.wait(lambda: is_alone(window), "the dialog's end")

    def picker_keeps_its_ticks_without_pin2(self, window):
        window.page("Fixed Dialling")
        window.act("page.pick")
        window.point("Doctor", "list item")
        window.click("Add")
        window.see("Enter PIN2")
        window.click("Cancel")
        window.click("Add")
        window.give("PIN2", "5678")
        window.see("Added “Doctor”")

    def diagnosis_tells_of_a_card_that_has_gone(self, window):
        window.act("win.diagnose")
        self.pull(self.server)
        window.choose_file(self.path("diagnosis.json"))
        window.see("No Diagnosis Was Saved")
        window.click("Close")

    def test_card_that_another_program_changes(self):
        with self.opened() as window:
            self.save_spares_whoever_has_taken_the_slot(window)
            self.form_takes_no_typing_while_it_is_saved(window)
            self.groups_keep_what_is_typed(window)
            self.rename_outlasts_a_reload_and_a_refusal(window)
            self.picker_keeps_its_ticks_without_pin2(window)
            self.diagnosis_tells_of_a_card_that_has_gone(window)

    def open_hidden_entry_and_put_its_card_back(self, window):
        window.act("page.show-hidden")
        window.give("Hidden key", "2468", "Show")
        window.open_entry("Taxi")
        window.fill("Name", "Cab")
        self.pull(self.server)
        self.server = self.insert(self.card)
        window.see("Enter the PIN")

    def typing_for_the_editor_is_not_sent_as_a_pin(self, window):
        window.press("0", "1", "6", "3", "Return")
        window.press("Escape")
        window.click("Unlock…")
        window.see("3 tries")

    def hidden_entry_is_changed_and_not_doubled(self, window):
        window.give("PIN", "1234")
        window.click("Save")
        window.give("Hidden key", "2468", "Show")
        window.see("Changed 1 entry")
        window.see("2 of 12 used")

    def export_tells_of_a_card_that_has_gone(self, window):
        window.act("page.export")
        self.pull(self.server)
        window.choose_file(self.path("out.vcf"))
        window.see("The card was taken out")
        window.click("Close")

    def second_window_leaves_the_readers_to_the_first(self, window):
        subprocess.run([APP, "--demo"], check=True, timeout=60)
        window.see("25 of 250 used")
        window.act("win.copy", window=1)
        window.see("Insert the Other Card")
        window.click("Close")
        window.see("25 of 250 used")
        self.server = self.insert(self.card)
        window.see("Enter the PIN")
        window.act("win.copy", window=1)
        # From libadwaita 1.5 on, the message is a part of the second window, and so not in front.
        told, = window.wait(lambda: [i for i, node in enumerate(window.app) if shows(node, "Another window")], "a word")
        window.click("Close", window=told)
        window.give("PIN", "1234")
        window.act("win.copy", window=1)
        window.click("Preview")
        window.click("Write What Fits")
        window.wait(lambda: len(self.names_in(self.card)) > 2, "the copy")
        window.see("25 of 250 used")
        window.click("Close This and Use a Card Reader")
        window.wait(lambda: is_alone(window), "one window")
        subprocess.run([APP, self.path("missing.simbook")], check=True, timeout=60)
        window.see("Cannot Open the Backup")
        window.press("F5")
        window.wait(lambda: is_alone(window), "one window")

    def test_card_that_leaves(self):
        self.ctl("--image", self.card, "hide", "contacts", 1)
        with self.opened() as window:
            self.open_hidden_entry_and_put_its_card_back(window)
            self.typing_for_the_editor_is_not_sent_as_a_pin(window)
            self.hidden_entry_is_changed_and_not_doubled(window)
            self.export_tells_of_a_card_that_has_gone(window)
            self.second_window_leaves_the_readers_to_the_first(window)


class InBackup(ReaderCase):
    def setUp(self):
        super().setUp()
        self.card = self.image()
        self.ctl("--image", self.card, "edit", "contacts", 1, "--email", "_t@example.org")
        image = json.loads(Path(self.card).read_text())
        files = {file["path"]: file for file in image["files"]}
        emails = files[f"{BOOK}/4F47"]["records"]
        emails[0] = "20" + emails[0][2:]
        # The rest of the second contact's number is lost.
        extensions = files[f"{BOOK}/4F60"]["records"]
        extensions[0] = "f" * len(extensions[0])
        # A second phonebook, and a list for 2G phones that is offered while it has an entry.
        image["files"] += [{**files[path], "path": path.replace("7F10", "7FFF")} for path in files if BOOK in path]
        files["3F00/7FFF/6F38"]["records"][0] = "f" * len(files["3F00/7FFF/6F38"]["records"][0])
        image["files"].append({**files[f"{BOOK}/4F40"], "path": ADN, "records": [PHONE.ljust(56, "f"), "f" * 56]})
        Path(self.card).write_text(json.dumps(image))
        self.ctl("--image", self.card, "edit", "local", 1, "--name", "Taxi 2")

    def spreadsheet_needs_no_suffix(self, window):
        window.see("Taxi")
        window.act("page.export-csv")
        window.choose_file(self.path("table"))
        window.see("may be incomplete")
        window.click("Close")
        self.assertNotIn("BEGIN:VCARD", Path(self.path("table")).read_text())

    def address_with_a_space_is_no_change(self, window):
        window.open_entry("Taxi")
        window.click("Cancel")
        window.wait(lambda: is_alone(window), "the editor's end")

    def repair_follows_a_discard(self, window):
        window.open_entry("Bridge")
        window.fill("Name", "Span")
        window.click("Check and Repair…")
        window.click("Discard")
        window.see(" found")
        window.press("Escape")

    def chosen_phonebook_stays_when_another_appears(self, window):
        def choose(index):
            # Later versions of GTK name a drop-down by its choice.
            names = window.wait(lambda: [node.name for node in walk(window.front())
                                         if node.getRoleName() == "combo box"], "the chooser")
            window.choose(names[0], index)
        choose(2)
        window.point("Phone", "list item")
        window.press("Delete")
        window.see("2 of 12 used")
        choose(1)
        window.see("Taxi 2")
        window.click("Undo")
        window.see("Undone")
        window.point("Bridge", "list item")
        self.assertEqual(window.rows(), ["Bridge", "Taxi 2"])

    def test_odd_entries(self):
        with Window(self.card, edit=True) as window:
            self.spreadsheet_needs_no_suffix(window)
            self.chosen_phonebook_stays_when_another_appears(window)
            self.address_with_a_space_is_no_change(window)
            self.repair_follows_a_discard(window)


if __name__ == "__main__":
    main()
