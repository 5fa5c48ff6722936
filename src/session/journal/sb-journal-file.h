/* A journal's file: durable, private, and locked by the process that works on it. */
#pragma once

#include "sb-journal.h"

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
