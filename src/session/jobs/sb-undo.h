/* Taking back the last change, or the last undo. */
#pragma once

#include "sb-session.h"

typedef struct {
    SbDirection direction;
    /* If the card has been changed elsewhere since, the undo is planned anew round what others have stored.
     * It may be another card with the same ICCID, so that needs the user's consent. */
    gboolean consent;
    gboolean partial;    /* the user accepts that entries are left out, which are then saved in a file */
    SbProposal proposal; /* set with SB_SESSION_ERROR_DISTURBED: what it would do with consent */
} SbUndo;

/* An SbJobFunc for an SbUndo. Fails with SB_SESSION_ERROR_NO_HISTORY if there is nothing to take back. */
gboolean sb_undo_run(SbJob *job, gpointer data, GError **error);
void sb_undo_clear(SbUndo *undo);
/* Brings the history up to date once an interrupted plan, which may itself be an undo, has been finished. */
void sb_undo_remember_finished(SbJob *job, const SbPlan *plan, GPtrArray *witnesses);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbUndo, sb_undo_clear)
