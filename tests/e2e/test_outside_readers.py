"""Readers as they really are: shared with other programs, mute, unplugged, or with a bad contact."""

import json
import os
import shlex
import signal
import subprocess
import sys
import time
import unittest
from pathlib import Path

from harness import environment
from outside import TOOL, OutsideCase, require_shared
from window import DISPLAY, Window, require_display_tools

FIRST, SECOND = "Test Reader 00 00", "Test Reader 00 01"


def holding(how, slot, seconds=60):
    """A line of sh that leaves another program on a card."""
    return f"mkfifo held; {shlex.join(TOOL)} hold {how} {slot} {seconds} >held 2>&1 & read line <held; rm held; "


def rival(how, slot, seconds):
    process = subprocess.Popen([*TOOL, "hold", how, str(slot), str(seconds)], stdout=subprocess.PIPE)
    assert process.stdout.readline() == b"holding\n"
    return process


def fault(name):
    return Path(os.environ["TESTCARD_CCID"]) / name


def swap(number):
    os.kill(int(os.environ["TESTCARD_PID"]), number)


def pull(window, number):
    """This driver notices a pulled card only once it has been spoken to."""
    swap(number)
    window.press("F5")


class Readers(OutsideCase):
    def run_line(self, cards, line, *options, **keys):
        """Returns the JSON of each command of a line of sh."""
        wrapper = [*TOOL, "run", *(card.file for card in cards), *options, "--"]
        text = self.shell(f'c() {{ "$CTL" --json "$@"; printf "\\0"; }}; {line}; kill $! 2>/dev/null',
                          wrapper=wrapper, **keys).stdout
        return [json.loads(part) for part in text.split("\0")[:-1]]

    def exits(self, *args, **options):
        return [result.get("exit", 0) for result in self.run_line(*args, **options)]


class Terminal(Readers):
    def test_no_write_or_code_while_a_card_is_unidentified(self):
        for how in ("exclusive", "transaction"):
            cards = self.card("sim"), self.card("usim")
            line = holding(how, 0) + "c clear contacts --yes; c list; c get spn --reader 2; c pin disable"
            self.assertEqual(self.exits(cards, line, PIN="1234"), [2, 2, 0, 2])
            self.assertEqual(cards[1].diff(), [])

    def test_card_with_no_pin_is_read_beside_a_held_token(self):
        cards = self.card("not-a-sim"), self.card("usim-plain")
        self.assertEqual(self.exits(cards, holding("transaction", 0) + "c list; c fdn status"), [0, 3])

    def test_mute_card_counts_as_unidentified(self):
        cards = self.card("sim"), self.card("usim-plain")
        line = 'touch "$TESTCARD_CCID/mute"; kill -USR1 $TESTCARD_PID; sleep 6; kill -USR1 $TESTCARD_PID; sleep 2; '
        self.assertEqual(self.exits(cards, line + "c clear contacts --yes", "--ccid"), [2])

    def test_held_transaction_is_busy_and_no_hang(self):
        result, = self.run_line([self.card("usim")], holding("transaction", 0, 600) + "c list")
        self.assertEqual(result["exit"], 3)
        self.assertIn(f"“{FIRST}”: Another program", result["error"])

    def test_short_transaction_is_waited_for(self):
        self.assertEqual(self.exits([self.card("usim")], holding("transaction", 0, 0.5) + "c list"), [0])

    def test_glitch_before_and_during_a_change(self):
        card = self.card("sim")
        glitch = 'touch "$TESTCARD_CCID/glitch"'
        line = f"{glitch}; c list; (sleep 1.5; {glitch}) & c clear contacts --yes; ls $TESTCARD_CCID/glitch >left"
        self.assertEqual(self.exits([card], line, "--ccid", "--delay", "15"), [0, 0])
        self.assertEqual((card.sound()["contacts"], (self.folder / "left").read_text()), ([], ""))

    def test_token_beside_an_empty_reader(self):
        error = self.run_line([self.card("not-a-sim")], "c list")[0]["error"]
        self.assertRegex(error, f"^“{SECOND}”: There is no card.*“{FIRST}”: .*not a SIM")

    def test_reader_that_is_unplugged_is_named(self):
        line = '(sleep 1; touch "$TESTCARD_CCID/gone") & c list'
        result, = self.run_line([self.card("usim-full")], line, "--ccid", "--delay", "9")
        self.assertEqual((result["exit"], result["error"]),
                         (6, f"The reader “{FIRST}” was unplugged or has stopped working."))


def open_card(window, used="27 of 100 used"):
    window.give("PIN", "1234")
    window.see(used)


def add_entry(window, used):
    window.click("Add Entry")
    window.fill("Name", "Ann")
    window.click("Save")
    window.see(used)


def scene_glitch_and_power_off(window):
    open_card(window)
    fault("glitch").touch()
    add_entry(window, "28 of 100 used")
    rival("unpower", 0, 0).wait()
    add_entry(window, "29 of 100 used")


def scene_mute_card_makes_contact(window):
    open_card(window)
    fault("mute").touch()
    pull(window, signal.SIGUSR1)
    window.see("Insert a SIM")
    swap(signal.SIGUSR1)
    window.see("No Answer From the Card")
    window.click("Try Again")
    time.sleep(7)
    window.see("No Answer From the Card")
    window.shot("mute")
    fault("mute").unlink()
    open_card(window)


def scene_quit_while_another_program_holds_the_card(window):
    open_card(window)
    other = rival("transaction", 0, 600)
    window.press("F5")
    window.see("The Reader Is Busy")
    window.shot("busy")
    window.press("ctrl+q")
    assert window.process.wait(30) == 0 and other.poll() is None
    other.kill()


def scene_follow_the_only_card(window):
    open_card(window)
    window.act("win.copy")
    window.give("PIN", "1234")
    window.see("Enter PIN2")
    window.click("Cancel")
    window.click("Close")
    window.see(SECOND)
    window.point("Choose a Reader", "push button", "toggle button")
    window.shot("readers", whole_screen=True)
    window.press("Escape")
    pull(window, signal.SIGUSR2)
    open_card(window)
    window.see(FIRST)


class InTheWindow(Readers):
    def play(self, scene, *profiles):
        subprocess.run([*TOOL, "run", *(self.card(profile).file for profile in profiles), "--ccid", "--", *DISPLAY,
                        sys.executable, __file__, scene.__name__], check=True, env=environment(), timeout=300)

    def test_glitch_and_power_off(self):
        self.play(scene_glitch_and_power_off, "sim")

    def test_mute_card_makes_contact(self):
        self.play(scene_mute_card_makes_contact, "sim")

    def test_quit_while_another_program_holds_the_card(self):
        self.play(scene_quit_while_another_program_holds_the_card, "sim", "usim-plain")

    def test_follow_the_only_card(self):
        self.play(scene_follow_the_only_card, "sim", "usim-empty")


if __name__ == "__main__":
    if sys.argv[1:] and sys.argv[1].startswith("scene_"):
        with Window() as the_window:
            globals()[sys.argv[1]](the_window)
    else:
        require_shared()
        require_display_tools()
        unittest.main()
