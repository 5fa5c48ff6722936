/* What both programs do to their own process before anything else. */
#pragma once

#include <glib.h>

/* Fills the places of standard streams that were closed, so that no file or socket of ours takes their
 * numbers and gets our output. Returns whether standard output was among them; writing to it fails. */
gboolean sb_process_reserve_streams(void);
/* Codes are kept in memory, which must therefore never be dumped to a file. */
void sb_process_forbid_core_dumps(void);
