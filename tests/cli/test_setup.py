"""`fdn apply --each`: card after card."""

import csv
import json
from pathlib import Path

from harness.card_edits import empty_fdn, identity
from harness.cards import CardCase, in_turn, main

A, B, C = "8900100000000001015", "8900100000000001023", "8900100000000001031"
CODES = {A: ("1111", "0222"), B: ("3333", "4444"), C: ("5555", "6666")}
PROFILE = "Name,Phone\n" + "".join(f"Desk {n},+44163296010{n}\n" for n in range(10))

# `said WORDS` waits until the run has printed them. `swap` takes the card out and puts the next in.
SHELL = '''
said() { for _ in $(seq 600); do grep -q "$1" out && return; sleep 0.1; done; echo "never said: $1" >&2; kill $run; }
toggle() { kill -USR1 $TESTCARD_PID; }
swap() { toggle; sleep 1; toggle; }
: >out; "$CTL" --json fdn apply fleet.csv --each --yes --log log.csv %s >result 2>out & run=$!
%s
wait $run
'''


class Setup(CardCase):
    def setUp(self):
        super().setUp()
        (self.folder / "fleet.csv").write_text(PROFILE)
        self.write_codes(CODES)

    def write_codes(self, codes):
        rows = "".join(f"{pin2};x;{iccid};{pin}\n" for iccid, (pin, pin2) in codes.items())
        (self.folder / "codes.csv").write_text("PIN 2;Owner;ICCID;PIN\n" + rows)

    def own(self, iccid, profile="usim"):
        card = self.card(profile)
        card.change(identity(iccid, *CODES[iccid]))
        return card

    def each(self, wrapper, options, steps="", code=0, **keys):
        """Returns the log's rows as pairs of ICCID and result."""
        done = self.shell(SHELL % (options, steps), wrapper=wrapper, **keys)
        self.assertEqual((done.returncode, done.stderr), (code, ""), (self.folder / "out").read_text())
        return [(row["iccid"], row["result"]) for row in self.log()]

    def log(self):
        with open(self.folder / "log.csv", newline="") as file:
            return list(csv.DictReader(file))

    def assert_set(self, card):
        self.assertCountEqual([entry["name"] for entry in card.sound()["fdn"]], [f"Desk {n}" for n in range(10)])

    def test_cards_swapped_in_one_reader(self):
        cards = self.own(A), self.own(B, "sim"), self.own(C)
        rows = self.each(in_turn(cards), "--codes codes.csv --count 3", f"said {A}; swap; said {B}; swap")
        self.assertEqual(rows, [(A, "set"), (B, "set"), (C, "set")])
        for card in cards:
            self.assert_set(card)
            self.assertEqual(card.stats["wrong_keys"], 0)
        self.assertEqual([card["result"] for card in json.loads((self.folder / "result").read_text())["cards"]],
                         ["set"] * 3)

    def test_cards_in_two_readers(self):
        first, second = self.own(A), self.own(B)
        self.assertCountEqual(self.each(first.wrapper(second=second), "--codes codes.csv --count 2"),
                              [(A, "set"), (B, "set")])

    def test_pulled_card_is_finished_when_it_comes_back(self):
        first, second = self.own(A), self.own(B)
        rows = self.each(in_turn([first, second, first], "--pull-after", 4), "--codes codes.csv --count 2",
                         f"said {A}; sleep 1; toggle; said {B}; swap")
        self.assertEqual(rows, [(A, "interrupted"), (B, "set"), (A, "set")])
        self.assert_set(first)
        self.assertEqual(self.state("*.journal"), [])

    def test_wrong_code_is_tried_once(self):
        for wrong in (("9999", "0222"), ("1111", "9999")):
            self.setUp()
            self.write_codes({**CODES, A: wrong})
            first, second = self.own(A), self.own(B)
            rows = self.each(in_turn([first, first, second]), "--codes codes.csv --count 2",
                             f"said {A}; swap; said 'here before'; swap", code=6)
            self.assertEqual(rows, [(A, "put-aside"), (B, "set")])
            self.assertEqual((first.stats["wrong_keys"], first.stats["writes"]), (1, 0))
            self.assertIn("PIN", self.log()[0]["reason"])

    def test_wrong_code_is_not_tried_by_a_later_run(self):
        self.write_codes({A: ("1111", "9999")})
        card = self.own(A)
        for wrong_keys in (1, 0):
            self.each(in_turn([card]), "--codes codes.csv --count 1", code=6)
            self.assertEqual(card.stats["wrong_keys"], wrong_keys)

    def test_run_stops_when_its_first_three_cards_refuse(self):
        self.write_codes({iccid: ("9999", "9999") for iccid in CODES})
        cards = self.own(A), self.own(B), self.own(C)
        self.each(in_turn(cards), "--codes codes.csv", f"said {A}; swap; said {B}; swap", code=6)
        self.assertIn("first three cards", (self.folder / "out").read_text())

    def test_table_of_codes_is_no_profile(self):
        card = self.own(A)
        said = card.ctl("fdn", "apply", self.path("codes.csv"), "--yes", code=2, PIN="1111", PIN2="0222")
        self.assertNotIn("4444", said.stdout + said.stderr)

    def test_older_sim_is_said_to_shut_its_contacts(self):
        self.each(in_turn([self.own(A, "sim")]), "--codes codes.csv --count 1")
        self.assertIn("contacts cannot be read", self.log()[0]["reason"])

    def test_log_whose_last_line_is_not_ended(self):
        (self.folder / "log.csv").write_text(f"time,iccid,profile,result,reason\nx,{B},p,set,")
        self.assertEqual(self.each(in_turn([self.own(A)]), "--codes codes.csv --count 1"), [(B, "set"), (A, "set")])

    def test_card_that_is_not_in_the_table_gets_no_code(self):
        self.write_codes({B: CODES[B]})
        card = self.own(A)
        self.assertEqual(self.each(in_turn([card]), "--codes codes.csv --count 1", code=6), [(A, "put-aside")])
        self.assertEqual((card.stats["codes"], card.diff()), (0, []))

    def test_code_that_lost_its_zero_is_not_sent(self):
        self.write_codes({A: ("1111", "222")})
        card = self.own(A)
        self.each(in_turn([card]), "--codes codes.csv --count 1", code=6)
        self.assertEqual(card.stats["wrong_keys"], 0)
        self.assertIn("leading 0", self.log()[0]["reason"])

    def test_card_that_is_right_takes_no_write_and_no_pin2(self):
        card = self.own(A)
        self.each(in_turn([card]), "--codes codes.csv --count 1")
        self.assertEqual(self.each(in_turn([card]), "--codes codes.csv --count 1"), [(A, "set"), (A, "unchanged")])
        self.assertEqual((card.stats["writes"], card.stats["codes"]), (0, 1))

    def test_ten_entries_take_at_most_90_commands(self):
        card = self.own(A)
        card.change(empty_fdn)
        self.each(in_turn([card]), "--codes codes.csv --count 1")
        self.assertLessEqual(card.stats["commands"], 90)

    def test_no_code_is_written_anywhere(self):
        card = self.card("usim")
        card.change(identity(A, "73917391", "82648264"))
        self.write_codes({A: ("73917391", "82648265")})
        self.each(in_turn([card]), "--codes codes.csv --count 1", code=6)
        files = [self.folder / name for name in ("log.csv", "out", "result")] + self.state()
        self.assertNotRegex("".join(file.read_text() for file in files), "7391|8264")

    def test_interrupt_ends_the_run(self):
        self.assertEqual(self.each(in_turn([self.own(A)]), "--codes codes.csv", f"said {A}; kill -TERM $run"),
                         [(A, "set")])

    def test_codes_of_the_environment_serve_without_a_table(self):
        self.assertEqual(self.each(in_turn([self.own(B)]), "--count 1", PIN="3333", PIN2="4444"), [(B, "set")])

    def test_another_file_is_not_used_as_the_log(self):
        card, before = self.own(A), Path(self.path("codes.csv")).read_text()
        card.ctl("fdn", "apply", self.path("fleet.csv"), "--each", "--yes", "--log", self.path("codes.csv"), code=2)
        self.assertEqual((Path(self.path("codes.csv")).read_text(), card.diff()), (before, []))


if __name__ == "__main__":
    main()
