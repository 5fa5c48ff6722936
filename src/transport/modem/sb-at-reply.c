#include "sb-at-reply.h"

#include <string.h>

#define CME_ERROR "+CME ERROR:"
#define TRIES_MAX 15

static gboolean parse_number(const char *text, guint most, guint *number)
{
    guint64 value;

    if (!g_ascii_string_to_unsigned(text, 10, 0, most, &value, NULL))
        return FALSE;
    *number = value;
    return TRUE;
}

/* Without the spaces and quotes, which modems put in or leave out as they like. */
static GStrv split_values(const char *text)
{
    GStrv values = g_strsplit(text, ",", -1);

    for (char **value = values; *value; value++)
        g_strstrip(g_strdelimit(*value, "\"", ' '));
    return values;
}

gboolean sb_at_reply_is_final(const char *line, int *result)
{
    guint number;

    if (g_str_equal(line, "OK")) {
        *result = SB_AT_OK;
        return TRUE;
    }
    *result = SB_AT_ERROR;
    if (!g_str_has_prefix(line, CME_ERROR))
        return g_str_equal(line, "ERROR") || g_str_equal(line, "COMMAND NOT SUPPORT") ||
               g_str_has_prefix(line, "+CMS ERROR:");
    line += strlen(CME_ERROR);
    if (parse_number(line + strspn(line, " "), G_MAXINT, &number))
        *result = (int)number;
    return TRUE;
}

gboolean sb_at_reply_has_second_line(const char *line)
{
    return g_str_has_prefix(line, "+CMT:") || g_str_has_prefix(line, "+CBM:");
}

static gboolean take_data(const GByteArray *bytes, gsize size, SbAtAnswer *answer)
{
    if (size > sizeof answer->data)
        return FALSE;
    answer->size = size;
    if (size > 0)
        memcpy(answer->data, bytes->data, size);
    return TRUE;
}

gboolean sb_at_reply_parse_crsm(const char *text, SbAtAnswer *answer)
{
    g_auto(GStrv) values = split_values(text);
    guint count = g_strv_length(values), sw1, sw2;

    if (count < 2 || count > 3)
        return FALSE;
    if (!parse_number(values[0], G_MAXUINT8, &sw1) || !parse_number(values[1], G_MAXUINT8, &sw2))
        return FALSE;

    g_autoptr(GByteArray) bytes = sb_hex_decode(count == 3 ? values[2] : "");

    answer->status = sw1 << 8 | sw2;
    if (!bytes)
        return FALSE;
    return take_data(bytes, bytes->len, answer);
}

gboolean sb_at_reply_parse_csim(const char *text, SbAtAnswer *answer)
{
    g_auto(GStrv) values = split_values(text);
    guint digits;

    if (g_strv_length(values) != 2 || !parse_number(values[0], 2 * SB_ANSWER_MAX, &digits))
        return FALSE;

    g_autoptr(GByteArray) bytes = sb_hex_decode(values[1]);

    if (!bytes || bytes->len < 2 || 2 * bytes->len != digits)
        return FALSE;
    answer->status = sb_bytes_get_uint(bytes->data + bytes->len - 2, 2);
    return take_data(bytes, bytes->len - 2, answer);
}

gboolean sb_at_reply_parse_key(const char *text, SbKeyKind *kind)
{
    static const char *const names[] = {[SB_KEY_PIN] = "SIM PIN",
                                        [SB_KEY_PUK] = "SIM PUK",
                                        [SB_KEY_PIN2] = "SIM PIN2",
                                        [SB_KEY_PUK2] = "SIM PUK2"};
    g_auto(GStrv) values = split_values(text);

    for (*kind = SB_KEY_PIN; *kind <= SB_KEY_PUK2; (*kind)++)
        if (g_strcmp0(values[0], names[*kind]) == 0)
            return TRUE;
    return FALSE;
}

gboolean sb_at_reply_parse_tries(const char *text, SbKeyKind *kind, int *tries)
{
    g_auto(GStrv) values = split_values(text);
    guint count;

    if (g_strv_length(values) < 2 || !parse_number(values[1], TRIES_MAX, &count))
        return FALSE;
    *tries = (int)count;
    return sb_at_reply_parse_key(text, kind);
}
