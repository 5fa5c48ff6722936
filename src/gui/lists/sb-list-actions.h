/* What can be done with the entries of a page's lists, as actions of the page, and when each is enabled. */
#pragma once

#include "sb-detail-view.h"
#include "sb-item-view.h"
#include "sb-list-set.h"
#include "sb-page.h"

typedef struct SbListActions SbListActions;

/* Adds the actions to `page`, which owns the result and the two views. It then takes dropped files too.
 * `saved(page, list, slot)` is called when the editor has stored an entry. */
SbListActions *sb_list_actions_new(SbPage *page, SbItemView *view, SbDetailView *details, GCallback saved);
void sb_list_actions_free(SbListActions *self);
/* The lists on show, which the page keeps alive. Ends the selection mode, which is the state of "select". */
void sb_list_actions_set_lists(SbListActions *self, SbListSet *set);
/* After the lists, the ticks or the connection's flags have changed. */
void sb_list_actions_update(SbListActions *self);
/* Edits an entry, or for a call starts a contact with its number. */
void sb_list_actions_open(SbListActions *self, SbItem *item);
/* Before there are rows: for a list whose entries can be switched off. */
void sb_list_actions_offer_switches(SbListActions *self);
