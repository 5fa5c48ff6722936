#include "sb-book.h"

#include <glib/gi18n.h>

SbFile *sb_book_linked_file(SbDraft *draft, const char *path, gsize size)
{
    SbFile *file = sb_image_file(draft->image, path);

    return file && file->header.structure == SB_LINEAR && file->header.size >= size ? file : NULL;
}

SbFile *sb_book_place_file(SbDraft *draft, const SbPlace *place)
{
    SbFile *file = sb_image_file(draft->image, place->path);

    return file && file->header.structure != SB_TRANSPARENT && file->header.size >= place->tail ? file : NULL;
}

void sb_book_free(SbBook *book)
{
    if (!book)
        return;
    g_ptr_array_unref(book->sets);
    g_free(book);
}

gboolean sb_book_check_readable(SbBook *book, GError **error)
{
    SbFile *adn = sb_book_set(book, 0)->adn;

    if (!sb_file_is_usable(adn) && book->id == SB_LIST_CONTACTS && !book->directory)
        return SB_MODEL_FAIL(
            error, INACTIVE,
            _("The contacts cannot be read while fixed dialling is on. They are still on the card, and come back when it is turned off."));
    if (!sb_file_is_usable(adn))
        return SB_MODEL_FAIL(error, INACTIVE,
                             _("The card does not let the list “%s” be read while it is switched off."),
                             sb_list_title(book->id));
    sb_image_survey(book->draft->image, adn, SB_UNUSED, SB_UNUSED);
    for (guint record = 1; record <= adn->header.count; record++)
        if (sb_image_record(book->draft->image, adn, record))
            return TRUE;
    /* One worn file of a phonebook does not hide the others. */
    if (!adn->denied && book->sets->len > 1)
        return TRUE;
    return SB_MODEL_FAIL(error, UNAVAILABLE, _("The card refuses to let the list “%s” be read."),
                         sb_list_title(book->id));
}

gboolean sb_book_check_editable(const SbBook *book, GError **error)
{
    if (sb_list_info(book->id)->calls)
        return SB_MODEL_FAIL(
            error, INVALID,
            _("Calls are recorded by the phone. They can be deleted, but not added or changed."));
    if (sb_book_set(book, 0)->adn->header.structure == SB_CYCLIC)
        return SB_MODEL_FAIL(
            error, INVALID,
            _("This card keeps the list “%s” as a log. Its entries can be deleted, but not added, changed or moved."),
            sb_list_title(book->id));
    return TRUE;
}

gboolean sb_book_uses(const SbBook *book, const char *path)
{
    for (guint i = 0; i < book->sets->len; i++) {
        const SbSet *set = sb_book_set(book, i);
        const char *linked[] = {set->iap, set->pbc, set->uid, set->ext,
                                set->aas, set->gas, set->ccp, set->mbi};

        if (g_str_equal(path, set->adn->path))
            return TRUE;
        for (gsize j = 0; j < G_N_ELEMENTS(linked); j++)
            if (path == linked[j])
                return TRUE;
        for (guint j = 0; j < set->columns->len; j++)
            if (path == sb_set_column(set, j)->path)
                return TRUE;
    }
    return FALSE;
}

SbRow sb_book_row(SbBook *book, guint slot)
{
    g_assert(slot >= 1 && slot <= book->capacity);

    guint index = 0;
    SbSet *set = sb_book_set(book, index);

    while (slot >= set->first_slot + set->adn->header.count)
        set = sb_book_set(book, ++index);
    return (SbRow){.book = book, .set = set, .record = slot - set->first_slot + 1};
}

guint8 sb_book_hiding_mark(const SbBook *book)
{
    return MAX(book->draft->image->application_record, 1);
}
