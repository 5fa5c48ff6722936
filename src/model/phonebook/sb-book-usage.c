#include "sb-book-usage.h"

#include "sb-capability.h"
#include "sb-chain.h"
#include "sb-mailbox.h"

static gsize record_size(SbDraft *draft, const char *path)
{
    SbFile *file = sb_book_linked_file(draft, path, 1);

    return file ? file->header.size : 0;
}

static SbFields extension_fields(const SbBook *book, const SbSet *set)
{
    SbImage *image = book->draft->image;

    if (!sb_chain_file(book->draft, set->ext) || !sb_catalog_has_service(image, book->ext_service))
        return 0;
    if (book->id == SB_LIST_FDN && sb_catalog_has_usim(image))
        return SB_FIELDS_DIAL;
    return SB_FIELD_SUBADDRESS;
}

static void widen(SbBook *book, const SbSet *set, SbShape *shape)
{
    gsize label_size = record_size(book->draft, set->aas);
    gsize group_size = record_size(book->draft, set->gas);
    guint extra_numbers = 0, emails = 0;

    for (guint i = 0; i < set->columns->len; i++) {
        const SbColumn *column = sb_set_column(set, i);
        SbFields field = sb_column_field(column);
        SbFile *file = field ? sb_column_file(book->draft, column) : NULL;

        if (!file)
            continue;
        if (column->link == SB_LINK_INDEXED && record_size(book->draft, set->iap) <= column->pointer)
            continue;
        if (field == SB_FIELD_GROUPS && group_size == 0)
            continue;

        gsize size = sb_column_size(column, file);

        shape->fields |= field;
        extra_numbers += field == SB_FIELD_EXTRA_NUMBERS;
        emails += field == SB_FIELD_EMAILS;
        if (field == SB_FIELD_EMAILS)
            shape->email_size = MAX(shape->email_size, size);
        else if (field == SB_FIELD_SECOND_NAME)
            shape->second_name_size = MAX(shape->second_name_size, size);
        else if (field == SB_FIELD_GROUPS)
            shape->groups = MAX(shape->groups, size);
    }
    shape->name_size = MAX(shape->name_size, set->name_size);
    shape->label_size = MAX(shape->label_size, label_size);
    shape->group_size = MAX(shape->group_size, group_size);
    shape->extra_numbers = MAX(shape->extra_numbers, extra_numbers);
    shape->emails = MAX(shape->emails, emails);
    if (set->name_size > 0)
        shape->fields |= SB_FIELD_NAME;
    if (record_size(book->draft, set->pbc) >= 2)
        shape->fields |= SB_FIELD_HIDDEN;
    shape->fields |= extension_fields(book, set);
    if (sb_capability_file(book, set))
        shape->fields |= SB_FIELD_CAPABILITY;
    shape->mailbox_kinds = sb_mailbox_offered(book);
    if (shape->mailbox_kinds)
        shape->fields |= SB_FIELD_KINDS;
}

SbShape sb_book_shape(SbBook *book, guint slot)
{
    SbShape shape = {.fields = SB_FIELD_NUMBER};

    if (slot >= 1 && slot <= book->capacity) {
        widen(book, sb_book_row(book, slot).set, &shape);
        return shape;
    }
    for (guint i = 0; i < book->sets->len; i++)
        widen(book, sb_book_set(book, i), &shape);
    return shape;
}

/* Counts a file once, however many sets name it. */
static void count_file(SbDraft *draft, GHashTable *seen, SbFile *file, const SbColumn *column, SbPool *pools)
{
    gboolean ext = column->tag == SB_TAG_EXT1;
    SbPoolId id = sb_pool_for_tag(column->tag);

    if (id == SB_N_POOLS || !file)
        return;
    if (!g_hash_table_add(seen, file))
        return;
    sb_image_survey(draft->image, file, ext && sb_catalog_has_usim(draft->image) ? 0 : SB_UNUSED, SB_UNUSED);
    pools[id].total += file->header.count;
    for (guint record = 1; record <= file->header.count; record++) {
        const guint8 *bytes = sb_draft_get(draft, file, record);

        pools[id].used += ext ? !sb_dial_ext_is_free(bytes)
                              : sb_column_is_filled(column, bytes, sb_column_size(column, file));
    }
}

void sb_book_usage(SbBook *book, SbPool *pools)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    SbDraft *draft = book->draft;
    guint misses = draft->misses;

    for (guint id = 0; id < SB_N_POOLS; id++)
        pools[id] = (SbPool){0};
    pools[SB_POOL_SLOTS].total = book->capacity;
    for (guint i = 0; i < book->sets->len; i++) {
        SbSet *set = sb_book_set(book, i);

        sb_image_survey(draft->image, set->adn, SB_UNUSED, SB_UNUSED);
        for (guint record = 1; record <= set->adn->header.count; record++)
            pools[SB_POOL_SLOTS].used +=
                !sb_row_is_free(&(SbRow){.book = book, .set = set, .record = record});
        if (sb_catalog_has_service(draft->image, book->ext_service))
            count_file(draft, seen, sb_chain_file(draft, set->ext), &(SbColumn){.tag = SB_TAG_EXT1}, pools);
        count_file(draft, seen, sb_book_linked_file(draft, set->aas, 1), &(SbColumn){.tag = SB_TAG_AAS},
                   pools);
        count_file(draft, seen, sb_book_linked_file(draft, set->gas, 1), &(SbColumn){.tag = SB_TAG_GAS},
                   pools);
        for (guint j = 0; j < set->columns->len; j++)
            count_file(draft, seen, sb_column_file(draft, sb_set_column(set, j)), sb_set_column(set, j),
                       pools);
    }
    sb_draft_forgive(draft, misses);
}
