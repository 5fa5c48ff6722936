#include "sb-list-set.h"

#include <gtk/gtk.h>

struct _SbListSet {
    GObject parent;
    SbEntryStore *stores[SB_N_LISTS];
    GtkFlattenListModel *items;
    guint lists;
    SbListId current;
    gboolean headed;
};

G_DEFINE_FINAL_TYPE(SbListSet, sb_list_set, G_TYPE_OBJECT)

static void store_changed_cb(SbListSet *self, SbEntryStore *store)
{
    if (store->heading) {
        g_autofree char *used = sb_pool_describe(sb_entry_store_slots(store));

        sb_item_set_note(store->heading, store->error ? store->error->message : used);
    }
    g_signal_emit_by_name(self, "changed");
}

static void details_changed_cb(SbListSet *self)
{
    g_signal_emit_by_name(self, "details-changed");
}

static void add_heading(GListStore *parts, SbEntryStore *store)
{
    g_autoptr(GListStore) part = g_list_store_new(SB_TYPE_ITEM);

    store->heading = sb_item_new_text(SB_ITEM_HEADING, sb_list_title(store->list), SB_TONE_PLAIN);
    sb_item_set_list(store->heading, store->list);
    g_list_store_append(part, store->heading);
    g_list_store_append(parts, part);
}

SbListSet *sb_list_set_new(SbConnection *connection, guint lists, gboolean headed)
{
    SbListSet *self = g_object_new(SB_TYPE_LIST_SET, NULL);
    GListStore *parts = g_list_store_new(G_TYPE_LIST_MODEL);

    self->lists = lists;
    self->headed = headed;
    self->current = g_bit_nth_lsf(lists, -1);
    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        if (!(lists & 1U << id))
            continue;

        SbEntryStore *store = sb_entry_store_new(connection, id);

        self->stores[id] = store;
        if (headed)
            add_heading(parts, store);
        g_list_store_append(parts, store->items);
        g_list_store_append(parts, store->kept);
        g_signal_connect_object(store, "changed", G_CALLBACK(store_changed_cb), self, G_CONNECT_SWAPPED);
        g_signal_connect_object(store, "details-changed", G_CALLBACK(details_changed_cb), self,
                                G_CONNECT_SWAPPED);
    }
    self->items = gtk_flatten_list_model_new(G_LIST_MODEL(parts));
    return self;
}

void sb_list_set_reload(SbListSet *self)
{
    for (SbListId id = 0; id < SB_N_LISTS; id++)
        if (self->stores[id])
            sb_entry_store_reload(self->stores[id]);
}

GListModel *sb_list_set_items(SbListSet *self)
{
    return G_LIST_MODEL(self->items);
}

guint sb_list_set_lists(SbListSet *self)
{
    return self->lists;
}

gboolean sb_list_set_is_headed(SbListSet *self)
{
    return self->headed;
}

SbEntryStore *sb_list_set_store(SbListSet *self, SbListId list)
{
    return self->stores[list];
}

SbEntryStore *sb_list_set_current(SbListSet *self)
{
    return self->stores[self->current];
}

void sb_list_set_make_current(SbListSet *self, SbListId list)
{
    if (!self->stores[list] || list == self->current)
        return;
    self->current = list;
    g_signal_emit_by_name(self, "changed");
}

guint sb_list_set_count_entries(SbListSet *self)
{
    guint count = 0;

    for (SbListId id = 0; id < SB_N_LISTS; id++)
        if (self->stores[id])
            count += g_list_model_get_n_items(G_LIST_MODEL(self->stores[id]->items)) +
                     g_list_model_get_n_items(G_LIST_MODEL(self->stores[id]->kept));
    return count;
}

gboolean sb_list_set_is_loading(SbListSet *self)
{
    for (SbListId id = 0; id < SB_N_LISTS; id++)
        if (self->stores[id] && self->stores[id]->loading)
            return TRUE;
    return FALSE;
}

static void sb_list_set_finalize(GObject *object)
{
    SbListSet *self = SB_LIST_SET(object);

    g_object_unref(self->items);
    for (SbListId id = 0; id < SB_N_LISTS; id++)
        g_clear_object(&self->stores[id]);
    G_OBJECT_CLASS(sb_list_set_parent_class)->finalize(object);
}

static void sb_list_set_class_init(SbListSetClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = sb_list_set_finalize;
    g_signal_new("changed", SB_TYPE_LIST_SET, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("details-changed", SB_TYPE_LIST_SET, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void sb_list_set_init(SbListSet *self)
{
}
