"""The window on a serial reader and on a modem."""

import subprocess
import time
from pathlib import Path

from harness.case import APP
from harness.ports import PortCase
from harness.scenes import SceneCase, card_stalled, main, scene_path, toggle_card
from harness.snapshot import shows

ADAPTER = "USB <b>Serial</b>"


def choose(window, title=ADAPTER, shot=None):
    window.click("Serial Reader or Modem…")
    window.pick(title)
    if shot:
        window.shot(shot)
    window.click("Use")


def save_ann(window):
    window.click("Add Entry")
    window.fill("Name", "Ann")
    window.click("Save")


def see_the_card_go(window):
    title = window.wait(lambda: {"Insert a SIM", "Cannot Read the Card"} & set(window.names()), "the card to go")
    assert title == {"Insert a SIM"}


def scene_only_looks(window):
    window.see("No Smart Card Service")
    window.shot("ports-status")
    window.click("Serial Reader or Modem…")
    window.find("Use", "push button", "button", enabled=False)
    window.pick(ADAPTER)
    window.see("5 V")
    window.resize(360, 700)
    window.shot("ports-narrow")
    window.click("Close")


def scene_serial(window):
    choose(window, shot="ports")
    window.see("Insert a SIM")
    toggle_card()
    window.give("PIN", "1234")
    window.see("27 of 100 used")
    window.add_edit_delete("+4477009001234567890123")
    toggle_card()
    see_the_card_go(window)
    window.click("Serial Reader or Modem…")
    window.click("Forget")
    window.click("Close")
    window.see("No Smart Card Service")
    toggle_card()
    time.sleep(3)
    window.see("No Smart Card Service")


def scene_card_goes_before_it_is_read(window):
    choose(window)
    window.see("Insert a SIM")
    toggle_card()
    window.give("PIN", "1234")
    window.miss("Enter the PIN")
    toggle_card()
    see_the_card_go(window)


def scene_set_up_notices_that_the_card_has_gone(window):
    choose(window)
    window.click("Cancel")
    window.act("win.set-up")
    window.click("Start")
    window.see("Enter the PIN")
    window.fill("PIN", "1111")
    toggle_card()
    window.see("no try was used")
    window.miss("Enter the PIN")
    toggle_card()
    window.give("PIN", "1234")
    window.give("PIN2", "5678")
    window.see("1 done")
    window.click("Finish")


def scene_slow_reader(window):
    choose(window)
    window.give("PIN", "1234")
    window.see("Ada Frost")
    assert not any("60 of 500" in name for name in window.names())


def scene_modem(window):
    choose(window, "Testcard Modem 1")
    window.see("ends its mobile data")
    window.shot("modem-in-use")
    assert Path(scene_path("loans")).read_text() == ""
    window.click("Take the Modem")
    window.give("PIN", "1234")
    window.see("27 of 100 used")
    save_ann(window)
    window.see("Write Through the Modem?")
    window.shot("modem-first-write")
    window.click("Back Up First…")
    window.choose_file(scene_path("b.simbook"))
    window.see("The Backup Is Saved")
    window.click("Close")
    window.click("Save")
    window.see("28 of 100 used")
    window.add_edit_delete("+4477009001234567890123")


def scene_modem_asks_until_answered(window):
    choose(window)
    window.give("PIN", "1234")
    window.see("60 of 500 used")
    window.resize(360, 700)
    save_ann(window)
    window.see("Write Through the Modem?")
    window.shot("modem-first-write-narrow")
    assert window.box("Write Through the Modem?", "frame", "dialog")[2] <= 360
    window.press("Escape")
    window.click("Save")
    window.see("Write Through the Modem?")
    toggle_card()
    window.see("not tried again by itself")
    toggle_card()
    window.click("Try Again")
    window.give("PIN", "1234")
    window.click("Save")
    window.click("Write")
    window.see("61 of 500 used")
    toggle_card()
    window.see("Try Again")


def scene_import_outlasts_the_backup(window):
    Path(scene_path("a.csv")).write_text("Name,Mobile\nAnn,07700900123\n")
    choose(window)
    window.give("PIN", "1234")
    window.see("27 of 100 used")
    window.press("ctrl+i")
    window.choose_file(scene_path("a.csv"))
    window.click("Import")
    window.click("Back Up First…")
    window.choose_file(scene_path("b.simbook"))
    window.see("The Backup Is Saved")
    window.click("Close")
    window.click("Import")
    window.see("28 of 100 used")
    window.page("Barred Numbers")
    window.find("Bar These Numbers", "list item", enabled=False)


def scene_serial_beside_pcsc(window):
    window.click("Cancel")
    window.act("win.ports")
    window.pick(ADAPTER)
    window.click("Use")
    window.give("PIN", "1234")
    window.see("27 of 100 used")
    window.click("Add Entry")
    window.fill("Name", "Ann")
    toggle_card()
    window.see("Put the same card back")
    time.sleep(5)
    toggle_card()
    window.give("PIN", "1234")
    window.click("Save")
    window.see("28 of 100 used")


def scene_port_is_chosen_in_a_second_window(window):
    window.see("No Smart Card Service")
    subprocess.run([APP, "--demo"], check=True, timeout=60)
    window.see("25 of 250 used")
    window.act("win.ports", window=1)
    window.pick(ADAPTER)
    window.click("Use")
    window.give("PIN", "1234")
    window.wait(lambda: shows(window.app[0], "27 of 100 used"), "the card in the first window")
    window.see("25 of 250 used")


def scene_port_is_chosen_during_a_write(window):
    window.give("PIN", "1234")
    window.see("60 of 500 used")
    window.press("ctrl+a")
    window.click("Delete Selected")
    window.click("Delete")
    window.find("Stop")
    with card_stalled():
        subprocess.run([APP, "--demo"], check=True, timeout=60)
        window.see("25 of 250 used")
        window.act("win.ports", window=1)
        window.pick(ADAPTER)
        window.click("Use")
        window.see("is writing to a card")
    window.wait(lambda: shows(window.app[0], "Deleted "), "the end of the write")
    window.press("Escape")


def scene_modem_that_only_reads(window):
    choose(window)
    window.give("PIN", "1234")
    window.see("can only read")
    window.find("Add Entry", "push button", "button", enabled=False)
    window.shot("modem-reads")


class Ports(SceneCase, PortCase):
    def run_scene(self, scene, kind, profile, *lines, second=None):
        card = self.behind(profile, *lines, kind=kind)
        self.add_port("ttyUSB0", ADAPTER, driver="option" if kind == "modem" else "pl2303", node=False)
        self.play(card, scene, second=second)
        self.assertEqual((card.stats["complaints"], card.stats["wrong_keys"]), ([], 0))
        card.sound()
        return card

    def test_nothing_is_opened_before_it_is_chosen(self):
        self.assertEqual(self.run_scene(scene_only_looks, "serial", "sim").stats["opens"], 0)

    def test_main_job_in_a_serial_reader_whose_card_comes_and_goes(self):
        self.assertGreater(self.run_scene(scene_serial, "serial", "sim", "empty").stats["writes"], 0)

    def test_card_that_goes_before_it_is_read_is_not_called_unreadable(self):
        self.run_scene(scene_card_goes_before_it_is_read, "serial", "sim", "empty", "real-time")

    def test_set_up_stops_asking_for_the_code_of_a_card_that_has_gone(self):
        (self.folder / "fleet.csv").write_text("Name,Phone\nOffice,+441632960100\n")
        self.ctl("fdn", "profile", "save", "Fleet", "--from", self.path("fleet.csv"))
        self.run_scene(scene_set_up_notices_that_the_card_has_gone, "serial", "sim")

    def test_names_are_shown_while_a_slow_reader_is_still_reading(self):
        self.run_scene(scene_slow_reader, "serial", "usim", "real-time")

    def test_main_job_in_a_modem_that_is_borrowed_and_backed_up(self):
        self.start_modem_manager({"ttyUSB0": 3})
        self.assertIn("Ann", self.run_scene(scene_modem, "modem", "sim", "pin-first").names().values())
        self.assertEqual(self.loans(), ["taken", "given back"])
        self.assertNotIn("Ann", self.names_in(self.path("b.simbook")))

    def test_first_write_through_a_modem_waits_for_an_answer(self):
        card = self.run_scene(scene_modem_asks_until_answered, "modem", "usim")
        self.assertEqual(list(card.names().values()).count("Ann"), 1)

    def test_import_outlasts_the_backup_and_barring_is_not_offered(self):
        self.assertIn("Ann", self.run_scene(scene_import_outlasts_the_backup, "modem", "sim").names().values())

    def test_entry_waits_for_a_serial_card_beside_another_reader(self):
        card = self.run_scene(scene_serial_beside_pcsc, "serial", "sim", second=self.card("usim"))
        self.assertIn("Ann", card.names().values())

    def test_port_goes_to_the_window_that_follows_the_readers(self):
        self.run_scene(scene_port_is_chosen_in_a_second_window, "serial", "sim")

    def test_port_is_not_changed_under_the_write_of_another_window(self):
        self.add_port("ttyUSB0", ADAPTER)
        self.play(self.card("usim"), scene_port_is_chosen_during_a_write, "--delay", 9)

    def test_modem_that_only_reads_offers_no_change(self):
        self.assertEqual(self.run_scene(scene_modem_that_only_reads, "modem", "sim", "no-path").diff(), [])


if __name__ == "__main__":
    main()
