"""The command line on the demo card and on images."""

import os
import pty
import subprocess
import unittest
from pathlib import Path

from harness.case import CTL, LONG_NUMBER, Case


class Usage(Case):
    def test_help_names_the_keys(self):
        self.assertIn("SIMBOOK_PIN2", self.ctl("--help").stdout)

    def test_help_of_a_command_names_its_options(self):
        self.assertIn("--extra-number", self.ctl("add", "--help").stdout)

    def test_version(self):
        self.assertRegex(self.ctl("--version").stdout, r"^simbookctl \d")

    def test_bad_usage_exits_with_2(self):
        for args in ([], ["nonsense"], ["--nonsense"], ["list", "nonsense"], ["list", "--name", "x"], ["add"],
                     ["add", "contacts"], ["edit", "contacts", "0", "--name", "x"], ["delete", "contacts", "999"],
                     ["delete", "contacts", "200"], ["add", "contacts", "--number", "12x"], ["clear", "contacts"],
                     ["add", "contacts", "--name", "x" * 21], ["list", "--image", "x"], ["group", "add"],
                     ["add", "contacts", "--name", "x", "--email", "я@example.org"], ["info", "--adm-ref", "01"]):
            self.assertIn("simbookctl: ", self.ctl("--demo", *args, code=2).stderr)

    def test_missing_list_exits_with_3(self):
        self.assertEqual(self.json("--demo", "list", "local", code=3)["exit"], 3)


class ImageCase(Case):
    def setUp(self):
        super().setUp()
        self.card = ["--image", self.image()]

    def entries(self, *args, **keys):
        return self.json(*self.card, "list", *args, **keys)["entries"]


class EveryField(ImageCase):
    ENTRY = {"slot": 3, "name": "Ольга", "number": LONG_NUMBER, "second_name": "Olya", "subaddress": "80503a",
             "extra_numbers": [{"number": "012", "label": "Work"}], "emails": ["o@example.org"], "groups": ["A", "B"]}

    def setUp(self):
        super().setUp()
        self.added = self.json(*self.card, "add", "contacts", "--name", "Ольга", "--number", LONG_NUMBER,
                               "--second-name", "Olya", "--extra-number", "Work=01 2", "--email", "o@example.org",
                               "--group", "A", "--group", "B", "--subaddress", "80503A")

    def test_add_takes_the_first_free_slot(self):
        self.assertEqual(self.added["slot"], 3)

    def test_list_names_itself_and_its_size(self):
        listing = self.json("list", *self.card)
        self.assertEqual((listing["list"], listing["capacity"], listing["hidden"]), ("contacts", 12, 0))

    def test_list_gives_every_field(self):
        self.assertEqual(self.entries()[2], self.ENTRY)

    def test_edit_changes_only_the_named_fields(self):
        self.ctl(*self.card, "edit", "contacts", 3, "--email", "", "--group", "B")
        kept = {key: value for key, value in self.ENTRY.items() if key != "emails"}
        self.assertEqual(self.entries("--group", "B"), [{**kept, "groups": ["B"]}])

    def test_second_address_has_no_room(self):
        self.ctl(*self.card, "edit", "contacts", 3, "--email", "a@b", "--email", "c@d", code=5)

    def test_info_counts_the_extension_records(self):
        self.assertEqual(self.json(*self.card, "info")["lists"]["contacts"]["pools"]["extensions"],
                         {"used": 3, "total": 4})

    def test_delete_takes_several_slots(self):
        self.ctl(*self.card, "delete", "contacts", 1, 3)
        self.assertEqual([entry["slot"] for entry in self.entries()], [2])

    def test_clear_leaves_no_entry(self):
        self.ctl(*self.card, "clear", "contacts", "--yes")
        self.assertEqual(self.entries(), [])


class Groups(ImageCase):
    def setUp(self):
        super().setUp()
        self.ctl(*self.card, "group", "add", "Club")

    def test_group_is_renamed(self):
        self.ctl(*self.card, "group", "rename", "Club", "Choir")
        self.assertEqual(self.json(*self.card, "group", "list")["groups"], ["Choir"])

    def test_group_is_deleted(self):
        self.ctl(*self.card, "group", "delete", "Club")
        self.assertEqual(self.ctl(*self.card, "group", "list").stdout, "")


class HiddenEntry(ImageCase):
    def setUp(self):
        super().setUp()
        self.ctl(*self.card, "hide", "contacts", 1)

    def test_it_is_not_listed(self):
        self.assertNotIn("Taxi", self.ctl(*self.card, "list").stdout)

    def test_it_is_not_deleted(self):
        self.ctl(*self.card, "delete", "contacts", 1, code=4)

    def test_it_is_not_shown_without_a_key(self):
        self.ctl(*self.card, "list", "--hidden", code=4)

    def test_it_is_not_shown_with_a_wrong_key(self):
        self.ctl(*self.card, "list", "--hidden", HIDDEN_KEY="1111", code=4)

    def test_it_is_shown_with_the_key(self):
        self.assertTrue(self.entries("--hidden", HIDDEN_KEY="2468")[0]["hidden"])

    def test_unhide_brings_it_back(self):
        self.ctl(*self.card, "unhide", "contacts", 1, HIDDEN_KEY="2468")
        self.assertIn("Taxi", self.ctl(*self.card, "list").stdout)


class Terminal(Case):
    def test_dry_run_writes_nothing(self):
        image = self.image("sim")
        before = Path(image).read_bytes()
        plan = self.json("--image", image, "--dry-run", "add", "contacts", "--name", "é_@")
        self.assertEqual(plan["steps"], [{"file": "3F00/7F10/6F3A", "record": 3, "old": "ff" * 28,
                                          "new": "051100" + "ff" * 25}])
        self.assertIn("Taxi", self.ctl("--image", image, "--dry-run", "clear", "contacts").stdout)
        self.assertEqual(Path(image).read_bytes(), before)

    def test_control_characters_never_reach_the_terminal(self):
        card = ["--image", self.image("sim")]
        name = "\x1b[2J\x9b\x07"
        output = self.ctl(*card, "add", "contacts", "--name", name).stderr + self.ctl(*card, "list").stdout
        self.assertIn("\\u001b[2J\\u009b\\u0007", output)
        self.assertNotRegex(output + self.ctl(*card, "list", "--json").stdout, "[\x1b\x9b]")
        self.assertEqual(self.json(*card, "list")["entries"][2]["name"], name)

    def test_question_on_a_terminal(self):
        image = self.image()
        for answer, code, left in ((b"n\n", 6, 2), (b"y\n", 0, 0)):
            ours, theirs = pty.openpty()
            os.write(ours, answer)
            done = subprocess.run([CTL, "--image", image, "clear", "contacts"], stdin=theirs, capture_output=True)
            os.close(ours)
            os.close(theirs)
            self.assertEqual((done.returncode, len(self.json("--image", image, "list")["entries"])), (code, left))


if __name__ == "__main__":
    unittest.main()
