"""How many commands the outside cards are sent."""

import unittest

from measure import LIST_LIMITS, commands, plain_contacts, stages
from outside import OutsideCase, require_shared


class Counts(OutsideCase):
    def test_list(self):
        for profile, limit in LIST_LIMITS.items():
            self.assertIn(commands(self.card(profile), "list"), range(1, limit + 1), profile)

    def test_import(self):
        card = self.card("usim-empty")
        self.assertLessEqual(commands(card, "import", plain_contacts(self.path("in.csv"), 200)), 1500)
        self.assertEqual(len(card.sound()["contacts"]), 200)

    def test_first_contact(self):
        # The card is slow enough here for the reading not to run far ahead of the drawing.
        self.assertIn(stages(self.card("usim"), "unlock", "first-row", delay=150)["first-row-commands"], range(1, 41))

    def test_idle_and_rename(self):
        card = self.card("usim")
        figures = stages(card, "unlock", "load", "idle", "rename")
        self.assertEqual(figures["idle-commands"], figures["load-commands"])
        self.assertLessEqual(card.stats["commands"] - figures["idle-commands"], 16)
        self.assertEqual(card.sound()["contacts"][0]["name"], "Xavier")


if __name__ == "__main__":
    require_shared()
    unittest.main()
