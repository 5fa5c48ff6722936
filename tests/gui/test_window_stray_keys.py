"""Keys that were meant for something else are not sent as the PIN of a card that has just come."""

import subprocess

from harness.scenes import SceneCase, main, open_card, toggle_card
from harness.snapshot import shows
from harness.window import xdotool


def give_the_pin_by_keys(window):
    window.press("1", "2", "3", "4", "Return")
    window.wait(lambda: shows(window.app[0], " used"), "the contacts")


def scene_typing_in_the_help(window):
    open_card(window)
    toggle_card()
    window.see("Insert a SIM")
    window.press("F1")
    window.wait(lambda: len(window.app) == 2, "the help")
    window.press("ctrl+f", "0")
    toggle_card()
    window.see("Enter the PIN")
    window.press("6", "5", "8", "1", "Return")
    window.press("Tab", "Tab", "0", "1", "6", "3", "Return", "Return", "7")
    window.shot("pin-held-back")
    window.point("PIN", "password text", "text")
    give_the_pin_by_keys(window)


def scene_typing_in_the_search(window):
    open_card(window)
    window.press("ctrl+f", "0")
    toggle_card()
    window.see("Insert a SIM")
    toggle_card()
    window.wait(lambda: window.press("7") or window.has_dialog(), "the PIN’s dialog")
    window.see("press F8")
    window.press("0", "1", "6", "3", "Return", "F8")
    give_the_pin_by_keys(window)


def scene_typing_in_another_program(window):
    open_card(window)
    toggle_card()
    window.see("Insert a SIM")
    ours = xdotool("getactivewindow")
    with subprocess.Popen(["display", "-size", "200x200", "xc:white"]) as other:
        try:
            window.wait(lambda: xdotool("getactivewindow") != ours, "the other program")
            toggle_card()
            window.see("Enter the PIN")
            window.press("6", "5", "8", "1", "Return", "F8")
            give_the_pin_by_keys(window)
        finally:
            other.kill()


class StrayKeys(SceneCase):
    def test_typing_in_another_window_costs_no_try(self):
        card = self.card("sim")
        self.play(card, scene_typing_in_the_help)
        self.assertEqual(card.stats["wrong_keys"], 0)

    def test_typing_in_the_window_itself_costs_no_try(self):
        card = self.card("sim")
        self.play(card, scene_typing_in_the_search)
        self.assertEqual(card.stats["wrong_keys"], 0)

    def test_typing_in_another_program_costs_no_try(self):
        card = self.card("sim")
        self.play(card, scene_typing_in_another_program)
        self.assertEqual(card.stats["wrong_keys"], 0)


if __name__ == "__main__":
    main()
