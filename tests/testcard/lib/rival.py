"""Another PC/SC program that uses a card at the same time."""

import ctypes
import time

WAYS = ("exclusive", "transaction", "unpower")
SYSTEM, EXCLUSIVE, SHARED, ANY_PROTOCOL, LEAVE, UNPOWER = 2, 1, 2, 3, 0, 2


def hold(how: str, slot: int, seconds: float) -> int:
    pcsc, word = ctypes.CDLL("libpcsclite.so.1"), ctypes.c_long
    context, card, protocol = word(), word(), word()
    failed = (pcsc.SCardEstablishContext(word(SYSTEM), None, None, ctypes.byref(context))
              or pcsc.SCardConnect(context, f"Test Reader 00 0{slot}".encode(),
                                   word(EXCLUSIVE if how == "exclusive" else SHARED),
                                   word(ANY_PROTOCOL), ctypes.byref(card), ctypes.byref(protocol))
              or (how == "transaction" and pcsc.SCardBeginTransaction(card)))
    print(f"PC/SC error {failed & 0xFFFFFFFF:08X}" if failed else "holding", flush=True)
    if failed:
        return 1
    time.sleep(seconds)
    if how == "transaction":
        pcsc.SCardEndTransaction(card, word(LEAVE))
    pcsc.SCardDisconnect(card, word(UNPOWER if how == "unpower" else LEAVE))
    return 0
