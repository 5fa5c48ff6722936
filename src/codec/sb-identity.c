#include "sb-identity.h"

#include "sb-bcd.h"
#include "sb-number.h"

#include <glib/gi18n.h>
#include <string.h>

/* Each nibble as a hex digit, the low one first, without trailing padding. */
static GString *swapped_digits(const guint8 *data, gsize size)
{
    GString *digits = g_string_new(NULL);

    for (gsize i = 0; i < size; i++)
        g_string_append_printf(digits, "%X%X", data[i] & 0xF, data[i] >> 4);
    while (g_str_has_suffix(digits->str, "F"))
        g_string_truncate(digits, digits->len - 1);
    return digits;
}

char *sb_identity_decode_iccid(const guint8 *data, gsize size)
{
    return g_string_free(swapped_digits(data, size), FALSE);
}

char *sb_identity_decode_imsi(const guint8 *data, gsize size)
{
    if (size < 2 || data[0] >= size)
        return g_strdup("");

    g_autoptr(GString) digits = swapped_digits(data + 1, data[0]);

    /* The first nibble holds the parity. */
    return g_strdup(digits->len > 0 ? digits->str + 1 : "");
}

char *sb_identity_decode_plmn(const guint8 *data)
{
    if (sb_bytes_all(data, SB_PLMN_SIZE, SB_UNUSED))
        return g_strdup("");

    char *text = g_strdup_printf("%X%X%X-%X%X%X", data[0] & 0xF, data[0] >> 4, data[1] & 0xF, data[2] & 0xF,
                                 data[2] >> 4, data[1] >> 4);

    if (text[6] == 'F')
        text[6] = '\0';
    return text;
}

gboolean sb_identity_encode_plmn(const char *text, guint8 *data, GError **error)
{
    if (!*text) {
        memset(data, SB_UNUSED, SB_PLMN_SIZE);
        return TRUE;
    }
    if (!g_regex_match_simple("^[0-9]{3}-[0-9]{2,3}$", text, G_REGEX_RAW | G_REGEX_DOLLAR_ENDONLY, 0))
        return SB_CODEC_FAIL(
            error, INVALID,
            _("“%s” is not a network. Give its country code and network code, such as 001-01 or 310-260."),
            text);
    sb_bcd_encode(text, 3, data);
    sb_bcd_encode(text + 4, 2, data + 2);
    if (text[6])
        data[1] = (data[1] & 0xF) | (text[6] - '0') << 4;
    return TRUE;
}
