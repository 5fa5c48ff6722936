"""The promises of release 0.1.0, on the samples that tools/record_release.py has taken from it."""

import json
import shutil

from harness import release
from harness.cards import CardCase, as_listed, for_each_card, main
from harness.case import CTL

SAMPLES = release.samples("0.1.0")


@for_each_card(*release.COMMANDS)
class Released(CardCase):
    def cut_card(self):
        """As that release left it, with its journal."""
        card = self.card(self.profile)
        for line in (SAMPLES / f"{self.profile}-written.txt").read_text().splitlines():
            path, record, _, _, data = line.split()
            card.put(path, int(record[1:]), data)
        journal, = SAMPLES.glob(f"{self.profile}-*.journal")
        (self.folder / "state/simbook").mkdir(parents=True)
        shutil.copy(journal, self.folder / "state/simbook" / journal.name.partition("-")[2])
        return card

    def test_commands_keep_their_exit_codes_and_json_keys(self):
        now = release.play(self, self.profile, CTL)
        for command, then in json.loads((SAMPLES / f"{self.profile}-answers.json").read_text()).items():
            with self.subTest(command=command):
                self.assertEqual(now[command]["exit"], then["exit"])
                self.assertEqual(sorted(set(then["shape"]) - set(now[command]["shape"])), [])

    def test_backup_opens_whole(self):
        backup, view = shutil.copy(SAMPLES / f"{self.profile}.simbook", self.folder), self.card(self.profile).show()
        for name in "contacts", "fdn", "bdn", "sdn", "own":
            self.assertEqual(self.json("--image", backup, "list", name)["entries"], as_listed(view[name]))

    def test_backup_gives_a_card_its_lists_back(self):
        card = self.card(self.profile)
        before = card.show()
        card.succeed(["delete", "contacts", 1, 3], ["clear", "fdn", "--yes"],
                     ["restore", SAMPLES / f"{self.profile}.simbook", "--yes"])
        self.assertEqual(*([as_listed(view[name]) for name in ("contacts", "fdn")] for view in (card.sound(), before)))

    def test_open_journal_is_finished(self):
        card = self.cut_card()
        card.ctl("recover")
        self.assertIn(release.ADDITION[-1], [entry["number"] for entry in card.sound()["contacts"]])

    def test_open_journal_is_rolled_back(self):
        card = self.cut_card()
        card.ctl("recover", "--roll-back")
        self.assertEqual((card.sound()["contacts"], self.state("*.journal")),
                         (self.card(self.profile).show()["contacts"], []))


if __name__ == "__main__":
    main()
