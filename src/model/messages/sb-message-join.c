#include "sb-message-join.h"

/* References come round again. Parts that are further apart than this are not of one message. */
#define SPREAD_MAX_SECONDS ((gint64)30 * 24 * 3600)

/* 0 if it has no time. */
static gint64 seconds_of(const SbSms *sms)
{
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(sms->time, NULL);

    return time ? g_date_time_to_unix(time) : 0;
}

static int compare_times(gconstpointer a, gconstpointer b)
{
    gint64 one = seconds_of(&((const SbMessagePart *)a)->sms),
           other = seconds_of(&((const SbMessagePart *)b)->sms);

    return (one > other) - (one < other);
}

static int compare_numbers(gconstpointer a, gconstpointer b)
{
    return (int)((const SbMessagePart *)a)->sms.number - (int)((const SbMessagePart *)b)->sms.number;
}

static int compare_slots(gconstpointer a, gconstpointer b)
{
    return (int)sb_message_lowest_slot(*(SbMessage *const *)a) -
           (int)sb_message_lowest_slot(*(SbMessage *const *)b);
}

static void attach_report(SbMessagePart *part, const SbFile *reports)
{
    for (guint record = 1; reports && record <= reports->header.count && !part->report; record++) {
        const guint8 *bytes = sb_file_peek(reports, record);

        if (bytes && bytes[0] == part->slot) {
            part->report_slot = record;
            part->report = g_bytes_new(bytes, reports->header.size);
        }
    }
}

/* The caller takes over what the parts hold. */
static GArray *read_parts(const SbFile *file, const SbFile *reports)
{
    GArray *parts = g_array_new(FALSE, FALSE, sizeof(SbMessagePart));

    for (guint slot = 1; slot <= file->header.count; slot++) {
        const guint8 *bytes = sb_file_peek(file, slot);
        SbMessagePart part = {.slot = slot, .sms = {.status = SB_SMS_READ, .kind = SB_SMS_DAMAGED}};

        if (file->states[slot - 1] == SB_RECORD_UNREAD ||
            (bytes && sb_sms_is_blank(bytes, file->header.size)))
            continue;
        if (bytes) {
            part.record = g_bytes_new(bytes, file->header.size);
            sb_sms_parse(bytes, file->header.size, &part.sms);
        }
        if (bytes && bytes[0] == SB_SMS_REPORT_KEPT)
            attach_report(&part, reports);
        g_array_append_val(parts, part);
    }
    return parts;
}

static gboolean have_one_reference(const SbSms *a, const SbSms *b)
{
    return a->kind == b->kind && a->reference == b->reference && a->total == b->total &&
           (a->status == SB_SMS_DELETED) == (b->status == SB_SMS_DELETED) &&
           g_str_equal(a->address, b->address);
}

/* The latest message with the part's reference, unless that has such a part already; or NULL. */
static SbMessage *find_message_for(const GPtrArray *messages, const SbSms *sms)
{
    for (guint i = messages->len; sms->total > 1 && i-- > 0;) {
        SbMessage *message = messages->pdata[i];
        gint64 began = seconds_of(sb_message_head(message));

        if (!have_one_reference(sb_message_head(message), sms))
            continue;
        if (sb_message_find_part(message, sms->number))
            return NULL;
        return began == 0 || seconds_of(sms) - began <= SPREAD_MAX_SECONDS ? message : NULL;
    }
    return NULL;
}

GPtrArray *sb_message_join(const SbFile *file, const SbFile *reports)
{
    g_autoptr(GArray) parts = read_parts(file, reports);
    GPtrArray *messages = sb_message_array_new();

    g_array_sort(parts, compare_times);
    for (guint i = 0; i < parts->len; i++) {
        const SbMessagePart *part = &g_array_index(parts, SbMessagePart, i);
        SbMessage *message = find_message_for(messages, &part->sms);

        if (!message) {
            message = sb_message_new();
            g_ptr_array_add(messages, message);
        }
        g_array_append_vals(message->parts, part, 1);
    }
    for (guint i = 0; i < messages->len; i++)
        g_array_sort(((SbMessage *)messages->pdata[i])->parts, compare_numbers);
    g_ptr_array_sort(messages, compare_slots);
    return messages;
}
