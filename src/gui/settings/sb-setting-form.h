/* The rows for one record of a setting, and the changes made in them. */
#pragma once

#include "sb-setting.h"

#include <adwaita.h>

#define SB_TYPE_SETTING_FORM (sb_setting_form_get_type())
G_DECLARE_FINAL_TYPE(SbSettingForm, sb_setting_form, SB, SETTING_FORM, GObject)

/* `texts` are those of sb_setting_get_all(). Adds its rows to `container`, an AdwPreferencesGroup or an
 * AdwExpanderRow. Emits "changed". */
SbSettingForm *sb_setting_form_new(SbSettingId id, const SbFile *file, guint record, const GPtrArray *texts,
                                   GtkWidget *container, gboolean editable);
/* From now on its values count as changed, so that they are written to both copies. */
void sb_setting_form_insist(SbSettingForm *self);
/* What the user has changed; NULL if nothing. */
SbSettingEdit *sb_setting_form_edit(SbSettingForm *self);
/* Why the changes cannot be applied; NULL if they can. */
const GError *sb_setting_form_problem(SbSettingForm *self);
/* A value as it would be after the changes; NULL if it has no place or meaning. */
char *sb_setting_form_value(SbSettingForm *self, const char *name);
void sb_setting_form_set_editable(SbSettingForm *self, gboolean editable);
