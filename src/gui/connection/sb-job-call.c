#include "sb-job-call.h"

#include "sb-report-words.h"

SbJobCall *sb_job_call_new(SbJobFunc work, gpointer data, GDestroyNotify free_data, SbCallFlags flags)
{
    SbJobCall *call = g_new(SbJobCall, 1);

    *call = (SbJobCall){.work = work,
                        .data = data,
                        .free_data = free_data,
                        .flags = flags,
                        .declined = g_array_new(FALSE, FALSE, sizeof(SbKey))};
    return call;
}

void sb_job_call_free(SbJobCall *call)
{
    g_clear_weak_pointer(&call->owner);
    if (call->free_data)
        call->free_data(call->data);
    g_array_unref(call->declined);
    g_free(call->written);
    g_clear_pointer(&call->remarks, g_ptr_array_unref);
    g_free(call);
}

void sb_job_call_set_owner(SbJobCall *call, gpointer owner, SbDoneFunc done)
{
    g_set_weak_pointer(&call->owner, owner);
    call->done = done;
}

static gboolean is_cancelled(const GError *error)
{
    return g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static SbSessionFlags flags_of(SbSession *session)
{
    SbHistory *history = sb_session_history(session);

    return (SbSessionFlags){.can_undo = sb_history_has(history, SB_UNDO),
                            .can_redo = sb_history_has(history, SB_REDO),
                            .unlocked = sb_session_is_unlocked(session),
                            .revealed = sb_session_is_revealed(session),
                            .journal = sb_session_has_journal(session)};
}

void sb_job_call_run(SbJobCall *call, SbSession *session, SbJob *job, GError **error)
{
    job->read_only = call->read_only;
    for (guint i = 0; i < call->declined->len; i++)
        sb_session_decline(session, g_array_index(call->declined, SbKey, i));

    gboolean succeeded = sb_session_run(session, job, call->work, call->data, error);

    if (succeeded && call->flags & SB_CALL_WRITES && !(call->flags & SB_CALL_OWN_REPORT))
        call->remarks = sb_report_describe(job->report);
    sb_session_forget_declined(session);
    if (job->written && job->written->steps->len > 0)
        sb_take_string(&call->written, g_strdup(job->written->title));
    call->ran = TRUE;
    call->stopped = is_cancelled(*error);
    call->request = sb_session_request(session);
    call->session_flags = flags_of(session);
    call->needs_consent = g_error_matches(*error, SB_SESSION_ERROR, SB_SESSION_ERROR_UNCONFIRMED);
    call->must_wait =
        !(call->flags & SB_CALL_URGENT) &&
        (call->needs_consent || g_error_matches(*error, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY_NEEDED));
}

void sb_job_call_tell_owner(const SbJobCall *call, const GError *error)
{
    if (call->owner)
        call->done(call->owner, call->data, error);
}

gboolean sb_job_call_is_forsaken(const SbJobCall *call)
{
    return call->done && !call->owner && !(call->flags & SB_CALL_WRITES);
}

/* The status page tells of a card that has gone, and a page that is loading tells of one that is busy. */
static gboolean page_tells_of(const SbJobCall *call, const GError *error)
{
    if (g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_BUSY))
        return (call->flags & SB_CALL_BACKGROUND) != 0;
    return sb_card_error_is_no_answer(error);
}

gboolean sb_job_call_leaves_error_untold(const SbJobCall *call, const GError *error)
{
    if (!error || is_cancelled(error))
        return FALSE;
    /* Once its owner has gone, nobody wants what a read was for; but a failed write is still news. */
    if (call->flags & SB_CALL_OWN_ERRORS)
        return !call->owner && call->flags & SB_CALL_WRITES;
    return call->flags & SB_CALL_WRITES || !page_tells_of(call, error);
}

gboolean sb_job_call_outdates_contents(const SbJobCall *call, const GError *error)
{
    return call->written || g_error_matches(error, SB_SESSION_ERROR, SB_SESSION_ERROR_STALE) ||
           g_error_matches(error, SB_SESSION_ERROR, SB_SESSION_ERROR_UNFINISHED);
}

gboolean sb_job_call_loses_card(const SbJobCall *call, const GError *error)
{
    if (!error || is_cancelled(error) || call->must_wait)
        return FALSE;
    if (call->flags & SB_CALL_ESSENTIAL)
        return TRUE;
    return error->domain == SB_CARD_ERROR && !sb_card_error_is_answer(error) &&
           error->code != SB_CARD_ERROR_BUSY;
}
