/* What a card answers when a file is selected (TS 102 221 11.1.1.3, TS 51.011 9.2.1). */
#pragma once

#include "sb-pins.h"
#include "sb-rules.h"

/* FALSE unless the answer describes an elementary file of a kind that we can use. */
gboolean sb_header_parse_fcp(const guint8 *data, gsize size, guint8 environment, SbHeader *header);
gboolean sb_header_parse_gsm(const guint8 *data, gsize size, SbHeader *header);
