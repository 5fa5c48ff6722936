"""What must hold through a serial reader and through a modem alike."""

import json
from pathlib import Path

from harness.cards import as_listed

ADD = ["add", "contacts", "--name", "Zoé", "--number", "+4477009001234567890123456"]


class PortClaims:
    """For a PortCase."""

    def check_main_job(self, card):
        before = as_listed(card.show()["contacts"])
        listed, added, _, _ = card.succeed(["list"], ADD, ["edit", "contacts", 1, "--name", "Renamed"],
                                           ["fdn", "on", "--yes"])
        self.assertEqual(listed["entries"], before)
        self.assertTrue(card.json("fdn", "status")["enabled"])
        card.ctl("fdn", "off")
        contacts = {entry["slot"]: entry for entry in card.sound()["contacts"]}
        self.assertEqual((contacts[1]["name"], contacts[added["slot"]]["number"]), ("Renamed", ADD[-1]))
        self.assertEqual(card.stats["wrong_keys"], 0)

    def check_works(self, card):
        """A read, the PIN, PIN2 and a write, in one run."""
        card.ctl("add", "fdn", "--name", "Zoé", "--number", "+447700900123")
        self.assertIn("Zoé", [entry["name"] for entry in card.sound()["fdn"]])
        self.assertEqual(card.stats["wrong_keys"], 0)

    def check_refuses(self, card, words, code=3):
        self.assertIn(words, card.ctl(*ADD, code=code).stderr)
        self.assertEqual((card.diff(), card.stats["wrong_keys"]), ([], 0))

    def check_pulls(self, profile):
        finished = self.behind(profile)
        writes = finished.json(*ADD)["writes"]
        self.assertGreater(writes, 0)
        for write in range(1, writes + 1):
            with self.subTest(write=write):
                card = self.behind(profile)
                card.ctl(*ADD, faults=("--pull-after" if write % 2 else "--pull-before", write), code=6)
                card.ctl("recover")
                self.assertEqual(card.sound()["contacts"], finished.show()["contacts"])

    def test_main_job_on_a_sim(self):
        self.check_main_job(self.behind("sim"))

    def test_main_job_on_a_usim(self):
        self.check_main_job(self.behind("usim"))

    def test_pull_at_each_write_of_a_sim_is_recovered(self):
        self.check_pulls("sim")

    def test_pull_at_each_write_of_a_usim_is_recovered(self):
        self.check_pulls("usim")

    def test_port_that_cannot_be_used_gets_its_remedy(self):
        for lines, words in ((["busy"], "Another program"), (["denied"], "Join the group"), (["empty"], "SIM"),
                             (["empty", "unplug"], "Plug the device in")):
            with self.subTest(lines=lines):
                self.check_refuses(self.behind("sim", *lines), words)

    def test_unplugging_in_a_write_is_recovered(self):
        card = self.behind("sim", "unplug")
        self.assertIn("unplugged", card.ctl(*ADD, faults=("--pull-after", 1), code=6).stderr)
        card.ctl("recover")
        self.assertIn("Zoé", card.names().values())

    def test_wrong_code_costs_one_try_however_often_it_is_given(self):
        for profile, key in ("sim", "PIN"), ("usim", "PIN"), ("sim", "PIN2"), ("usim", "PIN2"):
            with self.subTest(profile=profile, key=key):
                card = self.behind(profile)
                results = card.script(*[["add", "fdn", "--number", "12345"]] * 2, **{key: "0000"})
                self.assertEqual(([result["exit"] for result in results], card.stats["wrong_keys"]), ([4, 4], 1))
                self.assertIn("2 tries are left", results[0]["error"])

    def test_pin_is_changed_and_turned_off(self):
        for profile in "sim", "usim":
            card = self.behind(profile)
            card.ctl("pin", "change", NEW_PIN="4321")
            card.ctl("pin", "disable", PIN="4321")
            self.assertEqual(len(card.json("list", "fdn", PIN="")["entries"]), len(card.show()["fdn"]))

    def test_blocked_pin_is_unblocked(self):
        card = self.behind("usim")
        card.change(lambda state: state["keys"]["01"].update(value_tries=0))
        self.assertIn("PUK", card.ctl("list", "fdn", code=4).stderr)
        card.ctl("pin", "unblock", PUK="11111111", NEW_PIN="4321")
        card.ctl("list", "fdn", PIN="4321")

    def test_backup_is_the_same_as_through_pcsc(self):
        self.behind("sim-messages").ctl("backup", self.path("port"))
        self.card("sim-messages").ctl("backup", self.path("pcsc"))
        self.assertEqual(*(json.loads(Path(self.path(name)).read_text())["files"] for name in ("port", "pcsc")))

    def test_card_is_copied_to_it(self):
        target, source = self.behind("sim"), self.card("usim-plain")
        self.ctl("--reader", "00 01", "copy", "--to-reader", target.reader, "--only", "contacts", "--yes",
                 wrapper=target.wrapper(second=source))
        self.assertCountEqual(target.names().values(), source.names().values())
