/* The promise: whatever goes wrong at whichever command, no contact is lost or garbled.
 *
 * Each change is run once for every command that it sends and every kind of fault. After the cut a phone may
 * see nothing false; after recovery, which is itself cut, the card is wholly old or wholly new. If a phone
 * writes to the card between the cut and the recovery, its entry is kept, and no other is lost. */
#include "sb-audit.h"
#include "sb-entry-text.h"
#include "sb-faulty.h"
#include "sb-gather.h"
#include "sb-location.h"
#include "sb-message-jobs.h"
#include "sb-recovery.h"
#include "sb-report-words.h"
#include "sb-restore.h"
#include "sb-setting.h"
#include "sb-tasks.h"
#include "sb-tidy.h"
#include "sb-undo.h"

#include <sys/wait.h>
#include <unistd.h>

#define TWENTY "12345678901234567890"
#define CUTS_PROMISED 600 /* for each change */

typedef struct {
    const char *name;
    SbJobFunc func;
    SbEditKind kind;
    SbListId list;
    guint slot;
    const char *entry, *entry_on_sim;
    void (*prepare)(SbImage *image); /* gives the card something for the change to do; or NULL */
    gboolean moves;                  /* a slot may be empty for a moment between two entries */
} Change;

typedef struct {
    const Change *change;
    SbImage *old, *new, *backup;
    gboolean broken_order;
} Trial;

static guint cuts;
static gboolean named_a_worn_record; /* the last job did */

static SbImage *make_old(const Change *change, gboolean usim)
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
    if (change->prepare)
        change->prepare(image);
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
    guint count;

    return sb_task_plan_purge(job, &count, error) && sb_job_commit(job, "purge", error);
}

static gboolean switch_job(SbJob *job, gpointer data, GError **error)
{
    return sb_task_write_switch(job, &(SbSwitch){.list = SB_LIST_FDN, .on = TRUE}, error);
}

static gboolean write_restore(SbJob *job, const SbRestore *restore, GError **error)
{
    if (!sb_restore_plan(job->draft, restore, job->report, error))
        return FALSE;
    if (sb_report_shortfall(job->report) > 0 || sb_report_has(job->report, SB_EVENT_SLOT_PASSED_OVER))
        return SB_MODEL_FAIL(error, NO_ROOM, "the user says no");
    return sb_job_commit(job, "restore", error);
}

static gboolean restore_job(SbJob *job, gpointer data, GError **error)
{
    return write_restore(job, &(SbRestore){.backup = ((Trial *)data)->backup, .only = "contacts"}, error);
}

static gboolean merge_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(SbImage) backup = job->image->uicc ? fixture_usim() : fixture_sim();

    fixture_add(backup, SB_LIST_CONTACTS, "Zed|666");
    fixture_add(backup, SB_LIST_CONTACTS, job->image->uicc ? "Bob|222|Bobby|Home=23" : "Yan|" TWENTY "8");
    return write_restore(job, &(SbRestore){.backup = backup, .only = "contacts", .merge = TRUE}, error);
}

/* From a card of the other kind, so entry by entry. */
static gboolean copy_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(SbImage) source = job->image->uicc ? fixture_sim() : fixture_usim();

    fixture_add(source, SB_LIST_CONTACTS, job->image->uicc ? "Zed|" TWENTY "6" : "Zed|" TWENTY "6||Work=66");
    fixture_add(source, SB_LIST_CONTACTS, "Shares|923456789012345678901");
    return write_restore(job, &(SbRestore){.backup = source, .only = "contacts"}, error);
}

static gboolean write_tidy(SbJob *job, SbTidyKind kind, GError **error)
{
    g_autoptr(SbBook) book = sb_job_open(job, SB_LIST_CONTACTS, error);

    if (!book || !sb_tidy_plan(book, &(SbTidy){.kind = kind}, job->report, error))
        return FALSE;
    if (sb_report_length(job->report) > 0)
        return SB_MODEL_FAIL(error, NO_ROOM, "the user says no");
    return sb_job_commit(job, "tidy", error);
}

static gboolean sort_job(SbJob *job, gpointer data, GError **error)
{
    return write_tidy(job, SB_TIDY_SORT, error);
}

static gboolean duplicates_job(SbJob *job, gpointer data, GError **error)
{
    return write_tidy(job, SB_TIDY_MERGE, error);
}

static gboolean repair_job(SbJob *job, gpointer data, GError **error)
{
    return sb_audit(job->draft, TRUE, job->report, error) && sb_job_commit(job, "repair", error);
}

/* Takes back the deletion of an entry. */
static gboolean undo_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(SbImage) after = fixture_copy(((Trial *)data)->old);
    g_autoptr(SbPlan) addition =
        fixture_apply(after, SB_EDIT_ADD, SB_LIST_CONTACTS, 0,
                      job->image->uicc ? "Gone|" TWENTY "9||=99|g@x" : "Gone|" TWENTY "9", NULL);
    g_autoptr(SbPlan) deletion = sb_plan_slice(addition, 0, addition->steps->len, TRUE);
    g_autoptr(GPtrArray) witnesses = g_ptr_array_new();
    SbHistory *history = sb_session_history(job->session);

    sb_history_clear(history, SB_UNDO);
    g_assert_true(sb_history_add(history, SB_UNDO, deletion, witnesses, NULL));
    return fixture_undo_job(job, NULL, error);
}

static gboolean delete_messages_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(SbMessageDeletion) deletion = sb_message_deletion_new();

    g_array_append_vals(deletion->slots, (guint[]){3, 4}, 2);
    return sb_message_jobs_delete(job, deletion, error);
}

/* Deletes one message, and puts one in its slot, and another with its report. */
static gboolean restore_messages_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(SbImage) backup = job->image->uicc ? fixture_usim() : fixture_sim();

    fixture_add_messages(backup);
    fixture_set(backup, backup->uicc ? SB_USIM "/6F3C" : SB_TELECOM "/6F3C", 1,
                "0300040491519500004250505050500003cef21d");
    fixture_set(backup, backup->uicc ? SB_USIM "/6F3C" : SB_TELECOM "/6F3C", 4, "1d00010404915175000002c834");
    return write_restore(job, &(SbRestore){.backup = backup, .only = "messages"}, error);
}

/* With the two tasks that the Networks page has besides, as one plan. */
static gboolean networks_job(SbJob *job, gpointer data, GError **error)
{
    g_autoptr(SbSettingEdit) edit = sb_setting_edit_new(SB_SETTING_FORBIDDEN, 1);

    g_hash_table_insert(edit->texts, (gpointer)sb_setting_info(edit->id)->values, g_strdup("001-01,310-260"));
    sb_locations_forget(job->draft, job->report);
    if (sb_report_length(job->report) > 0)
        return SB_MODEL_FAIL(error, NO_ROOM, "the user says no");
    if (!sb_setting_plan(job->draft, edit, error))
        return FALSE;
    return sb_task_clear_indicators(job, NULL, error);
}

static gboolean erase_job(SbJob *job, gpointer data, GError **error)
{
    g_auto(SbProposal) proposal = {0};

    if (!sb_task_propose_erasing(job, &proposal, error))
        return FALSE;
    if (sb_report_has(proposal.report, SB_EVENT_NOT_ERASED))
        return SB_MODEL_FAIL(error, NO_ROOM, "the user says no");
    return sb_job_write(job, proposal.plan, error);
}

static void add_early_name(SbImage *image)
{
    fixture_add(image, SB_LIST_CONTACTS, "Abe|444");
}

static void fill_up(SbImage *image)
{
    for (guint i = 0; i < 9; i++) {
        g_autofree char *entry = g_strdup_printf("%s%u|5%u", i == 8 ? "Abe" : "T", i, i);

        fixture_add(image, SB_LIST_CONTACTS, entry);
    }
}

static void add_duplicate(SbImage *image)
{
    fixture_add(image, SB_LIST_CONTACTS, image->uicc ? "bob|222|Bobby|Home=23" : "bob|" TWENTY "2");
}

static void leave_leftovers(SbImage *image)
{
    if (image->uicc)
        fixture_set(image, BOOK("4F43"), 5, "4c656674");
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
    {"restore-merge", merge_job},
    {"copy", copy_job, .moves = TRUE},
    {"sort", sort_job, .prepare = add_early_name, .moves = TRUE},
    {"sort-full", sort_job, .prepare = fill_up, .moves = TRUE},
    {"duplicates", duplicates_job, .prepare = add_duplicate},
    {"repair", repair_job, .prepare = leave_leftovers},
    {"undo", undo_job},
    {"delete-messages", delete_messages_job, .prepare = fixture_add_messages},
    {"restore-messages", restore_messages_job, .prepare = fixture_add_messages},
    {"networks", networks_job, .prepare = fixture_add_messages},
    {"erase", erase_job, .prepare = fixture_add_messages},
};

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
    /* A slot that passes to another person is empty in between. */
    if (!seen)
        return !old || !new || (!same_person && !g_str_equal(old->name, new->name));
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

/* Where entries move, any slot may hold any of them, but none may be mixed up with another. */
static gboolean is_someone(const SbEntry *seen, const GPtrArray *old, const GPtrArray *new)
{
    return !seen || (!seen->damage && (sb_entry_array_covers(old, seen) || sb_entry_array_covers(new, seen)));
}

static gboolean same_record(SbImage *a, SbImage *b, const SbFile *file, guint record)
{
    return !sb_image_records_differ(a, sb_image_file(a, file->path), sb_image_file(b, file->path), record);
}

/* A slot has its old message, its new one or none, and a report is never beside another's message. */
static gboolean messages_are_truthful(const Trial *trial, SbImage *image)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbMessageStore store;

    if (!sb_message_store_open(&store, draft, NULL))
        return TRUE;

    const SbFile *file = store.file, *reports = sb_message_store_reports(&store);

    for (guint slot = 1; slot <= file->header.count; slot++)
        if (!same_record(image, trial->old, file, slot) && !same_record(image, trial->new, file, slot) &&
            !sb_sms_is_blank(sb_file_peek(file, slot), file->header.size))
            return FALSE;
    for (guint record = 1; record <= reports->header.count; record++) {
        const guint8 *message = sb_file_peek(file, sb_file_peek(reports, record)[0]);

        if (message && message[0] != SB_SMS_REPORT_KEPT)
            return FALSE;
    }
    return TRUE;
}

static gboolean is_truthful(const Trial *trial, SbImage *image)
{
    gboolean truthful = messages_are_truthful(trial, image);

    for (SbListId list = SB_LIST_CONTACTS; list <= SB_LIST_FDN && trial->change->func != switch_job; list++) {
        g_autoptr(GPtrArray) seen = fixture_read(image, list);
        g_autoptr(GPtrArray) old = fixture_read(trial->old, list);
        g_autoptr(GPtrArray) new = fixture_read(trial->new, list);

        for (guint slot = 1; slot <= 12; slot++)
            truthful &= trial->change->moves
                            ? is_someone(in_slot(seen, slot), old, new)
                            : slot_is_truthful(in_slot(seen, slot), in_slot(old, slot), in_slot(new, slot),
                                               trial->change->kind == SB_EDIT_CHANGE);
    }
    return truthful;
}

static gboolean same_entries(SbImage *a, SbImage *b)
{
    g_autoptr(GPtrArray) these = fixture_read(a, SB_LIST_CONTACTS);
    g_autoptr(GPtrArray) those = fixture_read(b, SB_LIST_CONTACTS);
    guint matches = 0;

    for (guint i = 0; i < these->len; i++)
        for (guint j = 0; j < those->len; j++)
            matches += !sb_entry_differences(these->pdata[i], those->pdata[j]);
    return matches == these->len && matches == those->len;
}

static gboolean are_all_someone(const Trial *trial, SbImage *image)
{
    g_autoptr(GPtrArray) seen = fixture_read(image, SB_LIST_CONTACTS);
    g_autoptr(GPtrArray) old = fixture_read(trial->old, SB_LIST_CONTACTS);
    g_autoptr(GPtrArray) new = fixture_read(trial->new, SB_LIST_CONTACTS);
    gboolean known = seen->len >= MIN(old->len, new->len);

    /* A number that has lost its place is an entry of its own. */
    for (guint i = 0; i < seen->len; i++)
        known &= is_someone(seen->pdata[i], old, new) || strchr(((SbEntry *)seen->pdata[i])->name, '/');
    return known;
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
        return fault == FAULT_FORGETFUL && are_all_someone(trial, card->storage);
    /* A card that fails to show its USIM is written to as one without, whose free records differ. */
    if (done && func != fixture_recover_job && fault == FAULT_MEMORY)
        return same_entries(card->storage, trial->new);
    if (done && func != fixture_recover_job)
        g_assert_true(fixture_same(card->storage, trial->new));
    g_assert_cmpint(
        sb_virtual_find_key(card, SB_REF_PIN)->tries + sb_virtual_find_key(card, SB_REF_PIN2)->tries, ==, 6);
    return faulty.tore || is_truthful(trial, card->storage);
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

static void add_rescued(GPtrArray *entries)
{
    g_autofree char *filename = fixture_state_file("rescued-contacts");
    g_autoptr(SbContactFile) source = filename ? sb_gather_file(filename, NULL, NULL) : NULL;

    for (guint i = 0; source && i < source->contacts->len; i++) {
        const SbContact *contact = source->contacts->pdata[i];
        SbEntry *entry = sb_entry_copy(contact->entry);

        for (guint j = 0; j < contact->numbers->len; j++) {
            const SbContactNumber *number = &g_array_index(contact->numbers, SbContactNumber, j);

            if (number->preferred)
                sb_take_string(&entry->number, g_strdup(number->number));
            else
                sb_entry_add_number(entry, number->number, number->label ? number->label : "");
        }
        g_ptr_array_add(entries, entry);
    }
}

/* Each entry of the end that was chosen is on the card or has been saved, unless the phone has changed it. */
static void expect_nothing_lost(SbImage *end, SbImage *card, const SbEntry *replaced)
{
    g_autoptr(GPtrArray) wanted = fixture_read(end, SB_LIST_CONTACTS);
    g_autoptr(GPtrArray) kept = fixture_read(card, SB_LIST_CONTACTS);

    add_rescued(kept);
    for (guint i = 0; i < wanted->len; i++) {
        const SbEntry *entry = wanted->pdata[i];

        if ((!replaced || !g_str_equal(replaced->name, entry->name)) && !sb_entry_array_covers(kept, entry))
            g_error("%s is lost from:\n%s", sb_entry_summary(entry),
                    fixture_describe(card, SB_LIST_CONTACTS));
    }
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
    const SbEntry *now = in_slot(entries, stored->slot);

    g_assert_true(now && !sb_entry_differences(now, stored));
    expect_nothing_lost(roll_back ? trial->old : trial->new, card->storage, replaced);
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
    g_autoptr(SbImage) old = make_old(change, usim);
    g_autoptr(SbVirtual) finished = fixture_card(fixture_copy(old));
    g_autoptr(SbImage) backup = usim ? fixture_usim() : fixture_sim();
    Trial trial = {.change = change,
                   .old = old,
                   .new = finished->storage,
                   .backup = backup,
                   .broken_order = broken_order};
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

            if (!spoils_a_record(fault) || fixture_has_journal())
                expect_recovery(&trial, card, (at + fault) % 2 == 1);
        }
    }
    for (guint back = 1; back <= 9 && !broken_order; back += 4)
        sweep_recovery(&trial, clean.commands - MIN(back, 2 * clean.writes - 1));
    if (!broken_order && change->func != switch_job)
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
    g_assert_cmpuint(sweep(&changes[1], /* usim */ FALSE, /* broken_order */ TRUE), >, 0);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    for (gsize i = 0; i < G_N_ELEMENTS(changes); i++) {
        g_autofree char *path = g_strconcat("/sweep/every-cut/", changes[i].name, NULL);

        g_test_add_data_func(path, &changes[i], test_change);
    }
    g_test_add_func("/sweep/wrong-order-is-caught", test_wrong_order_is_caught);
    return fixture_run();
}
