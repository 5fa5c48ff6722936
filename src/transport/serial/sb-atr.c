#include "sb-atr.h"

#define USUAL_RATE 0x11 /* in TA1: 372 clocks for a bit */
#define USUAL_WI 10
#define LEAST_GUARD 0xFF
#define RATE_IS_IMPLICIT 0x10 /* in TA2 */
#define ABSENT (-1)

enum {
    TA,
    TB,
    TC,
    TD,
    N_INTERFACE_BYTES
};

typedef int Group[N_INTERFACE_BYTES];

/* The top half of `mask` says which bytes the group has. FALSE if they have not all come. */
static gboolean read_group(const guint8 *bytes, gsize size, gsize *at, guint8 mask, Group group)
{
    for (guint i = TA; i <= TD; i++) {
        group[i] = ABSENT;
        if (!(mask & 0x10 << i))
            continue;
        if (*at == size)
            return FALSE;
        group[i] = bytes[(*at)++];
    }
    return TRUE;
}

static void take_first_group(const Group group, SbAtr *atr)
{
    if (group[TC] != ABSENT && group[TC] != LEAST_GUARD)
        atr->guard = group[TC];
    atr->plain_t0 = group[TD] == ABSENT || (group[TD] & 0x0F) == 0;
}

/* TA2 announces the specific mode, in which the card changes over at once (TS 102 221 6.5.2). */
static void take_second_group(const Group group, int rate, SbAtr *atr)
{
    gboolean usual_rate = rate == ABSENT || rate == USUAL_RATE || rate == (USUAL_RATE & 0x0F);

    if (group[TC] > 0)
        atr->waiting = group[TC];
    if (group[TA] != ABSENT)
        atr->plain_t0 = (group[TA] & (RATE_IS_IMPLICIT | 0x0F)) == 0 && usual_rate;
}

static SbAtrState judge_end(const guint8 *bytes, gsize size, gsize length, gboolean has_check)
{
    guint8 sum = 0;

    if (length > SB_ATR_MAX || size > length)
        return SB_ATR_GARBLED;
    if (size < length)
        return SB_ATR_INCOMPLETE;
    for (gsize i = 1; has_check && i < size; i++)
        sum ^= bytes[i];
    return sum == 0 ? SB_ATR_SOUND : SB_ATR_GARBLED;
}

SbAtrState sb_atr_parse(const guint8 *bytes, gsize size, SbAtr *atr)
{
    if (size > 0 && bytes[0] != SB_ATR_DIRECT && bytes[0] != SB_ATR_INVERSE)
        return SB_ATR_GARBLED;
    if (size < 2)
        return SB_ATR_INCOMPLETE;

    gboolean has_check = FALSE;
    gsize at = 2;
    int mask = bytes[1], rate = ABSENT;

    *atr = (SbAtr){.waiting = USUAL_WI};
    for (guint number = 1; mask != ABSENT; number++) {
        Group group;

        if (!read_group(bytes, size, &at, mask, group))
            return size < SB_ATR_MAX ? SB_ATR_INCOMPLETE : SB_ATR_GARBLED;
        if (number == 1) {
            rate = group[TA];
            take_first_group(group, atr);
        } else if (number == 2) {
            take_second_group(group, rate, atr);
        }
        mask = group[TD];
        has_check |= mask != ABSENT && (mask & 0x0F) != 0;
    }
    return judge_end(bytes, size, at + (bytes[1] & 0x0F) + (has_check ? 1 : 0), has_check);
}

guint8 sb_atr_invert(guint8 byte)
{
    guint8 mirrored = 0;

    for (guint bit = 0; bit < 8; bit++)
        if (!(byte & 1U << bit))
            mirrored |= 0x80 >> bit;
    return mirrored;
}
