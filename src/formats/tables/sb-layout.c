#include "sb-layout.h"

#include <string.h>

/* The columns of one contact, from `start` up to but not including `end`. */
typedef struct {
    const GArray *columns;
    SbPlacement *placements;
    guint start, end;
} Span;

static SbRole role_at(const GArray *columns, guint index)
{
    return sb_heading_at(columns, index)->role;
}

static gboolean holds_a_contact(const GArray *columns, guint start, guint end)
{
    gboolean name = FALSE, number = FALSE;

    for (guint i = start; i < end; i++) {
        name |= sb_role_is_name(role_at(columns, i));
        number |= sb_role_is_number(role_at(columns, i));
    }
    return name && number;
}

/* "Name, Phone, Name, Phone" is two contacts. "Name, Phone, Phone" is one. */
static guint find_end(const GArray *columns, guint start)
{
    guint first = start;

    while (first < columns->len && !sb_role_is_name(role_at(columns, first)) &&
           !sb_role_is_number(role_at(columns, first)))
        first++;
    for (guint i = first + 1; i < columns->len; i++) {
        gboolean both_names = sb_role_is_name(role_at(columns, first)) &&
                              role_at(columns, i) == SB_ROLE_NAME &&
                              sb_heading_at(columns, i)->sense == SB_TITLE_LOOSE;

        if (role_at(columns, i) != role_at(columns, first) && !both_names)
            continue;
        if (holds_a_contact(columns, first, i) && holds_a_contact(columns, i, columns->len))
            return i;
    }
    return columns->len;
}

static GArray *find_columns(const Span *span, SbRole qualifier, gboolean numbers)
{
    GArray *found = g_array_new(FALSE, FALSE, sizeof(int));

    for (int i = (int)span->start; i < (int)span->end; i++) {
        SbRole role = role_at(span->columns, i);
        gboolean suits = qualifier != SB_ROLE_EXTENSION || role == SB_ROLE_WORK || role == SB_ROLE_PHONE;

        if (numbers ? sb_role_is_number(role) && suits : role == qualifier)
            g_array_append_val(found, i);
    }
    return found;
}

/* The 2 of "Phone 2 Type"; or 0. */
static guint64 ordinal_at(const Span *span, int index)
{
    const char *digits = strpbrk(sb_heading_at(span->columns, index)->title, "0123456789");

    return digits ? g_ascii_strtoull(digits, NULL, 10) : 0;
}

/* The column of numbers that the qualifier in `column` is for. `rank` counts those of its role before it. */
static int find_partner(const Span *span, const GArray *numbers, const GArray *qualifiers, guint rank)
{
    int column = g_array_index(qualifiers, int, rank), before = -1, after = -1;

    for (guint i = 0; i < numbers->len; i++) {
        int number = g_array_index(numbers, int, i);

        if (ordinal_at(span, column) > 0 && ordinal_at(span, column) == ordinal_at(span, number))
            return number;
        if (number < column)
            before = number;
        else if (after < 0)
            after = number;
    }
    if (numbers->len == qualifiers->len)
        return g_array_index(numbers, int, rank);
    if (role_at(span->columns, column) == SB_ROLE_EXTENSION)
        return before >= 0 ? before : after;
    return after >= 0 ? after : before;
}

static void pair(const Span *span, SbRole role)
{
    g_autoptr(GArray) numbers = find_columns(span, role, /* numbers */ TRUE);
    g_autoptr(GArray) qualifiers = find_columns(span, role, /* numbers */ FALSE);
    guint which = role - SB_ROLE_LABEL;
    gboolean is_code = role == SB_ROLE_COUNTRY_CODE || role == SB_ROLE_AREA_CODE;

    for (guint i = 0; i < qualifiers->len && numbers->len > 0; i++)
        span->placements[find_partner(span, numbers, qualifiers, i)].qualifiers[which] =
            g_array_index(qualifiers, int, i);
    /* One country code or area code serves all of a contact's numbers. */
    for (guint i = 0; is_code && qualifiers->len == 1 && i < numbers->len; i++)
        span->placements[g_array_index(numbers, int, i)].qualifiers[which] =
            g_array_index(qualifiers, int, 0);
}

SbPlacement *sb_layout_new(const GArray *columns)
{
    Span span = {.columns = columns, .placements = g_new0(SbPlacement, columns->len)};

    for (guint i = 0; i < columns->len; i++)
        for (guint which = 0; which < SB_N_QUALIFIERS; which++)
            span.placements[i].qualifiers[which] = -1;
    for (; span.start < columns->len; span.start = span.end) {
        span.end = find_end(columns, span.start);
        span.placements[span.start].starts_contact = span.start > 0;
        for (SbRole role = SB_ROLE_LABEL; role <= SB_ROLE_EXTENSION; role++)
            pair(&span, role);
    }
    return span.placements;
}
