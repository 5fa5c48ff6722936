/* An entry as an item of a list model, with its keys for searching and sorting. */
#pragma once

#include "sb-entry.h"

#include <gio/gio.h>

#define SB_TYPE_ITEM (sb_item_get_type())
G_DECLARE_FINAL_TYPE(SbItem, sb_item, SB, ITEM, GObject)

/* Takes `entry`. The keys are made here, so call it on the worker thread. */
SbItem *sb_item_new(SbEntry *entry);

/* The properties "entry", "note", "ticked" and "fixed". */
const SbEntry *sb_item_entry(SbItem *self);
/* Shown under the entry; or NULL. */
const char *sb_item_note(SbItem *self);
void sb_item_set_note(SbItem *self, const char *note);
gboolean sb_item_is_ticked(SbItem *self);
void sb_item_set_ticked(SbItem *self, gboolean ticked);
/* Whether the user is kept from changing its tick. */
gboolean sb_item_is_fixed(SbItem *self);
void sb_item_set_fixed(SbItem *self, gboolean fixed);

/* Takes over all but the tick from `other`, which must sort alike, and is of no use afterwards. */
void sb_item_take(SbItem *self, SbItem *other);
int sb_item_compare_names(gconstpointer a, gconstpointer b, gpointer data);

/* What was typed into a search field, as words to match, without accents, case or a number's spacing. */
char **sb_item_search_words(const char *text);
gboolean sb_item_matches(SbItem *self, char **words);
