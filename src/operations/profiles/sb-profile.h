/* A profile: a named list for fixed dialling with the state of its switch, and the file that holds one. */
#pragma once

#include "sb-draft.h"
#include "sb-entry.h"

#define SB_PROFILE_ENDING ".simbook-profile"

typedef struct {
    char *name;
    gboolean on;
    GPtrArray *entries; /* SbEntry */
} SbProfile;

/* Empty, and on. */
SbProfile *sb_profile_new(const char *name);
SbProfile *sb_profile_copy(const SbProfile *profile);
void sb_profile_free(SbProfile *profile);
/* What a card has. Fails if a part of its list is damaged or cannot be read. */
SbProfile *sb_profile_from_card(SbDraft *draft, const char *name, GError **error);

/* Whether the text says that it is a profile, sound or not. */
gboolean sb_profile_is_meant(GBytes *text);
SbProfile *sb_profile_parse(GBytes *text, GError **error);
char *sb_profile_print(const SbProfile *profile);
/* "10 entries, fixed dialling on". */
char *sb_profile_describe(const SbProfile *profile);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbProfile, sb_profile_free)
