/* The lists of calls, and their links to the phonebook (TS 31.102 4.2.33). */
#include "sb-faulty.h"

#define ICI SB_USIM "/6F80"
/* No name, the number 12, no time, and answered at once. The link follows. */
#define CALL_FROM_12 "ffffffff028121ffffffffffffffffffffffffffffffffffff00000000"

static void test_calls_are_cleared_in_one_step(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    Faulty faulty = {card};
    g_autoptr(SbSession) session = faulty_open(&faulty);
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_DELETE, SB_LIST_INCOMING, 1, NULL);

    fixture_set(card->storage, SB_USIM "/6F80", 1, "41ffffff028121ffffffffffffffffffff01");
    fixture_set(card->storage, SB_USIM "/6F80", 2, "42");
    fixture_set(card->storage, SB_USIM "/6F4E", 1, "020143");
    g_assert_true(fixture_job(session, NULL, sb_edit_write, edit, NULL));
    fixture_expect(card->storage, SB_USIM "/6F80", 1,
                   "ffffffffffffffffffffffffffffffffffffffffffffffffff"
                   "0000000001ffff");
    fixture_expect(card->storage, SB_USIM "/6F80", 2, "42");
    fixture_expect(card->storage, SB_USIM "/6F4E", 1, "00");
}

/* Whether a call is kept from the user, when slot 1 of the phonebook holds this hidden contact. */
static gboolean is_withheld(const char *call, const char *contact)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_INCOMING, NULL);
    SbRow row = sb_book_row(book, 1);

    fixture_add(image, SB_LIST_CONTACTS, contact);
    fixture_set(image, BOOK("4F45"), 1, "0001");
    fixture_set(image, ICI, 1, call);

    g_autoptr(SbEntry) entry = sb_row_read(&row, /* brief */ FALSE);

    return entry->withheld;
}

static void test_call_with_a_hidden_contact_is_withheld(void)
{
    g_assert_true(is_withheld(CALL_FROM_12 "000101", "Secret|12"));
}

static void test_link_holds_after_the_contact_has_moved(void)
{
    g_assert_true(is_withheld(CALL_FROM_12 "000105", "Secret|12"));
}

static void test_link_holds_for_an_additional_number(void)
{
    g_assert_true(is_withheld(CALL_FROM_12 "000101", "Secret|34||=12"));
}

static void test_stale_link_hides_nothing(void)
{
    g_assert_false(is_withheld(CALL_FROM_12 "000101", "Secret|34"));
}

static void test_call_without_a_link_is_shown(void)
{
    g_assert_false(is_withheld(CALL_FROM_12 "01ffff", "Secret|12"));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/call-list/calls-are-cleared-in-one-step", test_calls_are_cleared_in_one_step);
    g_test_add_func("/call-list/call-with-a-hidden-contact-is-withheld",
                    test_call_with_a_hidden_contact_is_withheld);
    g_test_add_func("/call-list/link-holds-after-the-contact-has-moved",
                    test_link_holds_after_the_contact_has_moved);
    g_test_add_func("/call-list/link-holds-for-an-additional-number",
                    test_link_holds_for_an_additional_number);
    g_test_add_func("/call-list/stale-link-hides-nothing", test_stale_link_hides_nothing);
    g_test_add_func("/call-list/call-without-a-link-is-shown", test_call_without_a_link_is_shown);
    return fixture_run();
}
