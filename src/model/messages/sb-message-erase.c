#include "sb-message-erase.h"

#include "sb-wipe.h"

#include <string.h>

/* TS 31.102 annex E. */
static const SbWipe empty = {.first = 0, .fill = SB_UNUSED};

static void erase_record(const SbMessageStore *store, SbFile *file, guint record)
{
    guint8 bytes[SB_RECORD_MAX];

    if (sb_message_store_record(store, file, record) &&
        sb_sms_is_blank(sb_message_store_record(store, file, record), file->header.size))
        return;
    memset(bytes, empty.fill, sizeof bytes);
    bytes[0] = empty.first;
    sb_draft_put(store->draft, file, record, bytes);
}

/* The report goes first, so that none is ever left to be taken for that of the slot's next message. */
void sb_message_erase_slot(const SbMessageStore *store, guint slot)
{
    SbFile *reports = sb_message_store_reports(store);

    for (guint record = 1; reports && record <= reports->header.count; record++) {
        const guint8 *bytes = sb_message_store_record(store, reports, record);

        if (bytes && bytes[0] == slot)
            erase_record(store, reports, record);
    }
    erase_record(store, store->file, slot);
}

void sb_message_erase(const SbMessageStore *store, const SbMessage *message)
{
    for (guint i = 0; i < message->parts->len; i++)
        sb_message_erase_slot(store, sb_message_part(message, i)->slot);
    sb_draft_end_group(store->draft);
}

static void wipe_store(const SbMessageStore *store, SbReport *report)
{
    sb_wipe_file(store->draft, sb_message_store_reports(store), empty, report);
    sb_wipe_file(store->draft, store->file, empty, report);
}

void sb_message_erase_all(const SbMessageStore *store, SbReport *report)
{
    SbMessageStore second;

    wipe_store(store, report);
    if (sb_message_store_open_separate(&second, store->draft))
        wipe_store(&second, report);
}
