/* One look at which lists and settings a card offers, which is taken on the worker thread. */
#pragma once

#include "sb-card-info.h"

typedef enum {
    SB_SURVEY_WHOLE,
    SB_SURVEY_WITHOUT_GSM_LIST, /* finding that list compares two phonebooks, which takes commands */
} SbSurveyScope;

typedef struct SbCardSurvey SbCardSurvey;

SbCardSurvey *sb_card_survey_new(SbSurveyScope scope);
void sb_card_survey_free(SbCardSurvey *survey);
/* An SbJobFunc. */
gboolean sb_card_survey_run(SbJob *job, gpointer data, GError **error);
/* Puts what was found into `card`, and marks that as surveyed. */
void sb_card_survey_apply(const SbCardSurvey *survey, SbCardInfo *card);
