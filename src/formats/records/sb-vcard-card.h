/* What the properties of one vCard mean for its contact. */
#pragma once

#include "sb-contact-file.h"
#include "sb-input.h"
#include "sb-vcard-property.h"

typedef struct {
    const SbInput *input;
    SbContactFile *file; /* which is told of a guessed encoding */
    SbContact *contact;
    char *number_group; /* of the last number, which Apple's label refers to */
} SbVcardCard;

/* `text` is the whole unfolded line, and `property` what was made of it. */
void sb_vcard_card_take(SbVcardCard *card, const SbVcardProperty *property, const char *text, guint line);
