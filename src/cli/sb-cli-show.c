#include "sb-cli-show.h"

#include "sb-cli-run.h"
#include "sb-entry-text.h"
#include "sb-message-words.h"
#include "sb-plan-changes.h"
#include "sb-plan-messages.h"
#include "sb-print.h"
#include "sb-text-table.h"

#include <glib/gi18n.h>
#include <unistd.h>

void sb_cli_show_data(SbCli *cli, const char *text)
{
    cli->printed = TRUE;
    sb_print_set_quiet(FALSE);
    /* Only a terminal needs to be kept from control characters; a pipe gets the file as it is. */
    if (!isatty(STDOUT_FILENO)) {
        sb_print_raw(text);
        return;
    }

    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

    for (char **line = lines; line[0] && line[1]; line++)
        sb_print("%s", g_strchomp(*line));
}

static void add_side(SbTextTable *table, const SbChange *change, const char *sign, const SbEntry *entry)
{
    g_autofree char *slot = g_strdup_printf("%u", change->slot);
    g_autofree char *summary = sb_entry_summary(entry);

    sb_text_table_add(table, sign, sb_list_name(change->list)->name, slot, summary);
}

void sb_cli_show_changes(SbCli *cli, const GPtrArray *changes)
{
    g_autoptr(SbTextTable) table = sb_text_table_new(4);
    JsonArray *array = json_array_new();

    for (guint i = 0; i < changes->len; i++) {
        const SbChange *change = changes->pdata[i];
        JsonObject *object = json_object_new();

        json_object_set_string_member(object, "list", sb_list_name(change->list)->name);
        json_object_set_int_member(object, "slot", change->slot);
        if (change->before) {
            add_side(table, change, "-", change->before);
            json_object_set_object_member(object, "before", sb_json_from_entry(change->before));
        }
        if (change->after) {
            add_side(table, change, "+", change->after);
            json_object_set_object_member(object, "after", sb_json_from_entry(change->after));
        }
        json_array_add_object_element(array, object);
    }
    json_object_set_array_member(cli->result, "changes", array);
    sb_text_table_print(table);
}

static void add_messages(SbTextTable *table, JsonArray *array, const GPtrArray *messages, const char *sign,
                         const char *key)
{
    const char *list = sb_list_name(SB_LIST_MESSAGES)->name;

    for (guint i = 0; i < messages->len; i++) {
        const SbMessage *message = messages->pdata[i];
        g_autofree char *slots = sb_message_slots(message);
        g_autofree char *summary = sb_message_summary(message);
        JsonObject *object = json_object_new();

        sb_text_table_add(table, sign, list, slots, sb_message_correspondent(message), summary);
        json_object_set_string_member(object, "list", list);
        json_object_set_int_member(object, "slot", sb_message_lowest_slot(message));
        json_object_set_object_member(object, key, sb_json_from_message(message));
        json_array_add_object_element(array, object);
    }
}

void sb_cli_show_messages(SbCli *cli, const SbPlan *plan)
{
    g_auto(SbMessageChanges) changes = sb_plan_messages(plan, NULL);
    g_autoptr(SbTextTable) table = sb_text_table_new(5);
    JsonArray *array = json_object_get_array_member(cli->result, "changes");

    add_messages(table, array, changes.removed, "-", "before");
    add_messages(table, array, changes.added, "+", "after");
    sb_text_table_print(table);
}

static JsonObject *show_step(const SbStep *step, gboolean hidden)
{
    g_autofree char *target = sb_step_target(step);
    g_autofree char *before = sb_hex_encode(step->before, hidden ? 0 : step->size);
    g_autofree char *after = sb_hex_encode(step->after, hidden ? 0 : step->size);
    JsonObject *object = json_object_new();

    json_object_set_string_member(object, "file", step->path);
    if (step->kind == SB_STEP_RECORD)
        json_object_set_int_member(object, "record", step->record);
    if (step->kind == SB_STEP_ACTIVE)
        json_object_set_boolean_member(object, "active", step->after[0]);
    json_object_set_string_member(object, "old", before);
    json_object_set_string_member(object, "new", after);
    if (hidden) {
        json_object_set_boolean_member(object, "hidden", TRUE);
        sb_print("%s: %s", target, _("Hidden Entry"));
    } else {
        sb_print("%s: %s -> %s", target, before, after);
    }
    return object;
}

typedef struct {
    SbCli *cli;
    const SbPlan *plan;
} Showing;

static gboolean show_job(SbJob *job, gpointer data, GError **error)
{
    Showing *showing = data;
    g_autoptr(GPtrArray) changes =
        sb_plan_changes(job->image, showing->plan, sb_session_is_revealed(job->session));

    if (!sb_job_is_sound(job, error))
        return FALSE;
    sb_plan_changes_withhold(changes, sb_session_is_revealed(job->session));
    sb_cli_show_changes(showing->cli, changes);
    sb_cli_show_messages(showing->cli, showing->plan);
    return TRUE;
}

static gboolean show_steps_job(SbJob *job, gpointer data, GError **error)
{
    const Showing *showing = data;
    g_autoptr(GPtrArray) changes = sb_plan_changes(job->image, showing->plan, /* reveal */ TRUE);

    if (!sb_job_is_sound(job, error))
        return FALSE;

    JsonArray *array = json_array_new();

    for (guint i = 0; i < showing->plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(showing->plan, i);
        gboolean hidden =
            !sb_session_is_revealed(job->session) && sb_plan_step_shows_hidden(job->image, step, changes);

        json_array_add_object_element(array, show_step(step, hidden));
    }
    json_object_set_array_member(showing->cli->result, "steps", array);
    return TRUE;
}

gboolean sb_cli_show_plan(SbCli *cli, const SbPlan *plan, GError **error)
{
    return sb_cli_run(cli, show_job, &(Showing){.cli = cli, .plan = plan}, error);
}

gboolean sb_cli_show_steps(SbCli *cli, const SbPlan *plan, GError **error)
{
    return sb_cli_run(cli, show_steps_job, &(Showing){.cli = cli, .plan = plan}, error);
}
