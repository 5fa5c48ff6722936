"""The names of all that a window shows, read from the accessibility bus in bulk.

libatspi asks for one thing at a time, several times for each widget, which would be most of the window tests' time.
"""

import functools


@functools.cache
def bus():
    from gi.repository import Gio
    session = Gio.bus_get_sync(Gio.BusType.SESSION)
    address = session.call_sync("org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus", "GetAddress", None, None, 0, -1)[0]
    flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
    return Gio.DBusConnection.new_for_address_sync(address, flags, None, None)


def snapshot(top, until=None):
    """The name of every accessible under `top`, by the indexes and paths that lead there, in the order of a walk.
    Those that go away meanwhile are passed over. It goes no deeper once a name has the text `until` in it."""
    from gi.repository import GLib
    interface, program = "org.a11y.atspi.Accessible", top.app.bus_name
    name_property = GLib.Variant("(ss)", (interface, "Name"))
    names, pending, found = {}, 0, False

    def call(path, owner, method, arguments, then):
        nonlocal pending

        def finish(connection, result):
            nonlocal pending
            pending -= 1
            try:
                then(connection.call_finish(result).get_child_value(0))
            except GLib.Error:
                pass
        pending += 1
        bus().call(program, path, owner, method, arguments, None, 0, -1, None, finish)

    def visit(path, place):
        def note_name(value):
            nonlocal found
            names[place] = value.get_variant().get_string()
            if until is not None and until in names[place]:
                found = True

        def visit_children(children):
            if found:
                return
            for index in range(children.n_children()):
                child = children.get_child_value(index).get_child_value(1).get_string()
                visit(child, (*place, (index, child)))
        call(path, "org.freedesktop.DBus.Properties", "Get", name_property, note_name)
        call(path, interface, "GetChildren", None, visit_children)

    visit(top.path, ())
    while pending:
        GLib.MainContext.default().iteration(True)
    return dict(sorted(names.items()))


def shows(top, text):
    return any(text in name for name in snapshot(top, until=text).values())


def child_at(node, index, path):
    child = node.getChildAtIndex(index)
    # GTK 4.8 leaves a stack's pages out when it is asked for all children at once.
    if child is not None and child.path != path:
        child = child.getChildAtIndex(0)
    return child if child is not None and child.path == path else None


def named(top, matches):
    """The accessibles under `top` whose name `matches`."""
    for place in [place for place, name in snapshot(top).items() if matches(name)]:
        node = top
        for index, path in place:
            node = None if node is None else child_at(node, index, path)
        if node is not None and matches(node.name):
            yield node
