#include "sb-csv-rows.h"

#include "sb-table.h"

#include <csv.h>
#include <glib/gi18n.h>
#include <string.h>

#define SAMPLE_ROWS 100
#define CELL_MAX ((gsize)4 << 20)
#define BLOCK 65536

typedef enum {
    STRICT,
    LAX
} Quoting;

typedef struct {
    struct csv_parser csv;
    SbCsvRowFunc func; /* NULL only to check the quoting */
    gpointer user_data;
    GPtrArray *cells;
    gboolean filled, stopped, lax, after_return;
    guint line, breaks; /* where the row starts, and the line breaks inside its cells */
    guint count;        /* of cells and line breaks so far */
    GError *error;
} Parser;

static void fail_quoting(Parser *parser)
{
    if (!parser->stopped)
        g_set_error(&parser->error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_FILE,
                    _("Line %u has a quotation mark that is not closed."), parser->line);
    parser->stopped = TRUE;
}

static void cell_cb(void *data, size_t size, void *user_data)
{
    Parser *parser = user_data;
    const char *text = size > 0 ? data : "";
    guint breaks = 0;

    for (gsize i = 0; i < size; i++)
        breaks += text[i] == '\n';
    /* Where quotes are taken loosely, one that is not closed swallows the rows after it. */
    if (parser->lax && breaks > 0 && memchr(text, '"', size))
        fail_quoting(parser);
    parser->count++;
    parser->breaks += breaks;
    parser->filled |= size > 0;
    parser->after_return = FALSE;
    if (parser->func && !parser->stopped && parser->cells->len < SB_TABLE_COLUMNS_MAX)
        g_ptr_array_add(parser->cells, g_utf8_make_valid(text, (gssize)MIN(size, SB_TABLE_CELL_KEPT)));
}

static void row_cb(int ending, void *user_data)
{
    Parser *parser = user_data;

    if (parser->func && parser->filled && !parser->stopped)
        parser->stopped = !parser->func(parser->cells, parser->line, parser->user_data, &parser->error);
    if (parser->cells->len > 0) {
        g_ptr_array_unref(parser->cells);
        parser->cells = g_ptr_array_new_with_free_func(g_free);
    }
    parser->line += parser->breaks + !(ending == '\n' && parser->after_return);
    parser->after_return = ending == '\r';
    parser->count++;
    parser->breaks = 0;
    parser->filled = FALSE;
}

static int is_space(unsigned char c)
{
    return c == ' ';
}

static void parser_init(Parser *parser, char separator, Quoting quoting, SbCsvRowFunc func,
                        gpointer user_data)
{
    *parser = (Parser){.func = func,
                       .user_data = user_data,
                       .cells = g_ptr_array_new_with_free_func(g_free),
                       .lax = quoting == LAX,
                       .line = 1};
    csv_init(&parser->csv, CSV_REPALL_NL | (quoting == LAX ? 0 : CSV_STRICT) | CSV_STRICT_FINI);
    csv_set_delim(&parser->csv, separator);
    csv_set_space_func(&parser->csv, is_space);
    csv_set_blk_size(&parser->csv, BLOCK);
}

static void parser_clear(Parser *parser)
{
    csv_free(&parser->csv);
    g_ptr_array_unref(parser->cells);
    g_clear_error(&parser->error);
}

static gboolean feed_cb(const char *data, gsize size, gpointer user_data, GError **error)
{
    Parser *parser = user_data;

    /* A last line break first, since libcsv refuses an open quote at the end only in its strict mode. */
    if (size == 0) {
        csv_parse(&parser->csv, "\n", 1, cell_cb, row_cb, parser);
        if (parser->csv.quoted)
            fail_quoting(parser);
    } else if (csv_parse(&parser->csv, data, size, cell_cb, row_cb, parser) != size) {
        fail_quoting(parser);
    }
    if (csv_get_buffer_size(&parser->csv) > CELL_MAX && !parser->stopped) {
        g_set_error(&parser->error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_FILE,
                    _("Line %u is too long to be a contact."), parser->line);
        parser->stopped = TRUE;
    }
    if (parser->count > SB_TABLE_CELLS_MAX && !parser->stopped) {
        g_set_error(&parser->error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_LIMIT,
                    _("The file has more than the limit of 10,000,000 cells."));
        parser->stopped = TRUE;
    }
    if (parser->error)
        g_propagate_error(error, g_steal_pointer(&parser->error));
    return !parser->stopped;
}

static gboolean sample_cb(GPtrArray *cells, guint line, gpointer user_data, GError **error)
{
    g_ptr_array_add(user_data, g_ptr_array_ref(cells));
    return ((GPtrArray *)user_data)->len < SAMPLE_ROWS;
}

GPtrArray *sb_csv_rows_sample(const char *sample, char separator)
{
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    Parser parser;

    parser_init(&parser, separator, LAX, sample_cb, rows);
    parser.lax = FALSE;
    if (*sample && feed_cb(sample, strlen(sample), &parser, NULL))
        feed_cb("", 0, &parser, NULL);
    parser_clear(&parser);
    return rows;
}

static gboolean parse(SbInput *input, char separator, Quoting quoting, SbCsvRowFunc func, gpointer user_data,
                      GError **error)
{
    Parser parser;

    parser_init(&parser, separator, quoting, func, user_data);

    gboolean done = sb_input_read(input, SB_INPUT_AS_UTF8, feed_cb, &parser, error);

    parser_clear(&parser);
    return done;
}

/* Strictly if the file allows it. Files typed by hand have quotes in the middle of cells, which only the lax
 * mode takes. */
gboolean sb_csv_rows_read(SbInput *input, char separator, SbCsvRowFunc func, gpointer user_data,
                          GError **error)
{
    gboolean well_quoted = parse(input, separator, STRICT, NULL, NULL, NULL);

    return parse(input, separator, well_quoted ? STRICT : LAX, func, user_data, error);
}
