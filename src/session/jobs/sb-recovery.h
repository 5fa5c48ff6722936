/* Dealing with a change that was interrupted. */
#pragma once

#include "sb-session.h"

typedef enum {
    SB_RECOVERY_NONE,
    SB_RECOVERY_POSSIBLE,
    /* The card was changed elsewhere, but the change only adds, so it can go round what others stored. */
    SB_RECOVERY_AROUND,
    SB_RECOVERY_CONFLICT,   /* the card was changed elsewhere, or may be another one */
    SB_RECOVERY_UNREADABLE, /* the journal is */
} SbRecoveryState;

typedef struct {
    SbRecoveryState state;
    SbPlan *plan;       /* the user's whole change, if the journal could be read */
    GPtrArray *changes; /* its SbChanges */
    SbReport *report;   /* what it does to each entry */
    SbReport *others;   /* what others have stored in its slots */
    char *problem;      /* why it cannot be finished or rolled back, if it cannot */
} SbRecovery;

gboolean sb_recovery_inspect(SbJob *job, SbRecovery *recovery, GError **error);
void sb_recovery_clear(SbRecovery *recovery);
/* Writes nothing if the state has a problem. */
gboolean sb_recovery_run(SbJob *job, gboolean roll_back, GError **error);
/* Leaves the card as it is. The journal's entries that it lacks are first saved in the state folder, in files
 * that the job's report names. */
gboolean sb_recovery_discard(SbJob *job, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbRecovery, sb_recovery_clear)
