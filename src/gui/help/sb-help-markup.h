/* From the help's marks to Pango's. */
#pragma once

#include <glib.h>

/* Well formed whatever a translator has typed: a mark without its partner stays text. */
char *sb_help_markup_from(const char *text);
