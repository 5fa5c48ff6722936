#include "sb-cell-write.h"

#include "sb-capability.h"
#include "sb-cell.h"
#include "sb-chain-store.h"
#include "sb-column-users.h"
#include "sb-label.h"

#include <string.h>

static guint find_free(const SbRow *row, const SbColumn *column, const SbCell *cell)
{
    SbDraft *draft = row->book->draft;
    gboolean used[SB_RECORD_MAX + 1] = {0};
    guint misses = draft->misses;

    sb_column_find_users(row->book, column, row, used);
    sb_draft_forgive(draft, misses);
    for (guint record = 1; record <= cell->file->header.count && record < SB_UNUSED; record++) {
        gboolean taken = used[record] || sb_file_is_worn(cell->file, record) ||
                         sb_column_is_filled(column, sb_draft_get(draft, cell->file, record), cell->size);

        if (!sb_draft_forgive(draft, misses) && !taken)
            return record;
    }
    return 0;
}

static void set_pointer(const SbRow *row, const SbColumn *column, guint8 record)
{
    SbFile *iap;
    const guint8 *old = sb_row_linked(row, row->set->iap, column->pointer + 1, &iap);
    guint8 bytes[SB_RECORD_MAX];

    if (!old || (record == SB_UNUSED && !sb_dial_pointer_is_set(old[column->pointer])))
        return;
    memcpy(bytes, old, iap->header.size);
    bytes[column->pointer] = record;
    sb_draft_put(row->book->draft, iap, row->record, bytes);
}

static void release(const SbRow *row, const SbColumn *column, const SbCell *old)
{
    if (!old->filled)
        return;
    if (column->tag == SB_TAG_ANR) {
        sb_chain_release(row->book->draft, row->set->ext, old->data[SB_ANR_NUMBER + SB_DIAL_EXT]);
        sb_label_release(row->book, row->set->aas, old->data[0]);
        sb_capability_release(row, old->data[SB_ANR_NUMBER + SB_DIAL_CCP]);
    } else if (column->tag == SB_TAG_GRP) {
        for (gsize i = 0; i < old->size; i++)
            sb_label_release(row->book, row->set->gas, old->data[i]);
    }
}

gboolean sb_cell_write(const SbRow *row, const SbColumn *column, const guint8 *data)
{
    SbCell old = sb_cell_read(row, column);
    guint record = old.record;
    guint8 bytes[SB_RECORD_MAX];

    if (record == 0 && old.size > 0)
        record = find_free(row, column, &old);
    if (record == 0)
        return FALSE;
    memcpy(bytes, sb_draft_get(row->book->draft, old.file, record), old.file->header.size);
    memcpy(bytes, data, old.size);
    if (column->link == SB_LINK_INDEXED && (!old.filled || old.loose)) {
        bytes[old.file->header.size - 2] = row->set->sfi ? row->set->sfi : SB_UNUSED;
        bytes[old.file->header.size - 1] = row->record;
        set_pointer(row, column, record);
    }
    sb_draft_put(row->book->draft, old.file, record, bytes);
    release(row, column, &old);
    return TRUE;
}

void sb_cell_detach(const SbRow *row, const SbColumn *column)
{
    SbCell old = sb_cell_read(row, column);
    const guint8 *bytes = old.record ? sb_draft_get(row->book->draft, old.file, old.record) : NULL;

    if (bytes && !sb_bytes_all(bytes, old.file->header.size, SB_UNUSED) &&
        !sb_bytes_all(bytes, old.file->header.size, 0))
        sb_draft_fill(row->book->draft, old.file, old.record, sb_column_blank(column));
    if (column->link == SB_LINK_INDEXED)
        set_pointer(row, column, SB_UNUSED);
}

void sb_cell_clear(const SbRow *row, const SbColumn *column)
{
    SbCell old = sb_cell_read(row, column);

    sb_cell_detach(row, column);
    release(row, column, &old);
}
