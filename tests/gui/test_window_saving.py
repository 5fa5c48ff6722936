"""The editor keeps what was typed while its save is slow, stopped or cut off."""

import subprocess
import time

from harness.case import CTL, LONG_NUMBER
from harness.scenes import SceneCase, card_stalled, main, open_card, toggle_card
from harness.snapshot import named


def scene_escape_while_an_entry_is_saved(window):
    open_card(window)
    window.page("Fixed Dialling")
    window.click("Add Entry")
    window.fill("Name", "Van")
    window.fill("Number", "01632960002")
    with card_stalled():
        window.click("Save")
        window.press("Escape", "ctrl+q")
        window.shot("editor-saving")
    window.see("Enter PIN2")
    window.click("Cancel")
    assert window.value("Name") == "Van"
    window.click("Save")
    window.give("PIN2", "5678")
    window.see("Added “Van”")
    window.toggle("Restrict Calls to This List")
    window.see("Phones will call only")
    with card_stalled():
        window.click("Turn On")
        # The dialog has gone, since its Cancel could no longer stop anything.
        window.find("Stop")
    window.see("On: phones call only")


def cut_a_save_off(window):
    open_card(window)
    window.open_entry("Ada Frost")
    window.fill("Name", "Ada Snow")
    window.fill("Number", LONG_NUMBER)
    window.click("Save")
    window.see("Put the same card back")
    time.sleep(1.5)


def scene_save_is_cut_off(window):
    cut_a_save_off(window)
    toggle_card()
    window.see("Enter the PIN")
    window.click("Cancel")
    window.find("Unlock…")
    window.miss("Review…")
    window.click("Unlock…")
    window.give("PIN", "1234")
    window.find("Finish")
    window.press("Escape")
    window.see("Saving was interrupted")
    window.find("Save", "push button", "button", enabled=False)
    window.miss("Saving adds this")
    window.resize(360, 600)
    window.shot("editor-unfinished")
    window.click("Review…")
    window.click("Finish")
    window.wait(lambda: len(window.app) == 1, "the editor's end")


def scene_typing_goes_on_after_a_save_is_cut_off(window):
    cut_a_save_off(window)
    window.fill("Name", "Ada Snowdon")
    toggle_card()
    window.give("PIN", "1234")
    window.click("Finish")
    window.find("Save", "push button", "button", enabled=True)
    time.sleep(1)
    window.miss("Saving adds this")
    window.click("Save")
    window.see("Changed “Ada Snowdon”")


def cut_a_new_entry_off(window, hidden=False):
    open_card(window)
    window.click("Add Entry")
    window.fill("Name", "Van")
    if hidden:
        window.resize(440, 860)
        window.scroll_to("More Options")
        window.point("More Options")
        window.toggle("Hidden")
    window.click("Save")
    window.see("Put the same card back")
    time.sleep(1.5)
    toggle_card()
    window.give("PIN", "1234")
    window.find("Finish")


def save_if_allowed(window):
    if len(window.app) == 1:
        return True
    for button in named(window.front(), "Save".__eq__):
        if button.getRoleName() in ("push button", "button") and window.enabled(button):
            button.queryAction().doAction(0)
    return False


def scene_save_is_pressed_just_after_finish(window):
    cut_a_new_entry_off(window)
    window.click("Finish")
    window.wait(lambda: save_if_allowed(window), "the editor's end")


def scene_hidden_entry_is_finished(window):
    cut_a_new_entry_off(window, hidden=True)
    window.click("Finish")
    window.wait(lambda: save_if_allowed(window), "the editor's end")


def scene_twin_is_rolled_back(window):
    cut_a_new_entry_off(window)
    window.click("Roll Back")
    window.find("Save", "push button", "button", enabled=True)
    window.fill("Name", "Bus")
    window.click("Save")
    window.see("Added “Bus”")


def scene_another_program_finishes_the_save(window):
    cut_a_new_entry_off(window)
    window.press("Escape")
    subprocess.run([CTL, "--yes", "recover"], check=True, timeout=60)
    window.click("Review…")
    window.wait(lambda: save_if_allowed(window), "the editor's end")


def scene_delete_is_cut_off(window):
    open_card(window)
    window.open_entry("Ada Frost")
    window.click("Delete")
    window.see("may be worn out")
    window.click("Review…")
    window.click("Finish")
    window.wait(lambda: len(window.app) == 1, "the editor's end")


def scene_quitting_waits_for_a_save(window):
    open_card(window)
    window.click("Add Entry")
    window.fill("Name", "Van")
    with card_stalled():
        window.click("Save")
        window.press("ctrl+q")
        window.find("Stop")
    window.process.wait(20)


def scene_save_is_stopped(window):
    open_card(window)
    window.click("Add Entry")
    window.fill("Name", "Van")
    with card_stalled():
        window.click("Save")
        window.click("Stop")
    window.find("Save", "push button", "button", enabled=True)
    assert window.value("Name") == "Van"
    window.press("ctrl+q")
    window.see("Discard Changes?")
    window.press("Escape")
    window.fill("Name", "Bus")
    window.click("Save")
    window.see("Added “Bus”")
    time.sleep(1)
    window.see("28 of 100 used")


class Saving(SceneCase):
    def test_escape_during_a_save_loses_nothing(self):
        self.play(self.card("usim"), scene_escape_while_an_entry_is_saved)

    def test_editor_offers_to_review_its_unfinished_save(self):
        card = self.card("usim")
        self.play(card, scene_save_is_cut_off, "--pull-after", 3)
        self.assertEqual([name for name in card.names().values() if name.startswith("Ada ")], ["Ada Snow"])

    def test_typing_after_a_save_that_was_cut_off_goes_into_the_same_entry(self):
        card = self.card("usim")
        self.play(card, scene_typing_goes_on_after_a_save_is_cut_off, "--pull-after", 3)
        self.assertEqual([name for name in card.names().values() if name.startswith("Ada ")], ["Ada Snowdon"])

    def check_added_once(self, scene, *options):
        card = self.card("usim")
        self.play(card, scene, "--pull-after", 1, *options)
        self.assertEqual(list(card.names().values()).count("Van"), 1)

    def test_save_just_after_finish_adds_no_twin(self):
        self.check_added_once(scene_save_is_pressed_just_after_finish, "--delay", 9)

    def test_save_that_another_program_has_finished_adds_no_twin(self):
        self.check_added_once(scene_another_program_finishes_the_save)

    def test_hidden_entry_that_is_finished_gets_no_twin(self):
        self.check_added_once(scene_hidden_entry_is_finished)

    def test_entry_that_was_there_before_is_not_taken_for_the_one_that_was_rolled_back(self):
        card = self.card("usim")
        card.ctl("add", "contacts", "--name", "Van")
        self.play(card, scene_twin_is_rolled_back, "--pull-after", 1)
        self.assertEqual([name for name in card.names().values() if name in ("Van", "Bus")], ["Van", "Bus"])

    def test_editor_closes_once_its_delete_is_finished(self):
        self.play(self.card("usim"), scene_delete_is_cut_off, "--fail-at", 2)

    def test_quitting_waits_for_a_save(self):
        card = self.card("sim")
        self.play(card, scene_quitting_waits_for_a_save)
        self.assertIn("Van", card.names().values())

    def test_slow_save_can_be_stopped_and_a_quit_taken_back(self):
        card = self.card("sim")
        self.play(card, scene_save_is_stopped)
        self.assertEqual({"Van", "Bus"} & set(card.names().values()), {"Bus"})


if __name__ == "__main__":
    main()
