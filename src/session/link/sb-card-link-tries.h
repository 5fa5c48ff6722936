/* Asking a card how many tries its keys have left, which costs none. */
#pragma once

#include "sb-card-link.h"
#include "sb-key.h"

/* Like sb_key_query(). */
gboolean sb_card_link_query_key(SbCardLink *link, SbKey key, int *tries, gboolean *verified, GError **error);
/* SB_TRIES_UNKNOWN too if the link fails. */
int sb_card_link_pin_tries(SbCardLink *link, guint8 ref);
/* The tries of the PIN, PUK, PIN2 and PUK2, in that order, and which of them are on. */
gboolean sb_card_link_read_tries(SbCardLink *link, int *tries, SbPins *pins, GError **error);
