"""Backups, restoring, copying and repair on the outside cards."""

import os
import unittest

from harness import LONG_NUMBER
from outside import TOOL, OutsideCase, as_listed, require_shared


class Backups(OutsideCase):
    def test_restore_gives_back_every_byte(self):
        backup = self.path("card.simbook")
        for profile in ("sim", "usim", "sysmoisim-sja5", "wavemobile"):
            with self.subTest(profile):
                card = self.card(profile)
                _, listed = card.succeed(["backup", backup], ["list"])
                self.assertEqual(os.stat(backup).st_mode & 0o777, 0o600)
                self.assertEqual(self.json("--image", backup, "list"), listed)
                self.assertEqual(self.json("--image", backup, "check")["findings"], [])
                first = listed["entries"][0]["slot"]
                card.succeed(["edit", "contacts", first, "--name", "X"])
                self.assertEqual(card.json("restore", backup, "--yes")["changes"][0]["slot"], first)
                self.assertLessEqual(card.stats["writes"], 2)
                card.succeed(["clear", "contacts", "--yes"], ["add", "contacts", "--number", LONG_NUMBER],
                             ["clear", "fdn", "--yes"], ["clear", "outgoing", "--yes"], ["set", "spn", "name=X"])
                card.ctl("restore", backup, code=2)
                _, again = card.succeed(["restore", backup, "--yes"], ["restore", backup, "--yes"])
                self.assertEqual((card.diff(counters=False), again["writes"]), ([], 0))

    def test_files_without_their_key_are_skipped(self):
        card, backup = self.card("usim"), self.path("card.simbook")
        card.succeed(["backup", backup], ["set", "spn", "name=X"], ["delete", "fdn", 1], ["delete", "contacts", 1])
        notes = card.json("restore", backup, "--yes", ADM="", PIN2="")["notes"]
        self.assertEqual(["skipped" in note for note in notes], [True, True])
        self.assertEqual({line.split()[0][-4:] for line in card.diff(counters=False)}, {"6F46", "6F3B"})

    def test_other_layouts_and_templates(self):
        source, backup = self.card("usim"), self.path("card.simbook")
        source.succeed(["fdn", "on"], ["backup", backup])
        wanted = source.sound()
        card = self.card("sysmoisim-sja5")
        card.ctl("restore", backup, "--only", "fdn", "--yes")
        self.assertEqual(card.sound()["fdn"], wanted["fdn"])
        self.assertEqual({line.split()[0] for line in card.diff()}, {"USIM/6F3B", "USIM/6F4B", "USIM/6F56"})
        card.ctl("restore", backup, "--yes")
        self.assertCountEqual([{**e, "slot": 0} for e in as_listed(card.sound()["contacts"], hidden=True)],
                              [{**e, "slot": 0} for e in as_listed(wanted["contacts"], hidden=True)])
        card = self.card("sim")
        self.assertIn("every_thing@example.org", card.ctl("restore", backup, "--only", "contacts", "--yes").stderr)
        numbers = {entry["number"] for entry in card.sound()["contacts"]}
        for entry in wanted["contacts"]:
            self.assertLessEqual({entry["number"], *(x["number"] for x in entry.get("extra_numbers", []))}, numbers)
        self.assertEqual(card.json("restore", backup, "--only", "contacts", "--yes")["writes"], 0)

    def test_copy_between_two_readers(self):
        source, target = self.card("usim"), self.card("usim-empty")
        both = [*TOOL, "run", source.file, target.file, "--"]
        self.ctl("copy", "--reader", 1, "--to-reader", 1, "--yes", wrapper=both, code=2)
        self.ctl("copy", "--to-reader", 2, "--yes", wrapper=both)
        self.assertEqual(source.diff(), [])
        self.assertEqual(as_listed(target.sound()["contacts"], True), as_listed(source.sound()["contacts"], True))

    def test_check_and_repair(self):
        card = self.card("usim-damaged")
        before = {entry["slot"]: entry for entry in card.show()["contacts"]}
        self.assertEqual([f.get("slot") for f in card.json("check", code=1)["findings"]],
                         [16, 21, 22, 23, 24, 29, None])
        self.assertEqual(card.diff(), [])
        self.assertEqual(card.succeed(["check", "--repair", "--yes"], ["check"])[1]["findings"], [])
        self.assertEqual([e["slot"] for e in card.sound()["contacts"] if e != before[e["slot"]]], [29])
        self.assertEqual(len(card.sound()["contacts"]), len(before))


if __name__ == "__main__":
    require_shared()
    unittest.main()
