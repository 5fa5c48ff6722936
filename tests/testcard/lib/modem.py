"""A modem that owns the card and lends it out through the AT commands of TS 27.007."""

from __future__ import annotations

import itertools
import re
import time
from collections.abc import Callable
from typing import TextIO

from .card import WRITES, Card
from .port import Port
from .reader import KEY_COMMANDS, Faults
from .state import PIN, PIN2, parent

ERRORS = {3: "operation not allowed", 10: "SIM not inserted", 11: "SIM PIN required", 12: "SIM PUK required",
          13: "SIM failure", 14: "SIM busy", 16: "incorrect password", 18: "SIM PUK2 required",
          50: "Incorrect parameters"}
FIXED: dict[str, list[str]] = {
    "": [], "V1": [], "Q0": [], "I": ["Testcard", "Modem 1"], "+CGMI": ["Testcard"], "+CGMM": ["Modem 1"],
    "+CGMR": ["1.0"], "+CFUN?": ["+CFUN: 1"], "+GCAP": ["+GCAP: +CGSM"]}
MEDDLING = re.compile(r"D|H|&F|&W|\+(CFUN|COPS|CPBW|IPR)=(?!\?)|\+CSIM=[01]$")
NEWS = ("^RSSI: 17", '+CREG: 1,"00C3","A13F"', "RING", '+CMTI: "SM",3', "^BOOT:20952548,0,0,0,75", "NO CARRIER",
        "+CMT: ,22\r\n00040B914477000910F000006201021143000003C16030", '+ZPASR: "UMTS"', "+QIND: PB DONE")
HEX, CODE = '"((?:[0-9A-F]{2})+)"', r'"(\d{4,8})"'
ICCID, EST, ADN = "3F00/2FE2", "USIM/6F56", "3F00/7F10/6F3A"


class Failure(Exception):
    """Ends a command line with a number from ERRORS, or with a plain ERROR."""


def padded(*codes: str) -> bytes:
    return b"".join(code.encode().ljust(8, b"\xff") for code in codes)


def parse(pattern: str, text: str) -> tuple[str, ...]:
    match = re.fullmatch(pattern, text)
    if not match:
        raise Failure(50)
    return match.groups("")


class Modem(Port):
    QUIRKS = (*Port.QUIRKS, "crsm-only", "csim-only", "csim-filter", "auto-response", "wander", "wander-write",
              "no-path", "ignores-path", "path-3f00", "path-bare", "needs-p3", "pin-first", "sim-busy", "no-cpinr",
              "no-cpbs-code", "cpbs-trusts", "unquoted", "unsolicited", "dribble", "stale", "wwan")

    def __init__(self, card: Card, faults: Faults, log: TextIO | None, quirks: list[str]) -> None:
        super().__init__(card, faults, log, quirks)
        stale = "stale" in self.quirks
        self.echo, self.verbosity, self.typed = not stale, 2 * stale, b"AT+CS" * stale
        self.news, self.last_news = itertools.cycle(NEWS), 0.0
        self.busy_until, self.relayed, self.chosen = 0.0, 0, ""
        self.stats["at_commands"] = 0

    # The modem's own dealings with the card, which are neither counted nor logged

    def card_moved(self) -> None:
        state = self.card.state
        self.gsm = "uicc" not in state.doc["classes"]
        self.home = "USIM" if "USIM" in state.files else "3F00/7F20"
        if self.home == "USIM":
            self.card.command(self._apdu(0xA4, 4, 0x0C, bytes.fromhex(state.doc["aid"])))
        self._select(self.home)
        self.unlocked, self.wants_puk2 = not state.keys.get(PIN, {}).get("enabled"), False

    def _apdu(self, ins: int, p1: int, p2: int, data: bytes = b"", size: int = 0) -> bytes:
        return bytes([0xA0 if self.gsm else 0x80 * (ins == 0xF2), ins, p1, p2, len(data) or size]) + data

    def _selections(self, path: str) -> list[bytes]:
        ids = bytes.fromhex(path.replace("USIM", "3F00/7FFF").replace("/", ""))
        if self.gsm:
            return [self._apdu(0xA4, 0, 0, ids[i:i + 2]) for i in range(0, len(ids), 2)]
        return [self._apdu(0xA4, 8, 4, ids[2:])]

    def _select(self, path: str) -> None:
        for apdu in self._selections(path):
            self.card.command(apdu)

    def _fetch(self, answer: bytes) -> bytes:
        if answer[-2] not in (0x61, 0x9F) and not (answer == b"\x62\x83" and self.card.response):
            return answer
        more = self.card.command(self._apdu(0xC0, 0, 0, size=len(self.card.response) & 0xFF))
        return more[:-2] + answer if answer == b"\x62\x83" else more

    def _relay(self, apdu: bytes) -> bytes:
        """The one card command that an AT command stands for."""
        answer = self._answer(apdu)
        if not answer:
            raise Failure(13)
        return answer

    def _need_card(self, unlocked: bool = False) -> None:
        if not self.present or not self.inserted.is_set():
            raise Failure(10)
        if self.home not in self.card.state.files:
            raise Failure(13)
        if time.monotonic() < self.busy_until:
            raise Failure(14)
        if unlocked and self._wanted() in ("SIM PIN", "SIM PUK"):
            raise Failure(11 if self._wanted() == "SIM PIN" else 12)

    # Lines (V.250)

    def _say(self, text: str) -> None:
        data = text.encode("latin-1")
        step = 7 if "dribble" in self.quirks else len(data) or 1
        for i in range(0, len(data), step):
            self.emit(data[i:i + step], 0.0003 * ("dribble" in self.quirks))

    def _gossip(self) -> list[str]:
        self.last_news = time.monotonic()
        return [next(self.news)] if "unsolicited" in self.quirks else []

    def idle(self) -> None:
        if not self.typed and not self.queue and time.monotonic() > self.last_news + 0.25:
            self._say("".join(f"\r\n{line}\r\n" for line in self._gossip()))

    def receive(self, data: bytes) -> None:
        head, end, rest = data.partition(b"\r")
        if self.echo:
            self._say((head + end).decode("latin-1"))
        self.typed += head
        if rest.strip():
            self.complain("sent a command before the last one had ended")
        if end:
            match, self.typed = re.search(rb"(?:AT|at)(.*)", self.typed, re.S), b""
            lines = self._execute(match[1].decode("latin-1")) if match else []
            if self.inserted.is_set() or "unplug" not in self.quirks:
                self._say("".join(f"\r\n{line}\r\n" for line in lines))

    def _execute(self, text: str) -> list[str]:
        self.stats["at_commands"] += 1
        lines, result = self._gossip(), "OK"
        secret = r'(?i)((?:CPIN2?|CPWD|CLCK|CPBS)=(?:"[A-Z]\w"(?:,\d(?!\d))?)?|CSIM=\d+,"?..2[0468C].{6})[^;]*'
        self.note("AT" + ascii(re.sub(secret, r"\1..", text))[1:-1])
        try:
            for command in text.split(";"):
                lines += self._command(command)
        except Failure as failure:
            code = failure.args[0] if failure.args and self.verbosity else 0
            result = f"+CME ERROR: {code if self.verbosity == 1 else ERRORS[code]}" if code else "ERROR"
            self.note(result)
        return [*lines, *self._gossip(), result]

    def _command(self, text: str) -> list[str]:
        name, _, values = text.partition("=")
        name = name.upper()
        if MEDDLING.match(text.upper()):
            self.complain(f"sent AT{name[:5]}, which disturbs the modem")
            raise Failure(3)
        if text.upper() in FIXED:
            return FIXED[name]
        if name in ("E", "E0", "E1", "Z"):
            self.echo, self.verbosity = name in ("E1", "Z"), self.verbosity * (name != "Z")
            return []
        handlers: dict[str, Callable[[str], list[str] | None]] = {
            "+CMEE": self.cmee, "+CMEE?": lambda _: [f"+CMEE: {self.verbosity}"], "+CSIM": self.csim,
            "+CRSM": self.crsm, "+CPIN?": self.cpin_query, "+CPIN": self.cpin, "+CPINR": self.cpinr,
            "+CLCK": self.clck, "+CPWD": self.cpwd, "+CPBS": self.cpbs}
        if name not in handlers or {"+CSIM": "crsm-only", "+CPINR": "no-cpinr"}.get(name) in self.quirks:
            raise Failure
        return [] if values == "?" else handlers[name](values) or []

    def _reply(self, name: str, *numbers: int, data: bytes) -> list[str]:
        loose = "unquoted" in self.quirks
        text = data.hex().upper() if loose else f'"{data.hex().upper()}"'
        return [f"+{name}: " + (", " if loose else ",").join([*map(str, numbers)] + [text] * (bool(data) or not loose))]

    def cmee(self, values: str) -> None:
        self.verbosity = int(parse("([012])", values)[0])

    # Card access (8.17 and 8.18)

    def csim(self, values: str) -> list[str]:
        length, text = parse(rf"(\d{{1,3}}),{HEX}", values)
        apdu = bytes.fromhex(text)
        if int(length) != len(text) or not 4 <= len(apdu) <= 261:
            raise Failure(50)
        self._need_card(unlocked="pin-first" in self.quirks and apdu[1] not in KEY_COMMANDS)
        if "csim-filter" in self.quirks and apdu[1] in WRITES | KEY_COMMANDS:
            raise Failure(3)
        self._wander(apdu)
        moved = self.card.ef != self.chosen
        answer = self._relay(apdu)
        worked = answer[-2] in (0x90, 0x91, 0x61, 0x9F)
        by_sfi = apdu[3] >> 3 if apdu[1] in (0xB2, 0xDC, 0xA2) else apdu[1] in (0xB0, 0xD6) and apdu[2] >> 7
        if worked and (apdu[1] == 0xA4 or (by_sfi and not self.gsm)):
            self.chosen = self.card.ef
        elif worked and moved and apdu[1] in WRITES:
            self.complain(f"a write meant for {self.chosen or 'no file'} went to {self.card.ef}")
        answer = self._fetch(answer) if "auto-response" in self.quirks else answer
        return self._reply("CSIM", 2 * len(answer), data=answer)

    def _wander(self, apdu: bytes) -> None:
        state = self.card.state
        self.relayed += 1
        path = f"{self.home}/6F07" if "wander" in self.quirks and self.relayed % 5 == 0 else ""
        if "wander-write" in self.quirks and apdu[1] == 0xDC:   # the worst moment, and a file that takes the record
            path = next((p for p, f in state.files.items() if f["kind"] == "linear" and f["update"] == PIN
                         and state.target(p) != state.target(self.chosen) and len(state.get(p)) == len(apdu) - 5), path)
        if path:
            self.note(f"the modem selects {path}")
            self._select(path)

    def _locate(self, file: int, path: str) -> str:
        """Where the modem looks for a file. Only an EF will do."""
        files, name = self.card.state.files, f"{file:04X}"
        rooted = path.startswith("3F00")
        wrong_form = ("path-bare" if rooted else "path-3f00") in self.quirks
        if path and ("no-path" in self.quirks or len(path) % 4 or wrong_form):
            raise Failure(50)
        folders = [self.card.df, self.home, "3F00/7F10", "3F00"]
        if path and "ignores-path" not in self.quirks:
            folders = ["/".join(re.findall("....", path if rooted else f"3F00{path}")).replace("3F00/7FFF", "USIM")]
        places = (f"{folder}/{name}" for folder in folders)
        return next((p for p in places if files.get(p, {"kind": "df"})["kind"] != "df"), "")

    def crsm(self, values: str) -> list[str]:
        byte = r"(\d{1,3})"
        *numbers, text, path = parse(
            rf'{byte}(?:,(\d{{1,5}})(?:,{byte},{byte},{byte}(?:,(?:{HEX}|"")?(?:,{HEX})?)?)?)?', values)
        ins, file, p1, p2, p3 = (int(number or 0) for number in numbers)
        data = bytes.fromhex(text)
        if "csim-only" in self.quirks or ins not in (0xB0, 0xB2, 0xC0, 0xD6, 0xDC, 0xF2):
            raise Failure(3)
        optional = ins == 0xF2 or (ins == 0xC0 and numbers[1] and "needs-p3" not in self.quirks)
        by_sfi = p2 > 7 if ins in (0xB2, 0xDC) else p1 > 127
        too_big = max(p1, p2, p3, file >> 8) > 255
        if (not numbers[4] and not optional) or too_big or by_sfi or len(data) != p3 * (ins in WRITES):
            raise Failure(50)
        self._need_card()
        path = self.card.df if ins == 0xF2 else self._locate(file, path)
        self._need_card(unlocked="pin-first" in self.quirks and path != ICCID)
        if not path:
            answer = b"\x94\x04" if self.gsm else b"\x6a\x82"
        elif ins == 0xF2:
            answer = self._relay(self._apdu(ins, 0, 0, size=self.card.command(self._apdu(ins, 0, 0))[-1]))
        elif ins == 0xC0:
            self._select(parent(path))
            answer = self._fetch(self._relay(self._selections(path)[-1]))
        else:
            self._select(path)
            answer = self._relay(self._apdu(ins, p1, p2, data, p3))
        return self._reply("CRSM", *answer[-2:], data=answer[:-2][:p3 or None])

    # Codes (7.4, 7.5, 8.3, 8.11 and 8.65)

    def _wanted(self) -> str:
        """A code that went through +CSIM does not unlock the modem."""
        if not self.card.state.keys[PIN]["value_tries"] and self.card.state.keys[PIN]["enabled"]:
            return "SIM PUK"
        return "SIM PIN" if not self.unlocked else "SIM PUK2" if self.wants_puk2 else "READY"

    def _present(self, ins: int, ref: str, *codes: str) -> None:
        p2 = int(ref, 16) if not self.gsm else 2 if ref == PIN2 else int(ins != 0x2C)
        before = self.card.wrong_keys
        self._select(self.home)
        accepted = self._relay(self._apdu(ins, 0, p2, padded(*codes))) == b"\x90\x00"
        blocked = not self.card.state.keys.get(ref, {}).get("value_tries", 1)
        self.wants_puk2 = blocked and ref == PIN2
        if not accepted and blocked and ins != 0x2C:
            raise Failure(12 if ref == PIN else 18)
        if not accepted:
            raise Failure(16 if self.card.wrong_keys > before else 3)

    def cpin_query(self, _: str) -> list[str]:
        self._need_card()
        return [f"+CPIN: {self._wanted()}"]

    def cpin(self, values: str) -> None:
        codes = [code for code in parse(f"{CODE}(?:,{CODE})?", values) if code]
        self._need_card()
        wanted = self._wanted()
        if wanted == "READY" or len(codes) != 1 + ("PUK" in wanted):
            self.complain("sent AT+CPIN with a code that the modem had not asked for")
            raise Failure(3)
        self._present(0x2C if "PUK" in wanted else 0x20, PIN2 if wanted == "SIM PUK2" else PIN, *codes)
        self.unlocked = True
        self.busy_until = time.monotonic() + 2 * ("sim-busy" in self.quirks)

    def cpinr(self, values: str) -> list[str]:
        pattern = parse(r'(?:"([A-Z0-9 *]+)")?', values)[0].replace("*", ".*") or ".*"
        self._need_card()
        keys = self.card.state.keys
        counts = [(f"SIM {word}{digit}", keys[ref][f"{secret}_tries"], most) for ref, digit in ((PIN, ""), (PIN2, "2"))
                  for word, secret, most in (("PIN", "value", 3), ("PUK", "puk", 10)) if ref in keys]
        return [f"+CPINR: {name},{left},{most}" for name, left, most in counts if re.fullmatch(pattern, name)]

    def cpwd(self, values: str) -> None:
        facility, old, new = parse(f'"(SC|P2)",{CODE},{CODE}', values)
        self._need_card(unlocked=True)
        self._present(0x24, PIN if facility == "SC" else PIN2, old, new)

    def cpbs(self, values: str) -> None:
        book, code = parse(f'"(SM|FD)"(?:,{CODE})?', values)
        self._need_card(unlocked=True)
        if code and (book != "FD" or "no-cpbs-code" in self.quirks):
            raise Failure(50)
        if code and "cpbs-trusts" not in self.quirks:     # 8.11 does not say when the password is checked
            self._present(0x20, PIN2, code)

    def clck(self, values: str) -> list[str]:
        facility, mode, code = parse(f'"(SC|FD)",([012])(?:,{CODE})?', values)
        self._need_card(unlocked=True)
        state, on = self.card.state, mode == "1"
        switch = EST if self.home == "USIM" else ADN
        if (mode == "2") == bool(code) or (facility == "FD" and switch not in state.files):
            raise Failure(3)
        now = (state.keys[PIN]["enabled"] if facility == "SC" else
               state.get(EST)[0] & 1 if switch == EST else not state.body(ADN).get("active", True))
        if mode == "2":
            return [f"+CLCK: {now:d}"]
        if facility == "SC":
            self._present(0x28 if on else 0x26, PIN, code)
            return []
        self._present(0x20, PIN2, code)
        self._select(switch)
        write = (self._apdu(0xD6, 0, 0, bytes([state.get(EST)[0] & 0xFE | on])) if switch == EST else
                 self._apdu(0x04 if on else 0x44, 0, 0))
        if on != now and self._relay(write)[-2] not in (0x90, 0x91):
            raise Failure(13)
        return []
