/* A number as a file has it, on its way into a contact. */
#pragma once

#include "sb-contact.h"

typedef struct {
    const char *text;
    SbNumberKind kind;
    gboolean preferred;
    const char *label;    /* may be NULL */
    gboolean from_table;  /* so a spreadsheet may have ruined it */
    gboolean among_whole; /* in a column of long numbers, where a digit or two is a placeholder or a total */
    const char *country_code, *area_code, *extension; /* from columns of their own; each may be NULL */
} SbNumberOffer;

/* Gives the contact each number in the text, or a note on why not. */
void sb_number_offer_take(SbContact *contact, const SbNumberOffer *offer);
