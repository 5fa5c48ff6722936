"""Real exporters' files, and moving contacts between the software cards."""

import re

from harness.cards import CardCase, CardScenario, main, third_party

FIRST_OF_TABLES = {
    "made/google-current.csv": ("Zoë Müller", "+12025550101"),
    "made/google-old-utf16.csv": ("Иван Иванов", "+12025550105"),
    "made/outlook-com.csv": ("Zoë Müller", "+12025550101"),
    "made/outlook-de-cp1252.csv": ("Jürgen Mustermann", "+12025550101"),
    "made/outlook-en-cp1252.csv": ("Zoë Müller", "+12025550101"),
    "made/outlook-fr-cp1252.csv": ("Hélène Exemple", "+12025550101"),
    "made/simrw.csv": ("Name1", "+12025550101"),
    "made/pysimreader.txt": ("Doe, John", "+12025550101"),
    "made/contacts.monosim": ("Zoë Müller", "+12025550101"),
    "made/gammu-sim-ascii.backup": ("Zoë", "+12025550101"),
    "csv/rc-all-bom.csv": ("Display Name", "500"),
    "csv/rc-google-old.csv": ("Firstname Lastname", ""),
    "csv/rc-thunderbird.csv": ("Displayname", ""),
    "csv/tb-export.csv": ("contact number one", ""),
    "csv/tb-semicolon.csv": ("John Doe", ""),
    "simtools/gammu-line-continuation.backup": ("Nikdovic Nikdo", "55554444"),
    "simtools/gammu-ucs2.backup": ("Nikdo-ME", "123465789"),
}


def expected_vcards():
    for section in third_party("contacts/expected-vcard.txt").read_text().split("\n## ")[1:]:
        name, *cards = section.strip("\n").split("\n")
        yield name, [[part.strip() for part in card.split("|")] for card in cards]


def dialled(text):
    """The digits that a phone would dial, or None for words and addresses."""
    number = re.sub(r"[ ()-]", "", re.sub(r";ext=|[pw;]", ",", text))
    return number if re.fullmatch(r"[+\d*#,]+", number) else None


class ExportersFiles(CardScenario):
    def scenario(self):
        self.files, self.empty = third_party("contacts"), self.path("empty.simbook")
        self.card("usim-empty").succeed(["backup", self.empty])

    def preview(self, name):
        result = self.json("--image", self.empty, "import", self.files / name, "--dry-run", "--fax")
        return [change["after"] for change in result["changes"]], str(result["rows"])

    def test_first_contact_of_each_table(self):
        for name, first in FIRST_OF_TABLES.items():
            entry = self.preview(name)[0][0]
            self.assertEqual((entry["name"], entry["number"]), first)

    def test_every_name_number_and_address_of_each_vcard(self):
        for name, cards in expected_vcards():
            with self.subTest(name):
                entries, notes = self.preview(name)
                stored = {number["number"] for entry in entries for number in [entry, *entry.get("extra_numbers", [])]}
                wanted = {dialled(text) for card in cards for text in re.findall(r"\[(?:[cf]:)?(.*?)\]", card[1])}
                self.assertEqual(stored - {""}, wanted - {None})
                for person, _, emails in cards:
                    # A name that is not stored whole is in a note. We keep middle names, which the list leaves out.
                    self.assertRegex(str(entries) + notes, ".*".join(map(re.escape, person.split())) or ".")
                    for email in emails.split():
                        self.assertIn(email, str(entries) + notes)


class Exchange(CardCase):
    def test_from_card_to_card(self):
        source = self.card("usim")
        wanted = [{**entry, "slot": 0, "uid": 0} for entry in source.show()["contacts"]]
        for name in ("out.vcf", "out.csv"):
            with self.subTest(name):
                card = self.card("usim-empty")
                source.ctl("export", self.path(name), "--hidden", HIDDEN_KEY="2468")
                _, again = card.succeed(["import", self.path(name)], ["import", self.path(name)])
                self.assertEqual([{**entry, "slot": 0, "uid": 0} for entry in card.sound()["contacts"]], wanted)
                self.assertEqual(again["writes"], 0)

    def test_tidying_keeps_every_contact(self):
        for profile in ("sim", "usim"):
            card = self.card(profile)
            before, _, after = card.succeed(["list"], ["tidy", "sort", "--yes"], ["list"])
            self.assertCountEqual([{**entry, "slot": 0} for entry in after["entries"]],
                                  [{**entry, "slot": 0} for entry in before["entries"]])
            self.assertNotEqual(after, before)
            card.succeed(["tidy", "international", "44", "--yes"], ["tidy", "duplicates", "--yes"])
            card.sound()


if __name__ == "__main__":
    main()
