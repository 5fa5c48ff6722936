/* The promise: whatever goes wrong at whichever command, no contact is lost or garbled.
 *
 * Each change is run once for every command that it sends and every kind of fault. After the cut a phone may
 * see nothing false; after recovery, which is itself cut, the card is wholly old or wholly new. */
#include "sb-faulty.h"

#include "sb-recovery.h"
#include "sb-restore.h"
#include "sb-tasks.h"

#include <sys/wait.h>
#include <unistd.h>

#define TWENTY "12345678901234567890"
#define CUTS_PROMISED 10000

typedef struct {
    const char *name;
    SbJobFunc func;
    SbEditKind kind;
    SbListId list;
    guint slot;
    const char *entry, *entry_on_sim;
} Change;

typedef struct {
    const Change *change;
    SbImage *old, *new, *backup;
    gboolean broken_order;
} Trial;

static guint cuts;

static SbImage *make_old(gboolean usim)
{
    SbImage *image = usim ? fixture_usim() : fixture_sim();

    fixture_add(image, SB_LIST_CONTACTS,
                usim ? "Ann|" TWENTY "1|Annie|Work=" TWENTY "2|a@x|Club" : "Ann|" TWENTY "1");
    fixture_add(image, SB_LIST_CONTACTS, usim ? "Bob|222|||b@x|Club" : "Bob|" TWENTY "2");
    fixture_add(image, SB_LIST_CONTACTS,
                "Shares|9"
                "2345678901234567890"
                "1");
    fixture_add(image, SB_LIST_FDN, "Depot|" TWENTY "3");
    /* A leak, for purges to find. */
    fixture_set(image, usim ? BOOK("4F60") : EXT1, 4, "020199");
    return image;
}

static gboolean edit_job(SbJob *job, gpointer data, GError **error)
{
    const Trial *trial = data;
    const Change *change = trial->change;
    g_autoptr(SbEdit) edit =
        fixture_edit(change->kind, change->list, change->slot,
                     job->image->uicc || !change->entry_on_sim ? change->entry : change->entry_on_sim);

    if (!sb_edit_plan(job, edit, error))
        return FALSE;
    if (trial->broken_order) {
        GPtrArray *steps = job->draft->plan->steps;

        g_ptr_array_add(steps, g_ptr_array_steal_index(steps, 0));
    }
    return sb_job_commit(job, "edit", error);
}

static gboolean bulk_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_ADD, SB_LIST_CONTACTS, 0, "Cy|333");

    g_ptr_array_add(edit->entries, fixture_entry("Di|" TWENTY "4"));
    g_ptr_array_add(edit->entries, fixture_entry("Ed|555"));
    return sb_edit_write(job, edit, error);
}

static gboolean purge_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(GPtrArray) skipped = g_ptr_array_new_with_free_func(g_free);
    guint count;

    return sb_job_plan_purge(job, &count, skipped, error) && sb_job_commit(job, "purge", error);
}

static gboolean switch_job(SbJob *job, gpointer data, GError **error)
{
    return sb_switch_write(job, &(SbSwitch){SB_LIST_FDN, TRUE}, error);
}

static gboolean restore_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);

    return sb_restore_plan(job->draft, &(SbRestore){((Trial *)data)->backup, "contacts", FALSE, notes},
                           error) &&
           (notes->len == 0 || SB_MODEL_FAIL(error, NO_ROOM, "the user says no")) &&
           sb_job_commit(job, "restore", error);
}

static gboolean recover_job(SbJob *job, gpointer roll_back, GError **error)
{
    return sb_job_recover(job, GPOINTER_TO_INT(roll_back), error);
}

static const Change changes[] = {
    {"add", edit_job, SB_EDIT_ADD, SB_LIST_CONTACTS, 0, "New|" TWENTY TWENTY "7|Nova|=77|n@x|Choir",
     "New|" TWENTY TWENTY "7"},
    {"edit", edit_job, SB_EDIT_CHANGE, SB_LIST_CONTACTS, 1, "Anna|" TWENTY "5||Home=55|c@x|Choir",
     "Anna|" TWENTY "5"},
    {"edit-own-records", edit_job, SB_EDIT_CHANGE, SB_LIST_FDN, 1,
     "Depot|" TWENTY TWENTY TWENTY TWENTY TWENTY TWENTY "8"},
    {"delete", edit_job, SB_EDIT_DELETE, SB_LIST_CONTACTS, 1},
    {"clear", edit_job, SB_EDIT_CLEAR, SB_LIST_CONTACTS},
    {"bulk", bulk_job},
    {"purge", purge_job},
    {"fdn-on", switch_job},
    {"restore", restore_job},
};

/* Runs a job on the card with one fault. Returns whether the job got through. */
static gboolean run(SbVirtual *card, SbJobFunc func, gpointer data, Fault fault, guint at, Faulty *result)
{
    g_autoptr(SbVirtual) other = fixture_card(fixture_copy(card->storage));
    g_autoptr(SbImage) other_before = NULL;

    fixture_set(other->storage, SB_EF_ICCID, 1, "98");
    other_before = fixture_copy(other->storage);
    *result = (Faulty){card, other, fault, at};
    sb_virtual_reset(card);

    SbSession *session = faulty_open(result);
    gboolean done = session && fixture_job(session, NULL, func, data, NULL);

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
        Faulty faulty = {card, .fault = FAULT_KILLED, .at = at, .last_words = link[1]};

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

static const SbEntry *in_slot(const GPtrArray *entries, guint slot)
{
    for (guint i = 0; i < entries->len; i++)
        if (((SbEntry *)entries->pdata[i])->slot == slot)
            return entries->pdata[i];
    return NULL;
}

static gboolean has_number(const SbEntry *entry, const SbEntry *seen, const char *number)
{
    if (!entry || !g_str_equal(entry->name, seen->name))
        return FALSE;
    for (guint i = 0; i < entry->extra_numbers->len; i++)
        if (g_str_equal(((SbExtraNumber *)entry->extra_numbers->pdata[i])->number, number))
            return TRUE;
    return g_str_equal(entry->number, number);
}

/* An entry that the change does not touch is as it was. One that it does has a name of its own, and only
 * numbers of its own. */
static gboolean slot_is_truthful(const SbEntry *seen, const SbEntry *old, const SbEntry *new,
                                 gboolean same_person)
{
    if (old && new && !sb_entry_differences(old, new))
        return seen && !seen->damage && !sb_entry_differences(seen, old);
    if (!seen)
        return !old || !new;
    if (seen->damage ||
        (*seen->number && !has_number(old, seen, seen->number) && !has_number(new, seen, seen->number)))
        return FALSE;
    for (guint i = 0; i < seen->extra_numbers->len; i++) {
        const char *number = ((SbExtraNumber *)seen->extra_numbers->pdata[i])->number;

        if (!has_number(old, same_person ? old : seen, number) &&
            !has_number(new, same_person ? new : seen, number))
            return FALSE;
    }
    return TRUE;
}

static gboolean is_truthful(const Trial *trial, SbImage *image)
{
    gboolean truthful = TRUE;

    for (SbListId list = SB_LIST_CONTACTS; list <= SB_LIST_FDN && trial->change->func != switch_job; list++) {
        g_autoptr(GPtrArray) seen = fixture_read(image, list);
        g_autoptr(GPtrArray) old = fixture_read(trial->old, list);
        g_autoptr(GPtrArray) new = fixture_read(trial->new, list);

        for (guint slot = 1; slot <= 12; slot++)
            truthful &= slot_is_truthful(in_slot(seen, slot), in_slot(old, slot), in_slot(new, slot),
                                         trial->change->kind == SB_EDIT_CHANGE);
    }
    return truthful;
}

static gboolean same_entries(SbImage *a, SbImage *b)
{
    g_autoptr(GPtrArray) these = fixture_read(a, SB_LIST_CONTACTS);
    g_autoptr(GPtrArray) those = fixture_read(b, SB_LIST_CONTACTS);
    guint matches = 0;

    for (guint i = 0; i < these->len * those->len; i++)
        matches += !sb_entry_differences(these->pdata[i % these->len], those->pdata[i / these->len]);
    return matches == these->len && matches == those->len;
}

static guint counter_of(SbImage *image)
{
    const SbFile *file = sb_image_file(image, BOOK("4F23"));

    return file ? sb_bytes_get_uint(file->data, 2) : 0;
}

static void expect_recovery(const Trial *trial, SbVirtual *card, gboolean roll_back)
{
    Faulty faulty;

    g_assert_true(run(card, recover_job, GINT_TO_POINTER(roll_back), FAULT_NONE, 0, &faulty));

    gboolean old = fixture_same(card->storage, trial->old), new = fixture_same(card->storage, trial->new);

    g_assert_true(faulty.writes == 0 ? old || new : roll_back ? old : new);
    g_assert_cmpuint(counter_of(card->storage), >=, counter_of(new ? trial->new : trial->old));
    g_assert_false(fixture_has_journal());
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
    /* A record that could not be read is passed over, so the same entries may lie elsewhere. */
    if (done && func != recover_job && fault == FAULT_MEMORY)
        return same_entries(card->storage, trial->new);
    if (done && func != recover_job)
        g_assert_true(fixture_same(card->storage, trial->new));
    g_assert_cmpint(
        sb_virtual_find_key(card, SB_REF_PIN)->tries + sb_virtual_find_key(card, SB_REF_PIN2)->tries, ==, 6);
    return faulty.tore || is_truthful(trial, card->storage);
}

/* Cuts the change, and then its recovery at every command; the recovery after that may go the other way. */
static void sweep_recovery(const Trial *trial, guint first_cut)
{
    for (int roll_back = FALSE; roll_back <= TRUE; roll_back++) {
        for (guint at = 1, commands = G_MAXUINT; at <= commands; at++) {
            g_autoptr(SbVirtual) card = fixture_card(fixture_copy(trial->old));
            Faulty faulty;

            run(card, trial->change->func, (gpointer)trial, FAULT_ANSWER_LOST, first_cut, &faulty);
            if (commands == G_MAXUINT) {
                run(card, recover_job, GINT_TO_POINTER(roll_back), FAULT_NONE, 0, &faulty);
                commands = faulty.commands;
                at = 0;
                continue;
            }
            g_assert_true(cut(trial, card, recover_job, GINT_TO_POINTER(roll_back),
                              FAULT_NOT_APPLIED + (at + first_cut) % (N_FAULTS - 1), at));
            expect_recovery(trial, card, at % 2 == 1);
        }
    }
}

/* Returns the cuts after which a phone would have seen something false. */
static guint sweep(const Change *change, gboolean usim, gboolean broken_order)
{
    g_autoptr(SbImage) old = make_old(usim);
    g_autoptr(SbVirtual) finished = fixture_card(fixture_copy(old));
    g_autoptr(SbImage) backup = usim ? fixture_usim() : fixture_sim();
    Trial trial = {change, old, finished->storage, backup, broken_order};
    guint lies = 0;
    Faulty clean;

    fixture_add(backup, SB_LIST_CONTACTS, usim ? "Zed|" TWENTY "6||=66|z@x" : "Zed|" TWENTY "6");
    fixture_add(backup, SB_LIST_CONTACTS, usim ? "Bob|222||=" TWENTY "7|y@x" : "Bob|" TWENTY "7");
    g_assert_true(run(finished, change->func, &trial, FAULT_NONE, 0, &clean));
    g_assert_false(fixture_same(finished->storage, old));
    for (guint at = 1; at <= clean.commands; at++) {
        for (Fault fault = FAULT_NOT_APPLIED; fault < N_FAULTS; fault++) {
            g_autoptr(SbVirtual) card = fixture_card(fixture_copy(old));

            fixture_clear_state();
            lies += !cut(&trial, card, change->func, &trial, fault, at);

            if (fault != FAULT_MEMORY || fixture_has_journal())
                expect_recovery(&trial, card, (at + fault) % 2 == 1);
        }
    }
    for (guint back = 1; back <= 9 && !broken_order; back += 4)
        sweep_recovery(&trial, clean.commands - MIN(back, 2 * clean.writes - 1));
    return lies;
}

static void test_every_cut(void)
{
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(changes); i++) {
        g_test_message("%s on a %s", changes[i / 2].name, i % 2 ? "USIM" : "SIM");
        g_assert_cmpuint(sweep(&changes[i / 2], i % 2 == 1, FALSE), ==, 0);
    }
    g_test_message("%u cuts", cuts);
    g_assert_cmpuint(cuts, >=, CUTS_PROMISED);
}

/* With an extension record written after the entry that points to it, the same sweep finds cuts that lie. */
static void test_wrong_order_is_caught(void)
{
    g_assert_cmpuint(sweep(&changes[1], FALSE, TRUE), >, 0);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/sweep/every-cut", test_every_cut);
    g_test_add_func("/sweep/wrong-order-is-caught", test_wrong_order_is_caught);
    return fixture_run();
}
