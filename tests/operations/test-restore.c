/* Backups, restoring, undo, repair, and the journal's refusals. */
#include "sb-faulty.h"
#include "sb-random.h"

#include "sb-audit.h"
#include "sb-backup.h"
#include "sb-book-usage.h"
#include "sb-image-format.h"
#include "sb-report-words.h"
#include "sb-restore.h"
#include "sb-tasks.h"

#include <glib/gstdio.h>

static void edit_at_random(SbImage *image, GRand *random, guint count)
{
    for (; count > 0; count--) {
        g_autoptr(SbDraft) draft = sb_draft_new(image);
        g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);
        guint slot = 1 + random_below(random, book->capacity);
        g_autoptr(SbEntry) entry = random_entry(random, sb_book_shape(book, slot).fields);

        book->reveal = TRUE;
        if (random_below(random, 4) == 0)
            sb_book_delete(book, &slot, 1, NULL);
        else if (!sb_book_edit(book, slot, entry, SB_FIELDS_ALL, NULL))
            sb_book_add(book, entry, NULL, NULL);
        fixture_commit(draft);
    }
}

/* Returns the steps that it took. */
static guint restore(SbImage *image, SbImage *backup, const char *only, gboolean reveal, SbReport *report)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);

    sb_report_rewind(report, 0);
    g_assert_true(
        sb_restore_plan(draft, &(SbRestore){.backup = backup, .only = only, .reveal = reveal}, report, NULL));
    fixture_commit(draft);
    return sb_draft_length(draft);
}

static guint repair(SbImage *image)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbReport) report = sb_report_new();
    guint repairs = 0;

    g_assert_true(sb_audit(draft, TRUE, report, NULL));
    for (guint i = 0; i < sb_report_length(report); i++)
        repairs += sb_report_item(report, i)->repair != SB_REPAIR_NONE;
    fixture_commit(draft);
    return repairs;
}

/* How many of the contacts' numbers are nowhere in `there`. */
static guint count_missing_numbers(const GPtrArray *here, const GPtrArray *there)
{
    guint missing = 0;

    for (guint i = 0; i < here->len; i++) {
        const SbEntry *entry = here->pdata[i];

        for (guint j = 0; j <= entry->extra_numbers->len; j++) {
            const char *number =
                j == 0 ? entry->number : ((SbExtraNumber *)entry->extra_numbers->pdata[j - 1])->number;
            gboolean found = !*number;

            for (guint k = 0; k < there->len; k++)
                found |= sb_entry_has_number(there->pdata[k], number);
            missing += !found;
        }
    }
    return missing;
}

static void test_random_restores(void)
{
    for (guint seed = 1; seed <= 300; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(SbReport) report = sb_report_new();
        g_autoptr(SbImage) image = seed % 2 ? fixture_usim() : random_layout(random);
        g_autoptr(SbImage) other = random_layout(random);

        edit_at_random(image, random, 20);

        g_autoptr(SbImage) backup = fixture_copy(image);
        g_autofree char *wanted = fixture_describe(backup, SB_LIST_CONTACTS);

        edit_at_random(image, random, seed % 15);
        restore(image, backup, NULL, TRUE, report);

        g_autofree char *restored = fixture_describe(image, SB_LIST_CONTACTS);

        g_assert_cmpstr(restored, ==, wanted);
        g_assert_true(seed % 2 == 0 || fixture_same(image, backup));
        g_assert_cmpuint(restore(image, backup, NULL, TRUE, report), ==, 0);
        /* Onto another layout, whatever is missing has been told. */
        edit_at_random(other, random, 10);
        restore(other, backup, "contacts", TRUE, report);

        g_autoptr(GPtrArray) there = fixture_read(other, SB_LIST_CONTACTS);
        g_autoptr(GPtrArray) here = fixture_read(backup, SB_LIST_CONTACTS);

        g_assert_cmpuint(there->len + sb_report_count(report, SB_KIND_LEFT_OUT), >=, here->len);
        g_assert_cmpuint(there->len, <=, here->len + sb_report_count(report, SB_KIND_SPILLED));
        g_assert_true(count_missing_numbers(here, there) == 0 || sb_report_shortfall(report) > 0);
        g_assert_cmpuint(repair(other) + repair(image), ==, 0);
    }
}

static void test_restore_spares_what_is_not_its_own(void)
{
    g_autoptr(SbReport) report = sb_report_new();
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbImage) backup = fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "Secret|1");
    fixture_set(image, BOOK("4F45"), 1, "0001");
    fixture_add(backup, SB_LIST_CONTACTS, "Open|2");
    fixture_set(backup, SB_EF_ICCID, 1, "98");
    fixture_set(backup, SB_USIM "/6FAD", 1, "00000003");
    restore(image, backup, NULL, FALSE, report);

    g_autofree char *contacts = fixture_describe(image, SB_LIST_CONTACTS);

    g_assert_cmpstr(contacts, ==, "1:Secret · 1\n2:Open · 2\n");
    fixture_expect(image, SB_USIM "/6FAD", 1, "00000002");
    restore(image, backup, "ad", FALSE, report);
    fixture_expect(image, SB_USIM "/6FAD", 1, "00000003");
}

static void test_repair_of_random_damage(void)
{
    guint found = 0;

    for (guint seed = 1; seed <= 300; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(SbImage) image = fixture_usim();
        static const char *const targets[] = {BOOK("4F40"), BOOK("4F41"), BOOK("4F42"), BOOK("4F47"),
                                              BOOK("4F60")};

        edit_at_random(image, random, 20);
        for (guint i = 0; i < 3; i++) {
            const SbFile *file = sb_image_file(image, targets[random_below(random, G_N_ELEMENTS(targets))]);

            file->data[(1 + random_below(random, file->header.count)) * file->header.size - 1] =
                random_below(random, 7);
        }
        found += repair(image);
        /* An entry whose repair needs an extension record may have to wait for the first to free one. */
        g_assert_cmpuint(repair(image), <=, 1);
        g_assert_cmpuint(repair(image), ==, 0);
    }
    g_assert_cmpuint(found, >, 300);
}

static void stop_half_way(guint done, guint total, gpointer cancellable)
{
    if (2 * done >= total)
        g_cancellable_cancel(cancellable);
}

static void test_undo_redo_and_cancel(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_usim());
    g_autoptr(SbImage) empty = fixture_usim();
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    Faulty faulty = {card};
    g_autoptr(SbSession) session = faulty_open(&faulty);
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_ADD, SB_LIST_CONTACTS, 0, "A|" LONG_NUMBER "|B|L=1|a@x|G");
    SbJob job = {.cancellable = cancellable, .progress = stop_half_way, .progress_data = cancellable};

    g_ptr_array_add(edit->entries, fixture_entry("C|2"));
    g_assert_false(fixture_job(session, &job, sb_edit_write, edit, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    sb_job_clear(&job);

    g_autoptr(SbImage) one = fixture_copy(card->storage);
    g_autofree char *contacts = fixture_describe(one, SB_LIST_CONTACTS);

    g_assert_cmpstr(contacts, ==, "1:A · B · " LONG_NUMBER " · 1 · a@x · G\n");
    g_assert_true(fixture_job(session, NULL, fixture_undo_job, NULL, NULL) &&
                  fixture_same(card->storage, empty));
    g_assert_true(fixture_job(session, NULL, fixture_undo_job, "redo", NULL) &&
                  fixture_same(card->storage, one));
    fixture_expect(card->storage, BOOK("4F23"), 1, "0004");
    fixture_expect(card->storage, BOOK("4F46"), 1, "0003");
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

static void test_changes_by_another_program(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    Faulty faulty = {card};
    g_autoptr(SbSession) session = faulty_open(&faulty);
    g_autoptr(SbEdit) add = fixture_edit(SB_EDIT_ADD, SB_LIST_CONTACTS, 0, "A|" LONG_NUMBER);
    g_autoptr(SbEdit) plain = fixture_edit(SB_EDIT_ADD, SB_LIST_CONTACTS, 0, "P|1");

    g_assert_true(fixture_job(session, NULL, sb_edit_write, add, NULL));
    /* It shares the extension record that an undo would free. */
    fixture_add(card->storage, SB_LIST_OWN, "B|" LONG_NUMBER);
    expect_stale(session, &faulty, fixture_undo_job, NULL);
    g_assert_true(fixture_job(session, NULL, sb_edit_plan, plain, NULL));
    fixture_add(card->storage, SB_LIST_CONTACTS, "Took the slot|2");
    expect_stale(session, &faulty, sb_edit_write, plain);
}

static guint16 fail_first_write(Faulty *faulty, const guint8 *command, gsize size)
{
    return faulty_is_write(command) && faulty->writes == 1 ? 0x9240 : 0;
}

static void test_twin_card_is_not_overwritten(void)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_sim());
    g_autoptr(SbVirtual) twin = fixture_card(fixture_sim());
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_CHANGE, SB_LIST_CONTACTS, 1, "B|1");
    g_autoptr(GError) error = NULL;
    Faulty faulty = {card, .hook = fail_first_write}, second = {twin};
    g_autoptr(SbSession) session = faulty_open(&faulty);
    g_autoptr(SbSession) other = faulty_open(&second);

    fixture_add(card->storage, SB_LIST_CONTACTS, "A|1");
    fixture_add(twin->storage, SB_LIST_CONTACTS, "Its own|2");
    fixture_add(twin->storage, SB_LIST_CONTACTS, "And another|3");
    g_assert_false(fixture_job(session, NULL, sb_edit_write, edit, NULL));
    g_assert_false(fixture_job(other, NULL, fixture_recover_job, NULL, NULL));
    g_assert_false(fixture_job(other, NULL, sb_edit_write, edit, &error));
    g_assert_error(error, SB_SESSION_ERROR, SB_SESSION_ERROR_UNFINISHED);
    g_assert_cmpuint(second.writes, ==, 0);
    g_assert_true(fixture_job(other, NULL, fixture_discard_job, NULL, NULL));
    g_assert_false(fixture_has_journal());
}

static void test_backup_has_every_file_but_the_key(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbReport) report = sb_report_new();
    g_autoptr(SbImage) backup = sb_backup_collect(draft, report);

    g_assert_true(fixture_same(backup, image));
    g_assert_null(sb_image_file(backup, SB_EF_HIDDEN_KEY));
    g_assert_cmpuint(g_hash_table_size(backup->files), ==, g_hash_table_size(image->files) - 2);
    g_assert_cmpuint(sb_report_length(report), ==, 0);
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
    Faulty faulty = {card};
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
    g_test_add_func("/restore/random-restores", test_random_restores);
    g_test_add_func("/restore/restore-spares-what-is-not-its-own", test_restore_spares_what_is_not_its_own);
    g_test_add_func("/restore/repair-of-random-damage", test_repair_of_random_damage);
    g_test_add_func("/restore/undo-redo-and-cancel", test_undo_redo_and_cancel);
    g_test_add_func("/restore/changes-by-another-program", test_changes_by_another_program);
    g_test_add_func("/restore/twin-card-is-not-overwritten", test_twin_card_is_not_overwritten);
    g_test_add_func("/restore/backup-has-every-file-but-the-key", test_backup_has_every_file_but_the_key);
    g_test_add_func("/restore/samples-of-each-format", test_samples_of_each_format);
    return fixture_run();
}
