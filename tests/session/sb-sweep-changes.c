#include "sb-sweep-changes.h"

#include "sb-audit.h"
#include "sb-location.h"
#include "sb-message-jobs.h"
#include "sb-report-words.h"
#include "sb-restore.h"
#include "sb-setting.h"
#include "sb-tasks.h"
#include "sb-tidy.h"
#include "sb-undo.h"

#define TWENTY "12345678901234567890"

SbImage *sweep_backup(gboolean usim)
{
    SbImage *backup = usim ? fixture_usim() : fixture_sim();

    fixture_add(backup, SB_LIST_CONTACTS, usim ? "Zed|" TWENTY "6||=66|z@x" : "Zed|" TWENTY "6");
    fixture_add(backup, SB_LIST_CONTACTS, usim ? "Bob|222||=" TWENTY "7|y@x" : "Bob|" TWENTY "7");
    return backup;
}

SbImage *sweep_card_before(const Change *change, gboolean usim)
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

const Change sweep_changes[] = {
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
    {"fdn-on", switch_job, .seals = TRUE},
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
    {NULL},
};

const Change *sweep_change_named(const char *name)
{
    const Change *change = sweep_changes;

    while (!g_str_equal(change->name, name))
        change++;
    return change;
}
