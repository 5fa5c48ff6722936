#include "sb-alpha.h"

#include "sb-alphabet.h"

#include <glib/gi18n.h>

#define ZERO_WIDTH_JOINER 0x200D
#define PAGE 0x80

/* One of the default alphabet's two tables, from characters to codes. */
typedef struct {
    gunichar (*character_of)(guint language, guint8 code);
    GHashTable *codes; /* made on first use */
} Index;

static Index main_index = {sb_alphabet_main};
static Index extension_index = {sb_alphabet_extension};

static GHashTable *make_codes(const Index *index)
{
    GHashTable *codes = g_hash_table_new(NULL, NULL);

    for (int code = 0; code < PAGE; code++)
        if (code != SB_ALPHABET_ESCAPE)
            g_hash_table_insert(codes, GUINT_TO_POINTER(index->character_of(SB_ALPHABET_DEFAULT, code)),
                                GINT_TO_POINTER(code));
    return codes;
}

/* -1 if the table lacks the character. */
static int find_code(Index *index, gunichar c)
{
    gpointer code;

    if (g_once_init_enter(&index->codes))
        g_once_init_leave(&index->codes, make_codes(index));
    if (!g_hash_table_lookup_extended(index->codes, GUINT_TO_POINTER(c), NULL, &code))
        return -1;
    return GPOINTER_TO_INT(code);
}

static gboolean append_checked(GString *text, gunichar c)
{
    gboolean valid = c != 0 && c != 0xFFFF && g_unichar_validate(c);

    g_string_append_unichar(text, valid ? c : SB_ALPHABET_REPLACEMENT);
    return valid;
}

/* `base` is negative in the default alphabet, where a byte above 7F has no meaning. */
static gboolean decode_bytes(GString *text, const guint8 *data, gsize size, int base)
{
    gboolean sound = TRUE;

    for (gsize i = 0; i < size; i++) {
        if (data[i] >= PAGE) {
            sound &= append_checked(text, base < 0 ? 0 : base + data[i] - PAGE);
        } else if (data[i] != SB_ALPHABET_ESCAPE) {
            g_string_append_unichar(text, sb_alphabet_main(SB_ALPHABET_DEFAULT, data[i]));
        } else if (i + 1 < size && data[i + 1] < PAGE) {
            i++;
            g_string_append_unichar(text, sb_alphabet_escaped((SbLanguages){0}, data[i]));
        }
    }
    return sound;
}

static gboolean decode_ucs2(GString *text, const guint8 *data, gsize size)
{
    gboolean sound = TRUE;

    for (gsize i = 0; i + 1 < size; i += 2) {
        gunichar c = sb_bytes_get_uint(data + i, 2);
        gunichar low = i + 3 < size ? sb_bytes_get_uint(data + i + 2, 2) : 0;

        if (c == 0xFFFF || c == 0)
            break;
        /* The standards stop at U+FFFF, but phones store emoji as surrogate pairs. */
        if (sb_alphabet_join_surrogates(&c, low))
            i += 2;
        sound &= append_checked(text, c);
    }
    return sound;
}

static gboolean decode_paged(GString *text, const guint8 *field, gsize size)
{
    gsize head = field[0] == SB_ALPHA_HALF_PAGE ? 3 : 4;

    if (size < head)
        return FALSE;

    int base = head == 3 ? field[2] << 7 : (int)sb_bytes_get_uint(field + 2, 2);
    gsize count = field[1];
    gboolean sound = count <= size - head;

    if (!sound) {
        count = size - head;
        while (count > 0 && field[head + count - 1] == SB_UNUSED)
            count--;
    }
    if (!decode_bytes(text, field + head, count, base))
        return FALSE;
    return sound;
}

static gboolean decode_default(GString *text, const guint8 *field, gsize size)
{
    gsize length = 0;

    while (length < size && field[length] != SB_UNUSED)
        length++;
    /* Some phones end a name with a byte of their own that marks its group. */
    if (length > 1 && field[length - 1] >= PAGE)
        length--;
    return decode_bytes(text, field, length, -1);
}

char *sb_alpha_decode(const guint8 *field, gsize size, gboolean *damaged)
{
    GString *text = g_string_new(NULL);
    guint8 form = size > 0 ? field[0] : SB_UNUSED;
    gboolean sound;

    /* Some cards come filled with zeros, which would read as a row of "@". */
    if (size > 1 && sb_bytes_all(field, size, 0))
        sound = TRUE;
    else if (form == SB_ALPHA_UCS2)
        sound = decode_ucs2(text, field + 1, size - 1);
    else if (form == SB_ALPHA_HALF_PAGE || form == SB_ALPHA_ANY_PAGE)
        sound = decode_paged(text, field, size);
    else
        sound = decode_default(text, field, size);
    if (!sound && damaged)
        *damaged = TRUE;
    return g_string_free(text, FALSE);
}

static gboolean encode_default(GByteArray *bytes, const char *text)
{
    for (const char *p = text; *p; p = g_utf8_next_char(p)) {
        int code = find_code(&main_index, g_utf8_get_char(p));

        if (code < 0) {
            code = find_code(&extension_index, g_utf8_get_char(p));
            if (code < 0)
                return FALSE;
            sb_bytes_append(bytes, SB_ALPHABET_ESCAPE);
        }
        sb_bytes_append(bytes, code);
    }
    return TRUE;
}

static void encode_ucs2(GByteArray *bytes, const char *text)
{
    g_autofree gunichar2 *units = g_utf8_to_utf16(text, -1, NULL, NULL, NULL);

    sb_bytes_append(bytes, SB_ALPHA_UCS2);
    for (const gunichar2 *unit = units; *unit; unit++) {
        sb_bytes_append(bytes, *unit >> 8);
        sb_bytes_append(bytes, *unit & 0xFF);
    }
}

/* Escapes are never written here, because the annex does not say how they are counted. */
static gboolean encode_paged(GByteArray *bytes, const char *text)
{
    gunichar low = G_MAXUINT32, high = 0;
    glong count = g_utf8_strlen(text, -1);

    for (const char *p = text; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        if (find_code(&main_index, c) < 0) {
            low = MIN(low, c);
            high = MAX(high, c);
        }
    }

    gboolean aligned = high < 0x8000 && low / PAGE == high / PAGE;
    gunichar base = aligned ? low - low % PAGE : low;
    glong paged_size = (aligned ? 3 : 4) + count;
    glong ucs2_size = 1 + 2 * count;

    if (high > 0xFFFF || high - base >= PAGE || count > G_MAXUINT8)
        return FALSE;
    /* In a tie form 80 wins, since more phones read it. */
    if (paged_size >= ucs2_size)
        return FALSE;
    sb_bytes_append(bytes, aligned ? SB_ALPHA_HALF_PAGE : SB_ALPHA_ANY_PAGE);
    sb_bytes_append(bytes, count);
    sb_bytes_append(bytes, aligned ? base >> 7 : base >> 8);
    if (!aligned)
        sb_bytes_append(bytes, base & 0xFF);
    for (const char *p = text; *p; p = g_utf8_next_char(p)) {
        int code = find_code(&main_index, g_utf8_get_char(p));

        sb_bytes_append(bytes, code >= 0 ? (gunichar)code : PAGE + g_utf8_get_char(p) - base);
    }
    return TRUE;
}

GByteArray *sb_alpha_encode(const char *text, GError **error)
{
    /* U+FFFF would read back as the end of the text. */
    if (!g_utf8_validate(text, -1, NULL) || g_utf8_strchr(text, -1, 0xFFFF)) {
        g_set_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_INVALID, _("The text is not valid Unicode."));
        return NULL;
    }

    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
    GByteArray *bytes = g_byte_array_sized_new(32);

    if (!encode_default(bytes, composed)) {
        g_byte_array_set_size(bytes, 0);
        if (!encode_paged(bytes, composed))
            encode_ucs2(bytes, composed);
    }
    return bytes;
}

gboolean sb_alpha_write(const char *text, guint8 *field, gsize size, GError **error)
{
    g_autoptr(GByteArray) bytes = sb_alpha_encode(text, error);

    if (!bytes)
        return FALSE;
    if (bytes->len == size && size > 1 && sb_bytes_all(bytes->data, size, 0))
        return SB_CODEC_FAIL(error, INVALID, _("A name of nothing but “@” cannot fill its whole field."));
    if (sb_bytes_pad(field, size, bytes))
        return TRUE;

    int over = -sb_alpha_measure(text, size).left;

    return SB_CODEC_FAIL(error, TOO_LONG,
                         ngettext("“%s” is %d character too long for this card.",
                                  "“%s” is %d characters too long for this card.", over),
                         text, over);
}

gboolean sb_alpha_fits(const char *text, gsize size)
{
    g_autoptr(GByteArray) bytes = sb_alpha_encode(text, NULL);

    return bytes && bytes->len <= size;
}

gboolean sb_alpha_is_default(const char *text)
{
    g_autoptr(GByteArray) bytes = sb_alpha_encode(text, NULL);

    return bytes && (bytes->len == 0 || bytes->data[0] < PAGE);
}

SbAlphaFit sb_alpha_measure(const char *text, gsize size)
{
    g_autoptr(GByteArray) bytes = sb_alpha_encode(text, NULL);
    SbAlphaFit fit = {.left = -1};

    if (!bytes)
        return fit;

    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);

    fit.form = bytes->len > 0 && bytes->data[0] >= PAGE ? bytes->data[0] : SB_ALPHA_DEFAULT;
    for (const char *p = composed; *p && !fit.costly; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        if (find_code(&main_index, c) < 0 &&
            (fit.form == SB_ALPHA_DEFAULT || find_code(&extension_index, c) < 0))
            fit.costly = c;
    }
    if (bytes->len <= size) {
        fit.left = (int)(size - bytes->len) / (fit.form == SB_ALPHA_UCS2 ? 2 : 1);
    } else {
        g_autofree char *kept = sb_alpha_shorten(composed, size);

        fit.left = (int)(g_utf8_strlen(kept, -1) - g_utf8_strlen(composed, -1));
    }
    return fit;
}

static gboolean continues_character(const char *p)
{
    gunichar c = g_utf8_get_char(p);
    gboolean skin_tone = c >= 0x1F3FB && c <= 0x1F3FF;

    return g_unichar_ismark(c) || skin_tone || c == ZERO_WIDTH_JOINER ||
           g_utf8_get_char(g_utf8_prev_char(p)) == ZERO_WIDTH_JOINER;
}

char *sb_alpha_shorten(const char *text, gsize size)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *composed = g_utf8_normalize(valid, -1, G_NORMALIZE_NFC);
    glong most = MIN(g_utf8_strlen(composed, -1), (glong)size);

    for (const char *end = g_utf8_offset_to_pointer(composed, most); end > composed;
         end = g_utf8_prev_char(end)) {
        g_autofree char *start = g_strndup(composed, end - composed);

        if ((!*end || !continues_character(end)) && sb_alpha_fits(start, size))
            return g_steal_pointer(&start);
    }
    return g_strdup("");
}
