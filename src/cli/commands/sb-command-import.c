#include "sb-command-import.h"

#include "sb-cli-change.h"
#include "sb-cli-tell.h"
#include "sb-gather.h"
#include "sb-import.h"
#include "sb-report-words.h"

#include <glib/gi18n.h>

typedef struct {
    SbCli *cli;
    SbListId list;
    SbContactFile *source;
    SbImport *import;
    SbProposal proposal;
} Importing;

static void importing_clear(Importing *importing)
{
    g_clear_pointer(&importing->import, sb_import_free);
    sb_contact_file_unref(importing->source);
    sb_proposal_clear(&importing->proposal);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Importing, importing_clear)

static gboolean plan_job(SbJob *job, gpointer data, GError **error)
{
    Importing *importing = data;
    const SbOptions *options = &importing->cli->options;
    SbImportChoices choices = {.transliterate = options->transliterate, .fax = options->fax};
    g_autoptr(SbBook) book = sb_cli_open_list(importing->cli, job, importing->list, error);

    g_clear_pointer(&importing->import, sb_import_free);
    if (book)
        importing->import = sb_import_plan(book, importing->source->contacts, &choices, job->report, error);
    if (!importing->import)
        return FALSE;
    sb_report_extend(job->report, importing->source->notes);
    if (importing->import->could_transliterate && !options->transliterate)
        sb_report_add(job->report, &(SbReportItem){.event = SB_EVENT_COULD_TRANSLITERATE});

    g_autofree char *title = sb_import_title(importing->import);

    return sb_job_propose(job, title, &importing->proposal, error);
}

/* Names the option that would help. */
static gboolean check_source(const SbContactFile *source, GError **error)
{
    if (!source->error)
        return TRUE;
    if (source->error->code == SB_FORMATS_ERROR_ENCODING)
        /* Translators: %s is a sentence on what is wrong with a file. */
        return SB_CLI_FAIL(error, USAGE, _("%s Name its encoding with --encoding, such as windows-1252."),
                           source->error->message);
    if (source->error->code == SB_FORMATS_ERROR_COLUMNS)
        /* Translators: %s is a sentence about columns. Keep “name,-,mobile” as it is. */
        return SB_CLI_FAIL(error, USAGE, _("%s Name them in order with --columns, such as “name,-,mobile”."),
                           source->error->message);
    return SB_CLI_FAIL(error, USAGE, "%s", source->error->message);
}

static const char *const outcome_names[SB_N_IMPORT_OUTCOMES] = {"added",     "trimmed",  "no_room",
                                                                "duplicate", "unusable", "declined"};

/* NULL if there is nothing to say of the row. */
static char *row_to_json(const SbReport *report, const SbImportRow *row)
{
    g_autoptr(GPtrArray) notes = sb_import_row_sentences(row, report);

    if (notes->len == 0)
        return NULL;

    g_autoptr(JsonObject) object = json_object_new();
    g_autoptr(JsonNode) node = json_node_init_object(json_node_alloc(), object);

    if (row->contact->file)
        json_object_set_string_member(object, "file", row->contact->file);
    json_object_set_int_member(object, "line", row->contact->line);
    json_object_set_string_member(object, "name", row->contact->entry->name);
    json_object_set_string_member(object, "outcome", outcome_names[row->outcome]);
    json_object_set_array_member(object, "notes", sb_json_from_strings(notes));

    g_autofree char *roomy = json_to_string(node, FALSE);

    /* A copy takes about half as much memory. */
    return g_strdup(roomy);
}

static void add_rows(SbCli *cli, const SbImport *import)
{
    JsonObject *counts = json_object_new();
    GPtrArray *rows = g_ptr_array_new_with_free_func(g_free);

    g_clear_pointer(&cli->long_result.elements, g_ptr_array_unref);
    cli->long_result = (SbLongArray){.key = "rows", .elements = rows};
    for (guint i = 0; i < import->rows->len; i++) {
        char *row = row_to_json(cli->report, &g_array_index(import->rows, SbImportRow, i));

        if (row)
            g_ptr_array_add(rows, row);
    }
    for (guint outcome = 0; outcome < SB_IMPORT_DECLINED; outcome++)
        json_object_set_int_member(counts, outcome_names[outcome], import->counts[outcome]);
    json_object_set_object_member(cli->result, "contacts", counts);
}

static gboolean review(SbCli *cli, gpointer data, GError **error)
{
    const SbImport *import = ((Importing *)data)->import;
    guint shortfall = sb_report_shortfall(cli->report);
    guint rows = import->rows->len;

    if (cli->options.json)
        add_rows(cli, import);
    /* The result has the rows' sentences already, so "notes" gets only those on the whole file. */
    sb_cli_tell_up_to(cli, rows > 0 ? g_array_index(import->rows, SbImportRow, rows - 1).end_item : 0, NULL);
    sb_cli_tell(cli, "notes");
    if (shortfall == 0 || cli->options.partial)
        return TRUE;
    return SB_CLI_FAIL(
        error, NO_ROOM,
        ngettext("%u contact does not fit whole, so nothing was written. --partial imports what fits.",
                 "%u contacts do not fit whole, so nothing was written. --partial imports what fits.",
                 shortfall),
        shortfall);
}

gboolean sb_command_import(SbCli *cli, GError **error)
{
    g_auto(Importing) importing = {.cli = cli,
                                   .source = sb_gather_files((const char *const *)cli->args,
                                                             cli->options.encoding, cli->options.columns)};
    SbCliChange change = {
        .plan = plan_job, .proposal = &importing.proposal, .data = &importing, .review = review};

    if (!sb_cli_parse_list(cli->options.to, &importing.list, error))
        return FALSE;
    if (!check_source(importing.source, error))
        return FALSE;
    return sb_cli_change(cli, &change, error);
}
