#include "sb-command-readers.h"

#include "sb-pcsc.h"
#include "sb-port-list.h"
#include "sb-print.h"
#include "sb-text-table.h"

#include <glib/gi18n.h>

static JsonObject *describe_port(const SbPortInfo *port, const char *reader)
{
    JsonObject *object = json_object_new();
    g_autofree char *device = g_filename_display_name(port->device);
    g_autofree char *path = g_filename_display_name(port->path);

    json_object_set_string_member(object, "device", device);
    json_object_set_string_member(object, "path", path);
    json_object_set_string_member(object, "name", port->title);
    json_object_set_string_member(object, "reader", reader);
    json_object_set_boolean_member(object, "managed", port->managed);
    return object;
}

static void list_ports(SbCli *cli)
{
    const char *const titles[] = {_("Device"), _("Name"), "--reader"};
    g_autoptr(GPtrArray) ports = sb_port_list_new(NULL);
    g_autoptr(SbTextTable) table = sb_text_table_new(G_N_ELEMENTS(titles));
    JsonArray *array = json_array_new();

    json_object_set_array_member(cli->result, "ports", array);
    for (guint i = 0; i < ports->len; i++) {
        const SbPortInfo *port = ports->pdata[i];
        g_autofree char *name = sb_port_name_new(port->likely, port->path, NULL);
        g_autofree char *reader = sb_port_name_label(name);

        json_array_add_object_element(array, describe_port(port, reader));
        sb_text_table_add(table, port->device, port->title, reader);
    }
    if (ports->len == 0) {
        sb_print_notice("%s", _("This computer has no serial port or modem. Plug one in."));
        return;
    }
    sb_text_table_set_titles(table, titles);
    sb_text_table_print(table);
    sb_print_notice(
        "%s",
        _("Whether a port is a reader or a modem is a guess. Opening the wrong one can restart another device."));
    sb_print_notice("%s", sb_port_list_describe_kind(SB_PORT_SERIAL));
}

static gboolean list_readers(SbCli *cli, GError **error)
{
    static const char *const states[] = {"empty", "card", "mute", "busy"};
    g_autoptr(GPtrArray) readers = sb_pcsc_list_readers(error);
    g_autoptr(SbTextTable) table = sb_text_table_new(3);

    if (!readers)
        return FALSE;

    JsonArray *array = json_array_new();

    json_object_set_array_member(cli->result, "readers", array);
    for (guint i = 0; i < readers->len; i++) {
        const SbReader *reader = readers->pdata[i];
        g_autofree char *number = g_strdup_printf("%u", i + 1);
        g_autoptr(GError) trouble = NULL;
        JsonObject *object = json_object_new();

        json_object_set_int_member(object, "number", i + 1);
        json_object_set_string_member(object, "name", reader->label);
        json_object_set_string_member(object, "state", states[reader->state]);
        if (*reader->atr)
            json_object_set_string_member(object, "atr", reader->atr);
        json_array_add_object_element(array, object);
        sb_text_table_add(table, number, reader->label, sb_reader_state_describe(reader->state));
        if (reader->state != SB_READER_EMPTY && !sb_reader_check(reader, &trouble))
            sb_text_table_add(table, "", "", trouble->message);
    }
    sb_text_table_print(table);
    if (readers->len > 0)
        return TRUE;
    return sb_reader_check(NULL, error);
}

gboolean sb_command_readers(SbCli *cli, GError **error)
{
    if (!cli->options.ports)
        return list_readers(cli, error);
    list_ports(cli);
    return TRUE;
}
