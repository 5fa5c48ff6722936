/* The choosers for a file's encoding and columns, and the switches of an import. */
#pragma once

#include "sb-import-preview.h"

#include <adwaita.h>

#define SB_TYPE_IMPORT_OPTIONS (sb_import_options_get_type())
G_DECLARE_FINAL_TYPE(SbImportOptions, sb_import_options, SB, IMPORT_OPTIONS, AdwBin)

/* Emits "choice-changed" for a switch, and "reading-changed" when the file must be read again. */
void sb_import_options_show(SbImportOptions *self, const SbImportPreview *preview);
void sb_import_options_apply(SbImportOptions *self, SbImportPreview *preview);
