"""What people expect of a contacts application."""

import subprocess

import vobject

from harness.private_pcscd import ReaderCase
from harness.window import Window, main, xdotool


class Details(ReaderCase):
    def test_qr_code_is_read_by_another_program(self):
        with Window("--demo") as window:
            window.point("Björn", "list item")
            window.see("Scan this")
            window.screenshot(self.path("window.png"))
        scanned = subprocess.run(["zbarimg", "--quiet", "--raw", "--oneshot", "-Sbinary", self.path("window.png")],
                                 stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, check=True).stdout
        card = vobject.readOne(scanned.decode())
        self.assertEqual((card.fn.value, card.tel.value, card.email.value),
                         ("Björn", "+447700900103", "bjorn@example.org"))

    def test_copying_by_button_keys_and_menu(self):
        with Window("--demo") as window:
            window.point("Björn", "list item")
            window.click("Copy bjorn@example.org")
            window.wait(lambda: window.clipboard() == "bjorn@example.org", "the address")
            window.point("Chloé", "list item")
            window.press("ctrl+c")
            window.wait(lambda: window.clipboard() == "Chloé\n+447700900104", "the contact")
            window.point("Balance", "list item", button=3)
            window.press("Down", "Down", "Return")
            window.wait(lambda: window.clipboard() == "*#100#", "the number")

    def test_narrow_window_goes_to_the_details_and_back(self):
        with Window("--demo") as window:
            window.resize(370, 700)
            window.point("Amara", "list item")
            window.wait(lambda: window.box("Edit Contact")[2] > 0, "the details")
            window.press("ctrl+f")
            xdotool("type", "amara")
            window.wait(lambda: window.rows() == ["Amara"], "the search")
            window.press("Escape")
            window.point("Amara", "list item")
            window.wait(lambda: window.box("Edit Contact")[2] > 0, "the details")
            window.press("alt+Left")
            window.point("Balance", "list item", holding="shift")
            window.see("2 selected")

    def test_range_is_selected_with_shift(self):
        with Window("--demo") as window:
            window.point("Amara", "list item")
            window.point("Björn", "list item", holding="shift")
            window.see("4 selected")
            window.point("Balance", "list item", holding="shift")
            window.see("2 selected")

    def test_new_contact_comes_into_view(self):
        with Window("--demo") as window:
            window.see(" used")
            window.press("ctrl+f")
            xdotool("type", "amara")
            window.press("ctrl+n")
            window.fill("Name", "Zzyzx")
            window.click("Save")
            window.see("Slot 26")
            window.wait(lambda: 0 < window.box("Zzyzx", "list item")[1] < 620, "its row")


class Pages(ReaderCase):
    def test_empty_card_offers_import_and_a_full_one_says_so(self):
        image, table = self.image("sim"), self.folder / "in.csv"
        table.write_text("Name,Phone,Email\n" + "".join(f"P{i:02},0770090{i:04},p{i}@example.org\n" for i in range(30)))
        self.ctl("--image", image, "clear", "contacts", "--yes")
        with Window(image, edit=True) as window:
            window.see("Most phones keep contacts in their own memory")
            window.click("Import…")
            window.choose_file(str(table))
            window.see("18 contacts are not ticked")
            self.assertEqual(window.rows().count("This card has no place for some details."), 1)
            window.click("None")
            window.see("0 of 12 slots")
            window.fill("Search names and numbers", "P2")
            window.wait(lambda: "P05" not in window.rows(), "the search")
            window.click("All")
            window.see("11 added, 19 not ticked")
            window.fill("Search names and numbers", "P12")
            window.wait(lambda: window.rows() == ["P12"], "one row")
            window.point("P12", "list item")
            window.see("12 of 12 slots")
            # A contact that is ticked last does not push out one that was ticked before.
            window.fill("Search names and numbers", "P00")
            window.point("P00", "list item")
            window.see("1 contact is not ticked")
            window.click("Import What Fits")
            window.see("12 of 12 used")
            window.click("Add Entry")
            window.see("The List Is Full")
            window.click("Close")
        self.assertEqual(self.names_in(image), ["P02", "P12", *(f"P{i}" for i in range(20, 30))])

    def test_short_lists_stand_together_and_are_deleted_as_one_change(self):
        with Window("--demo") as window:
            window.page("Other Numbers")
            window.wait(lambda: window.rows() == ["Service Numbers", "Help desk", "Own Numbers", "My number",
                                                  "Mailbox Numbers", "Voicemail"], "three lists")
            window.click("Add to “Own Numbers”")
            window.fill("Number", "0123")
            window.click("Save")
            window.see("2 of 2 used")
            window.point("Service Numbers", "list item")
            window.miss("Help desk")
            window.press("ctrl+a", "Delete")
            window.see("Deleted 3 entries")
            window.press("ctrl+z")
            window.see("Voicemail")
            window.see("My number")

    def test_highlight_stays_with_the_page_and_controls_stay_in_place(self):
        with Window("--demo") as window:
            window.page("Fixed Dialling")
            window.press("Tab", "Down")
            selected = [title for title in ("Contacts", "Fixed Dialling", "Barred Numbers", "Other Numbers")
                        if window.find(title, "list item").getState().contains(window.atspi.STATE_SELECTED)]
            self.assertEqual(selected, ["Fixed Dialling"])
            place = window.box("Restrict Calls to This List", "list item")
            window.toggle("Restrict Calls to This List")
            window.click("Turn On")
            window.give("PIN2", "5678")
            window.see("Protected parts of the card are unlocked")
            self.assertEqual(window.box("Restrict Calls to This List", "list item"), place)

    def test_networks_are_rows(self):
        with Window("--demo") as window:
            window.resize(900, 880)
            window.page("Provider")
            window.click("Unlock…")
            window.give("ADM key", "88888888")
            window.fill("Add a Network, Such as 310-260", "234 15")
            window.click("Add Network")
            window.click("Apply")
            window.see("Changed the settings")
            window.press("F5")
            window.click("Remove 234-15")
            window.see("Not yet applied")
            window.click("Drop the Changes")
            window.find("Remove 234-15")


if __name__ == "__main__":
    main()
