#include "sb-change.h"

#include "sb-read.h"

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

    for (guint record = 1; own && step->kind == SB_STEP_CYCLIC && record <= set->adn->header.count; record++)
        touch(set, record, slots);
    if (own || step->path == set->iap || step->path == set->pbc)
        touch(set, step->record, slots);
    for (guint i = 0; i < set->columns->len; i++) {
        const SbColumn *column = sb_set_column(set, i);

        if (step->path == column->path)
            touch(set, column->link == SB_LINK_DIRECT ? step->record : step->after[step->size - 1], slots);
    }
}

/* Saves opening a list that the plan cannot concern. */
static gboolean concerns(const SbPlan *plan, const SbListInfo *info)
{
    for (guint i = 0; i < plan->steps->len; i++) {
        const char *path = sb_plan_step(plan, i)->path;

        if (g_strcmp0(path, info->usim.path) == 0 || g_strcmp0(path, info->sim.path) == 0 ||
            (info->phonebook && sb_path_is_in(path, info->phonebook)))
            return TRUE;
    }
    return FALSE;
}

static void compare_books(SbBook *old, SbBook *new, const SbPlan *plan, GPtrArray *changes)
{
    g_autofree gboolean *slots = g_new0(gboolean, old->capacity + 1);

    for (guint i = 0; i < plan->steps->len; i++)
        for (guint j = 0; j < old->sets->len; j++)
            mark_slots(sb_book_set(old, j), sb_plan_step(plan, i), slots);
    for (guint slot = 1; slot <= MIN(old->capacity, new->capacity); slot++) {
        if (!slots[slot])
            continue;

        SbRow old_row = sb_book_row(old, slot), new_row = sb_book_row(new, slot);
        SbChange *change = g_new(SbChange, 1);

        *change = (SbChange){old->id, slot, sb_row_read(&old_row, FALSE), sb_row_read(&new_row, FALSE)};
        if (change->before && change->after ? sb_entry_differences(change->before, change->after)
                                            : change->before != change->after)
            g_ptr_array_add(changes, change);
        else
            change_free(change);
    }
}

GPtrArray *sb_plan_changes(SbImage *image, const SbPlan *plan, gboolean reveal)
{
    GPtrArray *changes = g_ptr_array_new_with_free_func(change_free);
    g_autoptr(SbDraft) before = sb_draft_new(image);
    g_autoptr(SbDraft) after = sb_draft_new(image);

    for (guint i = 0; i < plan->steps->len; i++) {
        const SbStep *forward = sb_plan_step(plan, i),
                     *backward = sb_plan_step(plan, plan->steps->len - 1 - i);

        sb_draft_assume(after, forward, forward->after);
        sb_draft_assume(before, backward, backward->before);
    }
    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        g_autoptr(SbBook) old = concerns(plan, sb_list_info(id)) ? sb_book_open(before, id, NULL) : NULL;
        g_autoptr(SbBook) new = old ? sb_book_open(after, id, NULL) : NULL;

        if (!new)
            continue;
        old->reveal = new->reveal = reveal;
        compare_books(old, new, plan, changes);
    }
    return changes;
}

static void append_part(GString *text, const char *part)
{
    if (*part)
        g_string_append_printf(text, "%s%s", text->len > 0 ? " · " : "", part);
}

char *sb_entry_summary(const SbEntry *entry)
{
    GString *text = g_string_new(NULL);

    append_part(text, entry->withheld ? sb_entry_title(entry) : entry->name);
    append_part(text, entry->second_name);
    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        append_part(text, entry->dial[part]);
    for (guint i = 0; i < entry->extra_numbers->len; i++)
        append_part(text, ((SbExtraNumber *)entry->extra_numbers->pdata[i])->number);
    for (guint i = 0; i < entry->emails->len; i++)
        append_part(text, entry->emails->pdata[i]);
    for (guint i = 0; i < entry->groups->len; i++)
        append_part(text, entry->groups->pdata[i]);
    return g_string_free(text, FALSE);
}
