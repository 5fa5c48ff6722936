/* A list on a card, seen through a draft. A USIM phonebook has a set of files for each EF_PBR record;
 * any other list is one set with no linked files. */
#pragma once

#include "sb-catalog.h"
#include "sb-entry.h"
#include "sb-pbr.h"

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
    gboolean reveal; /* hidden entries may be read and changed */
} SbBook;

/* One slot. */
typedef struct {
    SbBook *book;
    SbSet *set;
    guint record;
} SbRow;

/* Fails if the card does not offer the list. */
SbBook *sb_book_open(SbDraft *draft, SbListId id, GError **error);
/* The phonebook of this list whatever the service table says. It may have no sets. */
SbBook *sb_book_open_phonebook(SbDraft *draft, SbListId id);
void sb_book_free(SbBook *book);
/* Fails if the card has the list but will not let it be read. */
gboolean sb_book_check_readable(SbBook *book, GError **error);

/* A linked file, if it is there and its records have at least `size` bytes. */
SbFile *sb_linked_file(SbDraft *draft, const char *path, gsize size);
/* A place's file, if it is there and has dialling records. */
SbFile *sb_place_file(SbDraft *draft, const SbPlace *place);

/* `slot` is from 1 to the capacity. */
SbRow sb_book_row(SbBook *book, guint slot);
guint sb_row_slot(const SbRow *row);
const guint8 *sb_row_bytes(const SbRow *row);
/* A record that cannot be read is not free. */
gboolean sb_row_is_free(const SbRow *row);
gboolean sb_row_is_hidden(const SbRow *row);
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
