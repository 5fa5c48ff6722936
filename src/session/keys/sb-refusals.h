/* The codes that one card has refused, so that none of them costs a second try. */
#pragma once

#include "sb-key.h"

typedef enum {
    SB_REFUSALS_IN_MEMORY, /* for a virtual card, whose tries do not outlast the session */
    SB_REFUSALS_LASTING,   /* also in the state folder; see sb-refusal-file.h */
} SbRefusalsKind;

typedef struct SbRefusals SbRefusals;

/* `identity` is the card's; see sb_state_identity(). */
SbRefusals *sb_refusals_new(const char *identity, SbRefusalsKind kind);
void sb_refusals_free(SbRefusals *refusals);

/* Whether `code` may be one that was refused. */
gboolean sb_refusals_contain(const SbRefusals *refusals, SbKey key, const SbCode *code);
/* In both, `tries` is the count before the code was sent. The second is for a code whose answer was lost. */
void sb_refusals_add(SbRefusals *refusals, SbKey key, const SbCode *code, int tries);
void sb_refusals_add_unanswered(SbRefusals *refusals, SbKey key, const SbCode *code, int tries);
/* A try of `key` has succeeded, and left `pin`, which is that key or the one it unblocks, with `code`. */
void sb_refusals_accept(SbRefusals *refusals, SbKey key, SbKey pin, const SbCode *code);
/* Forgets the stored codes for which the card's count shows that they cost no try, or were outlived. */
void sb_refusals_expire(SbRefusals *refusals, SbKey key, int tries);
/* Whether an earlier run may have failed to store a refusal, as this one would. */
gboolean sb_refusals_may_be_lost(const SbRefusals *refusals, SbKey key);

/* For a card that does not tell its tries: the key is marked before a try, and until one succeeds. */
gboolean sb_refusals_mark(SbRefusals *refusals, SbKey key, GError **error);
/* Takes back a mark that was made for a code which has then not reached the card. */
void sb_refusals_unmark(SbRefusals *refusals, SbKey key);
gboolean sb_refusals_is_marked(const SbRefusals *refusals, SbKey key);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbRefusals, sb_refusals_free)
