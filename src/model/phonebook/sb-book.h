/* A list on a card, seen through a draft. A USIM phonebook has a set of files for each EF_PBR record;
 * any other list is one set with no linked files. */
#pragma once

#include "sb-book-open.h"
#include "sb-catalog.h"
#include "sb-column.h"
#include "sb-entry.h"
#include "sb-report.h"
#include "sb-row.h"
#include "sb-set.h"

struct SbBook {
    SbDraft *draft;
    SbListId id;
    const char *directory; /* of a phonebook, else NULL */
    GPtrArray *sets;       /* SbSet */
    guint capacity;
    guint unusable; /* EF_PBR records that make no sense, so that their entries are out of reach */
    guint ext_service;
    gboolean reveal;       /* hidden entries may be read and changed */
    gboolean bars_foreign; /* even so, not those that another application has hidden */
    SbReport *report;      /* is told of slots that are passed over; may be NULL */
};

void sb_book_free(SbBook *book);
/* Fails if the card has the list but will not let it be read. */
gboolean sb_book_check_readable(SbBook *book, GError **error);
/* Fails if entries cannot be added to the list or changed in it. */
gboolean sb_book_check_editable(const SbBook *book, GError **error);
/* Whether the list keeps any part of its entries in this file, whose path is interned. */
gboolean sb_book_uses(const SbBook *book, const char *path);

/* A linked file, if it is there and its records have at least `size` bytes. */
SbFile *sb_book_linked_file(SbDraft *draft, const char *path, gsize size);
/* A place's file, if it is there and has dialling records. */
SbFile *sb_book_place_file(SbDraft *draft, const SbPlace *place);

/* `slot` is from 1 to the capacity. */
SbRow sb_book_row(SbBook *book, guint slot);
/* What the second byte of EF_PBC is for an entry that is hidden here (TS 31.102 4.4.2.5). */
guint8 sb_book_hiding_mark(const SbBook *book);

static inline SbSet *sb_book_set(const SbBook *book, guint index)
{
    return g_ptr_array_index(book->sets, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbBook, sb_book_free)
