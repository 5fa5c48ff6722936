/* One list of the current card as SbItems in slot order. It fills a few commands at a time, names and numbers
 * first, so that rows show early and an edit never waits long for its turn. */
#pragma once

#include "sb-book-usage.h"
#include "sb-connection.h"
#include "sb-item.h"

#define SB_TYPE_ENTRY_STORE (sb_entry_store_get_type())
G_DECLARE_FINAL_TYPE(SbEntryStore, sb_entry_store, SB, ENTRY_STORE, GObject)

struct _SbEntryStore {
    GObject parent;
    GListStore *items;
    GListStore *kept;   /* the entries that are switched off; known once it is loaded */
    char *kept_problem; /* why they cannot be read; or NULL */
    SbListId list;
    guint capacity;
    guint hidden;      /* entries that are withheld, and so not among the items */
    gboolean unusable; /* a part of the phonebook's index is */
    gboolean loading;
    gboolean names_read; /* and the main numbers; the linked fields may be still to come */
    double progress;
    GError *error; /* why the list cannot be read */
    SbShape shape; /* known once it is loaded, like `groups` */
    GPtrArray *groups;

    SbItem *heading; /* that its items stand under, which the owner may give it before it loads */
    /* private */
    SbConnection *connection;
    guint pass, hidden_so_far;
    GPtrArray *held; /* items that have been read from `held_from` on, and are not yet in `items` */
    guint held_from;
};

/* Emits "changed" when any of the public members but `items` do, and "details-changed" when items gain their
 * details. */
SbEntryStore *sb_entry_store_new(SbConnection *connection, SbListId list);
/* Reads the list again, which takes no commands for what the session has read before. */
void sb_entry_store_reload(SbEntryStore *self);
/* NULL if the slot has no item. */
SbItem *sb_entry_store_find(SbEntryStore *self, guint slot);
SbPool sb_entry_store_slots(const SbEntryStore *self);
gboolean sb_entry_store_is_full(const SbEntryStore *self);
