/* How much an import holds. The limits keep simbookctl within 256 MB of memory. */
#pragma once

#include <glib.h>

#define SB_CONTACTS_MAX 100000

typedef struct {
    guint contacts;
    guint values; /* numbers, addresses and groups, used or not */
    guint memory; /* an estimate, in bytes, for the whole of their import */
} SbAmount;

void sb_amount_add(SbAmount *amount, SbAmount more);
/* Fails if it is over a limit. */
gboolean sb_amount_check(SbAmount amount, GError **error);
