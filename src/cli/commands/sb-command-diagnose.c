#include "sb-command-diagnose.h"

#include "sb-cli-run.h"
#include "sb-diagnosis.h"
#include "sb-print.h"

#include <glib/gi18n.h>

gboolean sb_command_diagnose(SbCli *cli, GError **error)
{
    const char *filename = g_str_equal(cli->args[0], "-") ? "/dev/stdout" : cli->args[0];

    if (!sb_cli_run(cli, sb_diagnosis_save, (gpointer)filename, error))
        return FALSE;
    json_object_set_boolean_member(cli->result, "saved", !cli->options.dry_run);
    if (cli->options.dry_run)
        return TRUE;
    cli->printed = sb_cli_is_output(cli->args[0]);
    sb_print_notice("%s", _("Saved the diagnosis"));
    sb_print_notice("%s", sb_diagnosis_describe());
    return TRUE;
}
