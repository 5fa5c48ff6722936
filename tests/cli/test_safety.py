"""The software cards pulled, and their memory failing, at every write of a change."""

import os
import shutil

from harness.case import LONG_NUMBER
from harness.cards import CardCase, as_listed, main


def numbers_of(entry):
    return {entry["number"], *(extra["number"] for extra in entry.get("extra_numbers", []))} - {""}


class Safety(CardCase):
    def journals(self):
        return list((self.folder / "state").glob("simbook/*.journal"))

    def sweep(self, profile, name, *command):
        card = self.card(profile)
        old = {entry["slot"]: entry for entry in as_listed(card.sound()[name], hidden=True)}
        card.ctl(*command)
        writes, new = card.stats["writes"], {entry["slot"]: entry for entry in as_listed(card.sound()[name], True)}
        for write in range(1, writes + 1):
            for turn, fault in enumerate(("--pull-before", "--pull-after", "--fail-at"), write):
                shutil.copy(card.start, card.file)
                card.ctl(*command, faults=(fault, write), code=6)
                view = card.show()
                self.assertEqual(view["faults"], [], (fault, write))
                self.assertEqual([os.stat(path).st_mode & 0o777 for path in self.journals()], [0o600])
                seen = {entry["slot"]: entry for entry in as_listed(view[name], hidden=True)}
                for slot in {*old, *new, *seen}:
                    if old.get(slot) == new.get(slot):
                        self.assertEqual(seen.get(slot), old.get(slot))
                    elif slot in seen:
                        known = [numbers_of(side[slot]) for side in (old, new) if slot in side]
                        self.assertLessEqual(numbers_of(seen[slot]), set().union(*known))
                refused, recovered = card.script(["add", "own", "--name", "No"],
                                                 ["recover", *["--roll-back"] * (turn % 2)])
                self.assertEqual((refused["exit"], recovered.get("exit"), self.journals()), (6, None, []))
                self.assertEqual(as_listed(card.sound()[name], True), list((old if turn % 2 else new).values()))

    def test_edit_of_a_long_number_on_a_sim(self):
        self.sweep("sim", "contacts", "edit", "contacts", 17, "--name", "Ольга", "--number", LONG_NUMBER)

    def test_delete_of_a_fixed_dialling_number_on_a_sim(self):
        self.sweep("sim", "fdn", "delete", "fdn", 4)

    def test_add_with_linked_fields_on_a_usim(self):
        self.sweep("usim", "contacts", "add", "contacts", "--name", "New", "--number", LONG_NUMBER, "--email", "n@x")

    def test_delete_with_linked_fields_on_a_usim(self):
        self.sweep("usim", "contacts", "delete", "contacts", 30)


if __name__ == "__main__":
    main()
