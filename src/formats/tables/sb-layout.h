/* How the columns of a table belong together: which are one contact's, and which say more about a number. */
#pragma once

#include "sb-headings.h"

#define SB_N_QUALIFIERS (SB_ROLE_EXTENSION - SB_ROLE_LABEL + 1)

typedef struct {
    gboolean starts_contact; /* the columns repeat from here on, for another contact in the same row */
    /* For a column of numbers: those of its label, codes and extension, by their roles from SB_ROLE_LABEL on;
     * or -1. */
    int qualifiers[SB_N_QUALIFIERS];
} SbPlacement;

/* One for each column. */
SbPlacement *sb_layout_new(const GArray *columns);
