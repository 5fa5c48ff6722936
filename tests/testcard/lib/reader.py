"""A private pcscd with the vpcd driver, and cards that sit in its slots."""

from __future__ import annotations

import contextlib
import fcntl
import os
import select
import socket
import struct
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, TextIO

from .card import WRITES, Card

PORT = 35963                            # slot N listens on PORT + N
DRIVER = os.environ.get("TESTCARD_VPCD", "/usr/lib/pcsc/drivers/serial/libifdvpcd.so")
POWER_ON, RESET, GET_ATR = 1, 2, 4
KEY_COMMANDS = {0x20, 0x24, 0x26, 0x28, 0x2C}


def isolate() -> None:
    """Start again in new network and mount namespaces, where vpcd's port and pcscd are ours alone."""
    if os.environ.pop("TESTCARD_ISOLATED", None):
        with socket.socket() as probe:
            fcntl.ioctl(probe, 0x8914, struct.pack("16sH14x", b"lo", 0x41))     # SIOCSIFFLAGS: up
        os.makedirs("/run/pcscd", exist_ok=True)
        subprocess.run(["mount", "-t", "tmpfs", "tmpfs", "/run/pcscd"], check=True)
        return
    user = ["--map-root-user"] if os.geteuid() else []
    os.execvpe("unshare", ["unshare", *user, "--net", "--mount", sys.executable, *sys.argv],
               {**os.environ, "TESTCARD_ISOLATED": "1"})


@contextlib.contextmanager
def pcscd(ccid: bool = False) -> Iterator[str]:
    """Yields the folder in which ccid.c looks for faults."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as control:
        driver = f"{control}/ccid.so" if ccid else DRIVER
        if ccid:
            subprocess.run(["cc", "-shared", "-fPIC", "-I/usr/include/PCSC", f'-DVPCD="{DRIVER}"',
                            f'-DCONTROL="{control}"', "-o", driver,
                            os.path.join(os.path.dirname(__file__), "ccid.c"), "-ldl"], check=True)
        with open(f"{folder}/vpcd", "w", encoding="ascii") as conf:
            conf.write(f'FRIENDLYNAME "Test Reader"\nDEVICENAME /dev/null:{PORT:#x}\n'
                       f"LIBPATH {driver}\nCHANNELID {PORT:#x}\n")
        usage = subprocess.run(["pcscd", "--help"], capture_output=True, text=True, check=False).stdout
        flags = ["--disable-polkit"] if "--disable-polkit" in usage else []
        daemon = subprocess.Popen(["pcscd", "--foreground", "--config", folder, *flags],
                                  stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        try:
            yield control
        finally:
            daemon.kill()
            daemon.wait()


def settle() -> None:
    """pcscd opens its socket and publishes the card's state just after it powers the card."""
    deadline = time.monotonic() + 5
    while not os.path.exists("/run/pcscd/pcscd.comm") and time.monotonic() < deadline:
        time.sleep(0.01)
    time.sleep(0.1)


@dataclass
class Faults:
    delay_ms: float = 0
    pull_before: int = 0                # these three count writes from 1
    pull_after: int = 0
    fail_at: int = 0


class Slot(threading.Thread):
    """Serves one card to vpcd. A closed connection is a card that was pulled out."""

    def __init__(self, card: Card, index: int, faults: Faults, log: TextIO | None) -> None:
        super().__init__(daemon=True)
        self.card, self.port, self.faults, self.log = card, PORT + index, faults, log
        self.inserted, self.powered = threading.Event(), threading.Event()
        self.inserted.set()
        self.stats: dict[str, Any] = {"commands": 0, "bytes": 0, "writes": 0}

    def toggle(self) -> None:
        (self.inserted.clear if self.inserted.is_set() else self.inserted.set)()

    def run(self) -> None:
        while self.inserted.wait():
            try:
                with socket.create_connection(("127.0.0.1", self.port)) as link:
                    self.card.reset()
                    self._serve(link)
            except OSError:
                time.sleep(0.02)

    def _serve(self, link: socket.socket) -> None:
        def receive(size: int) -> bytes:
            # vpcd sends length and body apart; a delayed acknowledgement would cost 40 ms a command.
            link.setsockopt(socket.IPPROTO_TCP, socket.TCP_QUICKACK, 1)
            data = link.recv(size, socket.MSG_WAITALL)
            if len(data) < size:
                raise ConnectionError
            return data

        on = False
        while self.inserted.is_set():
            if not select.select([link], [], [], 0.05)[0]:
                continue
            message = receive(int.from_bytes(receive(2), "big"))
            if len(message) > 1:
                answer = self._answer(message)
            elif message[0] == GET_ATR:
                answer = bytes.fromhex(self.card.state.doc["atr"])
            else:
                self.card.reset()
                on, answer = message[0] in (POWER_ON, RESET), b""
            if answer:
                link.sendall(len(answer).to_bytes(2, "big") + answer)
                if on:
                    self.powered.set()

    def _answer(self, apdu: bytes) -> bytes:
        time.sleep(self.faults.delay_ms / 1000)
        self.stats["commands"] += 1
        self.stats["writes"] += apdu[1] in WRITES
        write = self.stats["writes"] if apdu[1] in WRITES else -1
        answer = b""
        if write != self.faults.pull_before:
            answer = self.card.command(apdu, worn_out=write == self.faults.fail_at)
        if write in (self.faults.pull_before, self.faults.pull_after):
            self.inserted.clear()
            answer = b""
        self.stats["bytes"] += len(apdu) + len(answer)
        if self.log:
            shown = apdu[:5].hex() + ".." * len(apdu[5:]) if apdu[1] in KEY_COMMANDS else apdu.hex()
            print(shown, "->", answer.hex() or "pulled", file=self.log, flush=True)
        return answer
