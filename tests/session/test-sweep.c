/* The promise: whatever goes wrong at whichever command, no contact is lost or garbled.
 *
 * Each change is run once for every command that it sends and every kind of fault. After the cut a phone may
 * see nothing false; after recovery, which is itself cut, the card is wholly old or wholly new. If a phone
 * writes to the card between the cut and the recovery, its entry is kept, and no other is lost. */
#include "sb-faulty.h"
#include "sb-report-words.h"
#include "sb-sweep-truth.h"

#include <sys/wait.h>
#include <unistd.h>

#define CUTS_PROMISED 600 /* for each change */

static guint cuts;
static gboolean named_a_worn_record; /* the last job did */

/* Runs a job on the card with one fault. Returns whether the job got through. */
static gboolean run(SbVirtual *card, SbJobFunc func, gpointer data, Fault fault, guint at, Faulty *result)
{
    g_autoptr(SbVirtual) other = fixture_card(fixture_copy(card->storage));
    g_autoptr(SbImage) other_before = NULL;

    fixture_set(other->storage, SB_EF_ICCID, 1, "98");
    other_before = fixture_copy(other->storage);
    *result = (Faulty){.card = card, .other = other, .fault = fault, .at = at};
    sb_virtual_reset(card);

    SbSession *session = faulty_open(result);
    g_auto(SbJob) job = {0};
    gboolean done = session && fixture_job(session, &job, func, data, NULL);

    named_a_worn_record = done && sb_report_count(job.report, SB_KIND_WORN) > 0;
    /* A swap before the card was identified only makes the other card the one that is worked on. */
    if (session && fault == FAULT_SWAPPED && *sb_session_card(session)->iccid &&
        strlen(sb_session_card(session)->iccid) > 2)
        g_assert_true(fixture_same(other->storage, other_before));
    g_clear_pointer(&session, sb_session_close);
    return done && result->card == card;
}

/* The same in a child process that is killed. It hands the card over as it dies. */
static void run_killed(SbVirtual *card, SbJobFunc func, gpointer data, guint at)
{
    g_autoptr(GPtrArray) files = sb_image_list_files(card->storage);
    int link[2], status;

    g_assert_cmpint(pipe(link), ==, 0);
    if (fork() == 0) {
        Faulty faulty = {.card = card, .fault = FAULT_KILLED, .at = at, .last_words = link[1]};

        sb_virtual_reset(card);
        fixture_job(faulty_open(&faulty), NULL, func, data, NULL);
        _exit(1);
    }
    close(link[1]);
    for (guint i = 0; i < files->len; i++) {
        SbFile *file = files->pdata[i];
        gssize size = (gssize)file->header.size * file->header.count;

        g_assert_cmpint(read(link[0], &file->header, sizeof file->header), ==, sizeof file->header);
        g_assert_cmpint(read(link[0], file->data, size), ==, size);
    }
    close(link[0]);
    g_assert_true(wait(&status) > 0 && WIFSIGNALED(status));
}

static guint counter_of(SbImage *image)
{
    const SbFile *file = sb_image_file(image, BOOK("4F23"));

    return file ? sb_bytes_get_uint(file->data, 2) : 0;
}

static void expect_recovery(const Trial *trial, SbVirtual *card, gboolean roll_back)
{
    Faulty faulty;

    g_assert_true(run(card, fixture_recover_job, GINT_TO_POINTER(roll_back), FAULT_NONE, 0, &faulty));

    gboolean old = fixture_same(card->storage, trial->old), new = fixture_same(card->storage, trial->new);

    if (faulty.writes == 0)
        g_assert_true(old || new);
    else
        g_assert_true(roll_back ? old : new);
    g_assert_cmpuint(counter_of(card->storage), >=, counter_of(new ? trial->new : trial->old));
    g_assert_false(fixture_has_journal());
}

static gboolean spoils_a_record(Fault fault)
{
    return fault == FAULT_MEMORY || fault == FAULT_FORGETFUL;
}

/* Returns whether a phone would have seen only the truth. */
static gboolean cut(const Trial *trial, SbVirtual *card, SbJobFunc func, gpointer data, Fault fault, guint at)
{
    Faulty faulty = {0};
    gboolean done = FALSE;

    cuts++;
    if (fault == FAULT_KILLED)
        run_killed(card, func, data, at);
    else
        done = run(card, func, data, fault, at, &faulty);
    if (fault == FAULT_RESET && faulty.key_tries > 1)
        g_assert_true(done || faulty.writes == 0);
    /* A record that cannot be written is passed over and named, so the entries may lie elsewhere or stay. */
    if (done && func != fixture_recover_job && named_a_worn_record)
        return fault == FAULT_FORGETFUL && sweep_are_all_someone(trial, card->storage);
    /* A card that fails to show its USIM is written to as one without, whose free records differ. */
    if (done && func != fixture_recover_job && fault == FAULT_MEMORY)
        return sweep_same_entries(card->storage, trial->new);
    if (done && func != fixture_recover_job)
        g_assert_true(fixture_same(card->storage, trial->new));
    g_assert_cmpint(
        sb_virtual_find_key(card, SB_REF_PIN)->tries + sb_virtual_find_key(card, SB_REF_PIN2)->tries, ==, 6);
    return faulty.tore || sweep_is_truthful(trial, card->storage);
}

static SbVirtual *card_after_cut(const Trial *trial, guint at)
{
    SbVirtual *card = fixture_card(fixture_copy(trial->old));
    Faulty faulty;

    fixture_clear_state();
    run(card, trial->change->func, (gpointer)trial, FAULT_ANSWER_LOST, at, &faulty);
    return card;
}

/* Cuts the change, and then its recovery at every command; the recovery after that may go the other way. */
static void sweep_recovery(const Trial *trial, guint first_cut)
{
    for (int roll_back = FALSE; roll_back <= TRUE; roll_back++) {
        g_autoptr(SbVirtual) counted = card_after_cut(trial, first_cut);
        Faulty clean;

        run(counted, fixture_recover_job, GINT_TO_POINTER(roll_back), FAULT_NONE, 0, &clean);
        for (guint at = 1; at <= clean.commands; at++) {
            g_autoptr(SbVirtual) card = card_after_cut(trial, first_cut);

            g_assert_true(cut(trial, card, fixture_recover_job, GINT_TO_POINTER(roll_back),
                              FAULT_NOT_APPLIED + (at + first_cut) % FAULT_KILLED, at));
            expect_recovery(trial, card, at % 2 == 1);
        }
    }
}

/* As a phone would: saves a contact in the first free slot, or else changes the number of the first that
 * there is. Returns the entry as it then is, and in `*replaced` as it was. */
static SbEntry *use_in_phone(SbImage *image, gboolean adds, SbEntry **replaced)
{
    g_autoptr(GPtrArray) entries = fixture_read(image, SB_LIST_CONTACTS);
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);
    g_autoptr(SbEntry) entry = fixture_entry("Phone|0770099");
    guint slot = 0;

    if (!(adds && sb_book_add(book, entry, &slot, NULL)) && entries->len > 0) {
        *replaced = sb_entry_copy(entries->pdata[0]);
        slot = sb_book_edit(book, (*replaced)->slot, entry, SB_FIELD_NUMBER, NULL) ? (*replaced)->slot : 0;
    }
    if (slot == 0)
        return NULL;
    fixture_commit(draft);
    return sb_book_get(book, slot, NULL);
}

static void cut_and_use_in_phone(const Trial *trial, Fault fault, guint at, gboolean adds, gboolean roll_back)
{
    g_autoptr(SbVirtual) card = fixture_card(fixture_copy(trial->old));
    g_autoptr(SbEntry) replaced = NULL;
    Faulty faulty;

    fixture_clear_state();
    run(card, trial->change->func, (gpointer)trial, fault, at, &faulty);

    g_autoptr(SbEntry) stored = fixture_has_journal() ? use_in_phone(card->storage, adds, &replaced) : NULL;

    if (!stored)
        return;
    cuts++;
    if (!run(card, fixture_recover_job, GINT_TO_POINTER(roll_back), FAULT_NONE, 0, &faulty)) {
        g_assert_cmpuint(faulty.writes, ==, 0);
        g_assert_true(run(card, fixture_discard_job, NULL, FAULT_NONE, 0, &faulty));
    }
    g_assert_false(fixture_has_journal());

    g_autoptr(GPtrArray) entries = fixture_read(card->storage, SB_LIST_CONTACTS);
    const SbEntry *now = sweep_in_slot(entries, stored->slot);

    g_assert_true(now && !sb_entry_differences(now, stored));
    sweep_expect_nothing_lost(roll_back ? trial->old : trial->new, card->storage, replaced);
}

static void sweep_with_phone(const Trial *trial, guint commands)
{
    for (guint at = 1; at <= commands; at++) {
        for (guint way = 0; way < 4; way++) {
            cut_and_use_in_phone(trial, FAULT_NOT_APPLIED, at, way / 2 == 0, way % 2 == 0);
            cut_and_use_in_phone(trial, FAULT_ANSWER_LOST, at, way / 2 == 0, way % 2 == 0);
        }
    }
}

/* Returns the cuts after which a phone would have seen something false. */
static guint sweep(const Change *change, gboolean usim, gboolean broken_order)
{
    g_autoptr(SbImage) old = sweep_card_before(change, usim);
    g_autoptr(SbVirtual) finished = fixture_card(fixture_copy(old));
    g_autoptr(SbImage) backup = sweep_backup(usim);
    Trial trial = {.change = change,
                   .old = old,
                   .new = finished->storage,
                   .backup = backup,
                   .broken_order = broken_order};
    guint lies = 0;
    Faulty clean;

    g_assert_true(run(finished, change->func, &trial, FAULT_NONE, 0, &clean));
    g_assert_false(fixture_same(finished->storage, old));
    for (guint at = 1; at <= clean.commands; at++) {
        for (Fault fault = FAULT_NOT_APPLIED; fault < N_FAULTS; fault++) {
            g_autoptr(SbVirtual) card = fixture_card(fixture_copy(old));

            fixture_clear_state();
            lies += !cut(&trial, card, change->func, &trial, fault, at);

            if (!spoils_a_record(fault) || fixture_has_journal())
                expect_recovery(&trial, card, (at + fault) % 2 == 1);
        }
    }
    for (guint back = 1; back <= 9 && !broken_order; back += 4)
        sweep_recovery(&trial, clean.commands - MIN(back, 2 * clean.writes - 1));
    if (!broken_order && !change->seals)
        sweep_with_phone(&trial, clean.commands);
    fixture_clear_state();
    return lies;
}

static void test_change(gconstpointer change)
{
    cuts = 0;
    g_assert_cmpuint(sweep(change, /* usim */ FALSE, /* broken_order */ FALSE), ==, 0);
    g_assert_cmpuint(sweep(change, /* usim */ TRUE, /* broken_order */ FALSE), ==, 0);
    g_test_message("%u cuts", cuts);
    g_assert_cmpuint(cuts, >=, CUTS_PROMISED);
}

/* With an extension record written after the entry that points to it, the same sweep finds cuts that lie. */
static void test_wrong_order_is_caught(void)
{
    g_assert_cmpuint(sweep(sweep_change_named("edit"), /* usim */ FALSE, /* broken_order */ TRUE), >, 0);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    for (const Change *change = sweep_changes; change->name; change++) {
        g_autofree char *path = g_strconcat("/sweep/every-cut/", change->name, NULL);

        g_test_add_data_func(path, change, test_change);
    }
    g_test_add_func("/sweep/wrong-order-is-caught", test_wrong_order_is_caught);
    return fixture_run();
}
