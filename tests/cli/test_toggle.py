"""Entries of fixed dialling and barring that are switched off, and so kept on the computer."""

import shutil

from harness.case import SOURCE
from harness.cards import CardCase, main

LONG = "+12025550180,,1234567890123#"


class Toggle(CardCase):
    def kept_file(self):
        file, = (self.folder / "data/simbook/kept").glob("*.json")
        return file

    def places(self, card, name="Gateway"):
        """How often the entry is on the card, and how often it is listed as off."""
        off = card.json("fdn", "disabled")["entries"]
        return list(card.names("fdn").values()).count(name), [entry["name"] for entry in off].count(name)

    def test_entry_leaves_the_card_and_is_listed_as_off(self):
        card = self.card("usim")
        _, off, listed = card.succeed(["fdn", "disable", 4], ["fdn", "disabled"], ["list", "fdn"])
        self.assertEqual(off["entries"], [{"id": 1, "name": "Gateway", "number": LONG}])
        self.assertEqual([entry["slot"] for entry in listed["entries"]], [1, 2, 5, 6])
        self.assertNotIn(4, [entry["slot"] for entry in card.sound()["fdn"]])

    def test_every_field_comes_back(self):
        for profile, name in (("usim", "fdn"), ("usim", "bdn"), ("sim", "fdn")):
            card = self.card(profile)
            card.ctl("add", name, "--name", "Sub", "--number", "123", "--subaddress", "805031")
            before = card.sound()[name]
            ids = card.json(name, "disable", *(entry["slot"] for entry in before))["ids"]
            self.assertEqual(card.sound()[name], [])
            card.ctl(name, "enable", *ids)
            self.assertEqual((card.sound()[name], card.json(name, "disabled")["entries"]), (before, []))

    def test_losing_the_last_entry_is_told_only_while_the_list_is_in_force(self):
        for command in ["fdn", "disable", 1, 2, 4, 5, 6], ["delete", "fdn", 1, 2, 4, 5, 6]:
            self.assertNotIn("only emergency calls", self.card("usim").ctl(*command).stderr)
            card = self.card("usim")
            card.ctl("fdn", "on", "--yes")
            said = card.ctl(*command).stderr
            self.assertIn("only emergency calls", said)
            self.assertNotIn("Service codes", said)

    def test_several_take_one_pin2(self):
        log = self.folder / "log"
        self.card("usim").ctl("fdn", "disable", 1, 2, 4, faults=("--log", log))
        self.assertEqual(log.read_text().count("0020008108"), 1)

    def test_slot_that_was_taken_since_is_left_alone(self):
        card = self.card("usim")
        card.succeed(["fdn", "disable", 1], ["add", "fdn", "--name", "New", "--number", "12345"], ["fdn", "enable", 1])
        self.assertEqual((card.names("fdn")[1], card.names("fdn")[3]), ("New", "Dispatch"))

    def test_entry_stays_off_when_there_is_no_room(self):
        card = self.card("usim")
        card.succeed(["fdn", "disable", 4], *(["add", "fdn", "--number", f"1234{n}"] for n in range(6)))
        card.ctl("fdn", "enable", 1, code=5)
        self.assertEqual(self.places(card), (0, 1))

    def test_undo_and_redo_keep_it_in_one_place(self):
        card = self.card("usim")
        for command, places in ((["fdn", "disable", 4], (0, 1)), (["undo", "--yes"], (1, 0)),
                                (["redo", "--yes"], (0, 1)), (["fdn", "enable", None], (1, 0)),
                                (["undo", "--yes"], (0, 1)), (["undo", "--yes"], (1, 0))):
            if None in command:
                command[-1] = card.json("fdn", "disabled")["entries"][0]["id"]
            card.ctl(*command)
            self.assertEqual(self.places(card), places, command)

    def test_undo_that_writes_over_it_switches_it_off_again(self):
        card = self.card("usim")
        card.succeed(["fdn", "profile", "save", "P"], ["fdn", "disable", 1], ["add", "fdn", "--number", "0123456789"],
                     ["fdn", "apply", "P", "--yes"], ["undo", "--yes"])
        self.assertEqual(self.places(card, "Dispatch"), (0, 1))

    def test_entry_that_comes_back_in_another_slot_is_on(self):
        card = self.card("usim")
        card.succeed(["fdn", "profile", "save", "P"], ["fdn", "disable", 4], ["fdn", "apply", "P", "--yes"])
        self.assertEqual(self.places(card), (1, 0))

    def test_backup_keeps_its_own_under_any_name(self):
        card = self.card("usim")
        card.ctl("backup", self.path("b"))
        self.ctl("--image", self.path("b"), "fdn", "disable", 4)
        (self.folder / "b").rename(self.folder / "c")
        self.assertEqual(len(self.json("--image", self.path("c"), "fdn", "disabled")["entries"]), 1)
        card.ctl("delete", "fdn", 4)
        self.assertEqual(self.places(card), (0, 0))

    def test_no_cut_leaves_it_in_neither_place(self):
        for verb in ("disable", "enable"):
            for fault in (("--pull-before", 1), ("--pull-after", 1), ("--pull-after", 2)):
                for recovery in ([], ["--roll-back"]):
                    self.setUp()
                    card = self.card("usim")
                    if verb == "enable":
                        card.ctl("fdn", "disable", 4)
                    card.ctl("fdn", verb, 4 if verb == "disable" else 1, faults=fault, code=6)
                    off = card.succeed(["recover", *recovery], ["fdn", "disabled"])[1]["entries"]
                    on = [entry for entry in card.sound()["fdn"] if entry["name"] == "Gateway"]
                    self.assertEqual([entry["number"] for entry in on + off], [LONG], (verb, fault, recovery))

    def test_nothing_leaves_the_card_if_it_cannot_be_kept(self):
        card = self.card("usim")
        (self.folder / "data").write_text("a file where the folder should be")
        card.ctl("fdn", "disable", 1, code=(2, 6))
        self.assertEqual(card.diff(), [])

    def test_wrong_pin2_leaves_it_on(self):
        card = self.card("usim")
        card.ctl("fdn", "disable", 4, PIN2="0000", code=4)
        self.assertEqual(self.places(card), (1, 0))

    def test_dry_run_keeps_nothing(self):
        card = self.card("usim")
        card.ctl("fdn", "disable", 4, "--dry-run")
        self.assertEqual((card.diff(), list(self.folder.glob("data/simbook/kept/*.json"))), ([], []))

    def test_other_cards_do_not_see_it(self):
        self.card("usim").ctl("fdn", "disable", 1)
        self.assertEqual(self.card("sim").json("fdn", "disabled")["entries"], [])

    def test_card_with_no_iccid_is_refused(self):
        card = self.card("usim")
        card.change(lambda state: state["files"].pop("3F00/2FE2"))
        self.assertIn("ICCID", card.ctl("fdn", "disable", 1, code=3).stderr)
        self.assertEqual(card.diff(), [])

    def test_forgetting_needs_consent(self):
        card = self.card("usim")
        card.ctl("fdn", "disable", 4)
        card.ctl("fdn", "forget", 1, code=2)
        card.ctl("fdn", "forget", 1, "--yes")
        self.assertEqual(self.places(card), (0, 0))

    def test_file_is_private(self):
        self.card("usim").ctl("fdn", "disable", 1)
        self.assertEqual(self.kept_file().stat().st_mode & 0o777, 0o600)

    def test_damaged_file_is_not_overwritten(self):
        card = self.card("usim")
        card.ctl("fdn", "disable", 1)
        card.mark()
        self.kept_file().write_text("{")
        self.assertIn(self.kept_file().name, card.ctl("fdn", "disable", 2, code=(2, 6)).stderr)
        self.assertEqual((self.kept_file().read_text(), card.diff()), ("{", []))

    def test_version_1_opens(self):
        card = self.card("usim")
        card.ctl("fdn", "disable", 2)
        shutil.copy(SOURCE / "tests/samples/kept-1.json", self.kept_file())
        fdn, bdn, _ = card.succeed(["fdn", "disabled"], ["bdn", "disabled"], ["fdn", "enable", 1])
        self.assertEqual(fdn["entries"] + bdn["entries"], [{"id": 1, "name": "Café", "number": "+4477009008??"},
                                                           {"id": 3, "name": "Quiz", "number": "0871"}])
        self.assertEqual(card.names("fdn")[3], "Café")


if __name__ == "__main__":
    main()
