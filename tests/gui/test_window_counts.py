"""How many commands the window sends to a software card."""

from harness.cards import CardCase
from harness.measure import stages
from harness.scenes import main


class Counts(CardCase):
    def test_first_contact(self):
        # The card is slow enough here for the reading not to run far ahead of the drawing.
        self.assertIn(stages(self.card("usim"), "unlock", "first-row", delay=150)["first-row-commands"], range(1, 41))

    def test_names_come_before_all_else(self):
        for profile, limit in (("usim", 120), ("usim-full", 580)):
            with self.subTest(profile):
                figures = stages(self.card(profile), "unlock", "names", delay=3)
                self.assertIn(figures["names-read-commands"], range(60, limit + 1))

    def test_idle_and_rename(self):
        card = self.card("usim")
        figures = stages(card, "unlock", "load", "idle", "rename")
        self.assertEqual(figures["idle-commands"], figures["load-commands"])
        self.assertLessEqual(card.stats["commands"] - figures["idle-commands"], 16)
        self.assertEqual(card.sound()["contacts"][0]["name"], "Aaaron")


if __name__ == "__main__":
    main()
