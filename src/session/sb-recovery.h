/* Dealing with a change that was interrupted. */
#pragma once

#include "sb-session.h"

typedef enum {
    SB_RECOVERY_NONE,
    SB_RECOVERY_POSSIBLE,
    SB_RECOVERY_CONFLICT,   /* the card was changed elsewhere, or is another with the same ICCID */
    SB_RECOVERY_UNREADABLE, /* the journal is */
} SbRecoveryState;

typedef struct {
    SbRecoveryState state;
    SbPlan *plan;       /* the user's whole change, if the journal could be read */
    GPtrArray *changes; /* its SbChanges */
    char *problem;      /* why it cannot be finished or rolled back, if it cannot */
} SbRecovery;

/* Costs no card commands. */
gboolean sb_session_has_journal(const SbSession *session);
/* Fails with SB_SESSION_ERROR_UNFINISHED if a journal is open. */
gboolean sb_job_check_no_journal(SbJob *job, GError **error);
gboolean sb_job_inspect_journal(SbJob *job, SbRecovery *recovery, GError **error);
void sb_recovery_clear(SbRecovery *recovery);
/* Writes nothing unless the state is SB_RECOVERY_POSSIBLE. */
gboolean sb_job_recover(SbJob *job, gboolean roll_back, GError **error);
/* Leaves the card as it is. */
gboolean sb_job_discard_journal(SbJob *job, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbRecovery, sb_recovery_clear)
