"""As `testcard run`, but the cards take turns in one reader: each SIGUSR1 pulls the card, or puts in the next.

Usage: hopper.py [--pull-after N] CARD... -- COMMAND...
A card may be named more than once. What each was sent is counted in CARD.stats."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

from testcard.lib import reader
from testcard.lib.card import WRITES, Card
from testcard.lib.state import State


class CountingCard(Card):
    commands = writes = codes = 0

    def command(self, apdu, **options):
        self.commands += 1
        self.writes += apdu[1] in WRITES
        self.codes += apdu[1] in reader.KEY_COMMANDS and len(apdu) > 5
        return super().command(apdu, **options)


def run(files, command, faults):
    cards = {file: CountingCard(State.load(file)) for file in files}
    turns = (cards[file] for file in files)
    slot = reader.Slot(next(turns), 0, faults, None)

    def swap(*_):
        if not slot.inserted.is_set():
            slot.card = next(turns)
        slot.toggle()

    signal.signal(signal.SIGUSR1, swap)
    with reader.pcscd():
        slot.start()
        assert slot.powered.wait(15), "pcscd did not find the card"
        reader.settle()
        code = subprocess.run(command, env={**os.environ, "TESTCARD_PID": str(os.getpid())}, check=False).returncode
    for file, card in cards.items():
        card.state.save(file)
        counts = {name: getattr(card, name) for name in ("commands", "writes", "codes", "wrong_keys")}
        Path(file + ".stats").write_text(json.dumps(counts))
    return code


def main(words):
    reader.isolate()
    faults = reader.Faults()
    if words[0] == "--pull-after":
        faults.pull_after, words = int(words[1]), words[2:]
    end = words.index("--")
    return run(words[:end], words[end + 1:], faults)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
