/* Exit codes, and the arguments that many commands take. */
#include "sb-cli.h"

#include "sb-document.h"

#include <glib/gi18n.h>
#include <unistd.h>

G_DEFINE_QUARK(sb - cli - error, sb_cli_error)

SbExit sb_cli_exit_code(const GError *error)
{
    static const SbExit of_model[] = {[SB_MODEL_ERROR_INVALID] = SB_EXIT_USAGE,
                                      [SB_MODEL_ERROR_UNAVAILABLE] = SB_EXIT_NO_CARD,
                                      [SB_MODEL_ERROR_INACTIVE] = SB_EXIT_NO_CARD,
                                      [SB_MODEL_ERROR_NO_ROOM] = SB_EXIT_NO_ROOM,
                                      [SB_MODEL_ERROR_HIDDEN] = SB_EXIT_KEY};

    if (error->domain == SB_CLI_ERROR)
        return error->code;
    if (error->domain == SB_MODEL_ERROR)
        return of_model[error->code];
    if (error->domain == G_OPTION_ERROR || error->domain == SB_CODEC_ERROR)
        return SB_EXIT_USAGE;
    if (error->domain == SB_IMAGE_ERROR && error->code <= SB_IMAGE_ERROR_FORMAT)
        return SB_EXIT_USAGE;
    if (error->domain == SB_CARD_ERROR && error->code <= SB_CARD_ERROR_NOT_A_SIM)
        return SB_EXIT_NO_CARD;
    if (g_error_matches(error, SB_SESSION_ERROR, SB_SESSION_ERROR_NO_HISTORY))
        return SB_EXIT_NO;
    if (error->domain == SB_SESSION_ERROR && error->code <= SB_SESSION_ERROR_KEY)
        return SB_EXIT_KEY;
    return SB_EXIT_FAILED;
}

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
    return sb_job_reveal(job, cli->options.hidden, error) ? sb_job_open(job, id, error) : NULL;
}

gboolean sb_cli_is_output(const char *filename)
{
    return g_str_equal(filename, "-") || sb_disk_descriptor(filename) == STDOUT_FILENO;
}
