/* Only one holder works on a journal. */
#include "sb-fixture.h"
#include "sb-journal-lock.h"

static char *journal_name(void)
{
    sb_state_make_folder();
    return sb_state_file("card", "journal");
}

static void test_held_lock_is_refused(void)
{
    g_autofree char *filename = journal_name();
    g_autoptr(SbJournalLock) lock = sb_journal_lock_take(filename, NULL);

    g_assert_nonnull(lock);
    g_assert_null(sb_journal_lock_take(filename, NULL));
}

static void test_released_lock_can_be_taken(void)
{
    g_autofree char *filename = journal_name();

    sb_journal_lock_release(sb_journal_lock_take(filename, NULL));

    g_autoptr(SbJournalLock) lock = sb_journal_lock_take(filename, NULL);

    g_assert_nonnull(lock);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/journal-lock/held-lock-is-refused", test_held_lock_is_refused);
    fixture_add_test("/journal-lock/released-lock-can-be-taken", test_released_lock_can_be_taken);
    return fixture_run();
}
