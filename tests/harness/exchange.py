"""An empty card as a file, and ways to write files of contacts and import them."""

import csv
import io
from pathlib import Path

from harness.case import CTL, Case

# A limit on memory, except under AddressSanitizer, which reserves far more.
CAPPED = () if b"__asan_init" in Path(CTL).read_bytes() else ("sh", "-c", 'ulimit -v 262144; exec "$@"', "sh")


def table(rows, delimiter=",", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, **options).writerows(rows)
    return text.getvalue()


def vcard(*lines):
    return "\r\n".join(["BEGIN:VCARD", *lines, "END:VCARD", ""])


class ExchangeCase(Case):
    def setUp(self):
        super().setUp()
        self.card = self.empty("usim")

    def empty(self, kind):
        image = self.image(kind, kind + ".simbook")
        self.ctl("--image", image, "clear", "contacts", "--yes")
        return image

    def write(self, content, name="contacts"):
        Path(self.path(name)).write_bytes(content if isinstance(content, bytes) else content.encode())
        return self.path(name)

    def run_import(self, content, *options, **more):
        return self.json("--image", self.card, "import", self.write(content), *options, **more)

    def refusal(self, content, **options):
        """The error of an import that is asserted to fail and to store nothing."""
        error = self.run_import(content, code=2, **options)["error"]
        self.assertEqual(self.entries(), [])
        return error

    def preview(self, content, *options):
        changes = self.run_import(content, "--dry-run", *options)["changes"]
        return [(change["after"]["name"], change["after"]["number"]) for change in changes]

    def entries(self, *args):
        return self.json("--image", self.card, "list", *args)["entries"]

    def add(self, name, number, *options):
        self.ctl("--image", self.card, "add", "contacts", "--name", name, "--number", number, *options)

    def pairs(self):
        return [(entry["name"], entry["number"]) for entry in self.entries()]
