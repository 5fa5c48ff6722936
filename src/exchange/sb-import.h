/* Planning to add a file's contacts to a list. */
#pragma once

#include "sb-book.h"
#include "sb-contact.h"

typedef enum {
    SB_IMPORT_ADDED,
    SB_IMPORT_TRIMMED, /* added, but a pool ran out before all of it was stored */
    SB_IMPORT_NO_ROOM,
    SB_IMPORT_DUPLICATE, /* on the card already, or earlier in the file */
    SB_IMPORT_UNUSABLE,
    SB_IMPORT_DECLINED,
    SB_N_IMPORT_OUTCOMES,
} SbImportOutcome;

typedef struct {
    gboolean transliterate, fax;
    /* By a contact's index, as GUINT_TO_POINTER(); either may be NULL. */
    GHashTable *declined, *names;
} SbImportChoices;

/* What becomes of one contact. */
typedef struct {
    const SbContact *contact;
    SbImportOutcome outcome;
    GPtrArray *entries; /* SbEntrys as they will be stored: its own, then one for each further number */
    GPtrArray *notes;   /* a sentence for each change and omission */
} SbImportRow;

typedef struct {
    GArray *rows; /* an SbImportRow for each contact */
    guint counts[SB_N_IMPORT_OUTCOMES];
    gboolean could_transliterate;
} SbImport;

/* `contacts` must outlive the result. */
SbImport *sb_import_plan(SbBook *book, const GPtrArray *contacts, const SbImportChoices *choices,
                         GError **error);
void sb_import_free(SbImport *import);
/* How many contacts are left out, or lack a number or an address, for want of room. */
guint sb_import_shortfall(const SbImport *import);
/* "Imported 3 contacts". */
char *sb_import_title(const SbImport *import);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbImport, sb_import_free)
