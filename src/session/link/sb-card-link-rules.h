/* Which keys an access to a file needs, on the card at the end of a link. */
#pragma once

#include "sb-card-link.h"
#include "sb-image.h"

/* The card's own rule, else the standard's. `image` is the card's, and gains the EF_ARR that is read. */
gboolean sb_card_link_find_rule(SbCardLink *link, SbImage *image, SbFile *file, SbAccess access, SbRule *rule,
                                GError **error);
