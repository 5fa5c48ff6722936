/* Runs the setting up of cards on a thread of its own, and tells the main thread how it goes. */
#pragma once

#include "sb-setup.h"

#include <glib-object.h>

#define SB_TYPE_SETUP_RUNNER (sb_setup_runner_get_type())
G_DECLARE_FINAL_TYPE(SbSetupRunner, sb_setup_runner, SB, SETUP_RUNNER, GObject)

typedef struct {
    SbKeyRequest request;
    const char *iccid, *reader;
} SbSetupQuestion;

/* Takes the profile and the codes, which may be NULL, also on failure.
 *
 * Signals: "working" when a card is taken up, and then "result" (an SbSetupResult, or NULL if there is no
 * news); "question" (SbSetupQuestion) for a code; "trouble" (why there are no readers, or NULL); and "failed"
 * (message) when the run has had to stop. */
SbSetupRunner *sb_setup_runner_new(SbProfile *profile, SbCodeTable *codes, const char *log, GError **error);
/* With NULL, puts the card aside. */
void sb_setup_runner_answer(SbSetupRunner *self, const SbCode *code);
/* Takes up no more cards, and drops a question. A card that is being written is finished. */
void sb_setup_runner_stop(SbSetupRunner *self);

gboolean sb_setup_runner_is_working(SbSetupRunner *self);
SbSetupCounts sb_setup_runner_counts(SbSetupRunner *self);
const char *sb_setup_runner_log(SbSetupRunner *self);
