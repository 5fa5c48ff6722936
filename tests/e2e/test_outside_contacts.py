"""Contacts on the outside cards, checked by their own reading of what was stored."""

import json
import subprocess
import unittest

from harness import BUILD, LONG_NUMBER
from outside import OutsideCase, as_listed, require_shared


class Contacts(OutsideCase):
    def test_lists_agree(self):
        for profile in ("sim", "usim-plain", "sysmosim-gr1", "wavemobile", "usim", "usim-full", "usim-huge",
                        "sysmoisim-sja5"):
            with self.subTest(profile):
                card = self.card(profile)
                self.assertEqual(card.json("list")["entries"], as_listed(card.show()["contacts"]))
                self.assertEqual(card.stats["writes"], 0)

    def test_add_edit_delete(self):
        for profile in ("sim", "sysmosim-gr1", "wavemobile", "usim", "sysmoisim-sja5"):
            with self.subTest(profile):
                card = self.card(profile)
                before = card.sound()
                slot = card.json("add", "contacts", "--name", "Ольга", "--number", LONG_NUMBER)["slot"]
                card.ctl("edit", "contacts", slot, "--name", "Оля", "--number", LONG_NUMBER[:-1] + "0")
                self.assertIn({"slot": slot, "name": "Оля", "number": LONG_NUMBER[:-1] + "0"},
                              as_listed(card.sound()["contacts"]))
                card.ctl("delete", "contacts", slot)
                self.assertEqual(card.sound(), before)

    def test_cards_that_cannot(self):
        card = self.card("usim-plain")
        card.ctl("add", "contacts", "--name", "Ольга", "--number", LONG_NUMBER, code=5)
        self.assertEqual(card.stats["writes"], 0)
        self.assertIn("no phonebook", self.card("iot").ctl("list", code=3).stderr)
        self.assertIn("not a SIM", self.card("not-a-sim").ctl("list", code=3).stderr)

    def test_local_and_hidden(self):
        card = self.card("usim")
        local, hidden, _ = card.succeed(["list", "local"], ["list", "--hidden"], ["clear", "contacts", "--yes"],
                                        HIDDEN_KEY="2468")
        after = card.sound()
        self.assertEqual(local["entries"], after["local"])
        self.assertEqual(as_listed(after["contacts"], hidden=True), [e for e in hidden["entries"] if e.get("hidden")])

    def test_damaged_card(self):
        card = self.card("usim-damaged")
        entries = card.json("list")["entries"]
        self.assertEqual([e["slot"] for e in entries if "damaged" in e], [21, 22, 23, 24, 29])
        sound = [{**e, "name": e["name"].rstrip("\ufffd")} for e in as_listed(card.show()["contacts"])
                 if e["slot"] not in (21, 22, 23, 24, 29)]
        self.assertEqual([e for e in entries if "damaged" not in e], sound)
        card.ctl("add", "contacts", "--name", "New", "--number", LONG_NUMBER)
        self.assertIn({"slot": 16, "name": "New", "number": LONG_NUMBER}, as_listed(card.show()["contacts"]))
        self.assertIn({"slot": 23, "name": "To a free one", "number": "07700900123"},
                      as_listed(card.show()["contacts"]))

    def test_random_edits(self):
        """The property test's entries, replayed through the command line."""
        lines = subprocess.run([BUILD / "tests/print-entries", "120"], capture_output=True, check=True).stdout
        entries = [json.loads(line) for line in lines.splitlines()]
        for profile in ("usim-empty", "sysmoisim-sja5"):
            card = self.card(profile)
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
    require_shared()
    unittest.main()
