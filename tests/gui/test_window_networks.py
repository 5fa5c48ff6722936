"""The Networks page and the service table, in the window."""

import re
import time
from pathlib import Path

from harness.scenes import SceneCase, main

ADD = "Add a Network, Such as 310-260"


def scene_lists(window):
    window.give("PIN", "1234")
    window.resize(900, 880)
    window.page("Networks")
    window.see("4 of 10 used")
    window.shot("networks")
    window.fill(ADD, "310-260")
    window.fill("It Is on the List Already", "")
    window.click("Remove 310-260")
    window.fill(ADD, "208 15")
    window.see("Not yet applied")
    window.scroll_to("310-410", "list item")
    window.click("Options for 310-410")
    # Move Up; and then 2G, the last item.
    window.press("Return")
    window.click("Options for 310-410")
    window.shot("networks-menu", whole_screen=True)
    window.press("Up", "Return")
    window.see("4G, 2G")
    window.fill("Number of the Centre", "12x")
    window.find("Apply", "push button", "button", enabled=False)
    window.fill("Number of the Centre", "+1 555 0199")
    window.click("Apply")
    window.see("Changed the settings")
    window.miss("second copy for 2G phones")
    window.scroll_to("Number of the Centre", "text")
    window.point("Number of the Centre", "text")
    place = window.box("Number of the Centre", "text")
    window.press("F5")
    time.sleep(1.5)
    assert window.box("Number of the Centre", "text") == place


def scene_state(window):
    window.give("PIN", "1234")
    window.page("Networks")
    window.click("Use This List for 2G Phones Too")
    window.click("Apply")
    window.see("Changed the settings")
    window.see("does not stop forwarding")
    window.click("Forget")
    window.see("Forgot the last network")
    window.miss("Refused by the network")
    window.click("Clear")
    window.see("Cleared the icons")
    window.find("Clear", "push button", "button", enabled=False)
    window.shot("networks-state")


def scene_other_pages(window):
    window.give("PIN", "1234")
    window.find("Messages", "list item")
    window.page("Card")
    window.see("Mailbox Numbers")
    window.scroll_to("Services", "list item")
    window.point("Services", "list item")
    window.see("Fixed dialling (FDN)")


class Networks(SceneCase):
    def test_lists_and_centre(self):
        card = self.card("usim-messages")
        self.play(card, scene_lists)
        found = card.show()["settings"]
        self.assertEqual([found[f"{side}/6F7B"] for side in ("USIM", "3F00/7F20")],
                         [["234-15", "334-020", "999-70", "208-15"]] * 2)
        self.assertEqual(found["USIM/6F60"],
                         ["234-30:4800", "310-410:5080", "234-30:8080", "001-01:ffff", "262-02:0000"])
        self.assertEqual(found["USIM/6F42"][0], {"name": "Test Mobile", "validity": 167, "centre": "+15550199"})

    def test_matching_forgetting_and_clearing(self):
        card = self.card("usim-messages")
        self.play(card, scene_state)
        found = card.show()["settings"]
        self.assertEqual(found["3F00/7F20/6F7B"], ["234-15", "310-260", "334-020", "999-70"])
        self.assertEqual((found["USIM/6FE3"]["network"], found["USIM/6FCA"][0]), ("", "00" * 5))

    def test_their_files_are_not_touched_until_their_page_is_shown(self):
        self.play(self.card("usim-messages"), scene_other_pages, "--log", self.path("log"))
        selected = re.findall(r"^00a4\w*?(\w{4})(?:00)? ", Path(self.path("log")).read_text(), re.MULTILINE)
        self.assertIn("6f38", selected)
        self.assertFalse({"6f3c", "6f47", "6f42", "6f7b", "6f60", "6f61", "6f30", "6f7e", "6fca"} & set(selected))


if __name__ == "__main__":
    main()
