#include "sb-table.h"

#include "sb-census.h"
#include "sb-input.h"
#include "sb-number-forms.h"
#include "sb-spelling.h"
#include "sb-table-row.h"

#include <glib/gi18n.h>
#include <string.h>

#define SAMPLE_ROWS 100
#define RESTARTS_MAX 100

struct SbTable {
    SbTableKind kind;
    const char *roles;
    SbTableRows rows; /* without placements until the columns are known */
    GPtrArray *sample;
    guint sample_lines[SAMPLE_ROWS];
    gsize sample_size;
    gboolean has_numbers; /* so its titles are past */
    guint restarts;
    gboolean told[SB_TABLE_COLUMNS_MAX], unused[SB_TABLE_COLUMNS_MAX];
    char *quantities[SB_TABLE_COLUMNS_MAX]; /* an example from each column that has any */
};

SbTable *sb_table_new(SbContactFile *file, SbTableKind kind, const char *roles)
{
    SbTable *table = g_new0(SbTable, 1);

    table->kind = kind;
    table->roles = roles;
    table->rows = (SbTableRows){.file = file, .told = table->told, .unused = table->unused};
    table->sample = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    return table;
}

void sb_table_free(SbTable *table)
{
    for (guint i = 0; i < SB_TABLE_COLUMNS_MAX; i++)
        g_free(table->quantities[i]);
    g_free(table->rows.placements);
    g_ptr_array_unref(table->sample);
    g_free(table);
}

guint sb_table_usual_width(const GPtrArray *rows, guint *rows_alike)
{
    guint width = 0;

    *rows_alike = 0;
    for (guint i = 0; i < rows->len; i++) {
        guint candidate = ((GPtrArray *)rows->pdata[i])->len, count = 0;

        for (guint j = 0; j < rows->len; j++)
            count += ((GPtrArray *)rows->pdata[j])->len == candidate;
        if (count > *rows_alike || (count == *rows_alike && candidate > width)) {
            width = candidate;
            *rows_alike = count;
        }
    }
    return width;
}

/* What the user leaves out is no news. */
static gboolean choose_roles(SbTable *table, GError **error)
{
    g_autoptr(GArray) roles = sb_role_parse_all(table->roles, error);
    SbContactFile *file = table->rows.file;

    for (guint i = 0; roles && i < file->columns->len; i++) {
        SbHeading *column = sb_heading_at(file->columns, i);

        column->role = i < roles->len ? g_array_index(roles, SbRole, i) : SB_ROLE_IGNORE;
        column->doubted = FALSE;
        table->told[i] = i < roles->len && column->role == SB_ROLE_IGNORE;
    }
    file->columns_guessed = FALSE;
    return roles != NULL;
}

static guint expected_width(const SbTable *table, guint above)
{
    guint alike;
    guint usual = sb_table_usual_width(table->sample, &alike);

    if (table->kind == SB_TABLE_GRID)
        return 0;
    if (above > 0)
        return ((GPtrArray *)table->sample->pdata[above - 1])->len;
    return alike * 3 < table->sample->len * 2 ? table->rows.file->columns->len : usual;
}

static void lay_out(SbTableRows *rows)
{
    const GArray *columns = rows->file->columns;

    rows->placements = sb_layout_new(columns);
    for (guint i = 0; i < columns->len; i++) {
        if (!rows->placements[i].starts_contact)
            continue;
        sb_report_add(rows->file->notes, &(SbReportItem){.event = SB_EVENT_COLUMNS_REPEAT,
                                                         .value = sb_heading_at(columns, i)->title});
        return;
    }
}

/* A sheet may have cells further right than its first rows have. */
static void widen(SbTable *table, guint width)
{
    GArray *columns = table->rows.file->columns;

    if (columns->len >= width)
        return;
    while (columns->len < width) {
        SbHeading column = {.title = g_strdup(""), .example = g_strdup(""), .sense = SB_TITLE_UNKNOWN};

        g_array_append_val(columns, column);
    }
    g_free(table->rows.placements);
    table->rows.placements = sb_layout_new(columns);
}

static gboolean take_sample(SbTable *table, GError **error)
{
    SbContactFile *file = table->rows.file;
    guint above = sb_headings_detect(file->columns, table->sample, &file->columns_guessed);

    if (table->roles && !choose_roles(table, error))
        return FALSE;
    table->rows.width = expected_width(table, above);
    table->rows.own = sb_headings_are_ours(file->columns);
    lay_out(&table->rows);
    for (guint i = above; i < table->sample->len; i++)
        if (!sb_table_row_take(&table->rows, table->sample->pdata[i], table->sample_lines[i], error))
            return FALSE;
    return TRUE;
}

static gboolean has_titles(const GArray *columns, const GPtrArray *cells)
{
    for (guint i = 0; i < MIN(columns->len, cells->len); i++)
        if (!g_str_equal(sb_heading_at(columns, i)->title, cells->pdata[i]))
            return FALSE;
    return TRUE;
}

/* Takes a second row of titles. Sets `*repeated` if they are the same, as where files have been joined. */
static gboolean start_anew(SbTable *table, const GPtrArray *cells, gboolean *repeated, GError **error)
{
    SbContactFile *file = table->rows.file;

    if (!table->rows.placements && !take_sample(table, error))
        return FALSE;
    *repeated = has_titles(file->columns, cells);
    if (*repeated || table->roles)
        return TRUE;
    if (++table->restarts > RESTARTS_MAX)
        return SB_FORMATS_FAIL(error, LIMIT,
                               _("The file has more than the limit of 100 tables below one another."));
    g_clear_pointer(&table->rows.placements, g_free);
    g_ptr_array_set_size(table->sample, 0);
    g_array_set_size(file->columns, 0);
    memset(table->told, 0, sizeof table->told);
    memset(table->unused, 0, sizeof table->unused);
    table->sample_size = 0;
    table->has_numbers = FALSE;
    return TRUE;
}

gboolean sb_table_add_row(SbTable *table, GPtrArray *cells, guint line, GError **error)
{
    gboolean repeated = FALSE;

    if (table->has_numbers && sb_headings_start_a_table(cells) && !start_anew(table, cells, &repeated, error))
        return FALSE;
    if (repeated)
        return TRUE;
    for (guint i = 0; i < cells->len && !table->has_numbers; i++)
        table->has_numbers =
            sb_census_is_one_number(cells->pdata[i]) && !sb_spelling_is_ruined_cell(cells->pdata[i]);

    if (table->rows.placements) {
        widen(table, cells->len);
        return sb_table_row_take(&table->rows, cells, line, error);
    }
    table->sample_lines[table->sample->len] = line;
    g_ptr_array_add(table->sample, g_ptr_array_ref(cells));
    for (guint i = 0; i < cells->len; i++)
        table->sample_size += strlen(cells->pdata[i]) + 1;
    if (table->sample->len < SAMPLE_ROWS && table->sample_size < SB_INPUT_SAMPLE)
        return TRUE;
    return take_sample(table, error);
}

void sb_table_mark_quantity(SbTable *table, guint column, const char *text)
{
    if (!table->quantities[column] && *text != '0' && strspn(text, "0123456789") >= SB_NUMBER_DIGITS_MIN)
        table->quantities[column] = g_strdup(text);
}

static void note_quantities(const SbTable *table)
{
    const SbContactFile *file = table->rows.file;

    for (guint i = 0; i < file->columns->len; i++) {
        const SbHeading *column = sb_heading_at(file->columns, i);
        g_autofree char *title = *column->title ? g_strdup(column->title) : g_strdup_printf("%u", i + 1);

        if (table->quantities[i] && sb_role_is_number(column->role))
            sb_report_add(file->notes, &(SbReportItem){.event = SB_EVENT_ZERO_MAY_BE_LOST,
                                                       .value = title,
                                                       .new_value = table->quantities[i]});
    }
}

gboolean sb_table_finish(SbTable *table, GError **error)
{
    if (table->sample->len == 0)
        return TRUE;
    if (!table->rows.placements && !take_sample(table, error))
        return FALSE;
    if (!sb_headings_suffice(table->rows.file->columns, table->roles != NULL))
        return SB_FORMATS_FAIL(error, COLUMNS,
                               _("It is not clear which columns hold the names and the numbers."));
    note_quantities(table);
    return TRUE;
}
