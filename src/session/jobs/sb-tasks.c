#include "sb-tasks.h"

#include "sb-backup-mark.h"
#include "sb-backup.h"
#include "sb-book-read.h"
#include "sb-card-link-rules.h"
#include "sb-chain-store.h"
#include "sb-chain-users.h"
#include "sb-chain.h"
#include "sb-commit.h"
#include "sb-edit.h"
#include "sb-erase.h"
#include "sb-fdn-guard.h"
#include "sb-indicators.h"
#include "sb-location.h"
#include "sb-reach.h"
#include "sb-rescue.h"
#include "sb-save.h"
#include "sb-switch.h"

#include <glib/gi18n.h>

gboolean sb_task_read_switch(SbJob *job, gpointer data, GError **error)
{
    SbSwitch *state = data;

    if (!sb_switch_get(job->draft, state->list, &state->on, error))
        return FALSE;

    g_autoptr(SbBook) book = sb_job_open(job, state->list, NULL);
    g_autoptr(GPtrArray) entries = book ? sb_book_read(book, NULL) : NULL;

    state->empty = entries && entries->len == 0;
    return TRUE;
}

gboolean sb_task_write_switch(SbJob *job, gpointer data, GError **error)
{
    const SbSwitch *state = data;

    if (!sb_switch_set(job->draft, state->list, state->on, error))
        return FALSE;
    return sb_job_commit(job, sb_switch_title(state->list, state->on), error);
}

const char *sb_task_barring_warning(void)
{
    return _(
        "Phones will refuse to call the numbers on this list. A phone that does not know barred numbers may refuse the card altogether.");
}

void sb_task_fdn_guard_clear(SbFdnGuard *guard)
{
    g_clear_pointer(&guard->entries, g_ptr_array_unref);
    g_clear_pointer(&guard->warnings, sb_report_free);
}

gboolean sb_task_guard_fdn(SbJob *job, gpointer data, GError **error)
{
    SbFdnGuard *guard = data;

    sb_task_fdn_guard_clear(guard);
    guard->warnings = sb_report_new();
    guard->entries = sb_fdn_guard_card(job->draft, guard->warnings, error);
    return guard->entries != NULL;
}

gboolean sb_task_plan_fdn_on(SbJob *job, gpointer data, GError **error)
{
    const SbFdnGuard *guard = data;
    g_autoptr(SbEdit) edit = sb_edit_new(SB_EDIT_ADD, SB_LIST_FDN);

    edit->shorten = TRUE;
    for (guint i = 0; i < guard->entries->len; i++)
        g_ptr_array_add(edit->entries, sb_entry_copy(guard->entries->pdata[i]));
    if (edit->entries->len > 0 && !sb_edit_plan(job, edit, error))
        return FALSE;
    return sb_switch_set(job->draft, SB_LIST_FDN, /* on */ TRUE, error);
}

gboolean sb_task_turn_on_fdn(SbJob *job, gpointer data, GError **error)
{
    if (!sb_task_plan_fdn_on(job, data, error))
        return FALSE;
    return sb_job_commit(job, sb_switch_title(SB_LIST_FDN, /* on */ TRUE), error);
}

gboolean sb_task_plan_purge(SbJob *job, guint *count, GError **error)
{
    g_autoptr(GArray) pools = sb_chain_pools(job->draft);
    guint start = sb_draft_length(job->draft);

    for (guint i = 0; i < pools->len; i++) {
        const SbExtPool *pool = &g_array_index(pools, SbExtPool, i);
        guint length = sb_draft_length(job->draft);
        g_autofree char *refusal = NULL;

        if (sb_chain_purge(job->draft, pool->file) < 0)
            refusal = g_strdup(_("A list that may use its extension records cannot be read."));
        else if (!sb_draft_permit(job->draft, length, &refusal, error))
            return FALSE;
        if (refusal)
            sb_report_skip(job->report, sb_list_name(pool->list), sb_list_title(pool->list), refusal);
        sb_draft_end_group(job->draft);
    }
    *count = sb_draft_length(job->draft) - start;
    return TRUE;
}

gboolean sb_task_forget_network(SbJob *job, gpointer data, GError **error)
{
    guint cleared = sb_locations_forget(job->draft, job->report);

    if (!sb_job_is_sound(job, error))
        return FALSE;
    if (cleared == 0 && sb_report_length(job->report) > 0)
        return SB_MODEL_FAIL(
            error, UNAVAILABLE,
            _("The card does not let its last network be changed. A SIM does not while fixed dialling is on."));
    if (cleared == 0)
        return SB_MODEL_FAIL(error, UNAVAILABLE, _("This card does not store its last network."));
    return sb_job_commit(job, _("Forgot the last network"), error);
}

gboolean sb_task_clear_indicators(SbJob *job, gpointer data, GError **error)
{
    if (!sb_indicators_clear(job->draft, error))
        return FALSE;
    return sb_job_commit(job, _("Cleared the icons"), error);
}

gboolean sb_task_propose_erasing(SbJob *job, gpointer data, GError **error)
{
    /* What another program has stored since the card was read must go too. */
    sb_session_forget(job->session);
    if (!sb_job_check_no_journal(job, error))
        return FALSE;
    if (!sb_erase_plan(job->draft, job->report, error))
        return FALSE;
    sb_rescue_tell_of_files(job->report);
    return sb_job_propose(job, _("Erased the personal data"), data, error);
}

void sb_task_warn_if_unfinished(SbJob *job)
{
    if (sb_session_has_journal(job->session))
        sb_report_add(job->report, &(SbReportItem){.event = SB_EVENT_UNFINISHED});
}

/* The contacts' file, if fixed dialling has switched it off and the card does not let it be read so. */
static SbFile *find_sealed_contacts(SbJob *job, GError **error)
{
    g_autoptr(SbBook) book =
        sb_catalog_has_usim(job->image) ? NULL : sb_job_open(job, SB_LIST_CONTACTS, NULL);
    SbFile *file = book && !book->directory ? sb_book_set(book, 0)->adn : NULL;

    if (!file || !sb_card_link_refresh_file(sb_session_link(job->session), file, error))
        return NULL;
    return sb_file_is_usable(file) ? NULL : file;
}

static gboolean copy_rules(SbJob *job, SbImage *copy, GError **error)
{
    g_autoptr(GPtrArray) files = sb_image_list_files(copy);

    for (guint i = 0; i < files->len; i++) {
        SbFile *file = files->pdata[i];

        for (guint access = 0; access < SB_N_ACCESSES; access++)
            if (!sb_card_link_find_rule(sb_session_link(job->session), job->image,
                                        sb_image_file(job->image, file->path), access,
                                        &file->header.rules[access], error))
                return FALSE;
    }
    return TRUE;
}

gboolean sb_task_confirm_card(SbJob *job, gpointer data, GError **error)
{
    return sb_card_link_confirm(sb_session_link(job->session), error);
}

gboolean sb_task_read_backup(SbJob *job, gpointer data, GError **error)
{
    SbTaskBackup *backup = data;
    g_autoptr(GError) local = NULL;

    sb_task_backup_clear(backup);
    /* What earlier jobs have read may have been changed by another program since. */
    sb_session_forget(job->session);
    if (!sb_reach_check_whole(sb_session_card(job->session), error))
        return FALSE;
    if (!sb_task_confirm_card(job, NULL, error))
        return FALSE;

    SbFile *sealed = find_sealed_contacts(job, &local);

    if (local) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }

    gboolean lift = sealed && backup->lift_fdn && !job->dry_run;

    if (lift && !sb_commit_read_sealed(job, sealed, _("Turned fixed dialling off for a moment"), error))
        return FALSE;
    backup->sealed = sealed && !lift && sb_session_kind(job->session) != SB_SESSION_FILE;
    sb_task_warn_if_unfinished(job);
    backup->image = sb_backup_collect(job->draft, job->report);
    /* Anything else must find the file as shut as it is. */
    if (sealed)
        sb_file_forget(sealed);
    if (!sb_job_is_sound(job, error))
        return FALSE;
    return copy_rules(job, backup->image, error);
}

gboolean sb_task_save_backup(const SbSession *session, SbImage *image, const char *filename, SbReport *report,
                             GError **error)
{
    if (!sb_save_backup(image, filename, report, error))
        return FALSE;
    if (sb_session_kind(session) == SB_SESSION_READER)
        sb_backup_mark_set(sb_session_card(session)->iccid);
    return TRUE;
}

void sb_task_backup_clear(SbTaskBackup *backup)
{
    g_clear_pointer(&backup->image, sb_image_free);
}
