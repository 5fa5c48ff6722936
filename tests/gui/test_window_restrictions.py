"""Fixed dialling, the codes and the other lists in the window, with GTK's warnings fatal."""

import contextlib

from harness.private_pcscd import ReaderCase
from harness.window import Window, main


class Restrictions(ReaderCase):
    @contextlib.contextmanager
    def fixed_dialling(self):
        """The window on the empty fixed dialling list of a GSM SIM."""
        self.start_pcscd()
        self.server = self.insert("sim")
        with Window() as window:
            window.give("PIN", "1234")
            window.page("Fixed Dialling")
            window.see("No Numbers")
            yield window

    def restrict_to_taxi(self, window):
        window.act("page.pick")
        window.point("Taxi", "list item")
        window.click("Add")
        window.give("PIN2", "5678")
        window.see("Added “Taxi”")
        window.toggle("Restrict Calls to This List")
        window.click("Turn On")
        window.see("On: phones call only")

    def test_turning_an_empty_list_on_is_warned_of(self):
        with self.fixed_dialling() as window:
            window.toggle("Restrict Calls to This List")
            window.see("only emergency calls")
            window.click("Cancel")

    def test_number_is_tried_against_the_list(self):
        with self.fixed_dialling() as window:
            self.restrict_to_taxi(window)
            window.point("Would This Be Allowed?", "list item")
            window.fill("Number", "016329601219")
            window.see("Allowed by “Taxi” in slot 1")
            window.fill("Number", "0163")
            window.see("Not allowed")
            window.press("Escape")

    def test_sealed_contacts_offer_to_turn_fixed_dialling_off(self):
        with self.fixed_dialling() as window:
            self.restrict_to_taxi(window)
            window.click("Lock")
            window.page("Contacts")
            window.click("Turn Off Fixed Dialling")
            window.give("PIN2", "5678")
            window.see("Bridge")

    def test_page_stays_for_the_next_card(self):
        with self.fixed_dialling() as window:
            self.pull(self.server)
            self.insert("usim")
            window.give("PIN", "1234")
            window.see("Restrict Calls to This List")

    def test_blocked_pin2_offers_puk2_and_finishes_the_edit(self):
        with Window("--demo") as window:
            window.page("Barred Numbers")
            window.click("Add Entry")
            window.fill("Number", "0909")
            window.click("Save")
            for code, left in (("0001", "2 tries are left"), ("0002", "1 try is left")):
                window.give("PIN2", code)
                window.see(left)
            window.fill("PIN2", "0003")
            window.find("Unlock", "push button", "button", enabled=False)
            window.press("alt+l")
            window.click("Unlock")
            window.see("PIN2 is now blocked")
            window.fill("New Code", "1357")
            window.fill("New Code Again", "1357")
            window.give("PUK2", "22222222", "Unblock")
            window.see("Added “0909”")

    def turn_pin_on(self, window):
        window.page("PINs")
        window.toggle("Ask for the PIN")
        window.give("PIN", "1234", "Turn On")
        window.see("Turned the PIN on")

    def test_pin_is_turned_on(self):
        with Window("--demo") as window:
            self.turn_pin_on(window)

    def test_new_pin_is_set_once_both_copies_agree(self):
        with Window("--demo") as window:
            self.turn_pin_on(window)
            window.point("Change the PIN…", "list item")
            window.fill("New Code", "2580")
            window.fill("New Code Again", "2581")
            window.give("PIN", "1234", "Change")
            window.see("differ")
            window.fill("New Code Again", "2580")
            window.click("Change")
            window.see("The new PIN is set")

    def test_service_number_is_deleted_with_the_adm_key(self):
        with Window("--demo") as window:
            window.page("Other Numbers")
            window.point("Help desk", "list item")
            window.click("Delete")
            window.give("ADM key", "88888888")
            window.see("Deleted “Help desk”")

    def test_caller_is_added_to_the_contacts(self):
        with Window("--demo") as window:
            window.page("Call History")
            window.see("Missed")
            window.point("+44 7700 900130", "list item")
            window.fill("Name", "Caller")
            window.click("Save")
            window.see("Added “Caller”")

    def test_calls_are_cleared(self):
        with Window("--demo") as window:
            window.page("Call History")
            window.see("Missed")
            window.act("page.clear")
            window.click("Delete All")
            window.miss("Missed")
            window.point("Outgoing Calls", "list item")
            window.act("page.clear")
            window.see("every entry of “Outgoing Calls”")
            window.click("Delete All")
            window.see("No Calls")


if __name__ == "__main__":
    main()
