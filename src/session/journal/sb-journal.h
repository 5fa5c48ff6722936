/* A plan with how far it has got, and its text; see docs/file-formats.md. */
#pragma once

#include "sb-journal-lock.h"
#include "sb-plan.h"

typedef struct {
    SbPlan *plan;
    guint at;             /* the step in flight: those before it are done, those after it not begun */
    gboolean reversed;    /* the plan rolls the user's change back */
    GPtrArray *witnesses; /* see sb-witnesses.h */
    /* NULL until it is on disk; see sb-journal-file.h. */
    char *filename;
    SbJournalLock *lock;
} SbJournal;

/* Takes `plan`. Its witnesses are the records that `image` knows beside those that the plan writes. */
SbJournal *sb_journal_new(SbPlan *plan, SbImage *image);
void sb_journal_free(SbJournal *journal);

/* The text begins with the position in a fixed width, which can be rewritten in place on a full disk. */
char *sb_journal_print_head(guint at);
char *sb_journal_print(const SbJournal *journal);
SbJournal *sb_journal_parse(GBytes *text, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbJournal, sb_journal_free)
