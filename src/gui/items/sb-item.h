/* A row of a list as an item of a model: an entry with its keys for searching and sorting, a heading that
 * folds the rows under it, or a remark. */
#pragma once

#include "sb-entry.h"
#include "sb-list-name.h"

#include <gio/gio.h>

typedef enum {
    SB_ITEM_ENTRY,
    SB_ITEM_HEADING,
    SB_ITEM_REMARK
} SbItemKind;

typedef enum {
    SB_TONE_PLAIN,
    SB_TONE_LOSS
} SbTone;

#define SB_TYPE_ITEM (sb_item_get_type())
G_DECLARE_FINAL_TYPE(SbItem, sb_item, SB, ITEM, GObject)

/* Takes `entry`. Making the keys takes time, so it may be called on the worker thread. */
SbItem *sb_item_new(SbEntry *entry);

/* A heading or a remark. Its text is the name of its entry. */
SbItem *sb_item_new_text(SbItemKind kind, const char *text, SbTone tone);

/* These are set before the item is shown. */
SbItemKind sb_item_kind(SbItem *self);
SbTone sb_item_tone(SbItem *self);
void sb_item_set_tone(SbItem *self, SbTone tone);
SbListId sb_item_list(SbItem *self);
void sb_item_set_list(SbItem *self, SbListId list);
/* Of an entry that is switched off, and so not on the card; else 0. */
guint sb_item_kept_id(SbItem *self);
void sb_item_set_kept_id(SbItem *self, guint id);
/* Whether the user is kept from changing its tick. */
gboolean sb_item_is_fixed(SbItem *self);
void sb_item_set_fixed(SbItem *self, gboolean fixed);
/* The heading that it stands under; or NULL. */
SbItem *sb_item_heading(SbItem *self);
void sb_item_set_heading(SbItem *self, SbItem *heading);

/* The read-only properties "entry", "note", "ticked", "folded" and "current". */
const SbEntry *sb_item_entry(SbItem *self);
/* Shown under the entry; or NULL. */
const char *sb_item_note(SbItem *self);
void sb_item_set_note(SbItem *self, const char *note);
gboolean sb_item_is_ticked(SbItem *self);
void sb_item_set_ticked(SbItem *self, gboolean ticked);
/* Of a heading. */
gboolean sb_item_is_folded(SbItem *self);
void sb_item_set_folded(SbItem *self, gboolean folded);
/* Whether its details are on show. */
gboolean sb_item_is_current(SbItem *self);
void sb_item_set_current(SbItem *self, gboolean current);

/* Takes over the entry and the note from `other`, which must sort alike, and is of no use afterwards. */
void sb_item_take(SbItem *self, SbItem *other);
/* By list, and in a list by name after the heading. */
int sb_item_compare_names(gconstpointer a, gconstpointer b, gpointer data);
int sb_item_compare_slots(gconstpointer a, gconstpointer b, gpointer data);

/* `words` are from sb_search_words(). */
gboolean sb_item_matches(SbItem *self, char **words);
