/* The virtual card's link: taking commands apart and handing answers back under T=0 or T=1. */
#include "sb-virtual-private.h"

#include <string.h>

#define HEAD 5

typedef struct {
    SbTransport parent;
    SbVirtual *card;
} Link;

SbVirtual *sb_virtual_new(SbImage *storage)
{
    SbVirtual *card = g_new0(SbVirtual, 1);

    card->storage = storage;
    card->keys = g_array_new(FALSE, TRUE, sizeof(SbVirtualKey));
    card->response = g_byte_array_sized_new(SB_ANSWER_MAX);
    sb_virtual_reset(card);
    return card;
}

void sb_virtual_free(SbVirtual *card)
{
    sb_image_free(card->storage);
    g_array_unref(card->keys);
    g_byte_array_unref(card->response);
    g_free(card->directory);
    g_free(card);
}

void sb_virtual_reset(SbVirtual *card)
{
    sb_take_string(&card->directory, g_strdup(SB_MF));
    card->file = NULL;
    card->in_application = FALSE;
    g_byte_array_set_size(card->response, 0);
    for (guint i = 0; i < card->keys->len; i++)
        g_array_index(card->keys, SbVirtualKey, i).verified = FALSE;
}

guint16 sb_virtual_status(const SbVirtual *card, SbEnd end)
{
    static const guint16 words[][2] = {
        [SB_END_OK] = {0x9000, 0x9000},         [SB_END_LENGTH] = {0x6700, 0x6700},
        [SB_END_PARAMETERS] = {0x6A86, 0x6B00}, [SB_END_INSTRUCTION] = {0x6D00, 0x6D00},
        [SB_END_NO_FILE] = {0x6A82, 0x9404},    [SB_END_NO_CURRENT_FILE] = {0x6986, 0x9400},
        [SB_END_NO_RECORD] = {0x6A83, 0x9402},  [SB_END_NO_MATCH] = {0x6282, 0x9404},
        [SB_END_STRUCTURE] = {0x6981, 0x9408},  [SB_END_DENIED] = {0x6982, 0x9804},
        [SB_END_INACTIVE] = {0x6984, 0x9810},   [SB_END_NO_KEY] = {0x6A88, 0x9802},
        [SB_END_BLOCKED] = {0x6983, 0x9840},    [SB_END_KEY_STATE] = {0x6985, 0x9808},
        [SB_END_MEMORY] = {0x6581, 0x9240},
    };

    return words[end][!card->storage->uicc];
}

static gboolean sends_data(guint8 instruction)
{
    return instruction == SB_INS_READ_BINARY || instruction == SB_INS_READ_RECORD ||
           instruction == SB_INS_GET_RESPONSE;
}

/* Runs a command, and leaves its data in `card->response`. */
static guint16 run(SbVirtual *card, const guint8 *bytes, gsize size)
{
    if (size < HEAD - 1)
        return sb_virtual_status(card, SB_END_LENGTH);

    SbCommand command = {.cla = bytes[0], .ins = bytes[1], .p1 = bytes[2], .p2 = bytes[3]};
    gsize p3 = size >= HEAD ? bytes[4] : 0;

    if (command.cla != (card->storage->uicc ? SB_CLA_UICC : SB_CLA_GSM))
        return SB_SW_BAD_CLASS;
    if (sends_data(command.ins)) {
        command.expect = p3 ? p3 : SB_EXPECT_ANY;
    } else if (p3 > 0) {
        command.data = bytes + HEAD;
        command.size = p3;
    }
    if (MAX(size, HEAD) != HEAD + command.size && !(card->t1 && size == HEAD + command.size + 1))
        return sb_virtual_status(card, SB_END_LENGTH);
    if (command.ins == SB_INS_GET_RESPONSE)
        return sb_virtual_status(card, card->response->len ? SB_END_OK : SB_END_KEY_STATE);
    g_byte_array_set_size(card->response, 0);
    if (command.ins >= SB_INS_VERIFY && command.ins <= SB_INS_UNBLOCK)
        return sb_virtual_key_command(card, &command);
    return sb_virtual_status(card, sb_virtual_file_command(card, &command, card->response));
}

gsize sb_virtual_command(SbVirtual *card, const guint8 *command, gsize size, guint8 *answer)
{
    guint16 status = run(card, command, size);
    gboolean uicc = card->storage->uicc;
    gsize count = status == SB_SW_OK ? card->response->len : 0;

    if (count > 0 && !sends_data(command[1]) && !(card->t1 && uicc)) {
        status = (uicc ? 0x6100 : 0x9F00) | (count & 0xFF);
        count = 0;
    } else if (count > 0 && sends_data(command[1]) && (size < HEAD || command[4] != (count & 0xFF))) {
        status = (uicc ? 0x6C00 : 0x6700) | (count & 0xFF);
        count = 0;
    } else if (count > 0) {
        memcpy(answer, card->response->data, count);
        g_byte_array_set_size(card->response, 0);
    }
    sb_bytes_put_uint(answer + count, 2, status);
    return count + 2;
}

static gboolean link_begin(SbTransport *transport, GError **error)
{
    return TRUE;
}

static void link_end(SbTransport *transport)
{
}

static gboolean link_transmit(SbTransport *transport, const guint8 *command, gsize size, guint8 *answer,
                              gsize *answer_size, GError **error)
{
    *answer_size = sb_virtual_command(((Link *)transport)->card, command, size, answer);
    return TRUE;
}

static gboolean link_reconnect(SbTransport *transport, gboolean reset, GError **error)
{
    if (reset)
        sb_virtual_reset(((Link *)transport)->card);
    return TRUE;
}

static void link_close(SbTransport *transport, gboolean reset)
{
    link_reconnect(transport, reset, NULL);
    g_free(transport->atr);
    g_free(transport);
}

SbTransport *sb_virtual_connect(SbVirtual *card)
{
    static const SbTransportClass klass = {link_begin, link_end, link_transmit, link_reconnect, link_close};
    Link *link = g_new0(Link, 1);

    /* The shortest answers to reset that offer each protocol (ISO/IEC 7816-3 8.2). */
    link->parent = (SbTransport){&klass, card->t1, g_strdup(card->t1 ? "3b800181" : "3b00")};
    link->card = card;
    return &link->parent;
}
