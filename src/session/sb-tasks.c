#include "sb-tasks.h"

#include "sb-backup.h"
#include "sb-chain.h"
#include "sb-read.h"
#include "sb-session-private.h"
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

gboolean sb_job_plan_purge(SbJob *job, guint *count, GPtrArray *skipped, GError **error)
{
    g_autoptr(GArray) pools = sb_ext_pools(job->draft);
    guint start = sb_draft_length(job->draft);

    for (guint i = 0; i < pools->len; i++) {
        const SbExtPool *pool = &g_array_index(pools, SbExtPool, i);
        guint length = sb_draft_length(job->draft);

        if (sb_chain_purge(job->draft, pool->file) < 0)
            sb_note_skipped(skipped, sb_list_title(pool->list),
                            _("A list that may use its extension records cannot be read."));
        else if (!sb_draft_permit(job->draft, length, sb_list_title(pool->list), skipped, error))
            return FALSE;
        sb_draft_end_group(job->draft);
    }
    *count = sb_draft_length(job->draft) - start;
    return TRUE;
}

SbImage *sb_job_backup(SbJob *job, GError **error)
{
    g_autoptr(GPtrArray) known = sb_image_list_files(job->image);

    /* What earlier jobs have read may have been changed by another program since. */
    for (guint i = 0; i < known->len; i++)
        sb_file_forget(known->pdata[i]);
    if (!sb_session_confirm(job->session, error))
        return NULL;

    g_autoptr(SbImage) copy = sb_backup_collect(job->draft, error);
    g_autoptr(GPtrArray) files = copy ? sb_image_list_files(copy) : NULL;

    if (!copy || !sb_job_is_sound(job, error))
        return NULL;
    for (guint i = 0; i < files->len; i++) {
        SbFile *file = files->pdata[i];

        for (guint access = 0; access < SB_N_ACCESSES; access++)
            if (!sb_session_rule(job->session, sb_image_file(job->image, file->path), access,
                                 &file->header.rules[access], error))
                return NULL;
    }
    return g_steal_pointer(&copy);
}
