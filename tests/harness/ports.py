"""Software cards behind a serial reader or a modem, a sysfs that lists ports, and a mock of ModemManager."""

import json
import os
import subprocess
import sys
from pathlib import Path

from harness.cards import Card, CardCase
from harness.case import SOURCE
from harness.private_pcscd import DIES_WITH_US, stop

DEVICES = {"serial": "phoenix", "modem": "modem"}


class PortCard(Card):
    """Every run is asserted to leave the device with no complaint."""

    def __init__(self, case, kind, profile, *lines, quirks=()):
        super().__init__(case, profile, *quirks)
        self.via = ["--via", DEVICES[kind], *(f"--line={line}" for line in lines)]
        self.link = str(case.folder / "root/dev/ttyUSB0")
        self.reader = f"{kind}:{self.link}"
        os.makedirs(os.path.dirname(self.link), exist_ok=True)

    def wrapper(self, *options, second=None):
        prepare = 'ln -sf "$TESTCARD_PORT" "$0"; export DBUS_SYSTEM_BUS_ADDRESS=${MOCK_BUS:-$DBUS_SYSTEM_BUS_ADDRESS}'
        return [*super().wrapper(*self.via, *options, second=second), "sh", "-c", prepare + '; exec "$@"', self.link]

    def ctl(self, *args, **options):
        done = super().ctl("--reader", self.reader, *args, **options)
        self.case.assertEqual(self.stats["complaints"], [])
        return done

    def script(self, *commands, **keys):
        results = super().script(*(["--reader", self.reader, *command] for command in commands), **keys)
        self.case.assertEqual(self.stats["complaints"], [])
        return results

    def with_lines(self, *lines):
        self.via[2:] = [f"--line={line}" for line in lines]
        return self


class PortCase(CardCase):
    kind = None

    def setUp(self):
        super().setUp()
        os.environ["SIMBOOK_DEVICE_ROOT"] = str(self.folder / "root")
        os.environ.pop("MOCK_BUS", None)

    def behind(self, profile, *lines, kind=None, quirks=()):
        return PortCard(self, kind or self.kind, profile, *lines, quirks=quirks)

    def add_port(self, name, product="", serial="", driver="ch341-uart", node=True):
        """As the kernel and udev show a USB adapter. Its node is a plain file, which cannot be used."""
        root = self.folder / "root"
        usb = root / f"sys/devices/usb-{name}"
        port = usb / "interface" / name
        for folder in port, root / f"sys/class/tty/{name}", root / "dev/serial/by-id", root / "dev/serial/by-path":
            folder.mkdir(parents=True, exist_ok=True)
        for attribute, value in {"idVendor": "1a86", "product": product, "serial": serial}.items():
            (usb / attribute).write_text(value + "\n")
        (port / "driver").symlink_to(f"../drivers/{driver}")
        (root / f"sys/class/tty/{name}/device").symlink_to(port)
        if node:
            (root / "dev" / name).touch()
        (root / f"dev/serial/by-id/usb-{name}").symlink_to(f"../../{name}")
        (root / f"dev/serial/by-path/socket-{name}").symlink_to(f"../../{name}")

    def start_modem_manager(self, ports, behaviour="lend"):
        """On a bus of its own, which is then the system bus of the cards' runs. `ports` maps names to types."""
        address = f"unix:path={self.folder}/bus"
        bus = subprocess.Popen([*DIES_WITH_US, "dbus-daemon", "--session", "--nofork", "--print-address",
                                f"--address={address}"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.addCleanup(stop, bus)
        bus.stdout.readline()
        mock = subprocess.Popen([*DIES_WITH_US, sys.executable, SOURCE / "tests/harness/modem_manager.py", address,
                                 json.dumps(ports), behaviour, self.path("loans")], stdout=subprocess.PIPE)
        self.addCleanup(stop, mock)
        self.assertEqual(mock.stdout.readline(), b"ready\n")
        os.environ["MOCK_BUS"] = address
        return mock

    def loans(self):
        """The mock's calls of InhibitDevice."""
        return Path(self.path("loans")).read_text().splitlines()
