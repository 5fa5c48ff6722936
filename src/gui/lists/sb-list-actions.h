/* What can be done with the entries of a list, as actions of its page, and when each is enabled. */
#pragma once

#include "sb-entry-store.h"
#include "sb-item-view.h"
#include "sb-page.h"

typedef struct SbListActions SbListActions;

/* Adds the actions to `page`, which owns the result and `view`. It then takes dropped files too. */
SbListActions *sb_list_actions_new(SbPage *page, SbItemView *view);
void sb_list_actions_free(SbListActions *self);
/* The list on show, which the page keeps alive. Ends the selection mode, which is the state of "select". */
void sb_list_actions_set_store(SbListActions *self, SbEntryStore *store);
/* After the store, the ticks or the connection's "revealed" have changed. */
void sb_list_actions_update(SbListActions *self);
