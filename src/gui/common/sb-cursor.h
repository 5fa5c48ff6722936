/* Keeping the text cursor in its field while the rows of a form in a viewport are made anew. */
#pragma once

#include <gtk/gtk.h>

/* Takes the focus from the text field within `form` that has it, and says which that was; or -1. */
int sb_cursor_take(GtkWidget *form);
/* Puts the cursor at the end of that field, if there is one, with nothing selected. */
void sb_cursor_put(GtkWidget *form, int field);
