"""The card's settings in the window, with GTK's warnings fatal."""

import contextlib

from harness.private_pcscd import ReaderCase
from harness.window import Window, main


class Settings(ReaderCase):
    @contextlib.contextmanager
    def unlocked(self):
        """The window on a card whose PIN and ADM key have been given."""
        self.start_pcscd()
        self.card = self.image()
        self.insert(self.card)
        with Window() as window:
            window.give("PIN", "1234")
            window.page("Provider")
            window.click("Unlock…")
            window.give("ADM key", "88888888")
            window.find("Show the Provider When Roaming", "list item", enabled=True)
            yield window

    def test_provider_is_locked_until_the_key_is_given_with_a_warning(self):
        self.start_pcscd()
        self.insert("usim")
        with Window() as window:
            window.give("PIN", "1234")
            window.page("Provider")
            window.find("Show the Provider When Roaming", "list item", enabled=False)
            window.click("Unlock…")
            window.see("blocked for good")
            window.click("Cancel")

    def test_provider_is_previewed_and_saved_once_its_name_fits(self):
        with self.unlocked() as window:
            window.fill("Name", "A name that is too long")
            window.find("Apply", "push button", "button", enabled=False)
            window.fill("Name", "Acme")
            window.toggle("Show the Provider When Roaming")
            window.see("Acme – Home Network")
            window.miss("Visited Network – ")
            window.click("Apply")
            window.see("Changed the settings")
        self.assertEqual(self.json("--image", self.card, "get", "spn")["raw"], "0341636d65" + "ff" * 12)

    def test_risky_mode_is_confirmed_and_saved(self):
        with self.unlocked() as window:
            window.page("Operation Mode")
            window.see("Country 001, network 01, subscriber 0123456789")
            window.choose("Mode", 4)
            window.fill("Manufacturer’s Data, Four Hex Digits", "12ab")
            window.click("Apply")
            window.see("may not connect")
            window.click("Apply")
            window.see("Changed the settings")
            window.point("Details", "list item")
            window.see("0212ab02")

    def test_mms_profile_is_renamed(self):
        with self.unlocked() as window:
            window.page("Advanced")
            window.point("Profile 1", "list item")
            window.fill("Name", "Trip")
            window.click("Apply")
            window.see("Trip")


if __name__ == "__main__":
    main()
