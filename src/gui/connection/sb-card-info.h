/* What the main thread knows of the open card: a copy, since the session is the worker's alone. */
#pragma once

#include "sb-session.h"

#define SB_TYPE_CARD_INFO (sb_card_info_get_type())

typedef struct {
    SbSessionKind kind;
    char *origin, *iccid, *atr, *provider;
    char *profile;          /* the name of the profile that is open in place of a card; or NULL */
    gboolean keeps_entries; /* those that are switched off */
    const char *region;     /* see sb_summary_region(); the user's until it is surveyed */
    SbReach reach;          /* of its device; which may turn out less when it is surveyed */
    gboolean has_usim;
    gboolean surveyed;     /* the members below are known */
    guint lists, settings; /* a bit for each SbListId and SbSettingId that the card offers */
} SbCardInfo;

GType sb_card_info_get_type(void);
/* Not yet surveyed. Costs no card commands. */
SbCardInfo *sb_card_info_new(SbSession *session);
SbCardInfo *sb_card_info_copy(const SbCardInfo *card);
void sb_card_info_free(SbCardInfo *card);
/* What tells it from other cards, as far as anything does. `card` may be NULL, which gives NULL. */
char *sb_card_info_identity(const SbCardInfo *card);
/* Whether it has that identity. `card` may be NULL. */
gboolean sb_card_info_is(const SbCardInfo *card, const char *identity);
/* The end of its ICCID, which people compare with what is printed on it; or empty. */
const char *sb_card_info_last_digits(const SbCardInfo *card);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbCardInfo, sb_card_info_free)
