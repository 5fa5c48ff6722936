"""screenshots.py FOLDER LOOK [STOP...]: pictures of the tour's stops, or of the named ones, as LOOK-STOP.png."""

import os
import subprocess
import sys
import tempfile

from harness.case import BUILD
from harness.private_pcscd import isolate
from tools.tour import tour
from harness.window import DISPLAY, Window, require_display_tools

LOOKS: dict[str, dict[str, str]] = {
    "light": {},
    "dark": {"ADW_DEBUG_COLOR_SCHEME": "prefer-dark"},
    "contrast": {"ADW_DEBUG_HIGH_CONTRAST": "1"},
    "large": {"settings": "gtk-font-name=Cantarell 14\n"},
    "narrow": {},
    "de": {"LC_ALL": "de_DE.UTF-8"},
    "de-narrow": {"LC_ALL": "de_DE.UTF-8"},
    "es": {"LC_ALL": "es_ES.UTF-8"},
    "fr-narrow": {"LC_ALL": "fr_FR.UTF-8"},
    "pt-narrow": {"LC_ALL": "pt_BR.UTF-8"},
    "ru-narrow": {"LC_ALL": "ru_RU.UTF-8"},
    "zh-narrow": {"LC_ALL": "zh_CN.UTF-8"},
    # GTK 4.8 finds two minimum widths for wrapped Arabic text, and logs that as critical.
    "ar": {"LC_ALL": "ar_EG.UTF-8", "G_DEBUG": ""},
}


def main(folder: str, look: str, *wanted: str) -> None:
    env = {"LC_ALL": "en_GB.UTF-8", "settings": "gtk-font-name=Cantarell 11\n", **LOOKS[look]}
    missing = set(wanted)
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run(["localedef", "-f", "UTF-8", "-i", env["LC_ALL"][:5], f"{scratch}/{env['LC_ALL']}"], check=True)
        os.environ["XDG_STATE_HOME"] = os.environ["XDG_DATA_HOME"] = scratch
        with Window("--demo", LOCPATH=scratch, SIMBOOK_LOCALEDIR=str(BUILD / "po"), **env) as window:
            if look.endswith("narrow"):
                window.resize(360, 700)
            for stop in tour(window, scratch):
                if not wanted or stop in wanted:
                    window.screenshot(f"{folder}/{look}-{stop}.png")
                missing.discard(stop)
                if wanted and not missing:
                    window.press("Escape")
                    break
    if missing:
        sys.exit(f"screenshots: the tour has no such stop: {', '.join(sorted(missing))}")


if __name__ == "__main__":
    require_display_tools()
    isolate(*DISPLAY)
    main(*sys.argv[1:])
