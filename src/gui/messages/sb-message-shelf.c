#include "sb-message-shelf.h"

#include "sb-message-jobs.h"
#include "sb-message-names.h"

#define SLOTS_PER_JOB 25

struct _SbMessageShelf {
    GObject parent;
    SbConnection *connection;
    GPtrArray *messages;
    SbPool slots;
    GError *error;
    guint pass; /* counts the loads, so that an earlier one's search for names ends */
};

G_DEFINE_FINAL_TYPE(SbMessageShelf, sb_message_shelf, G_TYPE_OBJECT)

/* One job of the search for names. */
typedef struct {
    guint pass, list, slot;
    GPtrArray *messages; /* copies, which only the search touches */
    gboolean list_ended; /* set by the job */
} Lookup;

static void lookup_free(gpointer data)
{
    g_ptr_array_unref(((Lookup *)data)->messages);
    g_free(data);
}

static gboolean lookup_job(SbJob *job, gpointer data, GError **error)
{
    Lookup *lookup = data;
    g_autoptr(SbBook) book = sb_message_names_open(job->draft, lookup->list);

    if (book)
        sb_message_names_look_up(lookup->messages, book, lookup->slot, SLOTS_PER_JOB);
    lookup->list_ended = !book || lookup->slot + SLOTS_PER_JOB > book->capacity;
    return TRUE;
}

static void look_up(SbMessageShelf *self, Lookup next);

/* A name from an earlier load stays until the search is over, so that the list does not flicker. */
static void take_names(SbMessageShelf *self, const GPtrArray *named, gboolean over)
{
    gboolean changed = FALSE;

    for (guint i = 0; i < named->len; i++) {
        SbMessage *message = self->messages->pdata[i];
        const char *name = ((SbMessage *)named->pdata[i])->name;

        if ((name || over) && g_strcmp0(name, message->name) != 0) {
            sb_take_string(&message->name, g_strdup(name));
            changed = TRUE;
        }
    }
    if (changed)
        g_signal_emit_by_name(self, "changed");
}

static void looked_up_cb(SbMessageShelf *self, const Lookup *lookup, const GError *error)
{
    Lookup next = *lookup;

    if (error || lookup->pass != self->pass)
        return;
    next.slot += SLOTS_PER_JOB;
    if (lookup->list_ended) {
        next.list++;
        next.slot = 1;
    }
    take_names(self, lookup->messages, /* over */ next.list == SB_MESSAGE_NAMES_LISTS);
    if (next.list < SB_MESSAGE_NAMES_LISTS)
        look_up(self, next);
}

static void look_up(SbMessageShelf *self, Lookup next)
{
    Lookup *lookup = g_memdup2(&next, sizeof next);

    g_ptr_array_ref(lookup->messages);
    sb_connection_call(self->connection, self, lookup_job, lookup, lookup_free, looked_up_cb,
                       SB_CALL_BACKGROUND);
}

static const char *known_name(const GPtrArray *messages, const char *address)
{
    for (guint i = 0; i < messages->len; i++)
        if (g_str_equal(sb_message_head(messages->pdata[i])->address, address))
            return ((SbMessage *)messages->pdata[i])->name;
    return NULL;
}

static void loaded_cb(SbMessageShelf *self, const SbMessageList *list, const GError *error)
{
    g_autoptr(GPtrArray) earlier = g_steal_pointer(&self->messages);

    self->pass++;
    self->messages = sb_message_array_new();
    self->slots = list->slots;
    g_clear_error(&self->error);
    self->error = error ? g_error_copy(error) : NULL;
    for (guint i = 0; !error && i < list->messages->len; i++) {
        SbMessage *message = sb_message_copy(list->messages->pdata[i]);

        message->name = g_strdup(known_name(earlier, sb_message_head(message)->address));
        g_ptr_array_add(self->messages, message);
    }
    g_signal_emit_by_name(self, "changed");
    if (self->messages->len > 0)
        look_up(self, (Lookup){.pass = self->pass, .slot = 1, .messages = list->messages});
}

static void list_free(gpointer list)
{
    sb_message_list_clear(list);
    g_free(list);
}

void sb_message_shelf_load(SbMessageShelf *self)
{
    SbMessageList *list = g_new(SbMessageList, 1);

    *list = (SbMessageList){.scope = SB_MESSAGES_WITH_DELETED};
    sb_connection_call(self->connection, self, sb_message_jobs_list, list, list_free, loaded_cb,
                       SB_CALL_OWN_ERRORS);
}

const GPtrArray *sb_message_shelf_messages(SbMessageShelf *self)
{
    return self->messages;
}

SbPool sb_message_shelf_slots(SbMessageShelf *self)
{
    return self->slots;
}

const GError *sb_message_shelf_error(SbMessageShelf *self)
{
    return self->error;
}

SbMessageShelf *sb_message_shelf_new(SbConnection *connection)
{
    SbMessageShelf *self = g_object_new(SB_TYPE_MESSAGE_SHELF, NULL);

    self->connection = connection;
    return self;
}

static void sb_message_shelf_finalize(GObject *object)
{
    g_ptr_array_unref(SB_MESSAGE_SHELF(object)->messages);
    g_clear_error(&SB_MESSAGE_SHELF(object)->error);
    G_OBJECT_CLASS(sb_message_shelf_parent_class)->finalize(object);
}

static void sb_message_shelf_class_init(SbMessageShelfClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = sb_message_shelf_finalize;
    g_signal_new("changed", SB_TYPE_MESSAGE_SHELF, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void sb_message_shelf_init(SbMessageShelf *self)
{
    self->messages = sb_message_array_new();
}
