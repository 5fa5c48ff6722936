/* What to tell the user when no reader has a SIM that can be used. */
#pragma once

#include "sb-pcsc.h"

/* A table from a reader's name to the GError that its card gave. */
GHashTable *sb_trouble_failures_new(void);
/* Whether the error leaves open that the card is a SIM. */
gboolean sb_trouble_hides_card(const GError *failure);
/* A copy whose message names the reader. */
GError *sb_trouble_name_reader(const GError *failure, const SbReader *reader);
/* Sets the error. Its code is that of the most useful cause, and its message names each reader concerned. */
void sb_trouble_explain(const GPtrArray *readers, GHashTable *failures, GError **error);
