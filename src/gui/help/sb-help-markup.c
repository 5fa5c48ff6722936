#include "sb-help-markup.h"

#include <string.h>

static void append_text(GString *markup, const char *text, gsize length)
{
    g_autofree char *escaped = g_markup_escape_text(text, (gssize)length);

    g_string_append(markup, escaped);
}

/* Returns what follows the code that begins at `text`; or NULL if none does. */
static const char *append_code(GString *markup, const char *text)
{
    const char *end = *text == '`' ? strchr(text + 1, '`') : NULL;

    if (!end)
        return NULL;
    /* The isolate keeps a command in its order within text that runs from right to left. */
    g_string_append(markup, "<tt>\xE2\x81\xA6");
    append_text(markup, text + 1, end - text - 1);
    g_string_append(markup, "\xE2\x81\xA9</tt>");
    return end + 1;
}

char *sb_help_markup_from(const char *text)
{
    GString *markup = g_string_new(NULL);
    gboolean bold = FALSE;

    while (*text) {
        const char *rest = append_code(markup, text);

        if (rest) {
            text = rest;
        } else if (g_str_has_prefix(text, "**") && (bold || strstr(text + 2, "**"))) {
            g_string_append(markup, bold ? "</b>" : "<b>");
            bold = !bold;
            text += 2;
        } else {
            append_text(markup, text, g_utf8_next_char(text) - text);
            text = g_utf8_next_char(text);
        }
    }
    g_string_append(markup, bold ? "</b>" : "");
    return g_string_free(markup, FALSE);
}
