#include "sb-message.h"

#include <string.h>

static void part_clear(gpointer data)
{
    SbMessagePart *part = data;

    g_clear_pointer(&part->record, g_bytes_unref);
    g_clear_pointer(&part->report, g_bytes_unref);
}

SbMessage *sb_message_new(void)
{
    SbMessage *message = g_new0(SbMessage, 1);

    message->parts = g_array_new(FALSE, FALSE, sizeof(SbMessagePart));
    g_array_set_clear_func(message->parts, part_clear);
    return message;
}

SbMessage *sb_message_copy(const SbMessage *message)
{
    SbMessage *copy = g_new(SbMessage, 1);

    /* The parts never change once they are joined. */
    *copy = (SbMessage){.parts = g_array_ref(message->parts), .name = g_strdup(message->name)};
    return copy;
}

void sb_message_free(SbMessage *message)
{
    g_array_unref(message->parts);
    g_free(message->name);
    g_free(message);
}

GPtrArray *sb_message_array_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)sb_message_free);
}

SbSmsStatus sb_message_status(const SbMessage *message)
{
    for (guint i = 0; i < message->parts->len; i++)
        if (sb_message_part(message, i)->sms.status == SB_SMS_UNREAD)
            return SB_SMS_UNREAD;
    return sb_message_head(message)->status;
}

gboolean sb_message_is_deleted(const SbMessage *message)
{
    return sb_message_status(message) == SB_SMS_DELETED;
}

gboolean sb_message_is_unreadable(const SbMessage *message)
{
    return !sb_message_part(message, 0)->record;
}

gboolean sb_message_has_text(const SbMessage *message)
{
    const SbSms *head = sb_message_head(message);

    return (head->kind == SB_SMS_DELIVER || head->kind == SB_SMS_SUBMIT) && head->coding != SB_SMS_8BIT;
}

gboolean sb_message_is_doubtful(const SbMessage *message)
{
    for (guint i = 0; i < message->parts->len; i++) {
        const SbSms *sms = &sb_message_part(message, i)->sms;
        gboolean known =
            sb_alphabet_is_known(sms->languages.main) && sb_alphabet_is_known(sms->languages.extension);

        if (sms->coding == SB_SMS_7BIT && !known)
            return TRUE;
    }
    return FALSE;
}

guint sb_message_lowest_slot(const SbMessage *message)
{
    guint lowest = G_MAXUINT;

    for (guint i = 0; i < message->parts->len; i++)
        lowest = MIN(lowest, sb_message_part(message, i)->slot);
    return lowest;
}

gboolean sb_message_has_slot(const SbMessage *message, guint slot)
{
    for (guint i = 0; i < message->parts->len; i++)
        if (sb_message_part(message, i)->slot == slot)
            return TRUE;
    return FALSE;
}

guint sb_message_total(const SbMessage *message)
{
    return MAX(sb_message_head(message)->total, 1);
}

const SbMessagePart *sb_message_find_part(const SbMessage *message, guint number)
{
    for (guint i = 0; i < message->parts->len; i++)
        if (MAX(sb_message_part(message, i)->sms.number, 1) == number)
            return sb_message_part(message, i);
    return NULL;
}

char *sb_message_text(const SbMessage *message, const char *gap)
{
    GString *text = g_string_new(NULL);
    const SbSms *run[G_MAXUINT8];
    guint count = 0;

    for (guint number = 1; number <= sb_message_total(message); number++) {
        const SbMessagePart *part = sb_message_find_part(message, number);

        if (part) {
            run[count++] = &part->sms;
        } else if (count > 0 || number == 1) {
            sb_sms_append_text(text, run, count);
            g_string_append(text, gap);
            count = 0;
        }
    }
    sb_sms_append_text(text, run, count);
    return g_string_free(text, FALSE);
}

char *sb_message_data(const SbMessage *message)
{
    g_autoptr(GByteArray) data = g_byte_array_new();

    for (guint i = 0; i < message->parts->len; i++)
        g_byte_array_append(data, sb_message_part(message, i)->sms.content,
                            sb_message_part(message, i)->sms.length);
    return sb_hex_encode(data->data, data->len);
}

gboolean sb_message_delivery(const SbMessage *message, SbSms *report)
{
    for (guint i = message->parts->len; i-- > 0;) {
        GBytes *record = sb_message_part(message, i)->report;

        if (record && sb_sms_parse_report(g_bytes_get_data(record, NULL), g_bytes_get_size(record), report))
            return TRUE;
    }
    return FALSE;
}

GDateTime *sb_message_time(const SbMessage *message)
{
    SbSms report;

    if (sb_message_head(message)->kind == SB_SMS_SUBMIT && sb_message_delivery(message, &report))
        return g_date_time_new_from_iso8601(report.time, NULL);
    return g_date_time_new_from_iso8601(sb_message_head(message)->time, NULL);
}

gboolean sb_message_records_match(const guint8 *a, const guint8 *b, gsize size)
{
    return memcmp(a + 1, b + 1, size - 1) == 0;
}

static gboolean has_record(const SbMessage *message, GBytes *record)
{
    gsize size = record ? g_bytes_get_size(record) : 0;

    for (guint i = 0; record && i < message->parts->len; i++) {
        GBytes *own = sb_message_part(message, i)->record;

        if (own && g_bytes_get_size(own) == size &&
            sb_message_records_match(g_bytes_get_data(own, NULL), g_bytes_get_data(record, NULL), size))
            return TRUE;
    }
    return FALSE;
}

gboolean sb_message_covers(const SbMessage *message, const SbMessage *other)
{
    for (guint i = 0; i < other->parts->len; i++)
        if (!has_record(message, sb_message_part(other, i)->record))
            return FALSE;
    return !sb_message_is_deleted(message) || sb_message_is_deleted(other);
}

gboolean sb_message_array_covers(const GPtrArray *messages, const SbMessage *other)
{
    for (guint i = 0; i < messages->len; i++)
        if (sb_message_covers(messages->pdata[i], other))
            return TRUE;
    return FALSE;
}
