/* Names the card, and lists the pages that it supports. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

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
    guint scope; /* bits of the lists or settings, of which the card must have one */
} SbPageInfo;

#define SB_TYPE_SIDEBAR (sb_sidebar_get_type())
G_DECLARE_FINAL_TYPE(SbSidebar, sb_sidebar, SB, SIDEBAR, AdwBin)

/* The first page if there is none with this id. */
const SbPageInfo *sb_page_info_find(const char *id);
/* The Contacts page is always there, if only to say why it is empty. */
gboolean sb_page_info_is_offered(const SbPageInfo *info, const SbCardInfo *card);

/* Its rows activate "win.show-page". */
void sb_sidebar_update(SbSidebar *self, SbConnection *connection, const SbPageInfo *current);
