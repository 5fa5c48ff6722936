#include "sb-cli-tell.h"

#include "sb-print.h"
#include "sb-report-words.h"

#include <glib/gi18n.h>

void sb_cli_tell(SbCli *cli, const char *key)
{
    sb_cli_tell_up_to(cli, sb_report_length(cli->report), key);
}

void sb_cli_tell_up_to(SbCli *cli, guint end, const char *key)
{
    g_autoptr(GPtrArray) sentences = g_ptr_array_new_with_free_func(g_free);

    for (; cli->told < end; cli->told++) {
        const SbReportItem *item = sb_report_item(cli->report, cli->told);
        g_autofree char *text = sb_report_item_describe(item);

        if (!text)
            continue;

        g_autofree char *sentence = g_strjoin(" ", text, sb_report_item_hint(item), NULL);

        sb_print_notice("%s", sentence);
        if (key)
            g_ptr_array_add(sentences, g_steal_pointer(&sentence));
    }
    if (key)
        json_object_set_array_member(cli->result, key, sb_json_from_strings(sentences));
}

void sb_cli_tell_rewind(SbCli *cli, guint length)
{
    sb_report_rewind(cli->report, length);
    cli->told = MIN(cli->told, length);
}

void sb_cli_tell_totals(SbCli *cli)
{
    g_autofree char *totals = sb_report_describe_totals(cli->report);

    if (*totals)
        /* Translators: %s is a line such as: 43 deleted, 11 added */
        sb_print_notice(_("In all: %s."), totals);
}

void sb_cli_tell_notes(SbCli *cli, const char *key, const GPtrArray *notes)
{
    for (guint i = 0; i < notes->len; i++)
        sb_print_notice("%s", (const char *)notes->pdata[i]);
    json_object_set_array_member(cli->result, key, sb_json_from_strings(notes));
}
