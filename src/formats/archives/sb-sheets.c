#include "sb-sheets.h"

#include "sb-phrase.h"
#include "sb-table.h"

#include <glib/gi18n.h>
#include <string.h>

#define SHEETS_MAX 1000

typedef struct {
    char *name;
    SbContactFile *file;
} Sheet;

struct SbSheets {
    SbContactFile *file;
    const char *roles;
    SbBudget *budget;
    GArray *filled; /* Sheet */
    guint count;
    SbAmount amount;   /* of the contacts in those */
    SbCsvRowFunc func; /* or NULL */
    gpointer data;
    /* The one that is being read. */
    Sheet sheet;
    SbTable *table;
    GPtrArray *cells;
    gboolean hidden, has_rows;
    gboolean row_is_hidden, hidden_rows_told;
};

static void sheet_clear(gpointer data)
{
    Sheet *sheet = data;

    g_clear_pointer(&sheet->name, g_free);
    g_clear_pointer(&sheet->file, sb_contact_file_unref);
}

SbSheets *sb_sheets_new(SbContactFile *file, const char *roles, SbBudget *budget)
{
    SbSheets *sheets = g_new(SbSheets, 1);

    *sheets = (SbSheets){.file = file,
                         .roles = roles,
                         .budget = budget,
                         .filled = g_array_new(FALSE, FALSE, sizeof(Sheet)),
                         .cells = g_ptr_array_new_with_free_func(g_free)};
    g_array_set_clear_func(sheets->filled, sheet_clear);
    return sheets;
}

void sb_sheets_free(SbSheets *sheets)
{
    g_clear_pointer(&sheets->table, sb_table_free);
    sheet_clear(&sheets->sheet);
    g_array_unref(sheets->filled);
    g_ptr_array_unref(sheets->cells);
    g_free(sheets);
}

void sb_sheets_divert(SbSheets *sheets, SbCsvRowFunc func, gpointer data)
{
    sheets->func = func;
    sheets->data = data;
}

static gboolean end_sheet(SbSheets *sheets, GError **error)
{
    g_autoptr(SbTable) table = g_steal_pointer(&sheets->table);
    GError *failure = NULL;

    if (!table || !sheets->has_rows || sheets->func) {
        sheet_clear(&sheets->sheet);
        return TRUE;
    }
    if (sheets->hidden)
        g_set_error(&failure, SB_FORMATS_ERROR, SB_FORMATS_ERROR_FILE, _("The sheet is hidden."));
    else
        sb_table_finish(table, &failure);

    Sheet sheet = sheets->sheet;

    sheets->sheet = (Sheet){0};
    sb_contact_file_finish(sheet.file, failure);
    g_array_append_val(sheets->filled, sheet);
    /* The sheets wait to be named, and together they must stay within the limits too. */
    sb_amount_add(&sheets->amount, sb_contact_total(sheet.file->contacts));
    return sb_amount_check(sheets->amount, error);
}

gboolean sb_sheets_begin(SbSheets *sheets, const char *name, gboolean hidden, GError **error)
{
    if (!end_sheet(sheets, error))
        return FALSE;
    if (++sheets->count > SHEETS_MAX)
        return SB_FORMATS_FAIL(error, LIMIT, _("The workbook has more than the limit of 1,000 sheets."));
    sheets->sheet = (Sheet){.name = sb_phrase_tidy(name), .file = sb_contact_file_new()};
    sheets->table = sb_table_new(sheets->sheet.file, SB_TABLE_GRID, sheets->roles);
    sheets->hidden = hidden;
    sheets->has_rows = FALSE;
    sheets->hidden_rows_told = FALSE;
    return TRUE;
}

static gboolean spend_cells(SbSheets *sheets, guint count, GError **error)
{
    sheets->budget->cells += count;
    if (sheets->budget->cells > SB_TABLE_CELLS_MAX)
        return SB_FORMATS_FAIL(error, LIMIT, _("The file has more than the limit of 10,000,000 cells."));
    return TRUE;
}

gboolean sb_sheets_put_cell(SbSheets *sheets, guint column, const char *text, gboolean quantity,
                            GError **error)
{
    if (!sheets->table || !text[strspn(text, " ")] || column >= SB_TABLE_COLUMNS_MAX)
        return TRUE;
    /* One text may stand in any number of cells. */
    if (!sb_zip_spend_bytes(sheets->budget, strlen(text), error))
        return FALSE;
    while (sheets->cells->len < column)
        g_ptr_array_add(sheets->cells, g_strdup(""));
    if (sheets->cells->len == SB_TABLE_COLUMNS_MAX)
        return TRUE;
    g_ptr_array_add(sheets->cells, g_strstrip(g_utf8_make_valid(text, -1)));
    if (quantity)
        sb_table_mark_quantity(sheets->table, column, text);
    return TRUE;
}

static gboolean pass_row(SbSheets *sheets, GPtrArray *cells, guint row, GError **error)
{
    if (sheets->func)
        return sheets->func(cells, row, sheets->data, error);
    return sb_table_add_row(sheets->table, cells, row, error);
}

void sb_sheets_hide_row(SbSheets *sheets)
{
    sheets->row_is_hidden = TRUE;
}

static void tell_hidden_row(SbSheets *sheets, guint row)
{
    g_autofree char *number = g_strdup_printf("%u", row);

    if (!sheets->hidden_rows_told)
        sb_report_add(sheets->sheet.file->notes,
                      &(SbReportItem){.event = SB_EVENT_HIDDEN_ROWS, .value = number});
    sheets->hidden_rows_told = TRUE;
}

gboolean sb_sheets_end_row(SbSheets *sheets, guint row, guint repeats, GError **error)
{
    if (sheets->row_is_hidden && sheets->cells->len > 0 && sheets->table)
        tell_hidden_row(sheets, row);
    sheets->row_is_hidden = FALSE;
    if (sheets->cells->len == 0)
        return TRUE;

    g_autoptr(GPtrArray) cells = sheets->cells;
    gsize size = 0;

    sheets->cells = g_ptr_array_new_with_free_func(g_free);
    sheets->has_rows = TRUE;
    for (guint i = 0; repeats > 1 && i < cells->len; i++)
        size += strlen(cells->pdata[i]);
    for (guint i = 0; i < repeats; i++) {
        if (!spend_cells(sheets, cells->len, error) || !sb_zip_spend_bytes(sheets->budget, size, error))
            return FALSE;
        if (sheets->table && !sheets->hidden && !pass_row(sheets, cells, row + i, error))
            return FALSE;
    }
    return TRUE;
}

gboolean sb_sheets_finish(SbSheets *sheets, GError **error)
{
    if (!end_sheet(sheets, error))
        return FALSE;
    for (guint i = 0; i < sheets->filled->len; i++) {
        Sheet *sheet = &g_array_index(sheets->filled, Sheet, i);

        if (!sb_contact_file_merge(sheets->file, sheet->file, sheets->filled->len > 1 ? sheet->name : NULL,
                                   error))
            return FALSE;
    }
    return TRUE;
}

void sb_sheets_append_text(GString *cell, const char *text, gsize size)
{
    if (cell->len < SB_TABLE_CELL_KEPT)
        g_string_append_len(cell, text, (gssize)MIN(size, SB_TABLE_CELL_KEPT - cell->len));
}
