"""The command line through a real pcscd."""

import contextlib
import ctypes
import os
import pty
import subprocess
import unittest

from harness.case import CTL, LONG_NUMBER, Scenario, environment
from harness.private_pcscd import ReaderCase, isolate


@contextlib.contextmanager
def held_exclusively(reader):
    """As GnuPG's scdaemon holds a reader."""
    pcsc = ctypes.CDLL("libpcsclite.so.1")
    context, handle, protocol = ctypes.c_long(), ctypes.c_long(), ctypes.c_ulong()
    assert pcsc.SCardEstablishContext(ctypes.c_ulong(2), None, None, ctypes.byref(context)) == 0
    assert pcsc.SCardConnect(context, reader, ctypes.c_ulong(1), ctypes.c_ulong(3), ctypes.byref(handle),
                             ctypes.byref(protocol)) == 0
    yield
    pcsc.SCardReleaseContext(context)


class Readers(ReaderCase):
    def test_no_service(self):
        self.assertIn("not running", self.ctl("list", code=3).stderr)

    def test_no_reader(self):
        self.start_pcscd(readers=False)
        self.assertIn("readers --ports", self.ctl("list", code=3).stderr)

    def test_no_card(self):
        self.start_pcscd()
        self.assertIn("no card", self.ctl("list", code=3).stderr)

    def test_main_job_on_each_protocol_and_class(self):
        self.start_pcscd()
        for card in ("sim", "usim", "usim-t1"):
            server = self.insert(card)
            self.ctl("add", "contacts", "--name", "Ольга", "--number", LONG_NUMBER)
            self.ctl("edit", "contacts", 3, "--name", "Оля")
            self.assertEqual(self.json("list")["entries"][2], {"slot": 3, "name": "Оля", "number": LONG_NUMBER})
            self.ctl("delete", "contacts", 3)
            self.assertEqual(self.json("info")["lists"]["contacts"]["pools"]["extensions"]["used"], 1)
            # The card was reset on leaving, so it wants its PIN again.
            self.assertIn("SIMBOOK_PIN", self.ctl("list", PIN="", code=4).stderr)
            self.pull(server)

    def test_malformed_pin_costs_no_try(self):
        self.start_pcscd()
        self.insert("usim")
        self.ctl("list", PIN="12", code=4)
        self.assertEqual(self.json("info", PIN="")["tries"]["pin"], 3)

    def test_last_try_needs_consent(self):
        self.start_pcscd()
        self.insert("usim")
        self.assertIn("2 tries", self.ctl("list", PIN="0000", code=4).stderr)
        self.ctl("list", PIN="0001", code=4)
        self.assertIn("--last-try", self.ctl("list", code=4).stderr)
        self.assertEqual(self.json("info", "--last-try")["tries"]["pin"], 3)

    def test_pin_prompt_does_not_echo(self):
        self.start_pcscd()
        self.insert("sim")
        ours, theirs = pty.openpty()
        with subprocess.Popen([CTL, "list"], stdin=theirs, stdout=theirs, stderr=theirs,
                              env={**environment(PIN=""), "SIMBOOK_DEBUG": "apdu"}) as process:
            seen = b""
            while not seen.endswith(b"PIN: "):
                seen += os.read(ours, 1)
            os.write(ours, b"1234\n")
            while b"used" not in seen:
                seen += os.read(ours, 4096)
        os.close(ours)
        os.close(theirs)
        self.assertEqual(process.returncode, 0)
        self.assertIn(b"a020000108 [masked]", seen)
        for secret in (b"PIN: 1234", b"31323334", b"54617869"):
            self.assertNotIn(secret, seen)

    def test_two_instances_at_once(self):
        self.start_pcscd()
        self.insert("usim")
        processes = [subprocess.Popen([CTL, "add", "contacts", "--name", f"N{i}"], env=environment(),
                                      stdin=subprocess.DEVNULL, stderr=subprocess.DEVNULL) for i in range(4)]
        added = {f"N{i}" for i, process in enumerate(processes) if process.wait() == 0}
        self.assertGreater(len(added), 0)
        self.assertEqual({e["name"] for e in self.json("list")["entries"]}, {"Taxi", "Bridge", *added})
        self.assertEqual((self.json("check")["findings"], self.json("info")["tries"]["pin"]), ([], 3))

    def test_full_disk_writes_nothing(self):
        self.start_pcscd()
        self.insert("sim")
        state = self.folder / "state"
        state.mkdir()
        subprocess.run(["mount", "-t", "tmpfs", "-o", "size=4k", "tmpfs", state], check=True)
        self.addCleanup(subprocess.run, ["umount", state])
        (state / "filler").write_bytes(bytes(4096))
        self.assertIn("No space", self.ctl("delete", "contacts", 1, code=6).stderr)
        self.assertEqual(len(self.json("list")["entries"]), 2)
        self.assertFalse(self.json("recover")["journal"])


class TwoReaders(Scenario, ReaderCase):
    def scenario(self):
        self.start_pcscd()
        self.insert("sim")
        self.insert("usim", 1)

    def test_one_must_be_named(self):
        self.ctl("list", code=2)

    def test_name_that_fits_both_is_refused(self):
        self.ctl("list", "--reader", "our", code=2)

    def test_name_that_fits_neither_is_refused(self):
        self.ctl("list", "--reader", "nothing", code=3)

    def test_reader_by_number(self):
        self.assertEqual(self.json("info", "--reader", 1)["type"], "SIM")

    def test_reader_by_part_of_its_name(self):
        self.assertEqual(self.json("info", "--reader", "00 01")["type"], "USIM")

    def test_held_reader_is_listed_as_busy(self):
        with held_exclusively(b"Our Reader 00 00"):
            self.assertEqual([r["state"] for r in self.json("readers")["readers"]], ["busy", "card"])

    def test_held_reader_has_its_likely_holder_named(self):
        with held_exclusively(b"Our Reader 00 00"):
            self.assertIn("scdaemon", self.ctl("list", "--reader", 1, code=3).stderr)

    def test_card_beside_a_held_reader_is_read(self):
        with held_exclusively(b"Our Reader 00 00"):
            self.assertEqual(self.json("info", PIN="")["type"], "USIM")

    def test_card_beside_a_held_reader_is_sent_no_code(self):
        with held_exclusively(b"Our Reader 00 00"):
            self.assertIn("--reader", self.ctl("info", code=2).stderr)


if __name__ == "__main__":
    isolate()
    unittest.main()
