#include "sb-cli-change.h"

#include "sb-cli-run.h"
#include "sb-cli-show.h"
#include "sb-cli-tell.h"
#include "sb-print.h"
#include "sb-prompt.h"

#include <glib/gi18n.h>

/* How often a change is planned anew because it has met another worn record. */
#define REPLANS_MAX 16

gboolean sb_cli_change_confirm(SbCli *cli, const char *question, GError **error)
{
    if (cli->options.yes || cli->options.dry_run)
        return TRUE;
    if (!sb_prompt_is_possible())
        /* Translators: %s is a question. */
        return SB_CLI_FAIL(error, USAGE, _("%s There is no terminal to ask on, so give --yes to go ahead."),
                           question);
    if (!sb_prompt_confirm(question))
        return SB_CLI_FAIL(error, FAILED, _("Nothing was changed."));
    return TRUE;
}

gboolean sb_cli_change_report(SbCli *cli, const char *message, GError **error)
{
    const SbPlan *plan = cli->job.written;
    guint count = plan ? plan->steps->len : 0;

    sb_cli_tell(cli, NULL);
    json_object_set_int_member(cli->result, "writes", cli->options.dry_run ? 0 : count);
    if (!cli->options.dry_run) {
        const char *idle = sb_report_count(cli->report, SB_KIND_LEFT_OUT) > 0
                               ? _("Nothing was changed.")
                               : _("Nothing needed to be changed.");

        sb_print_notice("%s", count > 0 ? message : idle);
        return TRUE;
    }
    if (plan && !json_object_has_member(cli->result, "changes") && !sb_cli_show_plan(cli, plan, error))
        return FALSE;
    json_object_set_boolean_member(cli->result, "dry_run", TRUE);
    if (plan && !sb_cli_show_steps(cli, plan, error))
        return FALSE;
    sb_print_notice(ngettext("Dry run: %u write is planned, and none was made.",
                             "Dry run: %u writes are planned, and none was made.", count),
                    count);
    return TRUE;
}

gboolean sb_cli_change_write(SbCli *cli, SbPlan *plan, const char *question, const char *message,
                             GError **error)
{
    gboolean asks = question && plan->steps->len > 0;

    if (asks && !sb_cli_show_plan(cli, plan, error))
        return FALSE;
    sb_cli_tell_totals(cli);
    if (asks && !sb_cli_change_confirm(cli, question, error))
        return FALSE;
    if (!sb_cli_run(cli, sb_job_write_plan, plan, error))
        return FALSE;
    return sb_cli_change_report(cli, message, error);
}

static gboolean change_once(SbCli *cli, const SbCliChange *change, GError **error)
{
    SbProposal *proposal = change->proposal;

    if (!sb_cli_run(cli, change->plan, change->data, error))
        return FALSE;
    cli->has_report = TRUE;
    sb_report_take(cli->report, proposal->report);
    if (!change->review)
        sb_cli_tell(cli, "notes");
    else if (!change->review(cli, change->data, error))
        return FALSE;
    return sb_cli_change_write(cli, proposal->plan, change->question, proposal->plan->title, error);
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
        sb_print_notice("%s",
                        _("A part of the card is worn out, so the change is planned again without it."));
        sb_cli_tell_rewind(cli, earlier_items);
    }
}

gboolean sb_cli_change_check_whole(SbCli *cli, GError **error)
{
    guint shortfall = sb_report_shortfall(cli->report);

    sb_cli_tell(cli, "notes");
    if (shortfall == 0 || cli->options.partial)
        return TRUE;
    return SB_CLI_FAIL(
        error, NO_ROOM,
        ngettext("%u entry does not fit whole, so nothing was written. --partial writes what fits.",
                 "%u entries do not fit whole, so nothing was written. --partial writes what fits.",
                 shortfall),
        shortfall);
}

gboolean sb_cli_change_check_erased(SbCli *cli, GError **error)
{
    if (sb_report_has(cli->report, SB_EVENT_NOT_ERASED))
        return SB_CLI_FAIL(
            error, FAILED,
            _("The card does not let everything be erased, so a part of the data may stay on it."));
    return TRUE;
}
