/* An entry as an item of a list model, with its keys for searching and sorting. */
#pragma once

#include "sb-entry.h"

#include <gio/gio.h>

#define SB_TYPE_ITEM (sb_item_get_type())
G_DECLARE_FINAL_TYPE(SbItem, sb_item, SB, ITEM, GObject)

struct _SbItem {
    GObject parent;
    SbEntry *entry;
    char *sort_key, *search_key;
    char *note; /* shown under the entry; or NULL */
    gboolean ticked;
    gboolean fixed; /* its tick cannot be changed */
};

/* Takes `entry`. The keys are made here, so call it on the worker thread. Emits "changed". */
SbItem *sb_item_new(SbEntry *entry);
void sb_item_set_ticked(SbItem *self, gboolean ticked);
/* Takes over the entry of `other`, which must sort alike. */
void sb_item_take(SbItem *self, SbItem *other);
int sb_item_compare_names(gconstpointer a, gconstpointer b, gpointer data);

/* What was typed into a search field, as words for sb_item_matches(). Accents, case and a number's spacing
 * go. */
char **sb_search_words(const char *text);
gboolean sb_item_matches(SbItem *self, char **words);
