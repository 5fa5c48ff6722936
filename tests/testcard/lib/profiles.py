"""Ready-made cards. Every name is invented and every number is from a range reserved for fiction."""

from __future__ import annotations

import random
from collections.abc import Callable, Sequence

from .build import AID, Builder, service_table
from .coding import encode_bcd, encode_text, pad, tlv
from .phone import ADN, ANR, EMAIL, EXT1, GRP, GSM, IAP, PBC, SNE, TELECOM, UID
from .state import ADM, PIN, PIN2

BOOK, LOCAL = f"{TELECOM}/5F3A", "USIM/5F3A"
SUBADDRESS = (1, bytes.fromhex("0e8050313233343536373839303132"))
GIVEN = "Ada Bram Chloé Dev Edda Femi Gus Hana Ivo Jörg Kit Lena Milo Noor Omar Pia Quin Rosa Søren Tess".split()
FAMILY = "Abara Berg Cole Duval Eng Frost Gray Holm Iqbal Juhl Kerr Lund Muñoz Nagy Okoye Park Reyes".split()
# Name, number, UCS2 form. Each fits a 14-byte name.
AWKWARD: list[tuple[str, str, int | None]] = [
    ("Zoé Ångström", "+447700900101", None), ("a_b@c [€]", "07700900102", None),
    ("李明 Li", "+12025550103", 0x80), ("Ольга П.", "+447700900104", 0x81), ("अनु Rao", "+447700900105", 0x82),
    ("Divert", "**21*+447700900106#", None), ("Balance", "*#100#", None), ("Hide my ID", "#31#+12025550108", None),
    ("Bridge", "+12025550109,,123456789#,4321#", None), ("Any branch", "0163296011?", None),
    ("", "07700900111", None), ("No number", "", None), ("<b>&\"x\"</b>", "07700900113", None),
    ("=1+1", "07700900114", None), ("Calling card", "08081570115," + "1234567890" * 3 + ",12", None),
]


def people(count: int, seed: int) -> list[tuple[str, str]]:
    rng = random.Random(seed)
    return [(f"{rng.choice(GIVEN)} {rng.choice(FAMILY)}", f"+447700900{(200 + i) % 1000:03}") for i in range(count)]


def identity(card: Builder, df: str, administrative: bytes) -> None:
    card.binary(f"{df}/6F07", bytes.fromhex("080910101032547698"), PIN, ADM)
    card.binary(f"{df}/6FAD", administrative, "always", ADM)
    card.binary(f"{df}/6F46", pad(b"\x01" + encode_text("Test Mobile"), 17), "always", ADM)
    card.binary(f"{df}/6FCD", pad(tlv(0xA3, tlv(0x80, bytes.fromhex("00f110130062"))), 33), PIN, ADM)
    card.linear(f"{df}/6FD1", 40, 2)
    card.set(f"{df}/6FD1", 1, tlv(0x80, b"\x01") + tlv(0x81, encode_text("Holiday"))
             + tlv(0x82, bytes.fromhex("1480068010800f81")))
    card.linear(f"{df}/6FC7", 24, 4)
    card.linear(f"{df}/6FC8", 13, 2)
    card.linear(f"{df}/6FC9", 4, 1, blank=b"\1\0\0\0")
    card.entry(f"{df}/6FC7", 1, "Voicemail", "+447700900901")


def restrictions(card: Builder, df: str, ext4: str) -> None:
    for fid, size, count, update in (("6F3B", 28, 10, PIN2), ("6F4B", 13, 8, PIN2), ("6F49", 28, 5, ADM),
                                     ("6F4C", 13, 2, ADM), (ext4, 13, 2, PIN2)):
        card.linear(f"{df}/{fid}", size, count, update)
    card.linear(f"{df}/6F4D", 29, 5, PIN2, activate=PIN2, usable_inactive=True)
    card.entry(f"{df}/6F3B", 1, "Dispatch", "+447700900800")
    card.entry(f"{df}/6F3B", 2, "Depots", "0163296")
    card.entry(f"{df}/6F3B", 4, "Gateway", "+12025550180,,1234567890123#", f"{df}/6F4B")
    card.entry(f"{df}/6F49", 1, "Help desk", "150")
    card.entry(f"{df}/6F4D", 1, "Premium", "0909", tail=b"\xff")


def gsm_side(card: Builder, services: Sequence[int]) -> None:
    identity(card, GSM, bytes.fromhex("00000002"))
    card.files[f"{GSM}/6F07"]["activate"] = PIN
    card.binary(f"{GSM}/6F7E", bytes.fromhex("ffffffff00f1100000ff01"), PIN, PIN, activate=PIN)
    card.binary(f"{GSM}/6F38", service_table(services, 15, 2), PIN, ADM)
    card.linear(f"{TELECOM}/6F40", 28, 2)
    card.linear(f"{TELECOM}/6F44", 28, 5, kind="cyclic")


def sim() -> Builder:
    """GSM SIM, class A0 only. EXT1 also serves its own number and its call log. SoLSA and MMS files."""
    card = Builder(["gsm"], "8900100000000000017")
    gsm_side(card, [1, 2, 3, 9, 10, 11, 13, 17, 18, 19, 31, 32, 40, 53, 56, 57])
    adn, ext = f"{TELECOM}/6F3A", f"{TELECOM}/6F4A"
    card.linear(adn, 28, 100, activate=PIN2)
    card.linear(ext, 13, 10)
    restrictions(card, TELECOM, "6F4E")
    card.body(f"{TELECOM}/6F4D")["active"] = False
    for i, (name, number, form) in enumerate(AWKWARD):
        card.entry(adn, 1 + 2 * i, name, number, ext, form)
    for i, (name, number) in enumerate(people(12, 1)):
        card.entry(adn, 45 + 5 * i, name, number)
    card.entry(f"{TELECOM}/6F40", 1, "Mine", "+447700900001,1234567890", ext)
    card.entry(f"{TELECOM}/6F44", 1, "", "+12025550190,9876543210#", ext)
    card.binary(f"{GSM}/5F70/4F30", pad(b"\0" + encode_text("Out of area"), 21), PIN, ADM)
    card.linear(f"{GSM}/5F70/4F31", 22, 3)
    card.set(f"{GSM}/5F70/4F31", 1, pad(encode_text("Campus"), 12) + bytes.fromhex("0cff000500f1104f4101"))
    return card


def sim_fdn() -> Builder:
    """`sim` with FDN on: its ADN, IMSI and LOCI files are invalidated and unreadable."""
    card = sim()
    for path in (f"{TELECOM}/6F3A", f"{GSM}/6F07", f"{GSM}/6F7E"):
        card.body(path)["active"] = False
    return card


def application(card: Builder, services: Sequence[int]) -> None:
    card.linear("3F00/2F00", 38, 3, ADM, read="always", sfi=30)
    isim = bytes.fromhex("a0000000871004ffffffff8907090000")
    card.set("3F00/2F00", 1, tlv(0x61, tlv(0x4F, bytes.fromhex(AID)), tlv(0x50, b"USIM")))
    card.set("3F00/2F00", 2, tlv(0x61, tlv(0x4F, isim), tlv(0x50, b"ISIM")))
    identity(card, "USIM", bytes.fromhex("01000102ff"))
    for fid, sfi in (("6FAD", 0x03), ("6F07", 0x07), ("6FCD", 0x1B)):
        card.files[f"USIM/{fid}"]["sfi"] = sfi
    card.binary("USIM/6F38", service_table(services, 12, 1), PIN, ADM, sfi=4)


def usim_empty(sets: int = 2, type1: Sequence[int] = (ANR, SNE, GRP, PBC, UID), type2: Sequence[int] = (EMAIL,),
               linked: int = 50, iccid: str = "8900100000000000025") -> Builder:
    """`usim` with no contacts and another ICCID."""
    card = Builder(["uicc", "gsm"], iccid)
    application(card, [1, 2, 3, 4, 5, 6, 7, 8, 9, 19, 21, 34, 44, 47, 51, 52])
    gsm_side(card, [1, 2, 9, 10, 13, 17, 53, 56, 57])
    card.binary("USIM/6F56", b"\0", PIN, PIN2, sfi=5)
    card.binary("USIM/6FC3", bytes.fromhex("2468ffff"), PIN, PIN)
    restrictions(card, "USIM", "6F55")
    card.entry("USIM/6F3B", 5, "Any SMS", "", "USIM/6F4B", extras=[(4, b"\x07\x91" + encode_bcd("447700900999"))])
    card.entry("USIM/6F3B", 6, "Fleet data", "", "USIM/6F4B", extras=[(8, tlv(0xDD, b"\x05fleet\x07example"))])
    card.linear("USIM/6F40", 28, 2)
    card.linear("USIM/6F4E", 13, 4)
    card.entry("USIM/6F40", 1, "Mine", "+447700900001")
    card.linear("USIM/6F80", 42, 4, kind="cyclic", sfi=0x14, blank=pad(b"", 35) + bytes.fromhex("0000000001ffff"))
    card.linear("USIM/6F81", 41, 4, kind="cyclic", sfi=0x15, blank=pad(b"", 35) + bytes.fromhex("00000001ffff"))
    card.entry("USIM/6F80", 1, "Ada Berg", "+447700900201", tail=bytes.fromhex("6230419062354000007d00" "01ffff"))
    card.entry("USIM/6F81", 1, "", "+12025550191,9876543210#", "USIM/6F4E",
               tail=bytes.fromhex("62304171500040000e10" "01ffff"))
    card.phonebook(BOOK, sets, 250, 18, type1, type2, linked, ext=16)
    card.phonebook(LOCAL, 1, 20, 14, (), (), ext=0)
    files = card.layout(BOOK)
    card.link(f"{TELECOM}/6F3A", dict(files[0xA8])[ADN], activate=PIN2)
    card.link(f"{TELECOM}/6F4A", dict(files[0xAA])[EXT1])
    card.entry(f"{TELECOM}/6F40", 1, "Mine", "+447700900001,1234567890", f"{TELECOM}/6F4A")
    card.share_rules()
    return card


def populate(card: Builder, slots: Sequence[int], seed: int) -> None:
    for i, (slot, (name, number)) in enumerate(zip(slots, people(len(slots), seed))):
        card.contact(BOOK, slot, name, number, numbers=[("Work", f"+1202555{100 + i % 100:04}")] * (i % 4 == 0),
                     emails=[f"user_{i}@example.org"] * (i % 8 == 0), groups=["Friends"] * (i % 5 == 0))


def usim() -> Builder:
    """Dual-mode card: 60 contacts in 500 slots over two PBR records, every field, a local phonebook, every list."""
    card = usim_empty(iccid="8900100000000000033")
    for i, (name, number, form) in enumerate(AWKWARD):
        card.contact(BOOK, 1 + i, name, number, form)
    card.contact(BOOK, 17, "Everything", "+447700900117", numbers=[("Home", "+12025550117,,12345678901#")],
                 emails=["every_thing@example.org"], second_name="Evie", groups=["Family", "Friends"])
    card.contact(BOOK, 18, "Switchboard", "+447700900118", extras=[SUBADDRESS])
    card.contact(BOOK, 19, "Secret", "+447700900119", hidden=True)
    card.contact(BOOK, 267, "Second set", "+447700900120", emails=["second@example.org"])
    adn = dict(card.layout(BOOK)[0xA8])[ADN]
    card.contact(BOOK, 20, "Shares Bridge", "+12025550121,,1234567")
    card.put(adn, 20, card.get(adn, 20)[:-1] + card.get(adn, 9)[-1:])
    populate(card, [*range(30, 250, 8), *range(275, 500, 20)], 2)
    card.contact(LOCAL, 3, "Local only", "+447700900122")
    return card


def usim_full() -> Builder:
    """All 500 slots used."""
    card = usim_empty(iccid="8900100000000000041")
    populate(card, range(1, 501), 3)
    return card


def usim_huge() -> Builder:
    """Ten times `usim-full`: 5,000 contacts over 20 PBR records, most files without an SFI."""
    card = usim_empty(20, iccid="8900100000000000058")
    populate(card, range(1, 5001), 4)
    return card


def usim_damaged() -> Builder:
    """`usim` as careless phones leave one: broken chains and pointers, leftovers, a leak, odd records."""
    card = usim()
    files = card.layout(BOOK)
    first, ext = dict(files[0xA8]), dict(files[0xAA])[EXT1]
    adn = first[ADN]
    card.put(ext, 1, bytes.fromhex("02021122ffffffffffffffff01"))                   # a loop
    card.put(ext, 2, bytes.fromhex("02023344ffffffffffffffffff"))                   # a leak
    for slot, name, pointer in ((21, "Loop", 1), (22, "Past the end", 200), (23, "To a free one", 3)):
        card.contact(BOOK, slot, name, f"0770090012{slot - 20}")
        card.put(adn, slot, card.get(adn, slot)[:-1] + bytes([pointer]))
    card.contact(BOOK, 24, "Bad pointer", "07700900124")
    card.put(first[IAP], 24, b"\x63")
    card.contact(BOOK, 16, "Deleted on 2G", "07700900125", numbers=[("", "07700900126")], emails=["gone@example.org"])
    card.set(adn, 16, b"")
    card.put(adn, 26, bytes(32))                                                    # two other spellings of free
    card.put(adn, 27, pad(pad(b"", 18) + b"\0", 32))
    card.put(adn, 28, pad(b"Group byte\x83", 18) + card.number_field("07700900128", ""))
    card.put(adn, 29, pad(b"\x81\x40\x08\x90", 18) + pad(b"\x0f\x81\x21", 14))      # both lengths overrun
    return card


def usim_plain() -> Builder:
    """Class 00 only, T=1, PIN off. No DF_PHONEBOOK, EXT1, FDN or SEARCH RECORD; rules inside the FCP."""
    card = Builder(["uicc"], "8900100000000000066", pin=False, quirks=["t1", "no-search"])
    application(card, [19, 47, 51, 52])
    card.linear(f"{TELECOM}/6F3A", 26, 50)
    for slot, (name, number) in enumerate(people(5, 5), 1):
        card.entry(f"{TELECOM}/6F3A", slot * 10, name, number)
    return card


def iot() -> Builder:
    """A data-only USIM with no phonebook at all."""
    card = Builder(["uicc"], "8900100000000000074", pin=False)
    application(card, [19])
    return card


def not_a_sim() -> Builder:
    """A smart card of some other kind."""
    card = Builder(["uicc"], "0" * 20)
    card.files.clear()
    return card


PROFILES: dict[str, Callable[[], Builder]] = {
    "sim": sim, "sim-fdn": sim_fdn, "usim": usim, "usim-empty": usim_empty, "usim-full": usim_full,
    "usim-huge": usim_huge, "usim-damaged": usim_damaged, "usim-plain": usim_plain, "iot": iot, "not-a-sim": not_a_sim}
