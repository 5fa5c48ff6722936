/* EF_MBI (TS 31.102 4.2.62). A record names the slots for voicemail, fax, e-mail and other, or has 0. */
#include "sb-fixture.h"

#define MBDN SB_USIM "/6FC7"
#define MBI SB_USIM "/6FC9"

/* Three slots without names, and two profiles with no place for video. */
static SbImage *mailboxes(void)
{
    SbImage *image = fixture_bare_usim();

    sb_image_create(image, MBDN, SB_LINEAR, 14, 3, SB_UNUSED, SB_REF_PIN);
    sb_image_create(image, MBI, SB_LINEAR, 4, 2, 0, SB_REF_PIN);
    return image;
}

/* Adds the number 12 with these kinds. */
static gboolean add(SbImage *image, const char *kinds, GError **error)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_MAILBOX, NULL);
    g_autoptr(SbEntry) entry = fixture_entry("|12");

    sb_take_string(&entry->kinds, g_strdup(kinds));
    if (!sb_book_add(book, entry, NULL, error))
        return FALSE;
    fixture_commit(draft);
    return TRUE;
}

static void expect_refused(SbImage *image, const char *kinds, SbModelError code)
{
    g_autoptr(GError) error = NULL;

    g_assert_false(add(image, kinds, &error));
    g_assert_error(error, SB_MODEL_ERROR, (int)code);
}

static void test_kinds_are_those_of_the_first_profile(void)
{
    g_autoptr(SbImage) image = mailboxes();

    fixture_set(image, MBDN, 2, "028121");
    fixture_set(image, MBI, 1, "02000200");
    fixture_set(image, MBI, 2, "00020000");
    fixture_expect_list(image, SB_LIST_MAILBOX, "2:12 · Voicemail · E-mail Mailbox\n");
}

static void test_kinds_are_written_to_their_bytes(void)
{
    g_autoptr(SbImage) image = mailboxes();

    g_assert_true(add(image, "fax,other", NULL));
    fixture_expect(image, MBI, 1, "00010001");
}

static void test_kind_is_taken_from_the_entry_that_had_it(void)
{
    g_autoptr(SbImage) image = mailboxes();

    g_assert_true(add(image, "voicemail,fax", NULL));
    g_assert_true(add(image, "fax", NULL));
    fixture_expect(image, MBI, 1, "01020000");
}

static void test_numbers_without_a_kind_become_voicemail_and_then_other(void)
{
    g_autoptr(SbImage) image = mailboxes();

    for (guint i = 0; i < 3; i++)
        g_assert_true(add(image, "", NULL));
    fixture_expect(image, MBI, 1, "01000002");
}

static void test_kind_without_a_byte_is_refused(void)
{
    g_autoptr(SbImage) image = mailboxes();

    expect_refused(image, "video", SB_MODEL_ERROR_UNAVAILABLE);
}

static void test_deleted_entry_leaves_every_profile(void)
{
    g_autoptr(SbImage) image = mailboxes();

    fixture_set(image, MBDN, 1, "028121");
    fixture_set(image, MBI, 1, "01020000");
    fixture_set(image, MBI, 2, "00010300");
    sb_plan_free(fixture_apply(image, SB_EDIT_DELETE, SB_LIST_MAILBOX, 1, NULL, NULL));
    fixture_expect(image, MBI, 1, "00020000");
    fixture_expect(image, MBI, 2, "00000300");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/mailbox/kinds-are-those-of-the-first-profile",
                    test_kinds_are_those_of_the_first_profile);
    g_test_add_func("/mailbox/kinds-are-written-to-their-bytes", test_kinds_are_written_to_their_bytes);
    g_test_add_func("/mailbox/kind-is-taken-from-the-entry-that-had-it",
                    test_kind_is_taken_from_the_entry_that_had_it);
    g_test_add_func("/mailbox/numbers-without-a-kind-become-voicemail-and-then-other",
                    test_numbers_without_a_kind_become_voicemail_and_then_other);
    g_test_add_func("/mailbox/kind-without-a-byte-is-refused", test_kind_without_a_byte_is_refused);
    g_test_add_func("/mailbox/deleted-entry-leaves-every-profile", test_deleted_entry_leaves_every_profile);
    return fixture_run();
}
