/* A run of setting up card after card, in any reader. Use it from one thread at a time. */
#pragma once

#include "sb-reader.h"
#include "sb-setup-card.h"

typedef struct SbSetup SbSetup;

/* Cards, each counted once. */
typedef struct {
    guint set, unchanged, put_aside, unfinished;
} SbSetupCounts;

/* Takes the wish's profile and codes, also on failure. `log` is as for sb_setup_log_open(). */
SbSetup *sb_setup_new(const SbSetupWish *wish, const char *log, GError **error);
void sb_setup_free(SbSetup *setup);

const char *sb_setup_log(const SbSetup *setup);
SbSetupCounts sb_setup_counts(const SbSetup *setup);
/* "12 done, 1 put aside". */
char *sb_setup_counts_describe(SbSetupCounts counts);

/* The one of these SbReaders with a card that has not been seen to; or NULL. Ask again now and then, since no
 * event tells when a busy card is free. */
const SbReader *sb_setup_next(SbSetup *setup, const GPtrArray *readers);
/* Whether the card in that reader has been found out of reach before. */
gboolean sb_setup_is_retry(const SbSetup *setup, const SbReader *reader);
/* Sees to the card in that reader. NULL if there is no news. Sets `error` only if the run must end: the log
 * cannot be written, or card after card refuses its codes. */
SbSetupResult *sb_setup_handle(SbSetup *setup, const SbReader *reader, SbJob *job, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbSetup, sb_setup_free)
