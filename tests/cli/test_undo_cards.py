"""Undo on software cards that have hidden entries, logs, or no room left."""

from harness.cards import CardCase, main

SECRET_SLOT = 19


class Undo(CardCase):
    def test_undo_of_hide_needs_the_hidden_key(self):
        card = self.card("usim")
        card.ctl("hide", "contacts", 3)
        card.mark()
        self.assertIn("SIMBOOK_HIDDEN_KEY", card.ctl("undo", code=4).stderr)
        self.assertEqual(card.diff(), [])
        card.ctl("undo", HIDDEN_KEY="2468")
        self.assertIn(3, [entry["slot"] for entry in card.json("list")["entries"]])

    def test_history_does_not_name_a_hidden_entry(self):
        card = self.card("usim")
        card.ctl("delete", "contacts", SECRET_SLOT, "--hidden", HIDDEN_KEY="2468")
        told = str(card.succeed(["undo", "--list"], ["undo", "--dry-run"], ["undo"]))
        self.assertNotIn("Secret", told)
        self.assertNotIn(b"Secret".hex(), told)
        self.assertEqual(card.names()[SECRET_SLOT], "Secret")

    def test_calls_that_cannot_be_put_back_are_saved(self):
        card = self.card("usim")
        card.ctl("clear", "outgoing", "--yes")
        card.put("USIM/6F81", 1, "ff" * 14 + "03811132" + "ff" * 10 + "62304171500040000e1001ffff")
        self.assertEqual(card.json("undo", "--yes", code=5)["report"]["left_out"], 1)
        self.assertEqual(len(card.json("undo", "--list")["history"]), 1)
        card.ctl("undo", "--yes", "--partial")
        self.assertIn("+12025550191p9876543210#", self.state("rescued-outgoing*")[0].read_text())

    def card_that_lacks_a_slot(self):
        """A full card from which three entries were deleted, and to which a phone has added one; and its names."""
        card = self.card("usim-full")
        names = card.names()
        card.succeed(["delete", "contacts", 1, 2, 3], ["add", "contacts", "--name", "Phone", "--no-history"])
        card.mark()
        return card, names

    def test_undo_that_lacks_a_slot_writes_nothing(self):
        card, _ = self.card_that_lacks_a_slot()
        refused = card.json("undo", "--yes", code=5)["report"]
        self.assertEqual((refused["added"], refused["left_out"], card.diff()), (2, 1, []))

    def test_partial_undo_puts_back_what_fits_and_saves_the_rest(self):
        card, names = self.card_that_lacks_a_slot()
        card.ctl("undo", "--yes", "--partial")
        self.assertEqual(card.names(), {**names, 1: "Phone"})
        self.assertIn(names[1], self.state("rescued-contacts*")[0].read_text())


if __name__ == "__main__":
    main()
