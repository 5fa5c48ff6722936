/* Whether fixed dialling allows something, and why. */
#pragma once

#include "sb-entry.h"

typedef enum {
    SB_VERDICT_REFUSED,
    SB_VERDICT_OTHER_FORM,    /* an entry has its national or its international form */
    SB_VERDICT_ONE_DIGIT_OFF, /* an entry has nearly the same digits */
    SB_VERDICT_CENTRE_REFUSED,
    SB_VERDICT_OTHER_CENTRE, /* an entry would allow the message, but through another centre */
    SB_VERDICT_EMERGENCY,
    SB_VERDICT_LISTED,
    SB_VERDICT_LISTED_IF_CENTRE,
    SB_VERDICT_LISTED_THROUGH_CENTRE
} SbVerdictKind;

typedef struct {
    SbVerdictKind kind;
    SbEntry *entry;    /* that decides it, or NULL */
    SbEntry *centre;   /* the entry that lists the message centre, where a second one is needed */
    GPtrArray *offers; /* SbEntrys that would allow a refused number in both of its forms; or NULL */
} SbVerdict;

gboolean sb_verdict_allows(const SbVerdict *verdict);
/* Whole sentences. */
char *sb_verdict_describe(const SbVerdict *verdict);
void sb_verdict_clear(SbVerdict *verdict);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbVerdict, sb_verdict_clear)
