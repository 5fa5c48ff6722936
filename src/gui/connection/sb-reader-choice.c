#include "sb-reader-choice.h"

#include "sb-bytes.h"
#include "sb-card.h"
#include "sb-monitor.h"
#include "sb-port-name.h"
#include "sb-trouble.h"

#define RETRY_MS 1500
#define RETRIES_MAX 3

struct SbReaderChoice {
    const SbReaderChoiceListener *listener;
    gpointer data;
    gboolean following;
    gboolean port_has_failed;  /* since it was chosen, or last worked */
    gboolean has_looked_again; /* at the card that is now in the port */
    SbMonitor *monitor;
    GPtrArray *readers;
    char *port, *wanted, *current;
    guint insertions;     /* the current reader's count when its card was opened */
    GHashTable *failures; /* reader name to the GError that its card gave */
    guint retry_source, retries;
};

static const SbReader *find_reader(const SbReaderChoice *self, const char *name)
{
    for (guint i = 0; self->readers && i < self->readers->len; i++) {
        const SbReader *reader = self->readers->pdata[i];

        if (g_strcmp0(reader->name, name) == 0)
            return reader;
    }
    return NULL;
}

static void close_card(SbReaderChoice *self)
{
    g_clear_pointer(&self->current, g_free);
    self->listener->close(self->data);
}

static void explain_trouble(SbReaderChoice *self, const SbReader *wanted)
{
    g_autoptr(GPtrArray) only = g_ptr_array_new();
    g_autoptr(GError) trouble = NULL;

    g_ptr_array_add(only, (gpointer)wanted);
    sb_trouble_explain(wanted ? only : self->readers, self->failures, &trouble);
    self->listener->trouble(self->data, trouble);
}

/* A reader's state can lag, so only a connection shows that a card is busy or mute. The others go first. */
static const SbReader *next_to_try(const SbReaderChoice *self, const SbReader *wanted)
{
    const SbReader *chosen = NULL;

    for (guint i = 0; i < self->readers->len; i++) {
        const SbReader *reader = self->readers->pdata[i];

        if (wanted && wanted != reader)
            continue;
        if (reader->state == SB_READER_EMPTY || g_hash_table_contains(self->failures, reader->name))
            continue;
        if (!chosen || (chosen->state != SB_READER_CARD && reader->state == SB_READER_CARD))
            chosen = reader;
    }
    return chosen;
}

static gboolean current_card_stays(const SbReaderChoice *self, const SbReader *wanted)
{
    const SbReader *current = find_reader(self, self->current);

    if (!current || current->state == SB_READER_EMPTY || current->insertions != self->insertions)
        return FALSE;
    return !wanted || wanted == current;
}

static void reconsider(SbReaderChoice *self, SbDeviceClaim claim)
{
    const SbReader *wanted = find_reader(self, self->wanted);

    if (!self->following || !self->readers || current_card_stays(self, wanted))
        return;
    if (self->current)
        close_card(self);

    const SbReader *next = next_to_try(self, wanted);

    if (!next) {
        explain_trouble(self, wanted);
        return;
    }
    self->insertions = next->insertions;
    sb_take_string(&self->current, g_strdup(next->name));
    self->listener->open(self->data, next->name, claim);
}

/* A card that has been found not to be a SIM is left in peace, unless only trying shows that it has gone. A
 * modem is left until the user asks, since the system may be just about to take it. */
static gboolean may_pass_cb(gpointer reader, gpointer failure, gpointer data)
{
    if (sb_port_name_kind(reader) != SB_PORT_NONE)
        return sb_port_name_kind(reader) == SB_PORT_SERIAL;
    return !g_error_matches(failure, SB_CARD_ERROR, SB_CARD_ERROR_NOT_A_SIM);
}

static gboolean retry_cb(gpointer data)
{
    SbReaderChoice *self = data;

    self->retry_source = 0;
    self->listener->retrying(self->data);
    g_hash_table_foreach_remove(self->failures, may_pass_cb, NULL);
    reconsider(self, SB_DEVICE_IF_FREE);
    return G_SOURCE_REMOVE;
}

static void schedule_retry(SbReaderChoice *self, char *reader, GError *error)
{
    /* No event tells when a busy or mute card can be reached. Trying sends it no command, so that may go on
     * for ever. */
    gboolean out_of_reach = sb_port_name_kind(reader) == SB_PORT_SERIAL ||
                            g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_BUSY) ||
                            g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_MUTE);

    if (self->retry_source || !may_pass_cb(reader, error, NULL))
        return;
    if (!out_of_reach) {
        if (self->retries == RETRIES_MAX)
            return;
        self->retries++;
    }
    self->retry_source = g_timeout_add(RETRY_MS, retry_cb, self);
}

/* Takes `reader`. */
static void note_failure(SbReaderChoice *self, char *reader, const GError *error)
{
    GError *failure = g_error_copy(error);

    self->port_has_failed |= g_strcmp0(reader, self->port) == 0;
    if (g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_NO_CARD))
        self->has_looked_again = FALSE;
    schedule_retry(self, reader, failure);
    g_hash_table_insert(self->failures, reader, failure);
    reconsider(self, SB_DEVICE_IF_FREE);
}

static void forget_failures(SbReaderChoice *self)
{
    g_hash_table_remove_all(self->failures);
    self->port_has_failed = self->has_looked_again = FALSE;
    self->retries = 0;
}

void sb_reader_choice_card_works(SbReaderChoice *self)
{
    if (g_strcmp0(self->current, self->port) == 0)
        self->port_has_failed = self->has_looked_again = FALSE;
    self->retries = 0;
}

void sb_reader_choice_card_failed(SbReaderChoice *self, const GError *error)
{
    note_failure(self, g_steal_pointer(&self->current), error);
}

void sb_reader_choice_card_lost(SbReaderChoice *self, const GError *error)
{
    g_autofree char *reader = g_steal_pointer(&self->current);
    /* A serial card that has fallen silent has most likely been taken out, which a look at once will show. */
    gboolean look_again = sb_port_name_kind(reader) == SB_PORT_SERIAL && !self->has_looked_again &&
                          g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_LOST);

    /* Only trying shows that its card is back, so the window stays with it. */
    if (g_strcmp0(reader, self->port) == 0)
        sb_take_string(&self->wanted, g_strdup(reader));
    close_card(self);
    if (look_again) {
        self->port_has_failed = self->has_looked_again = TRUE;
        reconsider(self, SB_DEVICE_IF_FREE);
    } else {
        note_failure(self, g_steal_pointer(&reader), error);
    }
}

void sb_reader_choice_keep_to_current(SbReaderChoice *self)
{
    sb_take_string(&self->wanted, g_strdup(self->current));
}

static gboolean is_no_modem_cb(gpointer reader, gpointer failure, gpointer data)
{
    return sb_port_name_kind(reader) != SB_PORT_MODEM;
}

static void readers_cb(GPtrArray *readers, const GError *error, gpointer data)
{
    SbReaderChoice *self = data;

    g_clear_pointer(&self->readers, g_ptr_array_unref);
    self->readers = readers ? g_ptr_array_ref(readers) : NULL;
    /* A port never looks empty, so a choice of one that has no usable card ends with news of the others. */
    if (self->wanted && g_strcmp0(self->wanted, self->port) == 0 && self->port_has_failed)
        g_clear_pointer(&self->wanted, g_free);
    g_hash_table_foreach_remove(self->failures, is_no_modem_cb, NULL);
    self->retries = 0;

    const SbReader *wanted = find_reader(self, self->wanted);

    /* A choice of reader ends with its card, so that the window can follow the next one anywhere. */
    if (wanted && wanted->state == SB_READER_EMPTY)
        g_clear_pointer(&self->wanted, g_free);
    if (error && self->current)
        close_card(self);
    if (error)
        self->listener->trouble(self->data, error);
    reconsider(self, SB_DEVICE_IF_FREE);
    self->listener->readers_changed(self->data);
}

void sb_reader_choice_follow(SbReaderChoice *self, const char *wanted, SbDeviceClaim claim)
{
    sb_take_string(&self->wanted, g_strdup(wanted));
    forget_failures(self);
    if (!self->following) {
        self->following = TRUE;
        close_card(self);
        self->monitor = sb_monitor_new(self->port, readers_cb, self);
    }
    reconsider(self, claim);
}

void sb_reader_choice_set_port(SbReaderChoice *self, const char *port)
{
    if (g_strcmp0(port, self->port) == 0)
        return;
    sb_take_string(&self->port, g_strdup(port));
    if (!self->following)
        return;
    /* Until the new monitor reports, no reader is tried, and least of all the old port. */
    g_clear_pointer(&self->readers, g_ptr_array_unref);
    g_clear_pointer(&self->monitor, sb_monitor_free);
    if (sb_port_name_kind(self->current) != SB_PORT_NONE)
        close_card(self);
    self->monitor = sb_monitor_new(self->port, readers_cb, self);
}

const char *sb_reader_choice_port(const SbReaderChoice *self)
{
    return self->port;
}

void sb_reader_choice_stop(SbReaderChoice *self)
{
    self->following = FALSE;
    g_clear_pointer(&self->monitor, sb_monitor_free);
    g_clear_pointer(&self->readers, g_ptr_array_unref);
    g_clear_pointer(&self->current, g_free);
    g_clear_handle_id(&self->retry_source, g_source_remove);
}

GPtrArray *sb_reader_choice_readers(const SbReaderChoice *self)
{
    return self->readers;
}

const char *sb_reader_choice_current(const SbReaderChoice *self)
{
    return self->current;
}

const char *sb_reader_choice_wanted(const SbReaderChoice *self)
{
    return self->wanted;
}

gboolean sb_reader_choice_is_following(const SbReaderChoice *self)
{
    return self->following;
}

SbReaderChoice *sb_reader_choice_new(const SbReaderChoiceListener *listener, gpointer data)
{
    SbReaderChoice *self = g_new0(SbReaderChoice, 1);

    self->listener = listener;
    self->data = data;
    self->failures = sb_trouble_failures_new();
    return self;
}

void sb_reader_choice_free(SbReaderChoice *self)
{
    sb_reader_choice_stop(self);
    g_hash_table_unref(self->failures);
    g_free(self->port);
    g_free(self->wanted);
    g_free(self);
}
