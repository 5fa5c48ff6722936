#include "sb-mailbox.h"

#include <glib/gi18n.h>
#include <string.h>

#define NO_ENTRY 0

SbFile *sb_mailbox_index(const SbBook *book)
{
    return sb_book_linked_file(book->draft, sb_book_set(book, 0)->mbi, SB_MAILBOX_VIDEO);
}

static guint count_kinds(const SbFile *index)
{
    return index ? MIN(index->header.size, SB_N_MAILBOX_KINDS) : 0;
}

guint sb_mailbox_offered(const SbBook *book)
{
    return (1U << count_kinds(sb_mailbox_index(book))) - 1;
}

/* 0 if the index cannot be read, which is no reason to give up on the numbers. */
static guint named_slot(const SbBook *book, SbMailboxKind kind)
{
    SbFile *index = sb_mailbox_index(book);
    guint misses = book->draft->misses;
    guint slot = kind < count_kinds(index) ? sb_draft_get(book->draft, index, 1)[kind] : NO_ENTRY;

    if (sb_draft_forgive(book->draft, misses) || slot > book->capacity)
        return NO_ENTRY;
    return slot;
}

guint sb_mailbox_slot(SbBook *book, SbMailboxKind kind)
{
    guint slot = named_slot(book, kind);

    if (slot == NO_ENTRY)
        return 0;

    SbRow row = sb_book_row(book, slot);

    return sb_row_is_free(&row) ? 0 : slot;
}

guint sb_mailbox_vacant(SbBook *book)
{
    guint kinds = sb_mailbox_offered(book);

    if (kinds == 0 || !sb_draft_can_keep_up(book->draft, sb_mailbox_index(book), 1))
        return 0;
    for (SbMailboxKind kind = 0; kind < SB_N_MAILBOX_KINDS; kind++)
        if (sb_mailbox_slot(book, kind))
            kinds &= ~(1U << kind);
    return kinds;
}

guint sb_mailbox_kinds_of(const SbRow *row)
{
    guint kinds = 0;

    for (SbMailboxKind kind = 0; row->set->mbi && kind < SB_N_MAILBOX_KINDS; kind++)
        if (named_slot(row->book, kind) == row->record)
            kinds |= 1U << kind;
    return kinds;
}

gboolean sb_mailbox_assign(const SbRow *row, guint kinds, GError **error)
{
    SbFile *index = sb_mailbox_index(row->book);
    guint8 bytes[SB_RECORD_MAX];

    if (kinds & ~sb_mailbox_offered(row->book))
        return SB_MODEL_FAIL(error, UNAVAILABLE, _("This list has no place for that kind of mailbox."));
    if (kinds == sb_mailbox_kinds_of(row))
        return TRUE;
    if (!sb_file_peek(index, 1) || sb_file_is_worn(index, 1))
        return SB_MODEL_FAIL(error, UNAVAILABLE,
                             _("The card’s record of what each mailbox number is for is worn out."));
    memcpy(bytes, sb_draft_get(row->book->draft, index, 1), index->header.size);
    for (SbMailboxKind kind = 0; kind < count_kinds(index); kind++) {
        if (kinds & 1U << kind)
            bytes[kind] = row->record;
        else if (bytes[kind] == row->record)
            bytes[kind] = NO_ENTRY;
    }
    sb_draft_put(row->book->draft, index, 1, bytes);
    return TRUE;
}

void sb_mailbox_unlink(const SbRow *row)
{
    SbDraft *draft = row->book->draft;
    SbFile *index = sb_mailbox_index(row->book);

    for (guint record = 1; index && record <= index->header.count; record++) {
        guint8 bytes[SB_RECORD_MAX];

        if (!sb_draft_can_keep_up(draft, index, record))
            continue;
        memcpy(bytes, sb_draft_get(draft, index, record), index->header.size);
        for (SbMailboxKind kind = 0; kind < count_kinds(index); kind++)
            if (bytes[kind] == row->record)
                bytes[kind] = NO_ENTRY;
        sb_draft_put(draft, index, record, bytes);
    }
}
