#include "sb-kept-upkeep.h"

#include "sb-book-open.h"
#include "sb-book-write.h"
#include "sb-list-info.h"
#include "sb-session.h"

/* The list of fixed dialling or barring whose record a step writes; or SB_N_LISTS. */
static SbListId list_of(const SbStep *step)
{
    for (SbListId id = SB_LIST_FDN; id <= SB_LIST_BDN && step->kind == SB_STEP_RECORD; id++)
        if (g_str_equal(step->path, sb_list_info(id)->usim.path) ||
            g_str_equal(step->path, sb_list_info(id)->sim.path))
            return id;
    return SB_N_LISTS;
}

static gboolean touches_a_list(const SbPlan *plan)
{
    for (guint i = 0; i < plan->steps->len; i++)
        if (list_of(sb_plan_step(plan, i)) != SB_N_LISTS)
            return TRUE;
    return FALSE;
}

gboolean sb_kept_upkeep_is_on_card(SbBook *book, const SbKept *kept)
{
    g_autoptr(SbEntry) entry = sb_book_get(book, kept->entry->slot, NULL);

    return entry && !entry->damage && !sb_entry_differences(entry, kept->entry);
}

static gboolean is_last_write_of_record(const SbPlan *plan, guint index)
{
    const SbStep *step = sb_plan_step(plan, index);

    for (guint i = index + 1; i < plan->steps->len; i++)
        if (list_of(sb_plan_step(plan, i)) == list_of(step) && sb_plan_step(plan, i)->record == step->record)
            return FALSE;
    return TRUE;
}

/* A copy of the entry that is dormant or off, as asked for; if there are several, the one from its slot. */
static SbKept *find_copy(const GPtrArray *all, SbListId list, const SbEntry *entry, gboolean dormant)
{
    SbKept *found = NULL;

    for (guint i = 0; i < all->len; i++) {
        SbKept *kept = all->pdata[i];

        if (kept->list != list || (kept->dormant_since != 0) != dormant ||
            sb_entry_differences(kept->entry, entry))
            continue;
        if (!found || kept->entry->slot == entry->slot)
            found = kept;
    }
    return found;
}

/* Wakes the copies of what the card now has where the plan writes, or puts them to rest. Says if there were
 * any. */
static gboolean turn_copies(SbJob *job, const SbPlan *plan, GPtrArray *all, gboolean wake)
{
    g_autoptr(SbDraft) draft = sb_draft_new(job->image);
    gboolean changed = FALSE;

    for (guint i = 0; all->len > 0 && i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);

        if (list_of(step) == SB_N_LISTS || !is_last_write_of_record(plan, i))
            continue;

        g_autoptr(SbBook) book = sb_book_open(draft, list_of(step), NULL);
        g_autoptr(SbEntry) entry = book ? sb_book_get(book, step->record, NULL) : NULL;
        SbKept *kept = entry && !entry->damage ? find_copy(all, book->id, entry, /* dormant */ wake) : NULL;

        if (!kept)
            continue;
        kept->entry->slot = entry->slot;
        if (wake)
            kept->dormant_since = 0;
        else
            sb_kept_put_to_rest(kept);
        changed = TRUE;
    }
    return changed;
}

gboolean sb_kept_upkeep_before_reversal(SbJob *job, const SbPlan *plan, GError **error)
{
    SbKeptStore *store = sb_session_kept(job->session);

    if (job->dry_run || job->read_only || !store || !touches_a_list(plan))
        return TRUE;

    g_autoptr(GPtrArray) all = sb_kept_store_load(store, error);

    if (!all)
        return FALSE;
    return turn_copies(job, plan, all, /* wake */ TRUE) ? sb_kept_store_save(store, all, error) : TRUE;
}

void sb_kept_upkeep_after_write(SbJob *job, const SbPlan *plan)
{
    SbKeptStore *store = sb_session_kept(job->session);
    g_autoptr(GPtrArray) all = store && touches_a_list(plan) ? sb_kept_store_load(store, NULL) : NULL;

    /* If this fails, the entry is in both places, which does no harm. */
    if (all && turn_copies(job, plan, all, /* wake */ FALSE))
        sb_kept_store_save(store, all, NULL);
}
