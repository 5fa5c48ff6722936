"""Cards with text messages and network settings, and a reading of both. All text and numbers are invented."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, timedelta, timezone
from typing import Any

from .build import Builder, service_table
from .coding import ALPHABET, ESC, EXTENSION, decode_bcd, decode_text, encode_bcd, encode_text, is_blank, pad
from .phone import GSM, TELECOM
from .profiles import sim, usim
from .state import ADM, PIN, State

Message = dict[str, Any]
CENTRE = "+447700900999"
TURKISH = {**EXTENSION, 0x47: "Ğ", 0x49: "İ", 0x53: "Ş", 0x63: "ç", 0x67: "ğ", 0x69: "ı", 0x73: "ş"}  # single shift
RECORDS: dict[int, bytes] = {}      # EF_SMS by slot
# What a reader should find, by lowest slot. `slots` are in the order of the parts, and `time` is the first part's.
# `text` gives way to `data` (hex) for 8-bit content. Only a message with a gap has `parts`, the gap being None.
MESSAGES: list[Message] = []


def lowest_slot(message: Message) -> int:
    return int(min(message["slots"]))


# Writing

def pack(septets: bytes, skip: int = 0) -> bytes:
    """`skip` bits of padding come first."""
    return sum(s << skip + 7 * i for i, s in enumerate(septets)).to_bytes((skip + 7 * len(septets) + 7) // 8, "little")


def address(text: str, centre: bool = False) -> bytes:
    """A centre's length counts bytes, type included; any other address's counts half bytes, type left out."""
    if text[:1].isalpha():
        return bytes([(7 * len(text) + 3) // 4, 0xD0]) + pack(encode_text(text))
    digits = text.lstrip("+")
    body = bytes([0x91 if "+" in text else 0x81]) + encode_bcd(digits)
    return bytes([len(body) if centre else len(digits)]) + body


def stamp(time: str, later: int = 0) -> bytes:
    when = datetime.fromisoformat(time) + timedelta(seconds=later)
    quarters = (when.utcoffset() or timedelta()) // timedelta(minutes=15)
    coded = encode_bcd(f"{when:%y%m%d%H%M%S}{abs(quarters):02}")
    return coded[:6] + bytes([coded[6] | 8 * (quarters < 0)])


def user_data(content: str | bytes, dcs: int, header: bytes) -> bytes:
    head = bytes([len(header)]) + header if header else b""
    if isinstance(content, bytes) or dcs & 0x08:
        body = head + (content if isinstance(content, bytes) else content.encode("utf-16-be", "surrogatepass"))
        return bytes([len(body)]) + body
    shifted = {char: bytes([ESC, code]) for code, char in TURKISH.items()}
    septets = b"".join(shifted.get(char) or bytes([ALPHABET.index(char)]) for char in content)
    return bytes([(8 * len(head) + 6) // 7 + len(septets)]) + head + pack(septets, -8 * len(head) % 7)


def store(slots: Sequence[int], status: int, label: str, who: str, time: str | None, *parts: Any, dcs: int = 0,
          header: bytes = b"", ref: int = 0, first: int = 1, validity: bytes = b"", centre: str = CENTRE) -> None:
    """A received message, or with no `time` a written one that starts with `first`. A part that is None is lost."""
    found = [(n, part) for n, part in enumerate(parts, 1) if part is not None]
    for slot, (n, part) in zip(slots, found, strict=True):
        link = bytes([8, 4, ref >> 8] if ref > 255 else [0, 3]) + bytes([ref & 255, len(parts), n])
        head = link * (len(parts) > 1) + header
        start = [4] if time else [first, 0xFF if label == "unsent" else slot]
        RECORDS[slot] = (bytes([status]) + (address(centre, True) if centre else b"\0")
                         + bytes([start[0] | 0x40 * bool(head), *start[1:]]) + address(who) + bytes([0, dcs])
                         + (stamp(time, 2 * n - 2) if time else validity) + user_data(part, dcs, head))
    whole = parts[0][:0].join(part for _, part in found)
    content = ({"data": whole.hex()} if isinstance(whole, bytes)
               else {"text": whole.encode("utf-16", "surrogatepass").decode("utf-16")})
    MESSAGES.append({"slots": list(slots), "status": label, "kind": "deliver" if time else "submit", "address": who,
                     "time": time, **content, **({"parts": list(parts)} if None in parts else {})})


def report(reference: int, who: str, time: str, outcome: int) -> bytes:
    return bytes([6, reference]) + address(who) + stamp(time) + stamp(time, 9) + bytes([outcome])


store([1], 1, "read", "+447700900101", "2024-03-09T18:05:41+00:00", "Keys are under the blue pot")
store([2], 3, "unread", "07700900102", "2024-07-01T00:00:07+01:00", "Rent is 450€ {or £390} [a~b] ^_^ \\|/ Ask me @")
store([3], 1, "read", "Test Mobile", "2023-12-31T23:59:59+05:45", "0123456789" * 15 + "the end: Ω", dcs=0xF2)
store([4], 1, "read", "+447700900104", "2024-02-29T21:30:00-03:30", "Привет 👋 李明 שלום", dcs=8)
store([9, 5, 7], 1, "read", "+447700900105", "2024-04-02T09:15:00+01:00",
      "The ferry leaves at ten past seven, so be at the north pier by half six. Bring the green bag, both tickets, "
      "the spare battery and something warm to wear.",
      " If the wind gets up they move the boarding to the old harbour, which is twenty minutes on foot past the "
      "lighthouse and the net sheds. Ring me from there",
      " and I will come for you.", ref=0x2A)
store([6, 8], 3, "unread", "+447700900106", "2024-04-02T09:15:01+01:00",                # the same reference
      "@ the market now, ", "back by noon", ref=0x2A)
store([11, 10], 1, "read", "+447700900107", "2024-05-05T12:00:00-08:00",                # an emoji cut in two
      "Ещё раз с днём рождения! Торт уже в духовке, свечи купим по пути \ud83c", "\udf82 Жду!", dcs=8, ref=0x1234)
store([12, 13], 1, "read", "+447700900108", "2024-06-10T08:00:00+01:00",
      "First, feed the cat. ", None, "Last, lock the shed.", ref=7)
store([14, 17], 1, "read", "+447700900109", "2023-01-15T10:00:00+00:00", "Winter plan: ", "skates", ref=9)
store([16, 15], 1, "read", "+447700900109", "2023-08-15T10:00:00+01:00", "Summer plan: ", "canoe", ref=9)
store([18], 0, "deleted", "+447700900110", "2022-11-05T19:45:12+00:00", "The surprise party is on Friday")
store([19], 0, "deleted", "+447700900110", None, "I won't tell", first=0x11, validity=b"\xa7")
store([21, 20], 2, "deleted", "+447700900111", "2022-12-01T07:07:07+00:00", "Old news, ", "in two halves", ref=0x101)
store([22], 7, "unsent", "07700900112", None, "Running", centre="")                     # 7 spare bits, which are no "@"
store([23], 0x1D, "sent", "+447700900113", None, "Did this arrive?", first=0x39,
      validity=stamp("2024-09-03T12:00:00+01:00"))
store([24], 5, "sent", "+447700900114", None, "Gone in five minutes", first=0x09, validity=b"\1" + bytes(6))
store([25], 1, "read", "+447700900115", "2024-08-08T08:08:08+01:00", b"\0\1\xfe\xffdata", dcs=4,
      header=bytes.fromhex("05043e803e81"))
store([26], 1, "read", "+447700900116", "2024-10-29T10:00:00+03:00", "Işık açık, İpek dağda", header=b"\x24\1\1")
store([27], 1, "read", "+447700900117", "2024-01-02T03:04:05+00:00", "=1+1, <b>&\"x\"</b>\r\nnext line\fnext page")
store([28], 1, "read", "+447700900118", "1999-12-31T23:00:00+00:00", "")
store([29], 1, "read", "+447700900119", "2024-11-11T11:11:11+00:00", "Short")
RECORDS[29] += pack(encode_text("left from a longer message"))                          # not padded with FF
RECORDS[30] = b"\1" + address(CENTRE, True) + report(24, "+447700900114", "2024-09-02T12:30:00+01:00", 0x46)
RECORDS[31] = RECORDS[1][:27] + b"\xf0" + RECORDS[1][28:]                               # 240 characters
RECORDS[32] = b"\3" + address(CENTRE, True) + b"\4\x7f\x91\x44"                         # 127 digits
RECORDS[33], RECORDS[34] = bytes(176), b""                                              # two other spellings of free
store([40], 3, "unread", "+447700900120", "2024-12-24T16:20:00+00:00", "In the last slot")
MESSAGES += [{"slots": [30], "status": "read", "kind": "report", "address": "+447700900114",
              "time": "2024-09-02T12:30:00+01:00", "outcome": 0x46},
             {"slots": [31], "status": "read", "kind": "damaged"},
             {"slots": [32], "status": "unread", "kind": "damaged"}]
MESSAGES.sort(key=lowest_slot)


def networks(names: str, size: int, width: int = 3) -> bytes:
    """Entries such as "234-15" or, five bytes wide, "234-15:4000"; "-" is an unused one."""
    def entry(name: str) -> bytes:
        digits, _, access = name.replace("-", "").partition(":")
        d = digits.ljust(6, "f")
        return bytes.fromhex(d[1] + d[0] + d[5] + d[2] + d[4] + d[3] + (access or "0000"))[:width]

    return b"".join(entry(name) for name in (names.split() + ["-"] * size)[:size])


def common(card: Builder, iccid: str, messages: str, services: Sequence[int]) -> None:
    """The message files in `messages`, and the settings of the GSM side."""
    card.put("3F00/2FE2", 1, encode_bcd(iccid))
    card.linear(f"{messages}/6F3C", 176, 40, blank=b"\0")
    for slot, record in RECORDS.items():
        card.set(f"{messages}/6F3C", slot, record)
    card.linear(f"{messages}/6F47", 30, 5, blank=b"\0")
    card.set(f"{messages}/6F47", 2, b"\x17" + report(23, "+447700900113", "2024-09-02T12:00:00+01:00", 0))
    card.binary(f"{messages}/6F43", b"\x18\xfe", PIN, PIN)                              # "memory was full" is set
    card.binary(f"{GSM}/6F7B", networks("234-15 262-01 310-260 208-01", 4), PIN, PIN)
    card.binary(f"{GSM}/6F30", networks("001-01 234-30 310-410", 10), PIN, PIN)
    card.put(f"{GSM}/6F7E", 1, bytes.fromhex("1a2b3c4d32f4031234ff00"))
    card.binary(f"{GSM}/6F53", bytes.fromhex("c1a2b3c411223332f40312340500"), PIN, PIN)
    add_services(card, f"{GSM}/6F38", [4, 7, 12, 35, 38, *services], 15, 2)


def add_services(card: Builder, path: str, services: Sequence[int], size: int, bits: int) -> None:
    old, new = card.get(path).ljust(size, b"\0"), service_table(services, size, bits)
    card.body(path)["records"] = [bytes(a | b for a, b in zip(old, new)).hex()]


def sim_messages() -> Builder:
    """`sim` with messages, nameless message centres, a full forbidden list and EF_PLMNsel."""
    card = sim()
    common(card, "8900100000000000200", TELECOM, [])
    card.linear(f"{TELECOM}/6F42", 28, 2)
    card.set(f"{TELECOM}/6F42", 1, pad(b"\xfd", 13) + address(CENTRE, True))
    card.set(f"{TELECOM}/6F42", 2, pad(b"\xff", 13) + address("+447700900998", True))   # marked absent
    return card


def usim_messages() -> Builder:
    """`usim` with messages and settings. Both sides share the message files and three lists, and nothing else."""
    card = usim()
    common(card, "8900100000000000218", "USIM", [43, 44, 45])
    card.linear("USIM/6F42", 40, 3)
    for n, (name, flags, to, centre, tail) in enumerate((
            ("Test Mobile", b"\xe1", b"", CENTRE, b"\0\0\xa7"),
            ("Дом", b"\xfc", address("07700900101"), "07700900998", b"\xff\xff\xff")), 1):
        card.set("USIM/6F42", n,
                 pad(encode_text(name), 12) + flags + pad(to, 12) + pad(address(centre, True), 12) + tail)
    for fid, sfi, update, data in (
            ("6F7B", 0x0D, PIN, networks("234-15 - 310-260 334-020 - 999-70", 10)),
            ("6F60", 0x0A, PIN, networks("234-30:4800 234-30:8080 - 310-410:5000 001-01:ffff 262-02:0000", 8, 5)),
            ("6F61", 0x11, ADM, networks(" ".join(f"{202 + i}-01:c080" for i in range(55)), 60, 5)),    # 300 bytes
            ("6F62", 0x13, ADM, networks("001-01:c880", 2, 5)), ("6FD9", 0x1D, ADM, networks("001-01 001-001", 4)),
            ("6F7E", 0x0B, PIN, bytes.fromhex("5e6f7a8b62f2104321ff00")),
            ("6F73", 0x0C, PIN, bytes.fromhex("ffffffffffffff32f451fffeff02")),
            ("6FE3", 0x1E, PIN, bytes.fromhex("0bf6130014800102c0ffee01130014002a00")),
            ("5FC0/4F01", 0x01, PIN, bytes.fromhex("000bf2130014010041c0ffee0213001400002a00"))):
        card.binary(f"USIM/{fid}", data, PIN, update, sfi=sfi)
    for df, fids in ((TELECOM, ("6F3C", "6F42", "6F43", "6F47")), (GSM, ("6F60", "6F61", "6F62"))):
        for fid in fids:
            card.link(f"{df}/{fid}", f"USIM/{fid}")
    card.linear("USIM/6FCA", 5, 2)
    card.set("USIM/6FCA", 1, bytes([1, 3, 0, 0, 0]))
    card.linear("USIM/6FCB", 16, 2)
    card.set("USIM/6FCB", 1, b"\1\1" + address("+447700900901", True))
    add_services(card, "USIM/6F38", [10, 11, 12, 20, 42, 43, 48, 49, 71, 85, 122], 16, 1)
    for file in card.files.values():
        file.pop("arr", None)
    card.share_rules()
    return card


PROFILES = {"sim-messages": sim_messages, "usim-messages": usim_messages}


# Reading

def unpack(data: bytes, count: int) -> bytes:
    bits = "".join(f"{byte:08b}"[::-1] for byte in data)
    return bytes(int(bits[7 * i:7 * i + 7][::-1], 2) for i in range(count))


def number(field: bytes) -> str:
    """From the type byte on. The digits C, D and E are letters here."""
    digits = decode_bcd(field[1:]).translate(str.maketrans(",?E", "abc"))
    return "+" * bool(digits and field[0] & 0x70 == 0x10) + digits


def read_part(record: bytes) -> Message:
    """Raises ValueError for a damaged record. Of the national tables it knows only the Turkish single shift."""
    rest = bytearray(record[1:])

    def take(count: int, limit: int = 140) -> bytes:
        if count > min(limit, len(rest)):
            raise ValueError("too long")
        taken, rest[:count] = bytes(rest[:count]), b""
        return taken

    def time() -> str:
        year, month, day, hour, minute, second, zone = (10 * (byte & 15) + (byte >> 4) for byte in take(7))
        offset = timezone(timedelta(minutes=15 * (zone if zone < 80 else 80 - zone)))
        year += 2000 if year < 90 else 1900
        return datetime(year, month, day, hour, minute, second, tzinfo=offset).isoformat()

    take(take(1)[0], 11)
    first = take(1)[0]
    if first & 3 == 3:
        raise ValueError("reserved type")
    kind = ("deliver", "submit", "report")[first & 3]
    take(kind != "deliver")
    halves = take(1)[0]
    field = take(1 + (halves + 1) // 2, 11)
    who = decode_text(unpack(field[1:], halves * 4 // 7)) if field[0] & 0x70 == 0x50 else number(field)
    if kind == "report":
        return {"kind": kind, "address": who, "time": time(), "outcome": take(8)[7]}
    dcs = take(2)[1]
    part: Message = {"kind": kind, "address": who, "time": time() if kind == "deliver" else None}
    take((0, 7, 1, 7)[first >> 3 & 3] * (kind == "submit"))
    coding = dcs >> 2 & 3 if dcs < 0x80 else dcs >> 2 & 1 if dcs >= 0xF0 else 2 * (dcs >> 4 == 0xE)
    length = take(1)[0]
    data = take(length if coding in (1, 2) else (7 * length + 7) // 8)
    size = 1 + data[0] if first & 0x40 and data else 0
    header, table = data[1:size], EXTENSION
    while len(header) > 1:
        tag, value, header = header[0], header[2:2 + header[1]], header[2 + header[1]:]
        if (tag, len(value)) in ((0, 3), (8, 4)) and 0 < value[-1] <= value[-2]:
            part["link"], part["n"] = value[:-1], value[-1]
        table = TURKISH if (tag, value) == (0x24, b"\1") else table
    if coding == 1:
        return {**part, "data": data[size:].hex()}
    if coding == 2:
        return {**part, "text": data[size:].decode("utf-16-be", "surrogatepass")}
    codes = iter(unpack(data, length)[(8 * size + 6) // 7:])
    shifted = [table.get(code, char) for code, char in enumerate(ALPHABET)]
    return {**part, "text": "".join(shifted[next(codes, 32)] if code == ESC else ALPHABET[code] for code in codes)}


def read_messages(state: State, path: str) -> list[Message]:
    parts: list[Message] = []
    for slot, record in state.records(path):
        if is_blank(record[1:]) or not any(record):
            continue
        status = {1: "read", 3: "unread", 5: "sent", 7: "unsent"}.get(record[0] & 7, "deleted")
        try:
            parts.append({"slot": slot, "status": status, **read_part(record)})
        except ValueError:
            parts.append({"slot": slot, "status": status, "kind": "damaged"})
    groups: list[dict[int, Message]] = []
    latest: dict[Any, dict[int, Message]] = {}
    for part in sorted(parts, key=lambda part: part.get("time") or ""):
        key = (part["kind"], part.get("address"), part.get("link", part["slot"]), part["status"] == "deleted")
        if key not in latest or part.get("n", 1) in latest[key]:
            latest[key] = {}
            groups.append(latest[key])
        latest[key][part.get("n", 1)] = part
    return sorted(map(join, groups), key=lowest_slot)


def join(group: dict[int, Message]) -> Message:
    parts = [group[n] for n in sorted(group)]
    message: Message = {"slots": [p["slot"] for p in parts],
                        **{k: v for k, v in parts[0].items() if k not in ("slot", "link", "n")}}
    if any(p["status"] == "unread" for p in parts):
        message["status"] = "unread"

    def mend(text: str) -> str:
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")

    for key in message.keys() & {"text", "data"}:
        message[key] = mend("".join(p.get(key, "") for p in parts))
        if len(parts) < (total := parts[0].get("link", b"\1")[-1]):
            message["parts"] = [mend(group[n].get(key, "")) if n in group else None for n in range(1, total + 1)]
    return message


def read_networks(data: bytes, width: int) -> list[str]:
    """As `networks` takes them, without the unused entries at the end."""
    entries = [data[i:i + width].hex() for i in range(0, len(data), width)]
    names = ["-" if h[:6] == "ffffff" else f"{h[1]}{h[0]}{h[3]}-{h[5]}{h[4]}{h[2].strip('f')}:{h[6:]}".rstrip(":")
             for h in entries]
    return " ".join(names).rstrip("- ").split()


def read_settings(state: State) -> dict[str, Any]:
    """By path. A location's `status` is 0 while it is current and 1 once it has been cleared."""
    found: dict[str, Any] = {}
    for path in state.files:
        fid = path[-4:] if path[-9:] != "5FC0/4F01" else "5GS"
        if width := {"6F7B": 3, "6F30": 3, "6FD9": 3, "6F60": 5, "6F61": 5, "6F62": 5}.get(fid):
            found[path] = read_networks(state.get(path), width)
        elif at := {"6F7E": 4, "6F73": 7, "6F53": 7, "6FE3": 12, "5GS": 13}.get(fid):
            data = state.get(path)
            found[path] = {"identity": data[:at].hex() * (not is_blank(data[:at])),
                           "network": "".join(read_networks(data[at:at + 3], 3)), "status": data[-1] & 7}
        elif fid == "6F42":
            found[path] = [{"name": decode_text(r[:-28]), "validity": None if r[-28] & 0x10 else r[-1],
                            "centre": "" if r[-28] & 2 or r[-15] > 11 else number(r[-14:][:r[-15]])}
                           for _, r in state.records(path)]
        elif fid in ("6F43", "6F47", "6FCA", "6FCB"):
            found[path] = [r.hex() for _, r in state.records(path)]
    return found


def read(state: State) -> dict[str, Any]:
    """The lists "messages" and "settings", on a card that has EF_SMS."""
    path = next((p for p in ("USIM/6F3C", f"{TELECOM}/6F3C") if p in state.files), "")
    return {"messages": read_messages(state, path), "settings": read_settings(state)} if path else {}
