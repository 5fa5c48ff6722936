#include "sb-networks.h"

#include "sb-identity.h"

#include <glib/gi18n.h>
#include <string.h>

#define TECHNOLOGY_SIZE 2
#define SHOWN_BITS 0xC880

static const SbTechnology technologies[] = {
    {"nr", "5G", 0x0800}, {"lte", "4G", 0x4000}, {"umts", "3G", 0x8000}, {"gsm", "2G", 0x0080}, {NULL}};

/* An entry as it was typed. */
typedef struct {
    char *network;
    gboolean names_technologies;
    guint16 bits;
    const guint8 *old; /* the entry of the list that it continues; or NULL */
} Wish;

const SbTechnology *sb_networks_technologies(void)
{
    return technologies;
}

static gboolean is_unused(const guint8 *entry)
{
    return sb_bytes_all(entry, SB_PLMN_SIZE, SB_UNUSED);
}

static guint16 bits_of(const guint8 *entry, SbNetworksShape shape)
{
    return shape.width == SB_NETWORKS_WIDE ? sb_bytes_get_uint(entry + SB_PLMN_SIZE, TECHNOLOGY_SIZE) : 0;
}

char *sb_networks_code_of(const char *entry)
{
    return g_strndup(entry, strcspn(entry, ":"));
}

char *sb_networks_get(const guint8 *data, SbNetworksShape shape)
{
    GString *text = g_string_new(NULL);

    for (gsize at = 0; at + shape.width <= shape.size; at += shape.width) {
        g_autofree char *network = sb_identity_decode_plmn(data + at);
        char separator = ':';

        if (!*network)
            continue;
        g_string_append_printf(text, "%s%s", text->len ? "," : "", network);
        for (const SbTechnology *technology = technologies; technology->name; technology++) {
            if (bits_of(data + at, shape) & technology->bit) {
                g_string_append_printf(text, "%c%s", separator, technology->name);
                separator = '+';
            }
        }
    }
    return g_string_free(text, FALSE);
}

static gboolean parse_technologies(const char *text, guint16 *bits, GError **error)
{
    g_auto(GStrv) names = g_strsplit(text, "+", -1);

    if (g_ascii_strcasecmp(text, SB_NETWORKS_NO_TECHNOLOGY) == 0)
        return TRUE;
    for (char **name = names; *name || name == names; name++) {
        const SbTechnology *technology = technologies;
        const char *typed = *name ? *name : "";

        while (technology->name && g_ascii_strcasecmp(typed, technology->name) != 0 &&
               g_ascii_strcasecmp(typed, technology->generation) != 0)
            technology++;
        if (!technology->name)
            return SB_CODEC_FAIL(error, INVALID, _("“%s” is not a technology. The technologies are: %s."),
                                 typed, "nr (5G), lte (4G), umts (3G), gsm (2G)");
        *bits |= technology->bit;
    }
    return TRUE;
}

static void wish_clear(gpointer wish)
{
    g_free(((Wish *)wish)->network);
}

static GArray *parse_wishes(const char *text, SbNetworksShape shape, GError **error)
{
    g_auto(GStrv) words = g_strsplit_set(text, ", ", -1);
    g_autoptr(GArray) wishes = g_array_new(FALSE, FALSE, sizeof(Wish));

    g_array_set_clear_func(wishes, wish_clear);
    for (char **word = words; *word; word++) {
        const char *colon = strchr(*word, ':');
        Wish wish = {.names_technologies = colon != NULL};

        if (!**word)
            continue;
        if (colon && shape.width != SB_NETWORKS_WIDE) {
            g_set_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_INVALID,
                        _("This list has no place for technologies, so it cannot hold “%s”."), *word);
            return NULL;
        }
        if (colon && !parse_technologies(colon + 1, &wish.bits, error))
            return NULL;
        wish.network = colon && colon > *word ? g_strndup(*word, colon - *word) : g_strdup(*word);
        g_array_append_val(wishes, wish);
    }
    return g_steal_pointer(&wishes);
}

typedef enum {
    SAME_ENTRY,
    SAME_NETWORK
} Likeness;

/* A network can be listed twice, with different technologies. */
static void pair_up(GArray *wishes, const guint8 *entry, SbNetworksShape shape, Likeness likeness)
{
    g_autofree char *network = sb_identity_decode_plmn(entry);
    Wish *found = NULL;

    for (guint i = wishes->len; i-- > 0;) {
        Wish *wish = &g_array_index(wishes, Wish, i);

        if (wish->old == entry)
            return;
        if (!wish->old && g_str_equal(wish->network, network) &&
            (likeness == SAME_NETWORK || wish->bits == (bits_of(entry, shape) & SHOWN_BITS)))
            found = wish;
    }
    if (found)
        found->old = entry;
}

/* An old entry is copied as it is, so one that has other things than digits does not bar an edit. */
static gboolean encode_wish(const Wish *wish, SbNetworksShape shape, guint8 *entry, GError **error)
{
    guint16 bits = wish->old ? bits_of(wish->old, shape) : SHOWN_BITS;

    if (wish->old)
        memcpy(entry, wish->old, SB_PLMN_SIZE);
    else if (!sb_identity_encode_plmn(wish->network, entry, error))
        return FALSE;
    if (wish->names_technologies)
        bits = (bits & ~SHOWN_BITS) | wish->bits;
    if (shape.width == SB_NETWORKS_WIDE)
        sb_bytes_put_uint(entry + SB_PLMN_SIZE, TECHNOLOGY_SIZE, bits);
    return TRUE;
}

/* One that the card has twice does not bar an edit. */
static gboolean check_none_repeats(const GArray *wishes, GError **error)
{
    for (guint i = 0; i < wishes->len; i++) {
        const Wish *wish = &g_array_index(wishes, Wish, i);

        for (guint j = 0; !wish->old && j < i; j++) {
            const Wish *other = &g_array_index(wishes, Wish, j);

            if (g_str_equal(wish->network, other->network) && wish->bits == other->bits)
                return SB_CODEC_FAIL(error, INVALID, _("The network %s is listed twice."), wish->network);
        }
    }
    return TRUE;
}

static void free_entries(guint8 *data, SbNetworksShape shape, gsize first)
{
    /* TS 31.102 annex E. */
    static const guint8 unused[SB_NETWORKS_WIDE] = {SB_UNUSED, SB_UNUSED, SB_UNUSED, 0, 0};

    for (gsize at = first * shape.width; at + shape.width <= shape.size; at += shape.width)
        if (!is_unused(data + at))
            memcpy(data + at, unused, shape.width);
}

gboolean sb_networks_set(guint8 *data, SbNetworksShape shape, const char *text, GError **error)
{
    g_autoptr(GArray) wishes = parse_wishes(text, shape, error);
    g_autofree guint8 *changed = g_memdup2(data, shape.size);
    guint room = shape.size / shape.width;

    if (!wishes)
        return FALSE;
    if (wishes->len > room)
        return SB_CODEC_FAIL(error, TOO_LONG,
                             ngettext("This list has room for %u network. Remove one first.",
                                      "This list has room for %u networks. Remove one first.", room),
                             room);
    for (Likeness likeness = SAME_ENTRY; likeness <= SAME_NETWORK; likeness++)
        for (guint i = 0; i < room; i++)
            pair_up(wishes, data + i * shape.width, shape, likeness);
    if (!check_none_repeats(wishes, error))
        return FALSE;
    for (guint i = 0; i < wishes->len; i++)
        if (!encode_wish(&g_array_index(wishes, Wish, i), shape, changed + i * shape.width, error))
            return FALSE;
    free_entries(changed, shape, wishes->len);
    memcpy(data, changed, shape.size);
    return TRUE;
}

gboolean sb_networks_have_more(const guint8 *data, SbNetworksShape shape)
{
    for (gsize at = 0; at + shape.width <= shape.size; at += shape.width)
        if (!is_unused(data + at) && bits_of(data + at, shape) & ~SHOWN_BITS)
            return TRUE;
    return FALSE;
}

gboolean sb_networks_are_sound(const guint8 *data, SbNetworksShape shape)
{
    for (gsize at = 0; at + shape.width <= shape.size; at += shape.width) {
        g_autofree char *network = sb_identity_decode_plmn(data + at);
        guint8 bytes[SB_PLMN_SIZE];

        if (!sb_identity_encode_plmn(network, bytes, NULL))
            return FALSE;
    }
    return TRUE;
}

static GByteArray *used_entries(const guint8 *data, gsize size, gsize width)
{
    GByteArray *entries = g_byte_array_sized_new(size);

    for (gsize at = 0; at + width <= size; at += width)
        if (!is_unused(data + at))
            g_byte_array_append(entries, data + at, width);
    return entries;
}

gboolean sb_networks_copy(guint8 *data, SbNetworksShape shape, const guint8 *source, gsize source_size,
                          SbNetworksKeep keep)
{
    g_autoptr(GByteArray) wanted = used_entries(source, source_size, shape.width);
    g_autoptr(GByteArray) held = used_entries(data, shape.size, shape.width);
    gsize size = MIN(wanted->len, shape.size / shape.width * shape.width);
    gsize start = keep == SB_NETWORKS_KEEP_LAST ? wanted->len - size : 0;

    /* A list that has those entries keeps its gaps. */
    if (held->len != size || (size > 0 && memcmp(held->data, wanted->data + start, size) != 0)) {
        if (size > 0)
            memcpy(data, wanted->data + start, size);
        free_entries(data, shape, size / shape.width);
    }
    return size == wanted->len;
}
