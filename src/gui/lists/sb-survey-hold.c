#include "sb-survey-hold.h"

/* How long the other pages wait for the names on a slow or large card. */
#define DELAY_S 6

struct SbSurveyHold {
    SbConnection *connection;
    guint source;
};

SbSurveyHold *sb_survey_hold_new(SbConnection *connection)
{
    SbSurveyHold *self = g_new0(SbSurveyHold, 1);

    self->connection = connection;
    sb_connection_hold_survey(connection);
    return self;
}

void sb_survey_hold_free(SbSurveyHold *self)
{
    g_clear_handle_id(&self->source, g_source_remove);
    g_free(self);
}

static gboolean due_cb(gpointer data)
{
    SbSurveyHold *self = data;

    self->source = 0;
    sb_connection_release_survey(self->connection);
    return G_SOURCE_REMOVE;
}

void sb_survey_hold_update(SbSurveyHold *self, const SbEntryStore *store)
{
    const SbCardInfo *card = sb_connection_card(self->connection);

    if (store->names_read || store->error)
        sb_connection_release_survey(self->connection);
    else if (card && !card->surveyed && store->capacity > 0 && !self->source)
        self->source = g_timeout_add_seconds(DELAY_S, due_cb, self);
}
