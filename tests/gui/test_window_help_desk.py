"""Fixed dialling for a help desk in the window: switches on entries, profiles, guards, and card after card."""

import csv
import time

from harness.card_edits import empty_fdn, identity
from harness.cards import in_turn
from harness.scenes import SceneCase, main, scene_path, toggle_card

A, B = "8900100000000001015", "8900100000000001023"
KEPT = "Off: kept on this computer"


def fixed_dialling(window):
    window.give("PIN", "1234")
    window.see(" used")
    window.page("Fixed Dialling")
    window.see("Restrict Calls")


def swap():
    toggle_card()
    time.sleep(1)
    toggle_card()


def scene_switch_an_entry(window):
    fixed_dialling(window)
    window.toggle("Gateway")
    window.give("PIN2", "5678")
    window.see(KEPT)
    window.see("4 of 10 used")
    window.shot("desk-off")
    window.press("ctrl+z")
    window.see("5 of 10 used")
    window.miss(KEPT)
    window.toggle("Depots")
    window.see(KEPT)
    window.toggle("Depots")
    window.miss(KEPT)
    window.toggle("Dispatch")
    window.see(KEPT)


def scene_switch_several(window):
    fixed_dialling(window)
    # This line comes last, and moves the rows down.
    window.see("Differs from")
    window.point("Dispatch", "label", holding="ctrl")
    window.point("Depots", "label", holding="ctrl")
    window.see("2 selected")
    window.shot("desk-several")
    window.click("Off")
    window.give("PIN2", "5678")
    window.see("Switched 2 entries off")


def scene_cancelled_switch_stays_on(window):
    fixed_dialling(window)
    window.toggle("Depots")
    window.see("PIN2")
    window.click("Cancel")
    window.see("5 of 10 used")
    window.shot("desk-cancelled")
    window.miss(KEPT)


def scene_save_and_apply(window):
    fixed_dialling(window)
    window.see("Differs from “Fleet”: 2 missing, 5 extra, switched off")
    window.act("win.profiles")
    window.point("From This Card…", "list item")
    window.fill("Name", "Before <b>")
    window.click("Save")
    window.see("5 entries, fixed dialling off")
    window.shot("desk-profiles")
    window.click("Apply “Fleet”")
    window.see("5 deleted, 2 added")
    window.shot("desk-apply")
    window.click("Apply")
    window.give("PIN2", "5678")
    window.see("Matches “Fleet”")


def scene_profile_with_no_card(window):
    toggle_card()
    window.see("Insert a SIM")
    window.act("win.profiles")
    window.point("From Scratch…", "list item")
    window.fill("Name", "Typed")
    window.click("Save")
    window.see("This is a profile, not a card")
    window.click("Add Entry")
    window.fill("Name", "Short")
    window.fill("Number", "07")
    window.see("many numbers")
    window.click("Save")
    window.see("Added “Short”")
    window.shot("desk-scratch")


def scene_profile_from_a_table(window):
    fixed_dialling(window)
    window.act("win.profiles")
    window.point("From a File…", "list item")
    window.choose_file(scene_path("fleet.csv"))
    window.see("2 added")
    window.click("Continue")
    window.fill("Name", "Table")
    window.click("Save")
    window.see("Table")


def scene_guards(window):
    fixed_dialling(window)
    window.toggle("Restrict Calls to This List")
    for words in ("only emergency calls", "Text messages", "Mobile data", "Voicemail", "Service codes"):
        window.see(words)
    window.shot("desk-guard")
    window.point("SMS centre", "label")
    window.click("Turn On")
    window.give("PIN2", "5678")
    window.see("On: phones call only")
    window.point("Would This Be Allowed?", "list item")
    window.fill("Number", "+441632960100")
    window.see("Not allowed")
    window.shot("desk-check")
    window.click("Add +44 1632 960100 and 01632960100")
    window.see("Allowed by")
    window.press("Escape")


def scene_set_up_with_a_table(window):
    window.click("Cancel")
    window.act("win.set-up")
    window.point("Table of Codes", "list item")
    window.choose_file(scene_path("codes.csv"))
    window.see("codes.csv, with 2 cards")
    window.shot("desk-setup-form")
    window.click("Start")
    window.see("Put this card in again")
    window.shot("desk-setup-pulled")
    time.sleep(1)
    toggle_card()
    window.see("1 put aside")
    window.shot("desk-setup-aside")
    swap()
    window.see("1 done, 1 put aside")
    window.shot("desk-setup-done")
    swap()
    window.see("This card was here before")
    window.click("Finish")


def scene_set_up_by_hand(window):
    window.click("Cancel")
    window.act("win.set-up")
    window.click("Start")
    window.see("Enter the PIN")
    window.fill("PIN", "1111")
    swap()
    window.see(B)
    window.see("Enter the PIN")
    window.shot("desk-setup-code")
    window.click("Unlock")
    window.see("4 to 8 digits")
    window.give("PIN", "3333")
    window.give("PIN2", "4444")
    window.see("1 done")
    window.click("Finish")


def scene_quit_while_a_card_is_written(window):
    window.click("Cancel")
    window.act("win.set-up")
    window.click("Start")
    window.give("PIN", "1234")
    window.give("PIN2", "5678")
    window.press("ctrl+q")
    window.process.wait(60)


def scene_one_run_at_a_time(window):
    window.click("Cancel")
    window.act("win.set-up")
    window.click("Start")
    window.see("Enter the PIN")
    window.act("win.set-up")
    time.sleep(1)
    assert len(window.app) == 2, "a second run was offered"
    window.click("Finish")


class HelpDesk(SceneCase):
    def setUp(self):
        super().setUp()
        (self.folder / "fleet.csv").write_text("Name,Phone\nOffice,+441632960100\nVan,+447700900123\n")
        self.ctl("fdn", "profile", "save", "Fleet", "--from", self.path("fleet.csv"))

    def off(self, card):
        return [entry["name"] for entry in card.json("fdn", "disabled")["entries"]]

    def two_cards(self):
        first, second = self.card("usim"), self.card("usim")
        first.change(identity(A, "1111", "2222"))
        second.change(identity(B, "3333", "4444"))
        return first, second

    def test_entry_is_switched_off_and_on(self):
        card = self.card("usim")
        before = card.show()["fdn"]
        self.play(card, scene_switch_an_entry)
        self.assertEqual((card.sound()["fdn"], self.off(card)), (before[1:], ["Dispatch"]))

    def test_several_are_switched_at_once(self):
        card = self.card("usim")
        self.play(card, scene_switch_several)
        self.assertEqual(self.off(card), ["Dispatch", "Depots"])

    def test_cancelled_switch_stays_on(self):
        card = self.card("usim")
        self.play(card, scene_cancelled_switch_stays_on)
        self.assertEqual((card.diff(), self.off(card)), ([], []))

    def test_profile_is_saved_and_another_applied(self):
        card = self.card("usim")
        self.play(card, scene_save_and_apply)
        self.assertCountEqual(card.names("fdn").values(), ["Office", "Van"])
        self.assertEqual(len(self.json("fdn", "profile", "show", "Before <b>")["entries"]), 5)

    def test_profile_is_made_with_no_card(self):
        self.play(self.card("usim-plain"), scene_profile_with_no_card)
        self.assertEqual(self.json("fdn", "profile", "show", "Typed")["entries"],
                         [{"slot": 1, "name": "Short", "number": "07"}])

    def test_profile_is_made_of_a_table(self):
        self.play(self.card("usim"), scene_profile_from_a_table)
        self.assertEqual(len(self.json("fdn", "profile", "show", "Table")["entries"]), 2)

    def test_guards_add_what_is_chosen(self):
        card = self.card("usim-messages")
        card.change(empty_fdn)
        self.play(card, scene_guards)
        self.assertEqual([entry["number"] for entry in card.sound()["fdn"]],
                         ["+447700900999", "+441632960100", "01632960100"])

    def test_run_with_a_pull_and_a_wrong_code(self):
        first, second = self.two_cards()
        (self.folder / "codes.csv").write_text(f"PIN2,ICCID,PIN\n2222,{A},1111\n0000,{B},3333\n")
        self.play_within(in_turn([first, second, first, second], "--pull-after", 2), scene_set_up_with_a_table)
        self.assertCountEqual([entry["name"] for entry in first.sound()["fdn"]], ["Office", "Van"])
        self.assertEqual((second.stats["wrong_keys"], second.stats["writes"]), (1, 0))
        log, = self.folder.glob("data/simbook/logs/*.csv")
        self.assertEqual([row[1:4] for row in csv.reader(log.read_text().splitlines()[1:])],
                         [[A, "Fleet", "interrupted"], [B, "Fleet", "put-aside"], [A, "Fleet", "set"]])

    def test_quitting_waits_for_the_card(self):
        card = self.card("usim")
        self.play(card, scene_quit_while_a_card_is_written, "--delay", 40)
        self.assertCountEqual([entry["name"] for entry in card.sound()["fdn"]], ["Office", "Van"])

    def test_there_is_one_run_at_a_time(self):
        self.play(self.card("usim"), scene_one_run_at_a_time)

    def test_code_typed_for_one_card_never_goes_to_the_next(self):
        first, second = self.two_cards()
        self.play_within(in_turn([first, second]), scene_set_up_by_hand)
        self.assertEqual((first.stats["codes"], second.stats["wrong_keys"]), (0, 0))
        self.assertCountEqual(second.names("fdn").values(), ["Office", "Van"])


if __name__ == "__main__":
    main()
