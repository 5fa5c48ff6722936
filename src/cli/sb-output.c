/* Printing text safely, and tables. */
#include "sb-terminal.h"

#include "sb-document.h"

#include <errno.h>
#include <stdio.h>

#define GAP 2

struct SbTable {
    guint columns;
    GPtrArray *cells;
    const char *const *titles;
};

static gboolean json_only;
static int output_error; /* the errno of the first write to standard output that failed */

void sb_print_raw(const char *text)
{
    if (fputs(text, stdout) == EOF && !output_error)
        output_error = errno;
}

int sb_terminal_flush(void)
{
    if (fflush(stdout) != 0 && !output_error)
        output_error = errno;
    return output_error;
}

void sb_terminal_init(gboolean quiet)
{
    json_only = quiet;
}

/* Controls, and the marks that would turn the rest of a line round. */
static gboolean is_unsafe(gunichar c)
{
    return g_unichar_iscntrl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

static char *escape(const char *text, gboolean keep_lines)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *safe = g_string_new(NULL);

    for (const char *p = valid; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        if (is_unsafe(c) && !(keep_lines && c == '\n'))
            g_string_append_printf(safe, "\\u%04x", c);
        else
            g_string_append_unichar(safe, c);
    }
    return g_string_free(safe, FALSE);
}

static void put_line(FILE *stream, const char *line)
{
    const char *charset;
    /* The C locale says ASCII, but its users have UTF-8 terminals and pipes. */
    gboolean utf8 = g_get_charset(&charset) || g_str_has_prefix(charset, "ANSI_X3.4");
    g_autofree char *safe = escape(line, FALSE);
    g_autofree char *converted =
        utf8 ? NULL : g_convert_with_fallback(safe, -1, charset, "UTF-8", "?", NULL, NULL, NULL);
    g_autofree char *whole = g_strconcat(converted ? converted : safe, "\n", NULL);

    sb_terminal_end_progress();
    if (stream == stderr) {
        sb_terminal_flush();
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

void sb_say(const char *format, ...)
{
    va_list args;

    va_start(args, format);
    put_formatted(stderr, format, args);
    va_end(args);
}

void sb_print_json(JsonObject *object)
{
    g_autofree char *text = sb_document_print(object);
    g_autofree char *safe = escape(text, TRUE);

    sb_print_raw(safe);
}

SbTable *sb_table_new(guint columns)
{
    SbTable *table = g_new0(SbTable, 1);

    table->columns = columns;
    table->cells = g_ptr_array_new_with_free_func(g_free);
    return table;
}

void sb_table_free(SbTable *table)
{
    g_ptr_array_unref(table->cells);
    g_free(table);
}

void sb_table_add(SbTable *table, ...)
{
    va_list args;

    va_start(args, table);
    for (guint i = 0; i < table->columns; i++)
        g_ptr_array_add(table->cells, escape(va_arg(args, const char *), FALSE));
    va_end(args);
}

void sb_table_set_titles(SbTable *table, const char *const *titles)
{
    table->titles = titles;
}

static guint width_of(const char *text)
{
    guint width = 0;

    for (const char *p = text; *p; p = g_utf8_next_char(p))
        if (!g_unichar_iszerowidth(g_utf8_get_char(p)))
            width += g_unichar_iswide(g_utf8_get_char(p)) ? 2 : 1;
    return width;
}

static void print_row(const SbTable *table, const char *const *cells, const guint *widths)
{
    g_autoptr(GString) line = g_string_new(NULL);

    for (guint i = 0; i < table->columns; i++)
        if (widths[i] > 0 || !table->titles)
            g_string_append_printf(line, "%s%*s", cells[i], (int)(widths[i] - width_of(cells[i]) + GAP), "");
    put_line(stdout, g_strchomp(line->str));
}

void sb_table_print(const SbTable *table)
{
    g_autofree guint *widths = g_new0(guint, table->columns);
    const char *const *cells = (const char *const *)table->cells->pdata;

    for (guint i = 0; i < table->cells->len; i++)
        widths[i % table->columns] = MAX(widths[i % table->columns], width_of(cells[i]));
    for (guint i = 0; table->titles && i < table->columns; i++)
        widths[i] = widths[i] > 0 ? MAX(widths[i], width_of(table->titles[i])) : 0;
    if (table->titles && table->cells->len > 0)
        print_row(table, table->titles, widths);
    for (guint i = 0; i < table->cells->len; i += table->columns)
        print_row(table, cells + i, widths);
}
