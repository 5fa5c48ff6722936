#include "sb-command-messages.h"

#include "sb-cli-change.h"
#include "sb-cli-run.h"
#include "sb-cli-show.h"
#include "sb-cli-tell.h"
#include "sb-message-jobs.h"
#include "sb-message-words.h"
#include "sb-print.h"
#include "sb-text-table.h"

#include <glib/gi18n.h>

static SbMessageScope scope_of(const SbCli *cli)
{
    return cli->options.deleted ? SB_MESSAGES_WITH_DELETED : SB_MESSAGES_LIVE;
}

/* A text of several lines takes as many rows. */
static void add_rows(SbTextTable *table, const SbMessage *message)
{
    g_autofree char *slots = sb_message_slots(message);
    g_autofree char *time = sb_message_print_time(message);
    g_autofree char *remarks = sb_message_remarks(message);
    g_autofree char *aside = g_strdup_printf("(%s)", remarks);
    g_auto(GStrv) lines = sb_message_body_lines(message);

    sb_text_table_add(table, slots, sb_message_status_title(message), sb_message_correspondent(message), time,
                      *lines ? *lines : "");
    for (guint i = 1; i < g_strv_length(lines); i++)
        sb_text_table_add(table, "", "", "", "", lines[i]);
    if (*remarks)
        sb_text_table_add(table, "", "", "", "", aside);
}

static gboolean list_messages(SbCli *cli, GError **error)
{
    const char *const titles[] = {_("Slots"), _("Status"), _("From or To"), _("Time"), _("Text")};
    g_auto(SbMessageList) list = {.scope = scope_of(cli), .with_names = cli->options.names};
    g_autoptr(SbTextTable) table = sb_text_table_new(G_N_ELEMENTS(titles));

    if (!sb_cli_run(cli, sb_message_jobs_list, &list, error))
        return FALSE;

    JsonArray *array = json_array_new();
    g_autofree char *room = sb_pool_describe(list.slots);

    for (guint i = 0; i < list.messages->len; i++) {
        add_rows(table, list.messages->pdata[i]);
        json_array_add_object_element(array, sb_json_from_message(list.messages->pdata[i]));
    }
    json_object_set_int_member(cli->result, "capacity", list.slots.total);
    json_object_set_int_member(cli->result, "used", list.slots.used);
    json_object_set_array_member(cli->result, "messages", array);
    sb_text_table_set_titles(table, titles);
    sb_text_table_print(table);
    sb_print_notice("%s", room);
    sb_cli_warn_if_unfinished(cli);
    return TRUE;
}

static gboolean delete_messages(SbCli *cli, GError **error)
{
    g_autoptr(SbMessageDeletion) deletion = sb_message_deletion_new();

    g_array_set_size(deletion->slots, cli->n_args - 1);
    for (guint i = 1; i < cli->n_args; i++)
        if (!sb_cli_parse_index(cli->args[i], &g_array_index(deletion->slots, guint, i - 1), error))
            return FALSE;
    if (!sb_cli_run(cli, sb_message_jobs_delete, deletion, error))
        return FALSE;

    g_autofree char *title = g_strdup(cli->job.written->title);

    cli->has_report = TRUE;
    return sb_cli_change_report(cli, title, error);
}

static gboolean clear_messages(SbCli *cli, GError **error)
{
    g_auto(SbProposal) proposal = {0};
    SbCliChange change = {.plan = sb_message_jobs_propose_clearing,
                          .proposal = &proposal,
                          .data = &proposal,
                          .question = _("Delete all messages, and what is left of deleted ones?")};

    if (!sb_cli_change(cli, &change, error))
        return FALSE;
    return sb_cli_change_check_erased(cli, error);
}

static gboolean choose_format(const SbCli *cli, SbMessageFormat *format, GError **error)
{
    if (!cli->options.format) {
        *format = sb_message_format_of(cli->args[1], SB_MESSAGE_XML);
        return TRUE;
    }
    for (*format = 0; *format < SB_N_MESSAGE_FORMATS; (*format)++)
        if (g_str_equal(cli->options.format, sb_message_format_name(*format)))
            return TRUE;
    return SB_CLI_FAIL(error, USAGE, _("“%s” is not a value of “%s”. The values are: %s."),
                       cli->options.format, "--format", "xml, csv, text");
}

static gboolean export_messages(SbCli *cli, GError **error)
{
    gboolean to_output = sb_cli_is_output(cli->args[1]);
    g_auto(SbMessageExport) export = {.scope = scope_of(cli),
                                      .filename =
                                          to_output || cli->options.dry_run ? NULL : g_strdup(cli->args[1])};

    if (!choose_format(cli, &export.format, error))
        return FALSE;
    if (!sb_cli_run(cli, sb_message_jobs_export, &export, error))
        return FALSE;
    if (to_output && !cli->options.dry_run)
        sb_cli_show_data(cli, export.text);

    g_autofree char *title = sb_message_export_title(&export);

    cli->has_report = TRUE;
    sb_cli_tell(cli, "notes");
    json_object_set_int_member(cli->result, "exported", export.count);
    if (!cli->options.dry_run)
        sb_print_notice("%s", title);
    return TRUE;
}

gboolean sb_command_messages(SbCli *cli, GError **error)
{
    static const struct {
        const char *name, *options;
        gboolean (*run)(SbCli *cli, GError **error);
        guint min_args, max_args;
    } verbs[] = {{"list", "deleted names", list_messages, 1, 1},
                 {"delete", "", delete_messages, 2, G_MAXUINT},
                 {"clear", "", clear_messages, 1, 1},
                 {"export", "deleted format", export_messages, 2, 2}};

    for (gsize i = 0; i < G_N_ELEMENTS(verbs); i++) {
        if (!g_str_equal(cli->args[0], verbs[i].name) || cli->n_args < verbs[i].min_args ||
            cli->n_args > verbs[i].max_args)
            continue;

        g_autofree char *command = g_strconcat("messages ", verbs[i].name, NULL);

        if (!sb_options_check(&cli->options, command, verbs[i].options, error))
            return FALSE;
        return verbs[i].run(cli, error);
    }
    return sb_cli_fail_usage("messages", SB_COMMAND_MESSAGES_USAGE, error);
}
