/* The entries that a list holds, found by who they are, and the names that it has in use.
 *
 * An entry is recognised by its number and by its name in any form that an earlier job may have given it to
 * make it fit, so that doing a job twice adds nothing. */
#pragma once

#include "sb-entry.h"
#include "sb-name-forms.h"

typedef struct SbRoster SbRoster;

typedef enum {
    SB_MATCH_ANY,
    SB_MATCH_ANY_FORM, /* also with its number in the national or the international form */
    /* These two claim the entry, which neither of them finds again. */
    SB_MATCH_UNCLAIMED,
    SB_MATCH_UNCLAIMED_PART, /* it has nothing that the one looked for lacks */
} SbMatch;

SbRoster *sb_roster_new(gsize name_size);
void sb_roster_free(SbRoster *roster);

/* Keeps a copy of an entry that was in the list before the job. */
void sb_roster_hold(SbRoster *roster, const SbEntry *entry);
/* Keeps a copy of an entry that the job has added for `name`. */
void sb_roster_add(SbRoster *roster, const SbName *name, const SbEntry *entry);

/* The entry from before the job with this name and with `entry`'s number; or NULL. */
SbEntry *sb_roster_find(SbRoster *roster, const SbName *name, const SbEntry *entry, SbMatch match);
/* The same among those that the job has added. */
SbEntry *sb_roster_find_added(SbRoster *roster, const SbName *name, const SbEntry *entry, SbMatch match);
/* The entry, such as "Anna/W", that holds a further number of this name; or NULL. It is claimed. */
SbEntry *sb_roster_find_further(SbRoster *roster, const SbName *name, const char *number, SbMatch match);
gboolean sb_roster_is_claimed(const SbRoster *roster, guint slot);

/* The name if it fits, else its best short form that no other entry has. `*plain` is set to its spelling in
 * plain letters if that would fit where the name does not. */
char *sb_roster_choose_name(const SbRoster *roster, const SbName *name, char **plain);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbRoster, sb_roster_free)
