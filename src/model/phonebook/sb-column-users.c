#include "sb-column-users.h"

void sb_column_find_users(SbBook *book, const SbColumn *column, const SbRow *except, gboolean *used)
{
    for (guint i = 0; i < book->sets->len; i++) {
        SbSet *set = sb_book_set(book, i);
        const SbColumn *same = sb_set_find_indexed(set, column->path);
        SbFile *iap = same ? sb_book_linked_file(book->draft, set->iap, same->pointer + 1) : NULL;

        if (!iap)
            continue;
        sb_draft_depend(book->draft, iap);
        sb_image_survey(book->draft->image, iap, SB_UNUSED, SB_UNUSED);
        for (guint record = 1; record <= iap->header.count; record++)
            if (!except || except->set != set || except->record != record)
                used[sb_draft_get(book->draft, iap, record)[same->pointer]] = TRUE;
    }
}
