#include "sb-row-read.h"

#include "sb-alpha.h"
#include "sb-call.h"
#include "sb-capability.h"
#include "sb-chain.h"
#include "sb-label.h"
#include "sb-mailbox.h"

#include <glib/gi18n.h>
#include <string.h>

/* So many digits at their ends tell that two numbers are one, whatever their prefixes. */
#define TELLING_DIGITS 7

static void mark(SbEntry *entry, SbFields fields, const char *damage)
{
    if (!damage)
        return;
    entry->damaged |= fields;
    if (!entry->damage)
        entry->damage = damage;
}

static void decode_text(SbEntry *entry, SbFields field, char **target, const guint8 *bytes, gsize size)
{
    gboolean damaged = FALSE;

    sb_take_string(target, sb_alpha_decode(bytes, size, &damaged));
    mark(entry, field, damaged ? N_("Some of its text is garbled.") : NULL);
}

/* Returns why the number is damaged, or NULL. */
static const char *decode_dial(const SbRow *row, const guint8 *field, char **parts, guint count)
{
    g_auto(SbChain) chain = sb_chain_read(row->book->draft, row->set->ext, field[SB_DIAL_EXT]);
    gboolean damaged = FALSE;

    for (guint part = 0; part < count; part++)
        sb_take_string(&parts[part], sb_dial_decode(part, field, chain.pieces, &damaged));
    return damaged && !chain.damage ? N_("A number has an impossible length.") : chain.damage;
}

static char *read_label(const SbRow *row, const char *path, guint8 record, SbEntry *entry, SbFields field)
{
    char *label =
        sb_dial_pointer_is_set(record) && path ? sb_label_read(row->book, path, record) : g_strdup("");

    mark(entry, field, label ? NULL : N_("It names a label or group that does not exist."));
    return label ? label : g_strdup("");
}

static void decode_extra_number(const SbRow *row, const SbCell *cell, SbEntry *entry)
{
    const guint8 *field = cell->data + SB_ANR_NUMBER;
    g_autofree char *label = read_label(row, row->set->aas, cell->data[0], entry, SB_FIELD_EXTRA_NUMBERS);
    char *parts[SB_DIAL_SUBADDRESS + 1] = {NULL};

    mark(entry, SB_FIELD_EXTRA_NUMBERS, decode_dial(row, field, parts, G_N_ELEMENTS(parts)));
    if (*parts[SB_DIAL_NUMBER]) {
        SbExtraNumber *extra = sb_entry_add_number(entry, parts[SB_DIAL_NUMBER], label);

        extra->subaddress = g_steal_pointer(&parts[SB_DIAL_SUBADDRESS]);
        extra->capability = sb_capability_read(row, field[SB_DIAL_CCP]);
    }
    g_free(parts[SB_DIAL_NUMBER]);
    g_free(parts[SB_DIAL_SUBADDRESS]);
}

void sb_row_decode_cell(const SbRow *row, const SbColumn *column, const SbCell *cell, SbEntry *entry)
{
    SbFields field = sb_column_field(column);
    g_autofree char *text = NULL;

    mark(entry, field, cell->damage);
    if (!cell->filled)
        return;
    if (field == SB_FIELD_EXTRA_NUMBERS) {
        decode_extra_number(row, cell, entry);
    } else if (field == SB_FIELD_EMAILS) {
        decode_text(entry, field, &text, cell->data, cell->size);
        if (*text)
            g_ptr_array_add(entry->emails, g_steal_pointer(&text));
    } else if (field == SB_FIELD_SECOND_NAME && !*entry->second_name) {
        decode_text(entry, field, &entry->second_name, cell->data, cell->size);
    } else if (field == SB_FIELD_GROUPS) {
        for (gsize i = 0; i < cell->size; i++) {
            g_autofree char *group = read_label(row, row->set->gas, cell->data[i], entry, field);

            sb_strings_add_unique(entry->groups, group);
        }
    }
}

static void decode_row(const SbRow *row, SbEntry *entry)
{
    const SbSet *set = row->set;
    const guint8 *bytes = sb_row_bytes(row);
    const guint8 *rest = bytes + set->name_size + SB_DIAL_SIZE;
    gsize rest_size = set->adn->header.size - set->name_size - SB_DIAL_SIZE;

    decode_text(entry, SB_FIELD_NAME, &entry->name, bytes, set->name_size);
    mark(entry, SB_FIELDS_DIAL, decode_dial(row, bytes + set->name_size, entry->dial, SB_N_DIAL_PARTS));
    sb_take_string(&entry->capability, sb_capability_read(row, bytes[set->name_size + SB_DIAL_CCP]));
    sb_take_string(&entry->kinds, sb_mailbox_kinds_print(sb_mailbox_kinds_of(row)));
    if (rest_size >= SB_CALL_OUTGOING_SIZE) {
        sb_take_string(&entry->time, sb_call_time(rest));
        entry->duration = sb_call_duration(rest);
        if (rest_size == SB_CALL_INCOMING_SIZE)
            entry->result = sb_call_answered(rest) ? SB_CALL_ANSWERED : SB_CALL_MISSED;
    }
    if (entry->brief)
        return;
    for (guint i = 0; i < set->columns->len; i++) {
        if (sb_column_field(sb_set_column(set, i))) {
            SbCell cell = sb_cell_read(row, sb_set_column(set, i));

            sb_row_decode_cell(row, sb_set_column(set, i), &cell, entry);
        }
    }
}

static gboolean end_alike(const char *a, const char *b)
{
    gsize a_size = strlen(a), b_size = strlen(b);

    if (a_size < TELLING_DIGITS || b_size < TELLING_DIGITS)
        return *a && g_str_equal(a, b);
    return g_str_equal(a + a_size - TELLING_DIGITS, b + b_size - TELLING_DIGITS);
}

/* A link may be stale, so the call must have the contact's name or one of its numbers. */
static gboolean is_call_with(const SbEntry *call, const SbEntry *contact)
{
    for (guint i = 0; i < contact->extra_numbers->len; i++)
        if (end_alike(call->number, ((SbExtraNumber *)contact->extra_numbers->pdata[i])->number))
            return TRUE;
    return end_alike(call->number, contact->number) ||
           (*call->name && g_str_equal(call->name, contact->name));
}

/* A call with a hidden contact is hidden as that is (TS 31.102 4.2.33 and 4.2.34). */
static void follow_link(const SbRow *row, SbEntry *call)
{
    SbDraft *draft = row->book->draft;
    gsize rest_size = row->set->adn->header.size - row->set->name_size - SB_DIAL_SIZE;
    SbCallLink link;

    if (rest_size < SB_CALL_OUTGOING_SIZE ||
        !sb_call_link(sb_row_bytes(row) + row->set->name_size + SB_DIAL_SIZE, rest_size, &link))
        return;

    guint misses = draft->misses;
    g_autoptr(SbBook) phonebook =
        sb_book_open_phonebook(draft, link.local ? SB_LIST_LOCAL : SB_LIST_CONTACTS);

    /* The contact may have been moved since, by a sort for one. */
    for (guint slot = 1; slot <= phonebook->capacity && !call->hidden; slot++) {
        SbRow linked = sb_book_row(phonebook, slot);

        if (linked.record == 1)
            sb_image_survey(draft->image, sb_book_linked_file(draft, linked.set->pbc, 2), 0, 0);
        if (!sb_row_is_hidden(&linked))
            continue;

        g_autoptr(SbEntry) contact = sb_entry_new();

        decode_row(&linked, contact);
        call->hidden = is_call_with(call, contact);
        call->foreign = call->hidden && sb_row_is_foreign(&linked);
    }
    sb_draft_forgive(draft, misses);
}

static gboolean is_withheld_call(const SbBook *book, const SbEntry *call)
{
    return call->hidden && (!book->reveal || (book->bars_foreign && call->foreign));
}

SbEntry *sb_row_read(const SbRow *row, gboolean brief)
{
    if (sb_row_is_free(row))
        return NULL;

    SbEntry *entry = sb_entry_new();
    guint misses = row->book->draft->misses;

    entry->slot = sb_row_slot(row);
    entry->hidden = sb_row_is_hidden(row);
    entry->foreign = sb_row_is_foreign(row);
    entry->withheld = sb_row_is_withheld(row);
    entry->brief = brief && row->set->columns->len > 0 && !entry->withheld;
    if (!entry->withheld)
        decode_row(row, entry);
    if (sb_list_info(row->book->id)->calls) {
        follow_link(row, entry);
        if (is_withheld_call(row->book, entry)) {
            sb_entry_free(entry);
            entry = sb_entry_new_withheld(sb_row_slot(row));
        }
    }
    /* No field is marked, so that no edit takes this as leave to overwrite what it has not seen. */
    if (sb_draft_forgive(row->book->draft, misses)) {
        entry->damage = N_("The card cannot read a part of it.");
        entry->damaged = 0;
        entry->unreadable = TRUE;
    }
    return entry;
}
