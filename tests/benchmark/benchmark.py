"""benchmark.py Benchmark.PART: prints the figures of docs/performance.md beside their baselines and limits."""

import os
import statistics
import subprocess
import sys
import time

from harness.measure import EMPTY, LIST_LIMITS, QUIET, SCRIPTED, commands, parse, plain_contacts, stages
from harness.cards import CardCase, main
from harness.window import DISPLAY


def show(what, figure, beside):
    print(f"{what:<44}{figure:>8}   {beside}", flush=True)


def start_up():
    """Runs under the display, and takes the two programs by turns."""
    runs = {EMPTY: [], SCRIPTED: []}
    for program in [EMPTY, SCRIPTED] * 21:
        began = time.monotonic() * 1000
        figures = parse(subprocess.run([program], capture_output=True, text=True, env={**os.environ, **QUIET}).stdout)
        runs[program].append((figures["start-clock-ms"] - began, figures["start-memory-kb"] / 1000))
    (base_ms, base_mb), (ms, mb) = ([statistics.median(column) for column in zip(*run)] for run in runs.values())
    show("first frame, ms", round(ms), f"empty window {base_ms:.0f}; ratio {ms / base_ms:.2f}, at most 1.3")
    show("memory at the first frame, MB", round(mb), f"empty window {base_mb:.0f}; at most 25 more")


class Benchmark(CardCase):
    def commands(self):
        for profile, limit in LIST_LIMITS.items():
            show(f"list on {profile}", commands(self.card(profile), "list"), f"at most {limit}")
        show("list on usim that cannot search", commands(self.card("usim", "no-search"), "list"), "the baseline")
        show("import of 200", commands(self.card("usim-empty"), "import", plain_contacts(self.path("in.csv"), 200)),
             "at most 1500")
        figures = stages(self.card("usim"), "unlock", "first-row", "load", "idle", "rename", delay=9)
        show("to the first contact on screen", figures["first-row-commands"], "at most 40")
        for profile, limit in (("usim", 120), ("usim-full", 580)):
            show(f"to the last name on {profile}", stages(self.card(profile), "unlock", "names", delay=3)[
                "names-read-commands"], f"at most {limit}")
        show("while idle", figures["idle-commands"] - figures["load-commands"], "at most 0")
        show("rename", figures["rename-commands"] - figures["idle-commands"], "at most 16")

    def start(self):
        subprocess.run([*self.card("usim").wrapper("--delay", 9), *DISPLAY, sys.executable, __file__, "start-up"],
                       check=True, stderr=subprocess.DEVNULL)

    def stalls(self):
        names = ("unlock", "first-row", "rename", "load", "search", "sort", "jump", "preview")
        figures = stages(self.card("usim-huge"), *names, delay=9,
                         IMPORT_FILE=plain_contacts(self.path("in.csv"), 10000))
        targets = {**dict.fromkeys(("first-row", "rename", "load"), "at most 50"), "jump": "no target"}
        for name in names[1:]:
            show(f"longest stall, ms: {name}", figures[f"{name}-stall-ms"], targets.get(name, "under 33"))
        show("commands sent when the rename was done", figures["rename-commands"], f"of {figures['load-commands']}")

    def growth(self):
        huge = self.card("usim-huge")
        timer = [*huge.wrapper(), "bash", "-c", 'TIMEFORMAT="%3U %3S"; time "$@"', "-"]
        seconds = self.ctl("list", wrapper=timer).stderr.split()[-2:]
        show("processor time, ms, of list on usim-huge", round(sum(map(float, seconds)) * 1000), "the baseline")
        for profile in ("usim", "usim-full", "usim-huge"):
            figures = stages(self.card(profile), "unlock", "load")
            for unit, name in (("cpu-ms", "processor time, ms"), ("memory-kb", "memory, kB")):
                show(f"{name} to load {profile}", figures[f"load-{unit}"] - figures[f"unlock-{unit}"],
                     f"beyond the {figures[f'unlock-{unit}']} of start-up and the PIN")


if __name__ == "__main__":
    if sys.argv[1:] == ["start-up"]:
        start_up()
    else:
        main()
