/* import, export, tidy */
#include "sb-commands.h"
#include "sb-terminal.h"

#include "sb-document.h"
#include "sb-export.h"
#include "sb-import.h"
#include "sb-read.h"
#include "sb-source.h"
#include "sb-tidy.h"

#include <glib/gi18n.h>
#include <string.h>

/* The fields that these three commands' jobs use. */
typedef struct {
    SbCli *cli;
    SbListId list;
    const SbSource *source;
    SbImport *import;
    SbTidy tidy;
    GPtrArray *entries, *notes;
    SbPlan *plan;
} Work;

static void work_clear(Work *work)
{
    g_clear_pointer(&work->import, sb_import_free);
    g_clear_pointer(&work->entries, g_ptr_array_unref);
    g_clear_pointer(&work->notes, g_ptr_array_unref);
    g_clear_pointer(&work->plan, sb_plan_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Work, work_clear)

static gboolean import_job(SbJob *job, gpointer data, GError **error)
{
    Work *work = data;
    const SbOptions *options = &work->cli->options;
    g_autoptr(SbBook) book = sb_cli_open_list(work->cli, job, work->list, error);

    work_clear(work);
    work->import = book ? sb_import_plan(book, work->source->contacts,
                                         &(SbImportChoices){options->transliterate, options->fax}, error)
                        : NULL;

    g_autofree char *title = work->import ? sb_import_title(work->import) : NULL;

    work->plan = title ? sb_draft_finish(job->draft, title, error) : NULL;
    return work->plan != NULL;
}

/* Names the option that would help. */
static gboolean check_source(const SbSource *source, GError **error)
{
    if (!source->error)
        return TRUE;
    if (source->error->code == SB_EXCHANGE_ERROR_ENCODING)
        /* Translators: %s is a sentence on what is wrong with a file. */
        return SB_CLI_FAIL(error, USAGE, _("%s Name its encoding with --encoding, such as windows-1252."),
                           source->error->message);
    if (source->error->code == SB_EXCHANGE_ERROR_COLUMNS)
        /* Translators: %s is a sentence about columns. Keep “name,-,mobile” as it is. */
        return SB_CLI_FAIL(error, USAGE, _("%s Name them in order with --columns, such as “name,-,mobile”."),
                           source->error->message);
    return SB_CLI_FAIL(error, USAGE, "%s", source->error->message);
}

static void show_guesses(SbCli *cli, const Work *work)
{
    const SbSource *source = work->source;
    g_autoptr(GString) roles = g_string_new(NULL);

    for (guint i = 0; i < source->columns->len; i++)
        g_string_append_printf(roles, "%s%s", i ? "," : "",
                               sb_role_name(g_array_index(source->columns, SbTableColumn, i).role));
    if (source->encoding_guessed)
        g_ptr_array_add(
            source->notes,
            g_strdup_printf(
                _("The file does not name its encoding, and was read as %s. If names look wrong, give --encoding."),
                source->encoding));
    if (source->columns_guessed)
        g_ptr_array_add(
            source->notes,
            g_strdup_printf(_("The columns were taken to be “%s”. If that is wrong, give --columns."),
                            roles->str));
    if (work->import && work->import->could_transliterate && !cli->options.transliterate)
        g_ptr_array_add(source->notes,
                        g_strdup(_("With --transliterate, some names would fit whole in plain letters.")));
    sb_cli_show_notes(cli, "notes", source->notes);
}

static void show_rows(SbCli *cli, const SbImport *import)
{
    static const char *const outcomes[SB_N_IMPORT_OUTCOMES] = {"added",     "trimmed",  "no_room",
                                                               "duplicate", "unusable", "declined"};
    JsonArray *rows = json_array_new();
    JsonObject *counts = json_object_new();

    for (guint i = 0; i < import->rows->len; i++) {
        const SbImportRow *row = &g_array_index(import->rows, SbImportRow, i);
        const char *who = *row->contact->entry->name ? row->contact->entry->name : _("No Name");

        for (guint j = 0; j < row->notes->len; j++)
            /* Translators: a line of a file, a contact's name, and a sentence about that contact. */
            sb_say(_("Line %u, “%s”: %s"), row->contact->line, who, (const char *)row->notes->pdata[j]);
        if (!cli->options.json || row->notes->len == 0)
            continue;

        JsonObject *object = json_object_new();

        json_object_set_int_member(object, "line", row->contact->line);
        json_object_set_string_member(object, "name", row->contact->entry->name);
        json_object_set_string_member(object, "outcome", outcomes[row->outcome]);
        json_object_set_array_member(object, "notes", sb_strings_to_json(row->notes));
        json_array_add_object_element(rows, object);
    }
    for (guint outcome = 0; outcome < SB_IMPORT_DECLINED; outcome++)
        json_object_set_int_member(counts, outcomes[outcome], import->counts[outcome]);
    json_object_set_object_member(cli->result, "contacts", counts);
    json_object_set_array_member(cli->result, "rows", rows);
}

gboolean sb_command_import(SbCli *cli, GError **error)
{
    g_autoptr(SbSource) source = sb_source_read(cli->args[0], cli->options.encoding, cli->options.columns);
    g_auto(Work) work = {cli, .source = source};

    if (!sb_cli_parse_list(cli->options.to, &work.list, error) || !check_source(source, error) ||
        !sb_cli_run(cli, import_job, &work, error))
        return FALSE;

    guint shortfall = sb_import_shortfall(work.import);

    show_rows(cli, work.import);
    show_guesses(cli, &work);
    if (shortfall > 0 && !cli->options.partial)
        return SB_CLI_FAIL(
            error, NO_ROOM,
            ngettext("%u contact does not fit whole, so nothing was written. --partial imports what fits.",
                     "%u contacts do not fit whole, so nothing was written. --partial imports what fits.",
                     shortfall),
            shortfall);
    return sb_cli_write(cli, work.plan, NULL, work.plan->title, error);
}

static gboolean export_job(SbJob *job, gpointer data, GError **error)
{
    Work *work = data;
    g_autoptr(SbBook) book = sb_cli_open_list(work->cli, job, work->list, error);

    work_clear(work);
    work->entries = book ? sb_book_read(book, error) : NULL;
    work->notes = work->entries ? sb_export_remarks(book, work->entries) : NULL;
    return work->entries != NULL;
}

static gboolean parse_slots(const char *text, GArray *slots, GError **error)
{
    g_auto(GStrv) words = g_strsplit(text ? text : "", ",", -1);

    g_array_set_size(slots, g_strv_length(words));
    for (guint i = 0; i < slots->len; i++)
        if (!sb_cli_parse_index(words[i], &g_array_index(slots, guint, i), error))
            return FALSE;
    return TRUE;
}

gboolean sb_command_export(SbCli *cli, GError **error)
{
    const char *filename = cli->args[0], *format = cli->options.format;
    g_autoptr(GArray) slots = g_array_new(FALSE, TRUE, sizeof(guint));
    g_auto(Work) work = {cli};

    if (format && !g_str_equal(format, "csv") && !g_str_equal(format, "vcard"))
        return SB_CLI_FAIL(error, USAGE, _("“%s” is not a value of “%s”. The values are: %s."), format,
                           "--format", "vcard, csv");
    if (!sb_cli_parse_list(cli->options.from, &work.list, error) ||
        !parse_slots(cli->options.slots, slots, error) || !sb_cli_run(cli, export_job, &work, error))
        return FALSE;
    sb_export_select(work.entries, slots);

    g_autofree char *named = g_strconcat(".", format, NULL);
    g_autofree char *text = sb_export(work.entries, sb_format_of_filename(format ? named : filename));
    g_autofree char *message = sb_export_title(work.entries->len);

    sb_cli_show_notes(cli, "notes", work.notes);
    json_object_set_int_member(cli->result, "exported", work.entries->len);
    if (cli->options.dry_run)
        return TRUE;
    if (!g_str_equal(filename, "-") && !sb_disk_write(filename, text, strlen(text), error))
        return FALSE;
    if (g_str_equal(filename, "-"))
        sb_cli_print_data(cli, text);
    sb_say("%s", message);
    return TRUE;
}

static gboolean tidy_job(SbJob *job, gpointer data, GError **error)
{
    Work *work = data;
    g_autoptr(SbBook) book = sb_cli_open_list(work->cli, job, work->list, error);

    work_clear(work);
    work->notes = g_ptr_array_new_with_free_func(g_free);
    if (book && sb_tidy_plan(book, &work->tidy, work->notes, error))
        work->plan = sb_draft_finish(job->draft, sb_tidy_title(work->tidy.kind), error);
    return work->plan != NULL;
}

gboolean sb_command_tidy(SbCli *cli, GError **error)
{
    static const struct {
        const char *name;
        guint n_args;
    } verbs[] = {[SB_TIDY_MERGE] = {"duplicates", 1},
                 [SB_TIDY_INTERNATIONAL] = {"international", 2},
                 [SB_TIDY_PREFIX] = {"prefix", 3},
                 [SB_TIDY_SORT] = {"sort", 1}};
    g_auto(Work) work = {cli};

    while (work.tidy.kind < G_N_ELEMENTS(verbs) && !g_str_equal(cli->args[0], verbs[work.tidy.kind].name))
        work.tidy.kind++;
    if (work.tidy.kind == G_N_ELEMENTS(verbs) || cli->n_args != verbs[work.tidy.kind].n_args)
        return SB_CLI_FAIL(error, USAGE, _("Usage: simbookctl %s %s"), "tidy",
                           "duplicates | international COUNTRY-CODE | prefix OLD NEW | sort");
    work.tidy.first = cli->args[1];
    work.tidy.second = work.tidy.kind == SB_TIDY_PREFIX ? cli->args[2] : cli->options.trunk_prefix;
    if (!sb_cli_parse_list(cli->options.from, &work.list, error) || !sb_cli_run(cli, tidy_job, &work, error))
        return FALSE;
    sb_cli_show_notes(cli, "notes", work.notes);
    return sb_cli_write(cli, work.plan, _("Make these changes to the card?"), work.plan->title, error);
}
