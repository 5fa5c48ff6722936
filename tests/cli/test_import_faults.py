"""Ordinary files that are easy to misread. Their numbers are 07700 900xxx, given here by their last three digits."""

import unittest

from harness.case import SOURCE
from harness.exchange import ExchangeCase

FAULTS = SOURCE / "tests/samples/faults"
RIGHT = {
    "joined.vcf": ["Ann Reed 101", "Bob Shaw 102", "Cy Tate 103"],
    "number-is-row-index.csv": ["Ann Reed 101", "Bob Shaw 102"],
    "phone-ext-column.csv": ["Ann 101,12"],
    "employee-number.csv": ["Ann Reed 101", "Bob Shaw 102"],
    "two-numbers-in-a-cell.csv": ["Ann 101 102", "Bob 103 104", "Cy 105 106", "Di 107 108", "Ed 111 112"],
    "name-surname.csv": ["Ann Reed 101", "Ann Shaw 102"],
    "phone-context.vcf": ["Ann +447700900101"],
    "00-and-bracketed-zero.csv": ["Ann 00447700900101"],
    "unreadable-tel-line.vcf": ["Ann Reed +447700900101", "Bob Shaw 102"],
    "nokia-pc-suite.csv": ["Ann Reed 101 103", "Ann Reed/2 102"],
    "korean-cp949.csv": ["김민수 101", "이영희 102"],
    "addressbook.ldif": ["Ann Reed 101", "Bob Shaw 102"],
    "cards.zip": ["Ann Reed 101", "Bob Shaw 102", "Cy Tate 103"],
    "percent-uri.vcf": ["Balance *100#"],
    "annotated-number.csv": ["Ann 101", "Bob 102 103"],
    "name-fitting.csv": ["Zoë Smith 101", "Elizabeth Tayl 102", "山田 太郎 103", "Mum and Dad Ho 104", "Mum and Dad 2 105",
                         "Riverside Medi 106", "Riverside Phar 107", "Siobhán O'C 108", "Patrick O'Sull 109"],
}


def summary(entry):
    numbers = [entry["number"], *(extra["number"] for extra in entry.get("extra_numbers", []))]
    return " ".join([entry["name"], *(number.removeprefix("07700900") for number in numbers)])


class Faults(ExchangeCase):
    def test_each_file_gives_its_contacts(self):
        for name, right in RIGHT.items():
            with self.subTest(name):
                changes = self.json("--image", self.card, "import", FAULTS / name, "--dry-run")["changes"]
                self.assertEqual([summary(change["after"]) for change in changes], right)

    def test_json_is_refused_by_name(self):
        self.assertIn("JSON", self.refusal((FAULTS / "json-backup.vcf").read_bytes()))

    def test_row_numbers_never_reach_fixed_dialling(self):
        self.ctl("--image", self.card, "import", FAULTS / "number-is-row-index.csv", "--to", "fdn")
        self.assertEqual([entry["number"] for entry in self.entries("fdn")], ["07700900101", "07700900102"])

    def test_guessed_number_is_in_the_report(self):
        items = self.run_import("Name,Phone\nEd,07700 900111/112\n")["report"]["items"]
        self.assertIn({"kind": "guessed", "reason": "number-guessed", "list": "contacts", "line": 2, "name": "Ed",
                       "field": "number", "value": "07700 900111/112", "new_value": "07700900111 · 07700900112"}, items)

    def test_line_that_is_not_understood_is_named(self):
        done = self.ctl("--image", self.card, "import", "-", data=b"BEGIN:VCARD\nFN:Ann\nTEL:1\nTEL 0770\nEND:VCARD\n")
        self.assertIn("Line 4, “Ann”: “TEL 0770” is not understood", done.stderr)


if __name__ == "__main__":
    unittest.main()
