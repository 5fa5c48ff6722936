#include "sb-command-backup.h"

#include "sb-cli-change.h"
#include "sb-cli-connect.h"
#include "sb-cli-keys.h"
#include "sb-cli-run.h"
#include "sb-cli-show.h"
#include "sb-cli-tell.h"
#include "sb-image-format.h"
#include "sb-print.h"
#include "sb-restore.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

typedef struct {
    SbRestore restore;
    const char *title;
    SbProposal proposal;
} Restoring;

static gboolean read_card(SbCli *cli, SbTaskBackup *backup, GError **error)
{
    backup->lift_fdn = cli->options.lift_fdn;
    if (!sb_cli_run(cli, sb_task_read_backup, backup, error))
        return FALSE;
    cli->has_report = TRUE;
    return TRUE;
}

/* `outcome` says what has or has not been done. */
static gboolean check_contacts_were_read(SbCli *cli, const SbTaskBackup *backup, const char *outcome,
                                         GError **error)
{
    if (cli->options.partial || sb_report_shortfall(cli->report) == 0)
        return TRUE;
    if (backup->sealed && backup->lift_fdn)
        return SB_CLI_FAIL(error, FAILED,
                           _("A dry run does not turn fixed dialling off, so it cannot read the contacts."));
    return SB_CLI_FAIL(
        error, FAILED, "%s %s", outcome,
        backup->sealed ? _("--lift-fdn turns fixed dialling off for a moment to read them, which needs PIN2.")
                       : _("--partial accepts that."));
}

static gboolean save_backup(SbCli *cli, SbImage *image, GError **error)
{
    if (sb_cli_is_output(cli->args[0])) {
        g_autofree char *text = sb_image_print(image);

        sb_cli_show_data(cli, text);
        return TRUE;
    }
    return sb_task_save_backup(cli->session, image, cli->args[0], cli->report, error);
}

gboolean sb_command_backup_save(SbCli *cli, GError **error)
{
    g_auto(SbTaskBackup) backup = {0};

    if (!read_card(cli, &backup, error))
        return FALSE;
    json_object_set_int_member(cli->result, "files", g_hash_table_size(backup.image->files));
    json_object_set_boolean_member(cli->result, "unfinished_change", sb_session_has_journal(cli->session));
    if (!cli->options.dry_run && !save_backup(cli, backup.image, error))
        return FALSE;
    sb_cli_tell(cli, "notes");
    if (!check_contacts_were_read(cli, &backup,
                                  cli->options.dry_run
                                      ? _("The backup would lack contacts that cannot be read.")
                                      : _("The backup is saved, but it lacks contacts that cannot be read."),
                                  error))
        return FALSE;
    if (!cli->options.dry_run && !cli->printed)
        sb_print_notice("%s", _("Saved the backup"));
    return TRUE;
}

static gboolean plan_job(SbJob *job, gpointer data, GError **error)
{
    Restoring *restoring = data;

    if (!sb_job_check_no_journal(job, error))
        return FALSE;
    if (!sb_job_reveal(job, restoring->restore.reveal, error))
        return FALSE;
    if (!sb_restore_plan(job->draft, &restoring->restore, job->report, error))
        return FALSE;
    return sb_job_propose(job, restoring->title, &restoring->proposal, error);
}

static gboolean review(SbCli *cli, gpointer data, GError **error)
{
    return sb_cli_change_check_whole(cli, error);
}

static gboolean restore(SbCli *cli, SbImage *backup, const char *title, GError **error)
{
    const SbOptions *options = &cli->options;
    Restoring restoring = {.restore = {.backup = backup,
                                       .only = options->only,
                                       .merge = options->merge,
                                       .reveal = options->hidden},
                           .title = title};
    SbCliChange change = {.plan = plan_job,
                          .proposal = &restoring.proposal,
                          .data = &restoring,
                          .review = review,
                          .question = _("Make these changes to the card?")};
    gboolean done = sb_cli_change(cli, &change, error);

    sb_proposal_clear(&restoring.proposal);
    return done;
}

gboolean sb_command_backup_restore(SbCli *cli, GError **error)
{
    if (!sb_restore_check_only(cli->options.only, error))
        return FALSE;

    g_autoptr(SbImage) backup = sb_image_load(cli->args[0], error);

    if (!backup)
        return FALSE;
    return restore(cli, backup, _("Restored the backup"), error);
}

/* Holes in lists that are not to be copied stand in nobody's way. */
static void excuse_other_lists(SbReport *report, const char *only)
{
    for (guint i = 0; only && i < sb_report_length(report); i++) {
        SbReportItem *item = sb_report_item(report, i);

        item->blocks = item->blocks && sb_restore_only_names(only, item->list->name);
    }
}

static gboolean read_source(SbCli *cli, SbTaskBackup *backup, GError **error)
{
    if (!read_card(cli, backup, error))
        return FALSE;
    excuse_other_lists(cli->report, cli->options.only);
    sb_cli_tell(cli, NULL);
    return check_contacts_were_read(cli, backup,
                                    _("Nothing was copied, because some contacts cannot be read."), error);
}

gboolean sb_command_backup_copy(SbCli *cli, GError **error)
{
    g_auto(SbTaskBackup) backup = {0};

    if (!cli->options.to_reader)
        return sb_cli_fail_usage("copy", "--to-reader NAME|N", error);

    if (!sb_restore_check_only(cli->options.only, error))
        return FALSE;

    g_autoptr(SbSession) target = sb_cli_connect_reader(cli, cli->options.to_reader, NULL, error);

    if (!target)
        return FALSE;
    cli->other_reader = sb_session_origin(target);
    if (!read_source(cli, &backup, error))
        return FALSE;
    sb_cli_keys_use_target(sb_session_kind(cli->session) == SB_SESSION_READER);
    if (!sb_cli_connect_session(cli, g_steal_pointer(&target), error))
        return FALSE;
    sb_print_notice(_("Copying to the card in “%s”."), sb_session_origin(cli->session));
    return restore(cli, backup.image, _("Copied the card"), error);
}
