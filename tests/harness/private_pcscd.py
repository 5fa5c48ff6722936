"""A real pcscd of our own, in namespaces of our own, with the virtual card in its vpcd reader."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from harness.case import CTL, SERVE, Case, skip_all, wait_for

PORT = 35963
DRIVER = Path(os.environ["TESTCARD_VPCD"])
# A server that outlived a crashed test would hold its output open, and Meson would wait for it.
DIES_WITH_US = ["setpriv", "--pdeathsig", "KILL"]
UNSHARE = ["unshare", *(["--map-root-user"] if os.geteuid() else []), "--net", "--mount"]
os.environ["PATH"] += ":/usr/sbin:/sbin"


def isolate(*wrapper):
    """Starts this script again with a loopback and a /run of its own, so that no real reader is in reach."""
    if os.environ.get("SIMBOOK_ISOLATED"):
        return
    prepare = ["sh", "-c", 'ip link set lo up && mount -t tmpfs tmpfs /run && mkdir /run/pcscd && exec "$@"', "-"]
    if not DRIVER.exists() or not shutil.which("pcscd") or subprocess.run([*UNSHARE, *prepare, "true"]).returncode:
        skip_all("needs pcscd, the driver of build-aux/unpack-vpcd, iproute2 and leave to make namespaces")
    os.execvpe("unshare", [*UNSHARE, *prepare, *wrapper, sys.executable, *sys.argv],
               {**os.environ, "SIMBOOK_ISOLATED": "1"})


def reader_states():
    done = subprocess.run([CTL, "readers", "--json"], capture_output=True)
    return [reader["state"] for reader in json.loads(done.stdout).get("readers", [])]


def stop(process):
    process.kill()
    process.wait()


def remove_socket():
    """A pcscd that was killed leaves it behind."""
    for stale in Path("/run/pcscd").iterdir():
        stale.unlink()


class ReaderCase(Case):
    def start_pcscd(self, readers=True):
        config = self.folder / f"readers-{readers}"
        config.mkdir(exist_ok=True)
        if readers:
            (config / "vpcd").write_text(f'FRIENDLYNAME "Our Reader"\nDEVICENAME /dev/null:{PORT:#x}\n'
                                         f"LIBPATH {DRIVER}\nCHANNELID {PORT:#x}\n")
        remove_socket()
        usage = subprocess.run(["pcscd", "--help"], capture_output=True, text=True).stdout
        flags = ["--disable-polkit"] if "--disable-polkit" in usage else []
        daemon = subprocess.Popen([*DIES_WITH_US, "pcscd", "--foreground", "--config", config, *flags],
                                  stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(remove_socket)
        self.addCleanup(stop, daemon)
        wait_for(Path("/run/pcscd/pcscd.comm").exists, "pcscd")
        return daemon

    def insert(self, card, slot=0, wait=True):
        """`card` is "sim", "usim", "usim-t1" or an image, which is kept up to date."""
        server = subprocess.Popen([*DIES_WITH_US, SERVE, card, str(PORT + slot)])
        self.addCleanup(stop, server)
        if wait:
            wait_for(lambda: reader_states()[slot:slot + 1] == ["card"], "the card")
        return server

    def pull(self, server, slot=0):
        stop(server)
        wait_for(lambda: reader_states()[slot] == "empty", "the card to go")
