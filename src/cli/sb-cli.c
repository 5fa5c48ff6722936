#include "sb-cli.h"

#include "sb-document.h"
#include "sb-print.h"

#include <glib/gi18n.h>
#include <unistd.h>

gboolean sb_cli_parse_list(const char *name, SbListId *id, GError **error)
{
    return sb_list_lookup(name ? name : sb_list_name(SB_LIST_CONTACTS)->name, id, error);
}

gboolean sb_cli_parse_index(const char *text, guint *index, GError **error)
{
    guint64 value;

    if (!g_ascii_string_to_unsigned(text, 10, 1, G_MAXINT, &value, NULL))
        return SB_CLI_FAIL(error, USAGE, _("“%s” is not a slot. Slots count from 1."), text);
    *index = value;
    return TRUE;
}

SbBook *sb_cli_open_list(SbCli *cli, SbJob *job, SbListId id, GError **error)
{
    if (!sb_job_reveal(job, cli->options.hidden, error))
        return NULL;
    return sb_job_open(job, id, error);
}

gboolean sb_cli_is_output(const char *filename)
{
    return g_str_equal(filename, "-") || sb_disk_descriptor(filename) == STDOUT_FILENO;
}

void sb_cli_warn_if_unfinished(const SbCli *cli)
{
    if (sb_session_has_journal(cli->session))
        sb_print_notice("%s", sb_session_error_describe_journal());
}

gboolean sb_cli_fail_usage(const char *command, const char *usage, GError **error)
{
    return SB_CLI_FAIL(error, USAGE, _("Usage: simbookctl %s %s"), command, usage);
}
