#include "sb-csv.h"

#include "sb-census.h"
#include "sb-csv-rows.h"
#include "sb-table.h"

#include <string.h>

/* The one that gives the best header, and else the most rows of one width. */
static char find_separator(const char *sample)
{
    const char *hint = sample + (*sample == '"');
    guint best_score = 0;
    char best = ',';

    if (g_ascii_strncasecmp(hint, "sep=", 4) == 0 && hint[4] && strchr(",;\t|:", hint[4]))
        return hint[4];
    for (const char *candidate = "\t;,|"; *candidate; candidate++) {
        g_autoptr(GPtrArray) rows = sb_csv_rows_sample(sample, *candidate);
        guint alike, width = sb_table_usual_width(rows, &alike), header = 0;

        for (guint i = 0; i < MIN(rows->len, 12); i++)
            if (((GPtrArray *)rows->pdata[i])->len > 1)
                header = MAX(header, sb_headings_score(rows->pdata[i]));

        guint score = (header > 1 ? 1000 * header : 0) + (width > 1 ? alike + 1 : 0);

        /* In one column of numbers, a comma is a pause. */
        if (score == 0 && *candidate == '\t' && rows->len > 0 &&
            sb_census_is_one_number(((GPtrArray *)rows->pdata[rows->len - 1])->pdata[0]))
            score = 1;
        if (score > best_score) {
            best_score = score;
            best = *candidate;
        }
    }
    return best;
}

static gboolean row_cb(GPtrArray *cells, guint line, gpointer table, GError **error)
{
    if (line == 1 && g_ascii_strncasecmp(cells->pdata[0], "sep=", 4) == 0)
        return TRUE;
    return sb_table_add_row(table, cells, line, error);
}

gboolean sb_csv_read_rows(SbInput *input, SbCsvRowFunc func, gpointer data, GError **error)
{
    g_autofree char *sample = sb_input_sample(input, SB_INPUT_AS_UTF8, error);

    if (!sample)
        return FALSE;
    return sb_csv_rows_read(input, find_separator(sample), func, data, error);
}

gboolean sb_csv_read(SbInput *input, const char *roles, SbContactFile *file, GError **error)
{
    g_autoptr(SbTable) table = sb_table_new(file, SB_TABLE_SEPARATED, roles);

    if (!sb_csv_read_rows(input, row_cb, table, error))
        return FALSE;
    return sb_table_finish(table, error);
}
