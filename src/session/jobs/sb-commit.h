/* Taking a plan through the safety rules: keys, checks, journal and writes. */
#pragma once

#include "sb-journal.h"
#include "sb-session.h"

typedef struct {
    const SbPlan *plan;
    SbJournal *earlier; /* an open journal that this plan settles, and takes the place of; or NULL */
    /* Set once something has been written, and freed by sb_commit_clear(). */
    SbPlan *done; /* the steps without the counters': all of them, unless the job was stopped */
    GPtrArray *witnesses;
} SbCommit;

/* Leaves the history alone. Succeeds too if the job was stopped and has kept a part. */
gboolean sb_commit_run(SbJob *job, SbCommit *commit, GError **error);
/* Fails with G_IO_ERROR_CANCELLED if only a part was written. */
gboolean sb_commit_check_whole(const SbCommit *commit, GError **error);
void sb_commit_clear(SbCommit *commit);

/* Switches on a file that cannot be read while it is off, reads it, and switches it off again. */
gboolean sb_commit_read_sealed(SbJob *job, SbFile *file, const char *title, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbCommit, sb_commit_clear)
