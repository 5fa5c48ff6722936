#include "sb-key-request.h"

#include "sb-catalog.h"
#include "sb-summary.h"

#include <glib/gi18n.h>

/* The tries of a key that has never been wrong (TS 102 221 11.1.9 and 11.1.13). */
#define PIN_TRIES 3
#define PUK_TRIES 10

gboolean sb_key_request_needs_new_pin(const SbKeyRequest *request)
{
    return request->action == SB_INS_UNBLOCK || request->action == SB_INS_CHANGE_PIN;
}

gboolean sb_key_request_has_all_tries(const SbKeyRequest *request)
{
    return request->tries >= (sb_key_is_puk(request->key.kind) ? PUK_TRIES : PIN_TRIES);
}

char *sb_key_request_describe_tries(const SbKeyRequest *request)
{
    static const char *const outcomes[SB_N_KEY_KINDS] = {
        [SB_KEY_PIN] = N_("After the last wrong try, the card needs its PUK."),
        [SB_KEY_PIN2] = N_("After the last wrong try, the card needs its PUK2."),
        [SB_KEY_PUK] = N_("After the last wrong try, the card is locked for good."),
        [SB_KEY_PUK2] = N_("After the last wrong try, PIN2 is blocked for good."),
        [SB_KEY_ADM] = N_("After the last wrong try, this key is blocked for good."),
    };
    g_autofree char *count = NULL;

    if (request->key.kind == SB_KEY_HIDDEN)
        return g_strdup("");
    if (request->tries >= 0)
        count = g_strdup_printf(ngettext("%d try is left.", "%d tries are left.", request->tries),
                                request->tries);
    else if (request->needs_consent)
        count = g_strdup(_(
            "The card does not say how many tries are left. It has refused a code before, so this try may be the last."));
    else
        count = g_strdup(_("The card does not say how many tries are left."));
    return g_strjoin(" ", count, _(outcomes[request->key.kind]), NULL);
}

char *sb_key_request_describe_purpose(const SbKeyRequest *request)
{
    const char *title = request->path ? sb_summary_title_of_file(request->path) : NULL;

    if (request->key.kind == SB_KEY_PIN || request->key.kind == SB_KEY_PUK || !request->path)
        return NULL;
    /* The second is how a GSM SIM switches (TS 51.011 11.5.1). */
    if (g_str_equal(request->path, SB_EF_EST) || request->access > SB_ACCESS_UPDATE)
        return g_strdup(_("It is needed to turn fixed dialling or barring on or off."));
    if (!title)
        return NULL;
    if (request->access == SB_ACCESS_READ)
        /* Translators: "it" is a code such as PIN2, and %s a list or a setting. */
        return g_strdup_printf(_("It is needed to read “%s”."), title);
    /* Translators: "it" is a code such as PIN2, and %s a list or a setting. */
    return g_strdup_printf(_("It is needed to change “%s”."), title);
}

const char *sb_key_request_describe_success(const SbKeyRequest *request)
{
    if (request->key.kind == SB_KEY_HIDDEN)
        return _("The new hidden key is set");
    if (request->action == SB_INS_ENABLE_PIN)
        return request->key.kind == SB_KEY_PIN2 ? _("Turned PIN2 on") : _("Turned the PIN on");
    if (request->action == SB_INS_DISABLE_PIN)
        return _("Turned the PIN off");
    return request->key.kind <= SB_KEY_PUK ? _("The new PIN is set") : _("The new PIN2 is set");
}

const char *sb_key_request_describe_catch(const SbKeyRequest *request)
{
    if (request->ends_replacement && request->key.kind == SB_KEY_PUK)
        return _("This is the PUK of the card’s own PIN, not that of its universal PIN.");
    if (request->ends_replacement)
        return _(
            "The card opens with its universal PIN at present. Give its own PIN, which will take that one’s place.");
    if (request->key.ref != SB_REF_UNIVERSAL_PIN)
        return NULL;
    if (request->action == SB_INS_DISABLE_PIN)
        return _(
            "This is the universal PIN. Turning it off opens every application on the card that relies on it, not only the SIM.");
    return _("This is the universal PIN, which the card’s applications share.");
}
