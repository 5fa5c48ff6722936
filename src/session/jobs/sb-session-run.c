#include "sb-session-run.h"

#include "sb-card-select.h"
#include "sb-card-source.h"
#include "sb-gate.h"
#include "sb-job-keys.h"
#include "sb-reach.h"
#include "sb-session.h"
#include "sb-wear.h"

/* How often a job is planned anew because it has met another worn record. */
#define REPLANS_MAX 16

static gboolean permit_cb(gpointer data, const SbPlan *part, char **refusal, GError **error)
{
    SbJob *job = data;
    g_autoptr(GError) local = NULL;

    if (job->dry_run || sb_gate_unlock_plan(sb_session_gate(job->session), part, &local))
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

/* Until this has happened no file is opened, so the image holds nothing that would be wrong afterwards. */
static gboolean unveil(SbSession *session, GError **error)
{
    SbCardLink *link = sb_session_link(session);

    if (!sb_card_link_unveil(link, error))
        return FALSE;
    sb_session_image(session)->application_record = link->card->application_record;
    return TRUE;
}

/* What such a modem does not show, the card may well have. */
static gboolean is_out_of_sight(SbSession *session, const GError *error)
{
    return sb_session_card(session)->transport->reach == SB_REACH_CONTACTS &&
           g_error_matches(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE);
}

static gboolean run_once(SbSession *session, SbJob *job, SbJobFunc func, gpointer data, GError **error)
{
    SbImage *image = sb_session_image(session);
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(GError) local = NULL;

    g_clear_pointer(&job->report, sb_report_free);
    job->report = sb_report_new();
    job->session = session;
    job->image = image;
    job->draft = draft;
    draft->permit = permit_cb;
    draft->is_users = is_users_cb;
    draft->permit_data = job;
    sb_card_source_begin_job(sb_session_source(session));

    gboolean done = unveil(session, &local);

    if (done)
        done = func(job, data, &local) && !image->failure;
    sb_card_release(sb_session_link(session)->card);
    job->draft = NULL;
    /* What the function made of an image with holes in it is beside the point. */
    if (image->failure)
        g_propagate_error(error, g_steal_pointer(&image->failure));
    else if (!done && is_out_of_sight(session, local))
        g_set_error_literal(error, local->domain, local->code, sb_reach_describe_contacts_only());
    else if (!done)
        g_propagate_error(error, g_steal_pointer(&local));
    return done;
}

gboolean sb_session_run(SbSession *session, SbJob *job, SbJobFunc func, gpointer data, GError **error)
{
    SbWear *wear = sb_session_wear(session);
    g_auto(SbJob) plain = {0};

    if (!job)
        job = &plain;
    for (guint replans = 0;; replans++) {
        g_autoptr(GError) local = NULL;
        guint worn = sb_wear_count(wear);

        if (run_once(session, job, func, data, &local)) {
            sb_wear_tell(wear, job->report);
            return TRUE;
        }
        if (!g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_WORN) || sb_wear_count(wear) == worn ||
            replans == REPLANS_MAX) {
            g_propagate_error(error, g_steal_pointer(&local));
            return FALSE;
        }
    }
}
