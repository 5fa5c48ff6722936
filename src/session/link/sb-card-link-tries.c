#include "sb-card-link-tries.h"

typedef struct {
    SbKey key;
    int *tries;
    gboolean *verified;
} Query;

static gboolean query_cb(SbCard *card, gpointer data, GError **error)
{
    Query *query = data;

    return sb_key_query(card, query->key, query->tries, query->verified, error);
}

gboolean sb_card_link_query_key(SbCardLink *link, SbKey key, int *tries, gboolean *verified, GError **error)
{
    return sb_card_link_attempt(link, query_cb, &(Query){.key = key, .tries = tries, .verified = verified},
                                error);
}

int sb_card_link_pin_tries(SbCardLink *link, guint8 ref)
{
    int tries = SB_TRIES_UNKNOWN;
    gboolean verified;

    sb_card_link_query_key(link, (SbKey){.kind = SB_KEY_PIN, .ref = ref}, &tries, &verified, NULL);
    return tries;
}

gboolean sb_card_link_read_tries(SbCardLink *link, int *tries, SbPins *pins, GError **error)
{
    const SbCard *card = link->card;
    gboolean must_ask = card->uicc || card->transport->keys;

    if (!sb_card_link_refresh_pins(link, error))
        return FALSE;
    *pins = card->pins;
    for (SbKeyKind kind = SB_KEY_PIN; kind <= SB_KEY_PUK2; kind++) {
        int count = card->pins.tries[kind];
        gboolean verified;

        if (must_ask && !sb_card_link_query_key(link, sb_key_of_kind(card, kind), &count, &verified, error))
            return FALSE;
        tries[kind] = count;
    }
    return TRUE;
}
