"""Text messages on the software cards: reading, exporting, deleting, and in backups."""

import csv
import json
from pathlib import Path
from xml.etree import ElementTree

from harness.cards import CardCase, CardScenario, for_each_card, main, third_party
from harness.messages import EMPTY, LIVE, SMS, SMSR, deliver, keep_message_slots, separate_message_file, texts
from testcard.lib.extras import MESSAGES

HOSTILE = "\x1b]0;x\x07\x9b2J\u202e<!--&amp;]]>\n2030-01-01 00:00 +00:00  Sent"


@for_each_card("usim-messages", "sim-messages", also_with=("no-search",))
class Reading(CardCase):
    def test_it_is_what_was_stored(self):
        card = self.card(self.profile, *self.quirks)
        for listed, wanted in zip(card.succeed(["messages", "list"], ["messages", "list", "--deleted"]),
                                  (LIVE, MESSAGES)):
            self.assertEqual((listed["capacity"], listed["used"]), (40, 29))
            self.assertEqual([{key: ours.get(key, "absent") for key in theirs}
                              for ours, theirs in zip(listed["messages"], wanted, strict=True)], wanted)
        self.assertEqual(card.stats["writes"], 0)


class Listing(CardCase):
    def test_few_commands(self):
        card = self.card("usim-messages")
        card.ctl("messages", "list")
        self.assertLessEqual(card.stats["commands"], 75)

    def test_unreadable_slot_hides_no_other(self):
        card = self.card("usim-messages", bad=[f"unreadable:{SMS}:2"])
        listed, refused = card.script(["messages", "list"], ["messages", "delete", 2])
        self.assertEqual([message["slots"] for message in listed["messages"]], [each["slots"] for each in LIVE])
        self.assertEqual((listed["messages"][1]["unreadable"], refused["exit"]), (True, 6))

    def test_stray_part_with_the_same_reference_stays_out_of_a_whole_message(self):
        card = self.card("usim-messages")
        for slot, number, time, text in ((35, 2, "01T10:00:00", "do not"), (36, 1, "20T10:00:00", "Please "),
                                         (37, 2, "20T10:00:02", "pay")):
            card.put(SMS, slot, deliver("+15550199", text, time=f"2025-06-{time}+00:00",
                                        header=bytes([0, 3, 5, 2, number])))
        listed = card.json("messages", "list")["messages"]
        self.assertEqual([message["slots"] for message in listed[-3:-1]], [[35], [36, 37]])

    def test_part_that_came_twice_does_not_split_its_message(self):
        card = self.card("usim-messages")
        card.put(SMS, 35, card.records(SMS)[4])
        slots = [message["slots"] for message in card.json("messages", "list")["messages"]]
        self.assertEqual([found for found in slots if {5, 35} & set(found)], [[9, 5, 7], [35]])

    def test_names_on_request(self):
        self.assertEqual(self.json("--demo", "messages", "list", "--names")["messages"][0]["name"], "Mum")

    def test_card_without_messages(self):
        self.card("usim").ctl("messages", "list", code=3)

    def test_bad_usage(self):
        for words in ("list 1", "delete", "delete 0", "delete 20", "delete 21", "delete 1 --deleted", "clear", "export",
                      "export - --format vcard", "send"):
            self.ctl("--demo", "messages", *words.split(), code=2)

    def test_vectors(self):
        vectors = json.loads(third_party("sms-vectors.json").read_text())
        self.ctl("--demo", "backup", self.path("card.simbook"))
        image = json.loads(Path(self.path("card.simbook")).read_text())
        file = next(file for file in image["files"] if file["path"].endswith("6F3C"))
        self.assertGreater(len(vectors), 70)
        for vector in vectors:
            status = "05" if vector["expect"]["kind"] == "submit" else "01"
            file["records"] = [(status + pdu.lower()).ljust(352, "f")[:352] for pdu in vector["pdus"]]
            Path(self.path("card.simbook")).write_text(json.dumps(image))
            [message] = self.json("--image", self.path("card.simbook"), "messages", "list")["messages"]
            keys = vector["expect"].keys() & {"kind", "address", "smsc", "time", "discharged", "outcome", "text",
                                              "data", "port"}
            self.assertEqual({key: message.get(key, "") for key in keys}, {key: vector["expect"][key] for key in keys},
                             vector["about"])


class Exports(CardScenario):
    def scenario(self):
        card = self.card("usim-messages")
        card.put(SMS, 35, deliver("+15550123", HOSTILE, scheme=8))
        self.result = card.succeed(*(["messages", "export", self.path(name)] for name in ("a.xml", "a.csv", "a.txt")),
                                   ["messages", "export", self.path("deleted"), "--deleted", "--format", "text"])[0]
        self.root = ElementTree.parse(self.path("a.xml")).getroot()
        with open(self.path("a.csv"), encoding="utf-8-sig", newline="") as file:
            self.rows = {row["Slots"]: row for row in csv.DictReader(file)}
        self.text, self.deleted = (Path(self.path(name)).read_text() for name in ("a.txt", "deleted"))
        self.raw = [Path(self.path(name)).read_text() for name in ("a.xml", "a.csv")] + [
            self.text, card.ctl("messages", "list").stdout]

    def sms(self, address):
        return self.root.find(f"sms[@address='{address}']").attrib

    def test_xml_has_every_text(self):
        wanted = [each["text"].replace("\f", "\n") for each in LIVE if "text" in each and "parts" not in each]
        self.assertLessEqual(set(wanted), {sms.get("body") for sms in self.root})
        self.assertEqual((self.root.get("count"), len(self.root), self.result["exported"]), ("19", 19, 19))

    def test_xml_has_the_instant_and_the_state(self):
        # 2024-07-01T00:00:07+01:00.
        self.assertEqual([self.sms("07700900102")[key] for key in ("date", "type", "read", "service_center")],
                         ["1719788407000", "1", "0", "+447700900999"])
        self.assertEqual([self.sms(address)["type"] for address in ("+447700900113", "07700900112")], ["2", "3"])

    def test_xml_tells_what_it_leaves_out_or_guesses(self):
        items = [(item["reason"], item.get("slot")) for item in self.result["report"]["items"]]
        self.assertCountEqual(items, [*(("not-a-text", slot) for slot in (25, 30, 31, 32)), ("controls-replaced", 27),
                                      ("controls-replaced", 35), ("date-guessed", None)])

    def test_missing_part_is_marked(self):
        self.assertEqual(self.sms("+447700900108")["body"], "First, feed the cat. […]Last, lock the shed.")
        self.assertEqual(self.rows["12 13"]["Missing Parts"], "2")

    def test_csv_has_no_formula(self):
        self.assertEqual(self.rows["27"]["Text"], "'=1+1, <b>&\"x\"</b>\r\nnext line\fnext page")
        self.assertEqual([cell for row in self.rows.values() for cell in row.values() if cell[:1] in tuple("=+-@")], [])

    def test_nothing_is_a_terminal_command(self):
        for text in self.raw:
            self.assertNotRegex(text, "[\x1b\x07\x9b]")

    def test_text_cannot_pass_for_a_heading(self):
        self.assertIn("\n  > 2030-01-01 00:00 +00:00  Sent\n", self.text)

    def test_deleted_ones_only_on_request(self):
        self.assertEqual(["surprise party" in text for text in (self.text, self.deleted)], [False, True])


class Deleting(CardCase):
    def test_any_slot_erases_the_whole_message_and_its_report(self):
        card = self.card("usim-messages")
        wanted = card.stored()["files"]
        self.assertEqual(card.json("messages", "delete", 5, 7, 23, 18)["report"]["deleted"], 3)
        for slot in (9, 5, 7, 23, 18):
            wanted[SMS]["records"][slot - 1] = EMPTY
        wanted[SMSR]["records"][1] = EMPTY[:60]
        self.assertEqual(card.stored()["files"], wanted)
        card.ctl("undo")
        self.assertEqual(card.diff(), [])

    def test_clear_leaves_no_remains(self):
        card = self.card("sim-messages")
        card.ctl("messages", "clear", "--yes")
        self.assertEqual((card.show()["messages"], set(card.records("3F00/7F10/6F47"))), ([], {EMPTY[:60]}))

    def test_clear_takes_a_separate_file_for_2g_phones_too(self):
        card = self.card("usim-messages")
        card.change(separate_message_file)
        self.assertIn("On the 2G side", card.ctl("messages", "clear", "--yes").stdout)
        self.assertEqual(set(card.records("3F00/7F10/6F3C")), {EMPTY})

    def test_clear_goes_round_a_worn_slot_and_says_so(self):
        card = self.card("usim-messages", bad=[f"unwritable:{SMS}:2"])
        card.ctl("messages", "clear", "--yes", code=6)
        self.assertEqual([message["slots"] for message in card.show()["messages"]], [[2]])

    def test_undo_goes_round_a_message_that_has_come_since(self):
        card = self.card("usim-messages")
        before = texts(card)
        card.ctl("messages", "delete", 23)
        card.put(SMS, 23, deliver("+15550123", "New"))
        card.ctl("undo", "--yes")
        self.assertCountEqual(texts(card), [*before, "New"])
        [moved] = [each["slots"][0] for each in card.show()["messages"] if each.get("text") == "Did this arrive?"]
        self.assertEqual(card.records(SMSR)[1][:2], f"{moved:02x}")

    def test_recovery_keeps_a_message_in_the_slot_that_was_in_flight(self):
        card = self.card("usim-messages")
        card.ctl("messages", "delete", 1, faults=("--pull-after", 1), code=6)
        card.put(SMS, 1, deliver("+15550123", "New"))
        for result in card.script(["recover"], ["recover", "--roll-back"]):
            self.assertEqual(result["exit"], 6)
        card.ctl("recover", "--discard", "--yes")
        self.assertEqual(card.diff(), [])
        self.assertIn("Keys are under the blue pot", self.state("rescued-messages-*.csv")[0].read_text())


class Backups(CardCase):
    def backed_up(self, card):
        card.ctl("backup", self.path("card.simbook"))
        return self.path("card.simbook")

    def test_restore_gives_back_every_byte(self):
        card = self.card("usim-messages")
        card.succeed(["backup", self.path("b")], ["messages", "clear", "--yes"], ["set", "forbidden", "networks="],
                     ["set", "smsc", 1, "number=123"], ["set", "preferred", "networks=001-01"],
                     ["restore", self.path("b"), "--yes"])
        self.assertEqual(card.diff(), [])

    def test_locations_and_indicators_are_never_restored(self):
        card = self.card("usim-messages")
        card.succeed(["backup", self.path("b")], ["forget-network"], ["clear-indicators"])
        card.mark()
        results = card.script(["restore", self.path("b"), "--yes"], ["restore", self.path("b"), "--only", "location"])
        self.assertEqual(([result.get("exit") for result in results], card.diff()), ([None, 2], []))

    def test_backup_without_messages_leaves_them_alone(self):
        card = self.card("usim-messages")
        card.ctl("restore", Path(__file__).parents[1] / "samples/image-1.simbook", "--yes", "--partial")
        self.assertEqual(card.show()["messages"], MESSAGES)

    def test_backup_with_a_message_that_the_new_one_lacks_is_kept(self):
        card = self.card("usim-messages")
        card.succeed(["backup", self.path("b.simbook")], ["messages", "delete", 1], ["backup", self.path("b.simbook")])
        kept = self.json("--image", self.path("b.1.simbook"), "messages", "list")
        self.assertEqual(kept["messages"][0]["slots"], [1])

    def test_too_few_slots_need_partial_and_split_no_message(self):
        backup, card = self.backed_up(self.card("usim-messages")), self.card("sim-messages")
        card.change(keep_message_slots("3F00/7F10/6F3C", 6))
        card.ctl("restore", backup, "--only", "messages", "--yes", code=5)
        self.assertEqual(card.diff(), [])
        report = card.json("restore", backup, "--only", "messages", "--yes", "--partial")["report"]
        self.assertEqual((report["added"], report["left_out"]), (5, len(LIVE) - 5))
        self.assertEqual([message for message in card.show()["messages"] if "parts" in message], [])

    def test_merge_adds_what_is_lacking_and_keeps_the_rest(self):
        card = self.card("usim-messages")
        before, backup = texts(card), self.backed_up(card)
        card.put(SMS, 1, deliver("+15550123", "New"))
        card.put(SMS, 2, "00" + card.records(SMS)[1][2:])
        report = card.json("restore", backup, "--merge", "--yes")["report"]
        self.assertEqual((report["added"], report["deleted"], card.stats["writes"]), (2, 0, 2))
        self.assertCountEqual(texts(card), [*before, "New"])

    def test_cut_merge_is_finished_round_a_new_message(self):
        card = self.card("usim-messages")
        before, backup = texts(card), self.backed_up(card)
        card.ctl("messages", "delete", 9)
        card.ctl("restore", backup, "--merge", "--yes", faults=("--pull-before", 2), code=6)
        card.put(SMS, 5, deliver("+15550123", "New"))
        card.ctl("recover")
        self.assertCountEqual(texts(card), [*before, "New"])

    def test_card_without_a_place_for_them_is_told_of(self):
        backup = self.backed_up(self.card("usim-messages"))
        items = self.card("usim").json("restore", backup, "--yes")["report"]["items"]
        self.assertEqual(sum(item["kind"] == "left-out" and item["list"] == "messages" for item in items), len(LIVE))

    def test_second_copy_of_a_message_goes_when_the_backup_has_one(self):
        card = self.card("usim-messages")
        card.put(SMS, 40, deliver("+15550123", "Twice"))
        card.ctl("backup", self.path("b"))
        wanted = card.records(SMS)
        card.put(SMS, wanted.index(EMPTY) + 1, deliver("+15550123", "Twice"))
        card.ctl("restore", self.path("b"), "--yes", "--only", "messages")
        self.assertEqual(card.records(SMS), wanted)

    def test_separate_file_for_2g_phones_is_backed_up_and_erased(self):
        card = self.card("usim-messages")
        card.change(separate_message_file)
        wanted = card.records("3F00/7F10/6F3C")
        card.ctl("erase-personal-data", "--yes", "--backup", self.path("b"))
        self.assertEqual(set(card.records("3F00/7F10/6F3C")), {EMPTY})
        card.ctl("restore", self.path("b"), "--yes", "--only", "messages")
        self.assertEqual(card.records("3F00/7F10/6F3C"), wanted)


if __name__ == "__main__":
    main()
