#include "sb-setup-card.h"

#include "sb-job-keys.h"
#include "sb-job-write.h"
#include "sb-model-error.h"
#include "sb-profile-job.h"
#include "sb-recovery.h"
#include "sb-report-words.h"
#include "sb-switch.h"

#include <glib/gi18n.h>

/* More than a card has codes to ask for. */
#define ROUNDS_MAX 8

typedef struct {
    const SbSetupWish *wish;
    const SbCodeRow *row; /* or NULL */
    gboolean written, refused;
    gboolean sealed; /* the profile makes its contacts unreadable */
} Work;

typedef struct {
    SbKeyRequest request;
    SbCode code;
    SbConsent consent;
} Answer;

static gboolean find_row(Work *work, const char *iccid, GError **error)
{
    if (!work->wish->codes)
        return TRUE;
    work->row = sb_code_table_find(work->wish->codes, iccid);
    if (!work->row)
        return SB_SESSION_FAIL(error, KEY, _("It is not in the table of codes."));
    if (work->row->contradicted)
        return SB_SESSION_FAIL(error, KEY,
                               _("It is in the table of codes more than once, with different codes."));
    return TRUE;
}

static gboolean code_from_row(const SbCodeRow *row, SbKeyKind kind, SbCode *code, GError **error)
{
    const char *text = kind == SB_KEY_PIN ? row->pin : row->pin2;

    if (!*text)
        return SB_SESSION_FAIL(error, KEY, _("Line %u of the table lacks the code “%s”."), row->line,
                               sb_key_name(kind));
    if (!sb_code_parse(kind, text, code, NULL))
        return SB_SESSION_FAIL(
            error, KEY,
            _("In line %u of the table, the code “%s” does not have 4 to 8 digits. A spreadsheet may have dropped a leading 0."),
            row->line, sb_key_name(kind));
    return TRUE;
}

static gboolean check_request(const SbSetupWish *wish, const SbKeyRequest *request, GError **error)
{
    SbKeyKind kind = request->key.kind;

    if (sb_key_is_puk(kind))
        return SB_SESSION_FAIL(error, KEY, _("Its code “%s” is blocked."),
                               sb_key_name(kind == SB_KEY_PUK ? SB_KEY_PIN : SB_KEY_PIN2));
    if (kind != SB_KEY_PIN && kind != SB_KEY_PIN2)
        return SB_SESSION_FAIL(error, KEY, _("This needs the code “%s”."), sb_key_name(kind));
    if (request->needs_consent && !wish->last_try)
        return SB_SESSION_FAIL(error, KEY,
                               _("Its code “%s” may have only one try left, so it was not tried."),
                               sb_key_name(kind));
    return TRUE;
}

static gboolean answer_job(SbJob *job, gpointer data, GError **error)
{
    Answer *answer = data;

    return sb_job_answer(job, &answer->request, &answer->code, NULL, answer->consent, error);
}

static gboolean give_code(Work *work, SbSession *session, GError **error)
{
    const SbSetupWish *wish = work->wish;
    Answer answer = {.request = sb_session_request(session),
                     .consent = wish->last_try ? SB_CONSENT_LAST_TRY : SB_CONSENT_NONE};

    if (!check_request(wish, &answer.request, error))
        return FALSE;

    gboolean given = work->row ? code_from_row(work->row, answer.request.key.kind, &answer.code, error)
                               : wish->ask(session, &answer.request, &answer.code, wish->data, error);

    if (given) {
        given = sb_session_run(session, NULL, answer_job, &answer, error);
        work->refused = !given;
    }
    sb_code_wipe(&answer.code);
    return given;
}

static gboolean run(Work *work, SbSession *session, SbJob *job, SbJobFunc func, GError **error)
{
    for (guint round = 0;; round++) {
        g_autoptr(GError) local = NULL;

        if (sb_session_run(session, job, func, work, &local))
            return TRUE;
        if (!g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY_NEEDED) || round == ROUNDS_MAX) {
            g_propagate_error(error, g_steal_pointer(&local));
            return FALSE;
        }
        if (!give_code(work, session, error))
            return FALSE;
    }
}

/* Only the applying of this profile is finished unasked. */
static gboolean finish_job(SbJob *job, gpointer data, GError **error)
{
    Work *work = data;
    g_autofree char *title = sb_profile_plan_title(work->wish->profile);
    g_auto(SbRecovery) recovery = {0};

    if (!sb_recovery_inspect(job, &recovery, error))
        return FALSE;
    if (recovery.state == SB_RECOVERY_NONE)
        return TRUE;
    if (recovery.problem || !recovery.plan || !g_str_equal(recovery.plan->title, title))
        return SB_SESSION_FAIL(error, FAILED, "%s", sb_session_error_describe_journal());
    work->written = TRUE;
    return sb_recovery_run(job, /* roll_back */ FALSE, error);
}

static gboolean check_fits(const SbReport *report, GError **error)
{
    for (guint i = 0; i < sb_report_length(report); i++) {
        if (!sb_report_item(report, i)->blocks)
            continue;

        g_autofree char *example = sb_report_item_describe(sb_report_item(report, i));

        return SB_MODEL_FAIL(error, NO_ROOM, "%s %s", _("This card cannot hold all of the profile."),
                             example);
    }
    return TRUE;
}

static gboolean apply_job(SbJob *job, gpointer data, GError **error)
{
    Work *work = data;
    g_auto(SbProfileJob) applying = {.profile = sb_profile_copy(work->wish->profile)};
    SbProfileDifference left;

    if (!sb_profile_job_propose(job, &applying, error) || !check_fits(applying.proposal.report, error))
        return FALSE;
    work->sealed = work->wish->profile->on && sb_switch_seals_contacts(job->image);
    if (applying.proposal.plan->steps->len == 0)
        return TRUE;
    if (!sb_job_write(job, applying.proposal.plan, error))
        return FALSE;
    work->written = TRUE;
    /* The image now has what the executor has read back. */
    if (!sb_profile_job_compare(job, work->wish->profile, &left) || sb_profile_difference_size(&left) > 0)
        return SB_SESSION_FAIL(error, FAILED, "%s", sb_session_error_describe_not_kept());
    return TRUE;
}

static gboolean set_up(Work *work, SbSession *session, SbJob *job, GError **error)
{
    if (!find_row(work, sb_session_card(session)->iccid, error))
        return FALSE;
    if (sb_session_has_journal(session) && !run(work, session, job, finish_job, error))
        return FALSE;
    return run(work, session, job, apply_job, error);
}

/* Whether it says nothing against the card, so that it may do better next time. */
static gboolean is_interruption(const GError *error)
{
    if (error->domain == SB_CARD_ERROR)
        return !sb_card_error_is_answer(error);
    return g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED) ||
           g_error_matches(error, SB_SESSION_ERROR, SB_SESSION_ERROR_UNFINISHED) ||
           g_error_matches(error, SB_SESSION_ERROR, SB_SESSION_ERROR_STALE);
}

void sb_setup_card(const SbSetupWish *wish, SbSession *session, SbJob *job, SbSetupResult *result)
{
    Work work = {.wish = wish};
    g_autoptr(GError) error = NULL;

    sb_history_set_lasting(sb_session_history(session), wish->keep_history);
    if (set_up(&work, session, job, &error)) {
        result->outcome = work.written ? SB_SETUP_SET : SB_SETUP_UNCHANGED;
        if (work.written && work.sealed)
            result->reason = sb_report_item_sentence(&(SbReportItem){.event = SB_EVENT_CONTACTS_SEALED});
        return;
    }
    result->outcome = is_interruption(error) ? SB_SETUP_INTERRUPTED : SB_SETUP_PUT_ASIDE;
    result->refused = work.refused && result->outcome == SB_SETUP_PUT_ASIDE;
    result->reason = g_utf8_make_valid(error->message, -1);
}
