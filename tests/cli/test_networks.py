"""The lists of networks, the message centre, the last location, the icons and the service table."""

import json
import shutil
from pathlib import Path

from harness.cards import CardCase, main, third_party

GSM = "3F00/7F20"


def settings(card):
    return card.show()["settings"]


class Lists(CardCase):
    def test_they_are_read_without_gaps(self):
        results = self.card("usim-messages").succeed(*(["get", name] for name in (
            "forbidden", "preferred", "preferred-2g", "home", "equivalent", "operator-preferred")))
        self.assertEqual([result["networks"] for result in results[:-1]], [
            ["234-15", "310-260", "334-020", "999-70"],
            ["234-30:nr+lte", "234-30:umts+gsm", "310-410:lte", "001-01:nr+lte+umts+gsm", "262-02"],
            ["001-01", "234-30", "310-410"], ["001-01:nr+lte+umts+gsm"], ["001-01", "001-001"]])
        self.assertEqual(len(results[-1]["networks"]), 55)

    def test_forbidden_goes_to_both_sides_and_the_shorter_keeps_the_latest(self):
        card = self.card("usim-messages")
        wanted = ["001-01", "001-002", "001-03", "001-04", "001-05"]
        remarks = card.json("set", "forbidden", "networks=" + ",".join(wanted))["remarks"]
        self.assertEqual([settings(card)[f"{side}/6F7B"] for side in ("USIM", GSM)], [wanted, wanted[1:]])
        self.assertIn("room for only 4 networks", " ".join(remarks))
        card.ctl("set", "forbidden", "networks=")
        self.assertEqual([card.records(f"{side}/6F7B") for side in ("USIM", GSM)], [["ff" * 30], ["ff" * 12]])

    def test_own_networks_of_the_2g_side_do_not_go_unsaid(self):
        self.assertIn("262-01", self.card("usim-messages").ctl("set", "forbidden", "networks=234-15").stderr)

    def test_network_is_not_listed_twice(self):
        card = self.card("sim-messages")
        self.assertIn("twice", card.ctl("set", "forbidden", "networks=001-01,001-01", code=2).stderr)
        self.assertEqual(card.diff(), [])

    def test_bits_that_are_not_edited_move_with_their_entry(self):
        card = self.card("usim-messages")
        card.ctl("set", "preferred", "networks=001-01:lte+2g,310-410,234-30:umts+gsm,208-01,262-02:5G")
        self.assertEqual(settings(card)["USIM/6F60"],
                         ["001-01:77ff", "310-410:5000", "234-30:8080", "208-01:c880", "262-02:0800"])
        self.assertEqual(len(card.diff()), 1)

    def test_sim_with_only_the_old_list_takes_it_for_preferred(self):
        card = self.card("sim-messages")
        results = card.script(["set", "preferred", "networks=208-01:lte"], ["set", "preferred", "networks=208-01"],
                              ["get", "preferred"], ["get", "home"])
        self.assertEqual([result.get("exit") for result in results], [2, None, None, 3])
        self.assertEqual((results[2]["networks"], settings(card)[f"{GSM}/6F30"]), (["208-01"], ["208-01"]))

    def test_issuers_list_needs_its_key_and_may_pass_255_bytes(self):
        card = self.card("usim-messages")
        wanted = [f"{300 + i}-01:lte" for i in range(60)]
        card.ctl("set", "operator-preferred", "networks=" + ",".join(wanted), ADM="", code=4)
        card.ctl("set", "operator-preferred", "networks=" + ",".join(wanted))
        self.assertEqual(settings(card)["USIM/6F61"], [entry.replace("lte", "4000") for entry in wanted])

    def test_bad_values_change_nothing(self):
        for words, code in (("forbidden networks=23415", 2), ("preferred networks=234-15:wifi", 2),
                            ("preferred networks=234-15:", 2), ("preferred networks=:lte", 2),
                            ("smsc 1 number=12,3", 2), ("smsc 1 number=+", 2), ("smsc 1 validity=7", 2),
                            ("smsc 2 name=A", 2), ("services a=b", 2), ("location network=", 2),
                            ("forbidden networks=" + "001-01," * 5, 5)):
            self.ctl("--demo", "set", *words.split(), code=code)

    def test_file_with_two_names_recovers_from_a_pull_at_each_write(self):
        card, command = self.card("usim-messages"), ("set", "preferred", "networks=208-01")
        card.ctl(*command)
        writes, finished = card.stats["writes"], card.diff()
        for write in range(1, writes + 1):
            for way, wanted in (([], finished), (["--roll-back"], [])):
                shutil.copy(card.start, card.file)
                card.ctl(*command, faults=("--pull-after", write), code=6)
                card.ctl("recover", *way)
                self.assertEqual(card.diff(), wanted)

    def test_recovery_keeps_what_a_phone_has_forbidden_since(self):
        card = self.card("sim-messages")
        card.ctl("set", "forbidden", "networks=", faults=("--pull-after", 1), code=6)
        card.put(f"{GSM}/6F7B", 1, "99f907")
        card.ctl("recover", code=6)
        self.assertEqual(card.diff(), [])

    def test_restore_onto_another_card_takes_them_only_by_name(self):
        self.card("usim-messages").ctl("backup", self.path("b"))
        card = self.card("sim-messages")
        before = settings(card)
        card.ctl("restore", self.path("b"), "--yes", "--partial")
        self.assertEqual(settings(card)[f"{GSM}/6F7B"], before[f"{GSM}/6F7B"])
        card.ctl("restore", self.path("b"), "--yes", "--only", "forbidden,smsc")
        self.assertEqual(settings(card)[f"{GSM}/6F7B"], ["234-15", "310-260", "334-020", "999-70"])

    def test_operators_are_named_where_their_package_is_installed(self):
        (self.folder / "mobile-broadband-provider-info").mkdir()
        (self.folder / "mobile-broadband-provider-info/serviceproviders.xml").write_text(
            "<serviceproviders><country><name>Land</name>" + "".join(
                f'<provider><name>{name}</name><gsm><network-id mcc="262" mnc="01"/><apn><name>Web</name></apn></gsm>'
                "</provider>" for name in ("A &amp; B", "C")) + "</country></serviceproviders>")
        for folder, wanted in ((self.folder, "A & B, C (Germany)"), (self.folder / "none", "Germany")):
            output = self.ctl("--demo", "get", "forbidden", wrapper=["env", f"XDG_DATA_DIRS={folder}"]).stdout
            self.assertIn(f"262-01  {wanted}\n", output)


class Centre(CardCase):
    def test_its_bytes(self):
        card = self.card("usim-messages")
        card.succeed(["set", "smsc", 3, "name=A", "number=+1 555 0199", "validity=3d"], ["set", "smsc", 1, "number="])
        self.assertEqual(card.records("USIM/6F42")[2],
                         "41" + "ff" * 11 + "ed" + "ff" * 12 + "059151551099" + "ff" * 8 + "a9")
        self.assertEqual(card.records("USIM/6F42")[0][24:], "e3" + "ff" * 24 + "0000a7")

    def test_restore_onto_shorter_records_keeps_all_but_the_names_and_says_so(self):
        source, card = self.card("usim-messages"), self.card("sim-messages")
        source.ctl("backup", self.path("b"))
        items = card.json("restore", self.path("b"), "--yes", "--only", "smsc")["report"]["items"]
        self.assertIn("Test Mobile", [item["value"] for item in items if item["kind"] == "detail-lost"])
        pairs = list(zip(card.records("3F00/7F10/6F42"), source.records("USIM/6F42")))
        self.assertEqual([ours for ours, _ in pairs], [theirs[-56:] for _, theirs in pairs])

    def test_number_is_text_and_absent_one_is_unset(self):
        card = self.card("sim-messages")
        card.succeed(["set", "smsc", 1, "number=0123"])
        self.assertEqual([(each["number"], each["validity"]) for each in card.json("get", "smsc")["records"]],
                         [("0123", None), ("", None)])

    def test_misplaced_record_is_unset_and_can_be_set(self):
        card = self.card("usim-messages")
        card.put("USIM/6F42", 1, "e1" + "ff" * 12 + "0581005155f5" + "ff" * 6 + "000000")
        before, _ = card.succeed(["get", "smsc", 1], ["set", "smsc", 1, "number=12"])
        self.assertEqual([before[key] for key in ("name", "number", "validity")], ["", "", None])
        self.assertEqual(card.records("USIM/6F42")[0], "ff" * 12 + "fd" + "ff" * 12 + "028121" + "ff" * 12)


class State(CardCase):
    def test_forgetting_clears_every_location_as_the_standard_does(self):
        card = self.card("usim-messages")
        card.ctl("forget-network")
        self.assertEqual([card.records(path)[0] for path in ("USIM/6F7E", f"{GSM}/6F7E", "USIM/6F73", f"{GSM}/6F53",
                                                             "USIM/6FE3", "USIM/5FC0/4F01")],
                         ["ff" * 7 + "0000ff01"] * 2 + ["ff" * 10 + "0000ff01"] * 2
                         + ["ff" * 15 + "000001", "ff" * 16 + "00000001"])
        self.assertEqual(len(card.diff()), 6)
        card.ctl("undo")
        self.assertEqual(card.diff(), [])

    def test_location_that_is_shut_is_not_opened(self):
        card = self.card("sim-fdn")
        card.change(lambda state: state["files"][f"{GSM}/6F7E"].update(active=False))
        card.ctl("forget-network", code=3)
        self.assertEqual(card.stats["writes"], 0)

    def test_indicators_are_cleared_and_unset_ones_stay(self):
        card = self.card("usim-messages")
        before, _, after = card.succeed(["get", "indicators"], ["clear-indicators"], ["get", "indicators"])
        self.assertEqual([(each["voicemail"], each["forwarding"]) for each in (before, after)],
                         [(True, True), (False, False)])
        self.assertEqual((card.records("USIM/6FCA"), card.records("USIM/6FCB")),
                         (["00" * 5, "ff" * 5], ["0100" + "ff" * 14, "ff" * 16]))

    def test_card_without_indicators(self):
        self.card("sim-messages").ctl("clear-indicators", code=3)

    def test_services_are_in_words(self):
        self.assertEqual(self.json("--demo", "get", "services")["names"]["10"], "Text messages")


class Vectors(CardCase):
    """Each stands in a backup as the one file that its kind is read from."""
    FILES = {"smsp": ("6F42", "smsc"), "networks": ("6F7B", "forbidden"), "networks-act": ("6F60", "preferred"),
             "loci": ("6F7E", "location"), "psloci": ("6F73", "location"), "epsloci": ("6FE3", "location"),
             "5gsloci": ("5FC0/4F01", "location"), "mwis": ("6FCA", "indicators"), "cfis": ("6FCB", "indicators"),
             "ust": ("6F38", "services"), "sst": ("6F38", "services")}
    TECHNOLOGIES = {"nr": {"ng-ran"}, "lte": {"eutran-wb", "eutran-nb"}, "umts": {"utran"},
                    "gsm": {"gsm", "ec-gsm-iot"}}

    def read(self, vector):
        name, setting = self.FILES[vector["kind"]]
        image = json.loads(Path(self.image("sim" if vector["kind"] == "sst" else "usim")).read_text())
        path = f"{GSM}/{name}" if vector["kind"] == "sst" else f"3F00/7FFF/{name}"
        structure = "linear" if vector["kind"] in ("smsp", "mwis", "cfis") else "transparent"
        image["files"] = [file for file in image["files"] if file["path"] != path] + [
            {**image["files"][0], "path": path, "sfi": 0, "structure": structure, "records": [vector["hex"]]}]
        Path(self.path("vector")).write_text(json.dumps(image))
        return self.json("--image", self.path("vector"), "get", setting)

    def entry(self, network):
        if isinstance(network, str):
            return network
        names = [name for name, theirs in self.TECHNOLOGIES.items() if theirs & set(network.get("access", []))]
        return ":".join(filter(None, [network.get("network"), "+".join(names)]))

    def test_settings(self):
        vectors = [each for each in json.loads(third_party("settings-vectors.json").read_text())
                   if each["kind"] in self.FILES]
        self.assertGreater(len(vectors), 60)
        for vector in vectors:
            ours, meaning = self.read(vector), vector["meaning"]
            with self.subTest(vector["hex"]):
                if "records" in ours:
                    minutes = meaning.get("validity_minutes")
                    self.assertEqual([ours["records"][0][key] for key in ("number", "validity")],
                                     [meaning.get("centre") or "", minutes and 60 * minutes])
                elif "networks" in ours and {"damaged": True} not in meaning["networks"]:
                    self.assertEqual(ours["networks"], [self.entry(each) for each in meaning["networks"] if each])
                elif "locations" in ours:
                    self.assertEqual([ours["locations"][0][key] for key in ("network", "has_identity", "state")],
                                     [meaning["network"], meaning["has_identity"],
                                      ("current", "not-current", "refused", "refused")[meaning["status"]]])
                elif "services" in ours:
                    self.assertEqual(ours["services"], meaning["services"])
                elif "voicemail" in ours:
                    self.assertEqual(ours["voicemail"] or ours["forwarding"],
                                     meaning.get("voicemail", meaning.get("voice_forwarded")))


if __name__ == "__main__":
    main()
