/* Finding what careless phones and interrupted writes have left wrong, and planning its repair. */
#pragma once

#include "sb-book.h"

/* Adds an item of SB_KIND_DAMAGED for each fault, and leaves their repair in the draft. Lists that are not
 * checked or will not be repaired are reported as skipped. Hidden entries are checked, but without `reveal`
 * not named or changed. */
gboolean sb_audit(SbDraft *draft, gboolean reveal, SbReport *report, GError **error);
