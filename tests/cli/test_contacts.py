"""Contacts on the software cards, checked by their own reading of what was stored."""

import json
import subprocess

from harness.case import BUILD, LONG_NUMBER
from harness.cards import CardCase, CardScenario, as_listed, for_each_card, main


@for_each_card("sim", "usim-plain", "sysmosim-gr1", "wavemobile", "usim", "usim-full", "usim-huge", "sysmoisim-sja5")
class Listing(CardScenario):
    def scenario(self):
        card = self.card(self.profile)
        self.entries = card.json("list")["entries"]
        self.view, self.stats = card.show(), card.stats

    def test_it_is_what_a_phone_reads(self):
        self.assertEqual(self.entries, as_listed(self.view["contacts"]))

    def test_it_writes_nothing(self):
        self.assertEqual(self.stats["writes"], 0)


@for_each_card("sim", "sysmosim-gr1", "wavemobile", "usim", "sysmoisim-sja5")
class AddEditDelete(CardScenario):
    def scenario(self):
        card = self.card(self.profile)
        self.before = card.sound()
        self.slot = card.json("add", "contacts", "--name", "Ольга", "--number", LONG_NUMBER)["slot"]
        card.ctl("edit", "contacts", self.slot, "--name", "Оля", "--number", LONG_NUMBER[:-1] + "0")
        self.edited = card.sound()
        card.ctl("delete", "contacts", self.slot)
        self.deleted = card.sound()

    def test_phone_reads_the_edited_entry(self):
        self.assertIn({"slot": self.slot, "name": "Оля", "number": LONG_NUMBER[:-1] + "0"},
                      as_listed(self.edited["contacts"]))

    def test_deleted_entry_leaves_nothing(self):
        self.assertEqual(self.deleted, self.before)


class Contacts(CardCase):
    def test_long_number_is_refused_without_extension_records(self):
        card = self.card("usim-plain")
        card.ctl("add", "contacts", "--name", "Ольга", "--number", LONG_NUMBER, code=5)
        self.assertEqual(card.stats["writes"], 0)

    def test_card_with_no_phonebook_is_named(self):
        self.assertIn("no phonebook", self.card("iot").ctl("list", code=3).stderr)

    def test_card_that_is_no_sim_is_named(self):
        self.assertIn("not a SIM", self.card("not-a-sim").ctl("list", code=3).stderr)

    def test_local_phonebook_is_listed_and_outlasts_the_contacts(self):
        card = self.card("usim")
        local, _ = card.succeed(["list", "local"], ["clear", "contacts", "--yes"], HIDDEN_KEY="2468")
        self.assertEqual(local["entries"], card.sound()["local"])

    def test_clear_keeps_hidden_entries(self):
        card = self.card("usim")
        listing, _ = card.succeed(["list", "--hidden"], ["clear", "contacts", "--yes"], HIDDEN_KEY="2468")
        self.assertEqual(as_listed(card.sound()["contacts"], hidden=True),
                         [entry for entry in listing["entries"] if entry.get("hidden")])

    def test_damaged_entries_are_marked_and_hide_no_other(self):
        card = self.card("usim-damaged")
        entries = card.json("list")["entries"]
        self.assertEqual([e["slot"] for e in entries if "damaged" in e], [21, 22, 23, 24, 29])
        sound = [{**e, "name": e["name"].rstrip("\ufffd")} for e in as_listed(card.show()["contacts"])
                 if e["slot"] not in (21, 22, 23, 24, 29)]
        self.assertEqual([e for e in entries if "damaged" not in e], sound)

    def test_entry_added_to_a_damaged_card_inherits_and_spoils_nothing(self):
        card = self.card("usim-damaged")
        card.ctl("add", "contacts", "--name", "New", "--number", LONG_NUMBER)
        self.assertIn({"slot": 16, "name": "New", "number": LONG_NUMBER}, as_listed(card.show()["contacts"]))
        self.assertIn({"slot": 23, "name": "To a free one", "number": "07700900123"},
                      as_listed(card.show()["contacts"]))


@for_each_card("usim-empty", "sysmoisim-sja5")
class RandomEdits(CardCase):
    def test_phone_reads_what_was_written(self):
        # The property test's entries, replayed through the command line.
        lines = subprocess.run([BUILD / "tests/print-entries", "120"], capture_output=True, check=True).stdout
        entries = [json.loads(line) for line in lines.splitlines()]
        card = self.card(self.profile)
        card.ctl("clear", "contacts", "--yes")
        commands = [["delete", "contacts", 1 + i % 7] if i % 5 == 4 else
                    [*(["add", "contacts"] if i % 5 < 2 else ["edit", "contacts", 1 + i % 9]), *options_for(entry)]
                    for i, entry in enumerate(entries)]
        expected = {}
        for command, entry, result in zip(commands, entries, card.script(*commands)):
            self.assertIn(result.get("exit"), (None, 2, 5))
            if "exit" not in result:
                expected[result["slot"]] = None if command[0] == "delete" else {**entry, "slot": result["slot"]}
        self.assertGreater(len(expected), 15)
        self.assertEqual(as_listed(card.sound()["contacts"]), [e for _, e in sorted(expected.items()) if e])


def options_for(entry):
    numbers = [f"{n.get('label', '')}={n['number']}" for n in entry.get("extra_numbers", [])]
    fields = {"name": [entry["name"]], "number": [entry["number"]], "second-name": [entry.get("second_name", "")],
              "subaddress": [entry.get("subaddress", "")], "extra-number": numbers,
              "email": entry.get("emails"), "group": entry.get("groups")}
    return [f"--{name}={value}" for name, values in fields.items() for value in values or [""]]


if __name__ == "__main__":
    main()
