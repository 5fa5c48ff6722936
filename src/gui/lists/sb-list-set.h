/* The lists that a page shows together, as one model. One of them is current, and is what adding, importing
 * and tidying work on. */
#pragma once

#include "sb-entry-store.h"

#define SB_TYPE_LIST_SET (sb_list_set_get_type())
G_DECLARE_FINAL_TYPE(SbListSet, sb_list_set, SB, LIST_SET, GObject)

/* `lists` has a bit for each SbListId. With `headed`, each stands under a heading. Emits "changed" and
 * "details-changed" when a store does, and "changed" when another list becomes current. */
SbListSet *sb_list_set_new(SbConnection *connection, guint lists, gboolean headed);
void sb_list_set_reload(SbListSet *self);

GListModel *sb_list_set_items(SbListSet *self);
guint sb_list_set_lists(SbListSet *self);
gboolean sb_list_set_is_headed(SbListSet *self);
/* NULL for a list that is not in the set. */
SbEntryStore *sb_list_set_store(SbListSet *self, SbListId list);
SbEntryStore *sb_list_set_current(SbListSet *self);
void sb_list_set_make_current(SbListSet *self, SbListId list);
/* Of all the lists. */
guint sb_list_set_count_entries(SbListSet *self);
gboolean sb_list_set_is_loading(SbListSet *self);
