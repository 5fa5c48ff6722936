/* Text in columns, for the terminal. */
#pragma once

#include <glib.h>

typedef struct SbTextTable SbTextTable;

SbTextTable *sb_text_table_new(guint columns);
void sb_text_table_free(SbTextTable *table);
/* A string for each column. */
void sb_text_table_add(SbTextTable *table, ...);
/* A row that is printed first, over the columns that have something in them. */
void sb_text_table_set_titles(SbTextTable *table, const char *const *titles);
void sb_text_table_print(const SbTextTable *table);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbTextTable, sb_text_table_free)
