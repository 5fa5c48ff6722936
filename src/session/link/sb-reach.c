#include "sb-reach.h"

#include "sb-session-error.h"

#include <glib/gi18n.h>

static gboolean needs_issuer(const SbCard *card, const SbRule *rule)
{
    guint issuers = 0;

    for (guint i = 0; i < rule->n_keys; i++)
        issuers += sb_key_for_ref(card, rule->keys[i]).kind == SB_KEY_ADM;
    return issuers > 0 && (rule->kind == SB_RULE_ALL_KEYS || issuers == rule->n_keys);
}

const char *sb_reach_obstacle(const SbCard *card, const SbFile *file, SbAccess access, const SbRule *rule)
{
    SbReach reach = card->transport->reach;

    if (reach == SB_REACH_ALL)
        return NULL;
    if (reach == SB_REACH_CONTACTS && access != SB_ACCESS_READ)
        return sb_reach_describe_contacts_only();
    if (needs_issuer(card, rule))
        return _(
            "This needs the issuer’s ADM key, which cannot be given through a modem. Use a card reader.");
    if (access == SB_ACCESS_ACTIVATE && sb_path_is_in(file->path, SB_GSM))
        return _(
            "Fixed dialling has switched off this card’s subscriber identity (IMSI), and a modem cannot switch that on again. Use a card reader.");
    if (access > SB_ACCESS_UPDATE && !g_str_equal(file->path, SB_TELECOM "/6F3A"))
        return _("This switches a file of the card on or off, which a modem cannot do. Use a card reader.");
    return NULL;
}

gboolean sb_reach_check_whole(const SbCard *card, GError **error)
{
    if (card->transport->reach == SB_REACH_CONTACTS)
        return SB_SESSION_FAIL(error, FORBIDDEN, "%s", sb_reach_describe_contacts_only());
    return TRUE;
}

const char *sb_reach_describe_contacts_only(void)
{
    return _(
        "This modem can only read the card’s basic list of contacts, which may lack some and shows hidden ones too. For anything else, use a card reader.");
}

const char *sb_reach_describe_modem_write(void)
{
    return _("The modem keeps a copy of the card, and may show changes only after it restarts.");
}

const char *sb_reach_describe_forbidden(const SbCard *card)
{
    if (card->transport->reach == SB_REACH_ALL)
        return sb_session_error_describe_never();
    return _("This cannot be changed through a modem.");
}
