/* What has been read from a file of contacts, or from several. */
#pragma once

#include "sb-contact.h"
#include "sb-headings.h"

typedef struct {
    char *encoding;
    gboolean encoding_guessed;
    GArray *columns; /* SbHeading; empty unless it is a table, or tables with the same titles */
    gboolean columns_guessed;
    GPtrArray *contacts; /* SbContact */
    SbReport *notes;     /* on a file as a whole, with its guesses */
    GError *error;       /* if set, there are no contacts; the members above may help to put it right */
    /* Where it is made of parts. */
    gboolean merged, columns_differ;
    GError *first_failure; /* which becomes its own if no part has contacts */
} SbContactFile;

/* It is counted with g_atomic_rc_box_acquire(). */
SbContactFile *sb_contact_file_new(void);
void sb_contact_file_unref(SbContactFile *file);
/* Ends the reading of one file or sheet. Takes `error`, which may be NULL. */
void sb_contact_file_finish(SbContactFile *file, GError *error);
/* Its error, after the `name` if there is one. */
GError *sb_contact_file_failure(const SbContactFile *file, const char *name);
/* Moves a finished `part` into `whole`, or reports it as left out. `name` may be NULL if it is the only one.
 * Fails only at a limit. */
gboolean sb_contact_file_merge(SbContactFile *whole, SbContactFile *part, const char *name, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbContactFile, sb_contact_file_unref)
