#include "sb-message-join.h"

/* References come round again. Parts that are further apart than this are not of one message. */
#define SPREAD_MAX_SECONDS ((gint64)30 * 24 * 3600)

/* 0 if it has no time. */
static gint64 seconds_of(const SbSms *sms)
{
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(sms->time, NULL);

    return time ? g_date_time_to_unix(time) : 0;
}

static int compare_numbers(gconstpointer a, gconstpointer b)
{
    return (int)((const SbMessagePart *)a)->sms.number - (int)((const SbMessagePart *)b)->sms.number;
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

/* Two parts that may be of one message, by their indexes. */
typedef struct {
    guint first, second;
    gint64 distance; /* in seconds; or in slots, for parts without a time */
} Link;

static int compare_links(gconstpointer a, gconstpointer b)
{
    const Link *one = a, *other = b;

    if (one->distance != other->distance)
        return one->distance < other->distance ? -1 : 1;
    if (one->second != other->second)
        return (int)one->second - (int)other->second;
    return (int)one->first - (int)other->first;
}

/* The nearest come first. */
static GArray *find_links(const GArray *parts)
{
    const SbMessagePart *all = (const SbMessagePart *)parts->data;
    g_autofree gint64 *seconds = g_new0(gint64, parts->len);
    GArray *links = g_array_new(FALSE, FALSE, sizeof(Link));

    for (guint second = 0; second < parts->len; second++) {
        if (all[second].sms.total <= 1)
            continue;
        seconds[second] = seconds_of(&all[second].sms);
        for (guint first = 0; first < second; first++) {
            Link link = {.first = first, .second = second, .distance = all[second].slot - all[first].slot};

            if (seconds[first] && seconds[second])
                link.distance = ABS(seconds[second] - seconds[first]);
            if (have_one_reference(&all[first].sms, &all[second].sms) && link.distance <= SPREAD_MAX_SECONDS)
                g_array_append_val(links, link);
        }
    }
    g_array_sort(links, compare_links);
    return links;
}

/* `owners` has, for each part, the index of the first part of its message. */
static gboolean share_a_number(const GArray *parts, const guint *owners, guint one, guint other)
{
    gboolean taken[G_MAXUINT8 + 1] = {FALSE};

    for (guint i = 0; i < parts->len; i++) {
        guint8 number = g_array_index(parts, SbMessagePart, i).sms.number;

        if (owners[i] != one && owners[i] != other)
            continue;
        if (taken[number])
            return TRUE;
        taken[number] = TRUE;
    }
    return FALSE;
}

/* Joining the nearest first keeps a stray part of an older message out of a whole one. */
static guint *find_owners(const GArray *parts)
{
    g_autoptr(GArray) links = find_links(parts);
    guint *owners = g_new(guint, parts->len);

    for (guint i = 0; i < parts->len; i++)
        owners[i] = i;
    for (guint i = 0; i < links->len; i++) {
        const Link *link = &g_array_index(links, Link, i);
        guint one = owners[link->first], other = owners[link->second];

        if (one == other || share_a_number(parts, owners, one, other))
            continue;
        for (guint j = 0; j < parts->len; j++)
            if (owners[j] == MAX(one, other))
                owners[j] = MIN(one, other);
    }
    return owners;
}

GPtrArray *sb_message_join(const SbFile *file, const SbFile *reports)
{
    g_autoptr(GArray) parts = read_parts(file, reports);
    g_autofree guint *owners = find_owners(parts);
    GPtrArray *messages = sb_message_array_new();

    for (guint first = 0; first < parts->len; first++) {
        if (owners[first] != first)
            continue;

        SbMessage *message = sb_message_new();

        for (guint i = first; i < parts->len; i++)
            if (owners[i] == first)
                g_array_append_vals(message->parts, &g_array_index(parts, SbMessagePart, i), 1);
        g_array_sort(message->parts, compare_numbers);
        g_ptr_array_add(messages, message);
    }
    return messages;
}
