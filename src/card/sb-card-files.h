/* Reading, writing and searching a card's files. */
#pragma once

#include "sb-card.h"

/* One record, or all of a transparent file. */
gboolean sb_card_read(SbCard *card, const SbFile *file, guint record, guint8 *bytes, GError **error);
/* In a cyclic file the oldest record is replaced and becomes the first. */
gboolean sb_card_update_record(SbCard *card, const SbFile *file, guint record, const guint8 *bytes,
                               GError **error);
gboolean sb_card_update_range(SbCard *card, const SbFile *file, gsize offset, const guint8 *bytes, gsize size,
                              GError **error);
gboolean sb_card_set_active(SbCard *card, const SbFile *file, gboolean active, GError **error);
/* Appends the numbers of records that equal `pattern`. A card that cannot search finds none, and one
 * may find only some. */
gboolean sb_card_search(SbCard *card, const SbFile *file, const guint8 *pattern, GByteArray *found,
                        GError **error);
