#include "sb-modem-codes.h"

#include "sb-protocol.h"

#include <glib/gi18n.h>
#include <string.h>

#define COMMAND_SIZE 64
#define SW_WRONG 0x6300
#define SW_BLOCKED 0x6983
/* For what the modem is waiting for, when that is none of the card's codes. */
#define NOTHING SB_N_KEY_KINDS

static gboolean find_wanted(SbModemCodes *codes, SbKeyKind *wanted, GError **error)
{
    g_auto(SbAtResult) result = {0};

    if (!sb_at_ask(codes->crsm->at, "+CPIN?", "+CPIN:", &result, error))
        return FALSE;
    if (result.result == SB_AT_PIN_NEEDED)
        *wanted = SB_KEY_PIN;
    else if (result.result == SB_AT_PUK_NEEDED)
        *wanted = SB_KEY_PUK;
    else if (!sb_at_reply_parse_key(sb_at_result_text(&result), wanted))
        *wanted = NOTHING;
    return TRUE;
}

gboolean sb_modem_codes_is_locked(SbModemCodes *codes, gboolean *locked, GError **error)
{
    SbKeyKind wanted;

    if (!find_wanted(codes, &wanted, error))
        return FALSE;
    *locked = wanted == SB_KEY_PIN || wanted == SB_KEY_PUK;
    return TRUE;
}

gboolean sb_modem_codes_pin_is_on(SbModemCodes *codes, gboolean *on, GError **error)
{
    g_auto(SbAtResult) result = {0};

    if (!sb_at_ask(codes->crsm->at, "+CLCK=\"SC\",2", "+CLCK:", &result, error))
        return FALSE;
    *on = *sb_at_result_text(&result) != '0';
    return TRUE;
}

static gboolean is_second(SbKeyKind kind)
{
    return kind == SB_KEY_PIN2 || kind == SB_KEY_PUK2;
}

/* PIN2 exists only within the USIM, to which reading one of its headers takes the modem. */
static gboolean enter_scope(SbModemCodes *codes, SbKeyKind kind, GError **error)
{
    SbAtAnswer answer;

    if (!codes->crsm->uicc || !is_second(kind))
        return TRUE;
    return sb_crsm_read_header(codes->crsm, SB_USIM "/6F07", &answer, error);
}

/* A UICC tells them in its answer to a command without a code. */
static gboolean count_by_csim(SbModemCodes *codes, SbKeyKind kind, int *tries, GError **error)
{
    gboolean is_puk = kind == SB_KEY_PUK || kind == SB_KEY_PUK2;
    g_autofree char *command =
        g_strdup_printf("+CSIM=10,\"00%02X00%02X00\"", is_puk ? SB_INS_UNBLOCK : SB_INS_VERIFY,
                        is_second(kind) ? SB_REF_PIN2 : SB_REF_PIN);
    g_auto(SbAtResult) result = {0};
    SbAtAnswer answer;

    if (!enter_scope(codes, kind, error))
        return FALSE;
    if (!sb_at_ask(codes->crsm->at, command, "+CSIM:", &result, error))
        return FALSE;
    if (!sb_at_reply_parse_csim(sb_at_result_text(&result), &answer))
        return TRUE;
    if ((answer.status & 0xFFF0) == SB_SW_TRIES)
        *tries = answer.status & 0xF;
    else if (answer.status == SW_BLOCKED)
        *tries = 0;
    return TRUE;
}

/* A GSM SIM tells them in the header of any directory. */
static gboolean count_by_status(SbModemCodes *codes, SbKeyKind kind, int *tries, GError **error)
{
    SbAtAnswer answer;

    if (!sb_crsm_read_status(codes->crsm, &answer, error))
        return FALSE;
    if (answer.size >= SB_GSM_DIRECTORY_SIZE && answer.data[SB_GSM_TRIES + kind] & 0x80)
        *tries = answer.data[SB_GSM_TRIES + kind] & 0xF;
    return TRUE;
}

static gboolean count_tries(SbModemCodes *codes, SbKeyKind kind, int *tries, GError **error)
{
    g_auto(SbAtResult) result = {0};

    if (!sb_at_ask(codes->crsm->at, "+CPINR", "+CPINR:", &result, error))
        return FALSE;
    for (guint i = 0; i < result.lines->len; i++) {
        SbKeyKind named;

        if (sb_at_reply_parse_tries(result.lines->pdata[i], &named, tries) && named == kind)
            return TRUE;
    }
    *tries = SB_TRIES_UNKNOWN;
    if (codes->crsm->uicc)
        return count_by_csim(codes, kind, tries, error);
    return count_by_status(codes, kind, tries, error);
}

gboolean sb_modem_codes_query(SbModemCodes *codes, SbKeyKind kind, int *tries, gboolean *verified,
                              GError **error)
{
    SbKeyKind wanted;

    *tries = SB_TRIES_UNKNOWN;
    *verified = FALSE;
    if (kind > SB_KEY_PUK2)
        return TRUE;
    if (!find_wanted(codes, &wanted, error))
        return FALSE;
    if ((kind == SB_KEY_PIN && wanted == SB_KEY_PUK) || (kind == SB_KEY_PIN2 && wanted == SB_KEY_PUK2)) {
        *tries = 0;
        return TRUE;
    }
    *verified = kind == SB_KEY_PIN && wanted != SB_KEY_PIN;
    return count_tries(codes, kind, tries, error);
}

/* A code's digits, which a card takes with FF after them. */
static void spell_code(const SbCode *code, char *text)
{
    memset(text, 0, SB_CODE_SIZE + 1);
    for (gsize i = 0; code && i < SB_CODE_SIZE && g_ascii_isdigit(code->bytes[i]); i++)
        text[i] = (char)code->bytes[i];
}

/* FALSE if the modem has no command for it now. +CPIN goes to whichever code the modem is waiting for, so it
 * is never sent unasked. */
static gboolean spell_command(const SbPresentation *presentation, SbKeyKind wanted, char *command)
{
    SbKeyKind kind = presentation->kind;
    guint8 instruction = presentation->instruction;
    gboolean switches = instruction == SB_INS_ENABLE_PIN || instruction == SB_INS_DISABLE_PIN;
    gboolean locked = wanted == SB_KEY_PIN || wanted == SB_KEY_PUK;
    char code[SB_CODE_SIZE + 1], new_pin[SB_CODE_SIZE + 1];

    spell_code(presentation->code, code);
    spell_code(presentation->new_pin, new_pin);
    *command = '\0';
    if (instruction == SB_INS_UNBLOCK && kind == wanted)
        g_snprintf(command, COMMAND_SIZE, "+CPIN=\"%s\",\"%s\"", code, new_pin);
    else if (instruction == SB_INS_VERIFY && kind == SB_KEY_PIN && kind == wanted)
        g_snprintf(command, COMMAND_SIZE, "+CPIN=\"%s\"", code);
    else if (instruction == SB_INS_VERIFY && kind == SB_KEY_PIN2 && !locked)
        g_snprintf(command, COMMAND_SIZE, "+CPBS=\"FD\",\"%s\"", code);
    else if (instruction == SB_INS_CHANGE_PIN && !locked)
        g_snprintf(command, COMMAND_SIZE, "+CPWD=\"%s\",\"%s\",\"%s\"", is_second(kind) ? "P2" : "SC", code,
                   new_pin);
    else if (switches && kind == SB_KEY_PIN && !locked)
        g_snprintf(command, COMMAND_SIZE, "+CLCK=\"SC\",%d,\"%s\"", instruction == SB_INS_ENABLE_PIN, code);
    explicit_bzero(code, sizeof code);
    explicit_bzero(new_pin, sizeof new_pin);
    return *command != '\0';
}

/* Wipes `command`. */
static gboolean send_code(SbModemCodes *codes, char *command, SbAtResult *result, GError **error)
{
    gboolean sent = sb_at_ask_once(codes->crsm->at, command, "+CSIM:", result, error);

    explicit_bzero(command, COMMAND_SIZE);
    return sent;
}

/* Sets `*status` to that of a card; or to 0 if it is certain that the code has not reached the card. */
static gboolean judge(SbModemCodes *codes, SbKeyKind kind, int result, int tries_before, guint16 *status,
                      GError **error)
{
    int tries;

    if (result == SB_AT_OK) {
        *status = SB_SW_OK;
        return TRUE;
    }
    if (!count_tries(codes, kind, &tries, error))
        return FALSE;

    gboolean counted = tries != SB_TRIES_UNKNOWN && tries_before != SB_TRIES_UNKNOWN;
    gboolean not_understood = result == SB_AT_BAD_PARAMETERS || result == SB_AT_NOT_SUPPORTED;
    gboolean blocked = (kind == SB_KEY_PIN && result == SB_AT_PUK_NEEDED) ||
                       (kind == SB_KEY_PIN2 && result == SB_AT_PUK2_NEEDED);

    if (blocked)
        *status = SW_BLOCKED;
    else if (result != SB_AT_WRONG_CODE && (counted ? tries >= tries_before : not_understood))
        *status = 0;
    else if (result == SB_AT_WRONG_CODE || counted)
        *status = tries == SB_TRIES_UNKNOWN ? SW_WRONG : SB_SW_TRIES | tries;
    else
        return SB_CARD_FAIL(
            error, KEY_UNCLEAR,
            _("The modem refused the code without saying why. It may be wrong, and may have cost a try."));
    return TRUE;
}

/* For a modem that has no command for PIN2 alone. */
static gboolean verify_pin2_by_csim(SbModemCodes *codes, const SbCode *code, int tries, guint16 *status,
                                    GError **error)
{
    char command[COMMAND_SIZE];
    g_auto(SbAtResult) result = {0};
    SbAtAnswer answer;

    /* A modem that lacks the command gives an error that says nothing about the code. */
    if (!sb_at_ask(codes->crsm->at, "+CSIM=?", NULL, &result, error))
        return FALSE;
    if (result.result != SB_AT_OK)
        return TRUE;
    if (!enter_scope(codes, SB_KEY_PIN2, error))
        return FALSE;
    g_snprintf(command, sizeof command, "+CSIM=26,\"%s%016" G_GINT64_MODIFIER "X\"",
               codes->crsm->uicc ? "0020008108" : "A020000208", sb_bytes_get_uint(code->bytes, SB_CODE_SIZE));
    if (!send_code(codes, command, &result, error))
        return FALSE;
    if (result.result != SB_AT_OK)
        return judge(codes, SB_KEY_PIN2, result.result, tries, status, error);
    if (!sb_at_reply_parse_csim(sb_at_result_text(&result), &answer))
        return sb_card_error_no_answer(SB_CARD_ERROR_GLITCH, error);
    *status = answer.status;
    return TRUE;
}

static gboolean is_refusal_of_syntax(int result)
{
    return result == SB_AT_ERROR || result == SB_AT_BAD_PARAMETERS || result == SB_AT_NOT_SUPPORTED;
}

gboolean sb_modem_codes_present(SbModemCodes *codes, const SbPresentation *presentation, guint16 *status,
                                GError **error)
{
    SbKeyKind kind = presentation->kind, wanted;
    gboolean verifies_pin2 = kind == SB_KEY_PIN2 && presentation->instruction == SB_INS_VERIFY;
    g_auto(SbAtResult) result = {0};
    char command[COMMAND_SIZE];

    if (!find_wanted(codes, &wanted, error))
        return FALSE;
    if (!spell_command(presentation, wanted, command))
        return SB_CARD_FAIL(
            error, KEY_NOT_SENT,
            _("The modem is not asking for this code, so it was not sent. A card reader can send it at any time."));
    if (is_second(kind))
        sb_modem_codes_forget(codes);
    if (!send_code(codes, command, &result, error))
        return FALSE;
    if (!judge(codes, kind, result.result, presentation->tries, status, error))
        return FALSE;
    if (*status == 0 && verifies_pin2 && is_refusal_of_syntax(result.result)) {
        if (!verify_pin2_by_csim(codes, presentation->code, presentation->tries, status, error))
            return FALSE;
    }
    if (*status == 0)
        return SB_CARD_FAIL(
            error, KEY_NOT_SENT,
            _("The modem did not pass the code on to the card, and no try was used. Use a card reader."));
    if (is_second(kind) && sb_apdu_check_status(*status, NULL))
        spell_code(presentation->new_pin ? presentation->new_pin : presentation->code, codes->pin2);
    return TRUE;
}

gboolean sb_modem_codes_switch_fdn(SbModemCodes *codes, gboolean on, SbAtAnswer *answer, GError **error)
{
    g_auto(SbAtResult) result = {0};
    char command[COMMAND_SIZE];
    int tries;

    if (!*codes->pin2) {
        sb_crsm_deny(codes->crsm, answer);
        return TRUE;
    }
    if (!count_tries(codes, SB_KEY_PIN2, &tries, error))
        return FALSE;
    g_snprintf(command, sizeof command, "+CLCK=\"FD\",%d,\"%s\"", on, codes->pin2);
    if (!send_code(codes, command, &result, error))
        return FALSE;
    *answer = (SbAtAnswer){.status = SB_SW_OK};
    if (result.result == SB_AT_OK)
        return TRUE;
    /* Not every modem that took PIN2 before has shown it to the card. */
    sb_modem_codes_forget(codes);
    if (!judge(codes, SB_KEY_PIN2, result.result, tries, &answer->status, error))
        return FALSE;
    if (answer->status != 0)
        return SB_CARD_FAIL(error, WRONG_KEY, _("The code is wrong."));
    return SB_CARD_FAIL(error, REFUSED,
                        _("The modem refuses to turn fixed dialling on or off. Use a card reader."));
}

void sb_modem_codes_forget(SbModemCodes *codes)
{
    explicit_bzero(codes->pin2, sizeof codes->pin2);
}
