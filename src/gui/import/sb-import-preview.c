#include "sb-import-preview.h"

#include "sb-item.h"
#include "sb-report-words.h"

#include <glib/gi18n.h>

SbImportPreview *sb_import_preview_new(SbListId list, const char *const *filenames)
{
    SbImportPreview *preview = g_new0(SbImportPreview, 1);

    preview->list = list;
    preview->filenames = g_strdupv((char **)filenames);
    preview->choices.declined = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    preview->choices.names = g_hash_table_new_full(NULL, NULL, NULL, g_free);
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
    g_clear_object(&preview->items);
    g_clear_pointer(&preview->plan, sb_plan_free);
    g_free(preview);
}

static SbItem *make_item(const SbImportRow *row, const SbReport *report)
{
    const SbContact *contact = row->contact;
    SbEntry *entry = sb_entry_copy(row->entry ? row->entry : contact->entry);
    g_autoptr(GPtrArray) sentences = sb_import_row_sentences(row, report);
    g_autoptr(GString) notes = g_string_new(NULL);

    if (!row->entry)
        entry->slot = 0;
    if (!row->entry && contact->numbers->len > 0)
        sb_take_string(&entry->number, g_strdup(g_array_index(contact->numbers, SbContactNumber, 0).number));
    for (guint i = 0; i < sentences->len; i++)
        g_string_append_printf(notes, "%s%s", i ? " " : "", (const char *)sentences->pdata[i]);

    SbItem *item = sb_item_new(entry);

    sb_item_set_ticked(item, row->outcome <= SB_IMPORT_NO_ROOM || row->merged);
    sb_item_set_fixed(item, (row->outcome == SB_IMPORT_DUPLICATE && !row->merged) ||
                                row->outcome == SB_IMPORT_UNUSABLE);
    if (notes->len > 0) {
        g_autofree char *source = sb_report_describe_source(contact->file, contact->line);
        g_autofree char *note = g_strdup_printf(C_("place and sentence", "%s: %s"), source, notes->str);

        sb_item_set_note(item, note);
    }
    return item;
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

    preview->adding = import->counts[SB_IMPORT_ADDED] + import->counts[SB_IMPORT_TRIMMED];
    preview->merging = import->merged;
    preview->shortfall = sb_report_shortfall(job->report);
    preview->could_transliterate = import->could_transliterate;
    g_clear_object(&preview->items);
    preview->items = g_list_store_new(SB_TYPE_ITEM);
    for (guint i = 0; i < import->rows->len; i++) {
        g_autoptr(SbItem) item = make_item(&g_array_index(import->rows, SbImportRow, i), job->report);

        g_list_store_append(preview->items, item);
    }
    g_clear_pointer(&preview->plan, sb_plan_free);
    preview->plan = sb_draft_finish(job->draft, title, error);
    return preview->plan != NULL;
}
