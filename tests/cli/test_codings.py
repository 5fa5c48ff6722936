"""Reserved codings are never written, and settings start from clean values."""

from harness.card_edits import DESCRIPTORS, GSM, add_file
from harness.cards import CardCase, main

AREAS = f"{GSM}/5F70/4F31"


class Mode(CardCase):
    def test_flags_that_nobody_asked_for_are_not_set(self):
        for old, keys, new in (("00ffff02", ["mode=normal-specific", "ciphering-indicator=true"], "01000102"),
                               ("ffffffff", ["mode=normal"], "000000ff"), ("01000102", ["mode=normal"], "00000102")):
            card = self.card("sim")
            card.put(f"{GSM}/6FAD", 1, old)
            card.ctl("set", "ad", *keys, "--yes")
            self.assertEqual(card.records(f"{GSM}/6FAD"), [new])

    def test_flags_of_the_usim_are_not_on_a_sim(self):
        card = self.card("sim")
        card.put(f"{GSM}/6FAD", 1, "01000002")
        shown, refused = card.script(["get", "ad"], ["set", "ad", "prose=true"])
        self.assertEqual(("ciphering-indicator" in shown, "prose" in shown, refused["exit"]), (True, False, 3))
        self.assertEqual(card.diff(), [])

    def test_nor_in_the_gsm_copy(self):
        card = self.card("usim")
        card.put(f"{GSM}/6FAD", 1, "01000002")
        card.ctl("set", "ad", "extended-drx=true", "ciphering-indicator=true")
        self.assertEqual(card.records("USIM/6FAD") + card.records(f"{GSM}/6FAD"), ["01000902ff", "01000102"])


class FixedDialling(CardCase):
    def test_centre_and_access_point_are_for_a_usim(self):
        for option in (["--smsc", "any"], ["--apn", "any"]):
            card = self.card("sim")
            card.ctl("add", "fdn", "--name", "A", *option, code=3)
            self.assertEqual(card.diff(), [])
            self.assertIn("Later editions", self.card("usim").ctl("add", "fdn", "--name", "A", *option).stderr)

    def test_entry_of_nothing_but_a_centre_is_left_out_on_a_sim(self):
        self.card("usim").ctl("backup", self.path("b"))
        card = self.card("sim")
        report = card.json("restore", self.path("b"), "--only", "fdn", "--yes", code=5)["report"]
        self.assertEqual((report["left_out"], card.diff()), (2, []))

    def test_text_messages(self):
        results = self.card("usim").script(
            ["add", "fdn", "--number", 555, "--smsc", 777], ["fdn", "check", 555, "--sms"],
            ["fdn", "check", 555, "--smsc", 888], ["fdn", "check", 112, "--sms"], ["fdn", "check", 112])[1:]
        self.assertEqual([result["allowed"] for result in results], [True, False, False, True])
        self.assertIn("through the message centre 777", results[0]["reason"])


class Areas(CardCase):
    def setUp(self):
        super().setUp()
        self.sim = self.card("sim")
        self.sim.change(add_file(DESCRIPTORS, 8, 4, update="0A"))
        # Two LACs, and then in record 3 one LAC with a cell.
        self.sim.put(DESCRIPTORS, 1, "0b00010002ffff03")
        self.sim.put(DESCRIPTORS, 3, "0500030004")

    def test_unused_area_is_initialised_when_named(self):
        shown = self.sim.json("get", "lsa", 2)
        self.assertEqual((shown["unused"], shown["priority"], shown["idle-mode"]), (True, None, None))
        self.sim.ctl("set", "lsa", 2, "name=Dock")
        self.assertEqual(self.sim.records(AREAS)[1], b"Dock".hex().ljust(24, "f") + "00000000" + "f" * 12)

    def test_descriptors_are_shown(self):
        self.assertEqual(self.sim.json("get", "lsa", 1)["descriptors"], "lac:0001,lac:0002,lac-ci:00030004")

    def test_missing_descriptor_file_is_named(self):
        self.assertIn("no file", self.card("sim").ctl("get", "lsa", 1).stderr)

    def test_descriptors_are_written_and_restored(self):
        self.sim.succeed(["backup", self.path("b")], ["set", "lsa", 1, "descriptors=lsa-id:0000AB, ci:0009"])
        self.assertEqual(self.sim.records(DESCRIPTORS), ["f" * 16, "040000abffffff04", "f" * 16, "060009ffffffffff"])
        self.assertEqual(self.sim.records(AREAS)[0][-6:], "4f4102")
        self.sim.ctl("restore", self.path("b"), "--yes")
        self.assertEqual(self.sim.diff(), [])

    def test_bad_descriptors_write_nothing(self):
        results = self.sim.script(*(["set", "lsa", 2, f"descriptors={text}"] for text in (
            "lac", "lac:01", "cell:0001", "ci:0001,lac:0001,ci:0002")))
        self.assertEqual(([result["exit"] for result in results], self.sim.diff()), ([2, 2, 2, 5], []))

    def test_loop_is_named(self):
        self.sim.put(DESCRIPTORS, 3, "0500030004ffff01")
        self.assertIn("damaged", self.sim.ctl("get", "lsa", 1).stderr)


if __name__ == "__main__":
    main()
