/* What shows that a process is working on a journal. It is on a file beside the journal, because a journal is
 * replaced when a roll-back begins. */
#pragma once

#include <glib.h>

typedef struct SbJournalLock SbJournalLock;

/* `filename` is the journal's. Fails at once if the lock is held. */
SbJournalLock *sb_journal_lock_take(const char *filename, GError **error);
void sb_journal_lock_release(SbJournalLock *lock);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbJournalLock, sb_journal_lock_release)
