/* A table of cards and their codes, from CSV or a workbook. No message of it ever has a code. */
#pragma once

#include <glib.h>

typedef struct {
    guint line;
    char *iccid, *pin, *pin2; /* a code is as it was written, and may be empty */
    gboolean contradicted;    /* another row has the same card with other codes */
} SbCodeRow;

typedef struct SbCodeTable SbCodeTable;

/* The columns are told by their titles. Without any, they must be ICCID, PIN and PIN2, in that order. */
SbCodeTable *sb_code_table_read(const char *filename, GError **error);
/* Wipes the codes. */
void sb_code_table_free(SbCodeTable *table);

guint sb_code_table_count(const SbCodeTable *table);
/* The row may lack the ICCID's last digit where that is only a check. NULL if there is none. */
const SbCodeRow *sb_code_table_find(const SbCodeTable *table, const char *iccid);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbCodeTable, sb_code_table_free)
