"""The software cards of tests/testcard, which share no code with Simbook."""

import contextlib
import functools
import io
import json
import os
import shutil
import sys
import tempfile
import unittest
from pathlib import Path

from harness.case import CTL, SOURCE, Case, Scenario
from harness.private_pcscd import UNSHARE, isolate
from testcard.lib import main as testcard

TOOL = [sys.executable, "-S", str(SOURCE / "tests/testcard/testcard")]
# Given its namespaces, testcard need not start Python a second time to get them.
RUN = [*UNSHARE, "env", "TESTCARD_ISOLATED=1", *TOOL, "run"]
FIRST_READER, SECOND_READER = "Test Reader 00 00", "Test Reader 00 01"


def main():
    isolate()
    # Only at this verbosity is each skipped case named.
    unittest.main(verbosity=2)


def third_party(name):
    """The path of data that is not in the repository. Without SIMBOOK_SHARED, the test or subtest is skipped."""
    if not os.environ.get("SIMBOOK_SHARED"):
        raise unittest.SkipTest(f"needs {name} in SIMBOOK_SHARED")
    return Path(os.environ["SIMBOOK_SHARED"], name)


def output_of(*words):
    """Runs a verb of testcard in this process, which is much quicker than starting it."""
    with contextlib.redirect_stdout(io.StringIO()) as output:
        testcard.main(list(words))
    return output.getvalue()


@functools.cache
def fresh_card(profile, *options):
    if profile in testcard.REAL:
        third_party(f"testcard/real/{profile}.json")
    with tempfile.TemporaryDirectory() as folder:
        output_of("new", profile, f"{folder}/card.json", *options)
        return Path(folder, "card.json").read_text()


def as_listed(entries, hidden=False):
    """testcard's entries in the form that `list --json` gives."""
    listed = []
    for entry in entries:
        entry = {key: value for key, value in entry.items() if key != "uid"}
        for key in {"smsc", "apn"} & entry.keys():
            entry[key] = entry[key] or "any"
        if "extra_numbers" in entry:
            entry["extra_numbers"] = [{k: v for k, v in extra.items() if v} for extra in entry["extra_numbers"]]
        if hidden or not entry.get("hidden"):
            listed.append(entry)
    return listed


class Card:
    def __init__(self, case, profile, *quirks, bad=()):
        self.case = case
        case.cards += 1
        self.file, self.start = case.path(f"{case.cards}.json"), case.path(f"{case.cards}-start.json")
        options = [*(f"--quirk={quirk}" for quirk in quirks), *(f"--bad={record}" for record in bad)]
        Path(self.file).write_text(fresh_card(profile, *options))
        self.mark()

    def mark(self):
        shutil.copy(self.file, self.start)

    def wrapper(self, *options, second=None):
        files = [self.file, second.file] if second else [self.file]
        return [*RUN, *files, "--stats", self.file + ".stats", *map(str, options), "--"]

    @property
    def stats(self):
        return json.loads(Path(self.file + ".stats").read_text())

    def ctl(self, *args, faults=(), **options):
        return self.case.ctl(*args, wrapper=self.wrapper(*faults), **options)

    def json(self, *args, **options):
        return json.loads(self.ctl("--json", *args, **options).stdout)

    def script(self, *commands, **keys):
        """Runs several commands with the card left in; returns each one's JSON, with "exit" where it is not 0."""
        answers = self.case.run_all([[CTL, "--json", *command] for command in commands], self.wrapper(), **keys)
        results = []
        for command, (text, code) in zip(commands, answers):
            result = json.loads(text)
            # The program states a code only with an error. Without one it has answered yes or no.
            self.case.assertIn(code, [result["exit"]] if "error" in result else [0, 1], (command, result))
            results.append({**result, "exit": code} if code else result)
        return results

    def succeed(self, *commands, **keys):
        results = self.script(*commands, **keys)
        failed = [(command, result) for command, result in zip(commands, results) if "exit" in result]
        self.case.assertEqual(failed, [])
        return results

    def show(self):
        return json.loads(output_of("show", self.file))

    def sound(self):
        """What a phone would read, once it is asserted to have no fault and no leak."""
        view = self.show()
        self.case.assertEqual((view["faults"], view["leaks"]), ([], []))
        return view

    def diff(self, counters=True):
        lines = output_of("diff", self.start, self.file)
        return [line for line in lines.splitlines() if counters or not is_counter(line)]

    def change(self, edit):
        """Lets `edit` alter the card's stored form."""
        state = json.loads(Path(self.file).read_text())
        edit(state)
        Path(self.file).write_text(json.dumps(state))
        self.mark()

    def put(self, path, record, data):
        """Stores hex bytes, padded with FF, as a phone would."""
        def edit(state):
            records = state["files"][state["files"][path].get("link", path)]["records"]
            records[record - 1] = data.ljust(len(records[0]), "f")
        self.change(edit)

    def stored(self):
        return json.loads(Path(self.file).read_text())

    def records(self, path):
        files = self.stored()["files"]
        return files[files[path].get("link", path)]["records"]

    def names(self, name="contacts"):
        return {entry["slot"]: entry["name"] for entry in self.show()[name]}


def in_turn(cards, *options):
    """A wrapper in which these cards take turns in one reader."""
    return [sys.executable, str(SOURCE / "tests/harness/hopper.py"), *map(str, options),
            *(card.file for card in cards), "--"]


def is_counter(line):
    """PSC, CC, PUID, or a record of the UID files that these cards have."""
    return any(f"5F3A/{name} " in line for name in ("4F22", "4F23", "4F24", "4F49", "4F51", "4F21"))


class CardCase(Case):
    cards = 0

    def card(self, profile, *quirks, bad=()):
        return Card(self, profile, *quirks, bad=bad)


class CardScenario(Scenario, CardCase):
    pass


def for_each_card(*profiles, also_with=()):
    """Replaces a class of tests by one for each profile, and one more with the quirks `also_with`. They have the
    attributes `profile` and `quirks`."""
    def multiply(base):
        for profile in profiles:
            for quirks in [(), also_with] if also_with else [()]:
                name = f"{base.__name__}_{profile.replace('-', '_')}{'_with_quirks' if quirks else ''}"
                attributes = {"profile": profile, "quirks": quirks, "__module__": base.__module__}
                setattr(sys.modules[base.__module__], name, type(name, (base,), attributes))
    return multiply
