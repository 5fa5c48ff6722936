#include "sb-port-list.h"

#include "sb-modem-manager.h"
#include "sb-take-string.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

/* From a port up to its USB device: the port itself, its interface, and the device. */
#define USB_DEPTH 3

/* Tests put a /sys and a /dev of their own there. */
static const char *root(void)
{
    const char *folder = g_getenv("SIMBOOK_DEVICE_ROOT");

    return folder && *folder ? folder : "/";
}

static void info_free(gpointer data)
{
    SbPortInfo *info = data;

    g_free(info->device);
    g_free(info->path);
    g_free(info->socket);
    g_free(info->title);
    g_free(info);
}

/* Empty if there is none. A device can say anything of itself. */
static char *read_attribute(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autofree char *text = NULL;

    if (!g_file_get_contents(path, &text, NULL, NULL))
        return g_strdup("");
    return g_strstrip(g_strdelimit(g_utf8_make_valid(text, -1), "\t\r\n", ' '));
}

/* The folder in sysfs of the USB device that has this port; or NULL. */
static char *find_usb_device(const char *port)
{
    g_autofree char *link = g_build_filename(port, "device", NULL);
    g_autofree char *folder = realpath(link, NULL);

    for (guint depth = 0; folder && depth < USB_DEPTH; depth++) {
        g_autofree char *vendor = read_attribute(folder, "idVendor");

        if (*vendor)
            return g_steal_pointer(&folder);
        sb_take_string(&folder, g_path_get_dirname(folder));
    }
    return NULL;
}

/* One of udev's links to the device, from a folder in /dev/serial; or NULL. */
static char *find_link(const char *kind, const char *device)
{
    g_autofree char *folder = g_build_filename(root(), "dev/serial", kind, NULL);
    g_autoptr(GDir) links = g_dir_open(folder, 0, NULL);

    for (const char *name; links && (name = g_dir_read_name(links));) {
        g_autofree char *link = g_build_filename(folder, name, NULL);

        if (sb_port_name_paths_agree(link, device))
            return g_steal_pointer(&link);
    }
    return NULL;
}

/* Chips of one make that were never given a number of their own all have "0001", or none. */
static gboolean has_own_number(const char *usb)
{
    g_autofree char *serial = read_attribute(usb, "serial");

    return serial[strspn(serial, "01")] != '\0';
}

static gboolean has_modem_driver(const char *port)
{
    static const char *const drivers[] = {"option", "option1", "qcserial", "sierra", "cdc_acm", NULL};
    g_autofree char *link = g_build_filename(port, "device/driver", NULL);
    g_autofree char *target = g_file_read_link(link, NULL);
    g_autofree char *name = g_path_get_basename(target ? target : "");

    return g_strv_contains(drivers, name);
}

static SbPortInfo *info_new(const char *port, const char *name)
{
    SbPortInfo *info = g_new0(SbPortInfo, 1);
    g_autofree char *usb = find_usb_device(port);

    info->device = g_build_filename(root(), "dev", name, NULL);
    info->path = find_link("by-id", info->device);
    if (info->path && !(usb && has_own_number(usb)))
        info->socket = find_link("by-path", info->device);
    if (!info->path)
        info->path = g_strdup(info->device);
    info->title = usb ? read_attribute(usb, "product") : g_strdup("");
    info->likely = g_str_has_prefix(name, "wwan") || has_modem_driver(port) ? SB_PORT_MODEM : SB_PORT_SERIAL;
    return info;
}

/* The kernel lists many ttyS, of which those with a type are real. */
static gboolean is_wanted(const char *port, const char *name)
{
    if (g_regex_match_simple("^(ttyUSB|ttyACM|wwan[0-9]+at)[0-9]+$", name, 0, 0))
        return TRUE;

    g_autofree char *type = g_str_has_prefix(name, "ttyS") ? read_attribute(port, "type") : g_strdup("");

    return *type && !g_str_equal(type, "0");
}

/* FALSE for a modem's port that takes no commands, such as the one for GPS. */
static gboolean add_what_is_managed(SbPortInfo *info, const char *name, const GPtrArray *modems)
{
    const SbManagedModem *modem = modems ? sb_modem_manager_find(modems, info->device) : NULL;

    if (!modem)
        return TRUE;
    info->managed = TRUE;
    info->likely = SB_PORT_MODEM;
    if (*modem->title)
        sb_take_string(&info->title, g_strdup(modem->title));
    return g_strv_contains((const char *const *)modem->at_ports, name);
}

static void add_class(GPtrArray *ports, const char *class, const GPtrArray *modems)
{
    g_autofree char *folder = g_build_filename(root(), "sys/class", class, NULL);
    g_autoptr(GDir) names = g_dir_open(folder, 0, NULL);

    for (const char *name; names && (name = g_dir_read_name(names));) {
        g_autofree char *port = g_build_filename(folder, name, NULL);

        if (!is_wanted(port, name))
            continue;

        SbPortInfo *info = info_new(port, name);

        if (add_what_is_managed(info, name, modems))
            g_ptr_array_add(ports, info);
        else
            info_free(info);
    }
}

static int compare_devices(gconstpointer a, gconstpointer b)
{
    return strverscmp((*(SbPortInfo *const *)a)->device, (*(SbPortInfo *const *)b)->device);
}

GPtrArray *sb_port_list_new(GCancellable *cancellable)
{
    GPtrArray *ports = g_ptr_array_new_with_free_func(info_free);
    g_autoptr(GPtrArray) modems = sb_modem_manager_list(cancellable, NULL);

    add_class(ports, "tty", modems);
    add_class(ports, "wwan", modems);
    g_ptr_array_sort(ports, compare_devices);
    return ports;
}

const char *sb_port_list_describe_kind(SbPortKind kind)
{
    if (kind == SB_PORT_MODEM)
        return _(
            "A modem is slower than a reader, and cannot use the issuer’s key. Once it has the PIN it may join the network, and its card stays unlocked until it restarts.");
    return _(
        "Some serial readers give the card 5 V, which can damage one that is made for 3 V or 1.8 V only. Check your reader before you put in a card that matters.");
}
