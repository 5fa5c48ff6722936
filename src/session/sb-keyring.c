/* Which keys an access needs, and which of them we hold. */
#include "sb-session-private.h"

#include <glib/gi18n.h>
#include <string.h>

SbKeyRequest sb_session_request(const SbSession *session)
{
    return session->request;
}

gboolean sb_keys_ask(SbSession *session, const SbKeyRequest *request, GError **error)
{
    session->request = *request;
    /* Translators: %s is a code's name, such as PIN2. So it is wherever a message starts with “%s:”. */
    return SB_SESSION_FAIL(error, KEY_NEEDED, _("%s: the card needs this code."),
                           sb_key_name(request->key.kind));
}

void sb_session_decline(SbSession *session, SbKey key)
{
    session->keys[key.ref].declined = TRUE;
}

void sb_session_forget_declined(SbSession *session)
{
    for (guint ref = 0; ref < G_N_ELEMENTS(session->keys); ref++)
        session->keys[ref].declined = FALSE;
}

void sb_keys_closed(SbSession *session)
{
    for (guint ref = 0; ref < G_N_ELEMENTS(session->keys); ref++)
        session->keys[ref].open = FALSE;
}

gboolean sb_session_set_adm_ref(SbSession *session, const char *hex, GError **error)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode(hex);
    guint8 ref = bytes && bytes->len == 1 ? bytes->data[0] : 0;

    /* A GSM SIM takes 02 for CHV2. */
    if (ref == 0 || ref == 2 || ref == SB_REF_UNNAMED_ADM ||
        sb_key_for_ref(session->card, ref).kind != SB_KEY_ADM)
        return SB_MODEL_FAIL(error, INVALID,
                             _("A key reference is two hex digits, such as 0A, and is not that of a PIN."));
    session->adm_ref = ref;
    return TRUE;
}

static gboolean is_adm(const SbSession *session, guint8 ref)
{
    return sb_key_for_ref(session->card, ref).kind == SB_KEY_ADM;
}

/* Where a rule does not name the issuer's key: the one that the user chose, else one already accepted. */
static guint8 name_key(const SbSession *session, guint8 ref)
{
    if (ref != SB_REF_UNNAMED_ADM)
        return ref;
    for (guint held = 1; held < SB_REF_UNNAMED_ADM && session->adm_ref == SB_REF_UNNAMED_ADM; held++)
        if (session->keys[held].remembered && is_adm(session, held))
            return held;
    return session->adm_ref;
}

static gboolean is_open(const SbSession *session, guint8 ref)
{
    const SbPins *pins = &session->card->pins;

    return session->keys[ref].open || (ref == pins->pin_ref && !pins->pin_enabled) ||
           (ref == pins->pin2_ref && !pins->pin2_enabled) ||
           (ref == SB_REF_UNIVERSAL_PIN && pins->universal_off);
}

static gboolean open_key(SbSession *session, guint8 ref, GError **error)
{
    SbKeyState *state = &session->keys[ref];
    SbKey key = sb_key_for_ref(session->card, ref);
    SbKeyRequest request = {key, SB_INS_VERIFY, SB_TRIES_UNKNOWN};
    g_autoptr(GError) local = NULL;

    if (state->declined)
        return SB_SESSION_FAIL(error, KEY, _("%s: the card needs this code."), sb_key_name(key.kind));
    if (ref == SB_REF_UNNAMED_ADM)
        return sb_keys_ask(session, &request, error);
    if (state->remembered && !sb_session_confirm(session, error))
        return FALSE;
    if (!sb_keys_prepare(session, key, SB_INS_VERIFY, &request, &state->open, error))
        return FALSE;
    if (state->open)
        return TRUE;
    if (!state->remembered || request.needs_consent || request.action != SB_INS_VERIFY)
        return sb_keys_ask(session, &request, error);

    g_auto(SbCode) code = state->code;

    if (sb_keys_send(session, &request, &code, NULL, SB_CONSENT_NONE, &local))
        return TRUE;
    if (g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY) && request.tries != 0)
        return sb_keys_ask(session, &request, error);
    g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

/* Lower is better: no question at all, then the user's own keys before the issuer's. */
static int rank(const SbSession *session, guint8 ref)
{
    if (is_open(session, ref))
        return 0;
    if (session->keys[ref].remembered)
        return 1;
    return (session->keys[ref].declined ? 4 : 2) + is_adm(session, ref);
}

/* The key to deal with next for a rule with keys: the easiest of a choice, the hardest of a combination. */
static guint8 next_key(const SbSession *session, const SbRule *rule)
{
    guint8 chosen = name_key(session, rule->keys[0]);

    for (guint i = 1; i < rule->n_keys; i++) {
        int gain = rank(session, chosen) - rank(session, rule->keys[i]);

        if (rule->kind == SB_RULE_ALL_KEYS ? gain < 0 : gain > 0)
            chosen = rule->keys[i];
    }
    return chosen;
}

static gboolean satisfy(SbSession *session, const SbRule *rule, GError **error)
{
    if (rule->kind == SB_RULE_NEVER)
        return SB_SESSION_FAIL(error, FORBIDDEN, _("The card never allows this, with any code."));
    /* Bounded, since a card may drop one key as it takes another. */
    for (guint round = 0; round < rule->n_keys && !is_open(session, next_key(session, rule)); round++)
        if (!open_key(session, next_key(session, rule), error))
            return FALSE;
    return TRUE;
}

gboolean sb_job_unlock(SbJob *job, SbFile *file, SbAccess access, GError **error)
{
    SbRule rule;

    return sb_job_is_sound(job, error) && sb_session_rule(job->session, file, access, &rule, error) &&
           satisfy(job->session, &rule, error);
}

gboolean sb_keys_regain(SbSession *session, SbFile *file, SbAccess access, GError **error)
{
    SbRule rule;

    if (!sb_session_rule(session, file, access, &rule, error))
        return FALSE;
    for (guint i = 0; i < rule.n_keys; i++)
        session->keys[name_key(session, rule.keys[i])].open = FALSE;

    /* Another program may have turned a PIN on. */
    gboolean may_be_outdated = rule.n_keys > 0 && (is_open(session, next_key(session, &rule)) ||
                                                   sb_pins_are_replaced(&session->card->pins));

    if (may_be_outdated &&
        (!sb_keys_refresh_pins(session, error) || !sb_session_rule(session, file, access, &rule, error)))
        return FALSE;

    guint8 ref = rule.n_keys > 0 ? next_key(session, &rule) : 0;

    /* Nobody is asked for the issuer's key merely to read. */
    if (rule.n_keys == 0 || is_open(session, ref) ||
        (access == SB_ACCESS_READ && is_adm(session, ref) && !session->keys[ref].remembered))
        return SB_SESSION_FAIL(
            error, FORBIDDEN,
            _("The card refuses, and no code would help. Its issuer has not allowed this."));
    return satisfy(session, &rule, error);
}

gboolean sb_job_unlock_plan(SbJob *job, const SbPlan *plan, GError **error)
{
    /* Rules that name their keys go first, since one of those may serve a rule that does not. */
    for (int unnamed = FALSE; unnamed <= TRUE; unnamed++) {
        for (guint i = 0; i < plan->steps->len; i++) {
            const SbStep *step = sb_plan_step(plan, i);
            SbFile *file = sb_image_file(job->image, step->path);
            SbAccess access = sb_step_access(step, step->after);
            SbRule rule;

            if (!sb_job_is_sound(job, error) ||
                (file && !sb_session_rule(job->session, file, access, &rule, error)))
                return FALSE;
            if (file && (rule.keys[0] == SB_REF_UNNAMED_ADM) == unnamed &&
                !satisfy(job->session, &rule, error))
                return FALSE;
        }
    }
    return TRUE;
}

gboolean sb_job_lacks_key(SbJob *job, SbFile *file, SbKeyKind *kind, gboolean *forbidden)
{
    SbRule rule = {0};

    /* A failure is the image's, and ends the job. */
    if (!job->image->failure)
        sb_session_rule(job->session, file, SB_ACCESS_UPDATE, &rule, &job->image->failure);
    *forbidden = rule.kind == SB_RULE_NEVER;
    if (rule.n_keys == 0)
        return FALSE;

    guint8 ref = next_key(job->session, &rule);

    *kind = sb_key_for_ref(job->session->card, ref).kind;
    return rank(job->session, ref) > 1;
}

gboolean sb_session_is_unlocked(const SbSession *session)
{
    for (guint ref = 0; ref < G_N_ELEMENTS(session->keys); ref++)
        if (session->keys[ref].remembered && ref != session->card->pins.pin_ref)
            return TRUE;
    return session->reveal;
}

gboolean sb_job_lock(SbJob *job, GError **error)
{
    SbSession *session = job->session;
    guint8 pin = session->card->pins.pin_ref;

    /* Only a reset makes a card forget PIN2. It forgets the PIN too, which is given back before it is wiped.
     */
    sb_keys_closed(session);

    gboolean locked = sb_card_restart(session->card, TRUE, error);

    if (locked && session->keys[pin].remembered && !is_open(session, pin))
        open_key(session, pin, NULL);

    gboolean pin_open = session->keys[pin].open;

    explicit_bzero(session->keys, sizeof session->keys);
    session->keys[pin].open = pin_open;
    session->reveal = FALSE;
    return locked;
}
