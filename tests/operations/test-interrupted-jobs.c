/* Jobs that are stopped, undone, or meet a card that is not as they left it. */
#include "sb-faulty.h"
#include "sb-image-format.h"
#include "sb-tasks.h"

#include <glib/gstdio.h>

static void stop_half_way(guint done, guint total, gpointer cancellable)
{
    if (2 * done >= total)
        g_cancellable_cancel(cancellable);
}

/* Adds two contacts, and is stopped half of the way. */
static void add_and_stop(SbSession *session)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_ADD, SB_LIST_CONTACTS, 0, "A|" LONG_NUMBER "|B|L=1|a@x|G");
    SbJob job = {.cancellable = cancellable, .progress = stop_half_way, .progress_data = cancellable};

    g_ptr_array_add(edit->entries, fixture_entry("C|2"));
    g_assert_false(fixture_job(session, &job, sb_edit_write, edit, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    sb_job_clear(&job);
}

static void undo_and_redo(SbSession *session)
{
    g_assert_true(fixture_job(session, NULL, fixture_undo_job, NULL, NULL));
    g_assert_true(fixture_job(session, NULL, fixture_undo_job, "redo", NULL));
}

static void test_stopping_keeps_the_entries_that_are_done(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    Faulty faulty = {.card = card};
    g_autoptr(SbSession) session = faulty_open(&faulty);

    add_and_stop(session);
    fixture_expect_list(card->storage, SB_LIST_CONTACTS, "1:A · B · " LONG_NUMBER " · 1 · a@x · G\n");
}

static void test_undo_takes_back_what_was_done(void)
{
    g_autoptr(SbImage) empty = fixture_usim();
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    Faulty faulty = {.card = card};
    g_autoptr(SbSession) session = faulty_open(&faulty);

    add_and_stop(session);
    g_assert_true(fixture_job(session, NULL, fixture_undo_job, NULL, NULL));
    g_assert_true(fixture_same(card->storage, empty));
}

static void test_redo_brings_it_back(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    Faulty faulty = {.card = card};
    g_autoptr(SbSession) session = faulty_open(&faulty);

    add_and_stop(session);

    g_autoptr(SbImage) stopped = fixture_copy(card->storage);

    undo_and_redo(session);
    g_assert_true(fixture_same(card->storage, stopped));
}

static void test_counters_never_go_back(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    Faulty faulty = {.card = card};
    g_autoptr(SbSession) session = faulty_open(&faulty);

    add_and_stop(session);
    undo_and_redo(session);
    fixture_expect(card->storage, BOOK("4F23"), 1, "0004");
    fixture_expect(card->storage, BOOK("4F46"), 1, "0003");
}

static void test_change_is_redone_only_once(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    Faulty faulty = {.card = card};
    g_autoptr(SbSession) session = faulty_open(&faulty);

    add_and_stop(session);
    undo_and_redo(session);
    g_assert_false(fixture_job(session, NULL, fixture_undo_job, "redo", NULL));
}

static void expect_stale(SbSession *session, const Faulty *faulty, SbJobFunc func, gpointer data)
{
    g_autoptr(GError) error = NULL;
    guint writes = faulty->writes;

    g_assert_false(fixture_job(session, NULL, func, data, &error));
    g_assert_error(error, SB_SESSION_ERROR, SB_SESSION_ERROR_STALE);
    g_assert_cmpuint(faulty->writes, ==, writes);
}

static void test_undo_frees_no_record_that_another_has_come_to_share(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    Faulty faulty = {.card = card};
    g_autoptr(SbSession) session = faulty_open(&faulty);
    g_autoptr(SbEdit) add = fixture_edit(SB_EDIT_ADD, SB_LIST_CONTACTS, 0, "A|" LONG_NUMBER);

    g_assert_true(fixture_job(session, NULL, sb_edit_write, add, NULL));
    fixture_add(card->storage, SB_LIST_OWN, "B|" LONG_NUMBER);
    expect_stale(session, &faulty, fixture_undo_job, NULL);
}

static void test_slot_that_was_taken_since_is_not_written(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    Faulty faulty = {.card = card};
    g_autoptr(SbSession) session = faulty_open(&faulty);
    g_autoptr(SbEdit) add = fixture_edit(SB_EDIT_ADD, SB_LIST_CONTACTS, 0, "P|1");

    g_assert_true(fixture_job(session, NULL, sb_edit_plan, add, NULL));
    fixture_add(card->storage, SB_LIST_CONTACTS, "Took the slot|2");
    expect_stale(session, &faulty, sb_edit_write, add);
}

static guint16 fail_first_write(Faulty *faulty, const guint8 *command, gsize size)
{
    return faulty_is_write(command) && faulty->writes == 1 ? 0x9240 : 0;
}

/* Leaves the journal of one card, and returns another with the same ICCID and other contacts. */
static SbVirtual *twin_of_interrupted_card(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_CHANGE, SB_LIST_CONTACTS, 1, "B|1");
    Faulty faulty = {.card = card, .hook = fail_first_write};
    g_autoptr(SbSession) session = faulty_open(&faulty);
    SbVirtual *twin = fixture_card(fixture_sim());

    fixture_add(card->storage, SB_LIST_CONTACTS, "A|1");
    fixture_add(twin->storage, SB_LIST_CONTACTS, "Its own|2");
    fixture_add(twin->storage, SB_LIST_CONTACTS, "And another|3");
    g_assert_false(fixture_job(session, NULL, sb_edit_write, edit, NULL));
    return twin;
}

static void test_twin_card_is_not_recovered(void)
{
    g_autoptr(SbVirtual) twin = twin_of_interrupted_card();
    Faulty faulty = {.card = twin};
    g_autoptr(SbSession) session = faulty_open(&faulty);

    g_assert_false(fixture_job(session, NULL, fixture_recover_job, NULL, NULL));
    g_assert_cmpuint(faulty.writes, ==, 0);
}

static void test_twin_card_is_not_edited(void)
{
    g_autoptr(SbVirtual) twin = twin_of_interrupted_card();
    Faulty faulty = {.card = twin};
    g_autoptr(SbSession) session = faulty_open(&faulty);
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_CHANGE, SB_LIST_CONTACTS, 1, "B|1");
    g_autoptr(GError) error = NULL;

    g_assert_false(fixture_job(session, NULL, sb_edit_write, edit, &error));
    g_assert_error(error, SB_SESSION_ERROR, SB_SESSION_ERROR_UNFINISHED);
    g_assert_cmpuint(faulty.writes, ==, 0);
}

static void test_twin_card_can_discard_the_journal(void)
{
    g_autoptr(SbVirtual) twin = twin_of_interrupted_card();
    Faulty faulty = {.card = twin};
    g_autoptr(SbSession) session = faulty_open(&faulty);

    g_assert_true(fixture_job(session, NULL, fixture_discard_job, NULL, NULL));
    g_assert_false(fixture_has_journal());
}

/* What version 1 of each format stored must open in every later release. */
static void test_samples_of_each_format(void)
{
    g_autoptr(SbImage) image =
        sb_image_load(g_test_get_filename(G_TEST_DIST, "samples", "image-1.simbook", NULL), NULL);
    g_autoptr(GBytes) journal =
        sb_disk_read(g_test_get_filename(G_TEST_DIST, "samples", "journal-1.json", NULL), 1, NULL);
    g_autoptr(SbVirtual) card = fixture_card(g_steal_pointer(&image));
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "simbook", NULL);
    /* The SHA-256 of the card's ICCID, 8900100000000000001. */
    g_autofree char *filename = g_build_filename(folder, "6c9ab53c7af9c3baf647cb7d41dffabb.journal", NULL);
    Faulty faulty = {.card = card};
    g_autoptr(SbSession) session = faulty_open(&faulty);

    g_mkdir_with_parents(folder, 0700);
    g_assert_true(sb_disk_write(filename, g_bytes_get_data(journal, NULL), g_bytes_get_size(journal), NULL));
    g_assert_true(fixture_job(session, NULL, fixture_recover_job, NULL, NULL));

    g_autofree char *contacts = fixture_describe(card->storage, SB_LIST_CONTACTS);

    g_assert_cmpstr(contacts, ==,
                    "1:Taxi · 01632960121\n2:Bridge · +12025550109,,123456789#,4321#\n3:A · 12\n");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/interrupted-jobs/stopping-keeps-the-entries-that-are-done",
                     test_stopping_keeps_the_entries_that_are_done);
    fixture_add_test("/interrupted-jobs/undo-takes-back-what-was-done", test_undo_takes_back_what_was_done);
    fixture_add_test("/interrupted-jobs/redo-brings-it-back", test_redo_brings_it_back);
    fixture_add_test("/interrupted-jobs/counters-never-go-back", test_counters_never_go_back);
    fixture_add_test("/interrupted-jobs/change-is-redone-only-once", test_change_is_redone_only_once);
    fixture_add_test("/interrupted-jobs/undo-frees-no-record-that-another-has-come-to-share",
                     test_undo_frees_no_record_that_another_has_come_to_share);
    fixture_add_test("/interrupted-jobs/slot-that-was-taken-since-is-not-written",
                     test_slot_that_was_taken_since_is_not_written);
    fixture_add_test("/interrupted-jobs/twin-card-is-not-recovered", test_twin_card_is_not_recovered);
    fixture_add_test("/interrupted-jobs/twin-card-is-not-edited", test_twin_card_is_not_edited);
    fixture_add_test("/interrupted-jobs/twin-card-can-discard-the-journal",
                     test_twin_card_can_discard_the_journal);
    fixture_add_test("/interrupted-jobs/samples-of-each-format", test_samples_of_each_format);
    return fixture_run();
}
