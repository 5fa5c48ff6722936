#include "sb-card-survey.h"

#include "sb-message-store.h"
#include "sb-setting.h"
#include "sb-summary.h"

struct SbCardSurvey {
    SbSurveyScope scope;
    guint lists, settings;
    char *provider;
    const char *region;
    SbReach reach;
    gboolean has_usim;
};

SbCardSurvey *sb_card_survey_new(SbSurveyScope scope)
{
    SbCardSurvey *survey = g_new0(SbCardSurvey, 1);

    survey->scope = scope;
    return survey;
}

void sb_card_survey_free(SbCardSurvey *survey)
{
    g_free(survey->provider);
    g_free(survey);
}

/* These must cost a card no command until their pages are shown, so there the standards are taken at their
 * word. A backup may be from before they were included. */
static void find_late_pages(SbJob *job, SbCardSurvey *survey)
{
    gboolean is_file = sb_session_kind(job->session) == SB_SESSION_FILE;
    SbMessageStore store;

    if (is_file ? sb_message_store_open(&store, job->draft, NULL) : sb_message_store_is_offered(job->image))
        survey->lists |= 1U << SB_LIST_MESSAGES;
    for (SbSettingId id = SB_FIRST_NETWORK_SETTING; id < SB_N_SETTINGS; id++)
        if (!is_file || sb_setting_file(job->image, id, /* second */ FALSE))
            survey->settings |= 1U << id;
}

gboolean sb_card_survey_run(SbJob *job, gpointer data, GError **error)
{
    SbCardSurvey *survey = data;

    if (survey->scope == SB_SURVEY_WHOLE && sb_book_has_gsm_list(job->draft, SB_COMPARE_SAMPLE))
        survey->lists |= 1U << SB_LIST_GSM;
    for (SbListId id = 0; id < SB_N_LISTS; id++)
        if (id != SB_LIST_GSM && sb_summary_offers(job->draft, id))
            survey->lists |= 1U << id;
    for (SbSettingId id = 0; id < SB_FIRST_NETWORK_SETTING; id++)
        if (sb_setting_file(job->image, id, /* second */ FALSE))
            survey->settings |= 1U << id;
    if (sb_session_card(job->session)->transport->reach != SB_REACH_CONTACTS)
        find_late_pages(job, survey);
    sb_take_string(&survey->provider, sb_summary_provider(job->image));
    survey->reach = sb_session_card(job->session)->transport->reach;
    survey->has_usim = sb_catalog_has_usim(job->image);
    survey->region = sb_summary_region(job->image);
    return TRUE;
}

void sb_card_survey_apply(const SbCardSurvey *survey, SbCardInfo *card)
{
    card->lists = survey->lists;
    card->settings = survey->settings;
    sb_take_string(&card->provider, g_strdup(survey->provider));
    card->region = survey->region;
    card->reach = survey->reach;
    card->has_usim = survey->has_usim;
    card->surveyed = TRUE;
}
