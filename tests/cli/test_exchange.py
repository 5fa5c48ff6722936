"""Import, export and tidying, with files that are written here."""

import csv
import shutil
import subprocess
import unittest
from pathlib import Path

from harness.case import LONG_NUMBER, SOURCE
from harness.exchange import CAPPED, ExchangeCase, table, vcard

PEOPLE = [("Zoë Müller", "+447700900101"), ("Jürgen Groß", "07700900102"), ("Doe, Jane", "0201234")]
VCARDS = "".join(f"BEGIN:VCARD\r\nVERSION:3.0\r\nFN:{name.replace(',', chr(92) + ',')}\r\nTEL;TYPE=CELL:{number}\r\n"
                 "END:VCARD\r\n" for name, number in PEOPLE)
FOUR_NUMBERS = vcard("FN:Ann", "TEL;FAX:4", "TEL;WORK:2", "TEL;HOME:3", "TEL;CELL:1", "EMAIL:a@example.org")


class Reading(ExchangeCase):
    def test_tables_as_people_save_them(self):
        rows = [("Name", "Mobile"), *PEOPLE]
        plain = table(rows)
        for kind, content in {
            "BOM": plain.encode("utf-8-sig"), "UTF-16": plain.encode("utf-16"), "no BOM": plain.encode("utf-16-be"),
            "code page": plain.encode("cp1252"), "semicolons": table(rows, ";"), "tabs": table(rows, "\t"),
            "old Mac": table(rows, lineterminator="\r"), "hint": "sep=;\n" + table(rows, ";"),
            "all quoted": table(rows, quoting=csv.QUOTE_ALL), "title": "My contacts\n\n" + plain,
            "empty rows": plain.replace("\n", "\n,\n\n"), "no header": table(PEOPLE),
            "upper case": table([(" NAME ", "MOBILE"), *PEOPLE]), "swapped": table([row[::-1] for row in rows]),
            "German": table([("Name", "Mobiltelefon"), *PEOPLE], ";"),
            "text formulas": table([rows[0], *((name, f'="{number}"') for name, number in PEOPLE)]),
            "SIMrw": table([(1, *PEOPLE[0]), (2, "", ""), (3, *PEOPLE[1]), (4, "", ""), (5, *PEOPLE[2])], ";"),
            "monoSIM": "".join(f"{name}\n{number}\n" for name, number in PEOPLE),
            "pySimReader": '# "Name", Number\n' + "".join(f'"{name}",{number}\n' for name, number in PEOPLE),
            "Gammu": "".join(f'[SIMPBK00{i}]\nEntry00Type = NumberGeneral\nEntry00Text = "{number}"\n'
                             f'Entry01Type = Name\nEntry01Text = "{name}"\n\n'
                             for i, (name, number) in enumerate(PEOPLE)).encode("utf-16"),
        }.items():
            with self.subTest(kind):
                self.assertEqual(self.preview(content), PEOPLE)

    def test_vcards_as_people_save_them(self):
        for kind, content in {
            "plain": VCARDS, "BOM": VCARDS.encode("utf-8-sig"), "UTF-16": VCARDS.encode("utf-16-le"),
            "code page": VCARDS.encode("cp1252"), "LF": VCARDS.replace("\r", ""), "CR": VCARDS.replace("\n", ""),
            "iPhone": VCARDS.replace("\r", "\r\r"), "folded": VCARDS.replace("900", "9\r\n 00"),
            "lower case": VCARDS.replace("TEL;TYPE=CELL", "tel;cell").replace("VCARD", "vcard"),
            "URI": VCARDS.replace("CELL:", "CELL;VALUE=uri:tel:"), "no last break": VCARDS.strip(),
            "printable": VCARDS.replace("FN:Zoë", "FN;CHARSET=ISO-8859-1;QUOTED-PRINTABLE:Zo=\r\n=EB").replace(
                "Müller", "M=FCller"),
            "photo": VCARDS.replace("TEL", "PHOTO;ENCODING=b:" + "\r\n ".join(["A" * 74] * 9000) + "\r\nTEL"),
        }.items():
            with self.subTest(kind):
                self.assertEqual(self.preview(content), PEOPLE)

    def test_unsure_encoding_is_said_and_can_be_given(self):
        russian = "Имя;Телефон\nЯ;123\n".encode("cp1251")
        self.assertIn("--encoding", " ".join(self.run_import(russian, "--dry-run")["notes"]))
        self.assertEqual(self.preview(russian, "--encoding", "cp1251"), [("Я", "123")])

    def test_stray_byte_is_refused_with_its_line(self):
        stray = table(PEOPLE).encode().replace(b"Jane", b"Jan\xff")
        self.assertIn("Line 3 is not text in the encoding UTF-8", self.refusal(stray))

    def test_unknown_columns_must_be_given(self):
        unknown = "Ann,Leeds,Baker,0123\nBob,York,Smith,0124\n"
        self.assertIn("--columns", self.refusal(unknown))
        self.assertEqual(self.preview(unknown, "--columns", "name,-,-,phone"), [("Ann", "0123"), ("Bob", "0124")])

    def test_open_quote_is_refused_with_its_line(self):
        self.assertIn("Line 3", self.refusal('Name,Phone\nA,1\n"B,2\nC,3\n'))

    def test_file_that_holds_no_contacts_is_refused(self):
        for content in (b"", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), Path(self.card).read_bytes()):
            self.refusal(content)

    def test_ruined_numbers_are_never_stored(self):
        result = self.run_import(table([("Name", "Phone"), ("A", "4.47701E+11"), ("B", "447700900101.0"),
                                        ("C", "-1234"), ("D", "447,700,900,101"), ("E", "0123")]))
        self.assertEqual([(row["line"], "spreadsheet" in row["notes"][0]) for row in result["rows"]],
                         [(line, True) for line in (2, 3, 4, 5)])
        self.assertEqual(self.pairs(), [("E", "0123")])


class UnderAMemoryCap(ExchangeCase):
    def test_file_that_is_too_big(self):
        with open(self.path("huge"), "wb") as huge:
            huge.truncate(256 * 1024 * 1024 + 1)
        self.assertIn("256 MiB", self.ctl("--image", self.card, "import", huge.name, code=2, wrapper=CAPPED).stderr)

    def test_too_many_contacts(self):
        self.assertIn("100,000", self.refusal("Name,Phone\n" + "A,1\n" * 100001, wrapper=CAPPED))

    def test_vcards_inside_each_other(self):
        self.assertIn("inside", self.refusal("BEGIN:VCARD\nAGENT:\n" * 100000, wrapper=CAPPED))

    def test_endless_cell(self):
        self.run_import('Name,Phone\n"' + "A" * 20000000, code=2, wrapper=CAPPED)

    def test_hostile_backups(self):
        for content in ("[" * 1000000, '{"a":' * 1000000, "[" + "0," * 7000000 + "0]", " " * 40000000):
            self.ctl("--image", self.write(content), "list", code=2, wrapper=CAPPED)


class Fitting(ExchangeCase):
    def test_fax_number_is_left_out_with_a_note(self):
        self.assertIn("fax", self.run_import(FOUR_NUMBERS)["rows"][0]["notes"][0])

    def test_numbers_find_their_places(self):
        self.run_import(FOUR_NUMBERS + vcard("FN:Nobody"))
        self.assertEqual(self.entries(), [
            {"slot": 1, "name": "Ann", "number": "1", "emails": ["a@example.org"],
             "extra_numbers": [{"number": "2", "label": "Work"}]}, {"slot": 2, "name": "Ann/H", "number": "3"}])

    def test_contact_that_took_two_slots_is_not_imported_again(self):
        self.run_import(FOUR_NUMBERS)
        self.assertEqual(self.run_import(FOUR_NUMBERS)["writes"], 0)

    def test_each_number_takes_a_slot_of_a_gsm_sim(self):
        self.card = self.empty("sim")
        self.assertEqual(self.preview(FOUR_NUMBERS, "--fax"),
                         [("Ann", "1"), ("Ann/W", "2"), ("Ann/H", "3"), ("Ann/F", "4")])

    def test_long_names_stay_distinct(self):
        cards = (vcard("FN:Dr. Ann Mary Lee PhD", "N:Lee;Ann;Mary;Dr.;PhD", "TEL:1")
                 + "".join(vcard(f"FN:Alexander Hamilton{end}", f"TEL:2{len(end)}") for end in ("", "s", "es"))
                 + vcard("ORG:The Corner Coffee Shop", "TEL:3") + vcard("FN:Łukasz Иванов", "TEL:4"))
        self.assertEqual([name for name, _ in self.preview(cards, "--transliterate")], [
            "Ann Lee", "Alexander Hami", "A. Hamiltons", "A. Hamiltones", "The Corner Cof", "Lukasz Ivanov"])
        self.assertIn("--transliterate", self.run_import(cards)["notes"][0])
        self.assertEqual(self.run_import(cards)["contacts"]["duplicate"], 6)

    def test_nothing_is_written_unless_all_fits(self):
        many = table([("Name", "Phone"), *((f"N{i}", f"077009001{i:02}") for i in range(40))])
        before = Path(self.card).read_bytes()
        self.assertIn("--partial", self.run_import(many, code=5)["error"])
        self.assertEqual(Path(self.card).read_bytes(), before)
        counts = self.run_import(many, "--partial")["contacts"]
        self.assertEqual((counts["added"] + counts["no_room"], counts["added"]), (40, len(self.entries())))
        self.assertEqual(self.pairs()[-1], (f"N{counts['added'] - 1}", f"077009001{counts['added'] - 1:02}"))

    def test_other_form_of_a_number_is_no_new_contact(self):
        self.add("Ann", "+447700900101")
        self.assertEqual(self.run_import("Name,Phone\nAnn,07700 900101\n")["contacts"]["duplicate"], 1)

    def test_name_that_the_last_release_shortened_is_not_imported_again(self):
        self.add("M. Home", "07700900105")
        self.assertEqual(self.run_import("Name,Phone\nMum and Dad Holiday Home,07700900105\n")["writes"], 0)

    def test_into_fixed_dialling(self):
        self.run_import("Name,Phone\nOffice,0163296?\n", "--to", "fdn")
        self.assertEqual(self.entries("fdn")[-1]["number"], "0163296?")


class Exporting(ExchangeCase):
    def setUp(self):
        super().setUp()
        self.add("=1+1", "+447700900101")
        self.add('a;b,"c"\\', LONG_NUMBER, "--second-name", "@x", "--email", "a@example.org", "--group", "x,y",
                 "--extra-number", "Work=007")
        self.add("", "007")
        self.add("'Жанна", "")

    def test_our_exports_come_back_whole(self):
        wanted, source = self.entries(), self.card
        for name in ("out.vcf", "out.csv"):
            with self.subTest(name):
                self.ctl("--image", source, "export", self.path(name))
                self.card = shutil.copy(source, self.path("other.simbook"))
                self.ctl("--image", self.card, "clear", "contacts", "--yes")
                self.ctl("--image", self.card, "import", self.path(name))
                self.assertEqual(self.entries(), wanted)
                self.assertEqual(self.json("--image", self.card, "import", self.path(name))["writes"], 0)

    def test_released_exports_come_back_whole(self):
        for name in ("export-1.vcf", "export-1.csv"):
            self.card = self.empty("usim")
            self.ctl("--image", self.card, "import", SOURCE / "tests/samples" / name)
            self.assertEqual(self.entries(), [
                {"slot": 1, "name": 'Zoë, "Z"', "number": "07700900101,07700900102", "second_name": "Zo",
                 "extra_numbers": [{"number": "+442079460101,,12#", "label": "Work"}], "emails": ["zoe@example.org"],
                 "groups": ["Club"]}, {"slot": 2, "name": "=Balance", "number": "*100#"}])

    def test_google_csv_has_googles_titles(self):
        text = self.ctl("--image", self.card, "export", "-", "--format", "google-csv").stdout
        row = list(csv.DictReader(text.splitlines()))[1]
        self.assertEqual((row["First Name"], row["Phone 1 - Value"], row["Phone 2 - Label"], row["E-mail 1 - Value"]),
                         ('a;b,"c"\\', LONG_NUMBER, "Work", "a@example.org"))

    def test_google_csv_counts_what_it_cannot_hold(self):
        self.add("Lift", "123", "--subaddress", "805031")
        report = self.json("--image", self.card, "export", self.path("g.csv"), "--format", "google-csv")["report"]
        self.assertEqual([(item["kind"], item["field"]) for item in report["items"]], [("detail-lost", "subaddress")])

    def test_saving_a_table_says_that_phones_want_vcard(self):
        self.assertIn("For a phone, export as vCard",
                      self.ctl("--image", self.card, "export", self.path("a.csv")).stderr)

    def test_another_vcard_reader(self):
        import vobject
        cards = list(vobject.readComponents(self.ctl("--image", self.card, "export", "-", "--slots", "1,2").stdout))
        self.assertEqual([(card.validate(), card.fn.value, card.tel.value) for card in cards],
                         [(True, "=1+1", "+447700900101"), (True, 'a;b,"c"\\', LONG_NUMBER)])
        self.assertEqual((cards[1].categories.value, cards[1].email.value), (["x,y"], "a@example.org"))

    @unittest.skipUnless(shutil.which("soffice"), "needs LibreOffice")
    def test_through_a_spreadsheet(self):
        wanted = self.entries()
        self.ctl("--image", self.card, "export", self.path("out.csv"))
        subprocess.run(["soffice", f"-env:UserInstallation=file://{self.folder}/office", "--infilter=CSV:44,34,76",
                        "--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76", "--outdir", self.path("saved"),
                        self.path("out.csv")], check=True, capture_output=True)
        self.ctl("--image", self.card, "clear", "contacts", "--yes")
        self.ctl("--image", self.card, "import", self.path("saved/out.csv"))
        self.assertEqual(self.entries(), wanted)


class Tidying(ExchangeCase):
    def tidy(self, *args, **options):
        return self.json("--image", self.card, "tidy", *args, "--yes", **options)

    def test_duplicates_are_merged(self):
        for name, number in (("Ann", "0123"), ("Bob", "0456"), ("ann", "0123"), ("Carl", "0456")):
            self.add(name, number, *(("--email", "a@example.org") if name == "ann" else ()))
        self.ctl("--image", self.card, "tidy", "duplicates", code=2)
        self.tidy("duplicates")
        self.assertEqual(self.pairs(), [("Ann", "0123"), ("Bob", "0456"), ("Carl", "0456")])
        self.assertEqual(self.entries()[0]["emails"], ["a@example.org"])

    def test_forms_of_a_fixed_dialling_number_are_no_duplicates(self):
        for number in ("07700900101", "+447700900101", "07700900101"):
            self.ctl("--image", self.card, "add", "fdn", "--name", "A", "--number", number)
        self.tidy("duplicates", "--from", "fdn")
        self.assertEqual([entry["number"] for entry in self.entries("fdn")], ["07700900101", "+447700900101"])

    def test_mailboxes_are_not_sorted(self):
        self.assertIn("by their slots", self.ctl("--demo", "tidy", "sort", "--from", "mailbox", code=2).stderr)

    def test_numbers_are_made_international_and_given_a_new_prefix(self):
        for number in ("07700900101", "0033123456789", "112", "*100#", "+15550100"):
            self.add("A", number)
        self.tidy("international", "44")
        self.tidy("prefix", "+1555", "+1666")
        self.assertEqual([number for _, number in self.pairs()],
                         ["+447700900101", "+33123456789", "112", "*100#", "+16660100"])

    def test_country_may_be_a_region(self):
        self.add("A", "0011 49 30 123456")
        self.tidy("international", "au")
        self.assertEqual(self.pairs(), [("A", "+4930123456")])

    def test_trunk_prefix_may_be_given(self):
        self.add("A", "907700900101")
        self.tidy("international", "44", "--trunk-prefix", "90")
        self.assertEqual(self.pairs(), [("A", "+447700900101")])

    def test_prefix_of_fixed_dialling_stays_national(self):
        for number in ("07700900", "07700900101"):
            self.ctl("--image", self.card, "add", "fdn", "--name", "A", "--number", number)
        self.tidy("international", "GB", "--from", "fdn")
        self.assertEqual([entry["number"] for entry in self.entries("fdn")], ["07700900", "+447700900101"])

    def test_bad_country_code_is_refused(self):
        self.tidy("international", "x", code=2)

    def test_sort_a_full_card(self):
        self.add("Zed", LONG_NUMBER, "--email", "z@example.org", "--group", "G")
        rows = [(f"N{99 - i}", f"077009001{i:02}") for i in range(40)]
        self.run_import(table([("Name", "Phone"), *rows]), "--partial")
        before = self.entries()
        self.tidy("sort")
        self.assertEqual(self.entries(), [{**entry, "slot": i + 1} for i, entry in enumerate(before[::-1])])
        self.assertEqual((self.tidy("sort")["writes"], self.json("--image", self.card, "check")["findings"]), (0, []))


if __name__ == "__main__":
    unittest.main()
