/* Finding what careless phones and interrupted writes have left wrong, and planning its repair. */
#pragma once

#include "sb-book.h"

typedef struct {
    SbListId list;
    guint slot;    /* 0 if it is about no one entry */
    char *problem; /* whole sentences, like `repair` */
    char *repair;  /* what a repair keeps; NULL if there is none */
} SbFinding;

/* Returns the SbFindings, and leaves their repair in the draft. Sentences on what was not checked or will
 * not be repaired go to `skipped`. Hidden entries are checked, but without `reveal` not named or changed. */
GPtrArray *sb_audit(SbDraft *draft, gboolean reveal, GPtrArray *skipped, GError **error);
/* All of it in one paragraph. */
char *sb_finding_describe(const SbFinding *finding);
