/* The application's GSettings. */
#pragma once

#include <gio/gio.h>

/* Also finds the schema in a build folder, so that the program runs uninstalled. */
GSettings *sb_preferences_new(void);

/* Whether changes are to be kept on disk for undo. */
gboolean sb_preferences_keep_history(void);
void sb_preferences_set_keep_history(gboolean keep);
/* The name of the chosen port if it is a serial reader's; else NULL. */
char *sb_preferences_serial_reader(void);
