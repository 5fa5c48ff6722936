/* Contacts from an OpenDocument spreadsheet (ISO 26300). */
#pragma once

#include "sb-sheets.h"

gboolean sb_ods_read(int fd, SbBudget *budget, SbSheets *sheets, GError **error);
