/* The sheets of a workbook, each read as a table of its own. A reader of the format feeds this cell by
 * cell. */
#pragma once

#include "sb-contact-file.h"
#include "sb-csv-rows.h"
#include "sb-zip.h"

typedef struct SbSheets SbSheets;

/* `roles` may be NULL. All three must outlive the result. */
SbSheets *sb_sheets_new(SbContactFile *file, const char *roles, SbBudget *budget);
void sb_sheets_free(SbSheets *sheets);
/* The rows then go to `func`, and make no contacts. */
void sb_sheets_divert(SbSheets *sheets, SbCsvRowFunc func, gpointer data);

gboolean sb_sheets_begin(SbSheets *sheets, const char *name, gboolean hidden, GError **error);
/* Columns count from 0, and come in order. `quantity` says that it was a number, and not text. */
gboolean sb_sheets_put_cell(SbSheets *sheets, guint column, const char *text, gboolean quantity,
                            GError **error);
/* Says that the row which is being read is not on show in the spreadsheet. */
void sb_sheets_hide_row(SbSheets *sheets);
/* Rows count from 1. This one stands `repeats` times. */
gboolean sb_sheets_end_row(SbSheets *sheets, guint row, guint repeats, GError **error);
/* After the last sheet. */
gboolean sb_sheets_finish(SbSheets *sheets, GError **error);
/* Adds to the text of a cell, up to what a table keeps. */
void sb_sheets_append_text(GString *cell, const char *text, gsize size);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbSheets, sb_sheets_free)
