/* The one editor for a card's lists of preferred networks, which shows a list at a time. */
#pragma once

#include "sb-setting-section.h"

#define SB_TYPE_PREFERRED_EDITOR (sb_preferred_editor_get_type())
G_DECLARE_FINAL_TYPE(SbPreferredEditor, sb_preferred_editor, SB, PREFERRED_EDITOR, GtkBox)

/* Whether the setting is one of those lists. */
gboolean sb_preferred_editor_takes(SbSettingId id);
void sb_preferred_editor_add(SbPreferredEditor *self, SbSettingSection *section);
/* The list on show, counted in the order in which they were added. */
guint sb_preferred_editor_chosen(SbPreferredEditor *self);
void sb_preferred_editor_choose(SbPreferredEditor *self, guint index);
