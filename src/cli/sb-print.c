#include "sb-print.h"

#include "sb-document.h"
#include "sb-phrase.h"
#include "sb-progress-bar.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static gboolean json_only;
static int output_error; /* the errno of the first write to standard output that failed */

void sb_print_raw(const char *text)
{
    if (fputs(text, stdout) == EOF && !output_error)
        output_error = errno;
}

int sb_print_flush(void)
{
    if (fflush(stdout) != 0 && !output_error)
        output_error = errno;
    return output_error;
}

void sb_print_set_quiet(gboolean quiet)
{
    json_only = quiet;
}

static void put_line(FILE *stream, const char *line)
{
    const char *charset;
    /* The C locale says ASCII, but its users have UTF-8 terminals and pipes. */
    gboolean utf8 = g_get_charset(&charset) || g_str_has_prefix(charset, "ANSI_X3.4");
    g_autofree char *safe = sb_phrase_defuse(line, "");
    g_autofree char *converted =
        utf8 ? NULL : g_convert_with_fallback(safe, -1, charset, "UTF-8", "?", NULL, NULL, NULL);
    g_autofree char *whole = g_strconcat(converted ? converted : safe, "\n", NULL);

    sb_progress_bar_end();
    if (stream == stderr) {
        sb_print_flush();
        fputs(whole, stderr);
    } else if (!json_only) {
        sb_print_raw(whole);
    }
}

static void G_GNUC_PRINTF(2, 0) put_formatted(FILE *stream, const char *format, va_list args)
{
    g_autofree char *line = g_strdup_vprintf(format, args);

    put_line(stream, line);
}

void sb_print(const char *format, ...)
{
    va_list args;

    va_start(args, format);
    put_formatted(stdout, format, args);
    va_end(args);
}

void sb_print_notice(const char *format, ...)
{
    va_list args;

    va_start(args, format);
    put_formatted(stderr, format, args);
    va_end(args);
}

static void put_json(const char *text)
{
    g_autofree char *safe = sb_phrase_defuse(text, "\n");

    sb_print_raw(safe);
}

void sb_print_json(JsonObject *object, const SbLongArray *last)
{
    g_autofree char *text = sb_document_print(object);

    if (!last->key) {
        put_json(text);
        return;
    }

    g_autofree char *opening = g_strdup_printf(",\n  \"%s\" : [", last->key);

    *strrchr(text, '}') = '\0';
    put_json(g_strchomp(text));
    sb_print_raw(opening);
    for (guint i = 0; i < last->elements->len; i++) {
        sb_print_raw(i > 0 ? ",\n    " : "\n    ");
        put_json(last->elements->pdata[i]);
    }
    sb_print_raw("\n  ]\n}\n");
}
