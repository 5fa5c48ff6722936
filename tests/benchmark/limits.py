"""Imports at each limit and just over it, under a cap on memory."""

import io
import subprocess
import time
import unittest
import zipfile

from harness.case import CTL
from harness.exchange import CAPPED, ExchangeCase, vcard

MIB = 1 << 20
SECONDS = 10


def archive(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as out:
        for name, content in members:
            out.writestr(name, content)
    return packed.getvalue()


def workbook(sheets, texts=""):
    numbers = range(len(sheets))
    return archive([
        ("xl/workbook.xml", "<w>" + "".join(f'<sheet name="s{i}" r:id="r{i}"/>' for i in numbers) + "</w>"),
        ("xl/_rels/workbook.xml.rels", "<r>" + "".join(f'<Relationship Id="r{i}" Target="{i}.xml"/>' for i in numbers)
         + "</r>"),
        ("xl/sharedStrings.xml", f"<sst>{texts}</sst>"),
        *((f"xl/{i}.xml", f"<worksheet>{rows}</worksheet>") for i, rows in enumerate(sheets))])


def row(*cells):
    return "<row>" + "".join(f'<c t="inlineStr"><is><t>{cell}</t></is></c>' for cell in cells) + "</row>"


def people(count, numbers):
    return ((f"Person {i} of the long list", *(f"+4477{kind}{i:07}" for kind in range(numbers))) for i in range(count))


def table(count, numbers):
    return "Name" + ",Phone" * numbers + "\n" + "".join(",".join(person) + "\n" for person in people(count, numbers))


def wordy(count, name, values, line):
    """`line` takes a contact's number and a value's."""
    return "".join(vcard(f"FN:{i:x<{name}}", *(line(i, n) for n in range(values))) for i in range(count))


ANN = vcard("FN:Ann", "TEL:07700900123")
INPUTS = {
    "100,000 rows": lambda: table(100_000, 1),
    "100,001 rows": lambda: table(100_001, 1),
    "500,000 values": lambda: table(100_000, 4),
    "100,000 vCards": lambda: "".join(vcard(f"FN:{name}", f"TEL:{number}") for name, number in people(100_000, 1)),
    "1,000 values each": lambda: vcard("FN:A", *(f"TEL:+44770{i:07}" for i in range(999))) * 499,
    "500,000 unread lines": lambda: vcard("FN:Ann", "TEL:123", *["what is this"] * 4) * 100_000,
    # Each of these five is just within the limit on memory.
    "long addresses": lambda: wordy(30_000, 6, 3, lambda i, n: f"EMAIL:{n:x<288}@example.org"),
    "long names": lambda: wordy(53_000, 300, 1, lambda i, n: f"TEL:+44770{i:07}"),
    "groups": lambda: wordy(55_000, 6, 5, lambda i, n: f"CATEGORIES:{n:x<6}"),
    "short addresses": lambda: wordy(56_000, 6, 5, lambda i, n: f"EMAIL:{n}@b.c"),
    "bad numbers": lambda: wordy(44_000, 6, 5, lambda i, n: f"TEL:what{n:x<12}"),
    "85 MB of long values": lambda: wordy(100_000, 110, 3, lambda i, n: f"EMAIL:{n:x<208}@example.org"),
    "256 MiB in one line": lambda: vcard("FN:Ann", "TEL:123", "PHOTO:" + "A" * (255 * MIB)),
    "257 MiB": lambda: vcard("FN:Ann", "PHOTO:" + "A" * (257 * MIB)),
    "5 million lines": lambda: ANN + "\n" * 5_000_001 + ANN,
    "2 million properties": lambda: vcard("FN:Ann", "TEL:123", *["X-A:b"] * 2_000_001),
    "10 million cells": lambda: "Name,Phone" + ",x" * 998 + "\n" + ("Ann,07700900123" + ",x" * 998 + "\n") * 10_001,
    "200,000 files": lambda: archive((f"{i}.jpg", "") for i in range(200_001)),
    "100,000 files of vCards": lambda: archive((f"{i}.vcf", ANN) for i in range(100_000)),
    "257 MiB unpacked": lambda: archive([("a.vcf", ANN + " " * (257 * MIB))]),
    "1,001 sheets": lambda: workbook([row("Name", "Phone") + row("Ann", "07700900123")] * 1001),
    "100,000 rows in a sheet": lambda: workbook([row("Name", "Phone") + "".join(row(*p) for p in people(100_000, 1))]),
    "49 MiB of shared text": lambda: workbook([row("Name", "Phone")], f"<si><t>{'a' * 1000}</t></si>" * 52_000),
}
# A GSM SIM has no room for these values, so the report names each.
ONTO_SIM = {"long addresses", "groups", "short addresses"}
REFUSED = {"100,001 rows", "257 MiB", "5 million lines", "2 million properties", "10 million cells", "200,000 files",
           "257 MiB unpacked", "1,001 sheets", "49 MiB of shared text", "85 MB of long values"}


class Limits(ExchangeCase):
    def test_each(self):
        print(f"\n{'input':26} exit  seconds  MB")
        sim = self.empty("sim")
        for name, make in INPUTS.items():
            card = sim if name in ONTO_SIM else self.card
            path = self.write(make())
            start = time.monotonic()
            process = subprocess.Popen([*CAPPED, CTL, "--image", card, "--json", "--dry-run", "import", path],
                                       stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
            told = process.communicate()[1]
            code = process.returncode
            seconds = time.monotonic() - start
            print(f"{name:26} {code:4} {seconds:8.1f}  {'within' if code >= 0 else 'over'} 256"
                  f"{'  TOO SLOW' if seconds > SECONDS else ''}", flush=True)
            with self.subTest(name=name):
                self.assertIn(code, (2,) if name in REFUSED else (0, 5))
                if name in REFUSED:
                    self.assertIn("limit", told)


if __name__ == "__main__":
    unittest.main()
