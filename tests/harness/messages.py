"""What the tests of messages and networks share."""

from testcard.lib import extras

SMS, SMSR, EMPTY = "USIM/6F3C", "USIM/6F47", "00" + "ff" * 175
LIVE = [message for message in extras.MESSAGES if message["status"] != "deleted"]


def deliver(sender, text, scheme=0, time="2025-05-05T05:05:05+00:00", header=b""):
    """A record as a phone would store it, in hex."""
    return (b"\3\0" + (b"\x44" if header else b"\4") + extras.address(sender) + bytes([0, scheme])
            + extras.stamp(time) + extras.user_data(text, scheme, header)).hex()


def texts(card):
    """Those of the messages that a phone would show."""
    return [message.get("text") for message in card.show()["messages"] if message["status"] != "deleted"]


def keep_message_slots(path, count):
    """For Card.change(): an empty file of that many slots, with no reports."""
    def edit(state):
        state["files"][path]["records"] = [EMPTY] * count
        state["files"][path[:-4] + "6F47"]["records"] = [EMPTY[:60]]
    return edit


def separate_message_file(state):
    """For Card.change(): DF_TELECOM gets a file of its own, with one message."""
    file = state["files"]["3F00/7F10/6F3C"]
    shape = state["files"][file.pop("link")]
    records = [deliver("+15550123", "On the 2G side").ljust(352, "f")] + [EMPTY] * 39
    state["files"]["3F00/7F10/6F3C"] = {**shape, **file, "records": records}


def equal_message_files(state):
    """For Card.change(): DF_TELECOM gets files of its own, which hold what the USIM's do."""
    for path in ("3F00/7F10/6F3C", "3F00/7F10/6F47"):
        file = state["files"][path]
        shape = state["files"][file.pop("link")]
        state["files"][path] = {**shape, **file, "records": list(shape["records"])}
