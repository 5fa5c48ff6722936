/* Short forms of names. */
#pragma once

#include <glib.h>

/* A name before it is fitted. */
typedef struct {
    const char *whole;
    const char *core;   /* its first name and surname, where a file tells them apart; else NULL */
    gboolean company;   /* it is known to be no person's */
    const char *suffix; /* such as "/W" for a further number; else empty */
} SbName;

/* Forms that, with the suffix after them, fit `size` bytes, the best first. There is at least one. */
GPtrArray *sb_name_forms_short(const SbName *name, gsize size);
/* Those that Simbook 0.1 made of a name that does not fit. They are on people's cards, and must be
 * recognised. */
GPtrArray *sb_name_forms_earlier(const SbName *name, gsize size);
/* The last resort for telling names apart: the start of one, and a count. */
char *sb_name_forms_numbered(const char *name, guint count, gsize size);
