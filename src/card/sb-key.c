#include "sb-key.h"

#include "sb-card-select.h"

#include <glib/gi18n.h>
#include <string.h>

#define SW_GSM_WRONG 0x9804

const char *sb_key_name(SbKeyKind kind)
{
    static const char *const names[SB_N_KEY_KINDS] = {
        /* Translators: the code that unlocks a SIM. */
        N_("PIN"),
        /* Translators: the code that unblocks the PIN after three wrong tries. */
        N_("PUK"),
        /* Translators: a SIM's second code, which guards fixed dialling and barred numbers. */
        N_("PIN2"),
        /* Translators: the code that unblocks PIN2 after three wrong tries. */
        N_("PUK2"),
        /* Translators: the key that only a card's issuer has. Keep the letters ADM. */
        N_("ADM key"),
        /* Translators: the code that shows a SIM's hidden contacts. */
        N_("Hidden key"),
    };

    return _(names[kind]);
}

char *sb_key_describe_tries(int tries)
{
    if (tries <= 0)
        return g_strdup(tries == 0 ? _("Blocked") : _("The card does not tell its tries"));
    return g_strdup_printf(ngettext("%d try left", "%d tries left", tries), tries);
}

gboolean sb_key_is_puk(SbKeyKind kind)
{
    return kind == SB_KEY_PUK || kind == SB_KEY_PUK2;
}

SbKey sb_key_for_ref(const SbCard *card, guint8 ref)
{
    guint8 highest = card->uicc ? 8 : 1; /* TS 102 221 table 9.3 */
    guint8 index = ref & 0x7F;

    if (card->uicc && ref == SB_REF_UNIVERSAL_PIN)
        return (SbKey){.kind = SB_KEY_PIN, .ref = ref};
    if (index < 1 || index > highest)
        return (SbKey){.kind = SB_KEY_ADM, .ref = ref};
    return (SbKey){.kind = ref & 0x80 ? SB_KEY_PIN2 : SB_KEY_PIN, .ref = ref};
}

SbKey sb_key_of_kind(const SbCard *card, SbKeyKind kind)
{
    gboolean second = kind == SB_KEY_PIN2 || kind == SB_KEY_PUK2;

    return (SbKey){.kind = kind, .ref = second ? card->pins.pin2_ref : card->pins.pin_ref};
}

/* A local key, such as PIN2, exists only while its application is selected (TS 102 221 9.5.1). */
static gboolean enter_scope(SbCard *card, SbKey key, GError **error)
{
    gboolean may_be_local = key.kind == SB_KEY_ADM || (key.ref & 0x80);

    if (!may_be_local || !card->uicc)
        return TRUE;
    return sb_card_select_home(card, error);
}

gboolean sb_key_query(SbCard *card, SbKey key, int *tries, gboolean *verified, GError **error)
{
    SbCommand command = {.ins = sb_key_is_puk(key.kind) ? SB_INS_UNBLOCK : SB_INS_VERIFY, .p2 = key.ref};
    SbAnswer answer;

    *tries = SB_TRIES_UNKNOWN;
    *verified = FALSE;
    if (card->transport->keys) {
        if (!sb_card_hold(card, error))
            return FALSE;
        return card->transport->keys->query(card->transport, key.kind, tries, verified, error);
    }
    /* A GSM SIM has no empty VERIFY. It shows the tries of the user's keys in each directory. */
    if (!card->uicc) {
        if (key.kind == SB_KEY_ADM)
            return TRUE;
        if (!sb_card_read_pins(card, error))
            return FALSE;
        *tries = card->pins.tries[key.kind];
        return TRUE;
    }
    if (!enter_scope(card, key, error))
        return FALSE;
    if (!sb_card_exchange(card, command, &answer, error))
        return FALSE;
    if ((answer.status & 0xFFF0) == SB_SW_TRIES)
        *tries = answer.status & 0xF;
    else if (answer.status == 0x6983)
        *tries = 0;
    *verified = answer.status == SB_SW_OK && command.ins == SB_INS_VERIFY;
    return TRUE;
}

/* CHV1 is 01 and CHV2 is 02, but in UNBLOCK CHV1 is 00 (TS 51.011 9.2.13). */
static guint8 gsm_reference(SbInstruction instruction, guint8 ref)
{
    if (ref == SB_REF_PIN2)
        return 2;
    return ref == SB_REF_PIN && instruction == SB_INS_UNBLOCK ? 0 : ref;
}

static gboolean send_code(SbCard *card, SbKey key, const SbPresentation *presentation, guint16 *status,
                          GError **error)
{
    const SbCode *code = presentation->code, *new_pin = presentation->new_pin;

    if (!enter_scope(card, key, error))
        return FALSE;

    SbCode codes[2] = {*code, new_pin ? *new_pin : *code};
    SbCommand command = {.ins = presentation->instruction,
                         .p2 = card->uicc ? key.ref : gsm_reference(presentation->instruction, key.ref),
                         .data = (const guint8 *)codes,
                         .size = new_pin ? sizeof codes : sizeof *codes};
    SbAnswer answer;
    gboolean sent = sb_card_exchange(card, command, &answer, error);

    explicit_bzero(codes, sizeof codes);
    if (sent)
        *status = answer.status;
    return sent;
}

static gboolean hand_code_to_device(SbCard *card, const SbPresentation *presentation, guint16 *status,
                                    GError **error)
{
    if (!sb_card_hold(card, error))
        return FALSE;
    return card->transport->keys->present(card->transport, presentation, status, error);
}

gboolean sb_key_present(SbCard *card, SbInstruction instruction, SbKey key, const SbCode *code,
                        const SbCode *new_pin, int *tries, GError **error)
{
    SbPresentation presentation = {
        .instruction = instruction, .kind = key.kind, .code = code, .new_pin = new_pin, .tries = *tries};
    guint16 status;
    gboolean sent = card->transport->keys ? hand_code_to_device(card, &presentation, &status, error)
                                          : send_code(card, key, &presentation, &status, error);

    if (!sent)
        return FALSE;
    if ((status & 0xFFF0) == SB_SW_TRIES) {
        *tries = status & 0xF;
    } else if (status == SW_GSM_WRONG || status == 0x6300) {
        *tries = *tries > 1 ? *tries - 1 : SB_TRIES_UNKNOWN;
    } else {
        gboolean accepted = sb_apdu_check_status(status, error);

        card->unlocked |= accepted;
        return accepted;
    }
    if (*tries == 0)
        return sb_apdu_check_status(0x6983, error);
    return SB_CARD_FAIL(error, WRONG_KEY, _("The code is wrong."));
}
