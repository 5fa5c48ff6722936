"""No slip destroys a file on this computer, and no output goes astray."""

import json
import os
import unittest
from pathlib import Path

from harness.case import Case


class Backups(Case):
    def test_backup_of_another_card_keeps_the_old_file(self):
        old = self.image("sim", "old.simbook")
        text = Path(old).read_text()
        done = self.ctl("--image", self.image("usim"), "backup", old)
        self.assertIn("old.1.simbook", done.stderr)
        self.assertEqual((self.folder / "old.1.simbook").read_text(), text)
        self.ctl("--demo", "backup", old)
        self.assertEqual(self.json("--image", self.path("old.2.simbook"), "info")["type"], "USIM")

    def test_backup_with_fewer_entries_keeps_the_old_file(self):
        card, backup = self.image(), self.path("b.simbook")
        self.ctl("--image", card, "backup", backup)
        self.ctl("--image", card, "delete", "contacts", 1)
        self.ctl("--image", card, "backup", backup)
        self.assertEqual(self.names_in(self.path("b.1.simbook")), ["Taxi", "Bridge"])

    def test_backup_with_more_entries_replaces_it(self):
        card, backup = self.image(), self.path("b.simbook")
        self.ctl("--image", card, "backup", backup)
        self.ctl("--image", card, "add", "contacts", "--name", "New")
        self.ctl("--image", card, "backup", backup)
        self.assertEqual([path.name for path in self.folder.glob("b.*")], ["b.simbook"])

    def test_backup_over_an_export_keeps_it(self):
        self.ctl("--demo", "export", self.path("a.vcf"))
        self.ctl("--demo", "backup", self.path("a.vcf"))
        self.assertIn("FN:Amara", (self.folder / "a.1.vcf").read_text())

    def test_read_only_backup_is_not_edited(self):
        card = self.image()
        os.chmod(card, 0o444)
        self.assertIn("read-only", self.ctl("--image", card, "delete", "contacts", 1, code=6).stderr)
        self.assertEqual(self.names_in(card), ["Taxi", "Bridge"])

    def test_edits_at_the_same_time_are_all_kept(self):
        self.ctl("--demo", "backup", self.path("c"))
        done = self.shell('for i in $(seq 12); do ("$CTL" --image c add contacts --name "N$i" && echo ok) & done; wait')
        self.assertEqual(done.stdout.split(), ["ok"] * 12)
        self.assertLessEqual({f"N{i}" for i in range(1, 13)}, set(self.names_in(self.path("c"))))


class Exports(Case):
    def test_export_never_replaces_a_backup(self):
        card = self.image()
        for source in (("--image", card), ("--demo",)):
            self.assertIn("is a backup", self.ctl(*source, "export", card, code=2).stderr)
        self.assertEqual(self.names_in(card), ["Taxi", "Bridge"])

    def test_slot_with_no_entry_is_an_error(self):
        (self.folder / "a.vcf").write_text("mine")
        for slots in ("99", "5", "1,5", ""):
            self.ctl("--image", self.image(), "export", self.path("a.vcf"), "--slots", slots, code=2)
        self.assertEqual([path.read_text() for path in self.folder.glob("a.*")], ["mine"])

    def test_export_with_fewer_entries_keeps_the_old_file(self):
        for ending in ("vcf", "csv"):
            for _ in range(2):
                self.ctl("--demo", "export", self.path(f"a.{ending}"), "--slots", "1,6")
            self.ctl("--demo", "export", self.path(f"a.{ending}"))
            self.assertFalse((self.folder / f"a.1.{ending}").exists())
            self.ctl("--image", self.image(), "export", self.path(f"a.{ending}"))
            self.assertIn("Amara", (self.folder / f"a.1.{ending}").read_text())

    def test_export_that_the_user_has_added_to_is_kept(self):
        for ending, old, new in (("vcf", b"END:VCARD", b"NOTE:door 4711\r\nEND:VCARD"), ("csv", b"\r\n", b",door\r\n")):
            path = self.folder / f"a.{ending}"
            self.ctl("--demo", "export", path)
            path.write_bytes(path.read_bytes().replace(old, new))
            self.ctl("--demo", "export", path)
            self.assertIn("door", (self.folder / f"a.1.{ending}").read_text())

    def test_descriptors_are_appended_to(self):
        for redirection in ("/dev/stdout >>all", "/dev/fd/3 3>>all", "link >>all"):
            (self.folder / "all").write_text("mine\n")
            self.assertEqual(self.shell(f'ln -sf /dev/stdout link; "$CTL" --demo export {redirection}').returncode, 0)
            self.assertTrue((self.folder / "all").read_text().startswith("mine\nBEGIN:VCARD"), redirection)

    def test_dangling_link_is_left_alone(self):
        (self.folder / "link").symlink_to("stick/a.vcf")
        for command in ("export", "backup"):
            self.assertIn("is a link", self.ctl("--demo", command, self.path("link"), code=6).stderr)
        self.assertTrue((self.folder / "link").is_symlink())


class Output(Case):
    def test_bad_option_still_gives_json(self):
        self.assertEqual(json.loads(self.ctl("--json", "list", "--bogus", code=2).stdout)["exit"], 2)

    def test_reader_that_leaves_is_no_error(self):
        done = self.shell('(sleep 0.3; "$CTL" --demo list; echo "exit $?" >&2) | true')
        self.assertNotIn("simbookctl:", done.stderr)
        self.assertIn("exit 0", done.stderr)

    def test_data_that_cannot_be_written_is_an_error(self):
        for redirection, reason in ((">&-", "Bad file descriptor"), (">/dev/full", "No space left")):
            done = self.shell(f'"$CTL" --demo export - {redirection}')
            self.assertEqual(done.returncode, 6)
            self.assertIn(reason, done.stderr)


class Limits(Case):
    def refuse(self, text, reason):
        (self.folder / "big").write_text(text)
        self.assertIn(reason, self.ctl("--demo", "import", self.path("big"), code=2).stderr)

    def test_values_in_a_file(self):
        card = "BEGIN:VCARD\nFN:A\n" + "".join(f"TEL:{i}\n" for i in range(60)) + "END:VCARD\n"
        self.refuse(card * 8400, "500,000")

    def test_values_of_one_contact(self):
        self.refuse("BEGIN:VCARD\nFN:A\n" + "TEL:1\n" * 1001 + "END:VCARD\n", "1,000 numbers")

    def test_lines_in_a_file(self):
        self.refuse("BEGIN:VCARD\n" + "\n" * 5000001, "5,000,000 lines")

    def test_cells_in_a_file(self):
        self.refuse("Name,Phone\nA,1\n" + ("," * 99 + "\n") * 100000, "10,000,000 cells")


if __name__ == "__main__":
    unittest.main()
