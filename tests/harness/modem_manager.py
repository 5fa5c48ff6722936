"""modem_manager.py ADDRESS PORTS lend|refuse|broken LOG: the two calls of ModemManager that Simbook makes."""

import json
import sys

from gi.repository import Gio, GLib

NAME, PATH, DEVICE = "org.freedesktop.ModemManager1", "/org/freedesktop/ModemManager1", "/sys/devices/usb1/1-2"
INTERFACES = f"""<node>
<interface name="org.freedesktop.DBus.ObjectManager">
<method name="GetManagedObjects"><arg type="a{{oa{{sa{{sv}}}}}}" direction="out"/></method></interface>
<interface name="{NAME}"><method name="InhibitDevice"><arg type="s"/><arg type="b"/></method></interface>
</node>"""


def main(address, ports, behaviour, log_name):
    log = open(log_name, "w")
    modem = {"Device": GLib.Variant("s", DEVICE), "Manufacturer": GLib.Variant("s", "Testcard"),
             "Model": GLib.Variant("s", "Modem 1"), "Ports": GLib.Variant("a(su)", list(json.loads(ports).items()))}

    def call(bus, sender, path, interface, method, arguments, invocation):
        interactive = invocation.get_message().get_flags() & Gio.DBusMessageFlags.ALLOW_INTERACTIVE_AUTHORIZATION
        if behaviour == "broken":
            invocation.return_dbus_error(f"{NAME}.Error.Core.Failed", "out of order")
        elif method == "GetManagedObjects":
            objects = {f"{PATH}/Modem/0": {f"{NAME}.Modem": modem}}
            invocation.return_value(GLib.Variant("(a{oa{sa{sv}}})", (objects,)))
        elif behaviour == "refuse" or arguments[0] != DEVICE or (arguments[1] and not interactive):
            invocation.return_dbus_error(f"{NAME}.Error.Core.Unauthorized", "not authorized")
        else:
            print("taken" if arguments[1] else "given back", file=log, flush=True)
            invocation.return_value(None)

    flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
    bus = Gio.DBusConnection.new_for_address_sync(address, flags, None, None)
    for interface in Gio.DBusNodeInfo.new_for_xml(INTERFACES).interfaces:
        bus.register_object(PATH, interface, call)
    Gio.bus_own_name_on_connection(bus, NAME, Gio.BusNameOwnerFlags.NONE, lambda *_: print("ready", flush=True), None)
    GLib.MainLoop().run()


if __name__ == "__main__":
    main(*sys.argv[1:])
