#include "sb-entry-store.h"

#include "sb-book-read.h"
#include "sb-label.h"
#include "sb-sync.h"
#include "sb-toggle.h"

#include <glib/gi18n.h>

/* A chunk ends after this many commands or entries, whichever comes first. */
#define CHUNK_COMMANDS 24
#define CHUNK_ENTRIES 400
/* Details are read file by file, and each step to another file may cost a command. */
#define DETAILS_STRIDE 50
/* Each change of the model or of the progress costs a frame, which is far more than the reading does. So
 * rows are held until the list would grow by one part in this many, and progress moves in steps. */
#define GROWTH_PARTS 8
#define PROGRESS_STEP 0.05

G_DEFINE_FINAL_TYPE(SbEntryStore, sb_entry_store, G_TYPE_OBJECT)

typedef enum {
    READ_NAMES,
    READ_DETAILS,
    READ_SHAPE
} Phase;

/* The first two phases each go through every slot, and each makes half of the progress. */
#define SLOT_PHASES 2

typedef struct {
    SbListId list;
    guint pass;
    Phase phase;
    guint first, most;
    /* Results. */
    guint end, capacity, hidden;
    gboolean unusable;
    GPtrArray *items, *groups;
    char *kept_problem;
    SbShape shape;
} Chunk;

static void request(SbEntryStore *self, Phase phase, guint first);

static void chunk_free(gpointer data)
{
    Chunk *chunk = data;

    g_ptr_array_unref(chunk->items);
    g_clear_pointer(&chunk->groups, g_ptr_array_unref);
    g_free(chunk->kept_problem);
    g_free(chunk);
}

/* Also reads what an edit will need, so that the first one is as quick as the rest. */
static void read_shape(SbJob *job, SbBook *book, Chunk *chunk)
{
    SbKeyKind kind;
    gboolean forbidden;

    chunk->shape = sb_book_shape(book, 0);
    g_clear_pointer(&chunk->groups, g_ptr_array_unref);
    chunk->groups = sb_labels_list(book, SB_TAG_GAS);
    sb_sync_prepare(job->image, book->id);
    /* Only for the access rules that it reads. */
    sb_job_lacks_key(job, sb_book_set(book, 0)->adn, &kind, &forbidden);
}

static void read_kept(SbJob *job, Chunk *chunk)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) all = sb_toggle_list(job, chunk->list, &error);

    g_ptr_array_set_size(chunk->items, 0);
    sb_take_string(&chunk->kept_problem, error ? g_strdup(error->message) : NULL);
    for (guint i = 0; all && i < all->len; i++) {
        const SbKept *kept = all->pdata[i];
        SbItem *item = sb_item_new(sb_entry_copy(kept->entry));

        sb_item_set_list(item, chunk->list);
        sb_item_set_kept_id(item, kept->id);
        sb_item_set_note(item, _("Off: kept on this computer, not on the card"));
        g_ptr_array_add(chunk->items, item);
    }
}

static GPtrArray *read_entries(SbJob *job, SbBook *book, Chunk *chunk)
{
    const SbCard *card = sb_session_card(job->session);
    GPtrArray *entries = g_ptr_array_new();
    gboolean brief = chunk->phase == READ_NAMES;
    guint start = card->commands, stride = brief ? 1 : DETAILS_STRIDE;

    for (chunk->end = chunk->first; chunk->end <= book->capacity; chunk->end += stride) {
        if (entries->len >= chunk->most || card->commands - start >= CHUNK_COMMANDS)
            break;
        sb_book_read_range(book, chunk->end, stride, brief, entries);
    }
    return entries;
}

static void read_items(SbJob *job, SbBook *book, Chunk *chunk)
{
    g_autoptr(GPtrArray) entries = read_entries(job, book, chunk);

    g_ptr_array_set_size(chunk->items, 0);
    chunk->hidden = 0;
    for (guint i = 0; i < entries->len; i++) {
        SbEntry *entry = entries->pdata[i];

        if (entry->withheld) {
            chunk->hidden++;
            sb_entry_free(entry);
        } else {
            SbItem *item = sb_item_new(entry);

            sb_item_set_list(item, chunk->list);
            g_ptr_array_add(chunk->items, item);
        }
    }
}

static gboolean read_job(SbJob *job, gpointer data, GError **error)
{
    Chunk *chunk = data;
    g_autoptr(SbBook) book = sb_job_open(job, chunk->list, error);

    if (!book || !sb_book_check_readable(book, error))
        return FALSE;
    chunk->capacity = book->capacity;
    chunk->unusable = book->unusable > 0;
    if (chunk->phase == READ_SHAPE)
        read_shape(job, book, chunk);
    else
        read_items(job, book, chunk);
    if (chunk->phase == READ_SHAPE && sb_list_is_restriction(chunk->list))
        read_kept(job, chunk);
    return TRUE;
}

/* NULL beyond the end. The store keeps the item alive. */
static SbItem *item_at(SbEntryStore *self, guint position)
{
    g_autoptr(SbItem) item = g_list_model_get_item(G_LIST_MODEL(self->items), position);

    return item;
}

/* The position of the first item at or after `slot`. */
static guint find_slot(SbEntryStore *self, guint slot)
{
    guint low = 0, high = g_list_model_get_n_items(G_LIST_MODEL(self->items));

    while (low < high) {
        guint middle = (low + high) / 2;

        if (sb_item_entry(item_at(self, middle))->slot < slot)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

SbItem *sb_entry_store_find(SbEntryStore *self, guint slot)
{
    SbItem *item = item_at(self, find_slot(self, slot));

    return item && sb_item_entry(item)->slot == slot ? item : NULL;
}

SbPool sb_entry_store_slots(const SbEntryStore *self)
{
    return (SbPool){.used = g_list_model_get_n_items(G_LIST_MODEL(self->items)) + self->hidden,
                    .total = self->capacity};
}

gboolean sb_entry_store_is_full(const SbEntryStore *self)
{
    return self->capacity > 0 && sb_entry_store_slots(self).used >= self->capacity;
}

/* Brings an item up to date in its place, if it is still the same row. */
static gboolean update(SbItem *old, SbItem *fresh)
{
    const SbEntry *a = sb_item_entry(old), *b = sb_item_entry(fresh);

    if (a->slot != b->slot || sb_entry_differences(a, b) & (SB_FIELD_NAME | SB_FIELDS_DIAL | SB_FIELD_HIDDEN))
        return FALSE;
    if (b->brief)
        return TRUE;
    if (a->brief || a->damage != b->damage || sb_entry_differences(a, b) || !g_str_equal(a->time, b->time))
        sb_item_take(old, fresh);
    return TRUE;
}

/* The next `removed` items at `at` give way to the `added` held ones before `next`. Returns the position
 * after those. */
static guint replace_run(SbEntryStore *self, guint at, guint removed, guint next, guint added)
{
    if (removed + added > 0)
        g_list_store_splice(self->items, at, removed, self->held->pdata + (next - added), added);
    return at + added;
}

/* Puts the held items in the place of those before slot `end`, going through both in slot order. It touches
 * only the rows that differ, so that the view keeps its place and its focus. */
static void merge(SbEntryStore *self, guint end)
{
    guint at = find_slot(self, self->held_from), old_left = find_slot(self, end) - at;
    guint next = 0, removed = 0, added = 0;

    while (old_left > 0 || next < self->held->len) {
        SbItem *old = old_left > 0 ? item_at(self, at + removed) : NULL;
        SbItem *fresh = next < self->held->len ? self->held->pdata[next] : NULL;

        if (old && fresh && update(old, fresh)) {
            at = replace_run(self, at, removed, next, added) + 1;
            removed = added = 0;
            old_left--;
            next++;
        } else if (old && (!fresh || sb_item_entry(old)->slot <= sb_item_entry(fresh)->slot)) {
            removed++;
            old_left--;
        } else {
            added++;
            next++;
        }
    }
    replace_run(self, at, removed, next, added);
    g_ptr_array_set_size(self->held, 0);
    self->held_from = end;
}

static void hold(SbEntryStore *self, const Chunk *chunk)
{
    if (chunk->first == 1) {
        g_ptr_array_set_size(self->held, 0);
        self->held_from = 1;
    }
    for (guint i = 0; i < chunk->items->len; i++) {
        sb_item_set_heading(chunk->items->pdata[i], self->heading);
        g_ptr_array_add(self->held, g_object_ref(chunk->items->pdata[i]));
    }
}

/* Says whether there is news for the user. */
static gboolean take_items(SbEntryStore *self, const Chunk *chunk)
{
    gboolean at_end = chunk->end > chunk->capacity;
    double of_phase = MIN(chunk->end, chunk->capacity) / (double)chunk->capacity;
    double progress = (chunk->phase == READ_NAMES ? of_phase : 1 + of_phase) / SLOT_PHASES;
    guint count = g_list_model_get_n_items(G_LIST_MODEL(self->items));

    hold(self, chunk);
    if (chunk->phase == READ_NAMES)
        self->hidden_so_far += chunk->hidden;
    self->hidden = at_end ? self->hidden_so_far : MAX(self->hidden, self->hidden_so_far);
    if (chunk->phase == READ_NAMES && !at_end && self->held->len < count / GROWTH_PARTS)
        return FALSE;
    merge(self, chunk->end);
    if (at_end)
        self->names_read = TRUE;
    if (chunk->phase == READ_DETAILS && !at_end && progress < self->progress + PROGRESS_STEP)
        return FALSE;
    self->progress = progress;
    if (chunk->phase == READ_DETAILS)
        g_signal_emit_by_name(self, "details-changed");
    return TRUE;
}

static void advance(SbEntryStore *self, Chunk *chunk)
{
    self->capacity = chunk->capacity;
    self->unusable = chunk->unusable;
    if (chunk->phase == READ_SHAPE) {
        g_list_store_splice(self->kept, 0, g_list_model_get_n_items(G_LIST_MODEL(self->kept)),
                            chunk->items->pdata, chunk->items->len);
        sb_take_string(&self->kept_problem, g_steal_pointer(&chunk->kept_problem));
        self->shape = chunk->shape;
        g_ptr_array_unref(self->groups);
        self->groups = g_steal_pointer(&chunk->groups);
        self->loading = FALSE;
        g_signal_emit_by_name(self, "changed");
        return;
    }
    if (take_items(self, chunk))
        g_signal_emit_by_name(self, "changed");
    if (chunk->end > chunk->capacity)
        request(self, chunk->phase + 1, 1);
    else
        request(self, chunk->phase, chunk->end);
}

static void read_cb(SbEntryStore *self, Chunk *chunk, const GError *error)
{
    if (chunk->pass != self->pass)
        return;
    g_clear_error(&self->error);
    if (!error) {
        advance(self, chunk);
        return;
    }
    self->error = g_error_copy(error);
    self->loading = FALSE;
    g_list_store_remove_all(self->items);
    g_list_store_remove_all(self->kept);
    g_clear_pointer(&self->kept_problem, g_free);
    g_signal_emit_by_name(self, "changed");
}

static void request(SbEntryStore *self, Phase phase, guint first)
{
    Chunk *chunk = g_new(Chunk, 1);

    *chunk = (Chunk){.list = self->list,
                     .pass = self->pass,
                     .phase = phase,
                     .first = first,
                     .most = CHUNK_ENTRIES,
                     .items = g_ptr_array_new_with_free_func(g_object_unref)};
    /* The first row does not wait for the commands of a whole chunk. */
    if (phase == READ_NAMES && !item_at(self, 0))
        chunk->most = 1;
    sb_connection_call(self->connection, self, read_job, chunk, chunk_free, read_cb,
                       SB_CALL_BACKGROUND | SB_CALL_OWN_ERRORS);
}

void sb_entry_store_reload(SbEntryStore *self)
{
    self->pass++;
    self->hidden_so_far = 0;
    self->loading = TRUE;
    request(self, READ_NAMES, 1);
}

static void sb_entry_store_finalize(GObject *object)
{
    SbEntryStore *self = SB_ENTRY_STORE(object);

    g_object_unref(self->items);
    g_object_unref(self->kept);
    g_free(self->kept_problem);
    g_clear_object(&self->heading);
    g_ptr_array_unref(self->held);
    g_ptr_array_unref(self->groups);
    g_clear_error(&self->error);
    G_OBJECT_CLASS(sb_entry_store_parent_class)->finalize(object);
}

static void sb_entry_store_class_init(SbEntryStoreClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = sb_entry_store_finalize;
    g_signal_new("changed", SB_TYPE_ENTRY_STORE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("details-changed", SB_TYPE_ENTRY_STORE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void sb_entry_store_init(SbEntryStore *self)
{
    self->items = g_list_store_new(SB_TYPE_ITEM);
    self->kept = g_list_store_new(SB_TYPE_ITEM);
    self->groups = g_ptr_array_new();
    self->held = g_ptr_array_new_with_free_func(g_object_unref);
    self->loading = TRUE;
}

SbEntryStore *sb_entry_store_new(SbConnection *connection, SbListId list)
{
    SbEntryStore *self = g_object_new(SB_TYPE_ENTRY_STORE, NULL);

    self->connection = connection;
    self->list = list;
    return self;
}
