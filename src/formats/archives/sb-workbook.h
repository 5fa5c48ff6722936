/* Telling a workbook from other zip archives, and reading it. */
#pragma once

#include "sb-contact-file.h"
#include "sb-csv-rows.h"
#include "sb-zip.h"

typedef enum {
    SB_WORKBOOK_NONE,
    SB_WORKBOOK_XLSX,
    SB_WORKBOOK_ODS
} SbWorkbookKind;

/* Fails for a document of another kind, such as a text. */
gboolean sb_workbook_identify(int fd, SbWorkbookKind *kind, GError **error);
/* `roles` may be NULL. */
gboolean sb_workbook_read(int fd, SbWorkbookKind kind, const char *roles, SbBudget *budget,
                          SbContactFile *file, GError **error);
/* Gives the rows of its sheets as they are. */
gboolean sb_workbook_read_rows(int fd, SbWorkbookKind kind, SbCsvRowFunc func, gpointer data, GError **error);
