#include "sb-command-purge.h"

#include "sb-cli-change.h"
#include "sb-cli-run.h"
#include "sb-cli-tell.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

typedef struct {
    guint count;
    char *title;
} Purge;

static gboolean purge_job(SbJob *job, gpointer data, GError **error)
{
    Purge *purge = data;

    if (!sb_task_plan_purge(job, &purge->count, error))
        return FALSE;
    /* Translators: an extension record holds the digits of a number after its 20th. */
    sb_take_string(&purge->title, g_strdup_printf(ngettext("Freed %u extension record",
                                                           "Freed %u extension records", purge->count),
                                                  purge->count));
    return sb_job_commit(job, purge->title, error);
}

gboolean sb_command_purge(SbCli *cli, GError **error)
{
    Purge purge = {0};
    gboolean done = sb_cli_run(cli, purge_job, &purge, error);
    g_autofree char *title = purge.title;

    if (!done)
        return FALSE;
    json_object_set_int_member(cli->result, "freed", purge.count);
    cli->has_report = TRUE;
    sb_cli_tell(cli, "skipped");
    return sb_cli_change_report(cli, title, error);
}
