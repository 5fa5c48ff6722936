/* A description of a card for a bug report: its layout, rules, timings and our verdict on each file. See
 * docs/file-formats.md.
 *
 * Nothing personal may get into it. So it is made of what is named here as safe, and never by leaving things
 * out of a backup. */
#pragma once

#include "sb-job.h"

/* An SbJobFunc, for the name of the file to save it in. It writes nothing to the card, and uses no code but
 * the PIN. A failure in reading, other than for want of a PIN that can be asked for, becomes a part of the
 * diagnosis. */
gboolean sb_diagnosis_save(SbJob *job, gpointer filename, GError **error);
/* What it holds and what it does not, in whole sentences. */
const char *sb_diagnosis_describe(void);
