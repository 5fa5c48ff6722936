/* Keeps a key that is held down from acting more than once. */
#pragma once

#include <gtk/gtk.h>

/* Text fields inside `widget` still get the repeats. */
void sb_key_repeat_ignore(GtkWidget *widget, guint key);
