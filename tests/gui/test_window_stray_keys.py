"""Keys that were meant for something else are not sent as a code."""

import contextlib
import subprocess
import time

from harness.scenes import SceneCase, card_stalled, main, open_card, toggle_card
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


@contextlib.contextmanager
def other_program(window):
    ours = xdotool("getactivewindow")
    with subprocess.Popen(["display", "-size", "200x200", "xc:white"]) as other:
        try:
            window.wait(lambda: xdotool("getactivewindow") != ours, "the other program")
            yield
        finally:
            other.kill()


def scene_typing_in_another_program(window):
    open_card(window)
    toggle_card()
    window.see("Insert a SIM")
    with other_program(window):
        toggle_card()
        window.see("Enter the PIN")
        window.press("6", "5", "8", "1", "Return", "F8")
        give_the_pin_by_keys(window)


def save_slowly_while_in(window, elsewhere):
    open_card(window)
    window.page("Fixed Dialling")
    window.click("Add Entry")
    window.fill("Number", "01632960002")
    with contextlib.ExitStack() as stack:
        with card_stalled():
            window.click("Save")
            stack.enter_context(elsewhere(window))
            time.sleep(1)
        window.see("Enter PIN2")
        window.press("6", "5", "8", "1", "Return", "F8", "5", "6", "7", "8", "Return")
        window.wait(lambda: shows(window.app[0], "Added"), "the entry")


@contextlib.contextmanager
def the_help(window):
    window.press("F1")
    window.see("Plug in the reader")
    yield


def scene_pin2_is_wanted_in_another_program(window):
    save_slowly_while_in(window, other_program)


def scene_pin2_is_wanted_in_the_help(window):
    save_slowly_while_in(window, the_help)


def scene_unlock_is_asked_for_by_keys(window):
    open_card(window)
    window.click("Add Entry")
    window.point("Name", "text")
    toggle_card()
    window.see("Put the same card back")
    time.sleep(1)
    toggle_card()
    window.see("press F8")
    window.press("Escape")
    window.find("Unlock…")
    window.press("alt+u")
    window.see("Enter the PIN")
    give_the_pin_by_keys(window)


class StrayKeys(SceneCase):
    def check_costs_no_try(self, scene):
        card = self.card("sim")
        self.play(card, scene)
        self.assertEqual(card.stats["wrong_keys"], 0)

    def test_typing_in_another_window_costs_no_try(self):
        self.check_costs_no_try(scene_typing_in_the_help)

    def test_typing_in_the_window_itself_costs_no_try(self):
        self.check_costs_no_try(scene_typing_in_the_search)

    def test_typing_in_another_program_costs_no_try(self):
        self.check_costs_no_try(scene_typing_in_another_program)

    def test_typing_in_another_program_costs_no_try_of_pin2(self):
        self.check_costs_no_try(scene_pin2_is_wanted_in_another_program)

    def test_typing_in_another_window_costs_no_try_of_pin2(self):
        self.check_costs_no_try(scene_pin2_is_wanted_in_the_help)

    def test_dialog_that_the_user_has_asked_for_takes_keys(self):
        self.check_costs_no_try(scene_unlock_is_asked_for_by_keys)


if __name__ == "__main__":
    main()
