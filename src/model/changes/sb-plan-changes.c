#include "sb-plan-changes.h"

#include "sb-book-read.h"
#include "sb-cell-write.h"
#include "sb-details.h"
#include "sb-plan-messages.h"

static void change_free(gpointer data)
{
    SbChange *change = data;

    sb_entry_free(change->before);
    sb_entry_free(change->after);
    g_free(change);
}

static void touch(const SbSet *set, guint record, gboolean *slots)
{
    if (record >= 1 && record <= set->adn->header.count)
        slots[set->first_slot + record - 1] = TRUE;
}

static void mark_slots(const SbSet *set, const SbStep *step, gboolean *slots)
{
    gboolean own = g_str_equal(step->path, set->adn->path);

    if (own && step->kind == SB_STEP_CYCLIC)
        for (guint record = 1; record <= set->adn->header.count; record++)
            touch(set, record, slots);
    if (step->path == set->mbi) {
        for (gsize i = 0; i < step->size; i++) {
            touch(set, step->before[i], slots);
            touch(set, step->after[i], slots);
        }
    }
    if (own || step->path == set->iap || step->path == set->pbc)
        touch(set, step->record, slots);
    for (guint i = 0; i < set->columns->len; i++) {
        const SbColumn *column = sb_set_column(set, i);

        if (step->path == column->path)
            touch(set, column->link == SB_LINK_DIRECT ? step->record : step->after[step->size - 1], slots);
    }
}

gboolean sb_plan_concerns(const SbPlan *plan, SbListId id)
{
    const SbListInfo *info = sb_list_info(id);

    for (guint i = 0; i < plan->steps->len; i++) {
        const char *path = sb_plan_step(plan, i)->path;

        if (g_strcmp0(path, info->usim.path) == 0 || g_strcmp0(path, info->sim.path) == 0 ||
            (info->phonebook && sb_path_is_in(path, info->phonebook)))
            return TRUE;
        if (id == SB_LIST_MAILBOX && sb_path_id(path) == SB_ID_MBI)
            return TRUE;
    }
    return FALSE;
}

/* For each slot, whether the plan writes one of its records. */
static gboolean *find_slots(const SbBook *book, const SbPlan *plan)
{
    gboolean *slots = g_new0(gboolean, book->capacity + 1);

    for (guint i = 0; i < plan->steps->len; i++)
        for (guint j = 0; j < book->sets->len; j++)
            mark_slots(sb_book_set(book, j), sb_plan_step(plan, i), slots);
    return slots;
}

static gboolean makes_a_difference(const SbChange *change)
{
    if (change->before && change->after)
        return sb_entry_differences(change->before, change->after) != 0;
    return change->before || change->after;
}

static void compare_books(SbBook *old, SbBook *new, const SbPlan *plan, GPtrArray *changes)
{
    g_autofree gboolean *slots = find_slots(old, plan);

    for (guint slot = 1; slot <= MIN(old->capacity, new->capacity); slot++) {
        if (!slots[slot])
            continue;

        SbRow old_row = sb_book_row(old, slot), new_row = sb_book_row(new, slot);
        SbChange *change = g_new(SbChange, 1);

        change->list = old->id;
        change->slot = slot;
        change->before = sb_row_read(&old_row, /* brief */ FALSE);
        change->after = sb_row_read(&new_row, /* brief */ FALSE);
        if (makes_a_difference(change))
            g_ptr_array_add(changes, change);
        else
            change_free(change);
    }
}

typedef enum {
    WITHHOLD_HIDDEN,
    REVEAL_HIDDEN,
    REVEAL_AND_DISREGARD_OTHERS
} View;

static void assume_context(SbDraft *draft, const SbPlan *plan)
{
    for (guint i = 0; i < plan->context->len; i++) {
        const SbStep *record = plan->context->pdata[i];

        sb_draft_assume(draft, record, record->before);
    }
}

static void assume_old_bytes(SbDraft *draft, const SbPlan *plan)
{
    for (guint i = plan->steps->len; i-- > 0;)
        sb_draft_assume(draft, sb_plan_step(plan, i), sb_plan_step(plan, i)->before);
}

static void assume_new_bytes(SbDraft *draft, const SbPlan *plan)
{
    for (guint i = 0; i < plan->steps->len; i++)
        sb_draft_assume(draft, sb_plan_step(plan, i), sb_plan_step(plan, i)->after);
}

/* In a view of the card before the plan, empties the cells of the free slots that the plan fills. */
static void disregard_others(SbBook *book, const SbPlan *plan)
{
    g_autofree gboolean *slots = find_slots(book, plan);
    g_autoptr(SbEntry) nothing = sb_entry_new();

    for (guint slot = 1; slot <= book->capacity; slot++) {
        SbRow row = sb_book_row(book, slot);

        if (!slots[slot] || !sb_row_is_free(&row))
            continue;
        for (guint i = 0; i < row.set->columns->len; i++)
            sb_cell_detach(&row, sb_set_column(row.set, i));
        sb_details_write(&row, nothing, SB_FIELD_HIDDEN, NULL);
    }
}

static void compare_list(SbImage *image, const SbPlan *plan, SbListId id, View view, GPtrArray *changes)
{
    g_autoptr(SbDraft) before = sb_draft_new(image);
    g_autoptr(SbDraft) after = sb_draft_new(image);
    g_autoptr(SbBook) old = sb_book_open_unseen(before, id, NULL);
    g_autoptr(SbBook) new = old ? sb_book_open_unseen(after, id, NULL) : NULL;

    if (!new)
        return;
    if (view == REVEAL_AND_DISREGARD_OTHERS) {
        assume_context(before, plan);
        assume_context(after, plan);
        assume_old_bytes(after, plan);
        disregard_others(new, plan);
    }
    assume_old_bytes(before, plan);
    assume_new_bytes(after, plan);
    old->reveal = new->reveal = view != WITHHOLD_HIDDEN;
    compare_books(old, new, plan, changes);
}

static GPtrArray *find_changes(SbImage *image, const SbPlan *plan, View view)
{
    GPtrArray *changes = g_ptr_array_new_with_free_func(change_free);

    for (SbListId id = 0; id < SB_N_LISTS; id++)
        if (sb_plan_concerns(plan, id))
            compare_list(image, plan, id, view, changes);
    return changes;
}

GPtrArray *sb_plan_changes(SbImage *image, const SbPlan *plan, gboolean reveal)
{
    return find_changes(image, plan, reveal ? REVEAL_HIDDEN : WITHHOLD_HIDDEN);
}

GPtrArray *sb_plan_own_changes(SbImage *image, const SbPlan *plan)
{
    return find_changes(image, plan, REVEAL_AND_DISREGARD_OTHERS);
}

static void withhold(SbEntry **entry, gboolean reveal)
{
    if (!sb_entry_is_secret(*entry, reveal))
        return;

    g_autoptr(SbEntry) revealed = *entry;

    *entry = sb_entry_new_withheld(revealed->slot);
}

void sb_plan_changes_withhold(GPtrArray *changes, gboolean reveal)
{
    for (guint i = 0; i < changes->len; i++) {
        SbChange *change = changes->pdata[i];

        withhold(&change->before, reveal);
        withhold(&change->after, reveal);
    }
}

static gboolean writes_slot(SbDraft *draft, const SbStep *step, const SbChange *change)
{
    g_autoptr(SbBook) book = sb_book_open_unseen(draft, change->list, NULL);
    SbRow row = sb_book_row(book, change->slot);
    g_autofree gboolean *slots = g_new0(gboolean, book->capacity + 1);
    g_autofree SbStep *reverse = sb_step_copy(step, /* reversed */ TRUE);

    mark_slots(row.set, step, slots);
    mark_slots(row.set, reverse, slots);
    /* There is no telling here whose number an extension record ends. */
    return step->path == row.set->ext || (slots[change->slot] && step->path != row.set->pbc);
}

gboolean sb_plan_step_shows_hidden(SbImage *image, const SbStep *step, const GPtrArray *changes)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);

    for (guint i = 0; i < changes->len; i++) {
        const SbChange *change = changes->pdata[i];
        gboolean hidden =
            (change->before && change->before->hidden) || (change->after && change->after->hidden);

        if (hidden && writes_slot(draft, step, change))
            return TRUE;
    }
    return FALSE;
}

GPtrArray *sb_plan_books(SbDraft *draft, const SbPlan *plan)
{
    GPtrArray *books = g_ptr_array_new_with_free_func((GDestroyNotify)sb_book_free);

    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        g_autoptr(SbBook) book = sb_book_open_unseen(draft, id, NULL);

        for (guint i = 0; book && i < plan->steps->len; i++) {
            if (sb_book_uses(book, sb_plan_step(plan, i)->path)) {
                book->reveal = TRUE;
                g_ptr_array_add(books, g_steal_pointer(&book));
            }
        }
    }
    return books;
}

SbBook *sb_plan_step_book(const SbStep *step, const GPtrArray *books)
{
    for (guint i = 0; step->kind != SB_STEP_ACTIVE && i < books->len; i++)
        if (sb_book_uses(books->pdata[i], step->path))
            return books->pdata[i];
    return NULL;
}

gboolean sb_plan_only_adds(SbImage *image, const SbPlan *plan)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(GPtrArray) books = sb_plan_books(draft, plan);
    g_autoptr(GPtrArray) changes = sb_plan_own_changes(image, plan);
    gboolean adds_messages = FALSE;

    for (guint i = 0; i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);

        if (sb_plan_messages_step_adds(step))
            adds_messages = TRUE;
        else if (!step->counter && (step->kind != SB_STEP_RECORD || !sb_plan_step_book(step, books)))
            return FALSE;
    }
    for (guint i = 0; i < changes->len; i++) {
        const SbChange *change = changes->pdata[i];

        if (change->before && (!change->after || !sb_entry_covers(change->after, change->before)))
            return FALSE;
    }
    return changes->len > 0 || adds_messages;
}
