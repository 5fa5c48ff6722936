/* Contacts from the rows of a table, whether of a CSV file or a sheet. Its first rows tell its columns. */
#pragma once

#include "sb-contact-file.h"

#define SB_TABLE_COLUMNS_MAX 1000
#define SB_TABLE_CELLS_MAX 10000000
/* In bytes; the rest of a cell is dropped. */
#define SB_TABLE_CELL_KEPT 8192

typedef enum {
    SB_TABLE_SEPARATED, /* by a character that may also be inside a cell */
    SB_TABLE_GRID
} SbTableKind;

typedef struct SbTable SbTable;

/* `roles`, as sb_role_parse_all() takes them, may be NULL. */
SbTable *sb_table_new(SbContactFile *file, SbTableKind kind, const char *roles);
void sb_table_free(SbTable *table);
/* A row that is not blank, of valid UTF-8. The table may keep a reference to it. */
gboolean sb_table_add_row(SbTable *table, GPtrArray *cells, guint line, GError **error);
/* Says that a spreadsheet held a cell of the next row as a quantity. */
void sb_table_mark_quantity(SbTable *table, guint column, const char *text);
gboolean sb_table_finish(SbTable *table, GError **error);
/* The most common number of cells in these rows, and in `*rows_alike` how many have it. */
guint sb_table_usual_width(const GPtrArray *rows, guint *rows_alike);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbTable, sb_table_free)
