#include "sb-headings.h"

#include "sb-number-text.h"

#include <string.h>

/* A title may be this far down, under headings and remarks. */
#define HEADER_ROWS 12
#define INDEX_MAX 9999

/* What the cells of a column under the header are like. */
typedef struct {
    guint filled, numbers, emails, spaced, rising;
} Census;

static void column_clear(gpointer data)
{
    g_free(((SbHeading *)data)->title);
    g_free(((SbHeading *)data)->example);
}

GArray *sb_headings_new(void)
{
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(SbHeading));

    g_array_set_clear_func(columns, column_clear);
    return columns;
}

static const char *cell_at(const GPtrArray *rows, guint row, guint column)
{
    const GPtrArray *cells = rows->pdata[row];

    return column < cells->len ? cells->pdata[column] : "";
}

static gboolean has_contact_data(const GPtrArray *row)
{
    for (guint i = 0; i < row->len; i++)
        if ((strlen(row->pdata[i]) > 2 && sb_number_text_is_likely(row->pdata[i])) ||
            strchr(row->pdata[i], '@'))
            return TRUE;
    return FALSE;
}

guint sb_headings_score(const GPtrArray *row)
{
    guint score = 0;

    if (has_contact_data(row))
        return 0;
    for (guint i = 0; i < row->len; i++)
        score += sb_role_of_title(row->pdata[i]) != SB_ROLE_IGNORE;
    return score;
}

static Census take_census(const GPtrArray *rows, guint first, guint column)
{
    Census census = {0};
    guint64 last = 0, value;

    for (guint row = first; row < rows->len; row++) {
        const char *cell = cell_at(rows, row, column);

        if (!*cell)
            continue;
        census.filled++;
        census.numbers += sb_number_text_is_likely(cell);
        census.emails += strchr(cell, '@') && !strchr(cell, ' ');
        census.spaced += strchr(cell, ' ') != NULL;
        if (*cell != '0' && g_ascii_string_to_unsigned(cell, 10, last + 1, INDEX_MAX, &value, NULL)) {
            census.rising++;
            last = value;
        }
    }
    return census;
}

static gboolean has_between(const GArray *columns, SbRole low, SbRole high)
{
    for (guint i = 0; i < columns->len; i++)
        if (g_array_index(columns, SbHeading, i).role >= low &&
            g_array_index(columns, SbHeading, i).role <= high)
            return TRUE;
    return FALSE;
}

gboolean sb_headings_have(const GArray *columns, SbRole role)
{
    return has_between(columns, role, role);
}

/* One column of text is the name. Two are first and last names, if they are mostly single words. */
static void guess_names(GArray *columns, const Census *census, const GArray *texts)
{
    const guint *at = (const guint *)texts->data;
    gboolean single[2] = {FALSE, FALSE};

    for (guint i = 0; i < MIN(texts->len, 2); i++)
        single[i] = census[at[i]].spaced * 2 < census[at[i]].filled;
    if (texts->len == 2 && single[0] && single[1]) {
        g_array_index(columns, SbHeading, at[0]).role = SB_ROLE_GIVEN;
        g_array_index(columns, SbHeading, at[1]).role = SB_ROLE_FAMILY;
    } else if (texts->len == 1 || (texts->len == 2 && single[1])) {
        g_array_index(columns, SbHeading, at[0]).role = SB_ROLE_NAME;
    } else if (texts->len == 2 && single[0]) {
        g_array_index(columns, SbHeading, at[1]).role = SB_ROLE_NAME;
    }
}

/* Gives roles by their cells to the columns that have none, for the kinds of role that no title gave. */
static gboolean guess_roles(GArray *columns, const GPtrArray *rows, guint first, gboolean headed)
{
    gboolean wants_name = !has_between(columns, SB_ROLE_NAME, SB_ROLE_FAMILY);
    gboolean wants_number = !has_between(columns, SB_ROLE_PHONE, SB_ROLE_FAX);
    gboolean wants_email = !sb_headings_have(columns, SB_ROLE_EMAIL) && (wants_number || !headed);
    gboolean guessed = FALSE;
    g_autofree Census *census = g_new0(Census, columns->len);
    g_autoptr(GArray) texts = g_array_new(FALSE, FALSE, sizeof(guint));
    guint numeric = 0;

    for (guint i = 0; i < columns->len; i++) {
        census[i] = take_census(rows, first, i);
        numeric += census[i].numbers * 2 > census[i].filled;
    }
    for (guint i = 0; i < columns->len; i++) {
        SbHeading *column = &g_array_index(columns, SbHeading, i);
        gboolean index = census[i].rising == census[i].filled && numeric > 1;

        if (column->role != SB_ROLE_IGNORE || census[i].filled == 0 || index)
            continue;
        if (census[i].numbers * 2 > census[i].filled)
            column->role = wants_number ? SB_ROLE_PHONE : SB_ROLE_IGNORE;
        else if (census[i].emails * 2 > census[i].filled)
            column->role = wants_email ? SB_ROLE_EMAIL : SB_ROLE_IGNORE;
        else
            g_array_append_val(texts, i);
        guessed |= column->role != SB_ROLE_IGNORE;
    }
    if (wants_name && !sb_headings_have(columns, SB_ROLE_COMPANY))
        guess_names(columns, census, texts);
    return guessed || (wants_name && texts->len > 0);
}

/* The best header that comes before any contact; or -1. */
static int find_header(const GPtrArray *rows, guint *first_contact)
{
    guint best = 0;
    int header = -1;

    for (*first_contact = 0; *first_contact < rows->len && !has_contact_data(rows->pdata[*first_contact]);
         (*first_contact)++) {
        guint score = *first_contact < HEADER_ROWS ? sb_headings_score(rows->pdata[*first_contact]) : 0;

        if (score > best) {
            best = score;
            header = (int)*first_contact;
        }
    }
    return header;
}

guint sb_headings_detect(GArray *columns, const GPtrArray *rows, gboolean *guessed)
{
    guint first_contact, width = 0;
    int header = find_header(rows, &first_contact);
    /* Without titles that we know, the rows above the first number are passed on, and reported as having
     * none. */
    guint first = 0;

    if (header >= 0)
        first = (guint)header + 1;
    else if (first_contact < rows->len)
        first = first_contact;
    for (guint row = MAX(header, 0); row < rows->len; row++)
        width = MAX(width, ((GPtrArray *)rows->pdata[row])->len);
    for (guint i = 0; i < width; i++) {
        const char *title = header >= 0 || first > 0 ? cell_at(rows, first - 1, i) : "", *example = "";

        for (guint row = first; row < rows->len && !*example; row++)
            example = cell_at(rows, row, i);

        SbHeading column = {.title = g_strdup(title),
                            .example = g_strdup(example),
                            .role = header >= 0 ? sb_role_of_title(title) : SB_ROLE_IGNORE};

        g_array_append_val(columns, column);
    }
    *guessed = guess_roles(columns, rows, first, header >= 0);
    return header + 1;
}

gboolean sb_headings_suffice(const GArray *columns, gboolean chosen)
{
    gboolean has_text = FALSE;

    for (guint i = 0; i < columns->len; i++) {
        const SbHeading *column = &g_array_index(columns, SbHeading, i);

        has_text |=
            column->role == SB_ROLE_IGNORE && *column->example && !sb_number_text_is_likely(column->example);
    }
    if (!has_between(columns, SB_ROLE_PHONE, SB_ROLE_FAX) && !sb_headings_have(columns, SB_ROLE_EMAIL))
        return FALSE;
    return chosen || !has_text || has_between(columns, SB_ROLE_NAME, SB_ROLE_COMPANY);
}

gboolean sb_headings_are_ours(const GArray *columns)
{
    return sb_headings_have(columns, SB_ROLE_SLOT);
}
