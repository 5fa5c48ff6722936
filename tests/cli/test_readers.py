"""Readers as they really are: shared with other programs, mute, unplugged, or with a bad contact."""

import json
import shlex

from harness.cards import FIRST_READER, SECOND_READER, TOOL, CardCase, main


def holding(how, slot, seconds=60):
    """A line of sh that leaves another program on a card."""
    return f"mkfifo held; {shlex.join(TOOL)} hold {how} {slot} {seconds} >held 2>&1 & read line <held; rm held; "


class Readers(CardCase):
    def run_line(self, cards, line, *options, **keys):
        """Returns the JSON of each command of a line of sh."""
        wrapper = [*TOOL, "run", *(card.file for card in cards), *options, "--"]
        text = self.shell(f'c() {{ "$CTL" --json "$@"; printf "\\0"; }}; {line}; kill $! 2>/dev/null',
                          wrapper=wrapper, **keys).stdout
        return [json.loads(part) for part in text.split("\0")[:-1]]

    def exits(self, *args, **options):
        return [result.get("exit", 0) for result in self.run_line(*args, **options)]


class Terminal(Readers):
    def test_no_write_or_code_while_a_card_is_unidentified(self):
        for how in ("exclusive", "transaction"):
            cards = self.card("sim"), self.card("usim")
            line = holding(how, 0) + "c clear contacts --yes; c list; c get spn --reader 2; c pin disable"
            self.assertEqual(self.exits(cards, line, PIN="1234"), [2, 2, 0, 2])
            self.assertEqual(cards[1].diff(), [])

    def test_card_with_no_pin_is_read_beside_a_held_token(self):
        cards = self.card("not-a-sim"), self.card("usim-plain")
        self.assertEqual(self.exits(cards, holding("transaction", 0) + "c list; c fdn status"), [0, 3])

    def test_mute_card_counts_as_unidentified(self):
        cards = self.card("sim"), self.card("usim-plain")
        line = 'touch "$TESTCARD_CCID/mute"; kill -USR1 $TESTCARD_PID; sleep 6; kill -USR1 $TESTCARD_PID; sleep 2; '
        self.assertEqual(self.exits(cards, line + "c clear contacts --yes", "--ccid"), [2])

    def test_held_transaction_is_busy_and_no_hang(self):
        result, = self.run_line([self.card("usim")], holding("transaction", 0, 600) + "c list")
        self.assertEqual(result["exit"], 3)
        self.assertIn(f"“{FIRST_READER}”: Another program", result["error"])

    def test_short_transaction_is_waited_for(self):
        self.assertEqual(self.exits([self.card("usim")], holding("transaction", 0, 0.5) + "c list"), [0])

    def test_glitch_before_and_during_a_change(self):
        card = self.card("sim")
        glitch = 'touch "$TESTCARD_CCID/glitch"'
        line = f"{glitch}; c list; (sleep 1.5; {glitch}) & c clear contacts --yes; ls $TESTCARD_CCID/glitch >left"
        self.assertEqual(self.exits([card], line, "--ccid", "--delay", "15"), [0, 0])
        self.assertEqual((card.sound()["contacts"], (self.folder / "left").read_text()), ([], ""))

    def test_token_beside_an_empty_reader(self):
        error = self.run_line([self.card("not-a-sim")], "c list")[0]["error"]
        self.assertRegex(error, f"^“{SECOND_READER}”: There is no card.*“{FIRST_READER}”: .*not a SIM")

    def test_reader_that_is_unplugged_is_named(self):
        line = '(sleep 1; touch "$TESTCARD_CCID/gone") & c list'
        result, = self.run_line([self.card("usim-full")], line, "--ccid", "--delay", "9")
        self.assertEqual((result["exit"], result["error"]),
                         (6, f"The reader “{FIRST_READER}” was unplugged or has stopped working."))


if __name__ == "__main__":
    main()
