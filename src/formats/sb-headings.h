/* What each column of a table of contacts holds, told from its title or else from its cells. */
#pragma once

#include "sb-role.h"

typedef struct {
    char *title; /* empty without a header */
    char *example;
    SbRole role;
} SbHeading;

/* An array of SbTableColumns. */
GArray *sb_headings_new(void);
/* How much a row of cells looks like a header; 0 if not at all. */
guint sb_headings_score(const GPtrArray *row);
/* Fills in `columns` from the first rows of a table, each a GPtrArray of cells, and returns how many rows
 * come before the contacts. Sets `*guessed` if a role was told from cells. */
guint sb_headings_detect(GArray *columns, const GPtrArray *rows, gboolean *guessed);
/* Whether the roles give contacts a number or an address, and a name if the table seems to have one. */
gboolean sb_headings_suffice(const GArray *columns, gboolean chosen);
gboolean sb_headings_are_ours(const GArray *columns);
gboolean sb_headings_have(const GArray *columns, SbRole role);
