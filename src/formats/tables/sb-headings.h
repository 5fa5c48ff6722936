/* What each column of a table of contacts holds, told from its title and its cells together. */
#pragma once

#include "sb-title.h"

typedef struct {
    char *title; /* empty without a header */
    char *example;
    SbRole role;
    SbTitleSense sense;
    gboolean doubted;       /* its title or some cells suggest a role that it was not given */
    gboolean whole_numbers; /* most of its numbers are long enough for a subscriber's */
} SbHeading;

/* An array of SbHeadings. */
GArray *sb_headings_new(void);
/* How much a row of cells looks like a header; 0 if not at all. */
guint sb_headings_score(const GPtrArray *row);
/* Fills in `columns` from the first rows of a table, each a GPtrArray of cells, and returns how many rows
 * come before the contacts. Sets `*guessed` if a role was told from cells alone. */
guint sb_headings_detect(GArray *columns, const GPtrArray *rows, gboolean *guessed);
/* Whether the roles give contacts a number or an address, and a name if the table seems to have one. */
gboolean sb_headings_suffice(const GArray *columns, gboolean chosen);
/* Whether a row far down has the titles of another table. */
gboolean sb_headings_start_a_table(const GPtrArray *row);
/* Whether guessed roles are safe for a table that the user has not picked by itself. */
gboolean sb_headings_are_convincing(const GArray *columns);
gboolean sb_headings_are_ours(const GArray *columns);
gboolean sb_headings_have(const GArray *columns, SbRole role);
gboolean sb_headings_have_same_titles(const GArray *a, const GArray *b);

static inline SbHeading *sb_heading_at(const GArray *columns, guint index)
{
    return &g_array_index(columns, SbHeading, index);
}
