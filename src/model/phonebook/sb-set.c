#include "sb-set.h"

#include "sb-book.h"

void sb_set_survey(SbBook *book, const SbSet *set)
{
    SbDraft *draft = book->draft;

    sb_image_survey(draft->image, set->adn, SB_UNUSED, SB_UNUSED);
    sb_image_survey(draft->image, sb_book_linked_file(draft, set->iap, 1), SB_UNUSED, SB_UNUSED);
    sb_image_survey(draft->image, sb_book_linked_file(draft, set->pbc, 1), 0, 0);
    for (guint i = 0; i < set->columns->len; i++) {
        const SbColumn *column = sb_set_column(set, i);

        if (column->link == SB_LINK_DIRECT)
            sb_image_survey(draft->image, sb_column_file(draft, column), sb_column_blank(column),
                            sb_column_blank(column));
    }
}

const SbColumn *sb_set_find_indexed(const SbSet *set, const char *path)
{
    for (guint i = 0; i < set->columns->len; i++)
        if (sb_set_column(set, i)->path == path && sb_set_column(set, i)->link == SB_LINK_INDEXED)
            return sb_set_column(set, i);
    return NULL;
}
