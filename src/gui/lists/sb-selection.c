#include "sb-selection.h"

GPtrArray *sb_selection_edits(const GPtrArray *items, SbEditKind kind)
{
    GPtrArray *edits = g_ptr_array_new_with_free_func((GDestroyNotify)sb_edit_free);
    SbEdit *by_list[SB_N_LISTS] = {0};

    for (guint i = 0; i < items->len; i++) {
        SbListId list = sb_item_list(items->pdata[i]);
        guint slot = sb_item_entry(items->pdata[i])->slot;

        if (!by_list[list]) {
            by_list[list] = sb_edit_new(kind, list);
            g_ptr_array_add(edits, by_list[list]);
        }
        g_array_append_val(by_list[list]->slots, slot);
        g_ptr_array_add(by_list[list]->expected, sb_entry_copy(sb_item_entry(items->pdata[i])));
    }
    return edits;
}

static void append_line(GString *text, const char *line)
{
    if (*line)
        g_string_append_printf(text, "%s\n", line);
}

char *sb_selection_text(const GPtrArray *items)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < items->len; i++) {
        const SbEntry *entry = sb_item_entry(items->pdata[i]);

        if (i > 0)
            g_string_append_c(text, '\n');
        append_line(text, entry->name);
        append_line(text, entry->number);
        for (guint j = 0; j < entry->extra_numbers->len; j++)
            append_line(text, ((SbExtraNumber *)entry->extra_numbers->pdata[j])->number);
        for (guint j = 0; j < entry->emails->len; j++)
            append_line(text, entry->emails->pdata[j]);
    }
    return g_strchomp(g_string_free(text, FALSE));
}
