"""Listing ports, and borrowing a modem from ModemManager."""

import os

from harness.cards import main
from harness.ports import PortCase

AT, GPS = 3, 5


class Listing(PortCase):
    def ports(self, card):
        return self.json("readers", "--ports", wrapper=card.wrapper())["ports"]

    def test_ports_are_listed_by_their_stable_names_and_none_is_opened(self):
        card = self.behind("sim", kind="serial")
        self.add_port("ttyUSB0", "USB Serial", node=False)
        self.add_port("ttyUSB10", "Dongle", driver="option")
        (self.folder / "root/sys/class/tty/tty1").mkdir()
        links = self.folder / "root/dev/serial/by-id"
        self.assertEqual([(port["name"], port["reader"]) for port in self.ports(card)],
                         [("USB Serial", f"serial:{links}/usb-ttyUSB0"), ("Dongle", f"modem:{links}/usb-ttyUSB10")])
        self.assertEqual(card.stats["opens"], 0)

    def test_only_the_command_ports_of_a_managed_modem_are_listed(self):
        card = self.behind("sim", kind="modem")
        for name in "ttyUSB1", "ttyUSB2":
            self.add_port(name)
        self.start_modem_manager({"ttyUSB1": GPS, "ttyUSB2": AT})
        self.assertEqual([(os.path.basename(port["device"]), port["name"], port["managed"])
                          for port in self.ports(card)], [("ttyUSB2", "Testcard Modem 1", True)])

    def test_no_port_is_opened_without_being_named(self):
        card = self.behind("sim", kind="serial")
        self.add_port("ttyUSB0", node=False)
        self.assertIn("readers --ports", self.ctl("list", wrapper=card.wrapper(), code=3).stderr)
        self.assertEqual(card.stats["opens"], 0)

    def test_device_cannot_put_commands_into_the_terminal(self):
        self.add_port("ttyUSB1", "\x1b[2J")
        done = self.ctl("readers", "--ports", wrapper=self.behind("sim", kind="modem").wrapper())
        self.assertRegex(done.stdout, r"ttyUSB1 +[^\x1b]+\[2J")

    def test_file_is_no_port(self):
        self.add_port("ttyUSB1")
        done = self.ctl("--reader", f"modem:{self.folder}/root/dev/ttyUSB1", "list", code=3,
                        wrapper=self.behind("sim", kind="modem").wrapper())
        self.assertIn("is not a serial port", done.stderr)


class Borrowing(PortCase):
    kind = "modem"

    def test_modem_is_left_alone_without_consent(self):
        self.start_modem_manager({"ttyUSB0": AT})
        card = self.behind("sim")
        self.assertIn("ends its mobile data", card.ctl("list", code=2).stderr)
        self.assertEqual((self.loans(), card.stats["opens"]), ([], 0))

    def test_modem_is_given_back_also_after_a_failure(self):
        self.start_modem_manager({"ttyUSB0": AT})
        self.behind("sim").ctl("list", "--yes")
        self.behind("sim", "empty").ctl("list", "--yes", code=3)
        self.assertEqual(self.loans(), ["taken", "given back"] * 2)

    def test_modem_that_is_not_lent_is_not_opened(self):
        for behaviour, words in ("refuse", "did not hand"), ("broken", "does not say"):
            self.setUp()
            self.start_modem_manager({"ttyUSB0": AT}, behaviour)
            card = self.behind("sim")
            self.assertIn(words, card.ctl("list", "--yes", code=3).stderr)
            self.assertEqual(card.stats["opens"], 0)

    def test_managed_modem_is_never_opened_as_a_reader(self):
        self.start_modem_manager({"ttyUSB0": AT})
        card = self.behind("sim", kind="serial")
        card.ctl("list", "--yes", code=3)
        self.assertEqual((self.loans(), card.stats["opens"]), ([], 0))

    def test_other_modem_is_no_reason_to_ask(self):
        self.start_modem_manager({"ttyUSB7": AT})
        self.behind("sim").ctl("list")
        self.assertEqual(self.loans(), [])


if __name__ == "__main__":
    main()
