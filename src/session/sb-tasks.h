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

/* The whole card, read afresh. */
SbImage *sb_job_backup(SbJob *job, GError **error);
/* Plans to free the unused records of every extension file, and says how many. */
gboolean sb_job_plan_purge(SbJob *job, guint *count, GPtrArray *skipped, GError **error);
