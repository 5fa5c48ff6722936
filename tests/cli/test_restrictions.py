"""Fixed dialling, the other lists and the PINs on the software cards, with and without their quirks."""

from harness.cards import CardCase, CardScenario, as_listed, for_each_card, main

QUIRKS = ("forgets-pin2", "no-tries-query", "proactive")
PROFILES = ("usim", "sim", "sim-fdn", "wavemobile", "sysmoisim-sja5")
FORTY = "+" + "1234567890" * 4


@for_each_card(*PROFILES, also_with=QUIRKS)
class FixedDialling(CardScenario):
    def scenario(self):
        card = self.card(self.profile, *self.quirks)
        results = card.script(
            ["add", "fdn", "--name", "Long", "--number", FORTY], ["fdn", "on"], ["fdn", "status"],
            ["fdn", "check", FORTY + "1"], ["fdn", "check", FORTY[:-1]], ["list", "fdn"])
        self.exits = [result.get("exit", 0) for result in results]
        added, _, self.status, self.longer, self.shorter, self.listed = results
        self.slot, self.stored = added["slot"], card.sound()["fdn"]
        card.succeed(["edit", "fdn", self.slot, "--number", "1", "--subaddress", "805031"],
                     ["delete", "fdn", self.slot], ["fdn", "off"], ["purge"])
        self.differences, self.stats = card.diff(), card.stats

    def test_only_the_refusal_has_an_exit_code(self):
        self.assertEqual(self.exits, [0, 0, 0, 0, 1, 0])

    def test_it_is_turned_on(self):
        self.assertEqual(self.status, {"enabled": True})

    def test_longer_number_is_allowed(self):
        self.assertEqual(self.longer["slot"], self.slot)

    def test_shorter_number_is_refused(self):
        self.assertIs(self.shorter["allowed"], False)

    def test_list_is_what_a_phone_reads(self):
        self.assertEqual(self.listed["entries"], as_listed(self.stored))

    def test_forty_digits_are_stored(self):
        self.assertIn({"slot": self.slot, "name": "Long", "number": FORTY}, self.listed["entries"])

    def test_deleting_and_turning_off_leave_no_trace(self):
        rehabilitated = [f"3F00/{name} active=True" for name in ("7F20/6F07", "7F20/6F7E", "7F10/6F3A")]
        respelled = f"{'ff' * 13} -> 00{'ff' * 12}"
        self.assertCountEqual([line for line in self.differences if not line.endswith(respelled)],
                              rehabilitated if self.profile == "sim-fdn" else [])

    def test_no_wrong_key_is_sent(self):
        self.assertEqual(self.stats["wrong_keys"], 0)


@for_each_card(*PROFILES, also_with=QUIRKS)
class OtherLists(CardScenario):
    def scenario(self):
        card, names = self.card(self.profile, *self.quirks), ("bdn", "sdn", "own", "mailbox")
        results = card.script(*(["add", name, "--name", "New", "--number", "123"] for name in names),
                              *(["list", name] for name in names),
                              ["clear", "outgoing", "--yes"], ["clear", "incoming", "--yes"])
        self.view, self.added = card.show(), dict(zip(names, results))
        # testcard knows no kinds of mailbox.
        self.listed = {name: [{key: value for key, value in entry.items() if key != "kind"}
                              for entry in listing["entries"]]
                       for name, listing in zip(names, results[4:]) if self.added[name].get("exit") != 3}

    def test_no_fault_is_left(self):
        self.assertEqual(self.view["faults"], [])

    def test_extension_records_are_freed_unless_unreadable_contacts_might_share_them(self):
        self.assertEqual(len(self.view["leaks"]), 1 if self.profile == "sim-fdn" else 0)

    def test_lists_are_what_a_phone_reads(self):
        self.assertEqual(self.listed, {name: as_listed(self.view[name]) for name in self.listed})

    def test_new_entries_are_listed(self):
        for name, entries in self.listed.items():
            self.assertIn({"slot": self.added[name]["slot"], "name": "New", "number": "123"}, entries)

    def test_one_list_at_most_is_missing(self):
        self.assertLessEqual(sum("exit" in result for result in self.added.values()), 1)

    def test_calls_are_cleared(self):
        self.assertEqual(self.view["outgoing"] + self.view.get("incoming", []), [])


@for_each_card(*PROFILES, also_with=QUIRKS)
class Pins(CardScenario):
    def scenario(self):
        card = self.card(self.profile, *self.quirks)
        card.succeed(["pin", "disable"], ["pin", "enable"], ["pin", "change"], ["pin", "change", "--pin2"],
                     NEW_PIN="2580")
        self.after_change = card.diff()
        card.succeed(["pin", "unblock"], PUK="11111111", NEW_PIN="1234")
        card.succeed(["pin", "unblock", "--pin2"], PUK2="22222222", NEW_PIN="5678")
        self.after_unblock = card.diff()

    def test_change_sets_both_codes_and_nothing_else(self):
        self.assertEqual(["32353830ffffffff" in line for line in self.after_change], [True, True])

    def test_unblock_sets_them_back(self):
        self.assertEqual(self.after_unblock, [])


class Restrictions(CardCase):
    def test_switches_change_exactly_their_bytes(self):
        for profile, name, line in (("usim", "fdn", "USIM/6F56 #1 00 -> 01"), ("usim", "bdn", "USIM/6F56 #1 00 -> 02"),
                                    ("sim", "fdn", "3F00/7F10/6F3A active=False"),
                                    ("sim", "bdn", "3F00/7F10/6F4D active=True")):
            card = self.card(profile)
            card.ctl(name, "on")
            self.assertEqual(card.diff(), [line])

    def test_contacts_of_a_sim_are_shut_by_fixed_dialling(self):
        self.assertIn("fixed dialling", self.card("sim-fdn").ctl("list", code=3).stderr)

    def test_card_without_the_list_has_no_switch(self):
        self.card("usim-plain").ctl("fdn", "on", code=3)

    def test_calls_have_their_time_and_duration(self):
        incoming, outgoing = self.card("usim").succeed(["list", "incoming"], ["list", "outgoing"])
        self.assertEqual(incoming["entries"], [{"slot": 1, "name": "Ada Berg", "number": "+447700900201",
                                                "time": "2026-03-14T09:26:53+01:00", "duration": 125,
                                                "answered": True}])
        self.assertEqual(outgoing["entries"][0]["duration"], 3600)

    def test_purge_keeps_what_the_gsm_side_uses(self):
        card = self.card("usim-damaged")
        self.assertEqual(card.json("purge")["freed"], 1)
        self.assertEqual(card.diff(counters=False),
                         ["3F00/7F10/5F3A/4F40 #2 02023344ffffffffffffffffff -> " + "ff" * 13])

    def test_purge_is_skipped_while_the_contacts_are_shut(self):
        card = self.card("sim-fdn")
        self.assertTrue(card.json("purge")["skipped"])
        self.assertEqual(card.diff(), [])

    def test_pin2_blocks_during_an_edit(self):
        add = ["add", "fdn", "--number", "1"]
        for profile in ("usim", "sim"):
            card = self.card(profile)
            for wrong in ("0000", "0001"):
                card.ctl(*add, PIN2=wrong, code=4)
                self.assertEqual((card.stats["wrong_keys"], card.stats["writes"]), (1, 0))
            results = card.script(add, [*add, "--last-try"], ["list"], PIN2="0002")
            self.assertEqual([result.get("exit") for result in results], [4, 4, None])
            self.assertIn("PUK2", results[1]["error"])
            self.assertEqual((card.stats["wrong_keys"], card.stats["writes"]), (1, 0))
            self.assertEqual(card.json(*add, PUK2="22222222", NEW_PIN="5678")["writes"], 1)


if __name__ == "__main__":
    main()
