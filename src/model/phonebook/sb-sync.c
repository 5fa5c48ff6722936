#include "sb-sync.h"

#include "sb-book.h"

#include <string.h>

#define COUNTER_MAX 0xFFFFU
#define PSC_MODULUS 0xFFFFFFFFU
#define CHANGED_BY_GSM 0x01

typedef struct {
    SbBook *book;
    SbFile *psc, *cc, *puid;
    guint changes; /* entries that the plan changes */
    guint last_uid;
} Sync;

typedef struct {
    SbRow row;
    guint uid;
} Holder;

static SbFile *counter_file(const SbBook *book, guint16 id, gsize size)
{
    g_autofree char *path = sb_path_child(book->directory, id);
    SbFile *file = sb_image_file(book->draft->image, path);

    if (!file || file->header.structure != SB_TRANSPARENT || file->header.size != size)
        return NULL;
    return sb_file_is_worn(file, 1) || file->states[0] == SB_RECORD_UNREADABLE ? NULL : file;
}

static guint32 get_counter(const Sync *sync, SbFile *file)
{
    return sb_bytes_get_uint(sb_draft_get(sync->book->draft, file, 1), file->header.size);
}

static void put_counter(const Sync *sync, SbFile *file, guint32 value)
{
    guint8 bytes[sizeof value];

    sb_bytes_put_uint(bytes, file->header.size, value);
    sb_draft_put(sync->book->draft, file, 1, bytes);
}

/* -1 if the row has no place for one, or one that is worn out. */
static int get_uid(const SbRow *row)
{
    guint misses = row->book->draft->misses;
    SbFile *file;
    const guint8 *bytes = sb_row_linked(row, row->set->uid, 2, &file);

    if (sb_draft_forgive(row->book->draft, misses) || !bytes || sb_file_is_worn(file, row->record))
        return -1;
    return (int)sb_bytes_get_uint(bytes, 2);
}

static void put_uid(const SbRow *row, guint uid)
{
    SbFile *file;
    const guint8 *old = sb_row_linked(row, row->set->uid, 2, &file);
    guint8 bytes[SB_RECORD_MAX];

    memcpy(bytes, old, file->header.size);
    sb_bytes_put_uint(bytes, 2, uid);
    sb_draft_put(row->book->draft, file, row->record, bytes);
}

static gboolean is_flagged(const guint8 *control)
{
    return control && control[0] != SB_UNUSED && control[0] & CHANGED_BY_GSM;
}

/* The rows that were changed through DF_TELECOM since the counters were last brought up to date. */
static GArray *find_flagged(const Sync *sync)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(SbRow));
    SbImage *image = sync->book->draft->image;

    /* Only the first set is mapped to DF_TELECOM (TS 31.102 4.5.1), but cards have been free with that. */
    for (guint i = 0; sync->cc && i < sync->book->sets->len; i++) {
        SbRow row = {.book = sync->book, .set = sb_book_set(sync->book, i), .record = 1};
        SbFile *pbc = sb_book_linked_file(sync->book->draft, row.set->pbc, 2);

        sb_image_survey(image, pbc, 0, 0);
        for (; pbc && row.record <= row.set->adn->header.count; row.record++)
            if (is_flagged(sb_image_record(image, pbc, row.record)) && !sb_file_is_worn(pbc, row.record))
                g_array_append_val(rows, row);
    }
    return rows;
}

/* Whether a step makes a new entry that needs a UID, and where. */
static gboolean creates_entry(const Sync *sync, const SbStep *step, SbRow *row)
{
    if (!sync->puid || step->kind != SB_STEP_RECORD)
        return FALSE;
    for (guint i = 0; i < sync->book->sets->len; i++) {
        *row = (SbRow){.book = sync->book, .set = sb_book_set(sync->book, i), .record = step->record};
        if (!g_str_equal(step->path, row->set->adn->path) || !sb_step_fits(step, row->set->adn))
            continue;
        if (!sb_dial_record_is_free(step->before, row->set->name_size) ||
            sb_dial_record_is_free(step->after, row->set->name_size))
            return FALSE;
        if (sync->changes > 1)
            sb_image_survey(sync->book->draft->image,
                            sb_book_linked_file(sync->book->draft, row->set->uid, 2), 0, 0);
        return get_uid(row) >= 0;
    }
    return FALSE;
}

static gboolean lacks_uid(const Sync *sync, const SbRow *row)
{
    return sync->puid && !sb_row_is_free(row) && get_uid(row) == 0;
}

static int compare_holders(gconstpointer a, gconstpointer b)
{
    return (int)((const Holder *)a)->uid - (int)((const Holder *)b)->uid;
}

/* From 1 in the old order, so that no two entries share a UID even half-way through. */
static void renumber(Sync *sync)
{
    g_autoptr(GArray) holders = g_array_new(FALSE, FALSE, sizeof(Holder));

    for (guint slot = 1; slot <= sync->book->capacity; slot++) {
        SbRow row = sb_book_row(sync->book, slot);

        sb_image_survey(sync->book->draft->image, row.set->adn, SB_UNUSED, SB_UNUSED);
        sb_image_survey(sync->book->draft->image, sb_book_linked_file(sync->book->draft, row.set->uid, 2), 0,
                        0);

        int uid = get_uid(&row);

        if (uid < 0)
            continue;

        /* Entries that have none come last. */
        Holder holder = {.row = row, .uid = uid > 0 ? (guint)uid : COUNTER_MAX + 1};

        if (sb_row_is_free(&row))
            put_uid(&row, 0);
        else
            g_array_append_val(holders, holder);
    }
    g_array_sort(holders, compare_holders);
    for (guint i = 0; i < holders->len; i++)
        put_uid(&g_array_index(holders, Holder, i).row, i + 1);
    sync->last_uid = holders->len;
}

static guint count_new_uids(const Sync *sync, const SbPlan *plan, const GArray *flagged)
{
    guint count = 0;
    SbRow row;

    for (guint i = 0; i < plan->steps->len; i++)
        count += creates_entry(sync, sb_plan_step(plan, i), &row);
    for (guint i = 0; i < flagged->len; i++)
        count += lacks_uid(sync, &g_array_index(flagged, SbRow, i));
    return count;
}

static void settle_flagged(Sync *sync, const SbRow *row)
{
    SbFile *file;
    const guint8 *control = sb_row_linked(row, row->set->pbc, 2, &file);
    guint8 bytes[SB_RECORD_MAX];

    if (lacks_uid(sync, row))
        put_uid(row, ++sync->last_uid);
    memcpy(bytes, control, file->header.size);
    bytes[0] &= ~CHANGED_BY_GSM;
    sb_draft_put(sync->book->draft, file, row->record, bytes);
}

/* The counters go before the change. A cut then leaves a count too many, which does no harm. */
static void plan_counters(Sync *sync, const SbPlan *plan)
{
    g_autoptr(GArray) flagged = find_flagged(sync);
    guint needed = count_new_uids(sync, plan, flagged);
    guint count = sync->cc ? get_counter(sync, sync->cc) + sync->changes + flagged->len : 0;

    sync->last_uid = needed > 0 ? get_counter(sync, sync->puid) : 0;

    gboolean uids_run_out = sync->last_uid + needed > COUNTER_MAX;

    if (sync->psc && (uids_run_out || count > COUNTER_MAX || plan->erases == sync->book->directory))
        put_counter(sync, sync->psc, ((guint64)get_counter(sync, sync->psc) + 1) % PSC_MODULUS);
    if (sync->cc)
        put_counter(sync, sync->cc, (count - 1) % COUNTER_MAX + 1);
    if (uids_run_out)
        renumber(sync);
    if (needed > 0)
        put_counter(sync, sync->puid, sync->last_uid + count_new_uids(sync, plan, flagged));
    for (guint i = 0; i < flagged->len; i++)
        settle_flagged(sync, &g_array_index(flagged, SbRow, i));
}

/* A phonebook that has been emptied has a new identity, and its UIDs start again (TS 31.102 4.4.2.12.2). This
 * comes after the change, so that no entry is ever left with a UID that could be given out again. */
static void restart_uids(Sync *sync)
{
    for (guint slot = 1; slot <= sync->book->capacity; slot++) {
        SbRow row = sb_book_row(sync->book, slot);

        if (row.record == 1)
            sb_image_survey(sync->book->draft->image, sb_book_linked_file(sync->book->draft, row.set->uid, 2),
                            0, 0);
        if (get_uid(&row) > 0)
            put_uid(&row, 0);
    }
    put_counter(sync, sync->puid, 0);
}

static guint count_changes(const SbPlan *plan, const char *directory)
{
    const SbStep *last = NULL;
    guint count = 0;

    for (guint i = 0; i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);

        if (sb_path_is_in(step->path, directory)) {
            if (!last || last->group != step->group)
                count++;
            last = step;
        }
    }
    return count;
}

static void sync_open(Sync *sync, SbBook *book)
{
    sync->book = book;
    sync->cc = counter_file(book, SB_ID_CC, 2);
    sync->psc = sync->cc ? counter_file(book, SB_ID_PSC, 4) : NULL;
    sync->puid = sync->cc ? counter_file(book, SB_ID_PUID, 2) : NULL;
}

/* Moves the draft's steps from `*taken` on into `plan`, as counter steps. */
static void take_counters(SbPlan *plan, const SbDraft *draft, guint *taken, guint group)
{
    for (; *taken < sb_draft_length(draft); (*taken)++) {
        SbStep *step = sb_step_copy(sb_plan_step(draft->plan, *taken), /* reversed */ FALSE);

        step->counter = TRUE;
        step->group = group;
        g_ptr_array_add(plan->steps, step);
    }
}

/* The flag has been cleared by the time that a step of the change itself writes to EF_PBC. */
static void mask_flag(const Sync *sync, SbStep *step)
{
    for (guint i = 0; sync->cc && i < sync->book->sets->len; i++) {
        if (step->path != sb_book_set(sync->book, i)->pbc)
            continue;
        if (is_flagged(step->before))
            step->before[0] &= ~CHANGED_BY_GSM;
        if (is_flagged(step->after))
            step->after[0] &= ~CHANGED_BY_GSM;
    }
}

static SbPlan *complete_list(SbDraft *draft, SbListId id, const SbPlan *plan, guint changes)
{
    g_autoptr(SbBook) book = sb_book_open_phonebook(draft, id);
    SbPlan *result = sb_plan_new_like(plan);
    Sync sync = {.changes = changes};
    guint taken = sb_draft_length(draft);

    result->erases = plan->erases;
    sync_open(&sync, book);
    plan_counters(&sync, plan);
    take_counters(result, draft, &taken, sb_plan_step(plan, 0)->group);
    for (guint i = 0; i < plan->steps->len; i++) {
        SbStep *step = sb_step_copy(sb_plan_step(plan, i), /* reversed */ FALSE);
        SbRow row;

        mask_flag(&sync, step);
        g_ptr_array_add(result->steps, step);
        if (creates_entry(&sync, step, &row))
            put_uid(&row, ++sync.last_uid);
        take_counters(result, draft, &taken, step->group);
    }
    if (sync.psc && sync.puid && plan->erases == book->directory) {
        restart_uids(&sync);
        take_counters(result, draft, &taken, sb_plan_step(plan, plan->steps->len - 1)->group);
    }
    return result;
}

SbPlan *sb_sync_complete(SbImage *image, const SbPlan *plan, GError **error)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbPlan) result = sb_plan_slice(plan, 0, plan->steps->len, /* reversed */ FALSE);

    result->erases = plan->erases;
    for (SbListId id = SB_LIST_CONTACTS; id <= SB_LIST_LOCAL; id++) {
        guint changes = count_changes(plan, sb_list_info(id)->phonebook);

        if (changes > 0) {
            g_autoptr(SbPlan) earlier = result;

            result = complete_list(draft, id, earlier, changes);
        }
    }

    g_autoptr(SbPlan) checked = sb_draft_finish(draft, "", error);

    return checked ? g_steal_pointer(&result) : NULL;
}

void sb_sync_prepare(SbImage *image, SbListId id)
{
    if (!sb_list_info(id)->phonebook)
        return;

    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open_phonebook(draft, id);
    Sync sync = {0};

    if (book->sets->len == 0)
        return;
    sync_open(&sync, book);
    g_array_unref(find_flagged(&sync));
    sb_image_record(image, sync.cc, 1);
    sb_image_record(image, sync.puid, 1);
}
