"""No try of a software card's codes is wasted, and no code is given away."""

import os
import pty
import subprocess

from harness.case import CTL, environment
from harness.cards import CardCase, main


def tries(card):
    return card.stored()["keys"]["01"]["value_tries"]


def set_pin(**values):
    return lambda state: state["keys"]["01"].update(values)


class Codes(CardCase):
    def test_wrong_pin_in_a_script_costs_one_try(self):
        for profile in ("sim", "usim"):
            card = self.card(profile)
            self.assertEqual([result["exit"] for result in card.script(*[["list"]] * 3, PIN="0000")], [4, 4, 4])
            self.assertEqual(tries(card), 2)
            self.assertNotIn("0000", self.state()[0].read_text())
            card.ctl("list")
            self.assertEqual(self.state(), [])

    def test_wrong_puk_in_a_loop_costs_one_try(self):
        card = self.card("usim")
        card.change(set_pin(value_tries=0))
        card.script(*[["list", "--last-try"]] * 5, PUK="00000000", NEW_PIN="1234")
        self.assertEqual(card.stats["wrong_keys"], 1)
        card.ctl("list", PUK="11111111", NEW_PIN="1234")

    def test_without_a_state_folder_a_script_stops_at_one_try(self):
        (self.folder / "state").write_text("in the way")
        card = self.card("usim")
        card.script(["list"], ["list"], PIN="0000")
        self.assertEqual(tries(card), 2)

    def type_in(self, card, *lines):
        terminal, other_end = pty.openpty()
        os.write(terminal, "".join(line + "\n" for line in lines).encode())
        subprocess.run([*card.wrapper(), CTL, "--yes", "list"], stdin=other_end, env=environment(PIN=""),
                       capture_output=True, timeout=60)
        os.close(terminal)
        os.close(other_end)

    def test_typed_again_it_is_sent_only_when_confirmed(self):
        card = self.card("usim")
        self.type_in(card, "0000")
        self.type_in(card, "0000", "n")
        self.assertEqual(tries(card), 2)
        self.type_in(card, "0000", "y")
        self.assertEqual(tries(card), 1)

    def test_copy_spends_one_try_of_the_target_at_most(self):
        source, target = self.card("usim"), self.card("usim-empty")
        target.change(set_pin(value="39393939ffffffff"))
        both = source.wrapper(second=target)
        for _ in range(2):
            self.assertIn("SIMBOOK_TO_PIN", self.ctl("copy", "--to-reader", 2, "--yes", wrapper=both, code=4).stderr)
            for path in self.state():
                path.unlink()
        self.assertEqual(tries(target), 2)
        self.ctl("copy", "--to-reader", 2, "--yes", wrapper=both, TO_PIN="9999")

    def test_no_core_is_dumped(self):
        script = ('ulimit -c unlimited; "$CTL" list & sleep 1; grep "core file" /proc/$!/limits;'
                  " cat /proc/$!/coredump_filter; kill -ABRT $!; wait")
        words = self.shell(script, wrapper=self.card("usim").wrapper("--delay", 100)).stdout.split()
        self.assertIn(words[4], ("0", "1"))
        self.assertEqual((int(words[-1], 16), list(self.folder.glob("core*"))), (0, []))


if __name__ == "__main__":
    main()
