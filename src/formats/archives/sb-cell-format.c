#include "sb-cell-format.h"

#include "sb-pattern.h"

#include <string.h>

/* A spreadsheet keeps 15 digits. */
#define EXACT_BELOW 1e15
/* The Julian day, as GDate counts, before a spreadsheet's day 1. */
#define DAY_ZERO 693594
#define DAYS_MAX 73000

static gboolean is_date(const char *format)
{
    static SbPattern literals = {"\"[^\"]*\"|\\\\.|\\[[^]]*\\]|General"};
    g_autofree char *codes = g_strdup(format);

    sb_pattern_replace(&literals, &codes, "");
    return strpbrk(codes, "dmyDMY") != NULL;
}

static char *print_date(double days)
{
    GDate date;

    g_date_clear(&date, 1);
    g_date_set_julian(&date, DAY_ZERO + (guint32)days);
    return g_strdup_printf("%04u-%02u-%02u", g_date_get_year(&date), g_date_get_month(&date),
                           g_date_get_day(&date));
}

static gboolean is_escaped(const char *format, const char *p)
{
    return p > format && p[-1] == '\\';
}

/* What the format puts before the digits, and how many of them it pads with zeros. */
static void read_padding(const char *format, GString *prefix, int *digits)
{
    gboolean quoted = FALSE, placed = FALSE;

    /* Of a format with a condition, the last part is for the longest numbers. */
    if (*format == '[' && strchr(format, ';') && !strstr(format, ";General"))
        format = strrchr(format, ';') + 1;
    for (const char *p = format; *p && (quoted || is_escaped(format, p) || !strchr(";.E", *p)); p++) {
        gboolean literal = quoted || is_escaped(format, p) || !strchr("0#?", *p);

        if (*p == '"') {
            quoted = !quoted;
        } else if (*p == '[' && !quoted && strchr(p, ']')) {
            p = strchr(p, ']');
        } else if (!literal) {
            placed = TRUE;
            *digits += *p == '0' || *digits > 0;
        } else if (!placed && (strchr("+()", *p) || g_ascii_isdigit(*p))) {
            g_string_append_c(prefix, *p);
        }
    }
}

char *sb_cell_format_apply(const char *value, const char *format)
{
    char *end, exact[G_ASCII_DTOSTR_BUF_SIZE];
    double quantity = g_ascii_strtod(value, &end);

    if (end == value || *end)
        return g_strdup(value);
    if (quantity >= 0 && quantity < DAYS_MAX && *format && is_date(format))
        return print_date(quantity);
    if (!(quantity >= 0 && quantity < EXACT_BELOW) || quantity != (double)(gint64)quantity) {
        gboolean negative_whole = quantity < 0 && !strchr(value, '.');

        return g_strdup(negative_whole ? value : g_ascii_formatd(exact, sizeof exact, "%.5E", quantity));
    }

    GString *text = g_string_new(NULL);
    int digits = 0;

    read_padding(format, text, &digits);
    /* Brackets matter only round a trunk prefix, as in "+44 (0)". */
    if (!strchr(text->str, ')'))
        g_string_replace(text, "(", "", 0);
    g_string_append_printf(text, "%0*" G_GINT64_FORMAT, digits, (gint64)quantity);
    return g_string_free(text, FALSE);
}
