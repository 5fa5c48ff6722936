"""Counts of card commands and figures from the window, for the tests and the benchmarks."""

import os
import subprocess
from pathlib import Path

from harness.case import BUILD
from harness.window import DISPLAY

LIST_LIMITS = {"usim": 230, "usim-empty": 110, "usim-full": 1000, "usim-huge": 9500, "sim": 140}
SCRIPTED, EMPTY = str(BUILD / "tests/scripted-window"), str(BUILD / "tests/empty-window")
QUIET = {"GSK_RENDERER": "cairo", "GSETTINGS_BACKEND": "memory", "GTK_A11Y": "none", "GIO_USE_VFS": "local",
         "ADW_DISABLE_PORTAL": "1", "GTK_USE_PORTAL": "0", "GDK_BACKEND": "x11",
         "GSETTINGS_SCHEMA_DIR": str(BUILD / "data")}


def plain_contacts(path, count):
    Path(path).write_text("Name,Phone\n" + "".join(f"Person {i},+44770{i:07}\n" for i in range(count)))
    return path


def commands(card, *args):
    card.ctl(*args)
    return card.stats["commands"]


def parse(output):
    return {name: int(value) for name, value in map(str.split, output.splitlines())}


def stages(card, *names, delay=0, **env):
    """Leads the window through these stages on `card`; returns the figures that it prints."""
    log = card.file + ".log"
    return parse(subprocess.run(
        [*card.wrapper("--delay", delay, "--log", log), *DISPLAY, SCRIPTED, *names], stdout=subprocess.PIPE, text=True,
        stderr=subprocess.DEVNULL, env={**os.environ, **QUIET, "COMMAND_LOG": log, **env},
        check=True, timeout=600).stdout)
