/* The flags by which a phone shows its icons for voicemail and for forwarded calls. */
#pragma once

#include "sb-catalog.h"

typedef struct {
    gboolean offered; /* the card has such a file */
    gboolean voicemail, forwarding;
} SbIndicators;

SbIndicators sb_indicators_read(SbImage *image);
/* These two fail if the card has none. */
gboolean sb_indicators_check_offered(SbIndicators indicators, GError **error);
gboolean sb_indicators_clear(SbDraft *draft, GError **error);
/* What that does and does not do, in whole sentences. */
const char *sb_indicators_describe_clearing(void);
