#include "sb-row-write.h"

#include "sb-capability.h"
#include "sb-chain-store.h"
#include "sb-chain.h"
#include "sb-details.h"
#include "sb-plain.h"

#include <string.h>

void sb_row_blank_number(const SbRow *row)
{
    guint8 bytes[SB_RECORD_MAX];

    memcpy(bytes, sb_row_bytes(row), row->set->adn->header.size);
    memset(bytes + row->set->name_size, SB_UNUSED, SB_DIAL_CCP);
    bytes[row->set->name_size + SB_DIAL_EXT] = SB_UNUSED;
    sb_draft_put(row->book->draft, row->set->adn, row->record, bytes);
}

/* Where room is short, the entry lets go of its old record first. */
static gboolean store_capability(const SbRow *row, const char *hex, SbTeardown teardown, guint8 *field,
                                 GError **error)
{
    if (teardown >= SB_TEARDOWN_DETAILS) {
        guint8 bytes[SB_RECORD_MAX];

        memcpy(bytes, sb_row_bytes(row), row->set->adn->header.size);
        bytes[row->set->name_size + SB_DIAL_CCP] = SB_UNUSED;
        sb_draft_put(row->book->draft, row->set->adn, row->record, bytes);
    }
    return sb_capability_store(row, hex, &field[SB_DIAL_CCP], error);
}

static gboolean write_row(const SbRow *row, const SbEntry *entry, SbFields fields, SbTeardown teardown,
                          GError **error)
{
    const SbSet *set = row->set;
    guint8 bytes[SB_RECORD_MAX];
    guint8 *field = bytes + set->name_size;

    /* From the second entry on, it pays to search for the linked records that are blank. */
    if (sb_draft_length(row->book->draft) > 0)
        sb_set_survey(row->book, set);
    if (sb_row_is_free(row)) {
        /* What an old phone left here must be gone before the slot has a name. */
        sb_details_clear(row, SB_FIELDS_ALL);
        memset(bytes, SB_UNUSED, sizeof bytes);
    } else {
        memcpy(bytes, sb_row_bytes(row), set->adn->header.size);
    }
    if (fields & SB_FIELD_NAME && !sb_plain_write_or_offer(entry->name, bytes, set->name_size, error))
        return FALSE;

    g_autoptr(GByteArray) pieces =
        fields & SB_FIELDS_DIAL ? sb_chain_rebuild(row, field, fields, entry->dial) : NULL;
    guint8 old_capability = field[SB_DIAL_CCP];

    if (teardown >= SB_TEARDOWN_DETAILS)
        sb_details_clear(row, fields & ~SB_FIELD_HIDDEN);
    if (fields & SB_FIELD_CAPABILITY && !store_capability(row, entry->capability, teardown, field, error))
        return FALSE;

    guint8 old_first = sb_row_first_extension(row);

    if (teardown >= SB_TEARDOWN_NUMBER && pieces) {
        sb_row_blank_number(row);
        sb_chain_release(row->book->draft, set->ext, old_first);
        old_first = SB_UNUSED;
    }

    if (pieces && !sb_chain_store(row->book, set->ext, pieces, &field[SB_DIAL_EXT], error))
        return FALSE;
    sb_draft_put(row->book->draft, set->adn, row->record, bytes);
    if (pieces)
        sb_chain_release(row->book->draft, set->ext, old_first);
    if (old_capability != field[SB_DIAL_CCP])
        sb_capability_release(row, old_capability);
    return sb_details_write(row, entry, fields, error);
}

gboolean sb_row_write(const SbRow *row, const SbEntry *entry, SbFields fields, SbTeardown teardown,
                      GError **error)
{
    guint length = sb_draft_length(row->book->draft);

    if (!write_row(row, entry, fields, teardown, error)) {
        sb_draft_rewind(row->book->draft, length);
        return FALSE;
    }
    sb_draft_end_group(row->book->draft);
    return TRUE;
}
