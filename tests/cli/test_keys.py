"""The universal PIN, joined conditions, PIN2 that is off, and the hidden key."""

from harness.card_edits import BOOK, pin2_off, set_rule, universal_pin
from harness.cards import CardCase, main

HIDDEN_KEY = "USIM/6FC3"


class UniversalPin(CardCase):
    def setUp(self):
        super().setUp()
        self.usim = self.card("usim")
        self.usim.change(universal_pin)

    def test_it_opens_the_card(self):
        info, listing, _ = self.usim.succeed(["info"], ["list"], ["add", "fdn", "--number", 1], PIN="4321")
        self.assertEqual((info["universal_pin"], len(listing["entries"]), self.usim.stats["wrong_keys"]), (True, 59, 0))

    def test_enable_ends_the_replacement(self):
        changed, info = self.usim.succeed(["pin", "enable"], ["info"])
        self.assertEqual((changed["changed"], info["universal_pin"], info["locked"]), (True, False, False))
        self.assertNotIn("use_universal", self.usim.stored())

    def test_change_goes_to_it(self):
        self.usim.ctl("pin", "change", PIN="4321", NEW_PIN="9999")
        self.assertEqual([self.usim.stored()["keys"][ref]["value"][:8] for ref in ("01", "11")],
                         [b"1234".hex(), b"9999".hex()])

    def test_own_pin_that_is_blocked_is_the_one_to_unblock(self):
        self.usim.change(lambda state: state["keys"]["01"].update(value_tries=0))
        self.assertEqual(self.usim.json("info", PIN="4321")["tries"]["own_pin"], 0)
        self.usim.ctl("pin", "unblock", PUK="11111111", NEW_PIN="9999")
        self.assertEqual([self.usim.stored()["keys"][ref]["value"][:8] for ref in ("01", "11")],
                         [b"9999".hex(), b"4321".hex()])

    def test_turning_it_off_is_warned_of(self):
        self.assertIn("every application", self.usim.ctl("pin", "disable", PIN="4321", code=2).stderr)
        self.assertTrue(self.usim.stored()["keys"]["11"]["enabled"])
        self.usim.ctl("pin", "disable", "--yes", PIN="4321")
        self.usim.ctl("list", PIN="")


class Conditions(CardCase):
    def test_conditions_in_a_row_are_all_needed(self):
        card = self.card("usim")
        card.change(set_rule("USIM/6F40", "01+81"))
        self.assertIn("SIMBOOK_PIN2", card.ctl("add", "own", "--number", 12, PIN2="", code=4).stderr)
        card.ctl("add", "own", "--number", 12)

    def test_pin2_that_is_off_is_shown_and_can_be_enabled(self):
        card = self.card("usim")
        card.change(pin2_off)
        self.assertFalse(card.succeed(["info"], ["add", "fdn", "--number", 1], PIN2="")[0]["pin2_enabled"])
        card.ctl("pin", "change", "--pin2", NEW_PIN="9999", code=2)
        self.assertTrue(card.json("pin", "enable", "--pin2")["changed"])
        card.ctl("add", "fdn", "--number", 2, PIN2="", code=4)


class Hiding(CardCase):
    def test_hide_does_not_warn_when_a_key_is_set(self):
        card = self.card("usim")
        self.assertNotIn("no hidden key", card.ctl("hide", "contacts", 1).stderr)

    def test_hide_says_that_no_key_is_set(self):
        card = self.card("usim")
        card.put(HIDDEN_KEY, 1, "")
        self.assertIn("no hidden key", card.ctl("hide", "contacts", 2).stderr)

    def test_first_key_is_set_without_an_old_one(self):
        card = self.card("usim")
        card.put(HIDDEN_KEY, 1, "")
        card.ctl("pin", "change", "--hidden-key", NEW_PIN="13579")
        self.assertEqual(card.records(HIDDEN_KEY), ["13579fff"])

    def test_change_needs_the_old_key(self):
        card = self.card("usim")
        card.ctl("pin", "change", "--hidden-key", NEW_PIN="1111", code=4)
        card.ctl("pin", "change", "--hidden-key", HIDDEN_KEY="13579", NEW_PIN="1111", code=4)
        self.assertEqual(card.diff(), [])

    def test_changed_key_is_on_the_card_and_in_no_file(self):
        card = self.card("usim")
        card.ctl("pin", "change", "--hidden-key", HIDDEN_KEY="2468", NEW_PIN="87654321")
        self.assertEqual((card.records(HIDDEN_KEY), self.state()), (["87654321"], []))

    def card_with_a_call(self):
        """A card with an incoming call named Secret, which links to the hidden slot 19."""
        card = self.card("usim")
        name = b"Secret".hex().ljust(28, "f")
        card.put("USIM/6F80", 1, name + "0791447700091091".ljust(28, "f") + "6230419062354000007d00" + "000113")
        return card

    def test_call_with_a_hidden_contact_is_withheld(self):
        listing = self.card_with_a_call().json("list", "incoming")
        self.assertEqual((listing["entries"], listing["hidden"]), ([], 1))

    def test_withheld_call_is_not_exported(self):
        self.assertNotIn("Secret", self.card_with_a_call().ctl("export", "-", "--from", "incoming").stdout)

    def test_key_shows_a_withheld_call(self):
        listing = self.card_with_a_call().json("list", "incoming", "--hidden", HIDDEN_KEY="2468")
        self.assertEqual(listing["entries"][0]["name"], "Secret")

    def test_withheld_call_is_cleared_without_being_named(self):
        card = self.card_with_a_call()
        self.assertNotIn("Secret", card.ctl("--json", "clear", "incoming", "--yes").stdout)
        self.assertEqual(card.show()["incoming"], [])

    def test_call_stays_withheld_after_a_sort(self):
        card = self.card_with_a_call()
        self.assertNotIn("another application", card.ctl("list", "--hidden", HIDDEN_KEY="2468").stderr)
        card.ctl("tidy", "sort", "--hidden", "--yes", HIDDEN_KEY="2468")
        self.assertEqual(card.json("list", "incoming")["entries"], [])

    def test_stale_link_hides_nothing(self):
        card = self.card("usim")
        card.put("USIM/6F80", 1, "ff" * 14 + "03811132".ljust(28, "f") + "6230419062354000007d00" + "000113")
        self.assertEqual(card.json("list", "incoming")["entries"][0]["number"], "1123")

    def test_entry_hidden_by_another_application_is_withheld_and_kept(self):
        card = self.card("usim")
        card.put(f"{BOOK}/4F48", 19, "0002")
        results = card.script(["list", "--hidden"], ["unhide", "contacts", 19], ["tidy", "sort", "--hidden", "--yes"],
                              ["clear", "contacts", "--hidden", "--yes"], HIDDEN_KEY="2468")
        self.assertEqual([result.get("exit", 0) for result in results], [0, 4, 0, 0])
        self.assertNotIn("Secret", str(results))
        self.assertEqual((card.names(), card.records(f"{BOOK}/4F48")[18]), ({19: "Secret"}, "0002"))


if __name__ == "__main__":
    main()
