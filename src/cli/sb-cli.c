/* Exit codes, and the arguments that many commands take. */
#include "sb-cli.h"

#include "sb-document.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK(sb - cli - error, sb_cli_error)

SbExit sb_cli_exit_code(const GError *error)
{
    static const SbExit of_model[] = {[SB_MODEL_ERROR_INVALID] = SB_EXIT_USAGE,
                                      [SB_MODEL_ERROR_UNAVAILABLE] = SB_EXIT_NO_CARD,
                                      [SB_MODEL_ERROR_INACTIVE] = SB_EXIT_NO_CARD,
                                      [SB_MODEL_ERROR_NO_ROOM] = SB_EXIT_NO_ROOM,
                                      [SB_MODEL_ERROR_HIDDEN] = SB_EXIT_KEY};

    if (error->domain == SB_CLI_ERROR)
        return error->code;
    if (error->domain == SB_MODEL_ERROR)
        return of_model[error->code];
    if (error->domain == G_OPTION_ERROR || error->domain == SB_CODEC_ERROR)
        return SB_EXIT_USAGE;
    if (error->domain == SB_IMAGE_ERROR && error->code <= SB_IMAGE_ERROR_FORMAT)
        return SB_EXIT_USAGE;
    if (error->domain == SB_CARD_ERROR && error->code <= SB_CARD_ERROR_NOT_A_SIM)
        return SB_EXIT_NO_CARD;
    if (error->domain == SB_SESSION_ERROR && error->code <= SB_SESSION_ERROR_KEY)
        return SB_EXIT_KEY;
    return SB_EXIT_FAILED;
}

gboolean sb_cli_parse_list(const char *name, SbListId *id, GError **error)
{
    return sb_list_lookup(name ? name : sb_list_info(SB_LIST_CONTACTS)->name, id, error);
}

gboolean sb_cli_parse_index(const char *text, guint *index, GError **error)
{
    guint64 value;

    if (!g_ascii_string_to_unsigned(text, 10, 1, G_MAXINT, &value, NULL))
        return SB_CLI_FAIL(error, USAGE, _("“%s” is not a slot. Slots count from 1."), text);
    *index = value;
    return TRUE;
}

SbBook *sb_cli_open_list(SbCli *cli, SbJob *job, SbListId id, GError **error)
{
    return sb_job_reveal(job, cli->options.hidden, error) ? sb_job_open(job, id, error) : NULL;
}

JsonArray *sb_strings_to_json(const GPtrArray *strings)
{
    JsonArray *array = json_array_new();

    for (guint i = 0; i < strings->len; i++)
        json_array_add_string_element(array, strings->pdata[i]);
    return array;
}

static void set_if_any(JsonObject *object, const char *key, const char *value)
{
    if (value && *value)
        json_object_set_string_member(object, key, value);
}

JsonObject *sb_entry_to_json(const SbEntry *entry)
{
    JsonObject *object = json_object_new();
    g_autoptr(JsonArray) numbers = json_array_new();

    json_object_set_int_member(object, "slot", entry->slot);
    json_object_set_string_member(object, "name", entry->name);
    json_object_set_string_member(object, "number", entry->number);
    set_if_any(object, "second_name", entry->second_name);
    for (guint i = 0; i < entry->extra_numbers->len; i++) {
        const SbExtraNumber *extra = entry->extra_numbers->pdata[i];
        JsonObject *number = json_object_new();

        json_object_set_string_member(number, "number", extra->number);
        set_if_any(number, "label", extra->label);
        json_array_add_object_element(numbers, number);
    }
    if (entry->extra_numbers->len > 0)
        json_object_set_array_member(object, "extra_numbers", g_steal_pointer(&numbers));
    if (entry->emails->len > 0)
        json_object_set_array_member(object, "emails", sb_strings_to_json(entry->emails));
    if (entry->groups->len > 0)
        json_object_set_array_member(object, "groups", sb_strings_to_json(entry->groups));
    set_if_any(object, "subaddress", entry->subaddress);
    set_if_any(object, "smsc", entry->smsc);
    set_if_any(object, "apn", entry->apn);
    set_if_any(object, "time", entry->time);
    if (entry->duration >= 0)
        json_object_set_int_member(object, "duration", entry->duration);
    if (entry->result != SB_CALL_UNKNOWN)
        json_object_set_boolean_member(object, "answered", entry->result == SB_CALL_ANSWERED);
    if (entry->hidden)
        json_object_set_boolean_member(object, "hidden", TRUE);
    set_if_any(object, "damaged", entry->damage);
    return object;
}
