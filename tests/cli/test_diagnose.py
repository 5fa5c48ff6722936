"""The diagnosis of a card: that it is enough to rebuild the card, and that it tells nothing about its owner."""

import json
from pathlib import Path

from harness.cards import CardCase, for_each_card, main, output_of
from harness.case import SOURCE

LAYOUT = ("4F30", "6F38", "6F56")
ADN, PBR, FDN = "3F00/7F10/5F3A/4F40", "3F00/7F10/5F3A/4F30", "3F00/7F10/6F3B"


def without_timings(value):
    if isinstance(value, dict):
        return {key: without_timings(inner) for key, inner in value.items() if key != "milliseconds"}
    return list(map(without_timings, value)) if isinstance(value, list) else value


class DiagnosisCase(CardCase):
    def diagnose(self, card, **options):
        card.ctl("diagnose", self.path("d.json"), **options)
        return json.loads(Path(self.path("d.json")).read_text())

    def rebuild(self, diagnosis):
        card = self.card("iot")
        output_of("like", str(diagnosis), card.file)
        return card


@for_each_card("usim-messages", "sim-messages", "usim-plain")
class OfACard(DiagnosisCase):
    def test_card_is_not_written_to(self):
        card = self.card(self.profile)
        self.diagnose(card)
        self.assertEqual((card.diff(), card.stats["writes"]), ([], 0))

    def test_nothing_that_is_stored_on_the_card_is_in_it(self):
        card = self.card(self.profile)
        text = json.dumps(self.diagnose(card), ensure_ascii=False)
        stored = [record for path, file in card.stored()["files"].items() for record in file.get("records", [])
                  if not path.endswith(LAYOUT) or "5F70" in path]
        pieces = {record[i:i + 8] for record in stored for i in range(0, len(record) - 7, 2)}
        words = {value for entries in card.show().values() if isinstance(entries, list) for entry in entries
                 if isinstance(entry, dict) for key, value in entry.items()
                 if key in ("name", "number", "text", "address") and len(value) > 4}
        self.assertGreater(len(words), 5)
        secrets = {piece for piece in pieces if len(set(piece) - {"0", "f"}) > 2} | words
        self.assertEqual([secret for secret in {*secrets, "89001000", '"1234', "Test Reader"} if secret in text], [])

    def test_card_that_is_made_from_it_has_the_same_lists_and_takes_a_contact(self):
        first = self.diagnose(self.card(self.profile))
        copy = self.rebuild(self.path("d.json"))
        second = self.diagnose(copy)
        shapes = [{file["path"]: [file[key] for key in ("structure", "size", "count", "sfi", "read", "update")]
                   for file in doc["files"] if file["path"] != "3F00/2FE2"} for doc in (first, second)]
        self.assertEqual(first["lists"], second["lists"])
        self.assertEqual(shapes[1], {path: shapes[0][path] for path in shapes[1]})
        copy.ctl("add", "contacts", "--name", "Ann", "--number", "123")
        self.assertEqual(list(copy.names().values()), ["Ann"])


class Diagnosis(DiagnosisCase):
    def test_other_contacts_and_identity_give_the_same_diagnosis(self):
        card = self.card("sim")
        before = self.diagnose(card)
        card.ctl("edit", "contacts", 1, "--name", "Someone else", "--number", "999")
        card.put("3F00/2FE2", 1, "98440000000000000010")
        card.put("3F00/7F20/6F07", 1, "082943511111111111")
        self.assertEqual(without_timings(self.diagnose(card)), without_timings(before))

    def test_worn_record_and_damage_are_in_the_verdict(self):
        found = self.diagnose(self.card("usim-damaged", bad=[f"unreadable:{ADN}:3"]))
        file, = [file for file in found["files"] if file["path"] == ADN]
        self.assertEqual((file["verdict"], file["unreadable"]), ("partly-unreadable", [3]))
        self.assertIn("entry-damaged", [item["reason"] for item in found["damage"]])

    def test_card_whose_pin_is_not_known_is_diagnosed_as_far_as_it_goes(self):
        found = self.diagnose(self.card("usim"), PIN="")
        self.assertEqual(found["failure"], "no-pin")
        self.assertIn("3F00/2FE2", [file["path"] for file in found["files"]])

    def test_card_that_is_made_from_a_part_says_so_and_opens(self):
        self.diagnose(self.card("usim"), PIN="")
        copy = self.card("iot")
        self.assertIn("ended early (no-pin)", output_of("like", self.path("d.json"), copy.file))
        copy.ctl("info")

    def test_contact_that_has_strayed_into_the_phonebooks_layout_is_withheld(self):
        card, stray = self.card("usim"), b"Ann Private".hex()
        first = card.records(PBR)[0]
        card.put(PBR, len(card.records(PBR)), stray.ljust(len(first), "f"))
        file, = [file for file in self.diagnose(card)["files"] if file["path"] == PBR]
        self.assertEqual((file["records"][0].lower(), file["records"][-1].lower(), file["withheld"]),
                         (first, "f" * len(first), True))

    def test_no_code_but_the_pin_is_sent(self):
        card = self.card("sim")
        card.change(lambda state: state["files"][FDN].update(read="81"))
        found = self.diagnose(card, PIN2="0000")
        self.assertEqual([file["verdict"] for file in found["files"] if file["path"] == FDN], ["denied"])
        self.assertNotIn("failure", found)

    def test_it_cannot_be_restored_over_contacts(self):
        card = self.card("sim")
        self.diagnose(card)
        card.ctl("restore", self.path("d.json"), "--yes", code=2)
        self.assertEqual(card.diff(), [])

    def test_sample_of_version_1_makes_a_card(self):
        self.assertEqual(self.rebuild(SOURCE / "tests/samples/diagnosis-1.json").json("list")["capacity"], 100)


if __name__ == "__main__":
    main()
