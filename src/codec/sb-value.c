#include "sb-value.h"

#include "sb-alpha.h"
#include "sb-identity.h"
#include "sb-mms.h"
#include "sb-networks.h"
#include "sb-smsp.h"
#include "sb-tlv.h"

#include <glib/gi18n.h>
#include <string.h>

#define HEX_SIZE 2
#define SPDI_TEMPLATE 0xA3
#define SPDI_LIST 0x80

/* Where a value is in a file of `size` bytes. FALSE if the file is too short for it. */
static gboolean locate(const SbValue *value, gsize size, gsize *at, gsize *length)
{
    gssize start = value->offset < 0 ? (gssize)size + value->offset : value->offset;
    gssize count = 1;

    if (value->kind == SB_VALUE_TEXT || value->kind == SB_VALUE_NETWORKS || value->kind == SB_VALUE_LIST)
        count = (gssize)size - start - value->tail;
    else if (value->kind == SB_VALUE_HEX)
        count = HEX_SIZE;
    else if (value->kind == SB_VALUE_NETWORK)
        count = SB_PLMN_SIZE;
    else if (value->kind == SB_VALUE_CENTRE || value->kind == SB_VALUE_VALIDITY)
        count = SB_SMSP_TAIL;
    *at = start;
    *length = count;
    return start >= 0 && count > 0 && start + count <= (gssize)size;
}

gsize sb_value_room(const SbValue *value, gsize size)
{
    gsize at, length;

    if (value->mms || !locate(value, size, &at, &length))
        return 0;
    return length;
}

static int shift_of(const SbValue *value)
{
    return g_bit_nth_lsf(value->mask, -1) & 7;
}

static char *get_bits(const SbValue *value, guint8 byte)
{
    guint8 bits = (byte & value->mask) >> shift_of(value);

    for (const SbChoice *choice = value->choices; choice && choice->name; choice++)
        if (choice->bits == bits)
            return g_strdup(choice->name);
    if (value->kind == SB_VALUE_NUMBER)
        return g_strdup_printf("%u", bits);
    return byte == SB_UNUSED ? g_strdup("") : g_strdup_printf("0x%02x", bits);
}

static gboolean set_bits(const SbValue *value, guint8 *byte, const char *text, GError **error)
{
    g_autoptr(GString) allowed = g_string_new(NULL);
    guint most = value->mask >> shift_of(value);
    guint64 bits = 0;
    gboolean numeric = g_ascii_string_to_unsigned(text, 10, 0, most, &bits, NULL);
    gboolean known = numeric && !value->choices;

    for (const SbChoice *choice = value->choices; choice && choice->name && !known; choice++) {
        known = g_ascii_strcasecmp(text, choice->name) == 0 ||
                (numeric && value->kind == SB_VALUE_CHOICE && choice->bits == bits && value->mask != 0xFF);
        if (known)
            bits = choice->bits;
        g_string_append_printf(allowed, "%s%s", allowed->len ? ", " : "", choice->name);
    }
    if (!known && !value->choices)
        return SB_CODEC_FAIL(error, INVALID, _("“%s” is not a number from 0 to %u."), text, most);
    if (!known)
        return SB_CODEC_FAIL(error, INVALID, _("“%s” is not a value of “%s”. The values are: %s."), text,
                             value->name, allowed->str);
    *byte = (*byte & ~value->mask) | bits << shift_of(value);
    return TRUE;
}

static char *get_networks(const guint8 *data, gsize size)
{
    GString *text = g_string_new(NULL);
    SbTlv template, list = {0};

    if (!sb_tlv_find(data, size, SPDI_TEMPLATE, &template) ||
        !sb_tlv_find(template.value, template.size, SPDI_LIST, &list))
        list.size = 0;
    for (gsize at = 0; at + SB_PLMN_SIZE <= list.size; at += SB_PLMN_SIZE) {
        g_autofree char *network = sb_identity_decode_plmn(list.value + at);

        g_string_append_printf(text, "%s%s", text->len && *network ? "," : "", network);
    }
    return g_string_free(text, FALSE);
}

static gboolean set_networks(guint8 *data, gsize size, const char *text, GError **error)
{
    g_auto(GStrv) networks = g_strsplit_set(text, ", ", -1);
    g_autoptr(GByteArray) list = g_byte_array_new();
    SbTlv template;

    for (char **network = networks; *network; network++) {
        guint8 bytes[SB_PLMN_SIZE];

        if (!sb_identity_encode_plmn(*network, bytes, error))
            return FALSE;
        if (**network)
            g_byte_array_append(list, bytes, sizeof bytes);
    }
    if (!sb_tlv_find(data, size, SPDI_TEMPLATE, &template))
        template = (SbTlv){0};

    g_autoptr(GByteArray) inner = sb_tlv_replace(template.value, template.size, SPDI_LIST, list);
    g_autoptr(GByteArray) outer = inner ? sb_tlv_replace(data, size, SPDI_TEMPLATE, inner) : NULL;

    if (!outer)
        return SB_CODEC_FAIL(error, INVALID,
                             _("The card’s list of networks is damaged, so it was left as it is."));
    if (!sb_bytes_pad(data, size, outer))
        return SB_CODEC_FAIL(error, TOO_LONG, _("That is more networks than this card has room for."));
    return TRUE;
}

static char *decode(const SbValue *value, const guint8 *data, gsize size)
{
    switch (value->kind) {
    case SB_VALUE_TEXT:
        return sb_alpha_decode(data, size, NULL);
    case SB_VALUE_HEX:
        return sb_hex_encode(data, size);
    case SB_VALUE_NETWORK:
        return sb_identity_decode_plmn(data);
    case SB_VALUE_NETWORKS:
        return get_networks(data, size);
    case SB_VALUE_LIST:
        return sb_networks_get(data, (SbNetworksShape){.size = size, .width = value->width});
    case SB_VALUE_CENTRE:
        return sb_smsp_centre(data, size);
    case SB_VALUE_VALIDITY:
        return sb_smsp_validity(data, size);
    default:
        return size > 0 ? get_bits(value, data[0]) : g_strdup("");
    }
}

gboolean sb_value_is_unused(const SbValue *value, const guint8 *data, gsize size)
{
    return value->initialise && sb_bytes_all(data, size, SB_UNUSED);
}

static gboolean is_nonsense(const SbValue *value, const guint8 *data, gsize size)
{
    return value->is_nonsense && value->is_nonsense(data, size);
}

char *sb_value_get(const SbValue *value, const guint8 *data, gsize size)
{
    gsize at, length;

    if (value->mms) {
        g_autoptr(GByteArray) bytes = sb_mms_get(data, size, value->mms);

        if (!bytes)
            return NULL;
        return value->kind == SB_VALUE_TIME ? sb_mms_time_decode(bytes)
                                            : decode(value, bytes->data, bytes->len);
    }
    if (value->kind == SB_VALUE_DESCRIPTORS || !locate(value, size, &at, &length) ||
        (value->applies && !value->applies(data[0])))
        return NULL;
    if (sb_value_is_unused(value, data, size) || is_nonsense(value, data, size))
        return g_strdup("");
    return decode(value, data + at, length);
}

static gboolean set_in_profile(const SbValue *value, guint8 *data, gsize size, const char *text,
                               GError **error)
{
    g_autoptr(GByteArray) bytes = NULL;
    guint8 byte = 0;
    gboolean removes = !*text && value->mms != SB_MMS_IMPLEMENTATION;

    if (value->kind == SB_VALUE_TEXT)
        bytes = sb_alpha_encode(text, error);
    else if (value->kind == SB_VALUE_TIME)
        bytes = sb_mms_time_encode(text, error);
    else if (removes)
        bytes = g_byte_array_sized_new(1);
    else if (set_bits(value, &byte, text, error))
        bytes = g_byte_array_append(g_byte_array_sized_new(1), &byte, 1);
    if (!bytes)
        return FALSE;
    return sb_mms_set(data, size, value->mms, bytes, error);
}

static gboolean encode(const SbValue *value, guint8 *data, gsize size, const char *text, GError **error)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode(text);
    gsize at, length;

    if (value->mms)
        return set_in_profile(value, data, size, text, error);
    locate(value, size, &at, &length);
    switch (value->kind) {
    case SB_VALUE_TEXT:
        return sb_alpha_write(text, data + at, length, error);
    case SB_VALUE_HEX:
        if (!bytes || bytes->len != length)
            return SB_CODEC_FAIL(error, INVALID, _("“%s” is not four hex digits."), text);
        return sb_bytes_pad(data + at, length, bytes);
    case SB_VALUE_NETWORK:
        return sb_identity_encode_plmn(text, data + at, error);
    case SB_VALUE_NETWORKS:
        return set_networks(data, size, text, error);
    case SB_VALUE_LIST:
        return sb_networks_set(data, (SbNetworksShape){.size = size, .width = value->width}, text, error);
    case SB_VALUE_CENTRE:
        return sb_smsp_set_centre(data, size, text, error);
    case SB_VALUE_VALIDITY:
        return sb_smsp_set_validity(data, size, text, error);
    default:
        return set_bits(value, data + at, text, error);
    }
}

gboolean sb_value_set(const SbValue *value, guint8 *data, gsize size, const char *text, GError **error)
{
    g_autofree char *old = sb_value_get(value, data, size);
    g_autofree guint8 *changed = g_memdup2(data, size);

    g_return_val_if_fail(old, FALSE);
    /* This also lets a reserved value, and a name's coding, stay. */
    if (g_str_equal(old, text))
        return TRUE;
    if (is_nonsense(value, changed, size))
        memset(changed, SB_UNUSED, size);
    if (sb_value_is_unused(value, changed, size))
        value->initialise(changed, size);
    if (!encode(value, changed, size, text, error))
        return FALSE;
    if (value->settle)
        value->settle(data[0], changed, size);
    memcpy(data, changed, size);
    return TRUE;
}

gboolean sb_value_is_time(const SbValue *value)
{
    return value->kind == SB_VALUE_TIME || value->kind == SB_VALUE_VALIDITY;
}
