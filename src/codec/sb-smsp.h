/* A record of EF_SMSP, with the message centre and the other defaults for sending (TS 31.102 4.2.27). */
#pragma once

#include "sb-bytes.h"

/* What follows the name, which has the rest of the record. */
#define SB_SMSP_TAIL 28

/* Empty if the record has none, or one that makes no sense. */
char *sb_smsp_centre(const guint8 *record, gsize size);
