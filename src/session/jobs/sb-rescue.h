/* Saving the entries that only a journal or the history holds, before that goes. */
#pragma once

#include "sb-session.h"

/* Whether the card has the files that the plan writes, without which its entries cannot be made out. */
gboolean sb_rescue_can_read(SbImage *image, const SbPlan *plan);
/* Saves the plan's old and new entries that the card lacks as vCard, in a file for each list; and such
 * messages as CSV. */
gboolean sb_rescue_entries(SbJob *job, const SbPlan *plan, GError **error);
/* A name in the state folder that no file has, such as "contacts-2026-01-31-094500.vcf". */
char *sb_rescue_filename(const char *kind, const char *ending);
/* Says where such files are, if there are any. */
void sb_rescue_tell_of_files(SbReport *report);
