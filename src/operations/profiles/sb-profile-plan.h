/* Planning to give a card a profile. Only the difference is written, and only to fixed dialling. */
#pragma once

#include "sb-profile.h"
#include "sb-report.h"

/* How the card's list and switch differ from the profile. The order of the entries does not count. */
typedef struct {
    guint missing, extra, renamed;
    gboolean switch_differs;
} SbProfileDifference;

/* Names are shortened to suit the card. Whatever else it has no room for has an item that blocks. */
gboolean sb_profile_plan(SbDraft *draft, const SbProfile *profile, SbReport *report,
                         SbProfileDifference *difference, GError **error);
/* 0 for a card that matches. */
guint sb_profile_difference_size(const SbProfileDifference *difference);
/* "Matches “Drivers”", or "Differs from “Drivers”: 2 missing, 1 extra". */
char *sb_profile_difference_describe(const SbProfileDifference *difference, const SbProfile *profile);
/* "Applied the profile “Drivers”". */
char *sb_profile_plan_title(const SbProfile *profile);
