/* The virtual card's link: taking commands apart and handing answers back under T=0 or T=1. */
#include "sb-virtual.h"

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
    card->keys = sb_virtual_keys_new(storage->uicc);
    card->files = sb_virtual_files_new(storage, card->keys);
    card->response = g_byte_array_sized_new(SB_ANSWER_MAX);
    return card;
}

void sb_virtual_free(SbVirtual *card)
{
    sb_virtual_files_free(card->files);
    sb_virtual_keys_free(card->keys);
    sb_image_free(card->storage);
    g_byte_array_unref(card->response);
    g_free(card);
}

void sb_virtual_add_key(SbVirtual *card, guint8 ref, const char *code, const char *puk, gboolean enabled)
{
    sb_virtual_keys_add(card->keys, ref, code, puk, enabled);
}

SbVirtualKey *sb_virtual_find_key(SbVirtual *card, guint8 ref)
{
    return sb_virtual_keys_find(card->keys, ref);
}

void sb_virtual_reset(SbVirtual *card)
{
    sb_virtual_files_reset(card->files);
    sb_virtual_keys_reset(card->keys);
    g_byte_array_set_size(card->response, 0);
}

static guint16 status_of(const SbVirtual *card, SbEnd end)
{
    return sb_virtual_status(end, card->storage->uicc);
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
        return status_of(card, SB_END_LENGTH);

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
        return status_of(card, SB_END_LENGTH);
    if (command.ins == SB_INS_GET_RESPONSE)
        return status_of(card, card->response->len ? SB_END_OK : SB_END_KEY_STATE);
    g_byte_array_set_size(card->response, 0);
    if (command.ins >= SB_INS_VERIFY && command.ins <= SB_INS_UNBLOCK)
        return sb_virtual_keys_command(card->keys, &command, card->files->in_application);
    return status_of(card, sb_virtual_files_command(card->files, &command, card->response));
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
    static const SbTransportClass klass = {.begin = link_begin,
                                           .end = link_end,
                                           .transmit = link_transmit,
                                           .reconnect = link_reconnect,
                                           .close = link_close};
    Link *link = g_new0(Link, 1);

    /* The shortest answers to reset that offer each protocol (ISO/IEC 7816-3 8.2). */
    link->parent =
        (SbTransport){.klass = &klass, .t1 = card->t1, .atr = g_strdup(card->t1 ? "3b800181" : "3b00")};
    link->card = card;
    return &link->parent;
}
