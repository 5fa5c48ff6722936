"""Strict software SIM cards behind a real, private pcscd. See README.md in tests/testcard."""

import argparse
import contextlib
import json
import os
import re
import signal
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from . import diagnosis, extras, profiles, reader, rival
from .card import Card
from .modem import Modem
from .phoenix import Phoenix
from .phone import Phone
from .port import Port
from .state import State, differences

PROFILES = {**profiles.PROFILES, **extras.PROFILES}
REAL = ("sysmoisim-sja5", "sysmosim-gr1", "wavemobile")
QUIRKS = ("no-search", "short-search", "anchored-search", "search-6a83", "no-tries-query", "proactive",
          "verified-9000", "forgets-pin2")
PORTS: dict[str, type[Port]] = {"phoenix": Phoenix, "modem": Modem}


def real_card(profile: str) -> State:
    """These cards' bytes are other people's, so they are kept out of the repository."""
    shared = os.environ.get("SIMBOOK_SHARED")
    if not shared or not os.path.isfile(path := f"{shared}/testcard/real/{profile}.json"):
        sys.exit(f"testcard: {profile} is a real card, whose data is not in this repository; "
                 f"set SIMBOOK_SHARED to a folder that has testcard/real/{profile}.json")
    return State.load(path)


def like(args: argparse.Namespace) -> int:
    try:
        if os.path.realpath(args.card) == os.path.realpath(args.diagnosis):
            raise ValueError("the card would replace the diagnosis")
        diagnosis.load(args.diagnosis).save(args.card)
    except (OSError, ValueError, KeyError) as error:
        sys.exit(f"testcard: {args.diagnosis}: {error}")
    return 0


def new(args: argparse.Namespace) -> int:
    state = PROFILES[args.profile]() if args.profile in PROFILES else real_card(args.profile)
    state.quirks += args.quirk
    for bad in args.bad:
        well_formed = re.fullmatch(r"(unreadable|unwritable|forgetful):.+:[1-9]\d*", bad)
        if not well_formed or bad.split(":")[1] not in state.files:
            sys.exit(f"testcard: --bad {bad}: no such kind or file")
        kind, path, number = bad.split(":")
        state.doc.setdefault("bad", []).append(f"{kind}:{state.target(path)}:{number}")
    state.save(args.card)
    return 0


def show(args: argparse.Namespace) -> int:
    phone = Phone(State.load(args.card))
    lists: dict[str, Any] = {**phone.lists, **extras.read(phone.state)}
    view = lists.get(args.list, []) if args.list else {**lists, "faults": phone.faults, "leaks": phone.leaks}
    print(json.dumps(view, ensure_ascii=False, indent=1))
    return 0


def diff(args: argparse.Namespace) -> int:
    lines = differences(State.load(args.before), State.load(args.after))
    print(*lines, sep="\n", end="\n" * bool(lines))
    return int(bool(lines))


def hold(args: argparse.Namespace) -> int:
    return rival.hold(args.how, args.slot, args.seconds)


def run(args: argparse.Namespace) -> int:
    if args.via and not args.cards:
        sys.exit("testcard: --via needs a card; --line empty starts with it pulled")
    known = PORTS[args.via].QUIRKS if args.via else ()
    if set(args.line) - set(known):
        sys.exit(f"testcard: --line takes {', '.join(known)}" if known else "testcard: --line needs --via")
    reader.isolate()
    faults = reader.Faults(args.delay, args.pull_before, args.pull_after, args.fail_at)
    log = open(args.log, "w", encoding="ascii") if args.log else None
    slots = [reader.Slot(Card(State.load(path)), i, faults, log) for i, path in enumerate(args.cards)]
    if args.via:
        slots[0] = PORTS[args.via](slots[0].card, faults, log, args.line)
    in_reader = slots[bool(args.via):]
    for slot, number in zip(slots, (signal.SIGUSR1, signal.SIGUSR2)):
        signal.signal(number, lambda *_, slot=slot: slot.toggle())
    with contextlib.ExitStack() as stack:
        env = {**os.environ, "TESTCARD_PID": str(os.getpid())}
        if slots and isinstance(slots[0], Port):
            env.update(stack.enter_context(slots[0].plugged()))
        if in_reader or not args.via:
            env["TESTCARD_CCID"] = stack.enter_context(reader.pcscd(args.ccid))
            for slot in in_reader:
                slot.start()
            if not all(slot.powered.wait(15) for slot in in_reader):
                sys.exit("testcard: pcscd did not find the card; does TESTCARD_VPCD name its driver?")
            reader.settle()
        code = subprocess.run(args.command, env=env, check=False).returncode
    for slot, path in zip(slots, args.cards):
        slot.card.state.save(path)
    if args.stats and slots:
        Path(args.stats).write_text(json.dumps({**slots[0].stats, "wrong_keys": slots[0].card.wrong_keys}) + "\n")
    return code if code >= 0 else 128 - code


def main(words: list[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    verbs = parser.add_subparsers(required=True, metavar="VERB")

    def verb(action: Callable[[argparse.Namespace], int], summary: str, *names: str) -> argparse.ArgumentParser:
        sub = verbs.add_parser(action.__name__, help=summary)
        sub.set_defaults(action=action)
        for name in names:
            sub.add_argument(name)
        return sub

    sub = verb(new, "write a fresh card to a file")
    sub.add_argument("profile", choices=[*PROFILES, *REAL])
    sub.add_argument("card")
    sub.add_argument("--quirk", action="append", default=[], choices=QUIRKS)
    sub.add_argument("--bad", action="append", default=[], metavar="KIND:PATH:RECORD", help="a worn record")
    verb(like, "write an empty card with the layout that simbookctl diagnose has saved", "diagnosis", "card")
    sub = verb(hold, "inside a run: be another PC/SC program")
    sub.add_argument("how", choices=rival.WAYS)
    sub.add_argument("slot", type=int)
    sub.add_argument("seconds", type=float)
    verb(show, "print what a phone would read, with faults and leaks", "card").add_argument("list", nargs="?")
    verb(diff, "print the records that differ; exit 1 if any do", "before", "after")
    sub = verb(run, "run the command after -- with up to two cards in the reader")
    sub.add_argument("cards", nargs="*")
    sub.add_argument("--via", choices=PORTS, help="put the first card behind the serial port $TESTCARD_PORT instead")
    sub.add_argument("--line", action="append", default=[], metavar="QUIRK", help="a quirk of that port or its device")
    sub.add_argument("--ccid", action="store_true",
                     help="handle power as a USB reader's driver does, with faults on demand")
    sub.add_argument("--log", help="file for every command and answer")
    sub.add_argument("--stats", help="file for the first card's counts")
    sub.add_argument("--delay", type=float, default=0, metavar="MS", help="time that each command takes")
    for flag, text in (("pull-before", "pull the card instead of write N"),
                       ("pull-after", "pull it after write N, unanswered"),
                       ("fail-at", "answer write N with a memory failure")):
        sub.add_argument(f"--{flag}", type=int, default=0, metavar="N", help=text)

    cut = words.index("--") if "--" in words else len(words)
    args = parser.parse_args(words[:cut])
    args.command = words[cut + 1:] or [os.environ.get("SHELL", "sh")]
    return int(args.action(args))
