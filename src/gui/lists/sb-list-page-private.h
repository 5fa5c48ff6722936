#pragma once

#include "sb-entry-store.h"
#include "sb-item-view.h"
#include "sb-list-page.h"

struct _SbListPage {
    SbPage parent;
    GtkWidget *start_tools, *end_tools, *add_button, *progress, *selection_bar, *empty_action, *chooser;
    AdwBin *top;
    GtkSearchBar *search_bar;
    GtkEditable *search;
    GtkStack *stack;
    SbItemView *view;
    AdwStatusPage *empty;
    GtkLabel *notice, *selection_count;
    GMenu *group_menu;

    guint scope, offered; /* bits of SbListId */
    SbEntryStore *store;
    GSettings *settings;
    char *group;       /* that the list is filtered by, or NULL */
    char *menu_groups; /* those in the menu */
    gboolean selecting, revealed;
    guint update_source;
};

void sb_list_page_add_actions(SbListPage *self);
void sb_list_page_add_exchange(SbListPage *self);
void sb_list_page_update_actions(SbListPage *self);
void sb_list_page_open_item(SbListPage *self, SbItem *item);
void sb_list_page_apply_filter(SbListPage *self);
void sb_list_page_set_selecting(SbListPage *self, gboolean selecting);
