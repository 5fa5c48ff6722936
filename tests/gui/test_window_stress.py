"""The worker and the monitor under events that come faster than they can be dealt with."""

import random
import signal
import time

from harness.private_pcscd import ReaderCase, stop
from harness.window import Window, main


class Stress(ReaderCase):
    def test_cards_and_the_service_come_and_go(self):
        image, chance = self.image(), random.Random(1)
        daemon = self.start_pcscd()
        self.ctl("--image", image, "add", "contacts", "--name", "Last", "--number", "1")
        with Window() as window:
            for turn in range(24):
                server = self.insert(chance.choice(["sim", "usim"]), turn % 2, wait=False)
                time.sleep(chance.uniform(0.05, 0.9))
                if turn % 4 == 3:
                    stop(daemon)
                    daemon = self.start_pcscd()
                stop(server)
            window.see("Insert a SIM")
            self.insert(image)
            window.give("PIN", "1234")
            window.see("Last")

    def test_closing_waits_for_the_write(self):
        image = self.image()
        self.start_pcscd()
        server = self.insert(image)
        with Window() as window:
            window.give("PIN", "1234")
            window.see("2 of 12 used")
            window.press("ctrl+a")
            server.send_signal(signal.SIGSTOP)
            window.click("Delete Selected")
            window.press("ctrl+q")
            window.see("will close when the card has been written")
            server.send_signal(signal.SIGCONT)
            window.process.wait(30)
        self.assertEqual(self.json("--image", image, "list")["entries"], [])
        self.assertEqual(list(self.folder.glob("state/simbook/*.journal")), [])


if __name__ == "__main__":
    main()
