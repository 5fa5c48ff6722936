#include "sb-connection.h"

#include "sb-card-survey.h"
#include "sb-reader-choice.h"

typedef enum {
    PROP_STATE = 1,
    PROP_TROUBLE,
    PROP_CARD,
    PROP_READERS,
    PROP_READER,
    PROP_REQUEST,
    PROP_WRITING,
    PROP_CAN_UNDO,
    PROP_CAN_REDO,
    PROP_UNLOCKED,
    PROP_REVEALED,
    PROP_JOURNAL,
    PROP_READ_ONLY,
    PROP_KEEP_HISTORY,
    PROP_PORT,
    N_PROPS
} Property;

struct _SbConnection {
    GObject parent;
    SbReaderChoice *choice;
    SbCallQueue *queue;

    SbConnectionState state;
    GError *trouble;
    SbCardInfo *card;
    gboolean had_gsm_list;
    gboolean survey_held;
    gboolean readers_lent;
    gboolean editing;  /* of a backup */
    gboolean retrying; /* the trouble stays on show while a card is tried again */

    gboolean changed[N_PROPS]; /* and not yet notified */
    /* What the choice and the queue held at the last notification. */
    char *last_reader;
    gboolean last_writing;
    SbSessionFlags last_flags;
};

G_DEFINE_FINAL_TYPE(SbConnection, sb_connection, G_TYPE_OBJECT)
G_DEFINE_ENUM_TYPE(SbConnectionState, sb_connection_state, G_DEFINE_ENUM_VALUE(SB_STATE_STARTING, "starting"),
                   G_DEFINE_ENUM_VALUE(SB_STATE_TROUBLE, "trouble"),
                   G_DEFINE_ENUM_VALUE(SB_STATE_LOCKED, "locked"),
                   G_DEFINE_ENUM_VALUE(SB_STATE_READY, "ready"))

static GParamSpec *properties[N_PROPS];

static void notify_reader(SbConnection *self)
{
    if (g_strcmp0(sb_connection_reader(self), self->last_reader) == 0)
        return;
    sb_take_string(&self->last_reader, g_strdup(sb_connection_reader(self)));
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_READER]);
}

static void note_changes_of_queue(SbConnection *self)
{
    SbSessionFlags flags = sb_connection_flags(self);
    gboolean writing = sb_connection_is_writing(self);

    self->changed[PROP_WRITING] = writing != self->last_writing;
    self->changed[PROP_CAN_UNDO] = flags.can_undo != self->last_flags.can_undo;
    self->changed[PROP_CAN_REDO] = flags.can_redo != self->last_flags.can_redo;
    self->changed[PROP_UNLOCKED] = flags.unlocked != self->last_flags.unlocked;
    self->changed[PROP_REVEALED] = flags.revealed != self->last_flags.revealed;
    self->changed[PROP_JOURNAL] = flags.journal != self->last_flags.journal;
    self->last_writing = writing;
    self->last_flags = flags;
}

/* Called only where the properties agree with each other, so that no view meets half a change of card. */
static void notify_changes(SbConnection *self)
{
    g_object_freeze_notify(G_OBJECT(self));
    notify_reader(self);
    note_changes_of_queue(self);
    for (Property id = PROP_STATE; id < N_PROPS; id++) {
        if (self->changed[id])
            g_object_notify_by_pspec(G_OBJECT(self), properties[id]);
        self->changed[id] = FALSE;
    }
    g_object_thaw_notify(G_OBJECT(self));
}

static void set_state(SbConnection *self, SbConnectionState state)
{
    if (state != self->state)
        self->changed[PROP_STATE] = TRUE;
    self->state = state;
}

/* Takes `card`, which may be NULL. */
static void set_card(SbConnection *self, SbCardInfo *card)
{
    g_clear_pointer(&self->card, sb_card_info_free);
    self->card = card;
    self->changed[PROP_CARD] = TRUE;
    self->changed[PROP_READ_ONLY] = TRUE;
}

static void show_trouble(SbConnection *self, const GError *error)
{
    GError *copy = g_error_copy(error);

    g_clear_error(&self->trouble);
    self->trouble = copy;
    self->changed[PROP_TROUBLE] = TRUE;
    self->retrying = FALSE;
    set_state(self, SB_STATE_TROUBLE);
    notify_changes(self);
}

static void surveyed_cb(SbConnection *self, SbCardSurvey *survey, const GError *error)
{
    if (error || !self->card)
        return;
    sb_card_survey_apply(survey, self->card);
    if (self->card->lists & 1U << SB_LIST_GSM)
        self->had_gsm_list = TRUE;
    sb_reader_choice_card_works(self->choice);
    self->changed[PROP_CARD] = TRUE;
    self->changed[PROP_READ_ONLY] = sb_connection_is_read_only(self);
    notify_changes(self);
}

static void start_survey(SbConnection *self, SbSurveyScope scope)
{
    sb_connection_call(self, self, sb_card_survey_run, sb_card_survey_new(scope),
                       (GDestroyNotify)sb_card_survey_free, surveyed_cb,
                       SB_CALL_BACKGROUND | SB_CALL_ESSENTIAL);
}

void sb_connection_survey(SbConnection *self)
{
    start_survey(self, SB_SURVEY_WHOLE);
}

void sb_connection_hold_survey(SbConnection *self)
{
    self->survey_held = self->card && !self->card->surveyed;
}

void sb_connection_release_survey(SbConnection *self)
{
    if (self->survey_held)
        sb_connection_survey(self);
    self->survey_held = FALSE;
}

static void announce_card(SbConnection *self)
{
    g_signal_emit_by_name(self, "card-changed");
    notify_changes(self);
}

static void opened_cb(GObject *source, GAsyncResult *result, gpointer data)
{
    SbConnection *self = SB_CONNECTION(source);
    g_autoptr(GError) error = NULL;
    SbCardInfo *card = sb_call_queue_open_finish(self->queue, result, &error);

    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    if (card) {
        set_card(self, card);
        set_state(self, SB_STATE_READY);
        self->retrying = FALSE;
        /* The page on show asks for its first rows here, ahead of the survey. */
        announce_card(self);
        if (!self->survey_held)
            sb_connection_survey(self);
    } else if (sb_reader_choice_current(self->choice)) {
        sb_reader_choice_card_failed(self->choice, error);
    } else {
        show_trouble(self, error);
    }
}

static void forget_card(SbConnection *self)
{
    set_card(self, NULL);
    self->had_gsm_list = FALSE;
    self->editing = FALSE;
    self->survey_held = FALSE;
    if (!self->retrying)
        set_state(self, SB_STATE_STARTING);
}

static void close_card(SbConnection *self)
{
    forget_card(self);
    sb_call_queue_close(self->queue);
    announce_card(self);
}

static void open_card(SbConnection *self, SbSessionKind kind, const char *name, SbDeviceClaim claim)
{
    gboolean is_news = self->card || !self->retrying;

    forget_card(self);
    sb_call_queue_open_async(self->queue, kind, name, claim, opened_cb, NULL);
    if (is_news)
        announce_card(self);
    else
        notify_changes(self);
}

static void open_reader_cb(gpointer self, const char *reader, SbDeviceClaim claim)
{
    open_card(self, SB_SESSION_READER, reader, claim);
}

static void close_reader_cb(gpointer self)
{
    close_card(self);
}

static void trouble_cb(gpointer self, const GError *error)
{
    show_trouble(self, error);
}

static void retrying_cb(gpointer data)
{
    SbConnection *self = data;

    self->retrying = self->state == SB_STATE_TROUBLE;
}

static void readers_changed_cb(gpointer data)
{
    SbConnection *self = data;

    self->changed[PROP_READERS] = TRUE;
    notify_changes(self);
}

static const SbReaderChoiceListener choice_listener = {
    .open = open_reader_cb,
    .close = close_reader_cb,
    .trouble = trouble_cb,
    .retrying = retrying_cb,
    .readers_changed = readers_changed_cb,
};

static void key_needed_cb(gpointer source)
{
    SbConnection *self = source;
    SbKeyKind kind = sb_connection_request(self)->key.kind;

    self->changed[PROP_REQUEST] = TRUE;
    if (!self->card->surveyed && (kind == SB_KEY_PIN || kind == SB_KEY_PUK))
        set_state(self, SB_STATE_LOCKED);
    g_signal_emit_by_name(self, "key-needed");
}

static void consent_needed_cb(gpointer self)
{
    g_signal_emit_by_name(self, "consent-needed");
}

static void announce_write(SbConnection *self, const SbJobCall *call)
{
    /* The provider's name may have been written. The list for 2G phones is shown only while it has entries,
     * so it is looked at on a card that has had one. */
    start_survey(self, self->had_gsm_list ? SB_SURVEY_WHOLE : SB_SURVEY_WITHOUT_GSM_LIST);
    g_signal_emit_by_name(self, "written", call->written, (call->flags & SB_CALL_UNDOES) != 0);
}

static void call_ended_cb(gpointer source, const SbJobCall *call, const GError *error)
{
    SbConnection *self = source;
    /* Asked first, since an owner may show the error and go. */
    gboolean untold = sb_job_call_leaves_error_untold(call, error);

    sb_job_call_tell_owner(call, error);
    if (call->written && sb_call_queue_is_current(self->queue, call))
        announce_write(self, call);
    if (call->remarks && call->remarks->len > 0)
        g_signal_emit_by_name(self, "remarked", call->remarks);
    if (call->stopped && error && !(call->flags & SB_CALL_OWN_ERRORS))
        sb_connection_tell(self, error->message);
    if (error && untold)
        g_signal_emit_by_name(self, "failed", error->message);
}

static void card_lost_cb(gpointer source, const GError *error)
{
    SbConnection *self = source;

    /* The user is working on this card, so the window waits for it and does not go on to another. */
    if (self->card && self->card->surveyed && !g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_LOST))
        sb_reader_choice_keep_to_current(self->choice);
    if (sb_reader_choice_current(self->choice)) {
        sb_reader_choice_card_lost(self->choice, error);
    } else {
        close_card(self);
        show_trouble(self, error);
    }
}

static void outdated_cb(gpointer self)
{
    sb_connection_outdate(self);
}

static void queue_changed_cb(gpointer self)
{
    notify_changes(self);
}

static const SbCallQueueListener queue_listener = {
    .key_needed = key_needed_cb,
    .consent_needed = consent_needed_cb,
    .ended = call_ended_cb,
    .card_lost = card_lost_cb,
    .outdated = outdated_cb,
    .changed = queue_changed_cb,
};

static void follow_readers(SbConnection *self, const char *reader, SbDeviceClaim claim)
{
    if (self->readers_lent)
        return;
    self->retrying = FALSE;
    sb_reader_choice_follow(self->choice, reader, claim);
    notify_reader(self);
}

void sb_connection_use_readers(SbConnection *self, const char *reader)
{
    follow_readers(self, reader, SB_DEVICE_IF_FREE);
}

gboolean sb_connection_follows_readers(SbConnection *self)
{
    return self->readers_lent || sb_reader_choice_is_following(self->choice);
}

void sb_connection_try_again(SbConnection *self)
{
    g_autofree char *wanted = g_strdup(sb_reader_choice_wanted(self->choice));

    sb_connection_use_readers(self, wanted);
}

void sb_connection_borrow_modem(SbConnection *self)
{
    follow_readers(self, sb_connection_port(self), SB_DEVICE_BORROW);
}

const char *sb_connection_port(SbConnection *self)
{
    return sb_reader_choice_port(self->choice);
}

void sb_connection_allow_writing(SbConnection *self)
{
    sb_call_queue_allow_writing(self->queue);
}

static void leave_readers(SbConnection *self)
{
    self->retrying = FALSE;
    if (sb_connection_readers(self))
        self->changed[PROP_READERS] = TRUE;
    sb_reader_choice_stop(self->choice);
}

void sb_connection_lend_readers(SbConnection *self, gboolean lent)
{
    if (lent && sb_reader_choice_is_following(self->choice)) {
        self->readers_lent = TRUE;
        leave_readers(self);
        close_card(self);
    } else if (!lent && self->readers_lent) {
        self->readers_lent = FALSE;
        sb_connection_try_again(self);
    }
}

void sb_connection_open_demo(SbConnection *self)
{
    leave_readers(self);
    open_card(self, SB_SESSION_DEMO, NULL, SB_DEVICE_IF_FREE);
}

void sb_connection_open_file(SbConnection *self, const char *filename)
{
    leave_readers(self);
    open_card(self, SB_SESSION_FILE, filename, SB_DEVICE_IF_FREE);
}

void sb_connection_outdate(SbConnection *self)
{
    g_signal_emit_by_name(self, "contents-changed");
}

void sb_connection_tell(SbConnection *self, const char *text)
{
    g_signal_emit_by_name(self, "told", text);
}

gboolean sb_connection_is_read_only(SbConnection *self)
{
    if (self->card && self->card->reach == SB_REACH_CONTACTS)
        return TRUE;
    return self->card && self->card->kind == SB_SESSION_FILE && !self->card->profile && !self->editing;
}

void sb_connection_allow_editing(SbConnection *self, gboolean editing)
{
    self->editing = editing;
    self->changed[PROP_READ_ONLY] = TRUE;
    notify_changes(self);
    sb_connection_outdate(self);
}

static void push(SbConnection *self, SbJobCall *call)
{
    call->read_only = sb_connection_is_read_only(self);
    sb_call_queue_push(self->queue, call);
}

void sb_connection_run(SbConnection *self, SbJobFunc work, gpointer data, GDestroyNotify free_data,
                       SbCallFlags flags)
{
    push(self, sb_job_call_new(work, data, free_data, flags));
}

void sb_connection_call_unchecked(SbConnection *self, gpointer owner, SbJobFunc work, gpointer data,
                                  GDestroyNotify free_data, SbDoneFunc done, SbCallFlags flags)
{
    SbJobCall *call = sb_job_call_new(work, data, free_data, flags);

    sb_job_call_set_owner(call, owner, done);
    push(self, call);
}

void sb_connection_update_request(SbConnection *self, const SbKeyRequest *request)
{
    sb_call_queue_set_request(self->queue, request);
    self->changed[PROP_REQUEST] = TRUE;
    notify_changes(self);
}

void sb_connection_resume(SbConnection *self, SbKeyOutcome outcome)
{
    if (!sb_call_queue_is_waiting(self->queue))
        return;
    /* Without its PIN the card is of no use, so everything waits on. */
    if (outcome == SB_KEY_DISMISSED && self->state == SB_STATE_LOCKED)
        return;
    sb_call_queue_resume(self->queue, outcome);
    set_state(self, SB_STATE_READY);
    notify_changes(self);
}

void sb_connection_ask_again(SbConnection *self)
{
    sb_connection_resume(self, SB_KEY_GIVEN);
}

void sb_connection_cancel_write(SbConnection *self)
{
    sb_call_queue_cancel_write(self->queue);
}

SbConnectionState sb_connection_state(SbConnection *self)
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
    return sb_call_queue_flags(self->queue);
}

GPtrArray *sb_connection_readers(SbConnection *self)
{
    return sb_reader_choice_readers(self->choice);
}

const char *sb_connection_reader(SbConnection *self)
{
    const char *current = sb_reader_choice_current(self->choice);

    return current ? current : sb_reader_choice_wanted(self->choice);
}

const SbKeyRequest *sb_connection_request(SbConnection *self)
{
    return sb_call_queue_request(self->queue);
}

gboolean sb_connection_key_is_optional(SbConnection *self)
{
    return sb_call_queue_key_is_optional(self->queue);
}

gboolean sb_connection_is_writing(SbConnection *self)
{
    return sb_call_queue_is_writing(self->queue);
}

double sb_connection_progress(SbConnection *self)
{
    return sb_call_queue_progress(self->queue);
}

static void sb_connection_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    SbConnection *self = SB_CONNECTION(object);
    SbSessionFlags flags = sb_connection_flags(self);

    switch (id) {
    case PROP_STATE:
        g_value_set_enum(value, (int)self->state);
        break;
    case PROP_TROUBLE:
        g_value_set_boxed(value, self->trouble);
        break;
    case PROP_CARD:
        g_value_set_boxed(value, self->card);
        break;
    case PROP_READERS:
        g_value_set_boxed(value, sb_connection_readers(self));
        break;
    case PROP_READER:
        g_value_set_string(value, sb_connection_reader(self));
        break;
    case PROP_REQUEST:
        g_value_set_pointer(value, (gpointer)sb_connection_request(self));
        break;
    case PROP_WRITING:
        g_value_set_boolean(value, sb_connection_is_writing(self));
        break;
    case PROP_CAN_UNDO:
        g_value_set_boolean(value, flags.can_undo);
        break;
    case PROP_CAN_REDO:
        g_value_set_boolean(value, flags.can_redo);
        break;
    case PROP_UNLOCKED:
        g_value_set_boolean(value, flags.unlocked);
        break;
    case PROP_REVEALED:
        g_value_set_boolean(value, flags.revealed);
        break;
    case PROP_JOURNAL:
        g_value_set_boolean(value, flags.journal);
        break;
    case PROP_READ_ONLY:
        g_value_set_boolean(value, sb_connection_is_read_only(self));
        break;
    case PROP_KEEP_HISTORY:
        g_value_set_boolean(value, sb_call_queue_keeps_history(self->queue));
        break;
    case PROP_PORT:
        g_value_set_string(value, sb_connection_port(self) ? sb_connection_port(self) : "");
        break;
    default:
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
    }
}

static void set_port(SbConnection *self, const char *name)
{
    sb_reader_choice_set_port(self->choice, sb_port_name_kind(name) == SB_PORT_NONE ? NULL : name);
}

static void sb_connection_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    if (id == PROP_KEEP_HISTORY)
        sb_call_queue_set_keeps_history(SB_CONNECTION(object)->queue, g_value_get_boolean(value));
    else if (id == PROP_PORT)
        set_port(SB_CONNECTION(object), g_value_get_string(value));
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
}

/* The window runs this as it goes, since queued calls would otherwise keep the card open. */
static void sb_connection_dispose(GObject *object)
{
    SbConnection *self = SB_CONNECTION(object);

    leave_readers(self);
    sb_call_queue_stop(self->queue);
    g_clear_pointer(&self->card, sb_card_info_free);
    G_OBJECT_CLASS(sb_connection_parent_class)->dispose(object);
}

static void sb_connection_finalize(GObject *object)
{
    SbConnection *self = SB_CONNECTION(object);

    sb_reader_choice_free(self->choice);
    sb_call_queue_free(self->queue);
    g_clear_error(&self->trouble);
    g_free(self->last_reader);
    G_OBJECT_CLASS(sb_connection_parent_class)->finalize(object);
}

static void install_properties(GObjectClass *object_class)
{
    const GParamFlags readable = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

    properties[PROP_STATE] =
        g_param_spec_enum("state", NULL, NULL, SB_TYPE_CONNECTION_STATE, SB_STATE_STARTING, readable);
    properties[PROP_TROUBLE] = g_param_spec_boxed("trouble", NULL, NULL, G_TYPE_ERROR, readable);
    properties[PROP_CARD] = g_param_spec_boxed("card", NULL, NULL, SB_TYPE_CARD_INFO, readable);
    properties[PROP_READERS] = g_param_spec_boxed("readers", NULL, NULL, G_TYPE_PTR_ARRAY, readable);
    properties[PROP_READER] = g_param_spec_string("reader", NULL, NULL, NULL, readable);
    properties[PROP_REQUEST] = g_param_spec_pointer("request", NULL, NULL, readable);
    properties[PROP_WRITING] = g_param_spec_boolean("writing", NULL, NULL, FALSE, readable);
    properties[PROP_CAN_UNDO] = g_param_spec_boolean("can-undo", NULL, NULL, FALSE, readable);
    properties[PROP_CAN_REDO] = g_param_spec_boolean("can-redo", NULL, NULL, FALSE, readable);
    properties[PROP_UNLOCKED] = g_param_spec_boolean("unlocked", NULL, NULL, FALSE, readable);
    properties[PROP_REVEALED] = g_param_spec_boolean("revealed", NULL, NULL, FALSE, readable);
    properties[PROP_JOURNAL] = g_param_spec_boolean("journal", NULL, NULL, FALSE, readable);
    properties[PROP_READ_ONLY] = g_param_spec_boolean("read-only", NULL, NULL, FALSE, readable);
    properties[PROP_KEEP_HISTORY] =
        g_param_spec_boolean("keep-history", NULL, NULL, FALSE, readable | G_PARAM_WRITABLE);
    properties[PROP_PORT] = g_param_spec_string("port", NULL, NULL, "", readable | G_PARAM_WRITABLE);
    g_object_class_install_properties(object_class, N_PROPS, properties);
}

static void install_signals(void)
{
    static const char *const plain[] = {"card-changed", "key-needed", "consent-needed", "contents-changed",
                                        "backed-up"};
    static const char *const with_message[] = {"told", "failed"};

    for (gsize i = 0; i < G_N_ELEMENTS(plain); i++)
        g_signal_new(plain[i], SB_TYPE_CONNECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    for (gsize i = 0; i < G_N_ELEMENTS(with_message); i++)
        g_signal_new(with_message[i], SB_TYPE_CONNECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                     1, G_TYPE_STRING);
    g_signal_new("written", SB_TYPE_CONNECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_STRING, G_TYPE_BOOLEAN);
    g_signal_new("remarked", SB_TYPE_CONNECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_PTR_ARRAY);
}

static void sb_connection_class_init(SbConnectionClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);

    object_class->get_property = sb_connection_get_property;
    object_class->set_property = sb_connection_set_property;
    object_class->dispose = sb_connection_dispose;
    object_class->finalize = sb_connection_finalize;
    install_properties(object_class);
    install_signals();
}

static void sb_connection_init(SbConnection *self)
{
    self->choice = sb_reader_choice_new(&choice_listener, self);
    self->queue = sb_call_queue_new(self, &queue_listener);
}

SbConnection *sb_connection_new(void)
{
    return g_object_new(SB_TYPE_CONNECTION, NULL);
}
