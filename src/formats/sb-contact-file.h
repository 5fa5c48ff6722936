/* Reading a file of contacts, whose format is told from its contents. */
#pragma once

#include "sb-headings.h"
#include "sb-input.h"

typedef struct {
    char *encoding;
    gboolean encoding_guessed;
    GArray *columns; /* SbTableColumn; empty unless the file is a table */
    gboolean columns_guessed;
    GPtrArray *contacts; /* SbContact */
    SbReport *notes;     /* on the file as a whole, with its guesses */
    GError *error;       /* if set, there are no contacts; the members above may help to put it right */
} SbContactFile;

/* `encoding` and `roles`, as sb_roles_parse() takes them, may be NULL. */
SbContactFile *sb_contact_file_read(const char *filename, const char *encoding, const char *roles);
/* A source is counted with g_atomic_rc_box_acquire(). */
void sb_contact_file_unref(SbContactFile *source);

/* One for each format. */
gboolean sb_vcard_read(SbInput *input, SbContactFile *source, GError **error);
gboolean sb_csv_read(SbInput *input, const char *roles, SbContactFile *source, GError **error);
gboolean sb_gammu_read(SbInput *input, SbContactFile *source, GError **error);
gboolean sb_pysimreader_read(SbInput *input, SbContactFile *source, GError **error);
gboolean sb_monosim_read(SbInput *input, SbContactFile *source, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbContactFile, sb_contact_file_unref)
