/* The table of the window's pages, and what each needs of a card. */
#pragma once

#include "sb-card-info.h"

typedef enum {
    SB_NEEDS_NOTHING,
    SB_NEEDS_LISTS,
    SB_NEEDS_SETTINGS,
    SB_NEEDS_PINS
} SbPageNeeds;

typedef struct {
    const char *id, *title, *icon;
    GType (*get_type)(void);
    SbPageNeeds needs;
    guint scope;       /* bits of the lists or settings, of which the card must have one */
    const char *group; /* the untranslated heading that it stands under in the sidebar */
} SbPageInfo;

/* In the order of the sidebar; NULL after the last. */
const SbPageInfo *sb_page_info_at(guint index);
const SbPageInfo *sb_page_info_first(void);
/* The first page if there is none with this id. */
const SbPageInfo *sb_page_info_find(const char *id);
/* The Contacts page is always there, if only to say why it is empty. */
gboolean sb_page_info_is_offered(const SbPageInfo *info, const SbCardInfo *card);
