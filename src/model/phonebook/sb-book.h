/* A list on a card, seen through a draft. A USIM phonebook has a set of files for each EF_PBR record;
 * any other list is one set with no linked files. */
#pragma once

#include "sb-catalog.h"
#include "sb-entry.h"
#include "sb-gsm-list.h"
#include "sb-pbr.h"
#include "sb-report.h"

/* A file of type 1 or 2 with one field of the entries. Paths here are interned, and NULL for none. */
typedef struct {
    guint8 tag;
    SbLink link;
    const char *path;
    guint pointer; /* type 2: its byte in an EF_IAP record */
} SbColumn;

typedef struct {
    SbFile *adn;
    guint8 sfi; /* what type 2 records call the set by */
    guint first_slot;
    gsize name_size;
    const char *iap, *pbc, *uid, *ext, *aas, *gas, *ccp;
    const char *mbi;  /* of the mailbox list */
    GArray *columns;  /* SbColumn */
    guint used_up_to; /* no record up to this one is free */
} SbSet;

typedef struct {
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
} SbBook;

/* One slot. */
typedef struct {
    SbBook *book;
    SbSet *set;
    guint record;
} SbRow;

/* Fails if the card does not offer the list. */
SbBook *sb_book_open(SbDraft *draft, SbListId id, GError **error);
/* The same, but the list for 2G phones opens without a look at what it holds. For callers who know that it
 * is a file of its own. */
SbBook *sb_book_open_unseen(SbDraft *draft, SbListId id, GError **error);
/* Whether the card has a list for 2G phones with entries of its own. */
gboolean sb_book_has_gsm_list(SbDraft *draft, SbThoroughness thoroughness);
/* The phonebook of this list whatever the service table says. It may have no sets. */
SbBook *sb_book_open_phonebook(SbDraft *draft, SbListId id);
/* A file of dialling records that is none of our lists, to be treated like list `id`; NULL if it is absent.
 */
SbBook *sb_book_open_place(SbDraft *draft, SbListId id, const SbPlace *place);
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
guint sb_row_slot(const SbRow *row);
const guint8 *sb_row_bytes(const SbRow *row);
/* A record that cannot be read is not free. */
gboolean sb_row_is_free(const SbRow *row);
gboolean sb_row_is_hidden(const SbRow *row);
/* Whether it is hidden, and by another application than this card's USIM. */
gboolean sb_row_is_foreign(const SbRow *row);
/* Whether it is hidden from the book's user. */
gboolean sb_row_is_withheld(const SbRow *row);
/* What the second byte of EF_PBC is for an entry that is hidden here (TS 31.102 4.4.2.5). */
guint8 sb_book_hiding_mark(const SbBook *book);
/* Tells the book's report, once, that the row is left alone because of the draft's last miss. */
void sb_row_pass_over(const SbRow *row);
/* The row's record in a type 1 file of at least `size` bytes a record; NULL if it has none. */
const guint8 *sb_row_linked(const SbRow *row, const char *path, gsize size, SbFile **file);

static inline SbSet *sb_book_set(const SbBook *book, guint index)
{
    return g_ptr_array_index(book->sets, index);
}

static inline const SbColumn *sb_set_column(const SbSet *set, guint index)
{
    return &g_array_index(set->columns, SbColumn, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbBook, sb_book_free)
