"""A Phoenix or Smartmouse reader: the card's one data wire joined to a UART, and T=0 (TS 102 221 7.2) byte by byte."""

from __future__ import annotations

import copy
import functools
import operator
import termios
from collections.abc import Generator, Iterator
from typing import TextIO

from .card import OUTGOING, WRITES, Card
from .port import Port
from .reader import Faults

CRYSTALS = {"3.68mhz": 3686400, "4mhz": 4000000, "6mhz": 6000000, "7.16mhz": 7159090}
F = {0: 372, 1: 372, 9: 512}
D = {1: 1, 2: 2, 3: 4, 4: 8, 5: 16, 6: 32, 7: 64}
TOLERANCE = 0.02                        # 0.2 etu over the ten bits of a character
NULL = b"\x60"
Listener = Generator[None, int, bytes]


def invert(data: bytes) -> bytes:
    """The inverse convention as a UART sees it, in either direction."""
    return bytes(int(f"{byte ^ 0xFF:08b}"[::-1], 2) for byte in data)


def resample(frames: list[tuple[int, int]], ratio: float) -> Iterator[tuple[int, int]]:
    """The bytes and parity bits that a UART finds when it runs `ratio` times as fast as the sender."""
    wave = [1] + [bit for byte, parity in frames for bit in (0, *(byte >> i & 1 for i in range(8)), parity, 1, 1)]
    free = 0.0
    for edge in range(1, len(wave)):
        if edge >= free and wave[edge - 1] > wave[edge]:
            bits = [wave[min(int(edge + (n + 0.5) / ratio), len(wave) - 1)] for n in range(10)]
            free = edge + 10.5 / ratio
            yield sum(bit << i for i, bit in enumerate(bits[1:9])), bits[9]


class Phoenix(Port):
    QUIRKS = (*Port.QUIRKS, *CRYSTALS, "smartmouse", "reset-dtr", "dtr-power", "detect-cd", "detect-cts", "inverse",
              "noise", "nulls", "single-ack", "slow-write", "no-pps", "glitch", "real-time")

    def __init__(self, card: Card, faults: Faults, log: TextIO | None, quirks: list[str]) -> None:
        super().__init__(card, faults, log, quirks)
        self.clock = next((CRYSTALS[q] for q in self.quirks if q in CRYSTALS), 3579545)
        self.inverse = "inverse" in self.quirks
        self.rate, self.records = self.clock / 372, 0
        self.running = self.spoke = False
        self.session: Listener | None = None    # None: the card hears nothing until it is reset
        self.stats["resets"] = 0

    # The wires

    def card_moved(self) -> None:
        self.session = None

    def inputs(self) -> int:
        return (termios.TIOCM_CD * ("detect-cd" in self.quirks and self.present)
                | termios.TIOCM_CTS * ("detect-cts" in self.quirks and not self.present))

    def lines_changed(self) -> None:
        line = termios.TIOCM_DTR if "reset-dtr" in self.quirks else termios.TIOCM_RTS
        powered = "dtr-power" not in self.quirks or bool(self.lines & termios.TIOCM_DTR)
        running = powered and bool(self.lines & line) == ("smartmouse" in self.quirks)
        if running == self.running:
            return
        self.running, self.session, self.rate = running, None, self.clock / 372
        self.queue.clear()
        self.card.reset()
        if running and self.present:
            self.stats["resets"] += 1
            self.note("reset")
            if "noise" in self.quirks:
                self.emit(b"\0")
            self.session = self._session()
            next(self.session)

    def _pace(self, data: bytes, rate: float, after: float = 0) -> None:
        if "real-time" not in self.quirks:
            return self.emit(data, after)
        for i, byte in enumerate(data):
            self.emit(bytes([byte]), 12 / rate + after * (i == 0))

    def _say(self, data: bytes, after: float = 0, damaged: int = -1) -> None:
        self.spoke = True
        if not self.open:
            return
        host = self.settings()
        frames = [(byte ^ (i == damaged), byte.bit_count() + self.inverse & 1)
                  for i, byte in enumerate(invert(data) if self.inverse else data)]
        if abs(host.speed / self.rate - 1) > TOLERANCE:
            frames = list(resample(frames, host.speed / self.rate)) if host.speed else []
        checked, odd = host.iflag & termios.INPCK and host.cflag & termios.PARENB, bool(host.cflag & termios.PARODD)
        spoiled = b"" if host.iflag & termios.IGNPAR else b"\0"
        self._pace(b"".join(spoiled if checked and byte.bit_count() + parity + odd & 1 else bytes([byte])
                            for byte, parity in frames), self.rate, after)

    def _unreadable(self) -> str:
        host = self.settings()
        frame = termios.CS8 | termios.CSTOPB | termios.PARENB | termios.PARODD * self.inverse
        if host.cflag & termios.CRTSCTS or host.iflag & (termios.IXON | termios.IXOFF):
            self.complain("wrote with flow control on")
        if abs(host.speed / self.rate - 1) > TOLERANCE:
            return f"{host.speed} bit/s, but the card is at {self.rate:.0f}"
        wrong = host.cflag & (termios.CSIZE | termios.CSTOPB | termios.PARENB | termios.PARODD) != frame
        return f"the frame is not 8{'EO'[self.inverse]}2" * wrong

    def receive(self, data: bytes) -> None:
        self.spoke = bool(self.queue) and self.spoke
        self._pace(data, self.settings().speed or self.rate)
        if self.session and (reason := self._unreadable()):
            self.note(f"deaf until reset: {reason}")
            self.session = None
        for byte in invert(data) if self.inverse else data:
            if self.session and self.spoke:
                self.complain("wrote while it was the card's turn")
                self.session = None
            if self.session:
                try:
                    self.session.send(byte)
                except StopIteration:
                    self.session = None

    # The protocol

    def _take(self, count: int) -> Listener:
        data = bytearray()
        while len(data) < count:
            data.append((yield))
        return bytes(data)

    def _session(self) -> Listener:
        atr = bytes.fromhex(self.card.state.doc["atr"])
        self._say((b"\x3f" if self.inverse else b"\x3b") + atr[1:])
        start = yield from self._take(1)
        if start == b"\xff":
            if not (yield from self._pps(atr[2] if atr[1] & 0x10 else 0x11)):
                return b""
            start = b""
        while (yield from self._command(start + (yield from self._take(5 - len(start))))):
            start = b""
        return b""

    def _pps(self, offer: int) -> Listener:
        request = b"\xff" + (yield from self._take(1))
        request += yield from self._take((request[1] & 0x70).bit_count() + 1)
        self.note(f"PPS {request.hex()}")
        if functools.reduce(operator.xor, request) or request[1] & 0x8F or "no-pps" in self.quirks:
            return b""
        f, d = divmod(request[2], 16) if request[1] & 0x10 else (0, 0)
        agreed = f in F and d in D and (request[2] == 0x11 or (f == offer >> 4 and d <= offer & 15))
        answer = bytes([0xFF, 0x10, request[2], 0xEF ^ request[2]]) if agreed else b"\xff\x00\xff"
        self._say(answer)
        self.rate = self.clock * D[d] / F[f] if agreed else self.rate
        return answer

    def _command(self, header: bytes) -> Listener:
        ins, data = header[1], b""
        wait = NULL * 2 * ("nulls" in self.quirks)
        single = "single-ack" in self.quirks
        ack = wait + bytes([ins ^ 0xFF * single])
        # A class is refused straight after the header. Without its data, the trial changes nothing.
        if ins not in OUTGOING and header[4] and copy.copy(self.card).command(header) != b"\x6e\x00":
            while len(data) < header[4]:
                self._say(ack)
                data += yield from self._take(1 if single else header[4])
        answer = self._answer(header + data)
        if not answer:
            return b""
        for _ in range(6 * (ins in WRITES and "slow-write" in self.quirks)):
            self._say(NULL, after=0.5)
        body = answer[:-2]
        self.records += ins == 0xB2 and bool(body)
        damaged = len(ack) if "glitch" in self.quirks and ins == 0xB2 and body and self.records == 10 else -1
        pieces = [body[i:i + 1] for i in range(len(body))] if single else [body] * bool(body)
        self._say(b"".join(ack + piece for piece in pieces) + wait + answer[-2:], damaged=damaged)
        return answer
