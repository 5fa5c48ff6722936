"""The window on the outside cards. Each scene runs in a process of its own, inside the cards' namespaces."""

import os
import signal
import subprocess
import sys
import time
import unittest

from harness import LONG_NUMBER, wait_for
from outside import OutsideCase, require_shared
from private_pcscd import reader_states
from window import DISPLAY, Window, require_display_tools


def toggle_card(which=signal.SIGUSR1):
    os.kill(int(os.environ["TESTCARD_PID"]), which)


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
    window.see("Contacts: deleted")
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


class Scenes(OutsideCase):
    def play(self, card, scene, *options):
        subprocess.run([*card.wrapper(*options), *DISPLAY, sys.executable, __file__, scene.__name__], check=True)

    def test_main_job(self):
        for profile, scene in (("sim", scene_main_job), ("sysmosim-gr1", scene_main_job),
                               ("wavemobile", scene_main_job), ("usim-plain", scene_no_extensions)):
            with self.subTest(profile):
                card = self.card(profile)
                self.play(card, scene)
                self.assertGreaterEqual(card.stats["writes"], 3)
                self.assertEqual(card.diff(), [])

    def test_recovery_and_repair(self):
        card = self.card("usim")
        self.play(card, scene_pulled_while_saving, "--pull-after", 4)
        self.assertEqual(card.diff(counters=False), [])
        card = self.card("usim-damaged")
        self.play(card, scene_repair)
        card.sound()

    def test_cards_that_cannot(self):
        self.play(self.card("iot"), scene_no_phonebook)
        self.play(self.card("not-a-sim"), scene_not_a_sim)


if __name__ == "__main__":
    if sys.argv[1:] and sys.argv[1].startswith("scene_"):
        with Window() as the_window:
            globals()[sys.argv[1]](the_window)
    else:
        require_shared()
        require_display_tools()
        unittest.main()
