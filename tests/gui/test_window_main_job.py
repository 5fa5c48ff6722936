"""The main job, recovery and repair in the window, on the software cards."""

import time

from harness.cards import for_each_card
from harness.case import LONG_NUMBER, wait_for
from harness.private_pcscd import reader_states
from harness.scenes import SceneCase, main, toggle_card


def scene_main_job(window):
    window.give("PIN", "1234")
    window.see(" used")
    toggle_card()
    window.see("Insert a SIM")
    toggle_card()
    window.give("PIN", "1234")
    window.add_edit_delete(LONG_NUMBER)


def scene_no_extensions(window):
    window.add_edit_delete(LONG_NUMBER, fits=False)


def scene_no_phonebook(window):
    window.see("no phonebook")


def scene_not_a_sim(window):
    window.see("is not a SIM")


def scene_pulled_while_saving(window):
    window.give("PIN", "1234")
    window.open_entry("Everything")
    window.click("Delete")
    window.see("Put the same card back")
    wait_for(lambda: reader_states()[0] == "empty", "pcscd to notice")
    time.sleep(1)
    toggle_card()
    window.give("PIN", "1234")
    window.see("1 deleted")
    window.click("Roll Back")
    window.click("Cancel")
    window.see("Rolled the change back")


def scene_repair(window):
    window.give("PIN", "1234")
    window.open_entry("Loop")
    window.see("This entry is damaged")
    window.click("Cancel")
    window.act("win.check")
    window.see("7 faults were found")
    window.click("Repair")
    window.see("Repaired the card")


@for_each_card("sim", "sysmosim-gr1", "wavemobile", "usim-plain")
class MainJob(SceneCase):
    def test_add_edit_delete_leaves_the_card_as_it_was(self):
        card = self.card(self.profile)
        self.play(card, scene_no_extensions if self.profile == "usim-plain" else scene_main_job)
        self.assertGreaterEqual(card.stats["writes"], 3)
        self.assertEqual(card.diff(), [])


class Trouble(SceneCase):
    def test_change_that_was_cut_is_rolled_back(self):
        card = self.card("usim")
        self.play(card, scene_pulled_while_saving, "--pull-after", 4)
        self.assertEqual(card.diff(counters=False), [])

    def test_damaged_card_is_repaired(self):
        card = self.card("usim-damaged")
        self.play(card, scene_repair)
        card.sound()

    def test_card_with_no_phonebook_is_named(self):
        self.play(self.card("iot"), scene_no_phonebook)

    def test_card_that_is_no_sim_is_named(self):
        self.play(self.card("not-a-sim"), scene_not_a_sim)


if __name__ == "__main__":
    main()
