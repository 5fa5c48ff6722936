"""The window on software cards. A scene is a function of the window, and runs in a process of its own, inside the
cards' namespaces."""

import os
import signal
import subprocess
import sys
import traceback

from harness import cards
from harness.case import Stalled, environment, held_up
from harness.window import DISPLAY, Window, require_display_tools

STALLED = 75
FIRST_CARD, SECOND_CARD = signal.SIGUSR1, signal.SIGUSR2


def toggle_card(which=FIRST_CARD):
    """In a scene: pulls a card, or puts it back."""
    os.kill(int(os.environ["TESTCARD_PID"]), which)


def card_stalled():
    """In a scene: meanwhile, the card answers nothing."""
    return held_up(int(os.environ["TESTCARD_PID"]))


def open_card(window, used=" used"):
    window.give("PIN", "1234")
    window.see(used)


def scene_path(name):
    """In a scene: the file that its test knows as path(name)."""
    return os.path.join(os.environ["SCENE_FOLDER"], name)


class SceneCase(cards.CardCase):
    def play(self, card, scene, *options, second=None):
        self.play_within(card.wrapper(*options, second=second), scene)

    def play_within(self, wrapper, scene):
        done = subprocess.run([*wrapper, *DISPLAY, sys.executable, sys.argv[0], scene.__name__],
                              env={**environment(), "SCENE_FOLDER": str(self.folder)}, timeout=300)
        if done.returncode == STALLED:
            raise Stalled(scene.__name__)
        done.check_returncode()


def main():
    """Runs the program's tests or, when play() has started it, one scene."""
    if "SCENE_FOLDER" in os.environ:
        try:
            with Window() as window:
                getattr(sys.modules["__main__"], sys.argv[1])(window)
        except Stalled:
            traceback.print_exc()
            sys.exit(STALLED)
    else:
        require_display_tools()
        cards.main()
