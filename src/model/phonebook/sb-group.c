#include "sb-group.h"

#include "sb-label.h"

#include <glib/gi18n.h>
#include <string.h>

/* Returns the name as it is or would be stored, and says whether the book has such a group. */
static char *look_up(SbBook *book, const char *name, gboolean *exists, GError **error)
{
    g_autoptr(GPtrArray) names = sb_labels_list(book, SB_TAG_GAS);
    g_autofree char *stored =
        sb_strings_have(names, name) ? g_strdup(name) : g_utf8_normalize(name, -1, G_NORMALIZE_NFC);

    if (!stored || !*stored) {
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID, _("A group needs a name."));
        return NULL;
    }
    *exists = sb_strings_have(names, stored);
    return g_steal_pointer(&stored);
}

static char *check_old_name(SbBook *book, const char *name, GError **error)
{
    gboolean exists = FALSE;
    g_autofree char *stored = look_up(book, name, &exists, error);

    if (stored && !exists) {
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID, _("There is no group called “%s”."),
                    stored);
        return NULL;
    }
    return g_steal_pointer(&stored);
}

static char *check_new_name(SbBook *book, const char *name, GError **error)
{
    gboolean exists = FALSE;
    g_autofree char *stored = look_up(book, name, &exists, error);

    if (stored && exists) {
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID, _("There is already a group called “%s”."),
                    stored);
        return NULL;
    }
    return g_steal_pointer(&stored);
}

gboolean sb_group_create(SbBook *book, const char *name, GError **error)
{
    g_autofree char *checked = check_new_name(book, name, error);
    guint8 record;

    if (!checked)
        return FALSE;
    return sb_label_store(book, sb_book_set(book, 0)->gas, checked, &record, error);
}

/* In every set, since each may have a file of its own. */
static gboolean replace_name(SbBook *book, const char *name, const char *new_name, GError **error)
{
    for (guint i = 0; i < book->sets->len; i++) {
        const char *path = sb_book_set(book, i)->gas;

        for (guint record = 0; (record = sb_label_find(book, path, name, record));)
            if (!sb_label_put(book, path, record, new_name, error))
                return FALSE;
    }
    return TRUE;
}

gboolean sb_group_rename(SbBook *book, const char *name, const char *new_name, GError **error)
{
    g_autofree char *old = check_old_name(book, name, error);
    g_autofree char *checked = old ? check_new_name(book, new_name, error) : NULL;

    if (!checked)
        return FALSE;
    return replace_name(book, old, checked, error);
}

static void remove_members(SbBook *book, const SbColumn *column, guint8 group)
{
    SbFile *file = sb_column_file(book->draft, column);

    sb_image_survey(book->draft->image, file, 0, 0);
    for (guint record = 1; file && record <= file->header.count; record++) {
        guint8 bytes[SB_RECORD_MAX];

        memcpy(bytes, sb_draft_get(book->draft, file, record), file->header.size);
        for (gsize i = 0; i < sb_column_size(column, file); i++)
            if (bytes[i] == group)
                bytes[i] = 0;
        sb_draft_put(book->draft, file, record, bytes);
    }
}

gboolean sb_group_delete(SbBook *book, const char *name, GError **error)
{
    g_autofree char *checked = check_old_name(book, name, error);

    if (!checked)
        return FALSE;
    for (guint i = 0; i < book->sets->len; i++) {
        SbSet *set = sb_book_set(book, i);

        for (guint record = 0; (record = sb_label_find(book, set->gas, checked, record));)
            for (guint j = 0; j < set->columns->len; j++)
                if (sb_set_column(set, j)->tag == SB_TAG_GRP)
                    remove_members(book, sb_set_column(set, j), record);
    }
    return replace_name(book, checked, "", error);
}
