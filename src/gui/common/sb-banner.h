/* A sentence across a page, with a button. */
#pragma once

#include <adwaita.h>

#define SB_TYPE_BANNER (sb_banner_get_type())
G_DECLARE_FINAL_TYPE(SbBanner, sb_banner, SB, BANNER, GtkBox)

/* Hides it if `text` is NULL, and the button if `verb` is. */
void sb_banner_show(SbBanner *self, const char *text, const char *verb, const char *action);
/* Adds a button that hides it. */
void sb_banner_make_closable(SbBanner *self);
