"""The files that ship beside the programs: desktop data, translations, manual pages and completion; and the
layout of the sources."""

import os
import re
import subprocess
import sys
import unittest

from harness.case import BUILD, CTL, SOURCE, Case

APP_ID = "io.github.simbook.Simbook"
PO = SOURCE / "po"


def run(*args, **options):
    done = subprocess.run(args, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


class Desktop(Case):
    def test_desktop_file(self):
        self.assertEqual(run("desktop-file-validate", BUILD / f"data/{APP_ID}.desktop"), "")

    def test_metainfo(self):
        done = subprocess.run(["appstreamcli", "validate", "--no-net", BUILD / f"data/{APP_ID}.metainfo.xml"],
                              capture_output=True, text=True)
        # Newer validators ask for a web site, and the project has none to name.
        if re.findall(r"^[EW]: .* (\S+)$", done.stdout, re.MULTILINE) != ["url-homepage-missing"]:
            self.assertEqual(done.returncode, 0, done.stdout)

    def test_schema(self):
        run("glib-compile-schemas", "--strict", "--dry-run", SOURCE / "data")

    def test_backups_have_our_type(self):
        (self.folder / "mime/packages").mkdir(parents=True)
        (self.folder / "mime/packages/simbook.xml").symlink_to(BUILD / f"data/{APP_ID}.xml")
        run("update-mime-database", self.folder / "mime")
        self.assertIn("content-type: application/x-simbook",
                      run("gio", "info", self.image(), env={**os.environ, "XDG_DATA_HOME": str(self.folder)}))


class Translations(Case):
    def test_potfiles_names_every_file_with_text(self):
        files = [*SOURCE.glob("src/**/*.[ch]"), *SOURCE.glob("ui/**/*.ui")]
        marked = {path for path in files if re.search(r'\b[NC]?_\(|ngettext\(|translatable="yes"', path.read_text())}
        self.assertCountEqual([SOURCE / name for name in (PO / "POTFILES").read_text().split()],
                              {*marked, *SOURCE.glob("data/*.in"), *SOURCE.glob("data/*.gschema.xml")})

    def test_the_template_has_every_message_and_comment(self):
        run("xgettext", "--from-code=UTF-8", "-k_", "-kN_", "-kC_:1c,2", "-kNC_:1c,2", "--add-comments=Translators:",
            "--no-wrap", "-D", SOURCE, "-f", PO / "POTFILES", "-o", self.path("fresh.pot"))
        run("msgcmp", "--use-untranslated", PO / "simbook.pot", self.path("fresh.pot"))
        fresh = (self.folder / "fresh.pot").read_text()
        for path in SOURCE.glob("src/**/*.c"):
            for start in re.findall(r"Translators: [^*\n]{0,30}\w", path.read_text()):
                self.assertTrue(start in fresh, f"{path}: “{start}” is not directly above its string")

    def test_every_language_is_well_formed(self):
        languages = (PO / "LINGUAS").read_text().split()
        self.assertCountEqual(languages, [path.stem for path in PO.glob("*.po")])
        for language in languages:
            run("msgfmt", "-c", "-o", os.devnull, PO / f"{language}.po")


class Help(Case):
    def test_it_says_what_the_manual_does(self):
        self.assertEqual((SOURCE / "src/gui/help/sb-help-pages.c").read_text(),
                         run(sys.executable, SOURCE / "build-aux/update-help"))


class Sources(Case):
    # Headers of nothing but types, macros and inline functions, by their path in src.
    HEADER_ONLY = set()

    def headers(self):
        return {path.relative_to(SOURCE / "src"): path for path in SOURCE.glob("src/**/*.h")}

    def test_every_header_has_a_source_of_its_name(self):
        alone = [str(name) for name, path in self.headers().items()
                 if not any(path.with_suffix(ending).exists() for ending in (".c", ".cc"))]
        self.assertCountEqual(alone, self.HEADER_ONLY)

    def test_no_comment_ends_alone_on_its_line(self):
        files = [*SOURCE.glob("src/**/*.[ch]"), *SOURCE.glob("tests/**/*.[ch]")]
        self.assertEqual([path.name for path in files if re.search(r"\n *\*/\n", path.read_text())], [])

    def test_no_header_is_private(self):
        self.assertEqual([str(name) for name in self.headers() if name.match("*-private.h")], [])


class Terminal(Case):
    def complete(self, line):
        script = ('. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
                  '_simbookctl "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"')
        return run("bash", "-c", script, SOURCE / "data/simbookctl.bash", CTL, *line.split(" ")).split()

    def test_completion(self):
        for line, wanted in {"re": ["readers", "restore", "recover", "redo"],
                             "--reader 1 --demo list o": ["own", "outgoing"],
                             "import --tr": ["--transliterate"], "export --from f": ["fdn"], "fdn s": ["status"],
                             "import ": []}.items():
            self.assertEqual(self.complete(line), wanted)

    def test_the_manual_page_has_every_command_and_option(self):
        page = (SOURCE / "data/simbookctl.1").read_text().replace("\\-", "-")
        commands = self.complete("")
        self.assertIn("backup", commands)
        for command in commands:
            self.assertRegex(page, rf"\n\.B {command}\b")
            for option in self.complete(f"{command} --"):
                self.assertRegex(page, rf"{option}(?![\w-])")


if __name__ == "__main__":
    unittest.main()
