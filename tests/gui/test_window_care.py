"""The window loses nothing and wastes no try, on the software cards."""

import json
import time
from pathlib import Path

from harness.card_edits import ADN, PHONE, keep_slots, separate_gsm_file
from harness.case import wait_for
from harness.private_pcscd import reader_states
from harness.scenes import SECOND_CARD, SceneCase, main, scene_path, toggle_card
from harness.window import walk


def reinsert(window):
    toggle_card()
    window.see("Insert a SIM")
    toggle_card()
    window.give("PIN", "1234")


def delete_all(window):
    window.give("PIN", "1234")
    window.see("27 of 100 used")
    window.act("page.clear")
    window.click("Delete All")
    window.see("0 of 100 used")


def scene_tries_are_the_cards_own(window):
    for code, left in (("0000", "2 tries are left"), ("0001", "1 try is left")):
        window.give("PIN", code)
        window.see(left)
    window.click("Cancel")
    window.click("Unlock…")
    window.see("1 try is left")
    window.fill("PIN", "0000")
    window.toggle("Use the last try")
    window.click("Unlock")
    window.see("refused this code already")
    window.shot("refused")
    window.fill("PIN", "0000")
    window.toggle("Try it again all the same")
    window.toggle("Use the last try")
    window.click("Unlock")
    window.see("Unblock the PIN")
    window.click("Cancel")
    window.see("The Card Is Blocked")
    window.click("Unlock…")
    window.see("Unblock the PIN")
    window.click("Cancel")


def scene_no_core_is_dumped(window):
    window.give("PIN", "1234")
    window.see("27 of 100 used")
    assert int(Path(f"/proc/{window.process.pid}/coredump_filter").read_text(), 16) == 0


def scene_delete_all_and_reload(window):
    delete_all(window)
    window.press("F5")
    time.sleep(1)
    window.act("win.undo")
    window.see("27 of 100 used")
    reinsert(window)
    window.see("27 of 100 used")
    window.act("win.redo")
    window.see("0 of 100 used")


def scene_undo_round_a_phones_contact(window):
    window.give("PIN", "1234")
    window.see("1 of 100 used")
    window.act("win.undo")
    window.see("was stored here since")
    window.shot("undo")
    window.click("Undo")
    window.see("28 of 100 used")


def scene_history_off(window):
    delete_all(window)
    window.act("win.keep-history")
    window.shot("history")
    window.click("Stop and Delete")
    window.click("Add Entry")
    window.fill("Name", "Ann")
    window.click("Save")
    window.see("1 of 100 used")
    window.act("win.undo")
    window.see("0 of 100 used")


def scene_lift_for_a_backup(window):
    window.give("PIN", "1234")
    window.see("fixed dialling is on")
    window.act("win.backup")
    window.choose_file(scene_path("b.simbook"))
    window.see("hides its contacts")
    window.shot("lift")
    window.click("Read Them")
    window.give("PIN2", "5678")
    window.see("Saved the backup")


def scene_backup_with_a_hole(window):
    window.give("PIN", "1234")
    window.see("27 of 100 used")
    window.act("win.backup")
    window.choose_file(scene_path("b.simbook"))
    window.see("slot 3: The card cannot read this slot")
    window.shot("hole")
    window.click("Close")


def restore_in_place(window):
    window.give("PIN", "1234")
    window.see(" used")
    window.act("win.restore")
    window.choose_file(scene_path("b.simbook"))
    window.pick("Replace")
    window.shot("restore-form")
    window.click("Preview")


def scene_restore_does_not_fit(window):
    restore_in_place(window)
    window.see("Not everything will arrive")
    window.see("left out")
    window.shot("restore")
    window.resize(360, 600)
    window.shot("restore-narrow")
    window.see("Deleted (")
    window.click("Back")
    window.pick("Add")
    window.click("Preview")
    window.see("left out")
    window.miss("deleted")
    window.click("Write What Fits")
    window.see("20 of 20 used")


def scene_stop_a_restore(window):
    restore_in_place(window)
    window.click("Write")
    window.see("Writing.")
    time.sleep(1)
    window.click("Stop")
    window.see("The card is as it was before")


def scene_finish_round_a_phones_contact(window):
    window.give("PIN", "1234")
    window.see("was stored here since")
    window.find("4", "label")
    window.shot("recover")
    window.click("Finish")
    window.see("Finished the change")


def scene_save_is_finished_once(window):
    window.give("PIN", "1234")
    window.see("27 of 100 used")
    window.press("ctrl+n")
    window.fill("Name", "Once")
    window.click("Save")
    window.see("Put the same card back")
    wait_for(lambda: reader_states()[0] == "empty", "pcscd to notice")
    time.sleep(1)
    toggle_card()
    window.give("PIN", "1234")
    window.click("Finish")
    window.wait(lambda: len(window.app) == 1, "the editor's end")


def scene_delete_while_entries_move(window):
    window.give("PIN", "1234")
    window.see("27 of 100 used")
    window.act("page.sort-slots")
    window.click("Write")
    window.see("Writing.")
    window.point("Balance", "list item")
    window.press("Delete")
    window.see("has been moved or changed meanwhile")
    window.click("Close")


def scene_copy_keeps_to_its_target(window):
    window.give("PIN", "1234")
    window.see("27 of 100 used")
    window.act("win.copy")
    window.see("ending in 0025")
    toggle_card(SECOND_CARD)
    window.see("Insert the Other Card")
    time.sleep(1.5)
    window.see("Insert the Other Card")
    toggle_card(SECOND_CARD)
    window.see("ending in 0025")
    window.give("PIN", "1234")
    window.see("What should be taken?")
    window.click("Cancel")


def scene_gsm_list(window):
    window.give("PIN", "1234")
    window.see(" used")
    # Later versions of GTK name a drop-down by its choice.
    window.choose(window.wait(lambda: next((node.name for node in walk(window.front())
                                            if node.getRoleName() == "combo box"), None), "the chooser"), 2)
    window.see("1 of 250 used")
    window.shot("gsm")


class Care(SceneCase):
    def contacts_backup(self):
        """Of `usim`, without the lists that would ask for other codes."""
        self.card("usim").ctl("backup", self.path("b.simbook"))
        backup = json.loads(Path(self.path("b.simbook")).read_text())
        backup["files"] = [file for file in backup["files"] if file["path"][-4:] not in ("6F3B", "6F4D", "6F49")]
        Path(self.path("b.simbook")).write_text(json.dumps(backup))

    def test_tries_are_the_cards_own(self):
        card = self.card("usim")
        self.play(card, scene_tries_are_the_cards_own)
        self.assertEqual(card.stats["wrong_keys"], 3)

    def test_no_core_is_dumped(self):
        self.play(self.card("sim"), scene_no_core_is_dumped)

    def test_undo_outlasts_reload_reinsertion_and_restart(self):
        card = self.card("sim")
        self.play(card, scene_delete_all_and_reload)
        card.put(ADN, 1, PHONE)
        self.play(card, scene_undo_round_a_phones_contact)
        self.assertEqual((card.names()[1], len(card.sound()["contacts"])), ("Phone", 28))

    def test_history_can_be_turned_off(self):
        self.play(self.card("sim"), scene_history_off)
        self.assertEqual([path for path in self.state() if not str(path).endswith("backup-mark")], [])

    def test_backup_offers_to_lift_fixed_dialling(self):
        card = self.card("sim-fdn")
        self.play(card, scene_lift_for_a_backup)
        self.assertEqual((len(self.names_in(self.path("b.simbook"))), card.diff()), (27, []))

    def test_backup_names_its_holes(self):
        self.play(self.card("sim", bad=[f"unreadable:{ADN}:3"]), scene_backup_with_a_hole)
        self.assertIn("Divert", self.names_in(self.path("b.simbook")))

    def test_restore_that_does_not_fit_can_merge(self):
        self.contacts_backup()
        card = self.card("sim")
        card.change(keep_slots(20))
        card.put(ADN, 2, PHONE)
        own = card.names()
        self.play(card, scene_restore_does_not_fit)
        self.assertLessEqual(own.items(), card.names().items())

    def test_stopped_restore_is_rolled_back(self):
        self.contacts_backup()
        card = self.card("sim")
        self.play(card, scene_stop_a_restore, "--delay", 30)
        self.assertEqual(card.diff(), [])

    def test_finish_keeps_a_phones_contact(self):
        card = self.card("sim")
        card.ctl("add", "contacts", "--name", "Ours", faults=("--pull-before", 1), code=6)
        card.put(ADN, 2, PHONE)
        self.play(card, scene_finish_round_a_phones_contact)
        self.assertEqual([card.names()[slot] for slot in (2, 4)], ["Phone", "Ours"])

    def test_save_that_is_finished_is_not_offered_again(self):
        card = self.card("sim")
        self.play(card, scene_save_is_finished_once, "--pull-before", 1)
        self.assertEqual(list(card.names().values()).count("Once"), 1)

    def test_delete_while_entries_move_deletes_no_other(self):
        card = self.card("sim")
        names = sorted(card.names().values())
        self.play(card, scene_delete_while_entries_move, "--delay", 30)
        self.assertEqual(sorted(card.names().values()), names)

    def test_copy_keeps_to_its_target(self):
        self.play(self.card("sim"), scene_copy_keeps_to_its_target, second=self.card("usim-empty"))

    def test_gsm_list_is_offered(self):
        card = self.card("usim")
        card.change(separate_gsm_file)
        self.play(card, scene_gsm_list)


if __name__ == "__main__":
    main()
