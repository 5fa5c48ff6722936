/* What to tell the user when pcsc-lite has no card to talk to. */
#pragma once

#include "sb-card-error.h"

/* The error for a PC/SC return code. FALSE for all but success. */
gboolean sb_pcsc_check(long code, GError **error);
