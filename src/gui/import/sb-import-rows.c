#include "sb-import-rows.h"

#include "sb-preview.h"
#include "sb-report-words.h"
#include "sb-section.h"

#include <glib/gi18n.h>

/* For fewer contacts, a sentence is better read beside each. */
#define MANY 3

static const SbImportRow *row_at(const SbImport *import, guint index)
{
    return &g_array_index(import->rows, SbImportRow, index);
}

static gboolean can_be_chosen(const SbImportRow *row)
{
    return row->outcome != SB_IMPORT_UNUSABLE && (row->outcome != SB_IMPORT_DUPLICATE || row->merged);
}

/* The dialog itself says how many have found no slot, since that changes with each tick. */
static gboolean has_notes(const SbImportRow *row)
{
    return row->outcome != SB_IMPORT_NO_ROOM;
}

static gboolean is_rare_cb(gpointer gist, gpointer count, gpointer data)
{
    return GPOINTER_TO_UINT(count) < MANY;
}

GHashTable *sb_import_rows_find_gists(const SbImport *import, const SbReport *report)
{
    GHashTable *counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (guint i = 0; i < import->rows->len; i++) {
        const SbImportRow *row = row_at(import, i);

        for (guint j = row->first_item; can_be_chosen(row) && has_notes(row) && j < row->end_item; j++) {
            char *gist = sb_report_item_gist(sb_report_item(report, j));

            if (gist)
                g_hash_table_insert(
                    counts, gist, GUINT_TO_POINTER(GPOINTER_TO_UINT(g_hash_table_lookup(counts, gist)) + 1));
        }
    }
    g_hash_table_foreach_remove(counts, is_rare_cb, NULL);
    return counts;
}

/* Leaves out what `gists` say; that may be NULL. */
static void set_note(SbItem *item, const SbImportRow *row, const SbReport *report, GHashTable *gists)
{
    g_autoptr(GString) notes = g_string_new(NULL);

    for (guint i = row->first_item; i < row->end_item; i++) {
        const SbReportItem *finding = sb_report_item(report, i);
        g_autofree char *gist = gists ? sb_report_item_gist(finding) : NULL;
        gboolean shared = gist && g_hash_table_contains(gists, gist);
        g_autofree char *text = shared ? sb_report_item_rest(finding) : sb_report_item_sentence(finding);

        if (text)
            g_string_append_printf(notes, "%s%s", notes->len ? " " : "", text);
        if (sb_preview_tone(finding) == SB_TONE_LOSS)
            sb_item_set_tone(item, SB_TONE_LOSS);
    }
    if (notes->len == 0)
        return;

    g_autofree char *source = sb_report_describe_source(row->contact->file, row->contact->line);
    g_autofree char *note = g_strdup_printf(C_("place and sentence", "%s: %s"), source, notes->str);

    sb_item_set_note(item, note);
}

static SbItem *make_item(const SbImportRow *row)
{
    const SbContact *contact = row->contact;
    SbEntry *entry = sb_entry_copy(row->entry ? row->entry : contact->entry);

    if (!row->entry)
        entry->slot = 0;
    if (!row->entry && contact->numbers->len > 0)
        sb_take_string(&entry->number, g_strdup(g_array_index(contact->numbers, SbContactNumber, 0).number));

    SbItem *item = sb_item_new(entry);

    sb_item_set_ticked(item, row->entry || row->merged);
    sb_item_set_fixed(item, !can_be_chosen(row));
    return item;
}

GPtrArray *sb_import_rows_make(const SbImport *import, const SbReport *report, GHashTable *gists)
{
    GPtrArray *items = g_ptr_array_new_with_free_func(g_object_unref);

    for (guint i = 0; i < import->rows->len; i++) {
        const SbImportRow *row = row_at(import, i);
        SbItem *item = make_item(row);

        if (has_notes(row))
            set_note(item, row, report, can_be_chosen(row) ? gists : NULL);
        g_ptr_array_add(items, item);
    }
    return items;
}

static void add_notes(SbSection *losses, SbSection *remarks, const SbReport *notes)
{
    for (guint i = 0; i < sb_report_length(notes); i++) {
        const SbReportItem *item = sb_report_item(notes, i);
        g_autofree char *text = sb_report_item_describe(item);
        SbTone tone = sb_preview_tone(item);

        /* These guesses are shown where they can be changed. */
        if (item->event == SB_EVENT_ENCODING_GUESSED ||
            (item->event == SB_EVENT_COLUMNS_GUESSED && !item->file))
            continue;
        if (text)
            sb_section_add_remark(tone == SB_TONE_LOSS ? losses : remarks, text, SB_TONE_PLAIN);
    }
}

static void add_passed_over(SbSection *section, SbItem *item, const SbImportRow *row, const SbReport *report)
{
    gboolean one_reason = row->end_item == row->first_item + 1;
    g_autofree char *gist = one_reason ? sb_report_item_gist(sb_report_item(report, row->first_item)) : NULL;
    g_autofree char *source = sb_report_describe_source(row->contact->file, row->contact->line);
    g_autofree char *rest = one_reason ? sb_report_item_rest(sb_report_item(report, row->first_item)) : NULL;

    /* Rows share a gist only where it says all. One that leaves a rest, such as the bad number, would hide
     * it. */
    sb_section_add(section, item, rest ? NULL : gist, source);
}

/* In the order of the report, each once. */
static void add_gists(SbSection *section, const SbReport *report, GHashTable *gists)
{
    g_autoptr(GHashTable) said = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (guint i = 0; i < sb_report_length(report) && g_hash_table_size(said) < g_hash_table_size(gists);
         i++) {
        g_autofree char *gist = sb_report_item_gist(sb_report_item(report, i));

        if (gist && g_hash_table_contains(gists, gist) && g_hash_table_add(said, g_strdup(gist)))
            sb_section_add_preface(section, gist, sb_preview_tone(sb_report_item(report, i)));
    }
}

GListStore *sb_import_rows_arrange(GPtrArray *rows, const SbImport *import, const SbReport *report,
                                   GHashTable *gists, const SbReport *notes)
{
    GListStore *items = g_list_store_new(SB_TYPE_ITEM);
    g_autoptr(SbSection) left_out = sb_section_new(_("Left Out"), NULL, SB_TONE_LOSS);
    g_autoptr(SbSection) remarks = sb_section_new(_("Remarks"), NULL, SB_TONE_PLAIN);
    /* Translators: a heading over contacts that need not be imported, since they are there already. */
    g_autoptr(SbSection) known = sb_section_new(_("Duplicates"), NULL, SB_TONE_PLAIN);
    /* Translators: a heading over contacts with tick boxes. */
    g_autoptr(SbSection) offered = sb_section_new(_("To Choose From"), NULL, SB_TONE_PLAIN);

    add_notes(left_out, remarks, notes);
    add_gists(offered, report, gists);
    for (guint i = 0; i < rows->len; i++) {
        const SbImportRow *row = row_at(import, i);

        if (can_be_chosen(row))
            sb_section_add(offered, rows->pdata[i], NULL, NULL);
        else
            add_passed_over(row->outcome == SB_IMPORT_UNUSABLE ? left_out : known, rows->pdata[i], row,
                            report);
    }
    sb_section_append_to(left_out, items, SB_FOLD_IF_LONG);
    sb_section_append_to(remarks, items, SB_FOLD_IF_LONG);
    sb_section_append_to(known, items, sb_section_count(offered) > 0 ? SB_FOLD_ALWAYS : SB_FOLD_NEVER);
    sb_section_append_to(offered, items, SB_FOLD_NEVER);
    return items;
}
