"""What is typed or pasted into an entry."""

import unittest

from harness.exchange import ExchangeCase


class Typing(ExchangeCase):
    def refused(self, *options, code=2):
        error = self.json("--image", self.card, "add", "contacts", *options, code=code)["error"]
        self.assertEqual(self.entries(), [])
        return error

    def test_numbers_are_read_as_in_a_file(self):
        for number in ("020 7946 0101 ext. 12", "tel:+44-7700-900101", "0044 (0)7700 900101", "1-800-FLOWERS"):
            self.add("A", number)
        self.assertEqual([number for _, number in self.pairs()],
                         ["02079460101,12", "+447700900101", "00447700900101", "18003569377"])

    def test_additional_number_may_be_a_uri(self):
        self.add("A", "1", "--extra-number", "Work=tel:+442079460101;ext=12")
        self.assertEqual(self.entries()[0]["extra_numbers"], [{"number": "+442079460101,12", "label": "Work"}])

    def test_two_numbers_are_refused(self):
        self.assertIn("more than one number", self.refused("--number", "07700 900101 / 07700 900102"))

    def test_spreadsheet_damage_is_refused(self):
        self.assertIn("spreadsheet", self.refused("--number", "447700900123.0"))

    def test_name_loses_breaks_and_direction_marks(self):
        self.add(" \u202aAnn\r\nReed\u202c\n", "1")
        self.assertEqual(self.pairs(), [("Ann Reed", "1")])

    def test_address_loses_its_scheme(self):
        self.add("A", "1", "--email", "mailto:a@example.org")
        self.assertEqual(self.entries()[0]["emails"], ["a@example.org"])

    def test_address_without_an_at_sign_draws_a_warning(self):
        done = self.ctl("--image", self.card, "add", "contacts", "--name", "A", "--email", "a.example.org")
        self.assertIn("has no “@”", done.stderr)

    def test_costly_character_is_named_and_the_plain_one_offered(self):
        error = self.refused("--name", "Pat O’Sullivan", code=(2, 5))
        self.assertRegex(error, "“’” is not in .* “Pat O'Sullivan” would fit")


if __name__ == "__main__":
    unittest.main()
