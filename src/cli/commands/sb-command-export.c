#include "sb-command-export.h"

#include "sb-cli-run.h"
#include "sb-cli-show.h"
#include "sb-cli-tell.h"
#include "sb-print.h"
#include "sb-save.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

typedef struct {
    SbCli *cli;
    SbListId list;
    SbFormat format;
    GArray *slots;
    GPtrArray *entries;
} Exporting;

static void exporting_clear(Exporting *exporting)
{
    g_array_unref(exporting->slots);
    g_clear_pointer(&exporting->entries, g_ptr_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Exporting, exporting_clear)

static gboolean read_job(SbJob *job, gpointer data, GError **error)
{
    Exporting *exporting = data;
    g_autoptr(SbBook) book = sb_cli_open_list(exporting->cli, job, exporting->list, error);

    g_clear_pointer(&exporting->entries, g_ptr_array_unref);
    if (!book)
        return FALSE;
    sb_task_warn_if_unfinished(job);
    exporting->entries = sb_export_collect(book, exporting->slots, exporting->format, job->report, error);
    return exporting->entries != NULL;
}

static gboolean parse_slots(const char *text, GArray *slots, GError **error)
{
    g_auto(GStrv) words = g_strsplit(text ? text : "", ",", -1);

    /* A script's variable that is empty must not stand for every entry. */
    if (text && !*text)
        return SB_CLI_FAIL(error, USAGE, _("“%s” is not a slot. Slots count from 1."), text);
    g_array_set_size(slots, g_strv_length(words));
    for (guint i = 0; i < slots->len; i++)
        if (!sb_cli_parse_index(words[i], &g_array_index(slots, guint, i), error))
            return FALSE;
    return TRUE;
}

static gboolean choose_format(const char *name, const char *filename, SbFormat *format, GError **error)
{
    if (!name)
        *format = sb_writer_format_of(filename);
    else if (g_str_equal(name, "csv"))
        *format = SB_FORMAT_CSV;
    else if (g_str_equal(name, "google-csv"))
        *format = SB_FORMAT_GOOGLE_CSV;
    else if (g_str_equal(name, "vcard"))
        *format = SB_FORMAT_VCARD;
    else
        return SB_CLI_FAIL(error, USAGE, _("“%s” is not a value of “%s”. The values are: %s."), name,
                           "--format", "vcard, csv, google-csv");
    return TRUE;
}

static gboolean save(SbCli *cli, const GPtrArray *entries, SbFormat format, GError **error)
{
    if (sb_cli_is_output(cli->args[0])) {
        g_autofree char *text = sb_writer_print(entries, format);

        sb_cli_show_data(cli, text);
        return TRUE;
    }
    return sb_save_export(entries, format, cli->args[0], cli->report, error);
}

gboolean sb_command_export(SbCli *cli, GError **error)
{
    g_auto(Exporting) exporting = {.cli = cli, .slots = g_array_new(FALSE, TRUE, sizeof(guint))};

    if (!choose_format(cli->options.format, cli->args[0], &exporting.format, error))
        return FALSE;
    if (!sb_cli_parse_list(cli->options.from, &exporting.list, error))
        return FALSE;
    if (!parse_slots(cli->options.slots, exporting.slots, error))
        return FALSE;
    if (!sb_cli_run(cli, read_job, &exporting, error))
        return FALSE;
    if (!cli->options.dry_run && !save(cli, exporting.entries, exporting.format, error))
        return FALSE;

    g_autofree char *message = sb_export_title(exporting.entries->len);

    cli->has_report = TRUE;
    sb_cli_tell(cli, "notes");
    json_object_set_int_member(cli->result, "exported", exporting.entries->len);
    json_object_set_boolean_member(cli->result, "unfinished_change", sb_session_has_journal(cli->session));
    if (!cli->options.dry_run)
        sb_print_notice("%s", message);
    if (sb_export_advice(exporting.format) && !sb_cli_is_output(cli->args[0]))
        sb_print_notice("%s", sb_export_advice(exporting.format));
    return TRUE;
}
