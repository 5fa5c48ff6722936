"""A card with the layout and rules of someone's real one, from the file that `simbookctl diagnose` has saved."""

from __future__ import annotations

import json
from typing import Any

from .build import AID, Builder
from .coding import pad, tlv
from .state import ADM, PIN, PIN2

KINDS = {"transparent": "binary", "linear": "linear", "cyclic": "cyclic"}
ICCID, DIR = "3F00/2FE2", "3F00/2F00"


def rule(text: str, unknown: str = ADM) -> str:
    """The card has only the usual three keys, so any other is the issuer's."""
    kind, _, keys = text.partition(":")
    refs = [keys[i:i + 2].upper() for i in range(0, len(keys), 2)]
    known = [PIN if ref == "11" else ref if ref in (PIN, PIN2) else ADM for ref in refs]
    return {"unknown": unknown, "any": "|".join(known), "all": "+".join(known)}.get(kind, kind)


def records(file: dict[str, Any]) -> list[str]:
    """Empty ones, unless the file is part of the layout. What is short and has no blank is mostly a counter."""
    size = file["size"]
    blank = file.get("blank", "00" if size <= 4 else "ff")
    empty = "00" * size if blank == "00" else pad(bytes.fromhex(blank[:2]), size).hex()
    return [record or empty for record in file.get("records", [None] * file["count"])]


def load(path: str) -> Builder:
    with open(path, encoding="utf-8") as stream:
        doc = json.load(stream)
    if not isinstance(doc, dict) or doc.get("format") != "simbook-diagnosis" or doc.get("version") != 1:
        raise ValueError("not a diagnosis of version 1")
    if "failure" in doc:
        print(f"The diagnosis ended early ({doc['failure']}), so this card lacks files that the real one has.")
    quirks = ["t1"] * doc["t1"] + ["no-search"] * (doc["card"] == "uicc" and not doc["can_search"])
    card = Builder([doc["card"]], "8900100000000000991", doc["pin_enabled"], quirks)
    card.doc["atr"] = doc["atr"] or card.doc["atr"]
    for file in doc["files"]:
        name = file["path"].replace("3F00/7FFF", "USIM")
        if name == ICCID:
            continue
        read = rule(file["read"], unknown="always" if name == DIR else PIN)
        card.linear(name, 0, 0, rule(file["update"]), read=read, kind=KINDS[file["structure"]],
                    activate=rule(file["activate"]), sfi=file["sfi"], active=not file["inactive"],
                    usable_inactive=file["usable_inactive"])
        card.files[name]["records"] = records(file)
        card.doc.setdefault("bad", []).extend(f"unreadable:{name}:{n}" for n in file.get("unreadable", []))
    if doc["application_record"]:
        card.files.setdefault("USIM", {"kind": "df"})
        card.set(DIR, doc["application_record"], tlv(0x61, tlv(0x4F, bytes.fromhex(AID))))
    return card
