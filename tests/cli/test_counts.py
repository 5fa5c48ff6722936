"""How many commands the software cards are sent."""

from harness.measure import LIST_LIMITS, commands, plain_contacts
from harness.cards import CardCase, main


class Counts(CardCase):
    def test_list(self):
        for profile, limit in LIST_LIMITS.items():
            self.assertIn(commands(self.card(profile), "list"), range(1, limit + 1), profile)

    def test_import(self):
        card = self.card("usim-empty")
        self.assertLessEqual(commands(card, "import", plain_contacts(self.path("in.csv"), 200)), 1500)
        self.assertEqual(len(card.sound()["contacts"]), 200)


if __name__ == "__main__":
    main()
