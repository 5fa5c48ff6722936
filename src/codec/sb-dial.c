#include "sb-dial.h"

#include "sb-alpha.h"
#include "sb-bcd.h"
#include "sb-number.h"

#include <glib/gi18n.h>
#include <string.h>

#define DIGIT_BYTES 10
#define DIGITS 20
#define PIECE_DATA 11
#define SUBADDRESS_MAX 21 /* two records, less the length byte */
#define APN_TAG 0xDD
#define APN_MAX 99 /* TS 23.003 9.1: 100 bytes when encoded */
#define APN_LABEL_MAX 63

guint8 sb_dial_part_type(SbDialPart part)
{
    static const guint8 types[SB_N_DIAL_PARTS] = {0x02, 0x01, 0x04, 0x08};

    return types[part];
}

gboolean sb_dial_pointer_is_set(guint8 pointer)
{
    return pointer != 0 && pointer != SB_UNUSED;
}

gboolean sb_dial_ext_is_free(const guint8 *record)
{
    return record[0] == 0 || record[0] == SB_UNUSED;
}

gboolean sb_dial_record_is_free(const guint8 *record, gsize name_size)
{
    const guint8 *field = record + name_size;
    gboolean no_digits = field[0] <= 1 || (field[2] & 0xF) == 0xF;
    gboolean damaged = FALSE;

    if (sb_bytes_all(record, name_size + SB_DIAL_SIZE, 0))
        return TRUE;
    if (!no_digits || sb_dial_pointer_is_set(field[SB_DIAL_EXT]))
        return FALSE;
    if (name_size == 0 || record[0] == SB_UNUSED)
        return TRUE;

    g_autofree char *name = sb_alpha_decode(record, name_size, &damaged);

    return !*name && !damaged;
}

static char *decode_number(const guint8 *field, const GByteArray *data, gboolean *damaged)
{
    g_autoptr(GString) digits = g_string_new(NULL);

    if (field[0] > DIGIT_BYTES + 1)
        *damaged |= field[0] != SB_UNUSED || field[2] != SB_UNUSED;
    else if (field[0] > 1)
        sb_bcd_decode(digits, field + 2, field[0] - 1);
    for (guint at = 0; at < data->len; at += PIECE_DATA) {
        if (data->data[at] > DIGIT_BYTES)
            *damaged = TRUE;
        else
            sb_bcd_decode(digits, data->data + at + 1, data->data[at]);
    }
    return sb_number_join(field[1], digits->str);
}

/* The length in byte `at`, cut to the bytes that follow it. */
static gsize checked_length(const GByteArray *data, guint at, gboolean *damaged)
{
    *damaged |= data->data[at] > data->len - at - 1;
    return MIN(data->data[at], data->len - at - 1);
}

static char *decode_smsc(const GByteArray *data, gboolean *damaged)
{
    g_autoptr(GString) digits = g_string_new(NULL);

    sb_bcd_decode(digits, data->data + 2, MAX(checked_length(data, 0, damaged), 1) - 1);
    return sb_number_join(data->data[1], digits->str);
}

static char *decode_apn(const GByteArray *data, gboolean *damaged)
{
    GString *name = g_string_new(NULL);
    gsize end = 2 + checked_length(data, 1, damaged);

    *damaged |= data->data[0] != APN_TAG;
    for (gsize at = 2, label = 2; at < end; at++) {
        if (at != label) {
            g_string_append_c(name, g_ascii_isgraph(data->data[at]) ? (char)data->data[at] : '?');
            continue;
        }
        label += 1 + data->data[at];
        *damaged |= label > end;
        if (at > 2)
            g_string_append_c(name, '.');
    }
    return g_string_free(name, FALSE);
}

char *sb_dial_decode(SbDialPart part, const guint8 *field, const GByteArray *pieces, gboolean *damaged)
{
    g_autoptr(GByteArray) data = g_byte_array_new();

    for (guint at = 0; at < pieces->len; at += SB_EXT_PIECE)
        if (pieces->data[at] == sb_dial_part_type(part))
            g_byte_array_append(data, pieces->data + at + 1, PIECE_DATA);
    if (part == SB_DIAL_NUMBER)
        return decode_number(field, data, damaged);
    if (data->len == 0)
        return g_strdup("");
    if (part == SB_DIAL_SUBADDRESS)
        return sb_hex_encode(data->data + 1, checked_length(data, 0, damaged));
    if (sb_bytes_all(data->data, data->len, SB_UNUSED))
        return g_strdup(SB_ANY);
    return part == SB_DIAL_SMSC ? decode_smsc(data, damaged) : decode_apn(data, damaged);
}

static gboolean check_apn(const char *name, GError **error)
{
    g_auto(GStrv) labels = g_strsplit(name, ".", -1);
    gboolean sound = strlen(name) <= APN_MAX;

    for (char **label = labels; *label; label++) {
        gsize length = strlen(*label);

        sound &= length > 0 && length <= APN_LABEL_MAX && **label != '-' && (*label)[length - 1] != '-';
        for (const char *p = *label; *p; p++)
            sound &= g_ascii_isalnum(*p) || *p == '-';
    }
    if (sound)
        return TRUE;
    return SB_CODEC_FAIL(
        error, INVALID,
        /* Translators: an access point name (APN) selects a mobile data service, such as
           “internet.example”. */
        _("“%s” is not an access point name. Use up to 99 letters, digits and inner hyphens, in parts of up to 63 that are joined by dots."),
        name);
}

static gboolean check_smsc(const char *number, GError **error)
{
    const char *digits = number + (*number == '+');
    gsize count = strspn(digits, "0123456789");

    if (count == 0 || count > DIGITS || digits[count])
        return SB_CODEC_FAIL(error, INVALID,
                             _("A message centre’s number has 1 to 20 digits, and may start with “+”."));
    return TRUE;
}

static gboolean check_subaddress(const char *hex, GError **error)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode(hex);

    if (!bytes || bytes->len > SUBADDRESS_MAX)
        return SB_CODEC_FAIL(error, INVALID,
                             _("A subaddress is 1 to 21 bytes, each written as two hex digits."));
    return TRUE;
}

char *sb_dial_normalize(SbDialPart part, const char *typed, GError **error)
{
    g_autofree char *text = g_strstrip(g_utf8_make_valid(typed, -1));

    if (part == SB_DIAL_NUMBER || !*text)
        return sb_number_normalize(text, error);
    if (part == SB_DIAL_SUBADDRESS)
        return check_subaddress(text, error) ? g_ascii_strdown(text, -1) : NULL;
    if (g_ascii_strcasecmp(text, SB_ANY) == 0)
        return g_strdup(SB_ANY);
    if (part == SB_DIAL_APN)
        return check_apn(text, error) ? g_steal_pointer(&text) : NULL;

    g_autofree char *number = sb_number_normalize(text, error);

    if (!number || !check_smsc(number, error))
        return NULL;
    return g_steal_pointer(&number);
}

static void encode_number(const char *number, guint8 *field, GByteArray *data)
{
    g_autofree char *digits = sb_number_digits(number);
    gsize count = strlen(digits);

    memset(field, SB_UNUSED, SB_DIAL_CCP);
    if (count == 0)
        return;
    field[0] = 1 + sb_bcd_encode(digits, MIN(count, DIGITS), field + 2);
    field[1] = sb_number_type(number);
    for (gsize at = DIGITS; at < count; at += DIGITS) {
        guint8 more[PIECE_DATA];

        more[0] = sb_bcd_encode(digits + at, MIN(count - at, DIGITS), more + 1);
        g_byte_array_append(data, more, 1 + more[0]);
    }
}

static void encode_apn(const char *name, GByteArray *data)
{
    g_auto(GStrv) labels = g_strsplit(name, ".", -1);

    sb_bytes_append(data, APN_TAG);
    sb_bytes_append(data, strlen(name) + 1);
    for (char **label = labels; *label; label++) {
        sb_bytes_append(data, strlen(*label));
        g_byte_array_append(data, (guint8 *)*label, strlen(*label));
    }
}

void sb_dial_encode(SbDialPart part, const char *value, guint8 *field, GByteArray *pieces)
{
    g_autoptr(GByteArray) data = g_byte_array_new();

    if (part == SB_DIAL_NUMBER) {
        encode_number(value, field, data);
    } else if (!*value) {
        return;
    } else if (g_str_equal(value, SB_ANY)) {
        sb_bytes_append(data, SB_UNUSED);
    } else if (part == SB_DIAL_SUBADDRESS) {
        g_autoptr(GByteArray) bytes = sb_hex_decode(value);

        sb_bytes_append(data, bytes->len);
        g_byte_array_append(data, bytes->data, bytes->len);
    } else if (part == SB_DIAL_SMSC) {
        /* An RP-Destination address (TS 24.011 8.2.5.2) has the layout of a number of up to 20 digits. */
        guint8 address[SB_DIAL_SIZE];

        encode_number(value, address, data);
        g_byte_array_append(data, address, 1 + address[0]);
    } else {
        encode_apn(value, data);
    }
    for (guint at = 0; at < data->len; at += PIECE_DATA) {
        guint8 piece[SB_EXT_PIECE];

        memset(piece, SB_UNUSED, sizeof piece);
        piece[0] = sb_dial_part_type(part);
        memcpy(piece + 1, data->data + at, MIN(data->len - at, PIECE_DATA));
        g_byte_array_append(pieces, piece, sizeof piece);
    }
}
