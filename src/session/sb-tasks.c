#include "sb-tasks.h"

#include "sb-chain.h"
#include "sb-keyring.h"
#include "sb-read.h"
#include "sb-switch.h"

#include <glib/gi18n.h>

gboolean sb_switch_read(SbJob *job, gpointer data, GError **error)
{
    SbSwitch *state = data;

    if (!sb_switch_get(job->draft, state->list, &state->on, error))
        return FALSE;

    g_autoptr(SbBook) book = sb_job_open(job, state->list, NULL);
    g_autoptr(GPtrArray) entries = book ? sb_book_read(book, NULL) : NULL;

    state->empty = entries && entries->len == 0;
    state->seals_contacts = state->list == SB_LIST_FDN && sb_switch_seals_contacts(job->image);
    return TRUE;
}

gboolean sb_switch_write(SbJob *job, gpointer data, GError **error)
{
    const SbSwitch *state = data;

    return sb_switch_set(job->draft, state->list, state->on, error) &&
           sb_job_commit(job, sb_switch_title(state->list, state->on), error);
}

char *sb_switch_warning(const SbSwitch *state)
{
    if (state->list == SB_LIST_BDN)
        return g_strdup(_(
            "Phones will refuse to call the numbers on this list. A phone that does not know barred numbers may refuse the card altogether."));
    return g_strjoin(
        " ",
        state->empty
            ? _("The list is empty, so only emergency calls will work.")
            : _("Calls and text messages to other numbers will stop working, and so may voicemail and mobile data. Emergency calls always work."),
        state->seals_contacts ? _("The contacts cannot be read until it is turned off again.") : NULL, NULL);
}

gboolean sb_job_keep_if_allowed(SbJob *job, guint length, const char *what, GPtrArray *skipped,
                                GError **error)
{
    g_autoptr(SbPlan) part = sb_plan_slice(job->draft->plan, length, sb_draft_length(job->draft), FALSE);
    g_autoptr(GError) local = NULL;

    if (job->dry_run || sb_job_unlock_plan(job, part, &local))
        return TRUE;
    if (!g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY) &&
        !g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_FORBIDDEN)) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    sb_draft_rewind(job->draft, length);
    /* Translators: the first %s names a list or setting, the second is a sentence that says why. */
    g_ptr_array_add(skipped, g_strdup_printf(_("“%s” is skipped. %s"), what, local->message));
    return TRUE;
}

gboolean sb_job_plan_purge(SbJob *job, guint *count, GPtrArray *skipped, GError **error)
{
    g_autoptr(GArray) pools = sb_ext_pools(job->draft);
    guint start = sb_draft_length(job->draft);

    for (guint i = 0; i < pools->len; i++) {
        const SbExtPool *pool = &g_array_index(pools, SbExtPool, i);
        guint length = sb_draft_length(job->draft);

        if (sb_chain_purge(job->draft, pool->file) < 0)
            g_ptr_array_add(skipped,
                            g_strdup_printf(_("“%s” is skipped. %s"), sb_list_title(pool->list),
                                            _("A list that may use its extension records cannot be read.")));
        else if (!sb_job_keep_if_allowed(job, length, sb_list_title(pool->list), skipped, error))
            return FALSE;
        sb_draft_end_group(job->draft);
    }
    *count = sb_draft_length(job->draft) - start;
    return TRUE;
}
