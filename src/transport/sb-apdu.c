#include "sb-apdu.h"

#include <glib/gi18n.h>
#include <string.h>

#define HEAD 5
#define ROUNDS_MAX 40

char *sb_apdu_describe(const guint8 *command, gsize size, const guint8 *answer, gsize answer_size)
{
    gsize shown = command[1] == SB_INS_SELECT ? size : MIN(size, HEAD);
    gsize data = answer_size >= 2 ? answer_size - 2 : 0;
    g_autofree char *sent = sb_hex_encode(command, shown);
    g_autofree char *status = sb_hex_encode(answer + data, answer_size - data);

    return g_strdup_printf("%s%s -> [%zu bytes] %s", sent, shown < size ? " [masked]" : "", data, status);
}

static void trace(const guint8 *command, gsize size, const guint8 *answer, gsize answer_size)
{
    static const GDebugKey keys[] = {{.key = "apdu", .value = 1}};

    if (g_parse_debug_string(g_getenv("SIMBOOK_DEBUG"), keys, G_N_ELEMENTS(keys))) {
        g_autofree char *line = sb_apdu_describe(command, size, answer, answer_size);

        g_printerr("apdu: %s\n", line);
    }
}

/* Sends one command and appends what comes back. */
static gboolean send_once(SbTransport *transport, const SbCommand *command, SbAnswer *answer, GError **error)
{
    guint8 bytes[HEAD + G_MAXUINT8 + 1] = {command->cla, command->ins, command->p1, command->p2};
    guint8 raw[SB_ANSWER_MAX];
    gsize size = HEAD - 1, raw_size = 0;

    g_assert(command->size <= G_MAXUINT8);
    if (command->size > 0) {
        bytes[size++] = command->size;
        memcpy(bytes + size, command->data, command->size);
        size += command->size;
    }

    /* T=0 has room for one length and always sends one; GSM commands have that shape on either protocol. */
    gboolean has_both_lengths = transport->t1 && command->cla != SB_CLA_GSM;
    gboolean sends_expected = has_both_lengths ? command->expect > 0 : command->size == 0;

    if (sends_expected)
        bytes[size++] = command->expect & 0xFF;

    gboolean sent = sb_transport_transmit(transport, bytes, size, raw, &raw_size, error);

    trace(bytes, size, raw, sent ? raw_size : 0);
    explicit_bzero(bytes, sizeof bytes);
    if (!sent)
        return FALSE;
    /* Some readers report success with an empty answer when the card is pulled. */
    if (raw_size < 2 || raw_size - 2 > sizeof answer->data - answer->size)
        return sb_card_error_no_answer(SB_CARD_ERROR_LOST, error);
    memcpy(answer->data + answer->size, raw, raw_size - 2);
    answer->size += raw_size - 2;
    answer->status = sb_bytes_get_uint(raw + raw_size - 2, 2);
    explicit_bzero(raw, sizeof raw);
    return TRUE;
}

gboolean sb_apdu_exchange(SbTransport *transport, const SbCommand *command, SbAnswer *answer, guint *count,
                          GError **error)
{
    SbCommand next = *command;

    answer->size = 0;
    for (guint round = 0; round < ROUNDS_MAX; round++) {
        (*count)++;
        if (!send_once(transport, &next, answer, error))
            return FALSE;

        guint8 sw1 = answer->status >> 8, sw2 = answer->status & 0xFF;
        gboolean wrong_length = sw1 == 0x6C || (sw1 == 0x67 && sw2 > 0 && next.cla == SB_CLA_GSM);
        /* Under T=0 the header of a deactivated file waits behind the warning (TS 102 221 7.3.1.1.4). */
        gboolean warned = answer->status == SB_SW_INACTIVE_SELECTED && answer->size == 0 && round == 0;

        /* Only commands without data are ever sent again, so a key never is. */
        if (command->expect == 0)
            return TRUE;
        if (wrong_length && next.size == 0)
            next.expect = sw2 ? sw2 : SB_EXPECT_ANY;
        else if (sw1 == 0x61 || sw1 == 0x9F || warned)
            next = (SbCommand){.cla = command->cla,
                               .ins = SB_INS_GET_RESPONSE,
                               .expect = sw2 && !warned ? sw2 : SB_EXPECT_ANY};
        else
            return TRUE;
    }
    return SB_CARD_FAIL(error, LOST, _("The card never finishes its answer."));
}

gboolean sb_apdu_check_status(guint16 status, GError **error)
{
    /* TS 102 221 10.2.1 and TS 51.011 9.4. */
    static const struct {
        guint16 uicc, gsm;
        SbCardError code;
        const char *message;
    } failures[] = {
        {0x6A82, 0x9404, SB_CARD_ERROR_NOT_FOUND, N_("The card has no such file (status %04X).")},
        {0x6982, 0x9804, SB_CARD_ERROR_DENIED, N_("The card denies access (status %04X).")},
        /* "Command not allowed", with no reason given, is how some cards ask for a key. */
        {0x6900, 0x6900, SB_CARD_ERROR_DENIED, N_("The card denies access (status %04X).")},
        {0x6984, 0x9810, SB_CARD_ERROR_INACTIVE, N_("The file is switched off on the card (status %04X).")},
        {0x6581, 0x9240, SB_CARD_ERROR_MEMORY,
         N_("The card’s memory has failed. It may be worn out (status %04X).")},
        {0x6983, 0x9840, SB_CARD_ERROR_BLOCKED, N_("The code is blocked (status %04X).")},
    };
    guint8 sw1 = status >> 8;

    for (gsize i = 0; i < G_N_ELEMENTS(failures); i++) {
        if (status == failures[i].uicc || status == failures[i].gsm) {
            g_set_error(error, SB_CARD_ERROR, failures[i].code, _(failures[i].message), status);
            return FALSE;
        }
    }
    /* Success may come with a toolkit request, with retries or with data that nobody wants. */
    if (status == SB_SW_OK || sw1 == 0x91 || sw1 == 0x92 || sw1 == 0x61 || sw1 == 0x9F ||
        (status & 0xFFF0) == SB_SW_TRIES)
        return TRUE;
    return SB_CARD_FAIL(error, REFUSED, _("The card refused the command (status %04X)."), status);
}
