"""The editor keeps what was typed while its save is slow, stopped or cut off."""

import time

from harness.case import LONG_NUMBER
from harness.scenes import SceneCase, card_stalled, main, open_card, toggle_card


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
    window.click("Cancel")
    window.click("Discard")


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

    def test_quitting_waits_for_a_save(self):
        card = self.card("sim")
        self.play(card, scene_quitting_waits_for_a_save)
        self.assertIn("Van", card.names().values())

    def test_slow_save_can_be_stopped(self):
        card = self.card("sim")
        self.play(card, scene_save_is_stopped)
        self.assertEqual(card.diff(), [])


if __name__ == "__main__":
    main()
