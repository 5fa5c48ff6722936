#include "sb-key-entry.h"

#include "sb-card-link-tries.h"
#include "sb-session-error.h"

#include <glib/gi18n.h>

struct SbKeyEntry {
    SbCardLink *link;
    SbKeyring *keyring;
    SbRefusals *refusals;
    const char *const *demo_codes;
};

SbKeyEntry *sb_key_entry_new(SbCardLink *link, SbKeyring *keyring, SbRefusals *refusals,
                             const char *const *demo_codes)
{
    SbKeyEntry *entry = g_new(SbKeyEntry, 1);

    *entry = (SbKeyEntry){.link = link, .keyring = keyring, .refusals = refusals, .demo_codes = demo_codes};
    return entry;
}

void sb_key_entry_free(SbKeyEntry *entry)
{
    g_free(entry);
}

static gboolean has_puk(SbKey key)
{
    return key.kind == SB_KEY_PIN || key.kind == SB_KEY_PIN2;
}

static SbKey puk_of(SbKey pin)
{
    return (SbKey){.kind = pin.kind == SB_KEY_PIN ? SB_KEY_PUK : SB_KEY_PUK2, .ref = pin.ref};
}

static gboolean fail_blocked_for_good(SbKey key, GError **error)
{
    return SB_SESSION_FAIL(
        error, KEY,
        /* Translators: here and in the next messages, %s is a code's name, such as PIN or PUK2. */
        _("The code “%s” was wrong too often, and is blocked for good. Only the card’s issuer can help."),
        sb_key_name(key.kind));
}

gboolean sb_key_entry_prepare(SbKeyEntry *entry, SbKey key, SbInstruction action, SbKeyRequest *request,
                              gboolean *verified, GError **error)
{
    const SbPins *pins = &entry->link->card->pins;

    *request = (SbKeyRequest){.key = key, .action = action, .tries = SB_TRIES_UNKNOWN};
    if (!sb_card_link_query_key(entry->link, key, &request->tries, verified, error))
        return FALSE;
    if (request->tries == 0 && has_puk(key)) {
        *request = (SbKeyRequest){.key = puk_of(key), .action = SB_INS_UNBLOCK};
        if (!sb_card_link_query_key(entry->link, request->key, &request->tries, verified, error))
            return FALSE;
    }
    sb_refusals_expire(entry->refusals, request->key, request->tries);
    if (request->tries == SB_TRIES_UNKNOWN)
        request->needs_consent = !*verified && sb_refusals_is_marked(entry->refusals, request->key);
    else
        request->needs_consent = request->tries == 1;
    request->ends_replacement = sb_pins_are_replaced(pins) && key.ref == pins->own_pin_ref;
    request->demo_code = entry->demo_codes ? entry->demo_codes[request->key.kind] : NULL;
    if (request->tries == 0)
        return fail_blocked_for_good(request->key, error);
    return TRUE;
}

static void accept(SbKeyEntry *entry, const SbKeyRequest *request, const SbCode *code, const SbCode *new_pin)
{
    SbKey pin = sb_key_for_ref(entry->link->card, request->key.ref);
    const SbCode *in_force = new_pin ? new_pin : code;

    sb_refusals_accept(entry->refusals, request->key, pin, in_force);
    sb_keyring_remember(entry->keyring, pin.ref, in_force);
    /* If this fails, the card's next refusal brings them up to date. */
    if (request->action != SB_INS_VERIFY && request->action != SB_INS_CHANGE_PIN)
        sb_card_link_refresh_pins(entry->link, NULL);
}

/* The code has blocked its key. Turns `request` into the one that comes next, and sets the error that says
 * what happened. */
static gboolean fail_blocked(SbKeyEntry *entry, SbKeyRequest *request, GError **error)
{
    SbKeyKind kind = request->key.kind;
    gboolean verified;

    request->tries = 0;
    if (!has_puk(request->key))
        return fail_blocked_for_good(request->key, error);
    if (!sb_key_entry_prepare(entry, puk_of(request->key), SB_INS_UNBLOCK, request, &verified, error))
        return FALSE;
    return SB_SESSION_FAIL(error, KEY, "%s",
                           kind == SB_KEY_PIN ? _("The PIN is now blocked. The PUK unblocks it.")
                                              : _("PIN2 is now blocked. PUK2 unblocks it."));
}

/* Fails where sending the code could waste a try, unless the user has typed it and confirmed. */
static gboolean check_not_refused(SbKeyEntry *entry, SbKeyRequest *request, const SbCode *code,
                                  GError **error)
{
    const char *name = sb_key_name(request->key.kind);
    gboolean lost_a_try = request->tries > 0 && !sb_key_request_has_all_tries(request);

    request->refused_before = sb_refusals_contain(entry->refusals, request->key, code);
    if (request->refused_before)
        return SB_SESSION_FAIL(
            error, KEY, _("The card has refused this code already for “%s”, so it was not tried again."),
            name);
    request->refused_before = lost_a_try && sb_refusals_may_be_lost(entry->refusals, request->key);
    if (request->refused_before)
        return SB_SESSION_FAIL(
            error, KEY,
            _("The card has refused a code for “%s” before. It may have been this one, since Simbook’s state folder cannot be written, so it was not tried."),
            name);
    return TRUE;
}

gboolean sb_key_entry_is_refusal(const GError *error)
{
    return g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_WRONG_KEY) ||
           g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_KEY_UNCLEAR);
}

static gboolean fail_refused(SbKey key, const GError *refusal, GError **error)
{
    if (g_error_matches(refusal, SB_CARD_ERROR, SB_CARD_ERROR_KEY_UNCLEAR))
        return SB_SESSION_FAIL(error, KEY, "%s", refusal->message);
    return sb_session_error_wrong_code(key.kind, error);
}

gboolean sb_key_entry_fail_late(SbKeyEntry *entry, const GError *refusal, GError **error)
{
    SbKey key = sb_key_of_kind(entry->link->card, SB_KEY_PIN2);
    const SbCode *code = sb_keyring_code(entry->keyring, key.ref);
    int tries = SB_TRIES_UNKNOWN;
    gboolean verified;

    sb_card_link_query_key(entry->link, key, &tries, &verified, NULL);
    if (code)
        sb_refusals_add(entry->refusals, key, code, tries == SB_TRIES_UNKNOWN ? tries : tries + 1);
    sb_keyring_forget(entry->keyring, key.ref);
    return fail_refused(key, refusal, error);
}

static gboolean send_once(SbKeyEntry *entry, SbKeyRequest *request, const SbCode *code, const SbCode *new_pin,
                          SbConsent consent, GError **error)
{
    g_autoptr(GError) local = NULL;
    int tries = request->tries;
    gboolean marks = tries == SB_TRIES_UNKNOWN && !sb_refusals_is_marked(entry->refusals, request->key);

    if (!(consent & SB_CONSENT_REFUSED_CODE) && !check_not_refused(entry, request, code, error))
        return FALSE;
    /* A card that does not tell its tries is marked before the try, because the answer may never come. */
    if (marks && !sb_refusals_mark(entry->refusals, request->key, error))
        return FALSE;
    if (sb_key_present(entry->link->card, request->action, request->key, code, new_pin, &request->tries,
                       &local)) {
        accept(entry, request, code, new_pin);
        return TRUE;
    }

    gboolean blocked = g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_BLOCKED);

    if (g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_KEY_NOT_SENT)) {
        if (marks)
            sb_refusals_unmark(entry->refusals, request->key);
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    if (blocked || sb_key_entry_is_refusal(local)) {
        sb_keyring_forget(entry->keyring, request->key.ref);
        sb_refusals_add(entry->refusals, request->key, code, tries);
        if (blocked)
            return fail_blocked(entry, request, error);
        request->needs_consent =
            request->tries == 1 || request->tries == SB_TRIES_UNKNOWN || tries == SB_TRIES_UNKNOWN;
        return fail_refused(request->key, local, error);
    }
    /* No answer came. When the card is back, its count will tell whether the code was refused. */
    if (!sb_card_error_is_answer(local) && tries != SB_TRIES_UNKNOWN)
        sb_refusals_add_unanswered(entry->refusals, request->key, code, tries);
    if (!sb_card_error_is_answer(local) && request->action != SB_INS_VERIFY)
        sb_take_string(
            &local->message,
            g_strjoin(" ", local->message,
                      _("The change to the code may have been made or not, and it was not sent again."),
                      NULL));
    if (request->action == SB_INS_DISABLE_PIN && sb_card_error_is_answer(local))
        return SB_SESSION_FAIL(error, FORBIDDEN,
                               _("The card’s issuer does not allow the PIN to be turned off."));
    g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

/* After a failed transmission, the code goes again only if the card's count proves that it cost no try. */
gboolean sb_key_entry_send(SbKeyEntry *entry, SbKeyRequest *request, const SbCode *code,
                           const SbCode *new_pin, SbConsent consent, GError **error)
{
    g_autoptr(GError) local = NULL;
    SbKeyRequest before = *request;
    gboolean verified;

    if (send_once(entry, request, code, new_pin, consent, &local))
        return TRUE;
    if (!sb_card_error_is_passing(local) || before.action != SB_INS_VERIFY ||
        before.tries == SB_TRIES_UNKNOWN) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    if (!sb_card_link_restart(entry->link, error))
        return FALSE;
    if (!sb_key_entry_prepare(entry, before.key, before.action, request, &verified, error))
        return FALSE;
    if (request->key.kind == before.key.kind && request->tries >= before.tries)
        return send_once(entry, request, code, new_pin, consent, error);
    sb_keyring_forget(entry->keyring, before.key.ref);
    return SB_SESSION_FAIL(
        error, KEY, _("The card’s answer was lost, and a try of “%s” has gone. The code may be wrong."),
        sb_key_name(before.key.kind));
}

gboolean sb_key_entry_answer(SbKeyEntry *entry, SbKeyRequest *request, const SbCode *code,
                             const SbCode *new_pin, SbConsent consent, GError **error)
{
    SbKey key = request->key;
    gboolean verified;

    g_return_val_if_fail(
        key.ref != SB_REF_UNNAMED_ADM && sb_key_request_needs_new_pin(request) == (new_pin != NULL), FALSE);
    /* While the user was typing, the card may have been swapped, or another program may have spent a try. */
    if (!sb_card_link_confirm(entry->link, error))
        return FALSE;
    if (!sb_key_entry_prepare(entry, key, request->action, request, &verified, error))
        return FALSE;
    if (request->key.kind != key.kind)
        return SB_SESSION_FAIL(error, KEY, _("“%s” is blocked, so the code was not tried."),
                               sb_key_name(key.kind));
    if (request->needs_consent && !(consent & SB_CONSENT_LAST_TRY))
        return SB_SESSION_FAIL(
            error, KEY,
            _("This may be the last try of “%s”, so it needs your consent. The code was not tried."),
            sb_key_name(key.kind));
    return sb_key_entry_send(entry, request, code, new_pin, consent, error);
}
