/* purge, check, recover */
#include "sb-commands.h"
#include "sb-terminal.h"

#include "sb-tasks.h"

#include <glib/gi18n.h>

typedef struct {
    guint count;
    GPtrArray *skipped;
    char *title;
} Purge;

static gboolean purge_job(SbJob *job, gpointer data, GError **error)
{
    Purge *purge = data;

    g_ptr_array_set_size(purge->skipped, 0);
    if (!sb_job_plan_purge(job, &purge->count, purge->skipped, error))
        return FALSE;
    sb_take_string(&purge->title, g_strdup_printf(ngettext("Freed %u extension record",
                                                           "Freed %u extension records", purge->count),
                                                  purge->count));
    return sb_job_commit(job, purge->title, error);
}

gboolean sb_command_purge(SbCli *cli, GError **error)
{
    g_autoptr(GPtrArray) skipped = g_ptr_array_new_with_free_func(g_free);
    Purge purge = {.skipped = skipped};
    gboolean done = sb_cli_run(cli, purge_job, &purge, error);
    g_autofree char *title = purge.title;

    if (!done)
        return FALSE;
    json_object_set_int_member(cli->result, "freed", purge.count);
    sb_cli_show_notes(cli, "skipped", skipped);
    return sb_cli_report(cli, title, error);
}
