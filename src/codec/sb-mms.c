#include "sb-mms.h"

#include "sb-tlv.h"

#include <glib/gi18n.h>
#include <string.h>

#define LENGTH_QUOTE 31
#define ABSOLUTE 0x80
#define RELATIVE 0x81

/* The size of a header's value, which its first byte tells (WAP-230 8.4.1.2); 0 if it overruns. */
static gsize value_size(const guint8 *value, gsize room)
{
    const guint8 *end = room > 0 ? memchr(value, 0, room) : NULL;
    gsize size = 0;

    if (room == 0)
        return 0;
    if (value[0] >= 0x80)
        size = 1;
    else if (value[0] < LENGTH_QUOTE)
        size = 1 + value[0];
    else if (value[0] == LENGTH_QUOTE && room > 1 && value[1] < 0x80)
        size = 2 + value[1];
    else if (value[0] > LENGTH_QUOTE && end)
        size = end - value + 1;
    return size <= room ? size : 0;
}

/* Where a field's value is, or else the end of the list with size 0. FALSE if the list breaks off before
 * that. */
static gboolean find_field(const GByteArray *list, guint8 field, gsize *at, gsize *size)
{
    for (*at = 0; *at < list->len; *at += *size) {
        /* TS 31.102 annex J writes the fields' numbers without the high bit that WAP gives them. */
        guint8 found = list->data[(*at)++] & 0x7F;

        *size = value_size(list->data + *at, list->len - *at);
        if (*size == 0 || found == field)
            return *size > 0;
    }
    *size = 0;
    return TRUE;
}

static GByteArray *get_object(const guint8 *record, gsize size, SbMmsObject tag)
{
    GByteArray *value = g_byte_array_sized_new(size);
    SbTlv object;

    if (sb_tlv_find(record, size, tag, &object))
        g_byte_array_append(value, object.value, object.size);
    return value;
}

GByteArray *sb_mms_get(const guint8 *record, gsize size, guint8 id)
{
    if (id >= SB_MMS_IMPLEMENTATION)
        return get_object(record, size, id);

    g_autoptr(GByteArray) implementation = get_object(record, size, SB_MMS_IMPLEMENTATION);
    g_autoptr(GByteArray) list = get_object(record, size, SB_MMS_PREFERENCES);
    gsize at, length;

    if (implementation->len > 0 && !(implementation->data[0] & SB_MMS_WAP))
        return NULL;

    GByteArray *value = g_byte_array_sized_new(size);

    if (find_field(list, id, &at, &length))
        g_byte_array_append(value, list->data + at, length);
    return value;
}

static gboolean fail_damaged(GError **error)
{
    return SB_CODEC_FAIL(error, INVALID, _("This profile is damaged, so it was left as it is."));
}

static gboolean set_object(guint8 *record, gsize size, SbMmsObject tag, const GByteArray *value,
                           GError **error)
{
    /* A new profile starts with its three mandatory objects. */
    static const guint8 new_profile[] = {SB_MMS_IMPLEMENTATION, 1, SB_MMS_WAP, SB_MMS_NAME, 0,
                                         SB_MMS_PREFERENCES,    0};
    g_autoptr(GByteArray) old = g_byte_array_new();
    SbTlv first = sb_tlv_start(record, size);

    if (!sb_tlv_next(&first) && !first.broken)
        g_byte_array_append(old, new_profile, sizeof new_profile);
    else
        g_byte_array_append(old, record, size);

    g_autoptr(GByteArray) new = sb_tlv_replace(old->data, old->len, tag, value);

    if (!new)
        return fail_damaged(error);
    if (!sb_bytes_pad(record, size, new))
        return SB_CODEC_FAIL(
            error, TOO_LONG,
            _("The profile is too long for this card. Shorten its name, or leave a preference unset."));
    return TRUE;
}

gboolean sb_mms_set(guint8 *record, gsize size, guint8 id, const GByteArray *value, GError **error)
{
    if (id >= SB_MMS_IMPLEMENTATION)
        return set_object(record, size, id, value, error);

    g_autoptr(GByteArray) old = get_object(record, size, SB_MMS_PREFERENCES);
    g_autoptr(GByteArray) new = g_byte_array_sized_new(size);
    gsize at, length;

    if (!find_field(old, id, &at, &length))
        return fail_damaged(error);

    /* The byte that names a field goes with its value. */
    gboolean removes = length > 0 && value->len == 0;

    g_byte_array_append(new, old->data, removes ? at - 1 : at);
    if (length == 0 && value->len > 0)
        sb_bytes_append(new, id);
    g_byte_array_append(new, value->data, value->len);
    g_byte_array_append(new, old->data + at + length, old->len - at - length);
    return set_object(record, size, SB_MMS_PREFERENCES, new, error);
}

/* A length, a token, and a long integer with a length of its own (WAP-209 7.2.7 and 7.2.10). */
char *sb_mms_time_decode(const GByteArray *value)
{
    const guint8 *bytes = value->data;
    gboolean sound = value->len > 3 && bytes[2] == value->len - 3 && bytes[2] < sizeof(guint64);
    gint64 seconds = sound ? (gint64)sb_bytes_get_uint(bytes + 3, bytes[2]) : 0;
    g_autoptr(GDateTime) time = sound && bytes[1] == ABSOLUTE ? g_date_time_new_from_unix_utc(seconds) : NULL;
    g_autofree char *hex = sb_hex_encode(bytes, value->len);

    if (sound && bytes[1] == RELATIVE)
        return g_strdup_printf("%" G_GINT64_FORMAT, seconds);
    if (time)
        return g_date_time_format_iso8601(time);
    return g_strconcat(*hex ? "0x" : "", hex, NULL);
}

GByteArray *sb_mms_time_encode(const char *text, GError **error)
{
    g_autoptr(GTimeZone) zone = g_time_zone_new_utc();
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(text, zone);
    guint64 seconds = time ? g_date_time_to_unix(time) : 0;
    guint8 bytes[3 + sizeof seconds] = {0, time ? ABSOLUTE : RELATIVE, 1};
    gboolean valid = TRUE;

    if (time)
        valid = g_date_time_to_unix(time) >= 0;
    else if (*text)
        valid = g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT32, &seconds, NULL);
    if (!valid) {
        g_set_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_INVALID,
                    _("“%s” is neither a number of seconds nor a time such as 2030-01-31T12:00:00Z."), text);
        return NULL;
    }
    while (seconds >> 8 * bytes[2])
        bytes[2]++;
    bytes[0] = 2 + bytes[2];
    sb_bytes_put_uint(bytes + 3, bytes[2], seconds);
    return g_byte_array_append(g_byte_array_sized_new(sizeof bytes), bytes, *text ? 1 + bytes[0] : 0);
}
