"""Restore, copy, backup and export on software cards that are small, shut or worn: nothing is lost in silence."""

import json
from pathlib import Path

from harness.card_edits import ADN, BOOK, keep_slots, separate_gsm_file
from harness.cards import CardCase, main

FIRST_SET = f"{BOOK}/4F43"
OLD = {"slot": 1, "name": "Old", "number": "12"}


class Restoring(CardCase):
    def backup_of(self, profile):
        self.card(profile).ctl("backup", self.path("b.simbook"))
        return self.path("b.simbook")

    def test_too_few_slots_write_nothing_without_partial(self):
        backup, card = self.backup_of("usim"), self.card("sim")
        card.change(keep_slots(20))
        self.assertGreaterEqual(card.json("restore", backup, "--yes", code=5)["report"]["left_out"], 40)
        self.assertEqual(card.diff(), [])

    def test_partial_fills_the_slots_that_there_are(self):
        backup, card = self.backup_of("usim"), self.card("sim")
        card.change(keep_slots(20))
        report = card.json("restore", backup, "--yes", "--partial", "--only", "contacts")["report"]
        self.assertEqual((len(card.names()), report["added"] + report["changed"] + report["deleted"] > 0), (20, True))

    def test_copy_onto_too_few_slots_writes_nothing(self):
        source, target = self.card("usim"), self.card("sim")
        target.change(keep_slots(20))
        self.ctl("copy", "--to-reader", 2, "--yes", wrapper=source.wrapper(second=target), code=5)
        self.assertEqual(target.diff(), [])

    def test_merge_deletes_nothing(self):
        backup, card = self.backup_of("sim"), self.card("usim")
        own = card.sound()["contacts"]
        self.assertEqual(card.json("restore", backup, "--merge", "--yes")["report"]["deleted"], 0)
        merged = card.sound()["contacts"]
        self.assertEqual([entry for entry in own if entry not in merged], [])

    def test_merge_adds_the_whole_backup(self):
        backup, card = self.backup_of("sim"), self.card("usim")
        card.ctl("restore", backup, "--merge", "--yes")
        self.assertLessEqual({(e["name"], e["number"]) for e in self.json("--image", backup, "list")["entries"]},
                             {(e["name"], e["number"]) for e in card.sound()["contacts"]})

    def test_second_merge_writes_nothing(self):
        merge = ["restore", self.backup_of("sim"), "--merge", "--yes"]
        self.assertEqual(self.card("usim").succeed(merge, merge)[1]["writes"], 0)

    def test_list_that_is_skipped_for_its_key_is_not_reported_as_turned_on(self):
        self.card("usim").succeed(["fdn", "on", "--yes"], ["backup", self.path("b")])
        restore = ["restore", self.path("b"), "--yes"]
        with_key, without = (self.card("usim").script(restore, PIN2=key)[0]["report"] for key in ("5678", ""))
        self.assertIn("fdn-on", [item.get("reason") for item in with_key["items"]])
        self.assertNotIn("fdn-on", [item.get("reason") for item in without["items"]])

    def test_shut_contacts_are_an_error(self):
        backup, card = self.backup_of("sim"), self.card("sim-fdn")
        self.assertIn("fixed dialling", card.ctl("restore", backup, "--yes", code=3).stderr)
        self.assertEqual(card.diff(), [])

    def test_unreadable_record_is_passed_over(self):
        backup, card = self.backup_of("usim"), self.card("usim-empty", bad=[f"unreadable:{FIRST_SET}:1"])
        self.assertIn("slot 1:", card.ctl("restore", backup, "--only", "contacts", "--yes").stderr)
        self.assertEqual(len(card.sound()["contacts"]), 60)

    def test_closed_output_does_not_reach_the_reader(self):
        backup, card = self.backup_of("usim"), self.card("usim-empty")
        done = self.shell(f'"$CTL" restore {backup} --only contacts --yes >&-', wrapper=card.wrapper())
        self.assertEqual((done.returncode, len(card.sound()["contacts"])), (0, 60))


class Holes(CardCase):
    def test_partial_backup_restores_round_its_hole(self):
        card, backup = self.card("sim", bad=[f"unreadable:{ADN}:3"]), self.path("b.simbook")
        self.assertIn("slot 3:", card.ctl("backup", backup, code=6).stderr)
        card.ctl("backup", backup, "--partial")
        sound = self.card("sim")
        wanted = sound.names()
        sound.succeed(["delete", "contacts", 1], ["restore", backup, "--yes"])
        self.assertEqual(sound.names(), wanted)

    def test_unreadable_call_is_counted_and_stops_no_backup(self):
        card = self.card("sim", bad=["unreadable:3F00/7F10/6F44:2"])
        self.assertEqual(card.json("backup", self.path("b"))["report"]["unreadable"], 1)
        self.assertEqual(len(self.names_in(self.path("b"))), 27)

    def test_lists_that_are_off_or_for_the_issuer(self):
        def shut(state):
            state["files"]["3F00/7F10/6F4D"]["usable_inactive"] = False
            state["files"]["3F00/7F10/6F49"]["read"] = "0A"
        card = self.card("sim")
        card.change(shut)
        items = card.json("backup", self.path("b"))["report"]["items"]
        self.assertEqual([item["list"] for item in items], ["bdn", "sdn"])
        sound = self.card("sim")
        sound.ctl("restore", self.path("b"), "--yes")
        self.assertEqual(sound.diff(), [])

    def test_backup_with_fixed_dialling_on_is_partial(self):
        card = self.card("sim-fdn")
        self.assertIn("--lift-fdn", card.ctl("backup", self.path("b"), code=6).stderr)
        self.assertEqual(json.loads(Path(self.path("b")).read_text())["version"], 2)

    def test_lift_fdn_reads_the_contacts_and_leaves_the_card_as_it_was(self):
        card = self.card("sim-fdn")
        card.ctl("backup", self.path("b"), code=6)
        card.ctl("backup", self.path("b"), "--lift-fdn")
        self.assertEqual((len(self.names_in(self.path("b"))), card.diff()), (27, []))

    def test_copy_of_unreadable_contacts_needs_partial(self):
        source, target = self.card("sim-fdn"), self.card("sim")
        self.ctl("copy", "--to-reader", 2, "--yes", wrapper=source.wrapper(second=target), code=6)
        self.assertEqual(target.diff(), [])

    def test_export_leaves_out_and_names(self):
        done = self.card("sim", bad=[f"unreadable:{ADN}:3"]).ctl("export", "-")
        self.assertEqual(done.stdout.count("BEGIN:VCARD"), 26)
        self.assertIn("slot 3:", done.stderr)


class Worn(CardCase):
    def test_add_passes_over(self):
        for profile, path, slot in (("sim", ADN, 2), ("usim-empty", FIRST_SET, 1)):
            for kind in ("unwritable", "forgetful", "unreadable"):
                card = self.card(profile, bad=[f"{kind}:{path}:{slot}"])
                self.assertIn(f"slot {slot}:", card.ctl("add", "contacts", "--name", "New").stderr)
                self.assertEqual((list(card.names().values()).count("New"), self.state("*.journal")), (1, []))

    def test_import_passes_over(self):
        card = self.card("usim-empty", bad=[f"unwritable:{FIRST_SET}:2"])
        card.ctl("import", "-", data=b"Name,Phone\nA,5550101\nB,5550102\nC,5550103\n")
        self.assertEqual(card.names(), {1: "A", 3: "B", 4: "C"})

    def test_export_of_nothing_but_an_unreadable_slot_is_an_error(self):
        self.card("sim", bad=[f"unreadable:{ADN}:3"]).ctl("export", self.path("a.vcf"), "--slots", 3, code=3)
        self.assertFalse(Path(self.path("a.vcf")).exists())

    def test_clear_that_leaves_an_entry_fails(self):
        card = self.card("sim", bad=[f"unwritable:{ADN}:3"])
        self.assertIn("not empty", card.ctl("clear", "contacts", "--yes", code=6).stderr)
        self.assertEqual(list(card.names()), [3])


class GsmList(CardCase):
    def test_mapped_file_is_no_list(self):
        self.card("usim").ctl("list", "gsm", code=3)

    def card_with_a_separate_file(self):
        card = self.card("usim")
        card.change(separate_gsm_file)
        return card

    def test_contacts_point_to_a_separate_file(self):
        self.assertIn("list gsm", self.card_with_a_separate_file().ctl("list").stderr)

    def test_separate_file_is_listed(self):
        self.assertEqual(self.card_with_a_separate_file().json("list", "gsm")["entries"], [OLD])

    def test_separate_file_is_backed_up(self):
        self.card_with_a_separate_file().ctl("backup", self.path("b"))
        self.assertEqual(self.json("--image", self.path("b"), "list", "gsm")["entries"], [OLD])

    def test_separate_file_is_restored(self):
        card = self.card_with_a_separate_file()
        card.succeed(["backup", self.path("b")], ["clear", "gsm", "--yes"], ["restore", self.path("b"), "--yes"])
        self.assertEqual(card.diff(), [])


if __name__ == "__main__":
    main()
