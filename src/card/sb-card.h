/* A UICC or a GSM SIM behind one interface: what kind of card it is, and that it is still the same one. */
#pragma once

#include "sb-apdu.h"
#include "sb-header.h"

#define SB_AID_MAX 16

typedef struct {
    SbTransport *transport;
    gboolean uicc;
    char *iccid; /* empty if the card has none */
    guint8 aid[SB_AID_MAX];
    gsize aid_size;           /* 0 without a USIM */
    guint application_record; /* in EF_DIR */
    SbPins pins;
    guint commands;    /* sent so far */
    gboolean held;     /* in a transaction */
    gboolean unlocked; /* we have verified a key, so the card is reset when we leave */
    gboolean silent;   /* since a transmission failed, and until it is reset */
    gboolean cannot_search;
    gboolean veiled;        /* only `uicc` and `iccid` are known, since its device wants the PIN first */
    char *directory, *file; /* what is selected; NULL if not known */
} SbCard;

/* Takes `transport`, also on failure. Finds the command set and the USIM, and writes nothing. */
SbCard *sb_card_open(SbTransport *transport, GError **error);
void sb_card_close(SbCard *card);

/* Finds out the rest about a card that is veiled, if its device has been given the PIN by now. */
gboolean sb_card_unveil(SbCard *card, GError **error);
/* Fails with SB_CARD_ERROR_LOST if another card has taken this one's place. */
gboolean sb_card_confirm(SbCard *card, GError **error);
/* Goes on after an error for which sb_card_error_is_passing(), and confirms that the card is the same. */
gboolean sb_card_restart(SbCard *card, GError **error);
/* Resets the card, and confirms that too. */
gboolean sb_card_reset(SbCard *card, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbCard, sb_card_close)
