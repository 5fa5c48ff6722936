"""The scripts that set a machine up, with stand-ins for the programs that would change it."""

import os
import pty
import shutil
import subprocess
import unittest

from harness.case import SOURCE, Case


class SetUp(Case):
    def calls(self, *command, stdin=subprocess.DEVNULL):
        """What a script of build-aux runs, on a machine that has no package."""
        shutil.copytree(SOURCE / "build-aux", self.folder / "top/build-aux")
        stand_ins = [self.folder / "bin" / name for name in ("apt-get", "dpkg-query", "meson", "ninja")]
        for path in *stand_ins, self.folder / "top/_build/src/gui/simbook":
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(f'#!/bin/sh\necho "{path.name} $*" >>"{self.folder}/calls"\n')
            path.chmod(0o755)
        (self.folder / "bin/sudo").symlink_to(shutil.which("env"))
        subprocess.run([self.folder / "top/build-aux" / command[0], *command[1:]], stdin=stdin, check=True,
                       env={**os.environ, "PATH": f"{self.folder}/bin:{os.environ['PATH']}"}, capture_output=True)
        return (self.folder / "calls").read_text().splitlines()

    def installed(self, *command, **options):
        line, = [call for call in self.calls(*command, **options) if call.startswith("apt-get install")]
        return line.split()

    def test_demo_installs_no_smart_card_service(self):
        self.assertNotIn("pcscd", self.installed("run", "--demo"))

    def test_reader_gets_its_service(self):
        self.assertIn("pcscd", self.installed("run"))

    def test_run_builds_no_tests(self):
        line, = [call for call in self.calls("run") if call.startswith(("ninja", "meson compile"))]
        self.assertRegex(line, r" src/gui/simbook (?!.*tests)")

    def test_help_installs_and_builds_nothing(self):
        (self.folder / "calls").touch()
        self.assertEqual(self.calls("run", "--help"), [])

    def test_unknown_group_fails(self):
        with self.assertRaises(subprocess.CalledProcessError):
            self.calls("install-packages", "build", "biuld")

    def test_apt_asks_on_a_terminal(self):
        self.assertNotIn("-y", self.installed("install-packages", "build", stdin=pty.openpty()[1]))

    def test_driver_that_listens_on_the_network_is_never_installed(self):
        self.assertNotIn("vsmartcard-vpcd", self.installed("install-packages", "build", "test", "cards"))


if __name__ == "__main__":
    unittest.main()
