#include "sb-details.h"

#include "sb-alpha.h"
#include "sb-book-read.h"
#include "sb-capability.h"
#include "sb-cell-write.h"
#include "sb-chain-store.h"
#include "sb-chain.h"
#include "sb-label.h"
#include "sb-mailbox.h"
#include "sb-plain.h"

#include <glib/gi18n.h>
#include <string.h>

/* A field whose values take a cell each, or for groups one cell together. */
typedef struct {
    SbFields field;
    /* Turns a cell's old bytes into those of value `index`, storing what they refer to. */
    gboolean (*encode)(const SbRow *row, const SbEntry *entry, guint index, SbCell *cell, GError **error);
    const char *absent, *too_many, *used_up;
} Kind;

static gboolean encode_second_name(const SbRow *row, const SbEntry *entry, guint index, SbCell *cell,
                                   GError **error)
{
    return sb_plain_write_or_offer(entry->second_name, cell->data, cell->size, error);
}

static gboolean encode_email(const SbRow *row, const SbEntry *entry, guint index, SbCell *cell,
                             GError **error)
{
    return sb_alpha_write(entry->emails->pdata[index], cell->data, cell->size, error);
}

static gboolean encode_groups(const SbRow *row, const SbEntry *entry, guint index, SbCell *cell,
                              GError **error)
{
    if (entry->groups->len > cell->size)
        return SB_MODEL_FAIL(error, NO_ROOM,
                             ngettext("On this card a contact can be in %u group at most.",
                                      "On this card a contact can be in %u groups at most.", cell->size),
                             (guint)cell->size);
    memset(cell->data, 0, cell->size);
    for (guint i = 0; i < entry->groups->len; i++)
        if (!sb_label_store(row->book, row->set->gas, entry->groups->pdata[i], &cell->data[i], error))
            return FALSE;
    return TRUE;
}

static gboolean encode_number(const SbRow *row, const SbEntry *entry, guint index, SbCell *cell,
                              GError **error)
{
    const SbExtraNumber *extra = entry->extra_numbers->pdata[index];
    guint8 *field = cell->data + SB_ANR_NUMBER;
    char *const parts[SB_N_DIAL_PARTS] = {[SB_DIAL_NUMBER] = extra->number,
                                          [SB_DIAL_SUBADDRESS] =
                                              extra->subaddress ? extra->subaddress : (char *)""};
    g_autoptr(GByteArray) pieces = sb_chain_rebuild(row, field, SB_FIELD_NUMBER | SB_FIELD_SUBADDRESS, parts);
    g_autofree char *held = sb_capability_read(row, field[SB_DIAL_CCP]);
    const char *capability = extra->capability ? extra->capability : "";

    if (!g_str_equal(held, capability) && !sb_capability_store(row, capability, &field[SB_DIAL_CCP], error))
        return FALSE;
    cell->data[0] = 0;
    if (*extra->label && !sb_label_store(row->book, row->set->aas, extra->label, &cell->data[0], error))
        return FALSE;
    return sb_chain_store(row->book, row->set->ext, pieces, &field[SB_DIAL_EXT], error);
}

static const Kind kinds[] = {
    {.field = SB_FIELD_SECOND_NAME,
     .encode = encode_second_name,
     .absent = N_("This list has no place for second names."),
     .used_up = N_("The card’s room for second names is used up.")},
    {.field = SB_FIELD_EXTRA_NUMBERS,
     .encode = encode_number,
     .absent = N_("This list has no place for additional numbers."),
     .too_many = N_("That is more additional numbers than this card holds for one contact."),
     .used_up = N_("The card’s room for additional numbers is used up.")},
    {.field = SB_FIELD_EMAILS,
     .encode = encode_email,
     .absent = N_("This list has no place for e-mail addresses."),
     .too_many = N_("That is more e-mail addresses than this card holds for one contact."),
     .used_up = N_("The card’s room for e-mail addresses is used up.")},
    {.field = SB_FIELD_GROUPS,
     .encode = encode_groups,
     .absent = N_("This list has no groups."),
     .used_up = N_("The card’s room for groups is used up.")},
};

static guint count_values(const SbEntry *entry, SbFields field)
{
    if (field == SB_FIELD_EXTRA_NUMBERS)
        return entry->extra_numbers->len;
    if (field == SB_FIELD_EMAILS)
        return entry->emails->len;
    if (field == SB_FIELD_GROUPS)
        return entry->groups->len > 0;
    return *entry->second_name != '\0';
}

static gboolean holds_value(const SbRow *row, const SbColumn *column, const SbEntry *entry, guint index)
{
    SbFields field = sb_column_field(column);
    SbCell cell = sb_cell_read(row, column);
    g_autoptr(SbEntry) held = sb_entry_new();

    sb_row_decode_cell(row, column, &cell, held);
    if (held->damage || count_values(held, field) == 0)
        return FALSE;
    if (field == SB_FIELD_EMAILS)
        return g_str_equal(held->emails->pdata[0], entry->emails->pdata[index]);
    if (field != SB_FIELD_EXTRA_NUMBERS)
        return !(sb_entry_differences(held, entry) & field);

    return sb_extra_numbers_equal(held->extra_numbers->pdata[0], entry->extra_numbers->pdata[index]);
}

static gboolean write_value(const SbRow *row, const Kind *kind, const SbColumn *column, const SbEntry *entry,
                            guint index, GError **error)
{
    guint length = sb_draft_length(row->book->draft);
    SbCell cell = sb_cell_read(row, column);

    if (!kind->encode(row, entry, index, &cell, error)) {
        sb_draft_rewind(row->book->draft, length);
        return FALSE;
    }
    if (!sb_cell_write(row, column, cell.data)) {
        sb_draft_rewind(row->book->draft, length);
        return SB_MODEL_FAIL(error, NO_ROOM, "%s", _(kind->used_up));
    }
    return TRUE;
}

/* Puts value `index` in one of the columns `*next` to `last`: where it already is, else in the first with
 * room. */
static gboolean place_value(const SbRow *row, const Kind *kind, const GPtrArray *columns, guint *next,
                            guint last, const SbEntry *entry, guint index, GError **error)
{
    g_autoptr(GError) failure = NULL;
    guint at = *next;

    while (at <= last && !holds_value(row, columns->pdata[at], entry, index))
        at++;
    if (at > last) {
        for (at = *next; at <= last; at++) {
            /* The first reason is the one to tell. */
            GError **reason = failure ? NULL : &failure;

            if (write_value(row, kind, columns->pdata[at], entry, index, reason))
                break;
        }
    }
    if (at > last) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return FALSE;
    }
    for (; *next < at; (*next)++)
        sb_cell_clear(row, columns->pdata[*next]);
    (*next)++;
    return TRUE;
}

static gboolean write_kind(const SbRow *row, const Kind *kind, const SbEntry *entry, GError **error)
{
    g_autoptr(GPtrArray) columns = g_ptr_array_new();
    guint count = count_values(entry, kind->field), next = 0;

    for (guint i = 0; i < row->set->columns->len; i++) {
        const SbColumn *column = sb_set_column(row->set, i);

        if (sb_column_field(column) == kind->field && sb_cell_read(row, column).size > 0)
            g_ptr_array_add(columns, (gpointer)column);
    }
    if (count > 0 && columns->len == 0)
        return SB_MODEL_FAIL(error, UNAVAILABLE, "%s", _(kind->absent));
    if (count > columns->len)
        return SB_MODEL_FAIL(error, NO_ROOM, "%s", _(kind->too_many));
    for (guint index = 0; index < count; index++)
        if (!place_value(row, kind, columns, &next, columns->len - (count - index), entry, index, error))
            return FALSE;
    for (; next < columns->len; next++)
        sb_cell_clear(row, columns->pdata[next]);
    return TRUE;
}

/* The second byte of EF_PBC names the USIM that owns a hidden entry (TS 31.102 4.4.2.5). */
static gboolean set_hidden(const SbRow *row, gboolean hidden)
{
    SbFile *file;
    const guint8 *control = sb_row_linked(row, row->set->pbc, 2, &file);
    guint8 bytes[SB_RECORD_MAX];

    if (!control)
        return !hidden;
    if (sb_row_is_hidden(row) == hidden)
        return TRUE;
    memcpy(bytes, control, file->header.size);
    if (bytes[0] == SB_UNUSED)
        bytes[0] = 0;
    bytes[1] = hidden ? sb_book_hiding_mark(row->book) : 0;
    sb_draft_put(row->book->draft, file, row->record, bytes);
    return TRUE;
}

gboolean sb_details_write(const SbRow *row, const SbEntry *entry, SbFields fields, GError **error)
{
    guint mailbox_kinds;

    if (fields & SB_FIELD_HIDDEN && !set_hidden(row, !!entry->hidden))
        return SB_MODEL_FAIL(error, UNAVAILABLE, _("This list cannot hide entries."));
    if (fields & SB_FIELD_KINDS) {
        if (!sb_mailbox_kinds_parse(entry->kinds, &mailbox_kinds, error))
            return FALSE;
        if (!sb_mailbox_assign(row, mailbox_kinds, error))
            return FALSE;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (fields & kinds[i].field && !write_kind(row, &kinds[i], entry, error))
            return FALSE;
    return TRUE;
}

void sb_details_clear(const SbRow *row, SbFields fields)
{
    for (guint i = 0; i < row->set->columns->len; i++)
        if (fields == SB_FIELDS_ALL || fields & sb_column_field(sb_set_column(row->set, i)))
            sb_cell_clear(row, sb_set_column(row->set, i));
    if (fields == SB_FIELDS_ALL) {
        set_hidden(row, /* hidden */ FALSE);
        sb_mailbox_unlink(row);
    }
}
