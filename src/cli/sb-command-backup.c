/* backup, restore, copy */
#include "sb-commands.h"
#include "sb-terminal.h"

#include "sb-image-format.h"
#include "sb-recovery.h"
#include "sb-restore.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

typedef struct {
    SbRestore restore;
    SbPlan *plan;
} Restoring;

static gboolean backup_job(SbJob *job, gpointer data, GError **error)
{
    SbImage **image = data;

    *image = sb_job_backup(job, error);
    return *image != NULL;
}

gboolean sb_command_backup(SbCli *cli, GError **error)
{
    g_autoptr(SbImage) image = NULL;

    if (!sb_cli_run(cli, backup_job, &image, error))
        return FALSE;
    json_object_set_int_member(cli->result, "files", g_hash_table_size(image->files));
    if (cli->options.dry_run)
        return TRUE;
    if (g_str_equal(cli->args[0], "-")) {
        g_autofree char *text = sb_image_print(image);

        sb_cli_print_data(cli, text);
        return TRUE;
    }
    if (!sb_image_save(image, cli->args[0], error))
        return FALSE;
    sb_say("%s", _("Saved the backup"));
    return TRUE;
}

static gboolean plan_job(SbJob *job, gpointer data, GError **error)
{
    Restoring *restoring = data;

    g_clear_pointer(&restoring->plan, sb_plan_free);
    if (sb_job_check_no_journal(job, error) && sb_job_reveal(job, restoring->restore.reveal, error) &&
        sb_restore_plan(job->draft, &restoring->restore, error))
        restoring->plan = sb_draft_finish(job->draft, _("Restored the backup"), error);
    return restoring->plan != NULL;
}

static gboolean restore(SbCli *cli, SbImage *backup, const char *message, GError **error)
{
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    Restoring restoring = {{backup, cli->options.only, cli->options.hidden, notes}};
    gboolean planned = sb_cli_run(cli, plan_job, &restoring, error);
    g_autoptr(SbPlan) plan = restoring.plan;

    if (planned)
        sb_cli_show_notes(cli, "notes", notes);
    return planned && sb_cli_write(cli, plan, _("Make these changes to the card?"), message, error);
}

gboolean sb_command_restore(SbCli *cli, GError **error)
{
    g_autoptr(SbImage) backup =
        sb_restore_check_only(cli->options.only, error) ? sb_image_load(cli->args[0], error) : NULL;

    return backup && restore(cli, backup, _("Restored the backup"), error);
}

gboolean sb_command_copy(SbCli *cli, GError **error)
{
    g_autoptr(SbImage) image = NULL;

    if (!cli->options.to_reader)
        return SB_CLI_FAIL(error, USAGE, _("Usage: simbookctl %s %s"), "copy", "--to-reader NAME|N");

    g_autoptr(SbSession) target = sb_restore_check_only(cli->options.only, error)
                                      ? sb_cli_open_reader(cli->options.to_reader, NULL, error)
                                      : NULL;

    if (!target)
        return FALSE;
    cli->other_reader = sb_session_origin(target);
    if (!sb_cli_run(cli, backup_job, &image, error))
        return FALSE;
    sb_cli_use_target_keys(sb_session_kind(cli->session) == SB_SESSION_READER);
    sb_session_close(cli->session);
    cli->session = g_steal_pointer(&target);
    sb_say(_("Copying to the card in “%s”."), sb_session_origin(cli->session));
    return (!cli->options.adm_ref || sb_session_set_adm_ref(cli->session, cli->options.adm_ref, error)) &&
           restore(cli, image, _("Copied the card"), error);
}
