#include "sb-code-table.h"

#include "sb-formats-error.h"
#include "sb-pattern.h"
#include "sb-phrase.h"
#include "sb-table-file.h"

#include <glib/gi18n.h>
#include <string.h>

#define ROWS_MAX 100000
/* ITU-T E.118 has up to 19, and many cards 20. A spreadsheet keeps only 15 digits of a quantity. */
#define ICCID_DIGITS_MIN 16
#define ICCID_DIGITS_MAX 22
#define PUK_DIGITS 8

typedef enum {
    COLUMN_ICCID,
    COLUMN_PIN,
    COLUMN_PIN2,
    N_COLUMNS,
    COLUMN_OTHER = N_COLUMNS
} Column;

struct SbCodeTable {
    GHashTable *rows;      /* by ICCID */
    int places[N_COLUMNS]; /* of the columns in the rows that are being read; -1 for one that is absent */
    guint width;           /* how many titles there are; 0 until the columns are known */
    gboolean has_heading;  /* a row with some text has been passed over */
};

static void free_code(char *code)
{
    explicit_bzero(code, strlen(code));
    g_free(code);
}

static void row_free(gpointer data)
{
    SbCodeRow *row = data;

    g_free(row->iccid);
    free_code(row->pin);
    free_code(row->pin2);
    g_free(row);
}

static Column column_for(const char *cell)
{
    static SbPattern pin2 = {"^(sim |card )?((pin|chv)( code)? ?2|(second|2nd|fdn) pin)( code)?$"};
    static SbPattern pin = {"^(sim |card )?(pin|chv)( code)?( ?1)?( code)?$"};
    static SbPattern iccid = {
        "\\bicc ?(id)?\\b|^(sim|card|sim card)( (serial )?(number|no|nr|id)| serial)?$|^(ssn|serial( number)?)$"};
    g_autofree char *title = sb_phrase_fold(cell);

    /* Whole titles alone, since "Voicemail PIN" or "Old PIN" would cost a try. */
    if (sb_pattern_is_in(&pin2, title))
        return COLUMN_PIN2;
    if (sb_pattern_is_in(&pin, title))
        return COLUMN_PIN;
    if (sb_pattern_is_in(&iccid, title))
        return COLUMN_ICCID;
    return COLUMN_OTHER;
}

/* `*found` says whether the row has the titles. */
static gboolean take_titles(SbCodeTable *table, const GPtrArray *cells, guint line, gboolean *found,
                            GError **error)
{
    int places[N_COLUMNS] = {-1, -1, -1};
    const char *repeated = NULL;

    for (guint i = 0; i < cells->len; i++) {
        Column column = column_for(cells->pdata[i]);

        if (column == COLUMN_OTHER)
            continue;
        if (places[column] >= 0)
            repeated = cells->pdata[i];
        places[column] = (int)i;
    }
    *found = places[COLUMN_ICCID] >= 0 && (places[COLUMN_PIN] >= 0 || places[COLUMN_PIN2] >= 0);
    if (!*found)
        return TRUE;
    if (repeated)
        return SB_FORMATS_FAIL(error, COLUMNS,
                               _("Line %u has two columns that could be “%s”. Remove or rename one."), line,
                               repeated);
    memcpy(table->places, places, sizeof places);
    table->width = cells->len;
    return TRUE;
}

/* Without what spreadsheets put around digits to keep them as text. */
static char *cell_at(const GPtrArray *cells, int place)
{
    char *text = g_strstrip(g_strdup(place >= 0 && (guint)place < cells->len ? cells->pdata[place] : ""));
    char *out = text;

    for (const char *p = text; *p; p++)
        if (!strchr("'=\" ", *p))
            *out++ = *p;
    explicit_bzero(out, strlen(out));
    return text;
}

/* NULL if the cell has none. */
static char *iccid_in(const GPtrArray *cells, int place)
{
    g_autofree char *cell = cell_at(cells, place);
    g_autoptr(GString) digits = g_string_new(cell);

    g_string_replace(digits, "-", "", 0);
    /* The card pads it so. */
    while (digits->len > 0 && g_ascii_toupper(digits->str[digits->len - 1]) == 'F')
        g_string_truncate(digits, digits->len - 1);
    if (digits->len < ICCID_DIGITS_MIN || digits->len > ICCID_DIGITS_MAX ||
        strspn(digits->str, "0123456789abcdefABCDEF") < digits->len)
        return NULL;
    return g_ascii_strup(digits->str, -1);
}

static void add_row(SbCodeTable *table, const GPtrArray *cells, guint line, const char *iccid)
{
    SbCodeRow *earlier = g_hash_table_lookup(table->rows, iccid);
    SbCodeRow *row = g_new(SbCodeRow, 1);

    *row = (SbCodeRow){.line = line,
                       .iccid = g_strdup(iccid),
                       .pin = cell_at(cells, table->places[COLUMN_PIN]),
                       .pin2 = cell_at(cells, table->places[COLUMN_PIN2])};
    if (!earlier) {
        g_hash_table_insert(table->rows, row->iccid, row);
        return;
    }
    if (!g_str_equal(earlier->pin, row->pin) || !g_str_equal(earlier->pin2, row->pin2))
        earlier->contradicted = TRUE;
    row_free(row);
}

/* Up to the last that is not empty. */
static guint count_cells(const GPtrArray *cells)
{
    guint count = cells->len;

    while (count > 0 && !*(const char *)cells->pdata[count - 1])
        count--;
    return count;
}

static gboolean take_row(SbCodeTable *table, const GPtrArray *cells, guint line, GError **error)
{
    static SbPattern exponent = {"^[0-9][.,][0-9]+e"};
    g_autofree char *iccid = iccid_in(cells, table->places[COLUMN_ICCID]);
    g_autofree char *cell = cell_at(cells, table->places[COLUMN_ICCID]);

    if (g_hash_table_size(table->rows) == ROWS_MAX)
        return SB_FORMATS_FAIL(error, LIMIT, _("The table has more than the limit of 100,000 cards."));
    if (iccid && count_cells(cells) > table->width)
        return SB_FORMATS_FAIL(
            error, FILE, _("Line %u has more cells than there are titles, so its codes cannot be told."),
            line);
    if (iccid) {
        add_row(table, cells, line, iccid);
        return TRUE;
    }
    if (sb_pattern_is_in(&exponent, cell))
        return SB_FORMATS_FAIL(
            error, FILE,
            _("A spreadsheet has ruined the ICCID in line %u. Format that column as text and type it again."),
            line);
    if (strpbrk(cell, "0123456789"))
        return SB_FORMATS_FAIL(
            error, FILE, _("The ICCID in line %u is not one. It is the card’s number, of about 19 digits."),
            line);
    return TRUE;
}

/* Whether it can only be ICCID, PIN and PIN2. A third cell of eight digits is more likely the PUK. */
static gboolean needs_no_titles(const GPtrArray *cells)
{
    if (cells->len != N_COLUMNS)
        return FALSE;

    char *third = cell_at(cells, COLUMN_PIN2);
    gboolean is_short = strlen(third) < PUK_DIGITS;

    free_code(third);
    return is_short;
}

static gboolean row_cb(GPtrArray *cells, guint line, gpointer data, GError **error)
{
    SbCodeTable *table = data;
    g_autofree char *first = iccid_in(cells, 0);
    gboolean titles = FALSE;

    if (!first && !take_titles(table, cells, line, &titles, error))
        return FALSE;
    if (titles)
        return TRUE;
    if (table->width == 0 && first && !table->has_heading && needs_no_titles(cells)) {
        memcpy(table->places, (int[]){0, 1, 2}, sizeof table->places);
        table->width = N_COLUMNS;
    }
    if (table->width > 0)
        return take_row(table, cells, line, error);
    if (count_cells(cells) > 0)
        table->has_heading = TRUE;
    return TRUE;
}

SbCodeTable *sb_code_table_read(const char *filename, GError **error)
{
    g_autoptr(SbCodeTable) table = g_new0(SbCodeTable, 1);

    table->rows = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, row_free);
    if (!sb_table_file_read(filename, row_cb, table, error))
        return NULL;
    if (g_hash_table_size(table->rows) > 0)
        return g_steal_pointer(&table);
    g_set_error(
        error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_COLUMNS,
        _("No codes were found. The table needs columns with the titles ICCID, PIN and PIN2, and a row for each card."));
    return NULL;
}

void sb_code_table_free(SbCodeTable *table)
{
    g_hash_table_unref(table->rows);
    g_free(table);
}

guint sb_code_table_count(const SbCodeTable *table)
{
    return g_hash_table_size(table->rows);
}

/* Luhn's formula, which ITU-T E.118 prescribes. */
static gboolean ends_in_check_digit(const char *iccid)
{
    gsize length = strlen(iccid);
    int sum = 0;

    if (length == 0 || strspn(iccid, "0123456789") < length)
        return FALSE;
    for (gsize i = 0; i < length; i++) {
        int value = g_ascii_digit_value(iccid[length - 1 - i]) * (i % 2 == 1 ? 2 : 1);

        sum += value / 10 + value % 10;
    }
    return sum % 10 == 0;
}

const SbCodeRow *sb_code_table_find(const SbCodeTable *table, const char *iccid)
{
    g_autofree char *key = g_ascii_strup(iccid, -1);
    const SbCodeRow *row = g_hash_table_lookup(table->rows, key);

    if (row || !ends_in_check_digit(key))
        return row;
    key[strlen(key) - 1] = '\0';
    return g_hash_table_lookup(table->rows, key);
}
