/* The profiles on this computer, a file for each. */
#pragma once

#include "sb-profile.h"
#include "sb-report.h"

gboolean sb_profile_store_check_name(const char *name, GError **error);
/* Where the profile of that name is, or would be. */
char *sb_profile_store_path(const char *name);
gboolean sb_profile_store_has(const char *name);
SbProfile *sb_profile_store_load(const char *name, GError **error);
/* The SbProfiles in order of name. `report` is told of files that cannot be used. */
GPtrArray *sb_profile_store_list(SbReport *report);
/* Both put the earlier file aside, where `report` says. */
gboolean sb_profile_store_save(const SbProfile *profile, SbReport *report, GError **error);
gboolean sb_profile_store_delete(const char *name, SbReport *report, GError **error);
