/* The base of the window's pages. A page is made when it is first shown, and goes with its card. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_PAGE (sb_page_get_type())
G_DECLARE_DERIVABLE_TYPE(SbPage, sb_page, SB, PAGE, AdwBin)

struct _SbPageClass {
    AdwBinClass parent_class;
    /* Once, with the bits of the lists or settings that the page is for. */
    void (*start)(SbPage *self, guint scope);
    /* When it is on show and what it has read is out of date. */
    void (*refresh)(SbPage *self);
    /* While it is nested. */
    void (*go_back)(SbPage *self);
};

SbPage *sb_page_new(GType type, SbConnection *connection, guint scope);
SbConnection *sb_page_connection(gpointer self);
/* The window offers these under the prefix "page" while the page is on show. */
GActionMap *sb_page_actions(gpointer self);
void sb_page_enable(gpointer self, const char *action, gboolean enabled);
/* Activates the page's action "end-selection". */
void sb_page_end_selection(gpointer self);
/* What goes at the two ends of the header bar; either may be NULL. */
void sb_page_set_tools(gpointer self, GtkWidget *start, GtkWidget *end);
GtkWidget *sb_page_tools(SbPage *self, GtkPackType side);
/* The "subtitle" property, which the window shows under the page's title. */
void sb_page_set_subtitle(gpointer self, const char *subtitle);
/* The property "nested": Back leads to a part of the page, and not to the sidebar. */
void sb_page_set_nested(gpointer self, gboolean nested);
gboolean sb_page_is_nested(SbPage *self);
/* The property "unsaved": it holds changes that are not on the card, so it waits for that card to return. */
void sb_page_set_unsaved(gpointer self, gboolean unsaved);
gboolean sb_page_is_unsaved(SbPage *self);
/* Tells the page whether it is the one on show. */
void sb_page_set_current(SbPage *self, gboolean current);
