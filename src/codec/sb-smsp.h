/* A record of EF_SMSP, with the message centre and the other defaults for sending (TS 31.102 4.2.27). */
#pragma once

#include "sb-bytes.h"

/* What follows the name, which has the rest of the record. */
#define SB_SMSP_TAIL 28

/* Empty if the record has none, or one that makes no sense. */
char *sb_smsp_centre(const guint8 *record, gsize size);
/* An empty number removes it. */
gboolean sb_smsp_set_centre(guint8 *record, gsize size, const char *number, GError **error);
/* How long the centre is to keep trying, in seconds; empty if the record does not say. */
char *sb_smsp_validity(const guint8 *record, gsize size);
/* Takes seconds, or a count with one of the units m, h, d and w. An empty text removes it. */
gboolean sb_smsp_set_validity(guint8 *record, gsize size, const char *text, GError **error);
/* Some cards come with the tail at the start of the record, where no phone looks for it. */
gboolean sb_smsp_is_misplaced(const guint8 *record, gsize size);
