#include "sb-t0.h"

#include "sb-apdu.h"

#include <string.h>

#define HEADER_SIZE 5
#define STATUS_SIZE 2
#define INS 1
#define P3 4
#define NULL_BYTE 0x60
/* Each NULL byte begins the wait anew, so a whole command has a limit too. */
#define COMMAND_PATIENCE (60 * G_TIME_SPAN_SECOND)

typedef struct {
    SbWire *wire;
    GTimeSpan patience;
    const guint8 *to_send; /* NULL if the data comes from the card */
    gsize left;            /* of the data, in either direction */
    guint8 *answer;
    gsize received;
    gboolean bytewise; /* the card has asked for single bytes */
} Exchange;

static gboolean receive(Exchange *exchange, GError **error)
{
    return sb_wire_receive(exchange->wire, &exchange->answer[exchange->received++], exchange->patience,
                           error);
}

static gboolean move_data(Exchange *exchange, gsize count, GError **error)
{
    if (count > exchange->left)
        return sb_card_error_no_answer(SB_CARD_ERROR_GLITCH, error);
    exchange->left -= count;
    if (exchange->to_send) {
        exchange->to_send += count;
        return sb_wire_send(exchange->wire, exchange->to_send - count, count, error);
    }
    for (gsize i = 0; i < count; i++)
        if (!receive(exchange, error))
            return FALSE;
    return TRUE;
}

static gboolean is_status(guint8 byte)
{
    return byte >> 4 == 6 || byte >> 4 == 9;
}

/* The card says what comes next, until it gives its status (TS 102 221 7.2.2.3). */
static gboolean follow_procedure(Exchange *exchange, guint8 instruction, GError **error)
{
    gint64 deadline = g_get_monotonic_time() + COMMAND_PATIENCE;
    guint8 one_byte = ~instruction;

    while (g_get_monotonic_time() < deadline) {
        guint8 byte;

        if (!sb_wire_receive(exchange->wire, &byte, exchange->patience, error))
            return FALSE;
        if (byte == NULL_BYTE)
            continue;
        if (is_status(byte)) {
            exchange->answer[exchange->received++] = byte;
            return receive(exchange, error);
        }
        if (byte != instruction && byte != one_byte)
            break;
        exchange->bytewise |= byte == one_byte;
        if (!move_data(exchange, byte == instruction ? exchange->left : 1, error))
            return FALSE;
    }
    return sb_card_error_no_answer(SB_CARD_ERROR_GLITCH, error);
}

static gboolean is_read(guint8 instruction)
{
    return instruction == SB_INS_READ_BINARY || instruction == SB_INS_READ_RECORD;
}

static gboolean run(Exchange *exchange, const guint8 *command, gsize size, GError **error)
{
    if (is_read(command[INS]) || command[INS] == SB_INS_GET_RESPONSE) {
        exchange->left = command[P3] ? command[P3] : SB_EXPECT_ANY;
    } else {
        exchange->to_send = command + HEADER_SIZE;
        exchange->left = size - HEADER_SIZE;
    }
    if (!sb_wire_send(exchange->wire, command, HEADER_SIZE, error))
        return FALSE;
    return follow_procedure(exchange, command[INS], error);
}

/* A byte with the wrong parity goes missing. That shows, unless a procedure byte has made up the count: a
 * NULL after the data, or any that stands between single bytes. */
static gboolean may_hide_a_loss(const Exchange *exchange)
{
    if (exchange->received <= STATUS_SIZE)
        return FALSE;
    return exchange->bytewise || exchange->answer[exchange->received - STATUS_SIZE - 1] == NULL_BYTE;
}

gboolean sb_t0_transmit(SbWire *wire, GTimeSpan patience, const guint8 *command, gsize size, guint8 *answer,
                        gsize *answer_size, GError **error)
{
    guint8 again[SB_ANSWER_MAX];
    Exchange first = {.wire = wire, .patience = patience, .answer = answer};
    Exchange second = {.wire = wire, .patience = patience, .answer = again};

    if (!run(&first, command, size, error))
        return FALSE;
    *answer_size = first.received;
    if (!is_read(command[INS]) || !may_hide_a_loss(&first))
        return TRUE;
    if (!run(&second, command, size, error))
        return FALSE;
    if (second.received != first.received || memcmp(again, answer, first.received - STATUS_SIZE) != 0)
        return sb_card_error_no_answer(SB_CARD_ERROR_GLITCH, error);
    return TRUE;
}
