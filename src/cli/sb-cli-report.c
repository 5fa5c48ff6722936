/* Showing plans and their results, and asking before they are written. */
#include "sb-cli.h"
#include "sb-terminal.h"

#include "sb-plan-changes.h"
#include "sb-report-words.h"

#include <glib/gi18n.h>
#include <unistd.h>

/* How often a change is planned anew because it has met another worn record. */
#define REPLANS_MAX 16

gboolean sb_cli_confirm(SbCli *cli, const char *question, GError **error)
{
    if (cli->options.yes || cli->options.dry_run)
        return TRUE;
    if (!sb_terminal_can_ask())
        /* Translators: %s is a question. */
        return SB_CLI_FAIL(error, USAGE, _("%s There is no terminal to ask on, so give --yes to go ahead."),
                           question);
    if (!sb_terminal_confirm(question))
        return SB_CLI_FAIL(error, FAILED, _("Nothing was changed."));
    return TRUE;
}

void sb_cli_print_data(SbCli *cli, const char *text)
{
    g_auto(GStrv) lines = isatty(STDOUT_FILENO) ? g_strsplit(text, "\n", -1) : NULL;

    cli->printed = TRUE;
    sb_terminal_init(FALSE);
    /* Only a terminal needs to be kept from control characters; a pipe gets the file as it is. */
    for (char **line = lines; line && line[0] && line[1]; line++)
        sb_print("%s", g_strchomp(*line));
    if (!lines)
        sb_print_raw(text);
}

void sb_cli_show_changes(SbCli *cli, const GPtrArray *changes)
{
    g_autoptr(SbTable) table = sb_table_new(4);
    JsonArray *array = json_array_new();

    for (guint i = 0; i < changes->len; i++) {
        const SbChange *change = changes->pdata[i];
        const SbEntry *sides[] = {change->before, change->after};
        g_autofree char *slot = g_strdup_printf("%u", change->slot);
        JsonObject *object = json_object_new();

        json_object_set_string_member(object, "list", sb_list_name(change->list)->name);
        json_object_set_int_member(object, "slot", change->slot);
        for (gsize side = 0; side < G_N_ELEMENTS(sides); side++) {
            g_autofree char *summary = sides[side] ? sb_entry_summary(sides[side]) : NULL;

            if (summary) {
                sb_table_add(table, side ? "+" : "-", sb_list_name(change->list)->name, slot, summary);
                json_object_set_object_member(object, side ? "after" : "before",
                                              sb_json_from_entry(sides[side]));
            }
        }
        json_array_add_object_element(array, object);
    }
    json_object_set_array_member(cli->result, "changes", array);
    sb_table_print(table);
}

void sb_cli_show_notes(SbCli *cli, const char *key, const GPtrArray *notes)
{
    for (guint i = 0; i < notes->len; i++)
        sb_say("%s", (const char *)notes->pdata[i]);
    json_object_set_array_member(cli->result, key, sb_json_from_strings(notes));
}

void sb_cli_tell_up_to(SbCli *cli, guint end, const char *key)
{
    g_autoptr(GPtrArray) sentences = g_ptr_array_new_with_free_func(g_free);

    for (; cli->told < end; cli->told++) {
        const SbReportItem *item = sb_report_item(cli->report, cli->told);
        g_autofree char *text = sb_report_item_describe(item);

        if (!text)
            continue;

        g_autofree char *sentence = g_strjoin(" ", text, sb_report_item_hint(item), NULL);

        sb_say("%s", sentence);
        if (key)
            g_ptr_array_add(sentences, g_steal_pointer(&sentence));
    }
    if (key)
        json_object_set_array_member(cli->result, key, sb_json_from_strings(sentences));
}

void sb_cli_tell(SbCli *cli, const char *key)
{
    sb_cli_tell_up_to(cli, sb_report_length(cli->report), key);
}

void sb_cli_rewind_report(SbCli *cli, guint length)
{
    sb_report_rewind(cli->report, length);
    cli->told = MIN(cli->told, length);
}

void sb_cli_tell_totals(SbCli *cli)
{
    g_autofree char *totals = sb_report_describe_totals(cli->report);

    if (*totals)
        /* Translators: %s is a line such as: 43 deleted, 11 added */
        sb_say(_("In all: %s."), totals);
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
    return TRUE;
}

static gboolean show_steps_job(SbJob *job, gpointer data, GError **error)
{
    const Showing *showing = data;
    g_autoptr(GPtrArray) changes = sb_plan_changes(job->image, showing->plan, TRUE);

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

gboolean sb_cli_report(SbCli *cli, const char *message, GError **error)
{
    const SbPlan *plan = cli->job.written;
    guint count = plan ? plan->steps->len : 0;

    sb_cli_tell(cli, NULL);
    json_object_set_int_member(cli->result, "writes", cli->options.dry_run ? 0 : count);
    if (!cli->options.dry_run) {
        sb_say("%s", count > 0 ? message : _("Nothing needed to be changed."));
        return TRUE;
    }
    if (plan && !json_object_has_member(cli->result, "changes") && !sb_cli_show_plan(cli, plan, error))
        return FALSE;
    json_object_set_boolean_member(cli->result, "dry_run", TRUE);
    if (plan && !sb_cli_run(cli, show_steps_job, &(Showing){.cli = cli, .plan = plan}, error))
        return FALSE;
    sb_say(ngettext("Dry run: %u write is planned, and none was made.",
                    "Dry run: %u writes are planned, and none was made.", count),
           count);
    return TRUE;
}

gboolean sb_cli_write(SbCli *cli, SbPlan *plan, const char *question, const char *message, GError **error)
{
    gboolean asks = question && plan->steps->len > 0;

    if (asks && !sb_cli_show_plan(cli, plan, error))
        return FALSE;
    sb_cli_tell_totals(cli);
    if (asks && !sb_cli_confirm(cli, question, error))
        return FALSE;
    return sb_cli_run(cli, sb_job_write_plan, plan, error) && sb_cli_report(cli, message, error);
}

static gboolean change_once(SbCli *cli, const SbCliChange *change, GError **error)
{
    SbProposal *proposal = change->proposal;

    if (!sb_cli_run(cli, change->plan, change->data, error))
        return FALSE;
    cli->has_report = TRUE;
    sb_report_take(cli->report, proposal->report);
    return change->review(cli, change->data, error) &&
           sb_cli_write(cli, proposal->plan, change->question, proposal->plan->title, error);
}

gboolean sb_cli_change(SbCli *cli, const SbCliChange *change, GError **error)
{
    guint earlier_items = sb_report_length(cli->report);

    for (guint replans = 0;; replans++) {
        g_autoptr(GError) local = NULL;

        if (change_once(cli, change, &local))
            return TRUE;
        if (!g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_WORN) || replans == REPLANS_MAX) {
            g_propagate_error(error, g_steal_pointer(&local));
            return FALSE;
        }
        sb_say("%s", _("A part of the card is worn out, so the change is planned again without it."));
        sb_cli_rewind_report(cli, earlier_items);
    }
}
