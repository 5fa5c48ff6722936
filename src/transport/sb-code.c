#include "sb-code.h"

#include <glib/gi18n.h>
#include <string.h>

#define PIN_MIN 4

static gboolean parse_adm(const char *text, gsize length, SbCode *code, GError **error)
{
    gboolean printable = length > 0 && length <= SB_CODE_SIZE;

    if (length == 2 * sizeof code->bytes && strspn(text, "0123456789abcdefABCDEF") == length) {
        for (gsize i = 0; i < SB_CODE_SIZE; i++)
            code->bytes[i] = g_ascii_xdigit_value(text[2 * i]) * 16 + g_ascii_xdigit_value(text[2 * i + 1]);
        return TRUE;
    }
    for (gsize i = 0; printable && i < length; i++) {
        printable = g_ascii_isprint(text[i]);
        code->bytes[i] = text[i];
    }
    if (!printable)
        return SB_CODEC_FAIL(error, INVALID,
                             _("An ADM key is up to 8 characters, or exactly 16 hex digits."));
    return TRUE;
}

gboolean sb_code_parse(SbKeyKind kind, const char *text, SbCode *code, GError **error)
{
    gsize count = 0;
    gboolean digits = g_utf8_validate(text, -1, NULL);

    memset(code->bytes, SB_UNUSED, SB_CODE_SIZE);
    if (kind == SB_KEY_ADM)
        return parse_adm(text, strlen(text), code, error);
    for (const char *p = text; digits && *p; p = g_utf8_next_char(p)) {
        digits = count < SB_CODE_SIZE && g_unichar_isdigit(g_utf8_get_char(p));
        if (digits)
            code->bytes[count++] = '0' + g_unichar_digit_value(g_utf8_get_char(p));
    }
    if ((kind == SB_KEY_PUK || kind == SB_KEY_PUK2) && (!digits || count != SB_CODE_SIZE))
        return SB_CODEC_FAIL(error, INVALID, _("This code has exactly 8 digits."));
    if (!digits || count < PIN_MIN)
        return SB_CODEC_FAIL(error, INVALID, _("This code has 4 to 8 digits."));
    return TRUE;
}

void sb_code_wipe(SbCode *code)
{
    explicit_bzero(code, sizeof *code);
}
