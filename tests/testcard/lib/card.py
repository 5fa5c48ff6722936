"""The command sets of a UICC (TS 102 221, class 00) and of a GSM SIM (TS 51.011, class A0)."""

from __future__ import annotations

from collections.abc import Callable

from . import headers
from .coding import tlv
from .state import PIN, PIN2, UNIVERSAL, File, State, file_id, parent

# Status words by meaning: (UICC, GSM).
STATUS = {
    "length": (0x6700, 0x6700), "parameters": (0x6A86, 0x6B00), "instruction": (0x6D00, 0x6D00),
    "class": (0x6E00, 0x6E00), "no file": (0x6A82, 0x9404), "no ef": (0x6986, 0x9400),
    "no record": (0x6A83, 0x9402), "offset": (0x6B00, 0x9402), "structure": (0x6981, 0x9408),
    "access": (0x6982, 0x9804), "inactive": (0x6984, 0x9810), "no key": (0x6A88, 0x9802),
    "blocked": (0x6983, 0x9840), "key state": (0x6985, 0x9808), "no match": (0x6282, 0x9404),
    "no response": (0x6985, 0x6F00), "memory": (0x6581, 0x9240),
}
OUTGOING = {0xB0, 0xB2, 0xC0, 0xF2}     # P3 is the length that the card sends
WRITES = {0xD6, 0xDC, 0x04, 0x44}


class Refusal(Exception):
    """Ends a command with a meaning from STATUS, or with a literal status word."""


class Card:
    def __init__(self, state: State) -> None:
        self.state = state
        self.wrong_keys = 0
        self.reset()

    def reset(self) -> None:
        self.gsm: bool | None = None    # the first accepted class holds until the next reset
        self.df, self.ef = "3F00", ""
        self.pointer = 0
        self.in_application = False
        self.verified: set[str] = set()
        self.response = b""

    def command(self, apdu: bytes, worn_out: bool = False) -> bytes:
        try:
            data, status = self._dispatch(apdu, worn_out)
        except Refusal as refusal:
            data, status = b"", refusal.args[0]
            if isinstance(status, str):
                status = STATUS[status][bool(self.gsm)]
        return data + status.to_bytes(2, "big")

    def _dispatch(self, apdu: bytes, worn_out: bool) -> tuple[bytes, int]:
        if len(apdu) < 4:
            raise Refusal("length")
        cla, ins, p1, p2, p3 = apdu[:5].ljust(5, b"\0")
        gsm = cla == 0xA0
        if (cla not in (0x00, 0x80, 0xA0) or self.gsm not in (None, gsm)
                or ("gsm" if gsm else "uicc") not in self.state.doc["classes"]):
            raise Refusal("class")
        self.gsm = gsm
        if not gsm and (cla == 0x80) != (ins == 0xF2):
            raise Refusal("class")
        t1 = "t1" in self.state.quirks
        data = apdu[5:]
        if t1 and ins not in OUTGOING and p3 and len(data) == p3 + 1:
            data = data[:-1]            # T=0 carries no Le after the data
        if len(data) != (0 if ins in OUTGOING else p3):
            raise Refusal("length")
        if ins != 0xC0:
            self.response = b""
        if worn_out:
            raise Refusal("memory")

        if ins in OUTGOING:
            return self._send(ins, p1, p2, p3, t1)
        answer = self._incoming(ins)(p1, p2, data)
        if answer and not t1:
            self.response = answer
            return b"", (0x9F00 if gsm else 0x6100) | len(answer) & 0xFF
        return answer or b"", 0x911A if ins in WRITES and "proactive" in self.state.quirks else 0x9000

    def _incoming(self, ins: int) -> Callable[[int, int, bytes], bytes | None]:
        handlers: dict[int, Callable[[int, int, bytes], bytes | None]] = {
            0xA4: self.select, 0xD6: self.update_binary, 0xDC: self.update_record,
            0xA2: self.seek if self.gsm else self.search, 0x20: self.verify, 0x24: self.change,
            0x2C: self.unblock,
            0x26: lambda _, ref, code: self.switch_pin(ref, code, False),
            0x28: lambda _, ref, code: self.switch_pin(ref, code, True),
            0x04: lambda *_: self.activate(False), 0x44: lambda *_: self.activate(True),
        }
        if ins not in handlers:
            raise Refusal("instruction")
        return handlers[ins]

    def _send(self, ins: int, p1: int, p2: int, le: int, t1: bool) -> tuple[bytes, int]:
        pointer = None
        if ins == 0xB2:
            self._open(p2 >> 3, "read", ("linear", "cyclic"))
            number, pointer = self._record_number(p1, p2 & 7)
            if self._is_bad("unreadable", number):
                raise Refusal("memory")
            data = self.state.get(self.ef, number)
        elif ins == 0xB0:
            offset = self._open_binary(p1, p2, "read")
            data = self.state.get(self.ef)[offset:offset + 256]
        elif ins == 0xF2:
            data = self._status(p2)
        else:
            data = self.response
            if not data:
                raise Refusal("no response")
        wanted = le or (len(data) if t1 or not data else 256)
        if wanted > len(data) or (ins == 0xB2 and wanted != len(data)):
            raise Refusal((0x6700 if self.gsm else 0x6C00) | len(data) & 0xFF)
        if pointer is not None:
            self.pointer = pointer
        if ins == 0xC0 and not self.gsm:
            self.response = data[wanted:]
        more = len(self.response) if not self.gsm else 0
        return data[:wanted], 0x6100 | more if more else 0x9000

    # Selection

    def _header(self, path: str) -> bytes:
        return (headers.gsm_response if self.gsm else headers.fcp)(self.state, path)

    def _status(self, p2: int) -> bytes:
        if self.df not in self.state.files:
            raise Refusal("instruction")
        if p2 == 0x01 and self.in_application:
            return tlv(0x84, bytes.fromhex(self.state.doc["aid"]))
        if p2 not in (0x00, 0x0C):
            raise Refusal("parameters")
        return b"" if p2 else self._header(self.df)

    def _reachable(self, fid: bytes) -> str:
        name, above = fid.hex().upper(), parent(self.df)
        if name == "3F00":
            return name
        if name == "7FFF" and self.in_application:
            return "USIM"
        if f"{self.df}/{name}" in self.state.files:
            return f"{self.df}/{name}"
        for path in (above, f"{above}/{name}"):
            if path in self.state.files and self.state.files[path]["kind"] == "df" and file_id(path) == fid:
                return path
        raise Refusal("no file")

    def _by_path(self, start: str, data: bytes) -> str:
        path = "/".join([start] + [data[i:i + 2].hex().upper() for i in range(0, len(data), 2)])
        return path.replace("3F00/7FFF", "USIM") if self.in_application else path

    def select(self, p1: int, p2: int, data: bytes) -> bytes | None:
        if (p1, p2) != (0, 0) if self.gsm else p2 not in (0x04, 0x0C):
            raise Refusal("parameters")
        if p1 in (0, 1) and len(data) == 2:
            path = self._reachable(data)
        elif p1 in (0, 3) and not data and not self.gsm:
            path = parent(self.df) if p1 else "3F00"
        elif p1 in (8, 9) and data:
            path = self._by_path("3F00" if p1 == 8 else self.df, data)
        elif p1 == 4:
            known = len(data) >= 5 and self.state.doc["aid"].startswith(data.hex())
            path = "USIM" if known else ""
        else:
            raise Refusal("length" if p1 in (0, 1, 3, 8, 9) else "parameters")
        if path not in self.state.files:
            raise Refusal("no file")
        self.in_application |= path == "USIM"
        self._make_current(path)
        if not self.gsm and not self.state.body(path).get("active", True):
            self.response = self._header(path) if p2 == 0x04 else b""
            raise Refusal(0x6283)
        return None if p2 == 0x0C else self._header(path)

    def _make_current(self, path: str) -> None:
        kind = self.state.files[path]["kind"]
        self.df, self.ef = (path, "") if kind == "df" else (parent(path), path)
        self.pointer = int(kind == "cyclic")
        if "forgets-pin2" in self.state.quirks and not self.gsm and not self.df.startswith("USIM"):
            self.verified.discard(PIN2)

    def _allow(self, action: str) -> None:
        rule = self.state.files[self.ef][action]
        if not any(all(map(self._met, group.split("+"))) for group in rule.split("|")):
            raise Refusal("access")

    def _met(self, condition: str) -> bool:
        if condition == PIN and self.state.doc.get("use_universal"):    # TS 102 221 11.1.11.1
            condition = UNIVERSAL
        key = self.state.keys.get(condition)
        return condition == "always" or condition in self.verified or (key is not None and not key["enabled"])

    def _is_bad(self, kind: str, number: int) -> bool:
        return f"{kind}:{self.state.target(self.ef)}:{number}" in self.state.doc.get("bad", ())

    def _open(self, sfi: int, action: str, kinds: tuple[str, ...]) -> None:
        if sfi and self.gsm:
            raise Refusal("parameters")
        if sfi:
            path = next((p for p, f in self.state.files.items()
                         if f.get("sfi") == sfi and parent(p) == self.df), None)
            if path is None:
                raise Refusal("no file")
            self._make_current(path)
        if not self.ef:
            raise Refusal("no ef")
        if self.state.files[self.ef]["kind"] not in kinds:
            raise Refusal("structure")
        self._allow(action)
        body = self.state.body(self.ef)
        if not body.get("active", True) and not body.get("usable_inactive"):
            raise Refusal("inactive")

    def activate(self, active: bool) -> None:
        if not self.ef:
            raise Refusal("no ef")
        self._allow("activate")
        body = self.state.body(self.ef)
        if self.gsm and body.get("active", True) == active:
            raise Refusal("inactive")
        body["active"] = active

    # Contents

    def _open_binary(self, p1: int, p2: int, action: str) -> int:
        by_sfi = p1 & 0x80 and not self.gsm
        self._open(p1 & 0x1F if by_sfi else 0, action, ("binary",))
        offset = p2 if by_sfi else p1 << 8 | p2
        if offset >= len(self.state.get(self.ef)):
            raise Refusal("offset")
        return offset

    def update_binary(self, p1: int, p2: int, data: bytes) -> None:
        offset = self._open_binary(p1, p2, "update")
        old = self.state.get(self.ef)
        if offset + len(data) > len(old):
            raise Refusal("length")
        self.state.put(self.ef, 1, old[:offset] + data + old[offset + len(data):])

    def _record_number(self, p1: int, mode: int) -> tuple[int, int]:
        """The record that a command addresses, and the record pointer after it."""
        count = self.state.count(self.ef)
        if mode not in (2, 3, 4):
            raise Refusal("parameters")
        number = {2: self.pointer + 1, 3: (self.pointer or count + 1) - 1, 4: p1 or self.pointer}[mode]
        if mode != 4 and self.state.files[self.ef]["kind"] == "cyclic":
            number = (number - 1) % count + 1
        if not 1 <= number <= count:
            raise Refusal("no record")
        return number, self.pointer if mode == 4 else number

    def update_record(self, p1: int, p2: int, data: bytes) -> None:
        self._open(p2 >> 3, "update", ("linear", "cyclic"))
        body: File = self.state.body(self.ef)
        if len(data) != len(self.state.get(self.ef)):
            raise Refusal("length")
        if body["kind"] == "cyclic":
            if p2 & 7 != 3:
                raise Refusal("structure")
            body["records"] = [data.hex()] + body["records"][:-1]
            self.pointer = 1
        else:
            number, self.pointer = self._record_number(p1, p2 & 7)
            if self._is_bad("unwritable", number):
                raise Refusal("memory")
            if not self._is_bad("forgetful", number):
                self.state.put(self.ef, number, data)

    def search(self, p1: int, p2: int, data: bytes) -> bytes:
        if "no-search" in self.state.quirks:
            raise Refusal("instruction")
        self._open(p2 >> 3, "read", ("linear", "cyclic"))
        mode, offset, pattern = p2 & 7, 0, data
        if mode == 6 and len(data) > 2 and not data[0] & 8:
            mode, offset, pattern = data[0] & 7, data[1], data[2:]
        if mode not in (4, 5):
            raise Refusal("parameters")
        if not 0 < len(pattern) <= len(self.state.get(self.ef)):
            raise Refusal("length")
        first, _ = self._record_number(p1, 4)
        order = range(first, self.state.count(self.ef) + 1) if mode == 4 else range(first, 0, -1)

        def matches(record: bytes) -> bool:
            return record.startswith(pattern) if "anchored-search" in self.state.quirks else pattern in record

        found = bytes(n for n in order if matches(self.state.get(self.ef, n)[offset:]))
        if not found:
            raise Refusal("no record" if "search-6a83" in self.state.quirks else "no match")
        self.pointer = found[0]
        return found[:32] if "short-search" in self.state.quirks else found

    def seek(self, _: int, p2: int, pattern: bytes) -> bytes | None:
        self._open(0, "read", ("linear",))
        if p2 & 0xEC:
            raise Refusal("parameters")
        if not 0 < len(pattern) <= 16:
            raise Refusal("length")
        count = self.state.count(self.ef)
        order = [range(1, count + 1), range(count, 0, -1), range(self.pointer + 1, count + 1),
                 range((self.pointer or count + 1) - 1, 0, -1)][p2 & 3]
        for number in order:
            if self.state.get(self.ef, number).startswith(pattern):
                self.pointer = number
                return bytes([number]) if p2 & 0x10 else None
        raise Refusal("no match")

    # Keys

    def _key(self, p2: int) -> str:
        ref = {1: PIN, 2: PIN2}.get(p2, f"{p2:02X}") if self.gsm else f"{p2:02X}"
        local = p2 & 0x80 and (self.gsm or not self.in_application)
        if ref not in self.state.keys or local:
            raise Refusal("no key")
        return ref

    def _present(self, ref: str, code: bytes, size: int, secret: str = "value") -> None:
        key, counter = self.state.keys[ref], f"{secret}_tries"
        if secret not in key:
            raise Refusal("no key")
        if not code and not self.gsm and "no-tries-query" not in self.state.quirks:
            raise Refusal(0x63C0 | key[counter])
        if len(code) != size:
            raise Refusal("length")
        if not key[counter]:
            raise Refusal("blocked")
        if code[:8].hex() != key[secret]:
            key[counter] -= 1
            self.wrong_keys += 1
            self.verified.discard(ref)
            raise Refusal(0x63C0 | key[counter] if not self.gsm else "access" if key[counter] else "blocked")
        key[counter] = 10 if secret == "puk" else 3
        self.verified.add(ref)

    def verify(self, _: int, p2: int, code: bytes) -> None:
        ref = self._key(p2)
        if not code and not self.gsm and ref in self.verified and "verified-9000" in self.state.quirks:
            return
        if code and not self.state.keys[ref]["enabled"]:
            raise Refusal("key state")
        self._present(ref, code, 8)

    def change(self, _: int, p2: int, codes: bytes) -> None:
        ref = self._key(p2)
        if not self.state.keys[ref]["enabled"]:
            raise Refusal("key state")
        self._present(ref, codes, 16)
        self.state.keys[ref]["value"] = codes[8:].hex()

    def switch_pin(self, p2: int, code: bytes, enabled: bool) -> None:
        ref = self._key(p2)
        if (ref == PIN2 and "gsm" in self.state.doc["classes"]) or self.state.keys[ref]["enabled"] == enabled:
            raise Refusal("key state")
        self._present(ref, code, 8)
        self.state.keys[ref]["enabled"] = enabled
        if ref == PIN and enabled:
            self.state.doc.pop("use_universal", None)

    def unblock(self, _: int, p2: int, codes: bytes) -> None:
        if self.gsm and p2 not in (0, 2):   # on a GSM SIM, CHV1 is 00 in this command alone
            raise Refusal("parameters")
        ref = self._key(p2 or int(bool(self.gsm)))
        self._present(ref, codes, 16, "puk")
        self.state.keys[ref].update(value=codes[8:].hex(), value_tries=3, enabled=True)
