#include "sb-gate.h"

#include "sb-card-link-rules.h"
#include "sb-reach.h"
#include "sb-session-error.h"

#include <glib/gi18n.h>

struct SbGate {
    SbCardLink *link;
    SbImage *image;
    SbKeyring *keyring;
    SbKeyEntry *entry;
    gboolean pin_only;
};

SbGate *sb_gate_new(SbCardLink *link, SbImage *image, SbKeyring *keyring, SbKeyEntry *entry)
{
    SbGate *gate = g_new(SbGate, 1);

    *gate = (SbGate){.link = link, .image = image, .keyring = keyring, .entry = entry};
    return gate;
}

void sb_gate_free(SbGate *gate)
{
    g_free(gate);
}

void sb_gate_set_pin_only(SbGate *gate, gboolean pin_only)
{
    gate->pin_only = pin_only;
}

static gboolean find_rule(SbGate *gate, SbFile *file, SbAccess access, SbRule *rule, GError **error)
{
    return sb_card_link_find_rule(gate->link, gate->image, file, access, rule, error);
}

static gboolean open_key(SbGate *gate, guint8 ref, GError **error)
{
    const SbCode *remembered = sb_keyring_code(gate->keyring, ref);
    gboolean *verified = &gate->link->verified[ref];
    SbKey key = sb_key_for_ref(gate->link->card, ref);
    SbKeyRequest request = {.key = key, .action = SB_INS_VERIFY, .tries = SB_TRIES_UNKNOWN};
    g_autoptr(GError) local = NULL;

    if (!sb_keyring_check_not_declined(gate->keyring, key, error))
        return FALSE;
    if (ref == SB_REF_UNNAMED_ADM)
        return sb_keyring_ask(gate->keyring, &request, error);
    if (remembered && !sb_card_link_confirm(gate->link, error))
        return FALSE;
    if (!sb_key_entry_prepare(gate->entry, key, SB_INS_VERIFY, &request, verified, error))
        return FALSE;
    if (*verified)
        return TRUE;
    if (!remembered || request.needs_consent || request.action != SB_INS_VERIFY)
        return sb_keyring_ask(gate->keyring, &request, error);

    g_auto(SbCode) code = *remembered;

    if (sb_key_entry_send(gate->entry, &request, &code, NULL, SB_CONSENT_NONE, &local))
        return TRUE;
    if (g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY) && request.tries != 0)
        return sb_keyring_ask(gate->keyring, &request, error);
    g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

static gboolean satisfy(SbGate *gate, const SbRule *rule, GError **error)
{
    if (rule->kind == SB_RULE_NEVER)
        return SB_SESSION_FAIL(error, FORBIDDEN, "%s", sb_session_error_describe_never());
    /* Bounded, since a card may drop one key as it takes another. */
    for (guint round = 0; round < rule->n_keys; round++) {
        guint8 ref = sb_keyring_next_key(gate->keyring, rule);

        if (sb_keyring_is_open(gate->keyring, ref))
            break;
        if (!open_key(gate, ref, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean check_reach(SbGate *gate, const SbRule *rule, const SbFile *file, SbAccess access,
                            GError **error)
{
    const char *obstacle = sb_reach_obstacle(gate->link->card, file, access, rule);

    if (obstacle)
        return SB_SESSION_FAIL(error, FORBIDDEN, "%s", obstacle);
    return TRUE;
}

/* A request that comes of it says what the key is for. */
static gboolean satisfy_for(SbGate *gate, const SbRule *rule, const SbFile *file, SbAccess access,
                            GError **error)
{
    if (!check_reach(gate, rule, file, access, error))
        return FALSE;
    if (satisfy(gate, rule, error))
        return TRUE;
    sb_keyring_name_purpose(gate->keyring, file->path, access);
    return FALSE;
}

void sb_gate_demand_pin(SbGate *gate, GError **error)
{
    /* Another program may have given it just now, and then the next job finds the card open. */
    if (open_key(gate, gate->link->card->pins.pin_ref, error))
        g_set_error(error, SB_SESSION_ERROR, SB_SESSION_ERROR_STALE,
                    _("The modem has only just been unlocked. Try again."));
}

gboolean sb_gate_unlock(SbGate *gate, SbFile *file, SbAccess access, GError **error)
{
    SbRule rule;

    if (!sb_session_error_copy_from(gate->image, error))
        return FALSE;
    if (!find_rule(gate, file, access, &rule, error))
        return FALSE;
    return satisfy_for(gate, &rule, file, access, error);
}

typedef gboolean (*RuleFunc)(SbGate *gate, const SbRule *rule, const SbFile *file, SbAccess access,
                             GError **error);

static gboolean for_each_step(SbGate *gate, const SbPlan *plan, RuleFunc func, GError **error)
{
    for (guint i = 0; i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);
        SbFile *file = sb_image_file(gate->image, step->path);
        SbAccess access = sb_step_access(step, step->after);
        SbRule rule;

        if (!sb_session_error_copy_from(gate->image, error))
            return FALSE;
        if (!file)
            continue;
        if (!find_rule(gate, file, access, &rule, error) || !func(gate, &rule, file, access, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean satisfy_if_named(SbGate *gate, const SbRule *rule, const SbFile *file, SbAccess access,
                                 GError **error)
{
    if (rule->keys[0] == SB_REF_UNNAMED_ADM)
        return TRUE;
    return satisfy_for(gate, rule, file, access, error);
}

static gboolean satisfy_if_unnamed(SbGate *gate, const SbRule *rule, const SbFile *file, SbAccess access,
                                   GError **error)
{
    if (rule->keys[0] != SB_REF_UNNAMED_ADM)
        return TRUE;
    return satisfy_for(gate, rule, file, access, error);
}

gboolean sb_gate_unlock_plan(SbGate *gate, const SbPlan *plan, GError **error)
{
    /* So that nobody gives a code for a plan that cannot be written. */
    if (gate->link->card->transport->reach != SB_REACH_ALL && !for_each_step(gate, plan, check_reach, error))
        return FALSE;
    /* Rules that name their keys go first, since one of those may serve a rule that does not. */
    if (!for_each_step(gate, plan, satisfy_if_named, error))
        return FALSE;
    return for_each_step(gate, plan, satisfy_if_unnamed, error);
}

static gboolean may_read_with(SbGate *gate, guint8 ref)
{
    if (gate->pin_only)
        return sb_key_for_ref(gate->link->card, ref).kind == SB_KEY_PIN;
    /* Nobody is asked for the issuer's key merely to read. */
    return !sb_keyring_is_adm(gate->keyring, ref) || sb_keyring_code(gate->keyring, ref);
}

/* After the card has denied an access that we believed open: presents its keys again, or asks for them. */
static gboolean regain(SbGate *gate, SbFile *file, SbAccess access, GError **error)
{
    SbRule rule;

    if (!find_rule(gate, file, access, &rule, error))
        return FALSE;
    for (guint i = 0; i < rule.n_keys; i++)
        gate->link->verified[sb_keyring_name_key(gate->keyring, rule.keys[i])] = FALSE;

    /* Another program may have turned a PIN on. */
    gboolean may_be_outdated =
        rule.n_keys > 0 && (sb_keyring_is_open(gate->keyring, sb_keyring_next_key(gate->keyring, &rule)) ||
                            sb_pins_are_replaced(&gate->link->card->pins));

    if (may_be_outdated) {
        if (!sb_card_link_refresh_pins(gate->link, error))
            return FALSE;
        if (!find_rule(gate, file, access, &rule, error))
            return FALSE;
    }

    guint8 ref = rule.n_keys > 0 ? sb_keyring_next_key(gate->keyring, &rule) : 0;

    if (rule.n_keys == 0 || sb_keyring_is_open(gate->keyring, ref) ||
        (access == SB_ACCESS_READ && !may_read_with(gate, ref)))
        return SB_SESSION_FAIL(
            error, FORBIDDEN,
            _("The card refuses, and no code would help. Its issuer has not allowed this."));
    return satisfy_for(gate, &rule, file, access, error);
}

gboolean sb_gate_attempt(SbGate *gate, SbFile *file, SbAccess access, SbCardLinkFunc func, gpointer data,
                         GError **error)
{
    guint restarts = 0;
    gboolean regained = FALSE;

    for (;;) {
        g_autoptr(GError) local = NULL;
        guint restarts_before = restarts;

        if (sb_card_link_attempt_counting(gate->link, func, data, &restarts, &local))
            return TRUE;
        if (sb_key_entry_is_refusal(local))
            return sb_key_entry_fail_late(gate->entry, local, error);
        if (!file || !g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_DENIED)) {
            g_propagate_error(error, g_steal_pointer(&local));
            return FALSE;
        }
        /* A restart takes away the keys that were regained. */
        if (regained && restarts == restarts_before)
            return SB_SESSION_FAIL(
                error, FORBIDDEN,
                _("The code was right, but the card still refuses. Its issuer has not allowed this."));
        if (!regain(gate, file, access, error))
            return FALSE;
        regained = TRUE;
    }
}

gboolean sb_gate_lacks_key(SbGate *gate, SbFile *file, SbKeyKind *kind, gboolean *forbidden)
{
    SbRule rule = {0};

    /* A failure is the image's, and ends the job. */
    if (!gate->image->failure)
        find_rule(gate, file, SB_ACCESS_UPDATE, &rule, &gate->image->failure);
    *forbidden =
        rule.kind == SB_RULE_NEVER || sb_reach_obstacle(gate->link->card, file, SB_ACCESS_UPDATE, &rule);
    if (*forbidden || rule.n_keys == 0)
        return FALSE;

    guint8 ref = sb_keyring_next_key(gate->keyring, &rule);

    *kind = sb_key_for_ref(gate->link->card, ref).kind;
    return !sb_keyring_is_open(gate->keyring, ref) && !sb_keyring_code(gate->keyring, ref);
}

gboolean sb_gate_lock(SbGate *gate, GError **error)
{
    guint8 pin = gate->link->card->pins.pin_ref;
    /* Only a reset makes a card forget PIN2. */
    gboolean locked = sb_card_link_reset(gate->link, error);

    /* It forgets the PIN too, which is given back before it is wiped. */
    if (locked && sb_keyring_code(gate->keyring, pin) && !sb_keyring_is_open(gate->keyring, pin))
        open_key(gate, pin, NULL);
    sb_keyring_wipe(gate->keyring);
    return locked;
}
