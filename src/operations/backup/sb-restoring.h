/* A restore that is being planned. Each list and setting is a part that can be taken back whole. */
#pragma once

#include "sb-restore.h"

typedef struct {
    SbDraft *card, *backup;
    const SbRestore *wish;
    SbReport *report;
    gboolean same_card;
} SbRestoring;

/* How long the plan and the report were before a part that may have to be taken back. */
typedef struct {
    guint steps, items;
} SbRestoringMark;

SbRestoringMark sb_restoring_mark(const SbRestoring *restoring);
void sb_restoring_take_back(const SbRestoring *restoring, SbRestoringMark mark);
/* Asks for the keys of the steps since `mark`. If they cannot be had, `*refusal` says why. */
gboolean sb_restoring_permit(const SbRestoring *restoring, SbRestoringMark mark, char **refusal,
                             GError **error);
