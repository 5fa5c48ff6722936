#include "sb-smsp.h"

#include "sb-bcd.h"
#include "sb-number.h"

/* Offsets in the tail. */
#define FLAGS 0
#define CENTRE 13
#define CENTRE_SIZE 12
/* A flag that is clear means that its field is there. */
#define NO_CENTRE 0x02

char *sb_smsp_centre(const guint8 *record, gsize size)
{
    if (size < SB_SMSP_TAIL)
        return g_strdup("");

    const guint8 *tail = record + size - SB_SMSP_TAIL, *centre = tail + CENTRE;
    g_autoptr(GString) digits = g_string_new(NULL);

    /* Its length counts the byte of the type too. */
    if (tail[FLAGS] & NO_CENTRE || centre[0] < 2 || centre[0] >= CENTRE_SIZE)
        return g_strdup("");
    sb_bcd_decode(digits, centre + 2, centre[0] - 1);
    return digits->len > 0 ? sb_number_join(centre[1], digits->str) : g_strdup("");
}
