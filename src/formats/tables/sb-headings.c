#include "sb-headings.h"

#include "sb-census.h"

#include <string.h>

/* A title may be this far down, under headings and remarks. */
#define HEADER_ROWS 12
#define STACKED_COLUMNS_SEEN 8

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
        if ((strlen(row->pdata[i]) > 2 && sb_census_is_number(row->pdata[i])) || strchr(row->pdata[i], '@'))
            return TRUE;
    return FALSE;
}

guint sb_headings_score(const GPtrArray *row)
{
    guint score = 0;

    if (has_contact_data(row))
        return 0;
    for (guint i = 0; i < row->len; i++)
        score += sb_title_read(row->pdata[i]).role != SB_ROLE_IGNORE;
    return score;
}

static gboolean has_between(const GArray *columns, SbRole low, SbRole high)
{
    for (guint i = 0; i < columns->len; i++)
        if (sb_heading_at(columns, i)->role >= low && sb_heading_at(columns, i)->role <= high)
            return TRUE;
    return FALSE;
}

gboolean sb_headings_have(const GArray *columns, SbRole role)
{
    return has_between(columns, role, role);
}

/* One column of text is the name. Two are first and last names, if they are mostly single words. */
static void guess_names(GArray *columns, const SbCensus *census, const GArray *texts)
{
    const guint *at = (const guint *)texts->data;
    gboolean single[2] = {FALSE, FALSE};

    for (guint i = 0; i < MIN(texts->len, 2); i++)
        single[i] = census[at[i]].spaced * 2 < census[at[i]].filled;
    if (texts->len == 2 && single[0] && single[1]) {
        sb_heading_at(columns, at[0])->role = SB_ROLE_GIVEN;
        sb_heading_at(columns, at[1])->role = SB_ROLE_FAMILY;
    } else if (texts->len == 1 || (texts->len == 2 && single[1])) {
        sb_heading_at(columns, at[0])->role = SB_ROLE_NAME;
    } else if (texts->len == 2 && single[0]) {
        sb_heading_at(columns, at[1])->role = SB_ROLE_NAME;
    }
}

static gboolean most(guint count, const SbCensus *census)
{
    return count * 2 > census->filled;
}

/* Whatever the title says, these are row numbers, serial numbers, or short numbers beside the real ones. */
static gboolean are_no_phone_numbers(const SbCensus *census)
{
    if (sb_census_is_index(census) || most(census->serials, census))
        return TRUE;
    return census->whole == 0 && most(census->short_beside_whole, census);
}

/* For a column whose title does not say that it has phone numbers. `rivals` counts the columns that surely
 * do. */
static gboolean are_phone_numbers(const SbCensus *census, guint rivals)
{
    if (are_no_phone_numbers(census) || census->numbers * 2 < census->filled)
        return FALSE;
    if (census->dialled > 0)
        return TRUE;
    if (rivals > 0 || (census->tiny > 0 && census->rising == census->filled))
        return FALSE;
    return census->whole > 0 || census->filled < 2 || census->consecutive < census->filled;
}

static gboolean is_surely_of_phones(const SbHeading *column)
{
    return sb_role_is_number(column->role) && column->sense == SB_TITLE_SURE;
}

static guint count_rivals(const GArray *columns, const SbCensus *census)
{
    guint rivals = 0;

    for (guint i = 0; i < columns->len; i++) {
        gboolean titled =
            is_surely_of_phones(sb_heading_at(columns, i)) && most(census[i].numbers, &census[i]);

        rivals += most(census[i].dialled, &census[i]) || (titled && !are_no_phone_numbers(&census[i]));
    }
    return rivals;
}

static gboolean is_region(const SbHeading *column)
{
    return column->role == SB_ROLE_COUNTRY_CODE && strlen(column->example) == strlen("GB");
}

/* Whether the cells bear out the role that the title suggests. */
static gboolean cells_agree(const SbHeading *column, const SbCensus *census, guint rivals)
{
    if (census->filled == 0)
        return TRUE;
    if (sb_role_is_number(column->role) && column->sense == SB_TITLE_LOOSE)
        return are_phone_numbers(census, rivals);
    if (sb_role_is_number(column->role))
        return !are_no_phone_numbers(census) && (census->numbers > 0 || rivals == 0);
    if (column->role == SB_ROLE_LABEL)
        return !most(census->whole, census);
    if (sb_role_qualifies_number(column->role))
        return !most(census->whole, census) && (strpbrk(column->example, "0123456789") || is_region(column));
    /* "Contact" is as often the title of a number. */
    return !sb_role_is_name(column->role) || census->dialled < census->filled;
}

static void take_role_away(SbHeading *column)
{
    column->role = SB_ROLE_IGNORE;
    column->doubted = TRUE;
}

static void check_titles(GArray *columns, const SbCensus *census)
{
    guint rivals = count_rivals(columns, census);

    for (guint i = 0; i < columns->len; i++) {
        SbHeading *column = sb_heading_at(columns, i);

        if (cells_agree(column, &census[i], rivals))
            continue;
        /* What it holds is still open, as if it had no title. */
        if (!sb_role_is_number(column->role) || census[i].numbers == 0)
            column->sense = SB_TITLE_UNKNOWN;
        else
            column->sense = SB_TITLE_OTHER_NUMBER;
        take_role_away(column);
    }
}

/* "Father's Name" gives way to a plain "Name" or "Surname" of the same contact. */
static void prefer_sure_names(GArray *columns)
{
    for (guint start = 0, end = 0; start < columns->len; start = end + 1) {
        gboolean sure = FALSE;

        for (end = start; end < columns->len && !sb_role_is_number(sb_heading_at(columns, end)->role); end++)
            sure |= sb_heading_at(columns, end)->sense == SB_TITLE_SURE &&
                    (sb_heading_at(columns, end)->role == SB_ROLE_NAME ||
                     sb_heading_at(columns, end)->role == SB_ROLE_GIVEN);
        for (guint i = start; sure && i < end; i++)
            if (sb_heading_at(columns, i)->role == SB_ROLE_NAME &&
                sb_heading_at(columns, i)->sense == SB_TITLE_LOOSE)
                take_role_away(sb_heading_at(columns, i));
    }
}

/* Gives roles by their cells to the columns that have none, for the kinds of role that no title gave. */
static gboolean guess_roles(GArray *columns, const SbCensus *census, gboolean headed)
{
    gboolean wants_name = !has_between(columns, SB_ROLE_NAME, SB_ROLE_FAMILY);
    gboolean wants_number = !has_between(columns, SB_ROLE_PHONE, SB_ROLE_FAX);
    gboolean wants_email = !sb_headings_have(columns, SB_ROLE_EMAIL) && (wants_number || !headed);
    gboolean guessed = FALSE;
    g_autoptr(GArray) texts = g_array_new(FALSE, FALSE, sizeof(guint));
    guint rivals = count_rivals(columns, census);

    for (guint i = 0; i < columns->len; i++) {
        SbHeading *column = sb_heading_at(columns, i);
        const SbCensus *cells = &census[i];

        if (column->role != SB_ROLE_IGNORE || column->sense != SB_TITLE_UNKNOWN || cells->filled == 0)
            continue;
        if (most(cells->numbers, cells)) {
            gboolean dates = cells->ruined == cells->numbers && !strpbrk(column->example, "eE");

            column->doubted = !sb_census_is_index(cells) && !dates && !headed;
            if (wants_number && !dates && are_phone_numbers(cells, rivals))
                column->role = SB_ROLE_PHONE;
        } else if (most(cells->emails, cells)) {
            column->role = wants_email ? SB_ROLE_EMAIL : SB_ROLE_IGNORE;
        } else {
            g_array_append_val(texts, i);
        }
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

static SbCensus *take_census(GArray *columns, const GPtrArray *rows, guint first)
{
    g_autofree gboolean *of_phones = g_new(gboolean, columns->len);

    for (guint i = 0; i < columns->len; i++)
        of_phones[i] = is_surely_of_phones(sb_heading_at(columns, i));

    SbCensus *census = sb_census_take(rows, first, columns->len, of_phones);

    for (guint i = 0; i < columns->len; i++)
        sb_heading_at(columns, i)->whole_numbers =
            census[i].whole > 0 && census[i].whole * 2 >= census[i].numbers;
    return census;
}

/* "Number" over plain counts may as well be staff numbers, and nothing in the table says which. */
static gboolean has_doubtful_numbers(const GArray *columns, const SbCensus *census)
{
    for (guint i = 0; i < columns->len; i++) {
        const SbHeading *column = sb_heading_at(columns, i);

        if (sb_role_is_number(column->role) && column->sense == SB_TITLE_LOOSE && census[i].numbers > 0 &&
            census[i].dialled == 0)
            return TRUE;
    }
    return FALSE;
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

        SbTitle meaning = sb_title_read(header >= 0 ? title : "");
        SbHeading column = {.title = g_strdup(title),
                            .example = g_strdup(example),
                            .role = meaning.role,
                            .sense = meaning.sense};

        g_array_append_val(columns, column);
    }

    g_autofree SbCensus *census = take_census(columns, rows, first);

    *guessed = FALSE;
    if (!sb_headings_are_ours(columns)) {
        check_titles(columns, census);
        prefer_sure_names(columns);
        *guessed = guess_roles(columns, census, header >= 0);
        *guessed |= has_doubtful_numbers(columns, census);
    }
    return header + 1;
}

gboolean sb_headings_suffice(const GArray *columns, gboolean chosen)
{
    gboolean has_text = FALSE;

    for (guint i = 0; i < columns->len; i++) {
        const SbHeading *column = sb_heading_at(columns, i);

        has_text |=
            column->role == SB_ROLE_IGNORE && *column->example && !sb_census_is_number(column->example);
    }
    if (!has_between(columns, SB_ROLE_PHONE, SB_ROLE_FAX) && !sb_headings_have(columns, SB_ROLE_EMAIL))
        return FALSE;
    return chosen || !has_text || has_between(columns, SB_ROLE_NAME, SB_ROLE_COMPANY);
}

gboolean sb_headings_are_ours(const GArray *columns)
{
    return sb_headings_have(columns, SB_ROLE_SLOT);
}

gboolean sb_headings_have_same_titles(const GArray *a, const GArray *b)
{
    for (guint i = 0; i < MIN(a->len, b->len); i++)
        if (!g_str_equal(sb_heading_at(a, i)->title, sb_heading_at(b, i)->title))
            return FALSE;
    return a->len == b->len;
}

gboolean sb_headings_start_a_table(const GPtrArray *row)
{
    gboolean name = FALSE, number = FALSE;
    guint digits = 0;

    /* This is asked of every row, and nearly all end here. */
    for (guint i = 0; i < row->len; i++)
        for (const char *p = row->pdata[i]; *p; p++)
            if (*p == '@' || (g_ascii_isdigit(*p) && ++digits > 2))
                return FALSE;
    for (guint i = 0; i < MIN(row->len, STACKED_COLUMNS_SEEN); i++) {
        SbTitle title = sb_title_read(row->pdata[i]);

        name |= sb_role_is_name(title.role) && title.sense == SB_TITLE_SURE;
        number |= sb_role_is_number(title.role);
    }
    return name && number;
}

gboolean sb_headings_are_convincing(const GArray *columns)
{
    for (guint i = 0; i < columns->len; i++)
        if (sb_role_is_number(sb_heading_at(columns, i)->role) && sb_heading_at(columns, i)->whole_numbers)
            return has_between(columns, SB_ROLE_NAME, SB_ROLE_COMPANY);
    return sb_headings_have(columns, SB_ROLE_EMAIL);
}
