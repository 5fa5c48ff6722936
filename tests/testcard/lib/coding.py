"""Text, number and TLV codings of TS 31.102, TS 102 221 Annex A and TS 23.038."""

from __future__ import annotations

ESC = 0x1B
ALPHABET = (
    "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\x1bÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
    "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà"
)
EXTENSION = {0x0A: "\f", 0x14: "^", 0x28: "{", 0x29: "}", 0x2F: "\\",
             0x3C: "[", 0x3D: "~", 0x3E: "]", 0x40: "|", 0x65: "€"}
DIGITS = "0123456789*#,?E"


def pad(data: bytes, size: int) -> bytes:
    if len(data) > size:
        raise ValueError(f"{len(data)} bytes do not fit in {size}")
    return data.ljust(size, b"\xff")


def is_blank(data: bytes) -> bool:
    return not data.strip(b"\xff")


def _septets(char: str) -> bytes | None:
    if char in ALPHABET:
        return bytes([ALPHABET.index(char)])
    return next((bytes([ESC, k]) for k, v in EXTENSION.items() if v == char), None)


def encode_text(text: str, form: int | None = None) -> bytes:
    """`form` is 0x80, 0x81 or 0x82; without it, the default alphabet if possible, else 0x80."""
    coded = [_septets(c) for c in text]
    if form is None and all(coded):
        return b"".join(c for c in coded if c)
    if form is None or form == 0x80:
        return b"\x80" + text.encode("utf-16-be")
    base = min(ord(c) for c, s in zip(text, coded) if not s)
    if form == 0x81:
        base &= 0x7F80
    body = b"".join(s or bytes([0x80 + ord(c) - base]) for c, s in zip(text, coded))
    pointer = bytes([base >> 7]) if form == 0x81 else base.to_bytes(2, "big")
    return bytes([form, len(body)]) + pointer + body


def _decode_bytes(data: bytes, base: int | None) -> str:
    text, escaped = "", False
    for byte in data:
        if byte >= 0x80:
            text += "\ufffd" if base is None else chr(base + byte - 0x80)
        elif escaped:
            text += EXTENSION.get(byte, ALPHABET[byte])
        elif byte != ESC:
            text += ALPHABET[byte]
        escaped = byte == ESC and not escaped
    return text


def decode_text(data: bytes) -> str:
    if data[:1] == b"\x80":
        units = [data[i:i + 2] for i in range(1, len(data) - 1, 2)] + [b"\xff\xff"]
        return b"".join(units[:units.index(b"\xff\xff")]).decode("utf-16-be", "replace")
    if data[:1] == b"\x81" and len(data) >= 3:
        return _decode_bytes(data[3:3 + data[1]], data[2] << 7)
    if data[:1] == b"\x82" and len(data) >= 4:
        return _decode_bytes(data[4:4 + data[1]], int.from_bytes(data[2:4], "big"))
    return _decode_bytes(data.split(b"\xff")[0], None)


def encode_bcd(digits: str) -> bytes:
    nibbles = [DIGITS.index(d) for d in digits] + [15] * (len(digits) % 2)
    return bytes(lo | hi << 4 for lo, hi in zip(nibbles[::2], nibbles[1::2]))


def decode_bcd(data: bytes) -> str:
    nibbles = [n for byte in data for n in (byte & 15, byte >> 4)] + [15]
    return "".join(DIGITS[n] for n in nibbles[:nibbles.index(15)])


def with_plus(digits: str) -> str:
    """Put the '+' of an international number where it was dialled, also inside a control string."""
    if digits[:1] not in ("*", "#"):
        return "+" + digits
    if digits.endswith("#"):                       # **21*+4477…#
        body = digits.lstrip("*#")
        star = body.find("*")
        at = len(digits) - len(body) + star + 1 if star >= 0 else len(digits)
    else:                                          # *31#+4477…
        at = max(digits.rfind("#"), digits.rfind("*")) + 1
    return digits[:at] + "+" + digits[at:]


def tlv(tag: int, *values: bytes) -> bytes:
    value = b"".join(values)
    return bytes([tag] + [0x81] * (len(value) > 127) + [len(value)]) + value


def parse_tlv(data: bytes) -> list[tuple[int, bytes]]:
    found, at = [], 0
    while at + 1 < len(data) and data[at] not in (0x00, 0xFF):
        tag = data[at]
        at += 2 if data[at + 1] == 0x81 else 1
        found.append((tag, data[at + 1:at + 1 + data[at]]))
        at += 1 + data[at]
    return found
