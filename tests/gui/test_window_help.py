"""The help, and saving a diagnosis, in the window."""

import json
from pathlib import Path

from harness.scenes import SceneCase, main, open_card, scene_path
from harness.window import xdotool


def scene_help(window):
    open_card(window, "27 of 100 used")
    window.press("F1")
    window.see("Plug in the reader")
    window.shot("help")
    window.fill("Search the help", "ten wrong puks")
    window.wait(lambda: 0 < window.box("A forgotten or blocked PIN", "list item")[1] < 180, "the one result")
    window.point("A forgotten or blocked PIN", "list item")
    window.see("Three wrong tries")
    window.press("Escape")
    window.see("27 of 100 used")
    window.press("F1")
    window.see("Importing")
    window.resize(360, 700)
    window.point("Importing", "list item")
    window.see("The mobile number comes first")
    window.shot("help-narrow")
    window.press("Escape")
    window.see("27 of 100 used")


def scene_help_by_keys(window):
    window.see("Enter the PIN")
    window.press("F1")
    window.see("Plug in the reader")
    window.click("Fixed dialling for support staff")
    window.miss("Plug in the reader")
    window.press("ctrl+f")
    xdotool("type", "ten wrong puks")
    window.press("Return")
    window.see("Three wrong tries")
    window.press("ctrl+w")
    open_card(window, "27 of 100 used")
    window.press("F1")
    window.see("Plug in the reader")
    window.press("ctrl+q")
    window.process.wait(20)


def scene_diagnosis(window):
    open_card(window, "27 of 100 used")
    window.act("win.diagnose")
    window.choose_file(scene_path("d.json"))
    window.see("no names, numbers")
    window.click("Close")


def scene_diagnosis_without_the_pin(window):
    window.click("Cancel")
    window.act("win.diagnose")
    window.choose_file(scene_path("d.json"))
    window.see("no names, numbers")
    window.see("only a part of the card. For the rest, unlock")
    window.shot("diagnosis-locked", whole_screen=True)
    window.click("Close")
    window.click("Unlock…")
    window.give("PIN", "1234")
    window.see("60 of 500 used")


class Help(SceneCase):
    def test_page_is_found_and_read(self):
        self.play(self.card("sim"), scene_help)

    def test_help_opens_over_a_dialog_and_follows_links_and_keys(self):
        self.play(self.card("sim"), scene_help_by_keys)

    def test_diagnosis_is_saved(self):
        card = self.card("sim")
        self.play(card, scene_diagnosis)
        self.assertEqual((json.loads(Path(self.path("d.json")).read_text())["lists"]["contacts"], card.diff()),
                         (100, []))

    def test_locked_card_is_diagnosed_as_far_as_it_goes(self):
        self.play(self.card("usim"), scene_diagnosis_without_the_pin)
        self.assertEqual(json.loads(Path(self.path("d.json")).read_text())["failure"], "no-pin")


if __name__ == "__main__":
    main()
