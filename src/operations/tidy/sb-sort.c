#include "sb-sort.h"

#include "sb-book-delete.h"
#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-cell-write.h"
#include "sb-details.h"
#include "sb-entry-text.h"
#include "sb-row-flaw.h"

#include <glib/gi18n.h>
#include <string.h>

/* An entry's own bytes, which keep its name's coding, its CCP link and the fields that we do not know. */
typedef struct {
    const SbEntry *entry;
    char *key;
    guint slot; /* slot 0: it is in no slot for the moment */
    const SbSet *set;
    guint8 record[SB_RECORD_MAX];
    GArray *cells; /* SbCell */
} Mover;

static Mover *mover_new(const SbEntry *entry)
{
    Mover *mover = g_new0(Mover, 1);

    mover->entry = entry;
    mover->key = sb_entry_sort_key(entry);
    mover->slot = entry->slot;
    mover->cells = g_array_new(FALSE, FALSE, sizeof(SbCell));
    return mover;
}

static void mover_free(gpointer data)
{
    Mover *mover = data;

    g_free(mover->key);
    g_array_unref(mover->cells);
    g_free(mover);
}

static int compare_movers(gconstpointer a, gconstpointer b)
{
    const Mover *x = *(Mover *const *)a, *y = *(Mover *const *)b;

    /* Those without a name come last. */
    if (!*x->entry->name != !*y->entry->name)
        return *x->entry->name ? -1 : 1;
    return strcmp(x->key, y->key);
}

static void pick_up(SbBook *book, Mover *mover)
{
    SbRow row = sb_book_row(book, mover->slot);

    mover->set = row.set;
    memcpy(mover->record, sb_row_bytes(&row), row.set->adn->header.size);
    g_array_set_size(mover->cells, row.set->columns->len);
    for (guint i = 0; i < row.set->columns->len; i++)
        g_array_index(mover->cells, SbCell, i) = sb_cell_read(&row, sb_set_column(row.set, i));
}

/* Whether its bytes mean the same in another row. */
static gboolean suits(const Mover *mover, const SbRow *row)
{
    const SbSet *a = mover->set, *b = row->set;

    if (a->adn->header.size != b->adn->header.size || a->columns->len != b->columns->len)
        return FALSE;
    if (a->ext != b->ext || a->aas != b->aas || a->gas != b->gas || a->ccp != b->ccp)
        return FALSE;
    for (guint i = 0; i < a->columns->len; i++) {
        if (sb_set_column(a, i)->tag != sb_set_column(b, i)->tag)
            return FALSE;
        if (g_array_index(mover->cells, SbCell, i).size != sb_cell_read(row, sb_set_column(b, i)).size)
            return FALSE;
    }
    return TRUE;
}

/* What the entry refers to is not freed, because it takes that along. */
static void vacate(SbBook *book, Mover *mover)
{
    SbRow row = sb_book_row(book, mover->slot);
    g_autoptr(SbEntry) nothing = sb_entry_new();

    for (guint i = 0; i < row.set->columns->len; i++)
        sb_cell_detach(&row, sb_set_column(row.set, i));
    sb_details_write(&row, nothing, SB_FIELD_HIDDEN, NULL);
    sb_draft_fill(book->draft, row.set->adn, row.record, SB_UNUSED);
    mover->slot = 0;
}

static gboolean put_down(SbBook *book, Mover *mover, const SbRow *row)
{
    sb_details_clear(row, SB_FIELDS_ALL);
    sb_draft_put(book->draft, row->set->adn, row->record, mover->record);
    if (!sb_details_write(row, mover->entry, SB_FIELD_HIDDEN, NULL))
        return FALSE;
    for (guint i = 0; i < mover->cells->len; i++) {
        const SbCell *cell = &g_array_index(mover->cells, SbCell, i);

        if (!cell->filled || sb_cell_write(row, sb_set_column(row->set, i), cell->data))
            continue;
        if (!mover->slot)
            return FALSE;

        /* The pool is full, so the old slot gives up its record first. */
        SbRow old = sb_book_row(book, mover->slot);

        sb_cell_detach(&old, sb_set_column(old.set, i));
        if (!sb_cell_write(row, sb_set_column(row->set, i), cell->data))
            return FALSE;
    }
    if (mover->slot)
        vacate(book, mover);
    return TRUE;
}

/* Between sets with different files, it goes by its values. */
static gboolean move_values(SbBook *book, const Mover *mover, guint slot)
{
    g_autoptr(SbEntry) entry = sb_entry_copy(mover->entry);
    guint landed;

    entry->slot = slot;
    if (!mover->slot)
        return FALSE;
    if (!sb_book_add(book, entry, &landed, NULL) || landed != slot)
        return FALSE;
    return sb_book_delete(book, &mover->slot, 1, NULL);
}

typedef struct {
    SbBook *book;
    Mover **occupants, **heirs; /* by slot: who is there, and who is to be */
    guint unsafe_from;          /* the plan's length when an entry was last left in no slot */
} Sorter;

static gboolean move(Sorter *sorter, Mover *mover, guint slot)
{
    SbBook *book = sorter->book;
    SbRow row = sb_book_row(book, slot);
    guint length = sb_draft_length(book->draft), from = mover->slot;

    if (from)
        pick_up(book, mover);

    gboolean moved = suits(mover, &row) ? put_down(book, mover, &row) : move_values(book, mover, slot);

    if (!moved) {
        sb_draft_rewind(book->draft, length);
        mover->slot = from;
        return FALSE;
    }
    sb_draft_join(book->draft, from ? length : sorter->unsafe_from);
    sorter->occupants[from] = NULL;
    sorter->occupants[slot] = mover;
    mover->slot = slot;
    return TRUE;
}

/* Fills a free slot, then the one that this frees, and so on. */
static gboolean fill_from(Sorter *sorter, guint slot)
{
    while (slot && sorter->heirs[slot] && !sorter->occupants[slot]) {
        guint freed = sorter->heirs[slot]->slot;

        if (!move(sorter, sorter->heirs[slot], slot))
            return FALSE;
        slot = freed;
    }
    return TRUE;
}

static gboolean is_vacant(const SbRow *row)
{
    if (!sb_row_is_free(row))
        return FALSE;
    if (!sb_row_has_flaw(row))
        return TRUE;
    sb_row_pass_over(row);
    return FALSE;
}

/* Breaks a ring of entries that are all in one another's way. */
static void step_aside(Sorter *sorter, Mover *mover)
{
    for (guint slot = sorter->book->capacity; slot > 0; slot--) {
        SbRow row = sb_book_row(sorter->book, slot);

        if (sorter->heirs[slot] || sorter->occupants[slot] || !is_vacant(&row))
            continue;
        if (move(sorter, mover, slot))
            return;
    }
    sorter->unsafe_from = sb_draft_length(sorter->book->draft);
    sorter->occupants[mover->slot] = NULL;
    pick_up(sorter->book, mover);
    vacate(sorter->book, mover);
}

gboolean sb_sort_plan(SbBook *book, const GPtrArray *entries, GError **error)
{
    g_autoptr(GPtrArray) movers = g_ptr_array_new_with_free_func(mover_free);
    g_autofree Mover **occupants = g_new0(Mover *, book->capacity + 1);
    g_autofree Mover **heirs = g_new0(Mover *, book->capacity + 1);
    Sorter sorter = {.book = book, .occupants = occupants, .heirs = heirs};
    gboolean done = TRUE;

    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];

        occupants[entry->slot] = mover_new(entry);
        g_ptr_array_add(movers, occupants[entry->slot]);
    }
    g_ptr_array_sort(movers, compare_movers);
    for (guint slot = 1, next = 0; next < movers->len; slot++) {
        SbRow row = sb_book_row(book, slot);

        if (row.record == 1)
            sb_set_survey(book, row.set);
        if (occupants[slot] || is_vacant(&row))
            heirs[slot] = movers->pdata[next++];
    }
    for (guint slot = 1; done && slot <= book->capacity; slot++)
        done = fill_from(&sorter, slot);
    for (guint slot = 1; done && slot <= book->capacity; slot++) {
        if (occupants[slot] && occupants[slot] != heirs[slot]) {
            step_aside(&sorter, occupants[slot]);
            done = fill_from(&sorter, slot);
        }
    }
    if (done)
        return TRUE;
    return SB_MODEL_FAIL(
        error, NO_ROOM,
        _("The entries cannot be sorted, because a part of the phonebook has no room for the details of those that would move there."));
}
