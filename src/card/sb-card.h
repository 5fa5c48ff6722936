/* A UICC or a GSM SIM behind one interface: selecting, reading and writing files. */
#pragma once

#include "sb-apdu.h"
#include "sb-header.h"

#define SB_AID_MAX 16
/* The start of every USIM's application identifier (TS 101 220 annex E). */
#define SB_USIM_AID "\xA0\x00\x00\x00\x87\x10\x02"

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
    char *directory, *file; /* what is selected; NULL if not known */
} SbCard;

/* Takes `transport`, also on failure. Finds the command set and the USIM, and writes nothing. */
SbCard *sb_card_open(SbTransport *transport, GError **error);
void sb_card_close(SbCard *card);

/* The first command after this starts a transaction, and nothing is assumed about what is selected. */
void sb_card_release(SbCard *card);

/* Fails with SB_CARD_ERROR_LOST if another card has taken this one's place. */
gboolean sb_card_confirm(SbCard *card, GError **error);
/* Whether sb_card_restart() may get past this error. */
gboolean sb_card_error_is_passing(const GError *error);
/* Goes on after such an error, or with `reset` resets the card, and confirms that it is the same. */
gboolean sb_card_restart(SbCard *card, gboolean reset, GError **error);

/* Sends a command in the card's class. Fails only if the link does. */
gboolean sb_card_exchange(SbCard *card, SbCommand command, SbAnswer *answer, GError **error);
/* `header` may be NULL. A file of a kind that we cannot use is SB_CARD_ERROR_NOT_FOUND. */
gboolean sb_card_select(SbCard *card, const char *path, SbHeader *header, GError **error);
/* Selects the USIM, or else the MF. With `read_pins`, also brings `card->pins` up to date. */
gboolean sb_card_select_home(SbCard *card, gboolean read_pins, GError **error);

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

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbCard, sb_card_close)
