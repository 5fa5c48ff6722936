#include "sb-call.h"

#include "sb-dial.h"

#include <string.h>

enum {
    YEAR,
    MONTH,
    DAY,
    HOUR,
    MINUTE,
    SECOND,
    ZONE,
    DURATION,
    STATUS = DURATION + 3
};

#define LINK_SIZE 3
#define ZONE_WEST 0x08

/* Two digits, the first in the low nibble; -1 if they are not digits. */
static int swapped(guint8 byte)
{
    int tens = byte & 0xF, units = byte >> 4;

    if (tens > 9 || units > 9)
        return -1;
    return tens * 10 + units;
}

char *sb_call_time(const guint8 *data)
{
    g_autoptr(GDateTime) time =
        g_date_time_new_utc(2000 + swapped(data[YEAR]), swapped(data[MONTH]), swapped(data[DAY]),
                            swapped(data[HOUR]), swapped(data[MINUTE]), swapped(data[SECOND]));

    if (!time || swapped(data[YEAR]) < 0)
        return g_strdup("");

    g_autofree char *local = g_date_time_format(time, "%Y-%m-%dT%H:%M:%S");
    int quarters = swapped(data[ZONE] & ~ZONE_WEST);

    if (quarters < 0)
        return g_steal_pointer(&local);
    return g_strdup_printf("%s%c%02d:%02d", local, data[ZONE] & ZONE_WEST ? '-' : '+', quarters / 4,
                           quarters % 4 * 15);
}

int sb_call_duration(const guint8 *data)
{
    return sb_bytes_all(data + DURATION, 3, SB_UNUSED) ? -1 : (int)sb_bytes_get_uint(data + DURATION, 3);
}

gboolean sb_call_answered(const guint8 *data)
{
    return !(data[STATUS] & 1);
}

void sb_call_blank(guint8 *data, gsize size)
{
    memset(data, SB_UNUSED, size);
    memset(data + DURATION, 0, size - DURATION - LINK_SIZE);
    data[size - LINK_SIZE] = 1;
}

gboolean sb_call_link(const guint8 *data, gsize size, SbCallLink *link)
{
    *link = (SbCallLink){.local = data[size - 3] & 1, .pbr_record = data[size - 2], .record = data[size - 1]};
    return sb_dial_pointer_is_set(link->pbr_record) && sb_dial_pointer_is_set(link->record);
}
