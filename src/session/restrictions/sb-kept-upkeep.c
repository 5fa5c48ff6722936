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

static gboolean frees_slot(const SbStep *step)
{
    const SbListInfo *info = sb_list_info(list_of(step));

    return sb_dial_record_is_free(step->after, step->size - info->usim.tail);
}

/* What the card now has where the step writes; or NULL. */
static SbEntry *entry_under(SbDraft *draft, const SbStep *step)
{
    g_autoptr(SbBook) book = list_of(step) == SB_N_LISTS ? NULL : sb_book_open(draft, list_of(step), NULL);

    return book ? sb_book_get(book, step->record, NULL) : NULL;
}

gboolean sb_kept_upkeep_is_on_card(SbBook *book, const SbKept *kept)
{
    g_autoptr(SbEntry) entry = sb_book_get(book, kept->entry->slot, NULL);

    return entry && !entry->damage && !sb_entry_differences(entry, kept->entry);
}

/* Says whether there was one. */
static gboolean wake(GPtrArray *all, SbListId list, const SbEntry *leaving)
{
    for (guint i = all->len; i-- > 0;) {
        SbKept *kept = all->pdata[i];

        if (kept->list == list && kept->dormant_since && !sb_entry_differences(kept->entry, leaving)) {
            kept->dormant_since = 0;
            kept->entry->slot = leaving->slot;
            return TRUE;
        }
    }
    return FALSE;
}

gboolean sb_kept_upkeep_before_reversal(SbJob *job, const SbPlan *plan, GError **error)
{
    SbKeptStore *store = sb_session_kept(job->session);

    if (job->dry_run || job->read_only || !store || !touches_a_list(plan))
        return TRUE;

    g_autoptr(GPtrArray) all = sb_kept_store_load(store, error);
    g_autoptr(SbDraft) draft = sb_draft_new(job->image);
    gboolean changed = FALSE;

    if (!all)
        return FALSE;
    for (guint i = 0; i < plan->steps->len && all->len > 0; i++) {
        const SbStep *step = sb_plan_step(plan, i);
        g_autoptr(SbEntry) entry = entry_under(draft, step);

        if (entry && frees_slot(step) && wake(all, list_of(step), entry))
            changed = TRUE;
    }
    return changed ? sb_kept_store_save(store, all, error) : TRUE;
}

void sb_kept_upkeep_after_write(SbJob *job, const SbPlan *plan)
{
    SbKeptStore *store = sb_session_kept(job->session);
    g_autoptr(GPtrArray) all = store && touches_a_list(plan) ? sb_kept_store_load(store, NULL) : NULL;
    g_autoptr(SbDraft) draft = sb_draft_new(job->image);
    gboolean changed = FALSE;

    for (guint i = 0; all && all->len > 0 && i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);
        g_autoptr(SbEntry) entry = entry_under(draft, step);

        for (guint j = 0; entry && !entry->damage && j < all->len; j++) {
            SbKept *kept = all->pdata[j];

            if (kept->list != list_of(step) || kept->dormant_since || kept->entry->slot != entry->slot ||
                sb_entry_differences(kept->entry, entry))
                continue;
            sb_kept_put_to_rest(kept);
            changed = TRUE;
        }
    }
    /* If this fails, the entry is in both places, which does no harm. */
    if (changed)
        sb_kept_store_save(store, all, NULL);
}
