"""Backups, restoring, copying and repair on the software cards."""

import os

from harness.case import LONG_NUMBER
from harness.cards import CardCase, CardScenario, as_listed, for_each_card, main


@for_each_card("sim", "usim", "sysmoisim-sja5", "wavemobile")
class OwnBackup(CardScenario):
    def scenario(self):
        card, self.backup = self.card(self.profile), self.path("card.simbook")
        restore = ["restore", self.backup, "--yes"]
        _, self.listed = card.succeed(["backup", self.backup], ["list"])
        self.edited = self.listed["entries"][0]["slot"]
        card.succeed(["edit", "contacts", self.edited, "--name", "X"])
        self.after_edit = card.json(*restore)
        self.writes_after_edit = card.stats["writes"]
        card.succeed(["clear", "contacts", "--yes"], ["add", "contacts", "--number", LONG_NUMBER],
                     ["clear", "fdn", "--yes"], ["clear", "outgoing", "--yes"], ["set", "spn", "name=X"])
        self.unconfirmed, = card.script(["restore", self.backup])
        _, self.again = card.succeed(restore, restore)
        self.differences = card.diff(counters=False)

    def test_only_its_owner_can_read_it(self):
        self.assertEqual(os.stat(self.backup).st_mode & 0o777, 0o600)

    def test_it_lists_what_the_card_does(self):
        self.assertEqual(self.json("--image", self.backup, "list"), self.listed)

    def test_it_has_no_fault(self):
        self.assertEqual(self.json("--image", self.backup, "check")["findings"], [])

    def test_restore_names_the_edited_slot(self):
        self.assertEqual(self.after_edit["changes"][0]["slot"], self.edited)

    def test_restore_writes_only_what_differs(self):
        self.assertLessEqual(self.writes_after_edit, 2)

    def test_restore_needs_yes(self):
        self.assertEqual(self.unconfirmed.get("exit"), 2)

    def test_restore_gives_back_every_byte(self):
        self.assertEqual(self.differences, [])

    def test_second_restore_writes_nothing(self):
        self.assertEqual(self.again["writes"], 0)


class Keys(CardCase):
    def test_files_without_their_key_are_skipped(self):
        card, backup = self.card("usim"), self.path("card.simbook")
        card.succeed(["backup", backup], ["set", "spn", "name=X"], ["delete", "fdn", 1], ["delete", "contacts", 1])
        notes = card.json("restore", backup, "--yes", ADM="", PIN2="")["notes"]
        self.assertEqual(["skipped" in note for note in notes], [True, True])
        self.assertEqual({line.split()[0][-4:] for line in card.diff(counters=False)}, {"6F46", "6F3B"})


class OtherLayout(CardScenario):
    """A backup of `usim`, with fixed dialling on, for another kind of card."""

    def scenario(self):
        source, self.backup = self.card("usim"), self.path("card.simbook")
        source.succeed(["fdn", "on"], ["backup", self.backup])
        self.wanted = source.sound()


class OntoARealUsim(OtherLayout):
    def scenario(self):
        card = self.card("sysmoisim-sja5")
        super().scenario()
        card.ctl("restore", self.backup, "--only", "fdn", "--yes")
        self.fdn, self.changed_by_fdn = card.sound()["fdn"], card.diff()
        card.ctl("restore", self.backup, "--yes")
        self.contacts = card.sound()["contacts"]

    def test_fixed_dialling_arrives(self):
        self.assertEqual(self.fdn, self.wanted["fdn"])

    def test_only_fdn_touches_no_other_file(self):
        self.assertEqual({line.split()[0] for line in self.changed_by_fdn}, {"USIM/6F3B", "USIM/6F4B", "USIM/6F56"})

    def test_every_contact_arrives_whole(self):
        self.assertCountEqual([{**e, "slot": 0} for e in as_listed(self.contacts, hidden=True)],
                              [{**e, "slot": 0} for e in as_listed(self.wanted["contacts"], hidden=True)])


class OntoASim(OtherLayout):
    def scenario(self):
        super().scenario()
        card, restore = self.card("sim"), ["restore", self.backup, "--only", "contacts", "--yes"]
        self.said = card.ctl(*restore).stderr
        self.contacts = card.sound()["contacts"]
        self.again = card.json(*restore)

    def test_lost_address_is_named(self):
        self.assertIn("every_thing@example.org", self.said)

    def test_every_number_arrives(self):
        numbers = {entry["number"] for entry in self.contacts}
        for entry in self.wanted["contacts"]:
            self.assertLessEqual({entry["number"], *(x["number"] for x in entry.get("extra_numbers", []))}, numbers)

    def test_second_restore_writes_nothing(self):
        self.assertEqual(self.again["writes"], 0)


class Copy(CardCase):
    def setUp(self):
        super().setUp()
        self.source, self.target = self.card("usim"), self.card("usim-empty")
        self.both = self.source.wrapper(second=self.target)

    def test_card_is_not_copied_onto_itself(self):
        self.ctl("copy", "--reader", 1, "--to-reader", 1, "--yes", wrapper=self.both, code=2)
        self.assertEqual(self.source.diff(), [])

    def test_contacts_go_to_the_other_reader(self):
        self.ctl("copy", "--to-reader", 2, "--yes", wrapper=self.both)
        self.assertEqual(self.source.diff(), [])
        self.assertEqual(as_listed(self.target.sound()["contacts"], hidden=True),
                         as_listed(self.source.sound()["contacts"], hidden=True))


class Repair(CardScenario):
    def scenario(self):
        card = self.card("usim-damaged")
        self.before = {entry["slot"]: entry for entry in card.show()["contacts"]}
        self.findings = card.json("check", code=1)["findings"]
        self.changed_by_check = card.diff()
        _, self.second_check = card.succeed(["check", "--repair", "--yes"], ["check"])
        self.after = card.show()

    def test_check_finds_each_fault(self):
        self.assertEqual([finding.get("slot") for finding in self.findings], [16, 21, 22, 23, 24, 29, None])

    def test_check_writes_nothing(self):
        self.assertEqual(self.changed_by_check, [])

    def test_repair_leaves_no_fault(self):
        self.assertEqual((self.second_check["findings"], self.after["faults"], self.after["leaks"]), ([], [], []))

    def test_repair_changes_only_the_entry_that_overruns(self):
        self.assertEqual([e["slot"] for e in self.after["contacts"] if e != self.before[e["slot"]]], [29])

    def test_repair_keeps_every_contact(self):
        self.assertEqual(len(self.after["contacts"]), len(self.before))


class SeveralParts(CardCase):
    def test_only_takes_a_list_of_parts(self):
        card = self.card("usim")
        before = card.show()
        card.succeed(["backup", self.path("b")], *(["clear", name, "--yes"] for name in ("fdn", "bdn", "own")),
                     ["restore", self.path("b"), "--only", "fdn,own", "--yes"])
        after = card.sound()
        self.assertEqual([after["fdn"], after["own"], after["bdn"]], [before["fdn"], before["own"], []])


if __name__ == "__main__":
    main()
