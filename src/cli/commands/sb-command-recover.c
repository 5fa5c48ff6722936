#include "sb-command-recover.h"

#include "sb-cli-change.h"
#include "sb-cli-run.h"
#include "sb-cli-show.h"
#include "sb-cli-tell.h"
#include "sb-print.h"
#include "sb-recovery.h"

#include <glib/gi18n.h>

static gboolean inspect_job(SbJob *job, gpointer data, GError **error)
{
    return sb_recovery_inspect(job, data, error);
}

static gboolean recover_job(SbJob *job, gpointer data, GError **error)
{
    const SbOptions *options = data;

    return options->discard ? sb_recovery_discard(job, error)
                            : sb_recovery_run(job, options->roll_back, error);
}

gboolean sb_command_recover(SbCli *cli, GError **error)
{
    const SbOptions *options = &cli->options;
    g_auto(SbRecovery) recovery = {0};

    if (options->discard && options->roll_back)
        return sb_cli_fail_usage("recover", "[--roll-back|--discard]", error);
    if (!sb_cli_run(cli, inspect_job, &recovery, error))
        return FALSE;
    json_object_set_boolean_member(cli->result, "journal", recovery.state != SB_RECOVERY_NONE);
    if (recovery.state == SB_RECOVERY_NONE) {
        sb_print_notice("%s", _("This card has no unfinished change."));
        return TRUE;
    }
    if (recovery.plan) {
        sb_print_notice(_("The unfinished change: %s"), recovery.plan->title);
        sb_cli_show_changes(cli, recovery.changes);
        sb_cli_show_messages(cli, recovery.plan);
    }
    cli->has_report = TRUE;
    sb_report_take(cli->report, recovery.others);
    sb_cli_tell(cli, NULL);
    if (options->discard) {
        /* Translators: the journal is a file that remembers a change until it is finished. */
        if (!sb_cli_change_confirm(cli, _("Discard the journal, and leave the card as it is?"), error))
            return FALSE;
        return sb_cli_run(cli, recover_job, &cli->options, error);
    }
    if (recovery.problem)
        return SB_CLI_FAIL(
            error, FAILED,
            _("%s “simbookctl recover --discard” saves the journal’s entries in a file, and then drops it."),
            recovery.problem);
    if (!sb_cli_run(cli, recover_job, &cli->options, error))
        return FALSE;
    if (recovery.state == SB_RECOVERY_AROUND && !sb_cli_show_plan(cli, cli->job.written, error))
        return FALSE;
    /* The journal has gone even where nothing had to be written. */
    if (!options->dry_run && cli->job.written->steps->len == 0) {
        json_object_set_int_member(cli->result, "writes", 0);
        sb_print_notice("%s", cli->job.written->title);
        return TRUE;
    }
    return sb_cli_change_report(cli, cli->job.written->title, error);
}
