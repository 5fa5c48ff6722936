"""What scripts rely on: a run of commands on the software cards, and the shape of what each answers."""

import json
import shlex

from harness.case import SOURCE

# As in a shell, with the card's files in the current folder. NAME=VALUE before a command sets one of the codes.
COMMON = """
readers
info
list
list fdn
list own
list nonsense
add contacts --name Ann --number '+44 7700 900123'
add contacts --name Ann --number 12!
add contacts --name 'A name that is much too long for any card' --number 1
--dry-run edit contacts 1 --name Renamed
edit contacts 1 --name Renamed --number 0123
edit contacts 9999 --name Nobody
delete contacts 3 5
fdn status
fdn check 999999
fdn check +447700900800 --sms
fdn on --yes
fdn off
bdn status
bdn on --yes
bdn off
add fdn --name Desk --number 01632960 --subaddress 805031
clear bdn
clear bdn --yes
get spn
get ad
set spn name=Acme
export out.vcf
export out.csv --format csv --slots 1,7
import in.csv
import in.csv --columns name,phone --encoding utf-8 --transliterate --fax --partial --to fdn
import missing.csv
tidy duplicates --yes
tidy international 44 --trunk-prefix 0 --yes
tidy prefix +1202 +1303 --yes
backup b.simbook
--image b.simbook list
delete contacts 1
restore b.simbook --only contacts --yes
restore b.simbook --yes
check
check --repair --yes
purge
recover
--demo list
--reader 9 list
PIN2= add fdn --number 12345
PIN2=0000 add fdn --number 12345
NEW_PIN=1234 pin change
pin disable
pin enable
PUK2=22222222 NEW_PIN=5678 pin unblock --pin2
"""
COMMANDS = {
    "sim": COMMON + "get solsa\nget lsa\nget mms\nlist outgoing\ntidy sort --yes\nlist local\n",
    "usim": COMMON + """
add contacts --name Full --number 1 --second-name F --extra-number Work=2 --email f@example.org --group Club
list --group Club
group list
group rename Club Choir
group delete Choir
HIDDEN_KEY=2468 list --hidden
HIDDEN_KEY=2468 hide contacts 1
HIDDEN_KEY=2468 unhide contacts 1 --hidden
add fdn --apn any
fdn check --apn internet
get spdi
list local
list sdn
list mailbox
list incoming
""",
}
WITH_TWO_CARDS = ["copy --reader 1 --to-reader 2", "copy --reader 1 --to-reader 2 --only contacts --yes"]
ADDITION = ["add", "contacts", "--name", "Cut off", "--number", "+4477009001234567890123456"]
# The write at which the card is pulled.
CUT = {"sim": 1, "usim": 3}


def samples(release):
    return SOURCE / "tests/samples" / f"release-{release}"


def shape(value, path=""):
    """Each place in a JSON value, with its type."""
    if isinstance(value, dict):
        inner = [place for key, item in value.items() for place in shape(item, f"{path}.{key}")]
    else:
        inner = [place for item in value for place in shape(item, f"{path}[]")] if isinstance(value, list) else []
    if path == ".notes[]":
        return []  # Whether there is anything to remark on is no promise.
    return sorted({f"{path} {type(value).__name__}", *inner})


def run_lines(case, lines, program, wrapper):
    """Pairs of each line's output and exit code."""
    commands = []
    for line in lines:
        words = shlex.split(line)
        codes = [f"SIMBOOK_{word}" for word in words if word.split("=")[0].isupper() and "=" in word]
        commands.append(["env", *codes, program, "--json", *words[len(codes):]])
    return case.run_all(commands, wrapper)


def play(case, profile, program):
    """For each command, its exit code and the shape of its JSON."""
    lines = [line for line in COMMANDS[profile].splitlines() if line]
    (case.folder / "in.csv").write_text("Name,Phone\nImported,07700900555\n")
    answers = run_lines(case, lines, program, case.card(profile).wrapper())
    answers += run_lines(case, WITH_TWO_CARDS, program, case.card(profile).wrapper(second=case.card("usim-empty")))
    return {f"{number} {line}": {"exit": code, "shape": shape(json.loads(text))}
            for number, (line, (text, code)) in enumerate(zip(lines + WITH_TWO_CARDS, answers, strict=True), 1)}
