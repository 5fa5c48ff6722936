/* Contacts from an Excel workbook (ECMA-376). */
#pragma once

#include "sb-sheets.h"

gboolean sb_xlsx_read(int fd, SbBudget *budget, SbSheets *sheets, GError **error);
