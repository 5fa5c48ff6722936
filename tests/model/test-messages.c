/* Joining parts into messages, and messages into conversations. */
#include "sb-conversation.h"
#include "sb-fixture.h"
#include "sb-message-store.h"
#include "sb-message-words.h"

#define SMS SB_TELECOM "/6F3C"
/* Parts of "One two" from +1556 with the reference 7, on the 10th of the month that is given. */
#define FIRST(status, month)                                                                                 \
    status "0044049151650000"                                                                                \
           "42" month "0101000040"                                                                           \
           "0b0500030702019eee3208"
#define SECOND(status, month)                                                                                \
    status "0044049151650000"                                                                                \
           "42" month "0101002040"                                                                           \
           "0a050003070202e8f737"

static SbImage *card_with(const char *const *records)
{
    SbImage *image = fixture_sim();

    fixture_add_messages(image);
    for (guint slot = 1; slot <= 6; slot++)
        fixture_set(image, SMS, slot, *records ? *records++ : "00");
    return image;
}

/* Takes `image`. Each message is "slots:text;", and a conversation ends with "|". */
static void expect_conversations(SbImage *image, const char *expected)
{
    g_autoptr(SbImage) owned = image;
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(GString) actual = g_string_new(NULL);
    SbMessageStore store;

    g_assert_true(sb_message_store_open(&store, draft, NULL));

    g_autoptr(GPtrArray) messages = sb_message_store_read(&store, SB_MESSAGES_WITH_DELETED, NULL);
    g_autoptr(GPtrArray) conversations = sb_conversations_gather(messages);

    for (guint i = 0; i < conversations->len; i++) {
        const GPtrArray *conversation = conversations->pdata[i];

        for (guint j = 0; j < conversation->len; j++) {
            g_autofree char *slots = sb_message_slots(conversation->pdata[j]);
            g_autofree char *text = sb_message_text(conversation->pdata[j], "_");

            g_string_append_printf(actual, "%s:%s;", slots, text);
        }
        g_string_append_c(actual, '|');
    }
    g_assert_cmpstr(actual->str, ==, expected);
}

static void test_parts_join_in_any_slots(void)
{
    expect_conversations(card_with((const char *[]){SECOND("03", "30"), "00", FIRST("01", "30"), NULL}),
                         "3,1:One two;|");
}

static void test_parts_that_are_months_apart_do_not_join(void)
{
    expect_conversations(card_with((const char *[]){FIRST("01", "10"), SECOND("01", "80"), NULL}),
                         "1:One _;2:_two;|");
}

static void test_deleted_part_does_not_join_a_live_one(void)
{
    expect_conversations(card_with((const char *[]){FIRST("00", "30"), SECOND("01", "30"), NULL}),
                         "1:One _;2:_two;|");
}

static void test_latest_conversation_is_first_and_a_report_dates_a_sent_message(void)
{
    SbImage *image = fixture_sim();

    fixture_add_messages(image);
    expect_conversations(image, "4:Out;|2,3:One two;|1:Hi;|5:Old;|");
}

static void test_message_without_a_time_follows_the_slot_before_it(void)
{
    const char *records[] = {"0100040491515500004230908150140002c834", "0500010404915155000003cf3a1d",
                             "0100040491515500004250505050500003cef21d", NULL};

    expect_conversations(card_with(records), "1:Hi;2:Out;3:New;|");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/messages/parts-join-in-any-slots", test_parts_join_in_any_slots);
    g_test_add_func("/messages/parts-that-are-months-apart-do-not-join",
                    test_parts_that_are_months_apart_do_not_join);
    g_test_add_func("/messages/deleted-part-does-not-join-a-live-one",
                    test_deleted_part_does_not_join_a_live_one);
    g_test_add_func("/messages/latest-conversation-is-first-and-a-report-dates-a-sent-message",
                    test_latest_conversation_is_first_and_a_report_dates_a_sent_message);
    g_test_add_func("/messages/message-without-a-time-follows-the-slot-before-it",
                    test_message_without_a_time_follows_the_slot_before_it);
    return fixture_run();
}
