#pragma once

#include "sb-journal.h"

/* A journal begins with its position in a fixed width, which can be rewritten in place on a full disk. */
#define SB_JOURNAL_HEAD "{\"at\": %10u"

void sb_journal_unlock(SbJournal *journal);
