#include "sb-card-info.h"

#include "sb-country.h"

#define LAST_DIGITS 4

G_DEFINE_BOXED_TYPE(SbCardInfo, sb_card_info, sb_card_info_copy, sb_card_info_free)

SbCardInfo *sb_card_info_new(SbSession *session)
{
    const SbCard *card = sb_session_card(session);
    SbCardInfo *info = g_new0(SbCardInfo, 1);

    info->kind = sb_session_kind(session);
    info->origin = g_strdup(sb_session_origin(session));
    info->iccid = g_strdup(card->iccid);
    info->atr = g_strdup(card->transport->atr);
    info->reach = card->transport->reach;
    info->provider = g_strdup("");
    info->profile = g_strdup(sb_session_profile_name(session));
    info->keeps_entries = sb_session_kept(session) != NULL;
    info->region = sb_country_of_user();
    return info;
}

SbCardInfo *sb_card_info_copy(const SbCardInfo *card)
{
    SbCardInfo *copy = g_memdup2(card, sizeof *card);

    copy->origin = g_strdup(card->origin);
    copy->iccid = g_strdup(card->iccid);
    copy->profile = g_strdup(card->profile);
    copy->atr = g_strdup(card->atr);
    copy->provider = g_strdup(card->provider);
    return copy;
}

void sb_card_info_free(SbCardInfo *card)
{
    g_free(card->origin);
    g_free(card->iccid);
    g_free(card->atr);
    g_free(card->profile);
    g_free(card->provider);
    g_free(card);
}

char *sb_card_info_identity(const SbCardInfo *card)
{
    if (!card)
        return NULL;
    return g_strdup_printf("%d %s", card->kind, card->kind == SB_SESSION_FILE ? card->origin : card->iccid);
}

gboolean sb_card_info_is(const SbCardInfo *card, const char *identity)
{
    g_autofree char *own = sb_card_info_identity(card);

    return own && g_strcmp0(own, identity) == 0;
}

const char *sb_card_info_last_digits(const SbCardInfo *card)
{
    gsize length = strlen(card->iccid);

    return card->iccid + length - MIN(length, LAST_DIGITS);
}
