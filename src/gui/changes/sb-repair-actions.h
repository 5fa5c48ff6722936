/* The dialogs for checking a card, and for a change that was interrupted. */
#pragma once

#include "sb-window.h"

void sb_check_start(SbWindow *window);
/* Returns its dialog. */
GtkWindow *sb_recovery_start(SbWindow *window, GtkWidget *parent);
