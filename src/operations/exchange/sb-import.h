/* Planning to add a file's contacts to a list. */
#pragma once

#include "sb-book.h"
#include "sb-contact.h"
#include "sb-pool.h"

typedef enum {
    SB_IMPORT_ADDED,
    SB_IMPORT_TRIMMED, /* added, but a pool ran out before all of it was stored */
    SB_IMPORT_NO_ROOM,
    SB_IMPORT_DUPLICATE, /* on the card already, or earlier in the file; new details are merged in */
    SB_IMPORT_UNUSABLE,
    SB_IMPORT_DECLINED,
    SB_N_IMPORT_OUTCOMES,
} SbImportOutcome;

typedef struct {
    gboolean transliterate, fax;
    /* By a contact's index, as GUINT_TO_POINTER(); any may be NULL. */
    GHashTable *declined, *names;
    GHashTable *last; /* these get only the room that the others leave */
} SbImportChoices;

/* What becomes of one contact. */
typedef struct {
    const SbContact *contact;
    SbImportOutcome outcome;
    SbEntry *entry;             /* as it will be stored; NULL unless it is added */
    gboolean merged;            /* a duplicate that brings something new */
    guint first_item, end_item; /* its part of the report */
} SbImportRow;

typedef struct {
    GArray *rows; /* an SbImportRow for each contact */
    guint counts[SB_N_IMPORT_OUTCOMES];
    guint merged;
    gboolean could_transliterate;
    SbPool slots; /* after the import */
} SbImport;

/* `contacts` must outlive the result. A contact that is left out, or lacks a number or an address, for want
 * of room has an item that blocks. */
SbImport *sb_import_plan(SbBook *book, const GPtrArray *contacts, const SbImportChoices *choices,
                         SbReport *report, GError **error);
void sb_import_free(SbImport *import);
/* What the report that sb_import_plan() was given says of a row. */
GPtrArray *sb_import_row_sentences(const SbImportRow *row, const SbReport *report);
/* "Imported 3 contacts". */
char *sb_import_title(const SbImport *import);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbImport, sb_import_free)
