"""Changes to the software cards that are cut or stopped, and then meet a phone's."""

from pathlib import Path

from harness.card_edits import ADN, PHONE
from harness.cards import CardCase, main


def no_iccid(state):
    del state["files"]["3F00/2FE2"]


def fill(count):
    def edit(state):
        names = [bytes([ord("Z") - i]).hex().ljust(28, "f") for i in range(count)]
        state["files"][ADN]["records"] = [(name + "028121").ljust(56, "f") for name in names]
    return edit


class Recovery(CardCase):
    def cut_add(self, card):
        card.ctl("add", "contacts", "--name", "Ours", "--number", "1", faults=("--pull-before", 1), code=6)

    def test_phones_contact_in_our_slot_is_kept(self):
        for options, ours in (([], 1), (["--roll-back"], 0)):
            card = self.card("sim")
            self.cut_add(card)
            card.put(ADN, 2, PHONE)
            self.assertIn("Phone", card.ctl("recover", *options).stderr)
            names = card.names()
            self.assertEqual((names[2], list(names.values()).count("Ours")), ("Phone", ours))
            self.assertEqual(self.state("*.journal"), [])

    def test_other_card_with_no_iccid_is_not_written(self):
        card, other = self.card("sim"), self.card("sim")
        for each in (card, other):
            each.change(no_iccid)
        other.put(ADN, 2, PHONE)
        self.cut_add(card)
        self.assertEqual([r["exit"] for r in other.script(["recover"], ["recover", "--roll-back"])], [6, 6])
        self.assertEqual(other.diff(), [])

    def disturbed_sort(self):
        """A card whose sort was cut while only the journal had “Z”, and to which a phone has written since."""
        card = self.card("sim")
        card.change(fill(4))
        card.ctl("tidy", "sort", "--yes", faults=("--pull-after", 1), code=6)
        card.put(ADN, 2, PHONE)
        return card

    def test_backup_and_export_tell_of_an_unfinished_change(self):
        card = self.disturbed_sort()
        for command in ("backup", "export"):
            self.assertIn("unfinished", card.ctl(command, self.path(command)).stderr)

    def test_disturbed_sort_is_not_finished(self):
        self.disturbed_sort().ctl("recover", code=6)

    def test_discard_saves_what_only_the_journal_has(self):
        said = self.disturbed_sort().ctl("recover", "--discard", "--yes").stderr
        rescued, = self.state("*.vcf")
        self.assertIn(str(rescued), said)
        self.assertIn("FN:Z", Path(rescued).read_text())

    def test_rescued_contacts_are_private(self):
        self.disturbed_sort().ctl("recover", "--discard", "--yes")
        self.assertEqual([file.stat().st_mode & 0o777 for file in self.state("*.vcf")], [0o600])

    def test_interrupted_restore_is_rolled_back(self):
        self.card("usim").ctl("backup", self.path("b"))
        card = self.card("sim")
        script = ('"$CTL" restore b --only contacts --yes &'
                  ' until grep -qsE \'"at": +[1-9][0-9]\' state/simbook/*.journal;'
                  " do sleep 0.02; done; kill -TERM $!; wait $!")
        done = self.shell(script, wrapper=card.wrapper("--delay", 10))
        self.assertEqual((done.returncode, card.diff(), self.state("*.journal")), (6, [], []))
        self.assertIn("as it was", done.stderr)

    def test_undo_after_the_card_has_been_out(self):
        for profile in ("sim", "usim"):
            card = self.card(profile)
            card.ctl("clear", "contacts", "--yes")
            card.ctl("undo")
            self.assertEqual(card.diff(counters=False), [])


if __name__ == "__main__":
    main()
