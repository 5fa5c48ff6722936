#include "sb-replay.h"

#include "sb-book-delete.h"
#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-chain-store.h"
#include "sb-chain.h"
#include "sb-entry-text.h"
#include "sb-label.h"
#include "sb-mailbox.h"
#include "sb-plan-messages.h"
#include "sb-replay-messages.h"
#include "sb-row-flaw.h"

#include <glib/gi18n.h>
#include <string.h>

static SbBook *book_of(const GPtrArray *books, SbListId id)
{
    for (guint i = 0; i < books->len; i++)
        if (((SbBook *)books->pdata[i])->id == id)
            return books->pdata[i];
    return NULL;
}

static SbEntry *read_slot(SbBook *book, guint slot)
{
    SbRow row = sb_book_row(book, slot);

    return sb_row_read(&row, /* brief */ FALSE);
}

gboolean sb_replay_entries_grew(SbImage *image, const SbPlan *plan)
{
    g_autoptr(GPtrArray) own = sb_plan_own_changes(image, plan);
    g_autoptr(SbDraft) draft = sb_draft_new(image);

    for (guint i = 0; i < own->len; i++) {
        const SbChange *change = own->pdata[i];
        g_autoptr(SbBook) book = change->before ? NULL : sb_book_open_unseen(draft, change->list, NULL);

        if (!book)
            continue;
        book->reveal = TRUE;

        g_autoptr(SbEntry) now = read_slot(book, change->slot);

        if (now && !sb_entry_covers(change->after, now))
            return TRUE;
    }
    return FALSE;
}

/* Whether `now` is `entry`, perhaps with some of its details still to come or gone already. */
static gboolean is_form_of(const SbEntry *now, const SbEntry *entry)
{
    return entry && g_str_equal(now->name, entry->name) && g_str_equal(now->number, entry->number) &&
           (entry->hidden || !now->hidden) && sb_entry_covers(entry, now);
}

static gboolean was_begun(const SbReplay *replay, SbBook *book, guint slot)
{
    SbRow row = sb_book_row(book, slot);

    for (guint i = 0; i < replay->begun; i++) {
        const SbStep *step = sb_plan_step(replay->plan, i);

        if (step->record == row.record && g_str_equal(step->path, row.set->adn->path))
            return TRUE;
    }
    return FALSE;
}

/* Whether what is in the change's slot now was there before the plan, or was put there by it. */
static gboolean is_ours(const SbReplay *replay, SbBook *book, const SbChange *change, const SbEntry *now)
{
    if (is_form_of(now, change->before))
        return TRUE;
    return is_form_of(now, change->after) && (change->before || was_begun(replay, book, change->slot));
}

static void mend_torn_record(SbDraft *draft, const SbStep *step)
{
    SbFile *file = step && step->kind == SB_STEP_RECORD ? sb_image_file(draft->image, step->path) : NULL;
    const guint8 *now =
        file && sb_step_fits(step, file) ? sb_image_record(draft->image, file, step->record) : NULL;

    if (now && memcmp(now, step->after, step->size) != 0)
        sb_draft_put(draft, file, step->record, step->before);
}

static void tell_kept(const SbReplay *replay, const SbChange *change, const SbEntry *now, SbReport *report)
{
    g_autofree char *summary = sb_entry_summary(now);

    if (sb_entry_is_blank(now))
        return;
    sb_report_add(report, &(SbReportItem){.event = SB_EVENT_ENTRY_KEPT,
                                          .list = sb_list_name(change->list),
                                          .slot = change->slot,
                                          .value = summary,
                                          .withheld = sb_entry_is_secret(now, replay->reveal)});
}

void sb_replay_tell_others(SbImage *image, const SbReplay *replay, SbReport *report)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(GPtrArray) books = sb_plan_books(draft, replay->plan);
    g_autoptr(GPtrArray) changes = sb_plan_own_changes(image, replay->plan);
    g_autoptr(GPtrArray) own = g_ptr_array_new();

    for (guint i = 0; i < changes->len; i++)
        if (((SbChange *)changes->pdata[i])->before)
            g_ptr_array_add(own, ((SbChange *)changes->pdata[i])->before);
    mend_torn_record(draft, replay->torn);
    for (guint i = 0; i < changes->len; i++) {
        const SbChange *change = changes->pdata[i];
        SbBook *book = book_of(books, change->list);
        g_autoptr(SbEntry) now = book ? read_slot(book, change->slot) : NULL;

        /* A sort puts entries in slots that are neither their old nor their new ones for a moment. */
        if (now && !is_ours(replay, book, change, now) && !sb_entry_array_covers(own, now))
            tell_kept(replay, change, now, report);
    }
    sb_replay_messages_tell_others(draft, replay->plan, report);
}

/* Frees the extension records and labels that the plan has stored, where nothing has come to use them. */
static void release_leftovers(const SbReplay *replay, const GPtrArray *books)
{
    for (guint i = 0; i < replay->begun; i++) {
        const SbStep *step = sb_plan_step(replay->plan, i);
        SbBook *book = sb_plan_step_book(step, books);
        SbFile *file = book ? sb_book_linked_file(book->draft, step->path, step->size) : NULL;
        const guint8 *now = file ? sb_image_record(book->draft->image, file, step->record) : NULL;

        if (!now || memcmp(now, step->after, step->size) != 0)
            continue;
        for (guint j = 0; j < book->sets->len; j++) {
            const SbSet *set = sb_book_set(book, j);

            if (step->path == set->ext)
                sb_chain_release(book->draft, step->path, step->record);
            else if (step->path == set->aas || step->path == set->gas)
                sb_label_release(book, step->path, step->record);
        }
    }
}

/* Gives a slot that is still ours its wanted entry. One that is yet to find a slot goes to `homeless`. */
static gboolean settle_slot(const SbReplay *replay, SbBook *book, const SbChange *change, GPtrArray *homeless,
                            GError **error)
{
    SbEntry *wanted = replay->roll_back ? change->before : change->after;
    g_autoptr(SbEntry) now = read_slot(book, change->slot);
    gboolean ours = now && is_ours(replay, book, change, now);
    SbRow row = sb_book_row(book, change->slot);

    if (now && sb_row_has_flaw(&row)) {
        sb_row_pass_over(&row);
        ours = FALSE;
    }
    if (ours && wanted && (g_str_equal(now->name, wanted->name) || g_str_equal(now->number, wanted->number)))
        return sb_book_edit(book, change->slot, wanted, sb_entry_differences(now, wanted), error);
    if (wanted && !sb_entry_is_blank(wanted))
        g_ptr_array_add(homeless, wanted);
    if (!ours)
        return TRUE;
    return sb_book_delete(book, &change->slot, 1, error);
}

static void tell_left_out(const SbReplay *replay, const SbBook *book, const SbEntry *entry, const char *cause)
{
    sb_report_add(book->report, &(SbReportItem){.event = cause ? SB_EVENT_DOES_NOT_FIT : SB_EVENT_NO_SLOT,
                                                .list = sb_list_name(book->id),
                                                .slot = entry->slot,
                                                .name = sb_entry_title(entry),
                                                .value = sb_entry_title(entry),
                                                .cause = cause,
                                                .withheld = sb_entry_is_secret(entry, replay->reveal),
                                                .blocks = TRUE});
}

/* It takes no kind of mailbox from an entry that has been given it since. */
static gboolean add_entry(const SbReplay *replay, SbBook *book, const SbEntry *wanted, GError **error)
{
    g_autoptr(SbEntry) entry = sb_entry_copy(wanted);
    guint kinds;

    sb_mailbox_kinds_parse(entry->kinds, &kinds, NULL);
    sb_take_string(&entry->kinds, sb_mailbox_kinds_print(kinds & sb_mailbox_vacant(book)));
    if (!replay->may_leave_out)
        return sb_book_add(book, entry, NULL, error);
    if (!sb_book_add(book, entry, NULL, NULL))
        tell_left_out(replay, book, entry, NULL);
    return TRUE;
}

/* Entries whose own slot is free go first, so that no other takes it. */
static gboolean house(const SbReplay *replay, SbBook *book, const GPtrArray *homeless, GError **error)
{
    g_autoptr(GPtrArray) held = sb_book_read(book, error);
    g_autoptr(GPtrArray) displaced = g_ptr_array_new();

    if (!held)
        return FALSE;
    for (guint i = 0; i < homeless->len; i++) {
        SbEntry *entry = homeless->pdata[i];
        SbRow row = sb_book_row(book, entry->slot);

        if (sb_entry_array_covers(held, entry))
            continue;
        if (!sb_row_is_free(&row))
            g_ptr_array_add(displaced, entry);
        else if (!add_entry(replay, book, entry, error))
            return FALSE;
    }
    for (guint i = 0; i < displaced->len; i++)
        if (!add_entry(replay, book, displaced->pdata[i], error))
            return FALSE;
    return TRUE;
}

/* Settings, switches and call logs have no entries to plan anew, and go by their bytes where those stand. */
static void replay_bytes(SbDraft *draft, const SbStep *step, SbReport *report)
{
    g_autoptr(GBytes) held = sb_step_load(step, draft->image);
    const guint8 *now = held ? g_bytes_get_data(held, NULL) : NULL;
    SbFile *file = sb_image_file(draft->image, step->path);

    if (now && memcmp(now, step->after, step->size) == 0)
        return;
    /* A log's long numbers lie in extension records, which are not put back here. */
    if (!now || memcmp(now, step->before, step->size) != 0 || step->kind == SB_STEP_CYCLIC)
        sb_report_add(report, &(SbReportItem){.event = SB_EVENT_RECORD_KEPT, .path = step->path});
    else if (step->kind == SB_STEP_ACTIVE)
        sb_draft_set_active(draft, file, step->after[0]);
    else
        sb_draft_put(draft, file, step->record, step->after);
    sb_draft_end_group(draft);
}

static gboolean replay_other_steps(SbDraft *draft, const SbReplay *replay, const GPtrArray *books,
                                   SbReport *report, GError **error)
{
    g_autoptr(SbPlan) way = sb_plan_slice(replay->plan, 0, replay->plan->steps->len, replay->roll_back);
    guint shortfall = sb_report_shortfall(report);

    sb_replay_messages_plan(draft, way, report);
    if (!replay->may_leave_out && sb_report_shortfall(report) > shortfall)
        return SB_MODEL_FAIL(error, NO_ROOM, _("The card has no room for all of the messages."));
    for (guint i = 0; i < way->steps->len; i++) {
        const SbStep *step = sb_plan_step(way, i);

        if (sb_plan_messages_has_step(step))
            continue;
        if (step->kind != SB_STEP_RECORD || !sb_plan_step_book(step, books))
            replay_bytes(draft, step, report);
    }
    return TRUE;
}

static gboolean replay_list(const SbReplay *replay, SbBook *book, const GPtrArray *changes, GError **error)
{
    g_autoptr(GPtrArray) homeless = g_ptr_array_new();

    for (guint i = 0; i < changes->len; i++) {
        const SbChange *change = changes->pdata[i];

        if (change->list == book->id && !settle_slot(replay, book, change, homeless, error))
            return FALSE;
    }
    if (homeless->len == 0)
        return TRUE;
    return house(replay, book, homeless, error);
}

/* A log takes no entries from us, so those that it lacks stay out. */
static void tell_lost_calls(const SbReplay *replay, SbBook *book, const GPtrArray *changes, const char *cause)
{
    g_autoptr(GPtrArray) held = sb_book_read(book, NULL);

    for (guint i = 0; i < changes->len; i++) {
        const SbChange *change = changes->pdata[i];
        const SbEntry *wanted = replay->roll_back ? change->before : change->after;

        if (change->list == book->id && wanted && !(held && sb_entry_array_covers(held, wanted)))
            tell_left_out(replay, book, wanted, cause);
    }
}

gboolean sb_replay_plan(SbDraft *draft, const SbReplay *replay, SbReport *report, GError **error)
{
    g_autoptr(GPtrArray) books = sb_plan_books(draft, replay->plan);
    g_autoptr(GPtrArray) changes = sb_plan_own_changes(draft->image, replay->plan);

    mend_torn_record(draft, replay->torn);
    release_leftovers(replay, books);
    sb_draft_end_group(draft);
    for (guint i = 0; i < books->len; i++) {
        SbBook *book = books->pdata[i];
        g_autoptr(GError) is_log = NULL;

        book->report = report;
        if (!sb_book_check_editable(book, &is_log))
            tell_lost_calls(replay, book, changes, is_log->message);
        else if (!replay_list(replay, book, changes, error))
            return FALSE;
    }
    return replay_other_steps(draft, replay, books, report, error);
}
