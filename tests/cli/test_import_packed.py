"""Importing several files, folders, zip archives and workbooks."""

import io
import os
import shutil
import subprocess
import unittest
import zipfile
from xml.sax.saxutils import escape

from harness.exchange import CAPPED, ExchangeCase, table, vcard

ANN, BOB = ("Ann", "07700900101"), ("Bob", "07700900102")
HEADER = ("Name", "Mobile")


def card_of(person):
    return vcard(f"FN:{person[0]}", f"TEL:{person[1]}")


def archive(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as out:
        for name, content in members.items():
            out.writestr(name, content)
    return packed.getvalue()


def xlsx(sheets, parts=None):
    """By ECMA-376. A sheet is its rows as XML, and one whose name begins with a dot is hidden."""
    return archive({
        "xl/workbook.xml": "<workbook><sheets>" + "".join(
            f'<sheet name="{name}" r:id="r{i}" state="{"hidden" if name[0] == "." else "visible"}"/>'
            for i, name in enumerate(sheets)) + "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": "<Relationships>" + "".join(
            f'<Relationship Id="r{i}" Target="worksheets/{i}.xml"/>' for i in range(len(sheets))) + "</Relationships>",
        **{f"xl/worksheets/{i}.xml": f"<worksheet><sheetData>{rows}</sheetData></worksheet>"
           for i, rows in enumerate(sheets.values())}, **(parts or {})})


def text_cells(row):
    return "".join(f'<c t="inlineStr"><is><t>{escape(cell)}</t></is></c>' for cell in row)


def text_rows(*rows):
    return "".join(f"<row>{text_cells(row)}</row>" for row in rows)


def ods(rows):
    return archive({"mimetype": "application/vnd.oasis.opendocument.spreadsheet",
                    "content.xml": f'<d><table:table table:name="A">{rows}</table:table></d>'})


def ods_row(*cells, repeats=1):
    return (f'<table:table-row table:number-rows-repeated="{repeats}">'
            + "".join(f"<table:table-cell><text:p>{cell}</text:p></table:table-cell>" for cell in cells)
            + '<table:table-cell table:number-columns-repeated="16000"/></table:table-row>')


class PackedCase(ExchangeCase):
    def remarks(self, result):
        return [(item.get("reason"), item.get("file")) for item in result["report"]["items"] if item["kind"] != "added"]


class Several(PackedCase):
    def test_files_of_different_formats_are_one_import(self):
        files = self.write(card_of(ANN), "a.vcf"), self.write(table([HEADER, BOB, ANN]), "b.csv")
        result = self.json("--image", self.card, "import", *files)
        self.assertEqual((self.pairs(), self.remarks(result)), ([ANN, BOB], [("earlier-in-file", "b.csv")]))

    def test_one_bad_file_stops_all_and_is_named(self):
        files = self.write(card_of(ANN), "a.vcf"), self.write("<html>", "b.csv")
        self.assertRegex(self.json("--image", self.card, "import", *files, code=2)["error"], "^b.csv: .*HTML")
        self.assertEqual(self.pairs(), [])

    def test_folder_is_read_in_order_and_what_is_not_read_is_told(self):
        os.makedirs(self.path("in/more"))
        os.symlink("..", self.path("in/more/loop"))
        os.mkfifo(self.path("in/pipe.vcf"))
        for name, content in {"10.vcf": card_of(BOB), "9": card_of(ANN), "more/bad.vcf": "[{}]", "a.jpg": "x"}.items():
            self.write(content, "in/" + name)
        result = self.json("--image", self.card, "import", self.path("in"))
        self.assertEqual(self.pairs(), [ANN, BOB])
        self.assertEqual(self.remarks(result), [("file-left-out", "more/bad.vcf"), ("files-passed-over", None)])


class Columns(PackedCase):
    def test_every_number_in_a_column_of_notes_is_told(self):
        rows = [(*HEADER, "Notes"), (*ANN, "07700900201"), (*BOB, "at work 07700900202")]
        told = str(self.run_import(table(rows))["report"]["items"])
        self.assertIn("07700900201", told)
        self.assertIn("07700900202", told)

    def test_long_table_is_told_of_in_a_few_remarks(self):
        rows = [(*HEADER, "Notes"), (*ANN, ""), *(("", f"077009003{i:02}", f"ref 482110{i:02}") for i in range(99))]
        reasons = [reason for reason, _ in self.remarks(self.run_import(table(rows), "--dry-run", "--partial"))]
        self.assertEqual((reasons.count("value-unused"), reasons.count("row-without-name")), (10, 1))

    def test_loose_title_over_bare_counts_is_told_as_a_guess(self):
        result = self.run_import(table([("Name", "Number"), ("Ann", "104233"), ("Bob", "204871")]))
        self.assertEqual(self.remarks(result), [("columns-guessed", None)])


class Archives(PackedCase):
    def test_messages_in_a_phones_backup_are_no_contacts(self):
        self.run_import(archive({"contacts/1.vcf": card_of(ANN), "messages/1.vmg": "BEGIN:VMSG\r\n" + card_of(BOB)}))
        self.assertEqual(self.pairs(), [ANN])

    def test_archive_that_is_cut_short_gives_what_it_has(self):
        whole = archive({"a.vcf": card_of(ANN), "b.vcf": card_of(BOB) + os.urandom(2000).hex()})
        result = self.run_import(whole[:-1000])
        self.assertEqual((self.pairs(), self.remarks(result)[0]), ([ANN], ("file-left-out", "b.vcf")))

    def test_vcard_in_utf16_is_known_without_its_ending(self):
        self.assertEqual(self.preview(archive({"a.txt": card_of(ANN).encode("utf-16")})), [ANN])

    def test_archive_without_contacts_is_refused(self):
        self.assertIn("a.jpg", self.refusal(archive({"a.jpg": "x"})))

    def test_document_is_refused_by_name(self):
        self.assertIn("Word", self.refusal(archive({"word/document.xml": "<a/>"})))

    def test_archives_in_archives_end(self):
        packed = archive({"a.vcf": card_of(ANN)})
        self.assertEqual(self.preview(archive({"a.nbf": packed})), [ANN])
        self.assertIn("inside other archives", self.refusal(archive({"a.zip": archive({"b.zip": packed})})))

    def test_what_is_unpacked_is_limited(self):
        self.assertIn("256 MiB", self.refusal(archive({"a.vcf": bytes(257 << 20)}), wrapper=CAPPED))


class Workbooks(PackedCase):
    def test_hidden_row_is_imported_and_told(self):
        sheet = xlsx({"A": text_rows(HEADER, ANN) + f'<row hidden="1">{text_cells(BOB)}</row>'})
        other = ods(ods_row(*HEADER) + ods_row(*ANN) + ods_row(*BOB).replace(" ", ' table:visibility="filter" ', 1))
        for book in sheet, other:
            result = self.run_import(book, "--dry-run")
            self.assertEqual((result["report"]["added"], self.remarks(result)), (2, [("hidden-rows", None)]))

    def test_row_under_a_merged_name_is_told(self):
        result = self.run_import(xlsx({"A": text_rows(HEADER, ANN, ("", BOB[1]))}))
        self.assertEqual((self.pairs(), self.remarks(result)), ([ANN, ("", BOB[1])], [("row-without-name", None)]))

    def test_shared_text_in_runs_without_its_reading(self):
        texts = "<sst><si><r><t>An</t></r><r><t>n</t></r><rPh><t>アン</t></rPh></si></sst>"
        rows = text_rows(HEADER) + f'<row><c r="A2" t="s"><v>0</v></c>{text_cells(ANN[1:])}</row>'
        self.assertEqual(self.preview(xlsx({"A": rows}, {"xl/sharedStrings.xml": texts})), [ANN])

    def test_empty_cells_keep_their_columns(self):
        rows = text_rows(("Name", "Fax", "Mobile"))
        rows += f'<row>{text_cells(["Ann"])}<c r="C2" t="str"><v>0123</v></c></row>'
        self.assertEqual(self.preview(xlsx({"A": rows})), [("Ann", "0123")])

    def test_zero_that_a_format_shows_is_kept(self):
        styles = ('<s><numFmt numFmtId="164" formatCode="00000000000"/><cellStyleXfs><xf numFmtId="0"/></cellStyleXfs>'
                  '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></s>')
        rows = text_rows(HEADER) + f'<row>{text_cells(["Ann"])}<c s="1"><v>7700900101</v></c></row>'
        result = self.run_import(xlsx({"A": rows}, {"xl/styles.xml": styles}))
        self.assertEqual((self.pairs(), self.remarks(result)), ([ANN], []))

    def test_zero_that_may_be_lost_is_told(self):
        rows = text_rows(HEADER) + f'<row>{text_cells(["Ann"])}<c><v>7700900101</v></c></row>'
        self.assertEqual(self.remarks(self.run_import(xlsx({"A": rows}))), [("zero-may-be-lost", None)])

    def test_each_sheet_is_read_or_named(self):
        result = self.run_import(xlsx({"Help": text_rows(["Read me"]), "Leeds": text_rows(HEADER, ANN), "Empty": "",
                                       "York": text_rows(HEADER[::-1], BOB[::-1]), ".Left": text_rows(("Cy", "0123"))}))
        self.assertEqual(self.pairs(), [ANN, BOB])
        self.assertEqual(self.remarks(result), [("file-left-out", "Help"), ("file-left-out", ".Left")])

    def test_sheet_of_stock_is_no_list_of_contacts(self):
        self.run_import(xlsx({"A": text_rows(HEADER, ANN), "Stock": text_rows(("Item", "Qty"), ("Pens", "120"))}))
        self.assertEqual(self.pairs(), [ANN])

    def test_damaged_workbook_is_refused(self):
        self.assertIn("damaged", self.refusal(xlsx({"A": "<row>"})))

    def test_opendocument_with_its_empty_rows_and_a_comment(self):
        comment = "</text:p><office:annotation><text:p>old</text:p></office:annotation><text:p>"
        rows = ods_row(*HEADER) + ods_row("Ann" + comment, "07700<text:s/>900101") + ods_row(repeats=1000000)
        self.assertEqual(self.preview(ods(rows)), [ANN])

    def test_largest_files_are_told_in_full_within_the_cap(self):
        rows = [(f"Person {i} of the long list", f"+4477{i:08}") for i in range(100_000)]
        result = self.run_import(table([HEADER, *rows]), code=5, wrapper=CAPPED)
        self.assertEqual((len(result["rows"]), result["rows"][-1]["name"]), (100_000, rows[-1][0]))

    def test_values_that_share_a_note_are_each_named_and_counted(self):
        numbers = [f"+44770{i:07}" for i in range(999)]
        result = self.run_import(vcard("FN:Ann", *(f"TEL:{number}" for number in numbers)), "--partial")
        stored, notes = str(self.entries()), result["rows"][0]["notes"]
        lost = [number for number in numbers if number not in stored]
        self.assertEqual([number for number in lost if number not in "".join(notes)], [])
        self.assertEqual(result["report"]["details_lost"] + result["report"]["left_out"], len(lost))
        self.assertLess(len(notes), 200)

    def test_repeated_rows_are_limited(self):
        workbook = ods(ods_row(*HEADER) + ods_row(*ANN, repeats=2000000000))
        self.assertIn("100,000", self.refusal(workbook, wrapper=CAPPED))

    @unittest.skipUnless(shutil.which("soffice"), "needs LibreOffice")
    def test_as_libreoffice_saves_them(self):
        source = self.write(table([HEADER, ("Zoë & Co", "+44 7700 900101"), ("Bob", "447700900102")]), "list.csv")
        for ending in ("xlsx", "ods"):
            subprocess.run(["soffice", f"-env:UserInstallation=file://{self.folder}/office", "--infilter=CSV:44,34,76",
                            "--convert-to", ending, "--outdir", self.folder, source], check=True, capture_output=True)
            self.assertEqual(self.preview((self.folder / f"list.{ending}").read_bytes()),
                             [("Zoë & Co", "+447700900101"), ("Bob", "447700900102")])


if __name__ == "__main__":
    unittest.main()
