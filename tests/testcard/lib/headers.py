"""What a card says about a file when it is selected."""

from __future__ import annotations

from .coding import tlv
from .state import PIN, PIN2, UNIVERSAL, File, State, file_id, parent


def access_rules(file: File) -> bytes:
    """A file's rules in the expanded format, as an EF_ARR record holds them."""
    def condition(rule: str) -> bytes:
        if rule in ("always", "never"):
            return tlv(0x90 if rule == "always" else 0x97)
        if "|" in rule:
            return tlv(0xA0, *map(condition, rule.split("|")))
        return b"".join(tlv(0xA4, tlv(0x83, bytes.fromhex(ref)), tlv(0x95, b"\x08")) for ref in rule.split("+"))

    modes = ((0x01, "read"), (0x02, "update"), (0x18, "activate"))
    return b"".join(tlv(0x80, bytes([mode])) + condition(file[name]) for mode, name in modes)


def fcp(state: State, path: str) -> bytes:
    file = state.files[path]
    if file["kind"] == "df":
        refs = [r for r in state.keys if r != PIN2 or path.startswith("USIM")]
        enabled = sum(0x80 >> i for i, r in enumerate(refs) if state.keys[r]["enabled"])
        name = tlv(0x84, bytes.fromhex(state.doc["aid"])) if path == "USIM" else tlv(0x83, file_id(path))
        usage = tlv(0x95, b"\x08" if state.doc.get("use_universal") else b"\x00")     # TS 102 221 9.5.2
        pins = tlv(0xC6, tlv(0x90, bytes([enabled])),
                   *(usage * (r == UNIVERSAL) + tlv(0x83, bytes.fromhex(r)) for r in refs))
        return tlv(0x62, tlv(0x82, b"\x78\x21"), name, tlv(0xA5, tlv(0x80, b"\x71")),
                   tlv(0x8A, b"\x05"), tlv(0x8B, b"\x2f\x06\x01"), pins)
    if "fcp" in file:
        return bytes.fromhex(file["fcp"])
    size, count = len(state.get(path)), state.count(path)
    descriptor = bytes([{"binary": 0x41, "linear": 0x42, "cyclic": 0x46}[file["kind"]], 0x21])
    if file["kind"] != "binary":
        descriptor += size.to_bytes(2, "big") + bytes([count])
    rules = tlv(0x8B, bytes.fromhex(file["arr"])) if "arr" in file else tlv(0xAB, access_rules(file))
    return tlv(0x62, tlv(0x82, descriptor), tlv(0x83, file_id(path)),
               tlv(0x8A, b"\x05" if state.body(path).get("active", True) else b"\x04"), rules,
               tlv(0x80, (size * count).to_bytes(2, "big")),
               tlv(0x88, bytes([file["sfi"] << 3]) if file.get("sfi") else b""))


def gsm_response(state: State, path: str) -> bytes:
    file = state.files[path]
    if file["kind"] == "df":
        kinds = [f["kind"] for p, f in state.files.items() if parent(p) == path and p not in (path, "USIM")]
        tries = bytes(0x80 | state.keys[r][f"{s}_tries"] for r in (PIN, PIN2) for s in ("value", "puk"))
        return (b"\0\0\x10\0" + file_id(path) + bytes([1 if path == "3F00" else 2]) + bytes(5)
                + bytes([10, 0x13 | (0 if state.keys[PIN]["enabled"] else 0x80),
                         kinds.count("df"), len(kinds) - kinds.count("df"), 5, 0]) + tries + b"\0")

    def level(name: str) -> int:
        return {"always": 0, PIN: 1, PIN2: 2, "never": 15}.get(file[name], 10)

    size, body = len(state.get(path)), state.body(path)
    return (b"\0\0" + (size * state.count(path)).to_bytes(2, "big") + file_id(path)
            + bytes([4, 0, level("read") << 4 | level("update"), 0xF0, level("activate") * 0x11,
                     body.get("active", True) | body.get("usable_inactive", False) << 2, 2,
                     {"binary": 0, "linear": 1, "cyclic": 3}[file["kind"]],
                     0 if file["kind"] == "binary" else size]))
