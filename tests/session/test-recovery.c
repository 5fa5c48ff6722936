/* Journals on cards that others have written to, stopped jobs, and reading contacts that are shut away. */
#include "sb-disk.h"
#include "sb-faulty.h"
#include "sb-journal-file.h"
#include "sb-recovery.h"
#include "sb-restore.h"
#include "sb-tasks.h"

#define C SB_LIST_CONTACTS
#define ROLL_BACK GINT_TO_POINTER(TRUE)

static void cut_edit(SbVirtual *card, SbEditKind kind, guint slot, const char *entry, Fault fault,
                     guint write)
{
    g_autoptr(SbEdit) edit = fixture_edit(kind, C, slot, entry);

    faulty_cut_at_write(card, sb_edit_write, edit, fault, write);
}

static gboolean run(SbVirtual *card, SbJobFunc func, gpointer data)
{
    return faulty_run(&(Faulty){.card = card}, func, data, NULL, NULL);
}

static gboolean inspect_job(SbJob *job, gpointer recovery, GError **error)
{
    return sb_recovery_inspect(job, recovery, error);
}

static char *rescued_text(void)
{
    g_autofree char *filename = fixture_state_file("rescued-contacts");
    char *text = NULL;

    g_assert_true(filename && g_file_get_contents(filename, &text, NULL, NULL));
    return text;
}

static void test_finish_keeps_what_a_phone_stored_in_the_slot(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    g_auto(SbRecovery) recovery = {0};

    cut_edit(card, SB_EDIT_ADD, 0, "Ours|1", FAULT_NOT_APPLIED, 1);
    fixture_add(card->storage, C, "Phone|2");
    g_assert_true(run(card, inspect_job, &recovery));
    fixture_expect_report(recovery.others, "entry-kept 1 Phone · 2;");
    g_assert_true(run(card, fixture_recover_job, NULL));
    fixture_expect_list(card->storage, C, "1:Phone · 2\n2:Ours · 1\n");
    g_assert_false(fixture_has_journal());
}

static void test_roll_back_keeps_it_and_frees_our_extension(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    cut_edit(card, SB_EDIT_ADD, 0, "Ours|" LONG_NUMBER, FAULT_NOT_APPLIED, 2);
    fixture_add(card->storage, C, "Phone|2");
    g_assert_true(run(card, fixture_recover_job, ROLL_BACK));
    fixture_expect_list(card->storage, C, "1:Phone · 2\n");
    fixture_expect(card->storage, EXT1, 1, "");
}

static void test_our_entry_does_not_take_the_phones_details(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());

    cut_edit(card, SB_EDIT_ADD, 0, "Ours|1", FAULT_NOT_APPLIED, 3);
    fixture_add(card->storage, C, "Phone|2|Nick||p@x");
    g_assert_true(run(card, fixture_recover_job, NULL));
    fixture_expect_list(card->storage, C, "1:Phone · Nick · 2 · p@x\n2:Ours · 1\n");
}

static void test_the_same_contact_saved_by_a_phone_is_not_rolled_back(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());

    cut_edit(card, SB_EDIT_ADD, 0, "Ann|1|Nan", FAULT_NOT_APPLIED, 1);
    fixture_add(card->storage, C, "Ann|1");
    g_assert_true(run(card, fixture_recover_job, ROLL_BACK));
    fixture_expect_list(card->storage, C, "1:Ann · 1\n");
}

static void test_half_erased_record_is_torn(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    fixture_add(card->storage, C, "Anna|1");
    cut_edit(card, SB_EDIT_CHANGE, 1, "Beth|2", FAULT_NOT_APPLIED, 1);
    /* "Bn" has a new byte, an old one and erased ones, and would pass for a name. */
    fixture_set(card->storage, ADN, 1, "426e");
    g_assert_true(run(card, fixture_recover_job, ROLL_BACK));
    fixture_expect_list(card->storage, C, "1:Anna · 1\n");
}

/* Our edit was cut, and a phone has since made its own. */
static SbVirtual *card_edited_twice(void)
{
    SbVirtual *card = fixture_card(fixture_sim());

    fixture_add(card->storage, C, "Anna|1");
    cut_edit(card, SB_EDIT_CHANGE, 1, "Beth|2", FAULT_NOT_APPLIED, 1);
    sb_plan_free(fixture_apply(card->storage, SB_EDIT_CHANGE, C, 1, "Cleo|3", NULL));
    return card;
}

static void test_finish_does_not_write_over_a_phones_edit(void)
{
    g_autoptr(SbVirtual) card = card_edited_twice();

    g_assert_false(run(card, fixture_recover_job, NULL));
    fixture_expect_list(card->storage, C, "1:Cleo · 3\n");
}

static void test_roll_back_does_not_write_over_a_phones_edit(void)
{
    g_autoptr(SbVirtual) card = card_edited_twice();

    g_assert_false(run(card, fixture_recover_job, ROLL_BACK));
    fixture_expect_list(card->storage, C, "1:Cleo · 3\n");
}

static void test_discard_leaves_a_phones_edit(void)
{
    g_autoptr(SbVirtual) card = card_edited_twice();

    g_assert_true(run(card, fixture_discard_job, NULL));
    fixture_expect_list(card->storage, C, "1:Cleo · 3\n");
}

static void test_discard_rescues_what_the_card_lacks(void)
{
    g_autoptr(SbVirtual) card = card_edited_twice();

    g_assert_true(run(card, fixture_discard_job, NULL));

    g_autofree char *text = rescued_text();

    g_assert_true(strstr(text, "FN:Anna") && strstr(text, "FN:Beth") && !strstr(text, "Cleo"));
}

static void test_records_beside_the_plans_tell_another_card(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    fixture_add(card->storage, C, "Ann|1");

    g_autoptr(SbVirtual) twin = fixture_card(fixture_copy(card->storage));

    fixture_add(twin->storage, C, "Its own|2");
    cut_edit(card, SB_EDIT_DELETE, 1, NULL, FAULT_NOT_APPLIED, 1);
    g_assert_false(run(twin, fixture_recover_job, NULL));
    fixture_expect_list(twin->storage, C, "1:Ann · 1\n2:Its own · 2\n");
}

static void test_card_with_no_iccid_is_not_added_to(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    fixture_set(card->storage, SB_EF_ICCID, 1, "");

    g_autoptr(SbVirtual) other = fixture_card(fixture_copy(card->storage));

    fixture_add(other->storage, C, "Only|2");
    cut_edit(card, SB_EDIT_ADD, 0, "Ours|1", FAULT_NOT_APPLIED, 1);
    g_assert_false(run(other, fixture_recover_job, NULL));
    g_assert_false(run(other, fixture_recover_job, ROLL_BACK));
    fixture_expect_list(other->storage, C, "1:Only · 2\n");
}

static void test_journal_that_cannot_be_made_out_is_kept(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    cut_edit(card, SB_EDIT_ADD, 0, "Ours|1", FAULT_NOT_APPLIED, 1);

    g_autofree char *journal = fixture_state_file(".journal");

    g_assert_true(sb_disk_write(journal, "{", 1, NULL));
    g_assert_true(run(card, fixture_discard_job, NULL));

    g_autofree char *kept = fixture_state_file("discarded-");

    g_assert_nonnull(kept);
    g_assert_false(fixture_has_journal());
}

static void test_journal_of_another_layout_is_kept(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    cut_edit(card, SB_EDIT_ADD, 0, "Ours|1", FAULT_NOT_APPLIED, 1);
    sb_image_create(card->storage, ADN, SB_LINEAR, 30, 12, SB_UNUSED, SB_REF_PIN);
    g_assert_true(run(card, fixture_discard_job, NULL));

    g_autofree char *kept = fixture_state_file("discarded-");

    g_assert_nonnull(kept);
}

static gboolean restore_job(SbJob *job, gpointer backup, GError **error)
{
    return sb_restore_plan(job->draft, &(SbRestore){.backup = backup}, job->report, error) &&
           sb_job_commit(job, "restore", error);
}

typedef struct {
    GCancellable *cancellable;
    guint at;
} Stop;

static void stop_cb(guint done, guint total, gpointer data)
{
    const Stop *stop = data;

    if (done == stop->at)
        g_cancellable_cancel(stop->cancellable);
}

/* Returns whether the job got through all the same. */
static gboolean stop_at(SbVirtual *card, SbJobFunc func, gpointer data, guint step)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    Faulty faulty = {.card = card};
    g_autoptr(SbSession) session = faulty_open(&faulty);
    Stop stop = {.cancellable = cancellable, .at = step};
    g_auto(SbJob) job = {.cancellable = cancellable, .progress = stop_cb, .progress_data = &stop};

    if (fixture_job(session, &job, func, data, &error))
        return TRUE;
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_false(fixture_has_journal());
    return FALSE;
}

static void test_stopped_restore_is_rolled_back(void)
{
    g_autoptr(SbImage) old = fixture_usim();
    g_autoptr(SbImage) backup = fixture_usim();
    guint step = 0;

    fixture_add(old, C, "Ann|1|||a@x");
    fixture_add(old, C, "Bob|2");
    fixture_add(old, C, "Cy|3");
    fixture_add(backup, C, "Zed|9|Z");
    for (;; step++) {
        g_autoptr(SbVirtual) card = fixture_card(fixture_copy(old));

        if (stop_at(card, restore_job, backup, step))
            break;
        g_assert_true(fixture_same(card->storage, old));
    }
    g_assert_cmpuint(step, >, 4);
}

static void test_stopped_restore_that_only_adds_keeps_whole_entries(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbImage) backup = fixture_usim();

    fixture_add(backup, C, "Ann|1|Nan||a@x");
    fixture_add(backup, C, "Bob|2");
    g_assert_false(stop_at(card, restore_job, backup, 2));
    fixture_expect_list(card->storage, C, "1:Ann · Nan · 1 · a@x\n");
}

static SbVirtual *card_with_shut_contacts(void)
{
    SbVirtual *card = fixture_card(fixture_sim());

    fixture_add(card->storage, C, "Ann|" LONG_NUMBER);
    sb_image_file(card->storage, ADN)->header.inactive = TRUE;
    return card;
}

static void test_backup_says_that_contacts_are_shut_away(void)
{
    g_autoptr(SbVirtual) card = card_with_shut_contacts();
    g_autoptr(SbReport) report = sb_report_new();
    g_auto(SbTaskBackup) backup = {0};
    Faulty faulty = {.card = card};

    g_assert_true(faulty_run(&faulty, sb_task_read_backup, &backup, report, NULL));
    g_assert_true(backup.sealed);
    g_assert_cmpuint(sb_report_shortfall(report), ==, 1);
    g_assert_cmpuint(faulty.writes, ==, 0);
}

static void test_backup_lifts_fixed_dialling_for_a_moment(void)
{
    g_autoptr(SbVirtual) card = card_with_shut_contacts();
    g_autoptr(SbImage) before = fixture_copy(card->storage);
    g_auto(SbTaskBackup) backup = {.lift_fdn = TRUE};

    g_assert_true(run(card, sb_task_read_backup, &backup));
    fixture_expect_list(backup.image, C, "1:Ann · " LONG_NUMBER "\n");
    g_assert_true(sb_image_file(backup.image, ADN)->header.inactive);
    g_assert_true(fixture_same(card->storage, before));
    g_assert_false(fixture_has_journal());
}

static void test_cut_while_lifted_ends_with_fixed_dialling_on(void)
{
    for (int roll_back = FALSE; roll_back <= TRUE; roll_back++) {
        g_autoptr(SbVirtual) card = card_with_shut_contacts();
        g_auto(SbTaskBackup) backup = {.lift_fdn = TRUE};

        faulty_cut_at_write(card, sb_task_read_backup, &backup, FAULT_NOT_APPLIED, 2);
        g_assert_false(sb_image_file(card->storage, ADN)->header.inactive);
        g_assert_true(run(card, fixture_recover_job, GINT_TO_POINTER(roll_back)));
        g_assert_true(sb_image_file(card->storage, ADN)->header.inactive);
        g_assert_false(run(card, fixture_undo_job, NULL));
    }
}

static void test_counter_that_was_written_is_not_rolled_back(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());

    cut_edit(card, SB_EDIT_ADD, 0, "Ours|1", FAULT_ANSWER_LOST, 1);
    fixture_expect(card->storage, BOOK("4F23"), 1, "0001");
    g_assert_true(run(card, fixture_recover_job, ROLL_BACK));
    fixture_expect(card->storage, BOOK("4F23"), 1, "0001");
}

static void test_journal_in_use_is_left_to_its_owner(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    cut_edit(card, SB_EDIT_ADD, 0, "Ours|1", FAULT_NOT_APPLIED, 1);

    g_autofree char *filename = fixture_state_file(".journal");
    g_autoptr(SbJournal) held = sb_journal_load(filename, NULL);

    g_assert_nonnull(held);
    g_assert_false(run(card, fixture_recover_job, NULL));
    fixture_expect_list(card->storage, C, "");
}

static void test_journal_that_points_past_its_steps_is_refused(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());

    cut_edit(card, SB_EDIT_ADD, 0, "Ours|1", FAULT_NOT_APPLIED, 1);

    g_autofree char *filename = fixture_state_file(".journal");
    SbJournal *journal = sb_journal_load(filename, NULL);

    g_assert_true(sb_journal_mark(journal, journal->plan->steps->len, NULL));
    sb_journal_free(journal);
    g_assert_null(sb_journal_load(filename, NULL));
}

static void test_card_that_was_swapped_unnoticed_is_not_written_to(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_ADD, C, 0, "Ours|1");
    Faulty faulty = {.card = card};
    g_autoptr(SbSession) session = faulty_open(&faulty);

    g_assert_true(fixture_job(session, NULL, sb_edit_plan, edit, NULL));
    fixture_set(card->storage, SB_EF_ICCID, 1, "98");
    g_assert_false(fixture_job(session, NULL, sb_edit_write, edit, NULL));
    g_assert_cmpuint(faulty.writes, ==, 0);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/recovery/finish-keeps-what-a-phone-stored-in-the-slot",
                     test_finish_keeps_what_a_phone_stored_in_the_slot);
    fixture_add_test("/recovery/roll-back-keeps-it-and-frees-our-extension",
                     test_roll_back_keeps_it_and_frees_our_extension);
    fixture_add_test("/recovery/our-entry-does-not-take-the-phones-details",
                     test_our_entry_does_not_take_the_phones_details);
    fixture_add_test("/recovery/the-same-contact-saved-by-a-phone-is-not-rolled-back",
                     test_the_same_contact_saved_by_a_phone_is_not_rolled_back);
    fixture_add_test("/recovery/half-erased-record-is-torn", test_half_erased_record_is_torn);
    fixture_add_test("/recovery/finish-does-not-write-over-a-phones-edit",
                     test_finish_does_not_write_over_a_phones_edit);
    fixture_add_test("/recovery/roll-back-does-not-write-over-a-phones-edit",
                     test_roll_back_does_not_write_over_a_phones_edit);
    fixture_add_test("/recovery/discard-leaves-a-phones-edit", test_discard_leaves_a_phones_edit);
    fixture_add_test("/recovery/discard-rescues-what-the-card-lacks",
                     test_discard_rescues_what_the_card_lacks);
    fixture_add_test("/recovery/records-beside-the-plans-tell-another-card",
                     test_records_beside_the_plans_tell_another_card);
    fixture_add_test("/recovery/card-with-no-iccid-is-not-added-to", test_card_with_no_iccid_is_not_added_to);
    fixture_add_test("/recovery/journal-that-cannot-be-made-out-is-kept",
                     test_journal_that_cannot_be_made_out_is_kept);
    fixture_add_test("/recovery/journal-of-another-layout-is-kept", test_journal_of_another_layout_is_kept);
    fixture_add_test("/recovery/stopped-restore-is-rolled-back", test_stopped_restore_is_rolled_back);
    fixture_add_test("/recovery/stopped-restore-that-only-adds-keeps-whole-entries",
                     test_stopped_restore_that_only_adds_keeps_whole_entries);
    fixture_add_test("/recovery/backup-says-that-contacts-are-shut-away",
                     test_backup_says_that_contacts_are_shut_away);
    fixture_add_test("/recovery/backup-lifts-fixed-dialling-for-a-moment",
                     test_backup_lifts_fixed_dialling_for_a_moment);
    fixture_add_test("/recovery/cut-while-lifted-ends-with-fixed-dialling-on",
                     test_cut_while_lifted_ends_with_fixed_dialling_on);
    fixture_add_test("/recovery/counter-is-not-rolled-back",
                     test_counter_that_was_written_is_not_rolled_back);
    fixture_add_test("/recovery/journal-in-use", test_journal_in_use_is_left_to_its_owner);
    fixture_add_test("/recovery/journal-past-its-steps", test_journal_that_points_past_its_steps_is_refused);
    fixture_add_test("/recovery/card-swapped-unnoticed",
                     test_card_that_was_swapped_unnoticed_is_not_written_to);
    return fixture_run();
}
