#include "sb-message-place.h"

#include "sb-message-erase.h"
#include "sb-message-words.h"

#include <string.h>

/* What a slot must hold to be given to a part, from the best choice to the worst. */
typedef enum {
    SLOT_HAS_IT,
    SLOT_HAS_ITS_REMAINS,
    SLOT_OWN_AND_EMPTY,
    SLOT_EMPTY,
    SLOT_FREE
} Choice;

typedef struct {
    const SbMessageStore *store;
    SbPlaceStatus status;
    SbReport *report;
    gboolean taken[SB_RECORD_MAX + 1]; /* by a part that has been placed */
} Placing;

static gboolean suits(const Placing *placing, const SbMessagePart *part, guint slot, Choice choice)
{
    SbFile *file = placing->store->file;
    const guint8 *held = sb_message_store_record(placing->store, file, slot);
    const guint8 *wanted = g_bytes_get_data(part->record, NULL);
    gboolean deleted = part->sms.status == SB_SMS_DELETED;

    if (!held || placing->taken[slot])
        return FALSE;

    gboolean same = sb_message_records_match(held, wanted, file->header.size);

    if (choice == SLOT_HAS_IT)
        return same && (held[0] & SB_SMS_IN_USE || deleted);
    if (sb_file_is_worn(file, slot))
        return FALSE;
    if (choice == SLOT_HAS_ITS_REMAINS)
        return same;
    if (choice == SLOT_FREE)
        return !deleted && !(held[0] & SB_SMS_IN_USE);
    return sb_sms_is_blank(held, file->header.size) && (choice == SLOT_EMPTY || slot == part->slot);
}

/* 0 if there is none. */
static guint find_slot(const Placing *placing, const SbMessagePart *part, Choice worst)
{
    if (g_bytes_get_size(part->record) != placing->store->file->header.size)
        return 0;
    for (Choice choice = SLOT_HAS_IT; choice <= worst; choice++) {
        if (suits(placing, part, part->slot, choice))
            return part->slot;
        for (guint slot = 1; slot <= placing->store->file->header.count; slot++)
            if (suits(placing, part, slot, choice))
                return slot;
    }
    return 0;
}

static gboolean is_free_report(const SbMessageStore *store, SbFile *reports, guint record)
{
    const guint8 *bytes = sb_message_store_record(store, reports, record);

    return bytes && (bytes[0] == 0 || bytes[0] == SB_UNUSED) && !sb_file_is_worn(reports, record);
}

/* The record of EF_SMSR for the report of a part that goes to `slot`; or 0. */
static guint find_report_record(const SbMessageStore *store, const SbMessagePart *part, guint slot)
{
    SbFile *reports = part->report ? sb_message_store_reports(store) : NULL;

    if (!reports || reports->header.size != g_bytes_get_size(part->report))
        return 0;
    for (guint record = 1; record <= reports->header.count; record++) {
        const guint8 *bytes = sb_message_store_record(store, reports, record);

        if (bytes && bytes[0] == slot)
            return record;
    }
    if (is_free_report(store, reports, part->report_slot))
        return part->report_slot;
    for (guint record = 1; record <= reports->header.count; record++)
        if (is_free_report(store, reports, record))
            return record;
    return 0;
}

static void put_with_first_byte(SbDraft *draft, SbFile *file, guint record, GBytes *source, guint8 first)
{
    g_autofree guint8 *bytes = g_memdup2(g_bytes_get_data(source, NULL), file->header.size);

    bytes[0] = first;
    sb_draft_put(draft, file, record, bytes);
}

/* FALSE if its report is lost. */
static gboolean put_part(const Placing *placing, const SbMessagePart *part, guint slot)
{
    const SbMessageStore *store = placing->store;
    const guint8 *held = sb_message_store_record(store, store->file, slot);
    const guint8 *wanted = g_bytes_get_data(part->record, NULL);
    gboolean same = sb_message_records_match(held, wanted, store->file->header.size);
    gboolean stays = placing->status == SB_PLACE_KEEP_STATUS || sb_file_is_worn(store->file, slot) ||
                     part->sms.status == SB_SMS_DELETED;
    guint8 status = same && held[0] & SB_SMS_IN_USE && stays ? held[0] : wanted[0];

    if (!same)
        sb_message_erase_slot(store, slot);

    guint report = status == SB_SMS_REPORT_KEPT ? find_report_record(store, part, slot) : 0;
    gboolean lost = status == SB_SMS_REPORT_KEPT && part->report && !report;

    put_with_first_byte(store->draft, store->file, slot, part->record,
                        lost ? SB_SMS_REPORT_NOT_KEPT : status);
    if (report)
        put_with_first_byte(store->draft, sb_message_store_reports(store), report, part->report, slot);
    return !lost;
}

static gboolean place(Placing *placing, const SbMessage *message, Choice worst)
{
    guint slots[SB_RECORD_MAX];
    gboolean whole = TRUE;

    for (guint i = 0; i < message->parts->len; i++) {
        slots[i] = find_slot(placing, sb_message_part(message, i), worst);
        if (slots[i] == 0) {
            while (i-- > 0)
                placing->taken[slots[i]] = FALSE;
            return FALSE;
        }
        placing->taken[slots[i]] = TRUE;
    }
    for (guint i = 0; i < message->parts->len; i++)
        whole &= put_part(placing, sb_message_part(message, i), slots[i]);
    if (!whole)
        sb_message_report(placing->report, message, (SbReportItem){.event = SB_EVENT_REPORT_LOST});
    sb_draft_end_group(placing->store->draft);
    return TRUE;
}

/* `waiting` keeps the ones that find no such slots. */
static void place_where(Placing *placing, GPtrArray *waiting, Choice worst)
{
    for (guint i = 0; i < waiting->len;) {
        if (place(placing, waiting->pdata[i], worst))
            g_ptr_array_remove_index(waiting, i);
        else
            i++;
    }
}

/* Those that can keep their slots go first, so that no other takes them. */
static void place_each(Placing *placing, GPtrArray *waiting)
{
    place_where(placing, waiting, SLOT_OWN_AND_EMPTY);
    place_where(placing, waiting, SLOT_FREE);
}

void sb_message_place_all(const SbMessageStore *store, const GPtrArray *messages, SbPlaceStatus status,
                          SbReport *report)
{
    Placing placing = {.store = store, .status = status, .report = report};
    g_autoptr(GPtrArray) live = g_ptr_array_new();
    g_autoptr(GPtrArray) deleted = g_ptr_array_new();

    for (guint i = 0; i < messages->len; i++)
        if (!sb_message_is_unreadable(messages->pdata[i]))
            g_ptr_array_add(sb_message_is_deleted(messages->pdata[i]) ? deleted : live, messages->pdata[i]);
    place_each(&placing, live);
    place_each(&placing, deleted);
    for (guint i = 0; i < live->len; i++)
        sb_message_report(report, live->pdata[i], (SbReportItem){.event = SB_EVENT_NO_SLOT, .blocks = TRUE});
    if (deleted->len > 0)
        sb_report_add(report, &(SbReportItem){.event = SB_EVENT_REMAINS_NOT_TAKEN, .count = deleted->len});
}
