"""Each setting's key changes exactly the intended bytes of the software cards."""

from harness.cards import CardCase, CardScenario, for_each_card, main


def bits(at, mask, value):
    return lambda old: old[:at] + bytes([old[at] & ~mask | value]) + old[at:][1:]


def put(at, text, end=None):
    """Pads to `end`, which counts as in a slice."""
    return lambda old: old[:at] + bytes.fromhex(text).ljust(len(old[at:end]), b"\xff") + (old[end:] if end else b"")


def into_facilities(old):
    """Bytes 2 and 3 are cleared unless they were flags already."""
    return b"\x81" + (old[1:3] if old[0] & 1 else bytes(2)) + old[3:]


USIM_ONLY = ("csg-display-control", "prose", "extended-drx")
# File, the command's arguments, and what becomes of the first record of each copy. They run in order.
CHANGES = [
    ("6F46", "spn name=Оля", put(1, "8103089ebbcf")),
    ("6F46", "spn show-network-at-home=false", bits(0, 1, 0)),
    ("6F46", "spn show-name-when-roaming=false", bits(0, 2, 2)),
    ("6FCD", "spdi networks=001-02,310-260", put(0, "a308800600f120130062")),
    ("6FAD", "ad mode=type-approval-specific", into_facilities),
    ("6FAD", "ad ciphering-indicator=false", bits(2, 1, 0)),
    ("6FAD", "ad csg-display-control=true", bits(2, 2, 2)),
    ("6FAD", "ad prose=true", bits(2, 4, 4)),
    ("6FAD", "ad extended-drx=false", bits(2, 8, 0)),
    ("6FAD", "ad prose-5g=true", bits(2, 16, 16)),
    ("6FAD", "ad mnc-length=3", lambda old: bits(3, 15, 3)(old) if len(old) > 3 else old),
    ("6FD1", "mms 1 name=A sender-visible=true delivery-report=false read-reply=false priority=high expiry=60 "
     "earliest-delivery=1", put(0, "800101810141" "8212" "1481068110810f82" "080381013c" "0703810101")),
    ("5F70/4F30", "solsa only-access=true text=No", put(0, "014e6f")),
    ("5F70/4F31", "lsa 1 name=Lab", put(0, "4c6162", -10)),
    ("5F70/4F31", "lsa 1 icon-qualifier=self-explanatory idle-mode=false idle-indication=true", bits(-10, 15, 9)),
    ("5F70/4F31", "lsa 1 icon=7 priority=9 network=310-260", put(-8, "0709130062", -3)),
]


@for_each_card("usim", "sim", "usim-plain", "sysmosim-gr1", "wavemobile", "sysmoisim-sja5")
class Keys(CardCase):
    def test_each_changes_exactly_its_bytes(self):
        card = self.card(self.profile)
        expected = card.stored()["files"]
        results = card.script(*(["set", "--yes", *arguments.split()] for _, arguments, _ in CHANGES))
        for (name, arguments, change), result in zip(CHANGES, results):
            sides = ["USIM"] if any(key in arguments for key in USIM_ONLY) else ["USIM", "3F00/7F20"]
            copies = [expected[f"{side}/{name}"] for side in sides if f"{side}/{name}" in expected]
            too_short = self.profile == "sysmosim-gr1" and "mnc" in arguments
            self.assertEqual(result.get("exit"), 3 if too_short or not copies else None, arguments)
            for file in copies:
                file["records"][0] = change(bytes.fromhex(file["records"][0])).hex()
        self.assertEqual(card.stored()["files"], expected)
        self.assertEqual(card.stats["wrong_keys"], 0)


class Get(CardScenario):
    def scenario(self):
        self.spn, self.ad, self.spdi, self.mms = self.card("usim").succeed(
            ["get", "spn"], ["get", "ad"], ["get", "spdi"], ["get", "mms"])

    def test_provider_name(self):
        self.assertEqual((self.spn["name"], self.spn["show-network-at-home"], self.spn["show-name-when-roaming"]),
                         ("Test Mobile", True, True))

    def test_operation_mode(self):
        self.assertEqual((self.ad["mode"], self.ad["ciphering-indicator"], self.ad["mnc-length"]),
                         ("normal-specific", True, 2))

    def test_second_copy_that_differs_is_remarked_on(self):
        self.assertIn("second copy", self.ad["remarks"][1])

    def test_provider_networks(self):
        self.assertEqual(self.spdi["networks"], ["001-01", "310-260"])

    def test_mms_profiles(self):
        self.assertEqual([(r["name"], r["sender-visible"], r["priority"]) for r in self.mms["records"]],
                         [("Holiday", False, "normal"), ("", None, None)])


class Settings(CardCase):
    def test_setting_that_phones_ignore_is_remarked_on(self):
        self.assertIn("ignore", self.card("wavemobile").json("get", "spn")["remarks"][0])

    def test_wrong_adm_key_costs_one_try(self):
        for profile in ("usim", "sim"):
            card = self.card(profile)
            card.ctl("set", "spn", "name=X", ADM="wrong", code=4)
            self.assertEqual((card.stats["wrong_keys"], card.stats["writes"]), (1, 0))
            card.ctl("set", "spn", "name=X", "--last-try", ADM="3838383838383838")

    def test_risky_change_needs_yes(self):
        card = self.card("usim")
        card.ctl("set", "ad", "mode=maintenance", "manufacturer-data=12ab", code=2)
        self.assertEqual(card.diff(), [])

    def test_risky_change_with_yes_reaches_both_copies(self):
        card = self.card("usim")
        card.ctl("set", "ad", "mode=maintenance", "manufacturer-data=12ab", "--yes")
        self.assertCountEqual(card.diff(), ["USIM/6FAD #1 01000102ff -> 0212ab02ff",
                                            "3F00/7F20/6FAD #1 00000002 -> 0212ab02"])

    def test_key_that_no_rule_names(self):
        card = self.card("wavemobile")
        card.change(lambda state: state["files"].pop("USIM/6F06"))
        self.assertIn("--adm-ref", card.ctl("set", "spn", "name=X", code=4).stderr)
        self.assertEqual(card.diff(), [])
        self.assertEqual(card.json("set", "spn", "name=X", "--adm-ref", "0A")["writes"], 2)


if __name__ == "__main__":
    main()
