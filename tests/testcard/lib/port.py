"""A pseudo-terminal that acts as a USB serial port, with shim.c. phoenix.py and modem.py sit behind it."""

from __future__ import annotations

import contextlib
import errno
import fcntl
import os
import select
import socket
import struct
import subprocess
import tempfile
import termios
import time
from collections import deque
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, TextIO

from .card import Card
from .reader import Faults, Slot

TCGETS2, TCSETSF2, TERMIOS2 = 0x802C542A, 0x402C542D, struct.Struct("4I20s2I")
OUTPUTS = termios.TIOCM_RTS | termios.TIOCM_DTR


class Settings(NamedTuple):
    iflag: int
    oflag: int
    cflag: int
    lflag: int
    characters: bytes
    ispeed: int
    speed: int


class Port(Slot):
    QUIRKS: tuple[str, ...] = ("empty", "unplug", "busy", "denied")

    def __init__(self, card: Card, faults: Faults, log: TextIO | None, quirks: list[str]) -> None:
        super().__init__(card, 0, faults, log)
        card.state.quirks = [q for q in card.state.quirks if q != "t1"]     # its ATR offers T=0 first
        self.quirks = quirks
        self.complaints: list[str] = []
        self.stats |= {"opens": 0, "complaints": self.complaints}
        self.queue: deque[tuple[float, bytes]] = deque()
        self.master, self.lines, self.frame = -1, 0, termios.CS8
        self.open = self.exclusive = self.present = self.moved = self.done = False
        if "empty" in quirks:
            self.inserted.clear()

    # What a device fills in

    def receive(self, data: bytes) -> None:
        raise NotImplementedError

    def card_moved(self) -> None:
        raise NotImplementedError

    def lines_changed(self) -> None:
        pass

    def inputs(self) -> int:
        return 0

    def idle(self) -> None:
        pass

    # What a device uses

    def note(self, text: str) -> None:
        if self.log:
            print("#", text, file=self.log, flush=True)

    def complain(self, text: str) -> None:
        """Records what a careful program never does, even while it looks for the right settings."""
        self.note(f"complaint: {text}")
        if text not in self.complaints:
            self.complaints.append(text)

    def settings(self) -> Settings:
        now = Settings(*TERMIOS2.unpack(fcntl.ioctl(self.master, TCGETS2, bytes(TERMIOS2.size))))
        return now._replace(cflag=now.cflag & ~termios.CSIZE | self.frame)

    def cooked(self) -> bool:
        return bool(self.settings().lflag & (termios.ECHO | termios.ICANON))

    def emit(self, data: bytes, after: float = 0) -> None:
        if self.open and not self.cooked():
            self.queue.append(((self.queue[-1][0] if self.queue else time.monotonic()) + after, data))
            self._deliver()

    # The port itself

    @contextlib.contextmanager
    def plugged(self) -> Iterator[dict[str, str]]:
        """Serves the port, and gives the variables that the command needs."""
        self.control = socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET)
        with tempfile.TemporaryDirectory() as folder, self.control:
            self.path, shim = f"{folder}/ttyUSB0", f"{folder}/shim.so"
            subprocess.run(["cc", "-shared", "-fPIC", "-U_FORTIFY_SOURCE", f'-DPORT="{self.path}"',
                            f'-DCONTROL="{folder}/lines"', "-o", shim,
                            str(Path(__file__).with_name("shim.c")), "-ldl"], check=True)
            self.control.bind(f"{folder}/lines")
            self.control.listen()
            self._catch_up()
            self.start()
            try:
                yield {"TESTCARD_PORT": self.path, "LD_PRELOAD": f"{os.environ.get('LD_PRELOAD', '')} {shim}".strip(),
                       "ASAN_OPTIONS": f"verify_asan_link_order=0:{os.environ.get('ASAN_OPTIONS', '')}",
                       # The machine's own ModemManager is none of a test's business.
                       "DBUS_SYSTEM_BUS_ADDRESS": f"unix:path={folder}/no-bus"}
            finally:
                self.done = True
                self.join()

    def toggle(self) -> None:
        super().toggle()
        self.moved = True

    def run(self) -> None:
        with self.control:              # should this thread fail, the shim gets errors and does not hang
            while not self.done:
                wait = min(0.01, max(0, self.queue[0][0] - time.monotonic())) if self.queue else 0.01
                ready = select.select([self.control] + [self.master] * self.open, [], [], wait)[0]
                self._catch_up()
                if self.control in ready:
                    with self.control.accept()[0] as link, contextlib.suppress(ConnectionError, struct.error):
                        verb, value = struct.unpack("2i", link.recv(8))
                        link.send(struct.pack("i", self._request(chr(verb), value)))
            self._catch_up()

    def _request(self, verb: str, value: int) -> int:
        if verb == "o":
            if "denied" in self.quirks:
                return -errno.EACCES
            return -errno.EBUSY * (self.exclusive or "busy" in self.quirks)
        if verb in "gF":
            return self.lines | self.inputs() if verb == "g" else self.frame
        if verb == "x" and "wwan" in self.quirks:
            return -errno.ENOTTY
        if verb == "f":
            self.frame = value
        elif verb == "x":
            self.exclusive = bool(value)
        else:
            self._set_lines({"=": value, "+": self.lines | value, "-": self.lines & ~value}[verb])
        return 0

    def _set_lines(self, lines: int) -> None:
        self.lines = lines & OUTPUTS
        self.lines_changed()

    def _catch_up(self) -> None:
        if self.moved or self.present != self.inserted.is_set():
            self.moved, self.present = False, self.inserted.is_set()
            self.card.reset()
            self.card_moved()
        if (self.master >= 0) != (self.present or "unplug" not in self.quirks):
            self._plug() if self.master < 0 else self._unplug()
        if self.master < 0:
            return
        data: bytes | None
        try:
            data = os.read(self.master, 4096)
        except OSError as error:        # EIO while nobody has the other end open
            data = b"" if error.errno == errno.EAGAIN else None
        if self.open != (data is not None):
            self._closed() if self.open else self._opened()
        if data and self.cooked():
            self.complain("wrote to a port that is not in raw mode")
        elif data:
            self.receive(data)
        elif self.open:
            self.idle()
        self._deliver()

    def _deliver(self) -> None:
        while self.queue and self.queue[0][0] <= time.monotonic():
            with contextlib.suppress(OSError):
                os.write(self.master, self.queue.popleft()[1])

    def _plug(self) -> None:
        self.master, other = os.openpty()
        os.set_blocking(self.master, False)
        modes = termios.tcgetattr(other)
        modes[2] |= termios.HUPCL | termios.CLOCAL
        modes[4:6] = termios.B9600, termios.B9600
        termios.tcsetattr(other, termios.TCSANOW, modes)
        os.symlink(os.ttyname(other), self.path)
        os.close(other)

    def _unplug(self) -> None:
        self._closed()
        os.unlink(self.path)
        os.close(self.master)
        self.master, self.lines, self.frame = -1, 0, termios.CS8

    def _opened(self) -> None:
        self.open = True
        self.stats["opens"] += 1
        self._set_lines(OUTPUTS)        # as Linux does on the first open

    def _closed(self) -> None:
        self.open = self.exclusive = False
        self.queue.clear()
        # Setting the modes again drops unread input.
        fcntl.ioctl(self.master, TCSETSF2, fcntl.ioctl(self.master, TCGETS2, bytes(TERMIOS2.size)))
        if self.settings().cflag & termios.HUPCL:
            self._set_lines(0)
