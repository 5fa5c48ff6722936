#include "sb-command-undo.h"

#include "sb-cli-change.h"
#include "sb-cli-connect.h"
#include "sb-cli-run.h"
#include "sb-cli-show.h"
#include "sb-cli-tell.h"
#include "sb-print.h"
#include "sb-prompt.h"
#include "sb-text-table.h"
#include "sb-undo.h"

#include <glib/gi18n.h>

static gboolean list_changes(SbCli *cli, GError **error)
{
    g_autoptr(GPtrArray) changes =
        sb_history_list(sb_session_history(cli->session), SB_UNDO, G_MAXUINT, error);
    g_autoptr(SbTextTable) table = sb_text_table_new(2);

    if (!changes)
        return FALSE;

    JsonArray *array = json_array_new();

    for (guint i = 0; i < changes->len; i++) {
        const SbPastChange *change = changes->pdata[i];
        g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(change->time / G_USEC_PER_SEC);
        g_autofree char *exact = time ? g_date_time_format_iso8601(time) : g_strdup("");
        g_autofree char *shown = time ? g_date_time_format(time, "%Y-%m-%d %H:%M") : g_strdup("");
        JsonObject *object = json_object_new();

        json_object_set_string_member(object, "title", change->plan->title);
        json_object_set_string_member(object, "time", exact);
        json_array_add_object_element(array, object);
        sb_text_table_add(table, shown, change->plan->title);
    }
    json_object_set_array_member(cli->result, "history", array);
    sb_text_table_print(table);
    if (changes->len == 0)
        sb_print_notice("%s", _("There is nothing to undo."));
    return TRUE;
}

static gboolean forget(SbCli *cli, GError **error)
{
    guint count;

    if (cli->options.dry_run) {
        sb_print_notice("%s", _("Nothing was changed."));
        return TRUE;
    }
    if (cli->options.all) {
        count = sb_state_forget_history();
    } else if (sb_cli_connect(cli, error)) {
        count = sb_history_clear(sb_session_history(cli->session), SB_UNDO);
        count += sb_history_clear(sb_session_history(cli->session), SB_REDO);
    } else {
        return FALSE;
    }
    json_object_set_int_member(cli->result, "forgotten", count);
    sb_print_notice(ngettext("Forgot %u change", "Forgot %u changes", count), count);
    return TRUE;
}

/* Shows what an undo would do on a card that has been changed elsewhere, asks, and does it. */
static gboolean ask_and_undo(SbCli *cli, SbUndo *undo, const GError *cause, GError **error)
{
    sb_report_take(cli->report, undo->proposal.report);
    sb_print_notice("%s", cause->message);
    sb_cli_tell(cli, NULL);
    if (!sb_cli_show_plan(cli, undo->proposal.plan, error))
        return FALSE;
    if (sb_report_shortfall(cli->report) > 0 && !undo->partial)
        return SB_CLI_FAIL(
            error, NO_ROOM,
            _("Not every entry can be put back, so nothing was changed. --partial puts back what fits, and saves the others in a file."));
    if (!cli->options.yes && !cli->options.dry_run && !sb_prompt_is_possible())
        return SB_CLI_FAIL(
            error, FAILED,
            _("Nothing was changed. With --yes the change is taken back as shown, and what was stored since is kept."));
    if (!sb_cli_change_confirm(cli, _("Take the change back as shown, and keep what was stored since?"),
                               error))
        return FALSE;
    undo->consent = TRUE;

    guint told = cli->told;

    sb_cli_tell_rewind(cli, 0);
    if (!sb_cli_run(cli, sb_undo_run, undo, error))
        return FALSE;
    /* The report begins as it did the first time. */
    cli->told = MIN(told, sb_report_length(cli->report));
    return TRUE;
}

static char *describe(SbDirection direction, const char *title)
{
    /* Translators: %s says what had been done, such as: Added “Taxi” */
    return g_strdup_printf(direction == SB_UNDO ? _("Undone: %s") : _("Redone: %s"), title);
}

static gboolean take_back(SbCli *cli, SbDirection direction, GError **error)
{
    g_auto(SbUndo) undo = {.direction = direction, .partial = cli->options.partial};
    g_autoptr(GError) local = NULL;

    if (!sb_cli_run(cli, sb_undo_run, &undo, &local)) {
        if (!g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_DISTURBED)) {
            g_propagate_error(error, g_steal_pointer(&local));
            return FALSE;
        }
        if (!ask_and_undo(cli, &undo, local, error))
            return FALSE;
    }

    const char *title = cli->job.written->title;
    g_autofree char *message = describe(direction, title);

    cli->has_report = TRUE;
    json_object_set_string_member(cli->result, "title", title);
    return sb_cli_change_report(cli, message, error);
}

gboolean sb_command_undo(SbCli *cli, GError **error)
{
    const SbOptions *options = &cli->options;

    if ((options->list && options->forget) || (options->all && !options->forget))
        return sb_cli_fail_usage("undo", "[--list | --forget [--all]]", error);
    if (options->forget)
        return forget(cli, error);
    if (!options->list)
        return take_back(cli, g_str_equal(options->words[0], "redo") ? SB_REDO : SB_UNDO, error);
    if (!sb_cli_connect(cli, error))
        return FALSE;
    return list_changes(cli, error);
}
