"""What the user has typed, ticked or asked for is not dropped in silence when something comes between."""

import time
from pathlib import Path

from harness.card_edits import identity
from harness.cards import in_turn
from harness.scenes import SceneCase, card_stalled, main, open_card, scene_path, toggle_card


def scene_backup_fails_while_the_window_waits_to_close(window):
    open_card(window)
    window.act("win.backup")
    window.choose_file(scene_path("b.simbook"))
    window.find("Stop")
    window.press("ctrl+q")
    window.see("will close when")
    toggle_card()
    window.see("No Backup Was Made")
    window.click("Close")


def scene_card_leaves_under_the_file_chooser(window):
    open_card(window)
    window.act("win.restore")
    window.wait(lambda: len(window.app) > 1, "the file chooser")
    toggle_card()
    time.sleep(1.5)
    window.choose_file(scene_path("old.simbook"))
    window.see("Nothing has been restored yet")
    window.click("Close")


def scene_card_is_swapped_under_the_file_chooser(window):
    open_card(window)
    window.act("win.backup")
    window.wait(lambda: len(window.app) > 1, "the file chooser")
    toggle_card()
    time.sleep(1)
    toggle_card()
    time.sleep(2)
    window.choose_file(scene_path("b.simbook"))
    window.see("No Backup Was Made")
    window.click("Close")


def scene_settings_keep_what_is_typed(window):
    open_card(window)
    window.page("Provider")
    window.click("Unlock…")
    window.give("ADM key", "88888888")
    window.point("Name", "text")
    window.fill("Name", "Acme")
    with card_stalled():
        window.click("Apply")
        window.press("x")
        time.sleep(0.3)
        assert window.value("Name") == "Acme"
    window.see("Changed the settings")
    window.point("Name", "text")
    window.press("End", "x")
    window.see("Not yet applied")
    window.click("Undo")
    window.see("Undone")
    window.point("Name", "text")
    window.press("End", "BackSpace")
    window.wait(lambda: window.value("Name") == "Test Mobile", "the card's own name")
    window.press("2")
    window.wait(lambda: window.value("Name") == "Test Mobile2", "the typing to go on")
    window.act("page.revert")
    window.page("Operation Mode")
    window.choose("Mode", 4)
    window.fill("Manufacturer’s Data, Four Hex Digits", "12ab")
    window.choose("Mode", 0)
    window.miss("Manufacturer’s Data")
    window.miss("Not yet applied")
    window.choose("Mode", 4)
    assert window.value("Manufacturer’s Data, Four Hex Digits") == "12ab"
    window.act("page.revert")
    window.miss("Not yet applied")


def scene_import_keeps_choices_when_a_column_changes(window):
    open_card(window)
    window.press("ctrl+i")
    window.choose_file(scene_path("in.csv"))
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
    window.choose("Column 1", 0)
    window.choose("Column 2", 1)
    window.find("Leeds", "list item")
    window.find("Bart", "list item")
    window.see("2 added")
    with card_stalled():
        window.choose("Column 3", 1)
        window.point("Leeds", "list item")
    window.see("1 added")
    window.press("ctrl+q")
    window.click("Discard")
    window.process.wait(20)


def scene_ticks_outlast_a_cancelled_code(window):
    open_card(window)
    window.page("Fixed Dialling")
    window.toggle("Restrict Calls to This List")
    window.point("Voicemail", "label")
    with card_stalled():
        window.click("Turn On")
        window.press("Escape")
        window.wait(lambda: len(window.app) == 1, "the dialog's end")
    time.sleep(1)
    assert len(window.app) == 1, "a code is asked for a change that was cancelled"
    window.toggle("Restrict Calls to This List")
    window.point("Voicemail", "label")
    window.click("Turn On")
    window.find("PIN2", "password text", "text")
    window.click("Cancel")
    window.click("Turn On")
    window.give("PIN2", "5678")
    window.see("On: phones call only")


def scene_second_click_while_the_card_is_slow(window):
    open_card(window)
    window.page("PINs")
    window.see("PIN: 3")
    with card_stalled():
        window.point("Change the PIN…", "list item")
        window.point("Change PIN2…", "list item")
    window.find("Cancel")
    time.sleep(1)
    assert len(window.app) == 2
    window.click("Cancel")


def scene_profile_name_is_taken(window):
    window.click("Cancel")
    window.act("win.profiles")
    window.point("From Scratch…", "list item")
    window.fill("Name", "Fleet")
    window.click("Save")
    window.see("Replace “Fleet”?")
    window.click("Cancel")
    assert window.value("Name") == "Fleet"
    window.click("Save")
    window.click("Replace")
    window.see("The profile as it was is kept")


def scene_memory_fails(window):
    open_card(window)
    window.press("ctrl+a")
    window.click("Delete Selected")
    window.click("Delete")
    window.see("may be worn out")
    time.sleep(1)
    window.see("may be worn out")
    window.click("Close")
    window.click("Review…")
    window.click("Roll Back")
    window.see("27 of 100 used")


def scene_settings_are_reloaded_under_typing(window):
    open_card(window)
    window.page("Provider")
    window.click("Unlock…")
    window.give("ADM key", "88888888")
    window.see("settings are unlocked")
    name = window.value("Name")
    window.point("Name", "text")
    window.press("End", "x")
    window.act("win.reload")
    time.sleep(1)
    window.press("BackSpace")
    time.sleep(1)
    window.press("y")
    window.wait(lambda: window.value("Name") == name + "y", "the typing to go on")
    toggle_card()
    window.see("wait for their card")
    toggle_card()
    window.give("PIN", "1234")
    window.see("Only the card’s issuer")
    window.act("page.revert")
    window.miss("Not yet applied")


def scene_card_leaves_before_its_messages_are_exported(window):
    open_card(window)
    window.page("Messages")
    window.act("page.export-text")
    window.wait(lambda: len(window.app) > 1, "the file chooser")
    toggle_card()
    time.sleep(1.5)
    window.choose_file(scene_path("out.txt"))
    window.see("The card was taken out")
    window.click("Close")


class Interruptions(SceneCase):
    def test_failed_backup_keeps_the_window_open(self):
        self.play(self.card("usim"), scene_backup_fails_while_the_window_waits_to_close, "--delay", "9")
        self.assertFalse(Path(self.path("b.simbook")).exists())

    def test_restore_waits_for_a_card_that_has_left(self):
        self.image(name="old.simbook")
        self.play(self.card("sim"), scene_card_leaves_under_the_file_chooser)

    def test_backup_is_not_made_of_a_card_that_was_swapped_in(self):
        first, second = self.card("sim"), self.card("sim")
        second.change(identity("8900100000000001023"))
        second.ctl("pin", "disable")
        self.play_within(in_turn([first, second]), scene_card_is_swapped_under_the_file_chooser)
        self.assertFalse(Path(self.path("b.simbook")).exists())

    def test_settings_keep_what_is_typed(self):
        self.play(self.card("sim"), scene_settings_keep_what_is_typed)

    def test_import_keeps_choices_when_a_column_changes(self):
        Path(self.path("in.csv")).write_text("Ann,Leeds,Baker,07700900101\nBartholomew Roberts,York,Smith,0124\n"
                                             "Cy,Bath,Cook,0125\n")
        self.play(self.card("sim"), scene_import_keeps_choices_when_a_column_changes)

    def test_ticks_outlast_a_cancelled_code(self):
        card = self.card("usim")
        self.play(card, scene_ticks_outlast_a_cancelled_code)
        self.assertIn("Voicemail", [entry["name"] for entry in card.sound()["fdn"]])

    def test_second_click_opens_no_second_code_dialog(self):
        self.play(self.card("sim"), scene_second_click_while_the_card_is_slow)

    def test_taken_profile_name_can_be_changed_and_a_replaced_profile_is_told_of(self):
        Path(self.path("fleet.csv")).write_text("Name,Number\nOffice,01632960001\n")
        self.ctl("fdn", "profile", "save", "Fleet", "--from", self.path("fleet.csv"))
        self.play(self.card("sim"), scene_profile_name_is_taken)

    def test_cause_of_a_failed_write_is_not_covered_by_its_recovery(self):
        self.play(self.card("sim"), scene_memory_fails, "--fail-at", 4)

    def test_settings_follow_the_card_without_disturbing_the_typing(self):
        self.play(self.card("sim"), scene_settings_are_reloaded_under_typing)

    def test_export_of_messages_tells_of_a_card_that_has_gone(self):
        self.play(self.card("usim-messages"), scene_card_leaves_before_its_messages_are_exported)


if __name__ == "__main__":
    main()
