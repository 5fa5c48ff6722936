#include "sb-page-shelf.h"

typedef struct {
    const SbPageInfo *info;
    SbPage *page;
    char *card; /* its identity */
} Place;

struct SbPageShelf {
    GtkStack *stack;
    SbConnection *connection;
    GCallback changed;
    gpointer data;
    GArray *places;
};

static void place_clear(gpointer data)
{
    Place *place = data;

    g_object_unref(place->page);
    g_free(place->card);
}

static Place *place_at(SbPageShelf *self, guint index)
{
    return &g_array_index(self->places, Place, index);
}

static gboolean waits(const Place *place)
{
    return !gtk_widget_get_parent(GTK_WIDGET(place->page));
}

SbPageShelf *sb_page_shelf_new(GtkStack *stack, SbConnection *connection, GCallback changed, gpointer data)
{
    SbPageShelf *self = g_new(SbPageShelf, 1);

    *self = (SbPageShelf){.stack = stack,
                          .connection = connection,
                          .changed = changed,
                          .data = data,
                          .places = g_array_new(FALSE, FALSE, sizeof(Place))};
    g_array_set_clear_func(self->places, place_clear);
    return self;
}

void sb_page_shelf_free(SbPageShelf *self)
{
    for (guint i = 0; i < self->places->len; i++)
        g_signal_handlers_disconnect_by_data(place_at(self, i)->page, self->data);
    g_array_unref(self->places);
    g_free(self);
}

SbPage *sb_page_shelf_get(SbPageShelf *self, const SbPageInfo *info)
{
    GtkWidget *page = gtk_stack_get_child_by_name(self->stack, info->id);

    if (page)
        return SB_PAGE(page);

    Place place = {.info = info,
                   .page = g_object_ref_sink(sb_page_new(info->get_type(), self->connection, info->scope)),
                   .card = sb_card_info_identity(sb_connection_card(self->connection))};

    g_array_append_val(self->places, place);
    g_signal_connect_swapped(place.page, "notify::unsaved", self->changed, self->data);
    g_signal_connect_swapped(place.page, "notify::nested", self->changed, self->data);
    gtk_stack_add_named(self->stack, GTK_WIDGET(place.page), info->id);
    return place.page;
}

static void drop(SbPageShelf *self, guint index)
{
    g_signal_handlers_disconnect_by_data(place_at(self, index)->page, self->data);
    g_array_remove_index(self->places, index);
}

void sb_page_shelf_change_card(SbPageShelf *self)
{
    for (guint i = self->places->len; i-- > 0;) {
        Place *place = place_at(self, i);

        if (!waits(place))
            gtk_stack_remove(self->stack, GTK_WIDGET(place->page));
        if (!sb_page_is_unsaved(place->page))
            drop(self, i);
    }
    for (guint i = 0; i < self->places->len; i++) {
        Place *place = place_at(self, i);

        if (sb_card_info_is(sb_connection_card(self->connection), place->card))
            gtk_stack_add_named(self->stack, GTK_WIDGET(place->page), place->info->id);
    }
}

gboolean sb_page_shelf_is_unsaved(SbPageShelf *self, const SbPageInfo *info)
{
    GtkWidget *page = gtk_stack_get_child_by_name(self->stack, info->id);

    return page && sb_page_is_unsaved(SB_PAGE(page));
}

const SbPageInfo *sb_page_shelf_find_unsaved(SbPageShelf *self)
{
    for (guint i = 0; i < self->places->len; i++)
        if (sb_page_is_unsaved(place_at(self, i)->page))
            return place_at(self, i)->info;
    return NULL;
}

const SbPageInfo *sb_page_shelf_find_waiting(SbPageShelf *self)
{
    for (guint i = 0; i < self->places->len; i++)
        if (waits(place_at(self, i)) && sb_page_is_unsaved(place_at(self, i)->page))
            return place_at(self, i)->info;
    return NULL;
}

void sb_page_shelf_drop_waiting(SbPageShelf *self)
{
    for (guint i = self->places->len; i-- > 0;)
        if (waits(place_at(self, i)))
            drop(self, i);
}
