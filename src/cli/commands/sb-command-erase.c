#include "sb-command-erase.h"

#include "sb-cli-change.h"
#include "sb-cli-run.h"
#include "sb-cli-tell.h"
#include "sb-erase.h"
#include "sb-print.h"
#include "sb-prompt.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>
#include <limits.h>

/* `*filename` stays NULL if the user wants none. */
static gboolean offer_backup(const SbCli *cli, char **filename, GError **error)
{
    char answer[PATH_MAX];

    *filename = g_strdup(cli->options.backup);
    if (*filename || cli->options.yes || cli->options.dry_run)
        return TRUE;
    if (!sb_prompt_is_possible()) {
        sb_print_notice("%s", _("--backup FILE saves a backup before anything is erased."));
        return TRUE;
    }
    if (!sb_prompt_confirm(_("Save a backup before anything is erased?")))
        return TRUE;
    if (!sb_prompt_ask(_("The backup’s file name:"), SB_PROMPT_SHOWN, answer, sizeof answer) ||
        !*g_strstrip(answer))
        return SB_CLI_FAIL(error, FAILED, _("Nothing was changed."));
    /* No shell has seen it. */
    *filename = g_str_has_prefix(answer, "~/") ? g_build_filename(g_get_home_dir(), answer + 1, NULL)
                                               : g_strdup(answer);
    return TRUE;
}

static gboolean save_backup(SbCli *cli, const char *filename, GError **error)
{
    g_auto(SbTaskBackup) backup = {0};

    if (!sb_cli_run(cli, sb_task_read_backup, &backup, error))
        return FALSE;
    if (!sb_task_save_backup(cli->session, backup.image, filename, cli->report, error))
        return FALSE;
    sb_cli_tell(cli, NULL);
    sb_print_notice("%s", _("Saved the backup"));
    return TRUE;
}

gboolean sb_command_erase(SbCli *cli, GError **error)
{
    g_autofree char *filename = NULL;
    g_auto(SbProposal) proposal = {0};
    SbCliChange change = {.plan = sb_task_propose_erasing,
                          .proposal = &proposal,
                          .data = &proposal,
                          .question = _("Erase all of this for good?")};

    if (cli->options.backup && (!*cli->options.backup || sb_cli_is_output(cli->options.backup)))
        return sb_cli_fail_usage("erase-personal-data", "[--backup FILE]", error);
    sb_print_notice("%s", sb_erase_describe());
    if (!offer_backup(cli, &filename, error))
        return FALSE;
    if (filename && !cli->options.dry_run && !save_backup(cli, filename, error))
        return FALSE;
    if (!sb_cli_change(cli, &change, error))
        return FALSE;
    return sb_cli_change_check_erased(cli, error);
}
