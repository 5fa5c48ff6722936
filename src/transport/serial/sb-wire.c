#include "sb-wire.h"

#include "sb-bytes.h"

#include <glib/gi18n.h>
#include <string.h>

#define HOLD_TIME (60 * G_TIME_SPAN_MILLISECOND)
/* A card begins within 12 ms. The rest is for USB. */
#define ATR_PATIENCE (250 * G_TIME_SPAN_MILLISECOND)
#define BYTE_PATIENCE G_TIME_SPAN_SECOND
/* Switching a line can look like a byte or two. */
#define NOISE_MAX 4

static gboolean is_inverse(const SbWire *wire)
{
    return wire->atr_size > 0 && wire->atr_bytes[0] == SB_ATR_INVERSE;
}

static guint8 convert(const SbWire *wire, guint8 byte)
{
    return is_inverse(wire) ? sb_atr_invert(byte) : byte;
}

gboolean sb_wire_receive(SbWire *wire, guint8 *byte, GTimeSpan patience, GError **error)
{
    if (!sb_port_read(wire->port, byte, patience, error))
        return FALSE;
    *byte = convert(wire, *byte);
    return TRUE;
}

static gboolean send_together(SbWire *wire, const guint8 *bytes, gsize size, GError **error)
{
    guint8 converted[SB_RECORD_MAX] = {0};

    for (gsize i = 0; i < size; i++)
        converted[i] = convert(wire, bytes[i]);

    gboolean written = sb_port_write(wire->port, converted, size, error);

    explicit_bzero(converted, size);
    for (gsize i = 0; written && i < size; i++) {
        guint8 echo;

        if (!sb_wire_receive(wire, &echo, BYTE_PATIENCE, error))
            return FALSE;
        if (echo != bytes[i])
            return sb_card_error_no_answer(SB_CARD_ERROR_GLITCH, error);
    }
    return written;
}

gboolean sb_wire_send(SbWire *wire, const guint8 *bytes, gsize size, GError **error)
{
    g_assert(size <= SB_RECORD_MAX);
    if (wire->atr.guard == 0)
        return send_together(wire, bytes, size, error);
    for (gsize i = 0; i < size; i++) {
        g_usleep((gulong)wire->atr.guard * G_USEC_PER_SEC / wire->wiring.rate);
        if (!send_together(wire, bytes + i, 1, error))
            return FALSE;
    }
    return TRUE;
}

/* The other line stays set, since some readers take their power from it. */
gboolean sb_wire_hold(SbWire *wire, GError **error)
{
    SbLine line = wire->wiring.reset_line;

    if (!sb_port_set_line(wire->port, line == SB_LINE_RTS ? SB_LINE_DTR : SB_LINE_RTS, /* set */ TRUE, error))
        return FALSE;
    if (!sb_port_set_line(wire->port, line, wire->wiring.holds_when_set, error))
        return FALSE;
    g_usleep(HOLD_TIME);
    return TRUE;
}

static gboolean fail_garbled(GError **error)
{
    return SB_CARD_FAIL(
        error, MUTE,
        _("The answer from this port is not that of a card. Check that it is the reader’s port, and that the card sits flat in its adapter."));
}

static gboolean fail_silent(GError **error)
{
    return SB_CARD_FAIL(error, NO_CARD, _("There is no card in the reader. Insert a SIM."));
}

/* A timeout becomes the error of `fail`. */
static gboolean read_atr_byte(SbWire *wire, guint8 *byte, GTimeSpan patience,
                              gboolean (*fail)(GError **error), GError **error)
{
    g_autoptr(GError) local = NULL;

    if (sb_wire_receive(wire, byte, patience, &local))
        return TRUE;
    if (g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_GLITCH))
        return fail(error);
    g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

static gboolean read_atr(SbWire *wire, GError **error)
{
    guint8 byte = 0;

    for (guint i = 0; i <= NOISE_MAX && (byte == 0 || byte == 0xFF); i++)
        if (!read_atr_byte(wire, &byte, ATR_PATIENCE, fail_silent, error))
            return FALSE;
    if (byte != SB_ATR_DIRECT && byte != sb_atr_invert(SB_ATR_INVERSE))
        return fail_garbled(error);
    wire->atr_bytes[wire->atr_size++] = byte == SB_ATR_DIRECT ? SB_ATR_DIRECT : SB_ATR_INVERSE;

    SbAtrState state = SB_ATR_INCOMPLETE;

    while (state == SB_ATR_INCOMPLETE) {
        if (!read_atr_byte(wire, &byte, BYTE_PATIENCE, fail_garbled, error))
            return FALSE;
        wire->atr_bytes[wire->atr_size++] = byte;
        state = sb_atr_parse(wire->atr_bytes, wire->atr_size, &wire->atr);
    }
    if (state == SB_ATR_GARBLED)
        return fail_garbled(error);
    return TRUE;
}

gboolean sb_wire_reset(SbWire *wire, GError **error)
{
    wire->atr_size = 0;
    /* Which parity is right depends on the convention, which the ATR has yet to show. */
    if (!sb_port_configure(wire->port, wire->wiring.rate, SB_FRAME_8E2_UNCHECKED, error))
        return FALSE;
    if (!sb_wire_hold(wire, error))
        return FALSE;
    sb_port_drain(wire->port);
    if (!sb_port_set_line(wire->port, wire->wiring.reset_line, !wire->wiring.holds_when_set, error))
        return FALSE;
    if (!read_atr(wire, error))
        return FALSE;
    return sb_port_configure(wire->port, wire->wiring.rate, is_inverse(wire) ? SB_FRAME_8O2 : SB_FRAME_8E2,
                             error);
}
