#include "sb-group.h"

#include "sb-label.h"

#include <glib/gi18n.h>
#include <string.h>

/* Returns the name as it is stored, if the book has such a group or, without `wanted`, has none. */
static char *check_group(SbBook *book, const char *name, gboolean wanted, GError **error)
{
    g_autoptr(GPtrArray) names = sb_labels_list(book, SB_TAG_GAS);
    g_autofree char *composed = g_utf8_normalize(name, -1, G_NORMALIZE_NFC);

    if (g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL))
        sb_take_string(&composed, g_strdup(name));
    if (!composed || !*composed)
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID, _("A group needs a name."));
    else if (g_ptr_array_find_with_equal_func(names, composed, g_str_equal, NULL) == wanted)
        return g_steal_pointer(&composed);
    else
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID,
                    wanted ? _("There is no group called “%s”.") : _("There is already a group called “%s”."),
                    composed);
    return NULL;
}

gboolean sb_group_create(SbBook *book, const char *name, GError **error)
{
    g_autofree char *checked = check_group(book, name, FALSE, error);
    guint8 record;

    return checked && sb_label_store(book, sb_book_set(book, 0)->gas, checked, &record, error);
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
    g_autofree char *old = check_group(book, name, TRUE, error);
    g_autofree char *checked = old ? check_group(book, new_name, FALSE, error) : NULL;

    return checked && replace_name(book, old, checked, error);
}

static void remove_members(SbBook *book, const SbColumn *column, guint8 group)
{
    SbFile *file = sb_column_file(book->draft, column);

    sb_image_survey(book->draft->image, file, 0, 0);
    for (guint record = 1; file && record <= file->header.count; record++) {
        guint8 bytes[SB_RECORD_MAX];

        memcpy(bytes, sb_draft_get(book->draft, file, record), file->header.size);
        for (gsize i = 0; i < sb_column_size(column, file); i++)
            bytes[i] = bytes[i] == group ? 0 : bytes[i];
        sb_draft_put(book->draft, file, record, bytes);
    }
}

gboolean sb_group_delete(SbBook *book, const char *name, GError **error)
{
    g_autofree char *checked = check_group(book, name, TRUE, error);

    for (guint i = 0; checked && i < book->sets->len; i++) {
        SbSet *set = sb_book_set(book, i);

        for (guint record = 0; (record = sb_label_find(book, set->gas, checked, record));)
            for (guint j = 0; j < set->columns->len; j++)
                if (sb_set_column(set, j)->tag == SB_TAG_GRP)
                    remove_members(book, sb_set_column(set, j), record);
    }
    return checked && replace_name(book, checked, "", error);
}
