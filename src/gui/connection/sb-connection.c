/* Which card is current. */
#include "sb-connection-private.h"

#include "sb-setting.h"
#include "sb-summary.h"
#include "sb-trouble.h"

#define RETRY_MS 1500
#define RETRIES_MAX 3

G_DEFINE_FINAL_TYPE(SbConnection, sb_connection, G_TYPE_OBJECT)

typedef struct {
    SbConnection *connection;
    int generation;
    gboolean only_close;
    SbSessionKind kind;
    char *name;
    SbCardInfo *card;
} Opening;

static void reconsider(SbConnection *self);

static void card_info_free(gpointer data)
{
    SbCardInfo *card = data;

    g_free(card->origin);
    g_free(card->iccid);
    g_free(card->atr);
    g_free(card->provider);
    g_free(card);
}

static void opening_free(gpointer data)
{
    Opening *opening = data;

    g_clear_pointer(&opening->card, card_info_free);
    g_free(opening->name);
    g_free(opening);
}

void sb_connection_set_state(SbConnection *self, SbState state)
{
    self->state = state;
    g_signal_emit_by_name(self, "changed");
}

static void set_trouble(SbConnection *self, const GError *error)
{
    GError *copy = g_error_copy(error);

    g_clear_error(&self->trouble);
    self->trouble = copy;
    self->retrying = FALSE;
    sb_connection_set_state(self, SB_STATE_TROUBLE);
}

static SbSession *open_session(const Opening *opening, GError **error)
{
    if (opening->kind == SB_SESSION_DEMO)
        return sb_session_open_demo();
    if (opening->kind == SB_SESSION_FILE)
        return sb_session_open_file(opening->name, error);

    SbTransport *transport = sb_pcsc_connect(opening->name, opening->connection->leaving, error);

    return transport ? sb_session_open(transport, opening->name, error) : NULL;
}

static void open_in_worker(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Opening *opening = data;
    SbConnection *self = opening->connection;
    GError *error = NULL;

    g_clear_pointer(&self->session, sb_session_close);
    g_atomic_int_set(&self->needs_key, FALSE);
    if (!opening->only_close && opening->generation == g_atomic_int_get(&self->generation))
        self->session = open_session(opening, &error);
    if (self->session) {
        const SbCard *card = sb_session_card(self->session);

        opening->card = g_new(SbCardInfo, 1);
        *opening->card = (SbCardInfo){opening->kind, g_strdup(sb_session_origin(self->session)),
                                      g_strdup(card->iccid), g_strdup(card->transport->atr), g_strdup("")};
    }
    if (error)
        g_task_return_error(task, error);
    else
        g_task_return_boolean(task, TRUE);
}

static gboolean survey_job(SbJob *job, gpointer data, GError **error)
{
    SbCardInfo *card = data;

    /* Comparing the two phonebooks takes commands, so it is not done again after each write. */
    if (!card->surveyed && sb_book_has_gsm_list(job->draft, SB_COMPARE_SAMPLE))
        card->lists |= 1U << SB_LIST_GSM;
    for (SbListId id = 0; id < SB_N_LISTS; id++)
        if (id != SB_LIST_GSM && sb_summary_offers(job->draft, id))
            card->lists |= 1U << id;
    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++)
        card->settings |= sb_setting_file(job->image, id, FALSE) ? 1U << id : 0;
    sb_take_string(&card->provider, sb_summary_provider(job->image));
    return TRUE;
}

static void surveyed_cb(gpointer owner, gpointer data, const GError *error)
{
    SbConnection *self = owner;
    SbCardInfo *card = data;

    if (error || !self->card)
        return;
    self->had_gsm_list |= (card->lists & 1U << SB_LIST_GSM) != 0;
    self->card->lists = card->lists;
    self->card->settings = card->settings;
    sb_take_string(&self->card->provider, g_steal_pointer(&card->provider));
    self->card->surveyed = TRUE;
    self->retries = 0;
    g_signal_emit_by_name(self, "changed");
}

/* Takes `known`. */
static void start_survey(SbConnection *self, SbCardInfo *known)
{
    sb_connection_call(self, self, survey_job, known, card_info_free, surveyed_cb, SB_CALL_BACKGROUND);
}

void sb_connection_survey(SbConnection *self)
{
    start_survey(self, g_new0(SbCardInfo, 1));
}

static void survey_after_write(SbConnection *self)
{
    SbCardInfo *known = g_new0(SbCardInfo, 1);

    /* The list for 2G phones is shown only while it has entries, so a card that has had one is looked at. */
    known->surveyed = !self->had_gsm_list;
    start_survey(self, known);
}

/* A card that has been found not to be a SIM is left in peace. */
static gboolean may_pass_cb(gpointer reader, gpointer failure, gpointer data)
{
    return !g_error_matches(failure, SB_CARD_ERROR, SB_CARD_ERROR_NOT_A_SIM);
}

static gboolean retry_cb(gpointer data)
{
    SbConnection *self = data;

    self->retry_source = 0;
    self->retrying = self->state == SB_STATE_TROUBLE;
    g_hash_table_foreach_remove(self->failures, may_pass_cb, NULL);
    reconsider(self);
    return G_SOURCE_REMOVE;
}

static void note_failure(SbConnection *self, char *reader, const GError *error)
{
    gboolean out_of_reach = g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_BUSY) ||
                            g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_MUTE);

    g_hash_table_insert(self->failures, reader, g_error_copy(error));
    /* No event tells when a busy or mute card can be reached. Trying sends it no command, so that may go on
     * for ever. */
    if (!self->retry_source && !g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_NOT_A_SIM) &&
        (out_of_reach || self->retries++ < RETRIES_MAX))
        self->retry_source = g_timeout_add(RETRY_MS, retry_cb, self);
    reconsider(self);
}

static void opened_cb(GObject *source, GAsyncResult *result, gpointer data)
{
    Opening *opening = g_task_get_task_data(G_TASK(result));
    SbConnection *self = SB_CONNECTION(source);
    g_autoptr(GError) error = NULL;

    g_task_propagate_boolean(G_TASK(result), &error);
    if (opening->only_close || opening->generation != self->generation)
        return;
    if (error && opening->kind == SB_SESSION_READER) {
        note_failure(self, g_steal_pointer(&self->reader), error);
    } else if (error) {
        set_trouble(self, error);
    } else {
        self->card = g_steal_pointer(&opening->card);
        self->state = SB_STATE_READY;
        self->retrying = FALSE;
        /* The page on show asks for its first rows here, ahead of the survey. */
        g_signal_emit_by_name(self, "card-changed");
        g_signal_emit_by_name(self, "changed");
        sb_connection_survey(self);
    }
}

/* Closes the current card, and opens another unless `only_close`. */
static void switch_card(SbConnection *self, gboolean only_close, SbSessionKind kind, const char *name)
{
    g_autoptr(GTask) task = g_task_new(self, NULL, opened_cb, NULL);
    Opening *opening = g_new(Opening, 1);

    *opening = (Opening){self, g_atomic_int_add(&self->generation, 1) + 1, only_close, kind, g_strdup(name)};
    g_task_set_task_data(task, opening, opening_free);
    sb_worker_run(self->worker, task, open_in_worker);
    sb_take_string(&self->reader, kind == SB_SESSION_READER ? g_strdup(name) : NULL);
    g_clear_pointer(&self->card, card_info_free);
    self->flags = (SbSessionFlags){0};
    self->had_gsm_list = FALSE;
    if (!self->retrying)
        self->state = SB_STATE_STARTING;
    sb_connection_drop_waiting(self);
    g_signal_emit_by_name(self, "card-changed");
    g_signal_emit_by_name(self, "changed");
}

static void close_card(SbConnection *self)
{
    switch_card(self, TRUE, SB_SESSION_READER, NULL);
}

void sb_connection_lose_card(SbConnection *self, const GError *error)
{
    char *reader = g_steal_pointer(&self->reader);

    /* The user is working on this card, so the window waits for it and does not go on to another. */
    if (self->card && self->card->surveyed && !g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_LOST))
        sb_take_string(&self->wanted_reader, g_strdup(reader));
    close_card(self);
    if (reader)
        note_failure(self, reader, error);
    else
        set_trouble(self, error);
}

static const SbReader *find_reader(SbConnection *self, const char *name)
{
    for (guint i = 0; self->readers && i < self->readers->len; i++)
        if (g_strcmp0(((SbReader *)self->readers->pdata[i])->name, name) == 0)
            return self->readers->pdata[i];
    return NULL;
}

static void explain_trouble(SbConnection *self, const SbReader *wanted)
{
    g_autoptr(GPtrArray) only = g_ptr_array_new();
    g_autoptr(GError) trouble = NULL;

    g_ptr_array_add(only, (gpointer)wanted);
    sb_trouble_explain(wanted ? only : self->readers, self->failures, &trouble);
    set_trouble(self, trouble);
}

/* A reader's state can lag, so only a connection shows that a card is busy or mute. The others go first. */
static const SbReader *next_to_try(SbConnection *self, const SbReader *wanted)
{
    const SbReader *chosen = NULL;

    for (guint i = 0; i < self->readers->len; i++) {
        const SbReader *reader = self->readers->pdata[i];

        if ((wanted && wanted != reader) || reader->state == SB_READER_EMPTY ||
            g_hash_table_contains(self->failures, reader->name))
            continue;
        if (!chosen || (chosen->state != SB_READER_CARD && reader->state == SB_READER_CARD))
            chosen = reader;
    }
    return chosen;
}

static void reconsider(SbConnection *self)
{
    const SbReader *current = find_reader(self, self->reader),
                   *wanted = find_reader(self, self->wanted_reader);

    if (!self->follows_readers || !self->readers)
        return;
    if (current && current->state != SB_READER_EMPTY && current->insertions == self->insertions &&
        (!wanted || wanted == current))
        return;
    if (self->reader)
        close_card(self);

    const SbReader *next = next_to_try(self, wanted);

    if (!next) {
        explain_trouble(self, wanted);
        return;
    }
    self->insertions = next->insertions;
    switch_card(self, FALSE, SB_SESSION_READER, next->name);
}

static void readers_cb(GPtrArray *readers, const GError *error, gpointer data)
{
    SbConnection *self = data;

    g_clear_pointer(&self->readers, g_ptr_array_unref);
    g_hash_table_remove_all(self->failures);
    self->retries = 0;
    self->readers = readers ? g_ptr_array_ref(readers) : NULL;

    const SbReader *wanted = find_reader(self, self->wanted_reader);

    /* A choice of reader ends with its card, so that the window can follow the next one anywhere. */
    if (wanted && wanted->state == SB_READER_EMPTY)
        g_clear_pointer(&self->wanted_reader, g_free);
    if (error && self->reader)
        close_card(self);
    if (error)
        set_trouble(self, error);
    reconsider(self);
    g_signal_emit_by_name(self, "changed");
}

void sb_connection_use_readers(SbConnection *self, const char *reader)
{
    sb_take_string(&self->wanted_reader, g_strdup(reader));
    self->retrying = FALSE;
    g_hash_table_remove_all(self->failures);
    self->retries = 0;
    if (!self->follows_readers) {
        self->follows_readers = TRUE;
        close_card(self);
        self->monitor = sb_monitor_new(readers_cb, self);
    }
    reconsider(self);
}

void sb_connection_try_again(SbConnection *self)
{
    g_autofree char *wanted = g_strdup(self->follows_readers ? self->wanted_reader : NULL);

    sb_connection_use_readers(self, wanted);
}

const char *sb_connection_reader(SbConnection *self)
{
    return self->reader ? self->reader : self->wanted_reader;
}

static void stop_following(SbConnection *self)
{
    self->retrying = FALSE;
    self->follows_readers = FALSE;
    g_clear_pointer(&self->monitor, sb_monitor_free);
    g_clear_pointer(&self->readers, g_ptr_array_unref);
    g_clear_handle_id(&self->retry_source, g_source_remove);
}

void sb_connection_open_demo(SbConnection *self)
{
    stop_following(self);
    switch_card(self, FALSE, SB_SESSION_DEMO, NULL);
}

void sb_connection_open_file(SbConnection *self, const char *filename)
{
    stop_following(self);
    switch_card(self, FALSE, SB_SESSION_FILE, filename);
}

SbState sb_connection_state(SbConnection *self)
{
    return self->state;
}

const GError *sb_connection_trouble(SbConnection *self)
{
    return self->trouble;
}

const SbCardInfo *sb_connection_card(SbConnection *self)
{
    return self->card;
}

SbSessionFlags sb_connection_flags(SbConnection *self)
{
    return self->flags;
}

GPtrArray *sb_connection_readers(SbConnection *self)
{
    return self->readers;
}

/* The window runs this as it goes, since queued calls would otherwise keep the card open. */
static void sb_connection_dispose(GObject *object)
{
    SbConnection *self = SB_CONNECTION(object);

    g_cancellable_cancel(self->leaving);
    stop_following(self);
    g_atomic_int_inc(&self->generation);
    sb_connection_drop_waiting(self);
    g_clear_pointer(&self->worker, sb_worker_free);
    g_clear_pointer(&self->session, sb_session_close);
    g_clear_pointer(&self->card, card_info_free);
    G_OBJECT_CLASS(sb_connection_parent_class)->dispose(object);
}

static void sb_connection_finalize(GObject *object)
{
    SbConnection *self = SB_CONNECTION(object);

    g_clear_error(&self->trouble);
    g_hash_table_unref(self->failures);
    g_object_unref(self->cancellable);
    g_object_unref(self->leaving);
    g_free(self->wanted_reader);
    g_free(self->reader);
    G_OBJECT_CLASS(sb_connection_parent_class)->finalize(object);
}

static void sb_connection_class_init(SbConnectionClass *klass)
{
    static const char *const plain_signals[] = {"changed", "card-changed", "key-needed", "contents-changed"};

    G_OBJECT_CLASS(klass)->dispose = sb_connection_dispose;
    G_OBJECT_CLASS(klass)->finalize = sb_connection_finalize;
    for (gsize i = 0; i < G_N_ELEMENTS(plain_signals); i++)
        g_signal_new(plain_signals[i], SB_TYPE_CONNECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 0);
    g_signal_new("written", SB_TYPE_CONNECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_STRING, G_TYPE_BOOLEAN);
    g_signal_new("remarked", SB_TYPE_CONNECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_PTR_ARRAY);
    g_signal_new("stopped", SB_TYPE_CONNECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
    g_signal_new("failed", SB_TYPE_CONNECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
}

static void sb_connection_init(SbConnection *self)
{
    self->worker = sb_worker_new();
    self->failures = sb_trouble_failures_new();
    self->leaving = g_cancellable_new();
    self->cancellable = g_cancellable_new();
    /* The provider's name may have been written. */
    g_signal_connect(self, "written", G_CALLBACK(survey_after_write), NULL);
}

SbConnection *sb_connection_new(void)
{
    return g_object_new(SB_TYPE_CONNECTION, NULL);
}
