/* Jobs on a whole card that both the window and the command line run. */
#pragma once

#include "sb-session.h"

typedef struct {
    SbListId list;
    gboolean on;
    /* Set by reading. */
    gboolean empty;
} SbSwitch;

/* SbJobFuncs for an SbSwitch. */
gboolean sb_task_read_switch(SbJob *job, gpointer data, GError **error);
gboolean sb_task_write_switch(SbJob *job, gpointer data, GError **error);
/* What stops working when barring is turned on, in whole sentences. */
const char *sb_task_barring_warning(void);

/* Turning fixed dialling on, with entries that keep services working. */
typedef struct {
    GPtrArray *entries; /* SbEntry */
    SbReport *warnings;
} SbFdnGuard;

/* SbJobFuncs for an SbFdnGuard. The first finds the warnings and the entries that could be added; the second
 * adds the entries and turns it on, as one change. */
gboolean sb_task_guard_fdn(SbJob *job, gpointer data, GError **error);
gboolean sb_task_turn_on_fdn(SbJob *job, gpointer data, GError **error);
/* The second, without writing. */
gboolean sb_task_plan_fdn_on(SbJob *job, gpointer data, GError **error);
void sb_task_fdn_guard_clear(SbFdnGuard *guard);

typedef struct {
    gboolean lift_fdn; /* turns fixed dialling off for a moment if it hides the contacts, which needs PIN2 */
    /* Set by the job. */
    SbImage *image;
    gboolean sealed; /* the contacts are missing only because fixed dialling hides them */
} SbTaskBackup;

/* An SbJobFunc for an SbTaskBackup: the whole card, read afresh. Its holes are in the job's report. */
gboolean sb_task_read_backup(SbJob *job, gpointer data, GError **error);
/* Saves it, and marks the card as one that has a backup. */
gboolean sb_task_save_backup(const SbSession *session, SbImage *image, const char *filename, SbReport *report,
                             GError **error);
void sb_task_backup_clear(SbTaskBackup *backup);
/* SbJobFuncs that take no data. The first fails if the card has gone, or is another one. */
gboolean sb_task_confirm_card(SbJob *job, gpointer data, GError **error);
gboolean sb_task_forget_network(SbJob *job, gpointer data, GError **error);
gboolean sb_task_clear_indicators(SbJob *job, gpointer data, GError **error);
/* An SbJobFunc for an SbProposal; see sb-erase.h. */
gboolean sb_task_propose_erasing(SbJob *job, gpointer data, GError **error);
/* Tells the job's report if what is read from the card may be in the middle of a change. */
void sb_task_warn_if_unfinished(SbJob *job);
/* Plans to free the unused records of every extension file, and says how many. */
gboolean sb_task_plan_purge(SbJob *job, guint *count, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbFdnGuard, sb_task_fdn_guard_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbTaskBackup, sb_task_backup_clear)
