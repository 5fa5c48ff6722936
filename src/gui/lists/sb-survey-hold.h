/* Keeps the survey of a card waiting while a page reads its names, which are what the user wants first. */
#pragma once

#include "sb-entry-store.h"

typedef struct SbSurveyHold SbSurveyHold;

SbSurveyHold *sb_survey_hold_new(SbConnection *connection);
void sb_survey_hold_free(SbSurveyHold *self);
/* Whenever `store` has changed. Lets the survey go once the names are read, or have taken too long. */
void sb_survey_hold_update(SbSurveyHold *self, const SbEntryStore *store);
