#include "sb-column.h"

#include "sb-book.h"

SbFields sb_column_field(const SbColumn *column)
{
    switch (column->tag) {
    case SB_TAG_ANR:
        return SB_FIELD_EXTRA_NUMBERS;
    case SB_TAG_EMAIL:
        return SB_FIELD_EMAILS;
    case SB_TAG_SNE:
        return SB_FIELD_SECOND_NAME;
    case SB_TAG_GRP:
        return SB_FIELD_GROUPS;
    default:
        return 0;
    }
}

SbFile *sb_column_file(SbDraft *draft, const SbColumn *column)
{
    gsize least = column->tag == SB_TAG_ANR ? SB_ANR_SIZE : 1;

    if (column->link == SB_LINK_INDEXED)
        least += SB_BACK_POINTER_SIZE;
    return sb_book_linked_file(draft, column->path, least);
}

gsize sb_column_size(const SbColumn *column, const SbFile *file)
{
    if (column->tag == SB_TAG_ANR)
        return SB_ANR_SIZE;
    return file->header.size - (column->link == SB_LINK_INDEXED ? SB_BACK_POINTER_SIZE : 0);
}

guint8 sb_column_blank(const SbColumn *column)
{
    return column->tag == SB_TAG_GRP && column->link == SB_LINK_DIRECT ? 0 : SB_UNUSED;
}

gboolean sb_column_is_filled(const SbColumn *column, const guint8 *data, gsize size)
{
    if (column->tag == SB_TAG_ANR && data[0] == SB_UNUSED)
        return FALSE;
    return !sb_bytes_all(data, size, SB_UNUSED) && !sb_bytes_all(data, size, 0);
}
