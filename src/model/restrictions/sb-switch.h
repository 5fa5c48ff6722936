/* Turning fixed dialling and barred numbers on and off (TS 31.102 5.3.2, TS 51.011 11.5.1). */
#pragma once

#include "sb-catalog.h"

/* `list` is SB_LIST_FDN or SB_LIST_BDN. */
gboolean sb_switch_get(SbDraft *draft, SbListId list, gboolean *on, GError **error);
gboolean sb_switch_set(SbDraft *draft, SbListId list, gboolean on, GError **error);
/* What the switch is called. */
const char *sb_switch_name(SbListId list);
/* "Turned fixed dialling on", and the like. */
const char *sb_switch_title(SbListId list, gboolean on);
/* Whether turning fixed dialling on makes the contacts unreadable. */
gboolean sb_switch_seals_contacts(SbImage *image);

/* While a list restricts it, a SIM switches off its own identity at each start, and only a phone that knows
 * the list switches it on again. A step that lifts the restriction must therefore do the same. */
gboolean sb_switch_is_lifted_by(SbImage *image, const SbStep *step);
/* The two files that this concerns; either may be NULL. */
void sb_switch_identity_files(SbImage *image, SbFile **files);
