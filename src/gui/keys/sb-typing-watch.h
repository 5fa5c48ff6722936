/* Tells whether a dialog for a code would come up while the user is typing something else. The rest of a
 * number, and Enter, would then cost a try. */
#pragma once

#include "sb-key.h"

#include <gtk/gtk.h>

typedef struct SbTypingWatch SbTypingWatch;

/* `window` must outlast it. */
SbTypingWatch *sb_typing_watch_new(GtkWindow *window);
void sb_typing_watch_free(SbTypingWatch *self);
/* To be asked before the dialog is made. */
gboolean sb_typing_watch_would_interrupt(SbTypingWatch *self, SbKeyKind kind);
