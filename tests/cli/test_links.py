"""Records that point to others: extensions, back pointers, capabilities, mailbox kinds and UIDs."""

import json

from harness.card_edits import BOOK, CCP1, GSM, TELECOM, add_file, capability_file, second_additional_number, set_rule
from harness.cards import CardCase, main

ADN, EXT1, EMAIL, UID = f"{BOOK}/4F43", f"{BOOK}/4F40", f"{BOOK}/4F4A", f"{BOOK}/4F49"
CPHS = f"{GSM}/6F17"


def entry_in(card, slot, name="contacts"):
    return next(entry for entry in card.json("list", name)["entries"] if entry["slot"] == slot)


class Extensions(CardCase):
    def test_end_of_a_cphs_number_is_no_leak(self):
        for profile, path in (("sim", CPHS), ("usim", CPHS), ("usim", "USIM/6F17"), ("sim", f"{GSM}/6F19")):
            card = self.card(profile)
            card.change(add_file(path, 24, 1))
            free = [record[2:] for record in card.records(f"{TELECOM}/6F4A")].index("f" * 24) + 1
            card.put(path, 1, "ff" * 10 + "0b81" + "21" * 10 + f"ff{free:02x}")
            card.put(f"{TELECOM}/6F4A", free, "020143")
            card.succeed(["purge"], ["check", "--repair", "--yes"])
            self.assertEqual(card.diff(), [])

    def test_subaddress_moves_with_its_additional_number(self):
        card = self.card("usim-empty")
        card.change(second_additional_number)
        card.ctl("add", "contacts", "--name", "Ann", "--extra-number", 11, "--extra-number", 22)
        card.put(EXT1, 9, "0103805031")
        card.put(f"{BOOK}/4F45", 1, "00028111".ljust(28, "f") + "09")
        card.ctl("edit", "contacts", 1, "--extra-number", 22, "--extra-number", 11)
        first, second = card.records(f"{BOOK}/4F45")[0], card.records(f"{BOOK}/4F61")[0]
        self.assertEqual((first, second[:8]), ("00028122".ljust(30, "f"), "00028111"))
        self.assertEqual(card.records(EXT1)[int(second[-2:], 16) - 1], "0103805031".ljust(26, "f"))
        self.assertEqual(entry_in(card, 1)["extra_numbers"][1], {"number": "11", "subaddress": "805031"})


class Entries(CardCase):
    def card_with_no_back_pointer(self):
        """A card on which the address of slot 17 does not point back, and the addresses as they should be."""
        card = self.card("usim")
        record = int(card.records(f"{BOOK}/4F44")[16], 16)
        whole = card.records(EMAIL)
        card.put(EMAIL, record, whole[record - 1][:-4])
        return card, whole

    def test_address_with_no_back_pointer_is_shown(self):
        card, _ = self.card_with_no_back_pointer()
        self.assertEqual(entry_in(card, 17).get("emails"), ["every_thing@example.org"])

    def test_missing_back_pointer_is_a_fault(self):
        card, _ = self.card_with_no_back_pointer()
        card.ctl("check", code=1)

    def test_repair_writes_the_back_pointer(self):
        card, whole = self.card_with_no_back_pointer()
        card.ctl("check", "--repair", "--yes")
        self.assertEqual(card.records(EMAIL), whole)

    def test_name_of_zeros_is_no_name(self):
        card = self.card("sim")
        card.put(f"{TELECOM}/6F3A", 2, "00" * 14 + "028121")
        self.assertEqual(entry_in(card, 2), {"slot": 2, "name": "", "number": "12"})


class Capabilities(CardCase):
    def setUp(self):
        super().setUp()
        self.usim = self.card("usim")
        self.usim.change(capability_file)

    def give_two_entries_one_capability(self):
        self.usim.succeed(*(["edit", "contacts", slot, "--capability", "01A0"] for slot in (1, 2)))

    def test_equal_values_share_a_record(self):
        self.give_two_entries_one_capability()
        self.assertEqual(self.usim.records(CCP1), ["01a0".ljust(30, "f"), "f" * 30])
        self.assertEqual([record[-4:-2] for record in self.usim.records(ADN)[:2]], ["01", "01"])

    def test_it_is_listed(self):
        self.give_two_entries_one_capability()
        self.assertEqual(entry_in(self.usim, 1)["capability"], "01a0")

    def test_record_outlives_one_user(self):
        self.give_two_entries_one_capability()
        self.usim.ctl("edit", "contacts", 1, "--capability", "")
        self.assertEqual((self.usim.records(ADN)[0][-4:-2], self.usim.records(CCP1)[0][:4]), ("ff", "01a0"))

    def test_record_is_blanked_with_its_last_user(self):
        self.give_two_entries_one_capability()
        self.usim.succeed(["edit", "contacts", 1, "--capability", ""], ["delete", "contacts", 2])
        self.assertEqual(self.usim.records(CCP1), ["f" * 30] * 2)

    def test_bad_values_and_no_room(self):
        results = self.usim.script(*(["edit", "contacts", slot, "--capability", value] for slot, value in (
            (1, "xy"), (1, "ff01"), (1, "01" * 16), (267, "01a0"), (1, "01a0"), (2, "01a1"), (3, "01a2"), (2, "01a2"))))
        self.assertEqual([result.get("exit", 0) for result in results], [2, 2, 2, 3, 0, 0, 5, 0])

    def test_it_comes_back_from_an_export(self):
        self.usim.ctl("edit", "contacts", 1, "--capability", "01a0")
        for name in ("a.vcf", "a.csv"):
            self.usim.succeed(["export", self.path(name), "--slots", 1], ["delete", "contacts", 1],
                              ["import", self.path(name)])
            self.assertEqual(entry_in(self.usim, 1)["capability"], "01a0")

    def test_its_loss_on_a_card_without_the_file_is_counted(self):
        self.usim.succeed(["edit", "contacts", 1, "--capability", "01a0"], ["export", self.path("a.vcf"), "--slots", 1])
        self.assertEqual(self.card("usim-empty").json("import", self.path("a.vcf"))["report"]["details_lost"], 1)

    def sim_with_its_one_record_used(self):
        card = self.card("sim")
        card.change(add_file(f"{TELECOM}/6F3D", 14, 1))
        card.ctl("add", "fdn", "--number", 12, "--capability", "01a0")
        return card

    def test_gsm_sim_stores_it_in_ccp(self):
        self.assertEqual(self.sim_with_its_one_record_used().records(f"{TELECOM}/6F3D"), ["01a0".ljust(28, "f")])

    def test_lists_of_a_gsm_sim_share_the_file(self):
        self.sim_with_its_one_record_used().ctl("edit", "contacts", 1, "--capability", "01a1", code=5)

    def test_backup_has_it(self):
        self.sim_with_its_one_record_used().ctl("backup", self.path("b"))
        self.assertEqual(self.json("--image", self.path("b"), "list", "fdn")["entries"][2]["capability"], "01a0")

    def test_undo_does_not_take_a_record_that_was_used_again(self):
        card = self.card("sim")
        card.change(add_file(f"{TELECOM}/6F3D", 14, 1))
        card.succeed(["edit", "contacts", 1, "--capability", "01a0"], ["delete", "contacts", 1],
                     ["add", "own", "--number", 3, "--capability", "01a5", "--no-history"])
        card.ctl("undo", "--yes", code=5)


class Mailbox(CardCase):
    def test_index_follows_the_list(self):
        for profile, index in (("sim", f"{GSM}/6FC9"), ("usim", "USIM/6FC9")):
            card = self.card(profile)
            for command, expected in ((["add", "mailbox", "--name", "A", "--number", 2, "--kind", "fax"], "01020000"),
                                      (["add", "mailbox", "--name", "B", "--number", 3], "01020003"),
                                      (["delete", "mailbox", 1], "00020003"),
                                      (["add", "mailbox", "--number", 4], "01020003"),
                                      (["edit", "mailbox", 2, "--kind", "voicemail,email"], "02000203"),
                                      (["undo"], "01020003")):
                card.ctl(*command)
                self.assertEqual(card.records(index), [expected], command)
            self.assertEqual(entry_in(card, 2, "mailbox")["kind"], "fax")

    def test_kind_that_is_not_given_is_told(self):
        first, second = self.card("usim").succeed(*(["add", "mailbox", "--number", number] for number in (2, 3)))
        self.assertEqual([result["report"]["items"][0]["reason"] for result in (first, second)],
                         ["kind-guessed", "no-kind"])

    def test_restore_brings_the_kinds_back(self):
        card = self.card("usim")
        card.succeed(["backup", self.path("b")], ["clear", "mailbox", "--yes"], ["restore", self.path("b"), "--yes"])
        self.assertEqual(card.diff(), [])

    def test_cphs_voicemail_is_kept_in_step(self):
        card = self.card("sim")
        card.change(add_file(CPHS, 18, 2))
        card.ctl("edit", "mailbox", 1, "--number", "123")
        self.assertEqual(card.records(CPHS), [(b"Voic".hex() + "038121f3").ljust(36, "f"), "f" * 36])
        card.ctl("delete", "mailbox", 1)
        self.assertEqual(card.records(CPHS), ["f" * 36] * 2)

    def sim_with_a_cphs_number_of_its_own(self):
        card = self.card("sim")
        card.change(add_file(CPHS, 18, 2))
        card.put(CPHS, 1, "ff" * 4 + "028199")
        return card

    def test_cphs_number_of_its_own_outlasts_a_rename(self):
        card = self.sim_with_a_cphs_number_of_its_own()
        card.ctl("edit", "mailbox", 1, "--name", "X")
        self.assertEqual(card.records(CPHS)[0][8:14], "028199")

    def test_cphs_number_that_is_replaced_is_named(self):
        card = self.sim_with_a_cphs_number_of_its_own()
        self.assertIn("from 99 to 12", card.ctl("edit", "mailbox", 1, "--number", 12).stderr)

    def test_restore_brings_a_cphs_number_of_its_own_back(self):
        card = self.sim_with_a_cphs_number_of_its_own()
        card.succeed(["backup", self.path("b")], ["edit", "mailbox", 1, "--name", "X", "--number", 12],
                     ["restore", self.path("b"), "--yes"])
        self.assertEqual(card.diff(), [])

    def test_backup_without_an_index_gives_voicemail_a_number(self):
        card = self.card("usim")
        card.ctl("backup", self.path("b"))
        backup = json.loads((self.folder / "b").read_text())
        backup["files"] = [file for file in backup["files"] if not file["path"].endswith("6FC9")]
        (self.folder / "b").write_text(json.dumps(backup))
        card.succeed(["delete", "mailbox", 1], ["restore", self.path("b"), "--yes"])
        self.assertEqual(card.diff(), [])

    def test_index_that_cannot_be_written_stops_no_edit(self):
        issuers = self.card("usim")
        issuers.change(set_rule("USIM/6FC9", "0A"))
        for card in issuers, *(self.card("usim", bad=[f"{how}:USIM/6FC9:1"]) for how in ("unreadable", "unwritable")):
            card.succeed(["add", "mailbox", "--name", "New"], ["delete", "mailbox", 1], ADM="")
            self.assertEqual(card.names("mailbox"), {2: "New"})

    def test_undo_leaves_a_kind_with_the_entry_that_has_it_now(self):
        card = self.card("usim")
        card.succeed(["delete", "mailbox", 1], ["add", "mailbox", "--number", 7, "--no-history"], ["undo", "--yes"])
        self.assertEqual(card.records("USIM/6FC9")[0][:2], "01")

    def test_cphs_voicemail_of_the_issuer_is_left_and_named(self):
        card = self.card("sim")
        card.change(add_file(CPHS, 18, 2, update="0A"))
        self.assertIn("second voicemail", card.ctl("edit", "mailbox", 1, "--number", "123", ADM="").stderr)


class Uids(CardCase):
    def test_entry_that_takes_a_slot_gets_a_new_uid(self):
        card = self.card("usim")
        card.succeed(["backup", self.path("b")], ["delete", "contacts", 1], ["add", "contacts", "--name", "Other"],
                     ["edit", "contacts", 2, "--name", "Renamed"], ["restore", self.path("b"), "--yes"])
        self.assertEqual(card.records(UID)[:2], ["003e", "0002"])

    def test_uids_start_again_after_a_wipe(self):
        card = self.card("usim")
        card.succeed(["clear", "contacts", "--yes", "--hidden"], ["add", "contacts", "--name", "New"],
                     HIDDEN_KEY="2468")
        self.assertEqual(card.records(UID), ["0001"] + ["0000"] * 249)
        self.assertEqual((card.records(f"{BOOK}/4F22"), card.records(f"{BOOK}/4F24")), (["00000001"], ["0001"]))


if __name__ == "__main__":
    main()
