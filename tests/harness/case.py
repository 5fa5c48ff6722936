"""What the end-to-end tests share: the programs under test, and a scratch folder for each test."""

import contextlib
import functools
import json
import os
import shlex
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

BUILD = Path(os.environ["SIMBOOK_BUILD"])
SOURCE = Path(__file__).resolve().parents[2]
PREFIX = os.environ.get("SIMBOOK_PREFIX")
CTL = f"{PREFIX}/bin/simbookctl" if PREFIX else str(BUILD / "src/cli/simbookctl")
APP = f"{PREFIX}/bin/simbook" if PREFIX else str(BUILD / "src/gui/simbook")
SERVE = str(BUILD / "tests/serve-card")
os.environ.setdefault("TESTCARD_VPCD", str(BUILD.resolve() / "libifdvpcd.so"))
KEYS = {"SIMBOOK_PIN": "1234", "SIMBOOK_PIN2": "5678", "SIMBOOK_ADM": "88888888"}
LONG_NUMBER = "+4477009001234567890123456789012345678"
SKIP = 77
PATIENCE = int(os.environ.get("SIMBOOK_PATIENCE", 40))


def environment(**keys):
    """Ours, with the usual keys; PIN="" leaves one out and PUK="…" adds one."""
    merged = {**os.environ, **KEYS, **{f"SIMBOOK_{name}": value for name, value in keys.items()}}
    return {name: value for name, value in merged.items() if value}


class Stalled(AssertionError):
    """A window that runs and has logged nothing does not show what was expected."""


def wait_for(condition, what, failure=AssertionError, lasting=False):
    """A condition that is `lasting` stays true once it is, so after the first second it is tried less often."""
    start = time.monotonic()
    while not (result := condition()):
        waited = time.monotonic() - start
        if waited > PATIENCE:
            raise failure(f"timed out waiting for {what}")
        time.sleep(0.3 if lasting and waited > 1 else 0.05)
    return result


@contextlib.contextmanager
def held_up(pid):
    """Meanwhile that process, which plays a card, answers nothing."""
    os.kill(pid, signal.SIGSTOP)
    try:
        yield
    finally:
        os.kill(pid, signal.SIGCONT)


def skip_all(reason):
    print("skipped:", reason)
    sys.exit(SKIP)


class Case(unittest.TestCase):
    maxDiff = None

    def run(self, result=None):
        """On a busy machine a click can miss a row that is just moving, so a test that ends in Stalled is run once
        more, and says so. That is any wait in vain, so also a window that shows the wrong thing. A crash, a warning
        and a failed assertion have no second try; nor has a stall within subTest() or scenario()."""
        name = self.id().rpartition(".")[2]
        test = getattr(self, name)

        @functools.wraps(test)
        def twice_if_stalled():
            try:
                test()
            except Stalled as stall:
                print(f"\nrun twice: {name}: {stall}", file=sys.stderr)
                self.doCleanups()
                self.setUp()
                test()
        setattr(self, name, twice_if_stalled)
        return super().run(result)

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        os.environ["XDG_STATE_HOME"] = str(self.folder / "state")
        os.environ["XDG_DATA_HOME"] = str(self.folder / "data")

    def path(self, name):
        return str(self.folder / name)

    def ctl(self, *args, code=0, data=b"", wrapper=(), **keys):
        """Runs simbookctl, checks its exit code, and returns the finished process with its output as text."""
        done = subprocess.run([*wrapper, CTL, *map(str, args)], input=data, capture_output=True,
                              env=environment(**keys), timeout=300)
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        self.assertIn(done.returncode, code if isinstance(code, tuple) else (code,), (args, done.stderr))
        return done

    def json(self, *args, **options):
        return json.loads(self.ctl("--json", *args, **options).stdout)

    def shell(self, script, wrapper=(), **keys):
        """Runs a line of sh in the scratch folder, with simbookctl as $CTL."""
        return subprocess.run([*wrapper, "sh", "-c", script], cwd=self.folder, env={**environment(**keys), "CTL": CTL},
                              stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=300)

    def run_all(self, commands, wrapper=(), **keys):
        """Runs each list of words, all within one run of `wrapper`; returns pairs of output and exit code."""
        lines = [f"{shlex.join(map(str, command))}; printf '\\0%s\\0' $?" for command in commands]
        done = self.shell("\n".join(lines), wrapper=wrapper, **keys)
        parts = done.stdout.split("\0")
        answers = list(zip(parts[0::2], map(int, parts[1::2])))
        self.assertEqual((done.returncode, len(answers)), (0, len(commands)), done.stderr)
        return answers

    def state(self, pattern="*"):
        return sorted((self.folder / "state").glob(f"simbook/{pattern}"))

    def names_in(self, image):
        return [entry["name"] for entry in self.json("--image", image, "list")["entries"]]

    def image(self, kind="usim", name="card.simbook"):
        """A small card as a file, with the contacts Taxi and Bridge."""
        subprocess.run([SERVE, kind, self.path(name)], check=True)
        return self.path(name)


class Scenario(Case):
    """Claims that rest on one slow run. scenario() is played once, and each test checks something that it has noted
    in an attribute."""

    def scenario(self):
        raise NotImplementedError

    @classmethod
    def setUpClass(cls):
        player = cls()
        cls.addClassCleanup(player.doCleanups)
        player.setUp()
        before = set(vars(player))
        player.scenario()
        for name in vars(player).keys() - before:
            setattr(cls, name, getattr(player, name))
