"""The command line on the demo card and on images."""

import os
import pty
import subprocess
import unittest
from pathlib import Path

from harness import CTL, LONG_NUMBER, Case


class Contacts(Case):
    def test_help_and_bad_usage(self):
        self.assertIn("SIMBOOK_PIN2", self.ctl("--help").stdout)
        self.assertIn("--extra-number", self.ctl("add", "--help").stdout)
        self.assertRegex(self.ctl("--version").stdout, r"^simbookctl \d")
        for args in ([], ["nonsense"], ["--nonsense"], ["list", "nonsense"], ["list", "--name", "x"], ["add"],
                     ["add", "contacts"], ["edit", "contacts", "0", "--name", "x"], ["delete", "contacts", "999"],
                     ["delete", "contacts", "200"], ["add", "contacts", "--number", "12x"], ["clear", "contacts"],
                     ["add", "contacts", "--name", "x" * 21], ["list", "--image", "x"], ["group", "add"],
                     ["add", "contacts", "--name", "x", "--email", "я@example.org"], ["info", "--adm-ref", "01"]):
            self.assertIn("simbookctl: ", self.ctl("--demo", *args, code=2).stderr)
        self.assertEqual(self.json("--demo", "list", "local", code=3)["exit"], 3)

    def test_every_field(self):
        card = ["--image", self.image()]
        self.assertEqual(self.json(*card, "add", "contacts", "--name", "Ольга", "--number", LONG_NUMBER,
                                   "--second-name", "Olya", "--extra-number", "Work=01 2", "--email", "o@example.org",
                                   "--group", "A", "--group", "B", "--subaddress", "80503A")["slot"], 3)
        entry = {"slot": 3, "name": "Ольга", "number": LONG_NUMBER, "second_name": "Olya", "subaddress": "80503a",
                 "extra_numbers": [{"number": "012", "label": "Work"}], "emails": ["o@example.org"],
                 "groups": ["A", "B"]}
        listing = self.json("list", *card)
        self.assertEqual((listing["list"], listing["capacity"], listing["hidden"]), ("contacts", 12, 0))
        self.assertEqual(listing["entries"][2], entry)
        self.ctl(*card, "edit", "contacts", 3, "--email", "", "--group", "B")
        del entry["emails"]
        self.assertEqual(self.json(*card, "list", "--group", "B")["entries"], [{**entry, "groups": ["B"]}])
        self.ctl(*card, "edit", "contacts", 3, "--email", "a@b", "--email", "c@d", code=5)
        self.assertEqual(self.json(*card, "info")["lists"]["contacts"]["pools"]["extensions"], {"used": 3, "total": 4})
        self.ctl(*card, "delete", "contacts", 1, 3)
        self.assertEqual([e["slot"] for e in self.json(*card, "list")["entries"]], [2])
        self.ctl(*card, "clear", "contacts", "--yes")
        self.assertEqual(self.json(*card, "list")["entries"], [])

    def test_groups_and_hiding(self):
        card = ["--image", self.image()]
        self.ctl(*card, "group", "add", "Club")
        self.ctl(*card, "group", "rename", "Club", "Choir")
        self.assertEqual(self.json(*card, "group", "list")["groups"], ["Choir"])
        self.ctl(*card, "group", "delete", "Choir")
        self.assertEqual(self.ctl(*card, "group", "list").stdout, "")
        self.ctl(*card, "hide", "contacts", 1)
        self.assertNotIn("Taxi", self.ctl(*card, "list").stdout)
        self.ctl(*card, "delete", "contacts", 1, code=4)
        self.ctl(*card, "list", "--hidden", code=4)
        self.ctl(*card, "list", "--hidden", HIDDEN_KEY="1111", code=4)
        self.assertTrue(self.json(*card, "list", "--hidden", HIDDEN_KEY="2468")["entries"][0]["hidden"])
        self.ctl(*card, "unhide", "contacts", 1, HIDDEN_KEY="2468")
        self.assertIn("Taxi", self.ctl(*card, "list").stdout)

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
        name = "\x1b[2J\x9b\n"
        output = self.ctl(*card, "add", "contacts", "--name", name).stderr + self.ctl(*card, "list").stdout
        self.assertIn("\\u001b[2J\\u009b\\u000a", output)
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
