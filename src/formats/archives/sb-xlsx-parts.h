/* What the cells of an Excel workbook refer to: its list of sheets, its shared texts and its number
 * formats. */
#pragma once

#include "sb-xml.h"

#define SB_XLSX_WORKBOOK "xl/workbook.xml"

typedef struct {
    char *name, *relation;
    gboolean hidden;
} SbXlsxSheet;

typedef struct SbXlsxParts SbXlsxParts;

/* The text of a string item (ECMA-376 part 1, 18.4.8), which may be in runs and have a phonetic reading. */
typedef struct {
    GString *text;
    gboolean in_text, in_reading;
} SbXlsxString;

SbXlsxParts *sb_xlsx_parts_read(int fd, SbBudget *budget, GError **error);
void sb_xlsx_parts_free(SbXlsxParts *parts);
/* Of SbXlsxSheets. */
const GArray *sb_xlsx_parts_sheets(const SbXlsxParts *parts);
/* NULL if the workbook lacks it, as it does a shared text in the next one. */
const char *sb_xlsx_parts_member(const SbXlsxParts *parts, const SbXlsxSheet *sheet);
const char *sb_xlsx_parts_text(const SbXlsxParts *parts, guint64 index);
/* "" for the general one. */
const char *sb_xlsx_parts_format(const SbXlsxParts *parts, guint style);

void sb_xlsx_parts_mark_element(SbXlsxString *string, const char *element, gboolean open);
void sb_xlsx_parts_add_text(SbXlsxString *string, const char *text, gsize size);
/* Returns its text, which lasts until more is added. */
const char *sb_xlsx_parts_end_string(SbXlsxString *string);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbXlsxParts, sb_xlsx_parts_free)
