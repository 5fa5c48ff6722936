"""Cards in a modem."""

from pathlib import Path

from harness.cards import main
from harness.port_claims import ADD, PortClaims
from harness.ports import PortCase
from testcard.lib.modem import Modem
from testcard.lib.port import Port

READ_ONLY = {"no-path", "ignores-path"}


class InModem(PortClaims, PortCase):
    kind = "modem"

    def test_every_other_quirk_works(self):
        for line in sorted(set(Modem.QUIRKS) - set(Port.QUIRKS) - READ_ONLY - {"csim-only", "cpbs-trusts"}):
            for profile in "sim", "usim":
                with self.subTest(line=line, profile=profile):
                    self.check_works(self.behind(profile, line))

    def test_quirks_work_together(self):
        self.check_main_job(self.behind("sim", "pin-first", "no-cpinr", "no-cpbs-code", "unsolicited", "unquoted",
                                        "path-bare", "stale"))

    def test_modem_without_crsm_is_refused(self):
        self.check_refuses(self.behind("usim", "csim-only"), "no safe access")

    def test_modem_that_does_not_honour_paths_only_reads_and_says_so(self):
        for line in READ_ONLY:
            with self.subTest(line=line):
                card = self.behind("sim", line)
                listed = card.json("list")
                self.assertEqual([entry["name"] for entry in listed["entries"]], list(card.names().values()))
                self.assertTrue(listed["basic_contacts_only"])
                self.check_refuses(card, "can only read", code=6)
                self.check_refuses(self.behind("usim", line), "can only read", code=6)

    def test_part_of_a_card_is_never_saved_as_its_backup(self):
        self.behind("usim", "ignores-path").ctl("backup", self.path("b"), code=6)
        self.assertFalse(Path(self.path("b")).exists())

    def test_pin2_that_has_no_way_to_the_card_costs_no_try(self):
        for lines in ["csim-filter"], ["crsm-only", "no-cpinr"]:
            card = self.behind("usim", "no-cpbs-code", *lines)
            for _ in range(2):
                self.assertIn("no try was used", card.ctl("add", "fdn", "--number", "12345", code=6).stderr)
            card.with_lines().ctl("add", "fdn", "--number", "12345")

    def test_wrong_pin2_that_only_the_switch_checks_costs_one_try(self):
        card = self.behind("sim", "cpbs-trusts")
        results = card.script(*[["fdn", "on", "--yes"]] * 3, PIN2="0000")
        self.assertEqual(([result["exit"] for result in results], card.stats["wrong_keys"]), ([4] * 3, 1))

    def test_modem_that_only_reads_does_not_blame_the_card(self):
        results = self.behind("usim", "no-path").script(["fdn", "status"], ["messages", "list"], ["check"])
        self.assertEqual(["can only read" in result["error"] for result in results], [True] * 3)

    def test_wrong_pin2_is_not_sent_again_by_another_route(self):
        for lines in [], ["no-cpbs-code"], ["no-cpinr", "crsm-only"]:
            with self.subTest(lines=lines):
                self.setUp()
                card = self.behind("usim", *lines)
                card.script(*[["add", "fdn", "--number", "12345"]] * 2, PIN2="0000")
                self.assertEqual(card.stats["wrong_keys"], 1)

    def test_last_try_needs_consent(self):
        card = self.behind("usim")
        card.change(lambda state: state["keys"]["01"].update(value_tries=1))
        self.assertIn("--last-try", card.ctl("list", PIN="0000", code=4).stderr)
        self.assertEqual(card.stats["wrong_keys"], 0)

    def test_puk_is_not_sent_unasked(self):
        done = self.behind("usim").ctl("pin", "unblock", PUK="11111111", NEW_PIN="4321", code=3)
        self.assertIn("only once the PIN is blocked", done.stderr)

    def test_what_it_cannot_do_is_refused_before_any_write(self):
        for profile, command, words in (("usim", ["add", "sdn", "--number", "123"], "ADM key"),
                                        ("sim-fdn", ["fdn", "off"], "identity")):
            card = self.behind(profile)
            self.assertIn(words, card.ctl(*command, code=6).stderr)
            self.assertEqual(card.diff(), [])

    def test_write_says_that_the_modem_may_lag(self):
        self.assertIn("after it restarts", self.behind("sim").ctl(*ADD).stderr)

    def test_reader_that_is_taken_for_a_modem_is_refused(self):
        card = self.behind("sim", kind="serial")
        card.reader = f"modem:{card.link}"
        self.check_refuses(card, "does not answer as a modem")


if __name__ == "__main__":
    main()
