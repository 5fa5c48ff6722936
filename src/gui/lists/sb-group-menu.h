/* The part of a page's menu that shows one group of contacts, and the action "group" behind it. */
#pragma once

#include "sb-entry-store.h"

typedef struct SbGroupMenu SbGroupMenu;

/* Fills `section`, and adds the action to `actions`. Its state is the group's name, or empty for all. */
SbGroupMenu *sb_group_menu_new(GMenu *section, GActionMap *actions);
void sb_group_menu_free(SbGroupMenu *self);
/* The section stays empty for a list without groups. */
void sb_group_menu_update(SbGroupMenu *self, const SbEntryStore *store);
/* NULL for all. */
const char *sb_group_menu_chosen(const SbGroupMenu *self);
