"""Erasing personal data before a card is passed on."""

import os
import pty
import subprocess

from harness.card_edits import ADN, separate_gsm_file
from harness.cards import CardCase, CardScenario, for_each_card, main
from harness.case import CTL, environment
from harness.messages import EMPTY, SMS, equal_message_files

LISTS = ("contacts", "adn", "local", "incoming", "outgoing", "messages")
STAYING = ("fdn", "bdn", "sdn", "own", "mailbox")


def left_on(card):
    view = card.sound()
    return {name: view[name] for name in LISTS if view.get(name)}


@for_each_card("usim-messages", "sim-messages")
class Erased(CardScenario):
    def scenario(self):
        card = self.card(self.profile)
        self.before = card.show()
        self.results = card.script(["add", "contacts", "--name", "Secret", "--number", "123"],
                                   ["add", "contacts", "--name", "Undone", "--number", "124"], ["undo"],
                                   ["erase-personal-data", "--yes", "--backup", self.path("b")], ["undo"], ["redo"])
        self.left, self.after = left_on(card), card.show()
        self.state_files = [path.suffix for path in self.state()]
        card.ctl("restore", self.path("b"), "--yes", "--hidden", HIDDEN_KEY="2468")
        self.restored = card.sound()

    def test_nothing_personal_is_left(self):
        self.assertEqual(self.left, {})
        locations = [value for value in self.after["settings"].values() if isinstance(value, dict)]
        self.assertEqual(locations, [{"identity": "", "network": "", "status": 1}] * max(len(locations), 2))

    def test_the_rest_stays(self):
        self.assertEqual(*([view.get(name) for name in STAYING] for view in (self.before, self.after)))
        self.assertEqual(*({path: value for path, value in view["settings"].items() if path[-4:] in ("6F7B", "6F42")}
                           for view in (self.before, self.after)))

    def test_the_history_has_nothing_of_the_card(self):
        self.assertEqual([result.get("exit") for result in self.results[-3:]], [None, 1, 1])
        self.assertEqual(self.state_files, [".backup-mark"])

    def test_the_backup_brings_it_back(self):
        self.assertEqual(self.restored["messages"], self.before["messages"])
        self.assertEqual(len(self.restored["contacts"]), len(self.before["contacts"]) + 1)


class Erasing(CardCase):
    def test_it_asks_and_says_what_goes(self):
        card = self.card("usim-messages")
        done = card.ctl("erase-personal-data", code=2)
        self.assertIn("Keys are under the blue pot", done.stdout)
        self.assertIn("--backup FILE", done.stderr)
        card.ctl("erase-personal-data", "--dry-run", "--backup", self.path("b"))
        self.assertEqual((card.diff(), os.path.exists(self.path("b"))), ([], False))

    def test_hidden_contacts_go_unnamed(self):
        output = self.ctl("--demo", "--json", "erase-personal-data", "--yes").stdout
        self.assertIn('"hidden"', output)
        self.assertNotIn("Surprise party", output)

    def test_terminal_offers_a_backup(self):
        ours, theirs = pty.openpty()
        os.write(ours, f"y\n{self.path('b')}\nn\n".encode())
        done = subprocess.run([CTL, "--demo", "erase-personal-data"], stdin=theirs, capture_output=True,
                              env=environment())
        os.close(ours)
        os.close(theirs)
        self.assertEqual((done.returncode, self.names_in(self.path("b"))[0]), (6, "Amara"))

    def test_nothing_is_erased_if_the_backup_fails(self):
        card = self.card("sim-messages")
        card.ctl("erase-personal-data", "--yes", "--backup", self.path("no/folder"), code=(2, 6))
        self.assertEqual(card.diff(), [])

    def test_remains_go_too(self):
        card, secret = self.card("usim-messages"), b"Left@x".hex()
        card.change(separate_gsm_file)
        book = [path for path, file in card.stored()["files"].items() if path.startswith("3F00/7F10/5F3A/")
                and path[-4:] != "4F30" and len(file.get("records", [""])[0]) > 24]
        self.assertGreater(len(book), 5)
        for path in book:
            # The last extension record is the own number's, which stays.
            card.put(path, 1 if len(card.records(path)[0]) == 26 else len(card.records(path)), "00" + secret)
        card.ctl("erase-personal-data", "--yes")
        self.assertEqual([path for path in book if secret in "".join(card.records(path))], [])
        self.assertEqual(set("".join(card.records(ADN))), {"f"})

    def test_second_file_that_only_looked_like_the_first_goes_too(self):
        card = self.card("usim-messages")
        card.change(equal_message_files)
        card.ctl("erase-personal-data", "--yes")
        self.assertEqual(set(card.records("3F00/7F10/6F3C")), {EMPTY, "ff" * 176, "00" * 176})

    def test_notices_of_picture_messages_go_too(self):
        def add_notice(state):
            state["files"]["3F00/7F20/6FCE"] = {**state["files"]["3F00/7F10/6F47"], "records": ["03" * 30]}
        card = self.card("sim-messages")
        card.change(add_notice)
        card.ctl("erase-personal-data", "--yes")
        self.assertEqual(card.records("3F00/7F20/6FCE"), ["000000" + "ff" * 27])

    def test_unreadable_contact_does_not_keep_the_ends_of_long_numbers(self):
        card = self.card("sim-messages", bad=[f"unreadable:{ADN}:3"])
        end_of_own_number = card.records("3F00/7F10/6F4A")[6]
        items = card.json("erase-personal-data", "--yes", code=6)["report"]["items"]
        self.assertEqual([item["record"] for item in items if item.get("reason") == "not-erased"], [3])
        self.assertEqual(set(card.records("3F00/7F10/6F4A")), {"ff" * 13, end_of_own_number})

    def test_backup_that_is_erased_is_kept_as_it_was(self):
        self.ctl("--demo", "backup", self.path("b"))
        items = self.json("--image", self.path("b"), "erase-personal-data", "--yes")["report"]["items"]
        kept, = [item["value"] for item in items if item.get("reason") == "unerased-kept"]
        self.assertEqual((self.names_in(self.path("b")), self.names_in(kept)[0]), ([], "Amara"))

    def test_rescued_entries_are_told_of(self):
        card = self.card("sim-messages")
        self.assertNotIn("rescued-stay", str(card.json("erase-personal-data", "--dry-run")))
        card.ctl("erase-personal-data", "--yes", faults=("--pull-after", 9), code=6)
        card.ctl("recover", "--discard", "--yes")
        items = card.json("erase-personal-data", "--yes")["report"]["items"]
        self.assertIn("rescued-stay", [item.get("reason") for item in items])

    def test_slot_that_cannot_be_erased_fails_it_and_the_rest_goes(self):
        card = self.card("usim-messages", bad=[f"unwritable:{SMS}:1"])
        items = card.json("erase-personal-data", "--yes", code=6)["report"]["items"]
        self.assertEqual([item["record"] for item in items if item.get("reason") == "not-erased"], [1])
        self.assertEqual(list(left_on(card)), ["messages"])

    def test_contacts_that_fixed_dialling_hides_stop_it(self):
        card = self.card("sim-fdn")
        card.ctl("erase-personal-data", "--yes", code=3)
        self.assertEqual(card.diff(), [])

    def test_it_can_be_finished_after_a_phone_has_noted_a_new_location(self):
        card = self.card("sim-messages")
        card.ctl("erase-personal-data", "--yes", faults=("--pull-after", 9), code=6)
        card.put("3F00/7F20/6F7E", 1, "0102030432f4511234ff00")
        card.ctl("recover")
        self.assertEqual((left_on(card), card.show()["settings"]["3F00/7F20/6F7E"]["network"]), ({}, ""))

    def test_location_that_a_phone_notes_after_its_erasing_goes_again(self):
        writes = self.card("usim-messages").json("erase-personal-data", "--yes")["writes"]
        card = self.card("usim-messages")
        card.ctl("erase-personal-data", "--yes", faults=("--pull-after", writes), code=6)
        card.put("USIM/6F7E", 1, "0102030432f4511234ff00")
        card.ctl("recover")
        self.assertEqual(card.show()["settings"]["USIM/6F7E"]["network"], "")

    def test_one_that_is_finished_later_leaves_no_history_either(self):
        card = self.card("sim-messages")
        card.ctl("add", "contacts", "--name", "Secret", "--number", "123")
        card.ctl("erase-personal-data", "--yes", faults=("--pull-after", 9), code=6)
        card.ctl("recover")
        self.assertEqual((left_on(card), self.state()), ({}, []))


if __name__ == "__main__":
    main()
