/* Jobs on a whole card that both the window and the command line run. */
#pragma once

#include "sb-session.h"

typedef struct {
    SbListId list;
    gboolean on;
    /* Set by reading. */
    gboolean empty, seals_contacts;
} SbSwitch;

/* SbJobFuncs for an SbSwitch. */
gboolean sb_switch_read(SbJob *job, gpointer data, GError **error);
gboolean sb_switch_write(SbJob *job, gpointer data, GError **error);
/* What stops working when it is turned on, in whole sentences. */
char *sb_switch_warning(const SbSwitch *state);

/* Asks for the keys that the draft's steps from `length` on need. If the user has declined one, or none would
 * do, those steps are taken back and a sentence about `what` goes to `skipped`. */
gboolean sb_job_keep_if_allowed(SbJob *job, guint length, const char *what, GPtrArray *skipped,
                                GError **error);
/* Plans to free the unused records of every extension file, and says how many. */
gboolean sb_job_plan_purge(SbJob *job, guint *count, GPtrArray *skipped, GError **error);
