#include "sb-command-setting.h"

#include "sb-cli-change.h"
#include "sb-cli-run.h"
#include "sb-cli-tell.h"
#include "sb-command-state.h"
#include "sb-network-names.h"
#include "sb-networks.h"
#include "sb-print.h"
#include "sb-setting.h"
#include "sb-text-table.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    SbSettingEdit *edit; /* its record is 0 if none was named */
    SbFile *file;
    GPtrArray *texts; /* for each record, an array with each value's text or NULL */
    GPtrArray *remarks;
    SbPlan *plan;
    char *warning;
} Request;

/* Returns the setting and record that the arguments begin with, and how many of them that took. */
static SbSettingEdit *parse_target(SbCli *cli, guint *used, GError **error)
{
    SbSettingId id;
    guint record = 0;

    *used = cli->n_args > 1 && !strchr(cli->args[1], '=') ? 2 : 1;
    if (!sb_setting_lookup(cli->args[0], &id, error))
        return NULL;
    if (*used == 2 && !sb_setting_info(id)->records) {
        g_set_error(error, SB_CLI_ERROR, SB_EXIT_USAGE, _("“%s” is not of the form KEY=VALUE."),
                    cli->args[1]);
        return NULL;
    }
    if (*used == 2 && !sb_cli_parse_index(cli->args[1], &record, error))
        return NULL;
    json_object_set_string_member(cli->result, "setting", cli->args[0]);
    return sb_setting_edit_new(id, sb_setting_info(id)->records ? record : 1);
}

static void add_value(JsonObject *object, const SbValue *value, const char *text)
{
    gboolean textual = value->kind == SB_VALUE_TEXT || value->kind == SB_VALUE_HEX ||
                       value->kind == SB_VALUE_DESCRIPTORS || value->kind == SB_VALUE_CENTRE;
    gint64 number;

    if (value->kind == SB_VALUE_NETWORKS || value->kind == SB_VALUE_LIST) {
        g_auto(GStrv) networks = g_strsplit(text, ",", -1);

        json_object_set_array_member(object, value->name,
                                     sb_json_from_strings(&(GPtrArray){.pdata = (gpointer *)networks,
                                                                       .len = g_strv_length(networks)}));
    } else if (!textual && !*text) {
        json_object_set_null_member(object, value->name);
    } else if (value->kind == SB_VALUE_SWITCH && (g_str_equal(text, "true") || g_str_equal(text, "false"))) {
        json_object_set_boolean_member(object, value->name, g_str_equal(text, "true"));
    } else if (!textual && g_ascii_string_to_signed(text, 10, 0, G_MAXINT64, &number, NULL)) {
        json_object_set_int_member(object, value->name, number);
    } else {
        json_object_set_string_member(object, value->name, text);
    }
}

/* On a line each, with their operators. */
static void add_networks(SbTextTable *table, const SbValue *value, const char *text)
{
    g_auto(GStrv) entries = g_strsplit(text, ",", -1);

    for (char **entry = entries; *entry; entry++) {
        g_autofree char *network = sb_networks_code_of(*entry);
        g_autofree char *names = sb_network_names_describe(network);
        g_autofree char *line = g_strjoin("  ", *entry, names, NULL);

        sb_text_table_add(table, entry == entries ? value->name : "", line);
    }
}

static void show_record(const Request *request, guint record, JsonObject *object)
{
    const SbSettingInfo *info = sb_setting_info(request->edit->id);
    const guint8 *bytes = sb_file_peek(request->file, record);
    g_autofree char *raw = sb_hex_encode(bytes, request->file->header.size);
    const GPtrArray *texts = request->texts->pdata[record - 1];
    g_autoptr(SbTextTable) table = sb_text_table_new(2);

    if (info->records) {
        json_object_set_int_member(object, "record", record);
        sb_print("[%u]", record);
    }
    for (guint i = 0; i < texts->len; i++) {
        const char *text = texts->pdata[i];

        if (!text)
            continue;
        add_value(object, &info->values[i], text);
        if (*text && info->values[i].kind == SB_VALUE_LIST)
            add_networks(table, &info->values[i], text);
        else
            sb_text_table_add(table, info->values[i].name, *text ? text : _("Not set"));
    }
    json_object_set_string_member(object, "raw", raw);
    sb_text_table_add(table, "raw", raw);
    if (sb_value_is_unused(info->values, bytes, request->file->header.size)) {
        json_object_set_boolean_member(object, "unused", TRUE);
        sb_print("%s", _("Unused"));
    } else {
        sb_text_table_print(table);
    }
}

static gboolean get_job(SbJob *job, gpointer data, GError **error)
{
    Request *request = data;

    sb_setting_edit_resolve(request->edit, job->image);
    request->file = sb_setting_read(job->image, request->edit->id, error);
    if (!request->file)
        return FALSE;
    g_ptr_array_set_size(request->texts, 0);
    for (guint record = 1; record <= request->file->header.count; record++)
        g_ptr_array_add(request->texts,
                        sb_setting_get_all(job->image, request->edit->id, request->file, record));
    return TRUE;
}

static void remark_on_second_copy(SbImage *image, SbSettingId id, GPtrArray *remarks)
{
    g_autoptr(GArray) differences = sb_setting_compare_copies(image, id);
    g_autoptr(GString) values = g_string_new(NULL);

    for (guint i = 0; i < differences->len; i++) {
        const SbSettingDifference *difference = &g_array_index(differences, SbSettingDifference, i);

        g_string_append_printf(values, "%s%s=%s", i ? ", " : "", difference->value->name, difference->text);
    }
    if (differences->len == 0)
        return;
    g_ptr_array_add(
        remarks,
        g_strdup_printf(
            /* Translators: %s is a list such as: mode=normal, mnc-length=3 */
            _("The card has a second copy for 2G phones, which differs (%s). What you change goes to both."),
            values->str));
}

static gboolean remarks_job(SbJob *job, gpointer data, GError **error)
{
    Request *request = data;

    g_ptr_array_set_size(request->remarks, 0);
    sb_setting_remarks(job->image, request->edit->id, request->remarks);
    remark_on_second_copy(job->image, request->edit->id, request->remarks);
    return TRUE;
}

/* Some settings can be read without the PIN, and then there are no remarks from the service table. */
static gboolean show_remarks(SbCli *cli, Request *request, GError **error)
{
    g_autoptr(GPtrArray) remarks = request->remarks = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) local = NULL;

    if (!sb_cli_run(cli, remarks_job, request, &local) && !cli->key_missing) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    sb_cli_tell_notes(cli, "remarks", remarks);
    return TRUE;
}

gboolean sb_command_setting_get(SbCli *cli, GError **error)
{
    if (sb_command_state_has(cli->args[0]))
        return sb_command_state_get(cli, error);

    guint used;
    g_autoptr(SbSettingEdit) edit = parse_target(cli, &used, error);
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    Request request = {.edit = edit, .texts = texts};

    if (!edit)
        return FALSE;
    if (used < cli->n_args)
        return sb_cli_fail_usage("get", "SETTING [N]", error);
    if (!sb_cli_run(cli, get_job, &request, error))
        return FALSE;
    if (!show_remarks(cli, &request, error))
        return FALSE;
    if (edit->record > request.file->header.count)
        return SB_CLI_FAIL(error, USAGE, _("There is no slot %u. This list’s slots go from 1 to %u."),
                           edit->record, request.file->header.count);
    if (edit->record > 0) {
        show_record(&request, edit->record, cli->result);
        return TRUE;
    }

    JsonArray *records = json_array_new();

    for (guint record = 1; record <= request.file->header.count; record++) {
        json_array_add_object_element(records, json_object_new());
        show_record(&request, record, json_array_get_object_element(records, record - 1));
    }
    json_object_set_array_member(cli->result, "records", records);
    return TRUE;
}

static gboolean parse_assignment(SbSettingEdit *edit, const char *argument, GError **error)
{
    g_autofree char *text = sb_options_to_utf8(argument, error);
    g_auto(GStrv) halves = text ? g_strsplit(text, "=", 2) : NULL;

    if (!halves)
        return FALSE;
    if (g_strv_length(halves) < 2)
        return SB_CLI_FAIL(error, USAGE, _("“%s” is not of the form KEY=VALUE."), text);

    const SbValue *value = sb_setting_value(edit->id, halves[0], error);

    if (value)
        g_hash_table_insert(edit->texts, (gpointer)value, g_strdup(halves[1]));
    return value != NULL;
}

/* A list takes the place of its second copy, whose own networks are then gone. */
static char *describe_second_list(SbImage *image, SbSettingId id)
{
    if (sb_setting_info(id)->values->kind != SB_VALUE_LIST)
        return NULL;

    g_autoptr(GArray) differences = sb_setting_compare_copies(image, id);
    const SbSettingDifference *difference = (const SbSettingDifference *)differences->data;

    if (differences->len == 0 || !*difference->text)
        return NULL;
    /* Translators: %s is a list of networks' codes. */
    return g_strdup_printf(_("The copy for 2G phones has another list (%s), which is replaced too."),
                           difference->text);
}

static gboolean plan_job(SbJob *job, gpointer data, GError **error)
{
    Request *request = data;

    g_clear_pointer(&request->plan, sb_plan_free);
    sb_setting_edit_resolve(request->edit, job->image);
    sb_take_string(&request->warning, describe_second_list(job->image, request->edit->id));
    if (sb_setting_plan(job->draft, request->edit, error))
        request->plan = sb_draft_finish(job->draft, _("Changed the settings"), error);
    return request->plan != NULL;
}

gboolean sb_command_setting_set(SbCli *cli, GError **error)
{
    if (sb_command_state_has(cli->args[0]))
        return SB_CLI_FAIL(error, USAGE, _("“%s” can be shown, but not set."), cli->args[0]);

    guint used;
    g_autoptr(SbSettingEdit) edit = parse_target(cli, &used, error);
    Request request = {.edit = edit};

    if (!edit)
        return FALSE;
    if (edit->record == 0 || used == cli->n_args)
        return sb_cli_fail_usage("set", edit->record ? "SETTING KEY=VALUE…" : "mms|lsa|smsc N KEY=VALUE…",
                                 error);
    for (guint i = used; i < cli->n_args; i++)
        if (!parse_assignment(edit, cli->args[i], error))
            return FALSE;

    gboolean planned = sb_cli_run(cli, plan_job, &request, error);
    g_autoptr(SbPlan) plan = request.plan;
    g_autofree char *warning = request.warning;

    if (!planned)
        return FALSE;
    if (warning && plan->steps->len > 0)
        sb_print_notice("%s", warning);

    const char *risk = sb_setting_risk(plan);
    g_autofree char *question = risk ? g_strjoin(" ", risk, _("Apply the change?"), NULL) : NULL;

    if (!sb_cli_change_write(cli, plan, question, plan->title, error))
        return FALSE;
    return show_remarks(cli, &request, error);
}
