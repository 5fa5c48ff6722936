#include "sb-smsp.h"

#include "sb-bcd.h"
#include "sb-number.h"

#include <glib/gi18n.h>
#include <string.h>

/* Offsets in the tail. */
#define FLAGS 0
#define CENTRE 13
#define CENTRE_SIZE 12
#define VALIDITY 27
/* A flag that is clear means that its field is there. */
#define NO_CENTRE 0x02
#define NO_VALIDITY 0x10
#define RESERVED_FLAGS 0xE0

#define CENTRE_DIGITS_MAX 20
#define MINUTE 60U
#define HOUR (60 * MINUTE)
#define DAY (24 * HOUR)
#define WEEK (7 * DAY)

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

gboolean sb_smsp_set_centre(guint8 *record, gsize size, const char *number, GError **error)
{
    guint8 *tail = record + size - SB_SMSP_TAIL, *centre = tail + CENTRE;
    g_autofree char *normal = sb_number_normalize(number, error);
    g_autofree char *digits = normal ? sb_number_digits(normal) : NULL;

    if (!digits)
        return FALSE;

    gsize count = strlen(digits);

    if (strspn(digits, "0123456789") < count || count > CENTRE_DIGITS_MAX || (*number && count == 0))
        return SB_CODEC_FAIL(
            error, INVALID,
            _("“%s” cannot be a message centre. Give a number of up to 20 digits, best with “+” and its country code."),
            number);
    memset(centre, SB_UNUSED, CENTRE_SIZE);
    tail[FLAGS] |= NO_CENTRE;
    if (count == 0)
        return TRUE;
    centre[0] = 1 + sb_bcd_encode(digits, count, centre + 2);
    centre[1] = sb_number_type(normal);
    tail[FLAGS] &= ~NO_CENTRE;
    return TRUE;
}

/* TS 23.040 9.2.3.12.1. */
static guint seconds_of(guint8 code)
{
    if (code <= 143)
        return (code + 1U) * 5 * MINUTE;
    if (code <= 167)
        return 12 * HOUR + (code - 143U) * 30 * MINUTE;
    return code <= 196 ? (code - 166U) * DAY : (code - 192U) * WEEK;
}

char *sb_smsp_validity(const guint8 *record, gsize size)
{
    const guint8 *tail = record + size - SB_SMSP_TAIL;

    return tail[FLAGS] & NO_VALIDITY ? g_strdup("") : g_strdup_printf("%u", seconds_of(tail[VALIDITY]));
}

/* 0 if it is no length of time. */
static guint64 parse_seconds(const char *text)
{
    static const struct {
        const char *name;
        guint seconds;
    } units[] = {{"", 1}, {"m", MINUTE}, {"h", HOUR}, {"d", DAY}, {"w", WEEK}};
    char *unit;
    guint64 count = g_ascii_strtoull(text, &unit, 10);

    for (gsize i = 0; count <= G_MAXUINT32 && i < G_N_ELEMENTS(units); i++)
        if (g_str_equal(unit, units[i].name))
            return count * units[i].seconds;
    return 0;
}

gboolean sb_smsp_set_validity(guint8 *record, gsize size, const char *text, GError **error)
{
    guint8 *tail = record + size - SB_SMSP_TAIL;
    guint64 seconds = parse_seconds(text);

    if (!*text) {
        tail[FLAGS] |= NO_VALIDITY;
        tail[VALIDITY] = SB_UNUSED;
        return TRUE;
    }
    for (guint code = 0; code <= G_MAXUINT8; code++) {
        if (seconds_of(code) == seconds) {
            tail[FLAGS] &= ~NO_VALIDITY;
            tail[VALIDITY] = code;
            return TRUE;
        }
    }
    return SB_CODEC_FAIL(
        error, INVALID,
        /* Translators: keep the examples as they are. */
        _("A card cannot store the validity “%s”. Give seconds, or a time such as 30m, 12h, 3d or 5w: steps of 5 minutes up to 12 hours, half hours up to a day, days up to 30, or weeks up to 63."),
        text);
}

/* No name begins with such a byte. */
gboolean sb_smsp_is_misplaced(const guint8 *record, gsize size)
{
    return size > SB_SMSP_TAIL && record[0] != SB_UNUSED && (record[0] & RESERVED_FLAGS) == RESERVED_FLAGS;
}
