/* What the cells of a table's columns are like. */
#pragma once

#include <glib.h>

/* Counts of one column's cells. */
typedef struct {
    guint filled, emails, spaced;
    guint numbers; /* that are, or once were, something to dial */
    guint ruined;
    guint dialled;             /* written as only phone numbers are, or too long for a count */
    guint whole;               /* long enough for a subscriber's number */
    guint short_beside_whole;  /* too short for that, in a row that has such a number */
    guint serials;             /* an IMEI or an ICCID */
    guint tiny;                /* below 100 */
    guint rising, consecutive; /* plain counts that are more than the one above; and by exactly one */
    guint64 first, last;       /* of those counts */
} SbCensus;

/* An array of `width` for the rows from `first` on, each of which is a GPtrArray of cells. `of_phones` marks
 * the columns whose titles say that they hold phone numbers. */
SbCensus *sb_census_take(const GPtrArray *rows, guint first, guint width, const gboolean *of_phones);
/* Whether a cell is, or once was, a phone number. */
gboolean sb_census_is_number(const char *cell);
/* The same, with no other number or note beside it. */
gboolean sb_census_is_one_number(const char *cell);
/* Whether the column numbers the rows. */
gboolean sb_census_is_index(const SbCensus *census);
