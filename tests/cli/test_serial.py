"""Cards in a serial reader of the Phoenix or Smartmouse kind."""

from harness.cards import as_listed, main
from harness.port_claims import PortClaims
from harness.ports import PortCase
from testcard.lib.phoenix import Phoenix
from testcard.lib.port import Port


class Serial(PortClaims, PortCase):
    kind = "serial"

    def test_every_quirk_of_the_line_works(self):
        for line in sorted(set(Phoenix.QUIRKS) - set(Port.QUIRKS)):
            with self.subTest(line=line):
                self.check_works(self.behind("usim", line))

    def test_quirks_work_together(self):
        self.check_works(self.behind("sim", "inverse", "smartmouse", "reset-dtr", "6mhz", "noise", "single-ack"))

    def test_wrong_bit_never_reaches_a_contact(self):
        for lines in ["glitch"], ["glitch", "nulls"], ["glitch", "nulls", "single-ack"]:
            with self.subTest(lines=lines):
                card = self.behind("sim", *lines)
                self.assertEqual(card.json("list")["entries"], as_listed(card.show()["contacts"]))

    def test_card_that_offers_only_t1_is_sent_nothing(self):
        card = self.behind("usim")
        card.change(lambda state: state.update(atr="3b800181"))
        self.check_refuses(card, "CCID")
        self.assertEqual(card.stats["commands"], 0)

    def test_modem_that_is_taken_for_a_reader_is_sent_nothing(self):
        card = self.behind("sim", "unsolicited", kind="modem")
        card.reader = f"serial:{card.link}"
        card.ctl("list", code=3)
        self.assertEqual(card.stats["at_commands"], 0)

    def test_issuers_key_works(self):
        card = self.behind("usim")
        card.ctl("add", "sdn", "--name", "Desk", "--number", "123")
        self.assertIn("Desk", card.names("sdn").values())

    def test_card_is_locked_again_on_leaving(self):
        card = self.behind("sim")
        script = f'"$CTL" --reader {card.reader} list; SIMBOOK_PIN= "$CTL" --reader {card.reader} list'
        self.assertEqual(self.shell(script, wrapper=card.wrapper()).returncode, 4)

    def test_card_that_comes_later_and_is_no_sim_is_told_of(self):
        card = self.behind("not-a-sim", "empty")
        self.ctl("--demo", "fdn", "profile", "save", "Fleet")
        script = (f'timeout 60 "$CTL" --reader {card.reader} fdn apply Fleet --each --yes 2>said & '
                  'sleep 2; kill -USR1 $TESTCARD_PID; '
                  'while kill -0 $! && ! grep -q "not a SIM" said; do sleep 0.2; done; kill $!; cat said')
        self.assertIn("not a SIM", self.shell(script, wrapper=card.wrapper()).stdout)

    def test_card_that_comes_later_is_set_up(self):
        card = self.behind("usim", "empty")
        self.ctl("--demo", "fdn", "profile", "save", "Fleet")
        script = ('(sleep 2; kill -USR1 $TESTCARD_PID) & '
                  f'"$CTL" --reader {card.reader} fdn apply Fleet --each --count 1 --yes')
        done = self.shell(script, wrapper=card.wrapper())
        self.assertEqual((done.returncode, card.stats["complaints"]), (0, []), done.stderr)
        card.with_lines().ctl("fdn", "compare", "Fleet")

    def test_pulled_card_that_is_back_before_the_next_look_is_finished(self):
        card = self.behind("usim", "empty")
        self.ctl("--demo", "fdn", "profile", "save", "Fleet")
        # The log is a full pipe, which holds the run just after the failure, while the card is put back.
        script = f"""
            mkfifo log; exec 3<>log
            timeout 60 "$CTL" --reader {card.reader} fdn apply Fleet --each --count 1 --yes --log log & run=$!
            read -r titles <&3
            tr '\\0' '\\n' </dev/zero | dd of=log oflag=nonblock bs=1 2>/dev/null
            kill -USR1 $TESTCARD_PID
            while kill -0 $run && ! ls "$XDG_STATE_HOME"/simbook/*.journal >/dev/null 2>&1; do sleep 0.1; done
            sleep 6; kill -USR1 $TESTCARD_PID; sleep 0.3
            timeout 60 grep -m 2 . <&3 | cut -d , -f 4 >results &
            wait $run && wait"""
        done = self.shell(script, wrapper=card.wrapper("--pull-after", 2))
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual((self.folder / "results").read_text().split(), ["interrupted", "set"])
        card.with_lines().ctl("fdn", "compare", "Fleet")


if __name__ == "__main__":
    main()
