/* Shows files' contacts as they would be stored, and imports those that are ticked. The preview outlasts its
 * card, so that no choice is lost. */
#pragma once

#include "sb-review-dialog.h"

SbReviewDialog *sb_import_flow_start(GtkWidget *parent, SbConnection *connection, SbListId list,
                                     const char *const *filenames);
