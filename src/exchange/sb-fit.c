#include "sb-fit.h"

#include "sb-alpha.h"
#include "sb-write.h"

#include <glib/gi18n.h>

static void note_loss(GPtrArray *notes, const char *value)
{
    g_ptr_array_add(notes, g_strdup_printf(_("There is no room for “%s”."), value));
}

static void shorten(char **text, gsize size, GPtrArray *notes)
{
    if (sb_alpha_fits(*text, size))
        return;

    char *short_text = g_strchomp(sb_alpha_shorten(*text, size));

    if (*short_text)
        g_ptr_array_add(notes, g_strdup_printf(_("“%s” is shortened to “%s”."), *text, short_text));
    else
        note_loss(notes, *text);
    sb_take_string(text, short_text);
}

static void keep_first(GPtrArray *strings, guint count, GPtrArray *notes)
{
    for (guint i = count; i < strings->len; i++)
        note_loss(notes, strings->pdata[i]);
    g_ptr_array_set_size(strings, (int)MIN(count, strings->len));
}

void sb_fit_details(const SbShape *shape, SbEntry *entry, GPtrArray *notes)
{
    for (guint part = SB_DIAL_SUBADDRESS; part < SB_N_DIAL_PARTS; part++)
        if (!(shape->fields & 1U << part))
            shorten(&entry->dial[part], 0, notes);
    shorten(&entry->second_name, shape->second_name_size, notes);
    for (guint i = 0; i < entry->emails->len;) {
        /* Half an address is worse than none. */
        if (sb_alpha_is_default(entry->emails->pdata[i]) &&
            sb_alpha_fits(entry->emails->pdata[i], shape->email_size)) {
            i++;
            continue;
        }
        note_loss(notes, entry->emails->pdata[i]);
        g_ptr_array_remove_index(entry->emails, i);
    }
    keep_first(entry->emails, shape->emails, notes);
    keep_first(entry->groups, shape->groups, notes);
    for (guint i = 0; i < entry->groups->len; i++)
        shorten((char **)&entry->groups->pdata[i], shape->group_size, notes);
    for (guint i = 0; i < MIN(entry->extra_numbers->len, shape->extra_numbers); i++)
        shorten(&((SbExtraNumber *)entry->extra_numbers->pdata[i])->label, shape->label_size, notes);
}

static gboolean would_fit(SbBook *book, const SbEntry *entry, GError **error)
{
    guint length = sb_draft_length(book->draft);
    gboolean fits = sb_book_add(book, entry, NULL, error);

    sb_draft_rewind(book->draft, length);
    return fits;
}

/* Tries a value that has just been appended to one of the entry's arrays, and takes it off again if it finds
 * no room. */
static gboolean keep_last(SbBook *book, const SbEntry *entry, GPtrArray *array)
{
    gboolean fits = would_fit(book, entry, NULL);

    if (!fits)
        g_ptr_array_set_size(array, (int)array->len - 1);
    return fits;
}

static gboolean keep_strings(SbBook *book, SbEntry *entry, GPtrArray *kept, const GPtrArray *wanted,
                             GPtrArray *notes)
{
    for (guint i = 0; i < wanted->len; i++) {
        g_ptr_array_add(kept, g_strdup(wanted->pdata[i]));
        if (!keep_last(book, entry, kept))
            note_loss(notes, wanted->pdata[i]);
    }
    return kept->len == wanted->len;
}

static gboolean keep_number(SbBook *book, SbEntry *entry, const SbExtraNumber *extra, SbEntry *spilled,
                            GPtrArray *notes)
{
    sb_entry_add_number(entry, extra->number, extra->label);
    if (keep_last(book, entry, entry->extra_numbers))
        return TRUE;
    sb_entry_add_number(entry, extra->number, "");
    if (keep_last(book, entry, entry->extra_numbers))
        note_loss(notes, extra->label);
    else if (spilled)
        sb_entry_add_number(spilled, extra->number, extra->label);
    else {
        note_loss(notes, extra->number);
        return FALSE;
    }
    return TRUE;
}

SbFitResult sb_fit_add(SbBook *book, SbEntry *entry, SbEntry *spilled, GPtrArray *notes)
{
    const SbFields details =
        SB_FIELD_SECOND_NAME | SB_FIELD_EXTRA_NUMBERS | SB_FIELD_EMAILS | SB_FIELD_GROUPS;
    g_autoptr(GError) error = NULL;
    gboolean whole = TRUE;

    if (sb_book_add(book, entry, &entry->slot, NULL))
        return SB_FIT_WHOLE;

    g_autoptr(SbEntry) wanted = sb_entry_copy(entry);
    g_autoptr(SbEntry) empty = sb_entry_new();

    sb_entry_assign(entry, empty, details);
    if (!would_fit(book, entry, &error)) {
        sb_entry_assign(entry, wanted, details);
        g_ptr_array_add(notes, g_strdup(error->message));
        return SB_FIT_NONE;
    }
    whole &= keep_strings(book, entry, entry->emails, wanted->emails, notes);
    for (guint i = 0; i < wanted->extra_numbers->len; i++)
        whole &= keep_number(book, entry, wanted->extra_numbers->pdata[i], spilled, notes);
    keep_strings(book, entry, entry->groups, wanted->groups, notes);
    sb_entry_assign(entry, wanted, SB_FIELD_SECOND_NAME);
    if (!would_fit(book, entry, NULL))
        shorten(&entry->second_name, 0, notes);
    if (!sb_book_add(book, entry, &entry->slot, NULL))
        return SB_FIT_NONE;
    return whole ? SB_FIT_WHOLE : SB_FIT_TRIMMED;
}
