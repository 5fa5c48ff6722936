#include "sb-row-pacer.h"

/* A little more than the 200 rows that the view keeps widgets for; rows beyond those cost it nothing. */
#define VIEW_ROWS 220
/* A screenful in a window of the usual size, and in the tallest. */
#define FIRST_ROWS 12
#define TALL_SCREEN_ROWS 48
/* In each frame. A row's widgets take far longer to make than to drop. */
#define GIVEN_AT_ONCE 5
#define TAKEN_AT_ONCE 45
#define FRAME_MS 16

struct SbRowPacer {
    GListModel *model;
    GtkSliceListModel *given;
    void (*replace)(gpointer data);
    gpointer data;
    gboolean replacing, stinting;
    guint source;
};

/* A screenful is kept to spare, so that an entry that is added later shows at once. */
static gboolean has_work(SbRowPacer *self)
{
    guint size = gtk_slice_list_model_get_size(self->given);

    if (self->replacing)
        return TRUE;
    if (self->stinting && size >= TALL_SCREEN_ROWS)
        return FALSE;
    return size < g_list_model_get_n_items(self->model) + FIRST_ROWS;
}

void sb_row_pacer_flush(SbRowPacer *self)
{
    if (!self->replacing)
        return;
    gtk_slice_list_model_set_size(self->given, FIRST_ROWS);
    self->replacing = FALSE;
    self->replace(self->data);
}

static void take_back(SbRowPacer *self)
{
    guint count = MIN(g_list_model_get_n_items(G_LIST_MODEL(self->given)), VIEW_ROWS);

    if (count > FIRST_ROWS + TAKEN_AT_ONCE)
        gtk_slice_list_model_set_size(self->given, count - TAKEN_AT_ONCE);
    else
        sb_row_pacer_flush(self);
}

static gboolean step_cb(gpointer data)
{
    SbRowPacer *self = data;
    guint size = gtk_slice_list_model_get_size(self->given) + GIVEN_AT_ONCE;

    if (self->replacing)
        take_back(self);
    else
        gtk_slice_list_model_set_size(self->given, size < VIEW_ROWS ? size : G_MAXINT);
    if (has_work(self))
        return G_SOURCE_CONTINUE;
    self->source = 0;
    return G_SOURCE_REMOVE;
}

static void keep_going(SbRowPacer *self)
{
    if (!self->source && has_work(self))
        self->source = g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, FRAME_MS, step_cb, self, NULL);
}

void sb_row_pacer_replace(SbRowPacer *self)
{
    self->replacing = TRUE;
    take_back(self);
    keep_going(self);
}

void sb_row_pacer_stint(SbRowPacer *self, gboolean stinting)
{
    self->stinting = stinting;
    keep_going(self);
}

void sb_row_pacer_reach(SbRowPacer *self, guint position)
{
    if (position >= gtk_slice_list_model_get_size(self->given))
        gtk_slice_list_model_set_size(self->given, position + FIRST_ROWS);
}

GListModel *sb_row_pacer_rows(SbRowPacer *self)
{
    return G_LIST_MODEL(self->given);
}

SbRowPacer *sb_row_pacer_new(GListModel *model, void (*replace)(gpointer data), gpointer data)
{
    SbRowPacer *self = g_new(SbRowPacer, 1);

    *self = (SbRowPacer){.model = model,
                         .given = gtk_slice_list_model_new(g_object_ref(model), 0, FIRST_ROWS),
                         .replace = replace,
                         .data = data};
    g_signal_connect_swapped(model, "items-changed", G_CALLBACK(keep_going), self);
    return self;
}

void sb_row_pacer_free(SbRowPacer *self)
{
    g_signal_handlers_disconnect_by_data(self->model, self);
    g_clear_handle_id(&self->source, g_source_remove);
    g_object_unref(self->given);
    g_free(self);
}
