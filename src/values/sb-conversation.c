#include "sb-conversation.h"

#include "sb-number-forms.h"

#include <string.h>

gboolean sb_conversation_is_number(const char *address)
{
    return *address && strspn(address, "+0123456789") == strlen(address);
}

static gboolean are_with_one_person(const SbMessage *a, const SbMessage *b)
{
    const char *one = sb_message_head(a)->address, *other = sb_message_head(b)->address;

    if (sb_message_is_unreadable(a) != sb_message_is_unreadable(b))
        return FALSE;
    if (sb_conversation_is_number(one) && sb_conversation_is_number(other))
        return sb_number_forms_are_same(one, other);
    return g_str_equal(one, other);
}

/* What has no time comes last. */
static int compare_messages(gconstpointer a, gconstpointer b)
{
    g_autoptr(GDateTime) one = sb_message_time(*(SbMessage *const *)a);
    g_autoptr(GDateTime) other = sb_message_time(*(SbMessage *const *)b);

    return one && other ? g_date_time_compare(one, other) : !one - !other;
}

/* Phones fill the slots in order, so one without a time most likely came after that in the slot before it. */
static guint place_of_undated(const GPtrArray *conversation, guint count, const SbMessage *message)
{
    guint place = 0, nearest = 0;

    for (guint i = 0; i < count; i++) {
        guint slot = sb_message_lowest_slot(conversation->pdata[i]);

        if (slot < sb_message_lowest_slot(message) && slot > nearest) {
            nearest = slot;
            place = i + 1;
        }
    }
    return place;
}

static void put_in_order(GPtrArray *conversation)
{
    g_ptr_array_sort(conversation, compare_messages);
    for (guint i = 0; i < conversation->len; i++) {
        g_autoptr(GDateTime) time = sb_message_time(conversation->pdata[i]);

        if (time)
            continue;

        SbMessage *message = g_ptr_array_steal_index(conversation, i);

        g_ptr_array_insert(conversation, (int)place_of_undated(conversation, i, message), message);
    }
}

static int compare_conversations(gconstpointer a, gconstpointer b)
{
    g_autoptr(GDateTime) one = sb_conversation_latest(*(GPtrArray *const *)a);
    g_autoptr(GDateTime) other = sb_conversation_latest(*(GPtrArray *const *)b);

    return one && other ? g_date_time_compare(other, one) : !one - !other;
}

GDateTime *sb_conversation_latest(const GPtrArray *messages)
{
    GDateTime *latest = NULL;

    for (guint i = 0; i < messages->len; i++) {
        g_autoptr(GDateTime) time = sb_message_time(messages->pdata[i]);

        if (time && (!latest || g_date_time_compare(time, latest) > 0)) {
            g_clear_pointer(&latest, g_date_time_unref);
            latest = g_steal_pointer(&time);
        }
    }
    return latest;
}

static GPtrArray *conversation_for(GPtrArray *conversations, const SbMessage *message)
{
    for (guint i = 0; i < conversations->len; i++) {
        GPtrArray *conversation = conversations->pdata[i];

        if (are_with_one_person(conversation->pdata[0], message))
            return conversation;
    }
    g_ptr_array_add(conversations, sb_message_array_new());
    return conversations->pdata[conversations->len - 1];
}

GPtrArray *sb_conversations_gather(const GPtrArray *messages)
{
    GPtrArray *conversations = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);

    for (guint i = 0; i < messages->len; i++)
        g_ptr_array_add(conversation_for(conversations, messages->pdata[i]),
                        sb_message_copy(messages->pdata[i]));
    for (guint i = 0; i < conversations->len; i++)
        put_in_order(conversations->pdata[i]);
    g_ptr_array_sort(conversations, compare_conversations);
    return conversations;
}
