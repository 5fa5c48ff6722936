"""Undo from the terminal, and the reports of jobs on many entries."""

import unittest

from harness.case import Case


class Undo(Case):
    def setUp(self):
        super().setUp()
        self.card = self.image()

    def on_card(self, *args, **options):
        return self.json("--image", self.card, *args, **options)

    def test_nothing_to_undo(self):
        self.assertEqual(self.on_card("undo", code=1)["exit"], 1)
        self.assertEqual(self.on_card("undo", "--list"), {"history": []})

    def test_undo_and_redo(self):
        self.assertEqual(self.on_card("clear", "contacts", "--yes")["report"]["deleted"], 2)
        self.assertEqual([path.stat().st_mode & 0o777 for path in self.state()], [0o600])
        self.assertEqual(self.on_card("undo")["report"]["added"], 2)
        self.assertEqual(self.names_in(self.card), ["Taxi", "Bridge"])
        self.on_card("redo")
        self.assertEqual(self.names_in(self.card), [])

    def test_dry_run_keeps_the_change(self):
        self.on_card("delete", "contacts", 1)
        self.assertEqual(self.on_card("undo", "--dry-run")["writes"], 0)
        self.assertEqual((self.names_in(self.card), len(self.on_card("undo", "--list")["history"])), (["Bridge"], 1))

    def test_list_has_the_latest_first(self):
        self.on_card("delete", "contacts", 1)
        self.on_card("add", "contacts", "--name", "Vet")
        self.assertEqual([change["title"] for change in self.on_card("undo", "--list")["history"]],
                         ["Added “Vet”", "Deleted “Taxi”"])

    def test_forget_deletes_this_cards_or_all(self):
        other = self.image(name="other.simbook")
        for card in (self.card, other):
            self.ctl("--image", card, "delete", "contacts", 1)
        self.assertEqual((self.on_card("undo", "--forget")["forgotten"], len(self.state())), (1, 1))
        self.ctl("undo", "--forget", "--all")
        self.assertEqual(self.state(), [])

    def test_no_history_stores_nothing(self):
        self.on_card("--no-history", "delete", "contacts", 1)
        self.assertEqual(self.state(), [])

    def test_card_changed_since_needs_consent(self):
        self.on_card("clear", "contacts", "--yes")
        self.on_card("--no-history", "add", "contacts", "--name", "Phone")
        self.assertIn("--yes", self.on_card("undo", code=6)["error"])
        self.assertEqual(self.names_in(self.card), ["Phone"])
        self.on_card("undo", "--yes")
        self.assertEqual(self.names_in(self.card), ["Phone", "Bridge", "Taxi"])

    def test_history_that_cannot_be_kept_is_told(self):
        (self.folder / "state").write_text("in the way")
        self.assertIn("cannot be undone", self.ctl("--image", self.card, "delete", "contacts", 1).stderr)


class Reports(Case):
    def test_every_job_on_many_entries_has_one(self):
        card, contacts = self.image(), b"Name,Phone\nVet,123\n"
        for command in (["import", "-"], ["tidy", "sort"], ["check", "--repair"], ["purge"], ["restore", card],
                        ["export", self.path("a.vcf")], ["backup", self.path("b")], ["clear", "contacts"], ["undo"]):
            report = self.json("--image", card, "--yes", *command, data=contacts)["report"]
            for key in ("added", "changed", "deleted", "left_out", "details_lost"):
                kind = {"left_out": "left-out", "details_lost": "detail-lost"}.get(key, key)
                self.assertEqual(report[key], [item["kind"] for item in report["items"]].count(kind), command)

    def test_lost_detail_has_its_place_and_value(self):
        self.ctl("--demo", "backup", self.path("demo"))
        report = self.json("--image", self.image("sim"), "restore", self.path("demo"), "--only", "contacts",
                           code=5)["report"]
        wanted = {"kind": "detail-lost", "list": "contacts", "slot": 1, "field": "email", "value": "amara@example.org"}
        self.assertTrue(any(wanted.items() <= item.items() for item in report["items"]))


if __name__ == "__main__":
    unittest.main()
