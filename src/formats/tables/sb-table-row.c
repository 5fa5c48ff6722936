#include "sb-table-row.h"

#include "sb-number-offer.h"
#include "sb-pattern.h"
#include "sb-phrase.h"
#include "sb-stray.h"

#include <string.h>

/* Google joins several values in one cell with this. */
#define JOINER " ::: "
/* Beyond these, the remark on the whole column stands for the rest. */
#define STRAYS_MAX 10

/* One contact's part of a row. */
typedef struct {
    SbTableRows *table;
    const GPtrArray *cells;
    SbContact *contact;
    gboolean *used; /* for each cell */
    gboolean first_number;
} Part;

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

static void take_value(SbContact *contact, SbRole role, const char *text)
{
    SbEntry *entry = contact->entry;

    if (role >= SB_ROLE_NAME && role <= SB_ROLE_COMPANY)
        sb_contact_set_name(contact, role - SB_ROLE_NAME, text);
    else if (role == SB_ROLE_EMAIL)
        sb_contact_add_addresses(contact, text);
    else if (role == SB_ROLE_GROUP)
        sb_contact_add_group(contact, text);
    else if (role == SB_ROLE_SECOND_NAME)
        sb_contact_set_second_name(contact, text);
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

static char *qualifier_of(const Part *part, guint column, SbRole role)
{
    int index = part->table->placements[column].qualifiers[role - SB_ROLE_LABEL];

    if (index < 0 || (guint)index >= part->cells->len)
        return g_strdup("");
    part->used[index] = TRUE;
    return unguard(part->cells->pdata[index], part->table->own);
}

static void take_number(const Part *part, guint column, const char *text)
{
    static const SbNumberKind kinds[SB_N_ROLES] = {[SB_ROLE_PHONE] = SB_NUMBER_OTHER,
                                                   [SB_ROLE_MOBILE] = SB_NUMBER_MOBILE,
                                                   [SB_ROLE_HOME] = SB_NUMBER_HOME,
                                                   [SB_ROLE_WORK] = SB_NUMBER_WORK,
                                                   [SB_ROLE_FAX] = SB_NUMBER_FAX};
    g_autofree char *label = qualifier_of(part, column, SB_ROLE_LABEL);
    g_autofree char *country_code = qualifier_of(part, column, SB_ROLE_COUNTRY_CODE);
    g_autofree char *area_code = qualifier_of(part, column, SB_ROLE_AREA_CODE);
    g_autofree char *extension = qualifier_of(part, column, SB_ROLE_EXTENSION);
    SbNumberOffer offer = {.text = text,
                           .kind = kinds[sb_heading_at(part->table->file->columns, column)->role],
                           .from_table =
                               !part->contact->own || *(const char *)part->cells->pdata[column] != '\'',
                           .among_whole = !part->contact->own &&
                                          sb_heading_at(part->table->file->columns, column)->whole_numbers,
                           .country_code = country_code,
                           .area_code = area_code,
                           .extension = extension};

    if (part->contact->own) {
        offer.preferred = part->first_number;
        offer.label = label;
    } else {
        offer.preferred = g_str_has_prefix(label, "* ");
        if (*label)
            offer.kind = sb_number_kind_of(label);
        else if (offer.kind == SB_NUMBER_OTHER && part->first_number)
            offer.kind = SB_NUMBER_MAIN;
        if (offer.kind == SB_NUMBER_OTHER)
            offer.label = offer.preferred ? label + strlen("* ") : label;
    }
    sb_number_offer_take(part->contact, &offer);
}

/* A second column for the same part of a name is of use only where the first is empty or says the same. */
static gboolean is_further_name(const SbContact *contact, SbRole role, const char *text)
{
    const char *first = sb_role_is_name(role) ? contact->names[role - SB_ROLE_NAME] : NULL;

    return first && !sb_phrase_has_words(first, text);
}

static void take_cell(Part *part, guint column)
{
    SbRole role = sb_heading_at(part->table->file->columns, column)->role;
    gboolean number = sb_role_is_number(role);

    if (role == SB_ROLE_IGNORE || sb_role_qualifies_number(role))
        return;

    g_autofree char *text = unguard(part->cells->pdata[column], part->table->own || number);
    g_auto(GStrv) values = *text ? split_cell(part->contact, role, text) : NULL;

    part->used[column] = values && !is_further_name(part->contact, role, text);
    for (char **value = values; value && *value; value++) {
        if (number)
            take_number(part, column, *value);
        else
            take_value(part->contact, role, *value);
    }
    part->first_number &= !number;
}

static SbNamePart lone_name_of(const GArray *columns)
{
    if (!sb_headings_have(columns, SB_ROLE_FAMILY))
        return SB_NAME_FAMILY;
    return sb_headings_have(columns, SB_ROLE_GIVEN) ? SB_NAME_FULL : SB_NAME_GIVEN;
}

/* A name with a separator in it and no quotes round it pushes the other cells along. */
static gboolean is_pushed_along(const SbTableRows *table, const GPtrArray *cells)
{
    return table->width > 0 && cells->len > table->width && *(const char *)cells->pdata[cells->len - 1];
}

/* People leave a name out, or merge its cell, where a second row has another number of the same person. */
static gboolean lacks_the_name_above(SbTableRows *table, const SbContact *contact)
{
    for (SbRole role = SB_ROLE_NAME; role <= SB_ROLE_COMPANY; role++) {
        if (contact->names[role - SB_ROLE_NAME]) {
            table->had_a_name = TRUE;
            return FALSE;
        }
    }
    return table->had_a_name && !table->own && contact->numbers->len > 0;
}

static void tell_nameless(SbTableRows *table, guint line)
{
    g_autofree char *number = g_strdup_printf("%u", line);

    if (!table->nameless_told)
        sb_report_add(table->file->notes,
                      &(SbReportItem){.event = SB_EVENT_ROW_WITHOUT_NAME, .value = number});
    table->nameless_told = TRUE;
}

/* Takes the cells from `*column` up to where the next contact starts. */
static gboolean take_contact(Part *part, guint *column, guint line, GError **error)
{
    const GArray *columns = part->table->file->columns;
    g_autoptr(SbContact) contact = sb_contact_new(line);
    gboolean is_first = *column == 0;
    gboolean any = FALSE;

    contact->own = part->table->own;
    contact->name_stands_for = lone_name_of(columns);
    part->contact = contact;
    part->first_number = TRUE;
    do {
        take_cell(part, *column);
        any |= part->used[(*column)++];
    } while (*column < MIN(part->cells->len, columns->len) &&
             !part->table->placements[*column].starts_contact);
    if (is_pushed_along(part->table, part->cells)) {
        g_array_set_size(contact->numbers, 0);
        g_ptr_array_set_size(contact->entry->emails, 0);
        sb_contact_note(contact, SB_EVENT_ROW_TOO_LONG, "number", NULL);
        any = TRUE;
    }
    if (!any)
        return TRUE;
    if (is_first && lacks_the_name_above(part->table, contact))
        tell_nameless(part->table, line);
    return sb_contact_finish(g_steal_pointer(&contact), part->table->file->contacts, error);
}

/* What in a cell that is not imported looks like a name, a number or an address; or NULL. */
static char *find_loss(const SbHeading *column, const char *cell)
{
    static SbPattern name = {"^(?-i:\\p{Lu}\\p{Ll}|\\p{Lo})[\\pL\\pM.,'’ -]*$"};
    gboolean may_be_name = column->sense == SB_TITLE_UNKNOWN || column->sense == SB_TITLE_OTHER_NAME;

    if (column->doubted || column->role != SB_ROLE_IGNORE)
        return column->role == SB_ROLE_LABEL || column->role == SB_ROLE_COUNTRY_CODE ? NULL
                                                                                     : sb_phrase_tidy(cell);
    if (column->sense == SB_TITLE_OTHER_NUMBER && strpbrk(cell, "0123456789"))
        return sb_phrase_tidy(cell);
    if (may_be_name && sb_pattern_is_in(&name, cell))
        return sb_phrase_tidy(cell);
    return sb_stray_find(cell);
}

static char *title_of(const SbTableRows *table, guint index)
{
    const SbHeading *column = sb_heading_at(table->file->columns, index);

    return *column->title ? sb_phrase_tidy(column->title) : g_strdup_printf("%u", index + 1);
}

/* A column is told of once, with an example. In one of free text, an example says nothing about the
 * others. */
static void tell_if_in_a_note(SbTableRows *table, guint index, const char *cell, guint line)
{
    g_autofree char *stray = table->unused[index] && table->strays < STRAYS_MAX ? sb_stray_find(cell) : NULL;

    if (!stray || g_str_equal(stray, cell))
        return;

    g_autofree char *title = title_of(table, index);

    table->strays++;
    sb_report_add(
        table->file->notes,
        &(SbReportItem){.event = SB_EVENT_VALUE_UNUSED, .line = line, .value = stray, .new_value = title});
}

static void tell_if_lost(SbTableRows *table, guint index, const char *cell)
{
    const SbHeading *column = sb_heading_at(table->file->columns, index);
    g_autofree char *loss = find_loss(column, cell);

    if (!loss || !*loss)
        return;

    g_autofree char *title = title_of(table, index);

    table->unused[index] = TRUE;
    table->told[index] = TRUE;
    sb_report_add(table->file->notes,
                  &(SbReportItem){.event = SB_EVENT_COLUMN_UNUSED, .value = title, .new_value = loss});
}

gboolean sb_table_row_take(SbTableRows *rows, const GPtrArray *cells, guint line, GError **error)
{
    guint count = MIN(cells->len, rows->file->columns->len);
    g_autofree gboolean *used = g_new0(gboolean, cells->len);
    Part part = {.table = rows, .cells = cells, .used = used};

    for (guint column = 0; column < count;)
        if (!take_contact(&part, &column, line, error))
            return FALSE;
    for (guint i = 0; i < count && !is_pushed_along(rows, cells); i++) {
        if (used[i] || !*(const char *)cells->pdata[i])
            continue;
        if (rows->told[i])
            tell_if_in_a_note(rows, i, cells->pdata[i], line);
        else
            tell_if_lost(rows, i, cells->pdata[i]);
    }
    return TRUE;
}
