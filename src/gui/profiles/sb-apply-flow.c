#include "sb-apply-flow.h"

#include "sb-profile-job.h"
#include "sb-review-dialog.h"

#include <glib/gi18n.h>

typedef struct {
    SbProfileJob job;
    SbPreview preview;
} Applying;

static void applying_free(gpointer data)
{
    Applying *applying = data;

    sb_profile_job_clear(&applying->job);
    sb_preview_clear(&applying->preview);
    g_free(applying);
}

static gboolean plan_job(SbJob *job, gpointer data, GError **error)
{
    Applying *applying = data;

    if (!sb_profile_job_propose(job, &applying->job, error))
        return FALSE;
    sb_preview_clear(&applying->preview);
    applying->preview.proposal = applying->job.proposal;
    applying->job.proposal = (SbProposal){0};
    sb_preview_prepare(&applying->preview);
    return TRUE;
}

static void planned_cb(SbReviewDialog *dialog, Applying *applying, const GError *error)
{
    if (error) {
        sb_review_dialog_tell(dialog, error->message);
        return;
    }

    gboolean whole = sb_report_shortfall(applying->preview.proposal.report) == 0;
    SbReviewWords words = {.text = _("Only fixed dialling is changed."),
                           .verb = whole ? _("_Apply") : _("_Write What Fits")};

    sb_review_dialog_offer_plan(dialog, &applying->preview, &words);
}

void sb_apply_flow_start(GtkWidget *parent, SbConnection *connection, SbProfile *profile)
{
    /* Translators: %s is a profile's name. */
    g_autofree char *title = g_strdup_printf(_("Apply “%s”"), profile->name);
    SbReviewDialog *dialog = sb_review_dialog_new(parent, connection, title);
    Applying *applying = g_new0(Applying, 1);

    applying->job = (SbProfileJob){.profile = profile, .warn = TRUE};
    sb_connection_call(connection, dialog, plan_job, applying, applying_free, planned_cb, SB_CALL_OWN_ERRORS);
}
