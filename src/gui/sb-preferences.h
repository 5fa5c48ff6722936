/* The application's GSettings. */
#pragma once

#include <gio/gio.h>

/* Also finds the schema in a build folder, so that the program runs uninstalled. */
GSettings *sb_preferences_new(void);
