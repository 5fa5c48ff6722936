"""Ways to turn a software card into one of the rarer kinds that the standards allow. Each is for Card.change()."""

BOOK, GSM, TELECOM = "3F00/7F10/5F3A", "3F00/7F20", "3F00/7F10"
CCP1, DESCRIPTORS = f"{BOOK}/4F60", f"{GSM}/5F70/4F41"
ADN = f"{TELECOM}/6F3A"
# A record of EF_ADN as a phone would store it: "Phone", 12.
PHONE = "50686f6e65" + "ff" * 9 + "028121"


def add_file(path, size, count, update="01"):
    def edit(state):
        state["files"][path] = {"read": "01", "update": update, "activate": "0A", "kind": "linear",
                                "records": ["ff" * size] * count}
    return edit


def set_rule(path, update):
    def edit(state):
        state["files"][path].pop("arr", None)
        state["files"][path]["update"] = update
    return edit


def change_index(old, new):
    """Replaces hex in the first EF_PBR record."""
    def edit(state):
        records = state["files"][f"{BOOK}/4F30"]["records"]
        assert old in records[0]
        records[0] = records[0].replace(old, new)
        records[:] = [record.ljust(160, "f")[:160] for record in records]
    return edit


def capability_file(state):
    add_file(CCP1, 15, 2)(state)
    change_index("aa0fc2034f4001", "aa13cb024f60c2034f4001")(state)


def second_additional_number(state):
    add_file(f"{BOOK}/4F61", 15, 250)(state)
    change_index("a823c0034f4304", "a827c0034f4304")(state)
    change_index("c4034f4506", "c4034f4506c4024f61")(state)


def universal_pin(state):
    """It is 4321, and stands in for the PIN."""
    state["keys"]["11"] = {**state["keys"]["01"], "value": "34333231ffffffff"}
    state["keys"]["01"]["enabled"] = False
    state["use_universal"] = True


def pin2_off(state):
    state["classes"] = ["uicc"]
    state["keys"]["81"]["enabled"] = False


def keep_slots(count):
    def edit(state):
        del state["files"][ADN]["records"][count:]
    return edit


def separate_gsm_file(state):
    """Gives DF_TELECOM's ADN a body of its own, of the same shape, with one contact."""
    file = state["files"][ADN]
    shape = state["files"][file.pop("link")]
    blank = "f" * len(shape["records"][0])
    old = ("4f6c64".ljust(len(blank) - 28, "f") + "028121").ljust(len(blank), "f")
    state["files"][ADN] = {**shape, **file, "records": [old] + [blank] * (len(shape["records"]) - 1)}


def identity(iccid, pin="1234", pin2="5678"):
    """Makes it another card, with codes of its own."""
    def edit(state):
        digits = iccid.ljust(20, "f")
        state["files"]["3F00/2FE2"]["records"] = ["".join(digits[i + 1] + digits[i] for i in range(0, 20, 2))]
        for key in state["keys"].values():
            new = {b"1234": pin, b"5678": pin2}.get(bytes.fromhex(key["value"]).rstrip(b"\xff"))
            if new:
                key["value"] = new.encode().hex().ljust(16, "f")
    return edit


def empty_fdn(state):
    for path, file in state["files"].items():
        if path.endswith(("/6F3B", "/6F4B")) and "records" in file:
            file["records"] = ["ff" * (len(record) // 2) for record in file["records"]]
