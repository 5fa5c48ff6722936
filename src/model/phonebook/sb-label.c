#include "sb-label.h"

#include "sb-alpha.h"

#include <glib/gi18n.h>
#include <string.h>

char *sb_label_read(SbBook *book, const char *path, guint record)
{
    SbFile *file = sb_book_linked_file(book->draft, path, 1);

    if (!file || record < 1 || record > file->header.count)
        return NULL;

    const guint8 *bytes = sb_draft_get(book->draft, file, record);

    if (sb_bytes_all(bytes, file->header.size, 0))
        return g_strdup("");
    return sb_alpha_decode(bytes, file->header.size, NULL);
}

static gboolean column_uses(SbDraft *draft, const SbColumn *column, guint8 label)
{
    SbFile *file = sb_column_file(draft, column);

    if (!file)
        return FALSE;
    sb_draft_depend(draft, file);
    sb_image_survey(draft->image, file, sb_column_blank(column), sb_column_blank(column));

    gsize size = column->tag == SB_TAG_ANR ? 1 : sb_column_size(column, file);

    for (guint record = file->header.count; record > 0; record--)
        if (memchr(sb_draft_get(draft, file, record), label, size))
            return TRUE;
    return FALSE;
}

/* Looks from the end, where a run of deletions leaves a user for longest. In doubt, says yes. */
static gboolean is_used(SbBook *book, const char *path, guint8 label)
{
    guint misses = book->draft->misses;
    gboolean used = FALSE;

    for (guint i = book->sets->len; i-- > 0 && !used;) {
        const SbSet *set = sb_book_set(book, i);

        for (guint j = 0; j < set->columns->len && !used; j++) {
            const SbColumn *column = sb_set_column(set, j);

            if ((column->tag == SB_TAG_ANR && set->aas == path) ||
                (column->tag == SB_TAG_GRP && set->gas == path))
                used = column_uses(book->draft, column, label);
        }
    }
    if (sb_draft_forgive(book->draft, misses))
        return TRUE;
    return used;
}

guint sb_label_find(SbBook *book, const char *path, const char *text, guint after)
{
    for (guint record = after + 1; record < SB_UNUSED; record++) {
        guint misses = book->draft->misses;
        g_autofree char *label = sb_label_read(book, path, record);

        if (!label)
            break;
        if (!sb_draft_forgive(book->draft, misses) && g_str_equal(label, text))
            return record;
    }
    return 0;
}

gboolean sb_label_put(SbBook *book, const char *path, guint record, const char *text, GError **error)
{
    SbFile *file = sb_book_linked_file(book->draft, path, 1);
    guint8 bytes[SB_RECORD_MAX];

    if (!sb_alpha_write(text, bytes, file->header.size, error))
        return FALSE;
    sb_draft_put(book->draft, file, record, bytes);
    return TRUE;
}

gboolean sb_label_store(SbBook *book, const char *path, const char *text, guint8 *record, GError **error)
{
    SbFile *file = sb_book_linked_file(book->draft, path, 1);

    if (!file)
        return SB_MODEL_FAIL(error, UNAVAILABLE,
                             _("This list has no place for labels or group names such as “%s”."), text);
    sb_draft_depend(book->draft, file);
    *record = sb_label_find(book, path, text, 0);
    if (*record)
        return TRUE;
    /* A blank record that an entry still points to would sb_label_put that entry under the new name. */
    do
        *record = sb_label_find(book, path, "", *record);
    while (*record && (sb_file_is_worn(file, *record) || is_used(book, path, *record)));
    if (!*record)
        return SB_MODEL_FAIL(error, NO_ROOM,
                             _("The card has no room for one more label or group name, such as “%s”."), text);
    return sb_label_put(book, path, *record, text, error);
}

void sb_label_release(SbBook *book, const char *path, guint8 record)
{
    SbFile *file = sb_dial_pointer_is_set(record) ? sb_book_linked_file(book->draft, path, 1) : NULL;

    if (!file || book->unusable > 0 || sb_file_is_worn(file, record) ||
        !sb_image_record(book->draft->image, file, record))
        return;
    if (!is_used(book, path, record))
        sb_draft_fill(book->draft, file, record, SB_UNUSED);
}

GPtrArray *sb_labels_list(SbBook *book, SbPbrTag tag)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    guint misses = book->draft->misses;

    for (guint i = 0; i < book->sets->len; i++) {
        const char *path = tag == SB_TAG_GAS ? sb_book_set(book, i)->gas : sb_book_set(book, i)->aas;
        char *name;

        for (guint record = 1; (name = sb_label_read(book, path, record)); record++) {
            sb_strings_add_unique(names, name);
            g_free(name);
        }
    }
    sb_draft_forgive(book->draft, misses);
    return names;
}
