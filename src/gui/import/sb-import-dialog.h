/* Shows a file's contacts as they would be stored, and imports those that are ticked. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_IMPORT_DIALOG (sb_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(SbImportDialog, sb_import_dialog, SB, IMPORT_DIALOG, AdwWindow)

void sb_import_dialog_open(GtkWidget *parent, SbConnection *connection, SbListId list,
                           const char *const *filenames);
