/* A rule for changing the start of numbers. */
#pragma once

#include "sb-entry.h"

typedef struct SbRewrite SbRewrite;

/* These take what the user has typed. `trunk_prefix` may be NULL for the country's own rules. `prefixes` says
 * that a number may be the start of longer ones. */
SbRewrite *sb_rewrite_new_international(const char *country, const char *trunk_prefix, gboolean prefixes,
                                        GError **error);
SbRewrite *sb_rewrite_new_prefix(const char *old_prefix, const char *new_prefix, GError **error);
void sb_rewrite_free(SbRewrite *rewrite);
/* Changes its main and additional numbers. */
void sb_rewrite_entry(const SbRewrite *rewrite, SbEntry *entry);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbRewrite, sb_rewrite_free)
