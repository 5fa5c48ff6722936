/* The buttons beside a list's heading, on a page that shows several lists. */
#pragma once

#include "sb-list-name.h"
#include "sb-page.h"

/* A page's actions are for its current list, so a button first has its own made that. */
typedef void (*SbTakeUpListFunc)(SbPage *page, SbListId list);

/* Appends one that adds an entry, and one that opens `menu`. */
void sb_heading_buttons_append(GtkBox *row, SbPage *page, SbListId list, GMenuModel *menu,
                               SbTakeUpListFunc take_up);
