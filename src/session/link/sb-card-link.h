/* The link to an open card. It goes on after another program's reset or a failed transmission, and repeats
 * the commands that are safe to repeat. */
#pragma once

#include "sb-card.h"

typedef struct {
    SbCard *card;
    gboolean verified[G_MAXUINT8 + 1]; /* by reference: the keys that the card is believed to hold open */
} SbCardLink;

/* Card commands that are safe to repeat. */
typedef gboolean (*SbCardLinkFunc)(SbCard *card, gpointer data, GError **error);

/* Takes `transport`, also on failure. */
SbCardLink *sb_card_link_open(SbTransport *transport, GError **error);
void sb_card_link_close(SbCardLink *link);

/* Goes on after an error for which sb_card_error_is_passing(). */
gboolean sb_card_link_restart(SbCardLink *link, GError **error);
/* Resets the card, which makes it forget every key. */
gboolean sb_card_link_reset(SbCardLink *link, GError **error);
/* Runs `func`, and again after each of a few restarts. */
gboolean sb_card_link_attempt(SbCardLink *link, SbCardLinkFunc func, gpointer data, GError **error);
/* The same for one of several attempts that share the limit. `*restarts` counts for them all, from 0. */
gboolean sb_card_link_attempt_counting(SbCardLink *link, SbCardLinkFunc func, gpointer data, guint *restarts,
                                       GError **error);

/* See sb_card_unveil(). */
gboolean sb_card_link_unveil(SbCardLink *link, GError **error);
/* Takes the card for this job and confirms that it is the same one. */
gboolean sb_card_link_confirm(SbCardLink *link, GError **error);
gboolean sb_card_link_read_header(SbCardLink *link, const char *path, SbHeader *header, GError **error);
/* Asks the card again whether the file is active. */
gboolean sb_card_link_refresh_file(SbCardLink *link, SbFile *file, GError **error);
/* Asks it again which PINs are on. */
gboolean sb_card_link_refresh_pins(SbCardLink *link, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbCardLink, sb_card_link_close)
