/* The pages that have been made for the current card, and those that wait for another with changes that are
 * not yet applied. */
#pragma once

#include "sb-page-info.h"
#include "sb-page.h"

typedef struct SbPageShelf SbPageShelf;

/* `changed(data)` is called when a page's "unsaved" or "nested" has. */
SbPageShelf *sb_page_shelf_new(GtkStack *stack, SbConnection *connection, GCallback changed, gpointer data);
void sb_page_shelf_free(SbPageShelf *self);

/* The current card's page, which is made and put in the stack if it is not there. */
SbPage *sb_page_shelf_get(SbPageShelf *self, const SbPageInfo *info);
/* Takes the last card's pages out of the stack, and puts back any that waited for the present one. */
void sb_page_shelf_change_card(SbPageShelf *self);
gboolean sb_page_shelf_is_unsaved(SbPageShelf *self, const SbPageInfo *info);
/* Any page with changes, be it of this card or another; or NULL. */
const SbPageInfo *sb_page_shelf_find_unsaved(SbPageShelf *self);
/* One whose card is not the current one; or NULL. */
const SbPageInfo *sb_page_shelf_find_waiting(SbPageShelf *self);
void sb_page_shelf_drop_waiting(SbPageShelf *self);
