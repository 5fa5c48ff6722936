/* The entries of one card that are switched off, and so kept on this computer; and the file that has them.
 *
 * An entry that is switched on again stays here for a while, dormant, in case that is undone. */
#pragma once

#include "sb-entry.h"
#include "sb-list-name.h"

typedef struct {
    guint id;
    SbListId list;
    SbEntry *entry;       /* with the slot that it has left, or is about to take */
    gint64 dormant_since; /* in seconds since 1970; 0 while it is off */
} SbKept;

typedef struct SbKeptStore SbKeptStore;

/* `identity` is as for sb_state_identity(). With NULL the entries are kept in memory. */
SbKeptStore *sb_kept_store_new(const char *identity);
void sb_kept_store_free(SbKeptStore *store);

/* All SbKepts as they now stand. Changes to them last once they are saved. */
GPtrArray *sb_kept_store_load(SbKeptStore *store, GError **error);
/* Durably. */
gboolean sb_kept_store_save(SbKeptStore *store, const GPtrArray *all, GError **error);
/* Adds a copy of `entry` to `all`, switched off, under a new id. */
SbKept *sb_kept_add(GPtrArray *all, SbListId list, const SbEntry *entry);
void sb_kept_put_to_rest(SbKept *kept);
