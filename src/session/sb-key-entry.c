/* Presenting a code to the card, and everything that stands between a user and a wasted try. */
#include "sb-session-private.h"

#include "sb-document.h"
#include "sb-refusals.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

typedef struct {
    SbKeyRequest *request;
    gboolean *verified;
} Query;

/* See sb-refusals.h. That it exists also says that a card which does not tell its tries has lost one. */
static char *refusal_file(const SbSession *session, SbKey key, gboolean create)
{
    g_autofree char *suffix =
        g_strdup_printf("refused-%s%02x", sb_key_is_puk(key.kind) ? "puk" : "", key.ref);

    return sb_session_state_file(session, suffix, create);
}

static gboolean query_cb(SbCard *card, gpointer data, GError **error)
{
    Query *query = data;

    return sb_key_query(card, query->request->key, &query->request->tries, query->verified, error);
}

gboolean sb_keys_prepare(SbSession *session, SbKey key, SbInstruction action, SbKeyRequest *request,
                         gboolean *verified, GError **error)
{
    const SbPins *pins = &session->card->pins;

    *request = (SbKeyRequest){.key = key, .action = action, .tries = SB_TRIES_UNKNOWN};
    for (;;) {
        if (!sb_session_attempt(session, NULL, SB_ACCESS_READ, query_cb, &(Query){request, verified}, error))
            return FALSE;
        if (request->tries != 0 || (request->key.kind != SB_KEY_PIN && request->key.kind != SB_KEY_PIN2))
            break;
        *request =
            (SbKeyRequest){{key.kind == SB_KEY_PIN ? SB_KEY_PUK : SB_KEY_PUK2, key.ref}, SB_INS_UNBLOCK};
    }

    g_autofree char *refusal = refusal_file(session, request->key, FALSE);

    if (session->kind == SB_SESSION_READER)
        sb_refusals_expire(refusal, request->tries);
    request->needs_consent = request->tries == 1 || (request->tries == SB_TRIES_UNKNOWN && !*verified &&
                                                     g_file_test(refusal, G_FILE_TEST_EXISTS));
    request->ends_replacement = sb_pins_are_replaced(pins) && key.ref == pins->own_pin_ref;
    request->demo_code = session->kind == SB_SESSION_DEMO ? sb_demo_code(request->key.kind) : NULL;
    return request->tries != 0 ||
           SB_SESSION_FAIL(
               error, KEY,
               _("%s: blocked for good, after too many wrong tries. Only the card’s issuer can help."),
               sb_key_name(request->key.kind));
}

static char *digest(const SbSession *session, SbKey key, const SbCode *code)
{
    g_autofree char *salt = g_strdup_printf("%p %d %u", (const void *)session, key.kind, key.ref);

    return g_compute_hmac_for_data(G_CHECKSUM_SHA256, (const guchar *)salt, strlen(salt), code->bytes,
                                   sizeof code->bytes);
}

static void accept(SbSession *session, const SbKeyRequest *request, const SbCode *code, const SbCode *new_pin)
{
    SbKey pin = sb_key_for_ref(session->card, request->key.ref);
    g_autofree char *new_digest = digest(session, pin, new_pin ? new_pin : code);
    g_autofree char *refusal = refusal_file(session, request->key, FALSE);
    g_autofree char *pin_refusal = refusal_file(session, pin, FALSE);

    if (session->kind == SB_SESSION_READER) {
        g_unlink(refusal);
        g_unlink(pin_refusal);
    }
    g_hash_table_remove(session->refused, new_digest);
    session->keys[pin.ref] =
        (SbKeyState){.code = new_pin ? *new_pin : *code, .remembered = TRUE, .open = TRUE};
    /* If this fails, the card's next refusal brings them up to date. */
    if (request->action != SB_INS_VERIFY && request->action != SB_INS_CHANGE_PIN)
        sb_keys_refresh_pins(session, NULL);
}

/* Turns `request` into the one that comes next, and sets the error that says what happened. */
static gboolean refuse(SbSession *session, SbKeyRequest *request, gboolean counts_tries, gboolean blocked,
                       GError **error)
{
    const char *name = sb_key_name(request->key.kind);
    SbKeyKind kind = request->key.kind;
    gboolean verified;

    if (!blocked) {
        request->needs_consent = request->tries == 1 || request->tries == SB_TRIES_UNKNOWN || !counts_tries;
        /* Translators: %s is a code's name, such as PIN or PUK2. */
        return SB_SESSION_FAIL(error, KEY, _("%s: the code is wrong."), name);
    }
    request->tries = 0;
    if (kind != SB_KEY_PIN && kind != SB_KEY_PIN2)
        return SB_SESSION_FAIL(
            error, KEY,
            _("%s: blocked for good, after too many wrong tries. Only the card’s issuer can help."), name);
    if (!sb_keys_prepare(
            session, (SbKey){.kind = kind == SB_KEY_PIN ? SB_KEY_PUK : SB_KEY_PUK2, .ref = request->key.ref},
            SB_INS_UNBLOCK, request, &verified, error))
        return FALSE;
    return SB_SESSION_FAIL(error, KEY, "%s",
                           kind == SB_KEY_PIN ? _("The PIN is now blocked. The PUK unblocks it.")
                                              : _("PIN2 is now blocked. PUK2 unblocks it."));
}

static gboolean was_refused(const SbSession *session, SbKey key, const SbCode *code)
{
    g_autofree char *code_digest = digest(session, key, code);
    g_autofree char *refusal = refusal_file(session, key, FALSE);

    if (g_hash_table_contains(session->refused, code_digest))
        return TRUE;
    return session->kind == SB_SESSION_READER && sb_refusals_contain(refusal, code);
}

/* `tries` is the count before the code was sent. */
static void note_refusal(SbSession *session, SbKey key, const SbCode *code, int tries)
{
    if (session->kind != SB_SESSION_READER)
        return;

    g_autofree char *refusal = refusal_file(session, key, TRUE);

    /* If this fails, can_note_refusal() stops the next run. */
    sb_refusals_add(refusal, code, tries, NULL);
}

static gboolean can_note_refusal(const SbSession *session, SbKey key)
{
    g_autofree char *refusal = refusal_file(session, key, TRUE);
    g_autofree char *probe = g_strconcat(refusal, "-probe", NULL);
    gboolean writable = sb_disk_write(probe, "\n", 1, NULL);

    g_unlink(probe);
    return writable;
}

/* Fails where sending the code could waste a try, unless the user has typed it and confirmed. */
static gboolean check_not_refused(SbSession *session, SbKeyRequest *request, const SbCode *code,
                                  GError **error)
{
    const char *name = sb_key_name(request->key.kind);
    gboolean lost_a_try = request->tries > 0 && !sb_request_has_all_tries(request);

    request->refused_before = was_refused(session, request->key, code);
    if (request->refused_before)
        return SB_SESSION_FAIL(
            error, KEY, _("%s: the card has refused this code already, so it was not tried again."), name);
    request->refused_before =
        session->kind == SB_SESSION_READER && lost_a_try && !can_note_refusal(session, request->key);
    if (request->refused_before)
        return SB_SESSION_FAIL(
            error, KEY,
            _("%s: the card has refused a code before. It may have been this one, since Simbook’s state folder cannot be written, so it was not tried."),
            name);
    return TRUE;
}

/* A card that does not tell its tries is marked before the try, because the answer may never come. */
static gboolean mark_try(SbSession *session, const SbKeyRequest *request, GError **error)
{
    if (request->tries != SB_TRIES_UNKNOWN || session->kind != SB_SESSION_READER)
        return TRUE;

    g_autofree char *refusal = refusal_file(session, request->key, TRUE);

    return g_file_test(refusal, G_FILE_TEST_EXISTS) || sb_disk_write(refusal, "", 0, error);
}

static gboolean send_once(SbSession *session, SbKeyRequest *request, const SbCode *code,
                          const SbCode *new_pin, SbConsent consent, GError **error)
{
    g_autoptr(GError) local = NULL;
    int tries = request->tries;

    if (!(consent & SB_CONSENT_REFUSED_CODE) && !check_not_refused(session, request, code, error))
        return FALSE;
    if (!mark_try(session, request, error))
        return FALSE;
    if (sb_key_present(session->card, request->action, request->key, code, new_pin, &request->tries,
                       &local)) {
        accept(session, request, code, new_pin);
        return TRUE;
    }

    gboolean blocked = g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_BLOCKED);

    if (blocked || g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_WRONG_KEY)) {
        explicit_bzero(&session->keys[request->key.ref], sizeof(SbKeyState));
        g_hash_table_add(session->refused, digest(session, request->key, code));
        note_refusal(session, request->key, code, tries);
        return refuse(session, request, tries != SB_TRIES_UNKNOWN, blocked, error);
    }
    /* No answer came. When the card is back, its count will tell whether the code was refused. */
    if (!sb_card_error_is_answer(local) && tries != SB_TRIES_UNKNOWN)
        note_refusal(session, request->key, code, tries);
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
gboolean sb_keys_send(SbSession *session, SbKeyRequest *request, const SbCode *code, const SbCode *new_pin,
                      SbConsent consent, GError **error)
{
    g_autoptr(GError) local = NULL;
    SbKeyRequest before = *request;
    gboolean verified;

    if (send_once(session, request, code, new_pin, consent, &local))
        return TRUE;
    if (!sb_card_error_is_passing(local) || before.action != SB_INS_VERIFY ||
        before.tries == SB_TRIES_UNKNOWN) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    if (!sb_session_restart(session, error) ||
        !sb_keys_prepare(session, before.key, before.action, request, &verified, error))
        return FALSE;
    if (request->key.kind == before.key.kind && request->tries >= before.tries)
        return send_once(session, request, code, new_pin, consent, error);
    explicit_bzero(&session->keys[before.key.ref], sizeof(SbKeyState));
    return SB_SESSION_FAIL(error, KEY,
                           _("%s: the card’s answer was lost, and a try has gone. The code may be wrong."),
                           sb_key_name(before.key.kind));
}

gboolean sb_job_answer(SbJob *job, SbKeyRequest *request, const SbCode *code, const SbCode *new_pin,
                       SbConsent consent, GError **error)
{
    SbSession *session = job->session;
    SbKey key = request->key;
    gboolean verified;

    if (key.kind == SB_KEY_HIDDEN && new_pin)
        return sb_hidden_key_change(session, code, new_pin, error);
    if (key.kind == SB_KEY_HIDDEN)
        return sb_hidden_key_check(session, code, error);
    g_return_val_if_fail(
        key.ref != SB_REF_UNNAMED_ADM && sb_request_needs_new_pin(request) == (new_pin != NULL), FALSE);
    /* While the user was typing, the card may have been swapped, or another program may have spent a try. */
    if (!sb_session_confirm(session, error) ||
        !sb_keys_prepare(session, key, request->action, request, &verified, error))
        return FALSE;
    if (request->key.kind != key.kind)
        return SB_SESSION_FAIL(error, KEY, _("%s: blocked, so the code was not tried."),
                               sb_key_name(key.kind));
    if (request->needs_consent && !(consent & SB_CONSENT_LAST_TRY))
        return SB_SESSION_FAIL(
            error, KEY, _("%s: this may be the last try, so it needs your consent. The code was not tried."),
            sb_key_name(key.kind));
    return sb_keys_send(session, request, code, new_pin, consent, error);
}

static gboolean read_pins_cb(SbCard *card, gpointer data, GError **error)
{
    return sb_card_select_home(card, TRUE, error);
}

gboolean sb_keys_refresh_pins(SbSession *session, GError **error)
{
    return sb_session_attempt(session, NULL, SB_ACCESS_READ, read_pins_cb, NULL, error);
}

static int tries_of(SbSession *session, guint8 ref)
{
    SbKeyRequest request = {.key = {.kind = SB_KEY_PIN, .ref = ref}, .tries = SB_TRIES_UNKNOWN};
    gboolean verified;

    sb_session_attempt(session, NULL, SB_ACCESS_READ, query_cb,
                       &(Query){.request = &request, .verified = &verified}, NULL);
    return request.tries;
}

static gboolean only_own_pin_is_blocked(SbSession *session)
{
    SbPins pins = session->card->pins;

    return sb_pins_are_replaced(&pins) && tries_of(session, pins.own_pin_ref) == 0 &&
           tries_of(session, pins.pin_ref) != 0;
}

int sb_job_own_pin_tries(SbJob *job)
{
    return tries_of(job->session, job->session->card->pins.own_pin_ref);
}

static gboolean check_action(const SbCard *card, SbKeyKind kind, SbInstruction action, GError **error)
{
    gboolean second = kind == SB_KEY_PIN2;

    if (second && action == SB_INS_DISABLE_PIN)
        return SB_MODEL_FAIL(error, INVALID,
                             _("Simbook does not turn PIN2 off, since it guards fixed dialling."));
    if (action == SB_INS_CHANGE_PIN && second && !card->pins.pin2_enabled)
        return SB_MODEL_FAIL(error, INVALID, _("PIN2 is off. Turn it on before changing it."));
    if (action == SB_INS_CHANGE_PIN && !second && !card->pins.pin_enabled)
        return SB_MODEL_FAIL(error, INVALID, _("The PIN is off. Turn it on before changing it."));
    return TRUE;
}

gboolean sb_job_request(SbJob *job, SbKeyKind kind, SbInstruction action, SbKeyRequest *request,
                        GError **error)
{
    SbSession *session = job->session;
    gboolean verified;

    if (session->kind == SB_SESSION_FILE)
        return SB_MODEL_FAIL(error, UNAVAILABLE, _("A backup has no PINs."));
    if (kind == SB_KEY_HIDDEN)
        return sb_hidden_key_request_change(job, request, error);
    if (!sb_keys_refresh_pins(session, error) || !check_action(session->card, kind, action, error))
        return FALSE;

    SbKey key = sb_key_of_kind(session->card, kind);

    if (action == SB_INS_UNBLOCK)
        key.kind = kind == SB_KEY_PIN ? SB_KEY_PUK : SB_KEY_PUK2;
    if (key.kind == SB_KEY_PUK && only_own_pin_is_blocked(session))
        key.ref = session->card->pins.own_pin_ref;
    /* That ends the universal PIN's standing in (TS 102 221 11.1.12). */
    if (action == SB_INS_ENABLE_PIN && kind == SB_KEY_PIN)
        key.ref = session->card->pins.own_pin_ref;
    return sb_keys_prepare(session, key, action, request, &verified, error);
}

gboolean sb_job_read_tries(SbJob *job, int *tries, SbPins *pins, GError **error)
{
    SbCard *card = job->session->card;
    gboolean verified;

    if (!sb_keys_refresh_pins(job->session, error))
        return FALSE;
    *pins = card->pins;
    for (SbKeyKind kind = SB_KEY_PIN; kind <= SB_KEY_PUK2; kind++) {
        SbKeyRequest request = {.key = sb_key_of_kind(card, kind), .tries = card->pins.tries[kind]};

        if (card->uicc && !sb_session_attempt(job->session, NULL, SB_ACCESS_READ, query_cb,
                                              &(Query){&request, &verified}, error))
            return FALSE;
        tries[kind] = request.tries;
    }
    return TRUE;
}
