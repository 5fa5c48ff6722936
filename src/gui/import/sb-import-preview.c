#include "sb-import-preview.h"

#include "sb-import-rows.h"
#include "sb-report-words.h"

#include <glib/gi18n.h>

SbImportPreview *sb_import_preview_new(SbListId list, const char *const *filenames)
{
    SbImportPreview *preview = g_new0(SbImportPreview, 1);

    preview->list = list;
    preview->filenames = g_strdupv((char **)filenames);
    preview->choices.declined = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    preview->choices.names = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    preview->choices.last = g_hash_table_new(NULL, NULL);
    return preview;
}

void sb_import_preview_free(SbImportPreview *preview)
{
    g_strfreev(preview->filenames);
    g_free(preview->encoding);
    g_free(preview->roles);
    g_hash_table_unref(preview->choices.declined);
    g_hash_table_unref(preview->choices.names);
    g_clear_pointer(&preview->source, sb_contact_file_unref);
    g_hash_table_unref(preview->choices.last);
    g_clear_pointer(&preview->gists, g_hash_table_unref);
    g_clear_pointer(&preview->rows, g_ptr_array_unref);
    g_clear_pointer(&preview->outcomes, g_array_unref);
    g_clear_object(&preview->items);
    g_clear_pointer(&preview->plan, sb_plan_free);
    g_free(preview->totals);
    g_free(preview);
}

static char *describe_totals(const SbReport *report, guint unticked)
{
    g_autofree char *totals = sb_report_describe_totals(report);
    /* Translators: a count of contacts, in a line such as: 40 added, 260 not ticked */
    g_autofree char *rest = g_strdup_printf(ngettext("%u not ticked", "%u not ticked", unticked), unticked);

    if (unticked == 0 || !*totals)
        return g_steal_pointer(&totals);
    return g_strconcat(totals, C_("between totals", ", "), rest, NULL);
}

static void take_results(SbImportPreview *preview, const SbImport *import, SbProposal *proposal)
{
    const SbReport *report = proposal->report;
    gboolean arrange = !preview->gists;

    preview->plan = g_steal_pointer(&proposal->plan);
    preview->totals =
        describe_totals(report, import->counts[SB_IMPORT_DECLINED] -
                                    MIN(preview->passed_over, import->counts[SB_IMPORT_DECLINED]));
    preview->slots = import->slots;
    preview->crowded = import->counts[SB_IMPORT_NO_ROOM];
    preview->whole = sb_report_shortfall(report) == 0;
    preview->could_transliterate = import->could_transliterate;
    preview->outcomes = g_array_new(FALSE, FALSE, sizeof(SbImportOutcome));
    for (guint i = 0; i < import->rows->len; i++)
        g_array_append_val(preview->outcomes, g_array_index(import->rows, SbImportRow, i).outcome);
    if (arrange)
        preview->gists = sb_import_rows_find_gists(import, report);
    preview->rows = sb_import_rows_make(import, report, preview->gists);
    if (arrange)
        preview->items =
            sb_import_rows_arrange(preview->rows, import, report, preview->gists, preview->source->notes);
}

gboolean sb_import_preview_run(SbJob *job, gpointer data, GError **error)
{
    SbImportPreview *preview = data;

    if (!preview->source)
        preview->source =
            sb_gather_files((const char *const *)preview->filenames, preview->encoding, preview->roles);

    g_autoptr(SbBook) book = sb_job_open(job, preview->list, error);

    if (!book)
        return FALSE;

    g_autoptr(SbImport) import =
        sb_import_plan(book, preview->source->contacts, &preview->choices, job->report, error);

    if (!import)
        return FALSE;

    g_autofree char *title = sb_import_title(import);
    g_auto(SbProposal) proposal = {0};

    if (!sb_job_propose(job, title, &proposal, error))
        return FALSE;
    take_results(preview, import, &proposal);
    return TRUE;
}
