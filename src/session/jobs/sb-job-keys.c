#include "sb-job-keys.h"

#include "sb-card-link-tries.h"
#include "sb-hidden-key.h"
#include "sb-session.h"

#include <glib/gi18n.h>

static gboolean only_own_pin_is_blocked(SbCardLink *link)
{
    SbPins pins = link->card->pins;

    if (!sb_pins_are_replaced(&pins) || sb_card_link_pin_tries(link, pins.own_pin_ref) != 0)
        return FALSE;
    return sb_card_link_pin_tries(link, pins.pin_ref) != 0;
}

static gboolean check_action(const SbCard *card, SbKeyKind kind, SbInstruction action, GError **error)
{
    gboolean second = kind == SB_KEY_PIN2;

    if (second && action == SB_INS_DISABLE_PIN)
        return SB_MODEL_FAIL(error, INVALID,
                             _("Simbook does not turn PIN2 off, since it guards fixed dialling."));
    if (second && action == SB_INS_ENABLE_PIN && card->transport->keys)
        return SB_MODEL_FAIL(error, UNAVAILABLE, _("A modem cannot turn PIN2 on. Use a card reader."));
    if (action == SB_INS_CHANGE_PIN && second && !card->pins.pin2_enabled)
        return SB_MODEL_FAIL(error, INVALID, _("PIN2 is off. Turn it on before changing it."));
    if (action == SB_INS_CHANGE_PIN && !second && !card->pins.pin_enabled)
        return SB_MODEL_FAIL(error, INVALID, _("The PIN is off. Turn it on before changing it."));
    return TRUE;
}

static gboolean check_may_unblock(SbCardLink *link, SbKey pin, GError **error)
{
    int tries;
    gboolean verified;

    if (!link->card->transport->keys)
        return TRUE;
    if (!sb_card_link_query_key(link, pin, &tries, &verified, error))
        return FALSE;
    if (tries != 0)
        return SB_MODEL_FAIL(
            error, UNAVAILABLE,
            _("A modem takes a PUK only once the PIN is blocked. A card reader can send it at any time."));
    return TRUE;
}

gboolean sb_job_request(SbJob *job, SbKeyKind kind, SbInstruction action, SbKeyRequest *request,
                        GError **error)
{
    SbSession *session = job->session;
    SbCardLink *link = sb_session_link(session);
    gboolean verified;

    if (sb_session_kind(session) == SB_SESSION_FILE)
        return SB_MODEL_FAIL(error, UNAVAILABLE, _("A backup has no PINs."));
    if (kind == SB_KEY_HIDDEN)
        return sb_hidden_key_request_change(sb_session_hidden_key(session), request, error);
    /* A modem changes a code only once it has been unlocked. */
    if (link->card->veiled && (action != SB_INS_UNBLOCK || kind != SB_KEY_PIN)) {
        sb_gate_demand_pin(sb_session_gate(session), error);
        return FALSE;
    }
    if (!sb_card_link_refresh_pins(link, error))
        return FALSE;
    if (!check_action(link->card, kind, action, error))
        return FALSE;

    SbKey key = sb_key_of_kind(link->card, kind);

    if (action == SB_INS_UNBLOCK && !check_may_unblock(link, key, error))
        return FALSE;
    if (action == SB_INS_UNBLOCK)
        key.kind = kind == SB_KEY_PIN ? SB_KEY_PUK : SB_KEY_PUK2;
    if (key.kind == SB_KEY_PUK && only_own_pin_is_blocked(link))
        key.ref = link->card->pins.own_pin_ref;
    /* That ends the universal PIN's standing in (TS 102 221 11.1.12). */
    if (action == SB_INS_ENABLE_PIN && kind == SB_KEY_PIN)
        key.ref = link->card->pins.own_pin_ref;
    return sb_key_entry_prepare(sb_session_key_entry(session), key, action, request, &verified, error);
}

gboolean sb_job_answer(SbJob *job, SbKeyRequest *request, const SbCode *code, const SbCode *new_pin,
                       SbConsent consent, GError **error)
{
    if (request->key.kind != SB_KEY_HIDDEN)
        return sb_key_entry_answer(sb_session_key_entry(job->session), request, code, new_pin, consent,
                                   error);
    if (new_pin)
        return sb_hidden_key_change(sb_session_hidden_key(job->session), code, new_pin, error);
    return sb_hidden_key_check(sb_session_hidden_key(job->session), code, error);
}

gboolean sb_job_unlock(SbJob *job, SbFile *file, SbAccess access, GError **error)
{
    return sb_gate_unlock(sb_session_gate(job->session), file, access, error);
}

gboolean sb_job_unlock_plan(SbJob *job, const SbPlan *plan, GError **error)
{
    if (!sb_gate_unlock_plan(sb_session_gate(job->session), plan, error))
        return FALSE;
    if (job->asks_first && plan->steps->len > 0)
        return SB_SESSION_FAIL(error, UNCONFIRMED, _("Nothing was changed."));
    return TRUE;
}

gboolean sb_job_lacks_key(SbJob *job, SbFile *file, SbKeyKind *kind, gboolean *forbidden)
{
    return sb_gate_lacks_key(sb_session_gate(job->session), file, kind, forbidden);
}

gboolean sb_job_reveal(SbJob *job, gboolean reveal, GError **error)
{
    if (reveal)
        return sb_hidden_key_reveal(sb_session_hidden_key(job->session), error);
    sb_hidden_key_conceal(sb_session_hidden_key(job->session));
    return TRUE;
}

gboolean sb_job_lock(SbJob *job, GError **error)
{
    sb_hidden_key_conceal(sb_session_hidden_key(job->session));
    return sb_gate_lock(sb_session_gate(job->session), error);
}

gboolean sb_job_read_tries(SbJob *job, int *tries, SbPins *pins, GError **error)
{
    return sb_card_link_read_tries(sb_session_link(job->session), tries, pins, error);
}

int sb_job_own_pin_tries(SbJob *job)
{
    SbCardLink *link = sb_session_link(job->session);

    return sb_card_link_pin_tries(link, link->card->pins.own_pin_ref);
}

SbHiddenKeyState sb_job_hidden_key_state(SbJob *job)
{
    return sb_hidden_key_state(sb_session_hidden_key(job->session));
}
