#include "sb-csv.h"

#include "sb-csv-rows.h"
#include "sb-number-text.h"

#include <glib/gi18n.h>
#include <string.h>

/* Google joins several values in one cell with this. */
#define JOINER " ::: "

typedef struct {
    SbContactFile *file;
    guint skip; /* rows down to the header */
    guint width;
    gboolean own, lacks_surnames;
} Reader;

/* Takes off our apostrophe, or ="…", which keep a spreadsheet from making a formula or a number of a cell. */
static char *unguard(const char *cell, gboolean always)
{
    gsize length = strlen(cell);

    if (length >= 3 && g_str_has_prefix(cell, "=\"") && g_str_has_suffix(cell, "\""))
        return g_strndup(cell + 2, length - 3);
    if (*cell == '\'' && (always || (cell[1] && strchr("=+-@", cell[1]))))
        return g_strdup(cell + 1);
    return g_strdup(cell);
}

static void take_number(SbContact *contact, const SbHeading *column, const char *text, const char *label,
                        gboolean first)
{
    static const SbNumberKind kinds[SB_N_ROLES] = {[SB_ROLE_PHONE] = SB_NUMBER_OTHER,
                                                   [SB_ROLE_MOBILE] = SB_NUMBER_MOBILE,
                                                   [SB_ROLE_HOME] = SB_NUMBER_HOME,
                                                   [SB_ROLE_WORK] = SB_NUMBER_WORK,
                                                   [SB_ROLE_FAX] = SB_NUMBER_FAX};
    SbNumberOffer offer = {.text = text, .kind = kinds[column->role], .from_table = TRUE};

    if (contact->own) {
        offer.preferred = first;
        offer.label = label;
        sb_contact_add_number(contact, &offer);
        return;
    }
    offer.preferred = g_str_has_prefix(label, "* ");
    if (*label)
        offer.kind = sb_number_kind_of(label);
    else if (offer.kind == SB_NUMBER_OTHER && first)
        offer.kind = SB_NUMBER_MAIN;
    if (offer.kind == SB_NUMBER_OTHER)
        offer.label = offer.preferred ? label + strlen("* ") : label;
    sb_contact_add_number(contact, &offer);
}

static void take_value(SbContact *contact, SbRole role, const char *text)
{
    SbEntry *entry = contact->entry;

    if (role >= SB_ROLE_NAME && role <= SB_ROLE_COMPANY)
        sb_contact_set_name(contact, role - SB_ROLE_NAME, text);
    else if (role == SB_ROLE_EMAIL)
        sb_contact_add_string(contact, entry->emails, text);
    else if (role == SB_ROLE_GROUP)
        sb_contact_add_group(contact, text);
    else if (role == SB_ROLE_SECOND_NAME)
        sb_take_string(&entry->second_name, g_strdup(text));
    else if (role >= SB_ROLE_SUBADDRESS && role <= SB_ROLE_APN)
        sb_take_string(&entry->dial[SB_DIAL_SUBADDRESS + role - SB_ROLE_SUBADDRESS], g_strdup(text));
    else if (role == SB_ROLE_CAPABILITY)
        sb_take_string(&entry->capability, g_strdup(text));
    else if (role == SB_ROLE_KIND)
        sb_take_string(&entry->kinds, g_strdup(text));
    else if (role == SB_ROLE_HIDDEN)
        entry->hidden = TRUE;
    else if (role == SB_ROLE_SLOT)
        entry->slot = g_ascii_strtoull(text, NULL, 10);
}

static char **split_cell(const SbContact *contact, SbRole role, const char *text)
{
    if (contact->own || role < SB_ROLE_PHONE)
        return g_strdupv((char *[]){(char *)text, NULL});
    if (role == SB_ROLE_GROUP && !strstr(text, JOINER))
        return g_strsplit(text, ";", -1);
    return g_strsplit(text, strstr(text, JOINER) ? JOINER : "\n", -1);
}

static gboolean row_cb(GPtrArray *cells, guint line, gpointer user_data, GError **error)
{
    Reader *reader = user_data;
    const GArray *columns = reader->file->columns;
    g_autofree char *label = g_strdup("");
    gboolean first_number = TRUE, used = FALSE;

    if (reader->skip > 0) {
        reader->skip--;
        return TRUE;
    }

    g_autoptr(SbContact) contact = sb_contact_new(line);

    contact->own = reader->own;
    contact->name_may_be_surname = reader->lacks_surnames;
    for (guint i = 0; i < MIN(cells->len, columns->len); i++) {
        const SbHeading *column = &g_array_index(columns, SbHeading, i);
        gboolean number = sb_role_is_number(column->role);
        g_autofree char *text =
            column->role != SB_ROLE_IGNORE ? unguard(cells->pdata[i], reader->own || number) : NULL;
        g_auto(GStrv) values = text && *text ? split_cell(contact, column->role, text) : NULL;

        used |= values != NULL;
        for (char **value = values; value && *value; value++) {
            if (number)
                take_number(contact, column, *value, label, first_number);
            else
                take_value(contact, column->role, *value);
        }
        if (number || column->role == SB_ROLE_LABEL)
            sb_take_string(&label, g_strdup(number ? "" : text));
        first_number &= !number;
    }
    /* A name with a separator in it and no quotes round it pushes the other cells along. */
    if (cells->len > reader->width && *(const char *)cells->pdata[cells->len - 1]) {
        g_array_set_size(contact->numbers, 0);
        g_ptr_array_set_size(contact->entry->emails, 0);
        sb_contact_note(contact, SB_EVENT_ROW_TOO_LONG, "number", NULL);
    }
    if (!used)
        return TRUE;
    return sb_contact_finish(g_steal_pointer(&contact), reader->file->contacts, error);
}

/* The most common number of cells in a row, and in `*rows_alike` how many rows have it. */
static guint usual_width(const GPtrArray *rows, guint *rows_alike)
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
        guint alike, width = usual_width(rows, &alike), header = 0;

        for (guint i = 0; i < MIN(rows->len, 12); i++)
            if (((GPtrArray *)rows->pdata[i])->len > 1)
                header = MAX(header, sb_headings_score(rows->pdata[i]));

        guint score = (header > 1 ? 1000 * header : 0) + (width > 1 ? alike + 1 : 0);

        /* In one column of numbers, a comma is a pause. */
        if (score == 0 && *candidate == '\t' && rows->len > 0 &&
            sb_number_text_is_likely(((GPtrArray *)rows->pdata[rows->len - 1])->pdata[0]))
            score = 1;
        if (score > best_score) {
            best_score = score;
            best = *candidate;
        }
    }
    return best;
}

static gboolean choose_roles(GArray *columns, const char *names, GError **error)
{
    g_autoptr(GArray) roles = sb_role_parse_all(names, error);

    for (guint i = 0; roles && i < columns->len; i++)
        g_array_index(columns, SbHeading, i).role =
            i < roles->len ? g_array_index(roles, SbRole, i) : SB_ROLE_IGNORE;
    return roles != NULL;
}

/* Columns of long numbers under titles that we do not know would otherwise be lost without a word. */
static void note_unused_numbers(SbContactFile *file)
{
    for (guint i = 0; i < file->columns->len; i++) {
        const SbHeading *column = &g_array_index(file->columns, SbHeading, i);

        if (column->role == SB_ROLE_IGNORE && strchr("+0(", *column->example) &&
            strlen(column->example) > 8 && sb_number_text_is_likely(column->example))
            sb_report_add(file->notes, &(SbReportItem){.event = SB_EVENT_COLUMN_UNUSED,
                                                       .value = column->title,
                                                       .new_value = column->example});
    }
}

gboolean sb_csv_read(SbInput *input, const char *roles, SbContactFile *file, GError **error)
{
    g_autofree char *sample = sb_input_sample(input, SB_INPUT_AS_UTF8, error);

    if (!sample)
        return FALSE;

    char separator = find_separator(sample);
    g_autoptr(GPtrArray) rows = sb_csv_rows_sample(sample, separator);
    gboolean hinted =
        rows->len > 0 && g_ascii_strncasecmp(((GPtrArray *)rows->pdata[0])->pdata[0], "sep=", 4) == 0;
    Reader reader = {.file = file};
    guint alike = 0;

    if (hinted)
        g_ptr_array_remove_index(rows, 0);
    reader.skip = sb_headings_detect(file->columns, rows, &file->columns_guessed);
    reader.width =
        reader.skip > 0 ? ((GPtrArray *)rows->pdata[reader.skip - 1])->len : usual_width(rows, &alike);
    if (reader.skip == 0 && alike * 3 < rows->len * 2)
        reader.width = file->columns->len;
    reader.skip += hinted;
    if (roles && !choose_roles(file->columns, roles, error))
        return FALSE;
    file->columns_guessed &= !roles;
    reader.own = sb_headings_are_ours(file->columns);
    reader.lacks_surnames = !sb_headings_have(file->columns, SB_ROLE_FAMILY);
    if (!roles)
        note_unused_numbers(file);
    /* Broken quoting is the likelier cause of columns that make no sense, so it is looked for first. */
    if (!sb_csv_rows_read(input, separator, row_cb, &reader, error))
        return FALSE;
    if (rows->len > 0 && !sb_headings_suffice(file->columns, roles != NULL))
        return SB_FORMATS_FAIL(error, COLUMNS,
                               _("It is not clear which columns hold the names and the numbers."));
    return TRUE;
}
