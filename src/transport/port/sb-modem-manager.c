#include "sb-modem-manager.h"

#include "sb-take-string.h"

#include <errno.h>
#include <glib/gi18n.h>

#define SERVICE "org.freedesktop.ModemManager1"
#define OBJECT "/org/freedesktop/ModemManager1"
#define PORT_TYPE_AT 3
#define LINKS_MAX 8
#define ANSWER_MS 5000
/* Time to type a password, and for the modem to hang up. */
#define BORROW_MS 120000

struct SbModemLoan {
    GDBusConnection *bus;
    char *device;
};

/* One of our own, since a loan lasts as long as its connection. NULL where there is no bus. */
static GDBusConnection *connect_to_bus(GCancellable *cancellable)
{
    g_autofree char *address = g_dbus_address_get_for_bus_sync(G_BUS_TYPE_SYSTEM, cancellable, NULL);

    if (!address)
        return NULL;
    return g_dbus_connection_new_for_address_sync(address,
                                                  G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT |
                                                      G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION,
                                                  NULL, cancellable, NULL);
}

static void leave_bus(GDBusConnection *bus)
{
    g_dbus_connection_close_sync(bus, NULL, NULL);
    g_object_unref(bus);
}

static void modem_free(gpointer data)
{
    SbManagedModem *modem = data;

    g_free(modem->device);
    g_free(modem->title);
    g_strfreev(modem->ports);
    g_strfreev(modem->at_ports);
    g_free(modem);
}

static const char *text_of(GVariant *properties, const char *name)
{
    const char *text = "";

    g_variant_lookup(properties, name, "&s", &text);
    return text;
}

static SbManagedModem *modem_new(GVariant *properties)
{
    SbManagedModem *modem = g_new(SbManagedModem, 1);
    g_autoptr(GVariant) ports = g_variant_lookup_value(properties, "Ports", G_VARIANT_TYPE("a(su)"));
    g_autoptr(GStrvBuilder) all = g_strv_builder_new();
    g_autoptr(GStrvBuilder) at = g_strv_builder_new();

    for (gsize i = 0; ports && i < g_variant_n_children(ports); i++) {
        const char *name;
        guint32 type;

        g_variant_get_child(ports, i, "(&su)", &name, &type);
        g_strv_builder_add(all, name);
        if (type == PORT_TYPE_AT)
            g_strv_builder_add(at, name);
    }
    *modem = (SbManagedModem){
        .device = g_strdup(text_of(properties, "Device")),
        .title = g_strjoin(" ", text_of(properties, "Manufacturer"), text_of(properties, "Model"), NULL),
        .ports = g_strv_builder_end(all),
        .at_ports = g_strv_builder_end(at)};
    g_strstrip(modem->title);
    return modem;
}

static void add_modems(GPtrArray *modems, GVariant *answer)
{
    g_autoptr(GVariant) objects = g_variant_get_child_value(answer, 0);

    for (gsize i = 0; i < g_variant_n_children(objects); i++) {
        g_autoptr(GVariant) interfaces = NULL;

        g_variant_get_child(objects, i, "{&o@a{sa{sv}}}", NULL, &interfaces);

        g_autoptr(GVariant) properties =
            g_variant_lookup_value(interfaces, SERVICE ".Modem", G_VARIANT_TYPE_VARDICT);

        if (properties)
            g_ptr_array_add(modems, modem_new(properties));
    }
}

static gboolean means_not_running(const GError *error)
{
    return g_error_matches(error, G_DBUS_ERROR, G_DBUS_ERROR_SERVICE_UNKNOWN) ||
           g_error_matches(error, G_DBUS_ERROR, G_DBUS_ERROR_NAME_HAS_NO_OWNER);
}

GPtrArray *sb_modem_manager_list(GCancellable *cancellable, GError **error)
{
    g_autoptr(GPtrArray) modems = g_ptr_array_new_with_free_func(modem_free);
    GDBusConnection *bus = connect_to_bus(cancellable);
    g_autoptr(GError) local = NULL;

    if (!bus)
        return g_steal_pointer(&modems);

    g_autoptr(GVariant) answer = g_dbus_connection_call_sync(
        bus, SERVICE, OBJECT, "org.freedesktop.DBus.ObjectManager", "GetManagedObjects", NULL,
        G_VARIANT_TYPE("(a{oa{sa{sv}}})"), G_DBUS_CALL_FLAGS_NO_AUTO_START, ANSWER_MS, cancellable, &local);

    leave_bus(bus);
    if (answer)
        add_modems(modems, answer);
    if (answer || means_not_running(local))
        return g_steal_pointer(&modems);
    g_dbus_error_strip_remote_error(local);
    /* Translators: %s is the system's reason. */
    g_set_error(error, SB_CARD_ERROR, SB_CARD_ERROR_BUSY,
                _("ModemManager does not say whether it uses this port, so it was not opened (%s)."),
                local->message);
    return NULL;
}

static const SbManagedModem *find_by_name(const GPtrArray *modems, const char *path)
{
    g_autofree char *name = g_path_get_basename(path);

    for (guint i = 0; i < modems->len; i++) {
        const SbManagedModem *modem = modems->pdata[i];

        if (g_strv_contains((const char *const *)modem->ports, name))
            return modem;
    }
    return NULL;
}

/* ModemManager gives the kernel's names, and the path may be a link to a link to one. */
const SbManagedModem *sb_modem_manager_find(const GPtrArray *modems, const char *path)
{
    g_autofree char *step = g_canonicalize_filename(path, NULL);

    for (guint links = 0; links < LINKS_MAX && !find_by_name(modems, step); links++) {
        g_autofree char *target = g_file_read_link(step, NULL);
        g_autofree char *folder = g_path_get_dirname(step);

        if (!target)
            break;
        sb_take_string(&step, g_canonicalize_filename(target, folder));
    }
    return find_by_name(modems, step);
}

static gboolean inhibit(GDBusConnection *bus, const char *device, gboolean inhibited,
                        GCancellable *cancellable, GError **error)
{
    GDBusCallFlags flags = G_DBUS_CALL_FLAGS_NO_AUTO_START;

    if (inhibited)
        flags |= G_DBUS_CALL_FLAGS_ALLOW_INTERACTIVE_AUTHORIZATION;

    g_autoptr(GVariant) answer = g_dbus_connection_call_sync(
        bus, SERVICE, OBJECT, SERVICE, "InhibitDevice", g_variant_new("(sb)", device, inhibited), NULL, flags,
        inhibited ? BORROW_MS : ANSWER_MS, cancellable, error);

    return answer != NULL;
}

SbModemLoan *sb_modem_manager_borrow(const SbManagedModem *modem, GCancellable *cancellable, GError **error)
{
    GDBusConnection *bus = connect_to_bus(cancellable);
    g_autoptr(GError) local = NULL;

    if (bus && inhibit(bus, modem->device, /* inhibited */ TRUE, cancellable, &local)) {
        SbModemLoan *loan = g_new(SbModemLoan, 1);

        *loan = (SbModemLoan){.bus = bus, .device = g_strdup(modem->device)};
        return loan;
    }
    g_clear_pointer(&bus, leave_bus);
    if (local)
        g_dbus_error_strip_remote_error(local);
    g_set_error(
        error, SB_CARD_ERROR, SB_CARD_ERROR_NOT_PERMITTED,
        /* Translators: %s is the system's reason. */
        _("ModemManager did not hand the modem over (%s). That takes an administrator’s password, and a modem that has finished starting."),
        local ? local->message : g_strerror(ECONNREFUSED));
    return NULL;
}

void sb_modem_manager_give_back(SbModemLoan *loan)
{
    inhibit(loan->bus, loan->device, /* inhibited */ FALSE, NULL, NULL);
    leave_bus(loan->bus);
    g_free(loan->device);
    g_free(loan);
}

const char *sb_modem_manager_describe_borrowing(void)
{
    return _(
        "The system is using this modem. Taking it ends its mobile data and any call, until Simbook gives it back on leaving.");
}
