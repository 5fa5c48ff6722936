/* A plan on disk, with how far it has got; see docs/file-formats.md. */
#pragma once

#include "sb-plan.h"

typedef struct {
    SbPlan *plan;
    guint at;             /* the step in flight: those before it are done, those after it not begun */
    gboolean reversed;    /* the plan rolls the user's change back */
    GPtrArray *witnesses; /* see sb-witness.h */
    char *filename;
    int fd; /* holds the lock */
} SbJournal;

/* Takes `plan`. Its witnesses are the records that `image` knows beside those that the plan writes. */
SbJournal *sb_journal_new(SbPlan *plan, SbImage *image);
void sb_journal_free(SbJournal *journal);

char *sb_journal_print(const SbJournal *journal);
SbJournal *sb_journal_parse(GBytes *text, GError **error);

/* Puts the journal on disk, synced. Unless it is there already, there must be no such file. */
gboolean sb_journal_save(SbJournal *journal, const char *filename, GError **error);
/* Fails if another process is working on it. */
SbJournal *sb_journal_load(const char *filename, GError **error);
/* Notes that step `at` is about to be written. */
gboolean sb_journal_mark(SbJournal *journal, guint at, GError **error);
void sb_journal_delete(SbJournal *journal);
/* Gives a journal another name without reading it, unless another process is working on it. */
gboolean sb_journal_set_aside(const char *filename, const char *new_name, GError **error);
/* Puts `journal` on disk in the place of `earlier`, whose lock it takes over. */
gboolean sb_journal_supersede(SbJournal *journal, SbJournal *earlier, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbJournal, sb_journal_free)
