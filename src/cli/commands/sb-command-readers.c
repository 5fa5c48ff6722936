#include "sb-command-readers.h"

#include "sb-pcsc.h"
#include "sb-text-table.h"

gboolean sb_command_readers(SbCli *cli, GError **error)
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
