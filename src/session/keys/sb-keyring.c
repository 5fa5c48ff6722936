#include "sb-keyring.h"

#include "sb-model-error.h"
#include "sb-session-error.h"

#include <glib/gi18n.h>
#include <string.h>
#include <sys/mman.h>

typedef struct {
    SbCode code;
    gboolean remembered; /* `code` was accepted */
    gboolean declined;
} KeyState;

struct SbKeyring {
    SbCardLink *link;
    KeyState keys[G_MAXUINT8 + 1]; /* by reference */
    SbKeyRequest request;
    guint8 adm_ref;
};

SbKeyring *sb_keyring_new(SbCardLink *link)
{
    SbKeyring *keyring = g_new0(SbKeyring, 1);

    /* Keeps codes out of swap, where the system allows it. */
    mlock(keyring->keys, sizeof keyring->keys);
    keyring->link = link;
    keyring->adm_ref = SB_REF_UNNAMED_ADM;
    return keyring;
}

void sb_keyring_free(SbKeyring *keyring)
{
    sb_keyring_wipe(keyring);
    munlock(keyring->keys, sizeof keyring->keys);
    g_free(keyring);
}

void sb_keyring_remember(SbKeyring *keyring, guint8 ref, const SbCode *code)
{
    keyring->keys[ref].code = *code;
    keyring->keys[ref].remembered = TRUE;
    keyring->keys[ref].declined = FALSE;
    keyring->link->verified[ref] = TRUE;
}

const SbCode *sb_keyring_code(const SbKeyring *keyring, guint8 ref)
{
    return keyring->keys[ref].remembered ? &keyring->keys[ref].code : NULL;
}

void sb_keyring_forget(SbKeyring *keyring, guint8 ref)
{
    explicit_bzero(&keyring->keys[ref], sizeof keyring->keys[ref]);
    keyring->link->verified[ref] = FALSE;
}

void sb_keyring_wipe(SbKeyring *keyring)
{
    explicit_bzero(keyring->keys, sizeof keyring->keys);
}

gboolean sb_keyring_has_more_than_pin(const SbKeyring *keyring)
{
    for (guint ref = 0; ref < G_N_ELEMENTS(keyring->keys); ref++)
        if (keyring->keys[ref].remembered && ref != keyring->link->card->pins.pin_ref)
            return TRUE;
    return FALSE;
}

static gboolean fail_for_lack_of(SbKey key, SbSessionError code, GError **error)
{
    /* Translators: %s is a code's name, such as PIN2. So it is wherever a message starts with “%s:”. */
    g_set_error(error, SB_SESSION_ERROR, code, _("This needs the code “%s”."), sb_key_name(key.kind));
    return FALSE;
}

gboolean sb_keyring_ask(SbKeyring *keyring, const SbKeyRequest *request, GError **error)
{
    keyring->request = *request;
    return fail_for_lack_of(request->key, SB_SESSION_ERROR_KEY_NEEDED, error);
}

void sb_keyring_name_purpose(SbKeyring *keyring, const char *path, SbAccess access)
{
    keyring->request.path = path;
    keyring->request.access = access;
}

SbKeyRequest sb_keyring_request(const SbKeyring *keyring)
{
    return keyring->request;
}

void sb_keyring_decline(SbKeyring *keyring, guint8 ref)
{
    keyring->keys[ref].declined = TRUE;
}

gboolean sb_keyring_check_not_declined(const SbKeyring *keyring, SbKey key, GError **error)
{
    if (keyring->keys[key.ref].declined)
        return fail_for_lack_of(key, SB_SESSION_ERROR_KEY, error);
    return TRUE;
}

void sb_keyring_forget_declined(SbKeyring *keyring)
{
    for (guint ref = 0; ref < G_N_ELEMENTS(keyring->keys); ref++)
        keyring->keys[ref].declined = FALSE;
}

gboolean sb_keyring_set_adm_ref(SbKeyring *keyring, const char *hex, GError **error)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode(hex);
    guint8 ref = bytes && bytes->len == 1 ? bytes->data[0] : 0;

    /* A GSM SIM takes 02 for CHV2. */
    if (ref == 0 || ref == 2 || ref == SB_REF_UNNAMED_ADM ||
        sb_key_for_ref(keyring->link->card, ref).kind != SB_KEY_ADM)
        return SB_MODEL_FAIL(error, INVALID,
                             _("A key reference is two hex digits, such as 0A, and is not that of a PIN."));
    keyring->adm_ref = ref;
    return TRUE;
}

gboolean sb_keyring_is_adm(const SbKeyring *keyring, guint8 ref)
{
    return sb_key_for_ref(keyring->link->card, ref).kind == SB_KEY_ADM;
}

guint8 sb_keyring_name_key(const SbKeyring *keyring, guint8 ref)
{
    if (ref != SB_REF_UNNAMED_ADM)
        return ref;
    for (guint held = 1; held < SB_REF_UNNAMED_ADM && keyring->adm_ref == SB_REF_UNNAMED_ADM; held++)
        if (keyring->keys[held].remembered && sb_keyring_is_adm(keyring, held))
            return held;
    return keyring->adm_ref;
}

gboolean sb_keyring_is_open(const SbKeyring *keyring, guint8 ref)
{
    const SbPins *pins = &keyring->link->card->pins;

    return keyring->link->verified[ref] || (ref == pins->pin_ref && !pins->pin_enabled) ||
           (ref == pins->pin2_ref && !pins->pin2_enabled) ||
           (ref == SB_REF_UNIVERSAL_PIN && pins->universal_off);
}

/* Lower is better: no question at all, then the user's own keys before the issuer's. */
static int rank(const SbKeyring *keyring, guint8 ref)
{
    if (sb_keyring_is_open(keyring, ref))
        return 0;
    if (keyring->keys[ref].remembered)
        return 1;
    return (keyring->keys[ref].declined ? 4 : 2) + sb_keyring_is_adm(keyring, ref);
}

guint8 sb_keyring_next_key(const SbKeyring *keyring, const SbRule *rule)
{
    guint8 chosen = sb_keyring_name_key(keyring, rule->keys[0]);

    for (guint i = 1; i < rule->n_keys; i++) {
        int gain = rank(keyring, chosen) - rank(keyring, rule->keys[i]);

        if (rule->kind == SB_RULE_ALL_KEYS ? gain < 0 : gain > 0)
            chosen = rule->keys[i];
    }
    return chosen;
}
