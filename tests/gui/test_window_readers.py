"""The window on readers that are shared with other programs, mute, or have a bad contact."""

import os
import subprocess
import time
from pathlib import Path

from harness.cards import FIRST_READER, SECOND_READER, TOOL
from harness.scenes import FIRST_CARD, SECOND_CARD, SceneCase, main, open_card, toggle_card


def rival(how, slot, seconds):
    process = subprocess.Popen([*TOOL, "hold", how, str(slot), str(seconds)], stdout=subprocess.PIPE)
    assert process.stdout.readline() == b"holding\n"
    return process


def fault(name):
    return Path(os.environ["TESTCARD_CCID"]) / name


def pull(window, which):
    """This driver notices a pulled card only once it has been spoken to."""
    toggle_card(which)
    window.press("F5")


def add_entry(window, used):
    window.click("Add Entry")
    window.fill("Name", "Ann")
    window.click("Save")
    window.see(used)


def scene_glitch_and_power_off(window):
    open_card(window, "27 of 100 used")
    fault("glitch").touch()
    add_entry(window, "28 of 100 used")
    rival("unpower", 0, 0).wait()
    add_entry(window, "29 of 100 used")


def scene_mute_card_makes_contact(window):
    open_card(window, "27 of 100 used")
    fault("mute").touch()
    pull(window, FIRST_CARD)
    window.see("Insert a SIM")
    toggle_card(FIRST_CARD)
    window.see("No Answer From the Card")
    window.click("Try Again")
    time.sleep(7)
    window.see("No Answer From the Card")
    window.shot("mute")
    fault("mute").unlink()
    open_card(window, "27 of 100 used")


def scene_quit_while_another_program_holds_the_card(window):
    open_card(window, "27 of 100 used")
    other = rival("transaction", 0, 600)
    window.press("F5")
    window.see("The Reader Is Busy")
    window.shot("busy")
    window.press("ctrl+q")
    assert window.process.wait(30) == 0 and other.poll() is None
    other.kill()


def scene_follow_the_only_card(window):
    open_card(window, "27 of 100 used")
    window.act("win.copy")
    window.give("PIN", "1234")
    window.see("What should be taken?")
    window.click("Cancel")
    window.see(SECOND_READER)
    window.point("Choose a Reader", "push button", "toggle button")
    window.shot("readers", whole_screen=True)
    window.press("Escape")
    pull(window, SECOND_CARD)
    open_card(window, "27 of 100 used")
    window.see(FIRST_READER)


class Readers(SceneCase):
    def test_glitch_and_power_off(self):
        self.play(self.card("sim"), scene_glitch_and_power_off, "--ccid")

    def test_mute_card_makes_contact(self):
        self.play(self.card("sim"), scene_mute_card_makes_contact, "--ccid")

    def test_quit_while_another_program_holds_the_card(self):
        self.play(self.card("sim"), scene_quit_while_another_program_holds_the_card, "--ccid",
                  second=self.card("usim-plain"))

    def test_follow_the_only_card(self):
        self.play(self.card("sim"), scene_follow_the_only_card, "--ccid",
                  second=self.card("usim-empty"))


if __name__ == "__main__":
    main()
