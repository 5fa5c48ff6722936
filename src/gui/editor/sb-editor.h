/* The dialog that adds or changes one entry. It outlives its card, so that nothing typed is lost. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_EDITOR (sb_editor_get_type())
G_DECLARE_FINAL_TYPE(SbEditor, sb_editor, SB, EDITOR, AdwWindow)

/* With `slot` 0, a new entry, which starts with the name and number of `start` if that is given. Emits
 * "saved" (SbListId, slot). */
SbEditor *sb_editor_open(GtkWidget *parent, SbConnection *connection, SbListId list, guint slot,
                         const SbEntry *start);
/* Says why no entry can be added. */
void sb_editor_tell_full(GtkWidget *parent, SbListId list, guint capacity);
