"""Profiles of fixed dialling, and the guards around its switch."""

from pathlib import Path

from harness.card_edits import empty_fdn
from harness.case import SOURCE
from harness.cards import CardCase, main

SAMPLE = SOURCE / "tests/samples/profile-1.simbook-profile"
TEN = [(f"Desk {n}", f"+44163296010{n}") for n in range(10)]


class ProfileCase(CardCase):
    def table(self, rows, name="fleet.csv"):
        Path(self.path(name)).write_text("Name,Phone\n" + "".join(f"{name},{number}\n" for name, number in rows))
        return self.path(name)

    def save(self, name, rows):
        return self.ctl("fdn", "profile", "save", name, "--from", self.table(rows))


class Store(ProfileCase):
    def names(self):
        return [profile["name"] for profile in self.json("fdn", "profile", "list")["profiles"]]

    def test_table_means_on(self):
        self.save("Fleet", TEN[:1])
        shown = self.json("fdn", "profile", "show", "Fleet")
        self.assertEqual((shown["enabled"], shown["entries"]),
                         (True, [{"slot": 1, "name": "Desk 0", "number": "+441632960100"}]))

    def test_columns_can_be_named(self):
        table = self.table([("+441632960100", "Desk")])
        saved = self.json("fdn", "profile", "save", "A", "--from", table, "--columns", "phone,name")
        self.assertEqual(saved["entries"], [{"slot": 1, "name": "Desk", "number": "+441632960100"}])

    def test_any_name_stays_in_the_folder(self):
        for name in ("../up", "a/b", ".hidden", ""):
            self.ctl("fdn", "profile", "save", name, "--from", self.table(TEN), code=2)
        self.save("Ünï <b>", TEN[:1])
        self.assertEqual(self.names(), ["Ünï <b>"])
        self.assertEqual({file.parent.name for file in self.folder.rglob("*.simbook-profile")}, {"profiles"})

    def test_replaced_and_deleted_profiles_are_kept(self):
        self.save("Fleet", TEN[:1])
        self.save("Fleet", TEN[1:2])
        self.ctl("fdn", "profile", "delete", "Fleet")
        kept = "".join(file.read_text() for file in self.folder.glob("data/simbook/old-profiles/*"))
        self.assertEqual((self.names(), "Desk 0" in kept, "Desk 1" in kept), ([], True, True))

    def test_unknown_name(self):
        for command in (["profile", "show"], ["profile", "delete"], ["apply"], ["compare"]):
            self.assertIn("“Nope”", self.ctl("fdn", *command, "Nope", code=2).stderr)

    def test_damaged_profile_hides_no_other(self):
        self.save("Fleet", TEN)
        (self.folder / "data/simbook/profiles/Bad.simbook-profile").write_text("{")
        self.assertEqual(self.names(), ["Fleet"])
        self.assertIn("Bad", self.ctl("fdn", "profile", "list").stderr)

    def test_file_with_no_number_makes_no_profile(self):
        self.ctl("fdn", "profile", "save", "Empty", "--from", self.table([("Nobody", "")]), code=2)
        self.assertEqual(self.names(), [])

    def test_shared_file_has_everything(self):
        self.ctl("fdn", "profile", "save", "A", "--from", SAMPLE)
        self.ctl("fdn", "profile", "export", "A", self.path("shared"))
        self.assertEqual(Path(self.path("shared")).read_text(), SAMPLE.read_text().replace('"Fleet"', '"A"'))

    def test_later_version_is_refused(self):
        Path(self.path("new")).write_text(SAMPLE.read_text().replace('"version" : 1', '"version" : 2'))
        self.assertIn("version", self.ctl("fdn", "profile", "save", "A", "--from", self.path("new"), code=2).stderr)


class Apply(ProfileCase):
    def test_version_1_gives_every_field(self):
        card, model = self.card("usim"), self.card("usim").show()["fdn"]
        card.change(empty_fdn)
        card.ctl("fdn", "apply", SAMPLE, "--yes")
        self.assertEqual([{**entry, "slot": 0} for entry in card.sound()["fdn"]],
                         [{**entry, "slot": 0} for entry in model])

    def test_nothing_but_fixed_dialling_is_touched(self):
        card = self.card("usim")
        card.ctl("fdn", "apply", self.table(TEN), "--yes")
        self.assertEqual({line.split()[0] for line in card.diff()}, {"USIM/6F3B", "USIM/6F4B", "USIM/6F56"})
        self.assertCountEqual([(entry["name"], entry["number"]) for entry in card.sound()["fdn"]], TEN)

    def test_backup_gives_only_its_fixed_dialling(self):
        self.card("usim").ctl("backup", self.path("b"))
        card = self.card("usim")
        card.succeed(["clear", "fdn", "--yes"], ["delete", "contacts", 1], ["fdn", "apply", self.path("b"), "--yes"])
        self.assertEqual((len(card.sound()["fdn"]), 1 in card.names()), (5, False))

    def test_entries_are_added_to_a_list_with_gaps(self):
        card = self.card("usim")
        card.succeed(["fdn", "apply", self.table(TEN[:4], "few.csv"), "--yes"], ["delete", "fdn", 2],
                     ["fdn", "apply", self.table(TEN), "--yes"])
        self.assertEqual(len(card.sound()["fdn"]), 10)

    def test_only_the_difference_is_written(self):
        card = self.card("usim")
        card.ctl("fdn", "apply", self.table(TEN), "--yes")
        card.ctl("fdn", "apply", self.table([("Other", "+441632960999"), *reversed(TEN[1:])]), "--yes")
        self.assertEqual(card.stats["writes"], 1)

    def test_card_that_is_right_takes_no_write_and_no_pin2(self):
        for profile in ("usim", "sim"):
            card = self.card(profile)
            card.ctl("fdn", "apply", self.table(TEN[:3]), "--yes")
            card.ctl("fdn", "apply", self.table(TEN[:3]), "--yes", PIN2="0000")
            self.assertEqual((card.stats["writes"], card.stats["wrong_keys"]), (0, 0))

    def test_ten_entries_take_at_most_90_commands(self):
        self.save("Fleet", TEN)
        for profile in ("usim", "usim-messages"):
            card = self.card(profile)
            card.change(empty_fdn)
            card.ctl("fdn", "apply", "Fleet", "--yes")
            self.assertLessEqual(card.stats["commands"], 90)

    def test_it_needs_consent(self):
        card = self.card("usim")
        card.ctl("fdn", "apply", self.table(TEN), code=2)
        self.assertEqual(card.diff(), [])

    def test_profile_that_does_not_fit_is_not_begun(self):
        card = self.card("usim")
        card.ctl("fdn", "apply", self.table([*TEN, ("More", "+441632960999")]), "--yes", code=5)
        self.assertEqual(card.diff(), [])

    def test_it_can_be_undone(self):
        card = self.card("usim")
        before = card.show()["fdn"]
        *_, status = card.succeed(["fdn", "apply", self.table(TEN), "--yes"], ["undo", "--yes"], ["fdn", "status"])
        self.assertEqual((card.sound()["fdn"], status["enabled"]), (before, False))

    def test_compare_counts_the_switch_and_writes_nothing(self):
        card = self.card("usim")
        results = card.script(["fdn", "profile", "save", "Own"], ["fdn", "compare", "Own"], ["fdn", "on"],
                              ["fdn", "compare", "Own"], ["fdn", "off"], ["fdn", "compare", self.table(TEN)])
        self.assertEqual(([result["matches"] for result in results[1::2]], card.diff()), ([True, False, False], []))
        card.ctl("fdn", "compare", "Own")
        self.assertIn("10 missing, 5 extra", card.ctl("fdn", "compare", self.table(TEN), code=1).stdout)


class Guards(ProfileCase):
    def test_short_entry_is_warned_of(self):
        card = self.card("usim")
        self.assertIn("many numbers", card.ctl("add", "fdn", "--number", "07").stderr)
        self.assertIn("many numbers", card.ctl("add", "fdn", "--number", "00447").stderr)
        self.assertNotIn("many numbers", card.ctl("add", "fdn", "--number", "07700900123").stderr)

    def test_empty_list_is_warned_of(self):
        card = self.card("usim")
        card.change(empty_fdn)
        said = card.ctl("fdn", "on").stderr
        for words in ("empty", "Text messages", "Mobile data", "Voicemail", "Service codes"):
            self.assertIn(words, said)

    def test_what_the_card_knows_is_added(self):
        for profile in ("usim-messages", "sim-messages"):
            card = self.card(profile)
            card.change(empty_fdn)
            said = card.ctl("fdn", "on", "--add").stderr
            self.assertIn("+447700900999", [entry["number"] for entry in card.sound()["fdn"]])
            self.assertNotIn("Text messages", said)

    def test_near_miss_is_named_and_both_forms_are_added(self):
        card = self.card("usim")
        card.ctl("fdn", "apply", self.table(TEN[:1]), "--yes")
        self.assertIn("+441632960100", card.ctl("fdn", "check", "01632960100", code=1).stdout)
        self.assertIn("one digit", card.ctl("fdn", "check", "+441632960101", code=1).stdout)
        card.ctl("fdn", "check", "+447700900123", "--add", "--name", "Van")
        self.assertCountEqual([entry["number"] for entry in card.sound()["fdn"] if entry["name"] == "Van"],
                              ["07700900123", "+447700900123"])


if __name__ == "__main__":
    main()
