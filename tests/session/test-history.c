/* Undo that lasts, and edits of a backup that someone else has changed. */
#include "sb-faulty.h"
#include "sb-image-format.h"
#include "sb-tidy.h"
#include "sb-undo.h"

#include <glib/gstdio.h>
#include <utime.h>

#define C SB_LIST_CONTACTS
#define REDO GINT_TO_POINTER(TRUE)

static gboolean run(SbVirtual *card, SbJobFunc func, gpointer data)
{
    return faulty_run(&(Faulty){.card = card}, func, data, NULL, NULL);
}

static void edit(SbVirtual *card, SbEditKind kind, guint slot, const char *entry)
{
    g_autoptr(SbEdit) change = fixture_edit(kind, C, slot, entry);

    g_assert_true(run(card, sb_edit_write, change));
}

static void edit_in_phone(SbVirtual *card, SbEditKind kind, guint slot, const char *entry)
{
    g_autoptr(SbPlan) plan = fixture_apply(card->storage, kind, C, slot, entry, NULL);

    g_assert_nonnull(plan);
}

static void expect_refusal(SbVirtual *card, SbSessionError code)
{
    g_autoptr(GError) error = NULL;
    Faulty faulty = {.card = card};

    g_assert_false(faulty_run(&faulty, fixture_undo_job, NULL, NULL, &error));
    g_assert_error(error, SB_SESSION_ERROR, (int)code);
    g_assert_cmpuint(faulty.writes, ==, 0);
}

static void undo_with_consent(SbVirtual *card)
{
    g_auto(SbUndo) undo = {.direction = SB_UNDO, .consent = TRUE};

    expect_refusal(card, SB_SESSION_ERROR_DISTURBED);
    g_assert_true(run(card, sb_undo_run, &undo));
}

/* `*one` is the card between the two changes. */
static SbVirtual *added_and_cleared(SbImage **one)
{
    SbVirtual *card = fixture_card(fixture_usim());

    edit(card, SB_EDIT_ADD, 0, "Ann|" LONG_NUMBER "|Nan|Work=1|a@x|Club");
    *one = fixture_copy(card->storage);
    edit(card, SB_EDIT_CLEAR, 0, NULL);
    return card;
}

static void test_undo_outlasts_the_session(void)
{
    g_autoptr(SbImage) one = NULL;
    g_autoptr(SbVirtual) card = added_and_cleared(&one);

    g_assert_true(run(card, fixture_undo_job, NULL));
    g_assert_true(fixture_same(card->storage, one));
}

static void test_second_undo_goes_further_back(void)
{
    g_autoptr(SbImage) one = NULL;
    g_autoptr(SbVirtual) card = added_and_cleared(&one);

    g_assert_true(run(card, fixture_undo_job, NULL));
    g_assert_true(run(card, fixture_undo_job, NULL));
    fixture_expect_list(card->storage, C, "");
}

static void test_undo_ends_with_the_first_change(void)
{
    g_autoptr(SbImage) one = NULL;
    g_autoptr(SbVirtual) card = added_and_cleared(&one);

    g_assert_true(run(card, fixture_undo_job, NULL));
    g_assert_true(run(card, fixture_undo_job, NULL));
    expect_refusal(card, SB_SESSION_ERROR_NO_HISTORY);
}

static void test_redo_outlasts_the_session(void)
{
    g_autoptr(SbImage) one = NULL;
    g_autoptr(SbVirtual) card = added_and_cleared(&one);

    g_assert_true(run(card, fixture_undo_job, NULL));
    g_assert_true(run(card, fixture_undo_job, NULL));
    g_assert_true(run(card, fixture_undo_job, REDO));
    g_assert_true(fixture_same(card->storage, one));
}

static void test_new_change_ends_redo(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    edit(card, SB_EDIT_ADD, 0, "Ann|1");
    g_assert_true(run(card, fixture_undo_job, NULL));
    edit(card, SB_EDIT_ADD, 0, "Bob|2");
    g_assert_null(fixture_state_file(".redo-"));
}

static void test_twenty_changes_are_kept(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    edit(card, SB_EDIT_ADD, 0, "Ann|0");
    for (guint i = 1; i <= 22; i++) {
        g_autofree char *entry = g_strdup_printf("Ann|%u", i);

        edit(card, SB_EDIT_CHANGE, 1, entry);
    }
    while (run(card, fixture_undo_job, NULL))
        continue;
    fixture_expect_list(card->storage, C, "1:Ann · 2\n");
}

static void age_history(GTimeSpan age)
{
    g_autofree char *filename = fixture_state_file(".undo-");
    time_t then = (g_get_real_time() - age) / G_USEC_PER_SEC;

    g_assert_cmpint(g_utime(filename, &(struct utimbuf){.actime = then, .modtime = then}), ==, 0);
    sb_state_expire();
}

static void test_changes_go_after_seven_days(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    edit(card, SB_EDIT_ADD, 0, "Ann|1");
    age_history(7 * G_TIME_SPAN_DAY - G_TIME_SPAN_HOUR);
    age_history(7 * G_TIME_SPAN_DAY + G_TIME_SPAN_HOUR);
    g_assert_null(fixture_state_file(".undo-"));
}

static void test_each_card_has_its_own(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    g_autoptr(SbVirtual) other = fixture_card(fixture_usim());

    edit(card, SB_EDIT_ADD, 0, "Ann|1");
    expect_refusal(other, SB_SESSION_ERROR_NO_HISTORY);
}

static void test_card_with_no_iccid_has_none_on_disk(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    fixture_set(card->storage, SB_EF_ICCID, 1, "");
    edit(card, SB_EDIT_ADD, 0, "Ann|1");
    g_assert_null(fixture_state_file(".undo-"));
}

static void test_turned_off_it_works_in_memory(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    g_autoptr(SbEdit) add = fixture_edit(SB_EDIT_ADD, C, 0, "Ann|1");
    Faulty faulty = {.card = card};
    g_autoptr(SbSession) session = faulty_open(&faulty);

    sb_history_set_lasting(sb_session_history(session), FALSE);
    g_assert_true(fixture_job(session, NULL, sb_edit_write, add, NULL));
    g_assert_null(fixture_state_file(".undo-"));
    sb_session_forget(session);
    g_assert_true(fixture_job(session, NULL, fixture_undo_job, NULL, NULL));
    fixture_expect_list(card->storage, C, "");
}

static void test_deleted_entries_come_back_round_a_phones(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());

    fixture_add(card->storage, C, "Ann|1|||a@x|Club");
    fixture_add(card->storage, C, "Bob|2");
    edit(card, SB_EDIT_CLEAR, 0, NULL);
    fixture_add(card->storage, C, "Phone|3|||p@x|Choir");
    undo_with_consent(card);
    fixture_expect_list(card->storage, C, "1:Phone · 3 · p@x · Choir\n2:Bob · 2\n3:Ann · 1 · a@x · Club\n");
}

static void test_shared_extension_that_has_gone_is_stored_anew(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    fixture_add(card->storage, C, "Ann|" LONG_NUMBER);
    fixture_add(card->storage, SB_LIST_OWN, "Mine|" LONG_NUMBER);
    edit(card, SB_EDIT_DELETE, 1, NULL);
    fixture_set(card->storage, SB_TELECOM "/6F40", 1, "");
    fixture_set(card->storage, EXT1, 1, "");
    undo_with_consent(card);
    fixture_expect_list(card->storage, C, "1:Ann · " LONG_NUMBER "\n");
}

static void test_entry_that_a_phone_has_added_to_is_kept(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());

    edit(card, SB_EDIT_ADD, 0, "Ann|1");
    edit_in_phone(card, SB_EDIT_CHANGE, 1, "Ann|1|||a@x");
    undo_with_consent(card);
    fixture_expect_list(card->storage, C, "1:Ann · 1 · a@x\n");
}

static void test_extension_that_a_phone_now_shares_is_not_freed(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    edit(card, SB_EDIT_ADD, 0, "Ann|" LONG_NUMBER);
    fixture_add(card->storage, SB_LIST_OWN, "Mine|" LONG_NUMBER);
    undo_with_consent(card);
    fixture_expect_list(card->storage, C, "");
    fixture_expect_list(card->storage, SB_LIST_OWN, "1:Mine · " LONG_NUMBER "\n");
}

static void test_change_that_was_finished_later_can_be_undone(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    g_autoptr(SbEdit) clear = fixture_edit(SB_EDIT_CLEAR, C, 0, NULL);

    fixture_add(card->storage, C, "Ann|1");
    fixture_add(card->storage, C, "Bob|2");
    faulty_cut_at_write(card, sb_edit_write, clear, FAULT_ANSWER_LOST, 1);
    g_assert_true(run(card, fixture_recover_job, NULL));
    faulty_cut_at_write(card, fixture_undo_job, NULL, FAULT_ANSWER_LOST, 1);
    g_assert_true(run(card, fixture_recover_job, NULL));
    fixture_expect_list(card->storage, C, "1:Ann · 1\n2:Bob · 2\n");
    expect_refusal(card, SB_SESSION_ERROR_NO_HISTORY);
}

static void test_sample_of_version_1_is_undone(void)
{
    g_autoptr(SbImage) image =
        sb_image_load(g_test_get_filename(G_TEST_DIST, "samples", "image-1.simbook", NULL), NULL);
    g_autoptr(GBytes) text =
        sb_disk_read(g_test_get_filename(G_TEST_DIST, "samples", "history-1.json", NULL), 1, NULL);
    g_autoptr(SbVirtual) card = fixture_card(g_steal_pointer(&image));

    edit(card, SB_EDIT_DELETE, 2, NULL);

    g_autofree char *filename = fixture_state_file(".undo-");

    g_assert_true(sb_disk_write(filename, g_bytes_get_data(text, NULL), g_bytes_get_size(text), NULL));
    g_assert_true(run(card, fixture_undo_job, NULL));
    fixture_expect_list(card->storage, C,
                        "1:Taxi · 01632960121\n2:Bridge · +12025550109,,123456789#,4321#\n");
}

static void test_backup_changed_by_another_program_is_not_saved(void)
{
    g_autofree char *folder = sb_state_folder();
    g_autofree char *filename = g_build_filename(folder, "card.simbook", NULL);
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbEdit) add = fixture_edit(SB_EDIT_ADD, C, 0, "Ours|1");

    g_mkdir_with_parents(folder, 0700);
    fixture_save(image, filename);

    g_autoptr(SbSession) session = sb_session_open_file(filename, NULL);

    fixture_add(image, C, "Theirs|2");
    fixture_save(image, filename);
    g_assert_false(fixture_job(session, NULL, sb_edit_write, add, NULL));

    g_autoptr(SbImage) saved = sb_image_load(filename, NULL);

    fixture_expect_list(saved, C, "1:Theirs · 2\n");
}

static gboolean sort_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(SbBook) book = sb_job_open(job, C, error);

    return book && sb_tidy_plan(book, &(SbTidy){.kind = SB_TIDY_SORT}, job->report, error) &&
           sb_job_commit(job, "Sorted", error);
}

static SbVirtual *sorted_card(void)
{
    SbVirtual *card = fixture_card(fixture_usim());

    fixture_add(card->storage, C, "Zoe|1");
    fixture_add(card->storage, C, "Ann|2");
    g_assert_true(run(card, sort_job, NULL));
    return card;
}

static void test_detail_added_after_a_sort_stays_with_its_owner(void)
{
    g_autoptr(SbVirtual) card = sorted_card();

    edit_in_phone(card, SB_EDIT_CHANGE, 1, "Ann|2|Nan");
    undo_with_consent(card);
    fixture_expect_list(card->storage, C, "1:Ann · Nan · 2\n2:Zoe · 1\n");
}

static void test_entry_hidden_after_a_sort_stays_hidden(void)
{
    g_autoptr(SbVirtual) card = sorted_card();

    fixture_set(card->storage, BOOK("4F45"), 1, "0001");
    undo_with_consent(card);
    fixture_expect(card->storage, BOOK("4F45"), 1, "0001");
    fixture_expect(card->storage, BOOK("4F45"), 2, "0000");
    g_assert_cmpmem(sb_image_file(card->storage, BOOK("4F40"))->data, 3, "Ann", 3);
}

static void test_rename_is_undone_under_a_later_detail(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());

    fixture_add(card->storage, C, "Ann|2");
    edit(card, SB_EDIT_CHANGE, 1, "Anna|2");
    edit_in_phone(card, SB_EDIT_CHANGE, 1, "Anna|2|Nan");
    g_assert_true(run(card, fixture_undo_job, NULL));
    fixture_expect_list(card->storage, C, "1:Ann · Nan · 2\n");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/history/undo-outlasts-the-session", test_undo_outlasts_the_session);
    fixture_add_test("/history/second-undo-goes-further-back", test_second_undo_goes_further_back);
    fixture_add_test("/history/undo-ends-with-the-first-change", test_undo_ends_with_the_first_change);
    fixture_add_test("/history/redo-outlasts-the-session", test_redo_outlasts_the_session);
    fixture_add_test("/history/new-change-ends-redo", test_new_change_ends_redo);
    fixture_add_test("/history/twenty-changes-are-kept", test_twenty_changes_are_kept);
    fixture_add_test("/history/changes-go-after-seven-days", test_changes_go_after_seven_days);
    fixture_add_test("/history/each-card-has-its-own", test_each_card_has_its_own);
    fixture_add_test("/history/card-with-no-iccid-has-none-on-disk",
                     test_card_with_no_iccid_has_none_on_disk);
    fixture_add_test("/history/turned-off-it-works-in-memory", test_turned_off_it_works_in_memory);
    fixture_add_test("/history/deleted-entries-come-back-round-a-phones",
                     test_deleted_entries_come_back_round_a_phones);
    fixture_add_test("/history/shared-extension-that-has-gone-is-stored-anew",
                     test_shared_extension_that_has_gone_is_stored_anew);
    fixture_add_test("/history/entry-that-a-phone-has-added-to-is-kept",
                     test_entry_that_a_phone_has_added_to_is_kept);
    fixture_add_test("/history/extension-that-a-phone-now-shares-is-not-freed",
                     test_extension_that_a_phone_now_shares_is_not_freed);
    fixture_add_test("/history/change-that-was-finished-later-can-be-undone",
                     test_change_that_was_finished_later_can_be_undone);
    fixture_add_test("/history/sample-of-version-1-is-undone", test_sample_of_version_1_is_undone);
    fixture_add_test("/history/backup-changed-by-another-program-is-not-saved",
                     test_backup_changed_by_another_program_is_not_saved);
    fixture_add_test("/history/detail-added-after-a-sort",
                     test_detail_added_after_a_sort_stays_with_its_owner);
    fixture_add_test("/history/entry-hidden-after-a-sort", test_entry_hidden_after_a_sort_stays_hidden);
    fixture_add_test("/history/rename-under-a-later-detail", test_rename_is_undone_under_a_later_detail);
    return fixture_run();
}
