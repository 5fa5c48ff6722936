"""Fixed dialling, the other lists and the PINs on the outside cards, with and without their quirks."""

import unittest

from outside import OutsideCase, as_listed, require_shared

QUIRKS = ("forgets-pin2", "no-tries-query", "proactive")
CARDS = [(profile, quirks) for profile in ("usim", "sim", "sim-fdn", "wavemobile", "sysmoisim-sja5")
         for quirks in ((), QUIRKS)]
FORTY = "+" + "1234567890" * 4


class Restrictions(OutsideCase):
    def test_fixed_dialling(self):
        for profile, quirks in CARDS:
            with self.subTest((profile, quirks)):
                card = self.card(profile, *quirks)
                added, _, status, allowed, refused, listed = card.succeed(
                    ["add", "fdn", "--name", "Long", "--number", FORTY], ["fdn", "on"], ["fdn", "status"],
                    ["fdn", "check", FORTY + "1"], ["fdn", "check", FORTY[:-1]], ["list", "fdn"])
                self.assertEqual((status, allowed["slot"], refused["allowed"]),
                                 ({"enabled": True}, added["slot"], False))
                self.assertEqual(listed["entries"], as_listed(card.sound()["fdn"]))
                self.assertIn({"slot": added["slot"], "name": "Long", "number": FORTY}, listed["entries"])
                card.succeed(["edit", "fdn", added["slot"], "--number", "1", "--subaddress", "805031"],
                             ["delete", "fdn", added["slot"]], ["fdn", "off"], ["purge"])
                expected = [f"3F00/{name} active=True" for name in ("7F20/6F07", "7F20/6F7E", "7F10/6F3A")]
                respelled = f"{'ff' * 13} -> 00{'ff' * 12}"
                self.assertCountEqual([line for line in card.diff() if not line.endswith(respelled)],
                                      expected if profile == "sim-fdn" else [])
                self.assertEqual(card.stats["wrong_keys"], 0)

    def test_switches_change_exactly_their_bytes(self):
        for profile, name, line in (("usim", "fdn", "USIM/6F56 #1 00 -> 01"), ("usim", "bdn", "USIM/6F56 #1 00 -> 02"),
                                    ("sim", "fdn", "3F00/7F10/6F3A active=False"),
                                    ("sim", "bdn", "3F00/7F10/6F4D active=True")):
            card = self.card(profile)
            card.ctl(name, "on")
            self.assertEqual(card.diff(), [line])
        self.assertIn("fixed dialling", self.card("sim-fdn").ctl("list", code=3).stderr)
        self.card("usim-plain").ctl("fdn", "on", code=3)

    def test_other_lists(self):
        names = ("bdn", "sdn", "own", "mailbox")
        for profile, quirks in CARDS:
            with self.subTest((profile, quirks)):
                card = self.card(profile, *quirks)
                results = card.script(*(["add", name, "--name", "New", "--number", "123"] for name in names),
                                      *(["list", name] for name in names),
                                      ["clear", "outgoing", "--yes"], ["clear", "incoming", "--yes"])
                view = card.show()
                # While the contacts cannot be read, an extension record that they might share is not freed.
                self.assertEqual((view["faults"], len(view["leaks"])), ([], profile == "sim-fdn"))
                for name, added, listed in zip(names, results, results[4:]):
                    if added.get("exit") != 3:
                        # The other reader knows no kinds of mailbox.
                        for entry in listed["entries"]:
                            entry.pop("kind", None)
                        self.assertEqual(listed["entries"], as_listed(view[name]))
                        self.assertIn({"slot": added["slot"], "name": "New", "number": "123"}, listed["entries"])
                self.assertLessEqual(sum("exit" in result for result in results[:4]), 1)
                self.assertEqual(view["outgoing"] + view.get("incoming", []), [])

    def test_calls(self):
        incoming, outgoing = self.card("usim").succeed(["list", "incoming"], ["list", "outgoing"])
        self.assertEqual(incoming["entries"], [{"slot": 1, "name": "Ada Berg", "number": "+447700900201",
                                                "time": "2026-03-14T09:26:53+01:00", "duration": 125,
                                                "answered": True}])
        self.assertEqual(outgoing["entries"][0]["duration"], 3600)

    def test_purge_keeps_what_the_gsm_side_uses(self):
        card = self.card("usim-damaged")
        self.assertEqual(card.json("purge")["freed"], 1)
        self.assertEqual(card.diff(counters=False),
                         ["3F00/7F10/5F3A/4F40 #2 02023344ffffffffffffffffff -> " + "ff" * 13])
        card = self.card("sim-fdn")
        self.assertTrue(card.json("purge")["skipped"])
        self.assertEqual(card.diff(), [])

    def test_pins(self):
        for profile, quirks in CARDS:
            with self.subTest((profile, quirks)):
                card = self.card(profile, *quirks)
                card.succeed(["pin", "disable"], ["pin", "enable"], ["pin", "change"], ["pin", "change", "--pin2"],
                             NEW_PIN="2580")
                self.assertEqual(["32353830ffffffff" in line for line in card.diff()], [True, True])
                card.succeed(["pin", "unblock"], PUK="11111111", NEW_PIN="1234")
                card.succeed(["pin", "unblock", "--pin2"], PUK2="22222222", NEW_PIN="5678")
                self.assertEqual(card.diff(), [])

    def test_pin2_blocks_during_an_edit(self):
        add = ["add", "fdn", "--number", "1"]
        for profile in ("usim", "sim"):
            card = self.card(profile)
            for wrong in ("0000", "0001"):
                card.ctl(*add, PIN2=wrong, code=4)
                self.assertEqual((card.stats["wrong_keys"], card.stats["writes"]), (1, 0))
            results = card.script(add, [*add, "--last-try"], ["list"], PIN2="0002")
            self.assertEqual([result.get("exit") for result in results], [4, 4, None])
            self.assertIn("PUK2", results[1]["error"])
            self.assertEqual((card.stats["wrong_keys"], card.stats["writes"]), (1, 0))
            self.assertEqual(card.json(*add, PUK2="22222222", NEW_PIN="5678")["writes"], 1)


if __name__ == "__main__":
    require_shared()
    unittest.main()
