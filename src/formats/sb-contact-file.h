/* Reading a file of contacts, whose format is told from its contents. */
#pragma once

#include "sb-contact.h"
#include "sb-headings.h"
#include "sb-input.h"

typedef struct {
    char *encoding;
    gboolean encoding_guessed;
    GArray *columns; /* SbHeading; empty unless the file is a table */
    gboolean columns_guessed;
    GPtrArray *contacts; /* SbContact */
    SbReport *notes;     /* on the file as a whole, with its guesses */
    GError *error;       /* if set, there are no contacts; the members above may help to put it right */
} SbContactFile;

/* `encoding` and `roles`, as sb_role_parse_all() takes them, may be NULL. */
SbContactFile *sb_contact_file_read(const char *filename, const char *encoding, const char *roles);
/* A file is counted with g_atomic_rc_box_acquire(). */
void sb_contact_file_unref(SbContactFile *file);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbContactFile, sb_contact_file_unref)
