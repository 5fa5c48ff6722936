#include "sb-wiring-search.h"

#include "sb-apdu.h"
#include "sb-t0.h"

#include <glib/gi18n.h>

#define TRIAL_PATIENCE (1500 * G_TIME_SPAN_MILLISECOND)

/* Phoenix and Smartmouse, and the same two on the other line. */
static const SbWiring resets[] = {{.reset_line = SB_LINE_RTS, .holds_when_set = TRUE},
                                  {.reset_line = SB_LINE_RTS},
                                  {.reset_line = SB_LINE_DTR, .holds_when_set = TRUE},
                                  {.reset_line = SB_LINE_DTR}};
/* For crystals of 3.58, 3.69, 4, 6 and 7.16 MHz. The first and the last are rounded to rates that every
 * adapter has. */
static const guint rates[] = {9600, 9910, 10753, 16129, 19200};

G_LOCK_DEFINE_STATIC(last);
static SbWiring last; /* the one that worked last; with no rate until one has */

/* An ATR can be read at a rate that is a little off, at which the card then hears nothing. */
static gboolean check_card_hears(SbWire *wire, GError **error)
{
    static const guint8 select_mf[] = {SB_CLA_UICC, SB_INS_SELECT, SB_SELECT_BY_ID, SB_SELECT_QUIETLY, 2,
                                       0x3F,        0x00};
    g_autoptr(GError) local = NULL;
    guint8 answer[SB_ANSWER_MAX];
    gsize size;

    if (sb_t0_transmit(wire, TRIAL_PATIENCE, select_mf, sizeof select_mf, answer, &size, &local))
        return TRUE;
    if (g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_GLITCH))
        return SB_CARD_FAIL(
            error, MUTE,
            _("The card starts, but answers no command. This reader may be of a kind that Simbook cannot use."));
    g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

static gboolean try_wiring(SbWire *wire, SbWiring wiring, GError **error)
{
    wire->wiring = wiring;
    if (!sb_wire_reset(wire, error))
        return FALSE;
    if (!wire->atr.plain_t0)
        return SB_CARD_FAIL(
            error, NOT_PERMITTED,
            _("This card wants a protocol or a speed that a serial reader cannot give. Use a USB reader of the CCID kind."));
    if (!check_card_hears(wire, error))
        return FALSE;
    /* A card keeps to the command set that it has met first. */
    if (!sb_wire_reset(wire, error))
        return FALSE;
    G_LOCK(last);
    last = wiring;
    G_UNLOCK(last);
    return TRUE;
}

static gboolean is_garbled(const GError *error)
{
    return g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_MUTE);
}

static gboolean is_silence(const GError *error)
{
    return g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_NO_CARD);
}

/* Other rates are tried only once something has come. `*trouble` keeps the failure that says most. */
static gboolean try_rates(SbWire *wire, SbWiring wiring, GCancellable *cancellable, GError **trouble)
{
    for (gsize i = 0; i < G_N_ELEMENTS(rates) && !g_cancellable_is_cancelled(cancellable); i++) {
        g_autoptr(GError) local = NULL;

        wiring.rate = rates[i];
        if (try_wiring(wire, wiring, &local))
            return TRUE;

        gboolean may_be_the_rate = is_garbled(local) || (i > 0 && is_silence(local));

        if (!*trouble || is_silence(*trouble) || !(is_garbled(local) || is_silence(local))) {
            g_clear_error(trouble);
            *trouble = g_steal_pointer(&local);
        }
        if (!may_be_the_rate)
            break;
    }
    return FALSE;
}

gboolean sb_wiring_search_run(SbWire *wire, GCancellable *cancellable, GError **error)
{
    g_autoptr(GError) trouble = NULL;

    G_LOCK(last);

    SbWiring known = last;

    G_UNLOCK(last);
    if (known.rate > 0 && try_wiring(wire, known, NULL))
        return TRUE;
    for (gsize i = 0; i < G_N_ELEMENTS(resets); i++) {
        if (try_rates(wire, resets[i], cancellable, &trouble))
            return TRUE;
        if (!is_garbled(trouble) && !is_silence(trouble))
            break;
    }
    if (!trouble)
        return sb_card_error_no_answer(SB_CARD_ERROR_LOST, error);
    g_propagate_error(error, g_steal_pointer(&trouble));
    return FALSE;
}
