/* Numbers and addresses in text that is not imported, such as a note. */
#pragma once

#include <glib.h>

/* Those that `text` seems to have, with " · " between them; or NULL. It need not be valid UTF-8. */
char *sb_stray_find(const char *text);
