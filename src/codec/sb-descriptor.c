#include "sb-descriptor.h"

#include <glib/gi18n.h>
#include <string.h>

#define KIND_BITS 2
#define COUNT_MAX 63
/* The first byte and the last. */
#define FRAME 2

static const struct {
    const char *name;
    gsize size;
} kinds[1 << KIND_BITS] = {{"lsa-id", 3}, {"lac-ci", 4}, {"ci", 2}, {"lac", 2}};

static guint kind_of(const guint8 *record)
{
    return record[0] % G_N_ELEMENTS(kinds);
}

static guint count_of(const guint8 *record)
{
    return record[0] >> KIND_BITS;
}

gboolean sb_descriptors_decode(GString *text, const guint8 *record, gsize size)
{
    gsize each = kinds[kind_of(record)].size;

    if (sb_bytes_all(record, size, SB_UNUSED))
        return TRUE;
    if (FRAME + count_of(record) * each > size)
        return FALSE;
    for (guint i = 0; i < count_of(record); i++) {
        g_autofree char *hex = sb_hex_encode(record + 1 + i * each, each);

        g_string_append_printf(text, "%s%s:%s", text->len > 0 ? "," : "", kinds[kind_of(record)].name, hex);
    }
    return TRUE;
}

static GByteArray *parse_one(const char *text, guint *kind, GError **error)
{
    g_auto(GStrv) halves = g_strsplit(text, ":", 2);
    g_autoptr(GByteArray) value = halves[1] ? sb_hex_decode(halves[1]) : NULL;

    for (*kind = 0; value && *kind < G_N_ELEMENTS(kinds); (*kind)++)
        if (g_ascii_strcasecmp(halves[0], kinds[*kind].name) == 0 && value->len == kinds[*kind].size)
            return g_steal_pointer(&value);
    g_set_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_INVALID,
                /* Translators: the second %s is a list of examples. */
                _("“%s” is not a descriptor. They look like this, with hex digits: %s."), text,
                "lac:0001, ci:0002, lac-ci:00010002, lsa-id:000003");
    return NULL;
}

static gboolean has_room_for(const guint8 *record, gsize size, guint kind)
{
    return kind_of(record) == kind && count_of(record) < COUNT_MAX &&
           FRAME + (count_of(record) + 1) * kinds[kind].size <= size;
}

static void start_record(GByteArray *records, gsize size, guint kind)
{
    g_byte_array_set_size(records, records->len + size);
    memset(records->data + records->len - size, SB_UNUSED, size);
    records->data[records->len - size] = kind;
}

GByteArray *sb_descriptors_encode(const char *text, gsize size, GError **error)
{
    g_auto(GStrv) words = g_strsplit_set(text, ", ", -1);
    g_autoptr(GByteArray) records = g_byte_array_new();

    for (char **word = words; *word; word++) {
        guint kind;

        if (!**word)
            continue;

        g_autoptr(GByteArray) value = parse_one(*word, &kind, error);

        if (!value)
            return NULL;
        if (FRAME + value->len > size) {
            g_set_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_TOO_LONG,
                        _("This card’s records are too short for the descriptor “%s”."), *word);
            return NULL;
        }
        if (records->len == 0 || !has_room_for(records->data + records->len - size, size, kind))
            start_record(records, size, kind);

        guint8 *record = records->data + records->len - size;

        memcpy(record + 1 + (gsize)count_of(record) * value->len, value->data, value->len);
        record[0] += 1 << KIND_BITS;
    }
    return g_steal_pointer(&records);
}
