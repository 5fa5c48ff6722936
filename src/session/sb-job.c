/* Running a job, and what every job has at hand. */
#include "sb-session-private.h"

#include "sb-tally.h"
#include "sb-voicemail.h"

#include <glib/gi18n.h>

/* How often a job is planned anew because it has met another worn record. */
#define REPLANS_MAX 16

static gboolean permit_cb(gpointer data, const SbPlan *part, char **refusal, GError **error)
{
    SbJob *job = data;
    g_autoptr(GError) local = NULL;

    if (job->dry_run || sb_job_unlock_plan(job, part, &local))
        return TRUE;
    if (local->domain != SB_SESSION_ERROR ||
        (local->code != SB_SESSION_ERROR_KEY && local->code != SB_SESSION_ERROR_FORBIDDEN)) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    *refusal = g_strdup(local->message);
    return TRUE;
}

static gboolean is_users_cb(gpointer job, SbFile *file)
{
    SbKeyKind kind = SB_KEY_PIN;
    gboolean forbidden;
    gboolean lacks_key = sb_job_lacks_key(job, file, &kind, &forbidden);

    return !forbidden && !(lacks_key && kind == SB_KEY_ADM);
}

gboolean sb_session_fail_worn(SbSession *session, SbFile *file, guint record, GError **error)
{
    SbFlaw flaw = {.file = file, .record = record};

    if (!sb_file_is_worn(file, record))
        g_array_append_val(session->worn, flaw);
    file->worn[record - 1] = TRUE;
    return SB_SESSION_FAIL(
        error, WORN,
        _("Nothing was changed, because record %u of the card’s file %s is worn out. Do it again, and that record is passed over."),
        record, file->path);
}

static gboolean is_named(const SbReport *report, SbFlaw flaw)
{
    for (guint i = 0; i < sb_report_length(report); i++) {
        const SbReportItem *item = sb_report_item(report, i);

        if (item->record == flaw.record && g_strcmp0(item->path, flaw.file->path) == 0)
            return TRUE;
    }
    return FALSE;
}

static void name_worn_records(SbSession *session, SbReport *report)
{
    for (; session->worn_told < session->worn->len; session->worn_told++) {
        SbFlaw flaw = g_array_index(session->worn, SbFlaw, session->worn_told);

        if (!is_named(report, flaw))
            sb_report_add(report, &(SbReportItem){.event = SB_EVENT_RECORD_PASSED_OVER,
                                                  .path = flaw.file->path,
                                                  .record = flaw.record});
    }
}

static gboolean run_once(SbSession *session, SbJob *job, SbJobFunc func, gpointer data, GError **error)
{
    g_autoptr(SbDraft) draft = sb_draft_new(session->image);
    g_autoptr(GError) local = NULL;

    g_clear_pointer(&job->report, sb_report_free);
    job->report = sb_report_new();
    job->session = session;
    job->image = session->image;
    job->draft = draft;
    draft->permit = permit_cb;
    draft->is_users = is_users_cb;
    draft->permit_data = job;
    session->job++;

    gboolean done = func(job, data, &local) && !session->image->failure;

    sb_card_release(session->card);
    job->draft = NULL;
    /* What the function made of an image with holes in it is beside the point. */
    if (session->image->failure)
        g_propagate_error(error, g_steal_pointer(&session->image->failure));
    else if (!done)
        g_propagate_error(error, g_steal_pointer(&local));
    return done;
}

gboolean sb_session_run(SbSession *session, SbJob *job, SbJobFunc func, gpointer data, GError **error)
{
    g_auto(SbJob) plain = {0};

    if (!job)
        job = &plain;
    for (guint replans = 0;; replans++) {
        g_autoptr(GError) local = NULL;
        guint worn = session->worn->len;

        if (run_once(session, job, func, data, &local)) {
            name_worn_records(session, job->report);
            return TRUE;
        }
        if (!g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_WORN) || session->worn->len == worn ||
            replans == REPLANS_MAX) {
            g_propagate_error(error, g_steal_pointer(&local));
            return FALSE;
        }
    }
}

void sb_job_clear(SbJob *job)
{
    g_clear_pointer(&job->report, sb_report_free);
    g_clear_pointer(&job->written, sb_plan_free);
}

void sb_job_tally(SbJob *job, const SbPlan *plan)
{
    g_autoptr(GPtrArray) changes = sb_plan_changes(job->image, plan, TRUE);

    sb_tally_changes(job->report, changes, job->session->reveal);
}

gboolean sb_job_propose(SbJob *job, const char *title, SbProposal *proposal, GError **error)
{
    sb_proposal_clear(proposal);
    if (!sb_job_is_sound(job, error))
        return FALSE;
    sb_voicemail_follow(job);
    proposal->plan = sb_draft_finish(job->draft, title, error);
    if (!proposal->plan)
        return FALSE;
    name_worn_records(job->session, job->report);
    sb_job_tally(job, proposal->plan);
    proposal->report = job->report;
    job->report = sb_report_new();
    return TRUE;
}

void sb_proposal_clear(SbProposal *proposal)
{
    g_clear_pointer(&proposal->plan, sb_plan_free);
    g_clear_pointer(&proposal->report, sb_report_free);
}

SbBook *sb_job_open(SbJob *job, SbListId id, GError **error)
{
    SbBook *book = sb_book_open(job->draft, id, error);

    if (book) {
        book->reveal = job->session->reveal;
        book->bars_foreign = TRUE;
        book->report = job->report;
    }
    return book;
}

gboolean sb_job_is_sound(const SbJob *job, GError **error)
{
    if (job->image->failure)
        g_propagate_error(error, g_error_copy(job->image->failure));
    return !job->image->failure;
}
